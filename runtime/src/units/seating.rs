//! Who is in which unit of one definition, and in which role.

use crate::lanes::{Bits, has_lane, set_lane};
use crate::store::Households;
use spinec_kernels::bytes::bits_where;
use spinec_kernels::{WORD, with_best_instructions};
pub use spinec_language::Role;
use std::ops::Range;

pub const ROLES: usize = Role::WithDependant as usize + 1;

/// A set of persons, as the words of [`Bits`].
type Persons = Vec<u64>;

/// Everyone is always in some unit. Until a household is formed, those mean nothing.
#[derive(Clone, PartialEq, Eq)]
pub struct Seating {
    /// The person in each seat. A household's seats are its lanes, taken unit by unit with each
    /// head first.
    pub order: Vec<u32>,
    /// By person.
    pub head: Vec<u32>,
    pub roles: [Persons; ROLES],
    /// By head: who was first found to be the partner.
    pub partner: Vec<Option<u32>>,
    pub formed: Persons,
}

impl Seating {
    /// Each person alone and without a role.
    pub fn new(households: &Households) -> Self {
        let (order, nobody): (Vec<u32>, _) =
            ((0..households.persons() as u32).collect(), vec![0; households.words()]);
        Self {
            head: order.clone(),
            roles: std::array::from_fn(|_| nobody.clone()),
            partner: vec![None; order.len()],
            formed: nobody,
            order,
        }
    }

    /// Makes one unit of a household.
    #[inline]
    pub fn gather_in_file_order(&mut self, members: Range<usize>) {
        for person in members.clone() {
            (self.order[person], self.head[person]) = (person as u32, members.start as u32);
        }
    }

    /// Makes one unit of the persons in the seats.
    #[inline]
    pub fn join(&mut self, seats: Range<usize>) {
        let members = &self.order[seats];
        members.iter().for_each(|person| self.head[*person as usize] = members[0]);
    }

    pub fn heads(&self, words: usize) -> Bits {
        Bits::filled(words, |words| {
            with_best_instructions(
                #[inline(always)]
                || {
                    for (index, (word, heads)) in words.iter_mut().zip(self.head.chunks(WORD)).enumerate() {
                        let mut flags = [0; WORD];
                        for (lane, (flag, head)) in flags.iter_mut().zip(heads).enumerate() {
                            *flag = u8::from(*head == (index * WORD + lane) as u32);
                        }
                        *word = bits_where(&flags, 1);
                    }
                },
            )
        })
    }

    /// Moves a person forward, keeping the order of the others.
    #[inline]
    pub fn move_up(&mut self, from: usize, to: usize) {
        let mut carried = self.order[from];
        self.order[to..=from].iter_mut().for_each(|seat| std::mem::swap(seat, &mut carried));
    }

    #[inline]
    pub fn has(&self, person: usize, role: Role) -> bool {
        has_lane(&self.roles[role as usize], person)
    }

    /// Of the given persons, those who `have` it get the role and the others lose it.
    pub fn set_role(&mut self, role: Role, persons: &Bits, have: &Bits) {
        overwrite(&mut self.roles[role as usize], persons, have);
    }

    pub fn set_formed(&mut self, persons: &Bits, are_formed: bool) {
        overwrite(&mut self.formed, persons, &Bits::Same(are_formed));
    }

    /// After persons have come or gone. `moved` gives the lanes that a household had, if it is unchanged.
    pub fn carried_over(&self, households: &Households, moved: &[Option<usize>]) -> Self {
        let mut new = Self::new(households);
        for (members, first) in
            households.iter().zip(moved).filter_map(|(members, first)| Some((members, (*first)?)))
        {
            let lane = |old: u32| (old as usize - first + members.start) as u32;
            for (person, old) in members.clone().zip(first..) {
                (new.order[person], new.head[person]) = (lane(self.order[old]), lane(self.head[old]));
                let sets = [(&mut new.formed, &self.formed)];
                for (new, before) in new.roles.iter_mut().zip(&self.roles).chain(sets) {
                    set_lane(new, person, has_lane(before, old));
                }
            }
        }
        new
    }
}

fn overwrite(set: &mut Persons, persons: &Bits, with: &Bits) {
    for (index, word) in set.iter_mut().enumerate() {
        *word = *word & !persons.word(index) | persons.word(index) & with.word(index);
    }
}
