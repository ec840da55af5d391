//! `DefInput`: values from a further file, by a key or from a table with two keys.

use super::people::People;
use crate::bind::Binding;
use crate::events::{Problem, place, record};
use crate::lanes::{Bits, Column, focus};
use crate::store::Var;
use std::collections::HashMap;
use std::sync::{Arc, Mutex, PoisonError};

/// A file that is read when it is first needed, once for all threads.
#[derive(Clone, Default)]
pub struct InputFile(Arc<Mutex<Option<Arc<Content>>>>);

impl InputFile {
    /// Something may have written it since.
    pub fn forget(&self) {
        *self.0.lock().unwrap_or_else(PoisonError::into_inner) = None;
    }
}

#[derive(Default)]
struct Content {
    /// The variable of each column, or in a table the key of each.
    variables: Vec<(usize, Var)>,
    column_keys: Vec<f64>,
    row_keys: Vec<f64>,
    rows: HashMap<u64, Vec<f64>>,
    warnings: Vec<&'static str>,
    is_cancelled: bool,
}

/// Both zeros are one key.
fn key(value: f64) -> u64 {
    (value + 0.0).to_bits()
}

fn number(cell: &str) -> Option<f64> {
    cell.trim().replace(',', ".").parse().ok().filter(|number: &f64| number.is_finite())
}

impl Content {
    /// Only the first few are kept, since a file may be faulty throughout.
    fn warn(&mut self, warning: String) {
        self.warnings.extend((self.warnings.len() < 10).then(|| &*warning.leak()));
    }

    fn read_columns(&mut self, lines: &[Line], binding: &Binding, row_key: Var) -> Result<(), String> {
        let ((_, header), rows) = lines.split_first().ok_or("the file is empty")?;
        let mut key_column = None;
        for (column, name) in header.iter().enumerate() {
            match binding.variables.get(&name.trim().to_lowercase()) {
                Some(variable) if *variable == row_key => key_column = Some(column),
                Some(variable) => self.variables.push((column, *variable)),
                None => self.warn(format!("the column {name} is no variable of the system, and is left out")),
            }
        }
        let key_column = key_column.ok_or("no column is named after RowMergeVar")?;
        if self.variables.is_empty() {
            return Err("no column is named after a variable".into());
        }
        for (line, cells) in rows {
            let row_key = cells.get(key_column).and_then(|cell| number(cell));
            let row_key =
                row_key.map(key).filter(|it| cells.len() >= header.len() && !self.rows.contains_key(it));
            let Some(row_key) = row_key else {
                self.warn(format!("line {line} is too short or has no key of its own, and is left out"));
                continue;
            };
            if self.variables.iter().any(|(column, _)| number(cells[*column]).is_none()) {
                self.warn(format!("line {line} has a cell that is not a number; 0 is used"));
            }
            self.rows.insert(row_key, cells.iter().map(|cell| number(cell).unwrap_or(0.0)).collect());
        }
        Ok(())
    }

    fn read_table(&mut self, lines: &[Line]) -> Result<(), String> {
        let numbers = |line: usize, cells: &[&str]| -> Result<Vec<f64>, String> {
            let parsed =
                |cell: &&str| number(cell).ok_or_else(|| format!("line {line}: `{cell}` is not a number"));
            cells.iter().map(parsed).collect()
        };
        let ((line, header), rows) = lines.split_first().ok_or("the file is empty")?;
        self.column_keys = numbers(*line, header.get(1..).unwrap_or_default())?;
        for (line, cells) in rows {
            if cells.len() <= self.column_keys.len() {
                self.warn(format!("line {line} is too short, and is left out"));
                continue;
            }
            let mut values = numbers(*line, cells)?;
            self.row_keys.push(values.remove(0));
            self.rows.insert(key(self.row_keys[self.row_keys.len() - 1]), values);
        }
        let ascends = |keys: &[f64]| !keys.is_empty() && keys.is_sorted_by(|a, b| a < b);
        (ascends(&self.column_keys) && ascends(&self.row_keys))
            .then_some(())
            .ok_or_else(|| "the rows and the columns need keys that ascend".into())
    }
}

/// Its number and its cells.
type Line<'t> = (usize, Vec<&'t str>);

pub struct Reading<'p, 'a> {
    people: &'p mut People<'a>,
    file: &'p InputFile,
    path: &'static str,
    skipped: usize,
    default: Option<f64>,
    by_ranges: bool,
}

impl<'a> People<'a> {
    pub fn read<'p>(&'p mut self, file: &'p InputFile, path: &'static str) -> Reading<'p, 'a> {
        Reading { people: self, file, path, skipped: 0, default: None, by_ranges: false }
    }
}

impl Reading<'_, '_> {
    pub fn skipping_columns(self, columns: f64) -> Self {
        Self { skipped: columns as usize, ..self }
    }

    /// Without it, a key that the file lacks gives 0 and a warning.
    pub fn or_else(self, default: f64) -> Self {
        Self { default: Some(default), ..self }
    }

    /// The keys of the table are upper limits.
    pub fn by_ranges(self) -> Self {
        Self { by_ranges: true, ..self }
    }

    fn content(
        &self,
        read: impl FnOnce(&mut Content, &[Line]) -> Result<(), String>,
    ) -> Option<Arc<Content>> {
        let load = || {
            let (path, mut content) = (self.people.binding.surroundings.path(self.path), Content::default());
            let own = self.people.binding.surroundings.unwritten.as_ref().and_then(|it| it.text_of(&path));
            let outcome = own.map_or_else(|| spinec_tables::whole_text(&path), Ok).and_then(|text| {
                let lines = (1..).zip(text.lines()).filter(|(_, line)| !line.is_empty());
                let cells =
                    lines.map(|(number, line)| (number, line.split('\t').skip(self.skipped).collect()));
                read(&mut content, &cells.collect::<Vec<Line>>())
            });
            if let Err(cause) = outcome {
                content.is_cancelled = true;
                content.warnings.push(format!("{cause}; nothing is read").leak());
            }
            content.warnings.iter_mut().for_each(|it| *it = format!("{}: {it}", path.display()).leak());
            Arc::new(content)
        };
        let content =
            self.file.0.lock().unwrap_or_else(PoisonError::into_inner).get_or_insert_with(load).clone();
        content.warnings.iter().for_each(|warning| record(place(), warning, Problem::InFile, f64::NAN));
        (!content.is_cancelled).then_some(content)
    }

    /// Everyone's value, or else the default.
    fn store(&self, variable: Var, value: impl Fn(usize) -> Option<f64>) {
        let (block, default) = (&self.people.cohort.block, self.default.unwrap_or(0.0));
        let values = block.everyone.lanes().map(|person| (person, value(person).unwrap_or(default)));
        block.replace(variable, Column::from_lanes(block.households.lanes(), values));
    }

    fn warn_unless(&self, is_found: impl Fn(usize) -> bool) {
        let block = &self.people.cohort.block;
        let _everyone = focus::on(block.everyone.clone());
        let unmatched = block.everyone.lanes().filter(|person| self.default.is_none() && !is_found(*person));
        focus::warn("", Problem::NoMatch, &Bits::from_lanes(block.households.words(), unmatched));
    }

    /// Fills the variables that the file's columns are named after.
    pub fn columns_by(self, row_key: Var) {
        let (binding, block) = (self.people.binding, &self.people.cohort.block);
        let Some(content) = self.content(|content, lines| content.read_columns(lines, binding, row_key))
        else {
            return;
        };
        let keys = block.read(row_key);
        let rows: Vec<_> =
            block.everyone.lanes().map(|person| content.rows.get(&key(keys.at(person)))).collect();
        self.warn_unless(|person| rows[person].is_some());
        for (column, variable) in &content.variables {
            self.store(*variable, |person| Some(rows[person]?[*column]));
        }
    }

    pub fn look_up(self, row_key: Var, column_key: Var, target: Var) {
        let Some(content) = self.content(Content::read_table) else {
            return;
        };
        let position = |keys: &[f64], value: f64| {
            let position = keys.partition_point(|key| *key < value);
            keys.get(position).filter(|key| self.by_ranges || **key == value).map(|_| position)
        };
        let block = &self.people.cohort.block;
        let [rows, columns] = [row_key, column_key].map(|variable| block.read(variable));
        let cell = |person: usize| {
            let row = &content.rows[&key(content.row_keys[position(&content.row_keys, rows.at(person))?])];
            Some(row[position(&content.column_keys, columns.at(person))?])
        };
        let cells: Vec<Option<f64>> = block.everyone.lanes().map(cell).collect();
        self.warn_unless(|person| cells[person].is_some());
        self.store(target, |person| cells[person]);
    }
}
