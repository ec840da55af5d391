//! Which columns of a small table hold amounts, and what those are.

use super::cell::{digits_and_unit, is_amount, number_in, word_in};
use super::grid::Row;
use super::{IsKnown, SmallTable};
use crate::encoding::shown;
use crate::number;
use crate::read::Value;
use crate::read::doubts::Signs;
use crate::read::header::Form;

/// The usual names for a column of remarks, which need no mention.
const REMARKS: [&str; 9] =
    ["remark", "note", "comment", "description", "explanation", "source", "label", "name", "role"];

/// Turns a plain number with its unit, as in `0.5`, `18%` or `2400#y`, into what it stands for.
pub type Convert = fn(&str) -> Result<f64, String>;

pub struct Amounts {
    pub name: String,
    /// By row; `None` for an empty cell.
    pub values: Vec<Option<f64>>,
}

impl SmallTable {
    /// All columns but the `texts` and those of remarks, which have words under a name that is not
    /// known. Rows that have nothing but remarks are taken out of the table.
    pub fn amounts(
        &mut self,
        is_known: IsKnown,
        texts: &[usize],
        convert: Convert,
    ) -> Result<Vec<Amounts>, String> {
        let mut columns = Vec::new();
        for column in (0..self.names.len()).filter(|it| !texts.contains(it)) {
            let name = &self.names[column];
            if !name.is_empty() && (is_known(name) || !self.holds_remarks(column)?) {
                columns.push(column);
            }
        }
        self.check_distinct(&[texts, &columns].concat())?;
        self.keep_rows_with(&[texts, &columns].concat())?;
        self.warn_of_short_rows(&columns);
        let mut signs = Signs::default();
        let mut amounts: Vec<_> =
            columns.iter().map(|it| Amounts { name: self.names[*it].clone(), values: Vec::new() }).collect();
        for row in &self.rows {
            for (&column, Amounts { values, .. }) in columns.iter().zip(&mut amounts) {
                let cell = row.cells.get(&column);
                if let Some(Value::Text(text)) = cell {
                    signs.note(digits_and_unit(text).0, row.line, column);
                }
                let value = cell.map(|cell| amount_in(cell, convert)).transpose();
                values.push(value.map_err(|cause| self.fault(row, column, &cause))?);
            }
        }
        self.warnings.extend(signs.judge(self.form, self.delimiter, &self.names)?);
        Ok(amounts)
    }

    /// For a column whose name is not known. Numbers alone are amounts under a misspelt name.
    fn holds_remarks(&mut self, column: usize) -> Result<bool, String> {
        let name = shown(self.names[column].as_bytes());
        let is_usual = REMARKS.contains(&name.to_lowercase().trim_end_matches('s'));
        let has_words = self.cells(column).any(|(_, cell)| word_in(cell).is_some());
        if !is_usual && !has_words {
            return Ok(self.cells(column).next().is_none());
        }
        let amounts = || self.cells(column).filter(|(_, cell)| is_amount(cell));
        // A decimal comma between commas pushes the later cells of its row to the right.
        if let Some((row, _)) = amounts().find(|(row, _)| self.is_too_long(row)) {
            return Err(self.too_long(row));
        }
        let doubt = amounts().next().filter(|_| !is_usual || self.delimiter == b',').map(|(row, cell)| {
            let cell = shown(cell.text().as_bytes());
            self.fault(row, column, &format!("`{cell}` is not used, since the column is taken for remarks"))
        });
        if doubt.is_none() && !is_usual {
            self.remarks.push(format!("The table's column `{name}` is taken for remarks, and is not used."));
        }
        self.warnings.extend(doubt);
        Ok(true)
    }

    fn check_distinct(&self, columns: &[usize]) -> Result<(), String> {
        let mut seen = std::collections::BTreeSet::new();
        let mut names = columns.iter().map(|column| &self.names[*column]).filter(|name| !name.is_empty());
        match names.find(|name| !seen.insert(name.to_lowercase())) {
            None => Ok(()),
            Some(name) if self.header_line == 0 => Err(format!("there are two columns called {name}")),
            Some(name) => {
                Err(format!("{}: there are two columns called {name}", self.form.place(self.header_line)))
            }
        }
    }

    fn keep_rows_with(&mut self, columns: &[usize]) -> Result<(), String> {
        let Self { rows, names, warnings, form, .. } = self;
        let first = names.iter().position(|name| !name.is_empty()).unwrap_or(0);
        rows.retain(|row| {
            // Only text and sheets have room for lines that are no records.
            let is_record = matches!(form, Form::Frame | Form::Stata)
                || row.cells.range(..first).any(|(_, index)| number_in(index).is_some())
                || columns.iter().any(|column| row.cells.contains_key(column));
            if !is_record && row.cells.keys().any(|it| names.get(*it).is_some_and(|name| !name.is_empty())) {
                warnings.push(format!("{}: the row has only remarks, and is left out", form.place(row.line)));
            }
            is_record || columns.is_empty()
        });
        self.check_has_rows()
    }

    fn warn_of_short_rows(&mut self, columns: &[usize]) {
        let lacking = |row: &Row| columns.iter().copied().find(|column| *column >= row.width);
        let first = self.rows.iter().find_map(|row| Some((row, lacking(row)?)));
        let warning = first.filter(|_| self.form == Form::Text).map(|(row, column)| {
            self.fault(row, column, "the row ends before this column; the cells that it lacks count as empty")
        });
        self.warnings.extend(warning);
    }
}

fn amount_in(cell: &Value, convert: Convert) -> Result<f64, String> {
    let text = cell.text();
    let (digits, unit) = digits_and_unit(&text);
    match (cell, number_in(cell).filter(|number| number.is_finite())) {
        (Value::Unusable(cause), _) => Err(cause.clone()),
        (_, Some(number)) => convert(&format!("{number}{}", unit.replace(char::is_whitespace, ""))),
        (_, None) if number::has_groups(digits) => Err(number::why_not(digits.as_bytes())),
        (_, None) => Err(number::why_not(text.as_bytes())),
    }
}
