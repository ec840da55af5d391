//! A chunk of text turned into numbers.
//!
//! Plain rows are split by a scan for separators. If that meets anything else, the csv crate
//! rewrites the chunk as plain rows or finds the fault.

use super::encoding::text_of;
use super::header::{Header, csv_reader};
use super::{Fault, number};
use crate::kernels::bytes::bits_where;
use crate::kernels::{positions, with_best_instructions};
use crate::lanes::{Buffer, Column};

/// Rows whose text and numbers fit the first-level cache together.
const TILE: usize = 64;

/// Separates the cells of rewritten rows.
const UNIT_SEPARATOR: u8 = 0x1f;

/// The columns that some system reads, by their positions in the header.
pub struct Wanted {
    pub header: Header,
    /// `idhh` comes first.
    pub numbers: Vec<usize>,
    /// Passed on to an output.
    pub texts: Vec<usize>,
    pub missing_as_zero: bool,
}

impl Wanted {
    pub fn new(header: Header) -> Self {
        Self { numbers: vec![header.idhh], header, texts: Vec::new(), missing_as_zero: false }
    }

    /// Among the wanted numbers.
    pub fn position(&self, name: &str) -> Option<usize> {
        self.numbers.iter().position(|column| self.header.names[*column] == name)
    }

    /// Nobody can do without an identifier.
    fn could_be_zero(&self, column: usize, cell: &[u8]) -> bool {
        number::is_missing(cell)
            && !matches!(&*self.header.names[column], "idhh" | "idperson")
            && self.numbers.contains(&column)
    }
}

#[derive(Default)]
pub struct Table {
    pub text: Vec<u8>,
    /// Where each cell starts, and then the end of the text.
    starts: Vec<u32>,
    columns: usize,
    delimiter: u8,
    pub rows: usize,
    pub lines: usize,
    /// By row; empty if each line is a row.
    row_lines: Vec<usize>,
    /// The wanted numbers, by column.
    numbers: Vec<Buffer<f64>>,
}

impl Table {
    pub fn parse(&mut self, wanted: &Wanted) -> Result<(), Fault> {
        self.columns = wanted.header.names.len();
        self.row_lines.clear();
        self.delimiter = wanted.header.delimiter;
        let length = self.text.len();
        if self.read_plain(wanted, b'"') {
            self.lines = self.rows;
            return Ok(());
        }
        self.text.truncate(length);
        self.rewrite(wanted)?;
        self.delimiter = UNIT_SEPARATOR;
        self.read_plain(wanted, 0).then_some(()).ok_or_else(|| Fault {
            line: 0,
            cause: "this line or one soon after holds control characters".into(),
        })
    }

    pub fn column(&self, wanted: usize) -> &[f64] {
        &self.numbers[wanted][..self.rows]
    }

    pub fn shared(&self, wanted: usize) -> Column {
        Column::Each(self.numbers[wanted].clone())
    }

    pub fn line_of(&self, row: usize) -> usize {
        self.row_lines.get(row).copied().unwrap_or(row)
    }

    pub fn cell(&self, row: usize, column: usize) -> std::borrow::Cow<'_, str> {
        text_of(self.bytes(row, column))
    }

    pub fn bytes(&self, row: usize, column: usize) -> &[u8] {
        let cell = &self.starts[row * self.columns + column..];
        let bytes = &self.text[cell[0] as usize..cell[1] as usize - 1];
        bytes.strip_suffix(b"\r").unwrap_or(bytes)
    }

    pub fn has_within_cells(&self, byte: u8) -> bool {
        // Without an early exit the compiler compares many bytes at once.
        let has = |bytes: &[u8]| bytes.iter().fold(false, |has, other| has | (*other == byte));
        byte != self.delimiter && self.text.chunks(1024).any(has)
    }

    /// The row and column of each occurrence of a byte that is neither a delimiter nor a space.
    pub fn cells_with(&self, byte: u8) -> impl Iterator<Item = (usize, usize)> {
        let starts = &self.starts[..=self.rows * self.columns];
        self.text.iter().zip(0..).filter(move |(other, _)| **other == byte).map(move |(_, offset)| {
            let cell = starts.partition_point(|start| *start <= offset) - 1;
            (cell / self.columns, cell % self.columns)
        })
    }

    #[inline(never)]
    fn read_plain(&mut self, wanted: &Wanted, unusual: u8) -> bool {
        with_best_instructions(
            #[inline(always)]
            || self.split(self.delimiter, unusual) && self.read_numbers(wanted),
        )
    }

    /// Finds the cells; false unless every line has all of them and `unusual` does not occur.
    #[inline(always)]
    fn split(&mut self, delimiter: u8, unusual: u8) -> bool {
        // Padding lets the last cell be read as a word too.
        self.text.resize((self.text.len() + 8).next_multiple_of(64), b' ');
        let (mut cells, mut newlines, mut plain) = (0, 0, true);
        for (index, bytes) in self.text.as_chunks::<64>().0.iter().enumerate() {
            if self.starts.len() < cells + 65 {
                self.starts.resize(cells * 2 + 65, 0);
            }
            let line_ends = bits_where(bytes, |byte| byte == b'\n');
            let mut separators = line_ends | bits_where(bytes, |byte| byte == delimiter);
            newlines += line_ends.count_ones() as usize;
            plain &= bytes.iter().fold(true, |plain, byte| plain & (*byte != unusual));
            let count = separators.count_ones() as usize;
            // Eight at a time and past the last, which costs less than a branch for each.
            let slots = self.starts[cells + 1..][..64].as_chunks_mut::<8>().0;
            for slot in &mut slots[..count.div_ceil(8)] {
                for start in slot {
                    *start = index as u32 * 64 + separators.trailing_zeros() + 1;
                    separators &= separators.wrapping_sub(1);
                }
            }
            cells += count;
        }
        self.rows = newlines;
        let ends_line = |row: usize| self.text[self.starts[row * self.columns] as usize - 1] == b'\n';
        plain && cells == self.rows * self.columns && (1..=self.rows).all(ends_line)
    }

    /// Column by column, because the cells of a column are alike and branches become predictable.
    #[inline(always)]
    fn read_numbers(&mut self, wanted: &Wanted) -> bool {
        self.numbers.clear();
        self.numbers.resize_with(wanted.numbers.len(), || Buffer::new(self.rows.next_multiple_of(TILE)));
        let text = &self.text[..];
        for first in (0..self.rows).step_by(TILE) {
            let rows = TILE.min(self.rows - first);
            for (index, &column) in wanted.numbers.iter().enumerate() {
                let (numbers, rest) = self.numbers[index].to_mut()[first..first + TILE].split_at_mut(rows);
                rest.fill(0.0);
                let starts = &self.starts[first * self.columns + column..];
                let is_last = column + 1 == self.columns;
                // Most cells are one digit. The others are left for a second pass, to spare a branch.
                let mut others = 0;
                for (row, number) in numbers.iter_mut().enumerate() {
                    let cell = &starts[row * self.columns..][..2];
                    let digit = text[cell[0] as usize].wrapping_sub(b'0');
                    *number = f64::from(digit);
                    others |= u64::from((cell[1] != cell[0] + 2) | (digit > 9)) << row;
                }
                for row in positions(others) {
                    let (cell, number) = (&starts[row * self.columns..][..2], &mut numbers[row]);
                    let (start, mut end) = (cell[0] as usize, cell[1] as usize - 1);
                    end -= usize::from(is_last && end > start && text[end - 1] == b'\r');
                    match number::parse_within(text, start, end) {
                        Some(parsed) => *number = parsed,
                        None => return false,
                    }
                }
            }
        }
        true
    }

    fn rewrite(&mut self, wanted: &Wanted) -> Result<(), Fault> {
        let mut plain = Vec::with_capacity(self.text.len());
        let mut reader = csv_reader(&self.text, wanted.header.delimiter);
        let mut record = csv::ByteRecord::new();
        loop {
            // The reader stands before any empty lines that it is about to skip.
            let rest = &self.text[reader.position().byte() as usize..];
            let skipped = rest.iter().take_while(|byte| **byte == b'\n').count();
            let line = reader.position().line() as usize - 1 + skipped;
            // Flexible reading from memory cannot fail.
            let Ok(true) = reader.read_byte_record(&mut record) else {
                break;
            };
            if record.iter().all(is_blank) {
                continue;
            }
            check_row(&record, wanted).map_err(|cause| Fault { line, cause })?;
            for column in 0..self.columns {
                let cell = record.get(column).unwrap_or_default();
                let cell =
                    if wanted.missing_as_zero && wanted.could_be_zero(column, cell) { b"0" } else { cell };
                let is_reserved = |byte| matches!(byte, b'\t' | 0 | UNIT_SEPARATOR);
                plain.extend(cell.iter().map(|&byte| if is_reserved(byte) { b' ' } else { byte }));
                plain.push(if column + 1 == self.columns { b'\n' } else { UNIT_SEPARATOR });
            }
            self.row_lines.push(line);
        }
        self.lines = self.text.iter().filter(|byte| **byte == b'\n').count();
        self.text = plain;
        Ok(())
    }
}

fn is_blank(cell: &[u8]) -> bool {
    cell.trim_ascii().is_empty()
}

fn check_row(record: &csv::ByteRecord, wanted: &Wanted) -> Result<(), String> {
    let names = &wanted.header.names;
    let named = names.iter().rposition(|name| !name.is_empty()).map_or(0, |last| last + 1);
    if record.as_slice().contains(&b'\n') {
        let name = record.iter().zip(names).find(|(cell, _)| cell.contains(&b'\n'));
        let column = name.map_or(String::new(), |(_, name)| format!("column {name}: "));
        return Err(format!("{column}a quoted cell does not end on its line"));
    }
    if record.len() < named {
        let (found, name) = (record.len(), &names[record.len()]);
        return Err(format!("column {name}: the row is cut off after {found} of its {named} cells"));
    }
    if record.len() > names.len() && !record.iter().skip(named).all(is_blank) {
        return Err(format!("the row has {} cells, but the header has {named}", record.len()));
    }
    for &column in &wanted.numbers {
        let cell = record[column].trim_ascii();
        if number::parse(cell).is_none() {
            let hint = match wanted.could_be_zero(column, cell) {
                true if wanted.missing_as_zero => continue,
                true => "; fill it in, or use --missing-as-zero",
                false => "",
            };
            return Err(format!("column {}: {}{hint}", names[column], number::why_not(cell)));
        }
    }
    Ok(())
}
