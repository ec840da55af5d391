//! The functions that work out a result unit by unit.

use super::formulas::crossing;
use super::print::as_block;
use super::syntax::{Term, parameter, variant};
use super::writer::{Writer, for_person, for_unit, person_in};
use crate::ir::{
    Allocation, Amount, Benefit, Calculation, Charge, Code, Commented, Eligibility, Finish, Outcome,
    Rounding, Schedule, Taper, When, Who, Withdrawal,
};
use proc_macro2::TokenStream;
use quote::quote;

impl Writer<'_> {
    pub fn calculation(&mut self, calculation: &Calculation) -> TokenStream {
        let Calculation { unit, is_by_person, eligibility, target, adds, copy, comment, before, outcome } =
            calculation;
        let (target, unit) = (self.slot(*target), self.tax_unit(*unit));
        let either = if *adds { quote!(add_to(#target)) } else { target.clone() };
        let (method, target) = match outcome {
            Outcome::Amount(..) if *adds => (quote!(add_to), target),
            Outcome::Amount(..) => (quote!(set), target),
            Outcome::Marks(_) => (quote!(mark), either),
            Outcome::Shares(_) => (quote!(share), either),
        };
        let eligibility = eligibility.as_ref().map(|it| self.eligibility(it, *is_by_person));
        let copy = copy.map(|copy| self.slot(copy)).map(|copy| quote!(.with_result_in(#copy)));
        let comment = self.page.comment(comment);
        let formula = as_block(self.after(before, outcome, |writer| writer.outcome(outcome)).after(comment));
        let (units, subject) = match is_by_person {
            true if before.involves_person() => (quote!(each), quote!(p)),
            true => (quote!(each), person_in(outcome)),
            false => (quote!(by), parameter(&formula, "u")),
        };
        quote!(people.#units(#unit, c) #eligibility #copy.#method(#target, |#subject| #formula);)
    }

    pub fn eligibility(&mut self, eligibility: &Eligibility, is_by_person: bool) -> TokenStream {
        let (who, variable) = match eligibility {
            Eligibility::By(who, variable) => (who, self.slot(*variable)),
            Eligibility::Where(test) => {
                let test =
                    if is_by_person { for_person(test, self.mask(test)) } else { for_unit(self.mask(test)) };
                return quote!(.only(&#test));
            }
        };
        match who {
            Who::One | Who::All if is_by_person => quote!(.eligible(#variable)),
            Who::OneAdult if is_by_person => quote!(.eligible_adults(#variable)),
            Who::AllAdults if is_by_person => quote!(.eligible_or_children(#variable)),
            who => {
                let who = variant(who);
                quote!(.eligible(Who::#who, #variable))
            }
        }
    }

    fn outcome(&mut self, outcome: &Outcome) -> Term {
        match outcome {
            Outcome::Amount(amount, finish) => {
                let (amount, finish) = (self.amount(amount), self.finish(finish));
                let finished =
                    |amount: Term| Term::in_lanes(amount.atom().into_iter().chain(finish.clone()).collect());
                if finish.is_empty() { amount } else { amount.into_num().with_value(finished) }
            }
            Outcome::Marks(condition) => self.mask(condition),
            Outcome::Shares(allocation) => Term::in_lanes(self.allocation(allocation)),
        }
    }

    fn amount(&mut self, amount: &Amount) -> Term {
        Term::in_lanes(match amount {
            Amount::Formula(formula) => return self.number(formula),
            Amount::LeastPositive(values) => {
                let values = values.iter().map(|value| self.num(value));
                quote!(least_positive(&[#(#values),*]))
            }
            Amount::Benefit(benefit) => self.benefit(benefit),
            Amount::Schedule(schedule) => self.schedule(schedule),
        })
    }

    /// A call on a line of its own.
    fn link(&mut self, method: TokenStream, Commented { value, comment }: &Commented) -> TokenStream {
        let (comment, value) = (self.page.link_comment(comment), self.number(value));
        quote!(#comment.#method(#value))
    }

    fn finish(&mut self, finish: &Finish) -> TokenStream {
        let mut link = |method: TokenStream, limit: &Commented| match limit.comment.is_empty() {
            true => {
                let value = self.number(&limit.value);
                quote!(.#method(#value))
            }
            false => self.link(method, limit),
        };
        let lower = finish.lower.as_ref().map(|limit| link(quote!(floored_at), limit));
        let upper = finish.upper.as_ref().map(|limit| link(quote!(capped_at), limit));
        let threshold = finish.threshold.as_ref().map(|(limit, is_compared)| {
            link(if *is_compared { quote!(threshold) } else { quote!(threshold_regardless) }, limit)
        });
        let crossing = finish.crossing.as_ref().map(crossing);
        let or_zero = (finish.may_be_nan && !finish.has_limits()).then(|| quote!(.or_zero()));
        let rounding = finish.rounding.as_ref().map(|(rounding, step)| {
            let step = self.uniform(step);
            match rounding {
                Rounding::Nearest => quote!(.rounded_to(#step)),
                Rounding::Down => quote!(.rounded_down_to(#step)),
                Rounding::Up => quote!(.rounded_up_to(#step)),
            }
        });
        quote!(#lower #upper #crossing #threshold #or_zero #rounding)
    }

    fn benefit(&mut self, Benefit { components, withdrawal }: &Benefit) -> TokenStream {
        let mut benefit = quote!(Benefit::new());
        for component in components {
            let comment = self.page.link_comment(&component.comment);
            let when = match &component.when {
                When::Always => quote!(always()),
                When::Unit(condition) => {
                    let condition = self.mask(condition);
                    quote!(when(#condition))
                }
                When::Member(condition) => {
                    let condition = self.member_condition(condition);
                    quote!(when_member(u, #condition))
                }
            };
            let pay = if component.is_per_member { quote!(pay_each) } else { quote!(pay) };
            let amount = self.number(&component.amount);
            benefit.extend(quote!(#comment.#when.#pay(#amount)));
        }
        if let Some(Withdrawal { base, start, taper }) = withdrawal {
            benefit.extend(self.link(quote!(withdrawn_on), base));
            benefit.extend(start.as_ref().map(|start| self.link(quote!(starting_at), start)));
            benefit.extend(match taper {
                Taper::AtRate(rate) => self.link(quote!(at_rate), rate),
                Taper::EndingAt(end) => self.link(quote!(ending_at), end),
            });
        }
        benefit
    }

    fn schedule(&mut self, schedule: &Schedule) -> TokenStream {
        let (on, base) =
            (if schedule.is_simple { quote!(simple_on) } else { quote!(on) }, self.number(&schedule.base));
        let step = schedule.base_step.iter().map(|step| self.uniform(step));
        let mut tax = quote!(Schedule::#on(#base) #(.base_rounded_to(#step))*);
        let threshold = schedule.exempt_below.iter().map(|threshold| self.number(threshold));
        tax.extend(quote!(#(.exempt_below(#threshold))*));
        let quotient = schedule.quotient.iter().map(|quotient| self.number(quotient));
        tax.extend(quote!(#(.split_by(#quotient))*));
        for band in &schedule.bands {
            let (comment, start) = (self.page.link_comment(&band.comment), self.number(&band.start));
            let (method, charge) = match &band.charge {
                Charge::Rate(rate) => (quote!(band_from), self.number(rate)),
                Charge::Amount(amount) => (quote!(fixed_from), self.number(amount)),
            };
            tax.extend(quote!(#comment.#method(#start, #charge)));
        }
        let end = schedule.end.iter().map(|end| self.number(end));
        quote!(#tax #(.up_to(#end))*.total())
    }

    fn allocation(&mut self, allocation: &Allocation) -> TokenStream {
        let amount = self.number(&allocation.amount);
        let between =
            allocation.between.as_ref().map(|it| self.member_condition(it)).map(|it| quote!(.between(#it)));
        let or_else = allocation.or_else_everyone.then(|| quote!(.or_else_everyone()));
        let shares = allocation.proportion.as_ref().map_or(quote!(.equally()), |proportion| {
            let if_zero = allocation.is_equal_if_zero.then(|| quote!(.equally_if_zero()));
            let proportion = for_person(proportion, self.number(proportion));
            quote!(#if_zero.in_proportion_to(#proportion))
        });
        quote!(u.allocate(#amount) #between #or_else #shares)
    }
}
