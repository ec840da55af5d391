//! A survey in one of Excel's .xlsx files, as text with tabs and a line for each row of the sheet.

mod book;
mod merged;
mod parts;

pub(super) use book::{Book, SheetRow};

use super::packed::ZIP;
use super::reader::unreadable;
use super::{Reader, Value};
use crate::encoding::shown;
use crate::limits::TITLE_LINES;
use crate::number;
use std::borrow::Cow;
use std::fs::File;
use std::io::{BufWriter, Read, Seek, Write};
use std::path::Path;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

/// As [`Reader::open`], but for a workbook too.
pub fn open(path: &Path) -> std::result::Result<Reader, String> {
    as_text(path)?.map_or_else(|| Reader::open(path), Reader::of_sheet)
}

/// A file without a name, for [`Reader::of_sheet`]. `None` unless the path leads to a workbook.
pub fn as_text(path: &Path) -> std::result::Result<Option<File>, String> {
    is_workbook(path).then(|| convert(path).map_err(unreadable)).transpose()
}

pub(super) fn is_workbook(path: &Path) -> bool {
    let mut start = [0; ZIP.len()];
    // A pipe would lose what is read here.
    path.is_file()
        && File::open(path).and_then(|mut file| file.read_exact(&mut start)).is_ok()
        && start == ZIP
}

fn damaged(cause: impl std::fmt::Display) -> String {
    format!("this is a damaged workbook or another zip archive ({cause}); save it as delimited text")
}

fn convert(path: &Path) -> Result<File> {
    let mut book = Book::open(path)?;
    let (sheet, header) = sheet_of_survey(&mut book)?;
    let (mut text, mut line, mut lines) = (BufWriter::new(tempfile::tempfile()?), Vec::new(), 0);
    book.each_row(&sheet, &mut |row| {
        if row.position >= header.row {
            line.clear();
            line.resize((row.position - lines) as usize, b'\n');
            for &column in &header.columns {
                // The members of a household share its number, so one cell for all of them is clear.
                let shared = row.merged.value_from_above(column).filter(|_| column == header.idhh);
                shared.map(Cow::Borrowed).or_else(|| row.cell(column)).inspect(|it| it.push_to(&mut line));
                line.push(b'\t');
            }
            line.pop();
            text.write_all(&line)?;
            lines = row.position;
        }
        Ok(true)
    })?;
    let mut file = text.into_inner()?;
    file.rewind()?;
    Ok(file)
}

struct SheetHeader {
    row: u32,
    /// Those with a name. Notes beside the table are left out.
    columns: Vec<u32>,
    idhh: u32,
    has_idperson: bool,
    has_number_below: bool,
}

impl SheetHeader {
    fn of(row: &SheetRow) -> Option<Self> {
        let column = |name: &str| {
            let is_it =
                |cell: &Value| matches!(cell, Value::Text(it) if it.trim().eq_ignore_ascii_case(name));
            row.cells.iter().find(|(_, cell)| is_it(cell)).map(|(column, _)| *column)
        };
        let (idhh, has_idperson) = (column("idhh")?, column("idperson").is_some());
        let columns = row.cells.keys().copied().collect();
        Some(Self { row: row.position, columns, idhh, has_idperson, has_number_below: false })
    }

    /// A codebook has a cell `idhh` too, and so has a sheet of households.
    fn likelihood(&self) -> (bool, bool) {
        (self.has_idperson, self.has_number_below)
    }
}

fn sheet_of_survey(book: &mut Book) -> Result<(String, SheetHeader)> {
    let mut found = Vec::new();
    for name in book.sheets() {
        found.extend(header_of(book, &name)?.map(|header| (name, header)));
    }
    let best = found.iter().map(|(_, header)| header.likelihood()).max();
    found.retain(|(_, header)| Some(header.likelihood()) == best);
    if let [(first, _), (second, _), ..] = &found[..] {
        let [first, second] = [first, second].map(|name| shown(name.as_bytes()));
        let advice = "save the one that you mean by itself";
        return Err(format!("the sheets `{first}` and `{second}` both have a column idhh; {advice}").into());
    }
    Ok(found.pop().ok_or("no sheet of the workbook has a header with a column idhh")?)
}

fn header_of(book: &mut Book, sheet: &str) -> Result<Option<SheetHeader>> {
    let (mut found, mut above) = (Vec::new(), None::<SheetHeader>);
    book.each_row(sheet, &mut |row| {
        if let Some(header) = above.take() {
            let below = row.cells.get(&header.idhh).and_then(|it| number::parse(it.text().as_bytes()));
            found.push(SheetHeader { has_number_below: below.is_some(), ..header });
            if below.is_some() {
                return Ok(false);
            }
        }
        let is_near = row.position as usize <= TITLE_LINES;
        above = SheetHeader::of(row).filter(|_| is_near);
        Ok(is_near)
    })?;
    // Of equals, the first.
    Ok(found.into_iter().chain(above).rev().max_by_key(SheetHeader::likelihood))
}
