//! What is written is read again, in every form.

use fastrand::Rng;
use spinec_tables::read::{Columns, Reader, Wanted};
use spinec_tables::write::{Cells, Dialect, Draft, Format, NEWLINE, Variable};
use std::io::Write;

const NAMES: [&str; 7] = ["idhh", "idperson", "a", "b", "c", "name", "note"];
const NUMBERS: usize = 5;

struct Sample {
    numbers: Vec<Vec<f64>>,
    texts: Vec<Vec<String>>,
}

fn sample(random: &mut Rng) -> Sample {
    let rows = if random.u8(..20) == 0 { 9000 } else { random.usize(1..150) };
    let first = random.u64(..1 << 52) >> random.u32(..52);
    let ids = |step: u64| (0..rows as u64).map(|row| (first + row / step) as f64).collect();
    let mut numbers: Vec<Vec<f64>> = vec![ids(3), ids(1)];
    for _ in 2..NUMBERS {
        let (digits, divisor) = (random.u32(1..15), [1.0, 100.0, 1e4][random.usize(..3)]);
        let (limit, rarity) = (10_i64.pow(digits), random.u8(1..9));
        numbers.push(
            (0..rows)
                .map(
                    |_| {
                        if random.u8(..rarity) > 0 { 0.0 } else { random.i64(-limit..limit) as f64 / divisor }
                    },
                )
                .collect(),
        );
    }
    // One clear decimal, so that `1,250` is not in doubt.
    numbers[2][0] = 0.5;
    let letters: Vec<char> = "ab1.,;' é漢\"".chars().collect();
    let longest = if rows < 150 && random.u8(..6) == 0 { 3000 } else { 8 };
    let mut text = |_| match random.usize(..longest) {
        0 => String::new(),
        length => {
            "x".to_owned() + &(1..length).map(|_| letters[random.usize(..letters.len())]).collect::<String>()
        }
    };
    Sample { numbers, texts: (NUMBERS..NAMES.len()).map(|_| (0..rows).map(&mut text).collect()).collect() }
}

fn rows_of(Sample { numbers, texts }: &Sample) -> Vec<u8> {
    let rows = numbers[0].len();
    let pad = |column: &Vec<f64>| [&column[..], &vec![0.0; rows.next_multiple_of(64) - rows]].concat();
    let padded: Vec<Vec<f64>> = numbers.iter().map(pad).collect();
    let word = |values: &[f64]| values.iter().rev().fold(0, |bits, it| bits << 1 | u64::from(*it == 0.0));
    let mut cells = Cells::new(rows);
    for (column, name) in padded.iter().zip(NAMES) {
        let zeros: Vec<u64> = column.chunks(64).map(word).collect();
        cells.add(&column[..], &zeros, Format::new(4.0).for_column(name));
    }
    let further =
        |row: usize, out: &mut Vec<u8>| texts.iter().for_each(|it| out.extend(it[row].bytes().chain(*b"\t")));
    let mut text = Vec::new();
    cells.write(Some(&further), &mut text);
    text
}

#[test]
fn text_and_stata_files_give_back_their_numbers_and_texts() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("file");
    for seed in 0..200 {
        let mut random = Rng::with_seed(seed);
        let (sample, mut draft) = (sample(&mut random), Draft::create(&path).unwrap());
        if random.u8(..3) == 0 {
            let variables: Vec<_> = (0..)
                .zip(NAMES)
                .map(|(at, name)| Variable { name, label: "é", is_text: at >= NUMBERS })
                .collect();
            draft.write_all(&rows_of(&sample)).unwrap();
            draft = draft.into_stata(&variables).unwrap();
        } else {
            let (dialect, buffer) =
                (Dialect { csv: random.bool(), decimal_comma: random.bool() }, &mut Vec::new());
            draft
                .write_all(dialect.translate((NAMES.join("\t") + NEWLINE).as_bytes(), NAMES.len(), buffer))
                .unwrap();
            draft.write_all(dialect.translate(&rows_of(&sample), sample.texts.len(), buffer)).unwrap();
        }
        let checksum = draft.fingerprint.checksum();
        draft.keep().unwrap();

        let reader = Reader::open(&path).unwrap();
        let mut wanted = Wanted::new(reader.header().clone());
        assert_eq!(wanted.header.names, NAMES);
        (0..NUMBERS).for_each(|column| _ = wanted.add_numbers(column));
        (NUMBERS..NAMES.len()).for_each(|column| wanted.add_text(column));
        let read = Columns::read(reader, &wanted).unwrap_or_else(|cause| panic!("seed {seed}: {cause}"));
        assert!(read.numbers == sample.numbers && read.texts == sample.texts, "seed {seed}");
        assert_eq!(Reader::open(&path).unwrap().fingerprint().unwrap().checksum(), checksum, "seed {seed}");
    }
}
