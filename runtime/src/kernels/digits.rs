//! Amounts with up to two decimals as text, four at a time.

/// Adding this leaves a small whole number in the low bits, sooner than a conversion does.
pub const TWO_TO_52: f64 = 4_503_599_627_370_496.0;

/// EUROMOD rounds to 15 digits first, which lifts what is just under a half. How far under depends
/// on the number of digits, and lies between these shares of the number.
const SURELY_LIFTED: f64 = 3e-16;
const PERHAPS_LIFTED: f64 = 6e-15;

/// In hundredths. The sign takes the place of a digit.
const MOST_POSITIVE: f64 = 9.9e9;
const MOST_NEGATIVE: f64 = 9.9e8;

/// The text, and in the last byte its length. That is 0 for a number that needs another way: a
/// large one, or one so near a half that only its digits can tell.
pub type Digits = [u8; 16];

/// A number from 0 to 10^14 as a whole one; `None` if only its digits can tell.
#[inline(always)]
pub fn rounded(scaled: f64) -> Option<u64> {
    let nearest = (scaled + TWO_TO_52) - TWO_TO_52;
    let shortfall = 0.5 - (scaled - nearest);
    if shortfall > scaled * PERHAPS_LIFTED {
        return Some(nearest as i64 as u64);
    }
    (shortfall <= scaled * SURELY_LIFTED).then_some(nearest as i64 as u64 + 1)
}

/// The digits of a number below 10^8 as bytes from 0 to 9, the first in the lowest byte.
#[inline(always)]
pub fn eight_digits(number: u64) -> u64 {
    let fours = (number / 10_000) | (number % 10_000) << 32;
    let hundreds = ((fours * 5243) >> 19) & 0x7f_0000_007f;
    let twos = hundreds | (fours - hundreds * 100) << 16;
    let tens = ((twos * 103) >> 10) & 0x000f_000f_000f_000f;
    tens | (twos - tens * 10) << 8
}

/// Turns such digits into text.
pub const ZEROS: u64 = u64::from_le_bytes(*b"00000000");

#[inline(always)]
fn one(value: f64, is_whole_only: bool) -> Option<Digits> {
    let (scaled, is_below_zero) = (value.abs() * 100.0, value < 0.0);
    let most = if is_below_zero { MOST_NEGATIVE } else { MOST_POSITIVE };
    let units = rounded(Some(scaled).filter(|scaled| *scaled < most)?)?;
    let (whole, tenths, hundredths) = (units / 100, units / 10 % 10, units % 10);
    if is_whole_only && whole as f64 != value.abs() {
        return None;
    }
    let (digits, sign) = (eight_digits(whole), u32::from(is_below_zero && units != 0));
    let shift = ((digits | 1 << 56).trailing_zeros() & !7) - 8 * sign;
    let head = ((digits | ZEROS) >> shift) ^ (u64::from(sign) * u64::from(b'0' ^ b'-'));
    let tail = u64::from_le_bytes(*b".00\0\0\0\0\0") | tenths << 8 | hundredths << 16;
    let decimals = if hundredths != 0 { 3 } else { 2 * u32::from(tenths != 0) };
    let length = 8 - shift / 8 + decimals;
    Some((u128::from(head) | u128::from(tail) << (64 - shift) | u128::from(length) << 120).to_le_bytes())
}

#[inline(always)]
pub fn portable(values: &[[f64; 4]], is_whole_only: bool, out: &mut [[Digits; 4]]) {
    for (out, value) in out.as_flattened_mut().iter_mut().zip(values.as_flattened()) {
        *out = one(*value, is_whole_only).unwrap_or_default();
    }
}

#[cfg(target_arch = "x86_64")]
#[inline]
#[target_feature(enable = "avx2")]
pub fn avx2(values: &[[f64; 4]], is_whole_only: bool, out: &mut [[Digits; 4]]) {
    use std::arch::x86_64::*;
    let (number, bits) =
        (|value: f64| _mm256_set1_pd(value), |value: u64| _mm256_set1_epi64x(value.cast_signed()));
    let divided = |x, by: f64| {
        let quotient = _mm256_floor_pd(_mm256_mul_pd(_mm256_add_pd(x, number(0.5)), number(1.0 / by)));
        (quotient, _mm256_sub_pd(x, _mm256_mul_pd(quotient, number(by))))
    };
    let integer =
        |x| _mm256_castpd_si256(_mm256_xor_pd(_mm256_add_pd(x, number(TWO_TO_52)), number(TWO_TO_52)));
    let in_tens = |twos| {
        let tens = _mm256_mulhi_epu16(twos, _mm256_set1_epi16(6554));
        (tens, _mm256_sub_epi16(twos, _mm256_mullo_epi16(tens, _mm256_set1_epi16(10))))
    };
    let zero = _mm256_setzero_si256();
    for (out, &[a, b, c, d]) in out.iter_mut().zip(values) {
        // In this order, the halves of the results pair up in the right one.
        let value = _mm256_setr_pd(a, c, b, d);
        let (size, is_below_zero) =
            (_mm256_andnot_pd(number(-0.0), value), _mm256_cmp_pd::<_CMP_LT_OQ>(value, number(0.0)));
        let scaled = _mm256_mul_pd(size, number(100.0));
        let nearest = _mm256_sub_pd(_mm256_add_pd(scaled, number(TWO_TO_52)), number(TWO_TO_52));
        let shortfall = _mm256_sub_pd(number(0.5), _mm256_sub_pd(scaled, nearest));
        let is_clear = _mm256_cmp_pd::<_CMP_GT_OQ>(shortfall, _mm256_mul_pd(scaled, number(PERHAPS_LIFTED)));
        let is_lifted = _mm256_cmp_pd::<_CMP_LE_OQ>(shortfall, _mm256_mul_pd(scaled, number(SURELY_LIFTED)));
        let most = _mm256_blendv_pd(number(MOST_POSITIVE), number(MOST_NEGATIVE), is_below_zero);
        let mut is_done =
            _mm256_and_pd(_mm256_cmp_pd::<_CMP_LT_OQ>(scaled, most), _mm256_or_pd(is_clear, is_lifted));
        let units = _mm256_add_pd(nearest, _mm256_and_pd(is_lifted, number(1.0)));
        let (whole, fraction) = divided(units, 100.0);
        if is_whole_only {
            is_done = _mm256_and_pd(is_done, _mm256_cmp_pd::<_CMP_EQ_OQ>(whole, size));
        }

        let (high, low) = divided(whole, 10_000.0);
        let fours = _mm256_or_si256(integer(high), _mm256_slli_epi64::<32>(integer(low)));
        let hundreds = _mm256_srli_epi16::<3>(_mm256_mulhi_epu16(fours, _mm256_set1_epi16(5243)));
        let rest = _mm256_sub_epi16(fours, _mm256_mullo_epi16(hundreds, _mm256_set1_epi16(100)));
        let (tens, ones) = in_tens(_mm256_or_si256(hundreds, _mm256_slli_epi32::<16>(rest)));
        let digits = _mm256_or_si256(tens, _mm256_slli_epi16::<8>(ones));

        let marked = _mm256_or_si256(digits, bits(1 << 56));
        let leading =
            _mm256_cmpeq_epi8(_mm256_andnot_si256(marked, _mm256_sub_epi64(marked, bits(1))), bits(u64::MAX));
        let sign = _mm256_castpd_si256(_mm256_and_pd(
            is_below_zero,
            _mm256_cmp_pd::<_CMP_NEQ_OQ>(units, number(0.0)),
        ));
        let skipped = _mm256_add_epi64(_mm256_sad_epu8(_mm256_abs_epi8(leading), zero), sign);
        let shift = _mm256_slli_epi64::<3>(skipped);
        let head = _mm256_srlv_epi64(_mm256_or_si256(digits, bits(ZEROS)), shift);
        let head = _mm256_xor_si256(head, _mm256_and_si256(sign, bits((b'0' ^ b'-').into())));

        let fraction = integer(fraction);
        let (tenths, hundredths) = in_tens(fraction);
        let tail = _mm256_or_si256(_mm256_slli_epi64::<8>(tenths), _mm256_slli_epi64::<16>(hundredths));
        let tail = _mm256_or_si256(tail, bits(u64::from_le_bytes(*b".00\0\0\0\0\0")));
        let unwritten = _mm256_add_epi64(
            _mm256_cmpeq_epi64(hundredths, zero),
            _mm256_slli_epi64::<1>(_mm256_cmpeq_epi64(fraction, zero)),
        );
        let length = _mm256_add_epi64(_mm256_sub_epi64(bits(11), skipped), unwritten);

        let first = _mm256_or_si256(head, _mm256_sllv_epi64(tail, _mm256_sub_epi64(bits(64), shift)));
        let second = _mm256_or_si256(_mm256_srlv_epi64(tail, shift), _mm256_slli_epi64::<56>(length));
        let is_done = _mm256_castpd_si256(is_done);
        let (first, second) = (_mm256_and_si256(first, is_done), _mm256_and_si256(second, is_done));
        let place = out.as_mut_ptr().cast::<__m256i>();
        // SAFETY: `out` holds 64 bytes, any of which are valid, and these stores need no alignment.
        unsafe {
            _mm256_storeu_si256(place, _mm256_unpacklo_epi64(first, second));
            _mm256_storeu_si256(place.add(1), _mm256_unpackhi_epi64(first, second));
        }
    }
}
