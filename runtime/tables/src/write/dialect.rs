//! The signs between cells and within numbers.

use super::NEWLINE;
use crate::csv;

/// EUROMOD's by default.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Dialect {
    pub csv: bool,
    pub decimal_comma: bool,
}

impl Dialect {
    /// Excel expects semicolons wherever the decimal sign is a comma.
    fn delimiter(&self) -> u8 {
        match (self.csv, self.decimal_comma) {
            (false, _) => b'\t',
            (true, false) => b',',
            (true, true) => b';',
        }
    }

    /// Whole rows, of which the last `texts` cells are not numbers.
    pub fn translate<'a>(&self, rows: &'a [u8], texts: usize, buffer: &'a mut Vec<u8>) -> &'a [u8] {
        if !self.csv && !self.decimal_comma {
            return rows;
        }
        buffer.clear();
        if texts == 0 {
            self.push_numbers(rows, buffer);
            return buffer;
        }
        for row in rows.split_inclusive(|byte| *byte == b'\n') {
            let row = row.strip_suffix(NEWLINE.as_bytes()).unwrap_or(row);
            let cells = row.split(|byte| *byte == b'\t');
            let numbers = cells.clone().count().saturating_sub(texts);
            for (position, cell) in cells.enumerate() {
                buffer.extend((position > 0).then_some(self.delimiter()));
                if position < numbers {
                    self.push_numbers(cell, buffer)
                } else {
                    self.push_text(cell, buffer)
                }
            }
            buffer.extend(NEWLINE.bytes());
        }
        buffer
    }

    fn push_numbers(&self, numbers: &[u8], buffer: &mut Vec<u8>) {
        let (delimiter, sign) = (self.delimiter(), if self.decimal_comma { b',' } else { b'.' });
        buffer.extend(numbers.iter().map(|&byte| match byte {
            b'\t' => delimiter,
            b'.' => sign,
            _ => byte,
        }));
    }

    fn push_text(&self, cell: &[u8], buffer: &mut Vec<u8>) {
        if self.csv { csv::push_text(cell, self.delimiter(), buffer) } else { buffer.extend(cell) }
    }
}
