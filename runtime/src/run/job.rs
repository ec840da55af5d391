//! Systems fitted to a survey, and their work on one chunk of it.

use super::options::{Options, Task};
use super::report::Report;
use crate::bind::{Binding, Input, Settings, Surroundings};
use crate::error::{Error, Result};
use crate::events::Events;
use crate::functions::people::{People, Progress};
use crate::lanes::{Buffer, Column, zeros};
use crate::output::{Destination, Files, listing};
use crate::store::Block;
use crate::system::{About, Fitted, Runnable, Spine};
use crate::trial::Trial;
use crate::units::Cohort;
use spinec_kernels::{Arithmetic, WORD};
use spinec_tables::read::{Numbers, Reader, Wanted};
use std::borrow::Cow;
use std::path::{Path, PathBuf};
use std::sync::Arc;

pub type Table = spinec_tables::read::Table<Buffer<f64>>;

pub struct Survey {
    pub path: PathBuf,
    pub reader: Reader,
    pub wanted: Wanted,
    pub jobs: Vec<Job>,
}

impl Survey {
    pub fn new(
        path: PathBuf,
        reader: Reader,
        systems: &[Arc<dyn Runnable>],
        project: &Path,
        options: &Options,
        warn: &mut dyn FnMut(&About, &str),
    ) -> Result<Self> {
        let mut wanted = Wanted::new(reader.header().clone());
        (wanted.missing, wanted.range) = (options.missing, options.households);
        let job =
            |system: &Arc<dyn Runnable>| Job::new(&**system, &path, &mut wanted, project, options, warn);
        let jobs = systems.iter().map(job).collect::<Result<_>>()?;
        wanted.check().map_err(|cause| Error::in_file(&path, cause))?;
        Ok(Self { path, reader, wanted, jobs })
    }
}

/// Refuses outputs that would replace an input or another system's results.
pub fn check_targets(surveys: &[Survey], destination: &Destination) -> Result<()> {
    if destination.unwritten.is_some() {
        return Ok(());
    }
    let inputs: Vec<PathBuf> = surveys.iter().flat_map(|survey| survey.path.canonicalize()).collect();
    let mut claimed: Vec<(&str, &str)> = Vec::new();
    for job in surveys.iter().flat_map(|survey| &survey.jobs) {
        for output in &job.binding.outputs {
            let (system, target) = (job.about.name, destination.path(output.file));
            if target.canonicalize().is_ok_and(|target| inputs.contains(&target)) {
                let cause = format!("{system} would write over the input; choose another --output");
                return Err(Error::in_file(&target, cause));
            }
            let rival =
                |(other, file): &&(&str, &str)| *other != system && file.eq_ignore_ascii_case(output.file);
            if let Some((other, _)) = claimed.iter().find(rival) {
                let cause = format!("both {other} and {system} write this file; run them apart");
                return Err(Error::in_file(&target, cause));
            }
            claimed.push((system, output.file));
        }
    }
    Ok(())
}

pub struct Job {
    pub about: About,
    pub binding: Binding,
    pub fitted: Box<dyn Fitted>,
    pub spine: Box<dyn Spine>,
    /// Whether its blocks are kept as they are read, and run later.
    pub is_held: bool,
    /// How many rounds its unit loops take, as far as an earlier pass over the file has shown.
    pub rounds: Arc<[u32]>,
    /// A wanted column, the slot that it fills, and its conversion.
    copies: Vec<(usize, usize, f64)>,
}

impl Job {
    /// Fits a system to the header of the survey at `path`, and asks for the columns that it reads.
    pub fn new(
        system: &dyn Runnable,
        path: &Path,
        wanted: &mut Wanted,
        project: &Path,
        options: &Options,
        warn: &mut dyn FnMut(&About, &str),
    ) -> Result<Self> {
        let (about, serves) = (system.about(), options.task == Task::Serve);
        let surroundings = Surroundings {
            project: project.into(),
            output: options.output.folder.clone(),
            unwritten: options.output.unwritten.clone(),
            allows_programs: options.allows_programs,
            is_standard_output_taken: serves || listing::is_asked(),
            leash: options.leash.clone(),
        };
        let (mut binding, fitted) = system.fit(&wanted.header.names, &surroundings);
        let spine = fitted.start(&Settings::new(&options.set));
        binding.warnings.iter().for_each(|warning| warn(about, warning));
        Report::warnings(about, &Events::take())?.iter().for_each(|warning| warn(about, warning));
        if let Some(error) = binding.errors.first() {
            return Err(Error::in_file(path, format!("{}: {error}", about.name)));
        }
        binding.text_columns.iter().for_each(|column| wanted.add_text(*column));
        let copy =
            |input: &Input| Some((wanted.add_numbers(input.column?), input.variable.slot(), input.factor));
        let copies = binding.inputs.iter().filter_map(copy).collect();
        let is_held = serves || about.holds_population;
        if !is_held && !Trial::NoExpiry.is_on() {
            binding.let_expire(system.expiry());
        }
        Ok(Self { about: *about, copies, binding, fitted, spine, is_held, rounds: Arc::default() })
    }

    /// A table's households, ready for the spine.
    pub fn load(&self, table: &Table, first_household: usize) -> Cohort {
        let numbers = |position: usize| match table.numbers(position) {
            Numbers::Dense(values) => Column::Each(values.clone()),
            Numbers::Sparse(cells) => Column::sparse(table.rows().next_multiple_of(WORD), cells),
        };
        self.cohort(first_household, table.starts.clone(), &numbers, &|row, column| table.cell(row, column))
    }

    /// `numbers` gives a wanted column, and `cell` the text in a row and a column of the header.
    pub fn cohort<'a>(
        &self,
        first_household: usize,
        starts: Vec<u32>,
        numbers: &dyn Fn(usize) -> Column,
        cell: &dyn Fn(usize, usize) -> Cow<'a, str>,
    ) -> Cohort {
        let Binding { lacking, initial, text_columns, .. } = &self.binding;
        zeros::keep_signs(self.binding.has_signed_zeros);
        let mut columns = vec![Column::ZERO; lacking.len()];
        for &(position, slot, factor) in &self.copies {
            columns[slot] = numbers(position).with(Arithmetic::Multiply, &Column::Same(factor));
        }
        initial.iter().for_each(|(variable, value)| columns[variable.slot()] = Column::Same(*value));
        let cells = |row: u32| {
            let cells = text_columns.iter().map(|column| cell(row as usize, *column));
            cells.fold(Vec::new(), |text, cell| [&text, cell.as_bytes(), b"\t"].concat())
        };
        let rows = starts.last().copied().filter(|_| !text_columns.is_empty()).unwrap_or(0);
        Cohort::new(Block::starting_at(first_household, starts, columns, (0..rows).map(cells).collect()))
    }

    pub fn complete(&self, files: &mut Files) -> Result<()> {
        files.complete(&self.binding.outputs, &|name| self.about.label(name))
    }

    /// Runs the spine, which leaves its output in `progress`.
    pub fn run(&self, mut cohort: Cohort, progress: &mut Progress) -> Events {
        (progress.rounds.known, progress.pieces.turns) = (self.rounds.clone(), 0);
        self.spine.run(&mut People::new(&mut cohort, progress, &self.binding));
        Events::take()
    }
}
