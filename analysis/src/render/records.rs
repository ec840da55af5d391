//! A flat record for each scenario, for programs to read.

use super::digest;
use crate::sweep::{Row, Sweep};
use serde_json::{Value, json};
use spinec_statistics::internal::printable;
use std::io::{self, Write};

pub enum Cell<'a> {
    Label(&'a str),
    /// NaN if there is none.
    Number(f64),
}

pub fn headings(sweep: &Sweep) -> impl Iterator<Item = &str> {
    let label = (!sweep.labels().is_empty()).then_some("scenario");
    let figures = sweep.figures().map(|(figure, _)| figure.name.as_str());
    label.into_iter().chain(sweep.constants()).chain(figures).chain(sweep.goal.as_ref().map(|_| "remainder"))
}

pub fn cells<'a>(sweep: &'a Sweep, row: &'a Row) -> impl Iterator<Item = Cell<'a>> {
    let numbers =
        row.constants.iter().chain(&row.figures).chain(row.solution.as_ref().map(|(_, remainder)| remainder));
    // Adding zero turns -0 into 0.
    let numbers = numbers.map(|number| Cell::Number(number + 0.0));
    sweep.labels().get(row.index).map(|label| Cell::Label(label)).into_iter().chain(numbers)
}

fn quoted(text: &str) -> String {
    let text = printable(text);
    if text.contains([',', '"']) { format!("\"{}\"", text.replace('"', "\"\"")) } else { text }
}

pub fn csv_line<'a>(cells: impl Iterator<Item = Cell<'a>>) -> String {
    let text = |cell| match cell {
        Cell::Label(label) => quoted(label),
        Cell::Number(number) if number.is_finite() => number.to_string(),
        Cell::Number(_) => String::new(),
    };
    cells.map(text).collect::<Vec<_>>().join(",")
}

pub fn csv_row(sweep: &Sweep, row: &Row, out: &mut dyn Write) -> io::Result<()> {
    if row.index == 0 {
        writeln!(out, "{}", csv_line(headings(sweep).map(Cell::Label)))?;
    }
    writeln!(out, "{}", csv_line(cells(sweep, row)))
}

impl From<Cell<'_>> for Value {
    fn from(cell: Cell) -> Self {
        match cell {
            Cell::Label(label) => json!(label),
            Cell::Number(number) => json!(number),
        }
    }
}

/// On one line, and in the given order.
pub fn json_object<'a>(entries: impl Iterator<Item = (&'a str, Value)>) -> String {
    format!(
        "{{{}}}",
        entries.map(|(name, value)| format!("{}: {value}", json!(name))).collect::<Vec<_>>().join(", ")
    )
}

pub fn json_row(sweep: &Sweep, row: &Row, out: &mut dyn Write) -> io::Result<()> {
    let start = if row.index == 0 { "{\n  \"scenarios\": [" } else { "," };
    write!(out, "{start}\n    {}", json_object(headings(sweep).zip(cells(sweep, row).map(Value::from))))
}

pub fn json_end(sweep: &Sweep, out: &mut dyn Write) -> io::Result<()> {
    let entries = [
        ("system", json!(sweep.reforms.system()).to_string()),
        ("baseline", json!(sweep.reforms.baseline()).to_string()),
        (
            "baseline_figures",
            json_object(sweep.figures().map(|(figure, value)| (&*figure.name, json!(value)))),
        ),
        ("set", json_object(sweep.reforms.set.iter().map(|(name, value)| (&**name, json!(value))))),
        ("varied", json!(sweep.constants()).to_string()),
        ("remarks", json!(sweep.notes.remarks).to_string()),
        ("notes", json!(digest::method(sweep)).to_string()),
        ("warnings", json!(digest::warnings(sweep)).to_string()),
    ];
    write!(out, "\n  ]")?;
    entries.iter().try_for_each(|(name, value)| write!(out, ",\n  \"{name}\": {value}"))?;
    writeln!(out, "\n}}")
}
