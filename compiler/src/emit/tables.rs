//! What a simulator is told of its code, and code for review lacks: it would change with every other line.

use super::names::Names;
use super::{Source, constants};
use crate::ir::{Function, Policy, Program};
use proc_macro2::Literal;
use std::collections::BTreeMap;

fn slice(items: impl IntoIterator<Item = impl ToString>) -> String {
    format!("&[{}]", items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(", "))
}

/// The value of the runtime's `Analysis`.
pub fn analysis(program: &Program, source: &Source) -> String {
    let names = &Names::new(program);
    let positions: BTreeMap<_, usize> = constants::fields(program, names).into_iter().zip(0..).collect();
    let of_step = |function: &Function| {
        program.repeatable(function).map_or("None".to_owned(), |uses| {
            let constants = slice(uses.constants.iter().filter_map(|constant| positions.get(constant)));
            format!("Some(Use {{ constants: {constants}, has_derived: {} }})", uses.has_derived(program))
        })
    };
    let of_module = |(module, policy): (&str, &Policy)| {
        let steps = policy.functions.iter().filter(|function| function.body.is_step());
        format!("\n(\"{module}\", {})", slice(steps.map(of_step)))
    };
    let files = source.policies.iter().map(|file| file.as_deref()?.strip_suffix(".rs"));
    let modules: BTreeMap<&str, &Policy> =
        files.zip(&program.policies).filter_map(|(module, it)| Some((module?, it))).collect();
    let slots: BTreeMap<_, usize> = program.slots().into_iter().zip(0..).collect();
    let expiry = program.expiry().into_iter().map(|(policy, variables)| {
        let variables = slice(variables.iter().map(|variable| slots[variable]));
        format!("\n({}, {variables})", Literal::string(&program.policies[policy].name))
    });
    format!("Analysis {{ uses: {}, expiry: {} }}", slice(modules.into_iter().map(of_module)), slice(expiry))
}
