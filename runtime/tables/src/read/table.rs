//! A chunk of text turned into numbers.
//!
//! Plain rows are split by a scan for separators. If that meets anything else, the chunk is
//! rewritten as plain rows, cell by cell, or its fault is found.

use super::cells::Cell;
use super::doubts::Doubts;
use super::header::Form;
use super::joining::BREAK;
use super::scan::Scan;
use super::sightings::Sightings;
use super::tile::{Route, Sparse};
use super::value::why_unusable;
use super::{Fault, Missing, Value, Wanted, households};
use crate::csv::unmarked;
use crate::encoding::text_of;
use crate::number;
use spinec_kernels::WORD;
use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};

/// Separates the cells of rewritten rows.
const UNIT_SEPARATOR: u8 = 0x1f;

/// Memory for a column, so that the numbers are read to where they are worked on.
pub trait Storage: std::ops::Deref<Target = [f64]> {
    /// It may hold anything.
    fn with_length(length: usize) -> Self;

    fn numbers(&mut self) -> &mut [f64];
}

impl Storage for Vec<f64> {
    fn with_length(length: usize) -> Self {
        vec![0.0; length]
    }

    fn numbers(&mut self) -> &mut [f64] {
        self
    }
}

pub struct Table<S> {
    /// For [`super::Reader::next`] to fill.
    pub text: Vec<u8>,
    rows: Rows,
    /// By position among the wanted numbers; `None` for a sparse column.
    dense: Vec<Option<S>>,
    sparse: Vec<Sparse>,
    /// The first row of each household, and then the number of rows.
    pub starts: Vec<u32>,
    pub(super) doubts: Doubts,
    pub(super) fault: Option<Fault>,
}

pub enum Numbers<'a, S> {
    /// Whole words of lanes.
    Dense(&'a S),
    /// Some rows, in order, with their values. All others have 0.
    Sparse(&'a [(u32, f64)]),
}

/// Where the rows of the text lie.
#[derive(Default)]
pub(super) struct Rows {
    scan: Scan,
    delimiter: u8,
    /// The one that the file has, even if the rows have been rewritten.
    delimiter_in_file: u8,
    lines: usize,
    /// By row; empty if each line is a row.
    row_lines: Vec<usize>,
    /// By column: how many missing values were read as 0, and the line of the first.
    filled: BTreeMap<usize, (usize, usize)>,
}

/// A parsed chunk, whatever holds its numbers.
pub(super) struct Parsed<'a> {
    /// Empty for columns in memory.
    text: &'a [u8],
    /// Those of them that have text, by position in the header.
    values: BTreeMap<usize, &'a [Value]>,
    rows: &'a Rows,
    /// Empty for a sparse column, which no identifier is.
    pub columns: Vec<&'a [f64]>,
}

impl<S> Default for Table<S> {
    fn default() -> Self {
        let (text, dense, sparse, starts) = Default::default();
        Self { text, rows: Rows::default(), dense, sparse, starts, doubts: Doubts::default(), fault: None }
    }
}

impl<S: Storage> Table<S> {
    /// A fault waits for [`super::Tally::add`], which knows its place in the file.
    pub fn parse(&mut self, wanted: &Wanted) {
        self.fault = self.split(wanted).err().or_else(|| self.unusable_text(wanted));
        if self.fault.is_none() {
            let mut starts = std::mem::take(&mut self.starts);
            let parsed = self.parsed();
            (self.fault, self.doubts) =
                (households::find(&parsed, wanted, &mut starts).err(), Doubts::of(&parsed, wanted));
            self.starts = starts;
        }
    }

    pub fn rows(&self) -> usize {
        self.rows.scan.rows()
    }

    /// By its position among the wanted numbers.
    pub fn numbers(&self, position: usize) -> Numbers<'_, S> {
        self.dense[position].as_ref().map_or(Numbers::Sparse(&self.sparse[position]), Numbers::Dense)
    }

    pub fn release_numbers(&mut self) {
        self.dense.clear();
    }

    /// Of a column that is wanted as text, by its position in the header. It is fit to stand
    /// between tabs.
    pub fn cell(&self, row: usize, column: usize) -> Cow<'_, str> {
        let bytes = unmarked(self.rows.bytes(&self.text, row, column), self.rows.delimiter_in_file);
        let (text, is_control) = (text_of(bytes), |c: char| c.is_ascii_control());
        if text.contains(is_control) { text.replace('\r', "").replace(is_control, " ").into() } else { text }
    }

    pub(super) fn parsed(&self) -> Parsed<'_> {
        let columns =
            self.dense.iter().map(|it| it.as_ref().map_or(&[][..], |it| &it[..self.rows()])).collect();
        Parsed { text: &self.text, values: BTreeMap::new(), rows: &self.rows, columns }
    }

    /// Where a number is wanted, such a cell is found when it cannot be parsed.
    fn unusable_text(&self, wanted: &Wanted) -> Option<Fault> {
        if wanted.header.form != Form::Workbook {
            return None;
        }
        let mut cells =
            (0..self.rows()).flat_map(|row| wanted.texts.iter().map(move |column| (row, *column)));
        cells.find_map(|(row, column)| {
            let cause = why_unusable(self.rows.bytes(&self.text, row, column))?;
            let cause = format!("column {}: {cause}", wanted.header.names[column]);
            Some(Fault { line: self.parsed().line_of(row), cause })
        })
    }

    fn split(&mut self, wanted: &Wanted) -> Result<(), Fault> {
        self.rows.row_lines.clear();
        self.rows.filled.clear();
        (self.rows.delimiter, self.rows.delimiter_in_file) =
            (wanted.header.delimiter, wanted.header.delimiter);
        let length = self.text.len();
        if self.read_plain(wanted, if wanted.header.has_quotes() { b'"' } else { 0 }) {
            self.rows.lines = self.rows();
            return Ok(());
        }
        self.release_numbers();
        self.text = self.rows.rewrite(&self.text[..length], wanted)?;
        self.read_plain(wanted, 0).then_some(()).ok_or_else(|| Fault {
            line: 0,
            cause: "this line or one soon after holds control characters".into(),
        })
    }

    fn read_plain(&mut self, wanted: &Wanted, unusual: u8) -> bool {
        let (Rows { scan, delimiter, .. }, columns) = (&mut self.rows, wanted.header.names.len());
        // Padding lets the last cell be read as whole words too.
        self.text.resize(self.text.len().next_multiple_of(WORD) + WORD, b' ');
        if !scan.find_cells(&self.text, columns, *delimiter, unusual) {
            return false;
        }
        let (is_sparse, lanes) = (scan.find_sparse(&self.text, columns), scan.rows().next_multiple_of(WORD));
        let is_dense =
            |column: usize| !is_sparse[column] || number::is_identifier(&wanted.header.names[column]);
        self.dense.clear();
        self.dense
            .extend(wanted.numbers.iter().map(|column| is_dense(*column).then(|| S::with_length(lanes))));
        self.sparse.resize_with(wanted.numbers.len(), Sparse::default);
        self.sparse.iter_mut().for_each(Sparse::clear);
        let (mut routes, mut dense) = (vec![Route::Nowhere; columns], Vec::new());
        for (position, (column, numbers)) in wanted.numbers.iter().zip(&mut self.dense).enumerate() {
            routes[*column] =
                if numbers.is_some() { Route::Dense(dense.len()) } else { Route::Sparse(position) };
            dense.extend(numbers.as_mut().map(S::numbers));
        }
        scan.read_numbers(&self.text, &routes, &mut dense, &mut self.sparse)
    }
}

impl Rows {
    /// For columns in memory, which are one chunk.
    pub(super) fn of_frame(
        row_lines: Vec<usize>,
        filled: BTreeMap<usize, (usize, usize)>,
        scientific: BTreeSet<usize>,
    ) -> Self {
        let mut rows = Self { row_lines, filled, ..Self::default() };
        rows.scan.sightings.scientific = scientific;
        rows
    }
}

impl<'a> Parsed<'a> {
    pub fn of_frame(rows: &'a Rows, columns: Vec<&'a [f64]>, values: BTreeMap<usize, &'a [Value]>) -> Self {
        Self { text: &[], values, rows, columns }
    }

    pub fn lines(&self) -> usize {
        self.rows.lines
    }

    pub fn line_of(&self, row: usize) -> usize {
        self.rows.row_lines.get(row).copied().unwrap_or(row)
    }

    pub fn rows(&self) -> usize {
        self.columns.first().map_or(0, |idhh| idhh.len())
    }

    pub fn bytes(&self, row: usize, column: usize) -> &[u8] {
        if !self.text.is_empty() {
            return self.rows.bytes(self.text, row, column);
        }
        match self.values.get(&column).map(|values| &values[self.line_of(row)]) {
            Some(Value::Text(text)) => text.as_bytes(),
            _ => &[],
        }
    }

    pub fn sightings(&self) -> &Sightings {
        &self.rows.scan.sightings
    }

    pub fn filled(&self) -> &BTreeMap<usize, (usize, usize)> {
        &self.rows.filled
    }
}

impl Rows {
    fn bytes<'a>(&self, text: &'a [u8], row: usize, column: usize) -> &'a [u8] {
        let line = &text[self.scan.row_starts[row] as usize..self.scan.row_starts[row + 1] as usize - 1];
        let bytes = line.split(|byte| *byte == self.delimiter).nth(column).unwrap_or_default();
        bytes.strip_suffix(b"\r").unwrap_or(bytes)
    }

    fn rewrite(&mut self, text: &[u8], wanted: &Wanted) -> Result<Vec<u8>, Fault> {
        let columns = wanted.header.names.len();
        let (mut plain, mut cells) = (Vec::with_capacity(text.len()), Vec::new());
        let mut is_wanted = vec![false; columns];
        wanted.columns().for_each(|column| is_wanted[column] = true);
        (self.lines, self.delimiter) = (0, UNIT_SEPARATOR);
        for row in text.strip_suffix(b"\n").unwrap_or(text).split(|byte| *byte == b'\n') {
            let line = self.lines;
            self.lines +=
                1 + memchr::memchr(b'"', row).map_or(0, |_| memchr::memchr_iter(BREAK, row).count());
            let mut all = wanted.header.cells(row);
            if all.clone().all(|cell| cell.is_blank()) {
                continue;
            }
            cells.clear();
            cells.extend(all.by_ref().take(columns));
            check_width(&cells, all, wanted).map_err(|cause| Fault { line, cause })?;
            cells.resize(columns, Cell::default());
            for &column in &wanted.numbers {
                let cell = &mut cells[column].bytes;
                match number_in(column, cell, wanted).map_err(|cause| Fault { line, cause })? {
                    Written::Plainly => {}
                    Written::AsTruth(truth) => *cell = if truth { b"1" } else { b"0" },
                    Written::AsMissing => {
                        self.filled.entry(column).or_insert((0, line)).0 += 1;
                        *cell = b"0";
                    }
                }
            }
            for (cell, is_wanted) in cells.iter().zip(&is_wanted) {
                let as_space = |byte| if matches!(byte, 0 | UNIT_SEPARATOR) { b' ' } else { byte };
                match is_wanted {
                    true => plain.extend(cell.unquoted().map(as_space)),
                    false => plain.push(b'0'),
                }
                plain.push(UNIT_SEPARATOR);
            }
            plain.pop();
            plain.push(b'\n');
            self.row_lines.push(line);
        }
        Ok(plain)
    }
}

/// `beyond` has the cells for which the header has none.
fn check_width<'a>(
    cells: &[Cell],
    beyond: impl Iterator<Item = Cell<'a>>,
    wanted: &Wanted,
) -> Result<(), String> {
    let (names, width) = (&wanted.header.names, wanted.header.width);
    if cells.len() < width {
        let (found, name) = (cells.len(), &names[cells.len()]);
        return Err(format!("column {name}: the row is cut off after {found} of its {width} cells"));
    }
    let (more, are_blank) = beyond.fold((0, true), |(count, all), cell| (count + 1, all && cell.is_blank()));
    if more > 0 && !(are_blank && cells[width..].iter().all(Cell::is_blank)) {
        return Err(format!("the row has {} cells, but the header has {width}", cells.len() + more));
    }
    Ok(())
}

/// How a cell gives its number.
enum Written {
    Plainly,
    AsTruth(bool),
    /// It is to be read as 0.
    AsMissing,
}

fn number_in(column: usize, cell: &[u8], wanted: &Wanted) -> Result<Written, String> {
    if matches!(cell, [b'0'..=b'9']) || number::parse(cell.trim_ascii()).is_some() {
        return Ok(Written::Plainly);
    } else if let Some(truth) = number::truth(cell) {
        return Ok(Written::AsTruth(truth));
    }
    let hint = match (wanted.could_be_zero(column, cell), wanted.missing) {
        (true, Missing::AsZero) => return Ok(Written::AsMissing),
        (true, Missing::RefusedUnlessAsked) => "; fill it in, or use --missing-as-zero",
        _ => "",
    };
    let unusable = why_unusable(cell).filter(|_| wanted.header.form == Form::Workbook);
    let cause = unusable.unwrap_or_else(|| number::why_not(cell).into());
    Err(format!("column {}: {cause}{hint}", wanted.header.names[column]))
}
