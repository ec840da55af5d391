//! When a sum will be wanted again. Every block runs the same functions, so the last one tells. A
//! wrong forecast costs time, and changes no result.

use crate::events::{self, Place};
use crate::store::Time;
use std::cell::Cell;

const NEVER: u8 = u8::MAX;

/// Waits are noted in steps of so many writes.
const STEP: Time = 8;

thread_local! {
    /// By occasion. Those that share an entry share a forecast.
    static WAITS: Box<[Cell<u8>]> = vec![Cell::new(0); 1 << u16::BITS].into();
}

/// A function's need of one sum over the units of one definition.
#[derive(Clone, Copy, Default)]
pub struct Occasion {
    first: u16,
    /// How often the function has asked before.
    repeats: u8,
}

impl Occasion {
    /// The need that the current function has, where this was the last for the same sum.
    #[inline]
    pub fn next(self, definition: usize, sum: usize) -> Self {
        let Place(policy, function) = events::place();
        let mixed =
            |hash: u64, part: usize| (hash.rotate_left(26) ^ part as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let parts = [policy.as_ptr().addr(), function.as_ptr().addr(), definition, sum];
        let first = (parts.into_iter().fold(0, mixed) >> (u64::BITS - u16::BITS)) as u16;
        Self { first, repeats: if first == self.first { self.repeats.saturating_add(1) } else { 0 } }
    }

    #[inline]
    fn replace(self, wait: u8) -> u8 {
        WAITS.with(|waits| waits[usize::from(self.first.wrapping_add(self.repeats.into()))].replace(wait))
    }

    /// After how many writes the sum was wanted again last time, if at all. It is then forgotten.
    #[inline]
    pub fn take_wait(self) -> Option<Time> {
        Some(self.replace(NEVER)).filter(|wait| *wait != NEVER).map(|wait| Time::from(wait) * STEP)
    }

    #[inline]
    pub fn note_wait(self, wait: Time) {
        self.replace((wait / STEP).try_into().unwrap_or(NEVER));
    }
}
