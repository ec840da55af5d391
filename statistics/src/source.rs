//! An output in a file or in memory, of which only the columns in use are read.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use spinec_tables::number;
use spinec_tables::read::{self, Header, Reader, Wanted, workbook};

use crate::error::{Error, Result};
use crate::names;
use crate::record::Record;
use crate::table::{BLANK, Columns, Table};

/// An output of a run in memory.
#[derive(Clone, Debug, Default)]
pub struct Output {
    /// What the report calls it.
    pub name: String,
    /// Of all the columns that it has.
    pub names: Vec<String>,
    /// The text of its record.
    pub record: String,
    /// Those that are needed.
    pub columns: Columns,
    /// Those of a frame that sort people into groups. Other outputs have them among the numbers.
    pub codes: BTreeMap<String, Vec<String>>,
    /// Of reading a frame.
    pub warnings: Vec<String>,
}

enum Rows {
    File(Mutex<Option<Box<Reader>>>),
    Memory(Box<Output>),
}

/// An output whose header is known and whose rows are not yet read.
pub struct Source {
    pub path: PathBuf,
    /// What the report calls the file. It shows no more of the path than it must.
    pub name: String,
    pub header: Header,
    pub record: Option<Record>,
    pub warnings: Vec<String>,
    rows: Rows,
}

impl Source {
    pub fn open(path: &Path, name: &str) -> Result<Self> {
        let reader = workbook::open(path).map_err(|cause| Error::in_file(path, cause))?;
        let (record, warnings) = match Record::of(path) {
            Ok(record) => (record, Vec::new()),
            Err(cause) => (None, vec![format!("{name}: {cause}, so the report does not use it.")]),
        };
        let (path, name, header) = (path.to_owned(), name.to_owned(), reader.header().clone());
        Ok(Self { path, name, header, record, warnings, rows: Rows::File(Mutex::new(Some(reader.into()))) })
    }

    pub fn of(output: &Output) -> Result<Self> {
        let Output { name, names, record, .. } = output;
        let (path, name) = (PathBuf::from(name), name.clone());
        let header = Header::of_frame(names).map_err(|cause| Error::in_file(&path, cause))?;
        let (record, rows) = (serde_json::from_str(record).ok(), Rows::Memory(output.clone().into()));
        Ok(Self { path, name, header, record, warnings: Vec::new(), rows })
    }

    /// Those of the columns that it has, as it spells them.
    pub fn spellings<'a>(&self, columns: impl IntoIterator<Item = &'a str>) -> impl Iterator<Item = String> {
        columns
            .into_iter()
            .filter_map(|name| Some(self.header.names[names::position(&self.header, name)?].clone()))
    }

    /// Under either of its names.
    pub fn has(&self, column: &str) -> bool {
        names::position(&self.header, column).is_some()
    }

    /// Reads, once, those of the columns that the file has. Value labels are those of the first of `texts`.
    pub fn read(&self, numbers: &BTreeSet<&str>, texts: &[&str]) -> Result<Table> {
        let table = match &self.rows {
            Rows::File(reader) => {
                let reader = reader.lock().unwrap_or_else(PoisonError::into_inner).take();
                let reader = reader.ok_or_else(|| Error::in_file(&self.path, "cannot be read twice"))?;
                self.read_file(*reader, numbers, texts)?
            }
            Rows::Memory(output) => {
                let mut table = self.table(&output.columns, numbers, texts);
                let codes = |name: &&str| {
                    Some((name.to_string(), output.codes.get(names::spelling(&self.header, name))?.clone()))
                };
                table.codes.extend(texts.iter().filter_map(codes));
                Table { warnings: output.warnings.clone(), ..table }
            }
        };
        table.checked()
    }

    pub fn chosen(&self, columns: &Columns, names: &BTreeSet<&str>) -> Columns {
        let find =
            |name: &&str| Some((name.to_string(), columns.get(names::spelling(&self.header, name))?.clone()));
        names.iter().filter_map(find).collect()
    }

    pub fn table(&self, columns: &Columns, numbers: &BTreeSet<&str>, texts: &[&str]) -> Table {
        let codes = |(name, values): (String, Arc<Vec<f64>>)| {
            (name, values.iter().map(|it| (it + 0.0).to_string()).collect())
        };
        Table {
            path: self.path.clone(),
            name: self.name.clone(),
            header: self.header.clone(),
            lines: (1..=columns.get("idhh").map_or(0, |ids| ids.len())).collect(),
            codes: self.chosen(columns, &texts.iter().copied().collect()).into_iter().map(codes).collect(),
            group_labels: Default::default(),
            warnings: Vec::new(),
            columns: self.chosen(columns, numbers),
            is_rounded: false,
        }
    }

    fn read_file(&self, reader: Reader, numbers: &BTreeSet<&str>, texts: &[&str]) -> Result<Table> {
        let mut wanted = Wanted::new(self.header.clone());
        let find = |name: &&str| Some((name.to_string(), names::position(&self.header, name)?));
        let positions: Vec<_> =
            numbers.iter().filter_map(find).map(|(name, at)| (name, wanted.add_numbers(at))).collect();
        let text_names: Vec<_> =
            texts.iter().filter_map(find).map(|(name, at)| (wanted.add_text(at), name).1).collect();
        let read::Columns { numbers, texts, lines, value_labels, findings } =
            read::Columns::read(reader, &wanted).map_err(|cause| Error::in_file(&self.path, cause))?;
        let columns = positions.into_iter().map(|(name, at)| (name, numbers[at].clone().into())).collect();
        let codes = |cells: Vec<String>| cells.iter().map(|cell| code_of(cell)).collect();
        Ok(Table {
            path: self.path.clone(),
            name: self.name.clone(),
            header: wanted.header,
            lines,
            codes: text_names.into_iter().zip(texts.into_iter().map(codes)).collect(),
            group_labels: value_labels.into_iter().map(|(code, label)| (code.to_string(), label)).collect(),
            warnings: findings.warnings,
            columns,
            is_rounded: true,
        })
    }
}

/// `1`, `1.00` and `1,0` are the same code.
pub fn code_of(cell: &str) -> String {
    match number::parse(cell.trim().as_bytes()) {
        // Adding zero turns -0 into 0. Longer codes would lose digits as numbers.
        Some(value) if value.abs() < 1e15 => (value + 0.0).to_string(),
        _ if cell.trim().is_empty() => BLANK.to_owned(),
        _ => cell.trim().to_owned(),
    }
}
