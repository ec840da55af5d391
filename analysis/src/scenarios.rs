//! The points of a sweep.

use crate::reforms::{Reforms, Setup};
use crate::unknown::{Axis, MOST_SCENARIOS, Unknown};
use spinec_host::{Constants, Error, Result};
use spinec_runtime::monthly_amount;
use spinec_runtime::names::same_name;
use spinec_tables::read::{Amounts, SmallTable, Value};
use std::path::Path;

/// What a table may call the column that names its scenarios.
const LABELS: [&str; 2] = ["scenario", "name"];

pub struct Scenarios {
    pub(crate) axes: Vec<Axis>,
    /// If not, the axes are the columns of a table.
    pub(crate) is_grid: bool,
    /// Empty if the scenarios have no names.
    pub(crate) labels: Vec<String>,
    /// What was assumed of the table.
    pub(crate) remarks: Vec<String>,
    /// Of what may have been meant otherwise.
    pub warnings: Vec<String>,
    count: usize,
}

/// Tells the name of a constant from that of a remark. With a `$` it is one, even if it is misspelt.
fn test_for_constants(setup: &mut Setup) -> Result<impl Fn(&str) -> bool + use<>> {
    let constants = setup.system.constants(&setup.set)?;
    Ok(move |name: &str| match name.strip_prefix('$') {
        Some(rest) => {
            rest.starts_with(|c: char| c.is_alphabetic() || c == '_') && !rest.contains([',', ';', '\t'])
        }
        None => constants.iter().any(|(own, _)| same_name(own, name)),
    })
}

impl Scenarios {
    /// The last axis changes fastest.
    pub fn grid(axes: Vec<Axis>) -> Result<Self> {
        let count = axes.iter().fold(1_usize, |count, axis| count.saturating_mul(axis.values.len()));
        let warnings = axes.iter().filter_map(|axis| axis.unknown.warning(axis.warning.as_ref())).collect();
        Self { axes, is_grid: true, labels: Vec::new(), remarks: Vec::new(), warnings, count }.checked()
    }

    /// A table with a column for each constant of the setup's system that is varied.
    pub fn read(path: &Path, setup: &mut Setup) -> Result<Self> {
        let is_constant = test_for_constants(setup)?;
        Self::of_table(
            SmallTable::read(path, &is_constant).map_err(Error::at(path))?,
            path,
            &is_constant,
            setup,
        )
    }

    /// The same from columns in memory, each with its name.
    pub fn of_frame(columns: &[(String, Vec<Value>)], setup: &mut Setup) -> Result<Self> {
        let (is_constant, origin) = (test_for_constants(setup)?, Path::new("the frame of scenarios"));
        let table = SmallTable::of_frame(columns, &is_constant).map_err(Error::at(origin));
        let scenarios = table.and_then(|table| Self::of_table(table, origin, &is_constant, setup));
        scenarios.map_err(|error| Error::usage(error.message))
    }

    fn of_table(
        mut table: SmallTable,
        origin: &Path,
        is_constant: &dyn Fn(&str) -> bool,
        setup: &mut Setup,
    ) -> Result<Self> {
        let label = table.column_of_labels(&LABELS, is_constant);
        let columns =
            table.amounts(is_constant, label.as_slice(), monthly_amount).map_err(Error::at(origin))?;
        let labels = label.map_or(Ok(Vec::new()), |column| table.texts(column)).map_err(Error::at(origin))?;
        let axis = |Amounts { name, values }| Axis {
            unknown: Unknown::setting(&name),
            values: values.into_iter().map(|value: Option<f64>| value.unwrap_or(f64::NAN)).collect(),
            warning: None,
        };
        let mut axes: Vec<Axis> = columns.into_iter().map(axis).collect();
        // A sweep would refuse a wrong name too, but without saying where it stands.
        let mut unknowns: Vec<_> = axes.iter_mut().map(|axis| &mut axis.unknown).collect();
        Reforms::fit(&mut setup.system, &setup.set, &mut unknowns)
            .map_err(|error| Error { kind: error.kind, ..Error::at(origin)(error.message) })?;
        let count = axes.first().map_or(0, |axis| axis.values.len());
        let warnings = table.warnings.iter().map(|it| format!("{}: {it}", origin.display())).collect();
        let scenarios = Self { axes, is_grid: false, labels, remarks: table.remarks, warnings, count };
        scenarios.checked().map_err(Error::at(origin))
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
    fn point(&self, index: usize) -> Vec<f64> {
        let mut stride = self.count;
        let value = |Axis { values, .. }: &Axis| {
            stride = if self.is_grid { stride / values.len() } else { 1 };
            values[index / stride % values.len()]
        };
        self.axes.iter().map(value).collect()
    }

    /// Those that the scenario changes.
    pub(crate) fn constants(&self, index: usize) -> Constants {
        let changed = self.axes.iter().zip(self.point(index)).filter(|(_, value)| !value.is_nan());
        changed.flat_map(|(axis, value)| axis.unknown.at(value)).collect()
    }

    /// Whether it leaves a constant unchanged that has a column.
    pub(crate) fn has_gap(&self, index: usize) -> bool {
        self.point(index).into_iter().any(f64::is_nan)
    }
}
