//! The rows of a file, as columns of numbers.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::path::PathBuf;
use std::sync::Arc;

use spinec_tables::read::Header;

use crate::error::Error;

/// Far above any amount of money, and low enough that weighted sums of squares stay finite.
const LARGEST: f64 = 1e30;

/// The code of an empty cell.
pub const BLANK: &str = "(blank)";

/// By their names in lower case. One that is the same as in another table may share its memory.
pub type Columns = BTreeMap<String, Arc<Vec<f64>>>;

/// The columns in use, with one row for each person.
pub struct Table {
    pub path: PathBuf,
    pub name: String,
    pub header: Header,
    /// The line of the file that each row came from.
    pub lines: Vec<usize>,
    /// The columns that sort people into groups, whose values may be text.
    pub codes: BTreeMap<String, Vec<String>>,
    /// What a Stata file calls the values of the breakdown variable.
    pub group_labels: BTreeMap<String, String>,
    /// The reader's.
    pub warnings: Vec<String>,
    pub columns: Columns,
    /// Whether its values have been through a file.
    pub is_rounded: bool,
}

impl Table {
    pub fn column(&self, name: &str) -> Option<&[f64]> {
        self.columns.get(name).map(|values| values.as_slice())
    }

    /// A column that the header was checked for before the rows were read.
    pub fn required(&self, name: &str) -> &[f64] {
        &self.columns[name]
    }

    /// Empty if the column was not asked for, or the file lacks it.
    pub fn codes(&self, name: Option<&str>) -> &[String] {
        name.and_then(|name| self.codes.get(name)).map_or(&[], Vec::as_slice)
    }

    /// The most by which writing the file may have moved a value of these columns. Whole numbers
    /// are taken for EUROMOD's two decimals.
    pub fn rounding<'a>(&self, columns: impl Iterator<Item = &'a str> + Clone) -> f64 {
        if !self.is_rounded {
            return 0.0;
        }
        let values = columns.filter_map(|name| self.column(name)).flatten();
        let fits = |scale: &f64| values.clone().all(|value| (value * scale).round() / scale == *value);
        (2..=8).map(|decimals| 10_f64.powi(decimals)).find(fits).map_or(0.0, |scale| 0.5 / scale)
    }

    pub fn place(&self, row: usize) -> String {
        self.header.place(self.lines[row])
    }

    pub fn error(&self, row: usize, column: &str, cause: impl Display) -> Error {
        let column = crate::names::spelling(&self.header, column);
        Error::in_file(&self.path, format!("{}: column {column}: {cause}", self.place(row)))
    }

    pub fn checked(self) -> Result<Self, Error> {
        self.columns.iter().try_for_each(|(name, values)| self.check_size(name, values)).map(|()| self)
    }

    pub fn check_size(&self, name: &str, values: &[f64]) -> Result<(), Error> {
        let is_sound = |value: &f64| value.abs() <= LARGEST;
        if values.iter().fold(true, |all, value| all & is_sound(value)) {
            return Ok(());
        }
        let row = values.iter().position(|value| !is_sound(value)).unwrap_or_default();
        let fault = if values[row].is_nan() { "no number" } else { "too large" };
        Err(self.error(row, name, format!("{:e} is {fault}", values[row])))
    }

    pub fn reorder(&mut self, order: &[usize]) {
        fn permute<T: Clone>(values: &mut Vec<T>, order: &[usize]) {
            if !values.is_empty() {
                *values = order.iter().map(|&row| values[row].clone()).collect();
            }
        }
        permute(&mut self.lines, order);
        self.codes.values_mut().for_each(|codes| permute(codes, order));
        self.columns.values_mut().for_each(|values| permute(Arc::make_mut(values), order));
    }
}
