//! Stata's .dta files: formats 113 to 119 are read, and 118 and 119 written.

mod labels;
mod layout;
mod names;
mod read;
mod stream;
mod write;

pub use labels::ValueLabels;
pub use read::{Stata, is_signature};
pub use write::{Variable, write};
