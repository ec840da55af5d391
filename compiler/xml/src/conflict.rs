//! The markers that git leaves in a file whose merge has not been finished.

use quick_xml::events::Event;

pub const CONFLICT: &str = "a conflict marker from a merge is left in the file; \
                         keep one side of the conflict, and remove the lines with <<<<<<<, ======= and >>>>>>>";

/// Whether the line, without its end, is one of git's.
pub fn is_conflict_marker(line: &[u8]) -> bool {
    let starts = |mark: &[u8]| line.strip_prefix(mark).is_some_and(|rest| matches!(rest, [] | [b' ', ..]));
    line == b"=======" || starts(b"<<<<<<<") || starts(b">>>>>>>") || starts(b"|||||||")
}

/// How many lines before its end an event has a marker.
#[inline]
pub fn lines_back(event: &Event) -> Option<usize> {
    match event {
        // The parser takes the first marker for the start of a tag.
        Event::Start(tag) | Event::Empty(tag) if tag.starts_with(b"<<<<<<") => {
            Some(bytecount::count(tag, b'\n'))
        }
        Event::Text(text) if matches!(text.trim_ascii_start(), [b'=' | b'>' | b'|', ..]) => {
            markers(text).next()
        }
        // A comment may be underlined with equals signs, so here one marker is not enough.
        Event::CData(text) if text.contains(&b'\n') => {
            let mut markers = markers(text);
            let first = markers.next()?;
            markers.next().and(Some(first)).filter(|_| text.windows(8).any(|it| it == b"\n<<<<<<<"))
        }
        _ => None,
    }
}

/// The first line of a text is only the rest of a line.
fn markers(text: &[u8]) -> impl Iterator<Item = usize> {
    let lines = text.split(|byte| *byte == b'\n').zip((0..=bytecount::count(text, b'\n')).rev());
    lines.skip(1).filter(|(line, _)| is_conflict_marker(line.trim_ascii_end())).map(|(_, back)| back)
}
