//! The functions that work out a result unit by unit.

use crate::catalog::FunctionKind;
use crate::ir::{Body, Calculation, Expr, Gives, Holder, Subject};
use crate::lower::Lowering;
use crate::lower::expressions::arguments::Arguments;
use crate::lower::expressions::formulas::commented;
use crate::lower::expressions::operands::{Context, Mode};
use crate::lower::expressions::resolve::Formula;
use crate::lower::names::symbols::ELIGIBILITY;

const ZERO: Expr = Expr::Number(0.0);

impl Lowering<'_> {
    pub fn calculation(&mut self, arguments: &Arguments) {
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
