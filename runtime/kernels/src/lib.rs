//! Loops over many numbers at once. This is the only crate of spinec with `unsafe`.
//!
//! Each kernel is compiled twice: for any processor, and for AVX2.
//! Neither version reorders arithmetic or fuses a multiply with an add, so both give the same bits.
//!
//! It serves the runtime of the same version, and has no stable interface.

#![doc(hidden)]

#[macro_use]
mod portable;

#[cfg(target_arch = "x86_64")]
mod avx2;
pub mod bytes;
pub mod digits;
pub mod numerals;
pub mod pages;
pub mod rows;
pub mod scalar;
#[cfg(test)]
mod tests;
pub mod tile;

pub use digits::Digits;
use rows::{Origins, Text};
pub use scalar::{Arithmetic, Test};

/// The lanes in a word of a mask. Kernels work on whole words, and leave any rest of a slice alone.
pub const WORD: usize = 64;

/// The sets of related lanes in one half of a word reach this far beyond it on either side.
pub const MARGIN: usize = 16;

#[derive(Clone, Copy)]
pub enum Operand<'a> {
    Same(f64),
    Each(&'a [f64]),
}

/// Positions that are known to lie below a bound, so that a gather needs only one check.
#[derive(Default)]
pub struct Index {
    positions: Vec<u32>,
    bound: usize,
}

impl Index {
    pub fn new(positions: Vec<u32>) -> Self {
        let last = with_best_instructions(
            #[inline(always)]
            || positions.iter().fold(0, |most, it| most.max(*it)),
        );
        Self { bound: if positions.is_empty() { 0 } else { last as usize + 1 }, positions }
    }

    pub fn positions(&self) -> &[u32] {
        &self.positions
    }

    #[inline(always)]
    fn pick<'a>(&'a self, values: &'a [f64]) -> impl Iterator<Item = f64> + 'a {
        assert!(self.bound <= values.len());
        // SAFETY: `new` has made every position less than `bound`, and nothing changes them.
        self.positions.iter().map(move |position| unsafe { *values.get_unchecked(*position as usize) })
    }
}

#[cfg(target_arch = "x86_64")]
#[inline(always)]
fn has_avx2() -> bool {
    use std::arch::is_x86_feature_detected as has;
    static FOUND: std::sync::LazyLock<bool> = std::sync::LazyLock::new(|| {
        has!("avx2") && has!("bmi1") && has!("bmi2") && has!("lzcnt") && has!("popcnt")
    });
    *FOUND
}

/// Runs `work`, which must be inlined throughout, compiled for AVX2 if the processor has it.
#[inline(always)]
pub fn with_best_instructions<T>(work: impl FnOnce() -> T) -> T {
    #[cfg(target_arch = "x86_64")]
    if has_avx2() {
        #[target_feature(enable = "avx2,bmi1,bmi2,lzcnt,popcnt")]
        fn wide<T>(work: impl FnOnce() -> T) -> T {
            work()
        }
        // SAFETY: the processor has every feature that `wide` is compiled for.
        return unsafe { wide(work) };
    }
    work()
}

/// The arguments are passed one by one, not in a closure, so that the compiler knows that `out`
/// overlaps nothing.
macro_rules! kernels {
    ($(fn $name:ident($($argument:ident: $type:ty),*) $(-> $result:ty)?;)*) => {$(
        pub fn $name($($argument: $type),*) $(-> $result)? {
            #[cfg(target_arch = "x86_64")]
            if has_avx2() {
                #[target_feature(enable = "avx2,bmi1,bmi2,lzcnt,popcnt")]
                fn wide($($argument: $type),*) $(-> $result)? {
                    avx2::$name($($argument),*)
                }
                // SAFETY: the processor has every feature that `wide` is compiled for.
                return unsafe { wide($($argument),*) };
            }
            #[inline(never)]
            fn narrow($($argument: $type),*) $(-> $result)? {
                portable::$name($($argument),*)
            }
            narrow($($argument),*)
        }
    )*};
}

kernels! {
    fn arithmetic(operation: Arithmetic, a: Operand, b: Operand, out: &mut [f64]);
    fn compare(test: Test, a: Operand, b: Operand, out: &mut [u64]);
    fn choose(mask: &[u64], then: Operand, otherwise: Operand, out: &mut [f64]);
    fn add_where(mask: &[u64], total: Operand, amount: Operand, out: &mut [f64]);
    fn add_product_where(mask: &[u64], operands: [Operand; 3], out: &mut [f64]);
    fn limit(operands: [Operand; 4], out: &mut [f64]);
    fn add_band(operands: [Operand; 6], out: &mut [f64]);
    fn round(operands: [Operand; 3], out: &mut [f64]);
    fn weighted_sum(terms: &[(f64, Operand)], goes_on: bool, out: &mut [f64]);
    fn gather(values: &[f64], index: &Index, out: &mut [f64]);
    fn two_decimals(values: &[[f64; 4]], is_whole_only: bool, out: &mut [[Digits; 4]]);
    fn whole_numbers(values: &[[f64; 4]], out: &mut [[Digits; 4]]) -> bool;
    fn pack(values: &[f64; WORD], rows: u64, out: &mut [f64; WORD]);
    fn write_digits(values: &[f64; WORD], rows: u64, offset: usize, origins: &Origins, text: &mut Text) -> u64;
    fn write_cells(cells: &[Digits; WORD], rows: u64, offset: usize, origins: &mut Origins, text: &mut Text) -> u64;
    fn parse_words(words: &[[u64; 4]], lengths: &[[u32; 4]], accepted: numerals::Accepted, out: &mut [[f64; 4]]);
    fn to_columns(tile: &[f64], first: usize, columns: &mut [&mut [f64]]);
    fn any_related(related: &[u64], mask: &[u64], out: &mut [u64]);
    fn count_related(related: &[u64], mask: &[u64], out: &mut [f64]);
}

/// Asks for the values to be brought into the processor's cache.
#[inline(always)]
pub fn prefetch(values: &[f64; WORD]) {
    #[cfg(target_arch = "x86_64")]
    for line in values.as_chunks::<8>().0 {
        use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        // SAFETY: every x86-64 processor has SSE, and a prefetch reads nothing.
        unsafe { _mm_prefetch::<_MM_HINT_T0>(line.as_ptr().cast()) }
    }
    #[cfg(not(target_arch = "x86_64"))]
    let _ = values;
}

/// The positions of the set bits, the lowest first.
#[inline(always)]
pub fn positions(mut bits: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let position = (bits != 0).then_some(bits.trailing_zeros() as usize % WORD);
        bits &= bits.wrapping_sub(1);
        position
    })
}
