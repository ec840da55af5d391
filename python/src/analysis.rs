//! Statistics, sweeps and solving. Results come as the JSON of the commands.

use crate::errors::{in_data, in_run, usage};
use crate::session::Session;
use crate::waiting::{abandonable, with_simulators};
use numpy::PyReadonlyArray1;
use pyo3::prelude::*;
use spinec_analysis::render::{self, Format};
use spinec_analysis::{Goal, Reforms, Scenarios, Setup, Sweep, Target};
use spinec_host::{Constants, Stopper};
use spinec_statistics::internal::Output;
use spinec_statistics::{Basis, Report, Settings};
use std::collections::BTreeSet;
use std::path::PathBuf;
use std::str::FromStr;
use std::sync::{Mutex, PoisonError};

#[derive(FromPyObject)]
pub struct Measures {
    basis: Option<String>,
    after_indirect_taxes: bool,
    income: Option<String>,
    scale: Option<String>,
    line: Option<String>,
    by: Option<String>,
    replicates: u32,
    seed: u64,
    strata: Option<String>,
    cluster: Option<String>,
    survey: Option<PathBuf>,
}

fn parsed<T: FromStr<Err: std::fmt::Display>>(text: &str) -> PyResult<T> {
    text.parse().map_err(|cause| usage(format!("{text}: {cause}")))
}

impl Measures {
    fn settings(self) -> PyResult<Settings> {
        let mut settings = Settings::default();
        settings.basis = match self.basis.as_deref() {
            None => None,
            Some("consumption") => Some(Basis::Consumption),
            Some("income") => Some(Basis::Income),
            Some(other) => return Err(usage(format!("the basis is consumption or income, not {other}"))),
        };
        settings.scale = self.scale.as_deref().map(parsed).transpose()?;
        settings.line = self.line.as_deref().map(parsed).transpose()?;
        (settings.after_indirect_taxes, settings.income, settings.by) =
            (self.after_indirect_taxes, self.income, self.by);
        (settings.replicates, settings.seed) = (self.replicates, self.seed);
        (settings.strata, settings.cluster, settings.survey) = (self.strata, self.cluster, self.survey);
        Ok(settings)
    }
}

/// Each output comes with its name, its record, the names of its columns, and a function that gives
/// the column at a position.
#[pyfunction]
pub fn statistics(py: Python, outputs: Vec<Given>, measures: Measures, compare: bool) -> PyResult<String> {
    let mut settings = measures.settings()?;
    settings.compare = compare;
    let heading = |(name, record, names, _): &Given| Output {
        name: name.clone(),
        names: names.clone(),
        record: record.clone(),
        columns: Default::default(),
    };
    let mut filled: Vec<Output> = outputs.iter().map(heading).collect();
    let needed: BTreeSet<String> = Report::columns_for(&filled, &settings).map_err(in_data)?;
    for (output, (_, _, names, column)) in filled.iter_mut().zip(&outputs) {
        for (position, name) in
            names.iter().map(|name| name.to_lowercase()).enumerate().filter(|(_, it)| needed.contains(it))
        {
            let values: PyReadonlyArray1<f64> = column.call1((position,))?.extract()?;
            output.columns.insert(name, values.as_slice()?.to_vec().into());
        }
    }
    abandonable(py, move || Report::from_outputs(&filled, &settings).map(|report| report.to_json()))?
        .map_err(in_data)
}

type Given<'py> = (String, String, Vec<String>, Bound<'py, PyAny>);

/// The sessions are used up.
#[derive(FromPyObject)]
pub struct Comparison<'py> {
    system: Bound<'py, Session>,
    baseline: Option<Bound<'py, Session>>,
    set: Constants,
    baseline_set: Constants,
    measures: Measures,
}

impl Comparison<'_> {
    fn setup(self) -> PyResult<(Setup, Vec<Stopper>)> {
        let (system, baseline) =
            (self.system.get().take()?, self.baseline.map(|it| it.get().take()).transpose()?);
        let stoppers = baseline.iter().chain([&system]).map(|session| session.stopper()).collect();
        Ok((
            Setup {
                system,
                baseline,
                set: self.set,
                baseline_set: self.baseline_set,
                settings: self.measures.settings()?,
            },
            stoppers,
        ))
    }
}

fn goal((interval, measure, value): (String, String, f64)) -> PyResult<Goal> {
    Ok(Goal { interval: parsed(&interval)?, target: Target { measure: measure.to_lowercase(), value } })
}

/// The scenarios are the columns of a table, or else the axes of a grid as `--vary` takes them.
#[pyfunction]
pub fn sweep(
    py: Python,
    comparison: Comparison,
    axes: Vec<String>,
    table: Option<Vec<(String, Vec<f64>)>>,
    solved: Option<(String, String, f64)>,
    measures: Vec<String>,
) -> PyResult<String> {
    let axes = axes.iter().map(|axis| parsed(axis)).collect::<PyResult<_>>()?;
    let scenarios =
        table.map_or_else(|| Scenarios::grid(axes), |it| Scenarios::table(it, Vec::new())).map_err(in_run)?;
    let (goal, (setup, stoppers), mut json) =
        (solved.map(goal).transpose()?, comparison.setup()?, Vec::new());
    let work = || {
        render::sweep(
            &mut Sweep::new(setup, scenarios, goal, &measures)?,
            Format::Json,
            &mut json,
            &mut || {},
        )
    };
    with_simulators(py, &stoppers, work)?.map_err(in_run)??;
    Ok(String::from_utf8(json)?)
}

#[pyfunction]
pub fn solve(py: Python, comparison: Comparison, solved: (String, String, f64)) -> PyResult<String> {
    let (goal, (setup, stoppers)) = (goal(solved)?, comparison.setup()?);
    let work = || render::solution(goal.solve(setup, &mut || {})?, Format::Json);
    Ok(String::from_utf8(with_simulators(py, &stoppers, work)?.map_err(in_run)?)?)
}

/// Measures one reform after another.
#[pyclass(frozen)]
pub struct Meter {
    reforms: Mutex<Reforms>,
    stoppers: Vec<Stopper>,
}

#[pymethods]
impl Meter {
    #[new]
    fn new(py: Python, comparison: Comparison) -> PyResult<Self> {
        let (setup, stoppers) = comparison.setup()?;
        let reforms = with_simulators(py, &stoppers, || Reforms::new(setup))?.map_err(in_run)?;
        Ok(Self { reforms: reforms.into(), stoppers })
    }

    fn measure(&self, py: Python, set: Constants) -> PyResult<Vec<(String, f64)>> {
        let work = || {
            let reforms = &mut *self.reforms.lock().unwrap_or_else(PoisonError::into_inner);
            reforms.measure(&set).map(|values| reforms.names().map(str::to_owned).zip(values).collect())
        };
        with_simulators(py, &self.stoppers, work)?.map_err(in_run)
    }
}
