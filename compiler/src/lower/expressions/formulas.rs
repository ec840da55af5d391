//! Lowering formulas and conditions.

use super::arguments::Arguments;
use super::operands::Context;
use super::resolve::Formula;
use crate::catalog::Takes;
use crate::formula::{Binary, Math, Node, Operand, Unary};
use crate::ir::{Expr, Holder, Operator, Stmt};
use crate::lower::Lowering;
use crate::lower::names::symbols::Symbol;
use spinec_runtime::prelude::Period;

/// A lowered operand or part of a formula.
#[derive(Clone)]
pub enum Typed {
    Number(Expr),
    Truth(Expr),
}

impl Typed {
    pub fn number(self) -> Expr {
        match self {
            Self::Number(number) => number,
            Self::Truth(Expr::Truth(truth)) => Expr::Number(truth.into()),
            Self::Truth(truth) => Expr::call("flag", [truth]),
        }
    }

    pub fn truth(self) -> Expr {
        match self {
            Self::Truth(truth) => truth,
            Self::Number(Expr::Number(number)) => Expr::Truth(number != 0.0),
            Self::Number(number) => number.nonzero(),
        }
    }
}

/// A condition that is asked of each member of a unit.
pub struct MemberCondition {
    /// What is the same for all members, worked out once.
    pub common: Vec<Stmt>,
    pub test: Expr,
}

impl MemberCondition {
    /// As a closure for a function of the runtime that knows it as this parameter.
    pub fn closure(self, parameter: &str) -> Expr {
        self.test.given_as(parameter).in_mask().for_person().after(self.common)
    }
}

impl Lowering<'_> {
    /// A number as the model states it.
    pub fn amount(value: f64, is_percent: bool, period: Option<Period>) -> Expr {
        let number =
            if is_percent { Expr::call("percent", [Expr::Number(value)]) } else { Expr::Number(value) };
        period.map_or(number.clone(), |period| Expr::call(period.function, [number]))
    }

    pub fn number(&mut self, arguments: &Arguments, formula: &Formula, context: &Context) -> Expr {
        let (mut before, mut common) = (Vec::new(), Vec::new());
        let mut value = self.expression(arguments, formula, context, &mut before, &mut common).number();
        let may_fail = |node: &Node| may_not_be_finite(node) || may_divide_by_zero(node);
        if (self.may_read_unset(formula) && !formula.is_name) || formula.root.any(&may_fail) {
            value = checked(formula, context, value);
        }
        if let (Expr::Kept(_), Some(Stmt::Keep(_, whole))) = (&value, before.last()) {
            value = whole.clone();
            before.pop();
        }
        value.after(before).after(common)
    }

    pub fn truth(&mut self, arguments: &Arguments, formula: &Formula, context: &Context) -> Expr {
        let MemberCondition { common, test } = self.member_condition(arguments, formula, context);
        test.after(common)
    }

    pub fn member_condition(
        &mut self,
        arguments: &Arguments,
        formula: &Formula,
        context: &Context,
    ) -> MemberCondition {
        let (mut before, mut common) = (Vec::new(), Vec::new());
        let mut test = self.expression(arguments, formula, context, &mut before, &mut common).truth();
        if formula.root.any(&may_divide_by_zero) {
            test = checked(formula, context, test);
        }
        MemberCondition { common, test: test.after(before) }
    }

    /// `InitOnce` leaves a variable without a number until it runs, and so all that is made from it.
    fn may_read_unset(&self, formula: &Formula) -> bool {
        let reads = |(operand, symbol): &(Operand, Symbol)| match symbol {
            Symbol::Variable(it) => {
                self.symbols.unset.contains(&operand.name) || self.symbols.read_only.contains(it)
            }
            Symbol::List(_) => true,
            Symbol::Query(query) => matches!(query.takes, Takes::Income | Takes::AgesAndIncome),
            Symbol::Constant(_) | Symbol::Unknown => false,
        };
        !self.symbols.unset.is_empty() && formula.operands.iter().any(reads)
    }

    /// A condition on the input's header, which is asked before the constants have values.
    pub(super) fn start_up_condition(&mut self, arguments: &Arguments, formula: &Formula) -> Expr {
        self.fix_literals(formula);
        self.truth(arguments, formula, &Context::start_up())
    }

    /// EUROMOD works out every operand before the formula. Those for which that shows, because
    /// they draw a random number or form a unit, become statements in `before`.
    fn expression(
        &mut self,
        arguments: &Arguments,
        formula: &Formula,
        context: &Context,
        before: &mut Vec<Stmt>,
        common: &mut Vec<Stmt>,
    ) -> Typed {
        if formula.root.any(&|node| matches!(node, Node::Binary(Binary::Remainder, ..))) {
            let message = "`\\` gives the remainder, as EUROMOD's manual says; its engines divide instead";
            self.report(formula.place.warning(message));
        }
        if !context.is_in_footnote() && !self.has_room_for_footnotes(arguments, formula) {
            return Typed::Number(Expr::Number(0.0));
        }
        self.note_signs_of_zeros(formula);
        let operands = (0..formula.operands.len())
            .map(|it| self.operand(arguments, formula, it, context, before, common));
        let mut operands: Vec<Typed> = operands.collect();
        let noted = self.note_operands(arguments, formula, context, &mut operands, before);
        let root = self.with_factors_settled(formula);
        self.note_value(noted, lower(&root, &operands))
    }
}

fn checked(formula: &Formula, context: &Context, value: Expr) -> Expr {
    match context.unit {
        Holder::Nobody => Expr::call("constant", [Expr::text(&formula.label), value]),
        _ => Expr::Checked(formula.label.clone(), value.into()),
    }
}

fn may_be_zero(divisor: &Node) -> bool {
    divisor.constant().is_none_or(|divisor| divisor == 0.0)
}

fn may_divide_by_zero(node: &Node) -> bool {
    matches!(node, Node::Binary(Binary::Divide | Binary::Remainder, _, divisor) if may_be_zero(divisor))
}

fn may_not_be_finite(node: &Node) -> bool {
    let is_within = |node: &Node, most: f64| {
        node.constant().is_some_and(|n| n.fract() == 0.0 && (0.0..=most).contains(&n))
    };
    match node {
        Node::Number { value, .. } => *value > 1e50,
        Node::Call(Math::Raise | Math::Power, arguments) => !is_within(&arguments[1], 4.0),
        Node::Call(Math::Round, arguments) => !is_within(&arguments[1], 15.0),
        Node::Call(Math::Ln | Math::Log | Math::Log10 | Math::Exp | Math::Sqrt, _) => true,
        _ => false,
    }
}

fn lower(node: &Node, operands: &[Typed]) -> Typed {
    let number = |node: &Node| lower(node, operands).number();
    let truth = |node: &Node| lower(node, operands).truth();
    match node {
        Node::Number { value, is_percent, period } => {
            Typed::Number(Lowering::amount(*value, *is_percent, *period))
        }
        Node::Operand(index) => operands[*index].clone(),
        Node::Unary(Unary::Plus, inner) => Typed::Number(number(inner)),
        Node::Unary(Unary::Minus, inner) => Typed::Number(Expr::Negative(number(inner).into())),
        Node::Unary(Unary::Not, inner) => Typed::Truth(truth(inner).negated()),
        Node::Call(Math::If, arguments) => {
            Typed::Number(Expr::choice(truth(&arguments[0]), number(&arguments[1]), number(&arguments[2])))
        }
        Node::Call(function, arguments) => {
            Typed::Number(Expr::Call(function.name(), arguments.iter().map(number).collect()))
        }
        Node::Binary(operator, left, right) => {
            let logic = |operator| Typed::Truth(truth(left).binary(operator, truth(right)));
            let compare = |method| Typed::Truth(number(left).then(method, [number(right)]));
            let arithmetic = |operator| {
                let (left, right) = (number(left), number(right));
                // Plain numbers would divide by zero unnoticed.
                let left =
                    if may_divide_by_zero(node) && right.is_uniform() { left.in_lanes() } else { left };
                Typed::Number(left.binary(operator, right))
            };
            match operator {
                Binary::Or => logic(Operator::Or),
                Binary::And => logic(Operator::And),
                Binary::Equal => compare("is"),
                Binary::Unequal => compare("is_not"),
                Binary::Less => compare("below"),
                Binary::LessOrEqual => compare("at_most"),
                Binary::Greater => compare("above"),
                Binary::GreaterOrEqual => compare("at_least"),
                Binary::Add => arithmetic(Operator::Add),
                Binary::Subtract => arithmetic(Operator::Subtract),
                Binary::Multiply => arithmetic(Operator::Multiply),
                Binary::Divide => arithmetic(Operator::Divide),
                Binary::Remainder => arithmetic(Operator::Remainder),
            }
        }
    }
}

/// The code below the comment on the formula that it came from.
pub fn commented(formula: Option<&Formula>, code: Expr) -> Expr {
    code.after(formula.and_then(|formula| Stmt::comment(formula.comment())).into_iter().collect())
}
