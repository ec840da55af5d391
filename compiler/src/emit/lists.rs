//! `incomelists.rs`: a function that defines each list that is used.

use super::code::{Writer, parameter};
use super::names::Names;
use super::print::Page;
use crate::ir::{Expr, ListId, Part, Program, Stmt, Term};
use proc_macro2::TokenStream;
use quote::quote;

/// After all other files, which tell the lists that are used.
pub fn file(program: &Program, names: &Names) -> String {
    let mut page = Page::new("Income lists. Each adds up for a person or for a whole unit.");
    page.item(quote!(
        use super::*;
    ));
    for (index, list) in program.lists.iter().enumerate().rev() {
        for term in &list.terms {
            if let Part::List(inner) = term.part
                && names.used_lists.borrow().contains(&ListId(index))
            {
                names.used_list(inner);
            }
        }
    }
    // By name, so that the order does not follow their first use.
    let mut order: Vec<ListId> = names.used_lists.borrow().iter().copied().collect();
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
        Part::Variable(variable) => Expr::Slot(variable),
        Part::Constant(it) if writer.program[it].goes_by_name => {
            Expr::Text(writer.program[it].name.to_lowercase())
        }
        Part::Constant(constant) => Expr::Constant(constant),
        Part::List(list) => Expr::ListSlot(list),
        Part::Selection(selection) => Expr::Bound(selection).borrowed(),
    };
    let list = Expr::Word("list");
    let call = match term.factor {
        _ if matches!(term.part, Part::Selection(_)) => list.then("add_all", [term.factor.clone(), part]),
        Expr::Number(1.0) => list.then("add", [part]),
        Expr::Number(-1.0) => list.then("subtract", [part]),
        _ => list.then("add_times", [term.factor.clone(), part]),
    };
    let step = Stmt::guarded(term.guard.clone(), vec![Stmt::Do(call)]);
    writer.statements(&Stmt::comment(&term.comment).into_iter().chain(step).collect::<Vec<_>>())
}
