//! What a block's functions did in the last run, so that a run with other constants repeats only
//! those that they affect.
//!
//! A function's results follow from the constants that it uses, which the compiler lists, and from
//! the variables and units that it touches, which are watched while it runs. If all those are as
//! they were the last time, so are its results. Nothing is assumed about why they are.

mod entry;
mod uses;

pub use uses::Uses;

use crate::events::Events;
use crate::lanes::Bits;
use crate::store::Made;
use crate::units::{Cohort, SystemConstants};
use crate::wire::Packed;
use entry::{Entry, Given};
use std::rc::Rc;
use std::sync::Arc;
use uses::Use;

/// A function of the generated code: its module, and its kind and name.
#[derive(Clone, Copy)]
pub struct Step(pub &'static str, pub &'static str);

impl Step {
    fn is(self, other: Self) -> bool {
        std::ptr::eq(self.0, other.0) && std::ptr::eq(self.1, other.1)
    }
}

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
    uses: Option<Arc<Use>>,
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
    /// The states that the made constants have been in, so that each has one address.
    made: Vec<Rc<[f64]>>,
    /// The latest in this run, with the number of changes that led to it.
    made_now: Option<(u64, Rc<[f64]>)>,
}

impl Memory {
    pub fn new(uses: Arc<Uses>, room: usize) -> Self {
        Self { uses, turns: Vec::new(), begun: 0, watched: None, room, made: Vec::new(), made_now: None }
    }

    pub fn rewind(&mut self) {
        (self.begun, self.made_now) = (0, None);
        self.made.retain(|state| Rc::strong_count(state) > 1);
    }

    /// False if the function's results have been put in place. If not, [`Self::end`] must follow it.
    pub fn must_run(&mut self, step: Step, situation: &Situation) -> bool {
        if !self.turns.get(self.begun).is_some_and(|turn| turn.step.is(step)) {
            let turn = Turn { step, uses: self.uses.of(step), entries: Vec::new() };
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
        let uses_made = self.turns[self.begun - 1].uses.as_ref()?.has_made;
        let made = uses_made.then(|| self.state_of(situation.c.made()));
        let turn = &self.turns[self.begun - 1];
        let constants = &turn.uses.as_ref()?.constants;
        let known = turn.entries.get(position).and_then(Option::as_ref);
        if let Some(entry) = known.filter(|entry| entry.holds(constants, made.as_ref(), situation)) {
            entry.repeat(situation.cohort);
            return Some(entry);
        }
        self.watched = Some((Given::new(constants, made, situation), Events::take()));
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

    fn state_of(&mut self, made: &Made) -> Rc<[f64]> {
        if let Some((_, state)) = self.made_now.as_ref().filter(|(changes, _)| *changes == made.changes) {
            return state.clone();
        }
        let bits = |values| <[f64]>::iter(values).map(|value| value.to_bits());
        let known = self.made.iter().find(|state| bits(state).eq(bits(made.values()))).cloned();
        let state = known.unwrap_or_else(|| {
            self.made.push(made.values().into());
            self.made[self.made.len() - 1].clone()
        });
        self.made_now = Some((made.changes, state.clone()));
        state
    }
}

impl Turn {
    fn is_output(&self) -> bool {
        self.step.1.starts_with("DefOutput ")
    }

    fn columns(&self) -> usize {
        self.entries.iter().flatten().map(Entry::columns).sum()
    }
}
