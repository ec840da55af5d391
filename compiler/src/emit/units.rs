//! `taxunits.rs`: the definition of each unit that is used.

use super::names::Names;
use super::print::Page;
use super::syntax::variant;
use super::writer::{Writer, person_in, stored};
use crate::ir::{Grouping, Partners, Program, Role, Rule, Truth, Unit};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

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
                let members = members.iter().copied().map(role);
                quote!(subgroup(#title, &[#(#members),*]))
            }
        };
        let writer = &mut Writer::new(program, names, &mut page);
        let (rules, options) = (rules(writer, unit), options(writer, unit));
        page.documented(
            &unit.comment,
            quote!(pub static #name: Definition = Definition::#start #rules #options;),
        );
    }
    page.finish()
}

fn role(role: Role) -> TokenStream {
    let role = variant(role);
    quote!(Role::#role)
}

fn rules(writer: &mut Writer, unit: &Unit) -> TokenStream {
    let mut links = TokenStream::new();
    if let Some(Rule { formula, comment, .. }) = &unit.head_income {
        let (comment, income) =
            (writer.page.link_comment(comment), stored(Some(person_in(formula)), writer.num(formula)));
        links.extend(quote!(#comment.head_by(#income)));
    }
    let conditions = unit.conditions.iter().map(|(of, rule)| (Some(role(*of)), rule));
    for (of, Rule { formula, comment, .. }) in
        unit.head_condition.iter().map(|rule| (None, rule)).chain(conditions)
    {
        let (comment, test) =
            (writer.page.link_comment(comment), stored(Some(person_in(formula)), writer.mask(formula)));
        links.extend(of.map_or(quote!(#comment.head_if(#test)), |of| quote!(#comment.role(#of, #test))));
    }
    links
}

fn options(writer: &mut Writer, unit: &Unit) -> TokenStream {
    let [provisional, never_children] =
        [&unit.provisional, &unit.never_children].map(|it| it.iter().copied().map(role));
    let before_head = (!unit.provisional.is_empty()).then(|| quote!(.before_head(&[#(#provisional),*])));
    let head_required = unit.head_required.as_ref().map(|place| quote!(.stop_if_no_head(#place)));
    let partners = unit.has_partners_of_dependants.then(|| quote!(.with_partners_of_dependants()));
    let children = unit.has_children_of_dependants.then(|| quote!(.with_children_of_dependants()));
    let several = (unit.partners != Partners::Warn).then(|| variant(unit.partners));
    let several = several.map(|partners| quote!(.several_partners(Partners::#partners)));
    let forming = match &unit.is_static {
        Truth::Known(true) => quote!(),
        Truth::Known(false) => quote!(.formed_at_each_use()),
        test => {
            let test = stored(None, writer.truth(test));
            quote!(.formed_at_each_use_unless(#test))
        }
    };
    quote!(#before_head #head_required #(.no_child_if(#never_children))* #partners #children #several #forming)
}
