//! A sweep as an Excel workbook. Figures are unrounded numbers, and names are strings, never formulas.

use super::records::{cells, headings};
use super::{digest, long_sheet};
use crate::sweep::{Row, Sweep};
use rust_xlsxwriter::{Format, Workbook, XlsxError};
use spinec_statistics::internal::{Unit, heading_format, notes_sheet, printable};
use std::io::{self, Write};

/// The first formats of the workbook, which always starts with the general one.
const NUMBER_FORMATS: [&str; 3] = ["General", "#,##0", "0.00"];

/// The position of a column's format in [`NUMBER_FORMATS`].
fn style_of(sweep: &Sweep, name: &str) -> usize {
    match sweep.figures().find(|(figure, _)| figure.name == name).map(|(figure, _)| figure.unit) {
        None => 0,
        Some(Unit::Total | Unit::Amount | Unit::Persons) => 1,
        Some(Unit::Percent | Unit::Index) => 2,
    }
}

/// The inner error is that of `out`.
pub fn write(sweep: &Sweep, rows: &[Row], out: &mut dyn Write) -> Result<io::Result<()>, XlsxError> {
    let styles: Vec<usize> = headings(sweep).map(|name| style_of(sweep, name)).collect();
    let empty = without_scenarios(sweep, rows.len() as u32, styles.len() as u16)?;
    Ok(long_sheet::write(&empty, &styles, rows.iter().map(|row| cells(sweep, row)), out))
}

fn without_scenarios(sweep: &Sweep, rows: u32, columns: u16) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = Workbook::new();
    let formats = NUMBER_FORMATS.map(|format| Format::new().set_num_format(format));
    formats[1..].iter().for_each(|format| workbook.register_format(format));
    let sheet = workbook.add_worksheet().set_name("Scenarios")?.set_freeze_panes(1, 0)?;
    for (heading, column) in headings(sweep).zip(0..) {
        sheet.write_string_with_format(0, column, printable(heading), &heading_format())?;
        sheet.set_column_width(column, heading.len().max(17) as f64 + 3.0)?;
    }
    // A sheet states its size, which a last cell decides.
    sheet.autofilter(0, 0, rows, columns - 1)?.write_number(rows, 0, 0)?;
    let sheet =
        workbook.add_worksheet().set_name("Baseline")?.set_column_width(0, 34)?.set_column_width(1, 22)?;
    for ((figure, value), line) in sweep.figures().filter(|(_, value)| value.is_finite()).zip(0..) {
        sheet.write_string(line, 0, &figure.name)?.write_number_with_format(
            line,
            1,
            *value,
            &formats[style_of(sweep, &figure.name)],
        )?;
    }
    let remarks = [&[digest::subject(sweep)][..], &sweep.notes.remarks].concat();
    let lists =
        [("Remarks", &remarks), ("Method", &digest::method(sweep)), ("Warnings", &digest::warnings(sweep))];
    notes_sheet(workbook.add_worksheet(), &lists)?;
    workbook.save_to_buffer()
}
