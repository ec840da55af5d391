//! After which policy nothing names a variable any more. A simulator then uses its memory again,
//! which keeps a block small enough for the processor's caches.

use super::names::Names;
use super::policy::Module;
use super::variables;
use crate::ir::{Declared, Expr, FIXED_VARIABLES, Policy, Program};
use spinec_runtime::prelude::Kind;
use std::collections::{BTreeMap, HashMap};

const NEVER: usize = usize::MAX;

/// A line for each such policy: its name and the positions of variables, between tabs. `shared` has
/// the code that can run at any time. What wildcards and patterns choose is left to the runtime.
pub fn table(
    program: &Program,
    names: &Names,
    modules: &[Module],
    spine: &[Option<usize>],
    shared: &[&str],
) -> String {
    // A trace shows any variable, and `DefInput` touches whichever its file names.
    let reads_a_file = program.policies.iter().flat_map(|it| &it.functions).any(|it| it.kind == "DefInput");
    if program.about.holds_population || program.notes.is_some() || reads_a_file {
        return String::new();
    }
    let in_spine = spine.iter().enumerate().filter_map(|(at, module)| Some((at, &*modules[(*module)?].text)));
    let mut last = last_named(names, in_spine.chain(shared.iter().map(|text| (NEVER, *text))));
    for declaration in &program.start_up {
        let Declared::Statement(statement) = &declaration.what else { continue };
        for code in statement.expressions() {
            code.any(&mut |part| {
                if let Expr::Slot(variable) | Expr::Variable(variable, _) = part {
                    last[variable.0] = NEVER;
                }
                false
            });
        }
    }
    let (ends, mut lines) = (passed_once(program, modules, spine), BTreeMap::<usize, String>::new());
    for (position, variable) in variables::slots(program, names).enumerate().skip(FIXED_VARIABLES) {
        if let Some(end) = ends.iter().find(|end| **end >= last[variable.0])
            && program[variable].kind == Kind::Simulated
        {
            *lines.entry(*end).or_default() += &format!("\t{position}");
        }
    }
    lines.iter().map(|(end, positions)| format!("{}{positions}\n", program.policies[*end].name)).collect()
}

/// By variable: the place of the last text that has its name. One in a comment only keeps it longer.
fn last_named<'a>(names: &Names, texts: impl Iterator<Item = (usize, &'a str)>) -> Vec<usize> {
    let positions: HashMap<String, usize> =
        names.variables.iter().map(ToString::to_string).zip(0..).collect();
    let mut last = vec![0; names.variables.len()];
    for (place, text) in texts {
        let words = text.split(|letter: char| !letter.is_alphanumeric() && !matches!(letter, '_' | '#'));
        words.filter_map(|word| positions.get(word)).for_each(|variable| last[*variable] = place);
    }
    last
}

/// The places in the spine of the policies whose end a block passes once, and can tell by its name.
fn passed_once(program: &Program, modules: &[Module], spine: &[Option<usize>]) -> Vec<usize> {
    let (mut places, mut end) = (Vec::new(), 0);
    for (place, (Policy { name, functions, .. }, module)) in program.policies.iter().zip(spine).enumerate() {
        let start = end;
        end += functions.len();
        let is_in_loop = program.loops.iter().any(|it| it.functions.start < end && start < it.functions.end);
        let is_whole = module.is_some_and(|module| modules[module].entries.len() == 1);
        let is_told = program.policies.iter().filter(|other| other.name == *name).count() == 1;
        places.extend((is_whole && is_told && !is_in_loop && !name.contains(['\t', '\n'])).then_some(place));
    }
    places
}
