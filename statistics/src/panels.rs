//! The arithmetic of each panel. `draws` says how many times each household counts: once in the
//! sample itself, and any number of times in a resample. An undefined figure is NaN.

use crate::distribution::Distribution;
use crate::domain::{Domain, MONTHS, Terms};
use crate::living::{HouseholdType, Living};
use crate::measure::{Among, Flow, Indicator, Measure, Stage};

pub type Values = Vec<(Measure, f64)>;

/// The Taxes and benefits panel, and the Payers and recipients panel.
pub fn money(domain: &Domain, draws: &[f64]) -> Values {
    with_totals(domain.sums.iter().map(|(measure, terms)| (*measure, terms.sum(draws))).collect())
}

pub fn with_totals(mut values: Values) -> Values {
    let total = |part: fn(&Measure) -> bool| {
        values.iter().filter(|(measure, _)| part(measure)).map(|(_, value)| *value).reduce(|a, b| a + b)
    };
    let revenue = total(|measure| matches!(measure, Measure::Revenue(_)));
    let spending = total(|measure| matches!(measure, Measure::Spending(_)));
    values.extend(revenue.map(|sum| (Measure::TotalRevenue, sum)));
    values.extend(spending.map(|sum| (Measure::TotalSpending, sum)));
    values.extend(revenue.zip(spending).map(|(revenue, spending)| (Measure::Balance, revenue - spending)));
    values
}

/// `median` is the baseline's.
pub fn poverty(
    people: &Terms,
    living: &Living,
    median: f64,
    types: &[(HouseholdType, Vec<bool>)],
    draws: &[f64],
) -> Values {
    #[derive(Clone, Default)]
    struct Tally {
        people: f64,
        poor: f64,
        gaps: f64,
    }
    let mut tallies = vec![Tally::default(); types.len()];
    // Averaging the excess over one line keeps a line that everyone shares exact.
    let (first_line, mut excess, mut population) = (living.line_of(0, median), 0.0, 0.0);
    for (household, weight) in people.drawn(draws) {
        let ((poor, gap), line) = (living.poverty_of(household, median), living.line_of(household, median));
        for (tally, (_, belongs)) in tallies.iter_mut().zip(types) {
            let weight = weight * f64::from(belongs[household]);
            tally.people += weight;
            tally.poor += weight * poor;
            tally.gaps += weight * gap;
        }
        excess += weight * (line - first_line);
        population += weight;
    }
    let mut values = vec![
        (Measure::PovertyLine, MONTHS * (first_line + excess / population)),
        (Measure::Population, population),
    ];
    for (tally, &(of, _)) in tallies.iter().zip(types) {
        values.push((Measure::PovertyRate(of), 100.0 * (tally.poor / tally.people)));
        values.push((Measure::PovertyGap(of), 100.0 * (tally.gaps / tally.people)));
    }
    values
}

pub fn inequality(distribution: &Distribution) -> Values {
    let points = distribution.cut_offs(5);
    let mut values = vec![(Measure::Gini, distribution.gini()), (Measure::P80P20, points[3] / points[0])];
    values.extend((1..).zip(points).map(|(fifth, point)| (Measure::Quintile(20 * fifth), MONTHS * point)));
    values
}

/// What taxes and benefits do, from the Poverty and Inequality panels before and after them.
pub fn effects(before: &Values, after: &Values) -> Values {
    let indicators = [
        (Indicator::PovertyRate, Measure::PovertyRate(HouseholdType::All)),
        (Indicator::PovertyGap, Measure::PovertyGap(HouseholdType::All)),
        (Indicator::Gini, Measure::Gini),
    ];
    let stages = |(indicator, measure)| {
        let [before, after] =
            [before, after].map(|it| it.iter().find(|(own, _)| *own == measure).map_or(f64::NAN, |it| it.1));
        [(Stage::Before, before), (Stage::After, after), (Stage::Difference, after - before)]
            .map(|(stage, value)| (Measure::Effect(indicator, stage), value))
    };
    indicators.into_iter().flat_map(stages).collect()
}

/// Where each household stands in the baseline.
pub struct Standing {
    /// From 0, among the whole population.
    pub deciles: Vec<u8>,
    /// 1 for the poor, after taxes and benefits and before them.
    pub poor: Vec<f64>,
    pub poor_before: Option<Vec<f64>>,
}

pub fn incidence(domain: &Domain, standing: &Standing, draws: &[f64]) -> Values {
    let mut values = Values::new();
    for (flow, terms) in &domain.flows {
        let mut by_decile = [0.0; 10];
        terms
            .drawn(draws)
            .for_each(|(household, amount)| by_decile[usize::from(standing.deciles[household])] += amount);
        let total: f64 = by_decile.iter().sum();
        // Adding zero turns -0 into 0.
        let share = |part: f64| 100.0 * part / total + 0.0;
        values
            .extend((1..).zip(by_decile).map(|(decile, part)| (Measure::Share(*flow, decile), share(part))));
        if let Flow::Received(index) = *flow {
            let to = |poor: &Vec<f64>| {
                share(terms.drawn(draws).map(|(household, amount)| amount * poor[household]).sum())
            };
            values.push((Measure::ToPoor(index), to(&standing.poor)));
            values.extend(standing.poor_before.as_ref().map(|poor| (Measure::ToPoorBefore(index), to(poor))));
        }
    }
    values
}

/// Who gains from a reform. `changes` are those of the households' totals.
pub fn gains(people: &Terms, baseline: &Living, changes: &[f64], deciles: &[u8], draws: &[f64]) -> Values {
    #[derive(Clone, Copy, Default)]
    struct Tally {
        people: f64,
        before: f64,
        gain: f64,
    }
    let (mut by_decile, mut everyone) = ([Tally::default(); 10], Tally::default());
    let (mut winners, mut losers, mut unaffected) = (0.0, 0.0, 0.0);
    for (household, weight) in people.drawn(draws) {
        let change = changes[household];
        if change > 0.0 {
            winners += weight;
        } else if change < 0.0 {
            losers += weight;
        } else {
            unaffected += weight;
        }
        let before = baseline.standard[household];
        let decile = usize::from(deciles[household]);
        for tally in [&mut by_decile[decile], &mut everyone] {
            tally.people += weight;
            tally.before += weight * before;
            tally.gain += weight * change / baseline.scale[household];
        }
    }
    let shares = [(Measure::Winners, winners), (Measure::Losers, losers), (Measure::Unaffected, unaffected)];
    let mut values = shares.map(|(measure, people)| (measure, 100.0 * (people / everyone.people))).to_vec();
    for (among, tally) in (1..).map(Among::Decile).zip(by_decile).chain([(Among::Everyone, everyone)]) {
        values.push((Measure::MeanGain(among), MONTHS * tally.gain / tally.people));
        values.push((Measure::RelativeGain(among), 100.0 * tally.gain / tally.before));
    }
    values
}
