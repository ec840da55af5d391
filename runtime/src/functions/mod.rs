//! EUROMOD's functions, as generated code calls them.

pub mod allocation;
pub mod benefit;
pub mod calculation;
pub mod changes;
pub mod components;
mod cumulative;
pub mod journal;
pub mod limits;
pub mod loops;
pub mod members;
pub mod people;
pub mod policy;
pub mod population;
pub mod programs;
pub mod rounds;
mod rows;
pub mod schedule;
pub mod tables;
pub mod totals;
pub mod uprating;
pub mod visit;
