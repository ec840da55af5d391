//! The text of 64 rows.
//!
//! Most cells are zero, so the rows are laid out as zeros, and only the other cells are written, a
//! column at a time. The cells of a column are alike, which makes branches predictable.

use super::number::{CELL, Format, LONGEST_FAST};
use super::scattered::Taken;
use spinec_kernels::rows::{Origins, TEXT_BYTES, Text, ZEROS, place, write_cell};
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

/// What all the cells of a column have been so far. Each has a quicker way than the next.
#[derive(PartialEq)]
pub enum Kind {
    Digits,
    Whole,
    Any,
}

pub struct Dense<'a> {
    pub position: usize,
    pub source: Source<'a>,
    pub kind: Kind,
}

#[derive(Clone, Copy)]
pub enum Source<'a> {
    Same(&'a Digits),
    /// With a bit for each value that is not zero.
    Each(&'a [[f64; WORD]], &'a [u64]),
}

pub struct Sheet<'a> {
    /// By column.
    formats: &'a [Format],
    /// Each row has `room` bytes.
    text: Box<Text>,
    room: usize,
    origins: Origins,
    /// A group that starts at this column fits, however long the cells before it are.
    has_room_until: usize,
    /// By row: what comes before its text, if that has outgrown its room.
    spilled: [Vec<u8>; WORD],
    /// The cells of one column that are not zero, and their text.
    numbers: [f64; WORD],
    digits: [Digits; WORD],
}

impl<'a> Sheet<'a> {
    pub fn new(formats: &'a [Format]) -> Self {
        // An odd number of cache lines, so that the rows do not crowd each other out.
        let lines =
            (formats.len() * LONGEST_FAST + GROUP_BYTES).div_ceil(64).min(TEXT_BYTES / WORD / 64 - 1) | 1;
        let fresh = || vec![0; size_of::<Text>()].try_into().expect("it has this size");
        Self {
            formats,
            text: MEMORY.take().unwrap_or_else(fresh),
            room: lines * 64,
            origins: [0; WORD],
            has_room_until: 0,
            spilled: [const { Vec::new() }; WORD],
            numbers: [0.0; WORD],
            digits: [[0; 16]; WORD],
        }
    }

    pub fn put_away(self) {
        MEMORY.set(Some(self.text));
    }

    pub fn fill(&mut self, dense: &mut [Dense], word: usize, scattered: &Taken) {
        self.origins = std::array::from_fn(|row| row * self.room);
        self.has_room_until = 0;
        with_best_instructions(
            #[inline(always)]
            || self.add_in_order(dense, word, scattered),
        );
    }

    #[inline(always)]
    fn add_in_order(&mut self, dense: &mut [Dense], word: usize, scattered: &Taken) {
        let (mut next, mut cell) = (0, 0);
        for first in (0..self.formats.len()).step_by(GROUP) {
            self.lay_out_zeros(first);
            while dense.get(next).is_some_and(|column| column.position < first + GROUP) {
                if let Some(Dense { source: Source::Each(later, _), .. }) = dense.get(next + FETCHED_AHEAD) {
                    kernels::prefetch(&later[word]);
                }
                cell = self.add_scattered(scattered, cell, dense[next].position);
                self.add_column(&mut dense[next], word);
                next += 1;
            }
            cell = self.add_scattered(scattered, cell, first + GROUP);
        }
    }

    /// From a cell on, up to a column. Returns the next cell.
    #[inline(always)]
    fn add_scattered(&mut self, scattered: &Taken, mut cell: usize, end: usize) -> usize {
        while let Some(place) = scattered.places.get(cell).filter(|place| (**place as usize) < end * WORD) {
            let (column, row) = (*place as usize / WORD, *place as usize % WORD);
            if !write_cell(&scattered.digits[cell], 2 * column, &mut self.origins[row], &mut self.text) {
                self.add_any(row, column, scattered.numbers[cell]);
            }
            cell += 1;
        }
        cell
    }

    #[inline(always)]
    fn lay_out_zeros(&mut self, column: usize) {
        let (offset, most) = (2 * column, self.room - GROUP_BYTES);
        if column > self.has_room_until {
            let mut longest = self.longest_before(column);
            if longest > most {
                (0..WORD).for_each(|row| self.spill(row, offset));
                longest = 0;
            }
            self.has_room_until = column + (most - longest) / LONGEST_FAST;
        }
        let text = &mut *self.text;
        for origin in &self.origins {
            place::<{ 2 * GROUP }>(text, *origin, offset).copy_from_slice([*b"0\t"; GROUP].as_flattened());
        }
    }

    #[inline(always)]
    fn add_column(&mut self, source: &mut Dense, word: usize) {
        let offset = 2 * source.position;
        let (values, mut rows) = match source.source {
            Source::Each(values, nonzero) => (&values[word], nonzero[word]),
            Source::Same(&digits) => {
                let text = &mut *self.text;
                return self
                    .origins
                    .iter_mut()
                    .for_each(|origin| _ = write_cell(&digits, offset, origin, text));
            }
        };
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
            kernels::two_decimals(quads, !self.formats[source.position].has_two_decimals(), digits);
        }
        rows = kernels::write_cells(&self.digits, rows, offset, &mut self.origins, &mut self.text);
        positions(rows).for_each(|row| self.add_any(row, source.position, values[row]));
    }

    /// For more than two decimals or eight digits.
    #[inline(never)]
    fn add_any(&mut self, row: usize, column: usize, value: f64) {
        let (offset, format) = (2 * column, self.formats[column]);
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

    fn length_before(&self, row: usize, column: usize) -> usize {
        self.origins[row].wrapping_add(2 * column) - row * self.room
    }

    #[inline(always)]
    fn longest_before(&self, column: usize) -> usize {
        (0..WORD).map(|row| self.length_before(row, column)).max().unwrap_or(0)
    }

    pub fn longest(&self) -> usize {
        self.longest_before(self.formats.len())
    }

    #[inline]
    pub fn move_row(&mut self, row: usize, longest: usize, out: &mut Vec<u8>) {
        if !self.spilled[row].is_empty() {
            out.append(&mut self.spilled[row]);
        }
        // Copies of one length take branches that can be foreseen.
        let length = self.length_before(row, self.formats.len());
        let end = out.len() + length;
        out.extend_from_slice(
            &self.text[row * self.room..][..if longest <= SHORT_ROW { longest } else { length }],
        );
        out.truncate(end);
    }
}
