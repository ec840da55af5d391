//! One run's turn at the output folder.
//!
//! Runs work side by side until one of them first reads or replaces a result. From then to its end it
//! has the folder to itself, so the files that it leaves, and any that it reads back, are all its own.

use spinec_tables::write::FolderLock;
use std::io::Write;
use std::path::Path;
use std::process::Command;
use std::sync::{Arc, OnceLock};

/// An environment variable with the folder that the caller of this program has claimed.
const CLAIMED_FOLDER: &str = "SPINEC_CLAIMED_FOLDER";

/// Its clones share the turn, which ends with the last of them.
#[derive(Clone, Default)]
pub struct Claim(Arc<OnceLock<Option<FolderLock>>>);

impl Claim {
    /// Waits for the turn, unless it has begun.
    pub fn take(&self, folder: &Path) {
        self.0.get_or_init(|| {
            let own = Path::new(".").join(folder).canonicalize().ok()?;
            let say = || {
                let _ = writeln!(std::io::stderr(), "Waiting for another run that uses {}", folder.display());
            };
            let is_lent = std::env::var_os(CLAIMED_FOLDER).is_some_and(|claimed| claimed == own);
            (!is_lent).then(|| FolderLock::on(&own, say))
        });
    }

    /// A program that a run starts may itself run spinec on the folder, and would wait for ever.
    pub fn lend(folder: &Path, program: &mut Command) {
        program.envs(Path::new(".").join(folder).canonicalize().map(|folder| (CLAIMED_FOLDER, folder)));
    }
}
