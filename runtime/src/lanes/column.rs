//! A number for each lane. One that is the same for everyone stays a single number, so constants
//! and variables that nobody has cost nothing. No result depends on the form that a column has.

use super::bits::Bits;
use super::buffer::{Buffer, Items};
use super::comparison::{Comparison, Fact};
use super::sparse::{Sparse, outside};
use super::zeros;
use crate::wire::Packed;
use spinec_kernels::{self as kernels, Arithmetic, Index, Operand, Test, WORD, scalar};
use std::rc::Rc;

#[derive(Clone)]
pub enum Column {
    Same(f64),
    /// Whole words. The lanes past a block's last person hold anything.
    Each(Buffer<f64>),
    /// What has no way of its own for it asks for an operand, and gets all the lanes.
    Few(Rc<Sparse>),
}

/// A column that can move to another thread.
pub enum ParkedColumn {
    Same(f64),
    Each(Items<f64>),
}

impl Column {
    pub const ZERO: Self = Self::Same(0.0);
    pub const ONE: Self = Self::Same(1.0);
    /// What nothing reads any more. No arithmetic gives these bits, and a block refuses to hand them out.
    pub const EXPIRED: Self = Self::Same(f64::from_bits(u64::MAX));

    #[inline]
    pub fn filled(lanes: usize, fill: impl FnOnce(&mut [f64])) -> Self {
        Self::Each(Buffer::filled(lanes, fill))
    }

    /// Zero, except for the given lanes.
    pub fn from_lanes(lanes: usize, values: impl IntoIterator<Item = (usize, f64)>) -> Self {
        Self::filled(lanes, |out| {
            out.fill(0.0);
            values.into_iter().for_each(|(lane, value)| out[lane] = value);
        })
    }

    #[inline]
    pub fn operand(&self) -> Operand<'_> {
        match self {
            Self::Same(value) => Operand::Same(*value),
            Self::Each(values) => Operand::Each(values),
            Self::Few(few) => Operand::Each(few.spread()),
        }
    }

    #[inline]
    pub fn at(&self, lane: usize) -> f64 {
        match self {
            Self::Same(value) => *value,
            Self::Each(values) => values[lane],
            Self::Few(few) => few.spread()[lane],
        }
    }

    pub fn to_lanes(&self, lanes: usize) -> Buffer<f64> {
        match self {
            Self::Same(value) => Buffer::filled(lanes, |out| out.fill(*value)),
            Self::Each(values) => values.clone(),
            Self::Few(few) => few.spread().clone(),
        }
    }

    /// As [`Self::from_lanes`], for a few persons in order.
    pub fn sparse(lanes: usize, cells: &[(u32, f64)]) -> Self {
        if cells.is_empty() { Self::ZERO } else { Self::Few(Sparse::new(lanes, cells).into()) }
    }

    #[inline]
    pub fn is_zero(&self) -> bool {
        matches!(self, Self::Same(value) if value.to_bits() == 0)
    }

    /// Whether both are the same number or the same memory.
    #[inline]
    pub fn is(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Same(a), Self::Same(b)) => a.to_bits() == b.to_bits(),
            (Self::Each(a), Self::Each(b)) => a.is(b),
            (Self::Few(a), Self::Few(b)) => Rc::ptr_eq(a, b),
            _ => false,
        }
    }

    /// Whether both have lanes, of which the first so many are alike in every bit.
    pub fn has_bits_of(&self, other: &Self, persons: usize) -> bool {
        let (Operand::Each(a), Operand::Each(b)) = (self.operand(), other.operand()) else {
            return false;
        };
        let are_alike = |(a, b): (&[f64], &[f64])| {
            a.iter().zip(b).fold(0, |bits, (a, b)| bits | a.to_bits() ^ b.to_bits()) == 0
        };
        a.len() == b.len() && a[..persons].chunks(WORD).zip(b.chunks(WORD)).all(are_alike)
    }

    /// Runs a kernel, or its formula if no operand differs between lanes.
    #[inline(always)]
    fn fused<const N: usize>(
        columns: [&Self; N],
        formula: impl FnOnce([f64; N]) -> f64,
        kernel: impl FnOnce([Operand; N], &mut [f64]),
    ) -> Self {
        match columns.iter().find_map(|column| column.lanes()) {
            None => Self::Same(formula(columns.map(|column| column.at(0)))),
            Some(lanes) => Self::filled(lanes, |out| kernel(columns.map(Self::operand), out)),
        }
    }

    #[inline]
    pub(super) fn lanes(&self) -> Option<usize> {
        match self {
            Self::Same(_) => None,
            Self::Each(values) => Some(values.len()),
            Self::Few(few) => Some(few.lanes()),
        }
    }

    /// The shortcuts can change only the sign of a zero, which [`zeros`] sees to.
    pub fn with(&self, operation: Arithmetic, other: &Self) -> Self {
        use Arithmetic::{Add, Multiply, Subtract};
        let in_all_lanes = || {
            Self::fused(
                [self, other],
                |[a, b]| operation.of(a, b),
                |[a, b], out| kernels::arithmetic(operation, a, b, out),
            )
        };
        match (operation, self, other) {
            (_, Self::Same(a), Self::Same(b)) => Self::Same(operation.with_signed_zeros(*a, *b)),
            _ if zeros::are_signed() => self.map(other, |a, b| operation.with_signed_zeros(a, b)),
            (Add | Subtract, kept, Self::Same(0.0))
            | (Add, Self::Same(0.0), kept)
            | (Multiply, kept, Self::Same(1.0))
            | (Multiply, Self::Same(1.0), kept) => kept.clone(),
            (Multiply, lost, Self::Same(0.0)) | (Multiply, Self::Same(0.0), lost)
                if lost.not_finite().is_empty() =>
            {
                Self::ZERO
            }
            (_, Self::Few(_), _) | (_, _, Self::Few(_)) => {
                self.with_sparse(operation, other).map_or_else(in_all_lanes, |few| Self::Few(few.into()))
            }
            _ => in_all_lanes(),
        }
    }

    /// With every zero positive.
    pub fn plus_zero(&self) -> Self {
        Self::fused(
            [self, &Self::ZERO],
            |[a, b]| a + b,
            |[a, b], out| kernels::arithmetic(Arithmetic::Add, a, b, out),
        )
    }

    /// For a divisor that may be zero, or the base of a power: with no sign that a shortcut could have changed.
    pub fn reliably_signed(&self) -> Self {
        if zeros::are_signed() { self.clone() } else { self.plus_zero() }
    }

    /// `None` unless the result is zero outside the holders of an operand.
    fn with_sparse(&self, operation: Arithmetic, other: &Self) -> Option<Sparse> {
        let (few, a, b) = match (self, other) {
            (Self::Few(few), Self::Same(_)) => (few, few.packed(), other.operand()),
            (Self::Same(_), Self::Few(few)) => (few, self.operand(), few.packed()),
            (Self::Few(a), Self::Few(b)) if a.holders().is(b.holders()) => (a, a.packed(), b.packed()),
            (Self::Few(few), factors) | (factors, Self::Few(few)) if operation == Arithmetic::Multiply => {
                return factors.not_finite().is_empty().then(|| few.times(&factors.to_lanes(few.lanes())));
            }
            _ => return None,
        };
        let stays_zero = operation.of(outside(a), outside(b)) == 0.0;
        stays_zero.then(|| few.refilled(|out| kernels::arithmetic(operation, a, b, out)))
    }

    pub fn test(&self, test: Test, other: &Self) -> Bits {
        match (self, other) {
            (Self::Same(a), Self::Same(b)) => Bits::Same(test.of(*a, *b)),
            (Self::Each(values), &Self::Same(constant)) | (&Self::Same(constant), Self::Each(values)) => {
                Comparison { test, constant, is_constant_first: self.lanes().is_none() }.lanes_of(values)
            }
            (Self::Few(few), &Self::Same(constant)) | (&Self::Same(constant), Self::Few(few)) => {
                few.lanes_where(Comparison { test, constant, is_constant_first: self.lanes().is_none() })
            }
            _ => Bits::filled(self.lanes().unwrap_or(0) / WORD, |out| {
                kernels::compare(test, self.operand(), other.operand(), out)
            }),
        }
    }

    pub fn fails(&self, test: Test, other: &Self) -> Bits {
        !&self.test(test, other)
    }

    pub fn equals(&self, value: f64) -> Bits {
        self.test(Test::Equal, &Self::Same(value))
    }

    pub fn nonzero(&self) -> Bits {
        self.fails(Test::Equal, &Self::ZERO)
    }

    /// As EUROMOD reads an infinity.
    pub fn bounded(&self) -> Self {
        self.with(Arithmetic::Min, &Self::Same(f64::MAX)).with(Arithmetic::Max, &Self::Same(f64::MIN))
    }

    pub fn not_finite(&self) -> Bits {
        self.fails(Test::Smaller, &Self::Same(f64::INFINITY))
    }

    pub fn is_nan(&self) -> Bits {
        self.fails(Test::Equal, self)
    }

    /// These values in the chosen lanes, and the others elsewhere.
    pub fn or_outside(&self, chosen: &Bits, other: &Self) -> Self {
        if let Self::Few(few) = self
            && other.is_zero()
            && few.is_within(chosen)
        {
            return self.clone();
        }
        match chosen {
            Bits::Same(false) => other.clone(),
            Bits::Each(words) if !(self.is_zero() && other.is_zero()) => {
                Self::filled(words.len() * WORD, |out| {
                    kernels::choose(words, self.operand(), other.operand(), out)
                })
            }
            _ => self.clone(),
        }
    }

    /// 1 or 0.
    pub fn flag(bits: &Bits) -> Self {
        let flags = Self::ONE.or_outside(bits, &Self::ZERO);
        if let Self::Each(values) = &flags {
            values.notes().borrow_mut().push((Fact::IsFlagged, bits.clone()));
        }
        flags
    }

    pub fn plus_where(&self, chosen: &Bits, amount: &Self) -> Self {
        match chosen {
            Bits::Same(true) => self.with(Arithmetic::Add, amount),
            _ if zeros::are_signed() => self.with(Arithmetic::Add, amount).or_outside(chosen, self),
            _ if self.is_zero() => amount.or_outside(chosen, self),
            Bits::Each(words) if !amount.is_zero() => Self::filled(words.len() * WORD, |out| {
                kernels::add_where(words, self.operand(), amount.operand(), out);
            }),
            _ => self.clone(),
        }
    }

    pub fn plus_product_where(&self, chosen: &Bits, [a, b]: [&Self; 2]) -> Self {
        match (chosen, a) {
            (Bits::Each(words), Self::Each(_)) => Self::filled(words.len() * WORD, |out| {
                kernels::add_product_where(words, [self, a, b].map(Self::operand), out);
            }),
            _ => self.plus_where(chosen, &a.with(Arithmetic::Multiply, b)),
        }
    }

    /// See [`scalar::limit`].
    pub fn limit(operands: [&Self; 4]) -> Self {
        Self::fused(operands, scalar::limit, kernels::limit)
    }

    /// See [`scalar::add_band`].
    pub fn add_band(operands: [&Self; 6]) -> Self {
        Self::fused(operands, scalar::add_band, kernels::add_band)
    }

    /// See [`scalar::round`].
    pub fn round(operands: [&Self; 3]) -> Self {
        Self::fused(operands, scalar::round, kernels::round)
    }

    /// For the functions that have no kernel, such as logarithms.
    pub fn map(&self, other: &Self, formula: impl Fn(f64, f64) -> f64) -> Self {
        Self::fused(
            [self, other],
            |[a, b]| formula(a, b),
            |_, out| {
                let (a, b) = (self.to_lanes(out.len()), other.to_lanes(out.len()));
                out.iter_mut().zip(a.iter().zip(b.iter())).for_each(|(out, (a, b))| *out = formula(*a, *b));
            },
        )
    }

    /// A lane for each position of the index.
    pub fn gather(&self, index: &Index) -> Self {
        let Operand::Each(values) = self.operand() else {
            return self.clone();
        };
        let length = index.positions().len();
        Self::filled(length.next_multiple_of(WORD), |out| {
            kernels::gather(values, index, out);
            out[length..].fill(0.0);
        })
    }

    pub fn packed(&self, rows: usize) -> Packed {
        match self.operand() {
            Operand::Same(value) => Packed::Same(value + 0.0),
            Operand::Each(values) => Packed::of(&values[..rows]),
        }
    }

    pub fn unpacked(packed: &Packed, rows: usize) -> Self {
        match packed {
            Packed::Same(value) => Self::Same(*value),
            _ => Self::filled(rows.next_multiple_of(WORD), |out| {
                out[rows..].fill(0.0);
                assert!(packed.unpack(&mut out[..rows]), "the host has packed so many rows");
            }),
        }
    }

    pub fn park(self) -> ParkedColumn {
        match self {
            Self::Same(value) => ParkedColumn::Same(value),
            Self::Each(values) => ParkedColumn::Each(values.into_items()),
            Self::Few(few) => ParkedColumn::Each(few.spread().clone().into_items()),
        }
    }
}

impl From<ParkedColumn> for Column {
    fn from(parked: ParkedColumn) -> Self {
        match parked {
            ParkedColumn::Same(value) => Self::Same(value),
            ParkedColumn::Each(items) => Self::Each(items.into()),
        }
    }
}

impl spinec_tables::read::Storage for Buffer<f64> {
    fn with_length(length: usize) -> Self {
        Self::filled(length, |_| ())
    }

    fn numbers(&mut self) -> &mut [f64] {
        self.to_mut()
    }
}
