//! How one variable differs between two runs, over the population.

use spinec_host::{Column, Result};
use std::collections::HashMap;

/// Less is the trace of arithmetic in another order.
const NOISE: f64 = 1e-9;

pub struct Effect {
    pub variable: String,
    /// Weighted, in single units a year. `None` unless it is money.
    pub yearly_change: Option<f64>,
    /// Those whose value differs: weighted, and in the survey.
    pub persons: f64,
    pub sample: usize,
    /// The `idhh` of the one with the median difference.
    pub household: f64,
}

/// The persons of two runs, side by side. A system may have dropped or added some.
pub struct Persons {
    /// Each with the row on each side, and the household.
    pairs: Vec<([Option<usize>; 2], f64)>,
    weights: [Vec<f64>; 2],
}

pub fn numbers(column: Option<Column>) -> Result<Vec<f64>> {
    column.map_or(Ok(Vec::new()), |column| column.to_vec())
}

impl Persons {
    /// `column` gives a side's column by its name.
    pub fn of(column: &dyn Fn(usize, &str) -> Option<Column>) -> Result<Self> {
        let both = |name| Ok::<_, spinec_host::Error>([numbers(column(0, name))?, numbers(column(1, name))?]);
        let (households, persons) = (both("idhh")?, both("idperson")?);
        let key = |side: usize, row: usize| {
            (households[side][row].to_bits(), persons[side].get(row).map(|it| it.to_bits()))
        };
        let mut pairs: Vec<_> =
            households[0].iter().enumerate().map(|(row, id)| ([Some(row), None], *id)).collect();
        let is_alike = households[0] == households[1] && persons[0] == persons[1];
        let rows: HashMap<_, _> =
            (0..pairs.len()).filter(|_| !is_alike).map(|row| (key(0, row), row)).collect();
        for (row, id) in households[1].iter().enumerate() {
            match if is_alike { Some(row) } else { rows.get(&key(1, row)).copied() } {
                Some(known) => pairs[known].0[1] = Some(row),
                None => pairs.push(([None, Some(row)], *id)),
            }
        }
        Ok(Self { pairs, weights: both("dwt")? })
    }

    /// `factors` turn each side's amounts into the output's currency. `None` if nobody's value differs.
    pub fn effect(
        &self,
        variable: &str,
        columns: [Option<Column>; 2],
        factors: Option<[f64; 2]>,
    ) -> Result<Option<Effect>> {
        if columns[0] == columns[1] && factors.is_none_or(|[old, new]| old == new) {
            return Ok(None);
        }
        let [old, new] = columns.map(numbers);
        let (values, mut total, mut affected) = ([old?, new?], 0.0, Vec::new());
        for (rows, household) in &self.pairs {
            let of = |columns: &[Vec<f64>; 2]| {
                [0, 1].map(|side| {
                    rows[side].and_then(|row| columns[side].get(row).copied()).filter(|it| it.is_finite())
                })
            };
            let ([old, new], weights) = (of(&values), of(&self.weights));
            let [old, new] = [(old, 0), (new, 1)]
                .map(|(it, side)| it.unwrap_or(0.0) * factors.map_or(1.0, |all| all[side]));
            total += new * weights[1].unwrap_or(0.0) - old * weights[0].unwrap_or(0.0);
            if (new - old).abs() > NOISE * (1.0 + old.abs() * 1e-3) {
                affected.push(((new - old).abs(), weights[1].or(weights[0]).unwrap_or(0.0), *household));
            }
        }
        affected.sort_by(|a, b| a.0.total_cmp(&b.0));
        Ok(affected.get(affected.len() / 2).map(|(_, _, household)| Effect {
            variable: variable.to_owned(),
            yearly_change: factors.map(|_| 12.0 * total),
            persons: affected.iter().map(|(_, weight, _)| weight).sum(),
            sample: affected.len(),
            household: *household,
        }))
    }
}
