//! One sample of households under one or more systems: a file alone, or a baseline and its reforms.

use std::collections::BTreeMap;

use crate::accounts::Accounts;
use crate::distribution::Distribution;
use crate::domain::{Domain, Terms};
use crate::error::Result;
use crate::living::{HouseholdType, JUST_UNDER, Living};
use crate::measure::{Column, Key, Measure};
use crate::method::Method;
use crate::panels::{self, Standing, Values};
use crate::survey::{Household, Survey};

const LORENZ_STEPS: usize = 100;

/// Even in a file that is not rounded, a smaller change in a monthly total is only arithmetic.
const SMALLEST_CHANGE: f64 = 0.001;

pub struct Study<'a> {
    /// The baseline's place among the report's files. Its reforms follow it.
    first_file: usize,
    livings: &'a [Living],
    /// The baseline's before taxes and benefits, from which every reform starts too.
    before: Option<Living>,
    /// By reform and household.
    changes: Vec<Vec<f64>>,
    /// Types and groups are the baseline's, so that a reform moves nobody between rows.
    types: Vec<(HouseholdType, Vec<bool>)>,
    /// The whole population, then each group.
    groups: Vec<Group>,
}

struct Group {
    index: Option<usize>,
    /// By file.
    domains: Vec<Domain>,
    people_before: Option<Terms>,
}

impl<'a> Study<'a> {
    pub fn new(
        first_file: usize,
        surveys: &[Survey],
        livings: &'a [Living],
        (method, accounts): (&Method, &Accounts),
        groups: &[String],
    ) -> Result<Self> {
        let (baseline, before) = (&surveys[0], Living::before(&surveys[0], method)?);
        let group_index: BTreeMap<_, _> = groups.iter().zip(0..).collect();
        let codes = baseline.table.codes(method.by.as_deref());
        let mut persons: BTreeMap<Option<usize>, Vec<(usize, usize)>> = BTreeMap::new();
        for (index, household) in baseline.households.iter().enumerate() {
            for row in household.members.clone() {
                persons.entry(None).or_default().push((index, row));
                if let Some(name) = codes.get(row) {
                    persons.entry(Some(group_index[name])).or_default().push((index, row));
                }
            }
        }
        let files = surveys.iter().zip(livings);
        let group = |(index, persons): (&Option<usize>, &Vec<_>)| Group {
            index: *index,
            domains: files
                .clone()
                .map(|(survey, living)| Domain::new(persons, survey, living, accounts))
                .collect(),
            people_before: before.as_ref().map(|before| Terms::of_people(persons, baseline, before)),
        };
        let groups = persons.iter().map(group).collect();
        let changes =
            files.skip(1).map(|reform| changes((baseline, &livings[0]), reform, &method.income)).collect();
        Ok(Self { first_file, livings, before, changes, types: HouseholdType::classify(baseline), groups })
    }

    pub fn households(&self) -> usize {
        self.livings[0].total.len()
    }

    /// Every figure, always in the same order, when each household counts `draws` times.
    pub fn figures(&self, draws: &[f64]) -> Vec<(Key, f64)> {
        // A relative line and the deciles are estimates too, so each resample finds its own.
        let nation = self.nation(0, draws);
        let median = nation.median();
        let standing = self.standing(&nation.cut_offs(10), median);

        let mut figures = Vec::new();
        for group in &self.groups {
            let mut record = |column: Column, values: &Values| {
                let key = |measure| Key { group: group.index, measure, column };
                figures.extend(values.iter().map(|&(measure, value)| (key(measure), value)));
            };
            let before = (group.people_before.as_ref().zip(self.before.as_ref()))
                .map(|(people, living)| distribution(people, living, median, &self.types[..1], draws));
            let levels = |file: usize| {
                let domain = &group.domains[file];
                let mut values =
                    distribution(&domain.people, &self.livings[file], median, &self.types, draws);
                values.extend(
                    before.as_ref().map(|before| panels::effects(before, &values)).unwrap_or_default(),
                );
                [values, panels::money(domain, draws), panels::incidence(domain, &standing, draws)].concat()
            };
            let baseline = levels(0);
            record(Column::Level(self.first_file), &baseline);
            for (file, changes) in (1..).zip(&self.changes) {
                let (reform, change) = (levels(file), Column::Change(self.first_file + file));
                record(Column::Level(self.first_file + file), &reform);
                record(change, &differences(&baseline, &reform));
                record(
                    change,
                    &panels::gains(
                        &group.domains[0].people,
                        &self.livings[0],
                        changes,
                        &standing.deciles,
                        draws,
                    ),
                );
            }
        }
        figures
    }

    fn standing(&self, cut_offs: &[f64], median: f64) -> Standing {
        let poor =
            |living: &Living| (0..self.households()).map(|it| living.poverty_of(it, median).0).collect();
        let deciles = self.livings[0].deciles(cut_offs);
        Standing { deciles, poor: poor(&self.livings[0]), poor_before: self.before.as_ref().map(poor) }
    }

    pub fn median(&self) -> f64 {
        self.nation(0, &vec![1.0; self.households()]).median()
    }

    pub fn lorenz_curves(&self) -> impl Iterator<Item = Vec<f64>> {
        let once = vec![1.0; self.households()];
        (0..self.livings.len()).map(move |file| self.nation(file, &once).lorenz(LORENZ_STEPS))
    }

    fn nation(&self, file: usize, draws: &[f64]) -> Distribution {
        self.groups[0].domains[file].people.distribution(&self.livings[file], draws)
    }
}

/// The Poverty and Inequality panels.
pub fn distribution(
    people: &Terms,
    living: &Living,
    median: f64,
    types: &[(HouseholdType, Vec<bool>)],
    draws: &[f64],
) -> Values {
    [
        panels::poverty(people, living, median, types, draws),
        panels::inequality(&people.distribution(living, draws)),
    ]
    .concat()
}

/// In each household's total, before negative totals become zero, or a grant to such a household
/// would vanish. It is 0 where the rounding of the members whose amounts differ could explain it.
pub fn changes(baseline: (&Survey, &Living), reform: (&Survey, &Living), income: &str) -> Vec<f64> {
    let [before, after] = [baseline, reform].map(|(survey, _)| survey.table.required(income));
    let rounding = JUST_UNDER * (baseline.1.rounding + reform.1.rounding);
    let totals = baseline.1.total.iter().zip(&reform.1.total);
    let change = |(household, (total, reformed)): (&Household, (&f64, &f64))| {
        let differs = |row: &usize| before[*row] != after[*row];
        let differing = if rounding > 0.0 { household.members.clone().filter(differs).count() } else { 0 };
        let change = reformed - total;
        if change.abs() < SMALLEST_CHANGE.max(rounding * differing as f64) { 0.0 } else { change }
    };
    baseline.0.households.iter().zip(totals).map(change).collect()
}

fn differences(baseline: &Values, reform: &Values) -> Values {
    let mut values = Values::new();
    for (&(measure, before), &(_, after)) in baseline.iter().zip(reform) {
        values.push((measure, difference(before, after)));
        if measure == Measure::Balance {
            values.push((Measure::NetCost, difference(after, before)));
        }
    }
    values
}

/// A reform reorders the households, and with them the sums. The last digits that this moves must
/// not pass for an effect.
pub fn difference(before: f64, after: f64) -> f64 {
    let change = after - before;
    if change.abs() < 1e-12 * before.abs() { 0.0 } else { change }
}
