//! `variables.rs`: the variables, and how the model chooses among the input's columns.

use super::code::{Writer, parameter, word};
use super::names::Names;
use super::print::{Page, comment_lines};
use crate::ir::{BoundId, Declaration, Declared, Expr, FIXED_VARIABLES, Place, Program, Stmt, VarId};
use proc_macro2::Literal;
use quote::quote;
use spinec_runtime::prelude::Kind;
use std::collections::BTreeMap;

const OF_DATASET: [&str; 4] =
    ["read_expenditure_columns", "use_common_default", "convert_input", "pass_on_text"];

/// Those that follow from the dataset's settings. They stand together.
pub fn of_dataset(declaration: &Declaration) -> Option<&Stmt> {
    match &declaration.what {
        Declared::Statement(statement @ Stmt::Do(Expr::Chain(_, links))) => {
            OF_DATASET.contains(&links[0].method).then_some(statement)
        }
        _ => None,
    }
}

/// What the model says of patterns, prefixes and files. Each becomes a function, which is called in its turn.
pub fn choices(program: &Program) -> BTreeMap<BoundId, &Expr> {
    let mut all: BTreeMap<BoundId, Vec<&Expr>> = BTreeMap::new();
    for declaration in &program.start_up {
        if let Declared::Statement(Stmt::Assign(Place::Bound(bound), value)) = &declaration.what
            && !["bool", "Var"].contains(&program[*bound].rust_type)
        {
            all.entry(*bound).or_default().push(value);
        }
    }
    all.into_iter()
        .filter(|(_, values)| values.len() == 1)
        .map(|(bound, values)| (bound, values[0]))
        .collect()
}

pub fn file(program: &Program, names: &Names) -> String {
    let mut page = Page::new("Variables, and those that are chosen among the input's columns.");
    page.item(quote!(
        use super::*;
    ));
    page.preamble(&table(program, names));
    let settings: Vec<Stmt> = program.start_up.iter().filter_map(of_dataset).cloned().collect();
    let settings = Writer::new(program, names, &mut page).statements(&settings);
    if !settings.is_empty() {
        page.item(quote!(pub fn dataset(model: &mut Declarations) { #settings }));
    }
    let mut choices: Vec<_> = choices(program).into_iter().collect();
    choices.sort_by_key(|(bound, _)| &names.bound[bound.0]);
    for (bound, value) in choices {
        let (name, rust_type) = (&names.bound[bound.0], word(program[bound].rust_type));
        let value = Writer::new(program, names, &mut page).body(value);
        let [model, c] = ["model", "c"].map(|word| parameter(&value, word));
        let item = quote!(pub fn #name(#model: &mut Declarations, #c: &Constants) -> #rust_type { #value });
        page.documented(&program[bound].comment, item);
    }
    page.finish()
}

/// In the order of a block's columns.
pub fn slots(program: &Program, names: &Names) -> impl Iterator<Item = VarId> {
    let mut variables: Vec<_> = (0..program.variables.len()).map(VarId).collect();
    variables[FIXED_VARIABLES..].sort_by_key(|variable| &names.variables[variable.0]);
    variables.into_iter().filter(|variable| program[*variable].stands_for.is_none())
}

/// The formatter cannot lay out the inside of a macro, so this is put together line by line.
fn table(program: &Program, names: &Names) -> String {
    let mut text = "variables! {\n".to_owned();
    for (variable, field) in slots(program, names).map(|id| (&program[id], &names.variables[id.0])) {
        let spelling = if *field == variable.name {
            String::new()
        } else {
            format!(" as {}", Literal::string(&variable.name))
        };
        let kind = match variable.kind {
            Kind::Input => "Input",
            Kind::Expenditure => "Expenditure",
            Kind::Simulated => "Simulated",
        };
        text += &comment_lines("//", "    ", &variable.comment);
        text +=
            &format!("    {field}{spelling}: {kind}{},\n", if variable.monetary { " monetary" } else { "" });
    }
    text + "}"
}
