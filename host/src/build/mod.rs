//! Turning generated source into a program, through a cache.
//!
//! Each project and selection has a folder that keeps its source and rustc's incremental state,
//! so that an edit recompiles only what it changed. Programs are named by a hash of their source,
//! so that a rebuild never touches one that is running.

mod cache;
mod libraries;
mod runtime;
mod simulator;
mod toolchain;

use crate::compile::Project;
use crate::failure::{Failure, Result, say};
use runtime::Runtime;
use simulator::Simulator;
use spinec_compiler::Compilation;
use std::fs;
use std::path::{Path, PathBuf};
use toolchain::Toolchain;

/// The simulator for the compiled systems, built if the cache lacks it.
pub fn cached(project: &Project, compiled: &Compilation) -> Result<PathBuf> {
    cached_for(None, project, compiled)
}

fn cached_for(target: Option<&str>, project: &Project, compiled: &Compilation) -> Result<PathBuf> {
    let location = project.folder.canonicalize().map_err(Failure::at(&project.folder))?;
    let root = cache::root()?;
    let folder = root.join("models").join(cache::hash((
        &location,
        target,
        project.selection(),
        compiled.outline().is_some(),
        compiled.systems().collect::<Vec<_>>(),
    )));
    let name = cache::hash((compiled.files(), runtime::SOURCE, simulator::RECIPE));
    let program = folder.join("programs").join(name).with_extension(simulator::extension(target));
    if program.exists() {
        return Ok(program);
    }
    let _lock = cache::lock(&folder)?;
    if !program.exists() {
        let toolchain = Toolchain::find(&root, target)?;
        let runtime = Runtime::new(&root, &toolchain);
        let libraries = runtime.libraries()?;
        say(format!("Building {}", compiled.systems().collect::<Vec<_>>().join(", ")));
        let simulator = Simulator { folder: &folder, toolchain: &toolchain, runtime: &runtime };
        let built = simulator.build(compiled, &libraries, &location)?;
        cache::store(&built, &program).map_err(Failure::at(&program))?;
    }
    Ok(program)
}

pub fn stand_alone(
    project: &Project,
    compiled: &Compilation,
    target: Option<&str>,
    output: &Path,
) -> Result<()> {
    let (program, extension) = (cached_for(target, project, compiled)?, simulator::extension(target));
    let output =
        if output.extension().is_none() { output.with_extension(extension) } else { output.to_owned() };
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
