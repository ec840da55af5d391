//! `variables.rs`: the variables, and what is settled from the input's header.

use super::code::{Writer, parameter, word};
use super::names::Names;
use super::policy::Module;
use super::print::{Page, comment_lines};
use crate::ir::{Declaration, Declared, Expr, Place, Program};
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};
use spinec_runtime::prelude::Kind;
use std::collections::BTreeSet;

pub fn file(program: &Program, names: &Names, modules: &[Module], spine: &[Option<usize>]) -> String {
    let mut page = Page::new("Variables, and all that depends on which columns the input has.");
    let mut writer = Writer::new(program, names, &mut page);
    let body: TokenStream =
        program.start_up.iter().map(|it| declaration(&mut writer, it, modules, spine)).collect();
    let by_name = program.constants.iter().filter(|constant| constant.goes_by_name);
    let by_name: BTreeSet<String> = by_name.map(|constant| constant.name.to_lowercase()).collect();
    let made = (!by_name.is_empty()).then(|| quote!(c.made = model.made_constants(&[#(#by_name),*]);));
    let body = quote!(#made #body);
    let c = parameter(&body, "c");
    let fields: Vec<TokenStream> = program
        .bound
        .iter()
        .zip(&names.bound)
        .map(|(bound, name)| {
            let (comment, rust_type) = (page.field_comment(&bound.comment), word(bound.rust_type));
            quote!(#comment pub #name: #rust_type,)
        })
        .collect();

    page.item(quote!(
        use super::*;
    ));
    page.preamble(&table(program, names));
    page.item(quote!(#[allow(dead_code)] #[derive(Clone, Default)] pub struct Data { #(#fields)* }));
    page.documented(
        "Variables are mentioned in the order in which the spine comes to know them. Wildcards and \
         patterns choose among those known so far.",
        quote!(pub fn declare(model: &mut Declarations, #c: &mut Constants) { #body }),
    );
    page.finish()
}

/// The formatter cannot lay out the inside of a macro, so this is put together line by line.
fn table(program: &Program, names: &Names) -> String {
    let mut text = "variables! {\n".to_owned();
    let variables = program.variables.iter().zip(&names.variables);
    for (variable, field) in variables.filter(|(variable, _)| variable.stands_for.is_none()) {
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

fn declaration(
    writer: &mut Writer,
    declaration: &Declaration,
    modules: &[Module],
    spine: &[Option<usize>],
) -> TokenStream {
    let statement = match &declaration.what {
        Declared::Mention(variables) => {
            let variables = writer.expr(&Expr::slots(variables));
            quote!(model.mention(#variables);)
        }
        Declared::Statement(statement) => writer.statements(std::slice::from_ref(statement)),
        Declared::Output(bound, policy, function) => {
            let module = spine[*policy].map(|module| &modules[module]);
            let call =
                module.map(|module| (format_ident!("{}", module.name), &module.declarations[*function]));
            let place = writer.place_of(&Place::Bound(*bound));
            call.map(|(module, call)| quote!(#place = #module::#call;)).unwrap_or_default()
        }
    };
    match declaration.guard.as_ref().map(|guard| writer.expr(guard)) {
        Some(guard) => quote!(if #guard { #statement }),
        None => statement,
    }
}
