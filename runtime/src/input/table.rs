//! A chunk of text turned into numbers.
//!
//! Plain rows are split by a scan for separators. If that meets anything else, the csv crate
//! rewrites the chunk as plain rows or finds the fault.

use super::encoding::text_of;
use super::header::{Header, csv_reader};
use super::scan::{Scan, Sightings};
use super::{Fault, number};
use crate::kernels::WORD;
use crate::lanes::{Buffer, Column};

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
    scan: Scan,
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

    /// Leaves the columns to those who share them, so that memory is used again when they replace one.
    pub fn release_columns(&mut self) {
        self.numbers.clear();
    }

    pub fn line_of(&self, row: usize) -> usize {
        self.row_lines.get(row).copied().unwrap_or(row)
    }

    pub fn cell(&self, row: usize, column: usize) -> std::borrow::Cow<'_, str> {
        text_of(self.bytes(row, column))
    }

    pub fn bytes(&self, row: usize, column: usize) -> &[u8] {
        let line = &self.text[self.scan.row_starts[row] as usize..self.scan.row_starts[row + 1] as usize - 1];
        let bytes = line.split(|byte| *byte == self.delimiter).nth(column).unwrap_or_default();
        bytes.strip_suffix(b"\r").unwrap_or(bytes)
    }

    pub fn sightings(&self) -> Sightings {
        self.scan.sightings
    }

    fn read_plain(&mut self, wanted: &Wanted, unusual: u8) -> bool {
        // Padding lets the last cell be read as whole words too.
        self.text.resize((self.text.len() + 16).next_multiple_of(WORD), b' ');
        if !self.scan.find_cells(&self.text, self.columns, self.delimiter, unusual) {
            return false;
        }
        self.rows = self.scan.rows();
        self.numbers.clear();
        let zeros = || Buffer::filled(self.rows.next_multiple_of(WORD), |numbers| numbers.fill(0.0));
        self.numbers.resize_with(wanted.numbers.len(), zeros);
        let mut targets: Vec<_> = (0..self.columns).map(|_| None).collect();
        for (column, numbers) in wanted.numbers.iter().zip(&mut self.numbers) {
            targets[*column] = Some(&mut numbers.to_mut()[..self.rows]);
        }
        self.scan.read_numbers(&self.text, targets)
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
