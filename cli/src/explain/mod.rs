//! `spinec explain`: one household's way through a system.

mod function;
mod narrow;
mod record;
mod table;
mod text;

use crate::compile::{Project, Warnings, report};
use crate::failure::{Failure, Result, say};
use crate::{look, run};
use record::Record;
use spinec_compiler::compile;
use std::path::{Path, PathBuf};
use std::process::Command;

#[derive(clap::Args)]
#[command(mut_arg("systems", |it| it.required(true).help("The system")))]
pub struct Args {
    #[command(flatten)]
    project: Project,
    /// The household's idhh
    #[arg(long, value_name = "ID")]
    household: u64,
    /// Show only the functions that this variable or income list depends on
    #[arg(long, value_name = "NAME")]
    variable: Option<String>,
    /// Show only the values that change, a line for each
    #[arg(long)]
    short: bool,
    /// The survey: text, gzip, Stata or .xlsx [default: the dataset's file]
    #[arg(long, value_name = "FILE")]
    input: Option<PathBuf>,
    /// Replace a constant, as in 0.3, 7.5% or 2400#y, with no rebuild; may be repeated
    #[arg(long, value_name = "'$name=VALUE'")]
    set: Vec<String>,
    /// Read empty cells and codes such as `.` and NA as 0
    #[arg(long)]
    missing_as_zero: bool,
}

pub fn run(args: &Args) -> Result<()> {
    let one_system = || Failure::usage("explain follows one system; give --system once");
    let [_] = args.project.systems[..] else {
        return Err(one_system());
    };
    let compiled = compile(&args.project.folder, &args.project.selection().traced());
    report(&compiled, Warnings::Brief)?;
    let ([system], Some(outline)) = (&compiled.systems().collect::<Vec<_>>()[..], compiled.outline()) else {
        return Err(one_system());
    };
    let lines = follow(&args.project.simulator(&compiled)?, args)?;
    let record = Record::read(&lines, outline).ok_or_else(|| {
        Failure::fault("the simulator's record cannot be read. This is no fault of the model")
    })?;
    if record.runs.is_empty() {
        return Err(Failure::usage(format!("the survey has no household with idhh {}", args.household)));
    }
    let mut title = format!("Household {} in {system}", args.household);
    let mut narrowed = None;
    if let Some(name) = &args.variable {
        narrowed = Some(narrow::to(&name.to_lowercase(), &record, outline)?);
        title += &format!(": what {name} depends on");
    }
    let form = if args.short { text::short } else { text::of };
    look::print(&form(&title, &record, outline, narrowed.as_ref()))
}

/// Runs the whole survey, and returns the record of the household.
fn follow(simulator: &Path, args: &Args) -> Result<String> {
    // A system may read back what it has written, so its output needs a place.
    let scratch = tempfile::tempdir().map_err(Failure::at(&std::env::temp_dir()))?;
    let mut command = Command::new(simulator);
    command.env(spinec_runtime::trace::HOUSEHOLD, args.household.to_string());
    command.arg("--output").arg(scratch.path());
    run::pass_input(&mut command, args.input.as_deref())?;
    command.args(args.set.iter().map(|set| format!("--set={set}")));
    command.args(args.missing_as_zero.then_some("--missing-as-zero"));
    let output = command.output().map_err(Failure::at(simulator))?;
    let said = String::from_utf8_lossy(&output.stderr);
    // The summary of a good run speaks of files that are not kept.
    said.lines().filter(|line| !output.status.success() || line.starts_with("warning")).for_each(say);
    run::outcome_of(output.status).map(|()| String::from_utf8_lossy(&output.stdout).into_owned())
}
