//! Records that a merge has put outside what they belong in.

use super::File;
use super::row::{Report, Row};
use super::schema::{self, Table};
use spinec_xml::Record;

fn is_in_spine(record: &Record) -> bool {
    matches!(&*record.name, "Policy" | "Function" | "Parameter")
}

/// A row may hold its fields, and records of the table `below`.
pub fn check_within(row: &Row, below: Option<&Table>, report: &mut Report) {
    let is_stray = |it: &&Record| {
        !it.children.is_empty()
            && below.is_none_or(|table| table.tags[0] != it.name)
            && (is_in_spine(it) || schema::table_of(&it.name).is_some())
    };
    for record in row.record.children.iter().filter(is_stray) {
        let place = row.place_of(record.line);
        report.error(
            row,
            format!("the <{}> at {place} stands directly in {row}, which cannot hold it", record.name),
        );
    }
}

pub fn check_file(file: &File, report: &mut Report) {
    for record in &file.records {
        let row = Row { file, record, table: &schema::COUNTRY, parent: None, system: None, dataset: None };
        if record.name == "Country" {
            check_within(&row, None, report);
        } else if is_in_spine(record) {
            let (tag, place) = (&record.name, row.place_of(record.line));
            report.warning(&row, format!("the <{tag}> at {place} stands in no system, so it has no effect"));
        }
    }
}
