//! Conditions, for all lanes at once.

use super::bits::Bits;
use super::focus;
use crate::events::{Label, Problem};
use std::ops::{BitAnd, BitOr, Not};

/// The lanes in which a formula has divided by zero so far.
#[derive(Clone, Default)]
pub(super) struct Failed(pub Option<Box<Bits>>);

impl Failed {
    #[inline]
    pub fn or(self, other: Self) -> Self {
        match (self.0, other.0) {
            (Some(a), Some(b)) => Self(Some(Box::new(&*a | &*b))),
            (a, b) => Self(a.or(b)),
        }
    }

    /// EUROMOD does not work out a part of a formula that cannot matter.
    #[inline]
    pub fn only_in(self, lanes: impl FnOnce() -> Bits) -> Self {
        Self(self.0.map(|failed| Box::new(&*failed & &lanes())))
    }

    pub fn lanes(&self) -> Bits {
        self.0.as_deref().cloned().unwrap_or(Bits::NONE)
    }
}

#[derive(Clone)]
pub struct Mask {
    pub(crate) bits: Bits,
    pub(super) failed: Failed,
}

impl Mask {
    /// Ends a parameter's condition, which is false where it has divided by zero.
    pub(crate) fn settle(self, parameter: impl Into<Label>) -> Bits {
        let Some(failed) = self.failed.0 else {
            return self.bits;
        };
        focus::warn(parameter, Problem::DivisionByZeroInCondition, &failed);
        self.bits.without(&failed)
    }

    pub(crate) fn failed_lanes(&self) -> Bits {
        self.failed.lanes()
    }
}

impl From<Bits> for Mask {
    fn from(bits: Bits) -> Self {
        Self { bits, failed: Failed::default() }
    }
}

impl From<bool> for Mask {
    fn from(holds: bool) -> Self {
        Bits::Same(holds).into()
    }
}

impl BitAnd for Mask {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        let failed = self.failed.or(other.failed.only_in(|| self.bits.clone()));
        Self { bits: &self.bits & &other.bits, failed }
    }
}

impl BitOr for Mask {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        let failed = self.failed.or(other.failed.only_in(|| !&self.bits));
        Self { bits: &self.bits | &other.bits, failed }
    }
}

impl Not for Mask {
    type Output = Self;

    fn not(self) -> Self {
        Self { bits: !&self.bits, ..self }
    }
}

macro_rules! with_bool {
    ($($operator:ident $method:ident),*) => {$(
        impl $operator<bool> for Mask {
            type Output = Self;

            fn $method(self, other: bool) -> Self {
                self.$method(Self::from(other))
            }
        }

        impl $operator<Mask> for bool {
            type Output = Mask;

            fn $method(self, other: Mask) -> Mask {
                Mask::from(self).$method(other)
            }
        }
    )*};
}

with_bool!(BitAnd bitand, BitOr bitor);
