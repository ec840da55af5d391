//! A run that writes files, in a simulator's process or in this one.

use crate::failure::{Failure, Result, say};
use spinec_host::Engine;
use spinec_runtime::{OTHER_PROJECT, TEXT_ON_STANDARD_INPUT, listing, parent};
use std::ffi::OsString;
use std::fs::File;
use std::io::{self, BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, ExitStatus, Stdio};

/// Is told each line that a run says.
pub type Listener<'a> = &'a (dyn Fn(&str) + Sync);

pub struct Launch {
    pub engine: Engine,
    /// A simulator's.
    pub arguments: Vec<OsString>,
    /// The text of the input, if that is a workbook.
    pub sheet: Option<File>,
    /// In place of the one that a simulator was built from.
    pub project: Option<PathBuf>,
}

/// Each with its system.
pub type Files = [(String, PathBuf)];

/// A simulator holds its output folder until it is ended.
struct Waiting(Child);

impl Drop for Waiting {
    fn drop(&mut self) {
        // Its work is done, and it may have ended already.
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

impl Launch {
    pub fn add(&mut self, arguments: impl IntoIterator<Item: Into<OsString>>) {
        self.arguments.extend(arguments.into_iter().map(Into::into));
    }

    fn command(self, program: &Path) -> Result<Command> {
        // A bare name would be looked for in PATH.
        let mut command = Command::new(std::path::absolute(program).map_err(Failure::at(program))?);
        parent::tie(&mut command);
        command.args(self.arguments).envs(self.project.map(|project| (OTHER_PROJECT, project)));
        if let Some(text) = self.sheet {
            command.env(TEXT_ON_STANDARD_INPUT, "yes").stdin(text);
        }
        Ok(command)
    }

    /// The run says its own faults.
    pub fn finish(self) -> Result<()> {
        match self.engine.clone() {
            Engine::Built(program) => {
                outcome_of(self.command(&program)?.status().map_err(Failure::at(&program))?)
            }
            Engine::Direct(_) => self.with_files(None, |_| ()),
        }
    }

    /// No other run replaces the files while they are read.
    pub fn with_files<T>(self, listener: Option<Listener>, read: impl FnOnce(&Files) -> T) -> Result<T> {
        let tell = |line: &str| {
            listener.inspect(|hear| hear(line));
            say(line);
        };
        let program = match self.engine.clone() {
            Engine::Built(program) => program,
            Engine::Direct(direct) => {
                let finished = direct.call(self.arguments, self.sheet, &tell)?.map_err(Failure::reported)?;
                return Ok(read(&finished.files));
            }
        };
        let mut command = self.command(&program)?;
        listing::ask(&mut command);
        command.stderr(if listener.is_some() { Stdio::piped() } else { Stdio::inherit() });
        let mut simulator = Waiting(command.spawn().map_err(Failure::at(&program))?);
        std::thread::scope(|scope| {
            if let Some(said) = simulator.0.stderr.take() {
                let lines = BufReader::new(said).split(b'\n').map_while(io::Result::ok);
                scope.spawn(|| lines.for_each(|line| tell(&String::from_utf8_lossy(&line))));
            }
            with_files_of(simulator, read)
        })
    }
}

fn with_files_of<T>(mut simulator: Waiting, read: impl FnOnce(&Files) -> T) -> Result<T> {
    if let Some(files) = simulator.0.stdout.take().map(BufReader::new).and_then(listing::read) {
        return Ok(read(&files));
    }
    outcome_of(simulator.0.wait().map_err(Failure::fault)?)?;
    Err(Failure::fault("the simulator does not say what it has written; make it again with `spinec build`"))
}

fn outcome_of(status: ExitStatus) -> Result<()> {
    match status.code() {
        Some(0) => Ok(()),
        Some(code @ (1 | 2)) => Err(Failure::reported(code as u8)),
        _ => Err(Failure::fault(format!("the simulator was stopped: {status}"))),
    }
}
