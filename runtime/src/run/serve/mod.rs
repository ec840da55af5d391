//! The simulator as the server of a host, which keeps a survey and runs a system on it again and again.

mod blocks;
mod crew;
mod kept;
mod source;

use super::options::Options;
use super::{inspect, select};
use crate::error::{Error, Result};
use crate::system::Model;
use crate::wire::{GREETING, Refusal, Request, Wire};
use blocks::Blocks;
use kept::Kept;
use std::io::{self, BufReader, BufWriter, ErrorKind, Write};
use std::path::Path;

const BUFFER_BYTES: usize = 256 << 10;

struct Server<'a> {
    model: &'a Model,
    project: &'a Path,
    options: &'a Options,
    blocks: Blocks,
    kept: Option<Kept>,
}

/// Answers requests until the host is gone.
pub fn serve(model: &Model, project: &Path, options: &Options) -> Result<()> {
    let mut server = Server { model, project, options, blocks: Blocks::new(options.threads), kept: None };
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

fn reply<T: Wire>(outcome: Result<T>, to: &mut dyn Write) -> io::Result<()> {
    let refusal = |error| match error {
        Error::Usage(message) => Refusal::Usage(message),
        Error::Fault(message) => Refusal::Fault(message),
    };
    outcome.map_err(refusal).send(to)
}

impl Server<'_> {
    fn answer(&mut self, request: Request, to: &mut dyn Write) -> io::Result<()> {
        let kept = self.kept.as_mut().ok_or_else(|| Error::Usage("no survey has been loaded".into()));
        match request {
            Request::Systems(()) => reply(
                Ok(self.model.systems.iter().map(|it| it.about.name.to_owned()).collect::<Vec<_>>()),
                to,
            ),
            Request::Inputs((system, header)) => reply(
                select(self.model, &[system]).map(|systems| inspect::inputs_with(systems[0], &header)),
                to,
            ),
            Request::Load(load) => {
                self.kept = None;
                let loaded = select(self.model, std::slice::from_ref(&load.system)).and_then(|systems| {
                    Kept::load(self.model, systems[0], load, self.project, self.options, &mut self.blocks)
                });
                reply(loaded.map(|(kept, loaded)| (self.kept = Some(kept), loaded).1), to)
            }
            Request::Fill(frame) => reply(kept.map(|kept| kept.fill(frame, &mut self.blocks)), to),
            Request::Constants(set) => reply(kept.and_then(|kept| kept.constants(&set)), to),
            Request::Run(run) => reply(kept.and_then(|kept| kept.run(run, &mut self.blocks)), to),
            Request::Records(set) => reply(kept.and_then(|kept| kept.records(&set)), to),
        }
    }
}
