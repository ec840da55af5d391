//! Taking turns at a folder, so that the files of two processes are never mixed.

use std::fs::{File, TryLockError};
use std::path::Path;

/// It ends when it is dropped or its process dies, and leaves nothing in the folder.
pub struct FolderLock {
    /// `None` where the file system has no locks. No other process gets one there either.
    _file: Option<File>,
}

impl FolderLock {
    /// Calls `before_waiting` if another process has the folder.
    pub fn on(folder: &Path, before_waiting: impl FnOnce()) -> Self {
        let locked = match try_lock(folder) {
            Err(TryLockError::WouldBlock) => {
                before_waiting();
                wait_for(folder)
            }
            tried => tried.ok(),
        };
        Self { _file: locked }
    }
}

#[cfg(not(windows))]
fn try_lock(folder: &Path) -> Result<File, TryLockError> {
    let file = File::open(folder).map_err(TryLockError::Error)?;
    file.try_lock().map(|()| file)
}

#[cfg(not(windows))]
fn wait_for(folder: &Path) -> Option<File> {
    let file = File::open(folder).ok()?;
    // A signal that the process survives interrupts the wait.
    while file.lock().is_err_and(|cause| cause.kind() == std::io::ErrorKind::Interrupted) {}
    Some(file)
}

#[cfg(windows)]
const PAUSE: std::time::Duration = std::time::Duration::from_millis(20);

/// Windows locks no folders. But it lets one process alone open a file, and deletes that afterwards.
#[cfg(windows)]
fn try_lock(folder: &Path) -> Result<File, TryLockError> {
    use super::draft::{ACCESS_DENIED, SHARING_VIOLATION};
    use std::os::windows::fs::OpenOptionsExt;
    const DELETE_ON_CLOSE: u32 = 0x400_0000;
    let mut options = File::options();
    options.write(true).create(true).truncate(false).share_mode(0).custom_flags(DELETE_ON_CLOSE);
    // Access is also denied for an instant while the last holder's file is being deleted.
    let mut patience = 10;
    loop {
        match options.open(folder.join(".spinec-lock")) {
            Err(cause) if cause.raw_os_error() == Some(SHARING_VIOLATION) => {
                return Err(TryLockError::WouldBlock);
            }
            Err(cause) if cause.raw_os_error() == Some(ACCESS_DENIED) && patience > 0 => patience -= 1,
            opened => return opened.map_err(TryLockError::Error),
        }
        std::thread::sleep(PAUSE);
    }
}

#[cfg(windows)]
fn wait_for(folder: &Path) -> Option<File> {
    loop {
        match try_lock(folder) {
            Err(TryLockError::WouldBlock) => std::thread::sleep(PAUSE),
            tried => return tried.ok(),
        }
    }
}
