//! Builds and caches simulators, and runs them in memory.
//!
//! It serves the other crates of the same version of spinec, and has no stable interface.

#![doc(hidden)]

// From the bottom up: each module uses only those before it.
mod error;

mod build;

mod simulator;

mod results;

mod session;

pub use build::Build;
pub use error::{Error, Kind, Result};
pub use results::{Column, Results, Table};
pub use session::{Request, Session, Survey};
pub use simulator::{Simulator, Start};
pub use spinec_runtime::wire::{Constants, Output};
