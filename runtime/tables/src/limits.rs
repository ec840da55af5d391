//! What a file may hold, as `docs/limits.md` states it.

/// The most bytes in a line, or in the lines of one household.
pub(crate) const LONGEST_TEXT: usize = 64 << 20;

/// How many lines of titles may stand above the header.
pub(crate) const TITLE_LINES: usize = 100;

/// As many as the largest Stata holds.
pub(crate) const MOST_COLUMNS: usize = 120_000;

/// In a table that is held whole, such as one of scenarios.
#[cfg(feature = "workbooks")]
pub(crate) const MOST_SMALL_CELLS: usize = 10_000_000;

pub const LARGEST_HOUSEHOLD: usize = 1000;

/// From 2^53 on, whole numbers are no longer all told apart.
pub(crate) const INEXACT: f64 = 9_007_199_254_740_992.0;

/// Above 2^24, a float of 32 bits rounds neighbouring whole numbers to one.
pub(crate) const LARGEST_EXACT_FLOAT: f32 = 16_777_216.0;

/// EUROMOD writes 15 digits, and so rounds whole numbers from here on.
pub(crate) const SIXTEEN_DIGITS: f64 = 1e15;
