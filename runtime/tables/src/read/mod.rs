//! Reading a file: its header, then chunks of whole households, parsed on any thread.
//!
//! A [`Reader`] cuts the chunks, a [`Table`] parses one, and a [`Tally`] takes them in the order of
//! the file. [`Columns`] does all three for a file that is wanted whole. A [`Frame`] gives the same
//! checks to columns in memory, and a `SmallTable` is one that someone has typed.

mod cells;
mod columns;
mod doubts;
mod frame;
#[cfg(test)]
mod fuzz;
mod header;
mod households;
mod joining;
mod packed;
mod range;
mod reader;
mod scan;
mod sightings;
#[cfg(feature = "workbooks")]
mod small;
mod table;
mod tally;
mod tile;
mod value;
mod wanted;
#[cfg(feature = "workbooks")]
pub mod workbook;

pub use columns::Columns;
pub use frame::{Frame, FrameColumn};
pub use header::Header;
pub use range::Range;
pub use reader::Reader;
#[cfg(feature = "workbooks")]
pub use small::{Amounts, SmallTable};
pub use table::{Numbers, Storage, Table};
pub use tally::{Findings, Tally};
pub use value::Value;
pub use wanted::{Missing, Wanted};

/// Something wrong in a chunk.
#[derive(Debug)]
struct Fault {
    /// Counted from 0 at the chunk's first line.
    line: usize,
    cause: String,
}
