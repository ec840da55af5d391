//! The blocks of a survey that is kept, each with the thread that always runs it.

use super::crew::Crew;
use crate::events::Events;
use crate::functions::people::{People, Progress};
use crate::functions::population::Held;
use crate::functions::rounds::Rounds;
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
    /// From the host. For a single run it is unpacked just in time, straight into the processor's cache.
    Packed {
        households_before: usize,
        draws_alike: bool,
        block: wire::Block,
    },
}

/// What a run is to do besides its output.
#[derive(Clone, Copy)]
pub struct Manner {
    pub remembers: bool,
    pub keeps_journal: bool,
}

pub struct Outcome {
    pub events: Events,
    pub pieces: Vec<Piece>,
    /// By block.
    pub journals: Vec<Vec<wire::Entry>>,
}

impl Start {
    fn cohort(&mut self, job: &Job, is_one_of_many: bool) -> Cohort {
        let (first, draws_alike, wire::Block { starts, columns }) = match self {
            Self::Ready(cohort) => return cohort.copy(),
            Self::Packed { households_before, draws_alike, block } => {
                (*households_before, *draws_alike, &*block)
            }
        };
        let rows = starts.last().map_or(0, |end| *end as usize);
        let cohort =
            job.cohort(first, starts.clone(), &|at| Column::unpacked(&columns[at], rows), &|_, _| "".into());
        cohort.block.random().is_alike = draws_alike;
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
    pub fn held(&mut self, job: &Arc<Job>, forms: &Forms, manner: Manner) -> Vec<Held> {
        let (job, forms) = (job.clone(), forms.clone());
        let held = move |stored: &mut Stored| {
            job.binding.surroundings.leash.check().ok()?;
            let mut held = Held::new(stored.start.cohort(&job, false));
            held.progress.pieces.forms = forms.clone();
            if manner.keeps_journal {
                held.with_people(&job.binding, |people| people.begin_journal());
            }
            Some(held)
        };
        self.0.gather(move |share| share.iter_mut().filter_map(&held).collect())
    }

    /// Runs each block by itself, and again if a unit loop needs it.
    pub fn stream(
        &mut self,
        job: &Arc<Job>,
        spine: &Arc<dyn Spine>,
        forms: &Forms,
        Manner { remembers, keeps_journal }: Manner,
    ) -> Outcome {
        let (mut known, leash) = (Arc::<[u32]>::default(), &job.binding.surroundings.leash);
        loop {
            let (job, spine, forms, planned) = (job.clone(), spine.clone(), forms.clone(), known.clone());
            let run = move |Stored { start, memory }: &mut Stored| -> Option<(Progress, Events)> {
                job.binding.surroundings.leash.check().ok()?;
                let (mut cohort, mut progress) = (start.cohort(&job, remembers), Progress::default());
                (progress.rounds.known, progress.pieces.forms) = (planned.clone(), forms.clone());
                memory.borrow_mut().rewind();
                let mut people = People::new(&mut cohort, &mut progress, &job.binding);
                people.memory = remembers.then_some(&*memory);
                if keeps_journal {
                    people.begin_journal();
                }
                spine.run(&mut people);
                Some((progress, Events::take()))
            };
            let (mut events, mut rounds) = (Events::default(), Rounds::default());
            let (mut pieces, mut journals) = (Vec::new(), Vec::new());
            for (progress, arisen) in self.0.gather(move |share| share.iter_mut().map_while(&run).collect()) {
                if arisen.has_error() {
                    return Outcome { events: arisen, pieces: Vec::new(), journals };
                }
                events.append(arisen);
                pieces.extend(progress.pieces.filled);
                journals.extend(progress.journal.map(|journal| journal.entries));
                rounds.add(&progress.rounds.tally);
            }
            match rounds.correction().filter(|_| !leash.is_pulled()) {
                Some(correction) => known = correction,
                None => return Outcome { events, pieces, journals },
            }
        }
    }
}
