//! One family along a range of income.

// From the bottom up: each module uses only those before it.
mod shape;

mod family;

mod copies;

mod parts;

mod curve;

mod study;

pub mod render;

pub use family::Family;
pub use study::{Plan, Study, Varied};
