//! `constants.rs`: the constants and their values at start-up.

use super::code::{Writer, mentions};
use super::names::Names;
use super::print::Page;
use crate::ir::{ConstId, Definition, Expr, Place, Program, Stmt};
use proc_macro2::TokenStream;
use quote::quote;

pub fn file(program: &Program, names: &Names) -> String {
    let mut page = Page::new(
        "Constants. Each can be replaced with `--set`; one that the spine defines again gets its values there.",
    );
    let mut body = TokenStream::new();
    let mut definitions: Vec<&Definition> = program.definitions.iter().collect();
    // Indices depend on nothing, and by name their order does not follow their first use.
    definitions.sort_by_key(|it| {
        it.policy.is_empty().then(|| &program[it.constant].name).map_or((1, None), |name| (0, Some(name)))
    });
    for policy in definitions.chunk_by(|a, b| a.policy == b.policy) {
        body.extend((!body.is_empty()).then(|| page.gap()));
        let mut writer = Writer::new(program, names, &mut page);
        let (mut section, name) = (TokenStream::new(), &policy[0].policy);
        for definition in policy {
            section.extend(writer.page.comment(&program[definition.constant].comment));
            let assignment = assignment(&mut writer, definition, "set");
            section.extend(match definition.guard.as_ref().map(|guard| writer.expr(guard)) {
                Some(guard) => quote!(if #guard { #assignment }),
                None => assignment,
            });
        }
        let place = mentions(&section, "constant").then(|| quote!(at(#name, "DefConst");));
        body.extend(quote!(#place #section));
    }
    let (c, settings) = if body.is_empty() { (quote!(_), quote!(_)) } else { (quote!(c), quote!(set)) };
    page.item(quote!(
        use super::*;
    ));
    page.item(quote!(pub fn define(#c: &mut Constants, #settings: &Settings) { #body }));
    page.finish()
}

/// Those that are fields of `Constants`, in their order.
pub fn fields(program: &Program, names: &Names) -> Vec<ConstId> {
    let is_field = |it: &ConstId| !program[*it].goes_by_name && program[*it].stands_for.is_none();
    let mut fields: Vec<ConstId> = (0..program.constants.len()).map(ConstId).filter(is_field).collect();
    fields.sort_by_key(|it| &names.constants[it.0]);
    fields
}

pub fn assignment(writer: &mut Writer, definition: &Definition, settings: &'static str) -> TokenStream {
    let constant = &writer.program[definition.constant];
    let method = if constant.is_fixed { "fixed" } else { "or" };
    let value = match constant.is_reading {
        true => definition.value.clone(),
        false => Expr::Word(settings).then(method, [Expr::text(&constant.name), definition.value.clone()]),
    };
    writer.statements(&[Stmt::set(Place::Constant(definition.constant), value)])
}
