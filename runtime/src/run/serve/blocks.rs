//! The blocks of a survey that is kept, each with the thread that always runs it.

use super::crew::Crew;
use crate::events::Events;
use crate::functions::people::{People, Progress};
use crate::functions::population::Held;
use crate::functions::rounds::{Rounds, Tally};
use crate::lanes::Column;
use crate::memory::{Memory, Uses};
use crate::output::{Forms, Piece};
use crate::run::job::Job;
use crate::system::Spine;
use crate::units::Cohort;
use crate::wire;
use std::cell::RefCell;
use std::sync::Arc;

/// For what functions have worked out. Those that find no room run every time.
const MEMORY_BYTES: usize = 1 << 30;

pub struct Blocks(Crew<Vec<Stored>>);

struct Stored {
    start: Start,
    memory: RefCell<Memory>,
}

/// A block before the spine has run.
pub enum Start {
    Ready(Box<Cohort>),
    /// From the host, with the number of households before it. For a single run it is unpacked
    /// just in time, straight into the processor's cache.
    Packed(usize, wire::Block),
}

impl Start {
    fn cohort(&mut self, job: &Job, is_one_of_many: bool) -> Cohort {
        let (first, wire::Block { starts, columns }) = match self {
            Self::Ready(cohort) => return cohort.copy(),
            Self::Packed(first, block) => (*first, &*block),
        };
        let rows = starts.last().map_or(0, |end| *end as usize);
        let cohort =
            job.cohort(first, starts.clone(), &|at| Column::unpacked(&columns[at], rows), &|_, _| "".into());
        if is_one_of_many {
            *self = Self::Ready(cohort.copy().into());
        }
        cohort
    }
}

impl Blocks {
    pub fn new(threads: usize) -> Self {
        Self(Crew::new(threads))
    }

    /// In place of those so far. `start` runs on the thread that gets a block.
    pub fn keep<T: Send + 'static>(
        &mut self,
        blocks: Vec<T>,
        start: fn(T) -> Option<Start>,
        uses: &Arc<Uses>,
        persons: usize,
    ) {
        let (uses, room) = (uses.clone(), MEMORY_BYTES / size_of::<f64>() / persons.max(1));
        self.0.deal(blocks, move |share, blocks| {
            let stored = |start| Stored { start, memory: Memory::new(uses.clone(), room).into() };
            *share = blocks.into_iter().filter_map(start).map(stored).collect();
            Vec::<()>::new()
        });
    }

    /// Copies for a system that holds the population.
    pub fn held(&mut self, job: &Arc<Job>, forms: &Forms) -> Vec<Held> {
        let (job, forms) = (job.clone(), forms.clone());
        let held = move |stored: &mut Stored| {
            let mut held = Held::new(stored.start.cohort(&job, false));
            held.progress.pieces.forms = forms.clone();
            held
        };
        self.0.gather(move |share| share.iter_mut().map(&held).collect())
    }

    /// Runs each block by itself, and again if a unit loop needs it.
    pub fn stream(
        &mut self,
        job: &Arc<Job>,
        spine: &Arc<dyn Spine>,
        forms: &Forms,
        remembers: bool,
    ) -> (Events, Vec<Piece>) {
        let mut known = Arc::<[u32]>::default();
        loop {
            let (job, spine, forms, planned) = (job.clone(), spine.clone(), forms.clone(), known.clone());
            let run = move |Stored { start, memory }: &mut Stored| -> (Vec<Piece>, Events, Vec<Tally>) {
                let (mut cohort, mut progress) = (start.cohort(&job, remembers), Progress::default());
                (progress.rounds.known, progress.pieces.forms) = (planned.clone(), forms.clone());
                memory.borrow_mut().rewind();
                let mut people = People::new(&mut cohort, &mut progress, &job.binding);
                people.memory = remembers.then_some(&*memory);
                spine.run(&mut people);
                (progress.pieces.filled, Events::take(), progress.rounds.tally)
            };
            let (mut events, mut pieces, mut rounds) = (Events::default(), Vec::new(), Rounds::default());
            for (own, arisen, tally) in self.0.gather(move |share| share.iter_mut().map(&run).collect()) {
                if arisen.has_error() {
                    return (arisen, Vec::new());
                }
                events.append(arisen);
                pieces.extend(own);
                rounds.add(&tally);
            }
            match rounds.correction() {
                Some(correction) => known = correction,
                None => return (events, pieces),
            }
        }
    }
}
