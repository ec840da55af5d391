//! Parts of a project, for looking at it without compiling.

mod written;

pub use written::{Row, Written};

use super::faults::{Result, no_such};
use super::folders::{self, required, xml_folder};
use super::globals;
use super::project::{country, model_file};
use super::records::Wanted;
use crate::model::{Country, Extension};
use crate::selection::Selection;
use crate::snapshot::Snapshot;
use std::path::{Path, PathBuf};

/// What has systems.
#[derive(Clone, Copy, PartialEq)]
pub enum Owner {
    Country,
    AddOn,
}

fn folders_of(project: &Path, owner: Owner) -> Result<Vec<(String, PathBuf)>> {
    let root = xml_folder(project, &Selection::default())?;
    match owner {
        Owner::Country => folders::countries(&required(&root, "Countries")?, &Selection::default()),
        Owner::AddOn => folders::addons(&root),
    }
}

pub fn names(project: &Path, owner: Owner) -> Result<Vec<String>> {
    let folders = folders_of(project, owner)?.into_iter();
    let has_file = |(name, folder): &(String, PathBuf)| {
        owner == Owner::Country || folders::model_file(folder, name).is_ok()
    };
    Ok(folders.filter(has_file).map(|(name, _)| name).collect())
}

/// Those that all countries share.
pub fn extensions(project: &Path) -> Result<Vec<Extension>> {
    let config = required(&xml_folder(project, &Selection::default())?, "Config")?;
    Ok(globals::project_and_files(&Snapshot::streamed(project), &config, Vec::new(), Vec::new())?
        .0
        .extensions)
}

fn folder_of(project: &Path, owner: Owner, name: &str) -> Result<PathBuf> {
    match folders_of(project, owner)?.into_iter().find(|(known, _)| known == name) {
        Some((_, folder)) => Ok(folder),
        None => Err(no_such("folder", name, "the project", &names(project, owner)?, project)),
    }
}

pub fn written(project: &Path, owner: Owner, name: &str) -> Result<Written> {
    let (folder, mut written) = (folder_of(project, owner, name)?, Written::default());
    written.add_file(&folders::model_file(&folder, name)?)?;
    if let Ok(datasets) = required(&folder, &format!("{name}_DataConfig.xml")) {
        written.add_file(&datasets)?;
    }
    Ok(written)
}

/// With one system in full, or else with all, whose policies may be left out.
pub fn content(project: &Path, owner: Owner, name: &str, system: Option<String>) -> Result<Country> {
    let folder = &folder_of(project, owner, name)?;
    let wanted = if system.is_some() { Wanted::Named(system.as_slice()) } else { Wanted::Titles };
    let snapshot = &Snapshot::streamed(project);
    match owner {
        Owner::Country => country(snapshot, folder, name, wanted),
        Owner::AddOn => Ok(model_file(snapshot, &folders::model_file(folder, name)?, wanted)?.0),
    }
}
