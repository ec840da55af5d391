//! A file for each policy, with a Rust function for each of its functions.

use super::names::{Names, Scope};
use super::print::Page;
use super::syntax::variant;
use super::writer::Writer;
use crate::ir::{Function, Policy, Program, Stretch};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;
use std::collections::HashMap;

const IN_ORDER: &str = "// Its functions run from top to bottom.";

pub struct Module {
    pub name: String,
    pub text: String,
}

/// How the rest of the code calls a policy.
#[derive(Default)]
pub struct Calls {
    pub module: String,
    /// By the position of a stretch's first function.
    pub entries: HashMap<usize, Ident>,
    /// By the position of an output: the call that declares its columns.
    pub declarations: HashMap<usize, TokenStream>,
}

/// The modules, and the calls of each policy. One that runs again is the same module, and one that
/// only defines things has none.
pub fn modules(program: &Program, names: &Names) -> (Vec<Module>, Vec<Calls>) {
    let (mut modules, mut scope) = (Vec::<Module>::new(), Scope::for_modules());
    let calls = |(policy, stretches): (usize, Vec<Stretch>)| {
        if stretches.is_empty() {
            return Calls::default();
        }
        let mut page = page(&program.policies[policy]);
        let (calls, text) = (file(program, names, &stretches, &mut page), page.finish());
        let position = modules.iter().position(|module| module.text == text).unwrap_or_else(|| {
            modules.push(Module { name: scope.claim(&program.policies[policy].name), text });
            modules.len() - 1
        });
        Calls { module: modules[position].name.clone(), ..calls }
    };
    let spine = program.stretches().into_iter().enumerate().map(calls).collect();
    (modules, spine)
}

pub fn page(policy: &Policy) -> Page {
    let separator = if policy.comment.is_empty() { "" } else { ": " };
    Page::new(&format!("{}{separator}{}", policy.name, policy.comment))
}

/// Writes the policy that these stretches make up. Its module has no name yet.
pub fn file(program: &Program, names: &Names, stretches: &[Stretch], page: &mut Page) -> Calls {
    let policy = &program.policies[stretches[0].policy];
    page.item(quote!(
        use super::*;
    ));
    page.preamble(&format!("{IN_ORDER}\npolicy! {{ {}", Literal::string(&policy.name)));
    let (mut items, mut entries) = (Vec::new(), HashMap::new());
    let mut new_item = |name: &str| {
        items.push(names.taken.unused(name, &items));
        items[items.len() - 1].clone()
    };
    for Stretch { functions, needs_population, .. } in stretches {
        let entry = match entries.is_empty() {
            true => quote::format_ident!("run"),
            false => new_item(&format!("run from {}", policy.functions[functions.start].name)),
        };
        if stretches.len() > 1 || *needs_population {
            page.preamble(&format!(
                "stretch {entry} on {};",
                if *needs_population { "Population" } else { "People" }
            ));
        }
        entries.insert(functions.start, entry);
        policy.functions[functions.clone()]
            .iter()
            .for_each(|it| step(&mut Writer::new(program, names, page), it));
    }
    page.preamble("}");
    let declaration = |(position, function): (usize, &Function)| {
        let output = function.body.output()?;
        let name = new_item(&format!("columns of {}", output.role));
        let (item, call) = Writer::new(program, names, page).columns_of(&name, output);
        page.item(item);
        Some((position, call))
    };
    let declarations = policy.functions.iter().enumerate().filter_map(declaration).collect();
    Calls { module: String::new(), entries, declarations }
}

fn step(writer: &mut Writer, function: &Function) {
    if function.body.is_step() {
        let (kind, item) = (variant(function.kind), writer.function(function));
        return writer.page.documented(&function.comment, quote!(#[step(#kind)] #item));
    }
    let statement = writer.body(&function.body);
    if !statement.is_empty() {
        let comment = writer.page.comment(&function.comment);
        writer.page.statements(quote!(#comment #statement));
    }
}
