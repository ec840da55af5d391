//! The observations of a Stata file, as lines of text with tabs.

use super::labels::{self, ValueLabels};
use super::layout::{FIRST_TAGGED, Layout, TAGGED, Type};
use super::stream::{Order, Stream, damaged, up_to_nul};
use crate::encoding::Bytes;
use crate::limits::{LARGEST_EXACT_FLOAT, LONGEST_TEXT};
use crate::number::{joins_persons, push_typed};
use std::collections::HashMap;
use std::io::{self, BufRead, Read, Write};

/// Stata's missing values are the numbers from these on.
const MISSING_FLOAT: f32 = f32::from_bits(0x7f00_0000);
pub const MISSING_DOUBLE: f64 = f64::from_bits(0x7fe0_0000_0000_0000);

pub fn is_signature(start: &[u8]) -> bool {
    start.starts_with(TAGGED) || matches!(start, [102..=115, 0..=2, 1, ..])
}

#[derive(Clone, Copy, PartialEq)]
enum Use {
    None,
    Number,
    Text,
}

pub struct Stata {
    stream: Stream,
    layout: Layout,
    /// By variable; empty until they are chosen.
    uses: Vec<Use>,
    /// The bytes of one observation.
    width: u64,
    done: u64,
    /// The observations, if the stream had to go on to the long texts after them.
    held: Option<Stream>,
    /// By variable and observation.
    long_texts: HashMap<(u64, u64), Vec<u8>>,
    line: io::Cursor<Vec<u8>>,
}

impl Stata {
    pub fn open(source: Bytes) -> io::Result<Self> {
        let mut stream = Stream::new(source, Order::default());
        let layout = Layout::read(&mut stream)?;
        if layout.names.is_empty() {
            return Err(io::Error::other("the Stata file has no variables"));
        }
        let width = layout.types.iter().map(|kind| kind.width() as u64).sum();
        let (uses, long_texts, line) = Default::default();
        Ok(Self { stream, layout, uses, width, done: 0, held: None, long_texts, line })
    }

    pub fn names(&self) -> &[String] {
        &self.layout.names
    }

    /// Must come before the first observation; later calls do nothing. Other variables read as 0.
    pub fn choose(&mut self, numbers: &[usize], texts: &[usize]) -> io::Result<()> {
        if !self.uses.is_empty() {
            return Ok(());
        }
        self.uses = vec![Use::None; self.layout.names.len()];
        texts.iter().for_each(|column| self.uses[*column] = Use::Text);
        numbers.iter().for_each(|column| self.uses[*column] = Use::Number);
        if numbers.iter().chain(texts).any(|column| matches!(self.layout.types[*column], Type::LongText)) {
            let observations = self.stream.bytes(self.width.saturating_mul(self.layout.observations))?;
            self.held = Some(Stream::new(Box::new(io::Cursor::new(observations)), self.stream.order));
            self.stream.expect("</data>")?;
            self.pass_long_texts()?;
        }
        Ok(())
    }

    /// Keeps them if the observations are held.
    fn pass_long_texts(&mut self) -> io::Result<()> {
        let stream = &mut self.stream;
        stream.expect("<strls>")?;
        while stream.bytes(3)? == b"GSO" {
            let key = (stream.number(4)?, stream.number(if self.layout.format == 117 { 4 } else { 8 })?);
            stream.skip(1)?;
            let length = stream.number(4)?;
            let kept = if self.held.is_some() { length.min(LONGEST_TEXT as u64 + 1) } else { 0 };
            let text = stream.bytes(kept)?;
            self.long_texts.extend(self.held.is_some().then_some((key, text)));
            stream.skip(length - kept)?;
        }
        Ok(())
    }

    /// Once, after the last observation.
    pub fn value_labels(&mut self, column: usize) -> io::Result<ValueLabels> {
        if self.layout.label_names[column].is_empty() || self.done < self.layout.observations {
            return Ok(ValueLabels::new());
        }
        if self.layout.format >= FIRST_TAGGED {
            if self.held.is_none() {
                self.pass_long_texts()?;
            }
            self.stream.expect("trls><value_labels>")?;
        }
        labels::find(&mut self.stream, self.layout.format, &self.layout.label_names[column])
    }

    fn next_line(&mut self) -> io::Result<()> {
        let observation = self.held.as_mut().unwrap_or(&mut self.stream).bytes(self.width)?;
        self.done += 1;
        if self.done == self.layout.observations && self.layout.format >= FIRST_TAGGED && self.held.is_none()
        {
            self.stream.expect("</data>")?;
        }
        let mut line = std::mem::take(self.line.get_mut());
        line.clear();
        let mut rest = &observation[..];
        for (column, kind) in self.layout.types.iter().enumerate() {
            let bytes;
            (bytes, rest) = rest.split_at(kind.width());
            self.push_cell(column, bytes, &mut line)?;
            line.push(b'\t');
            if line.len() > LONGEST_TEXT {
                let cause = format!("observation {} is longer than {} MiB", self.done, LONGEST_TEXT >> 20);
                return Err(io::Error::other(cause));
            }
        }
        line.pop();
        line.push(b'\n');
        self.line = io::Cursor::new(line);
        Ok(())
    }

    fn push_cell(&self, column: usize, bytes: &[u8], line: &mut Vec<u8>) -> io::Result<()> {
        let order = self.stream.order;
        let bits = || order.number(bytes);
        let known = |value: i32, largest: i32| Some(f64::from(value)).filter(|_| value <= largest);
        let value = match self.layout.types[column] {
            _ if self.uses[column] == Use::None => Some(0.0),
            Type::Byte => known((bits() as i8).into(), 100),
            Type::Int => known((bits() as i16).into(), 32_740),
            Type::Long => known(bits() as i32, 2_147_483_620),
            Type::Double => Some(f64::from_bits(bits())).filter(|value| value.abs() < MISSING_DOUBLE),
            Type::Float => match Some(f32::from_bits(bits() as u32)).filter(|it| it.abs() < MISSING_FLOAT) {
                // The shortest digits that give this float, so that 0.1 is not 0.100000001490116.
                Some(value) if value.fract() != 0.0 => return self.push_fraction(column, value, line),
                Some(value) if value.abs() > LARGEST_EXACT_FLOAT => {
                    self.refuse_identifier(&self.layout.names[column])?;
                    Some(value.into())
                }
                value => value.map(f64::from),
            },
            Type::Text(_) => {
                push_text(bytes, line);
                return Ok(());
            }
            Type::LongText => return self.long_text(bytes).map(|text| push_text(text, line)),
        };
        match value {
            None => line.push(b'.'),
            // Most cells are zeros and codes.
            Some(value) if value == f64::from(value as u8 % 10) => line.push(b'0' + value as u8),
            Some(value) if value == f64::from(value as i32) => write!(line, "{}", value as i32)?,
            Some(value) => self.push_fraction(column, value, line)?,
        }
        Ok(())
    }

    fn push_fraction(
        &self,
        column: usize,
        value: impl std::fmt::Display,
        line: &mut Vec<u8>,
    ) -> io::Result<()> {
        match self.uses[column] {
            Use::Number => push_typed(value, line),
            _ => write!(line, "{value}")?,
        }
        Ok(())
    }

    fn long_text(&self, key: &[u8]) -> io::Result<&[u8]> {
        let (variable, observation) = key.split_at(match self.layout.format {
            117 => 4,
            118 => 2,
            _ => 3,
        });
        match (self.stream.order.number(variable), self.stream.order.number(observation)) {
            (0, 0) => Ok(&[]),
            key => self.long_texts.get(&key).map(Vec::as_slice).ok_or_else(damaged),
        }
    }

    fn refuse_identifier(&self, name: &str) -> io::Result<()> {
        if !joins_persons(name) {
            return Ok(());
        }
        Err(io::Error::other(format!(
            "observation {}: column {}: the identifier is too long to be held exactly in a float; \
             generate it as a long or a double",
            self.done,
            name.to_lowercase()
        )))
    }
}

impl Read for Stata {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.line.fill_buf()?.is_empty() && self.done < self.layout.observations {
            self.next_line()?;
        }
        self.line.read(buffer)
    }
}

fn push_text(bytes: &[u8], line: &mut Vec<u8>) {
    line.extend(up_to_nul(bytes).iter().map(|&byte| if byte.is_ascii_control() { b' ' } else { byte }));
}
