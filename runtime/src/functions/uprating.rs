//! Uprating through parts, and by the year of each person's data.

use super::visit::Visit;
use crate::events::Problem;
use crate::lanes::math::abs;
use crate::lanes::{Column, Num, Total, focus};
use crate::store::Var;
use spinec_kernels::Arithmetic::{Divide, Multiply, Subtract};
use spinec_kernels::Test;

/// An aggregate and its parts as they were before uprating.
pub struct Aggregate {
    total: (Var, Column),
    parts: Vec<(Var, Column)>,
}

impl Aggregate {
    pub fn before(p: &Visit, total: Var, parts: &[Var]) -> Self {
        let now = |variable: &Var| (*variable, p.block().read(*variable));
        Self { total: now(&total), parts: parts.iter().map(now).collect() }
    }

    pub fn adds_up_within(self, tolerance: f64, name: &'static str) -> Self {
        let parts = Total::of(self.parts.iter().map(|(_, values)| (1.0, values.clone())));
        let difference = abs(Num::from(self.total.1.with(Subtract, &parts)));
        focus::warn(
            name,
            Problem::PartsDiffer,
            &Column::Same(tolerance).test(Test::Less, &difference.values),
        );
        self
    }

    /// Uprates the aggregate by its parts' factors, weighted by their shares.
    pub fn follow_parts(self, p: &Visit) {
        let ((total, before), mut factor) = (self.total, Column::ZERO);
        for (part, old) in self.parts {
            let weighted = p.block().read(part).with(Divide, &old).with(Multiply, &old.with(Divide, &before));
            factor = factor.plus_where(&old.nonzero(), &weighted);
        }
        let _persons = focus::narrow(&before.nonzero());
        p.store(total, p.block().read(total).with(Multiply, &factor));
    }
}

/// The rise of an index from `year` until it stood at `now`; 1 for a year that it lacks.
pub fn index_since(year: Num, now: f64, years_and_values: &[[f64; 2]]) -> Num {
    let rise = |others: Column, [given, then]: &[f64; 2]| {
        Column::Same(now / then).or_outside(&year.values.equals(*given), &others)
    };
    years_and_values.iter().rfold(Column::ONE, rise).into()
}
