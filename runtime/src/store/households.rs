//! Which lanes belong to which household.

use crate::kernels::WORD;
use crate::lanes::Bits;
use std::ops::Range;

/// The most persons in a household. Some queries take time in the square of it.
pub const LARGEST_HOUSEHOLD: usize = 1000;

/// A household whose members have all been dropped keeps its place.
pub struct Households {
    /// The first person of each household, and then the number of persons.
    starts: Vec<u32>,
    /// For the households that lie in several words: each member with each of the other words.
    pub(super) across: Vec<(u32, u32)>,
}

impl Households {
    pub fn new(starts: Vec<u32>) -> Self {
        let mut across = Vec::new();
        let word = |person: u32| person / WORD as u32;
        for pair in starts.windows(2).filter(|pair| pair[0] < pair[1] && word(pair[0]) != word(pair[1] - 1)) {
            for person in pair[0]..pair[1] {
                let others = (word(pair[0])..=word(pair[1] - 1)).filter(|other| *other != word(person));
                across.extend(others.map(|other| (person, other)));
            }
        }
        Self { starts, across }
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
        let present = self.iter().enumerate().filter(|(_, members)| !members.is_empty());
        let chosen = present.filter(|(household, members)| holds(*household, members.clone()));
        Bits::from_lanes(self.words(), chosen.flat_map(|(_, members)| members))
    }

    /// Everyone who lives with one of the persons.
    pub fn around(&self, persons: &Bits) -> Bits {
        self.members_where(|_, mut members| members.any(|person| persons.has(person)))
    }
}
