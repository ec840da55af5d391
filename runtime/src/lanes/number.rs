//! Amounts, for all lanes at once, and their operators.

use super::bits::Bits;
use super::column::Column;
use super::focus;
use super::mask::{Failed, Mask};
use crate::events::{Label, Problem};
use spinec_kernels::{Arithmetic, Test};
use std::ops::{Add, Div, Mul, Neg, Rem, Sub};

#[derive(Clone)]
pub struct Num {
    pub(crate) values: Column,
    pub(super) failed: Failed,
    pub(super) origin: Origin,
}

/// It follows from the model alone, unlike the form of the values.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Origin {
    Constants,
    Persons,
    /// What a function has made of formulas that were checked. EUROMOD does not check it again.
    Function,
}

impl Origin {
    #[inline]
    pub fn and(self, other: Self) -> Self {
        self.max(other).min(Self::Persons)
    }
}

impl Num {
    pub(crate) fn of_function(values: Column) -> Self {
        Self { origin: Origin::Function, ..values.into() }
    }

    pub(crate) fn is_of_constants(&self) -> bool {
        self.origin == Origin::Constants
    }

    #[inline]
    fn joined(self, other: Self, values: Column) -> Self {
        Self { values, failed: self.failed.or(other.failed), origin: self.origin.and(other.origin) }
    }

    #[inline]
    pub(super) fn with(self, operation: Arithmetic, other: Self) -> Self {
        let values = self.values.with(operation, &other.values);
        self.joined(other, values)
    }

    pub(super) fn map(self, other: Self, formula: impl Fn(f64, f64) -> f64) -> Self {
        let values = self.values.map(&other.values, formula);
        self.joined(other, values)
    }

    #[inline]
    pub(super) fn test(self, test: Test, other: Self) -> Mask {
        Mask { bits: self.values.test(test, &other.values), failed: self.failed.or(other.failed) }
    }

    /// For a quotient or a remainder.
    fn divided_by(mut self, divisor: &Column) -> Self {
        let by_zero = divisor.equals(0.0);
        if !by_zero.is_empty() {
            self.failed = self.failed.or(Failed(Some(by_zero.into())));
        }
        self
    }

    /// Exactly, unlike `is_not(0.0)`.
    pub fn nonzero(self) -> Mask {
        Mask { bits: self.values.nonzero(), failed: self.failed }
    }

    pub fn is_nan(self) -> Mask {
        Mask { bits: self.values.is_nan(), failed: self.failed }
    }

    /// Ends a parameter's formula, which gives 0 where it has divided by zero or is not finite.
    #[inline]
    pub(crate) fn settle(self, parameter: impl Into<Label>) -> Column {
        if self.origin == Origin::Function { self.values } else { self.check(parameter.into()) }
    }

    fn check(self, parameter: Label) -> Column {
        let (failed, not_finite) = (self.failed.lanes(), self.values.not_finite());
        let faulty = &failed | &not_finite;
        if faulty.is_empty() {
            return self.values;
        }
        let not_a_number = self.values.is_nan().without(&failed);
        focus::warn(parameter, Problem::DivisionByZero, &faulty.without(&not_a_number));
        focus::warn(parameter, Problem::NotANumber, &not_a_number);
        Column::ZERO.or_outside(&faulty, &self.values)
    }

    pub(crate) fn failed_lanes(&self) -> Bits {
        self.failed.lanes()
    }
}

impl From<Column> for Num {
    fn from(values: Column) -> Self {
        Self { values, failed: Failed::default(), origin: Origin::Persons }
    }
}

impl From<f64> for Num {
    fn from(value: f64) -> Self {
        Self { origin: Origin::Constants, ..Column::Same(value).into() }
    }
}

macro_rules! operators {
    ($($operator:ident $method:ident |$a:ident, $b:ident| $result:expr $(, then $check:ident)?;)*) => {$(
        impl $operator for Num {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                let ($a, $b) = (self, other);
                $result$(.$check(&$b.values))?
            }
        }

        impl $operator<f64> for Num {
            type Output = Self;

            fn $method(self, other: f64) -> Self {
                self.$method(Self::from(other))
            }
        }

        impl $operator<Num> for f64 {
            type Output = Num;

            fn $method(self, other: Num) -> Num {
                Num::from(self).$method(other)
            }
        }
    )*};
}

operators! {
    Add add |a, b| a.with(Arithmetic::Add, b);
    Sub sub |a, b| a.with(Arithmetic::Subtract, b);
    Mul mul |a, b| a.with(Arithmetic::Multiply, b);
    Div div |a, b| a.with(Arithmetic::Divide, b.clone()), then divided_by;
    Rem rem |a, b| a.map(b.clone(), f64::rem), then divided_by;
}

impl Neg for Num {
    type Output = Self;

    fn neg(self) -> Self {
        self * -1.0
    }
}
