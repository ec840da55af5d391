//! Reserving a file's blocks before it is written. On ext4, writing then takes a third less time, and
//! renaming the file over an older one does not wait for the disk.

use std::fs::File;

/// Room is made for so many times the file so far. Each reservation can become an extent, and those
/// are freed one by one when the file is replaced.
const TIMES_AHEAD: u64 = 48;
const MOST_AHEAD: u64 = 64 << 20;

/// No more than this part of the free space is taken ahead, since other files may need it.
const PART_OF_FREE: u64 = 64;

/// A file that is smaller is probably whole.
const SMALL: u64 = 32 << 10;

pub struct Room {
    pub bytes: u64,
    most_ahead: u64,
}

impl Room {
    /// `None` where reserving does not pay.
    pub fn of(file: &File) -> Option<Self> {
        free_bytes_on_ext4(file)
            .map(|free| Self { bytes: 0, most_ahead: MOST_AHEAD.min(free / PART_OF_FREE) })
    }

    pub fn extend_to(&mut self, file: &File, end: u64) {
        if self.bytes < end {
            let ahead = if end < SMALL { 0 } else { self.most_ahead.min(end * TIMES_AHEAD) };
            reserve(file, self.bytes, end + ahead - self.bytes);
            self.bytes = end + ahead;
        }
    }
}

#[cfg(target_os = "linux")]
fn free_bytes_on_ext4(file: &File) -> Option<u64> {
    const EXT4: rustix::fs::FsWord = 0xef53;
    let system = rustix::fs::fstatfs(file).ok().filter(|system| system.f_type == EXT4)?;
    Some(system.f_bavail.saturating_mul(system.f_bsize.try_into().ok()?))
}

/// If this fails, the write says why.
#[cfg(target_os = "linux")]
fn reserve(file: &File, start: u64, bytes: u64) {
    let _ = rustix::fs::fallocate(file, rustix::fs::FallocateFlags::KEEP_SIZE, start, bytes);
}

#[cfg(not(target_os = "linux"))]
fn free_bytes_on_ext4(_: &File) -> Option<u64> {
    None
}

#[cfg(not(target_os = "linux"))]
fn reserve(_: &File, _: u64, _: u64) {}
