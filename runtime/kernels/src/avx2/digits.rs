//! Numbers to text.

use super::{bits, number};
use crate::digits::*;
use std::arch::x86_64::*;
use std::mem::MaybeUninit;

/// In this order, the halves of the results pair up in the right one.
#[inline]
#[target_feature(enable = "avx2")]
fn load(&[a, b, c, d]: &[f64; 4]) -> __m256d {
    _mm256_setr_pd(a, c, b, d)
}

/// The first eight bytes of each text, and the others.
#[inline]
#[target_feature(enable = "avx2")]
fn store(out: &mut [Digits; 4], first: __m256i, second: __m256i) {
    let place = out.as_mut_ptr().cast::<__m256i>();
    // SAFETY: `out` holds 64 bytes, any of which are valid, and these stores need no alignment.
    unsafe {
        _mm256_storeu_si256(place, _mm256_unpacklo_epi64(first, second));
        _mm256_storeu_si256(place.add(1), _mm256_unpackhi_epi64(first, second));
    }
}

/// Rounded down, in the low half of each lane: that is the nearest to a little less than the quotient.
#[inline]
#[target_feature(enable = "avx2")]
fn quotient(whole: __m256d, by: f64) -> __m256i {
    let lowered = _mm256_add_pd(_mm256_mul_pd(whole, number(1.0 / by)), number(0.5 / by - 0.5));
    _mm256_castpd_si256(_mm256_add_pd(lowered, number(1.5 * TWO_TO_52)))
}

#[inline]
#[target_feature(enable = "avx2")]
fn remainder(whole: __m256i, quotient: __m256i, by: u64) -> __m256i {
    _mm256_sub_epi32(whole, _mm256_mul_epu32(quotient, bits(by)))
}

/// Each number below 100 in two bytes as its digits.
#[inline]
#[target_feature(enable = "avx2")]
fn two_digits(twos: __m256i) -> __m256i {
    let tens = _mm256_mulhi_epu16(twos, _mm256_set1_epi16(6554));
    _mm256_sub_epi16(_mm256_slli_epi16::<8>(twos), _mm256_mullo_epi16(tens, _mm256_set1_epi16(10 * 256 - 1)))
}

/// The eight digits of a number whose first four are known, and how many zeros lead them.
#[inline]
#[target_feature(enable = "avx2")]
fn eight_digits(whole: __m256i, first_four: __m256i) -> (__m256i, __m256i) {
    let last_four = _mm256_slli_epi64::<32>(remainder(whole, first_four, 10_000));
    let fours = _mm256_blend_epi32::<0b1010_1010>(first_four, last_four);
    let hundreds = _mm256_srli_epi16::<3>(_mm256_mulhi_epu16(fours, _mm256_set1_epi16(5243)));
    let rest = _mm256_sub_epi16(fours, _mm256_mullo_epi16(hundreds, _mm256_set1_epi16(100)));
    let digits = two_digits(_mm256_or_si256(hundreds, _mm256_slli_epi32::<16>(rest)));
    let below_first = _mm256_andnot_si256(digits, _mm256_sub_epi64(digits, bits(1)));
    let leading = _mm256_and_si256(_mm256_srli_epi64::<7>(below_first), bits(0x0001_0101_0101_0101));
    (_mm256_or_si256(digits, bits(ZEROS)), _mm256_sad_epu8(leading, bits(0)))
}

#[inline]
#[target_feature(enable = "avx2")]
pub fn whole_numbers(values: &[[f64; 4]], out: &mut [[Digits; 4]]) -> bool {
    for (out, values) in out.iter_mut().zip(values) {
        let value = load(values);
        let biased = _mm256_add_pd(
            _mm256_max_pd(_mm256_min_pd(value, number(1e8 - 1.0)), number(0.0)),
            number(TWO_TO_52),
        );
        if _mm256_movemask_pd(_mm256_cmp_pd::<_CMP_NEQ_UQ>(_mm256_sub_pd(biased, number(TWO_TO_52)), value))
            != 0
        {
            return false;
        }
        let (digits, skipped) = eight_digits(_mm256_castpd_si256(biased), quotient(value, 1e4));
        let length = _mm256_slli_epi64::<56>(_mm256_sub_epi64(bits(8), skipped));
        store(out, _mm256_srlv_epi64(digits, _mm256_slli_epi64::<3>(skipped)), length);
    }
    true
}

#[inline]
#[target_feature(enable = "avx2")]
pub fn two_decimals(values: &[[f64; 4]], is_whole_only: bool, out: &mut [[Digits; 4]]) {
    // One loop for all would be too long for the processor to overlap its rounds.
    for (values, out) in values.chunks(AT_ONCE).zip(out.chunks_mut(AT_ONCE)) {
        let mut rounded = [const { MaybeUninit::uninit() }; AT_ONCE];
        rounded
            .iter_mut()
            .zip(values)
            .for_each(|(rounded, values)| _ = rounded.write(round(values, is_whole_only)));
        for (out, rounded) in out.iter_mut().zip(&rounded[..values.len()]) {
            // SAFETY: so many have just been written.
            spell(unsafe { rounded.assume_init_ref() }, out);
        }
    }
}

const AT_ONCE: usize = 16;

struct Rounded {
    whole: __m256i,
    first_four: __m256i,
    hundredths: __m256i,
    sign: __m256i,
    is_done: __m256i,
}

#[inline]
#[target_feature(enable = "avx2")]
fn round(values: &[f64; 4], is_whole_only: bool) -> Rounded {
    let value = load(values);
    let (size, is_below_zero) =
        (_mm256_andnot_pd(number(-0.0), value), _mm256_cmp_pd::<_CMP_LT_OQ>(value, number(0.0)));
    let scaled = _mm256_mul_pd(size, number(100.0));
    let nearest = _mm256_round_pd::<{ _MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC }>(scaled);
    let shortfall = _mm256_sub_pd(number(0.5), _mm256_sub_pd(scaled, nearest));
    let is_clear = _mm256_cmp_pd::<_CMP_GT_OQ>(shortfall, _mm256_mul_pd(scaled, number(PERHAPS_LIFTED)));
    let is_lifted = _mm256_cmp_pd::<_CMP_LE_OQ>(shortfall, _mm256_mul_pd(scaled, number(SURELY_LIFTED)));
    let most = _mm256_blendv_pd(number(MOST_POSITIVE), number(MOST_NEGATIVE), is_below_zero);
    let mut is_done =
        _mm256_and_pd(_mm256_cmp_pd::<_CMP_LT_OQ>(scaled, most), _mm256_or_pd(is_clear, is_lifted));
    if is_whole_only {
        is_done = _mm256_and_pd(is_done, _mm256_cmp_pd::<_CMP_EQ_OQ>(_mm256_floor_pd(size), size));
    }
    let units = _mm256_add_pd(nearest, _mm256_and_pd(is_lifted, number(1.0)));
    let whole = quotient(units, 100.0);
    let is_negative = _mm256_and_pd(is_below_zero, _mm256_cmp_pd::<_CMP_NEQ_OQ>(units, number(0.0)));
    let biased = _mm256_castpd_si256(_mm256_add_pd(units, number(TWO_TO_52)));
    Rounded {
        whole,
        first_four: quotient(units, 1e6),
        hundredths: _mm256_and_si256(remainder(biased, whole, 100), bits(0xffff)),
        sign: _mm256_castpd_si256(is_negative),
        is_done: _mm256_castpd_si256(is_done),
    }
}

#[inline]
#[target_feature(enable = "avx2")]
fn spell(&Rounded { whole, first_four, hundredths, sign, is_done }: &Rounded, out: &mut [Digits; 4]) {
    let (digits, zeros) = eight_digits(whole, first_four);
    let skipped = _mm256_add_epi64(zeros, sign);
    let shift = _mm256_slli_epi64::<3>(skipped);
    let head = _mm256_xor_si256(
        _mm256_srlv_epi64(digits, shift),
        _mm256_and_si256(sign, bits((b'0' ^ b'-').into())),
    );

    let decimals = _mm256_slli_epi64::<8>(two_digits(hundredths));
    let tail = _mm256_or_si256(decimals, bits(u64::from_le_bytes(*b".00\0\0\0\0\0")));
    let unwritten = _mm256_add_epi64(
        _mm256_cmpgt_epi64(bits(1 << 16), decimals),
        _mm256_slli_epi64::<1>(_mm256_cmpeq_epi64(decimals, bits(0))),
    );
    let length = _mm256_add_epi64(_mm256_sub_epi64(bits(11), skipped), unwritten);

    let first = _mm256_or_si256(head, _mm256_sllv_epi64(tail, _mm256_sub_epi64(bits(64), shift)));
    let second = _mm256_or_si256(_mm256_srlv_epi64(tail, shift), _mm256_slli_epi64::<56>(length));
    store(out, _mm256_and_si256(first, is_done), _mm256_and_si256(second, is_done));
}
