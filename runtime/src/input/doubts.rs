//! What is noted in each chunk but can be judged only at the end of the file.

use super::encoding::is_in_other_code_page;
use super::relatives::Relatives;
use super::signs::Signs;
use super::{Fault, Table, Wanted};

#[derive(Default)]
pub struct Doubts {
    signs: Signs,
    relatives: Relatives,
    /// The line and column of the first text in an unknown code page.
    garbled: Option<(usize, usize)>,
}

impl Doubts {
    pub fn of(table: &Table, wanted: &Wanted) -> Self {
        let garbled_in = |&column: &usize| {
            let row = (0..table.rows).find(|row| is_in_other_code_page(table.bytes(*row, column)))?;
            Some((table.line_of(row), column))
        };
        Self {
            garbled: wanted.texts.iter().filter_map(garbled_in).min(),
            signs: Signs::of(table, wanted),
            relatives: Relatives::of(table, wanted),
        }
    }

    /// Takes in the next chunk's, which comes after the given number of lines.
    pub fn append(&mut self, later: Self, lines: usize) {
        self.signs.append(later.signs, lines + 1);
        self.relatives.append(later.relatives, lines + 1);
        self.garbled = self.garbled.or(later.garbled.map(|(line, column)| (lines + 1 + line, column)));
    }

    /// The warnings, or the reason why the file is refused.
    pub fn judge(&self, wanted: &Wanted) -> Result<Vec<String>, String> {
        let placed = |Fault { line, cause }| format!("{}: {cause}", wanted.header.place(line));
        self.signs.check(wanted.header.delimiter).map_err(placed)?;
        let garbled = self.garbled.map(|(line, column)| {
            let advice = "the text may be garbled in the output; save the file as UTF-8";
            placed(Fault { line, cause: format!("column {}: {advice}", wanted.header.names[column]) })
        });
        Ok(self.relatives.warnings(wanted).chain(garbled).collect())
    }
}
