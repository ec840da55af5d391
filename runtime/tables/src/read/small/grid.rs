//! The cells of a small table in any form of file, with its titles and all else that surrounds it.

use super::IsKnown;
use super::cell::is_amount;
use super::heading::Heading;
use crate::csv::unmarked;
use crate::encoding::{Bytes, decode, shown, text_of};
use crate::limits::{LONGEST_TEXT, MOST_SMALL_CELLS, TITLE_LINES};
use crate::read::Value;
use crate::read::cells::{Cell, Cells};
use crate::read::header::{DELIMITERS, Form};
use crate::read::joining::{BREAK, join_lines};
use crate::read::packed::{Unpacked, unpack};
use crate::read::reader::unreadable;
use crate::read::workbook::{Book, SheetRow, is_workbook};
use crate::stata::Stata;
use memchr::memchr_iter;
use std::collections::{BTreeMap, BTreeSet};
use std::io::Read;
use std::path::Path;

/// Enough to find the header in.
const TOP_ROWS: usize = TITLE_LINES + 10;

pub struct Row {
    /// For [`Form::place`].
    pub line: usize,
    /// A later one if a cell has line ends in it.
    pub last_line: usize,
    /// Those that are not empty, by column.
    pub cells: BTreeMap<usize, Value>,
    /// In text: how many cells it has, with the empty ones.
    pub width: usize,
    /// In a workbook: how many of its cells are only covered by a merged one.
    pub covered: usize,
    /// In a workbook: whether a formula in it adds up other cells.
    pub has_sum: bool,
}

impl Row {
    pub fn new(line: usize, all: impl IntoIterator<Item = (usize, Value)>) -> Self {
        let mut row =
            Self { line, last_line: line, cells: BTreeMap::new(), width: 0, covered: 0, has_sum: false };
        for (column, mut cell) in all {
            if let Value::Text(text) = &mut cell {
                *text = text.replace('\r', "").replace(|c: char| c.is_ascii_control(), " ").trim().into();
            }
            row.width = column + 1;
            row.cells.extend((!cell.text().is_empty()).then_some((column, cell)));
        }
        row
    }
}

pub struct Grid {
    pub form: Form,
    /// A tab unless the file is text.
    pub delimiter: u8,
    /// Without the empty ones of a file.
    pub rows: Vec<Row>,
    pub warnings: Vec<String>,
}

fn too_large() -> String {
    format!("the table has more than {} MiB or {MOST_SMALL_CELLS} cells", LONGEST_TEXT >> 20)
}

fn whole(source: impl Read) -> Result<Vec<u8>, String> {
    let mut bytes = Vec::new();
    source.take(LONGEST_TEXT as u64 + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    let cells = bytes.iter().filter(|byte| b";,\t|\n".contains(byte)).count();
    if bytes.len() > LONGEST_TEXT || cells > MOST_SMALL_CELLS { Err(too_large()) } else { Ok(bytes) }
}

impl Grid {
    pub fn new(form: Form, rows: Vec<Row>) -> Self {
        Self { form, delimiter: b'\t', rows, warnings: Vec::new() }
    }

    pub fn read(path: &Path, is_known: IsKnown) -> Result<Self, String> {
        if is_workbook(path) {
            return Self::of_workbook(path, is_known).map_err(unreadable);
        }
        match std::fs::File::open(path).and_then(|file| unpack(Box::new(file))).map_err(unreadable)? {
            Unpacked::Text(bytes) => Ok(Self::of_text(whole(decode(bytes).map_err(unreadable)?)?, is_known)),
            Unpacked::Stata(bytes) => Self::of_stata(bytes),
        }
    }

    fn of_text(mut text: Vec<u8>, is_known: IsKnown) -> Self {
        text.push(b'\n');
        let top = |delimiter| {
            let rows = split(&text, delimiter, 1, TOP_ROWS);
            let heading = Heading::find(&rows, is_known);
            (heading.known, rows.get(heading.row).map_or(0, |row| row.width), delimiter)
        };
        let delimiters = declared_delimiter(&text).map_or(DELIMITERS.to_vec(), |it| vec![it]);
        // Of equals the last, the tab, so that a comma in a single column is a decimal sign.
        let best = delimiters.into_iter().map(top).max_by_key(|(known, width, _)| (*known, *width));
        let (_, width, delimiter) = best.unwrap_or_default();
        Self { delimiter, ..Self::new(Form::Text, split(&text, delimiter, width, usize::MAX)) }
    }

    fn of_stata(bytes: Bytes) -> Result<Self, String> {
        let mut stata = Stata::open(bytes).map_err(unreadable)?;
        let names = Row::new(0, stata.names().iter().cloned().map(Value::Text).enumerate());
        stata.choose(&(0..names.width).collect::<Vec<_>>(), &[]).map_err(unreadable)?;
        // A point is Stata's empty cell.
        let value =
            |cell: &[u8]| Value::Text(if cell == b"." { String::new() } else { text_of(cell).into() });
        let row = |(line, number): (&[u8], usize)| {
            Row::new(number, line.trim_ascii_end().split(|byte| *byte == b'\t').map(value).enumerate())
        };
        let text = whole(stata)?;
        let rows = text.split_inclusive(|byte| *byte == b'\n').zip(1..).map(row);
        Ok(Self::new(Form::Stata, [names].into_iter().chain(rows).collect()))
    }

    /// From the first sheet that has such a table.
    fn of_workbook(path: &Path, is_known: IsKnown) -> Result<Self, Box<dyn std::error::Error>> {
        let (mut book, mut sheets) = (Book::open(path)?, Vec::new());
        for sheet in book.sheets() {
            let top = rows_of_sheet(&mut book, &sheet, TOP_ROWS)?;
            let heading = Heading::find(&top, is_known);
            sheets.push(((heading.has_amounts, heading.known > 0, !top.is_empty()), sheet));
        }
        sheets.sort_by_key(|(likelihood, _)| std::cmp::Reverse(*likelihood));
        let (_, sheet) = sheets.first().ok_or("the workbook has no sheet with cells")?;
        let mut grid = Self::new(Form::Workbook, rows_of_sheet(&mut book, sheet, usize::MAX)?);
        if let Some(((true, ..), other)) = sheets.get(1) {
            let [sheet, other] = [sheet, other].map(|name| shown(name.as_bytes()));
            grid.warnings
                .push(format!("only the sheet `{sheet}` is read, although `{other}` has such a table too"));
        }
        Ok(grid)
    }
}

/// That of a first line such as `sep=;`, which Excel obeys.
fn declared_delimiter(text: &[u8]) -> Option<u8> {
    let (word, rest) = text.strip_prefix(b"\"").unwrap_or(text).split_at_checked(4)?;
    rest.first().copied().filter(|it| word.eq_ignore_ascii_case(b"sep=") && b";,\t|".contains(it))
}

/// The first so many rows. `width` is that of the header, as far as it is known.
fn split(text: &[u8], delimiter: u8, width: usize, most: usize) -> Vec<Row> {
    let value = |cell: Cell| {
        let bytes: Vec<u8> = cell.unquoted().collect();
        Value::Text(text_of(unmarked(&bytes, delimiter)).into())
    };
    let is_row = |line: &[u8]| {
        memchr_iter(delimiter, line).count() + 1 >= width
            && Cells::new(line, delimiter).any(|cell| is_amount(&value(cell)))
    };
    let (mut joined, mut next) = (text.to_vec(), 1);
    join_lines(&mut joined, delimiter, &is_row, true);
    let row = |line: &[u8]| {
        let row = Row::new(next, Cells::new(line, delimiter).map(value).enumerate());
        next += 1 + memchr_iter(BREAK, line).count();
        Row { last_line: next - 1, ..row }
    };
    let rows = joined.split(|byte| *byte == b'\n').map(row).skip(declared_delimiter(text).map_or(0, |_| 1));
    rows.filter(|row| !row.cells.is_empty()).take(most).collect()
}

/// The first so many.
fn rows_of_sheet(book: &mut Book, sheet: &str, most: usize) -> Result<Vec<Row>, Box<dyn std::error::Error>> {
    let (mut rows, mut columns, mut cells, mut bytes) = (Vec::new(), BTreeSet::new(), 0, 0);
    book.each_row(sheet, &mut |own: &SheetRow| {
        columns.extend(own.cells.keys().copied());
        let all: Vec<_> =
            columns.iter().filter_map(|it| Some((*it as usize, own.cell(*it)?.into_owned()))).collect();
        cells += columns.len();
        bytes += all.iter().map(|(_, cell)| cell.text().len()).sum::<usize>();
        if cells > MOST_SMALL_CELLS || bytes > LONGEST_TEXT {
            return Err(too_large().into());
        }
        let covered = all.len() - own.cells.len();
        let row = Row { covered, has_sum: own.has_sum, ..Row::new(own.position as usize + 1, all) };
        rows.extend((row.cells.len() > covered).then_some(row));
        Ok(rows.len() < most)
    })?;
    Ok(rows)
}
