//! `about.rs`: what a run says about the system, and nothing that is law.

use super::code::Writer;
use super::names::Names;
use super::print::Page;
use crate::ir::{Expr, Program};
use proc_macro2::Literal;
use quote::quote;

pub fn file(program: &Program, names: &Names) -> String {
    let mut page = Page::new("What the record of a run says about the system.");
    let about = &program.about;
    let [name, dataset, folder, caveat] =
        [&about.name, &about.dataset, &about.data_folder, &about.caveat].map(|text| Literal::string(text));
    let currency = if about.output_in_euro { "euro" } else { "national" };
    let rate = Writer::new(program, names, &mut page).expr(&Expr::Number(about.exchange_rate));
    let extensions = about.extensions.iter().map(|(name, on)| quote!((#name, #on)));
    let addons = about.addons.iter().map(|(name, system)| quote!((#name, #system)));
    let (holds_population, reads_its_output) = (about.holds_population, about.reads_its_output);
    page.item(quote!(
        use super::*;
    ));
    page.item(quote! {
        pub const ABOUT: About = About {
            name: #name,
            dataset: #dataset,
            data_folder: #folder,
            currency: #currency,
            exchange_rate: #rate,
            extensions: &[#(#extensions),*],
            holds_population: #holds_population,
            reads_its_output: #reads_its_output,
            addons: &[#(#addons),*],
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
    page.finish()
}
