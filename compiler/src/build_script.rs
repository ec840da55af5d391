//! Compiling a project from a Cargo build script.

use crate::pipeline::compile;
use crate::read;
use crate::selection::Selection;
use std::io;
use std::path::{Path, PathBuf};

/// Compiles a project into `$OUT_DIR/model/mod.rs`, and has Cargo do so again when its XML changes.
///
/// The crate can read the project's full path from `env!("SPINEC_PROJECT")`. Faults go to Cargo.
/// If no system was selected by name, one with a fault is left out with a warning, so that the
/// others can be used.
pub fn build_script(project: impl AsRef<Path>, selection: &Selection) -> io::Result<()> {
    let project = std::path::absolute(project)?;
    let out = std::env::var_os("OUT_DIR").ok_or_else(|| io::Error::other("OUT_DIR is not set"))?;
    let watched = read::xml_folder(&project, selection).unwrap_or_else(|_| project.clone());
    for folder in std::iter::once(&watched).chain(&selection.config_folder) {
        println!("cargo::rerun-if-changed={}", folder.display());
    }
    println!("cargo::rustc-env=SPINEC_PROJECT={}", project.display());

    let compiled = compile(&project, selection).stamped();
    let is_fatal = !selection.systems.is_empty() || compiled.systems().next().is_none();
    let level = if is_fatal { "error" } else { "warning" };
    for fault in compiled.diagnostics().iter().filter(|diagnostic| diagnostic.is_error()) {
        fault.render(false).lines().for_each(|line| println!("cargo::{level}={line}"));
    }
    compiled.write(&PathBuf::from(out).join("model"))
}
