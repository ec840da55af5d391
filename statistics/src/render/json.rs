//! One flat record for each figure, which R, Stata and pandas can load as a table.

use serde::Serialize;
use std::collections::BTreeMap;

use super::notes;
use crate::bootstrap::Estimate;
use crate::measure::{Column, Key};
use crate::report::Report;

#[derive(Serialize)]
pub struct Document<'a> {
    figures: Vec<Figure<'a>>,
    files: Vec<&'a str>,
    group_labels: BTreeMap<&'a String, &'a String>,
    notes: Vec<String>,
    remarks: Vec<&'a String>,
    pub warnings: Vec<&'a String>,
}

#[derive(Serialize)]
struct Figure<'a> {
    baseline: Option<&'a str>,
    file: &'a str,
    group: Option<&'a str>,
    high: Option<f64>,
    low: Option<f64>,
    measure: String,
    standard_error: Option<f64>,
    value: Option<f64>,
}

pub fn json_document(report: &Report) -> Document<'_> {
    Document {
        figures: report.figures.iter().map(|(key, estimate)| figure(report, key, estimate)).collect(),
        files: report.files.iter().map(|file| &*file.name).collect(),
        group_labels: report.groups.iter().filter_map(|it| report.group_labels.get_key_value(it)).collect(),
        notes: report.remarks.iter().cloned().chain(notes::method(report)).collect(),
        remarks: report.headnotes().collect(),
        warnings: report.findings.substitutions.iter().chain(&report.findings.warnings).collect(),
    }
}

fn figure<'a>(report: &'a Report, key: &Key, estimate: &Estimate) -> Figure<'a> {
    let (file, baseline) = match key.column {
        Column::Level(file) => (file, None),
        Column::Change(file) => (file, Some(&*report.files[0].name)),
    };
    Figure {
        baseline,
        file: &report.files[file].name,
        group: key.group.map(|group| &*report.groups[group]),
        high: estimate.spread.map(|spread| spread.high),
        low: estimate.spread.map(|spread| spread.low),
        measure: key.measure.describe(&report.accounts).name,
        standard_error: estimate.spread.map(|spread| spread.standard_error),
        value: estimate.value,
    }
}

/// Indented, with a line end. What is not a finite number is `null`.
pub fn json_text(document: &impl Serialize) -> String {
    // Only a map whose keys are no text can fail.
    serde_json::to_string_pretty(document).unwrap_or_default() + "\n"
}
