//! An output file, of which only the columns in use are read.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use spinec_tables::number;
use spinec_tables::read::{Columns, Header, Reader, Wanted, workbook};

use crate::error::{Error, Result};
use crate::names;
use crate::record::Record;
use crate::table::{BLANK, Table};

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

    /// Under either of its names.
    pub fn has(&self, column: &str) -> bool {
        names::position(&self.header, column).is_some()
    }

    /// Reads, once, those of the columns that the file has. Value labels are those of the first of `texts`.
    pub fn read(&self, numbers: &BTreeSet<&str>, texts: &[&str]) -> Result<Table> {
        let mut wanted = Wanted::new(self.header.clone());
        let find = |name: &&str| Some((name.to_string(), names::position(&self.header, name)?));
        let positions: Vec<_> =
            numbers.iter().filter_map(find).map(|(name, at)| (name, wanted.add_numbers(at))).collect();
        let text_names: Vec<_> =
            texts.iter().filter_map(find).map(|(name, at)| (wanted.add_text(at), name).1).collect();
        let reader = self.reader.lock().unwrap_or_else(PoisonError::into_inner).take();
        let read =
            reader.ok_or_else(|| "cannot be read twice".to_owned()).and_then(|it| Columns::read(it, &wanted));
        let Columns { numbers, texts, lines, value_labels, findings } =
            read.map_err(|cause| Error::in_file(&self.path, cause))?;
        let columns = positions.into_iter().map(|(name, at)| (name, numbers[at].clone())).collect();
        let codes = |cells: Vec<String>| cells.iter().map(|cell| code_of(cell)).collect();
        let table = Table {
            path: self.path.clone(),
            name: self.name.clone(),
            header: wanted.header,
            lines,
            codes: text_names.into_iter().zip(texts.into_iter().map(codes)).collect(),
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

/// `1`, `1.00` and `1,0` are the same code.
fn code_of(cell: &str) -> String {
    match number::parse(cell.trim().as_bytes()) {
        // Adding zero turns -0 into 0. Longer codes would lose digits as numbers.
        Some(value) if value.abs() < 1e15 => (value + 0.0).to_string(),
        _ if cell.trim().is_empty() => BLANK.to_owned(),
        _ => cell.trim().to_owned(),
    }
}
