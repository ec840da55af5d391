//! How a command ends when it cannot do its job.

use std::fmt::Display;
use std::io::Write;
use std::path::Path;

pub struct Failure {
    /// `None` if the cause has been printed already.
    pub message: Option<String>,
    status: u8,
}

pub type Result<T> = std::result::Result<T, Failure>;

impl Failure {
    pub fn fault(message: impl Display) -> Self {
        Self { message: Some(message.to_string()), status: 1 }
    }

    pub fn usage(message: impl Display) -> Self {
        Self { status: 2, ..Self::fault(message) }
    }

    pub fn reported(status: u8) -> Self {
        Self { message: None, status }
    }

    /// For `map_err`.
    pub fn at<E: Display>(path: &Path) -> impl FnOnce(E) -> Self {
        move |cause| Self::fault(format!("{}: {cause}", path.display()))
    }

    pub fn report(self) -> u8 {
        if let Some(message) = self.message {
            say(format!("error: {message}"));
        }
        self.status
    }
}

impl From<spinec_host::Error> for Failure {
    fn from(error: spinec_host::Error) -> Self {
        if error.kind == spinec_host::Kind::Usage { Self::usage(error) } else { Self::fault(error) }
    }
}

impl From<spinec_editor::Error> for Failure {
    fn from(error: spinec_editor::Error) -> Self {
        say(format!("error: {error}"));
        Self::reported(if error.is_about_usage() { 2 } else { 1 })
    }
}

/// A line on standard error, in colour only on a terminal. A closed pipe is no fault.
pub fn say(line: impl Display) {
    let _ = writeln!(anstream::stderr(), "{line}");
}

/// As in "2 errors".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
