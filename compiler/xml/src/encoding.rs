//! Decoding a file, and encoding it again in the same way. What is not UTF-8, and does not say what
//! it is, was saved in the Western code page.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;
use std::borrow::Cow;
use std::io::{self, BufRead, BufReader, Read};

#[derive(Clone, Copy)]
pub struct Form {
    encoding: &'static Encoding,
    has_mark: bool,
}

pub fn decode(bytes: &[u8]) -> Result<(String, Form), String> {
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked(bytes), 0));
    match encoding.decode_without_bom_handling_and_without_replacement(&bytes[mark..]) {
        Some(text) => Ok((text.into_owned(), Form { encoding, has_mark: mark > 0 })),
        None => {
            let lossy = encoding.decode_without_bom_handling(&bytes[mark..]).0;
            let line = lossy.chars().take_while(|c| *c != '\u{fffd}').filter(|c| *c == '\n').count() + 1;
            Err(format!("line {line} is not valid {}; mend it and save the file as UTF-8", encoding.name()))
        }
    }
}

/// Without its byte-order mark, and in UTF-8 unless it is for [`text_of`] to tell.
pub fn streamed(file: impl Read + 'static) -> io::Result<Box<dyn Read>> {
    let (mut bytes, mut decoder) = (BufReader::new(file), DecodeReaderBytesBuilder::new());
    decoder.encoding(announced(bytes.fill_buf()?)).bom_override(true).utf8_passthru(true).strip_bom(true);
    Ok(Box::new(decoder.build(bytes)))
}

/// A piece of a streamed file.
pub fn text_of(bytes: &[u8]) -> Cow<'_, str> {
    str::from_utf8(bytes).map_or_else(|_| WINDOWS_1252.decode_without_bom_handling(bytes).0, Into::into)
}

fn unmarked(bytes: &[u8]) -> &'static Encoding {
    announced(bytes).unwrap_or_else(|| if is_mostly_utf8(bytes) { UTF_8 } else { WINDOWS_1252 })
}

/// What the start of a file without a byte-order mark shows. `None` for UTF-8.
fn announced(start: &[u8]) -> Option<&'static Encoding> {
    match start {
        [1..=255, 0, ..] => Some(UTF_16LE),
        [0, 1..=255, ..] => Some(UTF_16BE),
        _ => declared(start),
    }
}

/// A stray byte must not make all other accents read as something else.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let count = |(sound, stray), chunk: std::str::Utf8Chunk| {
        (sound + chunk.valid().len() - chunk.valid().chars().count(), stray + chunk.invalid().len())
    };
    str::from_utf8(bytes).is_ok()
        || matches!(bytes.utf8_chunks().fold((0, 0), count), (sound, stray) if sound >= stray)
}

fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    let declaration = bytes.strip_prefix(b"<?xml")?.split(|byte| *byte == b'>').next()?;
    let (_, rest) = str::from_utf8(declaration).ok()?.split_once("encoding")?;
    let encoding = Encoding::for_label(rest.split(['"', '\'']).nth(1)?.as_bytes())?;
    // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
    (encoding.output_encoding() != UTF_8).then_some(encoding)
}

impl Form {
    pub fn is_western(self) -> bool {
        self.encoding == WINDOWS_1252
    }

    /// What the text starts with before it is encoded.
    pub(crate) fn mark(self) -> &'static str {
        if self.has_mark { "\u{feff}" } else { "" }
    }

    pub(crate) fn encode(self, text: String) -> Vec<u8> {
        if self.encoding == UTF_8 {
            return text.into_bytes();
        }
        if self.encoding == UTF_16LE || self.encoding == UTF_16BE {
            let bytes = if self.encoding == UTF_16LE { u16::to_le_bytes } else { u16::to_be_bytes };
            return text.encode_utf16().flat_map(bytes).collect();
        }
        match self.encoding.encode(&text) {
            (bytes, _, false) => bytes.into_owned(),
            _ => self.encoding.encode(&self.outside_cdata(&text)).0.into_owned(),
        }
    }

    /// A character that the encoding lacks becomes a reference, which a CDATA section cannot hold.
    fn outside_cdata(self, text: &str) -> String {
        let (mut out, mut is_in_cdata) = (String::with_capacity(text.len()), false);
        for c in text.chars() {
            if is_in_cdata && !c.is_ascii() && self.encoding.encode(c.encode_utf8(&mut [0; 4])).2 {
                out += &format!("]]>{c}<![CDATA[");
            } else {
                out.push(c);
                is_in_cdata = if is_in_cdata { !out.ends_with("]]>") } else { out.ends_with("<![CDATA[") };
            }
        }
        out
    }
}
