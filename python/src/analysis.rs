//! Statistics, sweeps and solving. Results come as the JSON of the commands.

use crate::errors::{in_data, in_run, usage};
use crate::frame::{NamedFrame, values};
use crate::session::Session;
use crate::waiting::{abandonable, with_simulators};
use pyo3::exceptions::PyUserWarning;
use pyo3::prelude::*;
use spinec_analysis::render::{self, Format};
use spinec_analysis::{Axis, Goal, Reforms, Scenarios, Setup, Sweep, Target};
use spinec_host::{Constants, Error, Stopper};
use spinec_statistics::internal::{Needs, Output};
use spinec_statistics::{Basis, Report, Settings};
use std::ffi::CString;
use std::path::PathBuf;
use std::str::FromStr;
use std::sync::{Arc, Mutex, PoisonError};

#[derive(FromPyObject)]
enum Survey<'py> {
    File(PathBuf),
    Frame(NamedFrame<'py>),
}

#[derive(FromPyObject)]
pub struct Measures<'py> {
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
    survey: Option<Survey<'py>>,
}

fn parsed<T: FromStr<Err: std::fmt::Display>>(text: &str) -> PyResult<T> {
    text.parse().map_err(|cause| usage(format!("{text}: {cause}")))
}

/// A frame of polars has no room for warnings, and few look for those of pandas.
fn warn(py: Python, warnings: impl IntoIterator<Item = String>) -> PyResult<()> {
    warnings
        .into_iter()
        .try_for_each(|text| PyErr::warn(py, &py.get_type::<PyUserWarning>(), &CString::new(text)?, 2))
}

/// Python has a keyword where the command has a flag.
fn without_flag(message: String) -> String {
    message.replace("with --survey", "with survey=")
}

impl Measures<'_> {
    /// `inputs` has, by output, the frame that its run was given.
    fn settings(self, inputs: &[Option<NamedFrame>]) -> PyResult<Settings> {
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
        (settings.strata, settings.cluster) = (self.strata, self.cluster);
        let needs = Needs::of_design(&settings);
        let read = |frame: Option<&NamedFrame>| {
            frame.filter(|_| !needs.codes.is_empty()).map(|it| it.read(&needs).map(Arc::new)).transpose()
        };
        match self.survey {
            Some(Survey::File(path)) => settings.survey = Some(path),
            Some(Survey::Frame(frame)) => settings.survey_frames.chosen = read(Some(&frame))?,
            None => {
                settings.survey_frames.inputs =
                    inputs.iter().map(|it| read(it.as_ref())).collect::<PyResult<_>>()?
            }
        }
        Ok(settings)
    }
}

#[pyfunction]
pub fn statistics(
    py: Python,
    outputs: Vec<NamedFrame>,
    inputs: Vec<Option<NamedFrame>>,
    measures: Measures,
    compare: bool,
) -> PyResult<String> {
    let mut settings = measures.settings(&inputs)?;
    settings.compare = compare;
    let headings: Vec<Output> = outputs.iter().map(NamedFrame::without_columns).collect();
    let needs = Report::needs(&headings, &settings).map_err(in_data)?;
    let outputs = outputs.iter().map(|frame| frame.read(&needs)).collect::<PyResult<Vec<_>>>()?;
    warn(
        py,
        outputs.iter().flat_map(|output| output.warnings.iter().map(|it| format!("{}: {it}", output.name))),
    )?;
    abandonable(py, move || Report::from_outputs(&outputs, &settings).map(|report| report.to_json()))?
        .map_err(|cause| in_data(without_flag(cause.to_string())))
}

/// The sessions are used up.
#[derive(FromPyObject)]
pub struct Comparison<'py> {
    system: Bound<'py, Session>,
    baseline: Option<Bound<'py, Session>>,
    set: Constants,
    baseline_set: Constants,
    measures: Measures<'py>,
    /// The baseline's survey, if that is a frame.
    input: Option<NamedFrame<'py>>,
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
                settings: self.measures.settings(&[self.input])?,
            },
            stoppers,
        ))
    }
}

fn goal(py: Python, (interval, measure, value): (String, String, f64)) -> PyResult<Goal> {
    let goal =
        Goal { interval: parsed(&interval)?, target: Target { measure: measure.to_lowercase(), value } };
    warn(py, goal.interval.warning()).map(|()| goal)
}

/// An unknown up to its `=`, with its values as `--vary` takes them or as a list.
#[derive(FromPyObject)]
pub enum Varied {
    Text(String, String),
    List(String, Vec<String>),
}

impl Varied {
    fn axis(self) -> PyResult<Axis> {
        match self {
            Self::Text(unknown, values) => parsed(&(unknown + &values)),
            Self::List(unknown, items) => Axis::listed(&unknown, &items)
                .map_err(|cause| usage(format!("{unknown}{}: {cause}", items.join(",")))),
        }
    }
}

/// The scenarios are the columns of a table, or else the axes of a grid.
#[pyfunction]
pub fn sweep(
    py: Python,
    comparison: Comparison,
    axes: Vec<Varied>,
    table: Option<Vec<(String, Bound<PyAny>)>>,
    solved: Option<(String, String, f64)>,
    measures: Vec<String>,
) -> PyResult<String> {
    let axes = axes.into_iter().map(Varied::axis).collect::<PyResult<_>>()?;
    let (goal, (mut setup, stoppers)) = (solved.map(|it| goal(py, it)).transpose()?, comparison.setup()?);
    let scenarios = match table {
        None => Scenarios::grid(axes),
        Some(table) => {
            let columns = table.into_iter().map(|(name, cells)| Ok((name, values(&cells)?)));
            let columns = columns.collect::<PyResult<Vec<_>>>()?;
            with_simulators(py, &stoppers, || Scenarios::of_frame(&columns, &mut setup))?
        }
    };
    let (scenarios, mut json) = (scenarios.map_err(in_run)?, Vec::new());
    warn(py, scenarios.warnings.clone())?;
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
    let (goal, (setup, stoppers)) = (goal(py, solved)?, comparison.setup()?);
    let work = || render::solution(goal.solve(setup, &mut || {})?, Format::Json);
    let failure = |error: Error| in_run(Error { message: without_flag(error.message), ..error });
    Ok(String::from_utf8(with_simulators(py, &stoppers, work)?.map_err(failure)?)?)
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
