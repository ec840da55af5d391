//! How two systems differ, and what that does on a survey.

// From the bottom up: each module uses only those before it.
mod hunks;

mod changes;

mod comparison;

mod effect;

mod impact;

pub use comparison::{Comparison, File, Side};
pub use effect::Effect;
pub use hunks::{Hunk, Line, Tag};
pub use impact::{FileImpact, Impact};
