//! For each person, a set of members of the same household: the unit, say, or the children.
//!
//! Sets are bits, so that "any" and "how many" take a few vector instructions whatever their size.

use super::households::Households;
use crate::kernels::{self, WORD};
use crate::lanes::{Bits, Column};
use std::ops::Range;

pub struct Relation {
    /// By lane: those within the same word.
    near: Vec<u64>,
    /// The rest, in the order of [`Households::across`].
    far: Vec<u64>,
}

impl Relation {
    #[inline]
    pub fn of(households: &Households, holds: impl Fn(usize, usize) -> bool) -> Self {
        let in_word = |person: usize, members: Range<usize>, word: usize| {
            let others = members.start.max(word * WORD)..members.end.min((word + 1) * WORD);
            others.fold(0, |set, other| set | u64::from(holds(person, other)) << (other % WORD))
        };
        let mut near = vec![0; households.lanes()];
        for members in households.iter() {
            for person in members.clone() {
                near[person] = in_word(person, members.clone(), person / WORD);
            }
        }
        let far = households.across.iter().map(|&(person, word)| {
            in_word(person as usize, households.members(households.of(person as usize)), word as usize)
        });
        Self { near, far: far.collect() }
    }

    /// Those who have the same head, given by person.
    pub fn same_head(households: &Households, heads: &[u32]) -> Self {
        let mut near = vec![0; households.lanes()];
        let mut far = Vec::with_capacity(households.across.len());
        let mut by_head = vec![0_u64; heads.len()];
        for (near, heads) in near.chunks_mut(WORD).zip(heads.chunks(WORD)) {
            heads.iter().for_each(|head| by_head[*head as usize] = 0);
            heads.iter().enumerate().for_each(|(lane, head)| by_head[*head as usize] |= 1 << lane);
            near.iter_mut().zip(heads).for_each(|(near, head)| *near = by_head[*head as usize]);
        }
        for &(person, word) in &households.across {
            let (members, first) = (households.members(households.of(person as usize)), word as usize * WORD);
            let mut others = members.start.max(first)..members.end.min(first + WORD);
            far.push(
                others.find(|other| heads[*other] == heads[person as usize]).map_or(0, |other| near[other]),
            );
        }
        Self { near, far }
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
        let mut add = |person: u32, word: u32, set: u64| {
            pairs.extend(kernels::positions(set).map(|lane| (person, word * WORD as u32 + lane as u32)));
        };
        let far = || households.across.iter().zip(&self.far);
        let is_before = |(person, word): (u32, u32)| word < person / WORD as u32;
        far().filter(|(at, _)| is_before(**at)).for_each(|(at, set)| add(at.0, at.1, *set));
        (0..).zip(&self.near).for_each(|(person, set)| add(person, person / WORD as u32, *set));
        far().filter(|(at, _)| !is_before(**at)).for_each(|(at, set)| add(at.0, at.1, *set));
        pairs
    }
}
