//! The whole population or one group of it, reduced to sums for each household. The bootstrap then
//! needs neither the persons nor a new sort.

use crate::accounts::{Accounts, Item};
use crate::distribution::Distribution;
use crate::living::Living;
use crate::measure::{Flow, Measure};
use crate::survey::Survey;

pub const MONTHS: f64 = 12.0;

/// What each household adds to a sum, leaving out those that add nothing.
#[derive(Clone, Default)]
pub struct Terms(Vec<(usize, f64)>);

impl Terms {
    /// Persons come in the order of their households.
    fn add(&mut self, household: usize, term: f64) {
        match self.0.last_mut() {
            Some((last, sum)) if *last == household => *sum += term,
            _ if term != 0.0 => self.0.push((household, term)),
            _ => {}
        }
    }

    /// The persons' weight in each household, from the poorest household to the richest.
    pub fn of_people(persons: &[(usize, usize)], survey: &Survey, living: &Living) -> Self {
        let (mut people, weights) = (Self::default(), survey.table.required("dwt"));
        for &(household, row) in persons {
            people.add(household, weights[row]);
        }
        people.ranked(living)
    }

    /// From the poorest household to the richest. Standards are never negative, so their bits order as they do.
    pub fn ranked(&self, living: &Living) -> Self {
        let key = |(household, _): &(usize, f64)| {
            u128::from(living.standard[*household].to_bits()) << 64 | *household as u128
        };
        let mut keys: Vec<u128> = self.0.iter().map(key).collect();
        keys.sort_unstable();
        let mut terms = vec![0.0; living.standard.len()];
        self.0.iter().for_each(|(household, term)| terms[*household] = *term);
        Self(
            keys.into_iter()
                .map(|key| key as u64 as usize)
                .map(|household| (household, terms[household]))
                .collect(),
        )
    }

    /// For those of [`Self::of_people`].
    pub fn distribution(&self, living: &Living, draws: &[f64]) -> Distribution {
        Distribution::new(self.drawn(draws).map(|(household, weight)| (living.standard[household], weight)))
    }

    /// Each household with its term, when it is counted as many times as `draws` says.
    pub fn drawn(&self, draws: &[f64]) -> impl ExactSizeIterator<Item = (usize, f64)> {
        self.0.iter().map(|&(household, term)| (household, term * draws[household]))
    }

    pub fn sum(&self, draws: &[f64]) -> f64 {
        self.drawn(draws).fold(0.0, |sum, (_, term)| sum + term)
    }
}

/// Some of the people in one file.
pub struct Domain {
    pub people: Terms,
    /// The measures that are plain weighted sums.
    pub sums: Vec<(Measure, Terms)>,
    /// What they pay and receive of each kind.
    pub flows: Vec<(Flow, Terms)>,
}

impl Domain {
    /// `persons` are pairs of a household and a row, in ascending order.
    pub fn new(persons: &[(usize, usize)], survey: &Survey, living: &Living, accounts: &Accounts) -> Self {
        let weights = survey.table.required("dwt");
        let weighted = |item: &Item, count: fn(f64) -> f64| {
            let mut amounts = vec![0.0; persons.len()];
            for column in item.columns.iter().filter_map(|name| survey.table.column(name)) {
                amounts
                    .iter_mut()
                    .zip(persons)
                    .for_each(|(amount, &(_, row))| *amount += item.factor * column[row]);
            }
            let mut terms = Terms::default();
            for (&(household, row), amount) in
                persons.iter().zip(amounts).filter(|&(_, amount)| amount != 0.0)
            {
                terms.add(household, weights[row] * count(amount));
            }
            terms
        };
        let mut sums = Vec::new();
        let mut add = |items: &[Item], measure: fn(usize) -> Measure, count: fn(f64) -> f64| {
            sums.extend(
                items.iter().enumerate().map(|(index, item)| (measure(index), weighted(item, count))),
            );
        };
        let yearly = |amount: f64| amount * MONTHS;
        let once = |_: f64| 1.0;
        add(&accounts.revenue, Measure::Revenue, yearly);
        add(&accounts.spending, Measure::Spending, yearly);
        add(&accounts.purposes, Measure::Purpose, yearly);
        add(&accounts.instruments.taxes, Measure::Tax, yearly);
        add(&accounts.instruments.taxes, Measure::Payers, once);
        add(&accounts.instruments.benefits, Measure::Benefit, yearly);
        add(&accounts.instruments.benefits, Measure::Recipients, once);

        let flows = Flow::all(accounts).map(|flow| (flow, weighted(flow.item(accounts), yearly))).collect();
        Self { people: Terms::of_people(persons, survey, living), sums, flows }
    }
}
