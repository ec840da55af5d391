//! Stage 5: printing a program as Rust.

// How things are written.
mod layout;
mod names;
mod print;
mod syntax;
mod writer;

// An arm for each operation of the program.
mod actions;
mod calculations;
mod formulas;
mod functions;
mod outputs;
mod queries;
mod start_up;

// The files.
mod bookkeeping;
mod constants;
mod lists;
mod policy;
mod root;
mod spine;
mod tables;
mod units;
mod variables;

pub use names::name_functions;
pub use print::{is_generated, is_system};
pub use root::root;
pub use tables::analysis;

use crate::ir::{Body, Program};
use names::Names;
use policy::{Calls, Module};
use print::Page;
use proc_macro2::Ident;
use quote::{format_ident, quote};
use writer::Writer;

const CONSTANTS: &str = "constants.rs";

#[derive(Clone)]
pub struct SourceFile {
    pub name: String,
    pub text: String,
}

#[derive(Clone)]
pub struct Source {
    pub files: Vec<SourceFile>,
    /// By policy of the spine: its file, if it has one.
    pub policies: Vec<Option<String>>,
}

pub fn system(program: &Program) -> Source {
    let names = Names::new(program);
    let (modules, spine) = policy::modules(program, &names);
    let mut constants = constants::page();
    constants::file(program, &names, &mut constants);
    let mut files = vec![
        ("mod".to_owned(), main_file(program, &names, &modules, &spine)),
        ("variables".to_owned(), variables::file(program, &names)),
        ("constants".to_owned(), constants.finish()),
        ("incomelists".to_owned(), lists::file(program, &names)),
        ("taxunits".to_owned(), units::file(program, &names)),
    ];
    let bookkeeping = bookkeeping::file(program, &names, &spine);
    let policies =
        spine.iter().map(|it| (!it.module.is_empty()).then(|| format!("{}.rs", it.module))).collect();
    files.extend(modules.into_iter().map(|module| (module.name, module.text)));
    files.push(("bookkeeping".to_owned(), bookkeeping));
    let files = files.into_iter().map(|(name, text)| SourceFile { name: name + ".rs", text }).collect();
    Source { files, policies }
}

/// The program's source, with a call of `crate::numeral(table, position)` for each number in the value of a
/// constant. Adds a table of those numbers for each file that defines constants.
pub fn with_numerals_apart(program: &Program, mut source: Source, tables: &mut Vec<String>) -> Source {
    let (names, stretches) = (Names::new(program), program.stretches());
    let defines =
        |at: &usize| program.policies[*at].functions.iter().any(|it| matches!(it.body, Body::Constants(_)));
    for file in &mut source.files {
        let policy = source.policies.iter().position(|own| own.as_ref() == Some(&file.name)).filter(defines);
        let mut page = match policy {
            Some(policy) => policy::page(&program.policies[policy]),
            None if file.name == CONSTANTS => constants::page(),
            None => continue,
        }
        .with_table(tables.len());
        match policy {
            Some(policy) => _ = policy::file(program, &names, &stretches[policy], &mut page),
            None => constants::file(program, &names, &mut page),
        }
        let numerals = page.numerals.iter().copied().map(syntax::numeral);
        tables.push(quote!(&[#(#numerals),*]).to_string());
        file.text = page.finish();
    }
    source
}

fn main_file(program: &Program, names: &Names, modules: &[Module], spine: &[Calls]) -> String {
    let mut page = Page::new(print::SYSTEM_TITLE);
    let mut declared: Vec<Ident> = modules.iter().map(|module| format_ident!("{}", module.name)).collect();
    declared.sort();
    let run = spine::function(&mut Writer::new(program, names, &mut page), spine);
    let units = (!program.units.is_empty()).then(|| {
        quote!(
            use taxunits::*;
        )
    });

    page.preamble(ALLOWED);
    page.item(quote!(
        mod bookkeeping;
        mod constants;
        mod incomelists;
        mod taxunits;
        mod variables;
    ));
    page.item(quote!(#(mod #declared;)*));
    page.item(quote! {
        use bookkeeping::Constants;
        use incomelists::{Totals, il};
        use spinec_runtime::prelude::*;
        #units
        use variables::{Values, var};
    });
    page.item(quote! {
        type Declarations = spinec_runtime::prelude::Declarations<Constants>;
    });
    page.item(quote!(
        pub struct Spine;
    ));
    let gap = page.gap();
    page.item(quote! {
        impl System for Spine {
            type Constants = Constants;
            #gap
            #run
            #gap
            const DECLARE: fn(&mut Declarations, &mut Constants) = bookkeeping::declare;
            const DEFINE: fn(&mut Constants, &Settings) = constants::define;
            const VARIABLES: &[Variable] = variables::VARIABLES;
            const ABOUT: About = bookkeeping::ABOUT;
        }
    });
    page.finish()
}

/// Lints that a faithful copy of a model's formulas can set off.
const ALLOWED: &str = "\
// Formulas and comments stay as the model has them, even where Rust would be written otherwise.
#![allow(
    non_snake_case,
    unused_imports,
    clippy::approx_constant,
    clippy::collapsible_if,
    clippy::doc_lazy_continuation,
    clippy::doc_overindented_list_items,
    clippy::eq_op,
    clippy::if_same_then_else,
    clippy::inconsistent_digit_grouping,
    clippy::neg_multiply,
    clippy::nonminimal_bool,
    clippy::overly_complex_bool_expr,
    clippy::redundant_closure
)]";
