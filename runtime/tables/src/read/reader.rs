//! Cutting a file into runs of whole households.

use super::header::Form;
use super::joining::join_lines;
use super::packed::{Unpacked, unpack};
use super::{Header, Wanted};
use crate::Fingerprint;
use crate::encoding::{Bytes, Text, decode};
use crate::limits::LONGEST_TEXT;
use crate::stata::{Stata, ValueLabels};
use memchr::memrchr;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

enum Source {
    Text(Text),
    Stata(Box<Stata>),
}

/// The file as it is stored, with what has been read of it.
#[derive(Clone)]
struct Stored(Arc<Mutex<(Bytes, Fingerprint)>>);

impl Stored {
    fn lock(&self) -> MutexGuard<'_, (Bytes, Fingerprint)> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Read for Stored {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let (bytes, fingerprint) = &mut *self.lock();
        bytes.read(buffer).inspect(|read| fingerprint.add(&buffer[..*read]))
    }
}

pub struct Reader {
    stored: Stored,
    source: Source,
    header: Header,
    /// The start of the next chunk, read already.
    carried: Vec<u8>,
    at_end: bool,
    households_in_range: usize,
    /// The length of the file; 0 for a pipe.
    pub size: u64,
}

pub(super) fn unreadable(cause: impl std::fmt::Display) -> String {
    format!("cannot be read: {cause}")
}

impl Reader {
    pub fn open(path: &Path) -> Result<Self, String> {
        let file = File::open(path).map_err(unreadable)?;
        let size = file.metadata().map_or(0, |metadata| metadata.len());
        Ok(Self { size, ..Self::new(Box::new(file))? })
    }

    /// For the text that a workbook has been turned into.
    pub fn of_sheet(text: impl Read + Send + 'static) -> Result<Self, String> {
        let mut reader = Self::new(Box::new(text))?;
        reader.header.form = Form::Workbook;
        Ok(reader)
    }

    pub fn new(bytes: Bytes) -> Result<Self, String> {
        let stored = Stored(Arc::new(Mutex::new((bytes, Fingerprint::default()))));
        let (header, carried, source) = match unpack(Box::new(stored.clone())).map_err(unreadable)? {
            Unpacked::Text(bytes) => {
                let mut text = decode(bytes).map_err(unreadable)?;
                let (header, carried) = Header::read(&mut text)?;
                (header, carried, Source::Text(text))
            }
            Unpacked::Stata(bytes) => {
                let stata = Stata::open(bytes).map_err(unreadable)?;
                (Header::of_stata(stata.names())?, Vec::new(), Source::Stata(stata.into()))
            }
        };
        Ok(Self { stored, source, header, carried, at_end: false, households_in_range: 0, size: 0 })
    }

    pub fn header(&self) -> &Header {
        &self.header
    }

    /// How much of [`Self::size`] has been read.
    pub fn taken(&self) -> u64 {
        self.stored.lock().1.bytes
    }

    /// That of the whole file, for which the rest of it is read.
    pub fn fingerprint(mut self) -> Result<Fingerprint, String> {
        io::copy(&mut self.stored, &mut io::sink()).map_err(unreadable)?;
        Ok(self.stored.lock().1.clone())
    }

    /// They follow the last chunk.
    pub(super) fn value_labels(&mut self, column: usize) -> Result<ValueLabels, String> {
        match &mut self.source {
            Source::Stata(stata) => stata.value_labels(column).map_err(unreadable),
            Source::Text(_) => Ok(ValueLabels::new()),
        }
    }

    /// Fills `chunk` with about `bytes` bytes that end with a household and a newline. It is
    /// left empty at the end of the file.
    pub fn next(&mut self, wanted: &Wanted, chunk: &mut Vec<u8>, bytes: usize) -> Result<(), String> {
        if let Source::Stata(stata) = &mut self.source {
            stata.choose(&wanted.numbers, &wanted.texts).map_err(unreadable)?;
        }
        self.cut(chunk, bytes)?;
        if !wanted.range.is_all() {
            wanted.range.apply(chunk, &self.header, &mut self.households_in_range);
            if wanted.range.is_exceeded(self.households_in_range) {
                (self.at_end, self.carried) = (true, Vec::new());
            }
        }
        Ok(())
    }

    fn cut(&mut self, chunk: &mut Vec<u8>, bytes: usize) -> Result<(), String> {
        // What the chunk held is overwritten, which spares clearing its memory.
        let mut filled = self.carried.len();
        chunk.resize(if self.at_end { filled } else { chunk.len().max(filled) }, 0);
        chunk[..filled].copy_from_slice(&self.carried);
        self.carried.clear();
        while !self.at_end {
            let end = (filled + bytes.max(filled)).min(LONGEST_TEXT + 1).max(filled + 1);
            chunk.reserve((end + 128).saturating_sub(chunk.len()));
            chunk.resize(end, 0);
            filled += self.fill(&mut chunk[filled..]).map_err(unreadable)?;
            chunk.truncate(filled);
            self.at_end = filled < end;
            if self.at_end && chunk.last().is_some_and(|last| *last != b'\n') {
                chunk.push(b'\n');
            }
            let settled = match self.header.has_quotes() {
                true => {
                    join_lines(chunk, self.header.delimiter, &|line| self.header.is_row(line), self.at_end)
                }
                false => filled,
            };
            if self.at_end {
                break;
            }
            if let Some(cut) = self.start_of_last_household(&chunk[..settled]) {
                self.carried.extend_from_slice(&chunk[cut..]);
                chunk.truncate(cut);
                break;
            }
            if chunk.len() > LONGEST_TEXT {
                let first = chunk.split(|byte| *byte == b'\n').next().unwrap_or_default();
                let id = self.header.household_of(&first[..first.len().min(1 << 16)]);
                let near = id.map_or(String::new(), |id| format!(", at or after household {id}"));
                return Err(format!("a line or a household is longer than {} MiB{near}", LONGEST_TEXT >> 20));
            }
        }
        Ok(())
    }

    /// Reads until the space is full or the text ends.
    fn fill(&mut self, space: &mut [u8]) -> io::Result<usize> {
        let text: &mut dyn Read = match &mut self.source {
            Source::Text(text) => text,
            Source::Stata(stata) => stata,
        };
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

    /// `None` if the chunk holds no earlier household.
    fn start_of_last_household(&self, chunk: &[u8]) -> Option<usize> {
        let mut end = memrchr(b'\n', chunk)?;
        let mut last_household = None;
        loop {
            end = chunk[..end].iter().rposition(|byte| *byte != b'\n')? + 1;
            let start = memrchr(b'\n', &chunk[..end]).map_or(0, |newline| newline + 1);
            if let Some(id) = self.header.household_of(&chunk[start..end])
                && *last_household.get_or_insert(id) != id
            {
                return Some(end + 1);
            }
            end = start.checked_sub(1)?;
        }
    }
}
