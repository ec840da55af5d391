//! Quoted cells that run over several lines. Their line ends are replaced, so that from here on a
//! line is a row.

use super::cells::{Cells, Quote};
use memchr::{memchr, memrchr};

/// Stands for a line end within a cell, which still counts as a line.
pub const BREAK: u8 = 0x1e;

/// Whether a line is a whole row by itself.
type IsRow<'a> = &'a dyn Fn(&[u8]) -> bool;

enum Sequel {
    /// Where the cell ends.
    Closes(usize),
    /// The quote was text.
    None,
    Unread,
}

/// Returns how much of the text is settled; what has not been read yet decides on the rest.
pub fn join_lines(text: &mut [u8], delimiter: u8, is_row: IsRow, is_all: bool) -> usize {
    let whole = memrchr(b'\n', text).map_or(0, |last| last + 1);
    let (text, mut from) = (&mut text[..whole], 0);
    while let Some(quote) = memchr(b'"', &text[from..]).map(|found| from + found) {
        let row = memrchr(b'\n', &text[..quote]).map_or(0, |before| before + 1);
        from = row;
        loop {
            let end = end_of_line(text, from);
            let is_open = Cells::new(&text[from..end], delimiter).any(|cell| cell.is_open);
            match if is_open {
                sequel(&text[row..end], text, end + 1, delimiter, is_row)
            } else {
                Sequel::None
            } {
                Sequel::Closes(closed) => {
                    text[end..closed]
                        .iter_mut()
                        .filter(|byte| **byte == b'\n')
                        .for_each(|byte| *byte = BREAK);
                    from = closed;
                }
                Sequel::Unread if !is_all => return row,
                _ => {
                    from = end + 1;
                    break;
                }
            }
        }
    }
    whole
}

fn end_of_line(text: &[u8], from: usize) -> usize {
    memchr(b'\n', &text[from..]).map_or(text.len(), |found| from + found)
}

/// A quote takes in no line that is a row by itself. Its closing line may look like one, but then
/// the opening line must lack cells.
fn sequel(opening: &[u8], text: &[u8], mut start: usize, delimiter: u8, is_row: IsRow) -> Sequel {
    let mut is_next = true;
    while let Some(empty) = text[start..].iter().position(|byte| *byte != b'\n') {
        start += empty;
        let line = &text[start..end_of_line(text, start)];
        match Quote::follow(line, delimiter) {
            Quote::Closes { .. } if is_next && is_row(line) && is_row(opening) => {
                return Sequel::None;
            }
            Quote::Closes { end, .. } => return Sequel::Closes(start + end),
            Quote::Open if !is_row(line) => is_next &= line.trim_ascii().is_empty(),
            _ => return Sequel::None,
        }
        start += line.len() + 1;
    }
    Sequel::Unread
}
