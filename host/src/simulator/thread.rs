//! The evaluator on a thread of this process. Requests and answers move to and fro without being copied,
//! and a panic ends that thread alone.

use crate::direct::{BUG, Direct};
use crate::error::{Error, Result};
use crate::room::has_room;
use spinec_runtime::direct::{Leash, Replies, Server, thread_builder};
use spinec_runtime::wire::{Refusal, Request, Wire};
use std::any::Any;
use std::io;
use std::num::NonZeroUsize;
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel};
use std::time::Duration;

/// How soon a host that waits notices that the run was stopped. The thread may be stuck on a file for longer.
const PATIENCE: Duration = Duration::from_millis(50);

/// How long a host waits for a stopped thread to give back its memory, which the next run may need.
const TIME_TO_END: Duration = Duration::from_secs(2);

type Answer = Box<dyn Any + Send>;

pub struct Thread {
    pub leash: Leash,
    requests: Sender<Request>,
    answers: Receiver<Answer>,
    /// A fork of that process has no such thread.
    process: u32,
}

struct Answers(Sender<Answer>);

impl Replies for Answers {
    fn reply<T: Wire + Send + 'static>(&mut self, answer: std::result::Result<T, Refusal>) -> io::Result<()> {
        self.0.send(Box::new(answer)).map_err(|_| io::ErrorKind::BrokenPipe.into())
    }
}

impl Thread {
    pub fn start(
        Direct { systems, project }: Direct,
        threads: Option<NonZeroUsize>,
        allows_programs: bool,
    ) -> Result<Self> {
        let (leash, (requests, asked), (answered, answers)) = (Leash::new(has_room), channel(), channel());
        let own = leash.clone();
        let serve = move || {
            // It is dropped after the server, and so tells the host that the memory is free.
            let mut to = Answers(answered);
            let mut server = Server::new(systems, project, threads, allows_programs, own.clone());
            // Once the leash is pulled, the survey's memory is given back.
            while let Some(request) = own.cause().is_none().then(|| asked.recv().ok()).flatten()
                && server.answer(request, &mut to).is_ok()
            {}
        };
        thread_builder().name("spinec".into()).spawn(serve).map_err(Error::no_thread)?;
        Ok(Self { leash, requests, answers, process: std::process::id() })
    }

    pub fn send(&mut self, request: Request) -> Result<()> {
        if self.is_forked() {
            return Err(Error::stopped("the survey was loaded by the process that this one was forked from"));
        }
        self.requests.send(request).map_err(|_| self.lost())
    }

    pub fn receive<T: 'static>(&mut self) -> Result<T> {
        loop {
            match self.answers.recv_timeout(PATIENCE) {
                _ if self.leash.cause().is_some() => {
                    self.end();
                    return Err(self.lost());
                }
                Err(RecvTimeoutError::Timeout) => {}
                Err(RecvTimeoutError::Disconnected) => return Err(self.lost()),
                Ok(answer) => {
                    return Ok((*answer
                        .downcast::<std::result::Result<T, Refusal>>()
                        .map_err(|_| self.lost())?)?);
                }
            }
        }
    }

    pub fn end(&mut self) {
        self.leash.pull();
        if !self.is_forked() {
            // That wakes a thread that waits for a request.
            self.requests = channel().0;
            while self.answers.recv_timeout(TIME_TO_END).is_ok() {}
        }
    }

    fn is_forked(&self) -> bool {
        self.process != std::process::id()
    }

    pub fn lost(&self) -> Error {
        Error::stopped(self.leash.cause().unwrap_or(BUG))
    }
}

impl Drop for Thread {
    fn drop(&mut self) {
        self.leash.pull();
        if self.is_forked() {
            // The missing thread may have held the lock that closing the channel takes.
            std::mem::forget(std::mem::replace(&mut self.requests, channel().0));
        }
    }
}
