//! The columns of some rows, on their way to text.
//!
//! A column that few have is taken apart as it comes, while it is in the processor's cache.

use super::NEWLINE;
use super::number::Format;
use super::scattered::Scattered;
use super::sheet::{Dense, Kind, Sheet, Source};
use spinec_kernels::{Digits, WORD, with_best_instructions};
use std::cell::Cell;
use std::ops::Deref;

/// A column is sparse if at most one in so many rows has a value.
const SPARSE: usize = 6;

thread_local! {
    /// Kept from one block to the next.
    static MEMORY: Cell<Scattered> = Cell::default();
}

/// Appends a row's further cells, each followed by a tab.
pub type FurtherCells<'a> = &'a dyn Fn(usize, &mut Vec<u8>);

enum Held<V> {
    Same(Digits),
    /// With where its bits start.
    Each(V, usize),
}

pub struct Cells<V> {
    rows: usize,
    /// By column.
    formats: Vec<Format>,
    /// With their positions.
    dense: Vec<(usize, Held<V>)>,
    /// Column by column and word by word: a bit for each value that is not zero.
    nonzero: Vec<u64>,
    scattered: Scattered,
}

impl<V: Deref<Target = [f64]>> Cells<V> {
    pub fn new(rows: usize) -> Self {
        let mut scattered = MEMORY.take();
        scattered.clear();
        Self { rows, formats: Vec::new(), dense: Vec::new(), nonzero: Vec::new(), scattered }
    }

    /// For a value that all rows have. False, and nothing is added, if its text is long.
    pub fn add_same(&mut self, value: f64, format: Format) -> bool {
        if value != 0.0 {
            let Some(digits) = format.digits(value) else { return false };
            self.dense.push((self.formats.len(), Held::Same(digits)));
        }
        self.formats.push(format);
        true
    }

    /// `values` has whole words of lanes, and `zeros` a bit for each that is zero.
    pub fn add(&mut self, values: V, zeros: &[u64], format: Format) {
        let (position, first) = (self.formats.len(), self.nonzero.len());
        self.formats.push(format);
        self.nonzero.extend(zeros[..self.rows.div_ceil(WORD)].iter().map(|zeros| !zeros));
        let nonzero = &mut self.nonzero[first..];
        if let Some(last) = nonzero.last_mut() {
            *last &= u64::MAX >> (self.rows.wrapping_neg() % WORD);
        }
        let is_sparse = with_best_instructions(
            #[inline(always)]
            || {
                let count: u32 = nonzero.iter().map(|word| word.count_ones()).sum();
                if count as usize * SPARSE > self.rows || !format.has_two_decimals() {
                    return false;
                }
                self.scattered.add_chosen(position, nonzero, count as usize, &values);
                true
            },
        );
        if is_sparse {
            self.nonzero.truncate(first)
        } else {
            self.dense.push((position, Held::Each(values, first)))
        }
    }

    /// For a format with two decimals. The rows come in order, and all others have 0.
    pub fn add_sparse(&mut self, rows: &[u32], values: &[f64], format: Format) {
        self.scattered.add(self.formats.len(), rows, values);
        self.formats.push(format);
    }

    /// Appends the rows to `out`.
    pub fn write(mut self, further: Option<FurtherCells>, out: &mut Vec<u8>) {
        let words = self.rows.div_ceil(WORD);
        let mut dense: Vec<Dense> = (self.dense.iter())
            .map(|(position, held)| Dense {
                position: *position,
                source: match held {
                    Held::Same(digits) => Source::Same(digits),
                    Held::Each(values, first) => Source::Each(values.as_chunks().0, &self.nonzero[*first..]),
                },
                kind: Kind::Digits,
            })
            .collect();
        let mut sheet = Sheet::new(&self.formats);
        for word in 0..words {
            sheet.fill(&mut dense, word, &self.scattered.take((word + 1) * WORD));
            let longest = sheet.longest();
            for row in 0..WORD.min(self.rows - word * WORD) {
                let first = out.len();
                sheet.move_row(row, longest, out);
                further.inspect(|add| add(word * WORD + row, out));
                out.truncate(out.len().saturating_sub(1).max(first));
                out.extend_from_slice(NEWLINE.as_bytes());
            }
            // Growing by itself, the text could take twice the memory that it needs.
            let (so_far, room) = (out.len() / (word + 1), out.capacity() - out.len());
            if word + 1 < words && room < 2 * so_far {
                out.reserve_exact(so_far * (words + words / 8 + 1 - word));
            }
        }
        sheet.put_away();
        MEMORY.set(self.scattered);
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
                    |word: &[f64]| word.iter().rev().fold(0, |bits, it| bits << 1 | u64::from(*it == 0.0));
                (values.chunks(WORD).map(bits).collect::<Vec<_>>(), values, format)
            };
            let columns: Vec<_> = (0..if round < 2 { 3000 } else { 70 }).map(column).collect();
            let (mut cells, mut text) = (Cells::new(rows), Vec::new());
            for (zeros, values, format) in &columns {
                let holders: Vec<u32> = (0..rows as u32).filter(|row| values[*row as usize] != 0.0).collect();
                if values.iter().all(|value| *value == values[0]) && cells.add_same(values[0], *format) {
                } else if format.has_two_decimals() && random.u8(..4) == 0 {
                    let own: Vec<f64> = holders.iter().map(|row| values[*row as usize]).collect();
                    cells.add_sparse(&holders, &own, *format);
                } else {
                    cells.add(&values[..], zeros, *format);
                }
            }
            cells.write(None, &mut text);
            let line = |row| {
                let cells: Vec<String> =
                    columns.iter().map(|(_, values, format)| format.reference(values[row] + 0.0)).collect();
                cells.join("\t") + NEWLINE
            };
            assert_eq!(String::from_utf8_lossy(&text), (0..rows).map(line).collect::<String>());
        }
    }
}
