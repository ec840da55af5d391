//! Output that never reaches the disk. A system that reads back its own finds it here.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

/// Its clones share the files.
#[derive(Clone)]
pub struct Unwritten {
    /// Otherwise nothing is kept.
    pub is_read_back: bool,
    files: Arc<Mutex<BTreeMap<String, Vec<u8>>>>,
}

/// The same for all ways to spell a path.
fn key(path: &Path) -> String {
    let path = std::path::absolute(path).unwrap_or(path.to_owned());
    // The folder may not exist, since nothing is written.
    let resolved = |folder: &Path| Some(folder.canonicalize().ok()?.join(path.strip_prefix(folder).ok()?));
    path.ancestors().find_map(resolved).as_ref().unwrap_or(&path).to_string_lossy().to_lowercase()
}

impl Unwritten {
    pub fn new(is_read_back: bool) -> Self {
        Self { is_read_back, files: Arc::default() }
    }

    fn files(&self) -> MutexGuard<'_, BTreeMap<String, Vec<u8>>> {
        self.files.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn put(&self, path: &Path, text: Vec<u8>, appends: bool) {
        let mut files = self.files();
        let file = files.entry(key(path)).or_default();
        if appends { file.extend(text) } else { *file = text }
    }

    pub fn text_of(&self, path: &Path) -> Option<String> {
        self.files().get(&key(path)).map(|text| String::from_utf8_lossy(text).into_owned())
    }

    pub fn clear(&self) {
        self.files().clear();
    }
}
