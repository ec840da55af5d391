//! A few rows on their way from text to columns. They stay in the first-level cache meanwhile.

use spinec_kernels::numerals::Accepted;
use spinec_kernels::tile::TILE_ROWS;
use spinec_kernels::{self as kernels, Operand, Test, WORD, positions, with_best_instructions};
use std::ops::Range;

/// A tile has about so many cells.
const TILE_CELLS: usize = 2048;

const DIGITS: [f64; 10] = [0.0, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0];

/// Marks a destination as a row and a sparse column, and puts it beyond all the dense cells.
const SPARSE: u32 = 1 << 31;

/// What 64 bytes hold, a bit for each.
#[derive(Clone, Copy, Default)]
pub struct Marks {
    /// Delimiters and line ends.
    pub separators: u64,
    pub zeros: u64,
    /// How many separators there are before these bytes.
    pub cells: u32,
}

impl Marks {
    pub fn cell_at(self, byte: usize) -> u32 {
        self.cells + (self.separators & !(u64::MAX << byte)).count_ones()
    }
}

/// Where a column of the text goes: a position among the dense or the sparse columns.
#[derive(Clone, Copy)]
pub enum Route {
    Nowhere,
    Dense(usize),
    Sparse(usize),
}

/// The cells of a column that are not written as 0, each with its row, in order.
pub type Sparse = Vec<(u32, f64)>;

#[derive(Default)]
pub struct Tile {
    width: usize,
    height: usize,
    /// By cell, with a word's cells to spare on either side.
    destinations: Vec<u32>,
    /// The rows of the dense columns, and then one place for all that is not wanted.
    dense: Vec<f64>,
    /// How many cells are noted: those that are not zero, apart from the digits in dense columns.
    noted: usize,
    /// The first eight bytes of each of those, and its length up to a word's.
    words: Vec<u64>,
    lengths: Vec<u32>,
    /// Its destination, and where it starts in the text.
    places: Vec<[u32; 2]>,
    numbers: Vec<f64>,
    /// A bit for each of those.
    is_number: Vec<u64>,
}

impl Tile {
    pub fn width(&self) -> usize {
        self.width
    }

    pub fn height(&self) -> usize {
        self.height
    }

    pub fn lay_out(&mut self, routes: &[Route]) {
        let width = routes.len();
        let height = (TILE_CELLS / width).next_power_of_two().clamp(TILE_ROWS, WORD);
        let dense = routes.iter().filter(|route| matches!(route, Route::Dense(_))).count();
        let start_and_step = |route: &Route| match *route {
            Route::Nowhere => ((height * dense) as u32, 0),
            Route::Dense(column) => (column as u32, dense as u32),
            Route::Sparse(column) => (SPARSE | (column * WORD) as u32, 1),
        };
        let (starts, steps): (Vec<u32>, Vec<u32>) = routes.iter().map(start_and_step).unzip();
        let room = height * width + 2 * WORD + 8;
        self.destinations.resize(WORD, 0);
        for row in 0..height as u32 {
            self.destinations.extend(starts.iter().zip(&steps).map(|(start, step)| start + row * step));
        }
        self.destinations.resize(room, 0);
        self.dense.resize(height * dense + 1, 0.0);
        self.words.resize(room, 0);
        self.is_number.resize(room / WORD, 0);
        self.numbers.resize(room, 0.0);
        self.lengths.resize(room, 0);
        self.places.resize(room, [0; 2]);
        (self.width, self.height) = (width, height);
    }

    /// Takes the digits from some rows of the text, which come after so many cells, and notes the other cells.
    pub fn read(&mut self, text: &[u8], marks: &[Marks], bytes: Range<usize>, before: u32) {
        let (dense, destinations, room) = (&mut self.dense[..], &self.destinations[..], self.words.len());
        let (words, lengths, places) =
            (&mut self.words[..], &mut self.lengths[..room], &mut self.places[..room]);
        dense.fill(0.0);
        let marks = &marks[bytes.start / WORD..=bytes.end.div_ceil(WORD)];
        self.noted = with_best_instructions(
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
                    let destinations = &destinations[(passed + WORD as u32 - before) as usize..][..=WORD];
                    let destination_at = |start: usize| {
                        destinations[(separators & !(u64::MAX << start)).count_ones() as usize]
                    };
                    let mut others = starts & !ends;
                    for start in positions(starts & ends & !zeros) {
                        let digit = DIGITS.get(usize::from(own[start]).wrapping_sub(b'0'.into()));
                        match (digit, dense.get_mut(destination_at(start) as usize)) {
                            (Some(digit), Some(cell)) => *cell = *digit,
                            _ => others |= 1 << start,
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
                        *place = [destination_at(start), (first + start) as u32];
                    }
                    count = end;
                    (opening, within, first) = (separators >> (WORD - 1), u64::MAX, first + WORD);
                }
                count
            },
        );
    }

    /// If all columns are sparse: the column of each noted cell, and whether it is a single digit.
    pub fn noted(&self) -> impl Iterator<Item = (usize, bool)> {
        let cells = self.places[..self.noted].iter().zip(&self.lengths);
        cells.map(|([destination, _], length)| ((destination & !SPARSE) as usize / WORD, *length == 1))
    }

    /// Turns the noted cells into numbers. `otherwise` is given the start of each wanted one that the
    /// quick way cannot read. False if it cannot either.
    #[inline(always)]
    pub fn parse(&mut self, accepted: Accepted, mut otherwise: impl FnMut(usize) -> Option<f64>) -> bool {
        let quads = &self.words.as_chunks().0[..self.noted.div_ceil(4)];
        kernels::parse_words(quads, self.lengths.as_chunks().0, accepted, self.numbers.as_chunks_mut().0);
        let numbers = Operand::Each(&self.numbers);
        kernels::compare(Test::Equal, numbers, numbers, &mut self.is_number[..self.noted.div_ceil(WORD)]);
        for (word, is_number) in self.is_number[..self.noted.div_ceil(WORD)].iter().enumerate() {
            for cell in positions(!is_number).map(|lane| word * WORD + lane).take_while(|it| *it < self.noted)
            {
                let [destination, start] = self.places[cell].map(|it| it as usize);
                if destination + 1 != self.dense.len() {
                    let Some(number) = otherwise(start) else { return false };
                    self.numbers[cell] = number;
                }
            }
        }
        true
    }

    /// Adds the tile to the columns, in which its first row is `first`.
    #[inline(never)]
    pub fn deal_out(&mut self, first: usize, dense: &mut [&mut [f64]], sparse: &mut [Sparse]) {
        let cells = &mut self.dense[..];
        for (&[destination, _], &number) in self.places[..self.noted].iter().zip(&self.numbers) {
            match cells.get_mut(destination as usize) {
                Some(cell) => *cell = number,
                None => sparse[(destination & !SPARSE) as usize / WORD]
                    .push((first as u32 + destination % WORD as u32, number)),
            }
        }
        kernels::to_columns(&cells[..cells.len() - 1], first, dense);
    }
}
