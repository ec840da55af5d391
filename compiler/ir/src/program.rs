//! A whole system.

use crate::definitions::{Constant, Definition, FIXED_VARIABLES, List, Unit, Variable};
use crate::functions::{Function, Policy};
use crate::ids::{ConstId, ListId, UnitId, VarId};
use crate::loops::Loop;
use crate::start_up::{Bound, Declaration};
use std::collections::{BTreeMap, BTreeSet};

#[derive(Default)]
pub struct Program {
    pub about: About,
    pub variables: Vec<Variable>,
    pub constants: Vec<Constant>,
    /// What gives constants their values before the spine runs, in order.
    pub definitions: Vec<Definition>,
    /// Those of the constants that are readings, each with the number of functions before it.
    pub readings: Vec<(usize, Definition)>,
    /// A list comes after those that it contains.
    pub lists: Vec<List>,
    pub units: Vec<Unit>,
    pub bound: Vec<Bound>,
    /// What the model calls each local value.
    pub locals: Vec<String>,
    pub start_up: Vec<Declaration>,
    /// The spine.
    pub policies: Vec<Policy>,
    /// In the order of their starts, the outer first.
    pub loops: Vec<Loop>,
    /// The ids of the model's functions whose `Run_Cond` can never hold.
    pub never_run: BTreeSet<String>,
}

#[derive(Default)]
pub struct About {
    pub name: String,
    pub dataset: String,
    pub data_folder: String,
    pub output_in_euro: bool,
    pub exchange_rate: f64,
    /// From the currency of the parameters to that of the output.
    pub output_factor: f64,
    pub draws_random_numbers: bool,
    /// The constants that nothing reads.
    pub unread: Vec<String>,
    pub extensions: Vec<(String, bool)>,
    pub holds_population: bool,
    pub reads_its_output: bool,
    pub addons: Vec<(String, String)>,
    /// Each with the checksum of its file.
    pub reforms: Vec<(String, String)>,
    pub caveat: String,
    /// By the name of a variable or list, in lower case.
    pub labels: BTreeMap<String, String>,
}

impl About {
    pub fn currency(&self) -> &'static str {
        if self.output_in_euro { "euro" } else { "national" }
    }
}

impl Program {
    /// Through all policies.
    pub fn functions(&self) -> impl Iterator<Item = &Function> {
        self.policies.iter().flat_map(|policy| &policy.functions)
    }

    /// The variables in the order of a block's columns. By name, it does not follow their first use.
    pub fn slots(&self) -> Vec<VarId> {
        let mut variables: Vec<VarId> = (0..self.variables.len()).map(VarId).collect();
        variables[FIXED_VARIABLES..]
            .sort_by_cached_key(|it| self[*it].name.trim_start_matches('$').to_lowercase());
        variables.retain(|variable| self[*variable].stands_for.is_none());
        variables
    }

    /// The names of the constants that go by name, in lower case.
    pub fn derived_constants(&self) -> BTreeSet<String> {
        let by_name = self.constants.iter().filter(|constant| constant.goes_by_name);
        by_name.map(|constant| constant.name.to_lowercase()).collect()
    }
}

macro_rules! tables {
    ($($id:ident => $table:ident: $item:ty,)*) => {$(
        impl std::ops::Index<$id> for Program {
            type Output = $item;

            fn index(&self, id: $id) -> &$item {
                &self.$table[id.0]
            }
        }

        impl std::ops::IndexMut<$id> for Program {
            fn index_mut(&mut self, id: $id) -> &mut $item {
                &mut self.$table[id.0]
            }
        }
    )*};
}

tables! {
    VarId => variables: Variable,
    ConstId => constants: Constant,
    ListId => lists: List,
    UnitId => units: Unit,
}
