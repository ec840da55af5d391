//! The points of a sweep.

use crate::notation;
use crate::unknown::{Axis, MOST_SCENARIOS, Unknown};
use spinec_host::{Constants, Error, Result};
use spinec_tables::read::{Short, ShortRow};
use std::path::Path;

/// What a table may call the column that names its scenarios.
const LABELS: [&str; 2] = ["scenario", "name"];

pub struct Scenarios {
    pub(crate) axes: Vec<Axis>,
    /// If not, the axes are the columns of a table.
    pub(crate) is_grid: bool,
    /// Empty if the scenarios have no names.
    pub(crate) labels: Vec<String>,
    count: usize,
}

impl Scenarios {
    /// The last axis changes fastest.
    pub fn grid(axes: Vec<Axis>) -> Result<Self> {
        let count = axes.iter().fold(1_usize, |count, axis| count.saturating_mul(axis.values.len()));
        Self { axes, is_grid: true, labels: Vec::new(), count }.checked()
    }

    /// Each column has the name of a constant.
    pub fn table(columns: Vec<(String, Vec<f64>)>, labels: Vec<String>) -> Result<Self> {
        let count = columns.iter().map(|(_, values)| values.len()).min().unwrap_or(0);
        let axes =
            columns.into_iter().map(|(name, values)| Axis { unknown: Unknown::setting(&name), values });
        Self { axes: axes.collect(), is_grid: false, labels, count }.checked()
    }

    pub fn read(path: &Path) -> Result<Self> {
        let Short { names, rows } = Short::read(path).map_err(Error::at(path))?;
        let (mut columns, mut labels) = (Vec::new(), Vec::new());
        for (position, name) in names.into_iter().enumerate() {
            if labels.is_empty() && LABELS.contains(&&*name.to_lowercase()) {
                labels = rows.iter().map(|row| row.cells[position].clone()).collect();
                continue;
            }
            let value = |ShortRow { place, cells }: &ShortRow| {
                notation::cell(&cells[position])
                    .map_err(|cause| Error::at(path)(format!("{place}: column {name}: {cause}")))
            };
            let values = rows.iter().map(value).collect::<Result<_>>()?;
            columns.push((name, values));
        }
        Self::table(columns, labels).map_err(Error::at(path))
    }

    fn checked(self) -> Result<Self> {
        match self.count {
            _ if self.axes.is_empty() => Err(Error::usage("the scenarios vary no constant")),
            0 => Err(Error::usage("there are no scenarios")),
            1..=MOST_SCENARIOS => Ok(self),
            count => {
                Err(Error::usage(format!("that makes {count} scenarios, and the most is {MOST_SCENARIOS}")))
            }
        }
    }

    pub fn count(&self) -> usize {
        self.count
    }

    /// The value of each axis.
    pub(crate) fn point(&self, index: usize) -> Vec<f64> {
        let mut stride = self.count;
        let value = |Axis { values, .. }: &Axis| {
            stride = if self.is_grid { stride / values.len() } else { 1 };
            values[index / stride % values.len()]
        };
        self.axes.iter().map(value).collect()
    }

    pub(crate) fn constants(&self, index: usize) -> Constants {
        self.axes.iter().zip(self.point(index)).flat_map(|(axis, value)| axis.unknown.at(value)).collect()
    }
}
