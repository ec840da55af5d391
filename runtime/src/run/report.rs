//! What a run says about itself: warnings, the summary, EUROMOD's header file and its error log.

use super::clock::Moment;
use super::inspect::Override;
use crate::error::{Error, Result};
use crate::events::{Events, Problem};
use crate::output::{Destination, Written};
use crate::system::{About, Runnable, Systems};
use spinec_tables::read::Findings;
use spinec_tables::write::NEWLINE;
use std::fs::{self, File};
use std::io::{Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;

const HEADER_COLUMNS: &str = "System\tDatabase\tEUROMOD-Version\tExecutable-Version\t\
    User-Interface-Version\tStart\tEnd\tOutputfile\tCurrency\tExchangerate\tPolicy Switches";

/// The release of EUROMOD whose results the simulator gives.
pub const EUROMOD_VERSION: &str = "3.8.9";

pub struct Report<'a> {
    pub systems: &'a Systems,
    say: &'a dyn Fn(&str),
    started: Moment,
    strict: bool,
    log: Vec<String>,
    /// How many lines at the start of the log are the compiler's, which a run does not repeat.
    unsaid: usize,
    /// How many are about what is probably not meant. `--strict` allows those.
    slips: usize,
    inputs: Vec<String>,
    pub overrides: Vec<Override>,
    outputs: Vec<(About, Written)>,
}

impl<'a> Report<'a> {
    pub fn start(
        systems: &'a Systems,
        chosen: &[Arc<dyn Runnable>],
        overrides: Vec<Override>,
        strict: bool,
        say: &'a dyn Fn(&str),
    ) -> Self {
        let runs = |name: &str| chosen.iter().any(|system| system.about().name == name);
        let warnings = systems.warnings.iter().filter(|(system, _)| runs(system));
        let mut report = Self {
            started: Moment::now(),
            strict,
            unsaid: warnings.clone().count(),
            log: warnings.map(|(system, text)| format!("warning: {system}: {text}")).collect(),
            inputs: Vec::new(),
            slips: 0,
            overrides: Vec::new(),
            systems,
            say,
            outputs: Vec::new(),
        };
        for (system, slip) in overrides.iter().filter_map(|it| Some((it.system, it.slip.as_ref()?))) {
            report.warn_of(system, slip);
            report.slips += 1;
        }
        Self { overrides, ..report }
    }

    pub fn warn(&mut self, system: &About, warning: &str) {
        self.warn_of(system.name, warning);
    }

    fn warn_of(&mut self, subject: impl std::fmt::Display, warning: &str) {
        let line = format!("warning: {subject}: {warning}");
        (self.say)(&line);
        self.log.push(line);
    }

    pub fn check_strictly(&self) -> Result<()> {
        if !self.strict || self.log.len() == self.slips {
            return Ok(());
        }
        self.log[..self.unsaid].iter().for_each(|line| (self.say)(line));
        Err(Error::Fault(format!(
            "{}, and --strict allows none",
            counted(self.log.len() - self.slips, "warning")
        )))
    }

    pub fn add_events(&mut self, system: &About, events: &Events) -> Result<()> {
        self.slips +=
            events.problems.iter().filter(|event| event.problem == Problem::FirstBandIsLater).count();
        Self::warnings(system, events).map(|warnings| warnings.iter().for_each(|it| self.warn(system, it)))
    }

    /// Unless one of them is an error.
    pub fn warnings(system: &About, events: &Events) -> Result<Vec<String>> {
        match events.has_error() {
            true => Err(Self::failure(system, events)),
            false => Ok(events.problems.iter().map(ToString::to_string).collect()),
        }
    }

    pub fn failure(system: &About, events: &Events) -> Error {
        let errors = events.problems.iter().filter(|event| event.problem.is_error());
        let lines: Vec<String> = errors.map(|event| format!("{}: {event}", system.name)).collect();
        Error::Fault(lines.join("\nerror: "))
    }

    pub fn read(&mut self, path: &Path, findings: &Findings) {
        let warnings = findings.warnings.iter().chain(&findings.warnings_for_output);
        warnings.for_each(|warning| self.warn_of(path.display(), warning));
        let (persons, households) =
            (counted(findings.persons, "person"), counted(findings.households, "household"));
        self.inputs.push(format!("Read {persons} in {households} from {}", path.display()));
        if let cells @ 1.. = findings.filled.iter().map(|(_, count)| count).sum() {
            let columns: Vec<String> =
                findings.filled.iter().map(|(name, count)| format!("{count} in {name}")).collect();
            self.inputs.push(format!(
                "Filled {} with 0: {}",
                counted(cells, "missing cell"),
                columns.join(", ")
            ));
        }
    }

    pub fn wrote(&mut self, system: About, files: Vec<Written>) {
        self.outputs.extend(files.into_iter().map(|file| (system, file)));
    }

    /// Returns the files that were written, each with its system.
    pub fn finish(
        mut self,
        outcome: Result<()>,
        destination: &Destination,
    ) -> Result<Vec<(String, PathBuf)>> {
        if destination.unwritten.is_some() {
            return outcome.map(|()| Vec::new());
        }
        let folder = &destination.folder;
        if let Err(error) = outcome {
            self.log.push(format!("error: {error}"));
            // The error itself matters more than a failure to log it.
            let _ = self.append(folder, "errlog", None, &self.log);
            return Err(error);
        }
        let ended = Moment::now();
        let rows: Vec<String> = self.outputs.iter().map(|output| self.header_row(output, ended)).collect();
        self.append(folder, "EMHeader", Some(HEADER_COLUMNS), &rows)?;
        let mut summary = self.inputs.clone();
        for same in self.overrides.chunk_by(|a, b| a.system == b.system) {
            let values: Vec<String> = same.iter().map(|it| format!("{}={}", it.name, it.value)).collect();
            summary.push(format!("Ran {} with {}", same[0].system, values.join(", ")));
        }
        for (_, file) in &self.outputs {
            summary.push(format!("Wrote {} to {}", counted(file.rows as usize, "row"), file.path.display()));
        }
        let mut last = format!("Finished in {:.2} s", ended.seconds_since(self.started));
        if !self.log.is_empty() {
            let log = self.append(folder, "errlog", None, &self.log)?;
            last += &format!(" with {}; see {}", counted(self.log.len(), "warning"), log.display());
        }
        summary.push(last);
        summary.iter().for_each(|line| (self.say)(line));
        Ok(self.outputs.into_iter().map(|(system, file)| (system.name.to_owned(), file.path)).collect())
    }

    fn header_row(&self, (system, file): &(About, Written), ended: Moment) -> String {
        let [start, end] = [self.started, ended].map(Moment::in_header);
        let switch = |(name, on): &(&str, bool)| format!("{name}={}", if *on { "on" } else { "off" });
        let switches: Vec<String> = system.extensions.iter().map(switch).collect();
        format!(
            "{}\t{}\t{EUROMOD_VERSION}\tspinec {}\tn/a\t{start}\t{end}\t{}\t{}\t{:.6}\t{}",
            system.name,
            system.dataset,
            env!("CARGO_PKG_VERSION"),
            file.path.display(),
            system.currency,
            system.exchange_rate,
            switches.join(";"),
        )
    }

    /// These files are named by the minute, so runs within one minute share them.
    fn append(&self, folder: &Path, kind: &str, title: Option<&str>, lines: &[String]) -> Result<PathBuf> {
        let path = folder.join(format!("{}_{kind}.txt", self.started.in_file_name()));
        let write = || {
            fs::create_dir_all(folder)?;
            // Windows neither locks nor shortens a file that is open for appending alone.
            let mut file = File::options().write(true).create(true).truncate(false).open(&path)?;
            // Without locks, the worst outcome is a row lost to a run that ends at the same instant.
            let _ = file.lock();
            let length = file.seek(SeekFrom::End(0))?;
            let lines = title.filter(|_| length == 0).into_iter().chain(lines.iter().map(String::as_str));
            let text: String = lines.flat_map(|line| [line, NEWLINE]).collect();
            file.write_all(text.as_bytes()).inspect_err(|_| {
                let _ = if length == 0 { fs::remove_file(&path) } else { file.set_len(length) };
            })
        };
        write().map_err(|cause| Error::in_file(&path, format!("cannot be written: {cause}")))?;
        Ok(path)
    }
}

/// As in "74,000 persons".
fn counted(count: usize, noun: &str) -> String {
    let mut digits = count.to_string();
    for position in (1..digits.len().saturating_sub(2)).rev().step_by(3) {
        digits.insert(position, ',');
    }
    format!("{digits} {noun}{}", if count == 1 { "" } else { "s" })
}
