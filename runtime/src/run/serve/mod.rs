//! The simulator as the server of a host, which keeps a survey and runs a system on it again and again.

mod blocks;
mod crew;
mod loaded;
mod source;

use super::options::{MOST_THREADS, Options, Task};
use super::{inspect, select};
use crate::error::{Error, Result};
use crate::leash::Leash;
use crate::system::Systems;
use crate::wire::{GREETING, Refusal, Request, Wire};
use blocks::Blocks;
use loaded::InMemory;
use std::io::{self, BufReader, BufWriter, ErrorKind, Write};
use std::num::NonZeroUsize;
use std::path::PathBuf;

const BUFFER_BYTES: usize = 256 << 10;

/// It must stay on the thread that made it.
pub struct Server {
    systems: Systems,
    project: PathBuf,
    options: Options,
    blocks: Blocks,
    survey: Option<InMemory>,
}

/// Where a server's answers go.
pub trait Replies {
    fn reply<T: Wire + Send + 'static>(&mut self, answer: std::result::Result<T, Refusal>) -> io::Result<()>;
}

impl<W: Write> Replies for BufWriter<W> {
    fn reply<T: Wire + Send + 'static>(&mut self, answer: std::result::Result<T, Refusal>) -> io::Result<()> {
        answer.send(self)
    }
}

/// Answers requests on standard input until the host is gone.
pub fn serve(mut server: Server) -> Result<()> {
    let mut converse = || -> io::Result<()> {
        let mut from = BufReader::with_capacity(BUFFER_BYTES, super::input::unbuffered(io::stdin())?);
        let mut to = BufWriter::with_capacity(BUFFER_BYTES, super::input::unbuffered(io::stdout())?);
        to.write_all(GREETING)?;
        loop {
            to.flush()?;
            server.answer(Request::receive(&mut from)?, &mut to)?;
        }
    };
    let is_gone = |cause: &io::Error| {
        matches!(cause.kind(), ErrorKind::UnexpectedEof | ErrorKind::BrokenPipe | ErrorKind::ConnectionReset)
    };
    converse().or_else(|cause| if is_gone(&cause) { Ok(()) } else { Err(Error::Fault(cause.to_string())) })
}

fn reply<T: Wire + Send + 'static>(outcome: Result<T>, to: &mut impl Replies) -> io::Result<()> {
    to.reply(outcome.map_err(|error| match error {
        Error::Usage(message) => Refusal::Usage(message),
        Error::Fault(message) => Refusal::Fault(message),
    }))
}

impl Server {
    /// For a host's own process.
    pub fn new(
        systems: Systems,
        project: PathBuf,
        threads: Option<NonZeroUsize>,
        allows_programs: bool,
        leash: Leash,
    ) -> Self {
        let options = Options { task: Task::Serve, allows_programs, leash, ..Options::default() };
        let threads = threads.map_or(options.threads, NonZeroUsize::get).min(MOST_THREADS);
        Self::with(systems, project, Options { threads, ..options })
    }

    pub(super) fn with(systems: Systems, project: PathBuf, options: Options) -> Self {
        Self { systems, project, blocks: Blocks::new(options.threads), options, survey: None }
    }

    pub fn answer(&mut self, request: Request, to: &mut impl Replies) -> io::Result<()> {
        let Self { systems, project, options, blocks, survey: slot } = self;
        let survey = slot.as_mut().ok_or_else(|| Error::Usage("no survey has been loaded".into()));
        match request {
            Request::Systems(()) => {
                reply(Ok(systems.sound.iter().map(|it| it.about().name.to_owned()).collect::<Vec<_>>()), to)
            }
            Request::Inputs((system, header)) => {
                reply(select(systems, &[system]).map(|chosen| inspect::inputs_with(&*chosen[0], &header)), to)
            }
            Request::Load(load) => {
                *slot = None;
                let loaded = select(systems, std::slice::from_ref(&load.system))
                    .and_then(|chosen| InMemory::load(systems, &chosen[0], load, project, options, blocks));
                reply(loaded.map(|(survey, loaded)| (*slot = Some(survey), loaded).1), to)
            }
            Request::Fill(frame) => reply(survey.map(|survey| survey.fill(frame, blocks)), to),
            Request::Constants(set) => reply(survey.and_then(|survey| survey.constants(&set)), to),
            Request::Run(run) => reply(survey.and_then(|survey| survey.run(run, blocks)), to),
            Request::Records(set) => reply(survey.and_then(|survey| survey.records(&set)), to),
        }
    }
}
