//! A project's files as one command sees them: each read once, and some of them edited in memory.

use crate::model::Whereabouts;
use spinec_xml::{Error, Result, Stream};
use std::collections::HashMap;
use std::io::Cursor;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

type Contents = HashMap<PathBuf, Arc<[u8]>>;

/// Clones share what has been read from the disk, and each has its own edits.
#[derive(Clone)]
pub struct Snapshot {
    folder: PathBuf,
    /// `None` if nothing is kept.
    read: Option<Arc<Mutex<Contents>>>,
    edited: Contents,
    /// By the id of a policy, function or parameter, as it is spelt there.
    places: HashMap<String, Whereabouts>,
    /// Each with its checksum, in the order in which they were applied.
    reforms: Vec<(String, String)>,
}

impl Snapshot {
    /// Keeps each file from the first time that it is needed.
    pub fn of(folder: &Path) -> Self {
        Self { read: Some(Arc::default()), ..Self::streamed(folder) }
    }

    /// For a single pass, which then takes little memory however large the files are.
    pub fn streamed(folder: &Path) -> Self {
        let (edited, places, reforms) = Default::default();
        Self { folder: folder.to_owned(), read: None, edited, places, reforms }
    }

    pub fn folder(&self) -> &Path {
        &self.folder
    }

    pub fn content(&self, file: &Path) -> Result<Arc<[u8]>> {
        let mut read = self.read.as_ref().map(|it| it.lock().unwrap_or_else(PoisonError::into_inner));
        if let Some(known) = self.edited.get(file).or_else(|| read.as_ref()?.get(file)) {
            return Ok(known.clone());
        }
        let bytes: Arc<[u8]> = std::fs::read(file).map_err(|cause| Error::unreadable(file, cause))?.into();
        if let Some(read) = &mut read {
            read.insert(file.to_owned(), bytes.clone());
        }
        Ok(bytes)
    }

    pub(crate) fn stream(&self, file: &Path) -> Result<Stream> {
        match self.read.is_some() || self.edited.contains_key(file) {
            true => Stream::of(file, Cursor::new(self.content(file)?)),
            false => Stream::open(file),
        }
    }

    /// In memory only.
    pub fn replace(&mut self, file: &Path, content: Arc<[u8]>) {
        self.edited.insert(file.to_owned(), content);
    }

    /// Tells where the user can find items of an edited file, by their ids.
    pub fn add_places(&mut self, places: impl IntoIterator<Item = (String, Whereabouts)>) {
        self.places.extend(places);
    }

    pub(crate) fn place_of(&self, id: &str) -> Option<&Whereabouts> {
        self.places.get(id)
    }

    /// What is compiled from now on has the reform in its record, and in the names of its files.
    pub fn add_reform(&mut self, name: String, checksum: String) {
        self.reforms.push((name, checksum));
    }

    pub(crate) fn reforms(&self) -> &[(String, String)] {
        &self.reforms
    }
}
