//! One system on one survey, which the simulator keeps for many runs.

use crate::error::{Error, Result};
use crate::results::{self, Results};
use crate::simulator::Simulator;
use spinec_runtime::wire::{self, Bytes, Constants, Load, Loaded, Output, Ran, Run, Turn};
use spinec_tables::read::workbook;
use std::io::Read;
use std::path::PathBuf;
use tempfile::TempDir;

#[derive(Clone, Default)]
pub struct Survey {
    /// By default that of the system's dataset.
    pub file: Option<PathBuf>,
    pub missing_as_zero: bool,
    /// Where datasets and other inputs are looked for. By default where the simulator was built.
    pub project: Option<PathBuf>,
    /// For output files. By default a temporary one.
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
}

pub struct Session {
    simulator: Simulator,
    loaded: Loaded,
    /// The last answer in full. The next has only what differs.
    turns: Vec<Turn>,
    /// The columns of the run that has been begun.
    awaited: Option<Vec<Vec<usize>>>,
    _scratch: Option<TempDir>,
}

impl Survey {
    /// A simulator reads no workbooks, so it gets the text of one.
    fn source(&self) -> Result<wire::Survey> {
        let Some(path) = &self.file else {
            return Ok(wire::Survey::Dataset(()));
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
        let scratch = survey.folder.is_none().then(tempfile::tempdir).transpose();
        let scratch = scratch.map_err(Error::at(&std::env::temp_dir()))?;
        let load = Load {
            system: system.to_owned(),
            survey: survey.source()?,
            missing_as_zero: survey.missing_as_zero,
            folder: scratch.as_ref().map(|it| it.path().into()).or(survey.folder.clone()).unwrap_or_default(),
            project: survey.project.clone(),
        };
        let loaded = simulator.call(&wire::Request::Load(load))?;
        Ok(Self { simulator, loaded, turns: Vec::new(), awaited: None, _scratch: scratch })
    }

    /// As the model spells it.
    pub fn system(&self) -> &str {
        &self.loaded.system
    }

    pub fn persons(&self) -> usize {
        self.loaded.persons
    }

    /// Those about the survey, and about how it fits the system.
    pub fn warnings(&self) -> &[String] {
        &self.loaded.warnings
    }

    pub fn outputs(&self) -> &[Output] {
        &self.loaded.outputs
    }

    /// All that the system has, with some replaced. It refuses those that cannot be.
    pub fn constants(&mut self, set: &Constants) -> Result<Constants> {
        self.simulator.call(&wire::Request::Constants(set.clone()))
    }

    /// By output, the record that a run would leave beside its file.
    pub fn records(&mut self, set: &Constants) -> Result<Vec<String>> {
        self.simulator.call(&wire::Request::Records(set.clone()))
    }

    pub fn run(&mut self, request: Request) -> Result<Results> {
        self.begin(request).and_then(|()| self.finish())
    }

    /// Lets the simulator work while the caller does. [`Self::finish`] must come next.
    pub fn begin(&mut self, Request { set, columns, writes_files, is_one_of_many }: Request) -> Result<()> {
        self.awaited = Some(columns.clone());
        self.simulator.send(&wire::Request::Run(Run { set, columns, writes_files, is_one_of_many }))
    }

    pub fn finish(&mut self) -> Result<Results> {
        let wanted = self.awaited.take().ok_or_else(|| Error::usage("no run has been begun"))?;
        let Ran { warnings, mut turns } = self.simulator.receive()?;
        for (new, old) in
            turns.iter_mut().zip(&self.turns).flat_map(|(new, old)| new.parts.iter_mut().zip(&old.parts))
        {
            let columns = new.columns.iter_mut().zip(&old.columns);
            columns.filter(|(new, _)| new.is_none()).for_each(|(new, old)| new.clone_from(old));
        }
        self.turns = turns;
        let tables = results::tables(&self.turns, &self.loaded.outputs, &wanted);
        Ok(Results { warnings, tables: tables.ok_or_else(|| self.simulator.lost("its answer is garbled"))? })
    }
}
