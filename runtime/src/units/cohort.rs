//! A block with its units, and the order in which those are worked on.
//!
//! EUROMOD takes a household's units one after the other, and each can see the results of those
//! before. That rarely shows, so work is first tried on all units at once. If it turns out to read
//! its own results from another unit, or to draw random numbers at more than one place, it is undone
//! and run in turns: the first unit of every household, then the second, and so on.

use super::grouped::{Grouped, Key, Layout};
use super::lists::Lists;
use super::seating::Seating;
use crate::events::Events;
use crate::lanes::{Bits, Column, focus};
use crate::store::{Accesses, Block, ParkedBlock, Random};
use crate::trial::Trial;
use std::cell::RefCell;
use std::rc::Rc;

type Seats = (*const Grouped, Bits);

#[derive(Default)]
struct Attempt {
    needs_order: bool,
    /// While all the work under way goes by the seats of one definition: that, and whom it is for.
    seats: Option<Seats>,
    /// As they were before its draw.
    random: Option<Random>,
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
        self.attempt(None, work)
    }

    /// Changes what the attempt goes by, if there is one, and returns what it went by.
    fn go_by(&self, change: impl FnOnce(&Option<Seats>) -> Option<Seats>) -> Option<Option<Seats>> {
        let attempt = &mut *self.attempt.borrow_mut();
        let seats = &mut attempt.as_mut()?.seats;
        Some(std::mem::replace(seats, change(seats)))
    }

    #[inline]
    fn attempt<T>(&self, grouped: Option<&Grouped>, work: impl FnOnce() -> T) -> Option<T> {
        let seats = || grouped.map(|grouped| (std::ptr::from_ref(grouped), focus::active()));
        let if_same =
            |outer: &Option<Seats>| seats().filter(|own| outer.as_ref().is_some_and(|it| it.0 == own.0));
        if let Some(outer) = self.go_by(if_same) {
            // The outer attempt answers for it.
            let result = work();
            self.go_by(|_| outer);
            return Some(result);
        }
        let (earlier, start) = (Events::take(), self.block.start_attempt());
        self.attempt.replace(Some(Attempt { seats: seats(), ..Attempt::default() }));
        let result = work();
        let attempt = self.attempt.take().unwrap_or_default();
        let is_kept =
            !attempt.needs_order && !self.block.has_conflict_since(start) && !Trial::InTurns.is_on();
        self.block.end_attempt(is_kept);
        if !is_kept {
            Events::take();
            attempt.random.into_iter().for_each(|random| *self.block.random() = random);
            attempt.formed.iter().for_each(|(grouped, persons)| grouped.dissolve(persons));
        }
        earlier.put_back();
        is_kept.then_some(result)
    }

    /// Does the work for those in focus as if they came one by one, in the order of their seats.
    pub fn in_order(&self, grouped: &Grouped, work: &mut dyn FnMut()) {
        if !focus::is_on_nobody() && self.attempt(Some(grouped), &mut *work).is_none() {
            for turn in grouped.turns(&self.block.households, &focus::active()) {
                let _turn = focus::on(turn);
                work();
            }
        }
    }

    /// The next random number of its household, for each person in focus.
    pub(super) fn draw(&self, grouped: &Grouped) -> Column {
        if focus::is_on_nobody() {
            return Column::ZERO;
        }
        let (households, persons) = (&self.block.households, focus::active());
        if let Some(attempt) = &mut *self.attempt.borrow_mut() {
            let is_seated = |seats: &Seats| std::ptr::eq(seats.0, grouped) && persons.is_within(&seats.1);
            attempt.needs_order |= attempt.random.is_some() || !attempt.seats.as_ref().is_some_and(is_seated);
            if attempt.needs_order {
                return Column::ZERO;
            }
            attempt.random = Some(self.block.random().clone());
        }
        let persons = match self.attempt.borrow().is_some() {
            true => grouped.in_order(&persons),
            false => persons.lanes().map(|person| person as u32).collect(),
        };
        Column::filled(households.lanes(), |out| self.block.random().draw(households, &persons, out))
    }
}

impl From<ParkedCohort> for Cohort {
    fn from(ParkedCohort(block, seatings): ParkedCohort) -> Self {
        Self::seated(block.into(), seatings)
    }
}
