//! A number for each lane. One that is the same for everyone stays a single number, so constants
//! and variables that nobody has cost nothing.

use super::bits::Bits;
use super::buffer::{Buffer, Items};
use super::comparison::{Comparison, Fact};
use crate::wire::Packed;
use spinec_kernels::{self as kernels, Arithmetic, Index, Operand, Test, WORD, scalar};

#[derive(Clone)]
pub enum Column {
    Same(f64),
    /// Whole words. The lanes past a block's last person hold anything.
    Each(Buffer<f64>),
}

/// A column that can move to another thread.
pub enum ParkedColumn {
    Same(f64),
    Each(Items<f64>),
}

impl Column {
    pub const ZERO: Self = Self::Same(0.0);
    pub const ONE: Self = Self::Same(1.0);
    /// What nothing reads any more. No arithmetic gives these bits, and unlike zero they would show.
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
        }
    }

    #[inline]
    pub fn at(&self, lane: usize) -> f64 {
        match self {
            Self::Same(value) => *value,
            Self::Each(values) => values[lane],
        }
    }

    pub fn to_lanes(&self, lanes: usize) -> Buffer<f64> {
        match self {
            Self::Same(value) => Buffer::filled(lanes, |out| out.fill(*value)),
            Self::Each(values) => values.clone(),
        }
    }

    #[inline]
    pub fn is_zero(&self) -> bool {
        matches!(self, Self::Same(0.0))
    }

    /// Whether both are the same number or the same memory.
    #[inline]
    pub fn is(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Same(a), Self::Same(b)) => a.to_bits() == b.to_bits(),
            (Self::Each(a), Self::Each(b)) => a.is(b),
            _ => false,
        }
    }

    /// Whether both have lanes, of which the first so many are alike in every bit.
    pub fn has_bits_of(&self, other: &Self, persons: usize) -> bool {
        let (Self::Each(a), Self::Each(b)) = (self, other) else {
            return false;
        };
        let are_alike = |(a, b): (&[f64], &[f64])| {
            a.iter().zip(b).fold(0, |bits, (a, b)| bits | a.to_bits() ^ b.to_bits()) == 0
        };
        a.len() == b.len() && a[..persons].chunks(WORD).zip(b.chunks(WORD)).all(are_alike)
    }

    /// Notices if the first so many lanes are all zero.
    pub fn shrunk(self, persons: usize) -> Self {
        let is_zero = |values: &[f64]| values.iter().fold(true, |is_zero, value| is_zero & (*value == 0.0));
        match &self {
            Self::Each(values) if values[..persons].chunks(16).all(is_zero) => Self::ZERO,
            _ => self,
        }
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
        if let Self::Each(values) = self { Some(values.len()) } else { None }
    }

    /// The shortcuts can change only the sign of a zero, which no function can tell.
    pub fn with(&self, operation: Arithmetic, other: &Self) -> Self {
        use Arithmetic::{Add, Multiply, Subtract};
        match (operation, self, other) {
            (Add | Subtract, kept, Self::Same(0.0))
            | (Add, Self::Same(0.0), kept)
            | (Multiply, kept, Self::Same(1.0))
            | (Multiply, Self::Same(1.0), kept) => kept.clone(),
            (Multiply, lost, Self::Same(0.0)) | (Multiply, Self::Same(0.0), lost)
                if lost.not_finite().is_empty() =>
            {
                Self::ZERO
            }
            _ => Self::fused(
                [self, other],
                |[a, b]| operation.of(a, b),
                |[a, b], out| kernels::arithmetic(operation, a, b, out),
            ),
        }
    }

    pub fn test(&self, test: Test, other: &Self) -> Bits {
        match (self, other) {
            (Self::Same(a), Self::Same(b)) => Bits::Same(test.of(*a, *b)),
            (Self::Each(values), &Self::Same(constant)) | (&Self::Same(constant), Self::Each(values)) => {
                Comparison { test, constant, is_constant_first: self.lanes().is_none() }.lanes_of(values)
            }
            (Self::Each(a), Self::Each(b)) => Bits::filled(a.len() / WORD, |out| {
                kernels::compare(test, Operand::Each(a), Operand::Each(b), out)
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
        let Self::Each(values) = self else {
            return self.clone();
        };
        let length = index.positions().len();
        Self::filled(length.next_multiple_of(WORD), |out| {
            kernels::gather(values, index, out);
            out[length..].fill(0.0);
        })
    }

    pub fn packed(&self, rows: usize) -> Packed {
        match self {
            Self::Same(value) => Packed::Same(*value),
            Self::Each(values) => Packed::of(&values[..rows]),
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
