//! A record together with its place and its table, and the list of what has been found.

use super::File;
use super::schema::{self, Names, Table};
use crate::model::{Damage, Origin};
use spinec_xml::Record;
use std::fmt;

#[derive(Clone, Copy)]
pub struct Row<'a> {
    pub file: &'a File,
    pub record: &'a Record,
    pub table: &'static Table,
    /// The record that it stands in.
    pub parent: Option<&'a Record>,
    /// The ids of the only system and the only dataset that it bears on.
    pub system: Option<&'a str>,
    pub dataset: Option<&'a str>,
}

/// Adds a record and those within it, as far as a run reads them.
pub fn gather<'a>(file: &'a File, record: &'a Record, parent: Option<Row<'a>>, rows: &mut Vec<Row<'a>>) {
    let Some(table) = schema::table_of(&record.name) else { return };
    // EUROMOD's interface leaves these behind, and its translation drops them.
    let is_orphan = parent.is_none() && matches!(&*record.name, "DBSystemConfig" | "PolicySwitch");
    if is_orphan || (record.name == "PolicySwitch" && record.field("Value") == "n/a") {
        return;
    }
    let mut row =
        Row { file, record, table, parent: parent.map(|it| it.record), system: None, dataset: None };
    let owner = |own: &Table, names: Names| {
        let names = if row.is(own) { &["ID"] } else { names };
        row.child(names).map(|it| it.text.trim())
    };
    (row.system, row.dataset) = (
        parent.and_then(|it| it.system).or_else(|| owner(&schema::SYSTEM, schema::SYSTEM_ID)),
        parent.and_then(|it| it.dataset).or_else(|| owner(&schema::DATASET, schema::DATASET_ID)),
    );
    rows.push(row);
    for child in record.children.iter().filter(|child| !child.children.is_empty()) {
        gather(file, child, Some(row), rows);
    }
}

impl<'a> Row<'a> {
    /// In either form.
    pub fn is(&self, table: &Table) -> bool {
        self.table.noun == table.noun
    }

    /// Whether it is the record of a country or a system.
    pub fn is_title(&self) -> bool {
        self.is(&schema::COUNTRY) || self.is(&schema::SYSTEM)
    }

    pub fn child(&self, names: Names) -> Option<&'a Record> {
        names.iter().find_map(|name| self.record.child(name))
    }

    /// Trimmed; empty if there is no such field.
    pub fn text(&self, names: Names) -> &'a str {
        self.child(names).map_or("", |child| child.text.trim())
    }

    /// Only the file's name, since warnings become part of the generated code.
    pub fn place_of(&self, line: usize) -> String {
        format!("{}:{line}", self.file.path.file_name().unwrap_or_default().display())
    }
}

/// As in ``the dataset `tc_a1` (TC_DataConfig.xml:2)``.
impl fmt::Display for Row<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (noun, place) = (self.table.noun, self.place_of(self.record.line));
        match self.text(self.table.title) {
            "" => write!(f, "the {noun} at {place}"),
            name => write!(f, "the {noun} `{name}` ({place})"),
        }
    }
}

#[derive(Default)]
pub struct Report {
    pub found: Vec<Damage>,
}

impl Report {
    pub fn add(&mut self, row: &Row, is_error: bool, message: String) {
        self.found.push(Damage {
            origin: Origin { file: row.file.path.clone(), line: row.record.line, whereabouts: None },
            message,
            is_error,
            system: row.system.map(str::to_lowercase),
            dataset: row.dataset.map(str::to_lowercase),
        });
    }

    pub fn error(&mut self, row: &Row, message: String) {
        self.add(row, true, message);
    }

    pub fn warning(&mut self, row: &Row, message: String) {
        self.add(row, false, message);
    }
}
