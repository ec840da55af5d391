//! The `mod.rs` above the systems, which lists them for the runtime.

use super::Tables;
use super::names::Scope;
use super::print::Page;
use crate::diagnostics::Diagnostic;
use quote::{format_ident, quote};
use std::collections::BTreeMap;

/// The file, and each system's folder.
pub fn root<'a>(
    systems: impl Iterator<Item = &'a str>,
    diagnostics: &[Diagnostic],
    checksums: &[(String, String)],
    tables: &[(&str, &Tables)],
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
    let warnings = diagnostics.iter().filter(|diagnostic| !diagnostic.is_error()).map(|warning| {
        let (system, text) = (warning.system(), warning.within_system());
        quote!((#system, #text))
    });
    let checksums = checksums.iter().map(|(system, checksum)| quote!((#system, #checksum)));
    let uses = tables.iter().map(|(system, Tables { uses, .. })| quote!((#system, #uses)));
    let entries = modules.iter().enumerate().map(|(position, module)| {
        let expiry = tables.get(position).map(|(_, Tables { expiry, .. })| quote!(.expiring(#expiry)));
        quote!(spinec_runtime::prelude::Entry::of::<#module::Spine>() #expiry)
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
            uses: &[#(#uses),*],
        };
    });
    (page.finish(), folders)
}
