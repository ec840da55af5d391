//! What a block's functions did in the last run, so that a run with other constants repeats only
//! those that they affect.
//!
//! A function's results follow from the constants that it uses, which the compiler lists, and from
//! the variables and units that it touches, which are watched while it runs. If all those are as
//! they were the last time, so are its results. Nothing is assumed about why they are.

mod entry;

use crate::events::Events;
use crate::lanes::Bits;
use crate::step::{Step, Use};
use crate::store::Derived;
use crate::units::{Cohort, SystemConstants};
use crate::wire::Packed;
use entry::{Entry, Given};
use spinec_language::FunctionKind;
use std::rc::Rc;
use std::sync::Arc;

/// `None` for a step that must always run.
pub type Uses = dyn Fn(&Step) -> Option<Use> + Send + Sync;

/// What a function is about to work on.
#[derive(Clone, Copy)]
pub struct Situation<'a> {
    pub cohort: &'a Cohort,
    pub c: &'a dyn SystemConstants,
    pub persons: &'a Bits,
    pub is_in_unit_loop: bool,
}

/// A function's place in a run. Where loops take other turns, places are taken over by others.
struct Turn {
    step: Step,
    /// `None` if the function must always run.
    uses: Option<Use>,
    /// One for the function, or for each column of an output.
    entries: Vec<Option<Entry>>,
}

pub struct Memory {
    uses: Arc<Uses>,
    turns: Vec<Turn>,
    /// How many of them this run has begun.
    begun: usize,
    /// For the work that is being watched: what it was given, and the events from before it.
    watched: Option<(Given, Events)>,
    /// How many more columns may be kept.
    room: usize,
    /// The states that the derived constants have been in, so that each has one address.
    derived: Vec<Rc<[f64]>>,
    /// The latest in this run, with the number of changes that led to it.
    derived_now: Option<(u64, Rc<[f64]>)>,
}

impl Memory {
    pub fn new(uses: Arc<Uses>, room: usize) -> Self {
        Self {
            uses,
            turns: Vec::new(),
            begun: 0,
            watched: None,
            room,
            derived: Vec::new(),
            derived_now: None,
        }
    }

    pub fn rewind(&mut self) {
        (self.begun, self.derived_now) = (0, None);
        self.derived.retain(|state| Rc::strong_count(state) > 1);
    }

    /// False if the function's results have been put in place. If not, [`Self::end`] must follow it.
    pub fn must_run(&mut self, step: &Step, situation: &Situation) -> bool {
        if !self.turns.get(self.begun).is_some_and(|turn| turn.step.is(step)) {
            let turn = Turn { step: *step, uses: (self.uses)(step), entries: Vec::new() };
            match self.turns.get_mut(self.begun) {
                Some(old) => self.room += std::mem::replace(old, turn).columns(),
                None => self.turns.push(turn),
            }
        }
        self.begun += 1;
        self.turns[self.begun - 1].is_output() || self.recall(0, situation).is_none()
    }

    pub fn end(&mut self, cohort: &Cohort) {
        self.keep(0, cohort, None);
    }

    /// A column of the output that is running.
    pub fn column(&mut self, position: usize, situation: &Situation, work: &dyn Fn() -> Packed) -> Packed {
        if let Some(Entry { column: Some(column), .. }) = self.recall(position, situation) {
            return column.clone();
        }
        let column = work();
        self.keep(position, situation.cohort, Some(column.clone()));
        column
    }

    /// Repeats the entry if it holds, and otherwise starts to watch.
    fn recall(&mut self, position: usize, situation: &Situation) -> Option<&Entry> {
        let uses_derived = self.turns[self.begun - 1].uses.as_ref()?.has_derived;
        let derived = uses_derived.then(|| self.state_of(situation.c.derived()));
        let turn = &self.turns[self.begun - 1];
        let constants = turn.uses?.constants;
        let known = turn.entries.get(position).and_then(Option::as_ref);
        if let Some(entry) = known.filter(|entry| entry.holds(constants, derived.as_ref(), situation)) {
            entry.repeat(situation.cohort);
            return Some(entry);
        }
        self.watched = Some((Given::new(constants, derived, situation), Events::take()));
        situation.cohort.watch();
        None
    }

    fn keep(&mut self, position: usize, cohort: &Cohort, column: Option<Packed>) {
        let Some((given, earlier)) = self.watched.take() else {
            return;
        };
        let entries = &mut self.turns[self.begun - 1].entries;
        entries.resize_with(entries.len().max(position + 1), || None);
        let (old, events) = (entries[position].take(), Events::take());
        earlier.put_back();
        events.repeat();
        self.room += old.as_ref().map_or(0, Entry::columns);
        let new = Entry::watched(given, cohort, events, column, old.as_ref());
        entries[position] = new.filter(|new| new.columns() <= self.room);
        self.room -= entries[position].as_ref().map_or(0, Entry::columns);
    }

    fn state_of(&mut self, derived: &Derived) -> Rc<[f64]> {
        if let Some((_, state)) = self.derived_now.as_ref().filter(|(changes, _)| *changes == derived.changes)
        {
            return state.clone();
        }
        let bits = |values| <[f64]>::iter(values).map(|value| value.to_bits());
        let known = self.derived.iter().find(|state| bits(state).eq(bits(derived.values()))).cloned();
        let state = known.unwrap_or_else(|| {
            self.derived.push(derived.values().into());
            self.derived[self.derived.len() - 1].clone()
        });
        self.derived_now = Some((derived.changes, state.clone()));
        state
    }
}

impl Turn {
    fn is_output(&self) -> bool {
        self.step.kind == FunctionKind::DefOutput
    }

    fn columns(&self) -> usize {
        self.entries.iter().flatten().map(Entry::columns).sum()
    }
}
