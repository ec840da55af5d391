//! Damaged files. The forms in which a file may be saved are tested beside the simulator's, in `cli`.

use std::io::Write;
use std::time::{Duration, Instant};

use crate::example::baseline;
use crate::support::{Sheet, read, settings};

fn sheet() -> Sheet {
    baseline().set(2, "region", "Nörth")
}

fn map_cells(change: impl Fn(&str) -> String) -> Sheet {
    Sheet(sheet().0.iter().map(|row| row.iter().map(|cell| change(cell)).collect()).collect())
}

fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(order).collect()
}

fn gzip(text: &str) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(text.as_bytes()).unwrap();
    encoder.finish().unwrap()
}

/// `SPINEC_FUZZ_SECONDS` prolongs the search.
#[test]
fn a_damaged_file_gives_an_error_or_a_report_in_every_format() {
    const BYTES: &[u8] = b"\"\t\n\r,;.-e0199\xff\0";
    let seconds = std::env::var("SPINEC_FUZZ_SECONDS").map_or(0, |seconds| seconds.parse().unwrap());
    let end = Instant::now() + Duration::from_secs(seconds);
    let clean = sheet().text();
    let quoted = map_cells(|cell| format!("\"{}\"", cell.replace('.', ","))).joined(";");
    let samples = [gzip(&clean), utf16(&clean, u16::to_le_bytes), quoted.into(), clean.into()];
    let settings = settings(|s| s.by = Some("region".into()));
    let (mut rounds, mut accepted) = (0, 0);
    while rounds < 400 || Instant::now() < end {
        let mut random = fastrand::Rng::with_seed(rounds);
        let mut bytes = samples[random.usize(..6).min(3)].clone();
        for _ in 0..random.u8(1..4) {
            let start = random.usize(..=bytes.len());
            let gone = if random.u8(..20) == 0 { bytes.len() } else { random.usize(..3) };
            let new: Vec<u8> = (0..random.u8(..3)).map(|_| BYTES[random.usize(..BYTES.len())]).collect();
            bytes.splice(start..bytes.len().min(start + gone), new);
        }
        match read(&[bytes], &settings) {
            Ok(report) => {
                assert!(!(report.to_text() + &report.to_html()).contains("NaN"), "seed {rounds}");
                accepted += 1;
            }
            Err(message) => assert!(message.starts_with("a_std.txt"), "seed {rounds}: {message}"),
        }
        rounds += 1;
    }
    println!("{rounds} files, {accepted} accepted");
    assert!(accepted > 0 && accepted < rounds);
}
