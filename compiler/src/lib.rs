//! Compiles the systems of a EUROMOD or SOUTHMOD project to Rust.
//!
//! A build script needs [`build_script`]; `docs/library.md` in the repository shows one.
//!
//! ```no_run
//! use spinec_compiler::{Selection, compile};
//!
//! let compiled = compile("model".as_ref(), &Selection::default().system("UG_2018"));
//! compiled.diagnostics().iter().for_each(|diagnostic| eprintln!("{diagnostic}"));
//! if !compiled.has_errors() {
//!     compiled.write("generated".as_ref())?;
//! }
//! # Ok::<(), std::io::Error>(())
//! ```

// From the bottom up: each module uses only those before it.
mod stack;

mod selection;

#[doc(hidden)]
pub mod model;

mod diagnostics;

mod snapshot;

mod amendments;

mod integrity;

mod read;

mod catalog;

mod select;

mod formula;

mod lower;

mod simplify;

mod slips;

mod emit;

#[doc(hidden)]
pub mod digest;

mod definitions;

mod compilation;

mod pipeline;

mod build_script;

pub use build_script::build_script;
pub use compilation::Compilation;
pub use diagnostics::Diagnostic;
pub use pipeline::compile;
pub use selection::{RateDate, Selection};
#[doc(hidden)]
pub use {
    amendments::{AddedOutput, Amendments, Field},
    compilation::{Compiled, Files},
    definitions::{Defining, Definitions},
    read::browse,
    snapshot::Snapshot,
};

use spinec_ir as ir;
