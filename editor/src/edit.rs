//! An edit that is ready to be written, and the writing.

use crate::country::Country;
use crate::error::{Error, Result};
use spinec_compiler::Snapshot;
use spinec_tables::write::{Draft, FolderLock};
use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// An edit that has passed its check.
pub struct Edit {
    pub(crate) country: Country,
    /// What others refer to comes first, so the model is sound after each file.
    pub(crate) files: Vec<ChangedFile>,
    pub changes: Vec<String>,
    pub warnings: Vec<String>,
}

pub struct ChangedFile {
    pub path: PathBuf,
    old: Arc<[u8]>,
    pub new: Arc<[u8]>,
}

impl Country {
    fn changed_files(&self) -> Result<Vec<ChangedFile>> {
        let mut files = Vec::new();
        for document in self.globals.iter().chain([&self.data, &self.model]) {
            if let Some(new) = document.edited() {
                let (path, old) = (document.path.clone(), self.project.content(&document.path)?);
                files.push(ChangedFile { path, old, new: new.into() });
            }
        }
        Ok(files)
    }
}

impl Edit {
    pub(crate) fn new(country: Country, changes: Vec<String>) -> Result<Self> {
        let (files, warnings) = (country.changed_files()?, country.damage().unwrap_or_default());
        Ok(Self { country, files, changes, warnings })
    }

    /// The project as it would be if the edit were written.
    pub(crate) fn result(&self) -> Snapshot {
        let mut project = self.country.project.clone();
        self.files.iter().for_each(|file| project.replace(&file.path, file.new.clone()));
        project.add_places(self.country.places());
        project
    }

    pub fn files(&self) -> impl Iterator<Item = &Path> {
        self.files.iter().map(|file| file.path.as_path())
    }

    /// Replaces no file until all are on the disk, and undoes its work if one cannot be replaced.
    pub fn write(&self) -> Result<()> {
        let unwritten = |file: &ChangedFile, cause: io::Error| {
            Error::in_file(&file.path, format!("cannot be written: {cause}; the model is unchanged"))
        };
        let staged =
            self.files.iter().map(|file| stage(&file.path, &file.new).map_err(|it| unwritten(file, it)));
        let staged = staged.collect::<Result<Vec<_>>>()?;
        // Two edits must not both find the files unchanged.
        let _lock = FolderLock::on(self.country.project.folder(), || {});
        for file in &self.files {
            if fs::read(&file.path).map_err(|cause| unwritten(file, cause))? != *file.old {
                return Err(Error::in_file(&file.path, "another program has just changed it; try again"));
            }
        }
        for (done, (file, staged)) in self.files.iter().zip(staged).enumerate() {
            if let Err(cause) = staged.keep() {
                for written in self.files[..done].iter().rev() {
                    stage(&written.path, &written.old).and_then(Draft::keep).map_err(|_| {
                        let kept = written.path.display();
                        Error::in_file(&file.path, format!("cannot be written: {cause}; {kept} stays edited"))
                    })?;
                }
                return Err(unwritten(file, cause));
            }
        }
        Ok(())
    }
}

/// The content in a temporary file beside the real one, which a link may lead to.
fn stage(path: &Path, bytes: &[u8]) -> io::Result<Draft> {
    let path = path.canonicalize()?;
    let permissions = path.metadata()?.permissions();
    if permissions.readonly() {
        return Err(io::Error::new(io::ErrorKind::PermissionDenied, "the file is read-only"));
    }
    let mut draft = Draft::create(&path)?;
    draft.set_permissions(permissions)?;
    draft.write_all(bytes)?;
    draft.force_to_disk().map(|()| draft)
}
