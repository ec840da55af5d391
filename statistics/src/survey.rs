//! The persons of one file, checked and gathered into households.

use std::ops::Range;
use std::sync::Arc;

use crate::error::{Error, Result};
use crate::table::Table;

/// Rows are sorted by household and person, so no result depends on the order of the file, and
/// matching files agree row by row.
pub struct Survey {
    pub table: Table,
    pub households: Vec<Household>,
    /// By row, the one that it was before sorting; empty if none has moved.
    order: Vec<usize>,
}

pub struct Household {
    pub members: Range<usize>,
    /// The first member marked by `dhh`, or failing that the first member.
    pub head: usize,
}

impl Survey {
    pub fn new(mut table: Table) -> Result<Self> {
        check_identifiers(&table)?;
        check_weights(&table)?;

        let mut order: Vec<_> = (0..table.lines.len()).collect();
        let identities = identities(&table);
        order.sort_by_key(|&row| identities[row]);
        match order.is_sorted() {
            true => order.clear(),
            false => table.reorder(&order),
        }

        let is_head = |row: &usize| table.column("dhh").is_some_and(|dhh| dhh[*row] == 1.0);
        let households = runs(table.required("idhh"))
            .map(|members| Household {
                head: members.clone().find(is_head).unwrap_or(members.start),
                members,
            })
            .collect();
        Ok(Self { table, households, order })
    }

    /// For a column that says nothing of who the persons are. Its rows are not yet sorted.
    pub fn replace(&mut self, name: &str, mut values: Arc<Vec<f64>>) -> Result<()> {
        if !self.order.is_empty() {
            values = Arc::new(self.order.iter().map(|row| values[*row]).collect());
        }
        self.table.check_size(name, &values)?;
        self.table.columns.insert(name.to_owned(), values);
        Ok(())
    }

    /// By household.
    pub fn sums(&self, column: &[f64]) -> impl Iterator<Item = f64> {
        self.households.iter().map(|household| column[household.members.clone()].iter().sum())
    }

    /// Refuses a reform that was not simulated on the same people as this baseline.
    pub fn check_same_people(&self, reform: &Self) -> Result<()> {
        const ADVICE: &str = "a reform needs the same households as its baseline, so leave out \
                              --compare to see the files side by side";
        let (ours, theirs) = (identities(&self.table), identities(&reform.table));
        let sides = [(reform, &theirs, self, &ours), (self, &ours, reform, &theirs)];
        for (survey, people, other, other_people) in sides.into_iter().filter(|_| ours != theirs) {
            if let Some(row) = people.iter().position(|id| other_people.binary_search(id).is_err()) {
                let ((household, person), other) = (people[row], other.table.path.display());
                let cause = format!("person {person} of household {household} is not in {other}; {ADVICE}");
                return Err(survey.table.error(row, "idperson", cause));
            }
        }
        // Different surveys often number their households alike.
        for column in ["dwt", "dag", "dgn"] {
            let Some((before, after)) = self.table.column(column).zip(reform.table.column(column)) else {
                continue;
            };
            if let Some(row) = before.iter().zip(after).position(|(a, b)| (a - b).abs() > 1e-6 * a.abs()) {
                let cause = format!(
                    "person {} has {} here but {} in {}; {ADVICE}",
                    ours[row].1,
                    after[row],
                    before[row],
                    self.table.path.display()
                );
                return Err(reform.table.error(row, column, cause));
            }
        }
        Ok(())
    }
}

fn identities(table: &Table) -> Vec<(i64, i64)> {
    let pairs = table.required("idhh").iter().zip(table.required("idperson"));
    pairs.map(|(&household, &person)| (household as i64, person as i64)).collect()
}

/// The ranges of rows over which a column keeps its value.
fn runs(values: &[f64]) -> impl Iterator<Item = Range<usize>> {
    values.chunk_by(|a, b| a == b).scan(0, |end, run| {
        *end += run.len();
        Some(*end - run.len()..*end)
    })
}

fn check_identifiers(table: &Table) -> Result<()> {
    for column in ["idhh", "idperson"] {
        for (row, id) in table.required(column).iter().enumerate() {
            if id.fract() != 0.0 {
                return Err(table.error(row, column, format!("the identifier {id} is not a whole number")));
            }
        }
    }
    Ok(())
}

fn check_weights(table: &Table) -> Result<()> {
    let weights = table.required("dwt");
    if let Some(row) = weights.iter().position(|&weight| weight < 0.0) {
        return Err(table.error(row, "dwt", format!("the weight {} is negative", weights[row])));
    }
    if weights.iter().all(|&weight| weight == 0.0) {
        return Err(Error::in_file(&table.path, "every weight in column dwt is zero"));
    }
    Ok(())
}
