//! Why a model cannot be shown or edited.

use std::fmt::{self, Display};
use std::path::Path;

#[derive(Debug)]
pub struct Error {
    message: String,
    is_about_usage: bool,
}

pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    pub(crate) fn new(message: impl Display) -> Self {
        Self { message: message.to_string(), is_about_usage: false }
    }

    pub(crate) fn usage(message: impl Display) -> Self {
        Self { is_about_usage: true, ..Self::new(message) }
    }

    pub(crate) fn in_file(file: &Path, cause: impl Display) -> Self {
        Self::new(format!("{}: {cause}", file.display()))
    }

    pub(crate) fn at(file: &Path, line: usize, cause: impl Display) -> Self {
        Self::new(format!("{}:{line}: {cause}", file.display()))
    }

    /// Whether the command line is at fault, rather than a file.
    pub fn is_about_usage(&self) -> bool {
        self.is_about_usage
    }
}

impl From<spinec_xml::Error> for Error {
    fn from(fault: spinec_xml::Error) -> Self {
        Self::new(fault)
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

/// Says that a name is unknown, and suggests the nearest.
pub fn unknown<S: AsRef<str>>(kind: &str, name: &str, known: impl IntoIterator<Item = S>) -> String {
    let known: Vec<S> = known.into_iter().collect();
    match spinec_runtime::names::nearest(name, known.iter().map(S::as_ref)) {
        Some(nearest) => format!("there is no {kind} {name}; did you mean `{nearest}`?"),
        None => format!("there is no {kind} {name}"),
    }
}
