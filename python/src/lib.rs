//! The native part of the Python package. It converts arguments and results; `_native.pyi` has its types.

mod analysis;
mod browse;
mod content;
mod errors;
mod frame;
mod session;
mod variants;
mod waiting;
mod written;

use pyo3::prelude::*;
use std::ffi::OsString;

/// The `spinec` command. Returns its exit status.
#[pyfunction]
fn command(py: Python, arguments: Vec<OsString>) -> u8 {
    py.detach(|| spinec::main(arguments))
}

#[pymodule]
mod _native {
    #[pymodule_export]
    use super::{
        analysis::{Meter, solve, statistics, sweep},
        browse::{content, extensions, names, written},
        command,
        session::Session,
        variants::{Direct, Variants, amount},
    };

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    #[pymodule_export]
    const EUROMOD_VERSION: &str = spinec_runtime::EUROMOD_VERSION;
}
