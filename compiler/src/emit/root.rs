//! The `mod.rs` above the systems, which lists them for the runtime.

use super::names::Scope;
use super::print::Page;
use super::syntax::index;
use crate::diagnostics::Diagnostic;
use quote::{format_ident, quote};
use std::collections::BTreeMap;

/// The file, and each system's folder.
pub fn root<'a>(
    systems: impl Iterator<Item = &'a str>,
    diagnostics: &[Diagnostic],
    warnings: &[(String, String)],
    checksums: &[(String, String)],
    analyses: &[String],
) -> (String, Vec<String>) {
    let mut scope = Scope::for_modules();
    let folders: Vec<String> = systems.map(|system| scope.claim(system)).collect();
    let modules: Vec<_> = folders.iter().map(|folder| format_ident!("{folder}")).collect();
    let mut faults: BTreeMap<&str, Vec<String>> = BTreeMap::new();
    for fault in diagnostics.iter().filter(|diagnostic| diagnostic.is_error()) {
        faults.entry(fault.system()).or_default().push(fault.within_system());
    }
    let faulty = faults
        .into_iter()
        .map(|(system, faults)| (system, faults.join("\n")))
        .map(|(system, text)| quote!((#system, #text)));
    let warnings = warnings.iter().map(|(system, text)| quote!((#system, #text)));
    let checksums = checksums.iter().map(|(system, checksum)| quote!((#system, #checksum)));
    let entries = modules.iter().enumerate().map(|(position, module)| {
        let analysis =
            analyses.get(position).map(|_| index(position)).map(|it| quote!(.with(&ANALYSES[#it])));
        quote!(spinec_runtime::prelude::Entry::of::<#module::Spine>() #analysis)
    });
    // No title: a file that `include!` reads cannot have inner documentation.
    let mut page = Page::new("");
    page.item(quote!(#(mod #modules;)*));
    page.item(quote! {
        pub static MODEL: spinec_runtime::Model = spinec_runtime::Model {
            systems: &[#(#entries),*],
            faulty: &[#(#faulty),*],
            warnings: &[#(#warnings),*],
            checksums: &[#(#checksums),*],
        };
    });
    if !analyses.is_empty() {
        let (count, analyses) = (analyses.len(), analyses.join(",\n"));
        page.preamble(&format!(
            "static ANALYSES: [spinec_runtime::prelude::Analysis; {count}] = {{\nuse spinec_runtime::prelude::*;\n[{analyses}]\n}};"
        ));
    }
    (page.finish(), folders)
}
