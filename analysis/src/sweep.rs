//! Many reforms, one after the other.

use crate::reforms::{Reforms, Setup};
use crate::scenarios::Scenarios;
use crate::solve::Goal;
use spinec_host::{Constants, Error, Kind, Result};
use spinec_runtime::names::same_name;
use spinec_statistics::internal::{Figure, Notes};
use std::collections::BTreeMap;

/// The figures by decile would double the width of a table, and are there if they are asked for.
const LEFT_OUT: [&str; 2] = ["mean_gain.", "relative_gain."];

/// Of the scenarios that have no result, so many are named.
const MOST_FAILURES_SHOWN: usize = 3;

/// What has no value is NaN.
pub struct Row {
    /// The scenario's position.
    pub index: usize,
    /// In the order of [`Sweep::constants`].
    pub constants: Vec<f64>,
    /// In the order of [`Sweep::figures`].
    pub figures: Vec<f64>,
    /// For a sweep with a goal: the value of its unknown, and the measure less its target.
    pub solution: Option<(f64, f64)>,
}

pub struct Sweep {
    pub(crate) reforms: Reforms,
    pub(crate) scenarios: Scenarios,
    /// With the position of its measure.
    pub(crate) goal: Option<(Goal, usize)>,
    /// The positions of the figures in a row, among those that are measured.
    chosen: Vec<usize>,
    /// The names of those that were asked for, or are the target.
    pub(crate) asked: Vec<String>,
    pub(crate) notes: Notes,
    /// By scenario, for those with empty cells: the values in the order of [`Sweep::constants`]. They are
    /// asked for beforehand, since the simulator is later always busy with the next scenario.
    completed: BTreeMap<usize, Vec<f64>>,
    next: usize,
    failures: Vec<String>,
    failed: usize,
}

impl Sweep {
    /// `measures` names figures to give besides the usual ones.
    pub fn new(
        mut setup: Setup,
        mut scenarios: Scenarios,
        mut goal: Option<Goal>,
        measures: &[String],
    ) -> Result<Self> {
        scenarios.warnings.extend(goal.as_ref().and_then(|goal| goal.interval.warning()));
        let varied = scenarios.axes.iter_mut().map(|axis| &mut axis.unknown);
        let mut unknowns: Vec<_> =
            varied.chain(goal.iter_mut().map(|goal| &mut goal.interval.unknown)).collect();
        Reforms::fit(&mut setup.system, &setup.set, &mut unknowns)?;
        let mut reforms = Reforms::new(setup)?;
        let is_usual =
            |at: &usize| !LEFT_OUT.iter().any(|start| reforms.figures[*at].0.name.starts_with(start));
        let mut chosen: Vec<usize> = (0..reforms.figures.len()).filter(is_usual).collect();

        // The last scenario is the likeliest to show a benefit that the first leaves at zero.
        let mut example = scenarios.constants(scenarios.count() - 1);
        let mut notes = reforms.notes(&example).or_else(|_| {
            example.clear();
            reforms.notes(&example)
        })?;
        notes.remarks.append(&mut scenarios.remarks);
        let names = measures.iter().chain(goal.iter().map(|goal| &goal.target.measure));
        let positions = names.map(|name| reforms.position_of(name, &example)).collect::<Result<Vec<_>>>()?;
        for position in &positions {
            chosen.extend((!chosen.contains(position)).then_some(position));
        }
        let asked = positions.iter().map(|at| reforms.figures[*at].0.name.clone()).collect();
        let goal = goal.zip(positions.last().copied());
        let (completed, failures) = Default::default();
        let mut sweep =
            Self { reforms, scenarios, goal, chosen, asked, notes, completed, next: 0, failures, failed: 0 };
        for index in 0..sweep.count() {
            if sweep.scenarios.has_gap(index) {
                let values = sweep.values_with(&sweep.scenarios.constants(index))?;
                sweep.completed.insert(index, values);
            }
        }
        Ok(sweep)
    }

    /// In the order of [`Self::constants`]. Those that the set lacks have the value that the run gives them.
    fn values_with(&mut self, set: &Constants) -> Result<Vec<f64>> {
        let all = self.reforms.all_constants(set)?;
        let value = |name: &str| set.iter().chain(&all).find(|(own, _)| same_name(own, name));
        Ok(self
            .constants()
            .into_iter()
            .map(|name| value(name).map_or(f64::NAN, |(_, value)| *value))
            .collect())
    }

    pub fn count(&self) -> usize {
        self.scenarios.count()
    }

    /// The names of those that are varied, and then of those that are solved for.
    pub fn constants(&self) -> Vec<&str> {
        let solved = self.goal.iter().map(|(goal, _)| &goal.interval.unknown);
        self.scenarios.axes.iter().map(|axis| &axis.unknown).chain(solved).flat_map(|it| it.names()).collect()
    }

    /// Each with its value in the baseline.
    pub fn figures(&self) -> impl Iterator<Item = &(Figure, f64)> {
        self.chosen.iter().map(|position| &self.reforms.figures[*position])
    }

    /// Empty if the scenarios have no names.
    pub fn labels(&self) -> &[String] {
        &self.scenarios.labels
    }

    /// Of the runs so far.
    pub fn warnings(&self) -> Vec<String> {
        let more = self.failed - self.failures.len();
        let more = (more > 0).then(|| format!("{more} more of the scenarios have no result"));
        self.scenarios
            .warnings
            .iter()
            .chain(self.reforms.warnings())
            .chain(&self.failures)
            .cloned()
            .chain(more)
            .collect()
    }

    /// What must stand above its figures.
    pub fn remarks(&self) -> &[String] {
        &self.notes.remarks
    }

    /// What the report on a reform warns of.
    pub fn caveats(&self) -> &[String] {
        &self.notes.warnings
    }

    /// A scenario that fails has a row without figures, unless all do.
    pub fn next_row(&mut self) -> Result<Option<Row>> {
        let index = self.next;
        if index == self.count() {
            return Ok(None);
        }
        self.next += 1;
        let set = self.scenarios.constants(index);
        let mut constants =
            self.completed.remove(&index).unwrap_or_else(|| set.iter().map(|it| it.1).collect());
        // Those that are solved for have no value yet.
        constants.truncate(self.scenarios.axes.iter().map(|axis| axis.unknown.constants.len()).sum());
        let mut row = Row {
            index,
            constants,
            figures: Vec::new(),
            solution: self.goal.as_ref().map(|_| (f64::NAN, f64::NAN)),
        };
        let outcome =
            if self.goal.is_some() { self.solve(&set, &mut row) } else { self.measure(index, &set) };
        match outcome {
            Ok(values) => row.figures = self.chosen.iter().map(|position| values[*position]).collect(),
            Err(error) if error.kind == Kind::Fault => self.note_failure(&set, error)?,
            Err(error) => return Err(error),
        }
        row.constants.resize(self.constants().len(), f64::NAN);
        row.figures.resize(self.chosen.len(), f64::NAN);
        Ok(Some(row))
    }

    fn measure(&mut self, index: usize, set: &Constants) -> Result<Vec<f64>> {
        if index == 0 {
            self.reforms.begin(set)?;
        }
        let next = (index + 1 < self.count()).then(|| self.scenarios.constants(index + 1));
        self.reforms.finish(next.as_ref())
    }

    fn solve(&mut self, others: &Constants, row: &mut Row) -> Result<Vec<f64>> {
        let mut set = others.clone();
        if let Some((goal, figure)) = &self.goal {
            let found = goal.find(&mut self.reforms, others, *figure, &mut || {})?.map_err(Error::fault)?;
            set.extend(goal.interval.unknown.at(found.value));
            row.constants = self.values_with(&set)?;
            row.solution = Some((found.value, found.remainder));
        }
        self.reforms.measure(&set)
    }

    fn note_failure(&mut self, set: &Constants, error: Error) -> Result<()> {
        let values: Vec<String> = set.iter().map(|(name, value)| format!("{name}={value}")).collect();
        let failure = format!("the scenario {} has no result: {error}", values.join(", "));
        self.failed += 1;
        self.failures.extend((self.failures.len() < MOST_FAILURES_SHOWN).then_some(failure));
        match self.failed == self.count() {
            true => Err(Error::fault(format!("every scenario fails; {}", self.failures[0]))),
            false => Ok(()),
        }
    }
}
