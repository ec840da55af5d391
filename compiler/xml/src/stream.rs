//! Streaming EUROMOD's XML, a record at a time.

use crate::conflict;
use crate::encoding::{self, text_of};
use crate::error::{Error, Result};
use crate::record::Record;
use quick_xml::events::Event;
use serde::de::DeserializeOwned;
use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::Path;
use std::sync::Arc;

/// EUROMOD's files nest six deep.
const DEEPEST: usize = 64;

pub struct Stream {
    reader: quick_xml::Reader<Lines>,
    buffer: Vec<u8>,
    pub file: Arc<Path>,
    /// The name of the root element.
    pub root: String,
    depth: usize,
}

impl Stream {
    /// Opens a file and enters its root element.
    pub fn open(path: &Path) -> Result<Self> {
        Self::of(path, File::open(path).map_err(|cause| Error::unreadable(path, cause))?)
    }

    /// The same for the content of a file.
    pub fn of(path: &Path, bytes: impl Read + 'static) -> Result<Self> {
        let text = encoding::streamed(bytes).map_err(|cause| Error::unreadable(path, cause))?;
        let mut reader = quick_xml::Reader::from_reader(Lines {
            text: BufReader::with_capacity(1 << 16, text),
            line: 1,
            counted: 0,
            consumed: 0,
        });
        reader.config_mut().expand_empty_elements = true;
        let mut xml = Self { reader, buffer: Vec::new(), file: path.into(), root: String::new(), depth: 0 };
        xml.root = xml.next_child()?.ok_or_else(|| Error::empty(path))?.name;
        Ok(xml)
    }

    /// The children of the root, of which only those with one of the names are kept.
    pub fn records(
        mut self,
        names: &[&str],
        mut each: impl FnMut(&Self, Record) -> Result<()>,
    ) -> Result<()> {
        while let Some(element) = self.next_child()? {
            if names.contains(&element.name.as_str()) {
                self.fill(element).and_then(|record| each(&self, record))?;
            } else {
                self.skip()?;
            }
        }
        Ok(())
    }

    /// The rows of one table of an EM3 file, as in `<VARs><VAR>`.
    pub fn rows(mut self, name: &str, mut each: impl FnMut(&Self, Record) -> Result<()>) -> Result<()> {
        while let Some(table) = self.next_child()? {
            if table.name.strip_suffix('s') == Some(name) {
                while let Some(row) = self.next_child()? {
                    self.fill(row).and_then(|record| each(&self, record))?;
                }
            } else {
                self.skip()?;
            }
        }
        Ok(())
    }

    /// A record of this file as a struct, whose fields are its children.
    pub fn typed<T: DeserializeOwned>(&self, record: &Record) -> Result<T> {
        let at = |cause| Error {
            line: Some(record.line),
            ..Error::in_file(&self.file, format!("{}: {cause}", record.name))
        };
        record.to_struct().map_err(at)
    }

    /// Enters the next child of the current element, or leaves the element if it has no more.
    pub fn next_child(&mut self) -> Result<Option<Record>> {
        self.enter(&mut Record::default())
    }

    /// Reads the rest of the element that was just entered.
    pub fn fill(&mut self, mut element: Record) -> Result<Record> {
        while let Some(child) = self.enter(&mut element)? {
            element.children.push(self.fill(child)?);
            element.text.clear();
        }
        Ok(element)
    }

    /// Passes over the rest of the element that was just entered.
    pub fn skip(&mut self) -> Result<()> {
        self.skip_noting("", |_, _| {})
    }

    /// As [`Self::skip`], but hands on the text and the line of each field with this name.
    pub fn skip_noting(&mut self, field: &str, mut each: impl FnMut(&[u8], usize)) -> Result<()> {
        let (mut depth, mut is_in_field) = (1_usize, false);
        while depth > 0 {
            self.buffer.clear();
            let event = self.reader.read_event_into(&mut self.buffer);
            if let Some(back) = event.as_ref().ok().and_then(conflict::lines_back) {
                return Err(self.conflict(back));
            }
            // The common events are taken by value, which spares a general drop for each.
            match event {
                Ok(Event::Start(tag)) => (depth, is_in_field) = (depth + 1, *tag == *field.as_bytes()),
                Ok(Event::End(_tag)) => (depth, is_in_field) = (depth - 1, false),
                Ok(Event::Text(text)) if is_in_field => each(&text, self.reader.get_mut().line()),
                Ok(Event::Text(_text)) => {}
                Ok(Event::Eof) => return Err(self.broken("the file is cut off")),
                Ok(_) => {}
                Err(cause) => return Err(self.broken(cause)),
            }
        }
        self.depth -= 1;
        Ok(())
    }

    fn enter(&mut self, parent: &mut Record) -> Result<Option<Record>> {
        let (text, mut is_joined) = (&mut parent.text, true);
        loop {
            self.buffer.clear();
            let event = self.reader.read_event_into(&mut self.buffer);
            if let Some(back) = event.as_ref().ok().and_then(conflict::lines_back) {
                return Err(self.conflict(back));
            }
            match event {
                Ok(Event::Start(_)) if self.depth == DEEPEST => {
                    return Err(self.broken("the elements are nested too deep"));
                }
                Ok(Event::Start(_)) if self.depth == 0 && !self.root.is_empty() => {
                    return Err(self.broken(format!("an element stands after </{}>", self.root)));
                }
                Ok(Event::Start(start)) => {
                    self.depth += 1;
                    return Ok(Some(Record {
                        name: String::from_utf8_lossy(start.local_name().as_ref()).into_owned(),
                        line: self.reader.get_mut().line(),
                        is_joined,
                        ..Record::default()
                    }));
                }
                // After the root, the rest of the file must be seen to hold nothing.
                Ok(Event::End(_)) if self.depth == 1 => self.depth = 0,
                Ok(Event::End(_)) => {
                    self.depth -= 1;
                    // To EUROMOD, a field with a space in it is not empty.
                    if !is_joined && text.is_empty() && parent.children.is_empty() && !parent.is_cdata {
                        text.push(' ');
                    }
                    return Ok(None);
                }
                Ok(Event::Text(bytes)) if text.is_empty() && bytes.trim_ascii().is_empty() => {}
                Ok(Event::Text(bytes)) => {
                    let unescaped = quick_xml::escape::unescape(&text_of(&bytes)).map(|t| t.into_owned());
                    text.push_str(&unescaped.map_err(|cause| self.broken(cause))?);
                }
                Ok(Event::CData(bytes)) => {
                    parent.is_cdata = true;
                    text.push_str(&text_of(&bytes));
                }
                Ok(Event::Eof) if self.depth == 0 => return Ok(None),
                Ok(Event::Eof) => return Err(self.broken("the file is cut off")),
                Ok(_) => {}
                Err(cause) => return Err(self.broken(cause)),
            }
            is_joined = false;
        }
    }

    fn conflict(&mut self, lines_back: usize) -> Error {
        Error::conflict(&self.file, self.reader.get_mut().line() - lines_back)
    }

    fn broken(&mut self, cause: impl std::fmt::Display) -> Error {
        Error::broken(&self.file, self.reader.get_mut().line(), cause)
    }
}

/// Counts the lines of what has been consumed, when asked and before each refill.
struct Lines {
    text: BufReader<Box<dyn Read>>,
    line: usize,
    counted: usize,
    consumed: usize,
}

impl Lines {
    fn line(&mut self) -> usize {
        self.line += bytecount::count(&self.text.buffer()[self.counted..self.consumed], b'\n');
        self.counted = self.consumed;
        self.line
    }
}

impl BufRead for Lines {
    #[inline]
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        if self.consumed == self.text.buffer().len() {
            self.line();
            self.text.consume(self.consumed);
            (self.counted, self.consumed) = (0, 0);
            self.text.fill_buf()?;
        }
        Ok(&self.text.buffer()[self.consumed..])
    }

    #[inline]
    fn consume(&mut self, bytes: usize) {
        self.consumed += bytes;
    }
}

impl Read for Lines {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.fill_buf()?.read(buffer)?;
        self.consume(length);
        Ok(length)
    }
}
