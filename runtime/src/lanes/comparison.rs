//! Comparing columns. The answers for a constant stay with the column, since models ask the same
//! of an age or a status again and again.

use super::bits::Bits;
use super::buffer::{Buffer, Item, Pool};
use crate::trial::Trial;
use spinec_kernels::{self as kernels, Operand, Test, WORD};
use std::thread::LocalKey;

/// For one column. A loop may compare it with ever new constants.
const MOST_KEPT: usize = 32;

thread_local! {
    static NUMBERS: Pool<f64> = const { Pool::new(Vec::new()) };
}

impl Item for f64 {
    type Note = (Fact, Bits);

    const POOL: &'static LocalKey<Pool<Self>> = &NUMBERS;
    const POISON: Self = Self::NAN;
}

/// What holds in some lanes of a column.
#[derive(Clone, Copy, PartialEq)]
pub enum Fact {
    /// It is 1, and in all others 0.
    IsFlagged,
    Passes(Comparison),
}

#[derive(Clone, Copy, PartialEq)]
pub struct Comparison {
    pub test: Test,
    pub constant: f64,
    pub is_constant_first: bool,
}

impl Comparison {
    pub fn holds_for(self, value: f64) -> bool {
        if self.is_constant_first {
            self.test.of(self.constant, value)
        } else {
            self.test.of(value, self.constant)
        }
    }

    #[inline]
    pub fn fill(self, own: Operand, out: &mut [u64]) {
        let constant = Operand::Same(self.constant);
        let (a, b) = if self.is_constant_first { (constant, own) } else { (own, constant) };
        kernels::compare(self.test, a, b, out);
    }

    pub fn lanes_of(self, values: &Buffer<f64>) -> Bits {
        let notes = &mut *values.notes().borrow_mut();
        if Trial::NoKeptComparisons.is_on() {
            notes.clear();
        }
        if let Some((Fact::IsFlagged, flagged)) = notes.first() {
            return match [0.0, 1.0].map(|value| self.holds_for(value)) {
                [false, true] => flagged.clone(),
                [true, false] => !flagged,
                [always, _] => Bits::Same(always),
            };
        }
        if let Some((_, known)) = notes.iter().find(|(fact, _)| *fact == Fact::Passes(self)) {
            return known.clone();
        }
        let found = Bits::filled(values.len() / WORD, |out| self.fill(Operand::Each(values), out));
        notes.extend((notes.len() < MOST_KEPT).then(|| (Fact::Passes(self), found.clone())));
        found
    }
}
