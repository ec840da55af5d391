//! Limits, thresholds and rounding of results.

use super::benefit::Benefit;
use crate::events::Problem;
use crate::lanes::{Column, Num, focus};
use spinec_kernels::{Arithmetic, Test};

const NO_LOWER_LIMIT: Column = Column::Same(f64::MIN);
const NO_UPPER_LIMIT: Column = Column::Same(f64::MAX);

/// The result of a function or of a part of one.
pub trait Amount: Into<Num> {
    /// As every limit does, makes 0 of an amount that is not a number.
    fn or_zero(self) -> Limited {
        Limited::new(self.into())
    }

    fn floored_at(self, lower: impl Into<Num>) -> Limited {
        self.or_zero().floored_at(lower)
    }

    fn capped_at(self, upper: impl Into<Num>) -> Limited {
        self.or_zero().capped_at(upper)
    }

    fn threshold(self, threshold: impl Into<Num>) -> Limited {
        self.or_zero().threshold_regardless(threshold)
    }

    fn rounded_to(self, step: f64) -> Num {
        rounded(self.into(), step, 0.499_999_9)
    }

    fn rounded_up_to(self, step: f64) -> Num {
        rounded(self.into(), step, 0.0)
    }

    fn rounded_down_to(self, step: f64) -> Num {
        rounded(self.into(), step, 1.0)
    }
}

impl Amount for f64 {}
impl Amount for Num {}
impl Amount for Benefit {}
impl Amount for Limited {}

fn rounded(amount: Num, step: f64, up_from: f64) -> Num {
    Num::of_function(Column::round([&amount.settle("Formula"), &Column::Same(step), &Column::Same(up_from)]))
}

/// An amount on its way through its limits. Where they cross, the upper one prevails with a warning.
#[must_use]
pub struct Limited {
    amount: Num,
    lower: Column,
    upper: Column,
    threshold: Column,
    /// The parameter to name if the limits cross; `None` once that is settled.
    crossing: Option<&'static str>,
}

impl Limited {
    fn new(amount: Num) -> Self {
        let (lower, upper, threshold) = (NO_LOWER_LIMIT, NO_UPPER_LIMIT, NO_LOWER_LIMIT);
        Self { amount, lower, upper, threshold, crossing: None }
    }

    pub fn floored_at(self, lower: impl Into<Num>) -> Self {
        self.with_lower(lower.into())
    }

    pub fn capped_at(self, upper: impl Into<Num>) -> Self {
        self.with_upper(upper.into())
    }

    fn with_lower(self, lower: Num) -> Self {
        Self { lower: lower.settle("LowLim"), ..self }
    }

    fn with_upper(self, upper: Num) -> Self {
        let has_both = !matches!(self.lower, Column::Same(f64::MIN));
        Self { upper: upper.settle("UpLim"), crossing: has_both.then_some(""), ..self }
    }

    pub fn lower_prevails(self) -> Self {
        Self { upper: self.lower.with(Arithmetic::Max, &self.upper), crossing: None, ..self }
    }

    pub fn upper_prevails(self) -> Self {
        Self { lower: self.lower.with(Arithmetic::Min, &self.upper), crossing: None, ..self }
    }

    /// For the limits of a component or an operand: its parameter, for a warning.
    pub fn of(self, parameter: &'static str) -> Self {
        Self { crossing: Some(parameter), ..self }
    }

    fn uncrossed(self) -> Self {
        let Some(parameter) = self.crossing else {
            return self;
        };
        let crossed = self.upper.test(Test::Less, &self.lower);
        focus::warn(parameter, Problem::LimitsCross, &crossed);
        if crossed.is_empty() { Self { crossing: None, ..self } } else { self.upper_prevails() }
    }

    /// An amount below the threshold becomes the lower limit, or 0 if there is none. A threshold
    /// outside the limits is ignored.
    pub fn threshold(self, threshold: impl Into<Num>) -> Self {
        self.threshold_regardless(threshold).with_threshold_within_limits()
    }

    /// EUROMOD compares a literal threshold only with limits that are literal too.
    pub fn threshold_regardless(self, threshold: impl Into<Num>) -> Self {
        Self { threshold: threshold.into().settle("Threshold"), ..self.uncrossed() }
    }

    fn with_threshold_within_limits(self) -> Self {
        let Self { lower, upper, threshold, .. } = &self;
        let is_within = &lower.test(Test::LessOrEqual, threshold) & &threshold.test(Test::LessOrEqual, upper);
        focus::warn("Threshold", Problem::ThresholdOutsideLimits, &!&is_within);
        Self { threshold: threshold.or_outside(&is_within, &NO_LOWER_LIMIT), ..self }
    }

    /// For a part of a function. Unlike a result, an operand is not checked before its limits.
    pub fn value(self) -> Num {
        let Self { amount, lower, upper, threshold, .. } = self.uncrossed();
        Num::of_function(Column::limit([&amount.values, &lower, &upper, &threshold]))
    }
}

impl From<Limited> for Num {
    fn from(limited: Limited) -> Self {
        Limited { amount: limited.amount.settle("Formula").into(), ..limited }.value()
    }
}
