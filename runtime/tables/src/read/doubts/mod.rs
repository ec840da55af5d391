//! What is noted in each chunk but can be judged only at the end of the file.

mod identifiers;
mod relatives;
mod signs;

use super::table::Parsed;
use super::{Header, Wanted};
use crate::encoding::{is_in_other_code_page, shown};
use identifiers::Identifiers;
use relatives::Relatives;
pub use signs::Signs;
use std::collections::BTreeMap;

/// A cell to show in a message.
struct Sighting {
    line: usize,
    column: usize,
    text: String,
}

impl Sighting {
    fn of(table: &Parsed, row: usize, column: usize) -> Self {
        Self { line: table.line_of(row), column, text: shown(table.bytes(row, column)) }
    }

    /// For a chunk whose first line is `line`.
    fn moved(self, line: usize) -> Self {
        Self { line: line + self.line, ..self }
    }

    fn place(&self, header: &Header) -> String {
        format!("{}: column {}", header.place(self.line), header.names[self.column])
    }
}

#[derive(Default)]
pub struct Doubts {
    signs: Signs,
    relatives: Relatives,
    pub identifiers: Identifiers,
    /// The first text in an unknown code page.
    garbled: Option<Sighting>,
    /// By column: how many missing values were read as 0, and the line of the first.
    pub filled: BTreeMap<usize, (usize, usize)>,
}

impl Doubts {
    pub(super) fn of(table: &Parsed, wanted: &Wanted) -> Self {
        let garbled_in = |&column: &usize| {
            Some(((0..table.rows()).find(|row| is_in_other_code_page(table.bytes(*row, column)))?, column))
        };
        let garbled = wanted.texts.iter().filter_map(garbled_in).min();
        Self {
            signs: Signs::of(table),
            relatives: Relatives::of(table, wanted),
            identifiers: Identifiers::of(table, wanted),
            garbled: garbled.map(|(row, column)| Sighting::of(table, row, column)),
            filled: table.filled().clone(),
        }
    }

    /// Takes in the next chunk's, whose first line is `line`.
    pub fn append(&mut self, later: Self, line: usize) {
        self.signs.append(later.signs, line);
        self.relatives.append(later.relatives, line);
        self.identifiers.append(later.identifiers, line);
        self.garbled = self.garbled.take().or(later.garbled.map(|it| it.moved(line)));
        for (column, (count, first)) in later.filled {
            self.filled.entry(column).or_insert((0, line + first)).0 += count;
        }
    }

    /// The warnings, or the reason why the file is refused.
    pub fn judge(&self, wanted: &Wanted) -> Result<Vec<String>, String> {
        let header = &wanted.header;
        let mut warnings: Vec<String> =
            self.signs.judge(header.form, header.delimiter, &header.names)?.into_iter().collect();
        warnings.extend(self.identifiers.shortened(header));
        warnings.extend(self.relatives.warnings(wanted));
        let weights = header.position("dwt").and_then(|column| self.filled.get(&column));
        warnings.extend(weights.map(|&(count, line)| {
            let times = if count == 1 { "once".to_owned() } else { format!("{count} times") };
            let place = header.place(line);
            format!("{place}: column dwt: a missing weight is read as 0, so no statistic counts the person ({times})")
        }));
        warnings.extend(self.garbled.as_ref().map(|cell| {
            format!("{}: the text may be garbled in the output; save the file as UTF-8", cell.place(header))
        }));
        Ok(warnings)
    }
}
