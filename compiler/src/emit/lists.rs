//! `incomelists.rs`: a function that defines each list that is used.

use super::names::Names;
use super::print::Page;
use super::syntax::parameter;
use super::writer::Writer;
use crate::ir::{ListId, Part, Program, Term};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

pub fn file(program: &Program, names: &Names) -> String {
    let mut page = Page::new("Income lists. Each adds up for a person or for a whole unit.");
    page.item(quote!(
        use super::*;
    ));
    // By name, so that the order does not follow their first use.
    let mut order: Vec<ListId> = program.used_lists().into_iter().collect();
    order.sort_by_key(|id| &names.lists[id.0]);
    for id in &order {
        let (mut writer, name) = (Writer::new(program, names, &mut page), &names.lists[id.0]);
        let terms: TokenStream = program[*id].terms.iter().map(|it| term(&mut writer, it)).collect();
        let (list, c) = (parameter(&terms, "list"), parameter(&terms, "c"));
        page.documented(
            &program[*id].comment,
            quote!(fn #name(#list: &mut Terms, #c: &Constants) { #terms }),
        );
    }
    let lines: String = order.iter().map(|id| format!("    {},\n", names.lists[id.0])).collect();
    page.preamble(&format!("lists! {{\n{lines}}}"));
    page.finish()
}

fn term(writer: &mut Writer, term: &Term) -> TokenStream {
    let part = match term.part {
        Part::Variable(variable) => writer.slot(variable),
        Part::Constant(it) if writer.program[it].goes_by_name => {
            writer.program[it].name.to_lowercase().to_token_stream()
        }
        Part::Constant(constant) => writer.constant(constant),
        Part::List(list) => writer.list_slot(list),
        Part::Selection(selection) => writer.borrowed(selection),
    };
    let (comment, factor) = (writer.page.comment(&term.comment), writer.uniform(&term.factor));
    let call = match term.factor.as_plain() {
        _ if matches!(term.part, Part::Selection(_)) => quote!(list.add_all(#factor, #part);),
        Some(1.0) => quote!(list.add(#part);),
        Some(-1.0) => quote!(list.subtract(#part);),
        _ => quote!(list.add_times(#factor, #part);),
    };
    match term.guard.as_ref().map(|guard| writer.truth(guard)) {
        Some(guard) => quote!(#comment if #guard { #call }),
        None => quote!(#comment #call),
    }
}
