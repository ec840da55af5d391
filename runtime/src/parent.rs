//! Ending a simulator with the process that started it, however that one ends.
//!
//! The end of a pipe cannot be the sign, since standard input may carry the survey.

use std::ffi::{OsStr, OsString};
use std::process::Command;
use std::sync::OnceLock;
use std::time::Duration;

/// An environment variable that tells a simulator how to find its parent.
const PARENT: &str = "SPINEC_PARENT";

const PAUSE: Duration = Duration::from_millis(100);

type IsGone = Box<dyn Fn() -> bool + Send + Sync>;

static IS_GONE: OnceLock<IsGone> = OnceLock::new();

/// Makes the simulator that the command starts end when this process does.
pub fn tie(simulator: &mut Command) {
    simulator.envs(sign_of_life().map(|sign| (PARENT, sign)));
}

/// Keeps a program that a simulator starts from taking the tie for its own.
pub(crate) fn untie(program: &mut Command) {
    program.env_remove(PARENT);
}

/// Does nothing in a simulator that was not tied.
pub(crate) fn watch() {
    let Some(sign) = std::env::var_os(PARENT) else { return };
    IS_GONE.get_or_init(|| test_of(&sign));
    // Without the thread, the run still ends before it replaces a file.
    let _ = std::thread::Builder::new().spawn(|| {
        loop {
            end_if_gone();
            std::thread::sleep(PAUSE);
        }
    });
}

pub(crate) fn end_if_gone() {
    if IS_GONE.get().is_some_and(|is_gone| is_gone()) {
        std::process::exit(1);
    }
}

#[cfg(unix)]
fn sign_of_life() -> Option<OsString> {
    Some(std::process::id().to_string().into())
}

/// An orphan gets another parent. The first need not be the one that tied it, if a script is between.
#[cfg(unix)]
fn test_of(sign: &OsStr) -> IsGone {
    use std::os::unix::process::parent_id;
    const INIT: u32 = 1;
    let first = parent_id();
    let was_orphan = first == INIT && *sign != *INIT.to_string();
    Box::new(move || was_orphan || parent_id() != first)
}

/// A file that Windows deletes when this process ends.
#[cfg(windows)]
fn sign_of_life() -> Option<OsString> {
    use std::fs::File;
    use std::hash::{BuildHasher, RandomState};
    use std::os::windows::fs::OpenOptionsExt;
    const DELETE_ON_CLOSE: u32 = 0x400_0000;
    static SIGN: OnceLock<Option<(File, OsString)>> = OnceLock::new();
    let sign = SIGN.get_or_init(|| {
        let name = format!("spinec-{:016x}.alive", RandomState::new().hash_one(std::process::id()));
        let path = std::path::absolute(std::env::temp_dir().join(name)).ok()?;
        let file = File::options().write(true).create_new(true).custom_flags(DELETE_ON_CLOSE).open(&path);
        Some((file.ok()?, path.into()))
    });
    sign.as_ref().map(|(_, path)| path.clone())
}

#[cfg(windows)]
fn test_of(sign: &OsStr) -> IsGone {
    let file = std::path::PathBuf::from(sign);
    Box::new(move || file.try_exists().is_ok_and(|exists| !exists))
}
