//! Compiles the systems of a EUROMOD or SOUTHMOD project to Rust.
//!
//! A build script needs [`build_script`]; `docs/library.md` in the repository shows one.
//!
//! ```no_run
//! use spinec_compiler::{Selection, compile};
//!
//! let compiled = compile("model".as_ref(), &Selection::default().system("UG_2018"));
//! compiled.diagnostics().iter().for_each(|diagnostic| eprintln!("{diagnostic}"));
//! if !compiled.has_errors() {
//!     compiled.write("generated".as_ref())?;
//! }
//! # Ok::<(), std::io::Error>(())
//! ```

mod amendments;
mod build_script;
mod catalog;
mod compilation;
mod definitions;
mod diagnostics;
#[doc(hidden)]
pub mod digest;
mod emit;
mod formula;
mod integrity;
mod lower;
#[doc(hidden)]
pub mod model;
mod read;
mod select;
mod selection;
mod simplify;
mod slips;

pub use build_script::build_script;
pub use compilation::Compilation;
pub use diagnostics::Diagnostic;
pub use selection::{RateDate, Selection};
#[doc(hidden)]
pub use {
    amendments::{AddedOutput, Amendments, Field},
    compilation::{Compiled, Files},
    definitions::{Defining, Definitions},
    read::browse,
};

use diagnostics::Diagnostics;
use spinec_ir as ir;
use std::path::Path;

/// Formulas are walked recursively, and main threads on Windows have little stack.
const STACK_BYTES: usize = 256 << 20;

/// Compiles the selected systems of the project in the given folder.
pub fn compile(project: &Path, selection: &Selection) -> Compilation {
    compile_amended(project, selection, &Amendments::default())
}

#[doc(hidden)]
pub fn compile_amended(project: &Path, selection: &Selection, amendments: &Amendments) -> Compilation {
    with_stack(|| compile_project(project, selection, amendments))
}

fn with_stack<T: Send>(work: impl Fn() -> T + Sync) -> T {
    std::thread::scope(|scope| {
        match std::thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, &work) {
            Ok(thread) => thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
            Err(_) => work(),
        }
    })
}

/// Repeated keys, absent fields and the like in the XML of the selected systems, which [`compile`]
/// reports too. The error is for a project that cannot be read at all.
#[doc(hidden)]
pub fn damage(project: &Path, selection: &Selection) -> Result<Vec<Diagnostic>, Diagnostic> {
    let countries = read::project(project, selection)?.countries;
    Ok(countries.iter().flat_map(|it| select::damage_of(&it.damage, &it.systems, &it.datasets)).collect())
}

/// The same for an add-on, as `NAME` or `NAME|SYSTEM`.
#[doc(hidden)]
pub fn damage_of_addon(project: &Path, addon: &str) -> Result<Vec<Diagnostic>, Diagnostic> {
    let addon = read::addon(&read::xml_folder(project, &Selection::default())?, addon)?;
    Ok(select::damage_of(&addon.damage, &addon.systems, &[]))
}

fn compile_project(folder: &Path, selection: &Selection, amendments: &Amendments) -> Compilation {
    let amended = |mut project| amendments.apply(&mut project).map(|()| project);
    let project = match read::project(folder, selection).and_then(amended) {
        Ok(project) => project,
        Err(fault) => return Compilation::failed(fault),
    };
    let mut compilation = Compilation::default();
    for country in &project.countries {
        for system in &country.systems {
            let mut diagnostics = Diagnostics::new(&system.name);
            let spine = select::spine(&project, country, system, selection, amendments, &mut diagnostics);
            let program = spine.and_then(|spine| compilation.lower(&spine, selection, &mut diagnostics));
            compilation.add(program, diagnostics);
        }
    }
    compilation
}
