//! Columns of numbers as rows of text.
//!
//! Most cells are zero, so 64 rows at a time are laid out as zeros, and only the other cells are
//! written, a column at a time. The cells of a column are alike, which makes branches predictable.

use super::number::{CELL, Format, LONGEST_FAST};
use super::{NEWLINE, Piece};
use crate::kernels::digits::TWO_TO_52;
use crate::kernels::{self, Digits, WORD, positions, with_best_instructions};
use crate::lanes::{Buffer, Column};
use std::cell::Cell;

/// What follows a cell until the next is written.
const ZEROS: &[u8; 32] = b"\t0\t0\t0\t0\t0\t0\t0\t0\t0\t0\t0\t0\t0\t0\t0\t0";

/// So many columns are laid out at once.
const GROUP: usize = ZEROS.len() / 2;

/// The bits of each number from 0 to 9, and then of 0 again.
const DIGITS: [u64; 16] = {
    let (mut bits, mut digit) = ([0; 16], 0);
    while digit < 10 {
        bits[digit] = (digit as f64).to_bits();
        digit += 1;
    }
    bits
};

thread_local! {
    /// Kept from one block to the next.
    static MEMORY: Cell<Vec<u8>> = const { Cell::new(Vec::new()) };
}

/// A column that is not all zero.
struct Source {
    position: usize,
    values: Buffer<f64>,
    nonzero: Buffer<u64>,
    format: Format,
    /// All its cells so far have had one digit.
    has_digits: bool,
}

struct Sheet {
    /// Each row has `room` bytes.
    text: Vec<u8>,
    room: usize,
    /// By row: where it would start if all its cells so far had one digit.
    origins: [usize; WORD],
    /// By row: what comes before its text, if it has had a very long number.
    spilled: [Vec<u8>; WORD],
    /// The cells of one column that are not zero, and their text.
    numbers: [f64; WORD],
    digits: [Digits; WORD],
}

/// The columns of some rows.
pub struct Cells {
    rows: usize,
    columns: usize,
    sources: Vec<Source>,
}

impl Cells {
    /// Finds each column's zeros as it comes, while it is still in the processor's cache.
    pub fn new(rows: usize, columns: impl Iterator<Item = (Column, Format)>) -> Self {
        let (words, mut cells) = (rows.div_ceil(WORD), Self { rows, columns: 0, sources: Vec::new() });
        for (column, format) in columns {
            let (position, nonzero) = (cells.columns, column.nonzero());
            if !nonzero.is_empty() {
                let (values, nonzero) = (column.to_lanes(words * WORD), nonzero.to_words(words));
                cells.sources.push(Source { position, values, nonzero, format, has_digits: true });
            }
            cells.columns += 1;
        }
        cells
    }
}

/// `add_text` appends a row's further cells, each followed by a tab.
pub fn write_rows(cells: Cells, add_text: &dyn Fn(usize, &mut Vec<u8>), piece: &mut Piece) {
    let Cells { rows, columns, mut sources } = cells;
    let words = rows.div_ceil(WORD);
    let mut sheet = Sheet::new(columns, MEMORY.take());
    for word in 0..words {
        let present = u64::MAX >> WORD.saturating_sub(rows - word * WORD);
        sheet.fill(&mut sources, columns, word, present);
        for row in positions(present) {
            let first = piece.text.len();
            sheet.move_row(row, columns, &mut piece.text);
            add_text(word * WORD + row, &mut piece.text);
            piece.text.truncate(piece.text.len().saturating_sub(1).max(first));
            piece.text.extend_from_slice(NEWLINE.as_bytes());
        }
    }
    piece.rows += rows as u64;
    MEMORY.set(sheet.text);
}

impl Sheet {
    fn new(columns: usize, mut text: Vec<u8>) -> Self {
        // An odd number of cache lines, so that the rows do not crowd each other out.
        let room = ((columns * LONGEST_FAST + CELL + ZEROS.len()).div_ceil(64) | 1) * 64;
        text.resize(text.len().max(room * WORD), 0);
        Self {
            text,
            room,
            origins: [0; WORD],
            spilled: [const { Vec::new() }; WORD],
            numbers: [0.0; WORD],
            digits: [[0; 16]; WORD],
        }
    }

    /// Writes the rows of one word of lanes.
    #[inline(never)]
    fn fill(&mut self, sources: &mut [Source], columns: usize, word: usize, present: u64) {
        let mut sources = sources.iter_mut().peekable();
        self.origins = std::array::from_fn(|row| row * self.room);
        with_best_instructions(
            #[inline(always)]
            || {
                for first in (0..columns).step_by(GROUP) {
                    let text = &mut self.text[..];
                    for origin in &self.origins {
                        text[origin.wrapping_add(2 * first)..][..2 * GROUP]
                            .copy_from_slice([*b"0\t"; GROUP].as_flattened());
                    }
                    while let Some(source) = sources.next_if(|source| source.position < first + GROUP) {
                        self.add_column(source, word, present);
                    }
                }
            },
        );
    }

    #[inline(always)]
    fn add_column(&mut self, source: &mut Source, word: usize, present: u64) {
        let (values, offset) = (&source.values.as_chunks().0[word], 2 * source.position);
        let mut rows = present & source.nonzero[word];
        if rows != 0 && source.has_digits {
            rows = self.add_digits(values, offset, rows);
            source.has_digits = rows == 0;
        }
        if rows != 0 {
            rows = self.add_amounts(values, offset, rows, source.format);
            positions(rows).for_each(|row| self.add_any(row, offset, values[row], source.format));
        }
    }

    /// Returns the rows whose values are no digits.
    #[inline(always)]
    fn add_digits(&mut self, values: &[f64; WORD], offset: usize, rows: u64) -> u64 {
        let text = &mut self.text[..];
        for row in positions(rows) {
            let digit = (values[row] + TWO_TO_52).to_bits() as u8;
            if DIGITS[usize::from(digit % 16)] != values[row].to_bits() {
                return rows >> row << row;
            }
            text[self.origins[row].wrapping_add(offset)] = b'0' + digit;
        }
        0
    }

    /// Returns the rows that need more than two decimals or eight digits.
    #[inline(always)]
    fn add_amounts(&mut self, values: &[f64; WORD], offset: usize, rows: u64, format: Format) -> u64 {
        positions(rows).enumerate().for_each(|(index, row)| self.numbers[index % WORD] = values[row]);
        let quads = &self.numbers.as_chunks().0[..rows.count_ones().div_ceil(4) as usize];
        kernels::two_decimals(quads, !format.has_two_decimals(), self.digits.as_chunks_mut().0);
        let (text, mut others) = (&mut self.text[..], 0);
        for (index, row) in positions(rows).enumerate() {
            let (digits, origin) = (&self.digits[index % WORD], self.origins[row]);
            let length = usize::from(digits[15] % 16);
            if length == 0 {
                others |= 1 << row;
                continue;
            }
            let place = &mut text[origin.wrapping_add(offset)..][..digits.len() + ZEROS.len()];
            place[..digits.len()].copy_from_slice(digits);
            place[length..][..ZEROS.len()].copy_from_slice(ZEROS);
            self.origins[row] = origin.wrapping_add(length - 1);
        }
        others
    }

    #[inline(never)]
    fn add_any(&mut self, row: usize, offset: usize, value: f64, format: Format) {
        let place = &mut self.text[self.origins[row].wrapping_add(offset)..];
        let Some(length) = place.first_chunk_mut().and_then(|cell| format.write_fast(value, cell)) else {
            return self.spill(row, offset, &format.reference(value));
        };
        place[length..][..ZEROS.len()].copy_from_slice(ZEROS);
        self.origins[row] = self.origins[row].wrapping_add(length - 1);
    }

    #[cold]
    fn spill(&mut self, row: usize, offset: usize, cell: &str) {
        let start = row * self.room;
        self.spilled[row].extend(&self.text[start..self.origins[row].wrapping_add(offset)]);
        self.spilled[row].extend(cell.bytes());
        self.text[start..][..ZEROS.len()].copy_from_slice(ZEROS);
        self.origins[row] = start.wrapping_sub(offset + 1);
    }

    fn move_row(&mut self, row: usize, columns: usize, out: &mut Vec<u8>) {
        if !self.spilled[row].is_empty() {
            out.append(&mut self.spilled[row]);
        }
        out.extend_from_slice(&self.text[row * self.room..self.origins[row].wrapping_add(2 * columns)]);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rows_equal_their_cells_written_one_by_one() {
        let mut random = fastrand::Rng::with_seed(4);
        for _ in 0..60 {
            let (rows, decimals) = (random.usize(1..200), if random.bool() { 2 } else { random.u8(0..10) });
            let column = |_| {
                let (rarity, digits) = (random.u32(1..40), random.u32(1..19));
                let divisor = [1.0, 1.0, -7.0, 1000.0][random.usize(..4)];
                let format =
                    if random.u8(..8) == 0 { Format::UNROUNDED } else { Format::new(decimals.into()) };
                let mut cell = || match random.u32(..rarity) {
                    0 => (random.u64(..10_u64.pow(digits)) >> random.u32(..8)) as f64 / divisor,
                    _ => 0.0,
                };
                match rarity {
                    2 | 3 => (Column::Same(cell()), format),
                    _ => (Column::filled(rows.next_multiple_of(WORD), |out| out.fill_with(cell)), format),
                }
            };
            let (columns, mut piece): (Vec<_>, _) = ((0..70).map(column).collect(), Piece::default());
            write_rows(Cells::new(rows, columns.iter().cloned()), &|_, _| {}, &mut piece);
            let line = |row| {
                let cells: Vec<String> =
                    columns.iter().map(|(values, format)| format.reference(values.at(row) + 0.0)).collect();
                cells.join("\t") + NEWLINE
            };
            assert_eq!(String::from_utf8_lossy(piece.text()), (0..rows).map(line).collect::<String>());
        }
    }
}
