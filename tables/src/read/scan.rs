//! Plain rows turned into columns of numbers.
//!
//! Most cells of a survey are 0. They are recognised 64 bytes at a time and never looked at again.

use crate::number;
use spinec_kernels::bytes::bits_where;
use spinec_kernels::numerals::Accepted;
use spinec_kernels::{self as kernels, WORD, positions, with_best_instructions};
use std::cell::Cell;
use std::collections::BTreeSet;

/// What 64 bytes hold, a bit for each.
#[derive(Clone, Copy, Default)]
struct Marks {
    /// Delimiters and line ends.
    separators: u64,
    zeros: u64,
    /// How many separators there are up to the end of these bytes.
    cells: u32,
}

/// By decimal sign, point and then comma: the row and column of the first number of each kind.
#[derive(Default)]
pub struct Sightings {
    /// Such as `1,5` and `0,125`.
    pub decimal: [Option<(usize, usize)>; 2],
    /// Such as `1,250`.
    pub doubtful: [Option<(usize, usize)>; 2],
    /// The columns that have scientific notation.
    pub scientific: BTreeSet<usize>,
}

impl Sightings {
    fn note(&mut self, cell: &[u8], place: (usize, usize)) {
        let text = str::from_utf8(cell).unwrap_or_default().trim();
        self.scientific.extend(text.contains(['e', 'E']).then_some(place.1));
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

/// About so many cells pass through each step together. Each is a short loop without branches, which
/// could not be foreseen.
const BATCH: usize = 256;

/// Where cells start that are not 0.
struct Starts {
    count: usize,
    positions: [u32; BATCH + 2 * WORD],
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

/// Notes the cells that start in a word of the text, after so many others. Returns the new count.
#[inline(always)]
fn note_starts(positions: &mut [u32; BATCH + 2 * WORD], count: usize, first: u32, mut starts: u64) -> usize {
    let end = count + starts.count_ones() as usize;
    // Four at a time and past the last, which costs less than a branch for each.
    for quad in positions[count % BATCH..][..WORD].as_chunks_mut::<4>().0 {
        if starts == 0 {
            break;
        }
        for position in quad {
            *position = first + starts.trailing_zeros();
            starts &= starts.wrapping_sub(1);
        }
    }
    end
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
                    faults |= bits_where(bytes, unusual);
                    for end in positions(line_ends) {
                        let so_far = cells + (separators << (WORD - 1 - end)).count_ones() as usize;
                        if so_far != self.row_starts.len() * columns {
                            return false;
                        }
                        self.row_starts.push((index * WORD + end + 1) as u32);
                    }
                    cells += separators.count_ones() as usize;
                    *marks = Marks { separators, zeros: bits_where(bytes, b'0'), cells: cells as u32 };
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
        let [mut short, mut long] = [(); 2].map(|()| Starts { count: 0, positions: [0; _] });
        let (mut words, mut lengths, mut numbers) =
            ([0; BATCH + WORD], [0; BATCH + WORD], [0.0; BATCH + WORD]);
        let (marks, sightings, mut next) = (&self.marks[..], &mut self.sightings, 0);
        *sightings = Sightings::default();
        while next + 1 < marks.len() {
            next = find_starts(marks, next, &mut short, &mut long);
            let (short, long) = (&short.positions[..short.count], &long.positions[..long.count]);
            load_words(text, marks, long, &mut words, &mut lengths);
            let quads = &words.as_chunks().0[..long.len().div_ceil(4)];
            kernels::parse_words(
                quads,
                lengths.as_chunks().0,
                sightings.settled(),
                numbers.as_chunks_mut().0,
            );
            let mut read_unusual = |start: usize, place: (usize, usize)| match is_wanted[place.1] {
                true => read_unusual(text, marks, start, place, sightings),
                false => Some(0.0),
            };
            let digits = short.iter().map(|start| (*start, DIGITS[usize::from(text[*start as usize])]));
            let numbers = long.iter().copied().zip(numbers.iter().copied());
            if !(store(digits, marks, &targets, &mut read_unusual)
                && store(numbers, marks, &targets, &mut read_unusual))
            {
                return false;
            }
        }
        true
    }
}

/// Fills a batch with cells of one byte and with the others, from a word on. Returns the next word.
fn find_starts(marks: &[Marks], first: usize, short: &mut Starts, long: &mut Starts) -> usize {
    with_best_instructions(
        #[inline(always)]
        move || {
            let mut before = first.checked_sub(1).map_or(u64::MAX, |before| marks[before].separators);
            let (mut next, mut counts) = (first, [0, 0]);
            for (own, after) in marks[first..].iter().zip(&marks[first + 1..]) {
                let starts = own.separators << 1 | before >> (WORD - 1);
                let ends = own.separators >> 1 | after.separators << (WORD - 1);
                counts[0] = note_starts(
                    &mut short.positions,
                    counts[0],
                    (next * WORD) as u32,
                    starts & ends & !own.zeros,
                );
                counts[1] = note_starts(&mut long.positions, counts[1], (next * WORD) as u32, starts & !ends);
                (before, next) = (own.separators, next + 1);
                if counts[0] | counts[1] >= BATCH {
                    break;
                }
            }
            [short.count, long.count] = counts;
            next
        },
    )
}

/// The first eight bytes of each cell, and its length up to a word's.
fn load_words(text: &[u8], marks: &[Marks], starts: &[u32], words: &mut [u64], lengths: &mut [u32]) {
    with_best_instructions(
        #[inline(always)]
        move || {
            for (start, (word, length)) in starts.iter().zip(words.iter_mut().zip(lengths)) {
                let (start, offset) = (*start as usize, *start as usize % WORD);
                // The padding leaves room for both.
                *word = u64::from_le_bytes(text[start..start + 8].try_into().unwrap_or_default());
                let both = u128::from(marks[start / WORD + 1].separators) << WORD
                    | u128::from(marks[start / WORD].separators);
                *length = ((both >> offset) as u64).trailing_zeros();
            }
        },
    );
}

/// Takes each cell's start and value, which is not a number if the quick ways could not read it.
/// False if the slow way cannot either.
fn store(
    cells: impl Iterator<Item = (u32, f64)>,
    marks: &[Marks],
    targets: &[&[Cell<f64>]],
    read_unusual: &mut dyn FnMut(usize, (usize, usize)) -> Option<f64>,
) -> bool {
    // A multiplication by this divides by the number of columns.
    let reciprocal = u64::MAX / targets.len() as u64;
    with_best_instructions(
        #[inline(always)]
        move || {
            for (start, mut number) in cells {
                let marks = &marks[start as usize / WORD];
                let cell =
                    (marks.cells - (marks.separators >> (start as usize % WORD)).count_ones()) as usize;
                let row = (((cell + 1) as u128 * u128::from(reciprocal)) >> 64) as usize;
                let column = cell - row * targets.len();
                // The padding starts a cell after the last row.
                let Some(target) = targets[column].get(row) else { continue };
                if number.is_nan() {
                    let Some(unusual) = read_unusual(start as usize, (row, column)) else { return false };
                    number = unusual;
                }
                target.set(number);
            }
            true
        },
    )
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
