//! The flags of the commands that run systems in memory, and the sessions that they lead to.

use crate::compile::{Choices, Project, Warnings};
use crate::failure::{Failure, Result};
use spinec_host::{Direct, Engine, Session, Source, Start, Survey};
use std::num::NonZeroUsize;
use std::path::PathBuf;

/// Where the systems come from.
#[derive(clap::Args)]
pub struct Origin {
    /// A EUROMOD project folder
    #[arg(value_name = "PROJECT", required_unless_present = "simulator")]
    pub folder: Option<PathBuf>,
    #[command(flatten)]
    choices: Choices,
    /// Use this program from `spinec build` in place of the project's model
    #[arg(long, value_name = "FILE")]
    pub simulator: Option<PathBuf>,
}

#[derive(clap::Args)]
pub struct InMemory {
    /// The system [default: the only one]
    #[arg(long, value_name = "NAME")]
    system: Option<String>,
    #[command(flatten)]
    origin: Origin,
    #[command(flatten)]
    running: Running,
}

#[derive(clap::Args)]
pub struct Running {
    /// The survey: text, gzip, Stata or .xlsx [default: the dataset's file]
    #[arg(long, value_name = "FILE")]
    pub input: Option<PathBuf>,
    /// Read empty cells and codes such as `.` and NA as 0
    #[arg(long)]
    pub missing_as_zero: bool,
    /// Let CallProgramme start other programs
    #[arg(long)]
    allow_programs: bool,
    /// [default: all cores]
    #[arg(long, value_name = "N")]
    threads: Option<NonZeroUsize>,
}

/// The one that is not the baseline, if there is just one such.
pub fn only_system(systems: Vec<String>, baseline: Option<&str>) -> Result<String> {
    let is_other =
        |name: &&String| systems.len() == 1 || !baseline.is_some_and(|it| it.eq_ignore_ascii_case(name));
    match systems.iter().filter(is_other).collect::<Vec<_>>()[..] {
        [only] => Ok(only.clone()),
        _ => Err(Failure::usage(format!("name one of the systems with --system: {}", systems.join(", ")))),
    }
}

impl Running {
    /// The files that a report must not replace.
    pub fn inputs(&self) -> Vec<PathBuf> {
        self.input.iter().cloned().collect()
    }

    pub fn start(&self, engine: Engine) -> Start {
        Start { engine, threads: self.threads, allows_programs: self.allow_programs }
    }

    pub fn survey(&self, project: Option<PathBuf>) -> Survey {
        let source = self.input.clone().map_or(Source::Dataset, Source::File);
        Survey { source, missing_as_zero: self.missing_as_zero, project, folder: None }
    }
}

impl Origin {
    pub fn built(&self) -> Result<Option<Engine>> {
        match &self.simulator {
            Some(_) if !self.choices.are_default() => Err(Failure::usage(
                "a simulator has its dataset, extensions and add-ons built in; give those flags to `spinec build`",
            )),
            program => Ok(program.clone().map(Engine::Built)),
        }
    }

    pub fn project(&self, systems: Vec<String>) -> Project {
        Project { folder: self.folder.clone().unwrap_or_default(), systems, choices: self.choices.clone() }
    }

    /// One that has these systems, or all if none is named.
    pub fn engine(&self, systems: Vec<String>) -> Result<Engine> {
        if let Some(built) = self.built()? {
            return Ok(built);
        }
        let project = self.project(systems);
        Ok(Engine::Direct(Direct::new(&project.folder, &project.compile(Warnings::Brief)?)))
    }
}

impl InMemory {
    /// The files that a report must not replace.
    pub fn inputs(&self) -> Vec<PathBuf> {
        self.running.input.iter().chain(&self.origin.simulator).cloned().collect()
    }

    /// The system's, and the baseline's if that is another.
    pub fn open(&self, baseline: Option<&str>) -> Result<(Session, Option<Session>)> {
        let named = self.system.iter().flat_map(|system| baseline.into_iter().chain([&**system]));
        let mut systems: Vec<String> = named.map(str::to_owned).collect();
        systems.dedup_by(|a, b| a.eq_ignore_ascii_case(b));
        let chosen = |systems| self.system.clone().map_or_else(|| only_system(systems, baseline), Ok);
        let start = self.running.start(self.origin.engine(systems)?);
        let mut simulator = start.simulator()?;
        let (system, survey) =
            (chosen(simulator.systems()?)?, self.running.survey(self.origin.folder.clone()));
        let session = Session::open(simulator, &system, &survey)?;
        let other = baseline.filter(|name| !name.eq_ignore_ascii_case(&system));
        Ok((session, other.map(|name| Session::open(start.simulator()?, name, &survey)).transpose()?))
    }
}
