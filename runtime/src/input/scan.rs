//! Plain rows turned into columns of numbers.
//!
//! Most cells of a survey are 0. They are recognised 64 bytes at a time and never looked at again.

use super::number::{self, Accepted};
use crate::kernels::bytes::bits_where;
use crate::kernels::{WORD, positions, with_best_instructions};
use std::cell::Cell;

/// What 64 bytes hold, a bit for each.
#[derive(Clone, Copy, Default)]
struct Marks {
    /// Delimiters and line ends.
    separators: u64,
    zeros: u64,
}

/// By decimal sign, point and then comma: the row and column of the first number of each kind.
#[derive(Clone, Copy, Default)]
pub struct Sightings {
    /// Such as `1,5` and `0,125`.
    pub decimal: [Option<(usize, usize)>; 2],
    /// Such as `1,250`.
    pub doubtful: [Option<(usize, usize)>; 2],
}

impl Sightings {
    fn note(&mut self, cell: &[u8], place: (usize, usize)) {
        let text = str::from_utf8(cell).unwrap_or_default().trim();
        for (index, sign) in ['.', ','].into_iter().enumerate().filter(|(_, sign)| text.contains(*sign)) {
            let is_doubtful = number::could_group_thousands(text, sign);
            (if is_doubtful { &mut self.doubtful } else { &mut self.decimal })[index].get_or_insert(place);
        }
    }

    /// The numbers that need not be noted any more.
    fn settled(&self) -> Accepted {
        let index = usize::from(self.decimal[0].is_none());
        Accepted {
            sign: self.decimal[index].map(|_| b".,"[index]),
            could_group: self.doubtful[index].is_some(),
        }
    }
}

/// So many cells pass through each step together.
const BATCH: usize = 256;

/// Cells that are not 0. Each step is a short loop without branches, which could not be foreseen.
struct Batch {
    count: usize,
    /// Counted through the whole text.
    cells: [u32; 2 * BATCH],
    starts: [u32; 2 * BATCH],
    lengths: [u32; 2 * BATCH],
    words: [u64; 2 * BATCH],
    numbers: [f64; 2 * BATCH],
}

/// By byte: its value as a cell of its own, or not a number.
const DIGITS: [f64; 256] = {
    let (mut values, mut digit) = ([f64::NAN; 256], 0);
    while digit < 10 {
        values[b'0' as usize + digit] = digit as f64;
        digit += 1;
    }
    values
};

impl Batch {
    fn new() -> Self {
        let zeros = [0; 2 * BATCH];
        Self { count: 0, cells: zeros, starts: zeros, lengths: zeros, words: [0; _], numbers: [0.0; _] }
    }

    /// Adds the cells that start in a word of the text, after so many others.
    #[inline(always)]
    fn add<const IS_LONG: bool>(
        &mut self,
        index: usize,
        mut starts: u64,
        [separators, next]: [u64; 2],
        before: u32,
    ) {
        let end = self.count + starts.count_ones() as usize;
        // Four at a time and past the last, which costs less than a branch for each.
        while self.count < end {
            for slot in (self.count.min(2 * BATCH - 4)..).take(4) {
                let offset = starts.trailing_zeros() % WORD as u32;
                let later = separators >> offset;
                self.cells[slot] = before + separators.count_ones() - later.count_ones();
                self.starts[slot] = (index * WORD) as u32 + offset;
                if IS_LONG {
                    self.lengths[slot] = (later | next << 1 << (63 - offset)).trailing_zeros();
                }
                starts &= starts.wrapping_sub(1);
            }
            self.count += 4;
        }
        self.count = end;
    }
}

#[derive(Default)]
pub struct Scan {
    marks: Vec<Marks>,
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
                    *marks = Marks { separators, zeros: bits_where(bytes, b'0') };
                    faults |= bits_where(bytes, unusual);
                    for end in positions(line_ends) {
                        let so_far = cells + (separators << (WORD - 1 - end)).count_ones() as usize;
                        faults |= u64::from(so_far != self.row_starts.len() * columns);
                        self.row_starts.push((index * WORD + end + 1) as u32);
                    }
                    cells += separators.count_ones() as usize;
                }
                faults == 0
            },
        )
    }

    /// `targets` has zeros for each column that is wanted. False if a wanted cell is not a number.
    #[inline(never)]
    pub fn read_numbers(&mut self, text: &[u8], targets: Vec<Option<&mut [f64]>>) -> bool {
        let (is_wanted, unwanted): (Vec<bool>, _) =
            (targets.iter().map(Option::is_some).collect(), vec![Cell::new(0.0); self.rows()]);
        let shared = |target| Cell::as_slice_of_cells(Cell::<[f64]>::from_mut(target));
        let targets: Vec<&[Cell<f64>]> =
            targets.into_iter().map(|target| target.map_or(&unwanted[..], shared)).collect();
        let (mut short, mut long) = (Batch::new(), Batch::new());
        self.sightings = Sightings::default();
        let (mut words, mut cells, mut starts_word) = (self.marks.windows(2).enumerate(), 0, 1);
        while words.len() > 0 {
            (short.count, long.count) = (0, 0);
            with_best_instructions(
                #[inline(always)]
                || {
                    while let Some((index, pair)) =
                        (short.count + long.count < BATCH).then(|| words.next()).flatten()
                    {
                        let (Marks { separators, zeros }, next) = (pair[0], pair[1].separators);
                        let starts = separators << 1 | starts_word;
                        let ends = separators >> 1 | next << (WORD - 1);
                        short.add::<false>(index, starts & ends & !zeros, [separators, next], cells);
                        long.add::<true>(index, starts & !ends, [separators, next], cells);
                        (cells, starts_word) = (cells + separators.count_ones(), separators >> (WORD - 1));
                    }
                },
            );
            short.look_up(text);
            long.parse(text, self.sightings.settled());
            for batch in [&short, &long] {
                let mut read_unusual = |slot: usize, place: (usize, usize)| match is_wanted[place.1] {
                    true => read_unusual(
                        text,
                        &self.marks,
                        batch.starts[slot] as usize,
                        place,
                        &mut self.sightings,
                    ),
                    false => Some(0.0),
                };
                if batch.store(&targets, &mut read_unusual).is_none() {
                    return false;
                }
            }
        }
        true
    }
}

impl Batch {
    /// For cells of one byte.
    #[inline(never)]
    fn look_up(&mut self, text: &[u8]) {
        for (number, start) in self.numbers.iter_mut().zip(&self.starts[..self.count]) {
            *number = DIGITS[usize::from(text[*start as usize])];
        }
    }

    /// Those that it cannot read become not a number.
    #[inline(never)]
    fn parse(&mut self, text: &[u8], accepted: Accepted) {
        let Some(last) = text.len().checked_sub(8) else {
            return;
        };
        // The padding keeps every cell before `last`.
        for (word, start) in self.words.iter_mut().zip(&self.starts[..self.count]) {
            let start = (*start as usize).min(last);
            *word = u64::from_le_bytes(text[start..start + 8].try_into().unwrap_or_default());
        }
        with_best_instructions(
            #[inline(always)]
            || {
                for slot in 0..self.count.min(2 * BATCH) {
                    self.numbers[slot] =
                        number::parse_word(self.words[slot], self.lengths[slot].into(), accepted);
                }
            },
        );
    }

    #[inline(never)]
    fn store(
        &self,
        targets: &[&[Cell<f64>]],
        read_unusual: &mut dyn FnMut(usize, (usize, usize)) -> Option<f64>,
    ) -> Option<()> {
        // A multiplication by this divides by the number of columns.
        let reciprocal = u64::MAX / targets.len() as u64;
        for (slot, (cell, number)) in self.cells[..self.count].iter().zip(&self.numbers).enumerate() {
            let row = ((u128::from(u64::from(*cell) + 1) * u128::from(reciprocal)) >> 64) as usize;
            let column = *cell as usize - row * targets.len();
            // The padding starts a cell after the last row.
            if let Some(target) = targets[column].get(row) {
                target.set(if number.is_nan() { read_unusual(slot, (row, column))? } else { *number });
            }
        }
        Some(())
    }
}

fn read_unusual(
    text: &[u8],
    marks: &[Marks],
    start: usize,
    place: (usize, usize),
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
        sightings.note(cell, place);
    }
    Some(number)
}
