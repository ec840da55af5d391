//! The typed program: one system, checked, with its names resolved. The compiler makes it, and then
//! prints it as Rust or hands it to the evaluator. It knows neither XML nor Rust.
//!
//! It serves the other crates of the same version of spinec, and has no stable interface.

#![doc(hidden)]

// What a program consists of, from the small to the large.
mod ids;

mod queries;

mod formulas;

mod building;

mod calculations;

mod actions;

mod outputs;

mod functions;

mod definitions;

mod start_up;

mod loops;

mod notes;

mod program;

// What each operation does, and the passes that build on that.
mod effects;

mod uses;

mod stages;

mod liveness;

mod outline;

pub use actions::*;
pub use calculations::*;
pub use definitions::*;
pub use effects::{Code, Effect};
pub use formulas::*;
pub use functions::*;
pub use ids::*;
pub use liveness::Expiry;
pub use loops::*;
pub use notes::*;
pub use outline::{Flow, ListOutline, Outline, Step};
pub use outputs::*;
pub use program::*;
pub use queries::*;
pub use spinec_language::math::{Comparison, Function as Math, Operator};
pub use spinec_language::periods::Literal;
pub use spinec_language::{FunctionKind, Kind, Partners, Pick, Quantile, Role, Who};
pub use stages::{Passage, Stretch};
pub use start_up::*;
pub use uses::Uses;
