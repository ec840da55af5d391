//! For each person, a set of members of the same household: the unit, say, or the children.
//!
//! Sets are bits, so that "any" and "how many" take a few vector instructions whatever their size.

use super::households::{Households, fits_windows, place_in_window};
use crate::kernels::{self, MARGIN, WORD, with_best_instructions};
use crate::lanes::{Bits, Column};

/// So many members are compared at once.
const STRIDE: usize = 8;

pub struct Relation {
    /// By lane, within its window: its half of a word, and a margin on either side.
    near: Vec<u64>,
    /// For larger households, in the order of [`Households::across`].
    far: Vec<u64>,
}

impl Relation {
    /// Relates each person to the members whose values pass a test with the person's key.
    #[inline(always)]
    pub fn of<T: Copy + Default, K: Copy, const N: usize>(
        households: &Households,
        values: [&[T]; N],
        key: impl Fn(usize) -> K,
        holds: impl Fn([T; N], K) -> bool,
    ) -> Self {
        let values = values.map(|values| [values, &[T::default(); STRIDE]].concat());
        let mut relation = Self { near: vec![0; households.lanes()], far: Vec::new() };
        with_best_instructions(
            #[inline(always)]
            || {
                for members in households.iter().filter(fits_windows) {
                    for first in members.clone().step_by(STRIDE) {
                        let others: [[T; STRIDE]; N] = std::array::from_fn(|column| {
                            values[column][first..].first_chunk().copied().unwrap_or([T::default(); STRIDE])
                        });
                        let present = u64::MAX >> (WORD - (members.end - first));
                        for person in members.clone() {
                            let (key, mut set) = (key(person), 0_u64);
                            #[expect(clippy::needless_range_loop, reason = "it indexes every column")]
                            for other in 0..STRIDE {
                                let is_related =
                                    holds(std::array::from_fn(|column| others[column][other]), key);
                                set |= u64::from(is_related).wrapping_neg() & 1 << other;
                            }
                            let place = place_in_window(&members, person) + (first - members.start);
                            relation.near[person] |= (set & present) << (place % WORD);
                        }
                    }
                }
            },
        );
        for &(person, word) in &households.across {
            let (members, first) = (households.members(households.of(person as usize)), word as usize * WORD);
            let is_related = |other: &usize| {
                holds(std::array::from_fn(|column| values[column][*other]), key(person as usize))
            };
            let others = (members.start.max(first)..members.end.min(first + WORD)).filter(is_related);
            relation.far.push(others.fold(0, |set, other| set | 1 << (other % WORD)));
        }
        relation
    }

    /// Those who have the same head, given by person.
    pub fn same_head(households: &Households, heads: &[u32]) -> Self {
        let mut relation = Self { near: vec![0; households.lanes()], far: Vec::new() };
        for members in households.iter().filter(fits_windows) {
            let (mut by_head, start) = ([0_u32; 2 * MARGIN], members.start);
            let place = |head: &u32| (*head as usize - start) % (2 * MARGIN);
            heads[members.clone()]
                .iter()
                .enumerate()
                .for_each(|(member, head)| by_head[place(head)] |= 1 << member);
            for (person, head) in members.clone().zip(&heads[members.clone()]) {
                relation.near[person] =
                    u64::from(by_head[place(head)]) << (place_in_window(&members, person) % WORD);
            }
        }
        if !households.across.is_empty() {
            relation.far =
                Self::of(households, [heads], |person| heads[person], |[head], own| head == own).far;
        }
        relation
    }

    pub fn or(&self, other: &Self) -> Self {
        self.zip(other, |a, b| a | b)
    }

    pub fn and(&self, other: &Self) -> Self {
        self.zip(other, |a, b| a & b)
    }

    pub fn without(&self, other: &Self) -> Self {
        self.zip(other, |a, b| a & !b)
    }

    fn zip(&self, other: &Self, join: impl Fn(u64, u64) -> u64) -> Self {
        let zip = |a: &[u64], b: &[u64]| a.iter().zip(b).map(|(a, b)| join(*a, *b)).collect();
        Self { near: zip(&self.near, &other.near), far: zip(&self.far, &other.far) }
    }

    /// The persons who are related to one of `among`.
    pub fn any(&self, households: &Households, among: &Bits) -> Bits {
        if among.is_empty() {
            return Bits::NONE;
        }
        let among = &*among.to_words(households.words());
        Bits::filled(among.len(), |out| {
            kernels::any_related(&self.near, among, out);
            for (&(person, word), set) in households.across.iter().zip(&self.far) {
                let person = person as usize;
                out[person / WORD] |= u64::from(set & among[word as usize] != 0) << (person % WORD);
            }
        })
    }

    /// To how many of `among` each person is related.
    pub fn count(&self, households: &Households, among: &Bits) -> Column {
        if among.is_empty() {
            return Column::ZERO;
        }
        let among = &*among.to_words(households.words());
        Column::filled(households.lanes(), |out| {
            kernels::count_related(&self.near, among, out);
            for (&(person, word), set) in households.across.iter().zip(&self.far) {
                out[person as usize] += f64::from((set & among[word as usize]).count_ones());
            }
        })
    }

    /// Each person with each relative, and a person's relatives in the order of the file.
    pub fn pairs(&self, households: &Households) -> Vec<(u32, u32)> {
        let mut pairs = Vec::new();
        let mut add = |person: u32, first: u32, set: u64| {
            pairs.extend(kernels::positions(set).map(|lane| (person, first.wrapping_add(lane as u32))));
        };
        for (person, set) in (0..).zip(&self.near).filter(|(_, set)| **set != 0) {
            add(person, window_of(person), *set);
        }
        households.across.iter().zip(&self.far).for_each(|(at, set)| add(at.0, at.1 * WORD as u32, *set));
        pairs
    }

    /// Each person's first relative, or the person for want of one.
    pub fn firsts(&self, households: &Households) -> Vec<u32> {
        let first = |(person, set): (u32, &u64)| match set {
            0 => person,
            _ => window_of(person).wrapping_add(set.trailing_zeros()),
        };
        let mut firsts: Vec<u32> = (0..households.persons() as u32).zip(&self.near).map(first).collect();
        for (&(person, word), set) in
            households.across.iter().zip(&self.far).rev().filter(|(_, set)| **set != 0)
        {
            firsts[person as usize] = word * WORD as u32 + set.trailing_zeros();
        }
        firsts
    }
}

/// The first lane of a person's window, which wraps around for the first few.
#[inline(always)]
fn window_of(person: u32) -> u32 {
    (person & !(WORD as u32 / 2 - 1)).wrapping_sub(MARGIN as u32)
}
