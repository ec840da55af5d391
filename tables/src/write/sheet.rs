//! The text of 64 rows.
//!
//! Most cells are zero, so the rows are laid out as zeros, and only the other cells are written, a
//! column at a time. The cells of a column are alike, which makes branches predictable.

use super::number::{CELL, Format, LONGEST_FAST};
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
    pub values: &'a [[f64; WORD]],
    pub nonzero: &'a [u64],
    pub kind: Kind,
}

/// A cell of a sparse column with two decimals.
#[derive(Clone, Copy)]
pub struct Scattered {
    pub column: u32,
    pub row: u32,
    pub value: f64,
}

pub struct Sheet<'a> {
    /// By column.
    formats: &'a [Format],
    /// Each row has `room` bytes.
    text: Box<Text>,
    room: usize,
    origins: Origins,
    /// By row: what comes before its text, if that has outgrown its room.
    spilled: [Vec<u8>; WORD],
    /// The cells of one column that are not zero, and their text.
    numbers: [f64; WORD],
    digits: [Digits; WORD],
    /// The same for all the scattered cells.
    scattered_numbers: Vec<f64>,
    scattered_digits: Vec<[Digits; 4]>,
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
            spilled: [const { Vec::new() }; WORD],
            numbers: [0.0; WORD],
            digits: [[0; 16]; WORD],
            scattered_numbers: Vec::new(),
            scattered_digits: Vec::new(),
        }
    }

    pub fn put_away(self) {
        MEMORY.set(Some(self.text));
    }

    pub fn fill(&mut self, dense: &mut [Dense], word: usize, scattered: &[Scattered]) {
        self.origins = std::array::from_fn(|row| row * self.room);
        self.scattered_numbers.clear();
        self.scattered_numbers.extend(scattered.iter().map(|cell| cell.value).chain([0.0; 3]));
        let quads = self.scattered_numbers.as_chunks().0;
        self.scattered_digits.resize(self.scattered_digits.len().max(quads.len()), Default::default());
        kernels::two_decimals(quads, false, &mut self.scattered_digits);
        with_best_instructions(
            #[inline(always)]
            || self.add_in_order(dense, word, scattered),
        );
    }

    #[inline(always)]
    fn add_in_order(&mut self, dense: &mut [Dense], word: usize, scattered: &[Scattered]) {
        let (mut next, mut cell) = (0, 0);
        for first in (0..self.formats.len()).step_by(GROUP) {
            self.lay_out_zeros(first);
            while dense.get(next).is_some_and(|column| column.position < first + GROUP) {
                dense.get(next + FETCHED_AHEAD).inspect(|later| kernels::prefetch(&later.values[word]));
                cell = self.add_scattered(scattered, cell, dense[next].position);
                self.add_column(&mut dense[next], word);
                next += 1;
            }
            cell = self.add_scattered(scattered, cell, first + GROUP);
        }
    }

    /// From a cell on, up to a column. Returns the next cell.
    #[inline(always)]
    fn add_scattered(&mut self, scattered: &[Scattered], mut cell: usize, end: usize) -> usize {
        while let Some(&Scattered { column, row, value }) =
            scattered.get(cell).filter(|it| (it.column as usize) < end)
        {
            let (column, row) = (column as usize, row as usize % WORD);
            let digits = &self.scattered_digits.as_flattened()[cell];
            if !write_cell(digits, 2 * column, &mut self.origins[row], &mut self.text) {
                self.add_any(row, column, value);
            }
            cell += 1;
        }
        cell
    }

    #[inline(always)]
    fn lay_out_zeros(&mut self, column: usize) {
        let (offset, most) = (2 * column, self.room - GROUP_BYTES);
        let is_full = |row: usize| self.origins[row].wrapping_add(offset) - row * self.room > most;
        if column * LONGEST_FAST > most && (0..WORD).fold(false, |any, row| any | is_full(row)) {
            (0..WORD).for_each(|row| self.spill(row, offset));
        }
        let text = &mut *self.text;
        for origin in &self.origins {
            place::<{ 2 * GROUP }>(text, *origin, offset).copy_from_slice([*b"0\t"; GROUP].as_flattened());
        }
    }

    #[inline(always)]
    fn add_column(&mut self, source: &mut Dense, word: usize) {
        let (values, offset) = (&source.values[word], 2 * source.position);
        let mut rows = source.nonzero[word];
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

    fn length(&self, row: usize) -> usize {
        self.origins[row].wrapping_add(2 * self.formats.len()) - row * self.room
    }

    pub fn longest(&self) -> usize {
        (0..WORD).map(|row| self.length(row)).max().unwrap_or(0)
    }

    #[inline]
    pub fn move_row(&mut self, row: usize, longest: usize, out: &mut Vec<u8>) {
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
