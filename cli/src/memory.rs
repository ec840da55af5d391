//! The flags of the commands that run systems in memory, and the sessions that they lead to.

use crate::compile::{Choices, Model, Project};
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

/// What a command compares its systems with.
#[derive(Clone, Copy)]
pub enum Baseline<'a> {
    Nothing,
    /// The system itself, as the model has it.
    Same,
    Named(&'a str),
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

fn direct(model: &Model) -> Result<Engine> {
    Ok(Engine::Direct(Direct::new(model.folder(), &model.compile()?)))
}

impl Origin {
    pub fn has_reforms(&self) -> bool {
        !self.choices.reforms.files.is_empty()
    }

    /// The files that a report must not replace.
    pub fn inputs(&self) -> Vec<PathBuf> {
        self.simulator.iter().chain(&self.choices.reforms.files).cloned().collect()
    }

    pub fn built(&self) -> Result<Option<Engine>> {
        match &self.simulator {
            Some(_) if self.has_reforms() => Err(Failure::usage(
                "a simulator has its systems built in, so --reform cannot change them; give it to `spinec build`, or leave out --simulator",
            )),
            Some(_) if !self.choices.are_default() => Err(Failure::usage(
                "a simulator has its dataset, extensions and add-ons built in; give those flags to `spinec build`",
            )),
            program => Ok(program.clone().map(Engine::Built)),
        }
    }

    pub fn project(&self, systems: Vec<String>) -> Project {
        Project { folder: self.folder.clone().unwrap_or_default(), systems, choices: self.choices.clone() }
    }

    /// One that has these systems, or all if none is named, and the baseline. Reforms change the systems
    /// but not the baseline, which then has a second one.
    pub fn engines(&self, systems: &[String], baseline: Baseline) -> Result<(Engine, Option<Engine>)> {
        if let Some(built) = self.built()? {
            return Ok((built, None));
        }
        let mut systems = systems.to_vec();
        if let (Baseline::Named(name), false) = (baseline, systems.is_empty() || self.has_reforms()) {
            systems.insert(0, name.to_owned());
        }
        systems.dedup_by(|a, b| a.eq_ignore_ascii_case(b));
        let model = self.project(systems).open()?;
        let unreformed = match baseline {
            Baseline::Named(name) if self.has_reforms() => Some(model.baseline(Some(name))),
            Baseline::Same if self.has_reforms() => Some(model.baseline(None)),
            _ => None,
        };
        Ok((direct(&model)?, unreformed.as_ref().map(direct).transpose()?))
    }
}

impl InMemory {
    /// The files that a report must not replace.
    pub fn inputs(&self) -> Vec<PathBuf> {
        [self.running.inputs(), self.origin.inputs()].concat()
    }

    /// The system's, and the baseline's if that is another or lacks the reforms.
    pub fn open(&self, baseline: Option<&str>) -> Result<(Session, Option<Session>)> {
        let (engine, unreformed) =
            self.origin.engines(self.system.as_slice(), baseline.map_or(Baseline::Same, Baseline::Named))?;
        let open = |engine, system: &str, survey| {
            Session::open(self.running.start(engine).simulator()?, system, survey)
        };
        let mut simulator = self.running.start(engine.clone()).simulator()?;
        let system = self.system.clone().map_or_else(|| only_system(simulator.systems()?, baseline), Ok)?;
        let survey = self.running.survey(self.origin.folder.clone());
        let session = Session::open(simulator, &system, &survey)?;
        let baseline = baseline.unwrap_or(&system);
        let other = unreformed.or((!baseline.eq_ignore_ascii_case(&system)).then_some(engine));
        Ok((session, other.map(|engine| open(engine, baseline, &survey)).transpose()?))
    }
}
