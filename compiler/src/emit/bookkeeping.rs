//! `bookkeeping.rs`: all that follows from a system's name, from its other files, or from the order
//! in which it first uses things. None of it is law.

use super::constants;
use super::names::Names;
use super::policy::Calls;
use super::print::Page;
use super::start_up::{chosen_by, rust_type};
use super::syntax::{numeral, parameter};
use super::writer::Writer;
use crate::ir::{Declared, Program};
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

pub fn file(program: &Program, names: &Names, policies: &[Calls]) -> String {
    let mut page =
        Page::new("Bookkeeping. It follows from the system's name and its other files, and needs no review.");
    page.item(quote!(
        use super::*;
    ));
    about(program, &mut page);
    fields(program, names, &mut page);
    let body = declarations(&mut Writer::new(program, names, &mut page), policies);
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
    let types = program.bound.iter().map(|bound| rust_type(bound.kind));
    let bound = &names.bound;
    page.item(
        quote!(#[allow(dead_code)] #[derive(Clone, Default)] pub struct Data { #(pub #bound: #types,)* }),
    );
}

fn declarations(writer: &mut Writer, policies: &[Calls]) -> TokenStream {
    let (program, by_name) = (writer.program, writer.program.derived_constants());
    let derived =
        (!by_name.is_empty()).then(|| quote!(c.derived = model.derived_constants(&[#(#by_name),*]);));
    let (mut body, mut dataset) = (derived.unwrap_or_default(), Some(quote!(variables::dataset(model);)));
    for declaration in &program.start_up {
        let statement =
            match (&declaration.what, chosen_by(&declaration.what).map(|it| &writer.names.bound[it])) {
                (_, Some(name)) => quote!(c.data.#name = variables::#name(model, c);),
                (Declared::Heading(policy), _) => writer.page.comment(policy).unwrap_or_default(),
                (Declared::Dataset(_), _) => dataset.take().unwrap_or_default(),
                (Declared::Output(policy, function), _) => {
                    let Calls { module, declarations, .. } = &policies[*policy];
                    let (module, call) = (format_ident!("{module}"), &declarations[function]);
                    let place = program.policies[*policy].functions[*function]
                        .body
                        .output()
                        .map(|it| writer.bound(it.id));
                    quote!(#place = #module::#call;)
                }
                (declared, None) => {
                    let (settled, call) = writer.declared(declared).unwrap_or_default();
                    let place = settled.map(|it| &writer.names.bound[it]).map(|name| quote!(c.data.#name =));
                    quote!(#place #call;)
                }
            };
        body.extend(match declaration.guard.as_ref().map(|guard| writer.truth(guard)) {
            Some(guard) => quote!(if #guard { #statement }),
            None => statement,
        });
    }
    body
}

/// What the record of a run says about the system.
fn about(program: &Program, page: &mut Page) {
    let about = &program.about;
    let [name, dataset, folder, caveat] =
        [&about.name, &about.dataset, &about.data_folder, &about.caveat].map(|text| Literal::string(text));
    let currency = about.currency();
    let [rate, output_factor] = [about.exchange_rate, about.output_factor].map(numeral);
    let (draws_random_numbers, unread) = (about.draws_random_numbers, &about.unread);
    let extensions = about.extensions.iter().map(|(name, on)| quote!((#name, #on)));
    let addons = about.addons.iter().map(|(name, system)| quote!((#name, #system)));
    let reforms = about.reforms.iter().map(|(name, checksum)| quote!((#name, #checksum)));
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
            reforms: &[#(#reforms),*],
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
