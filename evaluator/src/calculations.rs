//! The functions that work out a result unit by unit.

use crate::formulas::crossed;
use crate::scope::Scope;
use spinec_ir::{
    self as ir, Allocation, Calculation, Charge, Eligibility, Finish, MemberCondition, Outcome, Rounding,
    Taper, UnitId, When, Withdrawal,
};
use spinec_runtime::direct::{Shares, Target, Unit, Units};
use spinec_runtime::prelude::{Amount, Benefit, Num, People, Schedule, add_to, least_positive};

impl Scope<'_> {
    pub fn calculation(&self, people: &mut People, calculation: &Calculation) {
        let Calculation { unit, is_by_person, eligibility, target, adds, copy, outcome, .. } = calculation;
        let variable = self.plan.slot(*target);
        let target = if *adds { add_to(variable) } else { Target::from(variable) };
        self.on_units(people, *unit, eligibility, *is_by_person, |units| {
            let units = copy.iter().fold(units, |units, copy| units.with_result_in(self.plan.slot(*copy)));
            match outcome {
                Outcome::Amount(amount, finish) => {
                    let formula =
                        |u: &Unit| self.for_unit(calculation, u, |it| it.finished(it.amount(amount), finish));
                    if *adds { units.add_to(variable, formula) } else { units.set(variable, formula) }
                }
                Outcome::Marks(test) => {
                    units.mark(target, |u| self.for_unit(calculation, u, |it| it.condition(test)))
                }
                Outcome::Shares(shares) => {
                    units.share(target, |u| self.for_unit(calculation, u, |it| it.shares(shares)))
                }
            }
        });
    }

    /// Does the work on the eligible units of a definition.
    pub fn on_units(
        &self,
        people: &mut People,
        unit: UnitId,
        eligibility: &Option<Eligibility>,
        is_by_person: bool,
        work: impl FnOnce(Units),
    ) {
        let units = people.by(self.plan.unit(unit), self.c);
        match eligibility {
            None => work(units),
            Some(Eligibility::By(who, variable)) => work(units.eligible(*who, self.plan.slot(*variable))),
            Some(Eligibility::Where(test)) if is_by_person => {
                work(units.only(&|u| self.asking(&u.member()).condition(test)))
            }
            Some(Eligibility::Where(test)) => work(units.only(&|u| self.at(u).condition(test))),
        }
    }

    fn for_unit<T>(&self, calculation: &Calculation, u: &Unit, formula: impl FnOnce(&Scope) -> T) -> T {
        if calculation.is_by_person {
            return self.asking(&u.member()).after(&calculation.before, formula);
        }
        self.note_unit(calculation.unit, u);
        self.at(u).after(&calculation.before, formula)
    }

    fn amount(&self, amount: &ir::Amount) -> Num {
        match amount {
            ir::Amount::Formula(formula) => self.number(formula),
            ir::Amount::LeastPositive(values) => least_positive(&self.numbers(values)),
            ir::Amount::Benefit(benefit) => self.benefit(benefit),
            ir::Amount::Schedule(schedule) => self.schedule(schedule),
        }
    }

    pub fn numbers(&self, values: &[ir::Number]) -> Vec<Num> {
        values.iter().map(|value| self.number(value)).collect()
    }

    fn finished(&self, mut amount: Num, finish: &Finish) -> Num {
        if finish.has_limits() || finish.may_be_nan {
            let mut limited = amount.or_zero();
            limited = finish
                .lower
                .iter()
                .fold(limited, |limited, limit| limited.floored_at(self.number(&limit.value)));
            limited = finish
                .upper
                .iter()
                .fold(limited, |limited, limit| limited.capped_at(self.number(&limit.value)));
            limited = finish.crossing.iter().fold(limited, crossed);
            amount = Num::from(match &finish.threshold {
                Some((threshold, true)) => limited.threshold(self.number(&threshold.value)),
                Some((threshold, false)) => limited.threshold_regardless(self.number(&threshold.value)),
                None => limited,
            });
        }
        match &finish.rounding {
            None => amount,
            Some((Rounding::Nearest, step)) => amount.rounded_to(self.uniform(step)),
            Some((Rounding::Down, step)) => amount.rounded_down_to(self.uniform(step)),
            Some((Rounding::Up, step)) => amount.rounded_up_to(self.uniform(step)),
        }
    }

    fn benefit(&self, ir::Benefit { components, withdrawal }: &ir::Benefit) -> Num {
        let benefit = components.iter().fold(Benefit::new(), |benefit, component| {
            let due = match &component.when {
                When::Always => benefit.always(),
                When::Unit(condition) => benefit.when(self.condition(condition)),
                When::Member(MemberCondition { common, test }) => self.after(common, |scope| {
                    benefit.when_member(self.unit(), |p| scope.asking(p).condition(test))
                }),
            };
            let amount = self.number(&component.amount);
            if component.is_per_member { due.pay_each(amount) } else { due.pay(amount) }
        });
        let Some(Withdrawal { base, start, taper }) = withdrawal else {
            return benefit.into();
        };
        let withdrawal = benefit.withdrawn_on(self.number(&base.value));
        let withdrawal = start.iter().fold(withdrawal, |it, start| it.starting_at(self.number(&start.value)));
        match taper {
            Taper::AtRate(rate) => withdrawal.at_rate(self.number(&rate.value)),
            Taper::EndingAt(end) => withdrawal.ending_at(self.number(&end.value)),
        }
    }

    fn schedule(&self, schedule: &ir::Schedule) -> Num {
        let base = self.number(&schedule.base);
        let mut tax = if schedule.is_simple { Schedule::simple_on(base) } else { Schedule::on(base) };
        tax = schedule.base_step.iter().fold(tax, |tax, step| tax.base_rounded_to(self.uniform(step)));
        tax =
            schedule.exempt_below.iter().fold(tax, |tax, threshold| tax.exempt_below(self.number(threshold)));
        tax = schedule.quotient.iter().fold(tax, |tax, quotient| tax.split_by(self.number(quotient)));
        tax = schedule.bands.iter().fold(tax, |tax, band| match &band.charge {
            Charge::Rate(rate) => tax.band_from(self.number(&band.start), self.number(rate)),
            Charge::Amount(amount) => tax.fixed_from(self.number(&band.start), self.number(amount)),
        });
        schedule.end.iter().fold(tax, |tax, end| tax.up_to(self.number(end))).total()
    }

    fn shares(
        &self,
        Allocation { amount, between, or_else_everyone, proportion, is_equal_if_zero }: &Allocation,
    ) -> Shares {
        let allocation =
            between.iter().fold(self.unit().allocate(self.number(amount)), |allocation, between| {
                self.after(&between.common, |scope| {
                    allocation.between(|p| scope.asking(p).condition(&between.test))
                })
            });
        let allocation = if *or_else_everyone { allocation.or_else_everyone() } else { allocation };
        let Some(proportion) = proportion else {
            return allocation.equally();
        };
        let allocation = if *is_equal_if_zero { allocation.equally_if_zero() } else { allocation };
        allocation.in_proportion_to(|p| self.asking(p).number(proportion))
    }
}
