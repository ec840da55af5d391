//! The cells of one line.
//!
//! A cell is quoted only if its closing quote is the last thing in it. Any other quote is text, as
//! all quotes are to EUROMOD. The csv crate would instead let a stray quote swallow the rows after it.

use memchr::memchr;

/// What becomes of a quote that has been opened.
pub enum Quote {
    /// Where the closing quote stands, and where the cell ends.
    Closes {
        at: usize,
        end: usize,
    },
    Open,
    Stray,
}

impl Quote {
    /// `rest` runs from inside the quotes to the end of the line.
    pub fn follow(rest: &[u8], delimiter: u8) -> Self {
        let mut from = 0;
        while let Some(at) = memchr(b'"', &rest[from..]).map(|found| from + found) {
            if rest.get(at + 1) != Some(&b'"') {
                let end = at + 1 + rest[at + 1..].iter().take_while(|it| matches!(it, b' ' | b'\r')).count();
                let ends_cell = rest.get(end).is_none_or(|next| *next == delimiter);
                return if ends_cell { Self::Closes { at, end } } else { Self::Stray };
            }
            from = at + 2;
        }
        Self::Open
    }
}

#[derive(Clone, Copy, Default)]
pub struct Cell<'a> {
    /// Without the quotes around it. Those within are still doubled.
    pub bytes: &'a [u8],
    is_quoted: bool,
    /// It starts with a quote that the line does not close.
    pub is_open: bool,
}

impl Cell<'_> {
    pub fn unquoted(&self) -> impl Iterator<Item = u8> {
        let mut is_second = true;
        self.bytes.iter().copied().filter(move |byte| {
            is_second ^= self.is_quoted && *byte == b'"';
            is_second || *byte != b'"'
        })
    }

    pub fn is_blank(&self) -> bool {
        self.bytes.trim_ascii().is_empty()
    }
}

#[derive(Clone)]
pub struct Cells<'a> {
    rest: Option<&'a [u8]>,
    delimiter: u8,
    heeds_quotes: bool,
}

impl<'a> Cells<'a> {
    /// The line comes without its `\n`.
    pub fn new(line: &'a [u8], delimiter: u8) -> Self {
        Self { rest: Some(line), delimiter, heeds_quotes: true }
    }

    pub fn literal(self) -> Self {
        Self { heeds_quotes: false, ..self }
    }
}

impl<'a> Iterator for Cells<'a> {
    type Item = Cell<'a>;

    #[inline]
    fn next(&mut self) -> Option<Cell<'a>> {
        let (rest, mut is_open) = (self.rest?, false);
        let padding = rest.iter().take_while(|byte| **byte == b' ').count();
        if let Some(inside) = rest[padding..].strip_prefix(b"\"").filter(|_| self.heeds_quotes) {
            match Quote::follow(inside, self.delimiter) {
                Quote::Closes { at, end } => {
                    self.rest = inside.get(end + 1..);
                    return Some(Cell { bytes: &inside[..at], is_quoted: true, is_open });
                }
                quote => is_open = matches!(quote, Quote::Open),
            }
        }
        let end = rest.iter().position(|byte| *byte == self.delimiter).unwrap_or(rest.len());
        self.rest = rest.get(end + 1..);
        Some(Cell { bytes: &rest[..end], is_quoted: false, is_open })
    }
}
