//! What tells one file from another.

use std::fs::File;
use std::hash::Hasher;
use std::io::{self, Write};
use std::path::Path;
use twox_hash::XxHash3_64;

/// The size and the checksum of the bytes written to it.
#[derive(Clone, Default)]
pub struct Fingerprint {
    pub bytes: u64,
    hasher: XxHash3_64,
}

impl Fingerprint {
    pub fn of_file(path: &Path) -> io::Result<Self> {
        let mut fingerprint = Self::default();
        io::copy(&mut io::BufReader::with_capacity(1 << 16, File::open(path)?), &mut fingerprint)?;
        Ok(fingerprint)
    }

    pub fn add(&mut self, bytes: &[u8]) {
        self.bytes += bytes.len() as u64;
        self.hasher.write(bytes);
    }

    /// The digits are those of `xxhsum -H3`.
    pub fn checksum(&self) -> String {
        format!("xxh3:{:016x}", self.hasher.finish())
    }
}

impl Write for Fingerprint {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.add(bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
