//! Amounts with up to two decimals as text, four at a time.

/// Adding this leaves a small whole number in the low bits, sooner than a conversion does.
pub const TWO_TO_52: f64 = 4_503_599_627_370_496.0;

/// EUROMOD rounds to 15 digits first, which lifts what is just under a half. How far under depends
/// on the number of digits, and lies between these shares of the number.
pub(super) const SURELY_LIFTED: f64 = 3e-16;
pub(super) const PERHAPS_LIFTED: f64 = 6e-15;

/// In hundredths. The sign takes the place of a digit.
pub(super) const MOST_POSITIVE: f64 = 9.9e9;
pub(super) const MOST_NEGATIVE: f64 = 9.9e8;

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
pub fn two_decimals(values: &[[f64; 4]], is_whole_only: bool, out: &mut [[Digits; 4]]) {
    for (out, value) in out.as_flattened_mut().iter_mut().zip(values.as_flattened()) {
        *out = one(*value, is_whole_only).unwrap_or_default();
    }
}

/// A quicker way for whole numbers from 0 with up to eight digits. Unless all are such, it returns
/// false, and `out` holds anything.
#[inline(always)]
pub fn whole_numbers(values: &[[f64; 4]], out: &mut [[Digits; 4]]) -> bool {
    let is_whole = |value: &f64| (0.0..1e8).contains(value) && (value + TWO_TO_52) - TWO_TO_52 == *value;
    out.as_flattened_mut().iter_mut().zip(values.as_flattened()).all(|(out, value)| {
        let digits = eight_digits(u64::from(*value as u32) % 100_000_000);
        let shift = (digits | 1 << 56).trailing_zeros() & !7;
        *out = (u128::from((digits | ZEROS) >> shift) | u128::from(8 - shift / 8) << 120).to_le_bytes();
        is_whole(value)
    })
}
