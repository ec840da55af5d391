//! A block's persons grouped into the units of one definition, with what is kept about those.

use super::answers::Answers;
use super::lists::{Lists, SystemConstants};
use super::seating::{Role, Seating};
use super::sums::{Adder, KeptSums, Rows, Summed};
use crate::kernels::Index;
use crate::lanes::{Bits, Column, has_lane, set_lane};
use crate::store::{Block, Households, Relation};
use std::cell::{OnceCell, Ref, RefCell, RefMut};

/// Tells the seatings of a block apart.
#[derive(Clone, Copy, PartialEq)]
pub enum Key {
    /// Each person outside any unit.
    Alone,
    /// The address of a definition.
    Defined(usize),
    /// A definition that is formed at each use must not disturb its own units when it is a level.
    Level(usize),
}

/// What follows from who sits where.
#[derive(Default)]
struct Kept {
    members: OnceCell<Relation>,
    head_of: OnceCell<Index>,
    rows: OnceCell<Rows>,
    sums: KeptSums,
}

pub struct Grouped {
    pub(super) key: Key,
    /// Each person is a unit.
    pub(crate) is_single: bool,
    seating: RefCell<Seating>,
    kept: RefCell<Kept>,
    /// Unlike the rest, these also depend on the roles.
    pub(super) answers: Answers,
}

impl Grouped {
    pub(super) fn new(key: Key, is_single: bool, seating: Seating) -> Self {
        Self {
            key,
            is_single,
            seating: seating.into(),
            kept: RefCell::default(),
            answers: Answers::default(),
        }
    }

    /// Whole households in which nobody has a role, and the first person stands for the head.
    pub(crate) fn households(households: &Households) -> Self {
        let mut seating = Seating::new(households);
        households.iter().for_each(|members| seating.join(members));
        Self::new(Key::Alone, false, seating)
    }

    pub(crate) fn seating(&self) -> Ref<'_, Seating> {
        self.seating.borrow()
    }

    /// For changes to anything but who sits where.
    pub(super) fn seating_mut(&self) -> RefMut<'_, Seating> {
        self.answers.forget();
        self.seating.borrow_mut()
    }

    pub(super) fn reseat(&self) -> RefMut<'_, Seating> {
        self.kept.take();
        self.seating_mut()
    }

    /// `UpdateTu`: the units of these persons are formed anew at their next use.
    pub(crate) fn dissolve(&self, persons: &Bits) {
        self.seating_mut().set_formed(persons, false);
    }

    pub(crate) fn heads(&self) -> Bits {
        Bits::from_words(&self.seating().heads)
    }

    pub(crate) fn role(&self, role: Role) -> Bits {
        Bits::from_words(&self.seating().roles[role as usize])
    }

    pub(super) fn with_members<T>(&self, households: &Households, work: impl FnOnce(&Relation) -> T) -> T {
        work(self.kept.borrow().members.get_or_init(|| Relation::same_head(households, &self.seating().head)))
    }

    /// All the members of the units that have one of the persons.
    pub(crate) fn any(&self, households: &Households, persons: &Bits) -> Bits {
        if self.is_single || persons.is_empty() {
            return persons.clone();
        }
        self.with_members(households, |members| members.any(households, persons))
    }

    /// For each person, how many of `persons` are in the unit.
    pub(crate) fn count(&self, households: &Households, persons: &Bits) -> Column {
        if self.is_single || persons.is_empty() {
            return Column::flag(persons);
        }
        self.with_members(households, |members| members.count(households, persons))
    }

    /// For each person, the head's value.
    pub(crate) fn of_head(&self, values: &Column) -> Column {
        if self.is_single || matches!(values, Column::Same(_)) {
            return values.clone();
        }
        values.gather(self.kept.borrow().head_of.get_or_init(|| Index::new(self.seating().head.clone())))
    }

    fn with_rows<T>(&self, work: impl FnOnce(Option<&Rows>, &KeptSums) -> T) -> T {
        let kept = self.kept.borrow();
        work((!self.is_single).then(|| kept.rows.get_or_init(|| Rows::new(&self.seating()))), &kept.sums)
    }

    /// For each person, the sum over the unit.
    pub(crate) fn add_up(&self, values: &Column) -> Column {
        self.with_rows(|rows, _| {
            rows.map_or(values.clone(), |rows| rows.add_up(values).gather(&rows.unit_of))
        })
    }

    /// For each person, the least value in the unit.
    pub(super) fn least(&self, values: &Column) -> Column {
        self.with_rows(|rows, _| rows.map_or(values.clone(), |rows| rows.least(values).gather(&rows.unit_of)))
    }

    /// As [`Self::add_up`], for what can be kept.
    pub(super) fn sum(
        &self,
        block: &Block,
        lists: &Lists,
        c: &dyn SystemConstants,
        summed: Summed,
    ) -> Column {
        self.with_rows(|rows, kept| Adder { block, lists, c, rows, kept }.by_person(summed))
    }

    /// The heads among `heads` in the order of the file, which is not that of their lanes.
    pub(crate) fn in_order(&self, heads: &Bits) -> Vec<u32> {
        self.seating().order.iter().copied().filter(|person| heads.has(*person as usize)).collect()
    }

    /// The persons in sets that have at most one from each household, in the order of their seats.
    pub(crate) fn turns(&self, households: &Households, persons: &Bits) -> Vec<Bits> {
        let (seating, words) = (self.seating(), households.words());
        let (persons, mut turns) = (&*persons.to_words(words), Vec::<Vec<u64>>::new());
        for seats in households.iter() {
            let members = seating.order[seats].iter().map(|person| *person as usize);
            for (turn, person) in members.filter(|person| has_lane(persons, *person)).enumerate() {
                if turn == turns.len() {
                    turns.push(vec![0; words]);
                }
                set_lane(&mut turns[turn], person, true);
            }
        }
        turns.iter().map(|turn| Bits::from_words(turn)).collect()
    }
}
