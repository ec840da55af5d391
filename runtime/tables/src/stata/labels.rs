//! Value labels, which follow the observations.

use super::layout::FIRST_TAGGED;
use super::stream::{Stream, damaged, up_to_nul};
use crate::encoding::text_of;
use crate::limits::LONGEST_TEXT;
use std::collections::BTreeMap;
use std::io;

/// By code.
pub type ValueLabels = BTreeMap<i32, String>;

/// Stata itself shows no more of a label.
const LONGEST_LABEL: usize = 320;

/// The most that Stata allows in one table.
const MOST_LABELS: usize = 65_536;

/// The stream stands at the first table.
pub fn find(stream: &mut Stream, format: u8, wanted: &str) -> io::Result<ValueLabels> {
    let is_tagged = format >= FIRST_TAGGED;
    while if is_tagged { stream.bytes(5)? == b"<lbl>" } else { !stream.is_at_end()? } {
        let (length, name) = (stream.number(4)?, stream.text(if format > FIRST_TAGGED { 129 } else { 33 })?);
        stream.skip(3)?;
        if name == wanted {
            let table = stream.bytes(length.min(LONGEST_TEXT as u64))?;
            return entries(&table, stream).ok_or_else(damaged);
        }
        stream.skip(length + if is_tagged { "</lbl>".len() as u64 } else { 0 })?;
    }
    Ok(ValueLabels::new())
}

/// A table has the number of labels and the length of their texts, then offsets, codes and texts.
fn entries(table: &[u8], stream: &Stream) -> Option<ValueLabels> {
    let word =
        |position: usize| Some(stream.order.number(table.get(4 * position..4 * position + 4)?) as usize);
    let count = word(0).filter(|count| *count <= MOST_LABELS)?;
    let texts = table.get(8 + 8 * count..)?;
    let entry = |position: usize| {
        let text = texts.get(word(2 + position)?..)?;
        let text = text_of(up_to_nul(&text[..text.len().min(LONGEST_LABEL)]));
        Some((word(2 + count + position)? as i32, text.into_owned()))
    };
    (0..count).map(entry).collect()
}
