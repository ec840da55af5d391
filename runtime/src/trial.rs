//! Other ways to run, on which no result may depend.
//!
//! A small survey fits one block, and meets few of the shortcuts that a large one does. So the
//! conformance tests run every case again in each of these ways. No simulator offers them.

use std::sync::atomic::{AtomicU16, Ordering::Relaxed};

#[derive(Clone, Copy, Debug)]
pub enum Trial {
    /// A block has one household, or two short ones.
    TinyBlocks,
    /// Every variable has a number in each lane, even if all are the same.
    Dense,
    /// Every variable is a list of those who have it.
    Sparse,
    /// The lanes past a block's last person, and all memory that is used again, hold what would show.
    Poisoned,
    /// No function is tried on all units at once.
    InTurns,
    NoKeptSums,
    NoKeptLists,
    NoKeptComparisons,
    NoKeptAnswers,
    NoKeptTies,
    NoKeptRoles,
    NoExpiry,
}

static BEGUN: AtomicU16 = AtomicU16::new(0);

impl Trial {
    pub const ALL: [Self; 12] = [
        Self::TinyBlocks,
        Self::Dense,
        Self::Sparse,
        Self::Poisoned,
        Self::InTurns,
        Self::NoKeptSums,
        Self::NoKeptLists,
        Self::NoKeptComparisons,
        Self::NoKeptAnswers,
        Self::NoKeptTies,
        Self::NoKeptRoles,
        Self::NoExpiry,
    ];

    /// For the rest of the process, and together with those begun before.
    pub fn begin(self) {
        BEGUN.fetch_or(1 << self as u16, Relaxed);
    }

    #[inline(always)]
    pub(crate) fn is_on(self) -> bool {
        BEGUN.load(Relaxed) & 1 << self as u16 != 0
    }

    #[inline(always)]
    pub(crate) fn is_any_on() -> bool {
        BEGUN.load(Relaxed) != 0
    }
}
