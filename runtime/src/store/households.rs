//! Which lanes belong to which household.

use crate::kernels::{MARGIN, WORD};
use crate::lanes::{Bits, has_lane};
use std::ops::Range;

/// The most persons in a household. Some queries take time in the square of it.
pub const LARGEST_HOUSEHOLD: usize = 1000;

/// A household whose members have all been dropped keeps its place.
pub struct Households {
    /// The first person of each household, and then the number of persons.
    starts: Vec<u32>,
    /// For the households that do not fit their members' windows: each member with each of their words.
    pub(super) across: Vec<(u32, u32)>,
}

/// Where the household begins in the window of a member's [`Relation`](super::Relation).
#[inline(always)]
pub(super) fn place_in_window(members: &Range<usize>, person: usize) -> usize {
    (members.start + MARGIN).wrapping_sub(person / (WORD / 2) * (WORD / 2))
}

#[inline(always)]
pub(super) fn fits_windows(members: &Range<usize>) -> bool {
    members.len() <= MARGIN + 1
}

impl Households {
    pub fn new(starts: Vec<u32>) -> Self {
        let mut households = Self { starts, across: Vec::new() };
        let with_words = |members: Range<usize>| {
            let words = members.start / WORD..members.end.div_ceil(WORD);
            members.flat_map(move |person| words.clone().map(move |word| (person as u32, word as u32)))
        };
        households.across =
            households.iter().filter(|members| !fits_windows(members)).flat_map(with_words).collect();
        households
    }

    pub fn count(&self) -> usize {
        self.starts.len().saturating_sub(1)
    }

    pub fn persons(&self) -> usize {
        self.starts.last().map_or(0, |end| *end as usize)
    }

    pub fn words(&self) -> usize {
        self.persons().div_ceil(WORD)
    }

    pub fn lanes(&self) -> usize {
        self.words() * WORD
    }

    #[inline]
    pub fn members(&self, household: usize) -> Range<usize> {
        self.starts[household] as usize..self.starts[household + 1] as usize
    }

    #[inline]
    pub fn iter(&self) -> impl Iterator<Item = Range<usize>> + Clone {
        self.starts.windows(2).map(|pair| pair[0] as usize..pair[1] as usize)
    }

    pub fn of(&self, person: usize) -> usize {
        self.starts.partition_point(|start| *start as usize <= person) - 1
    }

    pub fn everyone(&self) -> Bits {
        Bits::filled(self.words(), |words| {
            words.fill(u64::MAX);
            if let Some(last) = words.last_mut() {
                *last >>= self.lanes() - self.persons();
            }
        })
    }

    /// The first person of each household.
    pub fn firsts(&self) -> Bits {
        Bits::from_lanes(self.words(), self.iter().filter_map(|mut members| members.next()))
    }

    /// All the members of the households that pass a test.
    pub fn members_where(&self, holds: impl Fn(usize, Range<usize>) -> bool) -> Bits {
        Bits::filled(self.words(), |words| {
            words.fill(0);
            for (household, members) in self.iter().enumerate() {
                if !members.is_empty() && holds(household, members.clone()) {
                    members.for_each(|person| words[person / WORD] |= 1 << (person % WORD));
                }
            }
        })
    }

    /// Everyone who lives with one of the persons.
    pub fn around(&self, persons: &Bits) -> Bits {
        let persons = &*persons.to_words(self.words());
        self.members_where(|_, mut members| members.any(|person| has_lane(persons, person)))
    }
}
