//! `HasMaxValInTu` and `HasMinValInTu`.

use super::grouped::Grouped;
use super::holder::{Member, View};
use super::queries::Value;
use super::seating::Role;
use crate::lanes::{Bits, Column, Mask};
use crate::store::Var;
use spinec_kernels::{Arithmetic, Test};

impl Member<'_> {
    pub fn has_highest(&self, value: Value) -> Ranking<'_> {
        let lowest = self.has_lowest(value);
        Ranking { values: lowest.values.with(Arithmetic::Multiply, &Column::Same(-1.0)), ..lowest }
    }

    pub fn has_lowest(&self, value: Value) -> Ranking<'_> {
        let values = value(&Member(self.viewed(View::Person))).values;
        Ranking { person: self, values, adults_only: false, unique: false }
    }
}

pub struct Ranking<'a> {
    person: &'a Member<'a>,
    /// The lowest wins.
    values: Column,
    adults_only: bool,
    unique: bool,
}

impl Ranking<'_> {
    /// Compares with the adults alone, if there are any.
    pub fn among_adults(self) -> Self {
        Self { adults_only: true, ..self }
    }

    /// The lowest `idperson` wins a tie.
    pub fn alone(self) -> Self {
        Self { unique: true, ..self }
    }

    pub fn in_unit(self) -> Mask {
        self.person.truth(|grouped| {
            let children = if self.adults_only { grouped.role(Role::DepChild) } else { Bits::NONE };
            let rivals = !&(&children & &grouped.any(self.person.households(), &!&children));
            let winners = self.equal_to_least(grouped, &self.values, &rivals);
            if !self.unique {
                return winners;
            }
            let rivals = &winners & &rivals;
            &rivals & &self.equal_to_least(grouped, &self.person.read(Var::IDPERSON), &rivals)
        })
    }

    /// Those whose value is the least of the rivals in their unit.
    fn equal_to_least(&self, grouped: &Grouped, values: &Column, rivals: &Bits) -> Bits {
        let of_rivals = values.or_outside(rivals, &Column::Same(f64::INFINITY));
        values.test(Test::Equal, &grouped.least(self.person.block(), &of_rivals))
    }
}
