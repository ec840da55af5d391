//! Sets of lanes.

use super::buffer::{Buffer, Item, Pool};
use spinec_kernels::{WORD, positions};
use std::ops::{BitAnd, BitOr, Not};
use std::thread::LocalKey;

thread_local! {
    static WORDS: Pool<u64> = const { Pool::new(Vec::new()) };
}

impl Item for u64 {
    type Note = std::convert::Infallible;

    const POOL: &'static LocalKey<Pool<Self>> = &WORDS;
    const POISON: Self = 0xaaaa_aaaa_aaaa_aaaa;
}

/// The lanes past a block's last person hold anything, so only a subset of its persons can be listed.
#[derive(Clone)]
pub enum Bits {
    Same(bool),
    Each(Buffer<u64>),
}

#[inline(always)]
pub fn has_lane(words: &[u64], lane: usize) -> bool {
    words[lane / WORD] >> (lane % WORD) & 1 == 1
}

#[inline(always)]
pub fn set_lane(words: &mut [u64], lane: usize, is_set: bool) {
    let word = &mut words[lane / WORD];
    *word = *word & !(1 << (lane % WORD)) | u64::from(is_set) << (lane % WORD);
}

impl Bits {
    pub const NONE: Self = Self::Same(false);
    pub const ALL: Self = Self::Same(true);

    #[inline(always)]
    pub fn filled(words: usize, fill: impl FnOnce(&mut [u64])) -> Self {
        let mut is_empty = true;
        let buffer = Buffer::filled(words, |words| {
            fill(words);
            is_empty = words.iter().all(|word| *word == 0);
        });
        if is_empty { Self::NONE } else { Self::Each(buffer) }
    }

    /// So many lanes from the start.
    pub fn first(lanes: usize) -> Self {
        Self::filled(lanes.div_ceil(WORD), |words| {
            words.fill(u64::MAX);
            if let Some(last) = words.last_mut() {
                *last >>= lanes.next_multiple_of(WORD) - lanes;
            }
        })
    }

    pub fn from_words(words: &[u64]) -> Self {
        Self::filled(words.len(), |own| own.copy_from_slice(words))
    }

    #[inline]
    pub fn from_lanes(words: usize, lanes: impl IntoIterator<Item = usize>) -> Self {
        Self::filled(words, |own| {
            own.fill(0);
            lanes.into_iter().for_each(|lane| own[lane / WORD] |= 1 << (lane % WORD));
        })
    }

    /// Every way to make a set gives `Same` for an empty one.
    #[inline]
    pub fn is_empty(&self) -> bool {
        matches!(self, Self::Same(false))
    }

    #[inline]
    pub fn word(&self, index: usize) -> u64 {
        match self {
            Self::Same(all) => u64::from(*all).wrapping_neg(),
            Self::Each(words) => words[index],
        }
    }

    #[inline]
    pub fn has(&self, lane: usize) -> bool {
        self.word(lane / WORD) >> (lane % WORD) & 1 == 1
    }

    pub fn to_words(&self, words: usize) -> Buffer<u64> {
        match self {
            Self::Same(_) => Buffer::filled(words, |own| own.fill(self.word(0))),
            Self::Each(own) => own.clone(),
        }
    }

    /// For a subset of a block's persons.
    #[inline]
    pub fn lanes(&self) -> impl Iterator<Item = usize> {
        debug_assert!(!matches!(self, Self::Same(true)));
        let words = if let Self::Each(words) = self { &words[..] } else { &[] };
        let lanes = |(index, word): (usize, &u64)| positions(*word).map(move |lane| index * WORD + lane);
        words.iter().enumerate().flat_map(lanes)
    }

    pub fn is_within(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Each(a), Self::Each(b)) => {
                a.is(b) || a.iter().zip(b.iter()).fold(0, |any, (a, b)| any | a & !b) == 0
            }
            _ => self.without(other).is_empty(),
        }
    }

    pub fn without(&self, other: &Self) -> Self {
        match (self, other) {
            (Self::Each(a), Self::Each(b)) => Self::zip(a, b, |a, b| a & !b),
            (_, Self::Same(false)) => self.clone(),
            (Self::Same(true), _) => !other,
            _ => Self::NONE,
        }
    }

    /// This set where the lanes are chosen, and the other elsewhere.
    pub fn or_outside(&self, chosen: &Self, other: &Self) -> Self {
        if other.is_empty() { self & chosen } else { &(self & chosen) | &other.without(chosen) }
    }

    #[inline(always)]
    fn zip(a: &[u64], b: &[u64], join: impl Fn(u64, u64) -> u64) -> Self {
        let mut any = 0;
        let buffer = Buffer::filled(a.len(), |out| {
            for (out, (a, b)) in out.iter_mut().zip(a.iter().zip(b)) {
                *out = join(*a, *b);
                any |= *out;
            }
        });
        if any == 0 { Self::NONE } else { Self::Each(buffer) }
    }
}

impl PartialEq for Bits {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Same(a), Self::Same(b)) => a == b,
            (Self::Each(a), Self::Each(b)) => a.is(b) || a[..] == b[..],
            _ => false,
        }
    }
}

impl BitAnd for &Bits {
    type Output = Bits;

    fn bitand(self, other: Self) -> Bits {
        match (self, other) {
            (Bits::Each(a), Bits::Each(b)) if a.is(b) => self.clone(),
            (Bits::Each(a), Bits::Each(b)) => Bits::zip(a, b, |a, b| a & b),
            (Bits::Same(true), other) | (other, Bits::Same(true)) => other.clone(),
            _ => Bits::NONE,
        }
    }
}

impl BitOr for &Bits {
    type Output = Bits;

    fn bitor(self, other: Self) -> Bits {
        match (self, other) {
            (Bits::Each(a), Bits::Each(b)) => Bits::zip(a, b, |a, b| a | b),
            (Bits::Same(false), other) | (other, Bits::Same(false)) => other.clone(),
            _ => Bits::ALL,
        }
    }
}

impl Not for &Bits {
    type Output = Bits;

    fn not(self) -> Bits {
        match self {
            Bits::Same(all) => Bits::Same(!all),
            Bits::Each(words) => Bits::zip(words, words, |word, _| !word),
        }
    }
}
