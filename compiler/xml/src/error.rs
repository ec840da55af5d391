//! Why a file cannot be read.

use std::fmt::{self, Display};
use std::path::{Path, PathBuf};

#[derive(Debug)]
pub struct Error {
    pub file: PathBuf,
    pub line: Option<usize>,
    pub cause: String,
}

pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    pub(crate) fn in_file(file: &Path, cause: impl Display) -> Self {
        Self { file: file.to_owned(), line: None, cause: cause.to_string() }
    }

    pub fn unreadable(file: &Path, cause: std::io::Error) -> Self {
        Self::in_file(file, format!("cannot be read: {cause}"))
    }

    pub(crate) fn empty(file: &Path) -> Self {
        Self::in_file(file, "the file holds no XML")
    }

    pub(crate) fn conflict(file: &Path, line: usize) -> Self {
        Self { line: Some(line), ..Self::in_file(file, crate::conflict::CONFLICT) }
    }

    pub(crate) fn broken(file: &Path, line: usize, cause: impl Display) -> Self {
        Self { line: Some(line), ..Self::in_file(file, format!("the XML is broken: {cause}")) }
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let line = self.line.map_or(String::new(), |line| format!(":{line}"));
        write!(f, "{}{line}: {}", self.file.display(), self.cause)
    }
}

impl std::error::Error for Error {}
