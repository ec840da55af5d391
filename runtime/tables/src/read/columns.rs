//! The wanted columns of a whole file, in memory.

use super::{Findings, Numbers, Reader, Table, Tally, Wanted};
use crate::stata::ValueLabels;

const CHUNK_BYTES: usize = 256 << 10;

pub struct Columns {
    /// Both in the order in which they were added to the wanted ones.
    pub numbers: Vec<Vec<f64>>,
    pub texts: Vec<Vec<String>>,
    /// By row, for [`super::Header::place`].
    pub lines: Vec<usize>,
    /// Stata's, for the first of the texts.
    pub value_labels: ValueLabels,
    pub findings: Findings,
}

impl Columns {
    pub fn read(reader: Reader, wanted: &Wanted) -> Result<Self, String> {
        Self::in_chunks(reader, wanted, CHUNK_BYTES)
    }

    pub(super) fn in_chunks(mut reader: Reader, wanted: &Wanted, bytes: usize) -> Result<Self, String> {
        wanted.check()?;
        let (mut numbers, mut texts) =
            (vec![Vec::new(); wanted.numbers.len()], vec![Vec::new(); wanted.texts.len()]);
        let (mut table, mut tally, mut lines) = (Table::<Vec<f64>>::default(), Tally::default(), Vec::new());
        loop {
            reader.next(wanted, &mut table.text, bytes)?;
            if table.text.is_empty() {
                break;
            }
            table.parse(wanted);
            let first_line = tally.next_line(wanted);
            tally.add(&mut table, wanted)?;
            let (parsed, rows) = (table.parsed(), 0..table.rows());
            lines.extend(rows.clone().map(|row| first_line + parsed.line_of(row)));
            for (position, all) in numbers.iter_mut().enumerate() {
                match table.numbers(position) {
                    Numbers::Dense(values) => all.extend_from_slice(&values[rows.clone()]),
                    Numbers::Sparse(cells) => {
                        let first = all.len();
                        all.resize(first + rows.len(), 0.0);
                        cells.iter().for_each(|(row, value)| all[first + *row as usize] = *value);
                    }
                }
            }
            for (all, column) in texts.iter_mut().zip(&wanted.texts) {
                all.extend(rows.clone().map(|row| table.cell(row, *column).into_owned()));
            }
        }
        let findings = tally.finish(wanted)?;
        let value_labels = wanted.texts.first().map(|column| reader.value_labels(*column)).transpose()?;
        Ok(Self { numbers, texts, lines, value_labels: value_labels.unwrap_or_default(), findings })
    }
}
