//! EUROMOD's XML files, in every encoding that they are saved in.
//!
//! A [`Stream`] reads records in flat memory, and serde makes structs of them. A [`Document`] keeps
//! a file's text, to write it back with edits. It serves the other crates of the same version of
//! spinec, and has no stable interface.

#![doc(hidden)]

// From the bottom up: each module uses only those before it.
mod conflict;

mod error;

mod encoding;

mod record;

mod typed;

mod stream;

mod source;

pub use conflict::{CONFLICT, is_conflict_marker};
pub use encoding::{Form, decode};
pub use error::{Error, Result};
pub use record::Record;
pub use source::{Document, Element};
pub use stream::Stream;
pub use typed::Mismatch;
