//! For each person, a set of members of the same household: the unit, say, or the children.
//!
//! Sets are bits, so that "any" and "how many" take a few vector instructions whatever their size.

use super::households::Households;
use crate::lanes::{Bits, Column};
use spinec_kernels::{self as kernels, MARGIN, WORD, with_best_instructions};

/// So many persons are compared with their neighbours at once.
const STRIDE: usize = 16;

pub struct Relation {
    /// By lane, within its window: its half of a word, and a margin on either side.
    near: Vec<u64>,
    /// For larger households, in the order of [`Households::across`].
    far: Vec<u64>,
}

impl Relation {
    /// Relates each person to the members whose values pass a test with the person's keys.
    #[inline(always)]
    pub fn of<const N: usize, const K: usize>(
        households: &Households,
        values: [&[f64]; N],
        keys: [&[f64]; K],
        holds: impl Fn([f64; N], [f64; K]) -> bool,
    ) -> Self {
        let padded = values.map(|values| [&[0.0; MARGIN], values, &[0.0; MARGIN]].concat());
        let mut near = households.windows().to_vec();
        with_best_instructions(
            #[inline(always)]
            || {
                for (first, near) in (0..).step_by(STRIDE).zip(near.as_chunks_mut::<STRIDE>().0) {
                    let from = |column: &[f64], lane: usize| -> [f64; STRIDE] {
                        column[lane..].first_chunk().copied().unwrap_or_default()
                    };
                    let (keys, start) = (keys.map(|keys| from(keys, first)), first % (WORD / 2));
                    // A bit for each distance at which some of these persons have a housemate.
                    let distances = (0..STRIDE).fold(0, |any, lane| any | near[lane] >> lane) >> start;
                    let mut sets = [0; STRIDE];
                    for distance in kernels::positions(distances) {
                        let others: [_; N] =
                            std::array::from_fn(|column| from(&padded[column], first + distance));
                        for lane in 0..STRIDE {
                            let is_related = holds(
                                std::array::from_fn(|it| others[it][lane]),
                                std::array::from_fn(|it| keys[it][lane]),
                            );
                            sets[lane] |= u64::from(is_related).wrapping_neg() & 1 << distance;
                        }
                    }
                    (0..STRIDE).for_each(|lane| near[lane] &= sets[lane] << start << lane);
                }
            },
        );
        let is_related =
            |person: usize, other: usize| holds(values.map(|it| it[other]), keys.map(|it| it[person]));
        Self { near, far: far_sets(households, &is_related) }
    }

    /// Those who have the same head, given by person.
    pub fn same_head(households: &Households, heads: &[u32]) -> Self {
        let mut near = households.windows().to_vec();
        with_best_instructions(
            #[inline(always)]
            || {
                // A bit for each member's lane, counted round a word.
                let mut by_head = vec![0_u64; heads.len()];
                for (person, head) in heads.iter().enumerate() {
                    by_head[*head as usize] |= 1 << (person % WORD);
                }
                for (first, (near, heads)) in
                    (0..).step_by(WORD / 2).zip(near.chunks_mut(WORD / 2).zip(heads.chunks(WORD / 2)))
                {
                    for (near, head) in near.iter_mut().zip(heads) {
                        *near &= by_head[*head as usize].rotate_right(window_of(first));
                    }
                }
            },
        );
        Self { near, far: far_sets(households, &|person, other| heads[person] == heads[other]) }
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

fn far_sets(households: &Households, is_related: &dyn Fn(usize, usize) -> bool) -> Vec<u64> {
    let set = |&(person, word): &(u32, u32)| {
        let (members, first) = (households.members(households.of(person as usize)), word as usize * WORD);
        let others = members.start.max(first)..members.end.min(first + WORD);
        others
            .filter(|other| is_related(person as usize, *other))
            .fold(0, |set, other| set | 1 << (other % WORD))
    };
    households.across.iter().map(set).collect()
}

/// The first lane of a person's window, which wraps around for the first few.
#[inline(always)]
fn window_of(person: u32) -> u32 {
    (person & !(WORD as u32 / 2 - 1)).wrapping_sub(MARGIN as u32)
}
