//! Excel's .xlsx files, as text with tabs and a line for each row of the sheet.

use super::Reader;
use super::packed::ZIP;
use super::reader::unreadable;
use crate::encoding::shown;
use crate::limits::{LONGEST_TEXT, TITLE_LINES};
use crate::number::push_typed;
use calamine::{DataRef, Reader as _, Xlsx};
use std::collections::BTreeMap;
use std::fs::File;
use std::io::{BufRead, BufReader, BufWriter, Read, Seek, Write};
use std::path::Path;

type Workbook = Xlsx<BufReader<File>>;
type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

/// Excel's own limits.
const MOST_ROWS: u32 = 1 << 20;
const MOST_COLUMNS: u32 = 1 << 14;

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

/// The rows of the first sheet that are not empty, each with its number. They start at the first
/// column that the top row has.
pub(super) fn first_sheet(path: &Path) -> std::result::Result<Vec<(usize, Vec<String>)>, String> {
    let read = || -> Result<_> {
        check_parts(path)?;
        let mut workbook: Workbook = calamine::open_workbook(path).map_err(damaged)?;
        let (sheet, mut rows, mut first) = (workbook.sheet_names().into_iter().next(), Vec::new(), None);
        each_row(&mut workbook, &sheet.unwrap_or_default(), &mut |row, cells| {
            let first = *first.get_or_insert(cells.keys().next().copied().unwrap_or(0));
            let text =
                |column| String::from_utf8_lossy(cells.get(&column).map_or(&[][..], Vec::as_slice)).into();
            rows.push((
                row as usize + 1,
                (first..=cells.keys().last().copied().unwrap_or(0)).map(text).collect(),
            ));
            Ok(true)
        })?;
        Ok(rows)
    };
    read().map_err(unreadable)
}

fn convert(path: &Path) -> Result<File> {
    check_parts(path)?;
    let mut workbook: Workbook = calamine::open_workbook(path).map_err(damaged)?;
    let mut found = Vec::new();
    for name in workbook.sheet_names() {
        found.extend(header_of(&mut workbook, &name)?.map(|header| (name, header)));
    }
    let (sheet, header) = match &found[..] {
        [only] => only,
        [] => return Err("no sheet of the workbook has a header with a column idhh".into()),
        [(first, _), (second, _), ..] => {
            let [first, second] = [first, second].map(|name| shown(name.as_bytes()));
            let advice = "save the one that you mean by itself";
            return Err(
                format!("the sheets `{first}` and `{second}` both have a column idhh; {advice}").into()
            );
        }
    };
    let (mut text, mut lines) = (BufWriter::new(tempfile::tempfile()?), 0);
    each_row(&mut workbook, sheet, &mut |row, cells| {
        if row >= header.row {
            text.write_all("\n".repeat((row - lines) as usize).as_bytes())?;
            let named = header.columns.iter().map(|column| cells.get(column).map_or(&[][..], Vec::as_slice));
            text.write_all(&named.collect::<Vec<_>>().join(&b'\t'))?;
            lines = row;
        }
        Ok(true)
    })?;
    let mut file = text.into_inner()?;
    file.rewind()?;
    Ok(file)
}

fn damaged(cause: impl std::fmt::Display) -> String {
    format!("this is a damaged workbook or another zip archive ({cause}); save it as delimited text")
}

/// calamine holds in memory all but the sheets, and each text of those.
fn check_parts(path: &Path) -> Result<()> {
    let mut archive = zip::ZipArchive::new(BufReader::new(File::open(path)?)).map_err(damaged)?;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        let name = String::from_utf8_lossy(part.name_raw()).to_lowercase();
        let is_sheet = name.starts_with("xl/worksheets/") && name.ends_with(".xml");
        if !is_sheet
            && !["strings.xml", "styles.xml", "workbook.xml", ".rels"].iter().any(|end| name.ends_with(end))
        {
            continue;
        }
        let (mut part, mut held) = (BufReader::with_capacity(1 << 16, part), 0);
        while let bytes @ [_, ..] = part.fill_buf().map_err(damaged)? {
            let ends_cell = is_sheet
                && [&b"</c>"[..], b":c>", b"row>"]
                    .iter()
                    .any(|end| memchr::memmem::find(bytes, end).is_some());
            let length = bytes.len();
            held = if ends_cell { 0 } else { held + length };
            if held > LONGEST_TEXT {
                let limit = LONGEST_TEXT >> 20;
                return Err(format!(
                    "the workbook's texts are longer than {limit} MiB; save it as delimited text"
                )
                .into());
            }
            part.consume(length);
        }
    }
    Ok(())
}

struct SheetHeader {
    row: u32,
    /// Those with a name. Notes beside the table are left out.
    columns: Vec<u32>,
}

fn header_of(workbook: &mut Workbook, sheet: &str) -> Result<Option<SheetHeader>> {
    let mut header = None;
    each_row(workbook, sheet, &mut |row, cells| {
        let is_near = row as usize <= TITLE_LINES;
        if is_near && cells.values().any(|cell| cell.trim_ascii().eq_ignore_ascii_case(b"idhh")) {
            header = Some(SheetHeader { row, columns: cells.keys().copied().collect() });
        }
        Ok(is_near && header.is_none())
    })?;
    Ok(header)
}

/// The cells of a row that are not empty, by column.
type Row = BTreeMap<u32, Vec<u8>>;

/// Visits the rows that are not empty, for as long as `visit` says true.
fn each_row(
    workbook: &mut Workbook,
    sheet: &str,
    visit: &mut dyn FnMut(u32, &Row) -> Result<bool>,
) -> Result<()> {
    let mut reader = match workbook.worksheet_cells_reader(sheet) {
        Err(calamine::XlsxError::NotAWorksheet(_)) => return Ok(()),
        reader => reader.map_err(damaged)?,
    };
    let (mut current, mut cells, mut bytes) = (0, Row::new(), 0);
    loop {
        let cell = reader.next_cell().map_err(damaged)?;
        let (row, column) = cell.as_ref().map_or((u32::MAX, 0), calamine::Cell::get_position);
        if row != current && !cells.is_empty() {
            if !visit(current, &cells)? {
                return Ok(());
            }
            (cells, bytes) = (Row::new(), 0);
        }
        let Some(cell) = cell else { return Ok(()) };
        if !(current..MOST_ROWS).contains(&row) || column >= MOST_COLUMNS {
            return Err(damaged("a cell is out of place").into());
        }
        let text = text_of(cell.get_value());
        (current, bytes) = (row, bytes + text.len());
        if bytes > LONGEST_TEXT {
            return Err(format!("row {} is longer than {} MiB", row + 1, LONGEST_TEXT >> 20).into());
        }
        cells.extend((!text.is_empty()).then_some((column, text)));
    }
}

fn text_of(value: &DataRef) -> Vec<u8> {
    let text = match value {
        DataRef::Float(number) => {
            let mut text = Vec::new();
            push_typed(number, &mut text);
            return text;
        }
        DataRef::Int(number) => &number.to_string(),
        DataRef::SharedString(text) => *text,
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => text,
        DataRef::Bool(truth) => {
            if *truth {
                "TRUE"
            } else {
                "FALSE"
            }
        }
        // Excel makes dates of entries such as 1.5, and their numbers must not pass for amounts.
        DataRef::DateTime(date) => {
            let (year, month, day, ..) = date.to_ymd_hms_milli();
            &format!("{year}-{month:02}-{day:02}")
        }
        DataRef::Error(error) => &error.to_string(),
        DataRef::Empty => "",
    };
    text.bytes().map(|byte| if byte.is_ascii_control() { b' ' } else { byte }).collect()
}
