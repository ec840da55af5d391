//! `Totals`: sums, counts and quantiles over the population.

use super::population::Population;
use crate::lanes::{Mask, Num};
use crate::store::Var;
use crate::units::{Definition, SystemConstants, Unit};
use spinec_language::Quantile;

pub(super) type Formula<'f, T> = &'f (dyn Fn(&Unit) -> T + Sync);

/// The units of one definition in the whole population.
pub struct AllUnits<'p, 'a> {
    pub(super) population: &'p mut Population<'a>,
    definition: &'p dyn Definition,
    c: &'p dyn SystemConstants,
    is_included: Option<Formula<'p, Mask>>,
    weight: Option<Var>,
}

/// The units of one block, in the order of the file.
pub(super) struct Observed {
    pub heads: Vec<u32>,
    /// Unit after unit.
    pub values: Vec<f64>,
}

impl<'a> Population<'a> {
    pub fn by<'p>(
        &'p mut self,
        definition: &'p dyn Definition,
        c: &'p dyn SystemConstants,
    ) -> AllUnits<'p, 'a> {
        AllUnits { population: self, definition, c, is_included: None, weight: None }
    }
}

impl<'p> AllUnits<'p, '_> {
    pub fn only(self, is_included: Formula<'p, Mask>) -> Self {
        Self { is_included: Some(is_included), ..self }
    }

    /// By the head's value.
    pub fn weighted_by(self, weight: Var) -> Self {
        Self { weight: Some(weight), ..self }
    }

    pub(super) fn collect(&mut self, formulas: Formula<Vec<Num>>) -> Vec<Observed> {
        let (definition, c, is_included) = (self.definition, self.c, self.is_included);
        self.population.map(&|_, people| {
            let mut people = people.everyone();
            let mut units = people.by(definition, c);
            if let Some(is_included) = is_included {
                units = units.only(is_included);
            }
            let (grouped, heads, columns) =
                units.evaluate(&|u| formulas(u).into_iter().map(|it| it.values).collect());
            let heads = grouped.in_order(&heads);
            let values = heads.iter().flat_map(|head| columns.iter().map(|column| column.at(*head as usize)));
            Observed { values: values.collect(), heads }
        })
    }

    pub fn totals<const N: usize>(self, values: Formula<[Num; N]>) -> Vec<Totals> {
        self.totals_of(N, &|u| values(u).into())
    }

    /// `values` gives `count` of them.
    pub fn totals_of(mut self, count: usize, values: Formula<Vec<Num>>) -> Vec<Totals> {
        let weight = self.weight;
        let weight = |u: &Unit| weight.map_or(1.0.into(), |weight| u.head().get(weight));
        let observed = self.collect(&|u| values(u).into_iter().chain([weight(u)]).collect());
        let rows = || observed.iter().flat_map(|block| block.values.chunks(count + 1));
        (0..count).map(|index| Totals(rows().map(|row| (row[index], row[count])).collect())).collect()
    }
}

/// Each unit's value and weight, in the order of the file.
pub struct Totals(Vec<(f64, f64)>);

#[derive(Default)]
pub struct Quantiles {
    median: f64,
    quintiles: Vec<f64>,
    deciles: Vec<f64>,
}

impl Totals {
    fn weight_where(&self, holds: impl Fn(f64) -> bool) -> f64 {
        self.0.iter().filter(|(value, _)| holds(*value)).fold(0.0, |sum, (_, weight)| sum + weight)
    }

    pub fn sum(&self) -> f64 {
        self.0.iter().fold(0.0, |sum, (value, weight)| sum + value * weight)
    }

    pub fn mean(&self) -> f64 {
        self.sum() / self.weight_where(|_| true)
    }

    pub fn count_nonzero(&self) -> f64 {
        self.weight_where(|value| value != 0.0)
    }

    pub fn count_positive(&self) -> f64 {
        self.weight_where(|value| value > 0.0)
    }

    pub fn count_negative(&self) -> f64 {
        self.weight_where(|value| value < 0.0)
    }

    pub fn min(&self) -> f64 {
        self.0.iter().fold(f64::MAX, |least, (value, _)| least.min(*value))
    }

    pub fn max(&self) -> f64 {
        self.0.iter().fold(f64::MIN, |most, (value, _)| most.max(*value))
    }

    /// EUROMOD's results depend on which are asked for together: its search ends with the ninth
    /// decile, and without deciles at the first quintile. It takes at most one decile from a unit
    /// and none from the last; those that it does not reach are 0.
    pub fn quantiles(&self, wanted: &[Quantile]) -> Quantiles {
        let mut sorted = self.0.clone();
        sorted.sort_by(|a, b| (a.0 + 0.0).total_cmp(&(b.0 + 0.0)));
        let total = sorted.iter().fold(0.0, |sum, (_, weight)| sum + weight);
        let (quintiles, deciles) =
            match [Quantile::Quintiles, Quantile::Deciles].map(|it| wanted.contains(&it)) {
                [true, true] => (4, 9),
                [quintiles, deciles] => (usize::from(quintiles), 9 * usize::from(deciles)),
            };
        let (mut found, mut median, mut below) = (Quantiles::default(), None, 0.0);
        for pair in sorted.windows(2) {
            let ((value, weight), (next, _)) = (pair[0], pair[1]);
            below += weight;
            median = median.or((below >= total / 2.0).then_some(value));
            for (cuts, most, parts) in
                [(&mut found.quintiles, quintiles, 5.0), (&mut found.deciles, deciles, 10.0)]
            {
                let share = (cuts.len() + 1) as f64 * total / parts;
                if cuts.len() < most && below >= share {
                    cuts.push(if below > share { value } else { (value + next) / 2.0 });
                }
            }
            if if deciles > 0 { found.deciles.len() == deciles } else { !found.quintiles.is_empty() } {
                break;
            }
        }
        Quantiles { median: median.unwrap_or(0.0), ..found }
    }
}

impl Quantiles {
    pub fn median(&self) -> f64 {
        self.median
    }

    pub fn quintile(&self, number: usize) -> f64 {
        self.quintiles.get(number - 1).copied().unwrap_or(0.0)
    }

    pub fn decile(&self, number: usize) -> f64 {
        self.deciles.get(number - 1).copied().unwrap_or(0.0)
    }
}
