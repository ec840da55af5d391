//! What the runtime is told at start-up, as calls on its `Declarations`.

use super::syntax::{numeral, optional};
use super::writer::{Writer, stored};
use crate::ir::{Binding, BoundKind, Choice, DatasetSetting, Declared, Pairing};
use proc_macro2::TokenStream;
use quote::quote;

pub fn rust_type(kind: BoundKind) -> TokenStream {
    match kind {
        BoundKind::Fact => quote!(bool),
        BoundKind::Status => quote!(Var),
        BoundKind::Selection => quote!(Selection),
        BoundKind::Components => quote!(Components),
        BoundKind::Output => quote!(Output),
        BoundKind::File => quote!(InputFile),
    }
}

/// What the model says of patterns and prefixes is law, and so stands in a function of `variables.rs`.
/// Returns the position of what that settles.
pub fn chosen_by(declared: &Declared) -> Option<usize> {
    match declared {
        Declared::Select(_, Choice::Extended(..)) => None,
        Declared::Select(selection, _) => Some(selection.position()),
        Declared::Components(components, _) => Some(components.position()),
        _ => None,
    }
}

impl Writer<'_> {
    /// The position of what it settles, if anything, and the call. An output's is its policy's business.
    pub fn declared(&mut self, declared: &Declared) -> Option<(Option<usize>, TokenStream)> {
        let call = |method: TokenStream, arguments: TokenStream| quote!(model.#method(#arguments));
        let settled = |position: usize, call: TokenStream| Some((Some(position), call));
        let told = match declared {
            Declared::Heading(_) | Declared::Output(..) => return None,
            Declared::Mention(variables) => call(quote!(mention), self.slots(variables)),
            Declared::Dataset(setting) => self.dataset_setting(setting),
            Declared::VariableFile { are_monetary, names } => {
                // By their first letters, so that a new name moves few others.
                let families = names.chunk_by(|a, b| a.get(..2) == b.get(..2));
                let lines = families.flat_map(|family| family.chunks(8)).map(|line| line.join(" "));
                let method = if *are_monetary {
                    quote!(monetary_in_variable_file)
                } else {
                    quote!(others_in_variable_file)
                };
                call(method, quote!(&[#(#lines),*]))
            }
            Declared::WithDefault(variables) => call(quote!(with_default), self.slots(variables)),
            Declared::StartUnset(variables) => call(quote!(start_unset), self.slots(variables)),
            Declared::StartVoid(variables) => call(quote!(start_void), self.slots(variables)),
            Declared::Uprated(condition, variables) => {
                let variables = self.slots(variables);
                quote!(model.uprated(#condition, #variables))
            }
            Declared::Offer { constant, is_literal } => {
                let (name, value) = (&self.program[*constant].name, stored(None, self.constant(*constant)));
                call(if *is_literal { quote!(literal) } else { quote!(constant) }, quote!(#name, #value))
            }
            Declared::MentionConstants(names) => quote!(model.mention_constants(&[#(#names),*])),
            Declared::RequireConstant(name) => quote!(model.require_constant(#name)),
            Declared::RequireSameLength { place, lists } => {
                let [first, second] = lists.each_ref().map(|variables| self.variables(variables));
                quote!(model.require_same_length(#place, #first, #second))
            }
            Declared::RequirePrograms { place } => quote!(model.require_programs(#place)),
            Declared::WarnUnlessSet { place, variable } => {
                let variable = self.slot(*variable);
                quote!(model.warn_unless_set(#place, #variable))
            }
            Declared::SignedZeros => quote!(model.keep_signs_of_zeros()),
            Declared::HasColumn(fact, name) => {
                return settled(fact.position(), quote!(model.has_column(#name)));
            }
            Declared::Disability(status, variables) => {
                let [ddi, ddilv] = variables.map(|variable| self.slot(variable));
                return settled(status.position(), quote!(model.disability(#ddi, #ddilv)));
            }
            Declared::CivilService(status, lcs) => {
                return settled(status.position(), call(quote!(civil_service), self.slot(*lcs)));
            }
            Declared::Select(selection, choice) => {
                return settled(selection.position(), self.choice(choice, self.bound(*selection)));
            }
            Declared::Components(components, pairing) => {
                return settled(components.position(), self.pairing(pairing));
            }
        };
        Some((None, told))
    }

    fn dataset_setting(&mut self, setting: &DatasetSetting) -> TokenStream {
        match setting {
            DatasetSetting::ReadsExpenditure => quote!(model.read_expenditure_columns()),
            DatasetSetting::UsesCommonDefault => quote!(model.use_common_default()),
            DatasetSetting::Converts(factor) => {
                let factor = self.uniform(factor);
                quote!(model.convert_input(#factor))
            }
            DatasetSetting::PassesOnText(names) => quote!(model.pass_on_text(&[#(#names),*])),
        }
    }

    fn choice(&self, choice: &Choice, so_far: TokenStream) -> TokenStream {
        match choice {
            Choice::Matching { pattern, taken, named } => {
                let (taken, named) = (taken.iter().map(|it| self.borrowed(*it)), self.slots(named));
                quote!(model.matching(#pattern, &[#(#taken),*], #named))
            }
            Choice::Group(wildcard) => quote!(model.group(#wildcard)),
            Choice::UpratedByPattern { pattern, condition } => {
                quote!(model.uprated_by_pattern(#pattern, #condition))
            }
            Choice::UpratedByDefault(place) => {
                let place = optional(place.as_ref());
                quote!(model.uprated_by_default(#place))
            }
            Choice::Monetary => quote!(model.monetary_variables()),
            Choice::Renamed { sources, from, to, monetary } => {
                let (sources, monetary) = (self.borrowed(*sources), optional(*monetary));
                quote!(model.renamed(#sources, #from, #to, #monetary))
            }
            Choice::ConstantsFor { sources, from, to } => {
                let sources = self.borrowed(*sources);
                quote!(model.constants_for(#sources, #from, #to))
            }
            Choice::Extended(variables, factor) => {
                let (variables, factor) = (self.variables(variables), numeral(*factor));
                quote!(#so_far.with(#variables, #factor))
            }
        }
    }

    fn pairing(&self, Pairing { place, lists, results, makes_constants, monetary }: &Pairing) -> TokenStream {
        let monetary = optional(*monetary);
        let results = match makes_constants {
            true => quote!(Results::Constants(#results)),
            false => quote!(Results::Variables(#results, #monetary)),
        };
        let lists =
            lists.iter().map(|(list, names)| (self.list_slot(*list), names)).map(|(a, b)| quote!((#a, #b)));
        quote!(model.components(#place, c, #results, &[#(#lists),*]))
    }
}
