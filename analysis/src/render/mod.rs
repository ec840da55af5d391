//! Writes sweeps and solutions in each format.

mod charts;
mod digest;
mod long_sheet;
mod page;
mod records;
mod solution;
mod text;
mod workbook;

pub use records::{Cell, cells, headings};
pub(crate) use records::{Named, csv_line};
pub use solution::solution;

use crate::sweep::{Row, Sweep};
use spinec_host::{Error, Result};
use std::io::{self, Write};

#[derive(Clone, Copy, PartialEq)]
pub enum Format {
    Text,
    Csv,
    Json,
    Xlsx,
    Html,
}

/// Runs the sweep. CSV and JSON are written row by row, so they take no memory. The outer error is
/// the sweep's, and the inner one that of `out`.
pub fn sweep(
    sweep: &mut Sweep,
    format: Format,
    out: &mut dyn Write,
    on_row: &mut dyn FnMut(),
) -> Result<io::Result<()>> {
    let mut rows: Vec<Row> = Vec::new();
    while let Some(row) = sweep.next_row()? {
        let written = match format {
            Format::Csv => records::csv_row(sweep, &row, out),
            Format::Json => records::json_row(sweep, &row, out),
            _ => {
                rows.push(row);
                Ok(())
            }
        };
        if written.is_err() {
            return Ok(written);
        }
        on_row();
    }
    let unmade = |cause| Error::fault(format!("cannot make the workbook: {cause}"));
    Ok(match format {
        Format::Csv => Ok(()),
        Format::Json => records::json_end(sweep, out),
        Format::Text => text::write(sweep, &rows, out),
        Format::Html => out.write_all(page::page(sweep, &rows).as_bytes()),
        Format::Xlsx => workbook::write(sweep, &rows, out).map_err(unmade)?,
    })
}
