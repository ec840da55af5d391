//! Where a project keeps its files.

use super::faults::{Result, no_such};
use crate::diagnostics::Diagnostic;
use crate::selection::Selection;
use spinec_language::names::find_file;
use std::path::{Path, PathBuf};

/// The original comes first, since its translation may be stale.
const ROOTS: [&str; 3] = ["XMLParam", "EM3Translation/XMLParam", "Model"];

/// The folder that holds all of a project's XML.
pub fn xml_folder(project: &Path, selection: &Selection) -> Result<PathBuf> {
    let names = &ROOTS[usize::from(selection.prefers_em3)..];
    let within = |path: &&str| path.split('/').try_fold(project.to_owned(), |at, name| find_file(&at, name));
    let roots = names.iter().filter_map(within).filter(|root| root.is_dir());
    roots.min_by_key(|root| find_file(root, "Countries").is_none()).ok_or_else(|| {
        let message = match (project.is_dir(), selection.prefers_em3) {
            (false, _) => "not a EUROMOD project: there is no such folder",
            (true, false) => "not a EUROMOD project: it has no folder XMLParam, EM3Translation or Model",
            (true, true) => "the project has no EM3 form: it has no folder EM3Translation or Model",
        };
        Diagnostic::in_file(project, message)
    })
}

pub fn required(folder: &Path, name: &str) -> Result<PathBuf> {
    find_file(folder, name).ok_or_else(|| Diagnostic::in_file(folder, format!("{name} is missing")))
}

/// The file of the country or add-on in this folder.
pub fn model_file(folder: &Path, name: &str) -> Result<PathBuf> {
    required(folder, &format!("{name}.xml")).map_err(|missing| match holds_json(folder) {
        true => em4(folder, name),
        false => missing,
    })
}

fn em4(folder: &Path, name: &str) -> Diagnostic {
    Diagnostic::in_file(folder, format!("{name} is stored as an EM4 JSON bundle, which spinec cannot read"))
        .help("use a copy of the model in EUROMOD's XML, in the original or the EM3 form")
}

fn holds_json(folder: &Path) -> bool {
    let is_json = |path: PathBuf| path.extension().is_some_and(|it| it.eq_ignore_ascii_case("json"));
    folder.read_dir().into_iter().flatten().flatten().any(|entry| is_json(entry.path()))
}

fn subfolders(folder: &Path) -> Result<Vec<(String, PathBuf)>> {
    let entries = folder.read_dir().map_err(|cause| Diagnostic::in_file(folder, cause.to_string()))?;
    let named = |entry: std::fs::DirEntry| (entry.file_name().to_string_lossy().into_owned(), entry.path());
    let mut folders: Vec<_> = entries.flatten().map(named).collect();
    folders.retain(|(name, path)| path.is_dir() && !name.starts_with('.'));
    folders.sort_by_key(|(name, _)| name.to_lowercase());
    Ok(folders)
}

pub fn addons(root: &Path) -> Result<Vec<(String, PathBuf)>> {
    find_file(root, "AddOns").map_or(Ok(Vec::new()), |folder| subfolders(&folder))
}

/// Those that the selected systems are named after come first, so that others need not be read.
pub fn countries(folder: &Path, selection: &Selection) -> Result<Vec<(String, PathBuf)>> {
    let mut folders = subfolders(folder)?;
    if folders.is_empty() && holds_json(folder) {
        return Err(em4(folder, "the model"));
    }
    if let Some(wanted) = &selection.country {
        let names: Vec<String> = folders.iter().map(|(name, _)| name.clone()).collect();
        let found = folders.into_iter().find(|(name, _)| name.eq_ignore_ascii_case(wanted));
        return Ok(vec![found.ok_or_else(|| no_such("country", wanted, "the project", &names, folder))?]);
    }
    let has_xml = |(name, path): &(String, PathBuf)| find_file(path, &format!("{name}.xml")).is_some();
    let has_model = |country: &(String, PathBuf)| has_xml(country) || holds_json(&country.1);
    if folders.iter().any(has_model) {
        folders.retain(has_model);
    }
    let is_likely = |country: &str| {
        let mut prefixes = selection.systems.iter().filter_map(|system| system.split('_').next());
        prefixes.any(|prefix| prefix.eq_ignore_ascii_case(country))
    };
    folders.sort_by_cached_key(|country| (!is_likely(&country.0), !has_xml(country)));
    Ok(folders)
}
