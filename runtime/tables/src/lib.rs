//! The one reader and writer of tables, from surveys to typed lists: text, gzip, Stata and workbooks.
//!
//! It serves the other crates of the same version of spinec, and has no stable interface.
//! `docs/data.md` in the repository describes the files.

#![doc(hidden)]

// From the bottom up: each module uses only those before it.
pub mod limits;

mod encoding;

mod fingerprint;

pub mod number;

pub mod csv;

mod stata;

pub mod read;

pub mod write;

pub use encoding::whole_text;
pub use fingerprint::Fingerprint;

/// Follows the whole name of an output file in that of the record of its run.
pub const RECORD_ENDING: &str = ".record.json";
