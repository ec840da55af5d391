//! Plain rows turned into columns of numbers.
//!
//! Most cells of a survey are 0. They are recognised 64 bytes at a time and never looked at again.

use super::sightings::Sightings;
use super::tile::{Marks, Route, Sparse, Tile};
use crate::number;
use spinec_kernels::bytes::bits_where;
use spinec_kernels::{WORD, positions, with_best_instructions};
use std::ops::Range;

/// So many rows tell which columns are sparse.
const SAMPLE: usize = 64;

/// A column is sparse if at most one in so many rows has a value.
const SPARSE: usize = 3;

#[derive(Default)]
pub struct Scan {
    marks: Vec<Marks>,
    tile: Tile,
    /// Where each row starts, and then the end of the text.
    pub row_starts: Vec<u32>,
    pub sightings: Sightings,
}

impl Scan {
    pub fn rows(&self) -> usize {
        self.row_starts.len().saturating_sub(1)
    }

    /// False unless every line has all its cells and `unusual` does not occur. `text` holds whole words.
    #[inline(never)]
    pub fn find_cells(&mut self, text: &[u8], columns: usize, delimiter: u8, unusual: u8) -> bool {
        self.marks.resize(text.len() / WORD, Marks::default());
        self.marks.push(Marks::default());
        self.row_starts.clear();
        self.row_starts.push(0);
        with_best_instructions(
            #[inline(always)]
            || {
                let (mut cells, mut faults) = (0, 0);
                for (index, (bytes, marks)) in
                    text.as_chunks::<WORD>().0.iter().zip(&mut self.marks).enumerate()
                {
                    let line_ends = bits_where(bytes, b'\n');
                    let separators = line_ends | bits_where(bytes, delimiter);
                    faults |= bits_where(bytes, unusual);
                    for end in positions(line_ends) {
                        let so_far = cells + (separators << (WORD - 1 - end)).count_ones() as usize;
                        if so_far != self.row_starts.len() * columns {
                            return false;
                        }
                        self.row_starts.push((index * WORD + end + 1) as u32);
                    }
                    *marks = Marks { separators, zeros: bits_where(bytes, b'0'), cells: cells as u32 };
                    cells += separators.count_ones() as usize;
                }
                faults == 0
            },
        )
    }

    /// The text of a tile's rows, and how many cells come before them.
    fn tile_at(&self, first: usize) -> (Range<usize>, u32) {
        let [first, end] = [first, first + self.tile.height()].map(|row| row.min(self.rows()));
        (self.row_starts[first] as usize..self.row_starts[end] as usize, (first * self.tile.width()) as u32)
    }

    /// By column: whether few of the first rows have a value. Flags do not count, since formulas
    /// need all their lanes.
    pub fn find_sparse(&mut self, text: &[u8], columns: usize) -> Vec<bool> {
        self.tile.lay_out(&(0..columns).map(Route::Sparse).collect::<Vec<_>>());
        let mut counts = vec![[0_usize; 2]; columns];
        for first in (0..SAMPLE).step_by(self.tile.height()) {
            let (bytes, before) = self.tile_at(first);
            self.tile.read(text, &self.marks, bytes, before);
            self.tile.noted().for_each(|(column, is_digit)| counts[column][usize::from(is_digit)] += 1);
        }
        let most = self.rows().min(SAMPLE) / SPARSE;
        counts.iter().map(|[amounts, digits]| amounts + digits <= most && digits <= amounts).collect()
    }

    /// `routes` has one for each column of the text, and the dense columns have whole words of lanes.
    /// False if a wanted cell is not a number.
    #[inline(never)]
    pub fn read_numbers(
        &mut self,
        text: &[u8],
        routes: &[Route],
        dense: &mut [&mut [f64]],
        sparse: &mut [Sparse],
    ) -> bool {
        self.tile.lay_out(routes);
        self.sightings = Sightings::default();
        for first in (0..self.rows().next_multiple_of(WORD)).step_by(self.tile.height()) {
            let (bytes, before) = self.tile_at(first);
            let Self { marks, tile, sightings, .. } = self;
            tile.read(text, marks, bytes, before);
            if !tile
                .parse(sightings.settled(), |start| read_unusual(text, marks, start, routes.len(), sightings))
            {
                return false;
            }
            tile.deal_out(first, dense, sparse);
        }
        true
    }
}

/// For a cell that the quick ways could not read.
#[inline(never)]
fn read_unusual(
    text: &[u8],
    marks: &[Marks],
    start: usize,
    columns: usize,
    sightings: &mut Sightings,
) -> Option<f64> {
    let mut later = marks[start / WORD..].iter().enumerate().map(|(index, marks)| {
        (
            index,
            if index == 0 { marks.separators >> (start % WORD) << (start % WORD) } else { marks.separators },
        )
    });
    let (index, separators) = later.find(|(_, separators)| *separators != 0)?;
    let cell = &text[start..(start / WORD + index) * WORD + separators.trailing_zeros() as usize];
    let length = cell.trim_ascii_end().len();
    let (number, is_of_note) = match number::parse_short(&text[start..], length) {
        Some((number, sign)) => (number, sign.is_some_and(|sign| sightings.settled().refuses(sign))),
        None => (number::parse(cell)?, true),
    };
    if is_of_note {
        let index = marks[start / WORD].cell_at(start % WORD) as usize;
        sightings.note(cell, (index / columns, index % columns));
    }
    Some(number)
}
