//! The simulator as a program.

mod block_size;
mod clock;
mod held;
mod input;
mod inspect;
mod job;
mod options;
mod pipeline;
mod progress;
mod record;
mod report;
mod serve;

pub use clock::Moment;
pub use input::TEXT_ON_STANDARD_INPUT;
pub use progress::Progress;
pub use report::EUROMOD_VERSION;

use crate::error::{Error, Result};
use crate::names::nearest;
use crate::system::{Entry, Model};
use job::Survey;
use options::{HELP, Options, Task};
use report::Report;
use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

/// Runs the simulator as the command line asks.
///
/// Datasets are looked for in the `Input` folder of `project`, and then under the current folder.
pub fn main(model: &Model, project: &str) -> ExitCode {
    crate::parent::watch();
    match Options::parse(model).and_then(|options| perform(model, Path::new(project), &options)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            say(&format!("error: {error}"));
            ExitCode::from(error.status())
        }
    }
}

/// Unlike `eprintln`, survives a closed pipe.
fn say(line: &str) {
    let _ = writeln!(std::io::stderr(), "{line}");
}

fn perform(model: &Model, project: &Path, options: &Options) -> Result<()> {
    let systems = select(model, &options.systems)?;
    let fitted = || with_headers(&systems, project, options);
    let overrides = match options.set.is_empty() {
        true => Vec::new(),
        false => inspect::overrides(&inspect::definitions(&fitted(), &[]), &options.set)?,
    };
    let text = match options.task {
        Task::Run => {
            let mut report = Report::start(model, &systems, overrides, options.strict);
            let outcome = simulate(&systems, project, options, &mut report);
            return report.finish(outcome, &options.output);
        }
        Task::Serve => return serve::serve(model, project, options),
        Task::Systems => inspect::systems(&systems),
        Task::Constants => inspect::constants(&inspect::definitions(&fitted(), &options.set)),
        Task::Inputs => inspect::inputs(&systems),
        Task::Help => HELP.to_owned(),
        Task::Version => format!("spinec {}\n", env!("CARGO_PKG_VERSION")),
    };
    let mut out = std::io::stdout().lock();
    match out.write_all(text.as_bytes()).and_then(|()| out.flush()) {
        // A reader that has seen enough is no fault.
        Err(cause) if cause.kind() != ErrorKind::BrokenPipe => {
            Err(Error::Fault(format!("standard output: {cause}")))
        }
        _ => Ok(()),
    }
}

fn select(model: &Model, names: &[String]) -> Result<Vec<&'static Entry>> {
    let is_named = |system: &str| names.iter().any(|name| name.eq_ignore_ascii_case(system));
    if let Some((name, faults)) = model.faulty.iter().find(|(name, _)| is_named(name)) {
        return Err(Error::Fault(format!("{name} could not be compiled:\n{faults}")));
    }
    let known: Vec<&str> = model.systems.iter().map(|system| system.about.name).collect();
    if let Some(name) = names.iter().find(|name| !known.iter().any(|k| k.eq_ignore_ascii_case(name))) {
        let list = known.join(", ");
        let hint = nearest(name, known).map_or(String::new(), |near| format!(" Did you mean {near}?"));
        return Err(Error::Usage(format!("there is no system {name}; the simulator has {list}.{hint}")));
    }
    let systems = model.systems.iter();
    Ok(systems.filter(|system| names.is_empty() || is_named(system.about.name)).collect())
}

fn simulate(
    systems: &[&'static Entry],
    project: &Path,
    options: &Options,
    report: &mut Report,
) -> Result<()> {
    let mut by_input: Vec<(PathBuf, Vec<&Entry>)> = Vec::new();
    for system in systems {
        let input = input::find(&system.about, project, options)?;
        match by_input.iter_mut().find(|(path, _)| *path == input) {
            Some((_, systems)) => systems.push(system),
            None => by_input.push((input, vec![system])),
        }
    }
    let open = |(input, systems): (PathBuf, Vec<_>)| {
        let warn = &mut |system: &_, warning: &str| report.warn(system, warning);
        Survey::new(input.clone(), input::open(&input)?, &systems, project, options, warn)
    };
    let surveys = by_input.into_iter().map(open).collect::<Result<Vec<_>>>()?;
    job::check_targets(&surveys, &options.output)?;
    let mut finished = Vec::new();
    report.check_strictly()?;
    for survey in surveys {
        finished.extend(pipeline::run(survey, options, report)?);
    }
    report.check_strictly()?;
    for (about, mut files) in finished {
        files.keep()?;
        report.wrote(about, files.written);
    }
    Ok(())
}

/// Without a survey that can be read twice, there are no names. The run itself reports a faulty one.
fn with_headers<'a>(
    systems: &[&'a Entry],
    project: &Path,
    options: &Options,
) -> Vec<inspect::WithHeader<'a>> {
    let header = |system: &Entry| {
        let path = input::find(&system.about, project, options).ok().filter(|path| path.is_file())?;
        Some(input::open(&path).ok()?.header().names.clone())
    };
    systems.iter().map(|system| (*system, header(system).unwrap_or_default())).collect()
}
