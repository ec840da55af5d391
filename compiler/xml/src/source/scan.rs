//! Finding where elements start and end.

use super::element::{Body, Element};
use crate::conflict;
use quick_xml::events::Event;
use std::cell::OnceCell;
use std::ops::Range;
use std::rc::Rc;

pub enum Fault {
    /// At an offset, and for a cause.
    Broken(usize, String),
    /// A conflict marker, so many lines before an offset.
    Conflict { before: usize, lines_back: usize },
}

/// Checks all of the range, but keeps only the top `levels` of elements.
pub fn scan(source: &Rc<String>, range: Range<usize>, levels: usize) -> Result<Body, Fault> {
    // The reader would drop a leading mark without counting it.
    let text = source[range.clone()].trim_start_matches('\u{feff}');
    let base = range.end - text.len();
    let mut reader = quick_xml::Reader::from_str(text);
    let mut body = Body { children: Vec::new(), tail: range.start };
    let mut open: Vec<(Body, Range<usize>)> = Vec::new();
    let mut depth = 0_usize;
    loop {
        let start = base + reader.buffer_position() as usize;
        let event = reader.read_event().map_err(|cause| Fault::Broken(start, cause.to_string()))?;
        let end = base + reader.buffer_position() as usize;
        if let Some(lines_back) = conflict::lines_back(&event) {
            return Err(Fault::Conflict { before: end, lines_back });
        }
        let mut found = None;
        match event {
            Event::Start(_) => {
                if depth < levels {
                    let inner = Body { children: Vec::new(), tail: end };
                    open.push((std::mem::replace(&mut body, inner), start..end));
                }
                depth += 1;
            }
            Event::End(_) => {
                depth = depth.saturating_sub(1);
                if let Some((outer, tag)) = open.pop_if(|_| depth < levels) {
                    let inner = std::mem::replace(&mut body, outer);
                    let known = if depth + 1 < levels { inner.into() } else { OnceCell::new() };
                    found = Some((tag.start, tag.end..start, known));
                }
            }
            // A comment is a child too, so that it outlives the element after it.
            Event::Empty(_) | Event::Comment(_) | Event::PI(_) if depth < levels => {
                found = Some((start, end..end, OnceCell::new()));
            }
            Event::Text(text) if text.contains(&b'&') => {
                text.unescape().map_err(|cause| Fault::Broken(start, cause.to_string()))?;
            }
            Event::Eof if depth > 0 => return Err(Fault::Broken(start, "the file is cut off".into())),
            Event::Eof => return Ok(body),
            _ => {}
        }
        if let Some((start, content, inner)) = found {
            let lead = std::mem::replace(&mut body.tail, end);
            body.children.push(Element { source: source.clone(), lead, start, content, end, body: inner });
        }
    }
}

/// The character data in an element's content, which has been scanned before.
pub fn text(content: &str) -> String {
    let mut text = String::new();
    let mut reader = quick_xml::Reader::from_str(content);
    loop {
        match reader.read_event() {
            Ok(Event::Text(part)) => text.push_str(&part.unescape().unwrap_or_default()),
            Ok(Event::CData(part)) => text.push_str(&String::from_utf8_lossy(&part)),
            Ok(Event::Eof) | Err(_) => return text.trim().replace("\r\n", "\n"),
            Ok(_) => {}
        }
    }
}
