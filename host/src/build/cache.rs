//! The folder in which builds are kept. Anything in it may be deleted or damaged between runs, so
//! nothing is used again without its checksum.

use crate::error::{Error, Result};
use spinec_tables::Fingerprint;
use std::fmt::Display;
use std::fs::{self, File};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io;
use std::path::{Path, PathBuf};
use std::process::Stdio;

const LOCK: &str = "lock";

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

/// Of a file's bytes, or of the names and bytes of all that is in a folder. `None` if any is unreadable.
pub fn checksum(path: &Path) -> Option<String> {
    if !path.is_dir() {
        return Some(hash(Fingerprint::of_file(path).ok()?.checksum()));
    }
    let named = |entry: io::Result<fs::DirEntry>| {
        entry.ok().and_then(|entry| Some((entry.file_name(), checksum(&entry.path())?)))
    };
    let mut entries = path.read_dir().ok()?.map(named).collect::<Option<Vec<_>>>()?;
    entries.sort();
    Some(hash(entries))
}

/// For `map_err`.
pub fn unusable<E: Display>(path: &Path) -> impl FnOnce(E) -> Error {
    move |cause| {
        Error::build(format!(
            "{}: {cause}. This is in the cache of builds; delete the cache, or set SPINEC_CACHE to a folder \
             that can be written",
            path.display()
        ))
    }
}

/// A file or a folder. What cannot be removed gives its error when it is written.
pub fn remove(path: &Path) {
    let _ = fs::remove_file(path).or_else(|_| fs::remove_dir_all(path));
}

/// A folder of the cache in which no other process works, until this is dropped.
pub struct Locked {
    pub folder: PathBuf,
    lock: File,
}

impl Locked {
    /// Makes the folder, and waits for it.
    pub fn new(folder: &Path) -> Result<Self> {
        let locked = || -> io::Result<File> {
            fs::create_dir_all(folder)?;
            let file = File::create(folder.join(LOCK))?;
            file.lock().map(|()| file)
        };
        Ok(Self { folder: folder.to_owned(), lock: locked().map_err(unusable(folder))? })
    }

    /// As the standard input of a tool, it keeps the folder locked if the tool outlives a killed spinec.
    /// On Windows, the servers that Microsoft's linker leaves running would inherit it too.
    pub fn for_tool(&self) -> Stdio {
        self.lock.try_clone().ok().filter(|_| cfg!(unix)).map_or(Stdio::null(), Stdio::from)
    }

    pub fn remove_all_but(&self, kept: &[&str]) {
        for entry in self.folder.read_dir().into_iter().flatten().flatten() {
            if !kept.iter().chain(&[LOCK]).any(|name| entry.file_name() == *name) {
                remove(&entry.path());
            }
        }
    }

    /// Leaves a file alone that has the text already, since Cargo goes by its time.
    pub fn write(&self, name: &str, text: &str) -> Result<()> {
        let path = self.folder.join(name);
        if fs::read(&path).is_ok_and(|old| old == text.as_bytes()) {
            return Ok(());
        }
        remove(&path);
        let made = fs::create_dir_all(path.parent().unwrap_or(&self.folder));
        made.and_then(|()| fs::write(&path, text)).map_err(unusable(&path))
    }
}

impl Drop for Locked {
    fn drop(&mut self) {
        // Closing the file would not do it while anything that a tool has started lives on.
        let _ = self.lock.unlock();
    }
}
