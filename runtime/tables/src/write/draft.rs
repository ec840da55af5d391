//! A file that takes its name only when it is whole.

use super::passing::Passing;
use super::room::Room;
use crate::Fingerprint;
use std::fs::{self, File};
use std::io::{self, BufReader, Seek, Write};
use std::path::{Path, PathBuf};

/// Errors of Windows.
pub(super) const ACCESS_DENIED: i32 = 5;
pub(super) const SHARING_VIOLATION: i32 = 32;

/// It is removed unless it is kept.
pub struct Draft {
    pub(super) file: File,
    passing: Passing,
    room: Option<Room>,
    pub target: PathBuf,
    pub fingerprint: Fingerprint,
}

impl Draft {
    pub fn create(target: &Path) -> io::Result<Self> {
        let (file, passing) = Passing::beside(target)?;
        let room = Room::of(&file);
        Ok(Self { file, passing, room, target: target.to_owned(), fingerprint: Fingerprint::default() })
    }

    /// For so many more bytes, which need not come in one write.
    pub fn make_room(&mut self, bytes: usize) {
        if let Some(room) = &mut self.room {
            room.extend_to(&self.file, self.fingerprint.bytes + bytes as u64);
        }
    }

    pub fn append(&mut self, mut later: Self) -> io::Result<()> {
        later.file.rewind()?;
        self.copy(&later.file)
    }

    pub fn copy(&mut self, source: impl io::Read) -> io::Result<()> {
        io::copy(&mut BufReader::with_capacity(1 << 18, source), self).map(drop)
    }

    /// Puts what the target already holds in front.
    pub fn after_existing(self) -> io::Result<Self> {
        if !self.target.exists() {
            return Ok(self);
        }
        let mut whole = Self::create(&self.target)?;
        whole.copy(File::open(&self.target)?)?;
        whole.append(self)?;
        Ok(whole)
    }

    /// Windows does not replace a file that Excel has open. Finding that out only at the renaming would
    /// leave some results new and some old.
    pub fn check_not_held(&self) -> io::Result<()> {
        match cfg!(windows).then(|| File::options().write(true).open(&self.target)) {
            Some(Err(cause)) if may_be_held(&cause) => Err(with_advice(cause)),
            _ => Ok(()),
        }
    }

    pub fn set_permissions(&self, permissions: fs::Permissions) -> io::Result<()> {
        self.file.set_permissions(permissions)
    }

    pub fn force_to_disk(&self) -> io::Result<()> {
        self.file.sync_all()
    }

    /// The file stays open until then, since its lock keeps other runs from removing it.
    pub fn keep(self) -> io::Result<()> {
        if self.room.as_ref().is_some_and(|room| room.bytes > self.fingerprint.bytes) {
            // This gives back the blocks that were not needed.
            self.file.set_len(self.fingerprint.bytes)?;
        }
        fs::rename(&self.passing.0, &self.target).map_err(with_advice)
    }
}

impl Write for Draft {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.make_room(bytes.len());
        self.fingerprint.add(bytes);
        self.file.write_all(bytes).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

fn may_be_held(cause: &io::Error) -> bool {
    cfg!(windows) && matches!(cause.raw_os_error(), Some(ACCESS_DENIED | SHARING_VIOLATION))
}

fn with_advice(cause: io::Error) -> io::Error {
    match may_be_held(&cause) {
        true => io::Error::other(format!("{cause}; if another program has it open, close it there")),
        false => cause,
    }
}
