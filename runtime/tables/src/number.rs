//! Numbers in the data. As in EUROMOD, the decimal sign may be a point or a comma.

use crate::encoding::{shown, text_of};
use spinec_kernels::numerals::{join_digits, not_digits};
use std::io::Write;

const POWERS: [f64; 23] = [
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18,
    1e19, 1e20, 1e21, 1e22,
];

/// The number in the first bytes of the text, if it is plain and has up to 16 of them. With it come
/// its decimal sign, and how many decimals follow that.
pub(crate) fn parse_short(text: &[u8], length: usize) -> Option<(f64, Option<(u8, usize)>)> {
    let bytes = text.first_chunk::<16>()?;
    let is_negative = bytes[0] == b'-';
    let unsigned = length.checked_sub(is_negative.into()).filter(|unsigned| *unsigned > 0 && length <= 16)?;
    let mut digits =
        (u128::from_le_bytes(*bytes) ^ u128::from_le_bytes([b'0'; 16])) >> (8 * u32::from(is_negative));
    digits <<= 128 - 8 * unsigned;
    let others = u128::from(not_digits(digits as u64)) | u128::from(not_digits((digits >> 64) as u64)) << 64;
    let mut point = None;
    if others != 0 {
        let sign_bit = others.trailing_zeros() & !7;
        let sign = (digits >> sign_bit) as u8 ^ b'0';
        if others & (others - 1) != 0 || sign | 2 != b'.' || unsigned == 1 {
            return None;
        }
        digits = (digits & ((1 << sign_bit) - 1)) << 8 | digits & (!0xff << sign_bit);
        point = Some((sign, 15 - sign_bit as usize / 8));
    }
    let whole = join_digits(digits as u64) * 1e8 + join_digits((digits >> 64) as u64);
    // With a decimal sign there are at most 15 digits, which are exact.
    let size = whole / POWERS[point.map_or(0, |(_, decimals)| decimals)];
    Some((if is_negative { -size } else { size }, point))
}

pub fn parse(cell: &[u8]) -> Option<f64> {
    let mut padded = [0; 16];
    padded.iter_mut().zip(cell).for_each(|(own, byte)| *own = *byte);
    parse_short(&padded, cell.len()).map(|(number, _)| number).or_else(|| reference(cell))
}

/// `TRUE` is 1 and `FALSE` is 0, also in the languages in which Excel most often saves them.
pub(crate) fn truth(cell: &[u8]) -> Option<bool> {
    let is_among =
        |words: &[&str]| words.iter().any(|it| cell.trim_ascii().eq_ignore_ascii_case(it.as_bytes()));
    let is_true = is_among(&["true", "wahr", "vrai", "verdadero", "verdadeiro", "vero", "waar"]);
    (is_true || is_among(&["false", "falsch", "faux", "falso", "onwaar"])).then_some(is_true)
}

pub(crate) fn parse_or_truth(cell: &[u8]) -> Option<f64> {
    parse(cell).or_else(|| truth(cell).map(f64::from))
}

fn reference(cell: &[u8]) -> Option<f64> {
    let text = str::from_utf8(cell).ok()?.trim();
    let number: Result<f64, _> = text.parse().or_else(|_| text.replace(',', ".").parse());
    number.ok().filter(|number| number.is_finite())
}

/// By EUROMOD's rule for the names of variables.
pub fn is_identifier(column: &str) -> bool {
    column.get(..2).is_some_and(|start| start.eq_ignore_ascii_case("id"))
}

/// Whether results depend on the last digit of this identifier.
pub(crate) fn joins_persons(column: &str) -> bool {
    let names = ["idhh", "idperson", "idpartner", "idmother", "idfather", "idparent"];
    names.iter().any(|name| column.eq_ignore_ascii_case(name))
}

/// Whether the number looks like `12,345`, with the given sign.
fn could_group_thousands(text: &str, sign: char) -> bool {
    text.trim_start_matches(['-', '+']).split_once(sign).is_some_and(|(before, after)| {
        (1..=3).contains(&before.len())
            && !before.starts_with('0')
            && after.len() == 3
            && after.bytes().all(|byte| byte.is_ascii_digit())
    })
}

/// The decimal signs in a number, as 0 for the point and 1 for the comma, and whether each might
/// instead group thousands.
pub(crate) fn signs_in(text: &str) -> impl Iterator<Item = (usize, bool)> {
    let signs = ['.', ','].into_iter().enumerate().filter(|(_, sign)| text.contains(*sign));
    signs.map(|(index, sign)| (index, could_group_thousands(text, sign)))
}

/// Whether it is a number but for separators between its digits.
pub(crate) fn has_groups(text: &str) -> bool {
    text.replace(['.', ',', ' ', '\u{a0}', '\u{202f}', '\''], "").parse::<i128>().is_ok()
}

/// Writes a number that its file holds as such, so that its point cannot be doubted.
pub(crate) fn push_typed(value: impl std::fmt::Display, line: &mut Vec<u8>) {
    let start = line.len();
    // Writing to memory cannot fail.
    let _ = write!(line, "{value}");
    if str::from_utf8(&line[start..]).is_ok_and(|text| could_group_thousands(text, '.')) {
        line.push(b'0');
    }
}

/// Whether the cell is empty or says, as Stata, R, Excel or a database would, that it has no value.
pub fn is_missing(cell: &[u8]) -> bool {
    let codes = ["", ".", "NA", "N/A", "#N/A", "NaN", "NULL"];
    let cell = cell.trim_ascii();
    matches!(cell, [b'.', b'a'..=b'z']) || codes.iter().any(|code| cell.eq_ignore_ascii_case(code.as_bytes()))
}

/// For a cell that [`parse`] refuses.
pub(crate) fn why_not(cell: &[u8]) -> String {
    let (text, shown) = (text_of(cell), shown(cell));
    let text = text.trim();
    if text.is_empty() {
        "the cell is empty".to_owned()
    } else if is_missing(cell) {
        format!("`{shown}` marks a missing value")
    } else if has_groups(text) {
        format!("`{shown}` is not a plain number; save the file without thousands separators")
    } else {
        format!("`{shown}` is not a number")
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use spinec_kernels::numerals::{Accepted, parse_word};

    #[test]
    fn the_fast_paths_equal_the_reference() {
        let mut random = fastrand::Rng::with_seed(2);
        for _ in 0..400_000 {
            let length = random.usize(0..20);
            let mut text: Vec<u8> = (0..length + 16).map(|_| random.u8(b'0'..=b'9')).collect();
            for _ in 0..random.usize(0..3) {
                let odd = if random.bool() { b".,.-+e "[random.usize(..7)] } else { random.u8(..) };
                text[random.usize(..=length)] = odd;
            }
            let cell = &text[..length];
            let short = parse_short(&text, length).map(|(number, _)| number);
            assert!(short.is_none() || short == reference(cell), "{cell:?}");
            let accepted = Accepted { sign: Some(b".,"[random.usize(..2)]), could_group: true };
            let word = parse_word(u64::from_le_bytes(*text.first_chunk().unwrap()), length as u64, accepted);
            assert!(word.is_nan() || Some(word) == reference(cell), "{cell:?}");
            assert_eq!(parse(cell), reference(cell), "{cell:?}");
        }
    }

    #[test]
    fn words_and_grouped_digits_are_not_numbers() {
        for cell in ["", ".", "NA", "NaN", "inf", "1,000.5", "1 000", "-"] {
            assert_eq!(parse(cell.as_bytes()), None, "{cell}");
        }
    }
}
