//! Which units qualify: `Who_Must_Be_Elig`, and conditions on a unit's members.

use crate::ir::{
    Code, Condition, Eligibility, Group, MemberCondition, Person, Quantifier, Question, Trait, UnitId, VarId,
    Who,
};
use crate::lower::Lowering;
use crate::lower::expressions::arguments::Arguments;
use crate::lower::expressions::operands::{Context, Mode};
use crate::lower::expressions::resolve::Formula;
use crate::lower::names::symbols::{ELIGIBILITY, Symbol};
use spinec_language::Role;

impl<'a> Lowering<'a> {
    /// The context of a function's formulas. A unit of one is lowered as a plain person.
    pub fn context_on(&self, unit: UnitId, as_unit: bool) -> Context {
        let is_single = self.is_individual(unit) && !as_unit;
        let holder = if is_single { Group::OfPerson } else { Group::Current };
        Context::new(Mode::Unit, holder, Some(unit), is_single)
    }

    /// `Who_Must_Be_Elig`; `None` if every unit qualifies.
    pub(super) fn who_is_eligible(
        &mut self,
        arguments: &Arguments,
        context: &Context,
    ) -> Option<Eligibility> {
        let (who, variable) = self.eligibility_rule(arguments)?;
        let holds = |lowering: &mut Self, test| lowering.holds_for(who, test, context, false);
        if let Some(test) = self.noted_eligibility(arguments, (who, variable), context, holds) {
            return Some(Eligibility::Where(test));
        }
        let who = match (who.starts_with("one"), self.looks_at_children(who, context)) {
            (true, false) => Who::One,
            (false, false) => Who::All,
            (true, true) => Who::OneAdult,
            (false, true) => Who::AllAdults,
        };
        Some(Eligibility::By(who, variable))
    }

    fn looks_at_children(&mut self, who: &str, context: &Context) -> bool {
        let looks = who.contains("adult") && context.definition.is_some_and(|unit| self.has_children(unit));
        self.note_roles(context, if looks { &[Role::DepChild] } else { &[] });
        looks
    }

    /// A condition on the members of a unit, with a parameter that says who must meet it.
    pub fn unit_meets(
        &mut self,
        arguments: &Arguments,
        condition: &str,
        who: &str,
        default: &'static str,
        unit: UnitId,
    ) -> Option<Condition> {
        let (context, who) = (self.context_on(unit, true), arguments.category(who).unwrap_or(default));
        let MemberCondition { common, test } =
            self.asked_of_members(arguments, arguments.formula(condition)?, &context);
        match who {
            "nobody" => None,
            _ if !who.contains("adult") && !test.involves_person() && !test.draws() => {
                Some(test.after(common))
            }
            _ => Some(self.holds_for(who, test, &context, true).after(common)),
        }
    }

    pub(super) fn eligibility_rule(&mut self, arguments: &Arguments) -> Option<(&'static str, VarId)> {
        let variable = match arguments.formula("Elig_Var").map(|formula| (formula, formula.sole())) {
            None => ELIGIBILITY,
            Some((_, Some((_, Symbol::Variable(variable))))) => variable,
            Some((_, None | Some((_, Symbol::Unknown)))) => return None,
            Some((formula, _)) => {
                self.report(formula.place.error("this must be a variable"));
                return None;
            }
        };
        arguments.category("Who_Must_Be_Elig").filter(|who| *who != "nobody").map(|who| (who, variable))
    }

    /// `asks_all`: EUROMOD goes on after the first member who decides it, which shows only in draws and warnings.
    fn holds_for(&mut self, who: &str, mut test: Condition, context: &Context, asks_all: bool) -> Condition {
        let is_one = who.starts_with("one");
        let quantifier = match (is_one, asks_all && test.shows()) {
            (true, false) => Quantifier::Any,
            (false, false) => Quantifier::All,
            (true, true) => Quantifier::AnyOfEach,
            (false, true) => Quantifier::AllOfEach,
        };
        if self.looks_at_children(who, context) {
            let child = Condition::Question(Person::Asked, Question::Is(Trait::DepChild).into());
            test = if is_one { child.negated().and(test) } else { child.or(test) };
        }
        if context.is_single { test } else { Condition::OfMembers(quantifier, test.into()) }
    }

    pub(super) fn asked_of_members(
        &mut self,
        arguments: &Arguments,
        formula: &Formula,
        context: &Context,
    ) -> MemberCondition {
        self.member_condition(arguments, formula, &context.with(Mode::Member))
    }
}
