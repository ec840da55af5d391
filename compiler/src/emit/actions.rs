//! What is done person by person.

use super::writer::Writer;
use crate::ir::{Action, Aggregate, Case, Code, Condition};
use proc_macro2::TokenStream;
use quote::quote;

impl Writer<'_> {
    pub fn actions(&mut self, actions: &[Action]) -> TokenStream {
        actions.iter().map(|action| self.action(action)).collect()
    }

    fn action(&mut self, action: &Action) -> TokenStream {
        match action {
            Action::Comment(text) => self.page.comment(text).unwrap_or_default(),
            Action::Set(variable, value) => {
                let (variable, value) = (self.slot(*variable), self.number(value));
                quote!(p.set(#variable, #value);)
            }
            Action::SetByCases(variable, cases) => {
                let (variable, cases) = (self.slot(*variable), cases.iter().map(|case| self.case(case)));
                quote!(p.set(#variable, Cases::from_zero() #(#cases)*);)
            }
            Action::Keep(variable, value) => {
                let (variable, value) = (self.slot(*variable), self.num(value));
                quote!(p.keep(#variable, #value);)
            }
            Action::Copy(from, to) => {
                let (from, to) = (self.borrowed(*from), self.borrowed(*to));
                quote!(p.copy(#from, #to);)
            }
            Action::SetDefault(variable, value) => {
                let (shows, variable, value) = (value.shows(), self.slot(*variable), self.number(value));
                match shows {
                    true => quote!(if p.lacks(#variable) { p.set(#variable, #value); }),
                    false => quote!(p.set_default(#variable, #value);),
                }
            }
            Action::Uprate { variable, factor, condition } => {
                let (variable, factor) = (self.slot(*variable), self.number(factor));
                match condition.as_ref().map(|condition| self.mask(condition)) {
                    Some(condition) => quote!(p.uprate_if(#variable, #factor, #condition);),
                    None => quote!(p.uprate(#variable, #factor);),
                }
            }
            Action::UprateAll { variables, factor, condition } => {
                let (variables, factor) = (self.borrowed(*variables), self.number(factor));
                match condition.as_ref().map(|(condition, pattern)| (self.mask(condition), pattern)) {
                    Some((condition, pattern)) => {
                        quote!(p.uprate_all_if(#variables, #factor, #condition, #pattern);)
                    }
                    None => quote!(p.uprate_all(#variables, #factor);),
                }
            }
            Action::WithAggregates(aggregates, actions) => {
                let (before, after): (TokenStream, TokenStream) =
                    aggregates.iter().map(|it| self.aggregate(it)).unzip();
                let actions = self.actions(actions);
                quote!(#before #actions #after)
            }
            Action::If(Condition::Uniform(test), actions) => {
                let (test, actions) = (self.truth(test), self.actions(actions));
                quote!(if #test { #actions })
            }
            Action::If(condition, actions) => {
                let (condition, actions) = (self.mask(condition), self.actions(actions));
                quote!(p.when(#condition, || { #actions });)
            }
            Action::Observe(value) => {
                let value = self.number(value);
                quote!(let _ = #value;)
            }
        }
    }

    fn case(&mut self, Case { comment, condition, value }: &Case) -> TokenStream {
        let comment = self.page.link_comment(comment);
        let when =
            condition.as_ref().map(|it| self.mask(it)).map_or(quote!(always()), |it| quote!(when(#it)));
        let value = self.number(value);
        quote!(#comment.#when.take(#value))
    }

    /// What comes before the uprating of its parts, and after.
    fn aggregate(&mut self, Aggregate { total, parts, tolerance }: &Aggregate) -> (TokenStream, TokenStream) {
        let name = &self.program[*total].name;
        let local = self.new_local(&format!("parts_of_{name}"));
        let (total, parts, tolerance) = (self.slot(*total), self.slots(parts), self.uniform(tolerance));
        let before =
            quote!(let #local = Aggregate::before(p, #total, #parts).adds_up_within(#tolerance, #name););
        (before, quote!(#local.follow_parts(p);))
    }
}
