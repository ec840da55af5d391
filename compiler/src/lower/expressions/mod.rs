//! A function's parameters, and the code of its formulas and conditions.

pub mod arguments;
mod factors;
mod footnotes;
pub mod formulas;
pub mod keeping;
mod limits;
mod notes;
pub mod operands;
mod queries;
pub mod resolve;
mod steps;
pub mod units;
mod zeros;
