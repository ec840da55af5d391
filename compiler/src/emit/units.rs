//! `taxunits.rs`: the definition of each unit that is used.

use super::code::{Writer, word};
use super::names::Names;
use super::print::Page;
use crate::ir::{Expr, Grouping, Link, Program, Rule, Subject, Unit};
use proc_macro2::Ident;
use quote::quote;
use spinec_runtime::prelude::Role;

pub fn file(program: &Program, names: &Names) -> String {
    let mut page = Page::new("Assessment units. Only the roles that something asks for are settled.");
    page.item(quote!(
        use super::*;
    ));
    page.item(quote!(
        #[allow(dead_code)]
        type Definition = TaxUnit<Constants>;
    ));
    let mut units: Vec<(&Unit, &Ident)> =
        program.units.iter().zip(names.units.iter().map(|(name, _)| name)).collect();
    units.sort_by_key(|(_, name)| *name);
    for (unit, name) in units {
        let title = &unit.name;
        let start = match &unit.grouping {
            Grouping::Individual => quote!(individual(#title)),
            Grouping::Household => quote!(household(#title)),
            Grouping::Subgroup(members) => {
                let members = members.iter().map(|member| word(role(*member)));
                quote!(subgroup(#title, &[#(#members),*]))
            }
        };
        let links = Writer::new(program, names, &mut page).links(&links(unit));
        page.documented(&unit.comment, quote!(pub static #name: Definition = Definition::#start #links;));
    }
    page.finish()
}

fn role(role: Role) -> &'static str {
    match role {
        Role::Partner => "Role::Partner",
        Role::OwnChild => "Role::OwnChild",
        Role::DepChild => "Role::DepChild",
        Role::OwnDepChild => "Role::OwnDepChild",
        Role::DepParent => "Role::DepParent",
        Role::LooseDepChild => "Role::LooseDepChild",
        Role::DepRelative => "Role::DepRelative",
        Role::LoneParent => "Role::LoneParent",
        Role::Head | Role::WithDependant => "Role::Head",
    }
}

fn links(unit: &Unit) -> Vec<Link> {
    let link = |method, mut arguments: Vec<Expr>, rule: &Rule| {
        arguments.push(Expr::Stored(Some(Subject::Person), rule.code.clone().into()));
        Link::new(method, arguments).below(&rule.comment)
    };
    let mut links = Vec::new();
    links.extend(unit.head_income.iter().map(|rule| link("head_by", Vec::new(), rule)));
    links.extend(unit.head_condition.iter().map(|rule| link("head_if", Vec::new(), rule)));
    links.extend(unit.conditions.iter().map(|(of, rule)| link("role", vec![Expr::Word(role(*of))], rule)));
    if !unit.provisional.is_empty() {
        let roles = unit.provisional.iter().map(|of| Expr::Word(role(*of))).collect();
        links.push(Link::new("before_head", [Expr::Array(roles).borrowed()]));
    }
    links.extend(unit.options.iter().cloned());
    links.extend(match &unit.is_static {
        Expr::Truth(true) => None,
        Expr::Truth(false) => Some(Link::new("formed_at_each_use", [])),
        test => Some(Link::new("formed_at_each_use_unless", [Expr::Stored(None, test.clone().into())])),
    });
    links
}
