//! Which lanes belong to which household.

use crate::lanes::{Bits, has_lane};
use spinec_kernels::{MARGIN, WORD};
use std::ops::Range;
use std::sync::OnceLock;

/// A household whose members have all been dropped keeps its place.
pub struct Households {
    /// The first person of each household, and then the number of persons.
    starts: Vec<u32>,
    /// For the households that do not fit their members' windows: each member with each of their words.
    pub(super) across: Vec<(u32, u32)>,
    by_person: Vec<u32>,
    windows: OnceLock<Vec<u64>>,
}

fn fits_windows(members: &Range<usize>) -> bool {
    members.len() <= MARGIN + 1
}

impl PartialEq for Households {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other) || self.starts == other.starts
    }
}

impl Households {
    pub fn new(starts: Vec<u32>) -> Self {
        let mut by_person = vec![0; starts.last().map_or(0, |end| *end as usize) + 1];
        starts.iter().skip(1).for_each(|start| by_person[*start as usize] += 1);
        by_person.pop();
        let mut household = 0;
        for own in &mut by_person {
            household += *own;
            *own = household;
        }
        let mut households = Self { starts, across: Vec::new(), by_person, windows: OnceLock::new() };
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

    #[inline]
    pub fn of(&self, person: usize) -> usize {
        self.by_person[person] as usize
    }

    pub(super) fn by_person(&self) -> &[u32] {
        &self.by_person
    }

    /// By lane: the household within the window of a [`Relation`](super::Relation), if it fits.
    pub(super) fn windows(&self) -> &[u64] {
        let window = |person: usize| {
            let members = self.members(self.of(person));
            let place = (members.start + MARGIN).wrapping_sub(person / (WORD / 2) * (WORD / 2));
            if fits_windows(&members) { ((1 << members.len()) - 1) << (place % WORD) } else { 0 }
        };
        self.windows.get_or_init(|| {
            let mut windows: Vec<u64> = (0..self.persons()).map(window).collect();
            windows.resize(self.lanes(), 0);
            windows
        })
    }

    pub fn everyone(&self) -> Bits {
        Bits::first(self.persons())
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
