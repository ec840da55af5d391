//! Numbers as EUROMOD prints them: rounded to 15 significant digits, then half away from zero to
//! the file's decimals, with no trailing zeros and no exponent.

use crate::limits::{INEXACT, SIXTEEN_DIGITS};
use spinec_kernels::Digits;
use spinec_kernels::digits::{ZEROS, eight_digits, rounded};

/// The room that the fast paths need for one cell, with the slack of their word-sized writes.
pub const CELL: usize = 48;

/// The most that they write: a sign, 15 digits, a point, 8 decimals and a tab.
pub const LONGEST_FAST: usize = 26;

#[derive(Clone, Copy)]
pub struct Format {
    /// `None` for all the digits that a number needs.
    decimals: Option<usize>,
    /// Ten to the power of the decimals; infinite if they are too many for the fast path.
    scale: f64,
    /// Shifts the decimals to the front of eight digits.
    padding: u64,
    is_identifier: bool,
    is_enlarged: bool,
}

impl Format {
    pub const UNROUNDED: Self =
        Self { decimals: None, scale: f64::INFINITY, padding: 1, is_identifier: false, is_enlarged: false };

    pub fn new(decimals: f64) -> Self {
        let decimals = decimals.clamp(0.0, 340.0) as usize;
        let fast = 8_usize.checked_sub(decimals);
        Self {
            decimals: Some(decimals),
            scale: fast.map_or(f64::INFINITY, |_| 10_u64.pow(decimals as u32) as f64),
            padding: 10_u64.pow(fast.unwrap_or(0) as u32),
            is_identifier: false,
            is_enlarged: false,
        }
    }

    /// An identifier keeps its sixteenth digit, without which two persons could become one.
    pub fn for_column(self, name: &str) -> Self {
        Self { is_identifier: crate::number::is_identifier(name), ..self }
    }

    /// EUROMOD keeps an infinity as the largest number, which becomes one again if the output multiplies it.
    pub fn after_factor(self, factor: f64) -> Self {
        Self { is_enlarged: factor.abs() > 1.0, ..self }
    }

    pub fn reference(&self, value: f64) -> String {
        if self.is_enlarged && value.is_infinite() {
            return if value > 0.0 { "Infinity" } else { "-Infinity" }.to_owned();
        }
        let is_exact =
            self.is_identifier && (SIXTEEN_DIGITS..INEXACT).contains(&value.abs()) && value.fract() == 0.0;
        self.decimals
            .filter(|_| !is_exact)
            .map_or_else(|| value.to_string(), |decimals| reference(value, decimals))
    }

    pub fn has_two_decimals(&self) -> bool {
        self.decimals == Some(2)
    }

    /// `None` unless the text is short.
    pub fn digits(&self, value: f64) -> Option<Digits> {
        let (mut cell, mut digits) = ([0; CELL], Digits::default());
        let length = self.write_fast(value, &mut cell).filter(|length| *length < digits.len())?;
        digits[..length].copy_from_slice(&cell[..length]);
        digits[15] = length as u8;
        Some(digits)
    }

    /// Writes the value and returns its length; `None` if it needs `reference`.
    #[inline(always)]
    pub fn write_fast(&self, value: f64, cell: &mut [u8; CELL]) -> Option<usize> {
        let (size, scale) = (value.abs(), self.scale as u64);
        let scaled = size * self.scale;
        let (whole, fraction) = if scaled < 1e14 {
            let units = rounded(scaled)?;
            (units / scale, units % scale)
        } else if size < 1e15 && size == size as i64 as f64 {
            (size as u64, 0)
        } else {
            return None;
        };
        cell[0] = b'-';
        let mut at = usize::from((value < 0.0) & ((whole | fraction) != 0));
        at += write_whole(whole, cell[at..].first_chunk_mut()?);
        let digits = eight_digits(fraction * self.padding);
        at %= 32;
        cell[at] = b'.';
        cell[at + 1..at + 9].copy_from_slice(&(digits | ZEROS).to_le_bytes());
        Some(at + 8 + usize::from(digits != 0) - digits.leading_zeros() as usize / 8)
    }
}

/// For a number below 10^8.
#[inline(always)]
fn write_trimmed(number: u64, out: &mut [u8; 8]) -> usize {
    let digits = eight_digits(number);
    let zeros = (digits | 1 << 56).trailing_zeros() & !7;
    *out = ((digits | ZEROS) >> zeros).to_le_bytes();
    8 - zeros as usize / 8
}

#[inline(always)]
fn write_whole(number: u64, out: &mut [u8; 16]) -> usize {
    let first = &mut out.as_chunks_mut().0[0];
    if number < 100_000_000 {
        return write_trimmed(number, first);
    }
    let length = write_trimmed(number / 100_000_000, first);
    let low = eight_digits(number % 100_000_000) | ZEROS;
    out[length..length + 8].copy_from_slice(&low.to_le_bytes());
    length + 8
}

/// The rule itself, digit by digit.
#[cold]
fn reference(value: f64, decimals: usize) -> String {
    if value.is_nan() {
        return "NaN".to_owned();
    }
    let scientific = format!("{:.14e}", value.abs().min(f64::MAX));
    let (mantissa, exponent) = scientific.split_once('e').unwrap_or_default();
    let whole_digits = exponent.parse::<isize>().unwrap_or_default() + 1;
    // One more zero in front takes a carry.
    let zeros = 1 + usize::try_from(-whole_digits).unwrap_or(0);
    let point = 1 + usize::try_from(whole_digits).unwrap_or(0);
    let mut digits = vec![b'0'; zeros];
    digits.extend(mantissa.bytes().filter(u8::is_ascii_digit));
    digits.resize(point + decimals + 1, b'0');
    if digits.pop() >= Some(b'5') {
        for digit in digits.iter_mut().rev() {
            *digit = if *digit == b'9' { b'0' } else { *digit + 1 };
            if *digit != b'0' {
                break;
            }
        }
    }
    let digits = String::from_utf8_lossy(&digits);
    let whole = digits[..point].trim_start_matches('0');
    let fraction = digits[point..].trim_end_matches('0');
    let sign = if value < 0.0 { "-" } else { "" };
    match (whole, fraction) {
        ("", "") => "0".to_owned(),
        (_, "") => format!("{sign}{whole}"),
        ("", _) => format!("{sign}0.{fraction}"),
        _ => format!("{sign}{whole}.{fraction}"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn printed(value: f64, decimals: usize) -> String {
        let mut cell = [0; CELL];
        let mut quickest = [[[0; 16]; 4]];
        spinec_kernels::two_decimals(&[[value; 4]], decimals != 2, &mut quickest);
        if let [text @ .., length @ 1..=15] = quickest[0][0] {
            return String::from_utf8_lossy(&text[..length.into()]).into_owned();
        }
        match Format::new(decimals as f64).write_fast(value, &mut cell) {
            Some(length) => String::from_utf8_lossy(&cell[..length]).into_owned(),
            None => reference(value, decimals),
        }
    }

    #[test]
    fn prints_what_euromod_prints() {
        for (value, decimals, expected) in [
            (1.005, 2, "1.01"),
            (1.004_999_999_999_99, 2, "1"),
            (3.125, 2, "3.13"),
            (-0.005, 2, "-0.01"),
            (-0.004_75, 2, "0"),
            (0.5, 0, "1"),
            (1e14 + 2.5, 2, "100000000000002"),
            (1e15 + 35.0, 2, "1000000000000040"),
            (40.0 / 7.0, 20, "5.71428571428571"),
            (1e-7 / 3.0, 15, "0.000000033333333"),
        ] {
            assert_eq!(printed(value, decimals), expected);
        }
    }

    #[test]
    fn the_fast_path_equals_the_reference() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..300_000 {
            let digits = random.u32(1..18);
            let round = random.u64(..10_u64.pow(digits)) as f64 / 10_f64.powi(random.i32(0..12));
            let nudge = if random.bool() { random.i64(-60..60) } else { 0 };
            let size = f64::from_bits(round.to_bits().saturating_add_signed(nudge));
            let value = if random.bool() { size } else { -size };
            let decimals = if random.bool() { 2 } else { random.usize(0..10) };
            assert_eq!(printed(value, decimals), reference(value, decimals), "{value:e}");
        }
    }
}
