//! An Excel workbook. Figures are unrounded numbers, and names are strings, never formulas.

use rust_xlsxwriter::{Format, FormatAlign, Workbook, Worksheet, XlsxError};

use super::layout::{self, Table};
use super::number::UNDEFINED;
use super::{notes, printable};
use crate::measure::Panel;
use crate::report::Report;

type Result<T> = std::result::Result<T, XlsxError>;

const SPREAD_HEADINGS: [&str; 3] = ["Standard error", "95% low", "95% high"];

pub fn xlsx(report: &Report) -> Result<Vec<u8>> {
    let mut workbook = Workbook::new();
    let tables = layout::tables(report);
    for panel in Panel::ALL.into_iter().filter(|&panel| tables.iter().any(|table| table.panel == panel)) {
        let sheet = workbook.add_worksheet().set_name(panel.title())?;
        sheet.set_landscape().set_print_fit_to_pages(1, 0).set_column_width(0, 48)?.set_freeze_panes(0, 1)?;
        let mut row = 0;
        // A sheet is often passed on alone, so each carries the remarks.
        for remark in report.headnotes() {
            let format = Format::new().set_italic().set_text_wrap().set_align(FormatAlign::Top);
            sheet.merge_range(row, 0, row, 3, &printable(remark), &format)?.set_row_height(row, 46)?;
            row += 1;
        }
        row += row.min(1);
        for table in tables.iter().filter(|table| table.panel == panel) {
            write_headings(sheet, row, report, table)?;
            row = write_rows(sheet, row + 1, report, table)? + 1;
        }
    }
    notes_sheet(
        workbook.add_worksheet(),
        &[("Method", &notes::method(report)), ("Warnings", &report.findings.warnings)],
    )?;
    workbook.save_to_buffer()
}

fn spread_headings(report: &Report) -> &'static [&'static str] {
    if report.settings.replicates > 0 { &SPREAD_HEADINGS } else { &[] }
}

pub fn heading_format() -> Format {
    Format::new().set_bold().set_font_color("#FFFFFF").set_background_color("#17324D").set_text_wrap()
}

fn write_headings(sheet: &mut Worksheet, row: u32, report: &Report, table: &Table) -> Result<()> {
    sheet.write_string_with_format(row, 0, printable(&table.title()), &heading_format())?;
    let headings = table.headings(report);
    let cells = headings
        .iter()
        .flat_map(|heading| [heading.as_str()].into_iter().chain(spread_headings(report).iter().copied()));
    let format = heading_format().set_align(FormatAlign::Right);
    for (heading, column) in cells.zip(1..) {
        sheet
            .write_string_with_format(row, column, printable(heading), &format)?
            .set_column_width(column, 19)?;
    }
    Ok(())
}

/// Returns the first row after the table.
fn write_rows(sheet: &mut Worksheet, mut row: u32, report: &Report, table: &Table) -> Result<u32> {
    for section in &table.sections {
        let shown = table.format(section);
        let divisor = if shown.in_millions { 1e6 } else { 1.0 };
        sheet.write_string_with_format(row, 0, shown.caption(&section.title), &Format::new().set_bold())?;
        row += 1;
        for entry in &section.rows {
            let style = if entry.measure.is_total() { Format::new().set_bold() } else { Format::new() };
            sheet.write_string_with_format(row, 0, printable(&entry.label), &style.clone().set_indent(1))?;
            let style = style.set_align(FormatAlign::Right).set_num_format(if shown.decimals == 0 {
                "#,##0"
            } else {
                "#,##0.00"
            });
            let values = entry.cells.iter().flat_map(|cell| {
                let spread = cell.spread;
                let all = [
                    cell.value,
                    spread.map(|s| s.standard_error),
                    spread.map(|s| s.low),
                    spread.map(|s| s.high),
                ];
                all.into_iter().take(1 + spread_headings(report).len())
            });
            for (value, column) in values.zip(1..) {
                match value {
                    Some(value) => sheet.write_number_with_format(row, column, value / divisor, &style)?,
                    None => sheet.write_string_with_format(row, column, UNDEFINED, &style)?,
                };
            }
            row += 1;
        }
    }
    Ok(row)
}

/// Each list has a title.
pub fn notes_sheet(sheet: &mut Worksheet, lists: &[(&str, &Vec<String>)]) -> Result<()> {
    sheet.set_name("Notes")?.set_column_width(0, 120)?;
    let (mut row, wrapped) = (0, Format::new().set_text_wrap());
    for &(title, items) in lists {
        if !items.is_empty() {
            sheet.write_string_with_format(row, 0, title, &heading_format())?;
            for item in items {
                row += 1;
                sheet.write_string_with_format(row, 0, printable(item), &wrapped)?;
            }
            row += 2;
        }
    }
    Ok(())
}
