//! The finished simulators of one selection. Each is named by its source and by its own checksum.

use super::cache;
use crate::error::Result;
use std::fs;
use std::path::{Path, PathBuf};

pub const FOLDER: &str = "programs";

/// How many a selection keeps, so that undoing an edit needs no build.
const KEPT: usize = 5;

/// The place of the program for one source.
pub struct Shelf {
    pub folder: PathBuf,
    /// A hash of all that it is built from.
    pub source: String,
    pub extension: &'static str,
}

impl Shelf {
    fn path_for(&self, program: &Path) -> Option<PathBuf> {
        let name = format!("{}-{}", self.source, cache::checksum(program)?);
        Some(self.folder.join(name).with_extension(self.extension))
    }

    fn all(&self) -> impl Iterator<Item = PathBuf> {
        self.folder.read_dir().into_iter().flatten().flatten().map(|entry| entry.path())
    }

    fn own(&self) -> impl Iterator<Item = PathBuf> {
        self.all()
            .filter(|path| path.file_name().is_some_and(|it| it.to_string_lossy().starts_with(&self.source)))
    }

    pub fn whole_program(&self) -> Option<PathBuf> {
        self.own().find(|path| may_run(path) && self.path_for(path).as_ref() == Some(path))
    }

    /// Moves a finished program to its name, and removes a damaged one and the oldest others.
    pub fn store(&self, built: &Path) -> Result<PathBuf> {
        if !self.folder.is_dir() {
            cache::remove(&self.folder);
        }
        fs::create_dir_all(&self.folder).map_err(cache::unusable(&self.folder))?;
        // Windows refuses while one runs; the next build tries again.
        self.own().for_each(|damaged| cache::remove(&damaged));
        let mut others: Vec<_> =
            self.all().filter_map(|path| Some((path.metadata().ok()?.modified().ok()?, path))).collect();
        others.sort();
        others.iter().rev().skip(KEPT - 1).for_each(|(_, old)| cache::remove(old));
        let program = self.path_for(built).ok_or("it cannot be read").map_err(cache::unusable(built))?;
        fs::rename(built, &program).map_err(cache::unusable(&program))?;
        Ok(program)
    }
}

/// A cache that was restored from a backup may have lost that right.
#[cfg(unix)]
fn may_run(program: &Path) -> bool {
    use std::os::unix::fs::PermissionsExt;
    program.metadata().is_ok_and(|metadata| metadata.permissions().mode() & 0o100 != 0)
}

#[cfg(not(unix))]
fn may_run(_: &Path) -> bool {
    true
}
