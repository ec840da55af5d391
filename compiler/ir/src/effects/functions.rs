//! The effects of functions. Each may also warn of its own formulas, which is not stated.

use super::formulas::reads;
use super::{Code, Effect, Sink, of_others};
use crate::actions::Action;
use crate::calculations::*;
use crate::definitions::Definition;
use crate::functions::*;
use crate::ids::{Part, VarId, Variables};

fn writes(variable: VarId, sink: Sink) {
    sink(Effect::Writes(Part::Variable(variable)));
}

fn changes(part: Part, sink: Sink) {
    [Effect::Reads(part), Effect::Writes(part)].into_iter().for_each(sink);
}

impl Variables {
    pub(super) fn parts(&self) -> Vec<Part> {
        match self {
            Self::Named(variables) => variables.iter().copied().map(Part::Variable).collect(),
            Self::Chosen(selection) => vec![Part::Selection(*selection)],
        }
    }
}

impl Code for Function {
    fn effects(&self, sink: Sink) {
        self.forms.map(Effect::Forms).into_iter().for_each(&mut *sink);
        self.condition.effects(sink);
        self.body.effects(sink);
    }
}

impl Code for RunCondition {
    fn effects(&self, sink: Sink) {
        match self {
            Self::Common(test) => test.effects(sink),
            Self::Personal(test) => test.effects(sink),
        }
    }
}

impl Code for Body {
    fn effects(&self, sink: Sink) {
        match self {
            Self::Nothing => {}
            Self::Reset(variables) => variables.iter().for_each(|variable| writes(*variable, sink)),
            Self::Constants(definitions) => definitions.effects(sink),
            Self::ConstantsByParts(parts) => parts.effects(sink),
            Self::Block(work) => work.effects(sink),
            Self::Population(work) => work.effects(sink),
        }
    }
}

impl Code for Definition {
    fn effects(&self, sink: Sink) {
        self.value.effects(sink);
        sink(Effect::Writes(Part::Constant(self.constant)));
    }
}

impl<F: Code> Code for ByParts<F> {
    fn effects(&self, sink: Sink) {
        self.lists.iter().for_each(|list| sink(Effect::Reads(Part::List(*list))));
        self.formula.effects(sink);
    }
}

impl Code for BlockWork {
    fn effects(&self, sink: Sink) {
        match self {
            Self::Calculation(calculation) => calculation.effects(sink),
            Self::EachPerson(actions) => actions.effects(sink),
            Self::VariablesByParts(parts) => parts.effects(sink),
            Self::Change(change) => change.effects(sink),
            Self::Seed(seed) => {
                seed.effects(sink);
                sink(Effect::Seeds);
            }
            Self::UpdateUnits(unit) => {
                // What it is formed from will be read anew.
                unit.map(Effect::Forms).into_iter().chain([Effect::Rearranges]).for_each(sink);
            }
            Self::Output(output) => output.effects(sink),
            Self::DropUnits { unit, condition, .. } => {
                sink(Effect::Forms(*unit));
                condition.effects(sink);
                sink(Effect::Rearranges);
            }
            Self::AddMembers { dct, flag, additions } => {
                reads(*dct, sink);
                for Addition { condition, values, .. } in additions {
                    condition.effects(sink);
                    values.iter().for_each(|(_, value)| value.effects(sink));
                    values.iter().map(|it| it.0).chain(*flag).for_each(|variable| writes(variable, sink));
                }
                sink(Effect::Rearranges);
            }
            Self::Read(Reading { skipped_columns, default, row_key, cell, .. }) => {
                [skipped_columns, default].into_iter().for_each(|number| number.effects(sink));
                [row_key]
                    .into_iter()
                    .chain(cell.iter().flatten())
                    .for_each(|variable| reads(*variable, sink));
                sink(Effect::WritesAny);
            }
        }
    }
}

impl Code for PopulationWork {
    fn effects(&self, sink: Sink) {
        match self {
            Self::Totals(Totals { unit, included, weight, amounts, results, .. }) => {
                sink(Effect::Forms(*unit));
                included.effects(sink);
                amounts.effects(sink);
                weight.iter().for_each(|weight| reads(*weight, sink));
                for Total { constant, variable, .. } in results {
                    sink(Effect::Writes(Part::Constant(*constant)));
                    variable.iter().for_each(|variable| writes(*variable, sink));
                }
            }
            Self::CumulativeSum(CumulativeSum { unit, keys, amount, target, .. }) => {
                sink(Effect::Forms(*unit));
                keys.effects(sink);
                amount.effects(sink);
                writes(*target, sink);
            }
            Self::CountHouseholds | Self::Publish(_) | Self::CallProgram { .. } => sink(Effect::Rearranges),
        }
    }
}

impl Code for Change {
    fn effects(&self, sink: Sink) {
        self.eligibility.iter().for_each(|variable| reads(*variable, sink));
        if let Changing::Multiply(by) | Changing::Increase(by) = &self.operation {
            match by {
                ChangeBy::Formula(formula) => formula.effects(sink),
                ChangeBy::Variables(variables) => {
                    variables.parts().into_iter().map(Effect::Reads).for_each(&mut *sink)
                }
                ChangeBy::Factors(_) | ChangeBy::FactorsOf(_) => {}
            }
        }
        self.variables.parts().into_iter().for_each(|part| changes(part, sink));
    }
}

impl Code for Action {
    fn effects(&self, sink: Sink) {
        match self {
            Self::Comment(_) => {}
            Self::Set(variable, value) | Self::Keep(variable, value) | Self::SetDefault(variable, value) => {
                value.effects(sink);
                writes(*variable, sink);
            }
            Self::SetByCases(variable, cases) => {
                for case in cases {
                    case.condition.effects(sink);
                    case.value.effects(sink);
                }
                writes(*variable, sink);
            }
            Self::Copy(from, to) => {
                sink(Effect::Reads(Part::Selection(*from)));
                sink(Effect::Writes(Part::Selection(*to)));
            }
            Self::Uprate { variable, factor, condition } => {
                factor.effects(sink);
                condition.effects(sink);
                changes(Part::Variable(*variable), sink);
            }
            Self::UprateAll { variables, factor, condition } => {
                factor.effects(sink);
                condition.iter().for_each(|(condition, _)| condition.effects(sink));
                changes(Part::Selection(*variables), sink);
            }
            Self::WithAggregates(aggregates, actions) => {
                actions.effects(sink);
                aggregates.effects(sink);
            }
            Self::If(condition, actions) => {
                condition.effects(sink);
                actions.effects(sink);
            }
            Self::Observe(value) => value.effects(sink),
        }
    }
}

impl Code for crate::actions::Aggregate {
    fn effects(&self, sink: Sink) {
        self.tolerance.effects(sink);
        self.parts.iter().for_each(|part| reads(*part, sink));
        changes(Part::Variable(self.total), sink);
    }
}

impl Code for Calculation {
    fn effects(&self, sink: Sink) {
        sink(Effect::Forms(self.unit));
        self.eligibility.effects(sink);
        self.before.effects(sink);
        self.outcome.effects(sink);
        [self.target].into_iter().chain(self.copy).for_each(|variable| writes(variable, sink));
    }
}

impl Code for Eligibility {
    fn effects(&self, sink: Sink) {
        match self {
            Self::By(_, variable) => reads(*variable, sink),
            Self::Where(condition) => condition.effects(sink),
        }
    }
}

impl Code for Outcome {
    fn effects(&self, sink: Sink) {
        match self {
            Self::Amount(amount, Finish { lower, upper, threshold, rounding, .. }) => {
                amount.effects(sink);
                [lower, upper].into_iter().for_each(|limit| limit.effects(sink));
                threshold.iter().for_each(|(threshold, _)| threshold.effects(sink));
                rounding.iter().for_each(|(_, step)| step.effects(sink));
            }
            Self::Marks(condition) => condition.effects(sink),
            Self::Shares(Allocation { amount, between, proportion, .. }) => {
                amount.effects(sink);
                between.effects(sink);
                of_others(proportion, sink);
            }
        }
    }
}

impl Code for Commented {
    fn effects(&self, sink: Sink) {
        self.value.effects(sink);
    }
}

impl Code for Amount {
    fn effects(&self, sink: Sink) {
        match self {
            Self::Formula(formula) => formula.effects(sink),
            Self::LeastPositive(values) => values.effects(sink),
            Self::Benefit(Benefit { components, withdrawal }) => {
                for Component { when, amount, .. } in components {
                    match when {
                        When::Always => {}
                        When::Unit(condition) => condition.effects(sink),
                        When::Member(condition) => condition.effects(sink),
                    }
                    amount.effects(sink);
                }
                if let Some(Withdrawal { base, start, taper: Taper::AtRate(last) | Taper::EndingAt(last) }) =
                    withdrawal
                {
                    [base].into_iter().chain(start).chain([last]).for_each(|formula| formula.effects(sink));
                }
            }
            Self::Schedule(Schedule { base, base_step, exempt_below, quotient, bands, end, .. }) => {
                base.effects(sink);
                base_step.effects(sink);
                [exempt_below, quotient].into_iter().for_each(|formula| formula.effects(sink));
                for Band { start, charge: Charge::Rate(charge) | Charge::Amount(charge), .. } in bands {
                    [start, charge].into_iter().for_each(|formula| formula.effects(sink));
                }
                end.effects(sink);
            }
        }
    }
}
