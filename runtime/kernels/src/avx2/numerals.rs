//! Text to numbers.

use super::{bits, number};
use crate::digits::TWO_TO_52;
use crate::numerals::{Accepted, repeated};
use std::arch::x86_64::*;

#[inline]
#[target_feature(enable = "avx2")]
pub fn parse_words(words: &[[u64; 4]], lengths: &[[u32; 4]], accepted: Accepted, out: &mut [[f64; 4]]) {
    let zero = bits(0);
    let sign = bits(repeated(accepted.sign.unwrap_or(0) ^ b'0'));
    let lowest_bits = bits(repeated(accepted.sign.is_some().into()));
    let grouping_point = bits(if accepted.could_group { u64::MAX } else { 1 << 32 });
    let in_fours = |digits| {
        _mm256_madd_epi16(
            _mm256_maddubs_epi16(digits, _mm256_set1_epi16(10 | 1 << 8)),
            _mm256_set1_epi32(100 | 1 << 16),
        )
    };
    let unbiased = |biased| _mm256_sub_pd(_mm256_castsi256_pd(biased), number(TWO_TO_52));
    for (out, (words, lengths)) in out.iter_mut().zip(words.iter().zip(lengths)) {
        let ([a, b, c, d], [e, f, g, h]) = (words.map(u64::cast_signed), lengths.map(u32::cast_signed));
        let (word, length) =
            (_mm256_setr_epi64x(a, b, c, d), _mm256_cvtepu32_epi64(_mm_setr_epi32(e, f, g, h)));
        let is_negative = _mm256_cmpeq_epi64(_mm256_slli_epi64::<56>(word), bits(u64::from(b'-') << 56));
        // A minus is read as a leading zero.
        let word = _mm256_xor_si256(word, _mm256_and_si256(is_negative, bits((b'-' ^ b'0').into())));
        let unused = _mm256_sub_epi64(bits(64), _mm256_slli_epi64::<3>(length));
        let digits = _mm256_sllv_epi64(_mm256_xor_si256(word, bits(repeated(b'0'))), unused);
        let point = _mm256_and_si256(_mm256_cmpeq_epi8(digits, sign), lowest_bits);
        let is_whole = _mm256_cmpeq_epi64(point, zero);
        // A second point stays, and so is found to be no digit.
        let moved = _mm256_andnot_si256(is_whole, _mm256_sub_epi64(_mm256_slli_epi64::<8>(point), bits(1)));
        let digits = _mm256_blendv_epi8(digits, _mm256_slli_epi64::<8>(digits), moved);
        let power = _mm256_or_si256(point, _mm256_slli_epi64::<56>(_mm256_srli_epi64::<63>(is_whole)));
        let both = _mm256_madd_epi16(
            _mm256_packus_epi32(in_fours(digits), in_fours(power)),
            _mm256_set1_epi32(10_000 | 1 << 16),
        );
        let exponents = _mm256_set1_epi32((TWO_TO_52.to_bits() >> 32) as i32);
        let quotient = _mm256_div_pd(
            unbiased(_mm256_unpacklo_epi32(both, exponents)),
            unbiased(_mm256_unpackhi_epi32(both, exponents)),
        );

        let quotient = _mm256_or_pd(quotient, _mm256_castsi256_pd(_mm256_slli_epi64::<63>(is_negative)));

        let length = _mm256_add_epi64(length, is_negative);
        let could_group = _mm256_andnot_si256(
            _mm256_cmpeq_epi64(length, bits(8)),
            _mm256_cmpeq_epi64(point, grouping_point),
        );
        let has_digit = _mm256_cmpgt_epi64(length, _mm256_add_epi64(bits(1), is_whole));
        let has_only_digits = _mm256_cmpeq_epi64(_mm256_subs_epu8(digits, bits(repeated(9))), zero);
        // Only the top bits count, and that of `unused` is set if the cell is too long.
        let is_plain = _mm256_andnot_si256(
            _mm256_or_si256(could_group, unused),
            _mm256_and_si256(has_digit, has_only_digits),
        );
        let numbers = _mm256_blendv_pd(number(f64::NAN), quotient, _mm256_castsi256_pd(is_plain));
        // SAFETY: `out` holds four numbers, and this store needs no alignment.
        unsafe { _mm256_storeu_pd(out.as_mut_ptr(), numbers) }
    }
}
