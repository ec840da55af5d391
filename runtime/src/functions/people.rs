//! The persons that a function runs over.

use super::journal::Journal;
use super::rounds::Rounds;
use crate::bind::Binding;
use crate::events::{self, Events};
use crate::lanes::{Bits, Column, Mask, focus, zeros};
use crate::memory::{Memory, Situation};
use crate::output::Pieces;
use crate::step::Step;
use crate::store::Var;
use crate::units::{Cohort, Definition, Grouped, Member, Scene, SystemConstants};
use crate::wire::Occasion;
use spinec_kernels::scalar::truncate;
use spinec_language::FunctionKind;
use std::cell::RefCell;
use std::rc::Rc;

/// How far the spine has got with a block.
#[derive(Default)]
pub(crate) struct Progress {
    pub pieces: Pieces,
    /// What has arisen in the stages so far, if the population is held.
    pub events: Events,
    pub rounds: Rounds,
    /// For each unit loop under way, by household: whether it takes part in this round.
    pub taking_part: Vec<Vec<bool>>,
    /// If a host has asked for one.
    pub journal: Option<Journal>,
}

pub struct People<'a> {
    pub(crate) cohort: &'a mut Cohort,
    pub(crate) progress: &'a mut Progress,
    pub(crate) binding: &'a Binding,
    /// For a block that is run many times.
    pub(crate) memory: Option<&'a RefCell<Memory>>,
    /// The members of the households that functions now apply to.
    persons: Bits,
    /// Whether the function's units were formed before its `Run_Cond` was asked.
    has_formed: bool,
    /// Whether the function is an `Uprate`, around which the journal has entries.
    is_uprating: bool,
    /// The columns at the journal's last entry, if that was made on this thread.
    noted: Vec<Column>,
}

impl<'a> People<'a> {
    pub(crate) fn new(cohort: &'a mut Cohort, progress: &'a mut Progress, binding: &'a Binding) -> Self {
        zeros::keep_signs(binding.has_signed_zeros);
        // The run ends with its error.
        let _ = binding.surroundings.leash.check();
        let mut people = Self {
            cohort,
            progress,
            binding,
            memory: None,
            persons: Bits::NONE,
            has_formed: false,
            is_uprating: false,
            noted: Vec::new(),
        };
        people.find_resting();
        people
    }

    /// Says which function comes next. False if its results are known from an earlier run, or the run is stopped.
    pub fn begin(&mut self, step: &Step, c: &dyn SystemConstants) -> bool {
        if self.binding.surroundings.leash.is_pulled() {
            return false;
        }
        events::at(step.policy, step.label);
        self.is_uprating = step.kind == FunctionKind::Uprate;
        self.note_if_uprating(Occasion::BeforeUprating(()));
        let must_run =
            |memory: &RefCell<Memory>| memory.borrow_mut().must_run(step, &self.situation(c, &self.persons));
        self.memory.is_none_or(must_run)
    }

    pub fn end(&mut self) {
        self.memory.inspect(|memory| memory.borrow_mut().end(self.cohort));
        self.note_if_uprating(Occasion::AfterUprating(()));
    }

    pub fn leave(&mut self, policy: &'static str) {
        self.note(policy, Occasion::AfterPolicy(()));
        for variable in self.binding.expiring.get(policy).into_iter().flatten() {
            self.cohort.block.put(*variable, Column::EXPIRED);
        }
    }

    fn note_if_uprating(&mut self, occasion: Occasion) {
        if self.is_uprating {
            self.note(events::place().0, occasion);
        }
    }

    fn note(&mut self, policy: &str, occasion: Occasion) {
        if let Some(journal) = &mut self.progress.journal {
            self.noted = journal.note(policy, occasion, &self.cohort.block, &self.noted);
        }
    }

    pub(crate) fn begin_journal(&mut self) {
        self.progress.journal = Some(Journal::default());
        self.leave("");
    }

    pub(crate) fn situation<'s>(&'s self, c: &'s dyn SystemConstants, persons: &'s Bits) -> Situation<'s> {
        Situation { cohort: self.cohort, c, persons, is_in_unit_loop: !self.progress.taking_part.is_empty() }
    }

    /// For the functions that pay no heed to unit loops.
    pub fn everyone(&mut self) -> People<'_> {
        let persons = self.cohort.block.everyone.clone();
        People {
            cohort: self.cohort,
            progress: self.progress,
            binding: self.binding,
            memory: self.memory,
            persons,
            has_formed: false,
            is_uprating: false,
            noted: Vec::new(),
        }
    }

    /// As in EUROMOD, a household rests only when all the unit loops that it is in are through with it.
    pub(crate) fn find_resting(&mut self) {
        let (block, loops) = (&self.cohort.block, &self.progress.taking_part);
        self.persons = match loops.is_empty() {
            true => block.everyone.clone(),
            false => block.households.members_where(|household, _| loops.iter().any(|it| it[household])),
        };
    }

    pub(crate) fn persons(&self) -> &Bits {
        &self.persons
    }

    pub(crate) fn focus(&self) -> focus::Guard {
        focus::on(self.persons.clone())
    }

    pub(crate) fn scene<'s>(&'s self, c: &'s dyn SystemConstants) -> Scene<'s> {
        Scene { cohort: self.cohort, c }
    }

    /// For variables that must start from 0 again.
    pub fn reset(&mut self, variables: &[Var]) {
        variables.iter().for_each(|variable| self.cohort.block.write(*variable, &self.persons, Column::ZERO));
    }

    /// Forms the units of the households that have not used them yet. As in EUROMOD, that includes
    /// those that a unit loop is through with.
    pub fn form(&self, unit: &dyn Definition, c: &dyn SystemConstants) -> Rc<Grouped> {
        if self.has_formed {
            return self.cohort.units_of(unit);
        }
        let _everyone = focus::on(self.cohort.block.everyone.clone());
        self.scene(c).form(unit)
    }

    /// `UpdateTu`: the units are formed anew at their next use.
    pub fn update(&mut self, unit: &dyn Definition) {
        self.cohort.units_of(unit).dissolve(&self.persons);
    }

    pub fn update_all(&mut self) {
        self.cohort.dissolve_all(&self.persons);
    }

    pub fn seed(&mut self, seed: f64) {
        let block = &self.cohort.block;
        let is_awake = |(_, members): &(usize, std::ops::Range<usize>)| {
            members.is_empty() || self.persons.has(members.start)
        };
        let households: Vec<usize> = match self.persons == block.everyone {
            true => (0..block.households.count()).collect(),
            false => block.households.iter().enumerate().filter(is_awake).map(|it| it.0).collect(),
        };
        block.random().seed(truncate(seed) as i32, &households);
    }

    /// The households whose first person meets a `Run_Cond`.
    pub fn in_households_where(
        &mut self,
        c: &dyn SystemConstants,
        condition: &dyn Fn(&Member) -> Mask,
    ) -> People<'_> {
        let households = &self.cohort.block.households;
        let _firsts = focus::on(&households.firsts() & &self.persons);
        let persons = households.around(&self.scene(c).alone().ask("Run_Cond".into(), condition));
        People { persons, has_formed: true, ..self.everyone() }
    }
}
