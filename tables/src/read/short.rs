//! A table that someone has typed, such as a list of scenarios. Its cells stay text.

use super::cells::Cells;
use super::header::DELIMITERS;
use super::workbook;
use crate::encoding::whole_text;
use std::path::Path;

pub struct Short {
    /// None is empty, and no two are alike.
    pub names: Vec<String>,
    pub rows: Vec<ShortRow>,
}

pub struct ShortRow {
    /// As in `line 3`.
    pub place: String,
    /// One for each name.
    pub cells: Vec<String>,
}

fn lines(text: &str) -> Vec<(usize, Vec<String>)> {
    let cells = |line: &str, delimiter| -> Vec<String> {
        let text = |bytes: Vec<u8>| String::from_utf8_lossy(&bytes).into_owned();
        Cells::new(line.as_bytes(), delimiter).map(|cell| text(cell.unquoted().collect())).collect()
    };
    let top = text.lines().find(|line| !line.trim().is_empty()).unwrap_or_default();
    // In a single column, a comma is a decimal sign.
    let delimiter =
        DELIMITERS.into_iter().max_by_key(|delimiter| cells(top, *delimiter).len()).unwrap_or(b'\t');
    (1..).zip(text.lines().map(|line| cells(line, delimiter))).collect()
}

impl Short {
    /// From delimited text, or from the first sheet of a workbook.
    pub fn read(path: &Path) -> Result<Self, String> {
        let (word, rows) = match workbook::is_workbook(path) {
            true => ("row", workbook::first_sheet(path)?),
            false => ("line", lines(&whole_text(path)?)),
        };
        let trimmed = |(number, cells): (usize, Vec<String>)| {
            let mut cells: Vec<String> = cells.iter().map(|cell| cell.trim().to_owned()).collect();
            cells.truncate(cells.iter().rposition(|cell| !cell.is_empty())? + 1);
            Some(ShortRow { place: format!("{word} {number}"), cells })
        };
        let mut rows = rows.into_iter().filter_map(trimmed);
        let ShortRow { place, cells: names } = rows.next().ok_or("the file is empty")?;
        for (position, name) in names.iter().enumerate() {
            if name.is_empty() {
                return Err(format!("{place}: column {} has no name", position + 1));
            } else if names[..position].iter().any(|other| other.eq_ignore_ascii_case(name)) {
                return Err(format!("{place}: there are two columns called {name}"));
            }
        }
        let padded = |ShortRow { place, mut cells }| {
            if cells.len() > names.len() {
                return Err(format!(
                    "{place}: the row has {} cells, but the header has {}",
                    cells.len(),
                    names.len()
                ));
            }
            cells.resize(names.len(), String::new());
            Ok(ShortRow { place, cells })
        };
        match rows.map(padded).collect::<Result<Vec<_>, _>>()? {
            rows if rows.is_empty() => Err("there are no rows below the header".into()),
            rows => Ok(Self { names, rows }),
        }
    }
}
