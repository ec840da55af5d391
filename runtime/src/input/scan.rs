//! Plain rows turned into columns of numbers.
//!
//! Most cells of a survey are 0. They are recognised 64 bytes at a time and never looked at again.

use super::number;
use crate::kernels::bytes::bits_where;
use crate::kernels::{WORD, positions, with_best_instructions};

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
    #[inline(never)]
    fn note(&mut self, cell: &[u8], place: (usize, usize)) {
        let text = str::from_utf8(cell).unwrap_or_default().trim();
        for (index, sign) in ['.', ','].into_iter().enumerate().filter(|(_, sign)| text.contains(*sign)) {
            let is_doubtful = number::could_group_thousands(text, sign);
            (if is_doubtful { &mut self.doubtful } else { &mut self.decimal })[index].get_or_insert(place);
        }
    }

    /// Whether a plain number with this sign and so many decimals can be the first of its kind.
    #[inline(always)]
    fn wants(&self, sign: u8, decimals: usize) -> bool {
        let index = usize::from(sign == b',');
        self.decimal[index].is_none() || (decimals == 3 && self.doubtful[index].is_none())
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

    /// `targets` has zeros for each column that is wanted, and nothing for the others. False if a
    /// wanted cell is not a number.
    #[inline(never)]
    pub fn read_numbers(&mut self, text: &[u8], targets: &mut [&mut [f64]]) -> bool {
        let (columns, mut sightings) = (targets.len(), Sightings::default());
        // A multiplication by this divides by the number of columns.
        let reciprocal = u128::from(u64::MAX / columns as u64);
        let is_read = with_best_instructions(
            #[inline(always)]
            || {
                let (mut cells, mut starts_word) = (0, 1);
                for (index, pair) in self.marks.windows(2).enumerate() {
                    let (Marks { separators, zeros }, next) = (pair[0], pair[1].separators);
                    let ends = u128::from(separators) | u128::from(next) << WORD;
                    let starts = separators << 1 | starts_word;
                    for offset in positions(starts & !(zeros & (ends >> 1) as u64)) {
                        let cell = cells + (separators & ((1 << offset) - 1)).count_ones() as usize;
                        let row = (((cell as u128 + 1) * reciprocal) >> 64) as usize;
                        let column = cell - row * columns;
                        let Some(target) = targets[column].get_mut(row) else {
                            continue;
                        };
                        let (start, length) =
                            (index * WORD + offset, ((ends >> offset) as u64).trailing_zeros() as usize);
                        *target = match number::parse_short(&text[start..], length) {
                            Some((number, None)) => number,
                            Some((number, Some((sign, decimals)))) => {
                                if sightings.wants(sign, decimals) {
                                    sightings.note(&text[start..start + length], (row, column));
                                }
                                number
                            }
                            None => match self.read_unusual(text, start, (row, column), &mut sightings) {
                                Some(number) => number,
                                None => return false,
                            },
                        };
                    }
                    (cells, starts_word) =
                        (cells + separators.count_ones() as usize, separators >> (WORD - 1));
                }
                true
            },
        );
        self.sightings = sightings;
        is_read
    }

    #[inline(never)]
    fn read_unusual(
        &self,
        text: &[u8],
        start: usize,
        place: (usize, usize),
        sightings: &mut Sightings,
    ) -> Option<f64> {
        let is_separator = |at: &usize| self.marks[at / WORD].separators >> (at % WORD) & 1 == 1;
        let cell = text[start..(start..text.len()).find(is_separator)?].trim_ascii();
        if cell.iter().any(|byte| matches!(byte, b'.' | b',')) {
            sightings.note(cell, place);
        }
        number::parse(cell)
    }
}
