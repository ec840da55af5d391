//! The comparisons and functions of formulas. Each takes plain numbers too, and then gives one.

use super::column::Column;
use super::mask::Mask;
use super::number::{Num, Origin};
use crate::events::{self, Problem};
use spinec_kernels::{Arithmetic, Test};
use spinec_language::math::{self, Operator};

/// EUROMOD's comparisons. Only `is_not` holds for a value that is not a number.
pub trait Compare<Other> {
    type Truth;

    fn above(self, other: Other) -> Self::Truth;
    fn at_least(self, other: Other) -> Self::Truth;
    fn below(self, other: Other) -> Self::Truth;
    fn at_most(self, other: Other) -> Self::Truth;
    fn is(self, other: Other) -> Self::Truth;
    #[expect(clippy::wrong_self_convention, reason = "it takes its operands as the others do")]
    fn is_not(self, other: Other) -> Self::Truth;
}

/// The functions of two operands.
#[derive(Clone, Copy)]
pub enum Function {
    Kernel(Arithmetic),
    Lanewise(fn(f64, f64) -> f64),
    /// It can tell the sign of a zero in its base.
    Power(fn(f64, f64) -> f64),
}

pub trait Apply<Other> {
    type Result;

    fn apply(self, function: Function, other: Other) -> Self::Result;
}

/// Written out for each pair of types, so that none of it is compiled again with a model.
macro_rules! pairs {
    ($($a:ty, $b:ty => $number:ty, $truth:ty: $apply:path, $test:path;)*) => {$(
        impl Compare<$b> for $a {
            type Truth = $truth;

            fn above(self, other: $b) -> $truth {
                $test(Test::Above, self.into(), other.into())
            }

            fn at_least(self, other: $b) -> $truth {
                $test(Test::AtLeast, self.into(), other.into())
            }

            fn below(self, other: $b) -> $truth {
                $test(Test::Above, other.into(), self.into())
            }

            fn at_most(self, other: $b) -> $truth {
                $test(Test::AtLeast, other.into(), self.into())
            }

            fn is(self, other: $b) -> $truth {
                $test(Test::Is, self.into(), other.into())
            }

            fn is_not(self, other: $b) -> $truth {
                !self.is(other)
            }
        }

        impl Apply<$b> for $a {
            type Result = $number;

            fn apply(self, function: Function, other: $b) -> $number {
                $apply(function, self.into(), other.into())
            }
        }
    )*};
}

pairs! {
    f64, f64 => f64, bool: apply_once, Test::of;
    f64, Num => Num, Mask: apply_to_lanes, test_lanes;
    Num, f64 => Num, Mask: apply_to_lanes, test_lanes;
    Num, Num => Num, Mask: apply_to_lanes, test_lanes;
}

fn apply_once(function: Function, a: f64, b: f64) -> f64 {
    match function {
        Function::Kernel(operation) => operation.with_signed_zeros(a, b),
        Function::Lanewise(formula) | Function::Power(formula) => formula(a, b),
    }
}

fn apply_to_lanes(function: Function, a: Num, b: Num) -> Num {
    match function {
        Function::Kernel(operation) => a.with(operation, b),
        Function::Lanewise(formula) => a.map(b, formula),
        Function::Power(formula) => Num { values: a.values.reliably_signed(), ..a }.map(b, formula),
    }
}

fn test_lanes(test: Test, a: Num, b: Num) -> Mask {
    a.test(test, b)
}

macro_rules! functions {
    ($($(#[$doc:meta])* $name:ident($a:ident, $b:ident) = $function:expr;)*) => {$(
        $(#[$doc])*
        pub fn $name<A: Apply<B>, B>($a: A, $b: B) -> A::Result {
            $a.apply($function, $b)
        }
    )*};
}

functions! {
    min(a, b) = Function::Kernel(Arithmetic::Min);
    max(a, b) = Function::Kernel(Arithmetic::Max);
    power(base, exponent) = Function::Power(|a, b| Operator::Power.of(a, b));
    /// The operator `^`.
    raise(base, exponent) = Function::Power(|a, b| Operator::Raise.of(a, b));
    log(x, base) = Function::Lanewise(|a, b| Operator::Log.of(a, b));
    round(x, decimals) = Function::Lanewise(|a, b| Operator::Round.of(a, b));
}

macro_rules! functions_of_one {
    ($($name:ident = $function:ident;)*) => {$(
        pub fn $name<A: Apply<f64>>(x: A) -> A::Result {
            x.apply(Function::Lanewise(|x, _| math::Function::$function.of(x)), 0.0)
        }
    )*};
}

functions_of_one! {
    abs = Abs;
    sqrt = Sqrt;
    exp = Exp;
    ln = Ln;
    log10 = Log10;
    floor = Floor;
    ceiling = Ceiling;
}

/// The function `Min` with `Positive_Only`: 0 if no value is positive.
pub fn least_positive(values: &[Num]) -> Num {
    let lesser = |least: Column, Num { values, .. }: &Num| {
        let beats = &values.test(Test::Less, &least) | &least.equals(0.0);
        values.or_outside(&(&Column::ZERO.test(Test::Less, values) & &beats), &least)
    };
    values.iter().fold(Column::ZERO, lesser).into()
}

/// A condition that can stand for a number.
pub trait Truth {
    type Number;

    fn flag(self) -> Self::Number;
}

impl Truth for bool {
    type Number = f64;

    fn flag(self) -> f64 {
        self.into()
    }
}

impl Truth for Mask {
    type Number = Num;

    fn flag(self) -> Num {
        Num { failed: self.failed, ..Column::flag(&self.bits).into() }
    }
}

/// 1 or 0.
pub fn flag<T: Truth>(condition: T) -> T::Number {
    condition.flag()
}

/// The `if` of formulas.
pub fn choose(condition: impl Into<Mask>, then: impl Into<Num>, otherwise: impl Into<Num>) -> Num {
    condition.into().choose(then.into(), otherwise.into())
}

impl Mask {
    fn choose(self, then: Num, otherwise: Num) -> Num {
        let failed = then.failed.only_in(|| self.bits.clone()).or(otherwise.failed.only_in(|| !&self.bits));
        Num { failed: self.failed.or(failed), ..then.values.or_outside(&self.bits, &otherwise.values).into() }
    }
}

/// A plain number as an amount, whose division by zero is noticed.
pub fn number(value: f64) -> Num {
    value.into()
}

/// A condition that is the same for everyone, where one for each lane is needed.
pub fn for_all(holds: bool) -> Mask {
    holds.into()
}

/// What a parameter's formula gives.
pub trait Formula {
    type Checked;
    type Plain;

    fn checked(self, parameter: &'static str) -> Self::Checked;
    fn for_everyone(self, parameter: &'static str) -> Self::Plain;
}

impl Formula for Num {
    type Checked = Self;
    type Plain = f64;

    fn checked(self, parameter: &'static str) -> Self {
        let origin = if self.is_of_constants() { Origin::Constants } else { Origin::Function };
        Self { origin, ..self.settle(parameter).into() }
    }

    fn for_everyone(self, parameter: &'static str) -> f64 {
        let value = if self.failed_lanes().is_empty() { self.values.at(0) } else { f64::INFINITY };
        value.for_everyone(parameter)
    }
}

impl Formula for f64 {
    type Checked = Num;
    type Plain = Self;

    fn checked(self, parameter: &'static str) -> Num {
        Num::from(self).checked(parameter)
    }

    fn for_everyone(self, parameter: &'static str) -> Self {
        if self.is_finite() {
            return self;
        }
        let problem = if self.is_nan() { Problem::NotANumber } else { Problem::DivisionByZero };
        events::record(events::place(), parameter, problem, Self::NAN);
        0.0
    }
}

impl Formula for Mask {
    type Checked = Self;
    type Plain = bool;

    fn checked(self, parameter: &'static str) -> Self {
        self.settle(parameter).into()
    }

    fn for_everyone(self, parameter: &'static str) -> bool {
        let has_failed = !self.failed_lanes().is_empty();
        if has_failed {
            events::record(events::place(), parameter, Problem::DivisionByZeroInCondition, f64::NAN);
        }
        !has_failed && !self.bits.is_empty()
    }
}

/// Ends a formula that can fail, where the function that takes it does not know its parameter. It
/// gives 0, or false, and a warning.
pub fn checked<F: Formula>(parameter: &'static str, formula: F) -> F::Checked {
    formula.checked(parameter)
}

/// As [`checked`], for a formula of constants.
pub fn constant<F: Formula>(parameter: &'static str, formula: F) -> F::Plain {
    formula.for_everyone(parameter)
}
