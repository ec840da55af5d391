//! The effects of formulas.

use super::{Code, Effect, Sink, of_others};
use crate::formulas::*;
use crate::ids::{Part, VarId};
use crate::queries::{Group, Holder, Person};

pub fn reads(variable: VarId, sink: Sink) {
    sink(Effect::Reads(Part::Variable(variable)));
}

impl Code for Group {
    fn effects(&self, sink: Sink) {
        match *self {
            Self::Current => {}
            Self::OfPerson => sink(Effect::AsksPerson),
            Self::Level(level) => sink(Effect::AsksLevel(level)),
        }
    }
}

impl Code for Person {
    fn effects(&self, sink: Sink) {
        match *self {
            Self::Asked => sink(Effect::AsksPerson),
            Self::HeadOf(group) => {
                group.effects(sink);
                sink(Effect::AsksHead);
            }
            Self::In(level) => [Effect::AsksLevel(level), Effect::AsksPerson].into_iter().for_each(sink),
        }
    }
}

impl Code for Holder {
    fn effects(&self, sink: Sink) {
        match self {
            Self::Person(person) => person.effects(sink),
            Self::Unit(group) => group.effects(sink),
        }
    }
}

impl<N: Code, C: Code> Code for Arithmetic<N, C> {
    fn effects(&self, sink: Sink) {
        match self {
            Self::Negative(inner) | Self::Of(_, inner) => inner.effects(sink),
            Self::Chain(first, links) => {
                first.effects(sink);
                links.iter().for_each(|(_, operand)| operand.effects(sink));
            }
            Self::Flag(condition) => condition.effects(sink),
            Self::If(condition, then, otherwise) => {
                condition.effects(sink);
                [then, otherwise].into_iter().for_each(|branch| branch.effects(sink));
            }
        }
    }
}

impl<N: Code, C: Code> Code for Logic<N, C> {
    fn effects(&self, sink: Sink) {
        match self {
            Self::Not(inner) => inner.effects(sink),
            Self::All(operands) | Self::Any(operands) => operands.effects(sink),
            Self::Compare(_, a, b) => [a, b].into_iter().for_each(|side| side.effects(sink)),
            Self::Nonzero(inner) => inner.effects(sink),
        }
    }
}

fn then(code: &impl Code, effect: Effect, sink: Sink) {
    code.effects(sink);
    sink(effect);
}

impl Code for Uniform {
    fn effects(&self, sink: Sink) {
        match self {
            Self::Literal(_) => {}
            Self::Constant(constant) => sink(Effect::Reads(Part::Constant(*constant))),
            Self::PartOf(list) => sink(Effect::Reads(Part::List(*list))),
            Self::Worked(arithmetic) => arithmetic.effects(sink),
            Self::Checked(_, formula) => then(&**formula, Effect::MayWarn, sink),
            Self::Noted(_, formula) => formula.effects(sink),
        }
    }
}

impl Code for Truth {
    fn effects(&self, sink: Sink) {
        match self {
            Self::Known(_) | Self::Fact(_) => {}
            Self::Worked(logic) => logic.effects(sink),
            Self::Checked(_, formula) => then(&**formula, Effect::MayWarn, sink),
            Self::Noted(_, formula) => formula.effects(sink),
        }
    }
}

impl Code for Number {
    fn effects(&self, sink: Sink) {
        match self {
            Self::Uniform(uniform) => uniform.effects(sink),
            Self::Variable(variable, holder) => then(holder, Effect::Reads(Part::Variable(*variable)), sink),
            Self::List(list, holder) | Self::PartOf(list, holder) => {
                then(holder, Effect::Reads(Part::List(*list)), sink);
            }
            Self::Local(local) => sink(Effect::ReadsLocal(*local)),
            Self::Worked(arithmetic) => arithmetic.effects(sink),
            Self::Query(query) => query.effects(sink),
            Self::Limited(limited) => {
                limited.amount.effects(sink);
                [&limited.lower, &limited.upper]
                    .into_iter()
                    .for_each(|limit| then(limit, Effect::MayWarn, sink));
            }
            Self::Checked(_, formula) => then(&**formula, Effect::MayWarn, sink),
            Self::After(lets, formula) => {
                lets.effects(sink);
                formula.effects(sink);
            }
            Self::Noted(_, holder, formula) => {
                formula.effects(sink);
                holder.effects(sink);
            }
        }
    }
}

impl Code for Condition {
    fn effects(&self, sink: Sink) {
        match self {
            Self::Uniform(truth) => truth.effects(sink),
            Self::Worked(logic) => logic.effects(sink),
            Self::Question(person, question) => {
                person.effects(sink);
                then(&**question, Effect::ReadsTies, sink);
            }
            Self::IsUnset(variable) => then(&Person::Asked, Effect::Reads(Part::Variable(*variable)), sink),
            Self::OfMembers(_, test) => of_others(&**test, sink),
            Self::Checked(_, formula) => then(&**formula, Effect::MayWarn, sink),
            Self::After(lets, formula) => {
                lets.effects(sink);
                formula.effects(sink);
            }
            Self::Noted(_, holder, formula) => {
                formula.effects(sink);
                holder.effects(sink);
            }
        }
    }
}

impl Code for Let {
    fn effects(&self, sink: Sink) {
        match self {
            Self::Value(_, value) => value.effects(sink),
            Self::Level(level, from) => then(&from.unwrap_or(Group::OfPerson), Effect::Forms(*level), sink),
            Self::NoteLevel(level) => Group::Level(*level).effects(sink),
        }
    }
}

impl Code for Query {
    fn effects(&self, sink: Sink) {
        match self {
            Self::Members(group, _, ages) => {
                group.effects(sink);
                ages.effects(sink);
            }
            Self::Dependants(group, _) => group.effects(sink),
            Self::ChildrenOfCouple(person, _, ages) => {
                person.effects(sink);
                ages.effects(sink);
            }
            Self::OfRelative(person, _, value) => {
                person.effects(sink);
                of_others(value, sink);
            }
            Self::OfChildren(person, ages, value) => {
                person.effects(sink);
                ages.effects(sink);
                of_others(value, sink);
            }
            Self::OfHeadsPartner(group, variable) => {
                then(group, Effect::Reads(Part::Variable(*variable)), sink)
            }
            Self::Random(holder) => return then(holder, Effect::Draws, sink),
            Self::ForAllMembers(value) => return value.effects(sink),
            Self::IndexSince { year, .. } => return Number::Variable(*year, Holder::ASKED).effects(sink),
        }
        sink(Effect::ReadsTies);
    }
}

impl Code for Question {
    fn effects(&self, sink: Sink) {
        match self {
            Self::Is(_) | Self::Has(..) => {}
            Self::IsNthChild(first, last) => [first, last].into_iter().for_each(|rank| rank.effects(sink)),
            Self::Ranks { by, .. } => of_others(by, sink),
        }
    }
}

impl Code for MemberCondition {
    fn effects(&self, sink: Sink) {
        self.common.effects(sink);
        of_others(&self.test, sink);
    }
}
