//! One system on one survey, which the simulator keeps for many runs.

use crate::error::{Error, Result};
use crate::frame::{self, Numbers};
use crate::journal::Journal;
use crate::results::{self, Results};
use crate::simulator::{Simulator, Stopper};
use spinec_runtime::names::{is_standard_output, nearest};
use spinec_runtime::wire::{self, Bytes, Constants, Load, Loaded, Output, Ran, Run, Turn};
use spinec_tables::read::workbook;
use spinec_tables::write::Scratch;
use std::io::Read;
use std::path::{Path, PathBuf};

#[derive(Clone, Default)]
pub enum Source {
    /// The file of the system's dataset.
    #[default]
    Dataset,
    File(PathBuf),
    /// The names of columns in memory, with which the session must then be filled.
    Frame(Vec<String>),
}

#[derive(Clone, Default)]
pub struct Survey {
    pub source: Source,
    pub missing_as_zero: bool,
    /// Where datasets and other inputs are looked for. By default where the simulator was built.
    pub project: Option<PathBuf>,
    /// For output files, if they are asked for. A system that calls a program gets a temporary one otherwise.
    pub folder: Option<PathBuf>,
}

#[derive(Clone, Default)]
pub struct Request {
    pub set: Constants,
    /// By output: the positions of the columns that are wanted.
    pub columns: Vec<Vec<usize>>,
    pub writes_files: bool,
    /// Whether more runs will follow. They then repeat only the functions that their constants affect.
    pub is_one_of_many: bool,
    pub keeps_journal: bool,
}

pub struct Session {
    simulator: Simulator,
    survey: Survey,
    loaded: Loaded,
    /// The last answer in full. The next has only what differs.
    turns: Vec<Turn>,
    /// The columns of the run that has been begun.
    awaited: Option<Vec<Vec<usize>>>,
    _scratch: Option<Scratch>,
}

impl Survey {
    /// A simulator reads no workbooks, so it gets the text of one.
    fn source(&self) -> Result<wire::Survey> {
        let path = match &self.source {
            Source::Dataset => return Ok(wire::Survey::Dataset(())),
            Source::Frame(names) => return Ok(wire::Survey::Frame(names.clone())),
            Source::File(path) => path,
        };
        let Some(mut sheet) = workbook::as_text(path).map_err(Error::at(path))? else {
            return Ok(wire::Survey::File(path.clone()));
        };
        let mut text = Vec::new();
        sheet.read_to_end(&mut text).map_err(Error::at(path))?;
        Ok(wire::Survey::Sheet((path.clone(), Bytes(text))))
    }
}

impl Session {
    pub fn open(mut simulator: Simulator, system: &str, survey: &Survey) -> Result<Self> {
        let mut load = |folder: &Path| -> Result<Loaded> {
            simulator.call(wire::Request::Load(Load {
                system: system.to_owned(),
                survey: survey.source()?,
                missing_as_zero: survey.missing_as_zero,
                folder: folder.to_owned(),
                project: survey.project.clone(),
            }))
        };
        let mut loaded = load(survey.folder.as_deref().unwrap_or("(no output folder)".as_ref()))?;
        let scratch = (loaded.reads_its_output && survey.folder.is_none()).then(Scratch::new).transpose();
        let scratch = scratch.map_err(Error::at(&std::env::temp_dir()))?;
        if let Some(scratch) = &scratch {
            loaded = load(scratch.path())?;
        }
        Ok(Self {
            simulator,
            survey: survey.clone(),
            loaded,
            turns: Vec::new(),
            awaited: None,
            _scratch: scratch,
        })
    }

    /// As the model spells it.
    pub fn system(&self) -> &str {
        &self.loaded.system
    }

    /// For another survey or system.
    pub fn into_simulator(self) -> Simulator {
        self.simulator
    }

    pub fn stopper(&self) -> Stopper {
        self.simulator.stopper()
    }

    /// The positions of the survey's columns that the system reads.
    pub fn inputs(&self) -> &[usize] {
        &self.loaded.inputs
    }

    /// Takes those columns of a frame, in that order.
    pub fn fill(&mut self, columns: &[Numbers]) -> Result<()> {
        self.fill_with_draws(columns, false)
    }

    /// With `draws_alike`, every household draws the random numbers of the first.
    pub fn fill_with_draws(&mut self, columns: &[Numbers], draws_alike: bool) -> Result<()> {
        let Source::Frame(names) = &self.survey.source else {
            return Err(Error::usage("the survey is no frame"));
        };
        let (frame, warnings) = frame::packed(names, self.inputs(), columns, self.survey.missing_as_zero)?;
        let new: Vec<String> = warnings.into_iter().filter(|it| !self.loaded.warnings.contains(it)).collect();
        self.loaded.warnings.extend(new);
        self.simulator.call(wire::Request::Fill(wire::Frame { draws_alike, ..frame }))
    }

    /// Those about the survey, and about how it fits the system.
    pub fn warnings(&self) -> &[String] {
        &self.loaded.warnings
    }

    pub fn traits(&self) -> wire::Traits {
        self.loaded.traits
    }

    pub fn outputs(&self) -> &[Output] {
        &self.loaded.outputs
    }

    /// The position of the output that ends in `_std`, or else of the first.
    pub fn standard_output(&self) -> Result<usize> {
        let outputs = self.outputs();
        let file =
            outputs.iter().min_by_key(|output| !is_standard_output(output.file.as_ref())).map(|it| &it.file);
        // The last function to write a file decides what it holds.
        let last = outputs.iter().rposition(|output| Some(&output.file) == file && !output.appends);
        last.or(outputs.iter().position(|output| Some(&output.file) == file)).ok_or_else(|| {
            Error::fault(format!("{} writes no output to take statistics from", self.system()))
        })
    }

    /// For a [`Request`].
    pub fn all_columns(&self) -> Vec<Vec<usize>> {
        self.outputs().iter().map(|output| (0..output.columns.len()).collect()).collect()
    }

    /// For a [`Request`]: those of the standard output that have these names.
    pub fn columns_named(&self, names: impl IntoIterator<Item: AsRef<str>>) -> Result<Vec<Vec<usize>>> {
        let standard = &self.outputs()[self.standard_output()?];
        let position = |name: &str| {
            standard.columns.iter().position(|own| own.eq_ignore_ascii_case(name)).ok_or_else(|| {
                let near = nearest(name, standard.columns.iter().map(String::as_str));
                let hint = near.map_or(String::new(), |near| format!(" Did you mean {near}?"));
                Error::usage(format!("{} has no column {name}.{hint}", standard.file))
            })
        };
        let positions: Vec<usize> =
            names.into_iter().map(|name| position(name.as_ref())).collect::<Result<_>>()?;
        let is_alike = |output: &Output| output.file == standard.file && output.columns == standard.columns;
        Ok(self
            .outputs()
            .iter()
            .map(|output| if is_alike(output) { positions.clone() } else { Vec::new() })
            .collect())
    }

    /// All that the system has, with some replaced. It refuses those that cannot be.
    pub fn constants(&mut self, set: &Constants) -> Result<Constants> {
        self.simulator.call(wire::Request::Constants(set.clone()))
    }

    /// By output, the record that a run would leave beside its file.
    pub fn records(&mut self, set: &Constants) -> Result<Vec<String>> {
        self.simulator.call(wire::Request::Records(set.clone()))
    }

    pub fn run(&mut self, request: Request) -> Result<Results> {
        self.begin(request).and_then(|()| self.finish())
    }

    /// Lets the simulator work while the caller does. [`Self::finish`] must come next.
    pub fn begin(&mut self, request: Request) -> Result<()> {
        let Request { set, columns, writes_files, is_one_of_many, keeps_journal } = request;
        self.awaited = Some(columns.clone());
        self.simulator.send(wire::Request::Run(Run {
            set,
            columns,
            writes_files,
            is_one_of_many,
            keeps_journal,
        }))
    }

    pub fn finish(&mut self) -> Result<Results> {
        let wanted = self.awaited.take().ok_or_else(|| Error::usage("no run has been begun"))?;
        let Ran { warnings, mut turns, journal } = self.simulator.receive()?;
        for (new, old) in
            turns.iter_mut().zip(&self.turns).flat_map(|(new, old)| new.parts.iter_mut().zip(&old.parts))
        {
            let columns = new.columns.iter_mut().zip(&old.columns);
            columns.filter(|(new, _)| new.is_none()).for_each(|(new, old)| new.clone_from(old));
        }
        self.turns = turns;
        let tables = results::tables(&self.turns, &self.loaded.outputs, &wanted);
        Ok(Results {
            warnings,
            journal: Journal(journal),
            tables: tables.ok_or_else(|| self.simulator.garbled())?,
        })
    }
}
