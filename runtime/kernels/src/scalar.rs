//! What the kernels do in one lane, with EUROMOD's results to the last bit.

/// Numbers this close are equal in formulas and conditions.
pub(super) const TOLERANCE: f64 = 1e-12;

#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Arithmetic {
    Add,
    Subtract,
    Multiply,
    Divide,
    Min,
    Max,
}

impl Arithmetic {
    #[inline(always)]
    pub fn of(self, a: f64, b: f64) -> f64 {
        match self {
            Self::Add => a + b,
            Self::Subtract => a - b,
            Self::Multiply => a * b,
            Self::Divide => a / b,
            Self::Min => min(a, b),
            Self::Max => max(a, b),
        }
    }

    /// As [`Self::of`], but a negative zero is less than a positive one, as it is to EUROMOD.
    #[inline(always)]
    pub fn with_signed_zeros(self, a: f64, b: f64) -> f64 {
        match self {
            Self::Min if a == b => f64::from_bits(a.to_bits() | b.to_bits()),
            Self::Max if a == b => f64::from_bits(a.to_bits() & b.to_bits()),
            _ => self.of(a, b),
        }
    }
}

/// The first three are EUROMOD's comparisons, and the others exact. None holds for a value that is
/// not a number.
#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Test {
    Above,
    AtLeast,
    Is,
    Equal,
    Less,
    LessOrEqual,
    /// The size of the first is less than the second.
    Smaller,
}

impl Test {
    #[inline(always)]
    pub fn of(self, a: f64, b: f64) -> bool {
        match self {
            Self::Above => a - b > TOLERANCE,
            Self::AtLeast => a - b >= -TOLERANCE,
            Self::Is => (a - b).abs() <= TOLERANCE,
            Self::Equal => a == b,
            Self::Less => a < b,
            Self::LessOrEqual => a <= b,
            Self::Smaller => a.abs() < b,
        }
    }
}

/// Unlike `f64::min`, passes on a value that is not a number.
#[inline(always)]
pub fn min(a: f64, b: f64) -> f64 {
    let lower = if a < b { a } else { b };
    if a.is_nan() { a } else { lower }
}

/// Unlike `f64::max`, passes on a value that is not a number.
#[inline(always)]
pub fn max(a: f64, b: f64) -> f64 {
    let higher = if a > b { a } else { b };
    if a.is_nan() { a } else { higher }
}

/// An amount below the threshold, or one that is not a number, becomes the lower limit, or 0 if
/// there is none.
#[inline(always)]
pub fn limit([amount, lower, upper, threshold]: [f64; 4]) -> f64 {
    let limited = min(max(amount, lower), upper);
    let instead = if lower == f64::MIN { 0.0 } else { lower };
    if limited >= threshold { limited } else { instead }
}

/// A band charges nothing unless the base reaches `entry`, the highest start of any band so far.
#[inline(always)]
pub fn add_band([total, base, entry, start, end, rate]: [f64; 6]) -> f64 {
    let tax = max(min(base, end) - start, 0.0) * rate;
    total + if base < entry { 0.0 } else { tax }
}

/// Rounds up from the fraction `up_from` of a step. EUROMOD leaves an amount alone if it is
/// negative, within a ten-millionth of a step, or more than 2³¹ steps.
#[inline(always)]
pub fn round([amount, step, up_from]: [f64; 3]) -> f64 {
    let steps = truncate(amount / step);
    let fraction = (amount - steps * step) / step;
    let rounded = (steps + f64::from(fraction >= up_from)) * step;
    if (fraction > 0.000_000_1) & (fraction < 0.999_999_9) { rounded } else { amount }
}

/// The conversion to a 32-bit integer that EUROMOD relies on: the lowest one when out of range.
#[inline(always)]
pub fn truncate(x: f64) -> f64 {
    if x.abs() < 2_147_483_648.0 { x.trunc() } else { i32::MIN.into() }
}
