//! All households at once, for a spine that is cut into stages.

use super::people::{People, Progress};
use crate::bind::Binding;
use crate::events::{self, Events};
use crate::lanes::Column;
use crate::output::Piece;
use crate::step::Step;
use crate::store::Var;
use crate::threads::on_threads;
use crate::units::{Cohort, ParkedCohort, SystemConstants};
use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};

/// Where a held population's output goes as it arises.
pub(crate) trait Sink: Send {
    fn write(&mut self, pieces: Vec<Piece>);

    /// Gives the files so far their names, for another program or function to read.
    fn publish(&mut self);
}

/// A block between stages.
pub(crate) struct Held {
    /// `None` only during a stage.
    cohort: Option<ParkedCohort>,
    pub progress: Progress,
}

impl Held {
    pub fn new(cohort: Cohort) -> Self {
        Self { cohort: Some(cohort.park()), progress: Progress::default() }
    }

    pub fn into_cohort(self) -> Option<Cohort> {
        self.cohort.map(Cohort::from)
    }

    pub fn with_people<T>(&mut self, binding: &Binding, work: impl FnOnce(&mut People) -> T) -> Option<T> {
        let mut cohort = Cohort::from(self.cohort.take()?);
        let result = work(&mut People::new(&mut cohort, &mut self.progress, binding));
        self.cohort = Some(cohort.park());
        Some(result)
    }
}

pub struct Population<'a> {
    pub(crate) blocks: &'a mut [Held],
    pub(crate) binding: &'a Binding,
    pub(crate) threads: usize,
    /// Without one, output stays in the blocks.
    pub(crate) sink: Option<&'a mut dyn Sink>,
}

impl Population<'_> {
    /// As [`People::begin`], but no results are known from an earlier run.
    pub fn begin(&mut self, step: &Step, _: &dyn SystemConstants) -> bool {
        events::at(step.policy, step.label);
        !self.binding.surroundings.leash.is_pulled()
    }

    pub fn end(&mut self) {}

    pub fn leave(&mut self, policy: &'static str) {
        if self.blocks.iter().any(|block| block.progress.journal.is_some()) {
            self.one_by_one(&mut |people| people.leave(policy));
        }
    }

    /// Runs `step` on every block, and writes their output in order.
    fn each_block(&mut self, step: &(dyn Fn(usize, &mut People) + Sync)) {
        let (threads, binding) = (self.threads.min(self.blocks.len()), self.binding);
        let queue = Mutex::new(self.blocks.iter_mut().enumerate());
        let writer = self.sink.as_mut().map(|sink| Mutex::new((sink, 0, BTreeMap::new())));
        let next = || queue.lock().unwrap_or_else(PoisonError::into_inner).next();
        let place = events::place();
        let work = || {
            while let Some((index, block)) = next() {
                block.with_people(binding, |people| events::within(place, || step(index, people)));
                block.progress.events.append(Events::take());
                if let Some(writer) = &writer {
                    let (sink, due, waiting) = &mut *writer.lock().unwrap_or_else(PoisonError::into_inner);
                    waiting.insert(index, std::mem::take(&mut block.progress.pieces.filled));
                    while let Some(pieces) = waiting.remove(due) {
                        sink.write(pieces);
                        *due += 1;
                    }
                }
            }
        };
        // What arose between stages comes before what arises in this one.
        let earlier = Events::take();
        on_threads(threads, work);
        earlier.put_back();
    }

    /// Runs functions that treat each household by itself.
    pub fn stage<C: Clone + Send + Sync>(
        &mut self,
        c: &mut C,
        functions: impl Fn(&mut People, &mut C) + Sync,
    ) {
        self.run_stage(c, &functions);
    }

    fn run_stage<C: Clone + Send + Sync>(
        &mut self,
        c: &mut C,
        functions: &(dyn Fn(&mut People, &mut C) + Sync),
    ) {
        let before = &*c;
        let after = self.map(&|index, people| {
            let mut c = before.clone();
            functions(people, &mut c);
            // Constants do not depend on persons, so every block leaves them the same.
            (index == 0).then(|| Box::new(c))
        });
        after.into_iter().flatten().for_each(|after| *c = *after);
    }

    /// What `step` makes of each block, in order.
    pub(crate) fn map<T: Send>(&mut self, step: &(dyn Fn(usize, &mut People) -> T + Sync)) -> Vec<T> {
        let results: Vec<Mutex<Option<T>>> = self.blocks.iter().map(|_| Mutex::default()).collect();
        self.each_block(&|index, people| {
            let result = step(index, people);
            *results[index].lock().unwrap_or_else(PoisonError::into_inner) = Some(result);
        });
        results.into_iter().filter_map(|result| result.into_inner().ok()?).collect()
    }

    /// For work so small that threads would not pay.
    pub(crate) fn one_by_one(&mut self, step: &mut dyn FnMut(&mut People)) {
        self.blocks.iter_mut().for_each(|block| _ = block.with_people(self.binding, &mut *step));
    }

    pub fn give_everyone(&mut self, variable: Var, value: f64) {
        self.one_by_one(&mut |people| people.cohort.block.replace(variable, Column::Same(value)));
    }

    /// After `DropUnit`: the next `RandSeed` counts only the households that are left.
    pub fn count_households(&mut self) {
        let mut first = 0;
        self.one_by_one(&mut |people| {
            let block = &people.cohort.block;
            let present: Vec<bool> = block.households.iter().map(|members| !members.is_empty()).collect();
            first = block.random().renumber(first, present);
        });
    }

    /// Gives the output files so far their names.
    pub fn publish_output(&mut self) {
        if let Some(sink) = &mut self.sink {
            sink.publish();
        }
        self.blocks.iter_mut().for_each(|block| block.progress.pieces.turns = 0);
    }
}
