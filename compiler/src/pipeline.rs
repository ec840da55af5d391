//! The stages, one after the other.

use crate::amendments::Amendments;
use crate::compilation::Compilation;
use crate::diagnostics::{Diagnostic, Diagnostics};
use crate::selection::Selection;
use crate::snapshot::Snapshot;
use crate::stack::with_stack;
use crate::{read, select};
use std::path::Path;

/// Compiles the selected systems of the project in the given folder.
pub fn compile(project: &Path, selection: &Selection) -> Compilation {
    Snapshot::streamed(project).compile(selection)
}

impl Snapshot {
    pub fn compile(&self, selection: &Selection) -> Compilation {
        self.compile_amended(selection, &Amendments::default())
    }

    pub fn compile_amended(&self, selection: &Selection, amendments: &Amendments) -> Compilation {
        with_stack(|| compile_project(self, selection, amendments))
    }

    /// Repeated keys, absent fields and the like in the XML of the selected systems, which compiling
    /// reports too. The error is for a project that cannot be read at all.
    pub fn damage(&self, selection: &Selection) -> Result<Vec<Diagnostic>, Diagnostic> {
        let countries = read::project(self, selection)?.countries;
        Ok(countries.iter().flat_map(|it| select::damage_of(&it.damage, &it.systems, &it.datasets)).collect())
    }

    /// The same for an add-on, as `NAME` or `NAME|SYSTEM`.
    pub fn damage_of_addon(&self, addon: &str) -> Result<Vec<Diagnostic>, Diagnostic> {
        let addon = read::addon(self, &read::xml_folder(self.folder(), &Selection::default())?, addon)?;
        Ok(select::damage_of(&addon.damage, &addon.systems, &[]))
    }
}

fn compile_project(snapshot: &Snapshot, selection: &Selection, amendments: &Amendments) -> Compilation {
    let amended = |mut project| amendments.apply(&mut project).map(|()| project);
    let project = match read::project(snapshot, selection).and_then(amended) {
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
