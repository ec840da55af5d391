//! Reading a Stata file's fields. No length that the file states is trusted with memory.

use crate::encoding::{Bytes, text_of};
use std::io::{self, BufRead, BufReader, Read};

#[derive(Clone, Copy, Default)]
pub struct Order {
    pub big_endian: bool,
}

impl Order {
    /// Of up to eight bytes.
    pub fn number(self, bytes: &[u8]) -> u64 {
        let join = |number: u64, byte: &u8| number << 8 | u64::from(*byte);
        if self.big_endian { bytes.iter().fold(0, join) } else { bytes.iter().rev().fold(0, join) }
    }
}

pub struct Stream {
    source: BufReader<Bytes>,
    pub order: Order,
    pub position: u64,
}

impl Stream {
    pub fn new(source: Bytes, order: Order) -> Self {
        Self { source: BufReader::with_capacity(1 << 16, source), order, position: 0 }
    }

    pub fn bytes(&mut self, length: u64) -> io::Result<Vec<u8>> {
        let mut bytes = Vec::with_capacity(length.min(1 << 16) as usize);
        let read = self.source.by_ref().take(length).read_to_end(&mut bytes)?;
        self.advance(read as u64, length).map(|()| bytes)
    }

    /// A field of fixed width.
    pub fn text(&mut self, width: u64) -> io::Result<String> {
        self.bytes(width).map(|bytes| text_of(up_to_nul(&bytes)).into_owned())
    }

    pub fn is_at_end(&mut self) -> io::Result<bool> {
        Ok(self.source.fill_buf()?.is_empty())
    }

    pub fn skip_to(&mut self, position: u64) -> io::Result<()> {
        self.skip(position.checked_sub(self.position).ok_or_else(damaged)?)
    }

    pub fn skip(&mut self, length: u64) -> io::Result<()> {
        let read = io::copy(&mut self.source.by_ref().take(length), &mut io::sink())?;
        self.advance(read, length)
    }

    fn advance(&mut self, read: u64, length: u64) -> io::Result<()> {
        self.position += read;
        if read == length { Ok(()) } else { Err(io::Error::other("the Stata file is cut off")) }
    }

    pub fn number(&mut self, width: u64) -> io::Result<u64> {
        self.bytes(width).map(|bytes| self.order.number(&bytes))
    }

    pub fn expect(&mut self, tags: &str) -> io::Result<()> {
        if self.bytes(tags.len() as u64)? == tags.as_bytes() { Ok(()) } else { Err(damaged()) }
    }
}

pub fn damaged() -> io::Error {
    io::Error::other("the Stata file is damaged")
}

pub fn up_to_nul(bytes: &[u8]) -> &[u8] {
    bytes.split(|byte| *byte == 0).next().unwrap_or_default()
}
