//! A survey that is kept in memory, with a system fitted to it.

use super::blocks::{Blocks, Manner, Outcome, Start};
use super::source::read;
use crate::bind::{OutputPlan, Settings};
use crate::error::{Error, Result};
use crate::events::Events;
use crate::functions::population::Held;
use crate::memory::Uses;
use crate::output::{Destination, Files, Forms, Piece};
use crate::run::held;
use crate::run::inspect::{self, Defined, Override, WithHeader, dry_run};
use crate::run::job::Job;
use crate::run::options::Options;
use crate::run::record::{Origin, Record};
use crate::run::report::Report;
use crate::system::{About, Runnable, Spine, Systems};
use crate::unwritten::Unwritten;
use crate::wire::{self, Constants, Frame, Journal, Load, Loaded, Output, Part, Ran, Run, Traits, Turn};
use spinec_tables::read::{Findings, Missing};
use std::cell::OnceCell;
use std::path::Path;
use std::sync::Arc;

pub struct InMemory {
    system: WithHeader,
    job: Arc<Job>,
    options: Options,
    systems: Systems,
    uses: Arc<Uses>,
    origin: Origin,
    defined: OnceCell<Defined>,
    /// What the host has from the last run.
    sent: Vec<Turn>,
}

impl InMemory {
    pub fn load(
        systems: &Systems,
        system: &Arc<dyn Runnable>,
        load: Load,
        project: &Path,
        options: &Options,
        stored: &mut Blocks,
    ) -> Result<(Self, Loaded)> {
        let missing = if load.missing_as_zero { Missing::AsZero } else { options.missing };
        // Only another program needs real files.
        let needs_folder = system.about().reads_its_output && options.allows_programs;
        let unwritten = (!needs_folder).then(|| Unwritten::new(system.about().reads_its_output));
        let output = Destination { folder: load.folder, unwritten, ..Destination::default() };
        let (options, about) = (Options { missing, output, ..options.clone() }, system.about());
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
        let own = system.clone();
        let kept = Self {
            system: (system.clone(), wanted.header.names),
            job: job.into(),
            options,
            systems: systems.clone(),
            uses: Arc::new(move |step| own.use_of(step)),
            origin,
            defined: OnceCell::new(),
            sent: Vec::new(),
        };
        let ready = |held: Held| Some(Start::Ready(held.into_cohort()?.into()));
        stored.keep(blocks, ready, &kept.uses, kept.origin.findings.persons);
        Ok((
            kept,
            Loaded {
                system: about.name.to_owned(),
                warnings,
                outputs,
                inputs,
                reads_its_output: needs_folder,
                traits: Traits {
                    holds_population: about.holds_population,
                    draws_random_numbers: about.draws_random_numbers,
                    output_factor: about.output_factor,
                },
            },
        ))
    }

    pub fn fill(&mut self, Frame { blocks, filled, draws_alike }: Frame, stored: &mut Blocks) {
        let mut findings = Findings { filled, ..Findings::default() };
        let numbered = |block: wire::Block| {
            let first = findings.households;
            findings.households += block.starts.len().saturating_sub(1);
            findings.persons += block.starts.last().map_or(0, |end| *end as usize);
            (first, draws_alike, block)
        };
        let blocks = blocks.into_iter().map(numbered).collect();
        self.origin.findings = findings;
        stored.keep(
            blocks,
            |(households_before, draws_alike, block)| {
                Some(Start::Packed { households_before, draws_alike, block })
            },
            &self.uses,
            self.origin.findings.persons,
        );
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
        let checksum = (self.systems.checksum)(self.job.about.name);
        Record { job: &self.job, spine, overrides, checksum, origin: &self.origin }
    }

    pub fn records(&self, set: &Constants) -> Result<Vec<String>> {
        let (overrides, spine) = (self.overrides(set)?, self.job.fitted.start(&Settings::new(set)));
        Events::take();
        let record = self.record(&*spine, &overrides);
        Ok((0..self.job.binding.outputs.len()).map(|output| record.of(output, None)).collect())
    }

    pub fn run(&mut self, run: Run, stored: &mut Blocks) -> Result<Ran> {
        let (job, overrides) = (self.job.clone(), self.overrides(&run.set)?);
        let fits = |(columns, plan): (&Vec<usize>, &OutputPlan)| {
            columns.iter().all(|position| *position < plan.columns.len() + plan.information.len())
        };
        if !run.columns.iter().zip(&job.binding.outputs).all(fits) {
            return Err(Error::Usage("the output has no such column".into()));
        }
        let spine: Arc<dyn Spine> = job.fitted.start(&Settings::new(&run.set)).into();
        // Its warnings were given when the survey was loaded.
        Report::warnings(&job.about, &Events::take())?;
        let mut files = Files::new(&self.options.output.for_next_run(run.writes_files));
        let forms =
            Forms { text: run.writes_files || job.about.reads_its_output, columns: run.columns.into() };
        let manner =
            Manner { remembers: run.is_one_of_many && !run.keeps_journal, keeps_journal: run.keeps_journal };
        let Outcome { events, pieces, journals } = match job.about.holds_population {
            true => {
                let mut blocks = stored.held(&job, &forms, manner);
                let (events, pieces) =
                    held::run(&job, &*spine, &mut blocks, self.options.threads, &mut files)?;
                let journals = blocks.into_iter().filter_map(|block| Some(block.progress.journal?.entries));
                Outcome { events, pieces, journals: journals.collect() }
            }
            false => stored.stream(&job, &spine, &forms, manner),
        };
        self.options.leash.check()?;
        let warnings = Report::warnings(&job.about, &events)?;
        if run.writes_files {
            if !job.about.holds_population {
                files.write(&pieces, &job.binding.outputs)?;
            }
            job.complete(&mut files)?;
            self.record(&*spine, &overrides).add_to(&mut files)?;
            files.keep()?;
        }
        let slips = overrides.iter().filter_map(|it| it.slip.as_ref());
        let warnings =
            slips.chain(&warnings).map(|warning| format!("{}: {warning}", job.about.name)).collect();
        Ok(Ran { warnings, turns: self.news(pieces), journal: self.journal(journals) })
    }

    fn journal(&self, blocks: Vec<Vec<wire::Entry>>) -> Journal {
        if blocks.is_empty() {
            return Journal::default();
        }
        let binding = &self.job.binding;
        let mut variables: Vec<_> =
            binding.monetary.iter().map(|monetary| (String::new(), *monetary)).collect();
        binding.variables.iter().for_each(|(name, variable)| variables[variable.slot()].0.clone_from(name));
        Journal { variables, blocks }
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
