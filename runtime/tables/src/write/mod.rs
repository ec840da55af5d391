//! Writing results. Rows are made in EUROMOD's form, and translated afterwards to any other.

mod cells;
mod dialect;
mod draft;
mod lock;
mod number;
mod passing;
mod room;
mod scattered;
mod sheet;
mod stata;

pub use crate::stata::Variable;
pub use cells::Cells;
pub use dialect::Dialect;
pub use draft::Draft;
pub use lock::FolderLock;
pub use number::Format;
pub use passing::Scratch;

/// The line end of EUROMOD's files on this platform.
pub const NEWLINE: &str = if cfg!(windows) { "\r\n" } else { "\n" };
