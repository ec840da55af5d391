//! Why a build or a run fails.

use spinec_runtime::wire::Refusal;
use std::fmt::{self, Display};
use std::path::Path;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    /// What was asked makes no sense.
    Usage,
    /// Rust or a linker is missing.
    NoTools,
    /// Those tools or the cache fail.
    Build,
    /// The model, the data or a file. The simulator can be used further.
    Fault,
    /// The simulator cannot be started, or has ended.
    Stopped,
}

#[derive(Debug)]
pub struct Error {
    pub kind: Kind,
    pub message: String,
}

pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    pub fn usage(message: impl Display) -> Self {
        Self { kind: Kind::Usage, message: message.to_string() }
    }

    pub fn fault(message: impl Display) -> Self {
        Self { kind: Kind::Fault, message: message.to_string() }
    }

    /// For `map_err`.
    pub fn at<E: Display>(path: &Path) -> impl FnOnce(E) -> Self {
        move |cause| Self::fault(format!("{}: {cause}", path.display()))
    }

    pub(crate) fn stopped(message: impl Display) -> Self {
        Self { kind: Kind::Stopped, message: message.to_string() }
    }

    pub(crate) fn no_thread(cause: std::io::Error) -> Self {
        Self::stopped(format!("the system refuses to start a thread for the run: {cause}"))
    }

    pub(crate) fn no_tools(message: impl Display) -> Self {
        Self { kind: Kind::NoTools, message: message.to_string() }
    }

    pub(crate) fn build(message: impl Display) -> Self {
        Self { kind: Kind::Build, message: message.to_string() }
    }

    pub(crate) fn building<E: Display>(path: &Path) -> impl FnOnce(E) -> Self {
        move |cause| Self { kind: Kind::Build, ..Self::at(path)(cause) }
    }
}

impl From<Refusal> for Error {
    fn from(refusal: Refusal) -> Self {
        match refusal {
            Refusal::Usage(message) => Self::usage(message),
            Refusal::Fault(message) => Self::fault(message),
        }
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}
