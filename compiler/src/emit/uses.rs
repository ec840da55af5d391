//! Which constants each function uses. With that, a simulator that runs again with other constants
//! can leave out the functions that they do not affect.

use super::constants;
use super::names::Names;
use super::policy::Module;
use crate::ir::{Body, Function, Program};
use crate::trace::constants_of;
use spinec_runtime::names::told_apart;
use std::collections::BTreeMap;

/// Whether it changes nothing but variables and units, or only reads those for an output.
fn may_be_left_out(function: &Function) -> bool {
    match &function.body {
        Body::Calculation(_) | Body::EachPerson(_) => true,
        Body::Components(components) => !components.makes_constants,
        Body::Once(_) => matches!(function.kind, "IlVarOp" | "DefOutput"),
        Body::Constants(_) | Body::Population(_) => false,
    }
}

/// A line for each such function: its module and name, the positions of its constants, and `made`
/// if it may use those that go by name.
pub fn table(program: &Program, names: &Names, modules: &[Module]) -> String {
    let positions: BTreeMap<_, _> = constants::fields(program, names).into_iter().zip(0..).collect();
    let mut text = String::new();
    for module in modules.iter().filter(|_| !program.about.holds_population) {
        let labels = told_apart(module.functions.iter().map(|(label, _)| &**label));
        let functions = labels.iter().zip(module.functions.iter().map(|(_, function)| function));
        for (label, function) in functions.filter(|(_, function)| may_be_left_out(function)) {
            let (constants, mut has_made) = constants_of(program, function);
            text += &format!("{}\t{label}", module.name);
            for constant in constants {
                match positions.get(&constant) {
                    Some(position) => text += &format!("\t{position}"),
                    None => has_made = true,
                }
            }
            text += if has_made { "\tmade\n" } else { "\n" };
        }
    }
    text
}
