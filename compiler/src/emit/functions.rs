//! The Rust function for a function of the spine.

use super::print::as_block;
use super::syntax::{index, mentions, numeral, optional, parameter, variant};
use super::writer::{Writer, for_person, for_unit, person_in};
use crate::ir::{
    Addition, BlockWork, Body, Change, ChangeBy, Changing, CumulativeSum, Function, ListId, Newcomer, Number,
    PopulationWork, Reading, RunCondition, Statistic, Total, Totals,
};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

impl Writer<'_> {
    pub fn function(&mut self, function: &Function) -> TokenStream {
        let body = self.body(&function.body);
        let everyone = function.includes_resting.then(|| quote!(let people = &mut people.everyone();));
        let body = self.conditional(function, body);
        let body = quote!(#everyone #body);
        let writes_constants = function.body.sets_constants()
            || matches!(function.body, Body::Population(PopulationWork::Totals(_)));
        let parameters = [
            ("people", quote!(people: &mut People)),
            ("population", quote!(population: &mut Population)),
            ("c", if writes_constants { quote!(c: &mut Constants) } else { quote!(c: &Constants) }),
        ];
        let parameters =
            parameters.into_iter().filter(|(word, _)| mentions(&body, word)).map(|(_, typed)| typed);
        let name = format_ident!("{}", function.name);
        quote!(fn #name(#(#parameters),*) { #body })
    }

    fn conditional(&mut self, function: &Function, body: TokenStream) -> TokenStream {
        let form = function.forms.map(|unit| self.tax_unit(unit)).map(|unit| quote!(people.form(#unit, c);));
        match &function.condition {
            None => body,
            Some(RunCondition::Personal(test)) => {
                let test = for_person(test, self.mask(test));
                quote!(#form let people = &mut people.in_households_where(c, &#test); #body)
            }
            Some(RunCondition::Common(test)) => {
                let (test, otherwise) = (self.truth(test), form.map(|form| quote!(else { #form })));
                quote!(if #test { #body } #otherwise)
            }
        }
    }

    pub fn body(&mut self, body: &Body) -> TokenStream {
        match body {
            Body::Nothing => TokenStream::new(),
            Body::Reset(variables) => {
                let variables = self.slots(variables);
                quote!(people.reset(#variables);)
            }
            Body::Constants(definitions) => {
                definitions.iter().map(|it| self.definition(it, quote!(c.set))).collect()
            }
            Body::ConstantsByParts(by_parts) => {
                let (components, formula) =
                    (self.bound(by_parts.components), as_block(self.uniform(&by_parts.formula)));
                let (c, parts) = (parameter(&formula, "c"), self.parts_in(&formula, &by_parts.lists));
                quote!(define_parts(#components.clone(), c, |#c, [#(#parts),*]| #formula);)
            }
            Body::Block(work) => self.block_work(work),
            Body::Population(work) => self.population_work(work),
        }
    }

    fn parts_in(&mut self, formula: &TokenStream, lists: &[ListId]) -> Vec<Ident> {
        let mut parts = Vec::new();
        for list in lists {
            let part = self.part_of(*list);
            let is_needed = mentions(formula, &part.to_string()) && !parts.contains(&part);
            parts.push(if is_needed { part } else { format_ident!("_") });
        }
        parts
    }

    fn block_work(&mut self, work: &BlockWork) -> TokenStream {
        match work {
            BlockWork::Calculation(calculation) => self.calculation(calculation),
            BlockWork::EachPerson(actions) => {
                let actions = self.actions(actions);
                let p = parameter(&actions, "p");
                quote!(people.for_each(c, |#p| { #actions });)
            }
            BlockWork::VariablesByParts(by_parts) => {
                // Before the formula's own local variables, which go out of scope.
                by_parts.lists.iter().for_each(|list| _ = self.part_of(*list));
                let (components, formula) =
                    (self.bound(by_parts.components), as_block(self.number(&by_parts.formula)));
                let (p, parts) = (person_in(&by_parts.formula), self.parts_in(&formula, &by_parts.lists));
                quote!(people.for_parts(&#components, c, |#p, [#(#parts),*]| #formula);)
            }
            BlockWork::Change(change) => self.change(change),
            BlockWork::Seed(seed) => {
                let seed = self.uniform(seed);
                quote!(people.seed(#seed);)
            }
            BlockWork::UpdateUnits(unit) => unit
                .map(|unit| self.tax_unit(unit))
                .map_or(quote!(people.update_all();), |it| quote!(people.update(#it);)),
            BlockWork::Output(output) => self.rows(output),
            BlockWork::DropUnits { unit, condition, keeps } => {
                let method = if *keeps { quote!(keep_units) } else { quote!(drop_units) };
                let (unit, condition) = (self.tax_unit(*unit), for_unit(self.mask(condition)));
                quote!(people.#method(#unit, c, &#condition);)
            }
            BlockWork::AddMembers { dct, flag, additions } => {
                let (dct, flag) = (self.slot(*dct), optional(flag.map(|flag| self.slot(flag))));
                let additions: TokenStream =
                    additions.iter().map(|addition| self.addition(addition)).collect();
                let household = parameter(&additions, "household");
                quote!(people.add_members(c, #dct, #flag, |#household| { #additions });)
            }
            BlockWork::Read(reading) => self.reading(reading),
        }
    }

    fn change(&mut self, Change { variables, pick, eligibility, operation }: &Change) -> TokenStream {
        let (pick, variables) = (variant(pick), self.variables(variables));
        let eligibility = eligibility.map(|it| self.slot(it)).map(|it| quote!(.where_eligible(#it)));
        let (method, by) = match operation {
            Changing::Multiply(by) => (quote!(multiply), Some(self.change_by(by))),
            Changing::Increase(by) => (quote!(increase), Some(self.change_by(by))),
            Changing::NegativeToZero => (quote!(negative_to_zero), None),
        };
        quote!(people.change(Pick::#pick, #variables, c) #eligibility.#method(#by);)
    }

    fn change_by(&mut self, by: &ChangeBy) -> TokenStream {
        match by {
            ChangeBy::Formula(formula) => {
                let formula = for_person(formula, self.num(formula));
                quote!(By::Formula(&#formula))
            }
            ChangeBy::Variables(variables) => {
                let variables = self.variables(variables);
                quote!(By::Variables(#variables))
            }
            ChangeBy::Factors(factors) => {
                let factors = factors.iter().copied().map(numeral);
                quote!(By::Factors(&[#(#factors),*]))
            }
            ChangeBy::FactorsOf(selection) => {
                let selection = self.bound(*selection);
                quote!(By::Factors(#selection.factors()))
            }
        }
    }

    fn addition(&mut self, Addition { comment, who, condition, values }: &Addition) -> TokenStream {
        let (comment, test) = (self.page.comment(comment), self.mask(condition));
        let (method, test, of_couple) = match who {
            Newcomer::Child { is_of_couple } => {
                (quote!(child_of), for_person(condition, test), quote!(#is_of_couple,))
            }
            Newcomer::Partner => (quote!(partner_for), for_person(condition, test), quote!()),
            Newcomer::Other => (quote!(other_if), for_unit(test), quote!()),
        };
        let set = |(variable, value): &(_, Number)| {
            let (variable, value) = (self.slot(*variable), self.number(value));
            quote!(p.set(#variable, #value);)
        };
        let values: TokenStream = values.iter().map(set).collect();
        let [u, p] = ["u", "p"].map(|word| parameter(&values, word));
        quote!(#comment household.#method(&#test, #of_couple &|#u, #p| { #values });)
    }

    fn reading(&mut self, reading: &Reading) -> TokenStream {
        let (file, path, row_key) = (self.borrowed(reading.file), &reading.path, self.slot(reading.row_key));
        let skipping = reading
            .skipped_columns
            .as_ref()
            .map(|it| self.uniform(it))
            .map(|it| quote!(.skipping_columns(#it)));
        let default = reading.default.as_ref().map(|it| self.uniform(it)).map(|it| quote!(.or_else(#it)));
        let by_ranges = reading.is_by_ranges.then(|| quote!(.by_ranges()));
        let keys = match reading.cell.map(|cell| cell.map(|variable| self.slot(variable))) {
            Some([column_key, target]) => quote!(look_up(#row_key, #column_key, #target)),
            None => quote!(columns_by(#row_key)),
        };
        quote!(people.read(#file, #path) #skipping #default #by_ranges.#keys;)
    }

    fn population_work(&mut self, work: &PopulationWork) -> TokenStream {
        match work {
            PopulationWork::Totals(totals) => self.totals(totals),
            PopulationWork::CumulativeSum(CumulativeSum { unit, keys, amount, is_relative, target }) => {
                let (unit, keys, amount) =
                    (self.tax_unit(*unit), self.for_units(keys), for_unit(self.num(amount)));
                let (relative, target) =
                    (is_relative.then(|| quote!(.relative_to_total())), self.slot(*target));
                quote!(population.by(#unit, c).running_sums(&#keys, &#amount) #relative.store_in(#target);)
            }
            PopulationWork::CountHouseholds => quote!(population.count_households();),
            PopulationWork::Publish(file) => {
                let file = self.bound(*file);
                quote!(population.publish_output(); #file.forget();)
            }
            PopulationWork::CallProgram { program, arguments, waits } => {
                quote!(population.call_program(#program, #arguments, #waits);)
            }
        }
    }

    fn for_units(&mut self, values: &[Number]) -> TokenStream {
        let values = values.iter().map(|value| self.num(value));
        for_unit(quote!([#(#values),*]))
    }

    fn totals(
        &mut self,
        Totals { unit, included, weight, amounts, quantiles, results }: &Totals,
    ) -> TokenStream {
        let only = included.as_ref().map(|test| for_unit(self.mask(test))).map(|test| quote!(.only(&#test)));
        let weighted = weight.map(|weight| self.slot(weight)).map(|weight| quote!(.weighted_by(#weight)));
        let (unit, values) = (self.tax_unit(*unit), self.for_units(amounts));
        let mut code = quote!(let total = population.by(#unit, c) #only #weighted.totals(&#values););
        if !quantiles.is_empty() {
            let wanted = quantiles.iter().map(variant);
            let (wanted, positions) = (quote!(&[#(Quantile::#wanted),*]), (0..amounts.len()).map(index));
            code.extend(quote!(let quantiles = [#(total[#positions].quantiles(#wanted)),*];));
        }
        for Total { of, statistic, constant, variable } in results {
            let (constant, value) = (self.constant(*constant), self::statistic(*statistic, *of));
            let variable = variable.iter().map(|variable| self.slot(*variable));
            code.extend(quote!(#constant = #value; #(population.give_everyone(#variable, #constant);)*));
        }
        code
    }
}

fn statistic(statistic: Statistic, of: usize) -> TokenStream {
    let of = index(of);
    let ranked = |method: TokenStream, rank: u8| {
        let rank = index(rank.into());
        quote!(quantiles[#of].#method(#rank))
    };
    match statistic {
        Statistic::Sum => quote!(total[#of].sum()),
        Statistic::Mean => quote!(total[#of].mean()),
        Statistic::CountNonzero => quote!(total[#of].count_nonzero()),
        Statistic::CountPositive => quote!(total[#of].count_positive()),
        Statistic::CountNegative => quote!(total[#of].count_negative()),
        Statistic::Min => quote!(total[#of].min()),
        Statistic::Max => quote!(total[#of].max()),
        Statistic::Median => quote!(quantiles[#of].median()),
        Statistic::Quintile(rank) => ranked(quote!(quintile), rank),
        Statistic::Decile(rank) => ranked(quote!(decile), rank),
    }
}
