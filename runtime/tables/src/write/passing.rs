//! Files and folders under a passing name. Each is locked while its run lives, so that a later run can tell
//! those of a killed one and remove them.

use std::fs::{self, File};
use std::io::{self, Write};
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

/// A temporary folder. It is removed with this, or else when another is made.
pub struct Scratch {
    folder: PathBuf,
    /// The file beside it, whose lock shows that it is in use.
    _owner: (File, Passing),
}

impl Scratch {
    pub fn new() -> io::Result<Self> {
        let (mut file, passing) = Passing::beside(&std::env::temp_dir().join(PREFIX))?;
        // An empty file would be spared for a while.
        file.write_all(b"\n")?;
        let (folder, builder) = (folder_of(&passing.0), &mut fs::DirBuilder::new());
        // It may hold the records of persons.
        #[cfg(unix)]
        std::os::unix::fs::DirBuilderExt::mode(builder, 0o700);
        builder.create(&folder).map(|()| Self { folder, _owner: (file, passing) })
    }

    pub fn path(&self) -> &Path {
        &self.folder
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        let _ = fs::remove_dir_all(&self.folder);
    }
}

fn folder_of(owner: &Path) -> PathBuf {
    owner.with_extension("folder")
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
        let is_file = || entry.file_type().is_ok_and(|kind| kind.is_file());
        if is_passing(&entry.file_name().to_string_lossy())
            && is_file()
            && is_abandoned(&entry.path()) == Some(true)
        {
            // Tidying up is no reason to fail.
            let _ = fs::remove_dir_all(folder_of(&entry.path()));
            let _ = fs::remove_file(entry.path());
        }
    }
}
