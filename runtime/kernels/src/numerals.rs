//! Short numbers in text, four at a time.

use super::digits::TWO_TO_52;

pub(super) const fn repeated(byte: u8) -> u64 {
    u64::from_le_bytes([byte; 8])
}

/// Which numbers with a decimal sign [`parse_word`] reads.
#[derive(Clone, Copy)]
pub struct Accepted {
    pub sign: Option<u8>,
    /// Those like `12,345` too.
    pub could_group: bool,
}

impl Accepted {
    pub fn refuses(self, (sign, decimals): (u8, usize)) -> bool {
        self.sign != Some(sign) || (decimals == 3 && !self.could_group)
    }
}

/// Up to eight digits at the start of a word, or fewer with a minus or a decimal sign; not a number
/// for anything else.
#[inline(always)]
pub fn parse_word(word: u64, length: u64, accepted: Accepted) -> f64 {
    let is_negative = word as u8 == b'-' && (1..=8).contains(&length);
    let (word, length) = if is_negative { (word >> 8, length - 1) } else { (word, length) };
    let digits = (word ^ repeated(b'0')) << (64_u64.wrapping_sub(8 * length) % 64);
    let point = not_digits(digits) >> 7;
    let (at_point, has_point) = ((point << 8).wrapping_sub(point), point != 0);
    let before = if has_point { point.wrapping_sub(1) } else { 0 };
    let is_sign = (digits ^ repeated(accepted.sign.map_or(0, |sign| sign ^ b'0'))) & at_point == 0;
    let could_group = (point == 1 << 32) & (length != 8) & !accepted.could_group;
    let is_plain = (length.wrapping_sub(1) < 8)
        & (point & before == 0)
        & is_sign
        & !could_group
        & !(has_point & (length == 1));
    // The point, read as a digit 1, is the power of ten to divide by.
    let power = if has_point { point } else { 1 << 56 };
    let [whole, power] = [(digits & before) << 8 | digits & !(before | at_point), power].map(join_digits);
    // Both are exact, so the quotient is correctly rounded.
    if is_plain { f64::from_bits((whole / power).to_bits() | u64::from(is_negative) << 63) } else { f64::NAN }
}

/// The top bit of each byte that is more than 9, and perhaps of later ones.
#[inline(always)]
pub fn not_digits(digits: u64) -> u64 {
    (digits | digits.wrapping_add(repeated(0x76))) & repeated(0x80)
}

/// The value of eight bytes from 0 to 9, the first in the lowest byte.
#[inline(always)]
pub fn join_digits(digits: u64) -> f64 {
    let twos = ((digits << 3).wrapping_add(digits << 1).wrapping_add(digits >> 8)) & 0x00ff_00ff_00ff_00ff;
    let fours = (twos.wrapping_mul(100).wrapping_add(twos >> 16)) & 0x0000_ffff_0000_ffff;
    let number = (fours & 0xffff_ffff) * 10_000 + (fours >> 32);
    f64::from_bits(TWO_TO_52.to_bits() | number) - TWO_TO_52
}

#[inline(always)]
pub fn parse_words(words: &[[u64; 4]], lengths: &[[u32; 4]], accepted: Accepted, out: &mut [[f64; 4]]) {
    let cells = words.as_flattened().iter().zip(lengths.as_flattened());
    for (out, (word, length)) in out.as_flattened_mut().iter_mut().zip(cells) {
        *out = parse_word(*word, (*length).into(), accepted);
    }
}
