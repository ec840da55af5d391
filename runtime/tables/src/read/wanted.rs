//! What is to be read of a file.

use super::header::Form;
use super::{Header, Range};
use crate::number;

/// What becomes of a missing value in a wanted column.
#[derive(Clone, Copy)]
pub enum Missing {
    Refused,
    /// The command has the flag `--missing-as-zero`, or the function has that argument.
    RefusedUnlessAsked,
    AsZero,
}

/// Columns go by their positions in the header. The others may hold anything.
pub struct Wanted {
    pub header: Header,
    /// `idhh` comes first.
    pub(super) numbers: Vec<usize>,
    pub(super) texts: Vec<usize>,
    pub missing: Missing,
    pub range: Range,
}

impl Wanted {
    pub fn new(header: Header) -> Self {
        let numbers = vec![header.idhh];
        Self { header, numbers, texts: Vec::new(), missing: Missing::Refused, range: Range::default() }
    }

    /// Returns its position among the wanted numbers.
    pub fn add_numbers(&mut self, column: usize) -> usize {
        self.numbers.iter().position(|known| *known == column).unwrap_or_else(|| {
            self.numbers.push(column);
            self.numbers.len() - 1
        })
    }

    /// The positions in the header of the wanted numbers.
    pub fn numbers(&self) -> &[usize] {
        &self.numbers
    }

    pub fn add_text(&mut self, column: usize) {
        self.texts.push(column);
    }

    /// Refuses a name that is wanted and that two columns have.
    pub fn check(&self) -> Result<(), String> {
        let Header { names, line, form, .. } = &self.header;
        let mut sorted: Vec<&String> = names.iter().collect();
        sorted.sort_unstable();
        let is_repeated =
            |name: &&String| sorted.get(sorted.partition_point(|it| it < name) + 1) == Some(name);
        match self.columns().map(|column| &names[column]).find(is_repeated) {
            None => Ok(()),
            Some(name) if *form == Form::Stata => {
                Err(format!("two variables are called {name}, apart from their letter case"))
            }
            Some(name) if *form == Form::Frame => Err(format!("there are two columns called {name}")),
            Some(name) => Err(format!("{}: there are two columns called {name}", self.header.place(*line))),
        }
    }

    pub(super) fn columns(&self) -> impl Iterator<Item = usize> {
        self.numbers.iter().chain(&self.texts).copied()
    }

    /// Among the wanted numbers.
    pub(super) fn position(&self, name: &str) -> Option<usize> {
        self.numbers.iter().position(|column| self.header.names[*column] == name)
    }

    /// Nobody can do without an identifier.
    pub(super) fn could_be_zero(&self, column: usize, cell: &[u8]) -> bool {
        number::is_missing(cell) && !matches!(&*self.header.names[column], "idhh" | "idperson")
    }
}
