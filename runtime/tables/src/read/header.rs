//! The line that names the columns.

use super::cells::{Cell, Cells, Quote};
use crate::csv::unmarked;
use crate::encoding::{Text, shown, text_of};
use crate::limits::{LONGEST_TEXT, MOST_COLUMNS, TITLE_LINES};
use crate::number;
use memchr::{memchr, memchr_iter};
use std::collections::VecDeque;
use std::io::{BufRead, Read};

pub(super) const DELIMITERS: [u8; 3] = [b';', b',', b'\t'];

/// How far a header with line ends in its names is followed.
const LONGEST_BROKEN_HEADER: usize = 1 << 20;

/// What the text was made from.
#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    Text,
    Stata,
    Workbook,
    /// Columns in memory.
    Frame,
}

impl Form {
    /// What the user calls a line of the text.
    pub fn place(self, line: usize) -> String {
        match self {
            Self::Text => format!("line {line}"),
            Self::Stata => format!("observation {line}"),
            Self::Workbook => format!("row {line}"),
            // As those who hold columns in memory count them.
            Self::Frame => format!("row {}", line.saturating_sub(1)),
        }
    }
}

#[derive(Clone)]
pub struct Header {
    /// In lower case, and so not always distinct. Columns without a name are empty.
    pub names: Vec<String>,
    pub(super) delimiter: u8,
    /// Its last line, counted from 1.
    pub(super) line: usize,
    pub(super) idhh: usize,
    /// The number of cells that a row must have.
    pub(super) width: usize,
    pub(super) form: Form,
}

impl Header {
    /// Finds the first line that has a column `idhh`. With it comes what was read beyond it.
    pub(super) fn read(text: &mut Text) -> Result<(Self, Vec<u8>), String> {
        let mut lines = Lines { text, passed: 0, ahead: VecDeque::new() };
        if lines.get(0)?.is_none() {
            return Err("the file is empty".into());
        }
        while lines.passed <= TITLE_LINES && lines.get(0)?.is_some() {
            let mut headers = Vec::new();
            for delimiter in DELIMITERS {
                let (bytes, count) = lines.joined(delimiter)?;
                headers.extend(Self::split(&bytes, delimiter, lines.passed + count)?);
            }
            if let Some(header) = headers.into_iter().max_by_key(|header| header.names.len()) {
                let beyond = lines.ahead.into_iter().skip(header.line - lines.passed);
                return Ok((header, beyond.flat_map(|line| line.into_iter().chain(*b"\n")).collect()));
            }
            lines.ahead.pop_front();
            lines.passed += 1;
        }
        Err("no header with a column idhh was found; the file must be Stata's, or text with tabs, \
             commas or semicolons between the cells"
            .into())
    }

    pub(super) fn of_stata(names: &[String]) -> Result<Self, String> {
        Self::new(names.iter().map(|name| name.to_lowercase()).collect(), b'\t', 0, Form::Stata).ok_or_else(
            || {
                let some: Vec<String> = names.iter().take(8).map(|name| shown(name.as_bytes())).collect();
                let more = if names.len() > some.len() { " and others" } else { "" };
                format!(
                    "the Stata file has no variable idhh, but {}{more}; rename the household's identifier",
                    some.join(", ")
                )
            },
        )
    }

    /// For columns in memory.
    pub fn of_frame(names: &[String]) -> Result<Self, String> {
        let names = names.iter().map(|name| name.trim().to_lowercase()).collect();
        Self::new(names, b'\t', 0, Form::Frame).ok_or("there is no column idhh".into())
    }

    fn new(names: Vec<String>, delimiter: u8, line: usize, form: Form) -> Option<Self> {
        let idhh = names.iter().position(|name| name == "idhh")?;
        let width = names.iter().rposition(|name| !name.is_empty())? + 1;
        Some(Self { names, delimiter, line, idhh, width, form })
    }

    fn split(bytes: &[u8], delimiter: u8, line: usize) -> Result<Option<Self>, String> {
        // A list of cells takes many times the memory of the line, so only a likely one is split.
        if !bytes.windows(4).any(|word| word.eq_ignore_ascii_case(b"idhh")) {
            return Ok(None);
        }
        if memchr_iter(delimiter, bytes).count() >= MOST_COLUMNS {
            return Err(format!("line {line} has more than {MOST_COLUMNS} columns"));
        }
        let name =
            |cell: Cell| text_of(unmarked(cell.bytes, delimiter)).trim().trim_matches('"').to_lowercase();
        Ok(Self::new(Cells::new(bytes, delimiter).map(name).collect(), delimiter, line, Form::Text))
    }

    pub fn position(&self, name: &str) -> Option<usize> {
        self.names.iter().position(|own| own == name)
    }

    /// What the user calls a line of the text.
    pub fn place(&self, line: usize) -> String {
        self.form.place(line)
    }

    /// Only a file that was text to begin with has them.
    pub(super) fn has_quotes(&self) -> bool {
        self.form == Form::Text
    }

    pub(super) fn cells<'a>(&self, line: &'a [u8]) -> Cells<'a> {
        let cells = Cells::new(line, self.delimiter);
        // Two stray quotes would make one cell of all between them, and few cells really hold a tab.
        let is_shortened = || {
            self.delimiter == b'\t'
                && memchr_iter(b'\t', line).count() + 1 == self.names.len()
                && cells.clone().count() < self.width
        };
        match self.has_quotes() && memchr(b'"', line).is_some() && !is_shortened() {
            true => cells,
            false => cells.literal(),
        }
    }

    /// `None` for a line that is empty or will be refused.
    pub(super) fn household_of(&self, line: &[u8]) -> Option<f64> {
        number::parse(self.cells(line).nth(self.idhh)?.bytes)
    }

    pub(super) fn is_row(&self, line: &[u8]) -> bool {
        memchr_iter(self.delimiter, line).count() + 1 >= self.width && self.household_of(line).is_some()
    }
}

/// The lines at the top of a file, without their ends.
struct Lines<'a> {
    text: &'a mut Text,
    passed: usize,
    ahead: VecDeque<Vec<u8>>,
}

impl Lines<'_> {
    fn get(&mut self, position: usize) -> Result<Option<&[u8]>, String> {
        if position == self.ahead.len() {
            let mut bytes = Vec::new();
            let read = self.text.by_ref().take(LONGEST_TEXT as u64).read_until(b'\n', &mut bytes);
            if read.map_err(|cause| format!("cannot be read: {cause}"))? == LONGEST_TEXT {
                let line = self.passed + position + 1;
                return Err(format!("line {line} is longer than {} MiB", LONGEST_TEXT >> 20));
            }
            if !bytes.is_empty() {
                bytes.pop_if(|last| *last == b'\n');
                self.ahead.push_back(bytes);
            }
        }
        Ok(self.ahead.get(position).map(Vec::as_slice))
    }

    /// The next line with those that its quoted names run into, and how many lines that is.
    fn joined(&mut self, delimiter: u8) -> Result<(Vec<u8>, usize), String> {
        let first = self.get(0)?.unwrap_or_default().to_vec();
        let (mut joined, mut count) = (first.clone(), 1);
        while joined.len() < LONGEST_BROKEN_HEADER && Cells::new(&joined, delimiter).any(|cell| cell.is_open)
        {
            let goes_on = |line: &&[u8]| {
                let mut cells = Cells::new(line, delimiter).take(MOST_COLUMNS);
                count < TITLE_LINES
                    && !matches!(Quote::follow(line, delimiter), Quote::Stray)
                    && cells.all(|cell| number::parse(cell.bytes).is_none())
            };
            let Some(next) = self.get(count)?.filter(goes_on) else {
                return Ok((first, 1));
            };
            joined.push(b' ');
            joined.extend(next);
            count += 1;
        }
        Ok((joined, count))
    }
}
