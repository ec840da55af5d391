//! The cells of the columns that few have. Those of all such columns are turned into digits together,
//! 64 rows at a time.

use spinec_kernels::{self as kernels, Digits, WORD, with_best_instructions};

/// So many cells of a column are copied at once, wanted or not, which costs less than a branch for each.
const AT_ONCE: usize = 8;

/// Follows the last row of a column.
const NO_ROW: i32 = i32::MAX;

#[derive(Default)]
pub struct Scattered {
    /// Column by column, each followed by [`AT_ONCE`] cells of no row.
    rows: Vec<i32>,
    values: Vec<f64>,
    /// For each column: its position in the file, and its first cell that has not been taken.
    columns: Vec<(u32, usize)>,
    /// The cells last taken: each one's column times 64 plus its row, its value, and its text.
    places: Vec<u32>,
    numbers: Vec<f64>,
    digits: Vec<[Digits; 4]>,
}

/// The cells of 64 rows, in the order of their columns.
pub struct Taken<'a> {
    pub places: &'a [u32],
    pub numbers: &'a [f64],
    pub digits: &'a [Digits],
}

impl Scattered {
    pub fn clear(&mut self) {
        self.rows.clear();
        self.values.clear();
        self.columns.clear();
    }

    /// The rows come in order.
    pub fn add(&mut self, position: usize, rows: &[u32], values: &[f64]) {
        self.columns.push((position as u32, self.rows.len()));
        self.rows.extend(rows.iter().map(|row| *row as i32));
        self.values.extend_from_slice(values);
        self.end_column();
    }

    /// `rows` has a bit for each value, and `count` of them are set.
    #[inline(always)]
    pub fn add_chosen(&mut self, position: usize, rows: &[u64], count: usize, values: &[f64]) {
        let first = self.rows.len();
        self.columns.push((position as u32, first));
        self.rows.resize(first + count + 4, 0);
        let mut next = first;
        for (word, &(mut left)) in rows.iter().enumerate() {
            let end = next + left.count_ones() as usize;
            while next < end {
                for row in &mut self.rows[next..next + 4] {
                    *row = (word * WORD) as i32 + left.trailing_zeros() as i32;
                    left &= left.wrapping_sub(1);
                }
                next += 4;
            }
            next = end;
        }
        self.rows.truncate(first + count);
        self.values.extend(self.rows[first..].iter().map(|row| values[*row as usize]));
        self.end_column();
    }

    fn end_column(&mut self) {
        self.rows.extend([NO_ROW; AT_ONCE]);
        self.values.extend([0.0; AT_ONCE]);
    }

    /// The cells of the rows before `end` that are left, with two decimals.
    pub fn take(&mut self, end: usize) -> Taken<'_> {
        let room = self.columns.len() * WORD + AT_ONCE;
        if self.places.len() < room {
            self.places = vec![0; room];
            self.numbers = vec![0.0; room];
        }
        let (rows, values) = (&self.rows[..], &self.values[..self.rows.len()]);
        let (columns, places, numbers) =
            (&mut self.columns[..], &mut self.places[..room], &mut self.numbers[..room]);
        let count = with_best_instructions(
            #[inline(always)]
            move || {
                let mut count = 0;
                for (position, next) in columns {
                    loop {
                        let rows: [i32; AT_ONCE] =
                            rows[*next..*next + AT_ONCE].try_into().unwrap_or_default();
                        let own = rows.map(|row| *position * WORD as u32 + row as u32 % WORD as u32);
                        places[count..count + AT_ONCE].copy_from_slice(&own);
                        numbers[count..count + AT_ONCE].copy_from_slice(&values[*next..*next + AT_ONCE]);
                        let due = rows.iter().map(|row| u32::from(*row < end as i32)).sum::<u32>() as usize;
                        (count, *next) = (count + due, *next + due);
                        if due < AT_ONCE {
                            break;
                        }
                    }
                }
                count
            },
        );
        let quads = &self.numbers.as_chunks().0[..count.div_ceil(4)];
        self.digits.resize(self.digits.len().max(quads.len()), Default::default());
        kernels::two_decimals(quads, false, &mut self.digits);
        Taken {
            places: &self.places[..count],
            numbers: &self.numbers,
            digits: &self.digits.as_flattened()[..count],
        }
    }
}
