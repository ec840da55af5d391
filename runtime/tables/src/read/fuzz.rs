//! Damaged surveys give a table or a message, never a panic. `SPINEC_FUZZ_SECONDS` prolongs the search.

use super::{Columns, Missing, Reader, Wanted};
use fastrand::Rng;
use std::io::{Cursor, Write};
use std::time::{Duration, Instant};

const LEAST_ROUNDS: u64 = 3000;

const WORDS: [&[u8]; 22] = [
    b"\t\"a\n",
    b"b\"\n",
    b"\t",
    b"\n",
    b"\r\n",
    b"\r",
    b",",
    b";",
    b"\"",
    b".",
    b"-",
    b"e308",
    b"NA",
    b"1,234",
    b"\0",
    b"\x1f",
    b"\xff\xff\xff\xff",
    b"\xef\xbb\xbf",
    b"idhh",
    b"9007199254740993",
    b" ",
    b"\x00\xd8",
];

fn samples() -> Vec<Vec<u8>> {
    let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/stata");
    let mut paths: Vec<_> = folder.read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "dta"));
    paths.sort();
    let mut samples: Vec<_> = paths.iter().map(|path| std::fs::read(path).unwrap()).collect();
    let quoted = std::fs::read_to_string(folder.join("survey.txt")).unwrap();
    for text in [quoted.replace(['"', ',', ';'], ""), quoted] {
        let mut gzip = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
        gzip.write_all(text.as_bytes()).unwrap();
        samples.extend([
            gzip.finish().unwrap(),
            format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
            text.replace('\t', ";").replace('.', ",").into(),
            text.replace('\t', ",").into(),
            format!("Title\n{text}").replace('\n', "\t\r\n").into(),
            text.replace('\n', "\r").into(),
            text.into(),
        ]);
    }
    samples
}

fn mutate(bytes: &mut Vec<u8>, random: &mut Rng) {
    let start = random.usize(..=bytes.len());
    let end = bytes.len().min(start + random.usize(..12));
    let word = WORDS[random.usize(..WORDS.len())].to_vec();
    let (gone, new) = match random.u8(..12) {
        0 => (start..bytes.len(), Vec::new()),
        1 => (start..end, Vec::new()),
        2 => (start..start, bytes[random.usize(..=start)..start].to_vec()),
        3..=5 => (start..start, word),
        6..=8 => (start..bytes.len().min(start + word.len()), word),
        _ => (start..bytes.len().min(start + 1), vec![random.u8(..)]),
    };
    bytes.splice(gone, new);
}

/// The numbers and the text of a file, with the line of each row.
type Content = (Vec<Vec<f64>>, Vec<Vec<String>>, Vec<usize>);

fn read(bytes: &[u8], chunk_bytes: usize, missing_as_zero: bool) -> Result<Content, String> {
    let reader = Reader::new(Box::new(Cursor::new(bytes.to_vec())))?;
    let names = reader.header().names.clone();
    let mut wanted = Wanted::new(reader.header().clone());
    wanted.missing = if missing_as_zero { Missing::AsZero } else { Missing::Refused };
    (0..names.len().min(7)).filter(|it| !names[*it].is_empty()).for_each(|it| _ = wanted.add_numbers(it));
    wanted.add_text(reader.header().width - 1);
    Columns::in_chunks(reader, &wanted, chunk_bytes)
        .map(|columns| (columns.numbers, columns.texts, columns.lines))
}

#[test]
fn damaged_surveys_are_read_alike_in_any_chunks_or_refused() {
    let seconds = std::env::var("SPINEC_FUZZ_SECONDS").map_or(0, |seconds| seconds.parse().unwrap());
    let (samples, end) = (samples(), Instant::now() + Duration::from_secs(seconds));
    let (mut rounds, mut accepted) = (0, 0);
    while rounds < LEAST_ROUNDS || Instant::now() < end {
        let mut random = Rng::with_seed(rounds);
        let mut bytes = samples[random.usize(..samples.len())].clone();
        (0..random.u8(1..5)).for_each(|_| mutate(&mut bytes, &mut random));
        let (small, zeros) = (random.usize(1..100), random.bool());
        let read = |size| std::panic::catch_unwind(|| read(&bytes, size, zeros).ok());
        let (Ok(whole), Ok(in_parts)) = (read(1 << 14), read(small)) else {
            panic!("seed {rounds}: {}", bytes.escape_ascii());
        };
        assert_eq!(whole, in_parts, "seed {rounds}: {}", bytes.escape_ascii());
        accepted += u64::from(whole.is_some());
        rounds += 1;
    }
    println!("{rounds} surveys, {accepted} accepted");
    assert!(accepted > 0 && accepted < rounds);
}
