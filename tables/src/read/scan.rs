//! Plain rows turned into columns of numbers.
//!
//! Most cells of a survey are 0. They are recognised 64 bytes at a time and never looked at again.

use crate::number;
use spinec_kernels::bytes::bits_where;
use spinec_kernels::numerals::Accepted;
use spinec_kernels::tile::TILE_ROWS;
use spinec_kernels::{self as kernels, Operand, Test, WORD, positions, with_best_instructions};
use std::collections::BTreeSet;
use std::ops::Range;

/// What 64 bytes hold, a bit for each.
#[derive(Clone, Copy, Default)]
struct Marks {
    /// Delimiters and line ends.
    separators: u64,
    zeros: u64,
    /// How many separators there are before these bytes.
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

/// About so many cells are read into rows, which stay in the first-level cache until they are columns.
const TILE_CELLS: usize = 2048;

const DIGITS: [f64; 10] = [0.0, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0];

/// Some rows of numbers, and those of their cells that are no single digit.
#[derive(Default)]
struct Tile {
    /// With a word's cells to spare on either side.
    cells: Vec<f64>,
    /// The first eight bytes of each such cell, and its length up to a word's.
    words: Vec<u64>,
    lengths: Vec<u32>,
    /// Where it is among the cells, and where it starts in the text.
    places: Vec<[u32; 2]>,
    numbers: Vec<f64>,
    /// A bit for each of those.
    is_number: Vec<u64>,
}

impl Tile {
    fn make_room(&mut self, cells: usize) {
        let room = cells + 2 * WORD + 8;
        self.cells.resize(room, 0.0);
        self.words.resize(room, 0);
        self.is_number.resize(room / WORD, 0);
        self.numbers.resize(room, 0.0);
        self.lengths.resize(room, 0);
        self.places.resize(room, [0; 2]);
    }

    /// Reads the digits in some rows of the text, after so many cells. Returns how many others it has noted.
    fn read(&mut self, text: &[u8], marks: &[Marks], bytes: Range<usize>, before: u32) -> usize {
        let (cells, room) = (&mut self.cells[..], self.words.len());
        let (words, lengths, places) =
            (&mut self.words[..], &mut self.lengths[..room], &mut self.places[..room]);
        cells.fill(0.0);
        let marks = &marks[bytes.start / WORD..=bytes.end.div_ceil(WORD)];
        with_best_instructions(
            #[inline(always)]
            move || {
                let (mut count, mut first) = (0, bytes.start / WORD * WORD);
                let (mut opening, mut within) = (1 << (bytes.start % WORD), u64::MAX << (bytes.start % WORD));
                for pair in marks.windows(2) {
                    let (Marks { separators, zeros, cells: passed }, after) = (pair[0], pair[1].separators);
                    // The padding leaves room for it.
                    let own = &text[first..first + WORD + 8];
                    if first + WORD > bytes.end {
                        within &= !(u64::MAX << (bytes.end % WORD));
                    }
                    let (starts, ends) =
                        ((separators << 1 | opening) & within, separators >> 1 | after << (WORD - 1));
                    let (passed, mut others) = (passed + WORD as u32 - before, starts & !ends);
                    let (cells, cell_at) = (&mut cells[passed as usize..][..=WORD], |start: usize| {
                        (separators & !(u64::MAX << start)).count_ones()
                    });
                    for start in positions(starts & ends & !zeros) {
                        match DIGITS.get(usize::from(own[start]).wrapping_sub(b'0'.into())) {
                            Some(digit) => cells[cell_at(start) as usize] = *digit,
                            None => others |= 1 << start,
                        }
                    }
                    let end = count + others.count_ones() as usize;
                    let slots = words[count..end]
                        .iter_mut()
                        .zip(&mut lengths[count..end])
                        .zip(&mut places[count..end]);
                    let beyond = after << 1;
                    for ((word, length), place) in slots {
                        let start = others.trailing_zeros() as usize % WORD;
                        others &= others.wrapping_sub(1);
                        *word = u64::from_le_bytes(own[start..start + 8].try_into().unwrap_or_default());
                        *length = (separators >> start | beyond << (WORD - 1 - start)).trailing_zeros();
                        *place = [passed + cell_at(start), (first + start) as u32];
                    }
                    count = end;
                    (opening, within, first) = (separators >> (WORD - 1), u64::MAX, first + WORD);
                }
                count
            },
        )
    }

    /// Reads so many other cells, as far as the quick way can.
    #[inline(never)]
    fn read_others(&mut self, count: usize, accepted: Accepted) {
        let quads = &self.words.as_chunks().0[..count.div_ceil(4)];
        kernels::parse_words(quads, self.lengths.as_chunks().0, accepted, self.numbers.as_chunks_mut().0);
        let (cells, numbers) = (&mut self.cells[..], Operand::Each(&self.numbers));
        self.places[..count]
            .iter()
            .zip(&self.numbers)
            .for_each(|([cell, _], number)| cells[*cell as usize] = *number);
        kernels::compare(Test::Equal, numbers, numbers, &mut self.is_number[..count.div_ceil(WORD)]);
    }
}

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

    /// Fills the columns that are not empty, which have whole words of lanes. False if a cell of
    /// theirs is not a number.
    #[inline(never)]
    pub fn read_numbers(&mut self, text: &[u8], columns: &mut [&mut [f64]]) -> bool {
        let (rows, width) = (self.rows(), columns.len());
        let Self { marks, tile, row_starts, sightings } = self;
        let height = (TILE_CELLS / width).next_power_of_two().clamp(TILE_ROWS, WORD);
        tile.make_room(height * width);
        *sightings = Sightings::default();
        for first in (0..rows.next_multiple_of(WORD)).step_by(height) {
            let [start, end] = [first, first + height].map(|row| row_starts[row.min(rows)] as usize);
            let count = tile.read(text, marks, start..end, (first.min(rows) * width) as u32);
            tile.read_others(count, sightings.settled());
            let cells = &mut tile.cells[WORD..][..height * width];
            for (places, is_number) in tile.places[..count].chunks(WORD).zip(&tile.is_number) {
                for &[cell, start] in positions(!is_number).map_while(|other| places.get(other)) {
                    let cell = cell as usize - WORD;
                    let place = (first + cell / width, cell % width);
                    if !columns[place.1].is_empty() {
                        let Some(number) = read_unusual(text, marks, start as usize, place, sightings) else {
                            return false;
                        };
                        cells[cell] = number;
                    }
                }
            }
            kernels::to_columns(cells, first, columns);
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
