//! The pipeline from outputs to figures.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use crate::accounts::Accounts;
use crate::bootstrap::{self, Estimate};
use crate::design::{self, Design};
use crate::error::{Error, Result};
use crate::findings::Findings;
use crate::frame::Needs;
use crate::living::Living;
use crate::measure::{Column, Figure, Key, Measure};
use crate::method::Method;
use crate::settings::{Line, Settings};
use crate::source::{Output, Source};
use crate::study::Study;
use crate::survey::Survey;
use crate::{caveats, parallel, render};

/// More values than this mean an amount or an identifier, not a region or a district.
const MOST_GROUPS: usize = 500;

/// The statistics of some output files, ready to be written in any format.
pub struct Report {
    pub(crate) settings: Settings,
    pub(crate) method: Method,
    pub(crate) accounts: Accounts,
    pub(crate) files: Vec<File>,
    /// The values of the breakdown variable.
    pub(crate) groups: Vec<String>,
    /// What a Stata file calls some of them.
    pub(crate) group_labels: BTreeMap<String, String>,
    /// The note or caveat, and the overrides. They stand at the top, above the substitutions.
    pub(crate) remarks: Vec<String>,
    pub(crate) figures: BTreeMap<Key, Estimate>,
    pub(crate) findings: Findings,
}

pub(crate) struct File {
    pub name: String,
    pub persons: usize,
    pub households: usize,
    pub is_rounded: bool,
    pub lorenz: Vec<f64>,
}

/// What must be said wherever a report's main figures are shown.
pub struct Notes {
    /// For the top.
    pub remarks: Vec<String>,
    /// What measures living standards, in words.
    pub concept: String,
    /// How the figures were made.
    pub method: Vec<String>,
    /// What was missing or odd.
    pub warnings: Vec<String>,
}

impl Report {
    /// Reads output files that have a row for each person, and works out every panel.
    pub fn from_files(paths: &[impl AsRef<Path>], settings: &Settings) -> Result<Self> {
        let paths: Vec<_> = paths.iter().map(AsRef::as_ref).collect();
        check_request(paths.len(), settings)?;

        let named: Vec<_> = paths.iter().zip(file_names(&paths)).collect();
        let sources = parallel::map(&named, |(path, name)| Source::open(path, name))
            .into_iter()
            .collect::<Result<Vec<_>>>()?;
        Self::from_sources(&sources, settings)
    }

    /// The columns that [`Self::from_outputs`] needs, as far as the outputs have them.
    #[doc(hidden)]
    pub fn columns_for(outputs: &[Output], settings: &Settings) -> Result<BTreeSet<String>> {
        Self::needs(outputs, settings).map(|Needs { numbers, codes }| &numbers | &codes)
    }

    #[doc(hidden)]
    pub fn needs(outputs: &[Output], settings: &Settings) -> Result<Needs> {
        let (sources, findings) = (sources_of(outputs, settings)?, &mut Findings::default());
        let (method, accounts) =
            (Method::choose(&sources, settings, findings)?, Accounts::choose(&sources, findings));
        let texts = texts(&method, settings);
        let spelt = |names: Vec<&str>| sources.iter().flat_map(|it| it.spellings(names.clone())).collect();
        Ok(Needs {
            numbers: spelt(method.columns().into_iter().chain(accounts.columns()).collect()),
            codes: spelt(texts.iter().map(String::as_str).collect()),
        })
    }

    #[doc(hidden)]
    pub fn from_outputs(outputs: &[Output], settings: &Settings) -> Result<Self> {
        Self::from_sources(&sources_of(outputs, settings)?, settings)
    }

    /// Those of the whole population in the last output: its levels, and what only a reform has.
    #[doc(hidden)]
    pub fn last_figures(&self) -> Vec<(Figure, f64)> {
        let last = self.files.len() - 1;
        let is_own = |key: &Key| match key.column {
            Column::Level(file) => file == last,
            Column::Change(file) => file == last && self.overall(key.measure, Column::Level(last)).is_none(),
        };
        let own = self.figures.iter().filter(|(key, _)| key.group.is_none() && is_own(key));
        own.map(|(key, estimate)| (key.measure.figure(&self.accounts), estimate.value.unwrap_or(f64::NAN)))
            .collect()
    }

    /// They stand above all others.
    #[doc(hidden)]
    pub fn add_remarks(&mut self, remarks: Vec<String>) {
        self.remarks.splice(..0, remarks);
    }

    #[doc(hidden)]
    pub fn notes(&self) -> Notes {
        let (remarks, warnings) = (self.headnotes().cloned().collect(), self.findings.warnings.clone());
        Notes { remarks, concept: self.method.concept.clone(), method: render::main_notes(self), warnings }
    }

    fn from_sources(sources: &[Source], settings: &Settings) -> Result<Self> {
        let mut findings = Findings::default();
        findings.warnings.extend(sources.iter().flat_map(|source| source.warnings.clone()));
        findings
            .warnings
            .extend(sources.iter().filter_map(|source| source.record.as_ref()?.filled(&source.name)));
        let method = Method::choose(sources, settings, &mut findings)?;
        let mut accounts = Accounts::choose(sources, &mut findings);
        let (surveys, livings) = read_households(sources, &method, &accounts, settings)?;
        accounts.sift(&surveys, &mut findings);
        for (survey, living) in surveys.iter().zip(&livings) {
            if settings.compare {
                surveys[0].check_same_people(survey)?;
                findings.warnings.extend(caveats::moved_line(&livings[0], living, &survey.table.name));
            }
            findings.warnings.extend(caveats::find(survey, living, &method, &accounts));
        }

        let files_per_study = if settings.compare { surveys.len() } else { 1 };
        let groups = group_names(surveys.iter().step_by(files_per_study), &method)?;
        let labelled =
            surveys.iter().rev().filter(|survey| !survey.table.codes(method.by.as_deref()).is_empty());
        let group_labels = labelled.flat_map(|survey| survey.table.group_labels.clone()).collect();
        let (mut figures, mut curves) = (BTreeMap::new(), Vec::new());
        for first in (0..surveys.len()).step_by(files_per_study) {
            let files = first..first + files_per_study;
            let study =
                Study::new(first, &surveys[files.clone()], &livings[files], (&method, &accounts), &groups)?;
            let design =
                Design::new(&surveys[first], (first, &sources[first]), settings, &mut findings.warnings)?;
            if matches!(method.line, Line::PercentOfMedian(_)) && study.median() == 0.0 {
                findings.substitutions.push(caveats::zero_median(&sources[first].name));
            }
            figures.extend(bootstrap::estimate(&study, &design, settings.replicates, settings.seed));
            curves.extend(study.lorenz_curves());
        }

        let files = surveys
            .iter()
            .zip(curves)
            .map(|(survey, lorenz)| File {
                name: survey.table.name.clone(),
                persons: survey.table.lines.len(),
                households: survey.households.len(),
                is_rounded: survey.table.is_rounded,
                lorenz,
            })
            .collect();
        let remarks = remarks(sources, settings);
        Ok(Self {
            settings: settings.clone(),
            method,
            accounts,
            files,
            groups,
            group_labels,
            remarks,
            figures,
            findings,
        })
    }

    /// Aligned tables for a terminal.
    pub fn to_text(&self) -> String {
        render::text(self)
    }

    /// One record for each figure, unrounded.
    pub fn to_json(&self) -> String {
        render::json_text(&render::json_document(self))
    }

    /// One page with charts and tables, which needs no other file, no network and no scripts.
    pub fn to_html(&self) -> String {
        render::html(self)
    }

    /// An Excel workbook with a sheet for each panel.
    pub fn to_xlsx(&self) -> Result<Vec<u8>> {
        render::xlsx(self).map_err(|cause| Error::new(format!("cannot make the workbook: {cause}")))
    }

    /// All that stands above the figures.
    pub(crate) fn headnotes(&self) -> impl Iterator<Item = &String> {
        self.remarks.iter().chain(&self.findings.substitutions)
    }

    /// A figure of the whole population.
    pub(crate) fn overall(&self, measure: Measure, column: Column) -> Option<Estimate> {
        self.figures.get(&Key { group: None, measure, column }).copied()
    }

    /// The places of the reforms among the files.
    pub(crate) fn reforms(&self) -> std::ops::Range<usize> {
        1..if self.settings.compare { self.files.len() } else { 1 }
    }
}

fn check_request(outputs: usize, settings: &Settings) -> Result<()> {
    if outputs == 0 {
        Err(Error::new("there are no output files to read"))
    } else if settings.compare && outputs < 2 {
        Err(Error::new("a comparison needs a baseline and at least one reform"))
    } else if settings.line.as_ref().is_some_and(|line| !line.is_valid()) {
        Err(Error::new("the poverty line must be a number above zero"))
    } else {
        Ok(())
    }
}

pub(crate) fn sources_of(outputs: &[Output], settings: &Settings) -> Result<Vec<Source>> {
    check_request(outputs.len(), settings)?;
    outputs.iter().map(Source::of).collect()
}

/// The columns that are read as codes.
fn texts(method: &Method, settings: &Settings) -> Vec<String> {
    method.by.iter().cloned().chain(design::variables(settings).into_iter().flatten()).collect()
}

/// The user's note takes the place of the models' caveats.
fn remarks(sources: &[Source], settings: &Settings) -> Vec<String> {
    let records = sources.iter().filter_map(|source| Some((source.record.as_ref()?, &source.name)));
    let caveats: BTreeSet<_> = records.clone().map(|(record, _)| &record.caveat).collect();
    let notes = settings.note.as_ref().map_or(caveats, |note| BTreeSet::from([note]));
    let notes = notes.into_iter().filter(|note| !note.is_empty()).cloned();
    notes
        .chain(records.flat_map(|(record, name)| [record.reformed(name), record.overrides(name)]).flatten())
        .collect()
}

fn read_households(
    sources: &[Source],
    method: &Method,
    accounts: &Accounts,
    settings: &Settings,
) -> Result<(Vec<Survey>, Vec<Living>)> {
    let columns = method.columns().into_iter().chain(accounts.columns()).collect();
    let texts = texts(method, settings);
    let texts: Vec<&str> = texts.iter().map(String::as_str).collect();
    let read = |source: &Source| {
        let survey = Survey::new(source.read(&columns, &texts)?)?;
        let living = Living::new(&survey, method)?;
        Ok((survey, living))
    };
    parallel::map(sources, read).into_iter().collect()
}

/// The values of the breakdown variable: numbers in their order, then text.
fn group_names<'a>(surveys: impl Iterator<Item = &'a Survey>, method: &Method) -> Result<Vec<String>> {
    let mut names = BTreeSet::new();
    for Survey { table, .. } in surveys {
        for (row, name) in table.codes(method.by.as_deref()).iter().enumerate() {
            if names.insert(name) && names.len() > MOST_GROUPS {
                let cause = format!("more than {MOST_GROUPS} different values are too many for a breakdown");
                return Err(table.error(row, method.by.as_deref().unwrap_or_default(), cause));
            }
        }
    }
    let mut names: Vec<_> = names.into_iter().cloned().collect();
    let rank = |name: &str| spinec_tables::number::parse(name.as_bytes()).unwrap_or(f64::INFINITY);
    names.sort_by(|a, b| rank(a).total_cmp(&rank(b)));
    Ok(names)
}

/// The shortest names that tell the files apart: `ug_2018` for `Output/ug_2018_std.txt`.
fn file_names(paths: &[&Path]) -> Vec<String> {
    let system = |path: &&Path| {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let unpacked = Path::new(name.strip_suffix(".gz").unwrap_or(&name));
        let stem = unpacked.file_stem().unwrap_or_default().to_string_lossy();
        stem.strip_suffix("_std").unwrap_or(&stem).to_owned()
    };
    let systems: Vec<_> = paths.iter().map(system).collect();
    let in_full: Vec<_> = paths.iter().map(|path| path.display().to_string()).collect();
    let numbered = systems.iter().zip(1..).map(|(name, place)| format!("{name} ({place})")).collect();
    let distinct = |names: &Vec<String>| names.iter().collect::<BTreeSet<_>>().len() == names.len();
    [systems, in_full].into_iter().find(distinct).unwrap_or(numbered)
}
