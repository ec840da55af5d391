//! `spinec diff`: how two systems differ in their generated code, and in their results.

mod html;
mod impact;
mod json;
mod text;

use crate::compile::{Choices, Model, Project, Warnings, report};
use crate::destination::{Destination, replace_file};
use crate::failure::{Failure, Result, say};
use crate::look::print;
use crate::memory::Running;
use spinec_analysis::review::{Comparison, Impact, Side};
use spinec_compiler::{Compilation, Selection};
use spinec_host::{Direct, Engine, Session};
use spinec_runtime::Progress;
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
#[command(mut_group("Running", |it| it.requires("impact")))]
pub struct Args {
    /// A EUROMOD project folder
    project: PathBuf,
    /// The system before the change
    system_a: String,
    /// The system after it [default with --against or --reform: SYSTEM_A]
    #[arg(required_unless_present_any = ["against", "reform"])]
    system_b: Option<String>,
    /// Take the second system from this project, such as a later release
    #[arg(long, value_name = "PROJECT")]
    against: Option<PathBuf>,
    #[command(flatten)]
    choices: Choices,
    /// Also show what follows from the systems' names, and from the order of first use
    #[arg(long)]
    bookkeeping: bool,
    /// Run both systems on the survey, and show what each policy's results do
    #[arg(long)]
    impact: bool,
    #[command(flatten)]
    running: Running,
    /// A unified diff, the changes in the model's terms, a side-by-side page, or data
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    /// The file to write [default: standard output]
    #[arg(long, value_name = "FILE")]
    output: Option<PathBuf>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Summary,
    Html,
    Json,
}

pub fn run(args: &Args) -> Result<()> {
    let systems = [&args.system_a, args.system_b.as_ref().unwrap_or(&args.system_a)];
    let projects = [&args.project, args.against.as_ref().unwrap_or(&args.project)];
    let inputs = [args.running.inputs(), args.choices.reforms.files.clone()].concat();
    args.output.iter().try_for_each(|file| Destination::spare(file, &inputs))?;
    let project = |at: usize, choices| Project {
        folder: projects[at].clone(),
        systems: vec![systems[at].clone()],
        choices,
    };
    let new = project(1, args.choices.clone()).open()?;
    let old = match args.against {
        Some(_) => project(0, args.choices.without_reforms()).open()?,
        None => new.baseline(Some(systems[0])),
    };
    let compiled = [compiled(&old)?, compiled(&new)?];
    let [old, new] = [0, 1].map(|at| side(args, projects[at], &compiled[at]));
    let comparison = Comparison::of([old?, new?], args.bookkeeping);
    if comparison.differing().next().is_none() {
        say(format!("{} and {} have the same code", comparison.titles[0], comparison.titles[1]));
    }
    let session = |at: usize| session(args, projects[at], systems[at], &compiled[at]);
    let impact = args.impact.then(|| impact(&comparison, [session(0)?, session(1)?])).transpose()?;
    let (impact, in_colour) = (impact.as_ref(), args.output.is_none());
    let output = match args.format {
        Format::Text => text::unified(&comparison, impact, in_colour),
        Format::Summary => text::summary(&comparison, impact),
        Format::Html => html::page(&comparison, impact),
        Format::Json => json::document(&comparison, impact),
    };
    match &args.output {
        Some(path) => replace_file(path, &mut output.as_bytes()).map_err(Failure::at(path)),
        None => print(&output),
    }
}

/// Warnings are left to `spinec check`, since they would bury a short diff.
fn compiled(model: &Model) -> Result<Compilation> {
    let compiled = model.compile_noting_slips(Selection::digested);
    if compiled.has_errors() {
        report(&compiled, Warnings::Brief)?;
    }
    Ok(compiled)
}

fn side<'a>(args: &Args, project: &Path, compiled: &'a Compilation) -> Result<Side<'a>> {
    let ([system], Some(digest)) = (compiled.programs(), compiled.digest()) else {
        return Err(Failure::usage(
            "several countries have a system of that name; choose one with --country",
        ));
    };
    let project = project.display().to_string().replace('\\', "/");
    let title = match args.against {
        Some(_) => format!("{}/{}", project.trim_end_matches('/'), system.title()),
        None => system.title(),
    };
    Ok(Side { title, files: compiled.files_of(system.name()).collect(), digest })
}

fn session(args: &Args, project: &Path, system: &str, compiled: &Compilation) -> Result<Session> {
    let start = args.running.start(Engine::Direct(Direct::new(project, compiled)));
    let system = compiled.systems().next().unwrap_or(system);
    Ok(Session::open(start.simulator()?, system, &args.running.survey(Some(project.into())))?)
}

fn impact(comparison: &Comparison, sessions: [Session; 2]) -> Result<Impact> {
    let mut progress = Progress::default();
    let impact = Impact::of(comparison, sessions, &mut |done, all| progress.show(done as u64, all as u64));
    progress.clear();
    impact.iter().flat_map(|it| &it.warnings).for_each(|warning| say(format!("warning: {warning}")));
    Ok(impact?)
}
