//! Turning generated source into a program, through a cache.
//!
//! Each project and selection has a folder that keeps its source and rustc's incremental state,
//! so that an edit recompiles only what it changed. Programs are named by a hash of their source,
//! so that a rebuild never touches one that is running.

mod cache;
mod libraries;
mod toolchain;

use crate::compile::Project;
use crate::failure::{Failure, Result, say};
use spinec_compiler::Compilation;
use std::env::consts::EXE_EXTENSION;
use std::fs;
use std::path::{Path, PathBuf};

/// The simulator for the compiled systems, built if the cache lacks it.
pub fn cached(project: &Project, compiled: &Compilation) -> Result<PathBuf> {
    let location = project.folder.canonicalize().map_err(Failure::at(&project.folder))?;
    let main = format!(
        "include!(\"model/mod.rs\");\n\nfn main() -> std::process::ExitCode {{\n    spinec_runtime::main(&MODEL, {:?})\n}}\n",
        location.to_string_lossy(),
    );
    let root = cache::root()?;
    let folder = root.join("models").join(cache::hash((
        &location,
        project.selection(),
        compiled.outline().is_some(),
        compiled.systems().collect::<Vec<_>>(),
    )));
    let name = cache::hash((&main, compiled.files(), toolchain::RUNTIME, toolchain::FLAGS));
    let program = folder.join("programs").join(name).with_extension(EXE_EXTENSION);
    if program.exists() {
        return Ok(program);
    }
    let _lock = cache::lock(&folder)?;
    if !program.exists() {
        let runtime = toolchain::runtime(&root)?;
        say(format!("Building {}", compiled.systems().collect::<Vec<_>>().join(", ")));
        let source = folder.join("model");
        // A build that was killed or ran out of space may have left half a file, which looks foreign.
        let afresh = |_| fs::remove_dir_all(&source).and_then(|()| compiled.write(&source));
        compiled.write(&source).or_else(afresh).map_err(Failure::at(&source))?;
        fs::write(folder.join("main.rs"), main).map_err(Failure::at(&folder))?;
        let built = toolchain::simulator(&folder, &runtime)?;
        cache::store(&built, &program).map_err(Failure::at(&program))?;
    }
    Ok(program)
}

pub fn stand_alone(project: &Project, compiled: &Compilation, output: &Path) -> Result<()> {
    let program = cached(project, compiled)?;
    let output =
        if output.extension().is_none() { output.with_extension(EXE_EXTENSION) } else { output.to_owned() };
    let copy = || {
        let output = std::path::absolute(&output)?;
        let folder = output.parent().unwrap_or(&output);
        fs::create_dir_all(folder)?;
        let draft = tempfile::NamedTempFile::new_in(folder)?.into_temp_path();
        fs::copy(&program, &draft)?;
        draft.persist(&output).map_err(std::io::Error::from)
    };
    copy().map_err(Failure::at(&output))?;
    say(format!("Wrote {}", output.display()));
    Ok(())
}
