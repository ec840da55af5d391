//! Where Cargo has put the runtime and its dependencies.
//!
//! The layout of Cargo's folders is private and changes, so the paths come from its JSON messages.

use super::cache::{self, Locked};
use crate::error::Result;
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;
use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};

const RUNTIME_CRATE: &str = "spinec_runtime";

const RECORD: &str = "libraries.json";

#[derive(Default, Deserialize, Hash, Serialize)]
pub struct Libraries {
    /// Its code and its metadata, which Cargo may keep in a file of their own.
    runtime: Vec<PathBuf>,
    dependencies: Vec<PathBuf>,
    /// The one that Cargo's configuration names.
    pub linker: Option<String>,
}

/// The message `compiler-artifact`.
#[derive(Deserialize)]
struct Artifact {
    target: Target,
    filenames: Vec<PathBuf>,
}

#[derive(Deserialize)]
struct Target {
    name: String,
    kind: Vec<String>,
}

/// The message `build-script-executed`.
#[derive(Deserialize)]
struct Script {
    env: Vec<(String, String)>,
}

impl Libraries {
    /// Whether the message says that a library has been built.
    pub fn is_library(message: &str) -> bool {
        serde_json::from_str(message).is_ok_and(|artifact: Artifact| artifact.target.kind != ["custom-build"])
    }

    /// From the messages of a build.
    pub fn reported(messages: &[u8]) -> Option<Self> {
        let mut libraries = Self::default();
        let lines = messages.split(|byte| *byte == b'\n');
        let scripts = lines.clone().filter_map(|line| serde_json::from_slice::<Script>(line).ok());
        let linker = scripts.flat_map(|script| script.env).find(|(name, _)| name == "SPINEC_LINKER");
        libraries.linker = linker.map(|(_, linker)| linker).filter(|linker| !linker.is_empty());
        for Artifact { target, filenames } in lines.filter_map(|line| serde_json::from_slice(line).ok()) {
            if target.name == RUNTIME_CRATE {
                libraries.runtime.extend(filenames);
            } else if target.kind != ["custom-build"] {
                libraries.dependencies.extend(filenames);
            }
        }
        (!libraries.runtime.is_empty()).then_some(libraries)
    }

    /// `None` unless an earlier build ran to its end, and all its files are as it left them.
    pub fn recorded(folder: &Path) -> Option<Self> {
        let (libraries, checksum): (Self, String) =
            serde_json::from_slice(&fs::read(folder.join(RECORD)).ok()?).ok()?;
        (libraries.checksum(folder)? == checksum).then(|| libraries.with_paths(|file| folder.join(file)))
    }

    /// Paths are kept relative, so that a cache that is moved or copied uses its own files.
    pub fn record(&self, place: &Locked) -> Result<()> {
        // Cargo may have resolved links.
        let folders = [Some(place.folder.clone()), place.folder.canonicalize().ok()];
        let relative = self.with_paths(|file| {
            folders.iter().flatten().find_map(|folder| file.strip_prefix(folder).ok()).unwrap_or(file).into()
        });
        let text = serde_json::to_string(&(&relative, relative.checksum(&place.folder)));
        place.write(RECORD, &text.map_err(cache::unusable(&place.folder))?)
    }

    fn with_paths(&self, path: impl Fn(&Path) -> PathBuf) -> Self {
        let paths = |files: &[PathBuf]| files.iter().map(|file| path(file)).collect();
        Self {
            runtime: paths(&self.runtime),
            dependencies: paths(&self.dependencies),
            linker: self.linker.clone(),
        }
    }

    fn checksum(&self, folder: &Path) -> Option<String> {
        let files: Option<Vec<_>> = self.files().map(|file| cache::checksum(&folder.join(file))).collect();
        Some(cache::hash((self, files?)))
    }

    fn files(&self) -> impl Iterator<Item = &PathBuf> {
        self.runtime.iter().chain(&self.dependencies)
    }

    /// What lets rustc find them.
    pub fn flags(&self) -> Vec<OsString> {
        let flag = |start: &str, path: &Path| OsString::from_iter([start.as_ref(), path.as_os_str()]);
        let folders: BTreeSet<&Path> = self.files().filter_map(|file| file.parent()).collect();
        let runtime = self.runtime.iter().map(|file| flag(&format!("--extern={RUNTIME_CRATE}="), file));
        runtime.chain(folders.into_iter().map(|folder| flag("-Ldependency=", folder))).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn recorded_in(folder: &Path) {
        let (place, files) = (Locked::new(folder).unwrap(), ["target/runtime.rlib", "target/other.rlib"]);
        files.iter().for_each(|file| place.write(file, "code").unwrap());
        let [runtime, dependencies] = files.map(|file| vec![folder.join(file)]);
        Libraries { runtime, dependencies, linker: Some("gcc".into()) }.record(&place).unwrap();
        assert!(Libraries::recorded(folder).is_some());
    }

    #[test]
    fn a_change_to_any_file_is_noticed() {
        let folder = tempfile::tempdir().unwrap();
        for (file, old, new) in [
            ("target/runtime.rlib", "code", ""),
            ("target/other.rlib", "code", "coda"),
            (RECORD, "gcc", "gcd"),
            (RECORD, "]", ""),
        ] {
            recorded_in(folder.path());
            let file = folder.path().join(file);
            fs::write(&file, fs::read_to_string(&file).unwrap().replace(old, new)).unwrap();
            assert!(Libraries::recorded(folder.path()).is_none(), "{}", file.display());
        }
    }

    #[test]
    fn a_cache_that_is_moved_uses_its_own_files() {
        let folder = tempfile::tempdir().unwrap();
        let [old, new] = ["old", "new"].map(|name| folder.path().join(name));
        recorded_in(&old);
        fs::rename(old, &new).unwrap();
        assert_eq!(Libraries::recorded(&new).unwrap().runtime, [new.join("target/runtime.rlib")]);
    }
}
