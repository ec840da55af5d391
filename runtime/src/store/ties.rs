//! Family ties, found from the identifiers when they are first asked for.

use super::households::Households;
use super::relation::Relation;
use super::variable::Var;
use crate::lanes::{Buffer, Column};
use std::cell::OnceCell;

/// What another member of the household can be to a person.
#[derive(Clone, Copy)]
pub enum Tie {
    /// A child of the person or of the partner.
    ChildOfCouple,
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

pub struct Ties {
    /// Of [`Ties::SOURCES`].
    columns: [Buffer<f64>; 5],
    relations: [OnceCell<Relation>; 3],
    pairs: [OnceCell<Vec<(u32, u32)>>; 5],
}

impl Ties {
    pub const SOURCES: [Var; 5] = [Var::IDPERSON, Var::IDMOTHER, Var::IDFATHER, Var::IDPARTNER, Var::DAG];

    pub fn new(households: &Households, sources: [Column; 5]) -> Self {
        let columns = sources.map(|column| column.to_lanes(households.lanes()));
        Self { columns, relations: Default::default(), pairs: Default::default() }
    }

    pub fn relation(&self, households: &Households, tie: Tie) -> &Relation {
        let [id, mother, father, partner, age] = self.columns.each_ref().map(|column| &column[..]);
        let is_child_of = |child: usize, id: f64| (mother[child] == id) | (father[child] == id);
        self.relations[tie as usize].get_or_init(|| match tie {
            Tie::ChildOfCouple => Relation::of(households, |p, other| {
                is_child_of(other, id[p]) | ((partner[p] > 0.0) & is_child_of(other, partner[p]))
            }),
            Tie::InCouple => {
                Relation::of(households, |p, other| (id[other] == id[p]) | (id[other] == partner[p]))
            }
            Tie::Older => Relation::of(households, |p, other| {
                (age[other] > age[p]) | ((age[other] == age[p]) & (id[other] < id[p]))
            }),
        })
    }

    /// The sum of each person's relatives' values.
    pub fn total(&self, households: &Households, kin: Kin, values: &Column) -> Column {
        if values.is_zero() {
            return Column::ZERO;
        }
        let (pairs, values) = (self.pairs(households, kin), &*values.to_lanes(households.lanes()));
        Column::filled(values.len(), |out| {
            out.fill(0.0);
            pairs.iter().for_each(|&(person, relative)| out[person as usize] += values[relative as usize]);
        })
    }

    /// Each person with each such relative.
    pub fn pairs(&self, households: &Households, kin: Kin) -> &[(u32, u32)] {
        let [id, mother, father, partner, _] = self.columns.each_ref().map(|column| &column[..]);
        let is_child_of =
            |child: usize, parent: usize| (mother[child] == id[parent]) | (father[child] == id[parent]);
        let first_named_in = |link: &[f64]| {
            let mut pairs = Relation::of(households, |p, other| id[other] == link[p]).pairs(households);
            pairs.sort_by_key(|(person, _)| *person);
            pairs.dedup_by_key(|(person, _)| *person);
            pairs
        };
        self.pairs[kin as usize].get_or_init(|| match kin {
            Kin::Partner => first_named_in(partner),
            Kin::Mother => first_named_in(mother),
            Kin::Father => first_named_in(father),
            Kin::Parents => Relation::of(households, is_child_of).pairs(households),
            Kin::Children => Relation::of(households, |p, other| is_child_of(other, p)).pairs(households),
        })
    }
}
