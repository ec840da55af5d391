//! The functions that work out a result unit by unit.

use crate::catalog::FunctionKind;
use crate::ir::{
    Allocation, Amount, BlockWork, Calculation, Condition, Let, MemberCondition, Number, Operator, Outcome,
    Quantifier,
};
use crate::lower::Lowering;
use crate::lower::expressions::arguments::Arguments;
use crate::lower::expressions::operands::{Context, Mode};
use crate::lower::expressions::resolve::Formula;
use crate::lower::names::symbols::ELIGIBILITY;

/// Each function has at most one, apart from `BenCalc`, whose `Base` is not shown.
const MAIN_FORMULAS: [&str; 4] = ["Formula", "Elig_Cond", "Share", "Base"];

impl Lowering<'_> {
    pub fn calculation(&mut self, arguments: &Arguments) {
        let Some(unit) = arguments.unit("TAX_UNIT") else {
            return arguments.list.iter().for_each(|argument| argument.is_used.set(true));
        };
        let (kind, mut before) = (arguments.spec.kind, Vec::new());
        let context = self.context_on(unit, kind == FunctionKind::Allocate);
        let outcome = match kind {
            FunctionKind::Elig => Outcome::Marks(self.marks(arguments, &context, &mut before)),
            FunctionKind::Allocate => Outcome::Shares(self.allocation(arguments, &context, &mut before)),
            _ => self.amount_for_unit(arguments, &context, &mut before),
        };
        let main = MAIN_FORMULAS
            .iter()
            .find_map(|name| arguments.formula(name))
            .filter(|_| kind != FunctionKind::BenCalc);
        let (set, added) = (arguments.variable("Output_Var"), arguments.variable("Output_Add_Var"));
        let target = set.or(added).unwrap_or(ELIGIBILITY);
        let calculation = Calculation {
            unit,
            is_by_person: context.is_single,
            eligibility: self.who_is_eligible(arguments, &context),
            target,
            adds: set.is_none() && added.is_some(),
            copy: arguments.variable("Result_Var"),
            comment: main.map(Formula::comment).unwrap_or_default().to_owned(),
            before,
            outcome,
        };
        if self.condition.is_none() && self.guard.is_none() {
            self.units.formed.insert(unit);
        }
        let name = self.program[target].name.clone();
        self.push_for_blocks(arguments, &name, BlockWork::Calculation(calculation.into()));
    }

    fn amount_for_unit(
        &mut self,
        arguments: &Arguments,
        context: &Context,
        before: &mut Vec<Let>,
    ) -> Outcome {
        let values = |lowering: &mut Self, name: &str| -> Vec<Number> {
            let formulas = arguments.all(name).filter_map(|argument| argument.formula());
            formulas.map(|formula| lowering.number(arguments, formula, context)).collect()
        };
        let mut folded = |operator, values: Vec<Number>, of_none: f64| {
            let formula =
                values.into_iter().reduce(|a, b| a.with(operator, b)).unwrap_or(Number::plain(of_none));
            Amount::Formula(formula.lifted(before).given_as("Formula"))
        };
        let amount = match arguments.spec.kind {
            FunctionKind::BenCalc => Amount::Benefit(self.benefit(arguments, context)),
            FunctionKind::SchedCalc => Amount::Schedule(self.schedule(arguments, context, before)),
            FunctionKind::Min if arguments.flag("Positive_Only") => {
                Amount::LeastPositive(values(self, "Val"))
            }
            FunctionKind::Min => folded(Operator::Min, values(self, "Val"), 0.0),
            FunctionKind::Max => folded(Operator::Max, values(self, "Val"), f64::MIN),
            _ => folded(Operator::Add, values(self, "Formula"), 0.0),
        };
        let divisor = arguments.formula("Quotient").or(arguments.formula("Withdraw_End"));
        let is_safe = |divisor: &Formula| {
            divisor.label == "Quotient" && divisor.root.constant().is_some_and(|n| n != 0.0)
        };
        Outcome::Amount(
            amount,
            self.finish(arguments, divisor.is_some_and(|divisor| !is_safe(divisor)), context),
        )
    }

    fn marks(&mut self, arguments: &Arguments, context: &Context, before: &mut Vec<Let>) -> Condition {
        let Some(formula) = arguments.formula("Elig_Cond") else {
            return Condition::known(false);
        };
        let MemberCondition { common, test } = self.asked_of_members(arguments, formula, context);
        before.extend(common);
        match context.is_single {
            true => test.lifted(before).given_as("Elig_Cond"),
            false => Condition::OfMembers(Quantifier::Each, test.given_as("Elig_Cond").into()),
        }
    }

    fn allocation(&mut self, arguments: &Arguments, context: &Context, before: &mut Vec<Let>) -> Allocation {
        let amount =
            arguments.formula("Share").map_or(Number::ZERO, |share| self.number(arguments, share, context));
        let between = arguments.formula("Share_Between").map(|between| {
            let MemberCondition { common, test } = self.asked_of_members(arguments, between, context);
            MemberCondition { common, test: test.given_as("Share_Between") }
        });
        let proportion = arguments.formula("Share_Prop").map(|formula| {
            let proportion = self.number(arguments, formula, &context.with(Mode::Personal));
            if arguments.flag("Ignore_Neg_Prop") {
                proportion.with(Operator::Max, Number::ZERO)
            } else {
                proportion
            }
        });
        Allocation {
            amount: amount.lifted(before).given_as("Share"),
            or_else_everyone: between.is_some() && arguments.flag("Share_All_IfNoElig"),
            is_equal_if_zero: proportion.is_some() && arguments.flag("Share_Equ_IfZero"),
            between,
            proportion,
        }
    }
}
