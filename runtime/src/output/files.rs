//! Output files, which take their names only when the whole run has succeeded.

use super::passing::Passing;
use super::{Destination, NEWLINE, Piece};
use crate::bind::OutputPlan;
use crate::error::{Error, Result};
use std::fs::{self, File};
use std::io::{self, Seek, Write};
use std::path::{Path, PathBuf};

/// A file under a passing name, removed unless it is kept.
struct Draft {
    file: File,
    passing: Passing,
    target: PathBuf,
    appends: bool,
    rows: u64,
}

impl Draft {
    fn create(target: PathBuf, appends: bool) -> io::Result<Self> {
        let (file, passing) = Passing::beside(&target)?;
        Ok(Self { file, passing, target, appends, rows: 0 })
    }

    fn write(&mut self, text: &[u8]) -> io::Result<()> {
        reserve(&self.file, text.len());
        self.file.write_all(text)
    }

    fn append(&mut self, mut later: Self) -> io::Result<()> {
        later.file.rewind()?;
        io::copy(&mut later.file, &mut self.file)?;
        self.rows += later.rows;
        Ok(())
    }

    /// Puts what the target already holds in front.
    fn after_existing(self) -> io::Result<Self> {
        if !self.target.exists() {
            return Ok(self);
        }
        let mut whole = Self::create(self.target.clone(), false)?;
        io::copy(&mut File::open(&self.target)?, &mut whole.file)?;
        whole.append(self)?;
        Ok(whole)
    }
}

pub struct Written {
    pub path: PathBuf,
    pub rows: u64,
}

/// One system's output: a draft for each time that a `DefOutput` runs.
pub struct Files {
    destination: Destination,
    translated: Vec<u8>,
    drafts: Vec<Draft>,
}

impl Files {
    pub fn new(destination: &Destination) -> Self {
        Self { destination: destination.clone(), translated: Vec::new(), drafts: Vec::new() }
    }

    /// The drafts so far, leaving none.
    pub fn take(&mut self) -> Self {
        Self { drafts: std::mem::take(&mut self.drafts), ..Self::new(&self.destination) }
    }

    pub fn write(&mut self, pieces: &[Piece], plans: &[OutputPlan]) -> Result<()> {
        for piece in pieces {
            let plan = &plans[piece.output];
            let written = self.write_piece(piece.turn, piece, plan);
            written.map_err(|cause| cannot_write(&self.destination.path(plan.file), &cause))?;
        }
        Ok(())
    }

    fn write_piece(&mut self, turn: usize, piece: &Piece, plan: &OutputPlan) -> io::Result<()> {
        if turn == self.drafts.len() {
            let mut draft = Draft::create(self.destination.path(plan.file), plan.appends)?;
            if !plan.appends {
                let header = plan.header() + NEWLINE;
                draft.write(self.destination.translate(
                    header.as_bytes(),
                    usize::MAX,
                    &mut self.translated,
                ))?;
            }
            self.drafts.push(draft);
        }
        self.drafts[turn].rows += piece.rows;
        let text = self.destination.translate(piece.text(), plan.texts.len(), &mut self.translated);
        self.drafts[turn].write(text)
    }

    /// Joins the drafts that belong to one file. Nothing has its final name yet.
    pub fn complete(&mut self) -> Result<()> {
        for draft in std::mem::take(&mut self.drafts) {
            let target = draft.target.clone();
            let earlier = self.drafts.iter_mut().find(|earlier| earlier.target == target);
            let joined = match earlier {
                Some(earlier) if draft.appends => earlier.append(draft),
                Some(earlier) => {
                    *earlier = draft;
                    Ok(())
                }
                None if draft.appends => draft.after_existing().map(|draft| self.drafts.push(draft)),
                None => {
                    self.drafts.push(draft);
                    Ok(())
                }
            };
            joined.and_then(|()| check_not_held(&target)).map_err(|cause| cannot_write(&target, &cause))?;
        }
        Ok(())
    }

    pub fn keep(self) -> Result<Vec<Written>> {
        let keep = |Draft { file, passing, target, rows, .. }| {
            fs::rename(&passing.0, &target).map_err(|cause| cannot_write(&target, &cause))?;
            // Only now, since its lock kept other runs from removing it.
            drop(file);
            Ok(Written { path: target, rows })
        };
        self.drafts.into_iter().map(keep).collect()
    }
}

/// On ext4, writing to reserved blocks takes a third less time, and renaming the file over an older
/// one does not wait for the disk. If this fails, the write says why.
#[cfg(target_os = "linux")]
fn reserve(mut file: &File, bytes: usize) {
    use rustix::fs::{FallocateFlags, fallocate, fstatfs};
    const EXT4: rustix::fs::FsWord = 0xef53;
    if fstatfs(file).is_ok_and(|system| system.f_type == EXT4)
        && let Ok(end) = file.stream_position()
    {
        let _ = fallocate(file, FallocateFlags::KEEP_SIZE, end, bytes as u64);
    }
}

#[cfg(not(target_os = "linux"))]
fn reserve(_: &File, _: usize) {}

/// Windows does not replace a file that Excel has open. Finding that out only at the renaming would
/// leave some results new and some old.
fn check_not_held(target: &Path) -> io::Result<()> {
    match cfg!(windows).then(|| File::options().write(true).open(target)) {
        Some(Err(cause)) if may_be_held(&cause) => Err(cause),
        _ => Ok(()),
    }
}

fn may_be_held(cause: &io::Error) -> bool {
    const ACCESS_DENIED: i32 = 5;
    const SHARING_VIOLATION: i32 = 32;
    cfg!(windows) && matches!(cause.raw_os_error(), Some(ACCESS_DENIED | SHARING_VIOLATION))
}

fn cannot_write(path: &Path, cause: &io::Error) -> Error {
    let hint = if may_be_held(cause) { "; if another program has it open, close it there" } else { "" };
    Error::in_file(path, format!("cannot be written: {cause}{hint}"))
}
