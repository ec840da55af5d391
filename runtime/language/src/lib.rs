//! What the compiler and the runtime must agree on: how names match, what periods mean, the arithmetic
//! of one number, and the words for roles and choices.
//!
//! It serves the other crates of the same version of spinec, and has no stable interface.

#![doc(hidden)]

pub mod math;
pub mod names;
pub mod periods;
mod vocabulary;

pub use vocabulary::{FunctionKind, Kind, Partners, Pick, Quantile, Role, Who};
