//! Which units qualify: `Who_Must_Be_Elig`, and conditions on a unit's members.

use crate::ir::{Expr, Holder, Link, Operator, Subject, UnitId, VarId};
use crate::lower::Lowering;
use crate::lower::expressions::arguments::Arguments;
use crate::lower::expressions::formulas::MemberCondition;
use crate::lower::expressions::operands::{Context, Mode};
use crate::lower::expressions::resolve::Formula;
use crate::lower::names::symbols::{ELIGIBILITY, Symbol};
use spinec_runtime::prelude::Role;

impl<'a> Lowering<'a> {
    /// The context of a function's formulas. A unit of one is lowered as a plain person.
    pub fn context_on(&self, unit: UnitId, as_unit: bool) -> Context {
        let is_single = self.is_individual(unit) && !as_unit;
        let holder = if is_single { Holder::OwnUnit } else { Holder::Unit };
        Context::new(Mode::Unit, holder, Some(unit), is_single)
    }

    /// `Who_Must_Be_Elig`; `None` if every unit qualifies.
    pub(super) fn who_is_eligible(&mut self, arguments: &Arguments, context: &Context) -> Option<Link> {
        let (who, variable) = self.eligibility_rule(arguments)?;
        let holds = |lowering: &mut Self, test| lowering.holds_for(who, test, context, false);
        if let Some(test) = self.noted_eligibility(arguments, (who, variable), context, holds) {
            let subject = if context.is_single { Subject::Person } else { Subject::Unit };
            return Some(Link::new("only", [Expr::For(subject, test.into()).borrowed()]));
        }
        let (is_one, slot) = (who.starts_with("one"), Expr::Slot(variable));
        let (method, who) = match (is_one, self.looks_at_children(who, context)) {
            (true, false) => ("eligible", "Who::One"),
            (false, false) => ("eligible", "Who::All"),
            (true, true) => ("eligible_adults", "Who::OneAdult"),
            (false, true) => ("eligible_or_children", "Who::AllAdults"),
        };
        Some(if context.is_single {
            Link::new(method, [slot])
        } else {
            Link::new("eligible", [Expr::Word(who), slot])
        })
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
    ) -> Option<Expr> {
        let (context, who) = (self.context_on(unit, true), arguments.category(who).unwrap_or(default));
        let MemberCondition { common, test } =
            self.asked_of_members(arguments, arguments.formula(condition)?, &context);
        match who {
            "nobody" => None,
            _ if !who.contains("adult") && !test.involves_person() && !test.draws() => {
                Some(test.in_mask().after(common))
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
    fn holds_for(&mut self, who: &str, mut test: Expr, context: &Context, asks_all: bool) -> Expr {
        let [any, all] =
            if asks_all && test.has_effects() { ["any_of_each", "all_of_each"] } else { ["any", "all"] };
        let is_one = who.starts_with("one");
        if self.looks_at_children(who, context) {
            let child = Expr::Query(Holder::Person, "is_dep_child", Vec::new());
            test = if is_one {
                child.negated().binary(Operator::And, test)
            } else {
                child.binary(Operator::Or, test)
            };
        }
        match context.is_single {
            true => test,
            false => {
                Expr::Query(Holder::Unit, if is_one { any } else { all }, vec![test.in_mask().for_person()])
            }
        }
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
