//! Reading the survey: its header, then chunks of whole households, parsed on any thread.

mod chunks;
mod doubts;
mod encoding;
#[cfg(test)]
mod fuzz;
mod header;
mod households;
mod number;
mod packed;
mod relatives;
mod scan;
mod signs;
mod stata;
mod table;

pub use chunks::Chunks;
pub use doubts::Doubts;
pub use encoding::whole_text;
pub use households::Households;
pub use number::could_group_thousands;
pub use packed::unpack;
pub use table::{Table, Wanted};

/// Something wrong in a chunk.
#[derive(Debug)]
pub struct Fault {
    /// Counted from 0 at the chunk's first line.
    pub line: usize,
    pub cause: String,
}
