//! Turning generated source into a program, through a cache.
//!
//! Each project and selection has a folder that keeps its source and rustc's incremental state,
//! so that an edit recompiles only what it changed. Programs are named by a hash of their source,
//! so that a rebuild never touches one that is running.

mod cache;
mod libraries;
mod programs;
mod runtime;
mod simulator;
mod toolchain;

use crate::error::{Error, Kind, Result};
use cache::Locked;
use programs::Shelf;
use runtime::Runtime;
use simulator::Simulator;
use spinec_compiler::{Compilation, Selection};
use spinec_tables::write::Draft;
use std::fs::File;
use std::io::Write;
use std::path::{Path, PathBuf};
use toolchain::Toolchain;

/// A simulator to be built.
pub struct Build<'a> {
    pub project: &'a Path,
    pub selection: &'a Selection,
    pub compiled: &'a Compilation,
    /// `None` for this machine.
    pub target: Option<&'a str>,
}

/// A build takes long enough to need a word. A closed pipe is no fault.
fn say(line: &str) {
    let _ = writeln!(std::io::stderr(), "{line}");
}

impl Build<'_> {
    /// The program, built if the cache lacks it or has a damaged one.
    pub fn cached(&self) -> Result<PathBuf> {
        // Where Rust is missing, that matters more than whatever is wrong with the cache.
        let lacks_rust = || Toolchain::find(".".as_ref(), None).err().filter(|it| it.kind == Kind::NoTools);
        self.found_or_built()
            .map_err(|error| (error.kind == Kind::Build).then(lacks_rust).flatten().unwrap_or(error))
    }

    fn found_or_built(&self) -> Result<PathBuf> {
        let Self { project, selection, compiled, target } = *self;
        let (location, root) = (project.canonicalize().map_err(Error::building(project))?, cache::root()?);
        let systems: Vec<&str> = compiled.systems().collect();
        let kind = (&location, target, selection, &systems);
        let folder = root.join("models").join(cache::hash(kind));
        let shelf = Shelf {
            folder: folder.join(programs::FOLDER),
            source: cache::hash((compiled.files(), runtime::SOURCE, simulator::RECIPE)),
            extension: simulator::extension(target),
        };
        if let Some(program) = shelf.whole_program() {
            return Ok(program);
        }
        std::fs::create_dir_all(&root).map_err(cache::unusable(&root))?;
        let toolchain = Toolchain::find(&root, target)?;
        let workplace = Locked::new(&folder)?;
        if let Some(program) = shelf.whole_program() {
            return Ok(program);
        }
        let runtime = Runtime::new(&root, &toolchain);
        let libraries = runtime.libraries()?;
        say(&format!("Building {}", systems.join(", ")));
        let simulator = Simulator { workplace: &workplace, toolchain: &toolchain, runtime: &runtime };
        shelf.store(&simulator.build(compiled, &libraries, &location)?)
    }

    /// Returns the path with the ending that the target needs.
    pub fn copy_to(&self, output: &Path) -> Result<PathBuf> {
        let (program, extension) = (self.cached()?, simulator::extension(self.target));
        let output =
            if output.extension().is_none() { output.with_extension(extension) } else { output.to_owned() };
        let copy = || {
            let (mut draft, program) = (Draft::create(&output)?, File::open(&program)?);
            draft.set_permissions(program.metadata()?.permissions())?;
            draft.copy(program)?;
            draft.keep()
        };
        copy().map_err(Error::building(&output))?;
        Ok(output)
    }
}
