//! The operations of formulas on single numbers, with EUROMOD's results to the last bit.

use spinec_kernels::{Arithmetic, Test};

/// Numbers that differ by no more than 1e-12 are equal. Only `IsNot` holds for one that is not a number.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Comparison {
    Is,
    IsNot,
    Below,
    AtMost,
    Above,
    AtLeast,
}

/// Of one number.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Function {
    Abs,
    Sqrt,
    Exp,
    Ln,
    Log10,
    Floor,
    Ceiling,
}

/// Of two numbers.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    Min,
    Max,
    Power,
    /// `^`, which multiplies out small powers and so can differ from `Power`.
    Raise,
    /// To the base of the second.
    Log,
    /// Halves go to even. Not a number unless there are 0 to 15 decimals.
    Round,
    /// 1 if the comparison holds, and else 0.
    Flag(Comparison),
}

impl Comparison {
    #[inline]
    pub fn holds(self, a: f64, b: f64) -> bool {
        match self {
            Self::Is => Test::Is.of(a, b),
            Self::IsNot => !Test::Is.of(a, b),
            Self::Below => Test::Above.of(b, a),
            Self::AtMost => Test::AtLeast.of(b, a),
            Self::Above => Test::Above.of(a, b),
            Self::AtLeast => Test::AtLeast.of(a, b),
        }
    }
}

impl Function {
    #[inline]
    pub fn of(self, x: f64) -> f64 {
        match self {
            Self::Abs => x.abs(),
            Self::Sqrt => x.sqrt(),
            Self::Exp => x.exp(),
            Self::Ln => x.ln(),
            Self::Log10 => x.log10(),
            Self::Floor => x.floor(),
            Self::Ceiling => x.ceil(),
        }
    }
}

impl Operator {
    #[inline]
    pub fn of(self, a: f64, b: f64) -> f64 {
        match self {
            Self::Add => a + b,
            Self::Subtract => a - b,
            Self::Multiply => a * b,
            Self::Divide => a / b,
            Self::Remainder => a % b,
            Self::Min => Arithmetic::Min.with_signed_zeros(a, b),
            Self::Max => Arithmetic::Max.with_signed_zeros(a, b),
            Self::Power => a.powf(b),
            Self::Raise => raise(a, b),
            Self::Log => log(a, b),
            Self::Round => round(a, b),
            Self::Flag(comparison) => comparison.holds(a, b).into(),
        }
    }
}

fn raise(base: f64, exponent: f64) -> f64 {
    match exponent {
        0.5 => base.sqrt(),
        2.0 => base * base,
        3.0 => base * base * base,
        4.0 => base * base * base * base,
        _ => base.powf(exponent),
    }
}

fn log(x: f64, base: f64) -> f64 {
    let no_such_base = base == 1.0 || (x != 1.0 && (base == 0.0 || base == f64::INFINITY));
    if no_such_base { f64::NAN } else { x.ln() / base.ln() }
}

fn round(x: f64, decimals: f64) -> f64 {
    let decimals = decimals.trunc();
    if !(0.0..=15.0).contains(&decimals) {
        return f64::NAN;
    }
    let scale = 10_u64.pow(decimals as u32) as f64;
    if x.abs() < 1e16 { (x * scale).round_ties_even() / scale } else { x }
}
