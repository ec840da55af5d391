//! A survey that is kept in memory, with a system fitted to it.

use super::crew::Crew;
use crate::bind::{OutputPlan, Settings};
use crate::error::{Error, Result};
use crate::events::Events;
use crate::functions::people::{People, Progress};
use crate::functions::population::Held;
use crate::functions::rounds::{Rounds, Tally};
use crate::lanes::Column;
use crate::memory::{Memory, Uses};
use crate::output::{Destination, Files, Forms, Piece};
use crate::run::inspect::{self, Defined, Override, WithHeader, dry_run};
use crate::run::job::{Job, Survey};
use crate::run::options::Options;
use crate::run::record::{Origin, Record};
use crate::run::report::Report;
use crate::run::{held, input, pipeline};
use crate::system::{About, Entry, Model, Spine};
use crate::units::Cohort;
use crate::wire::{self, Constants, FRAME, Frame, Load, Loaded, Output, Part, Ran, Run, Turn};
use spinec_tables::read::{Findings, Header, Missing, Reader, Wanted};
use std::cell::{OnceCell, RefCell};
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// For what functions have worked out. Those that find no room run every time.
const MEMORY_BYTES: usize = 1 << 30;

/// One thread's blocks.
pub type Share = Vec<Stored>;

pub struct Stored {
    start: Start,
    memory: RefCell<Memory>,
}

/// A block before the spine has run.
enum Start {
    Ready(Box<Cohort>),
    /// From the host, with the number of households before it. For a single run it is unpacked
    /// just in time, straight into the processor's cache.
    Packed(usize, wire::Block),
}

impl Start {
    fn cohort(&mut self, job: &Job, is_one_of_many: bool) -> Cohort {
        let (first, wire::Block { starts, columns }) = match self {
            Self::Ready(cohort) => return cohort.copy(),
            Self::Packed(first, block) => (*first, &*block),
        };
        let rows = starts.last().map_or(0, |end| *end as usize);
        let cohort =
            job.cohort(first, starts.clone(), &|at| Column::unpacked(&columns[at], rows), &|_, _| "".into());
        if is_one_of_many {
            *self = Self::Ready(cohort.copy().into());
        }
        cohort
    }
}

pub struct Kept {
    system: WithHeader<'static>,
    job: Arc<Job>,
    options: Options,
    checksums: &'static [(&'static str, &'static str)],
    uses: Arc<Uses>,
    origin: Origin,
    defined: OnceCell<Defined>,
    /// What the host has from the last run.
    sent: Vec<Turn>,
}

/// Returns the job, the survey's columns, and what was read of it.
fn read(
    system: &'static Entry,
    survey: wire::Survey,
    project: &Path,
    options: &Options,
    warn: &mut dyn FnMut(&About, &str),
) -> Result<(Job, Wanted, Origin, Vec<Held>)> {
    let opened = |path: PathBuf| input::open(&path).map(|reader| (path, reader));
    let (path, reader) = match survey {
        wire::Survey::Dataset(()) => opened(input::find(&system.about, project, options)?)?,
        wire::Survey::File(path) => opened(path)?,
        wire::Survey::Sheet((path, text)) => {
            let reader = Reader::of_sheet(std::io::Cursor::new(text.0));
            (path.clone(), reader.map_err(|cause| Error::in_file(&path, cause))?)
        }
        wire::Survey::Frame(names) => {
            let (path, faulty) = (PathBuf::from(FRAME), |cause| Error::in_file(FRAME.as_ref(), cause));
            let mut wanted = Wanted::new(Header::of_frame(&names).map_err(faulty)?);
            let job = Job::new(system, &path, &mut wanted, project, options, warn)?;
            wanted.check().map_err(faulty)?;
            return Ok((
                job,
                wanted,
                Origin { path, fingerprint: None, findings: Findings::default() },
                Vec::new(),
            ));
        }
    };
    let mut survey = Survey::new(path, reader, &[system], project, options, warn)?;
    let (blocks, findings) = pipeline::hold(&mut survey, options)?;
    let Survey { path, reader, wanted, mut jobs } = survey;
    let fingerprint = Some(input::fingerprint(&path, reader)?);
    Ok((jobs.remove(0), wanted, Origin { path, fingerprint, findings }, blocks))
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
        let (options, about) = (Options { missing, output, ..options.clone() }, &system.about);
        let (project, mut warnings) = (load.project.as_deref().unwrap_or(project), Vec::new());
        let warn = &mut |_: &About, warning: &str| warnings.push(format!("{}: {warning}", about.name));
        let (job, wanted, origin, blocks) = read(system, load.survey, project, &options, warn)?;
        warnings.extend(origin.findings.warnings.iter().map(|it| format!("{}: {it}", origin.path.display())));
        let output = |plan: &OutputPlan| Output {
            file: plan.file.to_owned(),
            appends: plan.appends,
            columns: plan.columns.iter().chain(&plan.information).map(|it| it.name.clone()).collect(),
        };
        let (outputs, inputs) = (job.binding.outputs.iter().map(output).collect(), wanted.numbers().to_vec());
        let uses = model.uses.iter().find(|(name, _)| *name == about.name).map_or("", |(_, uses)| uses);
        let kept = Self {
            system: (system, wanted.header.names),
            job: job.into(),
            options,
            checksums: model.checksums,
            uses: Uses::new(uses).into(),
            origin,
            defined: OnceCell::new(),
            sent: Vec::new(),
        };
        kept.keep(blocks, |held| Some(Start::Ready(held.into_cohort()?.into())), crew);
        Ok((kept, Loaded { system: about.name.to_owned(), warnings, outputs, inputs }))
    }

    pub fn fill(&mut self, Frame { blocks, filled }: Frame, crew: &mut Crew<Share>) {
        let mut findings = Findings { filled, ..Findings::default() };
        let numbered = |block: wire::Block| {
            let first = findings.households;
            findings.households += block.starts.len().saturating_sub(1);
            findings.persons += block.starts.last().map_or(0, |end| *end as usize);
            (first, block)
        };
        let blocks = blocks.into_iter().map(numbered).collect();
        self.origin.findings = findings;
        self.keep(blocks, |(first, block)| Some(Start::Packed(first, block)), crew);
    }

    fn keep<T: Send + 'static>(&self, blocks: Vec<T>, start: fn(T) -> Option<Start>, crew: &mut Crew<Share>) {
        let (uses, room) =
            (self.uses.clone(), MEMORY_BYTES / size_of::<f64>() / self.origin.findings.persons.max(1));
        crew.deal(blocks, move |share, blocks| {
            let stored = |start| Stored { start, memory: Memory::new(uses.clone(), room).into() };
            *share = blocks.into_iter().filter_map(start).map(stored).collect();
            Vec::<()>::new()
        });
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
        Record { job: &self.job, spine, overrides, checksums: self.checksums, origin: &self.origin }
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
                let own = job.clone();
                let held = move |it: &mut Stored| Held::new(it.start.cohort(&own, false));
                let mut blocks = crew.gather(move |share| share.iter_mut().map(&held).collect());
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
            let run = move |Stored { start, memory }: &mut Stored| -> (Vec<Piece>, Events, Vec<Tally>) {
                let (mut cohort, mut progress) = (start.cohort(&job, remembers), Progress::default());
                (progress.rounds.known, progress.pieces.forms) = (planned.clone(), forms.clone());
                memory.borrow_mut().rewind();
                let mut people = People::new(&mut cohort, &mut progress, &job.binding);
                people.memory = remembers.then_some(&*memory);
                spine.run(&mut people);
                (progress.pieces.filled, Events::take(), progress.rounds.tally)
            };
            let (mut events, mut pieces, mut rounds) = (Events::default(), Vec::new(), Rounds::default());
            for (own, arisen, tally) in crew.gather(move |share| share.iter_mut().map(&run).collect()) {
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
