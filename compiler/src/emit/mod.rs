//! Stage 5: printing a program as Rust.

mod bookkeeping;
mod code;
mod constants;
mod expiry;
mod layout;
mod lists;
mod names;
mod numerals;
mod policy;
mod print;
mod root;
mod spine;
mod units;
mod uses;
mod variables;

pub use numerals::numerals_apart;
pub use print::{is_generated, is_system};
pub use root::root;

use crate::ir::Program;
use code::Writer;
use names::Names;
use policy::Module;
use print::Page;
use proc_macro2::Ident;
use quote::{format_ident, quote};

#[derive(Clone)]
pub struct SourceFile {
    pub name: String,
    pub text: String,
}

/// What a simulator has and code for review lacks, in the form that the runtime reads.
#[derive(Clone)]
pub struct Tables {
    /// The constants that each function uses.
    uses: String,
    /// The variables that each policy is the last to name.
    expiry: String,
}

#[derive(Clone)]
pub struct Source {
    pub files: Vec<SourceFile>,
    pub tables: Tables,
    /// By policy of the spine: its file, if it has one.
    pub policies: Vec<Option<String>>,
}

pub fn system(program: &Program) -> Source {
    let names = Names::new(program);
    let (modules, spine) = policy::modules(program, &names);
    let uses = uses::table(program, &names, &modules);
    let mut files = vec![
        ("mod".to_owned(), main_file(program, &names, &modules, &spine)),
        ("variables".to_owned(), variables::file(program, &names)),
        ("constants".to_owned(), constants::file(program, &names)),
        ("taxunits".to_owned(), units::file(program, &names)),
    ];
    let bookkeeping = bookkeeping::file(program, &names, &modules, &spine);
    files.insert(3, ("incomelists".to_owned(), lists::file(program, &names)));
    let shared = files.iter().filter(|(name, _)| name != "variables").map(|(_, text)| &**text);
    let expiry = expiry::table(program, &names, &modules, &spine, &shared.collect::<Vec<_>>());
    let policies = spine.iter().map(|module| Some(format!("{}.rs", modules[(*module)?].name))).collect();
    files.extend(modules.into_iter().map(|module| (module.name, module.text)));
    files.push(("bookkeeping".to_owned(), bookkeeping));
    let files = files.into_iter().map(|(name, text)| SourceFile { name: name + ".rs", text }).collect();
    Source { files, tables: Tables { uses, expiry }, policies }
}

/// `spine` gives each policy's module, if it has one.
fn main_file(program: &Program, names: &Names, modules: &[Module], spine: &[Option<usize>]) -> String {
    let mut page = Page::new(print::SYSTEM_TITLE);
    let mut declared: Vec<Ident> = modules.iter().map(|module| format_ident!("{}", module.name)).collect();
    declared.sort();
    let run = spine::function(&mut Writer::new(program, names, &mut page), modules, spine);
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
