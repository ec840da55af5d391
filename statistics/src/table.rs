//! The rows of a file, as columns of numbers.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::path::PathBuf;

use spinec_tables::read::Header;

use crate::error::Error;

/// The columns in use, with one row for each person.
pub struct Table {
    pub path: PathBuf,
    pub name: String,
    pub header: Header,
    /// The line of the file that each row came from.
    pub lines: Vec<usize>,
    /// Each row's value of the breakdown variable, which may be text. Empty without a breakdown.
    pub groups: Vec<String>,
    /// What a Stata file calls those values.
    pub group_labels: BTreeMap<String, String>,
    /// The reader's.
    pub warnings: Vec<String>,
    pub columns: BTreeMap<String, Vec<f64>>,
}

impl Table {
    pub fn column(&self, name: &str) -> Option<&[f64]> {
        self.columns.get(name).map(Vec::as_slice)
    }

    /// A column that the header was checked for before the rows were read.
    pub fn required(&self, name: &str) -> &[f64] {
        &self.columns[name]
    }

    pub fn place(&self, row: usize) -> String {
        self.header.place(self.lines[row])
    }

    pub fn error(&self, row: usize, column: &str, cause: impl Display) -> Error {
        Error::in_file(&self.path, format!("{}: column {column}: {cause}", self.place(row)))
    }

    pub fn reorder(&mut self, order: &[usize]) {
        fn permute<T: Clone>(values: &mut Vec<T>, order: &[usize]) {
            if !values.is_empty() {
                *values = order.iter().map(|&row| values[row].clone()).collect();
            }
        }
        permute(&mut self.lines, order);
        permute(&mut self.groups, order);
        self.columns.values_mut().for_each(|values| permute(values, order));
    }
}
