//! The folder in which builds are kept. Anything in it may be deleted between runs.

use crate::error::{Error, Result};
use std::fs::{self, File};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io;
use std::path::{Path, PathBuf};

/// How many programs a selection keeps, so that undoing an edit needs no build.
const KEPT_PROGRAMS: usize = 5;

pub fn root() -> Result<PathBuf> {
    let chosen = std::env::var_os("SPINEC_CACHE").filter(|path| !path.is_empty()).map(PathBuf::from);
    let root = chosen.or_else(|| Some(dirs::cache_dir()?.join("spinec")));
    let root = root.ok_or_else(|| Error::build("there is no folder for caches; set SPINEC_CACHE to one"))?;
    std::path::absolute(&root).map_err(Error::building(&root))
}

pub fn hash(value: impl Hash) -> String {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    format!("{:016x}", hasher.finish())
}

/// Makes the folder and waits until no other process works in it. Dropping the file frees it.
pub fn lock(folder: &Path) -> Result<File> {
    let locked = || {
        fs::create_dir_all(folder)?;
        let file = File::create(folder.join("lock"))?;
        file.lock().map(|()| file)
    };
    locked().map_err(|cause: io::Error| {
        Error::build(format!(
            "{}: {cause}; set SPINEC_CACHE to a folder that can be written",
            folder.display()
        ))
    })
}

/// Moves a finished program to its name, and removes the oldest beside it.
pub fn store(built: &Path, program: &Path) -> io::Result<()> {
    let folder = program.parent().unwrap_or(program);
    fs::create_dir_all(folder)?;
    let entries = fs::read_dir(folder)?.flatten();
    let mut others: Vec<_> =
        entries.filter_map(|it| Some((it.metadata().ok()?.modified().ok()?, it.path()))).collect();
    others.sort();
    for (_, old) in others.iter().rev().skip(KEPT_PROGRAMS - 1) {
        // Windows refuses while it runs; the next build tries again.
        let _ = fs::remove_file(old);
    }
    fs::rename(built, program)
}
