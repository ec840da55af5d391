//! Files that are written back as they were read, apart from the edits.

mod document;
mod element;
mod fields;
mod scan;

pub use document::Document;
pub use element::Element;
