//! Writes a `.spine` case as a EUROMOD project, as `oracle/euromod expand` does, so that the
//! tests need no Python. `oracle/README.md` describes the notation.

mod case;
mod damage;
mod xml;

pub use damage::damage;

use case::Case;
use std::path::{Path, PathBuf};

/// The names of the add-ons that the case asks for.
pub fn expand(case: &Path, project: &Path) -> Vec<String> {
    let case = Case::read(case);
    xml::write(&case, project);
    case.addons.iter().map(|addon| addon.selection.clone()).collect()
}

/// Every case under a folder, as `area/name` and its path.
pub fn cases(folder: &Path) -> Vec<(String, PathBuf)> {
    let entries = |folder: &Path| folder.read_dir().into_iter().flatten().flatten().map(|entry| entry.path());
    let files = entries(folder).flat_map(|area| entries(&area).collect::<Vec<_>>());
    let named = |path: PathBuf| {
        let (area, name) =
            (path.parent()?.file_name()?.to_str()?, path.file_name()?.to_str()?.strip_suffix(".spine")?);
        Some((format!("{area}/{name}"), path.clone()))
    };
    let mut cases: Vec<_> = files.filter_map(named).collect();
    cases.sort();
    cases
}
