//! Where Cargo has put the runtime and its dependencies.
//!
//! The layout of Cargo's folders is private and changes, so the paths come from its JSON messages.

use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::{fs, io};

const RUNTIME_CRATE: &str = "spinec_runtime";

#[derive(Default, Deserialize, PartialEq, Serialize)]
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

    /// `None` unless an earlier build ran to its end, and all its files are still there.
    pub fn recorded(record: &Path) -> Option<Self> {
        let libraries: Self = serde_json::from_slice(&fs::read(record).ok()?).ok()?;
        let is_whole = libraries.files().all(|file| file.is_file());
        is_whole.then_some(libraries)
    }

    pub fn record(&self, record: &Path) -> io::Result<()> {
        fs::write(record, serde_json::to_vec(self)?)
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
