//! Reforms of one system, run in memory and measured against a baseline.

use crate::unknown::Unknown;
use spinec_host::{Column, Constants, Error, Kind, Request, Result, Results, Session};
use spinec_runtime::names::nearest;
use spinec_runtime::names::same_name;
use spinec_statistics::internal::{Columns, Figure, Gauge, Notes, Output};
use spinec_statistics::{Report, Settings};
use std::collections::BTreeSet;
use std::sync::Arc;

pub struct Setup {
    pub system: Session,
    /// By default the system, unchanged.
    pub baseline: Option<Session>,
    /// What all the reforms have in common.
    pub set: Constants,
    /// What the baseline has in place of its model's constants.
    pub baseline_set: Constants,
    pub settings: Settings,
}

pub struct Reforms {
    session: Session,
    pub(crate) set: Constants,
    settings: Settings,
    /// The baseline's in full, and the reforms' without columns.
    outputs: [Output; 2],
    gauge: Gauge,
    /// The gauge's, and then those that only a report has. Each with its value in the baseline.
    pub(crate) figures: Vec<(Figure, f64)>,
    needs_report: bool,
    /// The last run's columns.
    unpacked: Vec<(Column, Arc<Vec<f64>>)>,
    /// Of runs, each as it was first said.
    pub(crate) warnings: Vec<String>,
}

fn heading(session: &mut Session, name: String, set: &Constants) -> Result<Output> {
    let output = session.standard_output()?;
    let (names, record) =
        (session.outputs()[output].columns.clone(), session.records(set)?.swap_remove(output));
    Ok(Output { name, names, record, ..Output::default() })
}

fn request(session: &Session, names: &BTreeSet<String>, set: Constants) -> Result<Request> {
    // The baseline may have columns that the reform lacks.
    let own = &session.outputs()[session.standard_output()?].columns;
    let columns = session
        .columns_named(names.iter().filter(|name| own.iter().any(|it| it.eq_ignore_ascii_case(name))))?;
    Ok(Request { set, columns, is_one_of_many: true, ..Request::default() })
}

/// Only the columns that differ from the `last` are unpacked.
fn unpack(system: &str, results: Results, last: &mut Vec<(Column, Arc<Vec<f64>>)>) -> Result<Columns> {
    let table = results.tables.into_iter().next();
    let table = table.ok_or_else(|| Error::fault(format!("{system} has not written its output")))?;
    let values = |column: Column| match last.iter().find(|(known, _)| *known == column) {
        Some((_, values)) => Ok((column, values.clone())),
        None => column.to_vec().map(|values| (column, values.into())),
    };
    *last = table.columns.into_iter().map(values).collect::<Result<_>>()?;
    Ok(last.iter().map(|(column, values)| (column.name.to_lowercase(), values.clone())).collect())
}

/// The counts at the end of a warning differ from run to run.
fn add_new(known: &mut Vec<String>, warnings: &[String]) {
    let gist = |warning: &'_ str| warning.rsplit_once(" (").map_or(warning, |(gist, _)| gist).to_owned();
    for warning in warnings {
        if !known.iter().any(|known| known == warning || gist(known) == gist(warning)) {
            known.push(warning.clone());
        }
    }
}

impl Reforms {
    /// Runs the baseline.
    pub fn new(Setup { mut system, mut baseline, set, baseline_set, mut settings }: Setup) -> Result<Self> {
        settings.compare = true;
        let name = system.system().to_owned();
        let mut reform = heading(&mut system, name.clone(), &set)?;
        let mut warnings = system.warnings().to_vec();
        let session = baseline.as_mut().unwrap_or(&mut system);
        let mut baseline = heading(session, session.system().to_owned(), &baseline_set)?;
        if baseline.name == name {
            reform.name += " reformed";
        }
        let names =
            Report::columns_for(&[baseline.clone(), reform.clone()], &settings).map_err(Error::fault)?;
        let results = session.run(request(session, &names, baseline_set)?)?;
        add_new(&mut warnings, &[session.warnings(), &results.warnings].concat());
        baseline.columns = unpack(session.system(), results, &mut Vec::new())?;
        let outputs = [baseline, reform];
        let gauge = Gauge::new(&outputs, &settings).map_err(Error::fault)?;
        let (figures, unpacked) = (gauge.baseline(), Vec::new());
        Ok(Self {
            session: system,
            set,
            settings,
            outputs,
            gauge,
            figures,
            needs_report: false,
            unpacked,
            warnings,
        })
    }

    pub fn system(&self) -> &str {
        self.session.system()
    }

    pub fn baseline(&self) -> &str {
        &self.outputs[0].name
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.figures.iter().map(|(figure, _)| figure.name.as_str())
    }

    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// Refuses constants that cannot be set, or that are decided twice.
    pub(crate) fn fit(session: &mut Session, set: &Constants, unknowns: &mut [&mut Unknown]) -> Result<()> {
        let names: Vec<&str> = unknowns.iter().flat_map(|unknown| unknown.names()).collect();
        let is_repeated = |at: &usize| names[..*at].iter().any(|other| same_name(other, names[*at]));
        if let Some(at) = (0..names.len()).find(is_repeated) {
            return Err(Error::usage(format!("{} is varied twice", names[at])));
        }
        session.records(&names.iter().map(|name| (name.to_string(), 0.0)).collect())?;
        let own = session.constants(set)?;
        unknowns.iter_mut().for_each(|unknown| unknown.fit(&own));
        Ok(())
    }

    fn with_common(&self, set: &Constants) -> Constants {
        let is_replaced = |name: &str| set.iter().any(|(own, _)| same_name(own, name));
        self.set.iter().filter(|(name, _)| !is_replaced(name)).chain(set).cloned().collect()
    }

    /// The value that each constant has in a reform, even if it follows from others. No run may be under way.
    pub(crate) fn all_constants(&mut self, set: &Constants) -> Result<Constants> {
        self.session.constants(&self.with_common(set))
    }

    fn report_columns(&self) -> Result<BTreeSet<String>> {
        Report::columns_for(&self.outputs, &self.settings).map_err(Error::fault)
    }

    fn columns_of(&mut self, results: Results) -> Result<Columns> {
        add_new(&mut self.warnings, &results.warnings);
        unpack(self.session.system(), results, &mut self.unpacked)
    }

    fn report_on(&self, reform: Output, settings: &Settings) -> Result<Report> {
        Report::from_outputs(&[self.outputs[0].clone(), reform], settings).map_err(Error::fault)
    }

    fn full_run(&mut self, set: &Constants) -> Result<Output> {
        let results =
            self.session.run(request(&self.session, &self.report_columns()?, self.with_common(set))?)?;
        Ok(Output { columns: self.columns_of(results)?, ..self.outputs[1].clone() })
    }

    /// In full, with all the constants that set the reform apart.
    pub fn report(&mut self, set: &Constants) -> Result<(Report, Constants)> {
        let (all, reform) = (self.with_common(set), self.full_run(set)?);
        let Output { record, .. } = heading(&mut self.session, String::new(), &all)?;
        Ok((self.report_on(Output { record, ..reform }, &self.settings)?, all))
    }

    /// Without a breakdown or intervals, which single figures do not need.
    fn plain_report(&self, reform: Output) -> Result<Report> {
        let mut settings = self.settings.clone();
        (settings.by, settings.replicates) = (None, 0);
        self.report_on(reform, &settings)
    }

    /// What a report on this reform would say besides its figures.
    pub(crate) fn notes(&mut self, set: &Constants) -> Result<Notes> {
        self.full_run(set).and_then(|reform| self.plain_report(reform)).map(|report| report.notes())
    }

    /// The position of a figure, which is measured from now on. Which of them a report has is seen
    /// from the reform with the constants of `example`.
    pub(crate) fn position_of(&mut self, name: &str, example: &Constants) -> Result<usize> {
        let is_named = |(figure, _): &(Figure, f64)| figure.name.eq_ignore_ascii_case(name);
        if let Some(position) = self.figures.iter().position(is_named) {
            return Ok(position);
        }
        let all = self.full_run(example).and_then(|reform| self.plain_report(reform))?.last_figures();
        let Some((figure, _)) = all.iter().find(|it| is_named(it)) else {
            let names = || all.iter().map(|(figure, _)| figure.name.as_str());
            let near = names().find(|own| own.strip_suffix(".all") == Some(name)).or(nearest(name, names()));
            let hint = near.map_or(String::new(), |near| format!(" Did you mean {near}?"));
            return Err(Error::usage(format!(
                "{name} is none of the measures in this system's JSON report.{hint}"
            )));
        };
        self.figures.push((figure.clone(), f64::NAN));
        self.needs_report = true;
        Ok(self.figures.len() - 1)
    }

    /// The simulator works on it until [`Self::finish`].
    pub(crate) fn begin(&mut self, set: &Constants) -> Result<()> {
        let names = if self.needs_report { self.report_columns()? } else { self.gauge.columns() };
        self.session.begin(request(&self.session, &names, self.with_common(set))?)
    }

    /// The figures of the reform that has been begun. While they are worked out, the `next` one runs.
    pub(crate) fn finish(&mut self, next: Option<&Constants>) -> Result<Vec<f64>> {
        let results = self.session.finish();
        if results.as_ref().err().is_none_or(|error| error.kind != Kind::Stopped) {
            next.into_iter().try_for_each(|next| self.begin(next))?;
        }
        let columns = self.columns_of(results?)?;
        let mut values = self.gauge.measure(&columns).map_err(Error::fault)?;
        if self.needs_report {
            let all = self.plain_report(Output { columns, ..self.outputs[1].clone() })?.last_figures();
            let value = |(wanted, _): &(Figure, f64)| {
                all.iter()
                    .find(|(figure, _)| figure.name == wanted.name)
                    .map_or(f64::NAN, |(_, value)| *value)
            };
            values.extend(self.figures[values.len()..].iter().map(value).collect::<Vec<_>>());
        }
        Ok(values)
    }

    /// In the order of [`Self::names`]. An undefined figure is NaN.
    pub fn measure(&mut self, set: &Constants) -> Result<Vec<f64>> {
        self.begin(set).and_then(|()| self.finish(None))
    }
}
