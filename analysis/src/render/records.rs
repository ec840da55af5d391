//! A flat record for each scenario, for programs to read.

use super::digest;
use crate::sweep::{Row, Sweep};
use serde::{Serialize, Serializer};
use spinec_host::Constants;
use spinec_statistics::internal::{json_text, printable};
use spinec_tables::csv;
use std::io::{self, Write};

#[derive(Serialize)]
#[serde(untagged)]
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

pub fn csv_line<'a>(cells: impl Iterator<Item = Cell<'a>>) -> String {
    let mut line = Vec::new();
    for cell in cells {
        match cell {
            Cell::Label(label) => csv::push_text(printable(label).as_bytes(), b',', &mut line),
            Cell::Number(number) if number.is_finite() => line.extend(number.to_string().bytes()),
            Cell::Number(_) => {}
        }
        line.push(b',');
    }
    line.pop();
    String::from_utf8_lossy(&line).into_owned()
}

pub fn csv_row(sweep: &Sweep, row: &Row, out: &mut dyn Write) -> io::Result<()> {
    if row.index == 0 {
        writeln!(out, "{}", csv_line(headings(sweep).map(Cell::Label)))?;
    }
    writeln!(out, "{}", csv_line(cells(sweep, row)))
}

/// An object whose keys are known only now, and keep their order.
pub struct Named<'a>(pub Vec<(&'a str, Cell<'a>)>);

impl<'a> Named<'a> {
    pub fn of(constants: &'a Constants) -> Self {
        Self(constants.iter().map(|(name, value)| (&**name, Cell::Number(*value))).collect())
    }
}

impl Serialize for Named<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(name, cell)| (name, cell)))
    }
}

pub fn json_row(sweep: &Sweep, row: &Row, out: &mut dyn Write) -> io::Result<()> {
    write!(out, "{}\n    ", if row.index == 0 { "{\n  \"scenarios\": [" } else { "," })?;
    Ok(serde_json::to_writer(out, &Named(headings(sweep).zip(cells(sweep, row)).collect()))?)
}

/// What follows the scenarios.
#[derive(Serialize)]
struct Ending<'a> {
    system: &'a str,
    baseline: &'a str,
    baseline_figures: Named<'a>,
    set: Named<'a>,
    varied: Vec<&'a str>,
    remarks: &'a [String],
    notes: Vec<String>,
    warnings: Vec<String>,
}

pub fn json_end(sweep: &Sweep, out: &mut dyn Write) -> io::Result<()> {
    let ending = json_text(&Ending {
        system: sweep.reforms.system(),
        baseline: sweep.reforms.baseline(),
        baseline_figures: Named(
            sweep.figures().map(|(figure, value)| (&*figure.name, Cell::Number(*value))).collect(),
        ),
        set: Named::of(&sweep.reforms.set),
        varied: sweep.constants(),
        remarks: &sweep.notes.remarks,
        notes: digest::method(sweep),
        warnings: digest::warnings(sweep),
    });
    // The object is open already.
    write!(out, "\n  ],{}", ending.trim_start_matches('{'))
}
