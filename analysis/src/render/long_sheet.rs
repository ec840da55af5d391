//! Filling the first sheet of a workbook with many rows, one at a time.
//!
//! `rust_xlsxwriter` keeps some 300 bytes for each cell. Its mode that does not depends on `getrandom`,
//! which the GNU toolchain for Windows cannot build, and panics when the temporary folder is full.

use super::records::Cell;
use rust_xlsxwriter::utility::column_number_to_name;
use spinec_statistics::internal::printable;
use std::io::{self, BufWriter, Cursor, Write};
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

const SHEET: &str = "xl/worksheets/sheet1.xml";

/// Excel refuses a workbook with more in a cell.
const MOST_CHARACTERS: usize = 32_767;

/// Copies the workbook, with the rows in place of all that its first sheet has below the headings.
/// `styles` has each column's position among the workbook's formats.
pub fn write<'a>(
    workbook: &[u8],
    styles: &[usize],
    mut rows: impl Iterator<Item: Iterator<Item = Cell<'a>>>,
    out: &mut dyn Write,
) -> io::Result<()> {
    let (mut parts, mut filled) = (ZipArchive::new(Cursor::new(workbook))?, ZipWriter::new_stream(out));
    let columns: Vec<(String, usize)> =
        (0..).map(column_number_to_name).zip(styles.iter().copied()).collect();
    for position in 0..parts.len() {
        let name = parts.name_for_index(position).transpose()?.unwrap_or_default().into_owned();
        let mut part = parts.by_index(position)?;
        filled.start_file(&name, SimpleFileOptions::default())?;
        if name != SHEET {
            io::copy(&mut part, &mut filled)?;
            continue;
        }
        let (xml, mut sheet) = (io::read_to_string(part)?, BufWriter::with_capacity(1 << 16, &mut filled));
        let (start, end) = xml
            .split_once("</row>")
            .and_then(|(start, rest)| Some((start, rest.split_once("</sheetData>")?.1)))
            .ok_or_else(|| io::Error::other("the workbook has no row of headings"))?;
        write!(sheet, "{start}</row>")?;
        (2..).zip(&mut rows).try_for_each(|(line, cells)| write_row(line, cells, &columns, &mut sheet))?;
        write!(sheet, "</sheetData>{end}")?;
        sheet.flush()?;
    }
    filled.finish()?.flush()
}

fn write_row<'a>(
    line: usize,
    cells: impl Iterator<Item = Cell<'a>>,
    columns: &[(String, usize)],
    sheet: &mut impl Write,
) -> io::Result<()> {
    write!(sheet, r#"<row r="{line}">"#)?;
    for (cell, (column, style)) in cells.zip(columns) {
        match cell {
            Cell::Label(label) => write!(
                sheet,
                r#"<c r="{column}{line}" t="inlineStr"><is><t xml:space="preserve">{}</t></is></c>"#,
                escaped(label)
            )?,
            Cell::Number(number) if number.is_finite() => {
                write!(sheet, r#"<c r="{column}{line}" s="{style}"><v>{number}</v></c>"#)?
            }
            Cell::Number(_) => {}
        }
    }
    write!(sheet, "</row>")
}

fn escaped(label: &str) -> String {
    let is_allowed = |character: &char| !matches!(character, '\u{fffe}' | '\u{ffff}');
    let text: String = printable(label).chars().filter(is_allowed).take(MOST_CHARACTERS).collect();
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
