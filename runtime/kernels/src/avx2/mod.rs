//! The kernels that turn numbers into bits or text and back, for which the compiler does not
//! find good vector code by itself. All others are the portable ones, compiled for AVX2.

mod digits;
mod numerals;
mod tile;

use super::digits::TWO_TO_52;
pub use super::portable::*;
use super::{Operand, Test, WORD, scalar::TOLERANCE};
pub use digits::{two_decimals, whole_numbers};
pub use numerals::parse_words;
use std::arch::x86_64::*;
pub use tile::to_columns;

const QUADS: usize = WORD / 4;

#[inline]
#[target_feature(enable = "avx2")]
fn number(value: f64) -> __m256d {
    _mm256_set1_pd(value)
}

#[inline]
#[target_feature(enable = "avx2")]
fn bits(value: u64) -> __m256i {
    _mm256_set1_epi64x(value.cast_signed())
}

#[inline]
#[target_feature(enable = "avx2")]
fn load(word: &[f64; WORD], quad: usize) -> __m256d {
    let [a, b, c, d] = word.as_chunks().0[quad];
    _mm256_setr_pd(a, b, c, d)
}

#[inline]
#[target_feature(enable = "avx2")]
fn load_sets(sets: &[u64; WORD], quad: usize) -> __m256i {
    let [a, b, c, d] = sets.as_chunks().0[quad].map(u64::cast_signed);
    _mm256_setr_epi64x(a, b, c, d)
}

#[inline]
#[target_feature(enable = "avx2")]
fn store(word: &mut [f64; WORD], quad: usize, values: __m256d) {
    let place: &mut [f64; 4] = &mut word.as_chunks_mut().0[quad];
    // SAFETY: `place` holds four numbers, and this store needs no alignment.
    unsafe { _mm256_storeu_pd(place.as_mut_ptr(), values) }
}

/// The word of a comparison, whose result for each quad has lanes of all ones or all zeros.
macro_rules! word_where {
    (|$quad:ident| $holds:expr) => {{
        let mut word = 0;
        for half in 0..2 {
            let mut eights = [_mm256_setzero_si256(); 4];
            for pair in 0..4 {
                let mut two = [_mm256_setzero_ps(); 2];
                for side in 0..2 {
                    let $quad = half * 8 + pair * 2 + side;
                    two[side] = _mm256_castpd_ps($holds);
                }
                eights[pair] = _mm256_castps_si256(_mm256_shuffle_ps::<0b10_00_10_00>(two[0], two[1]));
            }
            let sixteens =
                [_mm256_packs_epi32(eights[0], eights[1]), _mm256_packs_epi32(eights[2], eights[3])];
            // Packing keeps to each half of a register, so the pairs of lanes must be dealt out again.
            let bytes =
                _mm256_permute4x64_epi64::<0b11_01_10_00>(_mm256_packs_epi16(sixteens[0], sixteens[1]));
            let order = _mm_setr_epi8(0, 1, 8, 9, 2, 3, 10, 11, 4, 5, 12, 13, 6, 7, 14, 15);
            let bits = _mm256_movemask_epi8(_mm256_shuffle_epi8(bytes, _mm256_set_m128i(order, order)));
            word |= u64::from(bits.cast_unsigned()) << (32 * half);
        }
        word
    }};
}

#[inline]
#[target_feature(enable = "avx2")]
pub fn compare(test: Test, a: Operand, b: Operand, out: &mut [u64]) {
    let (tolerance, sign) = (_mm256_set1_pd(TOLERANCE), _mm256_set1_pd(-0.0));
    macro_rules! each_word {
        (|$a:ident, $b:ident| $holds:expr) => {
            match (a, b) {
                (Operand::Each(a), Operand::Same(b)) => {
                    for (out, a) in out.iter_mut().zip(a.as_chunks().0) {
                        *out = word_where!(|quad| {
                            let ($a, $b) = (load(a, quad), _mm256_set1_pd(b));
                            $holds
                        });
                    }
                }
                _ => {
                    as_words!(a, b);
                    for (index, out) in out.iter_mut().enumerate() {
                        let (a, b) = (a.at(index), b.at(index));
                        *out = word_where!(|quad| {
                            let ($a, $b) = (load(a, quad), load(b, quad));
                            $holds
                        });
                    }
                }
            }
        };
    }
    match test {
        Test::Above => each_word!(|x, y| _mm256_cmp_pd::<_CMP_GT_OQ>(_mm256_sub_pd(x, y), tolerance)),
        Test::AtLeast => each_word!(|x, y| _mm256_cmp_pd::<_CMP_LE_OQ>(_mm256_sub_pd(y, x), tolerance)),
        Test::Is => each_word!(|x, y| _mm256_cmp_pd::<_CMP_LE_OQ>(
            _mm256_andnot_pd(sign, _mm256_sub_pd(y, x)),
            tolerance
        )),
        Test::Equal => each_word!(|x, y| _mm256_cmp_pd::<_CMP_EQ_OQ>(x, y)),
        Test::Less => each_word!(|x, y| _mm256_cmp_pd::<_CMP_LT_OQ>(x, y)),
        Test::LessOrEqual => each_word!(|x, y| _mm256_cmp_pd::<_CMP_LE_OQ>(x, y)),
        Test::Smaller => each_word!(|x, y| _mm256_cmp_pd::<_CMP_LT_OQ>(_mm256_andnot_pd(sign, x), y)),
    }
}

/// Fills `out` quad by quad. `$chosen` has each lane's bit of the mask in its sign.
macro_rules! each_masked {
    ($out:ident = |$chosen:ident in $mask:ident, $($operand:ident),*| $formula:expr) => {{
        as_words!($($operand),*);
        for (index, (out, mask)) in $out.as_chunks_mut().0.iter_mut().zip($mask).enumerate() {
            $(let $operand = $operand.at(index);)*
            let mut signs =
                _mm256_sllv_epi64(_mm256_set1_epi64x(mask.cast_signed()), _mm256_setr_epi64x(3, 2, 1, 0));
            for quad in (0..QUADS).rev() {
                let $chosen = _mm256_castsi256_pd(signs);
                $(let $operand = load($operand, quad);)*
                store(out, quad, $formula);
                signs = _mm256_slli_epi64::<4>(signs);
            }
        }
    }};
}

#[inline]
#[target_feature(enable = "avx2")]
pub fn choose(mask: &[u64], then: Operand, otherwise: Operand, out: &mut [f64]) {
    each_masked!(out = |chosen in mask, then, otherwise| _mm256_blendv_pd(otherwise, then, chosen))
}

#[inline]
#[target_feature(enable = "avx2")]
pub fn add_where(mask: &[u64], total: Operand, amount: Operand, out: &mut [f64]) {
    let zero = _mm256_setzero_pd();
    each_masked!(out = |chosen in mask, total, amount| _mm256_add_pd(total, _mm256_blendv_pd(zero, amount, chosen)))
}

#[inline]
#[target_feature(enable = "avx2")]
pub fn add_product_where(mask: &[u64], [total, a, b]: [Operand; 3], out: &mut [f64]) {
    let zero = _mm256_setzero_pd();
    each_masked!(out = |chosen in mask, total, a, b| {
        _mm256_add_pd(total, _mm256_blendv_pd(zero, _mm256_mul_pd(a, b), chosen))
    })
}

#[inline]
#[target_feature(enable = "avx2")]
pub fn any_related(related: &[u64], mask: &[u64], out: &mut [u64]) {
    for (index, (out, related)) in out.iter_mut().zip(related.as_chunks().0).enumerate() {
        let [low, high] = windows(mask, index);
        let windows = [_mm256_set1_epi64x(low.cast_signed()), _mm256_set1_epi64x(high.cast_signed())];
        *out = !word_where!(|quad| {
            let found = _mm256_and_si256(load_sets(related, quad), windows[quad / (QUADS / 2)]);
            _mm256_castsi256_pd(_mm256_cmpeq_epi64(found, _mm256_setzero_si256()))
        });
    }
}

/// A set spans less than half of its window, so its two halves can be counted as one.
#[inline]
#[target_feature(enable = "avx2")]
pub fn count_related(related: &[u64], mask: &[u64], out: &mut [f64]) {
    let by_nibble = _mm_setr_epi8(0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4);
    let (by_nibble, nibbles) = (_mm256_set_m128i(by_nibble, by_nibble), _mm256_set1_epi8(0x0f));
    let two_to_52 = _mm256_set1_pd(TWO_TO_52);
    for (index, (out, related)) in out.as_chunks_mut().0.iter_mut().zip(related.as_chunks().0).enumerate() {
        for (half, window) in windows(mask, index).into_iter().enumerate() {
            let window = _mm256_set1_epi64x(window.cast_signed());
            for quad in (half * QUADS / 2..(half + 1) * QUADS / 2).step_by(2) {
                let a = _mm256_castsi256_ps(_mm256_and_si256(load_sets(related, quad), window));
                let b = _mm256_castsi256_ps(_mm256_and_si256(load_sets(related, quad + 1), window));
                let sets = _mm256_or_ps(
                    _mm256_shuffle_ps::<0b10_00_10_00>(a, b),
                    _mm256_shuffle_ps::<0b11_01_11_01>(a, b),
                );
                let sets = _mm256_castps_si256(sets);
                let low = _mm256_shuffle_epi8(by_nibble, _mm256_and_si256(sets, nibbles));
                let high =
                    _mm256_shuffle_epi8(by_nibble, _mm256_and_si256(_mm256_srli_epi16::<4>(sets), nibbles));
                let pairs = _mm256_maddubs_epi16(_mm256_add_epi8(low, high), _mm256_set1_epi8(1));
                let counts = _mm256_madd_epi16(pairs, _mm256_set1_epi16(1));
                let exponents = _mm256_set1_epi32((TWO_TO_52.to_bits() >> 32) as i32);
                let counts =
                    [_mm256_unpacklo_epi32(counts, exponents), _mm256_unpackhi_epi32(counts, exponents)];
                store(out, quad, _mm256_sub_pd(_mm256_castsi256_pd(counts[0]), two_to_52));
                store(out, quad + 1, _mm256_sub_pd(_mm256_castsi256_pd(counts[1]), two_to_52));
            }
        }
    }
}
