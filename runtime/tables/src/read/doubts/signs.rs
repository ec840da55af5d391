//! Whether a point or comma in a number is the decimal sign or might group thousands.

use super::Sighting;
use crate::encoding::shown;
use crate::number;
use crate::read::header::Form;
use crate::read::table::Parsed;

const POINT: usize = 0;
const COMMA: usize = 1;

/// By sign, the first number of each kind.
#[derive(Default)]
pub struct Signs {
    /// Such as `1,5` and `0,125`.
    decimal: [Option<Sighting>; 2],
    /// Such as `1,250`.
    doubtful: [Option<Sighting>; 2],
}

impl Signs {
    pub(in crate::read) fn of(table: &Parsed) -> Self {
        let sighting =
            |place: Option<(usize, usize)>| place.map(|(row, column)| Sighting::of(table, row, column));
        Self {
            decimal: table.sightings().decimal.map(sighting),
            doubtful: table.sightings().doubtful.map(sighting),
        }
    }

    /// For cells that are read one by one.
    pub fn note(&mut self, cell: &str, line: usize, column: usize) {
        for (sign, is_doubtful) in number::signs_in(cell.trim()) {
            let first = if is_doubtful { &mut self.doubtful[sign] } else { &mut self.decimal[sign] };
            first.get_or_insert_with(|| Sighting { line, column, text: shown(cell.as_bytes()) });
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
    pub fn judge(&self, form: Form, delimiter: u8, names: &[String]) -> Result<Option<String>, String> {
        let (whole, advice) = match form {
            Form::Frame => ("frame's text", "give the column as numbers and not as text"),
            _ => ("file", "save the file with tabs, decimal points and no thousands separators"),
        };
        for sign in [COMMA, POINT] {
            let Some(cell) = &self.doubtful[sign] else {
                continue;
            };
            let (place, text) =
                (format!("{}: column {}", form.place(cell.line), names[cell.column]), &cell.text);
            let reason = match &self.decimal[1 - sign] {
                Some(other) => {
                    format!("{} writes {} with the other decimal sign", form.place(other.line), other.text)
                }
                None if self.decimal[sign].is_some() => continue,
                // Between semicolons, a point more often groups thousands than not.
                None if sign == COMMA || delimiter == b';' => {
                    format!("nothing in the {whole} tells a decimal sign from a thousands separator")
                }
                None => {
                    return Ok(Some(format!(
                        "{place}: `{text}` is read with a decimal point, but every point in the {whole} has three \
                         digits after it, and may be a thousands separator; if so, {advice}"
                    )));
                }
            };
            return Err(format!("{place}: `{text}` is ambiguous, since {reason}; {advice}"));
        }
        Ok(None)
    }
}
