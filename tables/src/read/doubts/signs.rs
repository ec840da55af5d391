//! Whether a point or comma in a number is the decimal sign or might group thousands.

use super::Sighting;
use crate::read::Header;
use crate::read::table::Parsed;

const POINT: usize = 0;
const COMMA: usize = 1;

const ADVICE: &str = "save the file with tabs, decimal points and no thousands separators";

/// By sign, the first number of each kind.
#[derive(Default)]
pub struct Signs {
    /// Such as `1,5` and `0,125`.
    decimal: [Option<Sighting>; 2],
    /// Such as `1,250`.
    doubtful: [Option<Sighting>; 2],
}

impl Signs {
    pub fn of(table: &Parsed) -> Self {
        let sighting =
            |place: Option<(usize, usize)>| place.map(|(row, column)| Sighting::of(table, row, column));
        Self {
            decimal: table.sightings().decimal.map(sighting),
            doubtful: table.sightings().doubtful.map(sighting),
        }
    }

    /// Takes in a later chunk, whose first line is `line`.
    pub fn append(&mut self, later: Self, line: usize) {
        let firsts = self.decimal.iter_mut().chain(&mut self.doubtful);
        for (first, later) in firsts.zip(later.decimal.into_iter().chain(later.doubtful)) {
            *first = first.take().or(later.map(|it| it.moved(line)));
        }
    }

    /// A warning, or the reason why the file is refused.
    pub fn judge(&self, header: &Header) -> Result<Option<String>, String> {
        for sign in [COMMA, POINT] {
            let Some(cell) = &self.doubtful[sign] else {
                continue;
            };
            let (place, text) = (cell.place(header), &cell.text);
            let reason = match &self.decimal[1 - sign] {
                Some(other) => {
                    format!("{} writes {} with the other decimal sign", header.place(other.line), other.text)
                }
                None if self.decimal[sign].is_some() => continue,
                // Between semicolons, a point more often groups thousands than not.
                None if sign == COMMA || header.delimiter == b';' => {
                    "nothing in the file tells a decimal sign from a thousands separator".to_owned()
                }
                None => {
                    return Ok(Some(format!(
                        "{place}: `{text}` is read with a decimal point, but every point in the file has three \
                         digits after it, and may be a thousands separator; if so, {ADVICE}"
                    )));
                }
            };
            return Err(format!("{place}: `{text}` is ambiguous, since {reason}; {ADVICE}"));
        }
        Ok(None)
    }
}
