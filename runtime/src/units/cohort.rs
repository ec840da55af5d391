//! A block with its units, and the order in which those are worked on.
//!
//! EUROMOD takes a household's units one after the other, and each can see the results of those
//! before. That rarely shows, so work is first tried on all units at once. If it turns out to read
//! its own results from another unit, or to draw random numbers, it is undone and run in turns:
//! the first unit of every household, then the second, and so on.

use super::grouped::{Grouped, Key, Layout};
use super::lists::Lists;
use super::seating::Seating;
use crate::events::Events;
use crate::lanes::{Bits, Column, focus};
use crate::store::{Accesses, Block, ParkedBlock};
use std::cell::RefCell;
use std::rc::Rc;

#[derive(Default)]
struct Attempt {
    needs_order: bool,
    /// The persons whose units it has formed.
    formed: Vec<(Rc<Grouped>, Bits)>,
}

pub struct Cohort {
    pub block: Block,
    pub alone: Rc<Grouped>,
    pub(super) lists: Lists,
    defined: RefCell<Vec<Rc<Grouped>>>,
    attempt: RefCell<Option<Attempt>>,
    used: RefCell<Option<Used>>,
}

/// The units that have been used while a cohort was watched, each as they were until then.
pub type Used = Vec<(Rc<Grouped>, Layout)>;

/// Each with whether its units are single persons.
type Seatings = Vec<(Key, bool, Seating)>;

/// A cohort that can move to another thread. It keeps no sums.
pub struct ParkedCohort(ParkedBlock, Seatings);

impl Cohort {
    pub fn new(block: Block) -> Self {
        Self::seated(block, Vec::new())
    }

    fn seated(block: Block, seatings: Seatings) -> Self {
        let grouped =
            |(key, is_single, seating): (_, _, Seating)| Grouped::new(key, is_single, seating.into()).into();
        let alone = Seating::new(&block.households).into();
        Self {
            defined: RefCell::new(seatings.into_iter().map(grouped).collect()),
            ..Self::unformed(block, alone)
        }
    }

    fn unformed(block: Block, alone: Layout) -> Self {
        Self {
            alone: Grouped::new(Key::Alone, true, alone).into(),
            block,
            lists: Lists::default(),
            defined: RefCell::default(),
            attempt: RefCell::default(),
            used: RefCell::default(),
        }
    }

    /// The same persons, without units.
    pub fn copy(&self) -> Self {
        Self::unformed(self.block.copy(), self.alone.layout())
    }

    pub fn watch(&self) {
        self.block.watch();
        self.used.replace(Some(Vec::new()));
    }

    pub fn stop_watching(&self) -> (Accesses, Used) {
        (self.block.stop_watching(), self.used.take().unwrap_or_default())
    }

    fn seatings(&self, copy: impl Fn(&Seating) -> Seating) -> Seatings {
        self.defined.borrow().iter().map(|it| (it.key, it.is_single, copy(&it.seating()))).collect()
    }

    /// The same units for a block in which persons have come or gone. `moved` gives the first lane
    /// that each household had, unless it has changed and must form its units anew.
    pub fn carried_over(&self, block: Block, moved: &[Option<usize>]) -> Self {
        let seatings = self.seatings(|seating| seating.carried_over(&block.households, moved));
        Self::seated(block, seatings)
    }

    pub fn park(self) -> ParkedCohort {
        let (seatings, Self { block, alone, defined, .. }) = (self.seatings(Seating::clone), self);
        // Kept sums may share memory with the block's columns, which would then be copied.
        drop((alone, defined));
        ParkedCohort(block.park(), seatings)
    }

    pub fn grouped(&self, key: Key, is_single: bool) -> Rc<Grouped> {
        let defined = &mut *self.defined.borrow_mut();
        let grouped = defined.iter().find(|it| it.key == key).cloned().unwrap_or_else(|| {
            let new = Rc::new(Grouped::new(key, is_single, self.alone.layout()));
            defined.push(new.clone());
            new
        });
        if let Some(used) = &mut *self.used.borrow_mut()
            && used.iter().all(|(known, _)| known.key != key)
        {
            used.push((grouped.clone(), grouped.layout()));
        }
        grouped
    }

    pub fn dissolve_all(&self, persons: &Bits) {
        self.defined.borrow().iter().for_each(|grouped| grouped.dissolve(persons));
    }

    pub(super) fn note_formed(&self, grouped: &Rc<Grouped>, persons: &Bits) {
        if let Some(attempt) = &mut *self.attempt.borrow_mut() {
            attempt.formed.push((grouped.clone(), persons.clone()));
        }
    }

    /// Whether there is an attempt, which will then be undone.
    pub(super) fn ask_for_order(&self) -> bool {
        self.attempt.borrow_mut().as_mut().map(|attempt| attempt.needs_order = true).is_some()
    }

    /// Tries the work on all in focus at once. `None` if it has been undone since order matters.
    #[inline]
    pub fn at_once<T>(&self, work: impl FnOnce() -> T) -> Option<T> {
        if self.attempt.borrow().is_some() {
            // The outer attempt answers for it.
            return Some(work());
        }
        let (earlier, start) = (Events::take(), self.block.start_attempt());
        self.attempt.replace(Some(Attempt::default()));
        let result = work();
        let attempt = self.attempt.take().unwrap_or_default();
        let is_kept = !attempt.needs_order && !self.block.has_conflict_since(start);
        self.block.end_attempt(is_kept);
        if !is_kept {
            Events::take();
            attempt.formed.iter().for_each(|(grouped, persons)| grouped.dissolve(persons));
        }
        earlier.put_back();
        is_kept.then_some(result)
    }

    /// Does the work for those in focus as if they came one by one, in the order of their seats.
    pub fn in_order(&self, grouped: &Grouped, work: &mut dyn FnMut()) {
        if !focus::is_on_nobody() && self.at_once(&mut *work).is_none() {
            for turn in grouped.turns(&self.block.households, &focus::active()) {
                let _turn = focus::on(turn);
                work();
            }
        }
    }

    /// The next random number of its household, for each person in focus.
    pub(super) fn draw(&self) -> Column {
        if focus::is_on_nobody() || self.ask_for_order() {
            return Column::ZERO;
        }
        let (households, mut random) = (&self.block.households, self.block.random());
        let persons = focus::active().to_words(households.words());
        Column::filled(households.lanes(), |out| random.draw(households, &persons, out))
    }
}

impl From<ParkedCohort> for Cohort {
    fn from(ParkedCohort(block, seatings): ParkedCohort) -> Self {
        Self::seated(block.into(), seatings)
    }
}
