//! Checking an edit by compiling an edited copy of the project.

use crate::country::{Country, required, xml_folder};
use crate::edit::Edit;
use crate::error::{Error, Result};
use spinec_compiler::{Compilation, Diagnostic, Selection, compile};
use spinec_tables::write::Scratch;
use spinec_xml::Element;
use std::collections::BTreeMap;
use std::path::Path;
use std::{fs, io};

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

    /// Reads the files once for each dataset.
    fn compile<'a>(&self, project: &Path, cases: impl Iterator<Item = &'a Case>) -> Compiled<'a> {
        let mut selections = BTreeMap::new();
        for case in cases {
            let country = Selection::default().country(&self.name).with_slips();
            let start = case.dataset.as_deref().into_iter().fold(country, Selection::dataset);
            let selection = selections.remove(&case.dataset).unwrap_or(start);
            selections.insert(&case.dataset, Selection::system(selection, &case.system));
        }
        selections.into_iter().map(|(dataset, selection)| (dataset, compile(project, &selection))).collect()
    }
}

type Compiled<'a> = BTreeMap<&'a Option<String>, Compilation>;

/// A diagnostic apart from the system's name and the numbers that an edit shifts.
struct Finding<'a> {
    diagnostic: &'a Diagnostic,
    position: Vec<usize>,
    message: String,
}

fn findings<'a>(compiled: &'a Compiled, case: &Case, all: &[&Case]) -> Vec<Finding<'a>> {
    let finding = |diagnostic: &'a Diagnostic| {
        let line = diagnostic.to_string();
        let line = line.split_once(": ").map_or(line.as_str(), |(_level, rest)| rest);
        let within = |case: &Case| line.strip_prefix(&format!("{}: ", case.system));
        if within(case).is_none() && all.iter().any(|other| within(other).is_some()) {
            return None;
        }
        let message = within(case).unwrap_or(line);
        let numbered = message.split_once(' ').and_then(|(numbers, rest)| {
            Some((numbers.split('.').map(|it| it.parse().ok()).collect::<Option<_>>()?, rest))
        });
        let (position, message) = numbered.unwrap_or((Vec::new(), message));
        Some(Finding { diagnostic, position, message: message.to_owned() })
    };
    let compiled = &compiled[&case.dataset];
    compiled.diagnostics().iter().chain(compiled.slips()).filter_map(finding).collect()
}

/// Messages name the system, other items by numbers such as 12.3, and lines of the XML.
fn gist(message: &str, system: &str) -> String {
    let is_position =
        |word: &&str| word.contains('.') && word.chars().all(|c| !c.is_alphabetic() && c != '`');
    let is_line = |word: &&str| word.to_lowercase().contains(".xml:");
    message.replace(system, "").split(' ').filter(|word| !is_position(word) && !is_line(word)).collect()
}

impl Edit {
    /// Refuses the edit for errors that the second case of a pair has and the first had not.
    /// `place` tells where in the user's text the item of a system with these numbers is.
    pub(crate) fn checked(
        mut self,
        cases: &[(Case, Case)],
        place: impl Fn(&Country, &str, &[usize]) -> Option<String>,
    ) -> Result<Self> {
        if self.files.is_empty() {
            return Ok(self);
        }
        let copy = self.copy()?;
        let (olds, news): (Vec<_>, Vec<_>) = cases.iter().map(|(old, new)| (old, new)).unzip();
        let after = self.country.compile(copy.path(), news.iter().copied());
        let doubtful: Vec<_> =
            cases.iter().filter(|(_, new)| !findings(&after, new, &news).is_empty()).collect();
        let before = self.country.compile(&self.country.project, doubtful.iter().map(|(old, _)| old));
        let (copy_name, project) =
            (copy.path().display().to_string(), self.country.project.display().to_string());
        let mut errors = Vec::new();
        for (old, new) in doubtful {
            let known = findings(&before, old, &olds);
            let mut known: Vec<String> = known.iter().map(|it| gist(&it.message, &old.system)).collect();
            let mut old_errors = 0;
            for Finding { diagnostic, position, message } in findings(&after, new, &news) {
                let message = message.replace(&copy_name, &project);
                let gist = gist(&message, &new.system);
                if let Some(index) = known.iter().position(|it| *it == gist) {
                    known.swap_remove(index);
                    old_errors += usize::from(diagnostic.is_error());
                    continue;
                }
                let place =
                    place(&self.country, &new.system, &position).map(|it| it + ": ").unwrap_or_default();
                let line = format!("{place}{}: {message}{}", new.system, help(diagnostic));
                match diagnostic.is_error() {
                    true => errors.push(line),
                    false => self.warnings.push(format!("warning: {line}")),
                }
            }
            if old_errors > 0 {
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

    /// The edited country and the global files.
    fn copy(&self) -> Result<Scratch> {
        let failed =
            |cause| Error::in_file(&std::env::temp_dir(), format!("no copy to check the edit: {cause}"));
        let config = required(&xml_folder(&self.country.project)?, "Config")?;
        let copy = Scratch::new().map_err(failed)?;
        let root = copy.path().join("XMLParam");
        self.copy_folder(&config, &root.join("Config")).map_err(failed)?;
        let country = self.country.model.path.with_file_name("");
        self.copy_folder(&country, &root.join("Countries").join(&self.country.name)).map_err(failed)?;
        Ok(copy)
    }

    fn copy_folder(&self, from: &Path, to: &Path) -> io::Result<()> {
        fs::create_dir_all(to)?;
        for entry in from.read_dir()? {
            let name = entry?.file_name();
            let (source, target) = (from.join(&name), to.join(&name));
            // Where letter case is ignored, the edited path may be spelt otherwise.
            let is_edited = |path: &Path| {
                path.parent() == source.parent()
                    && path.file_name().is_some_and(|it| it.eq_ignore_ascii_case(&name))
            };
            match self.files.iter().find(|file| is_edited(&file.path)) {
                Some(file) => fs::write(target, &file.new)?,
                None if source.extension().is_some_and(|it| it.eq_ignore_ascii_case("xml")) => {
                    io::copy(&mut fs::File::open(source)?, &mut fs::File::create(target)?)?;
                }
                None => {}
            }
        }
        Ok(())
    }
}

/// The rest of a rendered diagnostic would point into the copy.
fn help(diagnostic: &Diagnostic) -> String {
    let rendered = diagnostic.render(false);
    rendered
        .lines()
        .filter_map(|line| line.split_once("= help: "))
        .map(|(_, help)| format!("; {help}"))
        .collect()
}
