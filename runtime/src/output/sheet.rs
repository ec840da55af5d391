//! Up to 64 rows of text, filled a column at a time.
//!
//! The cells of a column are alike, which makes branches predictable, and most cells are zero:
//! those cost nothing until the next other cell of their row writes them all at once.

use super::number::{self, CELL, Format, LONGEST_FAST};
use super::{NEWLINE, Piece};
use crate::kernels::bytes::bits_where;
use crate::kernels::{WORD as TILE, positions, with_best_instructions};
use crate::lanes::Column;

const ZEROS: &[u8; 32] = b"0\t0\t0\t0\t0\t0\t0\t0\t0\t0\t0\t0\t0\t0\t0\t0\t";

pub fn write_rows(
    rows: usize,
    rounded: (&[Column], Format),
    unrounded: &[Column],
    text: &dyn Fn(usize, &mut Vec<u8>),
    piece: &mut Piece,
) {
    let mut sheet = Sheet::new(rounded.1, rounded.0.len(), super::SHEET_MEMORY.take());
    let mut tail = Vec::new();
    for first in (0..rows).step_by(TILE) {
        let wanted = u64::MAX >> TILE.saturating_sub(rows - first);
        for column in rounded.0 {
            match column {
                Column::Same(0.0) => sheet.columns += 1,
                Column::Same(value) => sheet.push(&[*value; TILE], wanted),
                Column::Each(values) => sheet.push(&values.as_chunks().0[first / TILE], wanted),
            }
        }
        for row in positions(wanted) {
            tail.clear();
            unrounded.iter().for_each(|it| number::write_unrounded(it.at(first + row), &mut tail));
            text(first + row, &mut tail);
            sheet.finish_row(row, &tail, piece);
        }
        sheet.start_again();
    }
    super::SHEET_MEMORY.set(sheet.into_memory());
}

pub struct Sheet {
    format: Format,
    /// Each row has `room` bytes.
    text: Vec<u8>,
    room: usize,
    /// By row: where its text ends, and how many cells it has.
    rows: [(u32, u32); TILE],
    /// By row: what comes before its text, if it has had a very long number.
    spilled: [Vec<u8>; TILE],
    columns: u32,
}

impl Sheet {
    /// `text` is an earlier sheet's memory.
    pub fn new(format: Format, columns: usize, mut text: Vec<u8>) -> Self {
        // An odd number of cache lines, so that the rows do not crowd each other out.
        let room = ((columns * LONGEST_FAST + CELL + ZEROS.len()).div_ceil(64) | 1) * 64;
        text.resize(text.len().max(room * TILE), 0);
        let rows = std::array::from_fn(|row| ((row * room) as u32, 0));
        Self { format, text, room, rows, spilled: [const { Vec::new() }; TILE], columns: 0 }
    }

    pub fn into_memory(self) -> Vec<u8> {
        self.text
    }

    /// Adds a column to the rows whose bits are set in `rows`.
    #[inline(never)]
    pub fn push(&mut self, values: &[f64; TILE], rows: u64) {
        with_best_instructions(
            #[inline(always)]
            || {
                let (mut any, mut over_a_digit, mut not_whole) = (false, false, false);
                for value in values {
                    any |= *value != 0.0;
                    over_a_digit |= *value > 9.0;
                    not_whole |= !number::is_small_whole(*value);
                }
                if !any {
                    return;
                }
                let (rows, format) = (rows & bits_where(values, |value| value != 0.0), self.format);
                match (not_whole, over_a_digit) {
                    (false, false) => self.fill(values, rows, number::write_digit),
                    (false, true) => self.fill(values, rows, number::write_small_whole),
                    (true, _) => self.fill(
                        values,
                        rows,
                        #[inline(always)]
                        |value, cell| format.write_fast(value, cell),
                    ),
                }
            },
        );
        self.columns += 1;
    }

    #[inline(always)]
    fn fill(
        &mut self,
        values: &[f64; TILE],
        rows: u64,
        write: impl Fn(f64, &mut [u8; CELL]) -> Option<usize>,
    ) {
        let (text, column, mut long) = (&mut self.text[..], self.columns, 0);
        for row in positions(rows) {
            let (end, cells) = self.rows[row];
            let end = write_zeros(text, end as usize, (column - cells) as usize);
            match text[end..].first_chunk_mut().and_then(
                #[inline(always)]
                |cell| write(values[row], cell),
            ) {
                Some(length) => self.rows[row] = ((end + length) as u32, column + 1),
                None => (self.rows[row].0, long) = (end as u32, long | 1 << row),
            }
        }
        positions(long).for_each(|row| self.spill(row, values[row]));
    }

    #[cold]
    fn spill(&mut self, row: usize, value: f64) {
        let start = row * self.room;
        self.spilled[row].extend(&self.text[start..self.rows[row].0 as usize]);
        self.spilled[row].extend(self.format.reference(value).bytes().chain([b'\t']));
        self.rows[row] = (start as u32, self.columns + 1);
    }

    /// Moves a row to the piece. `tail` holds further cells, each followed by a tab.
    pub fn finish_row(&mut self, row: usize, tail: &[u8], piece: &mut Piece) {
        let ((end, cells), start, first) = (self.rows[row], row * self.room, piece.text.len());
        let end = write_zeros(&mut self.text, end as usize, (self.columns - cells) as usize);
        if !self.spilled[row].is_empty() {
            piece.text.append(&mut self.spilled[row]);
        }
        piece.text.extend_from_slice(&self.text[start..end]);
        if !tail.is_empty() {
            piece.text.extend_from_slice(tail);
        }
        piece.text.truncate(piece.text.len().saturating_sub(1).max(first));
        piece.text.extend_from_slice(NEWLINE.as_bytes());
        piece.rows += 1;
        self.rows[row] = (start as u32, 0);
    }

    /// Once all its rows are finished.
    pub fn start_again(&mut self) {
        self.columns = 0;
    }
}

/// Writes past the end that it returns, which costs less than to stop there.
#[inline(always)]
fn write_zeros(text: &mut [u8], start: usize, count: usize) -> usize {
    let (mut at, end) = (start, start + 2 * count);
    loop {
        text[at..at + ZEROS.len()].copy_from_slice(ZEROS);
        at += ZEROS.len();
        if at >= end {
            return end;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sheet_equals_its_cells_written_one_by_one() {
        let mut random = fastrand::Rng::with_seed(4);
        for _ in 0..60 {
            let (format, wanted) = (Format::new(random.u8(0..10).into()), random.u64(..));
            let mut column = |_| {
                let (rarity, digits, divisor) =
                    (random.u32(1..40), random.u32(1..19), [1.0, 1.0, -7.0][random.usize(..3)]);
                std::array::from_fn(|_| {
                    if random.u32(..rarity) == 0 {
                        random.u64(..10_u64.pow(digits)) as f64 / divisor
                    } else {
                        0.0
                    }
                })
            };
            let columns: Vec<[f64; TILE]> = (0..70).map(&mut column).collect();
            let (mut sheet, mut piece, mut expected) =
                (Sheet::new(format, 70, Vec::new()), Piece::default(), String::new());
            columns.iter().for_each(|values| sheet.push(values, wanted));
            for row in positions(wanted) {
                sheet.finish_row(row, b"", &mut piece);
                let cells: Vec<String> = columns.iter().map(|values| format.reference(values[row])).collect();
                expected += &(cells.join("\t") + NEWLINE);
            }
            assert_eq!(String::from_utf8_lossy(piece.text()), expected);
        }
    }
}
