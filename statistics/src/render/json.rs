//! One flat record for each figure, which R, Stata and pandas can load as a table.

use serde_json::{Value, json};

use super::notes;
use crate::bootstrap::Estimate;
use crate::measure::{Column, Key};
use crate::report::Report;

pub fn json_document(report: &Report) -> Value {
    let notes: Vec<_> = report.remarks.iter().cloned().chain(notes::method(report)).collect();
    let figures: Vec<_> =
        report.figures.iter().map(|(key, estimate)| record(report, key, estimate)).collect();
    json!({
        "files": report.files.iter().map(|file| &file.name).collect::<Vec<_>>(),
        "figures": figures,
        "group_labels": report.groups.iter().filter_map(|it| report.group_labels.get_key_value(it)).collect::<std::collections::BTreeMap<_, _>>(),
        "notes": notes,
        "remarks": report.headnotes().collect::<Vec<_>>(),
        "warnings": report.findings.substitutions.iter().chain(&report.findings.warnings).collect::<Vec<_>>(),
    })
}

fn record(report: &Report, key: &Key, estimate: &Estimate) -> Value {
    let (file, baseline) = match key.column {
        Column::Level(file) => (file, None),
        Column::Change(file) => (file, Some(&report.files[0].name)),
    };
    json!({
        "measure": key.measure.describe(&report.accounts).name,
        "file": report.files[file].name,
        "baseline": baseline,
        "group": key.group.map(|group| &report.groups[group]),
        "value": estimate.value,
        "standard_error": estimate.spread.map(|spread| spread.standard_error),
        "low": estimate.spread.map(|spread| spread.low),
        "high": estimate.spread.map(|spread| spread.high),
    })
}
