//! The taxes and benefits of a system, as its standard lists have them.

use super::shape::Point;
use spinec_host::{Error, Result, Session, Table};
use spinec_statistics::internal::{BENEFIT_LISTS, Record, TAX_LISTS};
use std::collections::BTreeMap;

pub const NET: &str = "ils_dispy";
pub const ORIGINAL: &str = "ils_origy";

pub struct Part {
    pub name: String,
    pub label: String,
    /// What a unit of it adds to net income. It is 0 for an indirect tax, or an employer's contribution.
    pub factor: f64,
}

/// Net income first, then original income, benefits, taxes, and those outside net income.
pub fn of(session: &Session, record: &Record) -> Result<Vec<Part>> {
    let output = &session.outputs()[session.standard_output()?];
    let has = |name: &str| output.columns.iter().any(|own| own.eq_ignore_ascii_case(name));
    let Some(net) = record.lists.get(NET).filter(|_| has("idhh")) else {
        return Err(Error::fault(format!(
            "{} must have idhh and the list {NET}, which is the family's net income",
            output.file
        )));
    };
    let listed = [BENEFIT_LISTS, TAX_LISTS]
        .into_iter()
        .flat_map(|lists| lists.split(' '))
        .filter_map(|list| record.lists.get(list));
    let mut factors: BTreeMap<&String, f64> = listed.flatten().map(|(name, _)| (name, 0.0)).collect();
    factors.extend(net.iter().map(|(name, factor)| (name, *factor)));
    for (name, factor) in record.lists.get(ORIGINAL).into_iter().flatten() {
        match factors.get(name).filter(|own| *own != factor && **own != 0.0) {
            Some(own) => factors.insert(name, own - factor),
            None => factors.remove(name),
        };
    }
    let part = |name: &str, label: &str, factor| Part { name: name.into(), label: label.into(), factor };
    let labelled =
        |(name, factor): (&String, f64)| part(name, record.labels.get(name).map_or("", |it| it), factor);
    let mut instruments: Vec<Part> = factors.into_iter().map(labelled).collect();
    instruments.sort_by_key(|part| (part.factor == 0.0, part.factor < 0.0));
    let incomes = [part(NET, "Net income", 0.0), part(ORIGINAL, "Original income", 1.0)];
    Ok(incomes.into_iter().chain(instruments).filter(|part| has(&part.name)).collect())
}

/// The sum of each part for each of the households, which are numbered from 1.
pub fn sums(parts: &[Part], output: &Table, places: &[f64]) -> Result<Vec<Point>> {
    let numbers = |name: &str| output.column(name).map_or(Ok(Vec::new()), |column| column.to_vec());
    let mut points: Vec<Point> =
        places.iter().map(|at| Point { at: *at, values: vec![0.0; parts.len()] }).collect();
    let households = numbers("idhh")?;
    for (position, part) in parts.iter().enumerate() {
        for (household, value) in
            households.iter().zip(numbers(&part.name)?).filter(|(_, value)| value.is_finite())
        {
            if let Some(point) = points.get_mut((*household as usize).wrapping_sub(1)) {
                point.values[position] += value;
            }
        }
    }
    Ok(points)
}

impl Part {
    pub fn is_instrument(&self) -> bool {
        ![NET, ORIGINAL].contains(&&*self.name)
    }

    /// As in `Income tax (tin_s)`.
    pub fn title(&self) -> String {
        const LONGEST: usize = 40;
        match self.label.chars().count() {
            0 => self.name.clone(),
            1..=LONGEST => format!("{} ({})", self.label, self.name),
            _ => format!("{:.1$}… ({2})", self.label, LONGEST - 1, self.name),
        }
    }
}
