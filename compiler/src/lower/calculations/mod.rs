//! The functions that work within a household.

mod benefit;
mod components;
mod eligibility;
mod list_arithmetic;
mod list_changes;
pub mod loops;
mod output;
mod results;
mod schedule;
mod stores;
mod updates;
