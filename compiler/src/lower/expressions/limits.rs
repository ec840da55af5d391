//! Limits on operands, components and results, and the rounding of results.

use super::arguments::Arguments;
use super::operands::Context;
use super::resolve::{Formula, Reach};
use crate::ir::{Commented, Crossing, Finish, Limited, Number, Operator, Rounding};
use crate::lower::Lowering;

const LIMITS: [&str; 2] = ["LowLim", "UpLim"];

const ROUNDINGS: [(&str, Rounding); 3] =
    [("Round_to", Rounding::Nearest), ("Round_Down", Rounding::Down), ("Round_Up", Rounding::Up)];

/// The lower and the upper limit.
pub type Limits<'f, 'a> = [Option<&'f Formula<'a>>; 2];

impl Lowering<'_> {
    pub fn limited(
        &mut self,
        arguments: &Arguments,
        amount: Number,
        limits: Limits,
        priority: Option<&str>,
        label: &str,
        context: &Context,
    ) -> Number {
        match limits.map(|limit| Some(self.number(arguments, limit?, context))) {
            [None, None] => amount,
            [Some(lower), None] => amount.with(Operator::Max, lower),
            [None, Some(upper)] => amount.with(Operator::Min, upper),
            [Some(lower), Some(upper)] => {
                let crossing = match may_cross(limits) {
                    true => prevailing(priority).unwrap_or(Crossing::Warns(label.to_owned())),
                    false => Crossing::Warns(String::new()),
                };
                Number::Limited(Limited { amount, lower, upper, crossing }.into())
            }
        }
    }

    /// The formula of a parameter that its function checks, if it is there.
    pub fn commented(&mut self, arguments: &Arguments, name: &str, context: &Context) -> Option<Commented> {
        let formula = arguments.formula(name)?;
        let value = self.number(arguments, formula, context).given_as(name);
        Some(Commented { value, comment: formula.comment().to_owned() })
    }

    /// The function's limits, threshold and rounding.
    pub fn finish(&mut self, arguments: &Arguments, may_be_nan: bool, context: &Context) -> Finish {
        let limits = LIMITS.map(|name| arguments.formula(name));
        let [lower, upper] = LIMITS.map(|name| self.commented(arguments, name, context));
        // EUROMOD compares a literal threshold only with limits that are literal too.
        let is_literal = |formula: &Formula| self.reach(formula) <= Reach::Header;
        let is_compared = !arguments.formula("Threshold").is_some_and(is_literal)
            || limits.into_iter().flatten().all(is_literal);
        Finish {
            lower,
            upper,
            crossing: prevailing(arguments.category("Limpriority")).filter(|_| may_cross(limits)),
            threshold: self.commented(arguments, "Threshold", context).zip(Some(is_compared)),
            may_be_nan,
            rounding: ROUNDINGS
                .into_iter()
                .find_map(|(name, rounding)| Some((rounding, arguments.number(name)?))),
        }
    }
}

fn may_cross(limits: Limits) -> bool {
    let [Some(lower), Some(upper)] = limits else {
        return false;
    };
    !lower.root.constant().zip(upper.root.constant()).is_some_and(|(lower, upper)| lower <= upper)
}

fn prevailing(priority: Option<&str>) -> Option<Crossing> {
    priority
        .map(|priority| if priority == "lower" { Crossing::LowerPrevails } else { Crossing::UpperPrevails })
}
