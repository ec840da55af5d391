//! The effects of outputs, definitions, loops and declarations.

use super::formulas::reads;
use super::{Code, Effect, Sink};
use crate::definitions::{List, Unit};
use crate::ids::{Part, VarId};
use crate::loops::{Loop, Rounds};
use crate::outputs::{Column, Output};
use crate::start_up::{Choice, DatasetSetting, Declared};

impl Code for Output {
    fn effects(&self, sink: Sink) {
        sink(Effect::Forms(self.unit));
        self.eligibility.effects(sink);
        self.decimals.effects(sink);
        self.factors.effects(sink);
        self.voids.iter().for_each(|voids| voids.replacement.effects(sink));
        self.columns.effects(sink);
    }
}

impl Code for Column {
    fn effects(&self, sink: Sink) {
        match self {
            Self::Comment(_) | Self::Group(_) | Self::Text(_) => {}
            Self::Variable(_, variable) => reads(*variable, sink),
            Self::List(_, list) => sink(Effect::Reads(Part::List(*list))),
            Self::Constant(_, constant) => sink(Effect::Reads(Part::Constant(*constant))),
            Self::Selection(selection) => sink(Effect::Reads(Part::Selection(*selection))),
            Self::ListGroup(columns) | Self::PartsOfList(columns) | Self::If(_, columns) => {
                columns.effects(sink)
            }
            Self::Information(_, value) => value.effects(sink),
        }
    }
}

impl Code for List {
    fn effects(&self, sink: Sink) {
        for term in &self.terms {
            term.factor.effects(sink);
            sink(Effect::Reads(term.part));
        }
    }
}

impl Code for Unit {
    fn effects(&self, sink: Sink) {
        self.head_income.iter().for_each(|rule| rule.formula.effects(sink));
        let conditions = self.head_condition.iter().chain(self.conditions.iter().map(|(_, rule)| rule));
        conditions.for_each(|rule| rule.formula.effects(sink));
        if self.head_income.is_some() || !self.conditions.is_empty() {
            sink(Effect::ReadsTies);
        }
    }
}

impl Code for Loop {
    fn effects(&self, sink: Sink) {
        sink(Effect::Reads(Part::Constant(self.counter)));
        let mark = |unit, marks: &[VarId; 4], sink: Sink| {
            sink(Effect::Forms(unit));
            marks.iter().for_each(|mark| reads(*mark, sink));
        };
        match &self.rounds {
            Rounds::Times(times) => times.effects(sink),
            Rounds::Until(condition) => condition.effects(sink),
            Rounds::ByUnit(by_unit) => {
                mark(by_unit.unit, &by_unit.marks, sink);
                by_unit.eligible.effects(sink);
            }
        }
        let tests = [&self.repeats_if, &self.resumes_if, &self.ends_outer_round_if, &self.precedes_loop_if];
        tests.into_iter().for_each(|test| test.effects(sink));
        for outer in &self.starts_with {
            mark(outer.unit, &outer.marks, sink);
            sink(Effect::Reads(Part::Constant(outer.counter)));
        }
    }
}

/// A variable that is named here can be read at any time, unless it is only mentioned.
impl Code for Declared {
    fn effects(&self, sink: Sink) {
        let mut read_all = |variables: &[VarId]| variables.iter().for_each(|variable| reads(*variable, sink));
        match self {
            Self::WithDefault(variables)
            | Self::StartUnset(variables)
            | Self::StartVoid(variables)
            | Self::Uprated(_, variables)
            | Self::Select(_, Choice::Matching { named: variables, .. }) => read_all(variables),
            Self::WarnUnlessSet { variable, .. } | Self::CivilService(_, variable) => read_all(&[*variable]),
            Self::Disability(_, variables) => read_all(variables),
            Self::Dataset(DatasetSetting::Converts(factor)) => factor.effects(sink),
            Self::Offer { constant, .. } => sink(Effect::Reads(Part::Constant(*constant))),
            Self::RequireSameLength { lists, .. } => {
                lists.iter().flat_map(|variables| variables.parts()).map(Effect::Reads).for_each(sink);
            }
            Self::Select(_, Choice::Extended(variables, _)) => {
                variables.parts().into_iter().map(Effect::Reads).for_each(sink);
            }
            Self::Components(_, pairing) => {
                pairing.lists.iter().for_each(|(list, _)| sink(Effect::Reads(Part::List(*list))));
            }
            Self::Heading(_)
            | Self::Mention(_)
            | Self::Dataset(_)
            | Self::VariableFile { .. }
            | Self::MentionConstants(_)
            | Self::RequireConstant(_)
            | Self::RequirePrograms { .. }
            | Self::SignedZeros
            | Self::HasColumn(..)
            | Self::Select(..)
            | Self::Output(..) => {}
        }
    }
}
