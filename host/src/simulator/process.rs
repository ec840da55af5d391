//! A program from `spinec build` as a child process that answers requests.

use crate::error::{Error, Result};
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
pub struct Killer {
    child: Arc<Mutex<Child>>,
    /// The process that started it. A fork of that must leave it alone.
    parent: u32,
}

impl Killer {
    pub fn kill(&self) -> Option<ExitStatus> {
        let mut child = self.child.lock().ok().filter(|_| self.parent == std::process::id())?;
        // It may have ended already.
        let _ = child.kill();
        child.wait().ok()
    }
}

pub struct Process {
    program: PathBuf,
    pub killer: Killer,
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
    Error::stopped(format!("{}: {cause}", program.display()))
}

impl Process {
    pub fn start(program: &Path, threads: Option<NonZeroUsize>, allows_programs: bool) -> Result<Self> {
        let spawned = Self::spawn(program, threads, allows_programs);
        let mut simulator =
            spawned.map_err(|cause| stopped(program, format!("cannot be started: {cause}")))?;
        let mut greeting = Vec::new();
        // Whatever goes wrong, the greeting shows it.
        let _ = simulator.from.by_ref().take(2 * GREETING.len() as u64).read_until(b'\n', &mut greeting);
        match greeting == GREETING {
            true => Ok(simulator),
            false => Err(stopped(
                program,
                "this is no simulator, or one from a version of spinec that runs in memory in another way or \
                 not at all; make it again with `spinec build`",
            )),
        }
    }

    fn spawn(program: &Path, threads: Option<NonZeroUsize>, allows_programs: bool) -> io::Result<Self> {
        // A bare name would be looked for in PATH.
        let (mut command, said) = (Command::new(std::path::absolute(program)?), tempfile::tempfile()?);
        command.arg(wire::SERVE).args(threads.map(|threads| format!("--threads={threads}")));
        command.args(allows_programs.then_some("--allow-programs")).stderr(said.try_clone()?);
        spinec_runtime::parent::tie(&mut command);
        let (from, to) = connect(&mut command)?;
        let (from, to) =
            (BufReader::with_capacity(BUFFER_BYTES, from), BufWriter::with_capacity(BUFFER_BYTES, to));
        let killer = Killer { child: Arc::new(command.spawn()?.into()), parent: std::process::id() };
        Ok(Self { program: program.into(), killer, from, to, said })
    }

    pub fn send(&mut self, request: &Request) -> Result<()> {
        request.send(&mut self.to).and_then(|()| self.to.flush()).map_err(|cause| self.lost(cause))
    }

    pub fn receive<T: Wire>(&mut self) -> Result<T> {
        let answer = std::result::Result::<T, Refusal>::receive(&mut self.from);
        Ok(answer.map_err(|cause| self.lost(cause))??)
    }

    pub fn lost(&mut self, cause: impl Display) -> Error {
        let status = self.killer.kill().map_or(cause.to_string(), |status| status.to_string());
        let mut said = Vec::new();
        let _ = self.said.rewind().and_then(|()| (&self.said).take(MOST_BYTES_SHOWN).read_to_end(&mut said));
        let said = String::from_utf8_lossy(&said);
        stopped(&self.program, format!("the simulator was stopped: {status}\n{said}").trim_end())
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        self.killer.kill();
    }
}
