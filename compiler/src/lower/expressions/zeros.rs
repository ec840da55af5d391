//! Formulas that can tell a negative zero from a positive one. The runtime's shortcuts lose that sign,
//! so a system with such a formula runs without them.

use super::resolve::{Formula, Reach};
use crate::formula::{Math, Node, Unary};
use crate::lower::Lowering;

/// They divide without a warning, so that the sign of an infinity can show.
const DIVISORS: [&str; 2] = ["Quotient", "Withdraw_End"];

impl Lowering<'_> {
    pub(super) fn note_signs_of_zeros(&mut self, formula: &Formula) {
        let is_divisor = DIVISORS.iter().any(|name| formula.label.eq_ignore_ascii_case(name));
        let tells = |node: &Node| match node {
            Node::Call(Math::Raise | Math::Power, arguments) => {
                self.present_value_of(&arguments[1], formula).is_none_or(|exponent| exponent % 2.0 == -1.0)
                    && !self.present_value_of(&arguments[0], formula).is_some_and(|base| base != 0.0)
            }
            Node::Unary(Unary::Minus, _) => is_divisor,
            _ => false,
        };
        if !self.has_signed_zeros && self.reach(formula) == Reach::Person {
            self.has_signed_zeros = formula.root.any(&tells);
        }
    }
}
