//! The language's vocabulary: functions with their parameters, and queries.

#[cfg(test)]
mod coverage;
mod functions;
mod queries;
mod selection;

pub use functions::{FUNCTIONS, FunctionSpec, Occurs, ParameterSpec, Type};
pub use queries::{Answer, QUERIES, Query, Setting};
pub use selection::SelectionSpec;
pub use spinec_language::FunctionKind;
