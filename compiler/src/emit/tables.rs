//! What a simulator is told of its code, and code for review lacks: it would change with every other line.

use super::constants;
use super::names::Names;
use super::policy::Module;
use crate::ir::{Function, Program};
use proc_macro2::Literal;
use std::collections::BTreeMap;

fn slice(items: impl IntoIterator<Item = impl ToString>) -> String {
    format!("&[{}]", items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(", "))
}

/// The value of the runtime's `Analysis`.
pub fn analysis(program: &Program, names: &Names, modules: &[Module]) -> String {
    let positions: BTreeMap<_, usize> = constants::fields(program, names).into_iter().zip(0..).collect();
    let of_step = |function: &Function| {
        program.repeatable(function).map_or("None".to_owned(), |uses| {
            let constants = slice(uses.constants.iter().filter_map(|constant| positions.get(constant)));
            format!("Some(Use {{ constants: {constants}, has_derived: {} }})", uses.has_derived(program))
        })
    };
    let of_module = |module: &Module| {
        let steps =
            program.policies[module.policy].functions.iter().filter(|function| function.body.is_step());
        format!("\n(\"{}\", {})", module.name, slice(steps.map(of_step)))
    };
    let mut modules: Vec<&Module> = modules.iter().collect();
    modules.sort_by_key(|module| &module.name);
    let slots: BTreeMap<_, usize> = program.slots().into_iter().zip(0..).collect();
    let expiry = program.expiry().into_iter().map(|(policy, variables)| {
        let variables = slice(variables.iter().map(|variable| slots[variable]));
        format!("\n({}, {variables})", Literal::string(&program.policies[policy].name))
    });
    format!("Analysis {{ uses: {}, expiry: {} }}", slice(modules.into_iter().map(of_module)), slice(expiry))
}
