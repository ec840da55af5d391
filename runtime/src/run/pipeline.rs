//! Streaming a survey through its systems on several threads.
//!
//! Each thread reads a chunk, parses it, and runs every system on it. Two steps follow the order
//! of the file: counting lines and households, and writing. Where chunks are cut depends on the
//! file and the systems alone, so neither results nor messages depend on the number of threads.

use super::block_size::BlockSize;
use super::job::{Job, Survey, Table};
use super::options::Options;
use super::progress::Progress;
use super::record::{Origin, Record};
use super::report::Report;
use super::{held, input};
use crate::error::{Error, Result};
use crate::events::Events;
use crate::functions::people;
use crate::functions::population::Held;
use crate::functions::rounds::{Rounds, Tally};
use crate::leash::Leash;
use crate::output::{Files, Piece};
use crate::system::About;
use crate::threads::on_threads;
use spinec_tables::read::{self, Findings, Reader, Wanted};
use std::collections::BTreeMap;
use std::mem::take;
use std::path::Path;
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};

/// For each thread: how much output may wait for the writer, so that a slow thread holds up no other.
const WAITING_BYTES: usize = 3 << 20;

struct Cutter<'a> {
    reader: &'a mut Reader,
    next: usize,
    /// Set from the first chunk's lines.
    chunk_bytes: usize,
    size: BlockSize,
    progress: Progress,
}

/// What each job made of one chunk.
type Results = Vec<Made>;

enum Made {
    Output(Vec<Piece>, Events, Vec<Tally>),
    /// For a system that needs the whole population before it can run.
    Held(Box<Held>),
}

impl Made {
    fn pieces(&self) -> &[Piece] {
        if let Self::Output(pieces, ..) = self { pieces } else { &[] }
    }
}

/// What a job has made of the chunks so far.
struct Outcome {
    files: Files,
    events: Events,
    rounds: Rounds,
    held: Vec<Held>,
}

#[derive(Default)]
struct Order {
    counted: usize,
    tally: read::Tally,
    written: usize,
    waiting: BTreeMap<usize, Result<Results>>,
    spare: Vec<Piece>,
    failure: Option<Error>,
}

struct Pipeline<'a> {
    path: &'a Path,
    wanted: &'a Wanted,
    jobs: &'a [Job],
    threads: usize,
    leash: &'a Leash,
    cutter: Mutex<Cutter<'a>>,
    order: Mutex<Order>,
    moved_on: Condvar,
    /// By job. Only the thread that holds the next chunk's results locks it.
    outcomes: Mutex<Vec<Outcome>>,
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Runs the survey's systems, and returns their files, complete but not yet named.
pub fn run(survey: Survey, options: &Options, report: &mut Report) -> Result<Vec<(About, Files)>> {
    let Survey { path, mut reader, wanted, mut jobs } = survey;
    let (order, outcomes) = loop {
        let (order, outcomes) = pass(&path, &mut reader, &wanted, &jobs, options)?;
        let corrections: Vec<_> = outcomes.iter().map(|outcome| outcome.rounds.correction()).collect();
        if corrections.iter().all(Option::is_none) {
            break (order, outcomes);
        }
        for (job, correction) in jobs.iter_mut().zip(corrections) {
            job.rounds = correction.unwrap_or(job.rounds.clone());
        }
        reader = input::open(&path, options)?;
    };
    let findings = order.tally.finish(&wanted).map_err(|cause| Error::in_file(&path, cause))?;
    report.read(&path, &findings);
    let origin = Origin { fingerprint: Some(input::fingerprint(&path, reader, options)?), path, findings };
    let mut finished = Vec::new();
    for (job, Outcome { mut files, mut events, mut held, .. }) in jobs.iter().zip(outcomes) {
        if job.is_held {
            events = held::run(job, &*job.spine, &mut held, options.threads, &mut files)?.0;
        }
        report.add_events(&job.about, &events)?;
        job.complete(&mut files)?;
        let (overrides, checksum) = (&report.overrides, (report.systems.checksum)(job.about.name));
        Record { job, spine: &*job.spine, overrides, checksum, origin: &origin }.add_to(&mut files)?;
        finished.push((job.about, files));
    }
    Ok(finished)
}

/// Reads the survey of a job that is held.
pub fn hold(survey: &mut Survey, options: &Options) -> Result<(Vec<Held>, Findings)> {
    let Survey { path, reader, wanted, jobs } = survey;
    let (order, outcomes) = pass(path, reader, wanted, jobs, options)?;
    let findings = order.tally.finish(wanted).map_err(|cause| Error::in_file(path, cause))?;
    Ok((outcomes.into_iter().flat_map(|outcome| outcome.held).collect(), findings))
}

/// Reads the file once.
fn pass(
    path: &Path,
    reader: &mut Reader,
    wanted: &Wanted,
    jobs: &[Job],
    options: &Options,
) -> Result<(Order, Vec<Outcome>)> {
    let threads = options.threads;
    let outcome = |_| Outcome {
        files: Files::new(&options.output),
        events: Events::default(),
        rounds: Rounds::default(),
        held: Vec::new(),
    };
    let pipeline = Pipeline {
        path,
        wanted,
        jobs,
        threads,
        leash: &options.leash,
        cutter: Mutex::new(Cutter {
            reader,
            next: 0,
            chunk_bytes: BlockSize::first_bytes(),
            size: BlockSize::of(jobs, &options.task),
            progress: Progress::default(),
        }),
        order: Mutex::default(),
        moved_on: Condvar::new(),
        outcomes: Mutex::new(jobs.iter().map(outcome).collect()),
    };
    on_threads(threads, || pipeline.work());
    lock(&pipeline.cutter).progress.clear();
    let mut order = std::mem::take(&mut *lock(&pipeline.order));
    match order.failure.take() {
        Some(failure) => Err(failure),
        None => Ok((order, std::mem::take(&mut *lock(&pipeline.outcomes)))),
    }
}

/// The other threads would wait for ever for the chunk of one that has panicked.
struct StopOnPanic<'p, 'a>(&'p Pipeline<'a>);

impl Drop for StopOnPanic<'_, '_> {
    fn drop(&mut self) {
        if std::thread::panicking() {
            lock(&self.0.order).failure.get_or_insert(Error::Fault("a thread has failed".into()));
            self.0.moved_on.notify_all();
        }
    }
}

impl Pipeline<'_> {
    fn work(&self) {
        let _small_pages = spinec_kernels::pages::prefer_huge();
        let _stop = StopOnPanic(self);
        let mut table = Table::default();
        let mut progress = people::Progress::default();
        while let Some((index, read)) = self.read(&mut table.text) {
            let first_household =
                self.count(index, read, &mut table).and_then(|first| self.leash.check().map(|()| first));
            let results = first_household.map(|first_household| {
                let run = |(position, job): (usize, &Job)| {
                    if table.rows() == 0 {
                        return Made::Output(Vec::new(), Events::default(), Vec::new());
                    }
                    let cohort = job.load(&table, first_household);
                    if position + 1 == self.jobs.len() {
                        // So that memory is used again when the spine replaces a column.
                        table.release_numbers();
                    }
                    if job.is_held {
                        return Made::Held(Held::new(cohort).into());
                    }
                    let events = job.run(cohort, &mut progress);
                    Made::Output(take(&mut progress.pieces.filled), events, take(&mut progress.rounds.tally))
                };
                self.jobs.iter().enumerate().map(run).collect()
            });
            if !self.deliver(index, results, &mut progress.pieces.spare) {
                break;
            }
        }
    }

    fn read(&self, text: &mut Vec<u8>) -> Option<(usize, std::result::Result<(), String>)> {
        let cutter = &mut *lock(&self.cutter);
        let mut read = cutter.reader.next(self.wanted, text, cutter.chunk_bytes);
        if read.is_ok() && text.is_empty() {
            return None;
        }
        if cutter.next == 0 {
            let lines = text.iter().filter(|byte| **byte == b'\n').count().max(1);
            cutter.chunk_bytes = cutter.size.bytes_for((text.len() / lines).max(1));
            // So small a block costs too much, unless another thread would have none.
            if read.is_ok() && cutter.reader.size > 4 * cutter.chunk_bytes as u64 {
                let mut more = Vec::new();
                read = cutter.reader.next(
                    self.wanted,
                    &mut more,
                    cutter.chunk_bytes.saturating_sub(text.len()).max(1),
                );
                text.append(&mut more);
            }
        }
        cutter.progress.show(cutter.reader.taken(), cutter.reader.size);
        cutter.next += 1;
        Some((cutter.next - 1, read))
    }

    /// Parses a chunk, waits for its turn, and returns how many households came before it.
    fn count(&self, index: usize, read: std::result::Result<(), String>, table: &mut Table) -> Result<usize> {
        let parsed = read.map(|()| table.parse(self.wanted));
        let mut order = self.wait_until(lock(&self.order), |order| order.counted == index);
        if order.failure.is_some() {
            return Err(Error::Fault("an earlier chunk has failed".into()));
        }
        let added = parsed.and_then(|()| order.tally.add(table, self.wanted));
        order.counted += 1;
        drop(order);
        self.moved_on.notify_all();
        added.map_err(|cause| Error::in_file(self.path, cause))
    }

    fn wait_until<'a>(
        &self,
        order: MutexGuard<'a, Order>,
        ready: impl Fn(&Order) -> bool,
    ) -> MutexGuard<'a, Order> {
        let waited = self.moved_on.wait_while(order, |order| !ready(order) && order.failure.is_none());
        waited.unwrap_or_else(PoisonError::into_inner)
    }

    /// Queues a chunk's results and writes all that are due. False once the run has failed.
    fn deliver(&self, index: usize, results: Result<Results>, spare: &mut Vec<Piece>) -> bool {
        let all = results.iter().flatten().flat_map(Made::pieces);
        let (pieces, bytes) = all.fold((0, 1), |(count, bytes), piece| (count + 1, bytes + piece.text.len()));
        let backlog = (self.threads * WAITING_BYTES / bytes).clamp(self.threads + 1, 4 * self.threads);
        let mut order = lock(&self.order);
        order.waiting.insert(index, results);
        while order.failure.is_none() {
            let due = order.written;
            let Some(results) = order.waiting.remove(&due) else {
                break;
            };
            drop(order);
            let written = results.and_then(|results| self.write(results));
            order = lock(&self.order);
            order.written += 1;
            match written {
                Ok(used) => order.spare.extend(used),
                Err(error) => order.failure = Some(error),
            }
            self.moved_on.notify_all();
        }
        let kept = order.spare.len().saturating_sub(pieces);
        spare.extend(order.spare.drain(kept..).rev());
        let may_go_on = |order: &Order| index < order.written + backlog;
        self.wait_until(order, may_go_on).failure.is_none()
    }

    fn write(&self, results: Results) -> Result<Vec<Piece>> {
        let mut used = Vec::new();
        for ((job, outcome), made) in self.jobs.iter().zip(&mut *lock(&self.outcomes)).zip(results) {
            match made {
                Made::Held(block) => outcome.held.push(*block),
                Made::Output(_, events, _) if events.has_error() => {
                    return Err(Report::failure(&job.about, &events));
                }
                Made::Output(pieces, events, tally) => {
                    outcome.events.append(events);
                    outcome.rounds.add(&tally);
                    outcome.files.write(&pieces, &job.binding.outputs)?;
                    used.extend(pieces);
                }
            }
        }
        Ok(used)
    }
}
