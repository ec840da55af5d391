//! Columns of numbers as rows of text.
//!
//! Most cells are zero, so 64 rows at a time are laid out as zeros, and only the other cells are
//! written, a column at a time. The cells of a column are alike, which makes branches predictable.

use super::NEWLINE;
use super::number::{CELL, Format, LONGEST_FAST};
use spinec_kernels::rows::{Origins, TEXT_BYTES, Text, ZEROS, place};
use spinec_kernels::{self as kernels, Digits, WORD, positions, with_best_instructions};
use std::cell::Cell;

/// So many columns are laid out at once.
const GROUP: usize = ZEROS.len() / 2;

/// The most that a group of columns writes to a row.
const GROUP_BYTES: usize = GROUP * LONGEST_FAST + CELL + ZEROS.len();

/// The values of so many columns further on are fetched while one is written.
const FETCHED_AHEAD: usize = 3;

const SHORT_ROW: usize = 512;

thread_local! {
    /// Kept from one block to the next.
    static MEMORY: Cell<Option<Box<Text>>> = const { Cell::new(None) };
}

/// A column that is not all zero.
pub struct Filled<'a> {
    pub position: usize,
    /// Whole words of lanes.
    pub values: &'a [f64],
    /// A bit for each value that is not zero.
    pub nonzero: &'a [u64],
    pub format: Format,
}

/// What all the cells of a column have been so far. Each has a quicker way than the next.
#[derive(PartialEq)]
enum Kind {
    Digits,
    Whole,
    Any,
}

struct Source<'a> {
    position: usize,
    values: &'a [[f64; WORD]],
    nonzero: &'a [u64],
    format: Format,
    kind: Kind,
}

/// Appends a row's further cells, each followed by a tab.
pub type FurtherCells<'a> = &'a dyn Fn(usize, &mut Vec<u8>);

/// Appends the rows to `out`. The filled columns come in order.
pub fn write_rows(
    rows: usize,
    columns: usize,
    filled: &[Filled],
    further: Option<FurtherCells>,
    out: &mut Vec<u8>,
) {
    let mut sources: Vec<Source> = filled
        .iter()
        .map(|&Filled { position, values, nonzero, format }| Source {
            position,
            values: values.as_chunks().0,
            nonzero,
            format,
            kind: Kind::Digits,
        })
        .collect();
    let mut sheet = Sheet::new(columns);
    for word in 0..rows.div_ceil(WORD) {
        let present = u64::MAX >> WORD.saturating_sub(rows - word * WORD);
        sheet.fill(&mut sources, word, present);
        let longest = (0..WORD).map(|row| sheet.length(row)).max().unwrap_or(0);
        for row in positions(present) {
            let first = out.len();
            sheet.move_row(row, longest, out);
            further.inspect(|add| add(word * WORD + row, out));
            out.truncate(out.len().saturating_sub(1).max(first));
            out.extend_from_slice(NEWLINE.as_bytes());
        }
    }
    MEMORY.set(Some(sheet.text));
}

/// The rows of one word of lanes.
struct Sheet {
    columns: usize,
    /// Each row has `room` bytes.
    text: Box<Text>,
    room: usize,
    origins: Origins,
    /// By row: what comes before its text, if that has outgrown its room.
    spilled: [Vec<u8>; WORD],
    /// The cells of one column that are not zero, and their text.
    numbers: [f64; WORD],
    digits: [Digits; WORD],
}

impl Sheet {
    fn new(columns: usize) -> Self {
        // An odd number of cache lines, so that the rows do not crowd each other out.
        let lines = (columns * LONGEST_FAST + GROUP_BYTES).div_ceil(64).min(TEXT_BYTES / WORD / 64 - 1) | 1;
        let fresh = || vec![0; size_of::<Text>()].try_into().expect("it has this size");
        Self {
            columns,
            text: MEMORY.take().unwrap_or_else(fresh),
            room: lines * 64,
            origins: [0; WORD],
            spilled: [const { Vec::new() }; WORD],
            numbers: [0.0; WORD],
            digits: [[0; 16]; WORD],
        }
    }

    fn fill(&mut self, sources: &mut [Source], word: usize, present: u64) {
        self.origins = std::array::from_fn(|row| row * self.room);
        let mut next = 0;
        for first in (0..self.columns).step_by(GROUP) {
            self.lay_out_zeros(first);
            while sources.get(next).is_some_and(|source| source.position < first + GROUP) {
                if let Some(later) =
                    sources.get(next + FETCHED_AHEAD).filter(|later| later.nonzero[word] != 0)
                {
                    kernels::prefetch(&later.values[word]);
                }
                self.add_column(&mut sources[next], word, present);
                next += 1;
            }
        }
    }

    fn lay_out_zeros(&mut self, column: usize) {
        let (offset, most) = (2 * column, self.room - GROUP_BYTES);
        let is_full = |row: usize| self.origins[row].wrapping_add(offset) - row * self.room > most;
        if column * LONGEST_FAST > most && (0..WORD).any(is_full) {
            (0..WORD).for_each(|row| self.spill(row, offset));
        }
        let (text, origins) = (&mut *self.text, &self.origins);
        with_best_instructions(
            #[inline(always)]
            move || {
                for origin in origins {
                    place::<{ 2 * GROUP }>(text, *origin, offset)
                        .copy_from_slice([*b"0\t"; GROUP].as_flattened());
                }
            },
        );
    }

    #[inline(always)]
    fn add_column(&mut self, source: &mut Source, word: usize, present: u64) {
        let (values, offset) = (&source.values[word], 2 * source.position);
        let mut rows = present & source.nonzero[word];
        if rows != 0 && source.kind == Kind::Digits {
            rows = kernels::write_digits(values, rows, offset, &self.origins, &mut self.text);
        }
        if rows == 0 {
            return;
        }
        if rows != u64::MAX {
            kernels::pack(values, rows, &mut self.numbers);
        }
        let numbers = if rows == u64::MAX { values } else { &self.numbers };
        let (quads, digits) =
            (&numbers.as_chunks().0[..rows.count_ones().div_ceil(4) as usize], self.digits.as_chunks_mut().0);
        source.kind = if source.kind != Kind::Any && kernels::whole_numbers(quads, digits) {
            Kind::Whole
        } else {
            Kind::Any
        };
        if source.kind == Kind::Any {
            kernels::two_decimals(quads, !source.format.has_two_decimals(), digits);
        }
        rows = kernels::write_cells(&self.digits, rows, offset, &mut self.origins, &mut self.text);
        positions(rows).for_each(|row| self.add_any(row, offset, values[row], source.format));
    }

    /// For more than two decimals or eight digits.
    #[inline(never)]
    fn add_any(&mut self, row: usize, offset: usize, value: f64, format: Format) {
        let length =
            format.write_fast(value, place(&mut self.text, self.origins[row], offset)).unwrap_or_else(|| {
                self.spill(row, offset);
                self.spilled[row].extend(format.reference(value).bytes());
                0
            });
        *place(&mut self.text, self.origins[row], offset + length) = *ZEROS;
        self.origins[row] = self.origins[row].wrapping_add(length).wrapping_sub(1);
    }

    /// Empties the row's room of all before a cell.
    #[cold]
    fn spill(&mut self, row: usize, offset: usize) {
        let start = row * self.room;
        self.spilled[row].extend(&self.text[start..self.origins[row].wrapping_add(offset)]);
        self.origins[row] = start.wrapping_sub(offset);
    }

    fn length(&self, row: usize) -> usize {
        self.origins[row].wrapping_add(2 * self.columns) - row * self.room
    }

    fn move_row(&mut self, row: usize, longest: usize, out: &mut Vec<u8>) {
        if !self.spilled[row].is_empty() {
            out.append(&mut self.spilled[row]);
        }
        // Copies of one length take branches that can be foreseen.
        let (length, end) = (self.length(row), out.len() + self.length(row));
        out.extend_from_slice(
            &self.text[row * self.room..][..if longest <= SHORT_ROW { longest } else { length }],
        );
        out.truncate(end);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rows_equal_their_cells_written_one_by_one() {
        let mut random = fastrand::Rng::with_seed(4);
        for round in 0..60 {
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
                let mut values = vec![cell(); rows.next_multiple_of(WORD)];
                if !matches!(rarity, 2 | 3) {
                    values.fill_with(cell);
                }
                let bits =
                    |word: &[f64]| word.iter().rev().fold(0, |bits, it| bits << 1 | u64::from(*it != 0.0));
                (values.chunks(WORD).map(bits).collect::<Vec<_>>(), values, format)
            };
            let columns: Vec<_> = (0..if round < 2 { 3000 } else { 70 }).map(column).collect();
            let filled: Vec<_> = (columns.iter().enumerate())
                .map(|(position, (nonzero, values, format))| Filled {
                    position,
                    values,
                    nonzero,
                    format: *format,
                })
                .filter(|column| column.nonzero.iter().any(|word| *word != 0))
                .collect();
            let mut text = Vec::new();
            write_rows(rows, columns.len(), &filled, None, &mut text);
            let line = |row| {
                let cells: Vec<String> =
                    columns.iter().map(|(_, values, format)| format.reference(values[row] + 0.0)).collect();
                cells.join("\t") + NEWLINE
            };
            assert_eq!(String::from_utf8_lossy(&text), (0..rows).map(line).collect::<String>());
        }
    }
}
