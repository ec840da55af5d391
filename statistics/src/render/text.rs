//! Aligned tables for a terminal.

use super::layout::{self, Row, Table};
use super::number::Format;
use super::plain::{aligned, list, paragraph};
use super::{notes, printable};
use crate::bootstrap::Spread;
use crate::report::Report;

pub fn text(report: &Report) -> String {
    let mut blocks: Vec<_> = report.headnotes().map(|note| paragraph("", note)).collect();
    blocks.extend(layout::tables(report).iter().map(|table| aligned(&lines(report, table), 1)));
    blocks.extend(list("Method", &notes::method(report)));
    blocks.extend(list("Warnings", &report.findings.warnings));
    blocks.join("\n")
}

/// The cells of each line of a table.
fn lines(report: &Report, table: &Table) -> Vec<Vec<String>> {
    let mut lines = vec![[vec![table.title()], table.headings(report)].concat()];
    for section in &table.sections {
        let format = table.format(section);
        lines.push(vec![format.caption(&section.title)]);
        lines.extend(section.rows.iter().flat_map(|row| row_lines(table, row, format)));
    }
    for cell in lines.iter_mut().flatten() {
        *cell = printable(cell);
    }
    lines
}

fn row_lines(table: &Table, row: &Row, format: Format) -> Vec<Vec<String>> {
    let cells = || row.cells.iter().zip(&table.columns).map(|(cell, &column)| (cell, row.is_signed(column)));
    let values = cells().map(|(cell, signed)| format.value(cell.value, signed));
    let mut lines = vec![[format!("  {}", row.label)].into_iter().chain(values).collect()];

    if row.cells.iter().filter_map(|cell| cell.spread).any(|spread| spread.standard_error > 0.0) {
        let line = |label: &str, write: &dyn Fn(Spread, bool) -> String| {
            let cells = cells()
                .map(|(cell, signed)| cell.spread.map_or(String::new(), |spread| write(spread, signed)));
            [label.to_owned()].into_iter().chain(cells).collect()
        };
        lines.push(line("    standard error", &|spread, _| format.number(spread.standard_error, false)));
        lines.push(line("    95% interval", &|spread, signed| format.interval(spread, signed)));
    }
    lines
}
