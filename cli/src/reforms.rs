//! `spinec sweep` and `spinec solve`.

use crate::destination::{Destination, Format, OF_REPORTS, OF_TABLES, formats};
use crate::failure::{Result, say};
use crate::measures::{Detail, Measures};
use crate::memory::InMemory;
use spinec_analysis::{Axis, Goal, Interval, Scenarios, Setup, Sweep, Target, render};
use spinec_runtime::Progress;
use spinec_runtime::prelude::Settings;
use std::path::PathBuf;

/// About as many as a search takes that ends at a jump.
const MOST_RUNS_TO_SOLVE: u64 = 70;

#[derive(clap::Args)]
struct Reforms {
    #[command(flatten)]
    source: InMemory,
    /// The system to compare with [default: the system itself, unchanged]
    #[arg(long, value_name = "SYSTEM")]
    baseline: Option<String>,
    /// Replace a constant in every reform, but not in the baseline; may be repeated
    #[arg(long, value_name = "'$name=VALUE'", value_parser = Settings::parse)]
    set: Vec<(String, f64)>,
    /// Write to this file, in the format that its extension names
    #[arg(long, value_name = "FILE")]
    output: Option<PathBuf>,
}

#[derive(clap::Args)]
pub struct SweepArgs {
    #[command(flatten)]
    reforms: Reforms,
    /// Values of a constant, with both ends, or listed as '$name=A,B,C'. '$a,$b=' sets several
    /// constants, '$a,$b+=' adds to them and '$a,$b*=' scales them. Repeat it for a grid
    #[arg(long, value_name = "'$name=FROM..TO:COUNT'", required_unless_present = "scenarios")]
    vary: Vec<Axis>,
    /// A table with a column for each constant and a row for each scenario
    #[arg(long, value_name = "FILE", conflicts_with = "vary")]
    scenarios: Option<PathBuf>,
    /// Solve for this constant in each scenario
    #[arg(long = "for", value_name = "'$name=LOW..HIGH'")]
    interval: Option<Interval>,
    /// What to solve for [default: net_cost=0]
    #[arg(long, value_name = "MEASURE=VALUE", requires = "interval")]
    target: Option<Target>,
    /// Add another measure of the JSON report, such as recipients.bch_s; may be repeated
    #[arg(long = "measure", value_name = "NAME")]
    others: Vec<String>,
    /// [default: text]
    #[arg(long, value_parser = formats(OF_TABLES))]
    format: Option<Format>,
    #[command(flatten)]
    measures: Measures,
}

#[derive(clap::Args)]
pub struct SolveArgs {
    #[command(flatten)]
    reforms: Reforms,
    /// The unknown, and where to look for it. '$a,$b=' sets several constants, '$a,$b+=' adds to
    /// them and '$a,$b*=' scales them
    #[arg(long = "for", value_name = "'$name=LOW..HIGH'")]
    interval: Interval,
    /// A measure of the JSON report, and the value that it is to have [default: net_cost=0]
    #[arg(long, value_name = "MEASURE=VALUE")]
    target: Option<Target>,
    /// [default: text]
    #[arg(long, value_parser = formats(OF_REPORTS))]
    format: Option<Format>,
    #[command(flatten)]
    measures: Measures,
    #[command(flatten)]
    detail: Detail,
}

impl Reforms {
    fn setup(&self, settings: spinec_statistics::Settings) -> Result<Setup> {
        let (system, baseline) = self.source.open(self.baseline.as_deref())?;
        Ok(Setup { system, baseline, set: self.set.clone(), baseline_set: Vec::new(), settings })
    }
}

/// Shows a bar while `work` reports its steps.
fn with_progress<T>(steps: u64, work: impl FnOnce(&mut dyn FnMut()) -> T) -> T {
    let (mut progress, mut done) = (Progress::default(), 0);
    let result = work(&mut || {
        done += 1;
        progress.show(done, steps);
    });
    progress.clear();
    result
}

fn warn(warnings: &[String]) {
    warnings.iter().for_each(|warning| say(format!("warning: {warning}")));
}

pub fn sweep(
    SweepArgs { reforms, vary, scenarios, interval, target, others, format, measures }: SweepArgs,
) -> Result<()> {
    let inputs = [reforms.source.inputs(), scenarios.iter().cloned().collect()].concat();
    let destination = Destination::new(reforms.output.as_deref(), format, OF_TABLES, &inputs)?;
    let grid = scenarios.is_none().then(|| Scenarios::grid(vary)).transpose()?;
    // A table is read last, since the names of the system's constants show where its header is.
    let mut setup = reforms.setup(measures.settings())?;
    let scenarios = grid.map_or_else(|| Scenarios::read(&scenarios.unwrap_or_default(), &mut setup), Ok)?;
    let goal = interval.map(|interval| Goal { interval, target: target.unwrap_or_default() });
    let mut sweep = Sweep::new(setup, scenarios, goal, &others)?;
    let (steps, format) = (sweep.count() as u64, destination.format);
    destination
        .write_with(|out| Ok(with_progress(steps, |step| render::sweep(&mut sweep, format, out, step))?))?;
    warn(&sweep.warnings());
    if format == Format::Csv {
        // It has no room for them.
        sweep.remarks().iter().for_each(|remark| say(format!("note: {remark}")));
        warn(sweep.caveats());
    }
    Ok(())
}

pub fn solve(SolveArgs { reforms, interval, target, format, measures, detail }: SolveArgs) -> Result<()> {
    let destination =
        Destination::new(reforms.output.as_deref(), format, OF_REPORTS, &reforms.source.inputs())?;
    let goal = Goal { interval, target: target.unwrap_or_default() };
    let setup = reforms.setup(detail.added_to(measures.settings()))?;
    let solution = with_progress(MOST_RUNS_TO_SOLVE, |step| goal.solve(setup, step))?;
    warn(&solution.warnings);
    solution.summary.iter().filter(|_| reforms.output.is_some()).for_each(say);
    destination.write(&render::solution(solution, destination.format)?)
}
