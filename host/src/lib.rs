//! Runs compiled systems: at once in this process, or as simulators that it builds and caches.
//!
//! It serves the other crates of the same version of spinec, and has no stable interface.

#![doc(hidden)]

// From the bottom up: each module uses only those before it.
mod error;

mod build;

mod direct;

mod variants;

mod room;

mod simulator;

mod parallel;

mod frame;

mod column;

mod journal;

mod results;

mod session;

pub use build::Build;
pub use column::Column;
pub use direct::Direct;
pub use error::{Error, Kind, Result};
pub use frame::Numbers;
pub use journal::{Journal, State};
pub use results::{Results, Table};
pub use room::require_room;
pub use session::{Request, Session, Source, Survey};
pub use simulator::{Engine, Simulator, Start, Stopper};
pub use spinec_runtime::wire::{Constants, Input, Output, Traits};
pub use variants::{Overwrite, Unbuilt, Variant, Variants};
