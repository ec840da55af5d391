//! `--reform`: texts that change systems as `apply` would, but in memory only.

use crate::country::{Country, countries, document, systems};
use crate::edit::Edit;
use crate::error::{Error, Result};
use crate::text::Text;
use spinec_compiler::Snapshot;
use spinec_runtime::names::find_file;
use std::path::PathBuf;

/// In the order in which they are applied.
pub struct Reforms(pub Vec<Text>);

/// That of its file, as far as it is fit for the name of another.
fn name_of(text: &Text) -> String {
    let stem = text.file.file_stem().unwrap_or_default().to_string_lossy();
    stem.replace(|c: char| !c.is_alphanumeric() && c != '-' && c != '.', "_")
}

impl Reforms {
    pub fn read(files: &[PathBuf]) -> Result<Self> {
        files.iter().map(|file| Text::read(file)).collect::<Result<_>>().map(Self)
    }

    /// The system for a command that names none: that of the texts, or else the project's only one.
    pub fn system(&self, project: &Snapshot, country: Option<&str>) -> Result<String> {
        let mut named = self.0.iter().filter_map(|text| Some((text.system()?, text.file.display())));
        if let Some((first, file)) = named.next() {
            return match named.find(|(other, _)| !other.eq_ignore_ascii_case(first)) {
                None => Ok(first.to_owned()),
                Some((other, other_file)) => Err(Error::usage(format!(
                    "{file} is for {first}, and {other_file} for {other}; name the system with --system"
                ))),
            };
        }
        let mut names = Vec::new();
        for (_, file) in countries(editable(project)?.folder(), country)? {
            names.extend(systems(&document(project, &file)?).map(|system| system.field("Name")));
        }
        match &names[..] {
            [only] => Ok(only.clone()),
            _ => Err(Error::usage(format!(
                "the reform has no line `system NAME`, so name one of the systems with --system: {}",
                names.join(", ")
            ))),
        }
    }

    /// Changes each of the systems. Compiling the result finds the faults, and names the lines of the texts.
    pub fn apply(&self, project: &Snapshot, country: Option<&str>, systems: &[String]) -> Result<Snapshot> {
        let (mut project, mut waiting) = (editable(project)?.clone(), systems.to_vec());
        while let Some(system) = waiting.pop() {
            let mut country = Country::open_in(&project, country, &system)?;
            let mut places = Vec::new();
            self.change(&mut country)?;
            // The country's other systems are changed before its lines are lost in writing it out.
            for other in
                std::mem::take(&mut waiting).into_iter().filter(|it| !it.eq_ignore_ascii_case(&system))
            {
                places.extend(country.places());
                match country.turn_to(&other) {
                    true => self.change(&mut country)?,
                    false => waiting.push(other),
                }
            }
            country.project.add_places(places);
            project = Edit::new(country, Vec::new())?.result();
        }
        self.0.iter().for_each(|text| project.add_reform(name_of(text), text.checksum.clone()));
        Ok(project)
    }

    /// For a system that is only looked at, and so need not compile.
    pub fn change(&self, country: &mut Country) -> Result<()> {
        self.0.iter().try_for_each(|text| country.change(text, false).map(drop))
    }

    /// About the encoding of the files.
    pub fn warnings(&self) -> Vec<String> {
        self.0.iter().flat_map(|text| text.warnings.clone()).collect()
    }
}

fn editable(project: &Snapshot) -> Result<&Snapshot> {
    let has = |name| find_file(project.folder(), name).is_some();
    match !has("XMLParam") && (has("EM3Translation") || has("Model")) {
        true => Err(Error::in_file(
            project.folder(),
            "a reform needs the model's original XML in a folder XMLParam, and this project has only the EM3 form",
        )),
        false => Ok(project),
    }
}
