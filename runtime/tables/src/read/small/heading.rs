//! Which row of a small table names its columns.

use super::IsKnown;
use super::cell::{is_amount, word_in};
use super::grid::Row;
use crate::limits::TITLE_LINES;

#[derive(Clone, Copy)]
pub struct Heading {
    /// Its position among the rows.
    pub row: usize,
    /// How many of its names are known.
    pub known: usize,
    /// Whether one of those has an amount below it, as none has in a title or a codebook.
    pub has_amounts: bool,
}

impl Heading {
    pub fn find(rows: &[Row], is_known: IsKnown) -> Self {
        let has_amount = |row: &Row| row.cells.values().any(is_amount);
        let candidate = |(position, row): (usize, &Row)| {
            let names = row.cells.iter().filter(|(_, cell)| word_in(cell).is_some_and(is_known));
            let columns: Vec<usize> = names.map(|(column, _)| *column).collect();
            let below =
                |column| rows[position + 1..].iter().take(TITLE_LINES).find_map(|it| it.cells.get(column));
            let has_amounts = columns.iter().filter_map(below).any(|cell| word_in(cell).is_none());
            let heading = Self { row: position, known: columns.len(), has_amounts };
            (heading.known > 0 && !has_amount(row)).then_some(heading)
        };
        let found: Vec<Self> = rows.iter().enumerate().take(TITLE_LINES + 1).filter_map(candidate).collect();
        let likeliest =
            found.iter().find(|it| it.has_amounts).or(found.iter().rev().max_by_key(|it| it.known));
        // If every name is misspelt, the user is best told so of the row above the first amount.
        likeliest.copied().unwrap_or_else(|| {
            let row = rows.iter().position(has_amount).unwrap_or(0).saturating_sub(1);
            Self { row, known: 0, has_amounts: false }
        })
    }
}
