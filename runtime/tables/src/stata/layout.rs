//! The part of a Stata file that describes its variables.

use super::stream::{Stream, damaged};
use crate::limits::MOST_COLUMNS;
use std::io;

#[derive(Clone, Copy)]
pub enum Type {
    Byte,
    Int,
    Long,
    Float,
    Double,
    Text(u16),
    /// `strL`: a key to a text that is kept after the observations.
    LongText,
}

impl Type {
    pub fn width(self) -> usize {
        match self {
            Self::Byte => 1,
            Self::Int => 2,
            Self::Long | Self::Float => 4,
            Self::Double | Self::LongText => 8,
            Self::Text(width) => width.into(),
        }
    }
}

pub const TAGGED: &[u8] = b"<stata_dta>";

/// The first format with tags around its parts.
pub const FIRST_TAGGED: u8 = 117;

/// Its place in the map at the top of a tagged file.
const OFFSET_OF_DATA: usize = 9;

pub struct Layout {
    pub format: u8,
    pub observations: u64,
    pub types: Vec<Type>,
    pub names: Vec<String>,
    /// By variable: the name of its value labels, if it has any.
    pub label_names: Vec<String>,
}

impl Layout {
    /// Leaves the stream at the first observation.
    pub fn read(stream: &mut Stream) -> io::Result<Self> {
        match stream.number(1)? as u8 {
            b'<' => Self::tagged(stream),
            format @ 113..=115 => Self::untagged(stream, format),
            format => Err(unsupported(format)),
        }
    }

    fn untagged(stream: &mut Stream, format: u8) -> io::Result<Self> {
        stream.order.big_endian = stream.number(1)? == 1;
        stream.skip(2)?;
        let (variables, observations) = (stream.number(2)?, stream.number(4)?);
        // The label and the time of saving.
        stream.skip(81 + 18)?;
        let kind = |_| match stream.number(1)? {
            width @ 1..=244 => Ok(Type::Text(width as u16)),
            251 => Ok(Type::Byte),
            252 => Ok(Type::Int),
            253 => Ok(Type::Long),
            254 => Ok(Type::Float),
            255 => Ok(Type::Double),
            _ => Err(damaged()),
        };
        let types = (0..variables).map(kind).collect::<io::Result<_>>()?;
        let names = texts(stream, variables, 33)?;
        // The sort order, and each variable's display format.
        stream.skip(2 * (variables + 1) + variables * if format == 113 { 12 } else { 49 })?;
        let label_names = texts(stream, variables, 33)?;
        // The variables' own labels.
        stream.skip(variables * 81)?;
        while let (1.., length) = (stream.number(1)?, stream.number(4)?) {
            stream.skip(length)?;
        }
        Ok(Self { format, observations, types, names, label_names })
    }

    fn tagged(stream: &mut Stream) -> io::Result<Self> {
        stream.expect("stata_dta><header><release>")?;
        let format = String::from_utf8_lossy(&stream.bytes(3)?).parse().map_err(|_| damaged())?;
        let (count_width, size_width, label_width, name_width) = match format {
            117 => (2, 4, 1, 33),
            118 => (2, 8, 2, 129),
            119 => (4, 8, 2, 129),
            _ => return Err(unsupported(format)),
        };
        stream.expect("</release><byteorder>")?;
        stream.order.big_endian = stream.bytes(3)? == b"MSF";
        stream.expect("</byteorder><K>")?;
        let variables = stream.number(count_width)?;
        if variables > MOST_COLUMNS as u64 {
            return Err(io::Error::other(format!("the Stata file has more than {MOST_COLUMNS} columns")));
        }
        stream.expect("</K><N>")?;
        let observations = stream.number(size_width)?;
        for (tags, width) in [("</N><label>", label_width), ("</label><timestamp>", 1)] {
            stream.expect(tags)?;
            let length = stream.number(width)?;
            stream.skip(length)?;
        }
        stream.expect("</timestamp></header><map>")?;
        let offsets: Vec<u64> = (0..14).map(|_| stream.number(8)).collect::<io::Result<_>>()?;
        stream.expect("</map><variable_types>")?;
        let kind = |_| match stream.number(2)? {
            width @ 1..=2045 => Ok(Type::Text(width as u16)),
            32768 => Ok(Type::LongText),
            65526 => Ok(Type::Double),
            65527 => Ok(Type::Float),
            65528 => Ok(Type::Long),
            65529 => Ok(Type::Int),
            65530 => Ok(Type::Byte),
            _ => Err(damaged()),
        };
        let types = (0..variables).map(kind).collect::<io::Result<_>>()?;
        stream.expect("</variable_types><varnames>")?;
        let names = texts(stream, variables, name_width)?;
        stream.expect("</varnames><sortlist>")?;
        stream.skip((variables + 1) * count_width)?;
        stream.expect("</sortlist><formats>")?;
        stream.skip(variables * if format == 117 { 49 } else { 57 })?;
        stream.expect("</formats><value_label_names>")?;
        let label_names = texts(stream, variables, name_width)?;
        stream.skip_to(offsets[OFFSET_OF_DATA])?;
        stream.expect("<data>")?;
        Ok(Self { format, observations, types, names, label_names })
    }
}

fn texts(stream: &mut Stream, count: u64, width: u64) -> io::Result<Vec<String>> {
    (0..count).map(|_| stream.text(width)).collect()
}

fn unsupported(format: u8) -> io::Error {
    io::Error::other(format!(
        "this Stata file has format {format}, and only 113 to 119 are known; \
         save it with `saveold, version(13)`"
    ))
}
