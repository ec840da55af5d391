//! Where a compiled system's constants come from, and so whether a new value for one needs compiling.

mod overwrites;

use crate::ir::Program;
use crate::model::Parameter;
use crate::select::Spine;
use overwrites::Tables;
use std::collections::{BTreeSet, HashMap};

/// Names are in lower case.
#[derive(Default)]
pub struct Definitions {
    /// The parameters of the `DefConst`s that run.
    pub parameters: Vec<Defining>,
    /// The uprating indices and indirect taxes, each with its years.
    pub series: Vec<(String, Vec<String>)>,
    /// What `--set` can replace, apart from constants that are named after the input's columns.
    pub settable: BTreeSet<String>,
    pub(crate) tables: Tables,
}

pub struct Defining {
    pub id: String,
    pub name: String,
    /// That name as it is written.
    pub spelling: String,
    pub group: String,
    /// No `ChangeParam` has replaced its value.
    pub is_as_written: bool,
}

impl Definitions {
    pub(crate) fn of(spine: &Spine) -> Self {
        let functions = spine.system.policies.iter().flat_map(|policy| &policy.functions);
        let written =
            functions.filter(|function| function.is("DefConst")).flat_map(|function| &function.parameters);
        let written: HashMap<&str, &str> = written.map(|it| (&*it.id, &*it.value)).collect();
        let running = spine.functions().filter(|(_, function)| function.is("DefConst"));
        let defining = |it: &Parameter| Defining {
            id: it.id.clone(),
            name: it.name.to_lowercase(),
            spelling: it.name.clone(),
            group: it.group.clone(),
            is_as_written: written.get(&*it.id) == Some(&&*it.value),
        };
        let series =
            spine.country.indices.iter().chain(spine.country.indirect_taxes.iter().map(|tax| &tax.rates));
        Self {
            parameters: running.flat_map(|(_, function)| &function.parameters).map(defining).collect(),
            series: series
                .map(|it| (it.name.to_lowercase(), it.years.iter().map(|it| it.0.clone()).collect()))
                .collect(),
            settable: BTreeSet::new(),
            tables: Tables::of(spine),
        }
    }

    pub(crate) fn note_settable(&mut self, program: &Program) {
        let in_spine = program.functions().flat_map(|function| function.body.definitions());
        let constants =
            program.definitions.iter().chain(in_spine).map(|definition| &program[definition.constant]);
        self.settable =
            constants.filter(|it| !it.is_fixed && !it.is_reading).map(|it| it.name.to_lowercase()).collect();
    }
}
