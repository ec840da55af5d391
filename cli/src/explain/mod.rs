//! `spinec explain`: one household's way through a system.

mod function;
mod narrow;
mod record;
mod table;
mod text;

use crate::compile::{Project, Warnings, report};
use crate::failure::{Failure, Result};
use crate::{look, run};
use record::Record;
use spinec_compiler::Selection;
use spinec_host::{Direct, Engine};
use spinec_runtime::direct::Trace;
use std::path::PathBuf;
use std::sync::Arc;

#[derive(clap::Args)]
#[command(mut_arg("systems", |it| it.required_unless_present("reform").help("The system")))]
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
    /// Replace a constant, as in 0.3, 7.5% or 2400#y; may be repeated
    #[arg(long, value_name = "'$name=VALUE'")]
    set: Vec<String>,
    /// Read empty cells and codes such as `.` and NA as 0
    #[arg(long)]
    missing_as_zero: bool,
}

pub fn run(args: &Args) -> Result<()> {
    let one_system = || Failure::usage("explain follows one system; give --system once");
    let model = args.project.open()?;
    let [_] = model.systems[..] else {
        return Err(one_system());
    };
    let compiled = model.compile_noting_slips(Selection::traced);
    report(&compiled, Warnings::Brief)?;
    let ([system], Some(outline)) = (compiled.programs(), compiled.outline()) else {
        return Err(one_system());
    };
    let trace = Arc::new(Trace::of(args.household as f64));
    run_unwritten(Direct::explaining(&args.project.folder, &compiled, Some(trace.clone())), args)?;
    let observations = trace.take_observations();
    let record = Record::of(&observations, outline);
    if record.runs.is_empty() {
        return Err(Failure::usage(format!("the survey has no household with idhh {}", args.household)));
    }
    let mut title = format!("Household {} in {}", args.household, system.title());
    let mut narrowed = None;
    if let Some(name) = &args.variable {
        narrowed = Some(narrow::to(&name.to_lowercase(), &record, outline)?);
        title += &format!(": what {name} depends on");
    }
    let form = if args.short { text::short } else { text::of };
    look::print(&form(&title, &record, outline, narrowed.as_ref()))
}

/// The whole survey is run, since a household's results can depend on the others.
fn run_unwritten(direct: Direct, args: &Args) -> Result<()> {
    let (input, set, missing_as_zero) = (args.input.clone(), args.set.clone(), args.missing_as_zero);
    let flags = run::Flags { input, set, missing_as_zero, ..run::Flags::default() };
    let mut launch = flags.launch(Engine::Direct(direct), &args.project.folder)?;
    launch.add(["--write-nothing"]);
    launch.finish()
}
