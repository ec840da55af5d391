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
pub use serve::{Replies, Server};

use crate::error::{Error, Result};
use crate::output::{Destination, listing};
use crate::system::{Model, Runnable, Systems};
use job::Survey;
use options::{HELP, Options, Task};
use report::Report;
use spinec_language::names::nearest;
use std::ffi::OsString;
use std::fs::File;
use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::Arc;

/// An environment variable by which `spinec` names a project in place of the one that a simulator was built from.
pub const OTHER_PROJECT: &str = "SPINEC_OTHER_PROJECT";

/// What a simulator is given as a process.
pub struct Call<'a> {
    /// Without the program's name.
    pub arguments: Vec<OsString>,
    /// The text of `--input`, if that is a workbook.
    pub sheet: Option<File>,
    /// Takes the place of standard error.
    pub say: &'a dyn Fn(&str),
}

/// A run that has succeeded. No other replaces its files until this is dropped.
pub struct Finished {
    /// Each with its system.
    pub files: Vec<(String, PathBuf)>,
    _claimed: Destination,
}

/// Runs the simulator as the command line asks.
///
/// Datasets are looked for in the `Input` folder of `project`, and then under the current folder.
pub fn main(model: &Model, project: &str) -> ExitCode {
    crate::parent::watch();
    // Unlike `eprintln`, it survives a closed pipe.
    let say = &|line: &str| _ = writeln!(std::io::stderr(), "{line}");
    let call = Call {
        arguments: std::env::args_os().skip(1).collect(),
        sheet: input::sheet_on_standard_input(),
        say,
    };
    match Systems::from(model).call(std::env::var_os(OTHER_PROJECT).unwrap_or(project.into()).as_ref(), call)
    {
        Ok(finished) if listing::is_asked() => listing::give_and_stay(&finished.files),
        Ok(_) => {}
        Err(status) => return ExitCode::from(status),
    }
    ExitCode::SUCCESS
}

impl Systems {
    /// Does what a simulator would, and says its faults. The error is an exit status.
    pub fn call(
        &self,
        project: &Path,
        Call { arguments, sheet, say }: Call,
    ) -> std::result::Result<Finished, u8> {
        let finished = Options::parse(self, arguments).and_then(|options| {
            let options = Options { sheet: sheet.map(Arc::new), ..options };
            Ok(Finished { files: perform(self, project, &options, say)?, _claimed: options.output })
        });
        finished.map_err(|error| {
            format!("error: {error}").lines().for_each(say);
            error.status()
        })
    }
}

fn perform(
    all: &Systems,
    project: &Path,
    options: &Options,
    say: &dyn Fn(&str),
) -> Result<Vec<(String, PathBuf)>> {
    let systems = select(all, &options.systems)?;
    let fitted = || with_headers(&systems, project, options);
    let overrides = match options.set.is_empty() {
        true => Vec::new(),
        false => inspect::overrides(&inspect::definitions(&fitted(), &[]), &options.set)?,
    };
    let done = match options.task {
        Task::Run => {
            let mut report = Report::start(all, &systems, overrides, options.strict, say);
            let outcome = simulate(&systems, project, options, &mut report);
            return report.finish(outcome, &options.output);
        }
        Task::Serve => serve::serve(Server::with(all.clone(), project.into(), options.clone())),
        Task::Systems => print(&inspect::systems(&systems)),
        Task::Constants => print(&inspect::constants(&inspect::definitions(&fitted(), &options.set))),
        Task::Inputs => print(&inspect::inputs(&systems)),
        Task::Help => print(HELP),
        Task::Version => print(&format!("spinec {}\n", env!("CARGO_PKG_VERSION"))),
    };
    done.map(|()| Vec::new())
}

fn print(text: &str) -> Result<()> {
    let mut out = std::io::stdout().lock();
    match out.write_all(text.as_bytes()).and_then(|()| out.flush()) {
        // A reader that has seen enough is no fault.
        Err(cause) if cause.kind() != ErrorKind::BrokenPipe => {
            Err(Error::Fault(format!("standard output: {cause}")))
        }
        _ => Ok(()),
    }
}

fn select(all: &Systems, names: &[String]) -> Result<Vec<Arc<dyn Runnable>>> {
    let is_named = |system: &str| names.iter().any(|name| name.eq_ignore_ascii_case(system));
    if let Some((name, faults)) = all.faulty.iter().find(|(name, _)| is_named(name)) {
        return Err(Error::Fault(format!("{name} could not be compiled:\n{faults}")));
    }
    let known: Vec<&str> = all.sound.iter().map(|system| system.about().name).collect();
    if let Some(name) = names.iter().find(|name| !known.iter().any(|k| k.eq_ignore_ascii_case(name))) {
        let list = known.join(", ");
        let hint = nearest(name, known).map_or(String::new(), |near| format!(" Did you mean {near}?"));
        return Err(Error::Usage(format!("there is no system {name}; the simulator has {list}.{hint}")));
    }
    Ok(all.sound.iter().filter(|system| names.is_empty() || is_named(system.about().name)).cloned().collect())
}

fn simulate(
    systems: &[Arc<dyn Runnable>],
    project: &Path,
    options: &Options,
    report: &mut Report,
) -> Result<()> {
    let mut by_input: Vec<(PathBuf, Vec<Arc<dyn Runnable>>)> = Vec::new();
    for system in systems {
        let input = input::find(system.about(), project, options)?;
        match by_input.iter_mut().find(|(path, _)| *path == input) {
            Some((_, systems)) => systems.push(system.clone()),
            None => by_input.push((input, vec![system.clone()])),
        }
    }
    let open = |(input, systems): (PathBuf, Vec<_>)| {
        let warn = &mut |system: &_, warning: &str| report.warn(system, warning);
        Survey::new(input.clone(), input::open(&input, options)?, &systems, project, options, warn)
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
fn with_headers(
    systems: &[Arc<dyn Runnable>],
    project: &Path,
    options: &Options,
) -> Vec<inspect::WithHeader> {
    let header = |system: &Arc<dyn Runnable>| {
        let path = input::find(system.about(), project, options).ok().filter(|path| path.is_file())?;
        Some(input::open(&path, options).ok()?.header().names.clone())
    };
    systems.iter().map(|system| (system.clone(), header(system).unwrap_or_default())).collect()
}
