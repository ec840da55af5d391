//! A simulator as a child process that answers requests.
//!
//! A library in this process would spare a copy of each column. But a process is the very file that
//! `spinec build` writes, can be stopped at any time, and cannot end its host.

use crate::error::{Error, Kind, Result};
use spinec_runtime::wire::{self, GREETING, Refusal, Request, Wire};
use std::fmt::Display;
use std::fs::File;
use std::io::{self, BufRead, BufReader, BufWriter, Read, Seek, Write};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, ExitStatus};
use std::sync::{Arc, Mutex};

const BUFFER_BYTES: usize = 256 << 10;

/// Of what a simulator said before it ended.
const MOST_BYTES_SHOWN: u64 = 4096;

type Ends = (Box<dyn Read + Send>, Box<dyn Write + Send>);

#[derive(Clone)]
pub struct Start {
    pub program: PathBuf,
    /// All cores by default.
    pub threads: Option<NonZeroUsize>,
    pub allows_programs: bool,
}

/// Ends a simulator from another thread. Whatever waits for it then fails.
#[derive(Clone)]
pub struct Stopper {
    child: Arc<Mutex<Child>>,
    /// The process that started it. A fork of that must leave it alone.
    parent: u32,
}

impl Stopper {
    pub fn stop(&self) -> Option<ExitStatus> {
        let mut child = self.child.lock().ok().filter(|_| self.parent == std::process::id())?;
        // It may have ended already.
        let _ = child.kill();
        child.wait().ok()
    }
}

pub struct Simulator {
    program: PathBuf,
    child: Stopper,
    from: BufReader<Box<dyn Read + Send>>,
    to: BufWriter<Box<dyn Write + Send>>,
    /// Its standard error.
    said: File,
}

/// A socket carries results more than twice as fast as a pipe does. In a group of its own, the
/// child outlives a Ctrl-C that its host survives; it ends when the host does.
#[cfg(unix)]
fn connect(command: &mut Command) -> io::Result<Ends> {
    use std::os::{fd::OwnedFd, unix::net::UnixStream, unix::process::CommandExt};
    let (ours, theirs) = UnixStream::pair()?;
    command.stdin(OwnedFd::from(theirs.try_clone()?)).stdout(OwnedFd::from(theirs)).process_group(0);
    Ok((Box::new(ours.try_clone()?), Box::new(ours)))
}

#[cfg(windows)]
fn connect(command: &mut Command) -> io::Result<Ends> {
    use std::os::windows::process::CommandExt;
    const NEW_PROCESS_GROUP: u32 = 0x200;
    const NO_WINDOW: u32 = 0x800_0000;
    let ((input, to), (from, output)) = (io::pipe()?, io::pipe()?);
    command.stdin(input).stdout(output).creation_flags(NEW_PROCESS_GROUP | NO_WINDOW);
    Ok((Box::new(from), Box::new(to)))
}

fn stopped(program: &Path, cause: impl Display) -> Error {
    Error { kind: Kind::Stopped, message: format!("{}: {cause}", program.display()) }
}

impl Start {
    pub fn simulator(&self) -> Result<Simulator> {
        let spawned = self.spawn();
        let mut simulator =
            spawned.map_err(|cause| stopped(&self.program, format!("cannot be started: {cause}")))?;
        let mut greeting = Vec::new();
        // Whatever goes wrong, the greeting shows it.
        let _ = simulator.from.by_ref().take(2 * GREETING.len() as u64).read_until(b'\n', &mut greeting);
        match greeting == GREETING {
            true => Ok(simulator),
            false => Err(stopped(
                &self.program,
                "this is no simulator, or one from a version of spinec that runs in memory in another way or \
                 not at all; make it again with `spinec build`",
            )),
        }
    }

    fn spawn(&self) -> io::Result<Simulator> {
        // A bare name would be looked for in PATH.
        let (mut command, said) = (Command::new(std::path::absolute(&self.program)?), tempfile::tempfile()?);
        command.arg(wire::SERVE).args(self.threads.map(|threads| format!("--threads={threads}")));
        command.args(self.allows_programs.then_some("--allow-programs")).stderr(said.try_clone()?);
        spinec_runtime::parent::tie(&mut command);
        let (from, to) = connect(&mut command)?;
        let (from, to) =
            (BufReader::with_capacity(BUFFER_BYTES, from), BufWriter::with_capacity(BUFFER_BYTES, to));
        let child = Stopper { child: Arc::new(command.spawn()?.into()), parent: std::process::id() };
        Ok(Simulator { program: self.program.clone(), child, from, to, said })
    }
}

impl Simulator {
    pub fn stopper(&self) -> Stopper {
        self.child.clone()
    }

    pub fn systems(&mut self) -> Result<Vec<String>> {
        self.call(&Request::Systems(()))
    }

    /// All that a system would read of a survey with these columns, whether it has them or not.
    pub fn inputs(&mut self, system: &str, header: &[String]) -> Result<Vec<wire::Input>> {
        self.call(&Request::Inputs((system.to_owned(), header.to_vec())))
    }

    pub(crate) fn call<T: Wire>(&mut self, request: &Request) -> Result<T> {
        self.send(request).and_then(|()| self.receive())
    }

    pub(crate) fn send(&mut self, request: &Request) -> Result<()> {
        request.send(&mut self.to).and_then(|()| self.to.flush()).map_err(|cause| self.lost(cause))
    }

    pub(crate) fn receive<T: Wire>(&mut self) -> Result<T> {
        let answer = std::result::Result::<T, Refusal>::receive(&mut self.from);
        Ok(answer.map_err(|cause| self.lost(cause))??)
    }

    pub(crate) fn lost(&mut self, cause: impl Display) -> Error {
        let status = self.child.stop().map_or(cause.to_string(), |status| status.to_string());
        let mut said = Vec::new();
        let _ = self.said.rewind().and_then(|()| (&self.said).take(MOST_BYTES_SHOWN).read_to_end(&mut said));
        let said = String::from_utf8_lossy(&said);
        stopped(&self.program, format!("the simulator was stopped: {status}\n{said}").trim_end())
    }
}

impl Drop for Simulator {
    fn drop(&mut self) {
        self.child.stop();
    }
}
