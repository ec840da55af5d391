//! Whether a point or comma in a number is the decimal sign or might group thousands.

use super::{Fault, Table, Wanted};

const POINT: usize = 0;
const COMMA: usize = 1;

struct Sighting {
    line: usize,
    column: String,
    text: String,
}

/// By sign, the first number of each kind.
#[derive(Default)]
pub struct Signs {
    /// Such as `1,5` and `0,125`.
    decimal: [Option<Sighting>; 2],
    /// Such as `1,250`.
    doubtful: [Option<Sighting>; 2],
}

impl Signs {
    pub fn of(table: &Table, wanted: &Wanted) -> Self {
        let sighting = |place: Option<(usize, usize)>| {
            let (row, column) = place?;
            let text = table.cell(row, column).trim().to_owned();
            Some(Sighting { line: table.line_of(row), column: wanted.header.names[column].clone(), text })
        };
        Self {
            decimal: table.sightings().decimal.map(sighting),
            doubtful: table.sightings().doubtful.map(sighting),
        }
    }

    /// Takes in a later chunk, whose first line is `line`.
    pub fn append(&mut self, later: Self, line: usize) {
        let firsts = self.decimal.iter_mut().chain(&mut self.doubtful);
        for (first, later) in firsts.zip(later.decimal.into_iter().chain(later.doubtful)) {
            *first = first.take().or(later.map(|it| Sighting { line: line + it.line, ..it }));
        }
    }

    pub fn check(&self, delimiter: u8) -> Result<(), Fault> {
        for sign in [COMMA, POINT] {
            let Some(Sighting { line, column, text }) = &self.doubtful[sign] else {
                continue;
            };
            // Only the regions that separate cells with semicolons group thousands with a point.
            let needs_proof = sign == COMMA || delimiter == b';';
            let reason = match &self.decimal[1 - sign] {
                Some(other) => {
                    format!("line {} writes {} with the other decimal sign", other.line, other.text)
                }
                None if needs_proof && self.decimal[sign].is_none() => {
                    "nothing in the file tells a decimal sign from a thousands separator".to_owned()
                }
                None => continue,
            };
            let cause = format!(
                "column {column}: `{text}` is ambiguous, since {reason}; \
                 save the file with tabs, decimal points and no thousands separators"
            );
            return Err(Fault { line: *line, cause });
        }
        Ok(())
    }
}
