//! Why reading stops.

use crate::diagnostics::Diagnostic;
use std::path::Path;

pub type Result<T> = std::result::Result<T, Diagnostic>;

pub fn no_such(kind: &str, name: &str, owner: &str, known: &[String], path: &Path) -> Diagnostic {
    let choice = if known.is_empty() { "none".to_owned() } else { known.join(", ") };
    Diagnostic::in_file(path, format!("there is no {kind} {name}; {owner} has {choice}"))
        .about_selection()
        .suggesting(name, known.iter().map(String::as_str))
}
