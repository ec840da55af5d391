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
        self.warn_if_crossed(arguments, limits, priority);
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

    /// A run warns only if somebody comes to the limits.
    fn warn_if_crossed(&mut self, arguments: &Arguments, limits: Limits, priority: Option<&str>) {
        let values = limits.map(|limit| self.literal(arguments, limit?));
        if let ([Some(lower), Some(upper)], Some(formula), None) = (values, limits[0], priority)
            && lower > upper
        {
            self.report(formula.place.warning("the lower limit is above the upper limit, which prevails"));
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
        self.warn_if_crossed(arguments, limits, arguments.category("Limpriority"));
        if let Some((threshold, value)) =
            arguments.formula("Threshold").and_then(|it| Some((it, it.root.constant()?)))
        {
            let [lower, upper] = plain(limits);
            let is_outside =
                lower.is_some_and(|lower| value < lower) || upper.is_some_and(|upper| value > upper);
            if is_outside && is_compared && lower.zip(upper).is_none_or(|(lower, upper)| lower <= upper) {
                self.report(threshold.place.warning("the threshold is outside the limits and is ignored"));
            }
        }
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

/// Those that are plain numbers.
fn plain(limits: Limits) -> [Option<f64>; 2] {
    limits.map(|limit| limit?.root.constant())
}

fn may_cross(limits: Limits) -> bool {
    let [lower, upper] = plain(limits);
    limits.iter().all(Option::is_some) && !lower.zip(upper).is_some_and(|(lower, upper)| lower <= upper)
}

fn prevailing(priority: Option<&str>) -> Option<Crossing> {
    priority
        .map(|priority| if priority == "lower" { Crossing::LowerPrevails } else { Crossing::UpperPrevails })
}
