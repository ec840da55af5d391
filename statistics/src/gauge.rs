//! The main figures of one reform after another, against one baseline. A reform costs only as much
//! work as its columns differ from those of the last.

use std::collections::BTreeSet;
use std::sync::Arc;

use crate::accounts::{Accounts, Item};
use crate::domain::{MONTHS, Terms};
use crate::error::Result;
use crate::findings::Findings;
use crate::living::{HouseholdType, Living};
use crate::measure::{Figure, Measure};
use crate::method::Method;
use crate::panels::{self, Values};
use crate::report::sources_of;
use crate::settings::Settings;
use crate::source::{Output, Source};
use crate::study::{changes, difference, distribution};
use crate::survey::Survey;
use crate::table::Columns;

/// The columns that say who the persons are.
const IDENTITY: [&str; 6] = ["idhh", "idperson", "dwt", "dhh", "dag", "dgn"];

/// The Taxes and benefits, Poverty, Inequality, and Winners and losers panels of a report.
pub struct Gauge {
    method: Method,
    accounts: Accounts,
    /// The reforms' header.
    source: Source,
    baseline: Baseline,
    last: Option<Reform>,
}

struct Baseline {
    survey: Survey,
    living: Living,
    people: Terms,
    median: f64,
    deciles: Vec<u8>,
    types: Vec<(HouseholdType, Vec<bool>)>,
    money: Values,
    /// A 1 for each household.
    once: Vec<f64>,
}

struct Reform {
    /// As they were given.
    columns: Columns,
    survey: Survey,
    /// By item.
    sums: Values,
}

fn items(accounts: &Accounts) -> impl Iterator<Item = (Measure, &Item)> {
    let revenue = (0..).map(Measure::Revenue).zip(&accounts.revenue);
    let spending = (0..).map(Measure::Spending).zip(&accounts.spending);
    revenue.chain(spending).chain((0..).map(Measure::Purpose).zip(&accounts.purposes))
}

fn needed<'a>(method: &'a Method, accounts: &'a Accounts) -> BTreeSet<&'a str> {
    let money = items(accounts).flat_map(|(_, item)| item.columns.iter().map(String::as_str));
    method.columns().into_iter().chain(money).collect()
}

/// In a year. Several running sums make it quicker, and no less exact.
fn weighted_sum(item: &Item, survey: &Survey) -> f64 {
    let (mut sums, weights) = ([0.0; 8], survey.table.required("dwt"));
    for column in item.columns.iter().filter_map(|name| survey.table.column(name)) {
        for (amounts, weights) in column.chunks(sums.len()).zip(weights.chunks(sums.len())) {
            sums.iter_mut()
                .zip(amounts)
                .zip(weights)
                .for_each(|((sum, amount), weight)| *sum += amount * weight);
        }
    }
    MONTHS * item.factor * sums.iter().sum::<f64>()
}

fn sums(accounts: &Accounts, survey: &Survey) -> Values {
    items(accounts).map(|(measure, item)| (measure, weighted_sum(item, survey))).collect()
}

fn balance(money: &Values) -> Option<f64> {
    money.iter().find(|(measure, _)| *measure == Measure::Balance).map(|(_, value)| *value)
}

impl Gauge {
    /// The reforms have the second output's names. Only the baseline needs its columns.
    pub fn new(outputs: &[Output; 2], settings: &Settings) -> Result<Self> {
        let (mut sources, findings) = (sources_of(outputs, settings)?, &mut Findings::default());
        let (method, accounts) =
            (Method::choose(&sources, settings, findings)?, Accounts::choose(&sources, findings));
        let method = Method { before: None, ..method };
        let survey = Survey::new(sources[0].read(&needed(&method, &accounts), &[])?)?;
        let (living, once) = (Living::new(&survey, &method)?, vec![1.0; survey.households.len()]);
        let persons = survey
            .households
            .iter()
            .enumerate()
            .flat_map(|(index, it)| it.members.clone().map(move |row| (index, row)));
        let people = Terms::of_people(&persons.collect::<Vec<_>>(), &survey, &living);
        let nation = people.distribution(&living, &once);
        let baseline = Baseline {
            median: nation.median(),
            deciles: living.deciles(&nation.cut_offs(10)),
            types: HouseholdType::classify(&survey),
            money: panels::with_totals(sums(&accounts, &survey)),
            survey,
            living,
            people,
            once,
        };
        Ok(Self { method, accounts, source: sources.remove(1), baseline, last: None })
    }

    /// Those that a reform must have.
    pub fn columns(&self) -> BTreeSet<String> {
        self.source.spellings(needed(&self.method, &self.accounts)).collect()
    }

    /// Every figure, with its value if the reform changed nothing.
    pub fn baseline(&self) -> Vec<(Figure, f64)> {
        let Baseline { survey, living, money, .. } = &self.baseline;
        let values = self.figures(survey, living, money.clone());
        values.into_iter().map(|(measure, value)| (measure.figure(&self.accounts), value)).collect()
    }

    /// In the order of [`Self::baseline`]. An undefined figure is NaN.
    pub fn measure(&mut self, columns: &Columns) -> Result<Vec<f64>> {
        let reform = self.updated(columns)?;
        let living = Living::new(&reform.survey, &self.method)?;
        let values = self.figures(&reform.survey, &living, panels::with_totals(reform.sums.clone()));
        self.last = Some(reform);
        Ok(values.into_iter().map(|(_, value)| value).collect())
    }

    fn updated(&mut self, given: &Columns) -> Result<Reform> {
        let names = needed(&self.method, &self.accounts);
        let columns = self.source.chosen(given, &names);
        let is_same = |last: &Reform, name: &str| {
            last.columns.get(name).map(Arc::as_ptr) == columns.get(name).map(Arc::as_ptr)
        };
        let Some(mut last) = self.last.take().filter(|last| IDENTITY.iter().all(|name| is_same(last, name)))
        else {
            let survey = Survey::new(self.source.table(given, &names, &[]).checked()?)?;
            self.baseline.survey.check_same_people(&survey)?;
            return Ok(Reform { sums: sums(&self.accounts, &survey), survey, columns });
        };
        let changed: Vec<_> = columns.iter().filter(|(name, _)| !is_same(&last, name)).collect();
        changed.iter().try_for_each(|(name, values)| last.survey.replace(name, Arc::clone(values)))?;
        for ((_, sum), (_, item)) in last.sums.iter_mut().zip(items(&self.accounts)) {
            if changed.iter().any(|(name, _)| item.columns.contains(name)) {
                *sum = weighted_sum(item, &last.survey);
            }
        }
        Ok(Reform { columns, ..last })
    }

    fn figures(&self, survey: &Survey, living: &Living, mut values: Values) -> Values {
        let Baseline { people, median, deciles, types, money, once, .. } = &self.baseline;
        let cost = balance(money).zip(balance(&values)).map(|(before, after)| difference(after, before));
        values.extend(cost.map(|cost| (Measure::NetCost, cost)));
        values.extend(distribution(&people.ranked(living), living, *median, types, once));
        let changes =
            changes((&self.baseline.survey, &self.baseline.living), (survey, living), &self.method.income);
        values.extend(panels::gains(people, &self.baseline.living, &changes, deciles, once));
        values.sort_by_key(|(measure, _)| *measure);
        values
    }
}
