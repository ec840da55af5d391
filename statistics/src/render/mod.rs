//! Writes a report in each format.

pub mod canvas;
mod html;
mod json;
mod layout;
mod notes;
pub mod number;
pub mod page;
pub mod plain;
mod text;
mod xlsx;

pub use html::html;
pub use json::{Document, json_document, json_text};
pub use notes::main_notes;
pub use text::text;
pub use xlsx::{heading_format, notes_sheet, xlsx};

/// Text from a file, without the characters that would steer a terminal or reorder a line.
pub fn printable(text: &str) -> String {
    let steers = |c: char| c.is_control() || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    text.replace(steers, " ")
}
