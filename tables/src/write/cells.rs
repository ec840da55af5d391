//! The columns of some rows, on their way to text.
//!
//! A column that few have is taken apart as it comes, while it is in the processor's cache. Its
//! cells join those of other such columns, and are turned into digits together.

use super::NEWLINE;
use super::number::Format;
use super::sheet::{Dense, Kind, Scattered, Sheet};
use spinec_kernels::{WORD, positions, with_best_instructions};
use std::cell::Cell;
use std::ops::Deref;

/// A column is sparse if at most one in so many rows has a value.
const SPARSE: usize = 6;

thread_local! {
    /// Kept from one block to the next.
    static MEMORY: Cell<Vec<Vec<Scattered>>> = const { Cell::new(Vec::new()) };
}

/// Appends a row's further cells, each followed by a tab.
pub type FurtherCells<'a> = &'a dyn Fn(usize, &mut Vec<u8>);

pub struct Cells<V> {
    rows: usize,
    /// By column.
    formats: Vec<Format>,
    /// With their positions.
    dense: Vec<(usize, V)>,
    /// For each of those, word by word: a bit for each value that is not zero.
    nonzero: Vec<u64>,
    /// By word, in the order of their columns.
    scattered: Vec<Vec<Scattered>>,
}

impl<V: Deref<Target = [f64]>> Cells<V> {
    pub fn new(rows: usize) -> Self {
        let mut scattered = MEMORY.take();
        scattered.resize_with(scattered.len().max(rows.div_ceil(WORD)), Vec::new);
        scattered.iter_mut().for_each(Vec::clear);
        Self { rows, formats: Vec::new(), dense: Vec::new(), nonzero: Vec::new(), scattered }
    }

    pub fn add_zeros(&mut self) {
        self.formats.push(Format::UNROUNDED);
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
                for ((rows, values), scattered) in
                    nonzero.iter().zip(values.as_chunks::<WORD>().0).zip(&mut self.scattered)
                {
                    for row in positions(*rows) {
                        scattered.push(Scattered {
                            column: position as u32,
                            row: row as u32,
                            value: values[row],
                        });
                    }
                }
                true
            },
        );
        if is_sparse { self.nonzero.truncate(first) } else { self.dense.push((position, values)) }
    }

    /// Appends the rows to `out`.
    pub fn write(self, further: Option<FurtherCells>, out: &mut Vec<u8>) {
        let words = self.rows.div_ceil(WORD);
        let mut dense: Vec<Dense> = (self.dense.iter().zip(self.nonzero.chunks(words.max(1))))
            .map(|((position, values), nonzero)| Dense {
                position: *position,
                values: values.as_chunks().0,
                nonzero,
                kind: Kind::Digits,
            })
            .collect();
        let mut sheet = Sheet::new(&self.formats);
        for (word, scattered) in self.scattered[..words].iter().enumerate() {
            sheet.fill(&mut dense, word, scattered);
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
                match values.iter().all(|value| *value == 0.0) {
                    true => cells.add_zeros(),
                    false => cells.add(&values[..], zeros, *format),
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
