//! Writing the cells of one column into 64 rows of text that are laid out as zeros.

use super::digits::TWO_TO_52;
use super::{Digits, WORD, positions};

/// What follows a cell until the next is written.
pub const ZEROS: &[u8; 32] = b"\t0\t0\t0\t0\t0\t0\t0\t0\t0\t0\t0\t0\t0\t0\t0\t0";

/// A power of two, so that a place in the text needs no check of bounds.
pub const TEXT_BYTES: usize = 1 << 20;

pub type Text = [u8; TEXT_BYTES + 512];

/// By row: where it would start if all its cells so far had one digit.
pub type Origins = [usize; WORD];

#[inline(always)]
pub fn place<const BYTES: usize>(text: &mut Text, origin: usize, offset: usize) -> &mut [u8; BYTES] {
    text[origin.wrapping_add(offset) % TEXT_BYTES..].first_chunk_mut().expect("the text has slack")
}

/// Stops at a value that is no digit, and returns the rows that are left.
#[inline(always)]
pub fn write_digits(
    values: &[f64; WORD],
    rows: u64,
    offset: usize,
    origins: &Origins,
    text: &mut Text,
) -> u64 {
    if rows.count_ones() > 12 {
        let (mut digits, mut faults) = ([0; WORD], 0);
        for (digit, value) in digits.iter_mut().zip(values) {
            let within = if *value < 9.0 { *value } else { 9.0 };
            let biased = if within > 0.0 { within } else { 0.0 } + TWO_TO_52;
            faults |= (biased - TWO_TO_52).to_bits() ^ value.to_bits();
            *digit = biased.to_bits() | u64::from(b'0');
        }
        if faults == 0 {
            positions(rows).for_each(|row| *place(text, origins[row], offset) = [digits[row] as u8]);
            return 0;
        }
    }
    for row in positions(rows) {
        let digit = (values[row] + TWO_TO_52).to_bits() as u8 % 16;
        if digit > 9 || f64::from(digit).to_bits() != values[row].to_bits() {
            return rows >> row << row;
        }
        *place(text, origins[row], offset) = [b'0' + digit];
    }
    0
}

/// Moves the values of the rows to the front.
#[inline(always)]
pub fn pack(values: &[f64; WORD], mut rows: u64, out: &mut [f64; WORD]) {
    // Four at a time and past the last, which costs less than a branch for each.
    for quad in out.as_chunks_mut::<4>().0.iter_mut().take(rows.count_ones().div_ceil(4) as usize) {
        for out in quad {
            *out = values[rows.trailing_zeros() as usize % WORD];
            rows &= rows.wrapping_sub(1);
        }
    }
}

/// `cells` has one for each of the rows. Returns the rows whose cells have no text.
#[inline(always)]
pub fn write_cells(
    cells: &[Digits; WORD],
    rows: u64,
    offset: usize,
    origins: &mut Origins,
    text: &mut Text,
) -> u64 {
    let mut skipped = 0;
    let mut write = |cell: &Digits, row: usize| {
        if !write_cell(cell, offset, &mut origins[row], text) {
            skip(&mut skipped, row);
        }
    };
    if rows == u64::MAX {
        cells.iter().enumerate().for_each(|(row, cell)| write(cell, row));
    } else {
        let mut left = rows;
        for cell in &cells[..rows.count_ones() as usize] {
            write(cell, left.trailing_zeros() as usize % WORD);
            left &= left.wrapping_sub(1);
        }
    }
    skipped
}

#[cold]
fn skip(skipped: &mut u64, row: usize) {
    *skipped |= 1 << row;
}

/// False if the cell has no text.
#[inline(always)]
pub fn write_cell(cell: &Digits, offset: usize, origin: &mut usize, text: &mut Text) -> bool {
    let length = usize::from(cell[15]);
    if length != 0 {
        let place = place::<{ 256 + ZEROS.len() }>(text, *origin, offset);
        place[..cell.len()].copy_from_slice(cell);
        place[length..][..ZEROS.len()].copy_from_slice(ZEROS);
        *origin = origin.wrapping_add(length - 1);
    }
    length != 0
}
