//! What EUROMOD does to literal factors before it works a formula out.

use super::resolve::Formula;
use crate::formula::{Binary, Math, Node};
use crate::lower::Lowering;
use crate::lower::names::symbols::Symbol;

impl Lowering<'_> {
    pub(super) fn with_factors_settled(&mut self, formula: &Formula) -> Node {
        let is_literal = |index: usize| match formula.operands[index].1 {
            Symbol::Constant(constant) => self.literal_value(constant).is_some(),
            _ => false,
        };
        let (mut root, _) = gather_factors(formula.root.clone(), &is_literal);
        if drop_periods_of_ones(&mut root, &is_literal) {
            let message =
                "the period of a factor 1 is left out, as in EUROMOD; to keep it, write `(1#y + 0)`";
            self.report(formula.place.warning(message));
        }
        root
    }
}

/// What is literal in a part of a formula: all of it, or one factor of a product.
#[derive(Clone, Copy, PartialEq)]
enum Literals {
    All,
    Left,
    Right,
    Neither,
}

fn is_literal(node: &Node, is_literal_operand: &impl Fn(usize) -> bool) -> bool {
    !node.any(&|it| matches!(it, Node::Operand(index) if !is_literal_operand(*index)))
}

/// Whatever its period.
fn is_one(node: &Node) -> bool {
    matches!(
        node,
        Node::Number { value: 1.0, is_percent: false, .. }
            | Node::Number { value: 100.0, is_percent: true, .. }
    )
}

/// EUROMOD turns `x * 0.1 * 3` into `x * (0.1 * 3)`, which can change the last digit. It does so
/// only outside signs and functions, and not for a factor of 1.
fn gather_factors(node: Node, is_literal_operand: &impl Fn(usize) -> bool) -> (Node, Literals) {
    let product = |left: Node, right: Node| Node::Binary(Binary::Multiply, left.into(), right.into());
    let gather = |node: Node| gather_factors(node, is_literal_operand);
    let all_if = |is_literal: bool| if is_literal { Literals::All } else { Literals::Neither };
    let (operator, (left, in_left), (right, in_right)) = match node {
        Node::Binary(operator, left, right) => (operator, gather(*left), gather(*right)),
        Node::Call(function @ (Math::Raise | Math::MinOperator | Math::MaxOperator), arguments) => {
            let (arguments, literals): (_, Vec<_>) = arguments.into_iter().map(gather).unzip();
            return (Node::Call(function, arguments), all_if(literals.iter().all(|it| *it == Literals::All)));
        }
        other => {
            let literals = all_if(is_literal(&other, is_literal_operand));
            return (other, literals);
        }
    };
    let is_factor = |node: &Node| node.constant() != Some(1.0) && !is_one(node);
    let split = |side: Literals, a: Node, b: Node| if side == Literals::Left { (a, b) } else { (b, a) };
    match (operator, (left, in_left), (right, in_right)) {
        (
            Binary::Multiply,
            (Node::Binary(_, a, b), side @ (Literals::Left | Literals::Right)),
            (right, Literals::All),
        ) if is_factor(&right) => {
            let (factor, rest) = split(side, *a, *b);
            (product(rest, product(factor, right)), Literals::Right)
        }
        (
            Binary::Multiply,
            (left, Literals::All),
            (Node::Binary(_, a, b), side @ (Literals::Left | Literals::Right)),
        ) if is_factor(&left) => {
            let (factor, rest) = split(side, *a, *b);
            (product(product(left, factor), rest), Literals::Left)
        }
        (operator, (left, _), (right, _)) => {
            let literals = match (operator, in_left == Literals::All, in_right == Literals::All) {
                (Binary::Multiply, true, false) => Literals::Left,
                (Binary::Multiply, false, true) => Literals::Right,
                (_, left, right) => all_if(left && right),
            };
            (Node::Binary(operator, left.into(), right.into()), literals)
        }
    }
}

/// EUROMOD leaves out a factor of 1 without looking at its period, so `x * 1#y` is `x`. It does not
/// within signs and functions, nor in a product that is itself multiplied by 1. True if that has
/// changed the formula's value.
fn drop_periods_of_ones(node: &mut Node, is_literal_operand: &impl Fn(usize) -> bool) -> bool {
    let within = |node: &mut Node| {
        let parts = match node {
            Node::Binary(_, left, right) => vec![&mut **left, right],
            Node::Call(Math::Raise, arguments) => arguments.iter_mut().collect(),
            _ => Vec::new(),
        };
        parts
            .into_iter()
            .filter_map(|part| drop_periods_of_ones(part, is_literal_operand).then_some(()))
            .count()
            > 0
    };
    if let Node::Binary(Binary::Multiply, left, right) = node {
        let (one, other) = if is_one(right) { (right, left) } else { (left, right) };
        if is_one(one) && !is_literal(other, is_literal_operand) {
            let is_changed = one.constant() != Some(1.0);
            if matches!(**one, Node::Number { period: Some(_), .. }) {
                **one = Node::number(1.0);
            }
            return within(other) || is_changed;
        }
    }
    within(node)
}

/// Multiplies each amount that has a period. The scale goes into the period's factor, as in EUROMOD.
pub fn scale_amounts(node: &mut Node, scale: f64) {
    match node {
        Node::Number { period, .. } => {
            if let Some(period) = period.take_if(|period| !period.is_rate) {
                *node = Node::Binary(
                    Binary::Multiply,
                    node.clone().into(),
                    Node::number(period.scaled(scale)).into(),
                );
            }
        }
        Node::Operand(_) => {}
        Node::Unary(_, inner) => scale_amounts(inner, scale),
        Node::Binary(_, left, right) => [left, right].into_iter().for_each(|side| scale_amounts(side, scale)),
        Node::Call(_, arguments) => arguments.iter_mut().for_each(|argument| scale_amounts(argument, scale)),
    }
}
