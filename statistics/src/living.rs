//! Each household's living standard, poverty line and type.

use crate::error::Result;
use crate::method::Method;
use crate::settings::{Line, Scale};
use crate::survey::{Household, Survey};

pub const ADULT_AGE: f64 = 18.0;
pub const OLDER_AGE: f64 = 65.0;
const OECD_ADULT_AGE: f64 = 14.0;

/// Monthly amounts, with one entry for each household.
pub struct Living {
    /// The members' sum, which may be negative.
    pub total: Vec<f64>,
    pub scale: Vec<f64>,
    /// The total for each equivalent adult, never below zero.
    pub standard: Vec<f64>,
    pub line: PovertyLine,
    /// The most by which writing the file may have moved one person's amount.
    pub rounding: f64,
    /// The least shortfall in the standard that rounding cannot explain.
    least_shortfall: Vec<f64>,
}

/// Amounts that differ by no more than this share are the same but for our own arithmetic.
const NOISE: f64 = 1e-12;

/// Rounding moves a difference by less than its bound, so a difference of just that much is real.
pub const JUST_UNDER: f64 = 1.0 - 1e-6;

#[derive(PartialEq)]
pub enum PovertyLine {
    PerHousehold(Vec<f64>),
    PercentOfMedian(f64),
}

impl Living {
    pub fn new(survey: &Survey, method: &Method) -> Result<Self> {
        Self::of(survey, &[(1.0, method.income.clone())], &method.scale, &method.line)
    }

    pub fn before(survey: &Survey, method: &Method) -> Result<Option<Self>> {
        method.before.as_ref().map(|it| Self::of(survey, &it.terms, &method.scale, &it.line)).transpose()
    }

    fn of(survey: &Survey, terms: &[(f64, String)], scale: &Scale, line: &Line) -> Result<Self> {
        let (table, households) = (&survey.table, survey.households.iter());
        let mut total = vec![0.0; households.len()];
        for (sign, name) in terms {
            total
                .iter_mut()
                .zip(survey.sums(table.required(name)))
                .for_each(|(total, sum)| *total += sign * sum);
        }
        let scale = scales(survey, scale)?;
        let standard = total
            .iter()
            .zip(&scale)
            .map(|(&total, scale)| if total > 0.0 { total / scale } else { 0.0 })
            .collect();
        let rounding = table.rounding(terms.iter().map(|(_, name)| &**name).chain(line.variable()));
        let of_line = if matches!(line, Line::Monthly(_)) { 0.0 } else { rounding };
        let least_shortfall = (households.zip(&scale))
            .map(|(h, scale)| {
                JUST_UNDER * (of_line + rounding * (terms.len() * h.members.len()) as f64 / scale)
            })
            .collect();
        let line = match line {
            Line::PercentOfMedian(percent) => PovertyLine::PercentOfMedian(*percent),
            Line::Monthly(amount) => PovertyLine::PerHousehold(vec![*amount; total.len()]),
            Line::Variable(name) => PovertyLine::PerHousehold(lines_of_heads(survey, name)?),
        };
        Ok(Self { total, scale, standard, line, rounding, least_shortfall })
    }

    /// By household, from 0.
    pub fn deciles(&self, cut_offs: &[f64]) -> Vec<u8> {
        let decile = |standard: &f64| cut_offs.iter().filter(|cut_off| *cut_off < standard).count() as u8;
        self.standard.iter().map(decile).collect()
    }

    /// `median` is the baseline's.
    pub fn line_of(&self, household: usize, median: f64) -> f64 {
        match &self.line {
            PovertyLine::PerHousehold(lines) => lines[household],
            PovertyLine::PercentOfMedian(percent) => median * percent / 100.0,
        }
    }

    /// 1 if the household is poor, and its shortfall as a share of the line. Both are NaN if the
    /// line is 0, below which nobody can be.
    pub fn poverty_of(&self, household: usize, median: f64) -> (f64, f64) {
        let (standard, line) = (self.standard[household], self.line_of(household, median));
        if line - standard > self.least_shortfall[household].max(NOISE * line) {
            (1.0, 1.0 - standard / line)
        } else if line > 0.0 {
            (0.0, 0.0)
        } else {
            (f64::NAN, f64::NAN)
        }
    }
}

/// By household.
fn scales(survey: &Survey, scale: &Scale) -> Result<Vec<f64>> {
    let members = survey.households.iter().map(|household| household.members.clone());
    Ok(match scale {
        Scale::PerCapita => members.map(|members| members.len() as f64).collect(),
        Scale::SquareRoot => members.map(|members| (members.len() as f64).sqrt()).collect(),
        Scale::ModifiedOecd => {
            let ages = survey.table.required("dag");
            members.map(|members| modified_oecd(&ages[members])).collect()
        }
        Scale::Variable(name) => {
            let (values, heads) = (survey.table.required(name), survey.households.iter().map(|it| it.head));
            if let Some(head) = heads.clone().find(|head| values[*head] < 0.0) {
                let cause = format!("the equivalence scale {} is negative", values[head]);
                return Err(survey.table.error(head, name, cause));
            }
            // As in EUROMOD.
            heads.map(|head| if values[head] == 0.0 { 1.0 } else { values[head] }).collect()
        }
    })
}

fn modified_oecd(ages: &[f64]) -> f64 {
    // Where children live alone, one of them counts as the first adult.
    let adults = ages.iter().filter(|&&age| age >= OECD_ADULT_AGE).count().max(1);
    (10 + 5 * (adults - 1) + 3 * (ages.len() - adults)) as f64 / 10.0
}

fn lines_of_heads(survey: &Survey, column: &str) -> Result<Vec<f64>> {
    let lines = survey.table.required(column);
    let line_of = |&Household { head, .. }: &Household| {
        if lines[head] > 0.0 {
            return Ok(lines[head]);
        }
        let cause = format!(
            "the head's poverty line is {}, but the Poverty panel needs one above zero; \
             correct the model or choose another with --line",
            lines[head]
        );
        Err(survey.table.error(head, column, cause))
    };
    survey.households.iter().map(line_of).collect()
}

/// Whose poverty a row shows. A type of household stands for the people who live in one.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum HouseholdType {
    All,
    MaleHeaded,
    FemaleHeaded,
    WithChildren,
    WithOlderPersons,
}

impl HouseholdType {
    /// The types that the file's columns can tell, each with a mark for every household.
    pub fn classify(survey: &Survey) -> Vec<(Self, Vec<bool>)> {
        let mark = |test: &dyn Fn(&Household) -> bool| survey.households.iter().map(test).collect();
        let mut types = vec![(Self::All, mark(&|_| true))];
        let table = &survey.table;
        let sexes = table.column("dgn").filter(|_| row_with_unknown_sex(survey).is_none());
        if let Some(sexes) = sexes.filter(|_| table.column("dhh").is_some()) {
            types.push((Self::MaleHeaded, mark(&|h| sexes[h.head] == 1.0)));
            types.push((Self::FemaleHeaded, mark(&|h| sexes[h.head] == 0.0)));
        }
        if let Some(ages) = table.column("dag") {
            let any_age = |test: fn(&f64) -> bool| mark(&|h| ages[h.members.clone()].iter().any(test));
            types.push((Self::WithChildren, any_age(|&age| age < ADULT_AGE)));
            types.push((Self::WithOlderPersons, any_age(|&age| age >= OLDER_AGE)));
        }
        types
    }
}

/// A head whose sex is neither 0 nor 1, which suggests another coding of the whole column.
pub fn row_with_unknown_sex(survey: &Survey) -> Option<usize> {
    let sexes = survey.table.column("dgn")?;
    survey.households.iter().map(|h| h.head).find(|&head| sexes[head] != 0.0 && sexes[head] != 1.0)
}
