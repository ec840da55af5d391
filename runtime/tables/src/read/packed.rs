//! Telling a file's format, and undoing gzip.

use crate::encoding::Bytes;
use crate::stata;
use flate2::bufread::GzDecoder;
use std::io::{self, BufRead, BufReader, Read};

pub const ZIP: &[u8] = b"PK\x03\x04";

const SAVE: &str = "save it as delimited text or for Stata";
const UNPACK: &str = "unpack it first";

/// Formats that users may take for readable, by their first bytes.
const FOREIGN: [(&[u8], &str, &str); 18] = [
    (
        ZIP,
        "a workbook or a zip archive",
        "`spinec run` reads .xlsx; for anything else, save it as delimited text",
    ),
    (b"\xd0\xcf\x11\xe0", "an old or encrypted Excel workbook", SAVE),
    (b"$FL2", "an SPSS file", SAVE),
    (b"$FL3", "a compressed SPSS file", SAVE),
    (b"PAR1", "a Parquet file", SAVE),
    (b"ARROW1", "a Feather or Arrow file", SAVE),
    (b"FEA1", "a Feather file", SAVE),
    (b"\0\0\0\0\0\0\0\0\0\0\0\0\xc2\xea\x81", "a SAS file", SAVE),
    (b"HEADER RECORD*******LIB", "a SAS transport file", SAVE),
    (b"X\n\0\0\0", "an R data file", SAVE),
    (b"RDX2\n", "an R data file", SAVE),
    (b"RDX3\n", "an R data file", SAVE),
    (b"SQLite format 3\0", "an SQLite database", SAVE),
    (b"\x28\xb5\x2f\xfd", "compressed with Zstandard", UNPACK),
    (b"\xfd7zXZ\0", "compressed with xz", UNPACK),
    (b"BZh91AY&SY", "compressed with bzip2", UNPACK),
    (b"7z\xbc\xaf\x27\x1c", "a 7-Zip archive", UNPACK),
    (b"Rar!\x1a\x07", "a RAR archive", UNPACK),
];

pub enum Unpacked {
    /// In whatever encoding it was saved.
    Text(Bytes),
    Stata(Bytes),
}

/// Goes by the content, since a file's name often says nothing of it.
pub fn unpack(source: Bytes) -> io::Result<Unpacked> {
    let (mut start, mut source) = peek(source)?;
    if start.starts_with(b"\x1f\x8b") {
        (start, source) =
            peek(Box::new(Gzip(Some(GzDecoder::new(BufReader::with_capacity(1 << 15, source))))))?;
    }
    if let Some((_, format, advice)) = FOREIGN.iter().find(|(signature, ..)| start.starts_with(signature)) {
        return Err(io::Error::other(format!("this is {format}; {advice}")));
    }
    Ok(if stata::is_signature(&start) { Unpacked::Stata(source) } else { Unpacked::Text(source) })
}

/// The first bytes, and the source with them put back. They come in one read, and are enough to
/// tell the line ends by.
fn peek(mut source: Bytes) -> io::Result<(Vec<u8>, Bytes)> {
    let mut start = Vec::new();
    source.by_ref().take(1 << 16).read_to_end(&mut start)?;
    Ok((start.clone(), Box::new(io::Cursor::new(start).chain(source))))
}

/// The current one of the file's members. Tapes and some transfers pad the last with zeros.
struct Gzip(Option<GzDecoder<BufReader<Bytes>>>);

impl Gzip {
    fn read_on(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while let Some(member) = self.0.as_mut().filter(|_| !buffer.is_empty()) {
            if let read @ 1.. = member.read(buffer)? {
                return Ok(read);
            }
            let rest = member.get_mut();
            while let zeros @ 1.. = rest.fill_buf()?.iter().take_while(|byte| **byte == 0).count() {
                rest.consume(zeros);
            }
            let has_more = !rest.fill_buf()?.is_empty();
            self.0 = self.0.take().filter(|_| has_more).map(|member| GzDecoder::new(member.into_inner()));
        }
        Ok(0)
    }
}

impl Read for Gzip {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.read_on(buffer).map_err(|cause| match cause.kind() {
            io::ErrorKind::Interrupted => cause,
            _ => io::Error::other(format!("the gzip file is damaged or cut off ({cause})")),
        })
    }
}
