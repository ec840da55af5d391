//! The kernels as plain loops, shaped so that the compiler turns them into vector instructions.

use super::digits::TWO_TO_52;
pub use super::digits::{two_decimals, whole_numbers};
pub use super::numerals::parse_words;
pub use super::rows::{pack, write_cells, write_digits};
use super::scalar::{self, Arithmetic, Test};
pub use super::tile::to_columns;
use super::{Index, MARGIN, Operand, WORD};

type Word = [f64; WORD];

/// An operand word by word. One that is the same in all lanes is a single word, read again and again.
pub struct Words<'a> {
    pub words: &'a [Word],
    pub index_mask: usize,
}

impl Words<'_> {
    #[inline(always)]
    pub fn at(&self, index: usize) -> &Word {
        &self.words[index & self.index_mask]
    }
}

macro_rules! as_words {
    ($($operand:ident),*) => {$(
        let repeated;
        let $operand = match $operand {
            Operand::Same(value) => {
                repeated = [[value; WORD]];
                Words { words: &repeated, index_mask: 0 }
            }
            Operand::Each(values) => Words { words: values.as_chunks().0, index_mask: usize::MAX },
        };
    )*};
}

/// Fills `out` with a formula of the operands' lanes.
macro_rules! each_lane {
    ($out:ident = |$($operand:ident),*| $formula:expr) => {{
        as_words!($($operand),*);
        for (index, out) in $out.as_chunks_mut::<WORD>().0.iter_mut().enumerate() {
            $(let $operand = $operand.at(index);)*
            for lane in 0..WORD {
                $(let $operand = $operand[lane];)*
                out[lane] = $formula;
            }
        }
    }};
}

/// A loop of its own for each variant, since a choice within the loop would keep it scalar.
macro_rules! for_variant {
    ($chosen:ident: $kind:ident [$($variant:ident)*] $body:expr) => {
        match $chosen {
            $($kind::$variant => {
                let $chosen = $kind::$variant;
                $body
            })*
        }
    };
}

/// The bit of each lane. A look-up gives better vector code than a shift.
const BIT: [u64; WORD] = {
    let (mut bits, mut lane) = ([0; WORD], 0);
    while lane < WORD {
        bits[lane] = 1 << lane;
        lane += 1;
    }
    bits
};

#[inline(always)]
fn word_where(holds: impl Fn(usize) -> bool) -> u64 {
    let mut word = 0;
    for (lane, bit) in BIT.iter().enumerate() {
        word |= bit & u64::from(holds(lane)).wrapping_neg();
    }
    word
}

#[inline(always)]
fn pick(mask: u64, lane: usize, then: f64, otherwise: f64) -> f64 {
    let chosen = (mask >> lane & 1).wrapping_neg();
    f64::from_bits(then.to_bits() & chosen | otherwise.to_bits() & !chosen)
}

#[inline(always)]
pub fn arithmetic(operation: Arithmetic, a: Operand, b: Operand, out: &mut [f64]) {
    for_variant!(operation: Arithmetic [Add Subtract Multiply Divide Min Max] {
        each_lane!(out = |a, b| operation.of(a, b))
    })
}

#[inline(always)]
pub fn compare(test: Test, a: Operand, b: Operand, out: &mut [u64]) {
    as_words!(a, b);
    for_variant!(test: Test [Above AtLeast Is Equal Less LessOrEqual Smaller] {
        for (index, out) in out.iter_mut().enumerate() {
            let (a, b) = (a.at(index), b.at(index));
            *out = word_where(#[inline(always)] |lane| test.of(a[lane], b[lane]));
        }
    })
}

#[inline(always)]
pub fn choose(mask: &[u64], then: Operand, otherwise: Operand, out: &mut [f64]) {
    as_words!(then, otherwise);
    for (index, (out, mask)) in out.as_chunks_mut::<WORD>().0.iter_mut().zip(mask).enumerate() {
        let (then, otherwise) = (then.at(index), otherwise.at(index));
        for lane in 0..WORD {
            out[lane] = pick(*mask, lane, then[lane], otherwise[lane]);
        }
    }
}

#[inline(always)]
pub fn add_where(mask: &[u64], total: Operand, amount: Operand, out: &mut [f64]) {
    as_words!(total, amount);
    for (index, (out, mask)) in out.as_chunks_mut::<WORD>().0.iter_mut().zip(mask).enumerate() {
        let (total, amount) = (total.at(index), amount.at(index));
        for lane in 0..WORD {
            out[lane] = total[lane] + pick(*mask, lane, amount[lane], 0.0);
        }
    }
}

#[inline(always)]
pub fn add_product_where(mask: &[u64], [total, a, b]: [Operand; 3], out: &mut [f64]) {
    as_words!(total, a, b);
    for (index, (out, mask)) in out.as_chunks_mut::<WORD>().0.iter_mut().zip(mask).enumerate() {
        let (total, a, b) = (total.at(index), a.at(index), b.at(index));
        for lane in 0..WORD {
            out[lane] = total[lane] + pick(*mask, lane, a[lane] * b[lane], 0.0);
        }
    }
}

#[inline(always)]
pub fn limit([amount, lower, upper, threshold]: [Operand; 4], out: &mut [f64]) {
    match (lower, upper, threshold) {
        // The usual limits, for which the processor's own maximum and minimum do.
        (Operand::Same(lower), Operand::Same(upper), Operand::Same(f64::MIN))
            if f64::MIN < lower && lower <= upper =>
        {
            each_lane!(
                out = |amount| {
                    let raised = if amount > lower { amount } else { lower };
                    if raised < upper { raised } else { upper }
                }
            )
        }
        _ => each_lane!(
            out = |amount, lower, upper, threshold| scalar::limit([amount, lower, upper, threshold])
        ),
    }
}

#[inline(always)]
pub fn add_band([total, base, entry, start, end, rate]: [Operand; 6], out: &mut [f64]) {
    each_lane!(
        out = |total, base, entry, start, end, rate| scalar::add_band([total, base, entry, start, end, rate])
    )
}

#[inline(always)]
pub fn round([amount, step, up_from]: [Operand; 3], out: &mut [f64]) {
    each_lane!(out = |amount, step, up_from| scalar::round([amount, step, up_from]))
}

/// Adds the terms to zero, or goes on from `out`, in their order, with the totals of some lanes held in registers.
#[inline(always)]
pub fn weighted_sum(terms: &[(f64, Operand)], goes_on: bool, out: &mut [f64]) {
    const HELD: usize = 32;
    let whole_words = out.len() / WORD * WORD;
    for (index, out) in out[..whole_words].as_chunks_mut::<HELD>().0.iter_mut().enumerate() {
        let mut totals = if goes_on { *out } else { [0.0; HELD] };
        for (factor, part) in terms {
            match part {
                Operand::Same(value) => totals.iter_mut().for_each(|total| *total += factor * value),
                Operand::Each(values) => {
                    let values = &values.as_chunks::<HELD>().0[index];
                    for lane in 0..HELD {
                        totals[lane] += factor * values[lane];
                    }
                }
            }
        }
        *out = totals;
    }
}

/// Fills as many lanes as the index has.
#[inline(always)]
pub fn gather(values: &[f64], index: &Index, out: &mut [f64]) {
    out.iter_mut().zip(index.pick(values)).for_each(|(out, value)| *out = value);
}

/// For each half of a word: the lanes from [`MARGIN`] before it to as many after it.
#[inline(always)]
pub fn windows(mask: &[u64], index: usize) -> [u64; 2] {
    let word = |index: usize| mask.get(index).copied().unwrap_or(0);
    let (before, own, after) = (word(index.wrapping_sub(1)), word(index), word(index + 1));
    [own << MARGIN | before >> (WORD - MARGIN), own >> MARGIN | after << (WORD - MARGIN)]
}

/// `related` has a set for each lane, within that lane's window.
#[inline(always)]
pub fn any_related(related: &[u64], mask: &[u64], out: &mut [u64]) {
    for (index, (out, related)) in out.iter_mut().zip(related.as_chunks::<WORD>().0).enumerate() {
        let windows = windows(mask, index);
        *out = word_where(|lane| related[lane] & windows[lane / (WORD / 2)] != 0);
    }
}

#[inline(always)]
pub fn count_related(related: &[u64], mask: &[u64], out: &mut [f64]) {
    let words = out.as_chunks_mut::<WORD>().0.iter_mut().zip(related.as_chunks::<WORD>().0);
    for (index, (out, related)) in words.enumerate() {
        let halves =
            out.as_chunks_mut::<{ WORD / 2 }>().0.iter_mut().zip(related.as_chunks::<{ WORD / 2 }>().0);
        for ((out, related), window) in halves.zip(windows(mask, index)) {
            for (out, related) in out.iter_mut().zip(related) {
                let count = u64::from((related & window).count_ones());
                *out = f64::from_bits(TWO_TO_52.to_bits() | count) - TWO_TO_52;
            }
        }
    }
}
