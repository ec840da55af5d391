//! `constants.rs`: the constants and their values at start-up.

use super::names::Names;
use super::print::Page;
use super::writer::Writer;
use crate::ir::{Code, ConstId, Definition, Effect, Program};
use proc_macro2::TokenStream;
use quote::quote;

pub fn page() -> Page {
    Page::new(
        "Constants. Each can be replaced with `--set`; one that the spine defines again gets its values there.",
    )
}

pub fn file(program: &Program, names: &Names, page: &mut Page) {
    let mut body = TokenStream::new();
    for policy in program.definitions.chunk_by(|a, b| a.policy == b.policy) {
        let (mut writer, name) = (Writer::new(program, names, page), &policy[0].policy);
        body.extend((!body.is_empty()).then(|| writer.page.gap()));
        body.extend(policy.has(|effect| effect == Effect::MayWarn).then(|| quote!(at(#name, "DefConst");)));
        for definition in policy {
            body.extend(writer.page.comment(&program[definition.constant].comment));
            let assignment = writer.definition(definition, quote!(set));
            body.extend(match definition.guard.as_ref().map(|guard| writer.truth(guard)) {
                Some(guard) => quote!(if #guard { #assignment }),
                None => assignment,
            });
        }
    }
    let (c, settings) = if body.is_empty() { (quote!(_), quote!(_)) } else { (quote!(c), quote!(set)) };
    page.item(quote!(
        use super::*;
    ));
    page.item(quote!(pub fn define(#c: &mut Constants, #settings: &Settings) { #body }));
}

/// Those that are fields of `Constants`, in their order.
pub fn fields(program: &Program, names: &Names) -> Vec<ConstId> {
    let is_field = |it: &ConstId| !program[*it].goes_by_name && program[*it].stands_for.is_none();
    let mut fields: Vec<ConstId> = (0..program.constants.len()).map(ConstId).filter(is_field).collect();
    fields.sort_by_key(|it| &names.constants[it.0]);
    fields
}

impl Writer<'_> {
    pub fn definition(&mut self, definition: &Definition, settings: TokenStream) -> TokenStream {
        let constant = &self.program[definition.constant];
        self.sets_numerals_apart = !constant.is_fixed && !constant.is_reading;
        let (target, name, value) =
            (self.constant(definition.constant), &constant.name, self.uniform(&definition.value));
        self.sets_numerals_apart = false;
        match (constant.is_reading, constant.is_fixed) {
            (true, _) => quote!(#target = #value;),
            (false, true) => quote!(#target = #settings.fixed(#name, #value);),
            (false, false) => quote!(#target = #settings.or(#name, #value);),
        }
    }
}
