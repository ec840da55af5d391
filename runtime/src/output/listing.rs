//! Telling `spinec` which files a run has written, and keeping other runs from them while it reads.
//!
//! The list goes to standard output, and ends with an empty line. The simulator then stays, with its
//! claim on the folder, until `spinec` ends it.

use std::io::{self, BufRead, Write};
use std::path::PathBuf;
use std::process::{Command, Stdio};

/// An environment variable by which `spinec` asks for the list.
const LIST_FILES: &str = "SPINEC_LIST_FILES";

pub fn ask(simulator: &mut Command) {
    simulator.env(LIST_FILES, "yes").stdout(Stdio::piped());
}

/// Keeps a program that a simulator starts from answering too.
pub(crate) fn do_not_ask(program: &mut Command) {
    program.env_remove(LIST_FILES);
}

pub(crate) fn is_asked() -> bool {
    std::env::var_os(LIST_FILES).is_some()
}

/// Takes each file with its system. It returns only if nobody listens.
pub(crate) fn give_and_stay(files: &[(String, PathBuf)]) {
    let lines: String =
        files.iter().map(|(system, path)| format!("{system}\t{}\n", path.display())).collect();
    if writeln!(io::stdout(), "{lines}").is_ok() {
        loop {
            std::thread::park();
        }
    }
}

/// `None` if the simulator has ended without a list.
pub fn read(from: impl BufRead) -> Option<Vec<(String, PathBuf)>> {
    let mut files = Vec::new();
    for line in from.lines() {
        match line.ok()?.split_once('\t') {
            Some((system, path)) => files.push((system.into(), path.into())),
            None => return Some(files),
        }
    }
    None
}
