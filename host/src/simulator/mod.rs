//! What answers a host's requests: the evaluator on a thread of this process, or a program from `spinec build`.

mod process;
mod thread;

use crate::direct::Direct;
use crate::error::{Error, Result};
use process::Process;
use spinec_runtime::direct::Leash;
use spinec_runtime::wire::{self, Request, Wire};
use std::num::NonZeroUsize;
use std::path::PathBuf;
use thread::Thread;

#[derive(Clone)]
pub enum Engine {
    Direct(Direct),
    Built(PathBuf),
}

#[derive(Clone)]
pub struct Start {
    pub engine: Engine,
    /// All cores by default.
    pub threads: Option<NonZeroUsize>,
    pub allows_programs: bool,
}

pub struct Simulator(Link);

enum Link {
    Thread(Thread),
    Process(Process),
}

/// Ends a simulator from another thread. Whatever waits for it then fails.
#[derive(Clone)]
pub struct Stopper(Stop);

#[derive(Clone)]
enum Stop {
    Pull(Leash),
    Kill(process::Killer),
}

impl Stopper {
    pub fn stop(&self) {
        match &self.0 {
            Stop::Pull(leash) => leash.pull(),
            Stop::Kill(killer) => _ = killer.kill(),
        }
    }
}

impl Start {
    pub fn simulator(&self) -> Result<Simulator> {
        Ok(Simulator(match &self.engine {
            Engine::Direct(direct) => {
                Link::Thread(Thread::start(direct.clone(), self.threads, self.allows_programs)?)
            }
            Engine::Built(program) => {
                Link::Process(Process::start(program, self.threads, self.allows_programs)?)
            }
        }))
    }
}

impl Simulator {
    pub fn stopper(&self) -> Stopper {
        Stopper(match &self.0 {
            Link::Thread(thread) => Stop::Pull(thread.leash.clone()),
            Link::Process(process) => Stop::Kill(process.killer.clone()),
        })
    }

    /// Unlike dropping it, this waits until the survey's memory is free.
    pub fn end(mut self) {
        if let Link::Thread(thread) = &mut self.0 {
            thread.end();
        }
    }

    pub fn systems(&mut self) -> Result<Vec<String>> {
        self.call(Request::Systems(()))
    }

    /// All that a system would read of a survey with these columns, whether it has them or not.
    pub fn inputs(&mut self, system: &str, header: &[String]) -> Result<Vec<wire::Input>> {
        self.call(Request::Inputs((system.to_owned(), header.to_vec())))
    }

    pub(crate) fn call<T: Wire + 'static>(&mut self, request: Request) -> Result<T> {
        self.send(request).and_then(|()| self.receive())
    }

    pub(crate) fn send(&mut self, request: Request) -> Result<()> {
        match &mut self.0 {
            Link::Thread(thread) => thread.send(request),
            Link::Process(process) => process.send(&request),
        }
    }

    pub(crate) fn receive<T: Wire + 'static>(&mut self) -> Result<T> {
        match &mut self.0 {
            Link::Thread(thread) => thread.receive(),
            Link::Process(process) => process.receive(),
        }
    }

    /// For an answer that makes no sense.
    pub(crate) fn garbled(&mut self) -> Error {
        match &mut self.0 {
            Link::Thread(thread) => thread.lost(),
            Link::Process(process) => process.lost("its answer is garbled"),
        }
    }
}
