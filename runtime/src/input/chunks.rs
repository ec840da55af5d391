//! Cutting the file into runs of whole households.

use super::encoding::{Text, decode};
use super::header::{Header, LONGEST_TEXT, cells};
use super::number;
use super::packed::{Bytes, unpack};
use std::fs::File;
use std::io::{self, Read, Seek};
use std::path::Path;

pub struct Chunks {
    text: Text,
    header: Header,
    /// The start of the next chunk, read already.
    carried: Vec<u8>,
    at_end: bool,
    /// A second handle, whose position tells the progress through a packed file too.
    file: Option<File>,
    /// The length of the file, and about how much of it has been handed out.
    pub size: u64,
    pub taken: u64,
}

fn unreadable(cause: io::Error) -> String {
    format!("cannot be read: {cause}")
}

/// Reads until the space is full or the text ends.
fn fill(text: &mut Text, space: &mut [u8]) -> io::Result<usize> {
    let mut filled = 0;
    while filled < space.len() {
        match text.read(&mut space[filled..]) {
            Ok(0) => break,
            Ok(read) => filled += read,
            Err(cause) if cause.kind() == io::ErrorKind::Interrupted => {}
            Err(cause) => return Err(cause),
        }
    }
    Ok(filled)
}

impl Chunks {
    pub fn open(path: &Path) -> Result<(Self, Header), String> {
        let file = File::open(path).map_err(unreadable)?;
        let (size, handle) = (file.metadata().map_or(0, |metadata| metadata.len()), file.try_clone().ok());
        let (chunks, header) = Self::new(Box::new(file))?;
        Ok((Self { size, file: handle, ..chunks }, header))
    }

    pub fn new(source: Bytes) -> Result<(Self, Header), String> {
        let unpacked = unpack(source).map_err(unreadable)?;
        let mut text = decode(unpacked.text).map_err(unreadable)?;
        let header = Header { is_stata: unpacked.is_stata, ..Header::read(&mut text)? };
        let (carried, file) = (Vec::new(), None);
        Ok((Self { text, header: header.clone(), carried, at_end: false, file, size: 0, taken: 0 }, header))
    }

    /// Fills `chunk` with about `bytes` bytes that end with a household and a newline. It is
    /// left empty at the end of the file.
    pub fn next(&mut self, chunk: &mut Vec<u8>, bytes: usize) -> Result<(), String> {
        // What the chunk held is overwritten, which spares clearing its memory.
        let mut filled = self.carried.len();
        chunk.resize(if self.at_end { filled } else { chunk.len().max(filled) }, 0);
        chunk[..filled].copy_from_slice(&self.carried);
        self.carried.clear();
        while !self.at_end {
            let end = (filled + bytes.max(filled)).min(LONGEST_TEXT + 1).max(filled + 1);
            chunk.reserve((end + 128).saturating_sub(chunk.len()));
            chunk.resize(end, 0);
            filled += fill(&mut self.text, &mut chunk[filled..]).map_err(unreadable)?;
            chunk.truncate(filled);
            self.at_end = filled < end;
            if self.at_end {
                break;
            }
            if let Some(cut) = self.start_of_last_household(chunk) {
                self.carried.extend_from_slice(&chunk[cut..]);
                chunk.truncate(cut);
                break;
            }
            if chunk.len() > LONGEST_TEXT {
                let first = chunk.split(|byte| *byte == b'\n').next().unwrap_or_default();
                let id = self.household_of(&first[..first.len().min(1 << 16)]);
                let near = id.map_or(String::new(), |id| format!(", at or after household {id}"));
                return Err(format!("a line or a household is longer than {} MiB{near}", LONGEST_TEXT >> 20));
            }
        }
        if chunk.last().is_some_and(|last| *last != b'\n') {
            chunk.push(b'\n');
        }
        self.taken = self.file.as_mut().and_then(|file| file.stream_position().ok()).unwrap_or(0);
        Ok(())
    }

    /// `None` if the chunk holds no earlier household.
    fn start_of_last_household(&self, chunk: &[u8]) -> Option<usize> {
        let line_start = |end: usize| chunk[..end].iter().rposition(|byte| *byte == b'\n');
        let mut end = line_start(chunk.len())?;
        let mut last_household = None;
        loop {
            let start = line_start(end).map_or(0, |newline| newline + 1);
            if let Some(id) = self.household_of(&chunk[start..end])
                && *last_household.get_or_insert(id) != id
            {
                return Some(end + 1);
            }
            end = start.checked_sub(1)?;
        }
    }

    /// `None` for a line that is empty or will be refused.
    fn household_of(&self, line: &[u8]) -> Option<f64> {
        let Header { delimiter, idhh, .. } = self.header;
        if line.contains(&b'"') {
            number::parse(cells(line, delimiter).get(idhh)?)
        } else {
            number::parse(line.split(|byte| *byte == delimiter).nth(idhh)?)
        }
    }
}
