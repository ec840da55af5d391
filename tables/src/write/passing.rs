//! Files under a passing name. Each is locked while its run lives, so that a later run can tell
//! those of a killed one and remove them.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

const PREFIX: &str = ".spinec-";
const SUFFIX: &str = ".tmp";

/// An empty file that is younger than this may be about to be locked.
const GRACE: Duration = Duration::from_secs(60);

/// The name, which is removed with this unless the file was renamed.
pub struct Passing(pub PathBuf);

impl Passing {
    pub fn beside(target: &Path) -> io::Result<(File, Self)> {
        static SERIAL: AtomicUsize = AtomicUsize::new(0);
        let folder = std::path::absolute(target)?.with_file_name("");
        fs::create_dir_all(&folder)?;
        remove_abandoned(&folder);
        loop {
            let serial = SERIAL.fetch_add(1, Ordering::Relaxed);
            let path = folder.join(format!("{PREFIX}{}-{serial}{SUFFIX}", std::process::id()));
            match File::create_new(&path) {
                Ok(file) => {
                    // Where a file system has no locks, no other run gets one either.
                    let _ = file.lock();
                    return Ok((file, Self(path)));
                }
                Err(cause) if cause.kind() == io::ErrorKind::AlreadyExists => {}
                Err(cause) => return Err(cause),
            }
        }
    }
}

impl Drop for Passing {
    fn drop(&mut self) {
        // Gone already if it was renamed.
        let _ = fs::remove_file(&self.0);
    }
}

fn remove_abandoned(folder: &Path) {
    let is_passing = |name: &str| name.starts_with(PREFIX) && name.ends_with(SUFFIX);
    let is_abandoned = |path: &Path| {
        let file = File::options().write(true).open(path).ok()?;
        let metadata = file.metadata().ok()?;
        let was_locked = metadata.len() > 0 || metadata.modified().ok()?.elapsed().ok()? > GRACE;
        Some(was_locked && file.try_lock().is_ok())
    };
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        if is_passing(&entry.file_name().to_string_lossy()) && is_abandoned(&entry.path()) == Some(true) {
            // Tidying up is no reason to fail.
            let _ = fs::remove_file(entry.path());
        }
    }
}
