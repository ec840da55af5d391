//! The panels as HTML tables.

use super::{concat, escape, typeset};
use crate::measure::Column;
use crate::render::layout::{self, Row, Table};
use crate::render::number::Format;
use crate::report::Report;

pub fn tables(report: &Report) -> String {
    let key = match (report.settings.replicates > 0, report.settings.compare) {
        (false, _) => "",
        (true, false) => {
            "<p class=\"key\">Under each figure are its 95% interval and, in brackets, its standard error.</p>"
        }
        (true, true) => {
            "<p class=\"key\">Under each figure are its 95% interval and, in brackets, its standard error. \
             A change is marked † if its interval includes zero: it may be no more than sampling noise.</p>"
        }
    };
    let tables = concat(layout::tables(report).iter().map(|table| write_table(report, table)));
    format!("<section class=\"tables\"><h2>The figures in full</h2>{key}{tables}</section>")
}

fn write_table(report: &Report, table: &Table) -> String {
    let headings = table.headings(report);
    let headings =
        concat(headings.iter().map(|heading| format!("<th scope=\"col\">{}</th>", escape(heading))));
    let sections = concat(table.sections.iter().map(|section| {
        let format = table.format(section);
        format!(
            "<tbody><tr class=\"section\"><th scope=\"rowgroup\" colspan=\"{}\">{}</th></tr>\n{}</tbody>",
            table.columns.len() + 1,
            format.caption(&section.title),
            concat(section.rows.iter().map(|row| write_row(table, row, format)))
        )
    }));
    format!(
        "<div class=\"panel\"><table style=\"--columns:{}\">\
         <thead><tr><th scope=\"col\">{}</th>{headings}</tr></thead>\n{sections}</table></div>",
        table.columns.len(),
        escape(&table.title())
    )
}

fn write_row(table: &Table, row: &Row, format: Format) -> String {
    let cells = concat(row.cells.iter().zip(&table.columns).map(|(cell, &column)| {
        let signed = row.is_signed(column);
        let mut content = format.value(cell.value, signed);
        if let Some(spread) = cell.spread.filter(|spread| spread.standard_error > 0.0) {
            if signed && !spread.excludes_zero() {
                content.insert_str(0, "† ");
            }
            let error = format.number(spread.standard_error, false);
            content += &format!("<small>{} ({error})</small>", format.interval(spread, signed));
        }
        let class = if matches!(column, Column::Change(_)) { " class=\"change\"" } else { "" };
        format!("<td{class}>{}</td>", typeset(&content))
    }));
    let class = if row.measure.is_total() { " class=\"total\"" } else { "" };
    format!("<tr{class}><th scope=\"row\">{}</th>{cells}</tr>", escape(&row.label))
}
