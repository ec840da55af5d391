//! A block's persons grouped into the units of one definition, with what is kept about those.

use super::answers::Answers;
use super::lists::{Lists, SystemConstants};
use super::members::Members;
use super::seating::{ROLES, Role, Seating};
use super::sums::{Adder, KeptSums, Summed};
use crate::lanes::{Bits, Column, has_lane, set_lane};
use crate::store::{Block, Households, Relation};
use crate::trial::Trial;
use spinec_kernels::Index;
use std::cell::{OnceCell, Ref, RefCell, RefMut};
use std::rc::Rc;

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
    fellows: OnceCell<Relation>,
    head_of: OnceCell<Rc<Index>>,
    members: OnceCell<Members>,
}

/// The units of a definition as they stood at some time. A later change leaves it as it is.
#[derive(Clone)]
pub struct Layout(Rc<Seating>, Rc<Kept>);

impl From<Seating> for Layout {
    fn from(seating: Seating) -> Self {
        Self(seating.into(), Rc::default())
    }
}

impl Layout {
    pub fn is(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

pub struct Grouped {
    pub(crate) key: Key,
    /// Each person is a unit.
    pub(crate) is_single: bool,
    seating: RefCell<Rc<Seating>>,
    kept: RefCell<Rc<Kept>>,
    sums: RefCell<KeptSums>,
    /// Unlike the rest, these also depend on the roles.
    pub(super) answers: Answers,
    /// By role, and then those not yet formed and the heads.
    sets: RefCell<[Option<Bits>; ROLES + 2]>,
}

impl Grouped {
    pub(super) fn new(key: Key, is_single: bool, Layout(seating, kept): Layout) -> Self {
        Self {
            key,
            is_single,
            seating: seating.into(),
            kept: kept.into(),
            sums: RefCell::default(),
            answers: Answers::default(),
            sets: RefCell::default(),
        }
    }

    /// Whole households in which nobody has a role, and the first person stands for the head.
    pub(crate) fn households(households: &Households) -> Self {
        let mut seating = Seating::new(households);
        households.iter().for_each(|members| seating.join(members));
        Self::new(Key::Alone, false, seating.into())
    }

    pub(crate) fn seating(&self) -> Ref<'_, Seating> {
        Ref::map(self.seating.borrow(), |seating| &**seating)
    }

    pub(crate) fn layout(&self) -> Layout {
        Layout(self.seating.borrow().clone(), self.kept.borrow().clone())
    }

    pub(crate) fn lay_out(&self, Layout(seating, kept): &Layout) {
        self.answers.forget();
        self.sums.take();
        self.sets.take();
        self.seating.replace(seating.clone());
        self.kept.replace(kept.clone());
    }

    /// As [`Block::holds`].
    pub(crate) fn has(&self, layout: &Layout) -> bool {
        if self.layout().is(layout) {
            return true;
        }
        let is_equal = *self.seating() == *layout.0;
        if is_equal {
            self.lay_out(layout);
        }
        is_equal
    }

    /// For changes to anything but who sits where.
    pub(super) fn seating_mut(&self) -> RefMut<'_, Seating> {
        self.answers.forget();
        self.sets.borrow_mut()[..=ROLES].fill(None);
        RefMut::map(self.seating.borrow_mut(), Rc::make_mut)
    }

    pub(super) fn reseat(&self) -> RefMut<'_, Seating> {
        self.kept.take();
        self.sums.take();
        self.sets.take();
        self.seating_mut()
    }

    /// `UpdateTu`: the units of these persons are formed anew at their next use.
    pub(crate) fn dissolve(&self, persons: &Bits) {
        self.seating_mut().set_formed(persons, false);
    }

    #[inline]
    fn set(&self, position: usize, find: impl FnOnce(&Seating) -> Bits) -> Bits {
        if Trial::NoKeptRoles.is_on() {
            return find(&self.seating());
        }
        self.sets.borrow_mut()[position].get_or_insert_with(|| find(&self.seating())).clone()
    }

    pub(crate) fn role(&self, role: Role) -> Bits {
        self.set(role as usize, |seating| Bits::from_words(&seating.roles[role as usize]))
    }

    pub(crate) fn heads(&self, block: &Block) -> Bits {
        self.set(ROLES + 1, |seating| {
            if self.is_single { block.everyone.clone() } else { seating.heads(block.households.words()) }
        })
    }

    pub(super) fn not_formed(&self, block: &Block) -> Bits {
        self.set(ROLES, |seating| block.everyone.without(&Bits::from_words(&seating.formed)))
    }

    pub(super) fn with_members<T>(&self, households: &Households, work: impl FnOnce(&Relation) -> T) -> T {
        work(self.kept.borrow().fellows.get_or_init(|| Relation::same_head(households, &self.seating().head)))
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
        values.gather(&self.head_of())
    }

    fn head_of(&self) -> Rc<Index> {
        self.kept.borrow().head_of.get_or_init(|| Index::new(self.seating().head.clone()).into()).clone()
    }

    fn joining<T>(&self, block: &Block, work: impl FnOnce(Option<&Members>) -> T) -> T {
        if Trial::NoKeptRoles.is_on()
            && let Ok(mut kept) = self.kept.try_borrow_mut()
        {
            *kept = Rc::default();
        }
        let (kept, find) = (self.kept.borrow(), || {
            Members::new(&self.seating(), self.head_of(), block.everyone.without(&self.heads(block)))
        });
        work((!self.is_single).then(|| kept.members.get_or_init(find)))
    }

    /// For each person, the sum over the unit.
    pub(crate) fn add_up(&self, block: &Block, values: &Column) -> Column {
        self.joining(block, |members| {
            members.map_or(values.clone(), |it| it.add_up(values).gather(&it.head_of))
        })
    }

    /// For each person, the least value in the unit.
    pub(super) fn least(&self, block: &Block, values: &Column) -> Column {
        self.joining(block, |members| {
            members.map_or(values.clone(), |it| it.least(values).gather(&it.head_of))
        })
    }

    /// As [`Self::add_up`], for what can be kept. `is_for_heads` leaves the other lanes undefined.
    pub(super) fn sum(
        &self,
        block: &Block,
        lists: &Lists,
        c: &dyn SystemConstants,
        summed: Summed,
        is_for_heads: bool,
    ) -> Column {
        let definition = match self.key {
            Key::Alone => 0,
            Key::Defined(address) | Key::Level(address) => address,
        };
        self.joining(block, |members| {
            let adder = Adder { block, lists, c, members, kept: &self.sums.borrow(), definition };
            if is_for_heads { adder.by_head(summed) } else { adder.by_person(summed) }
        })
    }

    /// The persons in the order of their seats, which for heads is that of the file.
    pub(crate) fn in_order(&self, persons: &Bits) -> Vec<u32> {
        let (seating, mut found) = (self.seating(), 0);
        let (mut listed, persons) = (seating.order.clone(), &*persons.to_words(seating.formed.len()));
        if persons.iter().map(|word| word.count_ones() as usize).sum::<usize>() == listed.len() {
            return listed;
        }
        // Without a branch, which could not be foreseen.
        for person in &seating.order {
            listed[found] = *person;
            found += usize::from(has_lane(persons, *person as usize));
        }
        listed.truncate(found);
        listed
    }

    /// The persons in sets that have at most one from each household, in the order of their seats.
    pub(crate) fn turns(&self, households: &Households, persons: &Bits) -> Vec<Bits> {
        let (mut turns, mut turn, mut last) = (Vec::<Vec<u64>>::new(), 0, usize::MAX);
        for person in self.in_order(persons).into_iter().map(|person| person as usize) {
            let household = households.of(person);
            (turn, last) = ((turn + 1) * usize::from(household == last), household);
            if turn == turns.len() {
                turns.push(vec![0; households.words()]);
            }
            set_lane(&mut turns[turn], person, true);
        }
        turns.iter().map(|turn| Bits::from_words(turn)).collect()
    }
}
