//! A survey that is kept in memory, with a system fitted to it.

use super::crew::Crew;
use crate::bind::{OutputPlan, Settings};
use crate::error::{Error, Result};
use crate::events::Events;
use crate::functions::people::{People, Progress};
use crate::functions::population::Held;
use crate::functions::rounds::{Rounds, Tally};
use crate::memory::{Memory, Uses};
use crate::output::{Destination, Files, Forms, Piece};
use crate::run::inspect::{self, Defined, Override, WithHeader, dry_run};
use crate::run::job::{Job, Survey};
use crate::run::options::Options;
use crate::run::record::Record;
use crate::run::report::Report;
use crate::run::{held, input, pipeline};
use crate::system::{About, Entry, Model, Spine};
use crate::units::Cohort;
use crate::wire::{self, Constants, Load, Loaded, Output, Part, Ran, Run, Turn};
use spinec_tables::Fingerprint;
use spinec_tables::read::{Findings, Missing, Reader};
use std::cell::{OnceCell, RefCell};
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// For what functions have worked out. Those that find no room run every time.
const MEMORY_BYTES: usize = 1 << 30;

/// One thread's blocks, as they were read.
pub type Share = Vec<(Cohort, RefCell<Memory>)>;

pub struct Kept {
    system: WithHeader<'static>,
    job: Arc<Job>,
    options: Options,
    checksums: &'static [(&'static str, &'static str)],
    path: PathBuf,
    fingerprint: Fingerprint,
    findings: Findings,
    defined: OnceCell<Defined>,
    /// What the host has from the last run.
    sent: Vec<Turn>,
}

fn open(about: &About, survey: wire::Survey, project: &Path, options: &Options) -> Result<(PathBuf, Reader)> {
    let path = match survey {
        wire::Survey::Dataset(()) => input::find(about, project, options)?,
        wire::Survey::File(path) => path,
        wire::Survey::Sheet((path, text)) => {
            let reader = Reader::of_sheet(std::io::Cursor::new(text.0));
            return Ok((path.clone(), reader.map_err(|cause| Error::in_file(&path, cause))?));
        }
    };
    input::open(&path).map(|reader| (path, reader))
}

impl Kept {
    pub fn load(
        model: &Model,
        system: &'static Entry,
        load: Load,
        project: &Path,
        options: &Options,
        crew: &mut Crew<Share>,
    ) -> Result<(Self, Loaded)> {
        let missing = if load.missing_as_zero { Missing::AsZero } else { options.missing };
        let output = Destination { folder: load.folder, ..Destination::default() };
        let options = Options { missing, output, ..options.clone() };
        let (about, mut warnings) = (&system.about, Vec::new());
        let project = load.project.as_deref().unwrap_or(project);
        let (path, reader) = open(about, load.survey, project, &options)?;
        let warn = &mut |_: &About, warning: &str| warnings.push(format!("{}: {warning}", about.name));
        let mut survey = Survey::new(path, reader, &[system], project, &options, warn)?;
        let (blocks, findings) = pipeline::hold(&mut survey, &options)?;
        let Survey { path, reader, wanted, mut jobs } = survey;
        warnings.extend(findings.warnings.iter().map(|warning| format!("{}: {warning}", path.display())));
        let (fingerprint, job) = (input::fingerprint(&path, reader)?, Arc::new(jobs.remove(0)));

        let uses = model.uses.iter().find(|(name, _)| *name == about.name).map_or("", |(_, uses)| uses);
        let (uses, room) = (Arc::new(Uses::parse(uses)), MEMORY_BYTES / size_of::<f64>() / findings.persons);
        let keep = move |share: &mut Share, blocks: Vec<Held>| {
            let cohorts = blocks.into_iter().filter_map(Held::into_cohort);
            *share = cohorts.map(|cohort| (cohort, Memory::new(uses.clone(), room).into())).collect();
            Vec::<()>::new()
        };
        crew.deal(blocks, keep);

        let output = |plan: &OutputPlan| Output {
            file: plan.file.to_owned(),
            appends: plan.appends,
            columns: plan.columns.iter().chain(&plan.information).map(|it| it.name.clone()).collect(),
        };
        let outputs = job.binding.outputs.iter().map(output).collect();
        let loaded = Loaded { system: about.name.to_owned(), persons: findings.persons, warnings, outputs };
        let (checksums, (defined, sent)) = (model.checksums, Default::default());
        let system = (system, wanted.header.names);
        Ok((Self { system, job, options, checksums, path, fingerprint, findings, defined, sent }, loaded))
    }

    fn overrides(&self, set: &Constants) -> Result<Vec<Override>> {
        let defined = || std::slice::from_ref(self.defined.get_or_init(|| dry_run(&self.system, &[])));
        if set.is_empty() { Ok(Vec::new()) } else { inspect::overrides(defined(), set) }
    }

    pub fn constants(&self, set: &Constants) -> Result<Constants> {
        self.overrides(set)?;
        Ok(dry_run(&self.system, set).constants.into_iter().map(|it| (it.name, it.value)).collect())
    }

    fn record<'a>(&'a self, spine: &'a dyn Spine, overrides: &'a [Override]) -> Record<'a> {
        let Self { job, checksums, path, fingerprint, findings, .. } = self;
        Record { job, spine, overrides, checksums, input: path, fingerprint, findings }
    }

    pub fn records(&self, set: &Constants) -> Result<Vec<String>> {
        let (overrides, spine) = (self.overrides(set)?, self.job.fitted.start(&Settings::new(set)));
        Events::take();
        let record = self.record(&*spine, &overrides);
        Ok((0..self.job.binding.outputs.len()).map(|output| record.of(output, None)).collect())
    }

    pub fn run(&mut self, run: Run, crew: &mut Crew<Share>) -> Result<Ran> {
        let (job, overrides) = (self.job.clone(), self.overrides(&run.set)?);
        let fits = |(columns, plan): (&Vec<usize>, &OutputPlan)| {
            columns.iter().all(|position| *position < plan.columns.len() + plan.information.len())
        };
        if !run.columns.iter().zip(&job.binding.outputs).all(fits) {
            return Err(Error::Usage("the output has no such column".into()));
        }
        let spine: Arc<dyn Spine> = job.fitted.start(&Settings::new(&run.set)).into();
        // Its warnings were given when the survey was loaded.
        Report::warnings(job.about, &Events::take())?;
        let mut files = Files::new(&self.options.output);
        let forms =
            Forms { text: run.writes_files || job.about.reads_its_output, columns: run.columns.into() };
        let (events, pieces) = match job.about.holds_population {
            true => {
                let mut blocks = crew.gather(|share| share.iter().map(|it| Held::new(it.0.copy())).collect());
                blocks.iter_mut().for_each(|block: &mut Held| block.progress.pieces.forms = forms.clone());
                held::run(&job, &*spine, &mut blocks, self.options.threads, &mut files)?
            }
            false => self.stream(&spine, &forms, run.is_one_of_many, crew),
        };
        let warnings = Report::warnings(job.about, &events)?;
        if run.writes_files {
            if !job.about.holds_population {
                files.write(&pieces, &job.binding.outputs)?;
            }
            job.complete(&mut files)?;
            self.record(&*spine, &overrides).add_to(&mut files)?;
            files.keep()?;
        }
        let warnings = warnings.iter().map(|warning| format!("{}: {warning}", job.about.name)).collect();
        Ok(Ran { warnings, turns: self.news(pieces) })
    }

    /// Runs each block by itself, and again if a unit loop needs it.
    fn stream(
        &self,
        spine: &Arc<dyn Spine>,
        forms: &Forms,
        remembers: bool,
        crew: &mut Crew<Share>,
    ) -> (Events, Vec<Piece>) {
        let mut known = Arc::<[u32]>::default();
        loop {
            let (job, spine, forms, planned) =
                (self.job.clone(), spine.clone(), forms.clone(), known.clone());
            let run = move |(start, memory): &(Cohort, RefCell<Memory>)| -> (Vec<Piece>, Events, Vec<Tally>) {
                let (mut cohort, mut progress) = (start.copy(), Progress::default());
                (progress.rounds.known, progress.pieces.forms) = (planned.clone(), forms.clone());
                memory.borrow_mut().rewind();
                let mut people = People::new(&mut cohort, &mut progress, &job.binding);
                people.memory = remembers.then_some(memory);
                spine.run(&mut people);
                (progress.pieces.filled, Events::take(), progress.rounds.tally)
            };
            let (mut events, mut pieces, mut rounds) = (Events::default(), Vec::new(), Rounds::default());
            for (own, arisen, tally) in crew.gather(move |share| share.iter().map(&run).collect()) {
                if arisen.has_error() {
                    return (arisen, Vec::new());
                }
                events.append(arisen);
                pieces.extend(own);
                rounds.add(&tally);
            }
            match rounds.correction() {
                Some(correction) => known = correction,
                None => return (events, pieces),
            }
        }
    }

    /// The pieces without the columns that the host has already.
    fn news(&mut self, mut pieces: Vec<Piece>) -> Vec<Turn> {
        pieces.sort_by_key(|piece| piece.turn);
        let part = |it: &Piece| Part {
            rows: it.rows as usize,
            columns: it.columns.iter().cloned().map(Some).collect(),
        };
        let turn =
            |pieces: &[Piece]| Turn { output: pieces[0].output, parts: pieces.iter().map(part).collect() };
        let mut turns: Vec<Turn> = pieces.chunk_by(|a, b| a.turn == b.turn).map(turn).collect();
        let sent = std::mem::replace(&mut self.sent, turns.clone());
        for (new, old) in
            turns.iter_mut().zip(&sent).flat_map(|(new, old)| new.parts.iter_mut().zip(&old.parts))
        {
            let columns = new.columns.iter_mut().zip(&old.columns);
            columns.filter(|(new, old)| new == old).for_each(|(new, _)| *new = None);
        }
        turns
    }
}
