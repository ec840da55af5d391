//! Family ties, found from the identifiers when they are first asked for.

use super::households::Households;
use super::relation::Relation;
use super::variable::Var;
use crate::lanes::{Bits, Buffer, Column};
use spinec_kernels::Index;
use std::cell::OnceCell;

/// What another member of the household can be to a person.
#[derive(Clone, Copy)]
pub enum Tie {
    Child,
    /// A child of the person or of the partner.
    ChildOfCouple,
    /// Such a child who is neither of the two.
    ChildOutsideCouple,
    /// The person or the partner.
    InCouple,
    /// Older, or as old and with a lower `idperson`.
    Older,
}

/// The relatives whose values a query adds up.
#[derive(Clone, Copy)]
pub enum Kin {
    Partner,
    Mother,
    Father,
    Parents,
    Children,
}

enum Relatives {
    /// The relative of those who have one.
    One(Index, Bits),
    /// Each person with each relative.
    Several(Vec<(u32, u32)>),
}

pub struct Ties {
    /// Of [`Ties::SOURCES`].
    columns: [Buffer<f64>; 5],
    relations: [OnceCell<Relation>; 5],
    relatives: [OnceCell<Relatives>; 5],
}

impl Ties {
    pub const SOURCES: [Var; 5] = [Var::IDPERSON, Var::IDMOTHER, Var::IDFATHER, Var::IDPARTNER, Var::DAG];

    pub fn new(households: &Households, sources: [Column; 5]) -> Self {
        let columns = sources.map(|column| column.to_lanes(households.lanes()));
        Self { columns, relations: Default::default(), relatives: Default::default() }
    }

    pub fn relation(&self, households: &Households, tie: Tie) -> &Relation {
        let [id, mother, father, partner, age] = self.columns.each_ref().map(|column| &column[..]);
        let is_either = |[a, b]: [f64; 2], [key]: [f64; 1]| (a == key) | (b == key);
        self.relations[tie as usize].get_or_init(|| match tie {
            Tie::Child => Relation::of(households, [mother, father], [id], is_either),
            Tie::ChildOfCouple => {
                Relation::of(households, [mother, father], [id, partner], |parents, [id, partner]| {
                    is_either(parents, [id]) | (is_either(parents, [partner]) & (partner > 0.0))
                })
            }
            Tie::ChildOutsideCouple => self
                .relation(households, Tie::ChildOfCouple)
                .without(self.relation(households, Tie::InCouple)),
            Tie::InCouple => {
                Relation::of(households, [id], [id, partner], |id, couple| is_either(couple, id))
            }
            Tie::Older => Relation::of(households, [age, id], [age, id], |[age, id], own| {
                (age > own[0]) | ((age == own[0]) & (id < own[1]))
            }),
        })
    }

    /// The sum of each person's relatives' values.
    pub fn total(&self, households: &Households, kin: Kin, values: &Column) -> Column {
        if values.is_zero() {
            return Column::ZERO;
        }
        match self.relatives(households, kin) {
            Relatives::One(relative, has_one) => values.gather(relative).or_outside(has_one, &Column::ZERO),
            Relatives::Several(pairs) => Column::filled(households.lanes(), |out| {
                let values = &*values.to_lanes(out.len());
                out.fill(0.0);
                pairs
                    .iter()
                    .for_each(|&(person, relative)| out[person as usize] += values[relative as usize]);
            }),
        }
    }

    fn relatives(&self, households: &Households, kin: Kin) -> &Relatives {
        let [id, mother, father, partner, _] = self.columns.each_ref().map(|column| &column[..]);
        let named_in = |link: &[f64]| Relation::of(households, [id], [link], |[id], [link]| id == link);
        let first = |all: Relation| {
            Relatives::One(Index::new(all.firsts(households)), all.any(households, &Bits::ALL))
        };
        self.relatives[kin as usize].get_or_init(|| match kin {
            Kin::Partner => first(named_in(partner)),
            Kin::Mother => first(named_in(mother)),
            Kin::Father => first(named_in(father)),
            Kin::Parents => Relatives::Several(named_in(mother).or(&named_in(father)).pairs(households)),
            Kin::Children => Relatives::Several(self.relation(households, Tie::Child).pairs(households)),
        })
    }
}
