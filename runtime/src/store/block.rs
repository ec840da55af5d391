//! A run of whole households, with a column for each variable.

use super::households::Households;
use super::random::Random;
use super::ties::Ties;
use super::variable::Var;
use crate::lanes::{Bits, Column, ParkedColumn, focus};
use std::cell::{Cell, RefCell};
use std::rc::Rc;

/// Counts the writes to a block. What was worked out at some time holds until a part is written.
pub type Time = u64;

struct Slot {
    values: Column,
    written: Time,
    /// When it was last read for another unit than the one that it belongs to.
    read_by_others: Option<Time>,
}

pub struct Block {
    pub households: Households,
    pub everyone: Bits,
    pub random: RefCell<Random>,
    /// By person: the text columns, each followed by a tab.
    pub texts: Vec<Vec<u8>>,
    /// Until then, reading need not look for infinities.
    pub has_overflowed: Cell<bool>,
    slots: RefCell<Vec<Slot>>,
    now: Cell<Time>,
    /// While writes may have to be undone: what they replaced.
    replaced: RefCell<Option<Vec<(Var, Column)>>>,
    ties: RefCell<Option<(Time, Rc<Ties>)>>,
}

/// A block that can move to another thread.
pub struct ParkedBlock {
    households: Households,
    random: Random,
    texts: Vec<Vec<u8>>,
    columns: Vec<ParkedColumn>,
    has_overflowed: bool,
}

impl Block {
    /// It becomes the block that this thread's messages are about.
    pub fn new(households: Households, columns: Vec<Column>, texts: Vec<Vec<u8>>, random: Random) -> Self {
        focus::name_households(columns[Var::IDHH.slot()].clone());
        let slots = columns.into_iter().map(|values| Slot { values, written: 0, read_by_others: None });
        Self {
            everyone: households.everyone(),
            households,
            random: random.into(),
            has_overflowed: false.into(),
            texts,
            slots: RefCell::new(slots.collect()),
            now: Cell::new(0),
            replaced: RefCell::default(),
            ties: RefCell::default(),
        }
    }

    /// `first` is the number of households before it in the file.
    pub fn starting_at(first: usize, starts: Vec<u32>, columns: Vec<Column>, texts: Vec<Vec<u8>>) -> Self {
        let (households, mut random) = (Households::new(starts), Random::default());
        random.start_block(first..first + households.count());
        Self::new(households, columns, texts, random)
    }

    #[inline]
    pub fn read(&self, variable: Var) -> Column {
        self.slots.borrow()[variable.slot()].values.clone()
    }

    pub fn columns(&self) -> Vec<Column> {
        self.slots.borrow().iter().map(|slot| slot.values.clone()).collect()
    }

    /// `persons` is a subset of the block's.
    pub fn write(&self, variable: Var, persons: &Bits, values: Column) {
        if !persons.is_empty() {
            let is_whole = *persons == self.everyone;
            self.replace(
                variable,
                if is_whole { values } else { values.or_outside(persons, &self.read(variable)) },
            );
        }
    }

    pub fn replace(&self, variable: Var, values: Column) {
        let slot = &mut self.slots.borrow_mut()[variable.slot()];
        let values = values.shrunk(self.households.persons());
        if values.is_zero() && slot.values.is_zero() {
            return;
        }
        self.now.set(self.now.get() + 1);
        slot.written = self.now.get();
        let old = std::mem::replace(&mut slot.values, values);
        if let Some(replaced) = &mut *self.replaced.borrow_mut() {
            replaced.push((variable, old));
        }
    }

    pub fn now(&self) -> Time {
        self.now.get()
    }

    pub fn is_unchanged_since(&self, time: Time, variables: &[Var]) -> bool {
        let slots = self.slots.borrow();
        time == self.now() || variables.iter().all(|variable| slots[variable.slot()].written <= time)
    }

    pub fn note_read_by_others(&self, variables: &[Var]) {
        let mut slots = self.slots.borrow_mut();
        variables.iter().for_each(|variable| slots[variable.slot()].read_by_others = Some(self.now()));
    }

    pub fn read_of_others(&self, variable: Var) -> Column {
        self.note_read_by_others(&[variable]);
        self.read(variable)
    }

    /// Keeps what is replaced from now on, and returns the time.
    pub fn start_attempt(&self) -> Time {
        *self.replaced.borrow_mut() = Some(Vec::new());
        self.now.set(self.now.get() + 1);
        self.now()
    }

    /// Whether a unit has read from another what the attempt has written.
    pub fn has_conflict_since(&self, start: Time) -> bool {
        let (slots, replaced) = (self.slots.borrow(), self.replaced.borrow());
        replaced.iter().flatten().any(|(variable, _)| slots[variable.slot()].read_by_others >= Some(start))
    }

    pub fn end_attempt(&self, is_kept: bool) {
        let replaced = self.replaced.take().filter(|_| !is_kept);
        replaced.into_iter().flatten().rev().for_each(|(variable, old)| self.replace(variable, old));
    }

    pub fn ties(&self) -> Rc<Ties> {
        self.note_read_by_others(&Ties::SOURCES);
        let mut kept = self.ties.borrow_mut();
        kept.take_if(|(time, _)| !self.is_unchanged_since(*time, &Ties::SOURCES));
        let find = || Ties::new(&self.households, Ties::SOURCES.map(|variable| self.read(variable))).into();
        kept.get_or_insert_with(|| (self.now(), find())).1.clone()
    }

    pub fn park(self) -> ParkedBlock {
        drop(self.ties);
        let columns = self.slots.into_inner().into_iter().map(|slot| slot.values.park()).collect();
        ParkedBlock {
            households: self.households,
            random: self.random.into_inner(),
            texts: self.texts,
            has_overflowed: self.has_overflowed.get(),
            columns,
        }
    }
}

impl From<ParkedBlock> for Block {
    fn from(ParkedBlock { households, random, texts, columns, has_overflowed }: ParkedBlock) -> Self {
        let block = Self::new(households, columns.into_iter().map(Column::from).collect(), texts, random);
        Self { has_overflowed: has_overflowed.into(), ..block }
    }
}
