//! Values for many persons at once. Each person of a block has a lane.
//!
//! [`Column`] and [`Bits`] are plain values. [`Num`] and [`Mask`] are what formulas work with: they
//! also know in which lanes something was divided by zero.

mod bits;
mod buffer;
mod column;
mod comparison;
pub mod focus;
mod forms;
mod mask;
pub mod math;
mod number;
mod sparse;
mod total;
pub mod zeros;

pub use bits::{Bits, has_lane, set_lane};
pub use buffer::Buffer;
pub use column::{Column, ParkedColumn};
pub use mask::Mask;
pub use number::Num;
pub use total::Total;
