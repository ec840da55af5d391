//! Why a model cannot be shown or edited.

use std::fmt::{self, Display};
use std::path::{Path, PathBuf};

#[derive(Debug)]
pub struct Error {
    file: Option<PathBuf>,
    line: Option<usize>,
    cause: String,
    is_about_usage: bool,
}

pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    pub(crate) fn new(message: impl Display) -> Self {
        Self { file: None, line: None, cause: message.to_string(), is_about_usage: false }
    }

    pub(crate) fn usage(message: impl Display) -> Self {
        Self { is_about_usage: true, ..Self::new(message) }
    }

    pub(crate) fn in_file(file: &Path, cause: impl Display) -> Self {
        Self { file: Some(file.to_owned()), ..Self::new(cause) }
    }

    pub(crate) fn at(file: &Path, line: usize, cause: impl Display) -> Self {
        Self { line: Some(line), ..Self::in_file(file, cause) }
    }

    /// The file and the line, as far as they are known.
    pub fn place(&self) -> (Option<&Path>, Option<usize>) {
        (self.file.as_deref(), self.line)
    }

    /// Whether the command line is at fault, rather than a file.
    pub fn is_about_usage(&self) -> bool {
        self.is_about_usage
    }
}

impl From<spinec_xml::Error> for Error {
    fn from(spinec_xml::Error { file, line, cause }: spinec_xml::Error) -> Self {
        Self { line, ..Self::in_file(&file, cause) }
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.place() {
            (Some(file), Some(line)) => write!(f, "{}:{line}: {}", file.display(), self.cause),
            (Some(file), None) => write!(f, "{}: {}", file.display(), self.cause),
            (None, _) => f.write_str(&self.cause),
        }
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
