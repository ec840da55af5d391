//! How a host ends a run in its own process, which it cannot kill.

use crate::error::{Error, Result};
use std::sync::{Arc, OnceLock};

const NO_MEMORY: &str = "the survey is too large for the memory that is free. \
    `spinec run` reads a survey piece by piece, and needs little";

/// Once it has been pulled, no further function runs and nothing more is read. Its clones share that.
#[derive(Clone)]
pub struct Leash {
    cause: Arc<OnceLock<&'static str>>,
    /// Whether a block's work can be sure to get its memory. Rust ends a process that is refused some.
    has_room: fn() -> bool,
}

/// For a simulator, which is a process of its own.
impl Default for Leash {
    fn default() -> Self {
        Self::new(|| true)
    }
}

impl Leash {
    pub fn new(has_room: fn() -> bool) -> Self {
        Self { cause: Arc::default(), has_room }
    }

    pub fn pull(&self) {
        self.cause.get_or_init(|| "the run was stopped");
    }

    /// Why it has been pulled.
    pub fn cause(&self) -> Option<&'static str> {
        self.cause.get().copied()
    }

    pub(crate) fn is_pulled(&self) -> bool {
        self.cause().is_some()
    }

    /// Before each block, and at the end.
    pub(crate) fn check(&self) -> Result<()> {
        if !self.is_pulled() && !(self.has_room)() {
            self.cause.get_or_init(|| NO_MEMORY);
        }
        self.cause().map_or(Ok(()), |cause| Err(Error::Fault(cause.into())))
    }
}
