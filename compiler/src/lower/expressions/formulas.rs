//! Lowering formulas and conditions.

use super::arguments::Arguments;
use super::operands::Context;
use super::resolve::Formula;
use crate::catalog::Answer;
use crate::formula::{Binary, Math, Meaning, Node, Operand, Unary};
use crate::ir::{Condition, Let, Literal, MemberCondition, Number, Truth, Uniform};
use crate::lower::Lowering;
use crate::lower::names::symbols::Symbol;

/// A lowered operand or part of a formula.
#[derive(Clone)]
pub enum Typed {
    Number(Number),
    Condition(Condition),
}

impl Typed {
    pub fn number(self) -> Number {
        match self {
            Self::Number(number) => number,
            Self::Condition(condition) => condition.flag(),
        }
    }

    pub fn condition(self) -> Condition {
        match self {
            Self::Condition(condition) => condition,
            Self::Number(number) => number.nonzero(),
        }
    }
}

/// What is done before a formula.
#[derive(Default)]
pub struct Lets {
    pub own: Vec<Let>,
    /// For a condition on members: what is the same for all of them, and comes first.
    pub common: Vec<Let>,
}

impl Lowering<'_> {
    pub fn number(&mut self, arguments: &Arguments, formula: &Formula, context: &Context) -> Number {
        let mut lets = Lets::default();
        let mut value = self.expression(arguments, formula, context, &mut lets).number();
        let may_fail = |node: &Node| may_not_be_finite(node) || may_divide_by_zero(node);
        if (self.may_read_unset(formula) && !formula.is_name) || formula.root.any(&may_fail) {
            let label = formula.label.clone();
            value = match context.is_for_nobody {
                true => Number::Uniform(Uniform::Checked(label, value.into())),
                false => Number::Checked(label, value.into()),
            };
        }
        let is_all = |last: &mut Let| matches!(last, Let::Value(local, _) if value == Number::Local(*local));
        if let Some(Let::Value(_, whole)) = lets.own.pop_if(is_all) {
            value = whole;
        }
        value.after(lets.own).after(lets.common)
    }

    /// A formula that must be the same for everyone.
    pub fn uniform(&mut self, arguments: &Arguments, formula: &Formula) -> Uniform {
        match self.number(arguments, formula, &Context::nobody()) {
            Number::Uniform(uniform) => uniform,
            other => Uniform::Checked(formula.label.clone(), other.into()),
        }
    }

    pub fn condition(&mut self, arguments: &Arguments, formula: &Formula, context: &Context) -> Condition {
        let MemberCondition { common, test } = self.member_condition(arguments, formula, context);
        test.after(common)
    }

    /// A condition that must be the same for everyone.
    pub fn truth(&mut self, arguments: &Arguments, formula: &Formula) -> Truth {
        self.truth_in(arguments, formula, &Context::nobody())
    }

    fn truth_in(&mut self, arguments: &Arguments, formula: &Formula, context: &Context) -> Truth {
        match self.condition(arguments, formula, context) {
            Condition::Uniform(truth) => truth,
            other => Truth::Checked(formula.label.clone(), other.into()),
        }
    }

    pub fn member_condition(
        &mut self,
        arguments: &Arguments,
        formula: &Formula,
        context: &Context,
    ) -> MemberCondition {
        let mut lets = Lets::default();
        let mut test = self.expression(arguments, formula, context, &mut lets).condition();
        if formula.root.any(&may_divide_by_zero) {
            let label = formula.label.clone();
            test = match context.is_for_nobody {
                true => Condition::Uniform(Truth::Checked(label, test.into())),
                false => Condition::Checked(label, test.into()),
            };
        }
        MemberCondition { common: lets.common, test: test.after(lets.own) }
    }

    /// `InitOnce` leaves a variable without a number until it runs, and so all that is made from it.
    fn may_read_unset(&self, formula: &Formula) -> bool {
        let reads = |(operand, symbol): &(Operand, Symbol)| match symbol {
            Symbol::Variable(it) => {
                self.symbols.unset.contains(&operand.name) || self.symbols.read_only.contains(it)
            }
            Symbol::List(_) => true,
            Symbol::Query(query) => matches!(query.answer, Answer::OfRelative(_) | Answer::OfChildren),
            Symbol::Constant(_) | Symbol::Unknown => false,
        };
        !self.symbols.unset.is_empty() && formula.operands.iter().any(reads)
    }

    /// A condition on the input's header, which is asked before the constants have values.
    pub(super) fn start_up_condition(&mut self, arguments: &Arguments, formula: &Formula) -> Truth {
        self.fix_literals(formula);
        self.truth_in(arguments, formula, &Context::start_up())
    }

    /// EUROMOD works out every operand before the formula. Those for which that shows, because
    /// they draw a random number or form a unit, are put among the `lets`.
    fn expression(
        &mut self,
        arguments: &Arguments,
        formula: &Formula,
        context: &Context,
        lets: &mut Lets,
    ) -> Typed {
        if formula.root.any(&|node| matches!(node, Node::Binary(Binary::Remainder, ..))) {
            let message = "`\\` gives the remainder, as EUROMOD's manual says; its engines divide instead";
            self.report(formula.place.warning(message));
        }
        if !context.is_in_footnote && !self.has_room_for_footnotes(arguments, formula) {
            return Typed::Number(Number::ZERO);
        }
        self.note_signs_of_zeros(formula);
        let operands =
            (0..formula.operands.len()).map(|it| self.operand(arguments, formula, it, context, lets));
        let mut operands: Vec<Typed> = operands.collect();
        let noted = self.note_operands(arguments, formula, context, &mut operands, &mut lets.own);
        let root = self.with_factors_settled(formula);
        self.note_value(noted, lower(&root, &operands))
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
    let (meaning, parts) = match node {
        Node::Number { value, is_percent, period } => {
            let literal = Literal { value: *value, is_percent: *is_percent, period: *period };
            return Typed::Number(Number::Uniform(Uniform::Literal(literal)));
        }
        Node::Operand(index) => return operands[*index].clone(),
        Node::Unary(sign, inner) => {
            let inner = lower(inner, operands);
            return match sign {
                Unary::Plus => Typed::Number(inner.number()),
                Unary::Minus => Typed::Number(inner.number().negative()),
                Unary::Not => Typed::Condition(inner.condition().negated()),
            };
        }
        Node::Binary(operator, ..) => (operator.meaning(), node.children()),
        Node::Call(function, _) => (function.meaning(), node.children()),
    };
    let number = |at: usize| lower(parts[at], operands).number();
    let condition = |at: usize| lower(parts[at], operands).condition();
    match meaning {
        Meaning::Or => Typed::Condition(condition(0).or(condition(1))),
        Meaning::And => Typed::Condition(condition(0).and(condition(1))),
        Meaning::Compare(comparison) => Typed::Condition(number(0).compared(comparison, number(1))),
        Meaning::OfOne(function) => Typed::Number(number(0).through(function)),
        Meaning::OfTwo(operator) if may_divide_by_zero(node) => {
            Typed::Number(number(0).in_lanes_with(operator, number(1)))
        }
        Meaning::OfTwo(operator) => Typed::Number(number(0).with(operator, number(1))),
        Meaning::If => Typed::Number(Number::choice(condition(0), number(1), number(2))),
    }
}
