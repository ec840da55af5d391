//! Sweeps, solving, example households, and what a change of law does.
//!
//! It serves the other crates of the same version of spinec, and has no stable interface.

#![doc(hidden)]

// From the bottom up: each module uses only those before it.
mod notation;

mod unknown;

mod scenarios;

mod root;

mod reforms;

mod solve;

mod sweep;

pub mod render;

pub mod review;

pub mod household;

pub use reforms::{Reforms, Setup};
pub use scenarios::Scenarios;
pub use solve::{Goal, Solution, Target};
pub use sweep::{Row, Sweep};
pub use unknown::{Axis, Interval};
