//! A run of whole households, with a column for each variable.

use super::households::Households;
use super::random::Random;
use super::ties::Ties;
use super::variable::Var;
use crate::lanes::{Bits, Column, ParkedColumn, focus};
use crate::trial::Trial;
use std::cell::{Cell, RefCell, RefMut};
use std::rc::Rc;
use std::sync::Arc;

/// Counts the writes to a block. What was worked out at some time holds until a part is written.
pub type Time = u64;

#[derive(Clone)]
struct Slot {
    values: Column,
    written: Time,
    /// When it was last read for another unit than the one that it belongs to.
    read_by_others: Option<Time>,
}

/// What has been done with a block while it was watched.
#[derive(Default)]
pub struct Accesses {
    /// A variable may come more than once.
    pub read: Vec<Var>,
    /// Each with what it held until then.
    pub written: Vec<(Var, Column)>,
    pub has_drawn: bool,
}

pub struct Block {
    pub households: Arc<Households>,
    pub everyone: Bits,
    random: RefCell<Random>,
    /// By person: the text columns, each followed by a tab.
    pub texts: Vec<Vec<u8>>,
    /// Until then, reading need not look for infinities.
    pub has_overflowed: Cell<bool>,
    slots: RefCell<Vec<Slot>>,
    now: Cell<Time>,
    /// While writes may have to be undone: what they replaced.
    replaced: RefCell<Vec<(Var, Column)>>,
    is_in_attempt: Cell<bool>,
    ties: RefCell<Option<(Time, Rc<Ties>)>>,
    is_watched: Cell<bool>,
    accesses: RefCell<Accesses>,
}

/// A block that can move to another thread.
pub struct ParkedBlock {
    households: Arc<Households>,
    random: Random,
    texts: Vec<Vec<u8>>,
    columns: Vec<ParkedColumn>,
    has_overflowed: bool,
}

impl Block {
    /// It becomes the block that this thread's messages are about.
    pub fn new(
        households: Arc<Households>,
        columns: Vec<Column>,
        texts: Vec<Vec<u8>>,
        random: Random,
    ) -> Self {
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
            is_in_attempt: false.into(),
            ties: RefCell::default(),
            is_watched: Cell::new(false),
            accesses: RefCell::default(),
        }
    }

    /// `first` is the number of households before it in the file.
    pub fn starting_at(first: usize, starts: Vec<u32>, columns: Vec<Column>, texts: Vec<Vec<u8>>) -> Self {
        let (households, mut random) = (Households::new(starts), Random::default());
        random.start_block(first..first + households.count());
        let columns = columns.into_iter().map(|column| column.stored(households.persons())).collect();
        Self::new(households.into(), columns, texts, random)
    }

    /// Shares the columns, which are never changed in place.
    pub fn copy(&self) -> Self {
        Self::new(self.households.clone(), self.columns(), self.texts.clone(), self.random.borrow().clone())
    }

    pub fn watch(&self) {
        self.is_watched.set(true);
    }

    pub fn stop_watching(&self) -> Accesses {
        self.is_watched.set(false);
        self.accesses.take()
    }

    #[inline]
    fn note(&self, access: impl FnOnce(&mut Accesses)) {
        if self.is_watched.get() {
            access(&mut self.accesses.borrow_mut());
        }
    }

    pub fn random(&self) -> RefMut<'_, Random> {
        self.note(|accesses| accesses.has_drawn = true);
        self.random.borrow_mut()
    }

    #[inline]
    pub fn read(&self, variable: Var) -> Column {
        self.note(|accesses| accesses.read.push(variable));
        let values = self.slots.borrow()[variable.slot()].values.clone();
        assert!(!values.is(&Column::EXPIRED), "a variable is read after the last policy that names it");
        values
    }

    /// Whether the variable has these values. If so, it takes on their memory, so that the next
    /// comparison is one of addresses.
    pub fn holds(&self, variable: Var, values: &Column) -> bool {
        let own = &mut self.slots.borrow_mut()[variable.slot()].values;
        if own.is(values) {
            return true;
        }
        let is_equal = own.has_bits_of(values, self.households.persons());
        if is_equal {
            *own = values.clone();
        }
        is_equal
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
        self.put(variable, values.stored(self.households.persons()));
    }

    /// As [`Self::replace`], for values that a variable has held before.
    pub fn put(&self, variable: Var, values: Column) {
        let slot = &mut self.slots.borrow_mut()[variable.slot()];
        self.note(|accesses| accesses.written.push((variable, slot.values.clone())));
        if values.is_zero() && slot.values.is_zero() {
            return;
        }
        self.now.set(self.now.get() + 1);
        slot.written = self.now.get();
        let old = std::mem::replace(&mut slot.values, values);
        if self.is_in_attempt.get() {
            self.replaced.borrow_mut().push((variable, old));
        }
    }

    pub fn now(&self) -> Time {
        self.now.get()
    }

    /// To use what was worked out from the variables is to read them.
    pub fn is_unchanged_since(&self, time: Time, variables: &[Var]) -> bool {
        self.note(|accesses| accesses.read.extend(variables));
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
        self.is_in_attempt.set(true);
        self.now.set(self.now.get() + 1);
        self.now()
    }

    /// Whether a unit has read from another what the attempt has written.
    pub fn has_conflict_since(&self, start: Time) -> bool {
        let (slots, replaced) = (self.slots.borrow(), self.replaced.borrow());
        replaced.iter().any(|(variable, _)| slots[variable.slot()].read_by_others >= Some(start))
    }

    pub fn end_attempt(&self, is_kept: bool) {
        self.is_in_attempt.set(false);
        for (variable, old) in self.replaced.borrow_mut().drain(..).rev().filter(|_| !is_kept) {
            self.note(|accesses| accesses.read.push(variable));
            self.put(variable, old);
        }
    }

    pub fn ties(&self) -> Rc<Ties> {
        self.note_read_by_others(&Ties::SOURCES);
        let mut kept = self.ties.borrow_mut();
        kept.take_if(|(time, _)| {
            !self.is_unchanged_since(*time, &Ties::SOURCES) || Trial::NoKeptTies.is_on()
        });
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
