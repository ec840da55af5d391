//! The functions that work out a result unit by unit.

use super::Lowering;
use super::arguments::Arguments;
use super::expressions::MemberCondition;
use super::operands::{Context, Mode};
use super::resolve::Formula;
use super::symbols::{ELIGIBILITY, Symbol};
use crate::catalog::FunctionKind;
use crate::ir::{Body, Calculation, Expr, Gives, Holder, Link, Operator, Stmt, Subject, UnitId, VarId};
use spinec_runtime::prelude::Role;

const ZERO: Expr = Expr::Number(0.0);

impl Lowering<'_> {
    /// The context of a function's formulas. A unit of one is lowered as a plain person.
    pub(super) fn context_on(&self, unit: UnitId, as_unit: bool) -> Context {
        let is_single = self.is_individual(unit) && !as_unit;
        let holder = if is_single { Holder::OwnUnit } else { Holder::Unit };
        Context::new(Mode::Unit, holder, Some(unit), is_single)
    }

    pub(super) fn calculation(&mut self, arguments: &Arguments) {
        let Some(unit) = arguments.unit("TAX_UNIT") else {
            return arguments.list.iter().for_each(|argument| argument.is_used.set(true));
        };
        let kind = arguments.spec.kind;
        let context = self.context_on(unit, kind == FunctionKind::Allocate);
        let (result, gives) = match kind {
            FunctionKind::Elig => (self.eligibility(arguments, &context), Gives::Marks),
            FunctionKind::Allocate => (self.allocation(arguments, &context), Gives::Shares),
            _ => (self.amount_for_unit(arguments, &context), Gives::Amount),
        };
        let eligibility = self.who_is_eligible(arguments, &context);
        let (set, added) = (arguments.variable("Output_Var"), arguments.variable("Output_Add_Var"));
        let target = set.or(added).unwrap_or(ELIGIBILITY);
        let calculation = Calculation {
            unit,
            target,
            adds: set.is_none() && added.is_some(),
            copy: arguments.variable("Result_Var"),
            subject: if context.is_single { Subject::Person } else { Subject::Unit },
            eligibility,
            gives,
            result,
        };
        if self.condition.is_none() && self.guard.is_none() {
            self.units.formed.insert(unit);
        }
        let name = self.program[target].name.clone();
        self.push(arguments, &name, Body::Calculation(calculation));
    }

    fn amount_for_unit(&mut self, arguments: &Arguments, context: &Context) -> Expr {
        let values = |lowering: &mut Self, name: &str| -> Vec<Expr> {
            let formulas = arguments.all(name).filter_map(|argument| argument.formula());
            formulas.map(|formula| lowering.number(arguments, formula, context)).collect()
        };
        let fold =
            |function, values: Vec<Expr>| values.into_iter().reduce(|a, b| Expr::call(function, [a, b]));
        let result = match arguments.spec.kind {
            FunctionKind::BenCalc => self.benefit(arguments, context),
            FunctionKind::SchedCalc => self.schedule(arguments, context),
            FunctionKind::Min if arguments.flag("Positive_Only") => Expr::call(
                "least_positive",
                [Expr::Array(values(self, "Val").into_iter().map(Expr::in_lanes).collect()).borrowed()],
            ),
            FunctionKind::Min => fold("min", values(self, "Val")).unwrap_or(ZERO),
            FunctionKind::Max => fold("max", values(self, "Val")).unwrap_or(Expr::Word("f64::MIN")),
            _ => commented(
                arguments.formula("Formula"),
                values(self, "Formula").pop().unwrap_or(ZERO).given_as("Formula"),
            ),
        };
        let divisor = arguments.formula("Quotient").or(arguments.formula("Withdraw_End"));
        let is_safe = |divisor: &Formula| {
            divisor.label == "Quotient" && divisor.root.constant().is_some_and(|n| n != 0.0)
        };
        self.finished(arguments, result, divisor.is_some_and(|divisor| !is_safe(divisor)), context)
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
    pub(super) fn unit_meets(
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

    fn eligibility(&mut self, arguments: &Arguments, context: &Context) -> Expr {
        let Some(formula) = arguments.formula("Elig_Cond") else {
            return Expr::Truth(false).in_mask();
        };
        let condition = self.asked_of_members(arguments, formula, context);
        let result = match context.is_single {
            true => condition.test.given_as("Elig_Cond").in_mask(),
            false => condition
                .closure("Elig_Cond")
                .with_value(|test| Expr::Query(Holder::Unit, "members_where", vec![test])),
        };
        commented(Some(formula), result)
    }

    fn allocation(&mut self, arguments: &Arguments, context: &Context) -> Expr {
        let mut statements = Vec::new();
        let share = arguments.formula("Share");
        let amount =
            share.map_or(ZERO, |share| self.number(arguments, share, context)).lifted(&mut statements);
        let mut allocation = Expr::Query(Holder::Unit, "allocate", vec![amount.given_as("Share")]);
        if let Some(between) = arguments.formula("Share_Between") {
            let between = self.asked_of_members(arguments, between, context);
            allocation = allocation.then("between", [between.closure("Share_Between")]);
            if arguments.flag("Share_All_IfNoElig") {
                allocation = allocation.then("or_else_everyone", []);
            }
        }
        allocation = match arguments.formula("Share_Prop") {
            None => allocation.then("equally", []),
            Some(formula) => {
                let mut proportion = self.number(arguments, formula, &context.with(Mode::Personal));
                if arguments.flag("Ignore_Neg_Prop") {
                    proportion = Expr::call("max", [proportion, ZERO]);
                }
                if arguments.flag("Share_Equ_IfZero") {
                    allocation = allocation.then("equally_if_zero", []);
                }
                allocation.then("in_proportion_to", [proportion.for_person()])
            }
        };
        commented(share, allocation.after(statements))
    }
}

/// The code below the comment on the formula that it came from.
pub fn commented(formula: Option<&Formula>, code: Expr) -> Expr {
    code.after(formula.and_then(|formula| Stmt::comment(formula.comment())).into_iter().collect())
}
