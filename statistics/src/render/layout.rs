//! Arranges the figures in tables, the same for every format that has them.

use std::collections::{BTreeMap, BTreeSet};

use super::number::Format;
use crate::bootstrap::Estimate;
use crate::measure::{Column, Key, Measure, Panel, Unit};
use crate::report::Report;

/// One panel, for everyone or for one group.
pub struct Table {
    pub panel: Panel,
    /// The group, such as "region = 2".
    pub group: Option<String>,
    pub columns: Vec<Column>,
    pub sections: Vec<Section>,
}

pub struct Section {
    pub title: String,
    pub unit: Unit,
    pub rows: Vec<Row>,
}

pub struct Row {
    pub measure: Measure,
    pub label: String,
    pub cells: Vec<Estimate>,
}

/// The tables of the whole population, then those of each group.
pub fn tables(report: &Report) -> Vec<Table> {
    let mut by_group: BTreeMap<_, BTreeSet<_>> = BTreeMap::new();
    for key in report.figures.keys() {
        by_group.entry(key.group).or_default().insert(key.measure);
    }
    let mut tables = Vec::new();
    for (&group, measures) in &by_group {
        tables.extend(Panel::ALL.into_iter().filter_map(|panel| table(report, panel, group, measures)));
    }
    tables
}

fn table(report: &Report, panel: Panel, group: Option<usize>, measures: &BTreeSet<Measure>) -> Option<Table> {
    let in_panel: Vec<_> = (measures.iter())
        .map(|&measure| (measure, measure.describe(&report.accounts)))
        .filter(|(_, description)| description.panel == panel)
        .collect();
    let levels = (0..report.files.len()).map(Column::Level).filter(|_| panel != Panel::Reform);
    let columns: Vec<_> = levels.chain(report.reforms().map(Column::Change)).collect();

    let mut sections: Vec<Section> = Vec::new();
    for (measure, description) in in_panel {
        let cell = |&column| report.figures.get(&Key { group, measure, column }).copied().unwrap_or_default();
        let row = Row { measure, label: description.label, cells: columns.iter().map(cell).collect() };
        match sections.last_mut() {
            Some(section) if section.title == description.section => section.rows.push(row),
            _ => {
                sections.push(Section { title: description.section, unit: description.unit, rows: vec![row] })
            }
        }
    }
    let group = group.map(|group| group_title(report, group));
    (!sections.is_empty()).then_some(Table { panel, group, columns, sections })
}

pub fn group_title(report: &Report, group: usize) -> String {
    let (by, code) = (report.method.by.as_deref().unwrap_or_default(), &report.groups[group]);
    report
        .group_labels
        .get(code)
        .map_or_else(|| format!("{by} = {code}"), |label| format!("{by} = {label} ({code})"))
}

impl Table {
    pub fn title(&self) -> String {
        match &self.group {
            Some(group) => format!("{}: {group}", self.panel.title()),
            None => self.panel.title().to_owned(),
        }
    }

    pub fn headings(&self, report: &Report) -> Vec<String> {
        let heading = |column: &Column| match *column {
            Column::Change(file) if self.panel == Panel::Reform => report.files[file].name.clone(),
            _ => column_heading(report, *column),
        };
        self.columns.iter().map(heading).collect()
    }

    /// Totals share one format throughout the table, so that they can be added up by eye.
    pub fn format(&self, section: &Section) -> Format {
        let alike = self.sections.iter().filter(|other| other.unit == section.unit);
        let cells = alike.flat_map(|section| &section.rows).flat_map(|row| &row.cells);
        Format::to_fit(section.unit, cells.filter_map(|cell| cell.value))
    }
}

pub fn column_heading(report: &Report, column: Column) -> String {
    match column {
        Column::Level(file) => report.files[file].name.clone(),
        Column::Change(_) if report.reforms().len() == 1 => "Change".to_owned(),
        Column::Change(file) => format!("Change: {}", report.files[file].name),
    }
}

impl Row {
    /// Whether the figure in this column has a direction, and is written with its sign.
    pub fn is_signed(&self, column: Column) -> bool {
        matches!(column, Column::Change(_))
            && !matches!(self.measure, Measure::Winners | Measure::Losers | Measure::Unaffected)
    }
}
