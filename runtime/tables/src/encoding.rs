//! Turning the ways in which text is saved into bytes with `\n` at the end of each line.

use std::io::{self, BufRead, BufReader, Read};

pub type Bytes = Box<dyn Read + Send>;

pub type Text = BufReader<Bytes>;

type ByteOrder = fn([u8; 2]) -> u16;

/// Drops a byte-order mark, and converts UTF-16 and lines that end in a lone `\r`.
pub fn decode(source: Bytes) -> io::Result<Text> {
    let mut text = BufReader::with_capacity(1 << 16, source);
    let utf16: Option<(usize, ByteOrder)> = match *text.fill_buf()? {
        [0xff, 0xfe, ..] => Some((2, u16::from_le_bytes)),
        [0xfe, 0xff, ..] => Some((2, u16::from_be_bytes)),
        [1..=255, 0, 1..=255, 0, ..] => Some((0, u16::from_le_bytes)),
        [0, 1..=255, 0, 1..=255, ..] => Some((0, u16::from_be_bytes)),
        [0xef, 0xbb, 0xbf, ..] => {
            text.consume(3);
            None
        }
        _ => None,
    };
    if let Some((mark, unit)) = utf16 {
        text.consume(mark);
        let converted = Utf16 { source: text, unit, ready: io::Cursor::default() };
        text = BufReader::with_capacity(1 << 16, Box::new(converted));
    }
    if has_lone_returns(text.fill_buf()?) {
        text = BufReader::new(Box::new(CarriageReturns { text, is_after_return: false }));
    }
    Ok(text)
}

/// Whether lines end in `\r` at least as often as in `\n`.
fn has_lone_returns(start: &[u8]) -> bool {
    let is_lone = |at: &usize| !matches!(start.get(at + 1), None | Some(b'\r' | b'\n'));
    let lone = memchr::memchr_iter(b'\r', start).filter(is_lone).count();
    lone > 0 && lone >= memchr::memchr_iter(b'\n', start).count()
}

/// A small file, in any of the forms that `decode` takes.
pub fn whole_text(path: &std::path::Path) -> Result<String, String> {
    let mut bytes = Vec::new();
    let read = std::fs::File::open(path).and_then(|file| decode(Box::new(file))?.read_to_end(&mut bytes));
    read.map(|_| text_of(&bytes).into_owned()).map_err(|cause| format!("cannot be read: {cause}"))
}

struct Utf16 {
    source: Text,
    unit: ByteOrder,
    ready: io::Cursor<String>,
}

impl Read for Utf16 {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.ready.fill_buf()?.is_empty() {
            let mut bytes = Vec::new();
            self.source.by_ref().take(1 << 16).read_to_end(&mut bytes)?;
            let starts_pair = |last: &[u8; 2]| (0xd800..0xdc00).contains(&(self.unit)(*last));
            if bytes.last_chunk().is_some_and(starts_pair) {
                self.source.by_ref().take(2).read_to_end(&mut bytes)?;
            }
            let (pairs, odd) = bytes.as_chunks();
            if !odd.is_empty() {
                return Err(io::Error::other("the file is cut off in the middle of a character"));
            }
            let units: Vec<u16> = pairs.iter().copied().map(self.unit).collect();
            self.ready = io::Cursor::new(String::from_utf16_lossy(&units));
        }
        self.ready.read(buffer)
    }
}

struct CarriageReturns {
    text: Text,
    is_after_return: bool,
}

impl Read for CarriageReturns {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let (length, mut kept) = (self.text.read(buffer)?, 0);
            for at in 0..length {
                let byte = buffer[at];
                buffer[kept] = if byte == b'\r' { b'\n' } else { byte };
                kept += usize::from(!(self.is_after_return && byte == b'\n'));
                self.is_after_return = byte == b'\r';
            }
            if kept > 0 || length == 0 {
                return Ok(kept);
            }
        }
    }
}

/// Whether [`text_of`] probably garbles the cell. Western words rarely have three accents in a
/// row, or bytes that happen to be UTF-8.
pub fn is_in_other_code_page(cell: &[u8]) -> bool {
    str::from_utf8(cell).is_err()
        && (cell.windows(3).any(|run| !run.iter().any(u8::is_ascii))
            || cell.utf8_chunks().any(|part| !part.valid().is_ascii()))
}

/// A cell as text: UTF-8 if it is that, and otherwise the Western code page of Windows.
pub fn text_of(cell: &[u8]) -> std::borrow::Cow<'_, str> {
    const FROM_0X80: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
    let western = |byte: &u8| {
        let special = byte.checked_sub(0x80).and_then(|n| FROM_0X80.chars().nth(n.into()));
        special.unwrap_or(char::from(*byte))
    };
    str::from_utf8(cell).map_or_else(|_| cell.iter().map(western).collect(), Into::into)
}

/// The start of a cell, safe to put in a message.
pub fn shown(cell: &[u8]) -> String {
    let cell = cell.trim_ascii();
    let end = (160..cell.len()).take(4).find(|at| cell[*at] & 0xc0 != 0x80).unwrap_or(cell.len().min(164));
    text_of(&cell[..end]).chars().take(40).map(|c| if c.is_control() { '\u{fffd}' } else { c }).collect()
}
