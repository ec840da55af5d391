//! Limits on operands, components and results, and the rounding of results.

use super::arguments::Arguments;
use super::operands::Context;
use super::resolve::{Formula, Reach};
use crate::ir::{Expr, Link};
use crate::lower::Lowering;

/// Each parameter with its method.
const LIMITS: [(&str, &str); 2] = [("LowLim", "floored_at"), ("UpLim", "capped_at")];

/// The lower and the upper limit.
pub type Limits<'f, 'a> = [Option<&'f Formula<'a>>; 2];

impl Lowering<'_> {
    pub fn limited(
        &mut self,
        arguments: &Arguments,
        amount: Expr,
        limits: Limits,
        priority: Option<&str>,
        label: &str,
        context: &Context,
    ) -> Expr {
        match limits {
            [None, None] => amount,
            [Some(lower), None] => Expr::call("max", [amount, self.number(arguments, lower, context)]),
            [None, Some(upper)] => Expr::call("min", [amount, self.number(arguments, upper, context)]),
            _ => {
                let mut limited = amount.in_lanes();
                for (method, limit) in LIMITS.iter().zip(limits.into_iter().flatten()) {
                    limited = limited.then(method.1, [self.number(arguments, limit, context)]);
                }
                let named = Link::new("of", [Expr::text(label)]);
                let crossing = may_cross(limits).then(|| prevailing(priority).unwrap_or(named));
                crossing.into_iter().fold(limited, Expr::linked).then("value", [])
            }
        }
    }

    /// Applies the function's limits, threshold and rounding.
    pub fn finished(
        &mut self,
        arguments: &Arguments,
        result: Expr,
        may_be_nan: bool,
        context: &Context,
    ) -> Expr {
        let limits = LIMITS.map(|(name, _)| arguments.formula(name));
        let mut links = Vec::new();
        let mut add = |method, formula: &Formula, value: Expr| {
            let comment = Some(formula.comment().to_owned()).filter(|comment| !comment.is_empty());
            links.push(Link { comment, ..Link::new(method, [value]) });
        };
        for ((name, method), limit) in LIMITS.into_iter().zip(limits) {
            limit
                .into_iter()
                .for_each(|limit| add(method, limit, self.number(arguments, limit, context).given_as(name)));
        }
        if let Some(threshold) = arguments.formula("Threshold") {
            // EUROMOD compares a literal threshold only with limits that are literal too.
            let is_literal = |formula: &Formula| self.reach(formula) <= Reach::Header;
            let is_compared = !is_literal(threshold) || limits.into_iter().flatten().all(is_literal);
            let method = if is_compared { "threshold" } else { "threshold_regardless" };
            add(method, threshold, self.number(arguments, threshold, context));
        }
        if let Some(prevailing) = prevailing(arguments.category("Limpriority")).filter(|_| may_cross(limits))
        {
            links.insert(LIMITS.len(), prevailing);
        }
        if may_be_nan && links.is_empty() {
            links.push(Link::new("or_zero", []));
        }
        let roundings =
            [("Round_to", "rounded_to"), ("Round_Down", "rounded_down_to"), ("Round_Up", "rounded_up_to")];
        links.extend(
            roundings
                .into_iter()
                .find_map(|(name, method)| Some(Link::new(method, [arguments.number(name)?]))),
        );
        if links.is_empty() {
            return result;
        }
        result.in_lanes().with_value(|amount| links.into_iter().fold(amount, Expr::linked))
    }
}

fn may_cross(limits: Limits) -> bool {
    let [Some(lower), Some(upper)] = limits else {
        return false;
    };
    !lower.root.constant().zip(upper.root.constant()).is_some_and(|(lower, upper)| lower <= upper)
}

fn prevailing(priority: Option<&str>) -> Option<Link> {
    priority
        .map(|priority| Link::new(if priority == "lower" { "lower_prevails" } else { "upper_prevails" }, []))
}
