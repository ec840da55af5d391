//! A sweep as an Excel workbook. Figures are unrounded numbers, and names are strings, never formulas.

use super::digest;
use super::records::{Cell, cells, headings};
use crate::sweep::{Row, Sweep};
use rust_xlsxwriter::{Format, Workbook, XlsxError};
use spinec_statistics::internal::{Unit, heading_format, notes_sheet, printable};

pub fn workbook(sweep: &Sweep, rows: &[Row]) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet().set_name("Scenarios")?.set_freeze_panes(1, 0)?;
    let format_of =
        |name: &str| match sweep.figures().find(|(figure, _)| figure.name == name).map(|it| it.0.unit) {
            Some(Unit::Total | Unit::Amount | Unit::Persons) => Format::new().set_num_format("#,##0"),
            Some(Unit::Percent | Unit::Index) => Format::new().set_num_format("0.00"),
            None => Format::new(),
        };
    let formats: Vec<Format> = headings(sweep).map(format_of).collect();
    for (heading, column) in headings(sweep).zip(0..) {
        sheet.write_string_with_format(0, column, printable(heading), &heading_format())?;
        sheet.set_column_width(column, heading.len().max(17) as f64 + 3.0)?;
    }
    sheet.autofilter(0, 0, rows.len() as u32, formats.len() as u16 - 1)?;
    for (row, line) in rows.iter().zip(1..) {
        for ((cell, format), column) in cells(sweep, row).zip(&formats).zip(0..) {
            match cell {
                Cell::Label(label) => sheet.write_string(line, column, printable(label))?,
                Cell::Number(number) if number.is_finite() => {
                    sheet.write_number_with_format(line, column, number, format)?
                }
                Cell::Number(_) => continue,
            };
        }
    }
    let sheet =
        workbook.add_worksheet().set_name("Baseline")?.set_column_width(0, 34)?.set_column_width(1, 22)?;
    for ((figure, value), line) in sweep.figures().filter(|(_, value)| value.is_finite()).zip(0..) {
        sheet.write_string(line, 0, &figure.name)?.write_number_with_format(
            line,
            1,
            *value,
            &format_of(&figure.name),
        )?;
    }
    let remarks = [&[digest::subject(sweep)][..], &sweep.notes.remarks].concat();
    let lists =
        [("Remarks", &remarks), ("Method", &digest::method(sweep)), ("Warnings", &digest::warnings(sweep))];
    notes_sheet(workbook.add_worksheet(), &lists)?;
    workbook.save_to_buffer()
}
