//! The functions that give constants, variables and lists their first values.

pub mod constants;
mod lists;
mod seeds;
pub mod uprate;
mod variables;
