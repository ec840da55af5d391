//! Checking an edit by compiling the edited project in memory.

use crate::country::Country;
use crate::edit::Edit;
use crate::error::{Error, Result};
use spinec_compiler::{Compilation, Diagnostic, Selection, Snapshot};
use spinec_xml::Element;
use std::collections::BTreeMap;

/// A system, and the dataset to check it with.
#[derive(Clone)]
pub struct Case {
    pub system: String,
    pub dataset: Option<String>,
}

impl Country {
    /// With the best match, or else the first dataset.
    pub(crate) fn case(&self, system: &Element) -> Case {
        let best = self.pairings(system).into_iter().min_by_key(|(_, it)| !it.is_yes("BestMatch"));
        Case { system: system.field("Name"), dataset: best.map(|(name, _)| name) }
    }

    pub(crate) fn cases(&self) -> Vec<Case> {
        self.systems().map(|system| self.case(system)).collect()
    }

    /// Goes through the files once for each dataset.
    fn compile<'a>(&self, project: &Snapshot, cases: impl Iterator<Item = &'a Case>) -> Compiled<'a> {
        let mut selections = BTreeMap::new();
        for case in cases {
            let country = Selection::default().country(&self.name).with_slips();
            let start = case.dataset.as_deref().into_iter().fold(country, Selection::dataset);
            let selection = selections.remove(&case.dataset).unwrap_or(start);
            selections.insert(&case.dataset, Selection::system(selection, &case.system));
        }
        selections.into_iter().map(|(dataset, selection)| (dataset, project.compile(&selection))).collect()
    }
}

type Compiled<'a> = BTreeMap<&'a Option<String>, Compilation>;

/// Those about the case's system, and about the whole project.
fn findings<'a>(compiled: &'a Compiled, case: &'a Case) -> impl Iterator<Item = &'a Diagnostic> {
    let compiled = &compiled[&case.dataset];
    compiled
        .diagnostics()
        .iter()
        .chain(compiled.slips())
        .filter(|it| ["", &case.system].contains(&it.system()))
}

/// What stays of a finding when its system is renamed, or an edit shifts the items. Its message may name
/// the system, other items by numbers such as 12.3, and lines of the XML.
fn gist(finding: &Diagnostic, system: &str) -> Vec<String> {
    let is_position = |word: &str| word.contains('.') && word.chars().all(|c| !c.is_alphabetic() && c != '`');
    let is_line = |word: &str| word.to_lowercase().contains(".xml:");
    let words = finding.message().split(' ').filter(|word| !is_position(word) && !is_line(word));
    finding.place().2.iter().map(String::as_str).chain(words).map(|word| word.replace(system, "")).collect()
}

/// On one line, with its place in the user's text.
fn described(finding: &Diagnostic, system: &str) -> String {
    let (file, line, path) = finding.place();
    let text = finding.text_line().map(|(file, line)| format!("{file}:{line}: ")).unwrap_or_default();
    let place = match (finding.system(), path) {
        ("", _) => format!("{file}{}: ", line.map(|line| format!(":{line}")).unwrap_or_default()),
        (_, []) => String::new(),
        _ => path.join("/") + ": ",
    };
    let advice = finding.advice().map(|advice| format!("; {advice}")).unwrap_or_default();
    format!("{text}{system}: {place}{}{advice}", finding.message())
}

impl Edit {
    /// Refuses the edit for errors that the second case of a pair has and the first had not.
    pub(crate) fn checked(mut self, cases: &[(Case, Case)]) -> Result<Self> {
        if self.files.is_empty() {
            return Ok(self);
        }
        let after = self.country.compile(&self.result(), cases.iter().map(|(_, new)| new));
        let doubtful: Vec<_> =
            cases.iter().filter(|(_, new)| findings(&after, new).next().is_some()).collect();
        let before = self.country.compile(&self.country.project, doubtful.iter().map(|(old, _)| old));
        let mut errors = Vec::new();
        for (old, new) in doubtful {
            let mut known: Vec<_> = findings(&before, old).map(|it| gist(it, &old.system)).collect();
            let mut had_errors = false;
            for finding in findings(&after, new) {
                let gist = gist(finding, &new.system);
                if let Some(index) = known.iter().position(|it| *it == gist) {
                    known.swap_remove(index);
                    had_errors |= finding.is_error();
                } else if finding.is_error() {
                    errors.push(described(finding, &new.system));
                } else {
                    self.warnings.push(format!("warning: {}", described(finding, &new.system)));
                }
            }
            if had_errors {
                let system = &new.system;
                self.warnings
                    .push(format!("warning: {system} has faults from before; `spinec check` lists them"));
            }
        }
        errors.dedup();
        self.warnings.dedup();
        match errors.is_empty() {
            true => Ok(self),
            false => {
                Err(Error::new(format!("the edit has faults, so nothing is written\n{}", errors.join("\n"))))
            }
        }
    }
}
