//! A table that someone has typed, such as a family or a list of scenarios.
//!
//! It may have any form that a survey may have, and is read by the same code. What a survey has in
//! `idhh`, a name by which to find its header, comes here from the caller.

mod amounts;
mod cell;
mod foot;
mod grid;
mod heading;

pub use amounts::Amounts;

use super::Value;
use super::header::Form;
use crate::encoding::shown;
use cell::{is_amount, number_in, word_in};
use grid::{Grid, Row};
use heading::Heading;
use std::path::Path;

/// Whether a name is one that the caller has a use for.
pub type IsKnown<'a> = &'a dyn Fn(&str) -> bool;

/// An index that pandas has filtered has gaps, but numbers far beyond the count of rows are amounts.
const MOST_SKIPPED_BY_INDEX: usize = 1000;

pub struct SmallTable {
    /// By column, as they are spelt. Those without a name are empty.
    pub names: Vec<String>,
    /// What may have been misread, or is left out. They do not name the file.
    pub warnings: Vec<String>,
    /// What was assumed, in whole sentences.
    pub remarks: Vec<String>,
    form: Form,
    delimiter: u8,
    /// 0 if the names are not on a line.
    header_line: usize,
    rows: Vec<Row>,
}

/// Whether it is what pandas or R call an index that has been through a file.
fn is_name_of_index(name: &str) -> bool {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    name == "index" || ["Unnamed: ", "...", "level_"].contains(&stem)
}

impl SmallTable {
    /// The header is the first row in which a known name stands above an amount.
    pub fn read(path: &Path, is_known: IsKnown) -> Result<Self, String> {
        let mut grid = Grid::read(path, is_known)?;
        let titles = if grid.form == Form::Stata { 0 } else { Heading::find(&grid.rows, is_known).row };
        grid.rows.drain(..titles);
        Self::below_header(grid, is_known)
    }

    /// From columns in memory, each with its name.
    pub fn of_frame(columns: &[(String, Vec<Value>)], is_known: IsKnown) -> Result<Self, String> {
        let names = Row::new(0, columns.iter().map(|(name, _)| Value::Text(name.clone())).enumerate());
        let row = |row: usize| {
            let cells = columns.iter().enumerate();
            Row::new(
                row + 1,
                cells.filter_map(|(column, (_, cells))| Some((column, cells.get(row)?.clone()))),
            )
        };
        let count = columns.iter().map(|(_, cells)| cells.len()).max().unwrap_or(0);
        Self::below_header(
            Grid::new(Form::Frame, [names].into_iter().chain((0..count).map(row)).collect()),
            is_known,
        )
    }

    /// The first row is the header.
    fn below_header(
        Grid { form, delimiter, rows, warnings }: Grid,
        is_known: IsKnown,
    ) -> Result<Self, String> {
        let mut rows = rows.into_iter();
        let header = rows.next().ok_or("the file is empty")?;
        let name = |column| match header.cells.get(&column) {
            None | Some(Value::Unusable(_)) => String::new(),
            Some(name) if is_name_of_index(&name.text()) && !is_known(&name.text()) => String::new(),
            Some(name) => name.text().into_owned(),
        };
        let (names, header_line, rows) = ((0..header.width).map(name).collect(), header.line, rows.collect());
        let mut table = Self { names, warnings, remarks: Vec::new(), form, delimiter, header_line, rows };
        let first = table.names.iter().position(|name| !name.is_empty()).unwrap_or(0);
        for (line, what) in foot::take_out(&mut table.rows, first) {
            table
                .warnings
                .push(format!("{}: the row is taken for {what}, and is left out", form.place(line)));
        }
        table.check_has_rows()?;
        table.check_unnamed(first)?;
        Ok(table)
    }

    fn check_has_rows(&self) -> Result<(), String> {
        if self.rows.is_empty() { Err("there are no rows below the header".into()) } else { Ok(()) }
    }

    /// Words under no name are remarks, and small whole numbers before the `first` name are an index.
    fn check_unnamed(&mut self, first: usize) -> Result<(), String> {
        let most = (self.rows.len() + MOST_SKIPPED_BY_INDEX) as f64;
        let is_stray = |(column, cell): &(&usize, &Value)| {
            let is_index =
                |number: f64| **column < first && number.fract() == 0.0 && (0.0..most).contains(&number);
            self.names.get(**column).is_none_or(String::is_empty)
                && is_amount(cell)
                && !number_in(cell).is_some_and(is_index)
        };
        let Some((row, (&column, cell))) =
            self.rows.iter().find_map(|row| Some((row, row.cells.iter().find(is_stray)?)))
        else {
            return Ok(());
        };
        let (place, cell) = (self.form.place(row.line), shown(cell.text().as_bytes()));
        let fault = format!("{place}: `{cell}` is in column {}, which has no name", column + 1);
        // In text, such a number shows that the cells of its row have moved.
        if self.form == Form::Text && column > first {
            return Err(if self.is_too_long(row) { self.too_long(row) } else { fault });
        }
        self.warnings.push(format!("{fault}, and is not used"));
        Ok(())
    }

    fn is_too_long(&self, row: &Row) -> bool {
        self.form == Form::Text && row.width > self.names.len()
    }

    fn too_long(&self, row: &Row) -> String {
        let (place, width) = (self.form.place(row.line), self.names.len());
        format!("{place}: the row has {} cells, but the header has {width}", row.width)
    }

    fn fault(&self, row: &Row, column: usize, cause: &str) -> String {
        let name = Some(shown(self.names[column].as_bytes())).filter(|name| !name.is_empty());
        format!("{}: column {}: {cause}", self.form.place(row.line), name.unwrap_or((column + 1).to_string()))
    }

    /// Those of a column that are not empty.
    fn cells(&self, column: usize) -> impl Iterator<Item = (&Row, &Value)> {
        self.rows.iter().filter_map(move |row| Some((row, row.cells.get(&column)?)))
    }

    /// The first column with one of the names, or else the first of all if it has a word under
    /// a name that is not known.
    pub fn column_of_labels(&self, names: &[&str], is_known: IsKnown) -> Option<usize> {
        let named = self.names.iter().position(|own| names.iter().any(|name| own.eq_ignore_ascii_case(name)));
        let has_words = |column: &usize| self.cells(*column).any(|(_, cell)| word_in(cell).is_some());
        let first = (0..self.names.len()).find(|column| !self.names[*column].is_empty() || has_words(column));
        named.or(first.filter(has_words).filter(|column| !is_known(&self.names[*column])))
    }

    /// By row.
    pub fn texts(&self, column: usize) -> Result<Vec<String>, String> {
        let text = |row: &Row| match row.cells.get(&column) {
            Some(Value::Unusable(cause)) => Err(self.fault(row, column, cause)),
            cell => Ok(cell.map(|cell| cell.text().into_owned()).unwrap_or_default()),
        };
        self.rows.iter().map(text).collect()
    }

    /// By row, as in `line 3`.
    pub fn places(&self) -> Vec<String> {
        self.rows.iter().map(|row| self.form.place(row.line)).collect()
    }
}
