//! The order of a system's steps, with its loops and stages.

use super::policy::Calls;
use super::syntax::parameter;
use super::writer::{Writer, stored};
use crate::ir::{Loop, Marks, Passage, Rounds, Stretch, Truth};
use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};

struct Spine<'s, 'a> {
    writer: &'s mut Writer<'a>,
    policies: &'s [Calls],
}

/// The function of `System` that runs the spine.
pub fn function(writer: &mut Writer, policies: &[Calls]) -> TokenStream {
    let (passages, holds_population) = (writer.program.passages(), writer.program.about.holds_population);
    let mut spine = Spine { writer, policies };
    if holds_population {
        let body = spine.passages(&passages, &quote!(population));
        return quote!(fn run_in_stages(population: &mut Population, c: &mut Constants) { #body });
    }
    let body = spine.passages(&passages, &quote!(people));
    let [people, c] = ["people", "c"].map(|word| parameter(&body, word));
    quote!(fn run(#people: &mut People, #c: &mut Constants) { #body })
}

impl Spine<'_, '_> {
    fn passages(&mut self, passages: &[Passage], crowd: &TokenStream) -> TokenStream {
        let passage = |passage: &Passage| match passage {
            Passage::Stretch(stretch) => self.call(stretch, crowd),
            Passage::Loop(position, inner) => {
                let body = self.passages(inner, crowd);
                self.writer.repeated(&self.writer.program.loops[*position], crowd, &body)
            }
            Passage::Stage(inner) => {
                let body = self.passages(inner, &quote!(people));
                quote!(population.stage(c, |people, c| { #body });)
            }
        };
        passages.iter().map(passage).collect()
    }

    fn call(&mut self, stretch: &Stretch, crowd: &TokenStream) -> TokenStream {
        let Calls { module, entries, .. } = &self.policies[stretch.policy];
        let (name, entry) = (format_ident!("{module}"), &entries[&stretch.functions.start]);
        let comment = &self.writer.program.policies[stretch.policy].comment;
        let comment = (entry == "run").then(|| self.writer.page.comment(comment));
        quote!(#comment #name::#entry(#crowd, c);)
    }
}

impl Writer<'_> {
    fn repeated(&mut self, repeated: &Loop, crowd: &TokenStream, body: &TokenStream) -> TokenStream {
        let (comment, mut code) = (self.page.comment(&repeated.comment), self.start_of(repeated));
        let by_unit = if let Rounds::ByUnit(by_unit) = &repeated.rounds { Some(by_unit) } else { None };
        code.extend(self.with_test(quote!(repeats_if), repeated.repeats_if.as_ref()));
        if by_unit.is_some_and(|it| it.count_shows) {
            code.extend(self.on_own_line(quote!(in_step_with_all_households), quote!()));
        }
        code.extend(self.with_test(quote!(resumes_if), repeated.resumes_if.as_ref()));
        code.extend(
            self.with_test(quote!(inside_twin_if), by_unit.and_then(|it| it.inside_twin_if.as_ref())),
        );
        code.extend(self.with_test(quote!(ends_outer_round_if), repeated.ends_outer_round_if.as_ref()));
        code.extend(self.with_test(quote!(precedes_loop_if), repeated.precedes_loop_if.as_ref()));
        for outer in &repeated.starts_with {
            let (unit, marks) = (self.tax_unit(outer.unit), self.marks(outer.marks));
            let (round, runs) =
                (stored(None, self.constant(outer.counter)), stored(None, self.truth(&outer.runs)));
            code.extend(
                self.on_own_line(quote!(starts_with_unit_loop), quote!(#unit, #marks, #round, #runs)),
            );
        }
        let parameters = if body.is_empty() { quote!(_, _) } else { quote!(#crowd, c) };
        code.extend(self.on_own_line(quote!(run), quote!(#crowd, c, |#parameters| { #body })));
        match repeated.guard.as_ref().map(|guard| self.truth(guard)) {
            Some(guard) => quote!(#comment if #guard { #code; } else { #body }),
            None => quote!(#comment #code;),
        }
    }

    fn start_of(&mut self, Loop { name, counter, rounds, .. }: &Loop) -> TokenStream {
        let counter = self.constant(*counter);
        let end = match rounds {
            Rounds::Times(times) => {
                let times = self.uniform(times);
                Some(self.on_own_line(quote!(times), times))
            }
            Rounds::Until(test) => self.with_test(quote!(until), Some(test)),
            Rounds::ByUnit(by_unit) => {
                let (unit, marks) = (self.tax_unit(by_unit.unit), self.marks(by_unit.marks));
                let eligible = by_unit.eligible.as_ref().map(|test| {
                    let test = self.mask(test).into_token_stream();
                    self.on_own_line(quote!(for_units_where), stored(Some(parameter(&test, "u")), test))
                });
                return quote!(UnitLoop::<Constants>::new(#name, #unit, |c| &mut #counter, #marks) #eligible);
            }
        };
        quote!(Loop::<Constants>::new(#name, |c| &mut #counter) #end)
    }

    fn marks(&self, marks: Marks) -> TokenStream {
        let marks = marks.map(|mark| self.slot(mark));
        quote!([#(#marks),*])
    }

    fn on_own_line(&mut self, method: TokenStream, arguments: impl ToTokens) -> TokenStream {
        let new_line = self.page.link_comment("");
        quote!(#new_line.#method(#arguments))
    }

    fn with_test(&mut self, method: TokenStream, test: Option<&Truth>) -> Option<TokenStream> {
        let test = stored(None, self.truth(test?));
        Some(self.on_own_line(method, test))
    }
}
