//! `IlVarOp`: changing the variables of an income list, person by person.

use super::people::People;
use crate::events::Problem;
use crate::lanes::{Bits, Column, Num, focus};
use crate::store::Var;
use crate::units::{Member, SystemConstants};
use spinec_kernels::{Arithmetic, Test};
use spinec_language::Pick;

/// For each of the variables, the lanes in which it changes.
fn picked_among(pick: Pick, values: &[Column]) -> Vec<Bits> {
    if pick == Pick::All {
        return vec![Bits::ALL; values.len()];
    }
    let (mut best, mut position) = (Column::ZERO, Column::Same(-1.0));
    for (index, value) in values.iter().enumerate() {
        let (competes, beats) = match pick {
            Pick::Largest => (Bits::ALL, best.test(Test::Less, value)),
            Pick::Smallest => (Bits::ALL, value.test(Test::Less, &best)),
            _ => (Column::ZERO.test(Test::Less, value), value.test(Test::LessOrEqual, &best)),
        };
        let wins = &competes & &(&beats | &position.equals(-1.0));
        (best, position) =
            (value.or_outside(&wins, &best), Column::Same(index as f64).or_outside(&wins, &position));
    }
    (0..values.len()).map(|index| position.equals(index as f64)).collect()
}

pub enum By<'o> {
    Formula(&'o dyn Fn(&Member) -> Num),
    /// One for each variable.
    Variables(&'o [Var]),
    Factors(&'o [f64]),
}

pub struct Change<'p, 'a> {
    people: &'p mut People<'a>,
    c: &'p dyn SystemConstants,
    variables: &'p [Var],
    pick: Pick,
    eligibility: Option<Var>,
}

impl<'a> People<'a> {
    pub fn change<'p>(
        &'p mut self,
        pick: Pick,
        variables: &'p [Var],
        c: &'p dyn SystemConstants,
    ) -> Change<'p, 'a> {
        Change { people: self, c, variables, pick, eligibility: None }
    }
}

impl Change<'_, '_> {
    pub fn where_eligible(self, eligibility: Var) -> Self {
        Self { eligibility: Some(eligibility), ..self }
    }

    pub fn multiply(self, by: By) {
        self.apply(by, |value, operand| value.with(Arithmetic::Multiply, operand));
    }

    pub fn increase(self, by: By) {
        self.apply(by, |value, operand| value.with(Arithmetic::Add, operand));
    }

    pub fn negative_to_zero(self) {
        self.apply(By::Formula(&|_| 0.0.into()), |value, zero| {
            value.or_outside(&zero.test(Test::Less, value), zero)
        });
    }

    /// All of a person's values are read before any is written.
    fn apply(self, by: By, operation: fn(&Column, &Column) -> Column) {
        let Self { people, c, variables, pick, eligibility } = self;
        people.visit(c, &|p| {
            let read = |variable: &Var| p.block().read(*variable);
            let _eligible = focus::narrow(&eligibility.map_or(Bits::ALL, |it| read(&it).nonzero()));
            let operands: Vec<Column> = match by {
                By::Formula(formula) => vec![formula(p).settle("Operand"); variables.len()],
                By::Variables(operands) => operands.iter().map(read).collect(),
                By::Factors(factors) => factors.iter().copied().map(Column::Same).collect(),
            };
            let values: Vec<Column> = variables.iter().map(read).collect();
            for ((variable, picked), (value, operand)) in
                variables.iter().zip(picked_among(pick, &values)).zip(values.iter().zip(operands))
            {
                let changed = operation(value, &operand);
                let overflows = focus::within(&(&picked & &changed.not_finite()));
                if !overflows.is_empty() {
                    p.block().has_overflowed.set(true);
                    focus::warn("", Problem::Overflow, &overflows);
                }
                p.block().write(*variable, &focus::within(&picked), changed);
            }
        });
    }
}
