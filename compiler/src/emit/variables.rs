//! `variables.rs`: the variables, and how the model chooses among the input's columns.

use super::names::Names;
use super::print::{Page, comment_lines};
use super::start_up::{chosen_by, rust_type};
use super::syntax::parameter;
use super::writer::Writer;
use crate::ir::{Declared, Program};
use proc_macro2::Literal;
use quote::quote;

pub fn file(program: &Program, names: &Names) -> String {
    let mut page = Page::new("Variables, and those that are chosen among the input's columns.");
    page.item(quote!(
        use super::*;
    ));
    page.preamble(&table(program, names));
    let (declared, mut writer) =
        (program.start_up.iter().map(|it| &it.what), Writer::new(program, names, &mut page));
    let settings = declared.clone().filter(|it| matches!(it, Declared::Dataset(_)));
    let settings: Vec<_> = settings.filter_map(|it| Some(writer.declared(it)?.1)).collect();
    let mut choices: Vec<_> =
        declared.filter_map(|it| Some((chosen_by(it)?, writer.declared(it)?.1))).collect();
    if !settings.is_empty() {
        page.item(quote!(pub fn dataset(model: &mut Declarations) { #(#settings;)* }));
    }
    choices.sort_by_key(|(position, _)| &names.bound[*position]);
    for (position, value) in choices {
        let (name, bound) = (&names.bound[position], &program.bound[position]);
        let (rust_type, c) = (rust_type(bound.kind), parameter(&value, "c"));
        let item = quote!(pub fn #name(model: &mut Declarations, #c: &Constants) -> #rust_type { #value });
        page.documented(&bound.comment, item);
    }
    page.finish()
}

/// The formatter cannot lay out the inside of a macro, so this is put together line by line.
fn table(program: &Program, names: &Names) -> String {
    let mut text = "variables! {\n".to_owned();
    for (variable, field) in program.slots().into_iter().map(|id| (&program[id], &names.variables[id.0])) {
        let spelling = if *field == variable.name {
            String::new()
        } else {
            format!(" as {}", Literal::string(&variable.name))
        };
        let kind = variable.kind;
        text += &comment_lines("//", "    ", &variable.comment);
        text += &format!(
            "    {field}{spelling}: {kind:?}{},\n",
            if variable.monetary { " monetary" } else { "" }
        );
    }
    text + "}"
}
