//! Aligned tables for a terminal.

use unicode_width::UnicodeWidthStr;

use super::layout::{self, Row, Table};
use super::number::Format;
use super::{notes, printable};
use crate::bootstrap::Spread;
use crate::report::Report;

const PARAGRAPH_WIDTH: usize = 88;
const GUTTER: usize = 3;

pub fn text(report: &Report) -> String {
    let mut blocks: Vec<_> = report.headnotes().map(|note| paragraph("", note)).collect();
    blocks.extend(layout::tables(report).iter().map(|table| aligned(&lines(report, table))));
    for (title, items) in [("Method", &notes::method(report)), ("Warnings", &report.findings.warnings)] {
        if !items.is_empty() {
            let list: String = items.iter().map(|item| paragraph("- ", item)).collect();
            blocks.push(format!("{title}\n{list}"));
        }
    }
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

/// Labels to the left, figures to the right, and a rule under the first line.
fn aligned(lines: &[Vec<String>]) -> String {
    let widest =
        |column: usize| lines.iter().filter_map(|cells| cells.get(column)).map(|cell| cell.width()).max();
    let widths: Vec<_> = (0..).map_while(widest).collect();
    let write = |cells: &Vec<String>| {
        let mut line = format!("{}{}", cells[0], " ".repeat(widths[0] - cells[0].width()));
        for (cell, width) in cells.iter().zip(&widths).skip(1) {
            line += &" ".repeat(GUTTER + width - cell.width());
            line += cell;
        }
        format!("{}\n", line.trim_end())
    };
    let mut written: Vec<_> = lines.iter().map(write).collect();
    written.insert(1, "-".repeat(widths.iter().sum::<usize>() + GUTTER * (widths.len() - 1)) + "\n");
    written.concat()
}

fn paragraph(bullet: &str, text: &str) -> String {
    let mut lines: Vec<String> = Vec::new();
    for word in printable(text).split_whitespace() {
        match lines.last_mut() {
            Some(line) if line.width() + 1 + word.width() <= PARAGRAPH_WIDTH => *line += &format!(" {word}"),
            Some(_) => lines.push(" ".repeat(bullet.len()) + word),
            None => lines.push(format!("{bullet}{word}")),
        }
    }
    lines.join("\n") + "\n"
}
