//! An output file, of which only the columns in use are read.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use spinec_tables::number;
use spinec_tables::read::{Columns, Header, Reader, Wanted, workbook};

use crate::error::{Error, Result};
use crate::record::Record;
use crate::table::Table;

/// Far above any amount of money, and low enough that weighted sums of squares stay finite.
const LARGEST: f64 = 1e30;

/// A file whose header is known and whose rows are not yet read.
pub struct Source {
    pub path: PathBuf,
    /// What the report calls the file. It shows no more of the path than it must.
    pub name: String,
    pub header: Header,
    pub record: Option<Record>,
    pub warnings: Vec<String>,
    reader: Mutex<Option<Reader>>,
}

impl Source {
    pub fn open(path: &Path, name: &str) -> Result<Self> {
        let reader = workbook::open(path).map_err(|cause| Error::in_file(path, cause))?;
        let (record, warnings) = match Record::of(path) {
            Ok(record) => (record, Vec::new()),
            Err(cause) => (None, vec![format!("{name}: {cause}, so the report does not use it.")]),
        };
        let (path, name, header) = (path.to_owned(), name.to_owned(), reader.header().clone());
        Ok(Self { path, name, header, record, warnings, reader: Mutex::new(Some(reader)) })
    }

    pub fn has(&self, column: &str) -> bool {
        self.header.position(column).is_some()
    }

    /// Reads, once, those of the columns that the file has, and `by` as text.
    pub fn read(&self, columns: &BTreeSet<&str>, by: Option<&str>) -> Result<Table> {
        let mut wanted = Wanted::new(self.header.clone());
        let positions: Vec<_> = columns
            .iter()
            .filter_map(|name| Some((*name, wanted.add_numbers(self.header.position(name)?))))
            .collect();
        by.and_then(|name| self.header.position(name)).into_iter().for_each(|column| wanted.add_text(column));
        let reader = self.reader.lock().unwrap_or_else(PoisonError::into_inner).take();
        let read =
            reader.ok_or_else(|| "cannot be read twice".to_owned()).and_then(|it| Columns::read(it, &wanted));
        let Columns { mut numbers, texts, lines, value_labels, findings } =
            read.map_err(|cause| Error::in_file(&self.path, cause))?;
        let columns: BTreeMap<_, _> = positions
            .into_iter()
            .map(|(name, at)| (name.to_owned(), std::mem::take(&mut numbers[at])))
            .collect();
        let table = Table {
            path: self.path.clone(),
            name: self.name.clone(),
            header: wanted.header,
            lines,
            groups: texts.iter().flatten().map(|cell| group_name(cell)).collect(),
            group_labels: value_labels.into_iter().map(|(code, label)| (code.to_string(), label)).collect(),
            warnings: findings.warnings,
            columns,
        };
        for (name, values) in &table.columns {
            if let Some(row) = values.iter().position(|value| value.abs() > LARGEST) {
                return Err(table.error(row, name, format!("{:e} is too large", values[row])));
            }
        }
        Ok(table)
    }
}

/// `1`, `1.00` and `1,0` name the same group.
fn group_name(cell: &str) -> String {
    match number::parse(cell.trim().as_bytes()) {
        // Adding zero turns -0 into 0. Longer codes would lose digits as numbers.
        Some(value) if value.abs() < 1e15 => (value + 0.0).to_string(),
        _ if cell.trim().is_empty() => "(blank)".to_owned(),
        _ => cell.trim().to_owned(),
    }
}
