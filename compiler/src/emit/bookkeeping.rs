//! `bookkeeping.rs`: all that follows from a system's name, from its other files, or from the order
//! in which it first uses things. None of it is law.

use super::code::{Writer, parameter, word};
use super::names::Names;
use super::policy::Module;
use super::print::Page;
use super::{constants, variables};
use crate::ir::{Declared, Expr, Place, Program, Stmt};
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};
use std::collections::BTreeSet;

pub fn file(program: &Program, names: &Names, modules: &[Module], spine: &[Option<usize>]) -> String {
    let mut page =
        Page::new("Bookkeeping. It follows from the system's name and its other files, and needs no review.");
    page.item(quote!(
        use super::*;
    ));
    about(program, names, &mut page);
    fields(program, names, &mut page);
    let body = declarations(&mut Writer::new(program, names, &mut page), modules, spine);
    let c = parameter(&body, "c");
    page.documented(
        "Variables are mentioned in the order in which the spine comes to know them. Wildcards and \
         patterns choose among those known so far.",
        quote!(pub fn declare(model: &mut Declarations, #c: &mut Constants) { #body }),
    );
    page.finish()
}

fn fields(program: &Program, names: &Names, page: &mut Page) {
    // The formatter cannot lay out the inside of a macro.
    let constants = constants::fields(program, names);
    let lines: String = constants.iter().map(|it| format!("    {},\n", names.constants[it.0])).collect();
    page.preamble(&format!("constants! {{\n{lines}}}"));
    let types = program.bound.iter().map(|bound| word(bound.rust_type));
    let bound = &names.bound;
    page.item(
        quote!(#[allow(dead_code)] #[derive(Clone, Default)] pub struct Data { #(pub #bound: #types,)* }),
    );
}

fn declarations(writer: &mut Writer, modules: &[Module], spine: &[Option<usize>]) -> TokenStream {
    let (program, choices) = (writer.program, variables::choices(writer.program));
    let by_name = program.constants.iter().filter(|constant| constant.goes_by_name);
    let by_name: BTreeSet<String> = by_name.map(|constant| constant.name.to_lowercase()).collect();
    let made = (!by_name.is_empty()).then(|| quote!(c.made = model.made_constants(&[#(#by_name),*]);));
    let (mut body, mut dataset) = (made.unwrap_or_default(), Some(quote!(variables::dataset(model);)));
    for declaration in &program.start_up {
        let statement = match &declaration.what {
            _ if variables::of_dataset(declaration).is_some() => dataset.take().unwrap_or_default(),
            Declared::Mention(variables) => {
                let variables = writer.expr(&Expr::slots(variables));
                quote!(model.mention(#variables);)
            }
            Declared::Statement(Stmt::Assign(Place::Bound(bound), _)) if choices.contains_key(bound) => {
                let name = &writer.names.bound[bound.0];
                quote!(c.data.#name = variables::#name(model, c);)
            }
            Declared::Statement(statement) => writer.statements(std::slice::from_ref(statement)),
            Declared::Output(bound, policy, function) => {
                let module = spine[*policy].map(|module| &modules[module]);
                let call = module.map(|it| (format_ident!("{}", it.name), &it.declarations[*function]));
                let place = writer.place_of(&Place::Bound(*bound));
                call.map(|(module, call)| quote!(#place = #module::#call;)).unwrap_or_default()
            }
        };
        body.extend(match declaration.guard.as_ref().map(|guard| writer.expr(guard)) {
            Some(guard) => quote!(if #guard { #statement }),
            None => statement,
        });
    }
    body
}

/// What the record of a run says about the system.
fn about(program: &Program, names: &Names, page: &mut Page) {
    let about = &program.about;
    let [name, dataset, folder, caveat] =
        [&about.name, &about.dataset, &about.data_folder, &about.caveat].map(|text| Literal::string(text));
    let currency = if about.output_in_euro { "euro" } else { "national" };
    let [rate, output_factor] = [about.exchange_rate, about.output_factor]
        .map(|number| Writer::new(program, names, page).expr(&Expr::Number(number)));
    let (draws_random_numbers, unread) = (about.draws_random_numbers, &about.unread);
    let extensions = about.extensions.iter().map(|(name, on)| quote!((#name, #on)));
    let addons = about.addons.iter().map(|(name, system)| quote!((#name, #system)));
    let (holds_population, reads_its_output) = (about.holds_population, about.reads_its_output);
    page.item(quote! {
        pub const ABOUT: About = About {
            name: #name,
            dataset: #dataset,
            data_folder: #folder,
            currency: #currency,
            exchange_rate: #rate,
            output_factor: #output_factor,
            extensions: &[#(#extensions),*],
            holds_population: #holds_population,
            draws_random_numbers: #draws_random_numbers,
            reads_its_output: #reads_its_output,
            addons: &[#(#addons),*],
            unread: &[#(#unread),*],
            caveat: #caveat,
            labels: LABELS,
        };
    });
    // One line for each, however long.
    let line = |(name, label): (&String, &String)| {
        format!("    ({}, {}),\n", Literal::string(name), Literal::string(label))
    };
    page.preamble(&format!(
        "const LABELS: &[(&str, &str)] = &[\n{}];",
        about.labels.iter().map(line).collect::<String>()
    ));
}
