//! Faults as the exceptions of `spinec.errors`.

use pyo3::import_exception;
use pyo3::prelude::*;
use spinec_compiler::Diagnostic;
use spinec_host::{Error, Kind};

import_exception!(spinec.errors, BuildError);
import_exception!(spinec.errors, DataError);
import_exception!(spinec.errors, ModelError);
import_exception!(spinec.errors, RunError);
import_exception!(spinec.errors, UsageError);

pub fn usage(message: impl ToString) -> PyErr {
    UsageError::new_err(message.to_string())
}

pub fn in_data(message: impl ToString) -> PyErr {
    DataError::new_err(message.to_string())
}

pub fn in_run(Error { kind, message }: Error) -> PyErr {
    match kind {
        // Python has no flags.
        Kind::Usage => usage(message.replace("; see --list constants", "")),
        Kind::NoTools | Kind::Build => BuildError::new_err(message),
        Kind::Fault | Kind::Stopped => RunError::new_err(message),
    }
}

pub fn in_loading(error: Error) -> PyErr {
    if error.kind == Kind::Fault { in_data(error) } else { in_run(error) }
}

pub fn in_edit(error: spinec_editor::Error) -> PyErr {
    if error.is_about_usage() {
        return usage(error);
    }
    let (file, line) = error.place();
    let file = file.map(|file| file.display().to_string()).unwrap_or_default();
    ModelError::new_err((error.to_string(), file, line, Vec::<String>::new()))
}

/// With the place of the first.
pub fn in_model(faults: &[Diagnostic]) -> PyErr {
    let text = |fault: &Diagnostic| fault.render(false).trim_start_matches("error: ").to_owned();
    let message = faults.iter().map(text).collect::<Vec<_>>().join("\n");
    match faults.first().map(Diagnostic::place) {
        Some((file, line, place)) if !faults.iter().any(Diagnostic::is_about_selection) => {
            ModelError::new_err((message, file.to_owned(), line, place.to_vec()))
        }
        _ => usage(message),
    }
}
