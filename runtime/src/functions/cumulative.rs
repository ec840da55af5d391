//! `CumulativeSum`.

use super::totals::{AllUnits, Formula, Observed};
use crate::lanes::{Column, Num};
use crate::store::Var;

pub struct RunningSums<'p, 'a> {
    units: AllUnits<'p, 'a>,
    /// By block and unit: the head's lane, and the sum.
    sums: Vec<Vec<(usize, f64)>>,
    total: f64,
}

impl<'p, 'a> AllUnits<'p, 'a> {
    /// Adds up `amount` over the units in ascending order of `keys`, and then of their heads' `idperson`.
    pub fn running_sums<const N: usize>(
        self,
        keys: Formula<[Num; N]>,
        amount: Formula<Num>,
    ) -> RunningSums<'p, 'a> {
        self.running_sums_by(N, &|u| keys(u).into(), amount)
    }

    /// `keys` gives `count` of them.
    pub fn running_sums_by(
        mut self,
        count: usize,
        keys: Formula<Vec<Num>>,
        amount: Formula<Num>,
    ) -> RunningSums<'p, 'a> {
        let observed =
            self.collect(&|u| keys(u).into_iter().chain([u.head().get(Var::IDPERSON), amount(u)]).collect());
        RunningSums::new(self, &observed, count + 1)
    }
}

impl<'p, 'a> RunningSums<'p, 'a> {
    /// The amount follows the keys.
    fn new(units: AllUnits<'p, 'a>, observed: &[Observed], keys: usize) -> Self {
        let rows = || observed.iter().flat_map(|block| block.values.chunks(keys + 1));
        let total = rows().fold(0.0, |sum, row| sum + row[keys]);
        let heads = |block: &Observed| block.heads.iter().map(|head| (*head as usize, 0.0)).collect();
        let mut sums: Vec<Vec<(usize, f64)>> = observed.iter().map(heads).collect();
        let mut order: Vec<_> = rows().zip(sums.iter_mut().flatten()).collect();
        order.sort_by(|(a, _), (b, _)| {
            // Adding zero makes both zeros equal.
            let by_keys = a[..keys].iter().zip(*b).map(|(a, b)| (a + 0.0).total_cmp(&(b + 0.0)));
            by_keys.fold(std::cmp::Ordering::Equal, std::cmp::Ordering::then)
        });
        let mut running = 0.0;
        for (row, (_, sum)) in order {
            running += row[keys];
            *sum = running;
        }
        Self { units, sums, total }
    }

    pub fn relative_to_total(mut self) -> Self {
        self.sums.iter_mut().flatten().for_each(|(_, sum)| *sum /= self.total);
        self
    }

    pub fn store_in(self, target: Var) {
        self.units.population.map(&|index, people| {
            let block = &people.cohort.block;
            block.replace(
                target,
                Column::from_lanes(block.households.lanes(), self.sums[index].iter().copied()),
            );
        });
    }
}
