//! The project and selection that commands share, and `check`, `emit` and `build`.

use crate::failure::{Failure, Result, counted, say};
use spinec_compiler::{Compilation, Diagnostic, RateDate, Selection, Snapshot};
use spinec_editor::Reforms;
use spinec_host::Build;
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct Project {
    /// A EUROMOD project folder
    #[arg(value_name = "PROJECT")]
    pub folder: PathBuf,
    /// A system; may be repeated [default: all]
    #[arg(long = "system", value_name = "NAME")]
    pub systems: Vec<String>,
    #[command(flatten)]
    pub choices: Choices,
}

/// The selection, apart from the systems.
#[derive(clap::Args, Clone)]
pub struct Choices {
    /// The country's short name [default: all]
    #[arg(long, value_name = "CC")]
    country: Option<String>,
    /// The dataset [default: each system's best match]
    #[arg(long, value_name = "NAME")]
    dataset: Option<String>,
    /// Switch an extension; may be repeated
    #[arg(long = "extension", value_name = "NAME=on|off", value_parser = switch)]
    extensions: Vec<(String, bool)>,
    /// An add-on, with the system of it that applies unless one is named; may be repeated
    #[arg(long = "addon", value_name = "NAME[|SYSTEM]")]
    addons: Vec<String>,
    /// Leave out what the model marks as private
    #[arg(long)]
    no_private: bool,
    /// Write amounts in euro, at the default rate or that of june-30, year-average, first-semester
    /// or second-semester
    #[arg(long, value_name = "RATE", num_args = 0..=1, require_equals = true, default_missing_value = "default")]
    euro: Option<RateDate>,
    /// Read the project's EM3 form even if the original is there
    #[arg(long, conflicts_with = "reform")]
    em3: bool,
    /// The folder with the variable file and the other global files [default: the project's]
    #[arg(long, value_name = "DIR", conflicts_with = "reform")]
    config_folder: Option<PathBuf>,
    #[command(flatten)]
    pub reforms: ReformFiles,
    /// Only EUROMOD's configuration file can ask for it.
    #[arg(skip)]
    pub standard_suffix: Option<String>,
}

#[derive(clap::Args, Clone)]
pub struct ReformFiles {
    /// Change the system as `spinec apply` would, for this command only; may be repeated
    #[arg(id = "reform", long, value_name = "FILE")]
    pub files: Vec<PathBuf>,
}

impl ReformFiles {
    /// `None` if there are none.
    pub fn read(&self) -> Result<Option<Reforms>> {
        let reforms = (!self.files.is_empty()).then(|| Reforms::read(&self.files)).transpose()?;
        reforms.iter().flat_map(Reforms::warnings).for_each(say);
        Ok(reforms)
    }
}

fn switch(text: &str) -> std::result::Result<(String, bool), &'static str> {
    match text.rsplit_once('=').map(|(name, value)| (name.trim().to_owned(), value.trim().to_lowercase())) {
        Some((name, value)) if value == "on" || value == "off" => Ok((name, value == "on")),
        _ => Err("expected NAME=on or NAME=off"),
    }
}

impl Choices {
    pub fn without_reforms(&self) -> Self {
        Self { reforms: ReformFiles { files: Vec::new() }, ..self.clone() }
    }

    /// Apart from the reforms.
    pub fn are_default(&self) -> bool {
        self.selection() == Selection::default()
    }

    pub fn selection(&self) -> Selection {
        let mut selection = Selection::default();
        selection = self.country.as_deref().into_iter().fold(selection, Selection::country);
        selection = self.dataset.as_deref().into_iter().fold(selection, Selection::dataset);
        selection = self.addons.iter().map(String::as_str).fold(selection, Selection::addon);
        selection = self.euro.into_iter().fold(selection, Selection::output_in_euro);
        selection = self.config_folder.iter().fold(selection, Selection::config_folder);
        selection = self.standard_suffix.as_deref().into_iter().fold(selection, Selection::standard_suffix);
        if self.no_private {
            selection = selection.without_private();
        }
        if self.em3 {
            selection = selection.em3();
        }
        self.extensions.iter().fold(selection, |selection, (name, on)| selection.extension(name, *on))
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Warnings {
    InFull,
    /// One line each.
    Brief,
}

/// Prints what the compiler found, and fails if there is an error.
pub fn report(compiled: &Compilation, warnings: Warnings) -> Result<()> {
    for diagnostic in compiled.diagnostics() {
        match diagnostic.is_error() || warnings == Warnings::InFull {
            true => say(format!("{}\n", diagnostic.render(true))),
            false => say(diagnostic),
        }
    }
    if compiled.diagnostics().iter().any(Diagnostic::is_about_selection) {
        return Err(Failure::reported(2));
    }
    let errors = compiled.diagnostics().iter().filter(|diagnostic| diagnostic.is_error()).count();
    let sound: Vec<&str> = compiled.systems().collect();
    match (errors, sound.is_empty()) {
        (0, _) => Ok(()),
        (_, true) => Err(Failure::fault(format!("{} found", counted(errors, "fault")))),
        (_, false) => {
            let (faults, sound) = (counted(errors, "fault"), sound.join(", "));
            Err(Failure::fault(format!(
                "{faults} found; these systems have none, and --system can select them: {sound}"
            )))
        }
    }
}

/// The selected systems of a project whose reforms have been applied.
pub struct Model {
    project: Snapshot,
    /// The project without the reforms, if there are any.
    original: Option<Snapshot>,
    /// Empty for all.
    pub systems: Vec<String>,
    choices: Choices,
}

impl Model {
    pub fn folder(&self) -> &Path {
        self.project.folder()
    }

    pub fn selection(&self) -> Selection {
        self.systems.iter().map(String::as_str).fold(self.choices.selection(), Selection::system)
    }

    /// Without the reforms: this system, or else the same ones. The files are not read again.
    pub fn baseline(&self, system: Option<&str>) -> Self {
        Self {
            project: self.original.as_ref().unwrap_or(&self.project).clone(),
            original: None,
            systems: system.map_or_else(|| self.systems.clone(), |system| vec![system.to_owned()]),
            choices: self.choices.clone(),
        }
    }

    /// Says nothing of what it finds.
    pub fn compile_with(&self, more: fn(Selection) -> Selection) -> Compilation {
        self.project.compile(&more(self.selection()))
    }

    /// Says the slips of the reforms, as `apply` would, and leaves the rest to the caller.
    pub fn compile_noting_slips(&self, more: fn(Selection) -> Selection) -> Compilation {
        let selection = more(self.selection());
        let compiled =
            self.project.compile(&if self.original.is_some() { selection.with_slips() } else { selection });
        compiled.slips_of_reforms().for_each(say);
        compiled
    }

    pub fn compile(&self) -> Result<Compilation> {
        let compiled = self.compile_noting_slips(|selection| selection);
        report(&compiled, Warnings::Brief).map(|()| compiled)
    }
}

impl Project {
    pub fn open(&self) -> Result<Model> {
        let (mut systems, choices) = (self.systems.clone(), self.choices.clone());
        let Some(reforms) = choices.reforms.read()? else {
            return Ok(Model { project: Snapshot::streamed(&self.folder), original: None, systems, choices });
        };
        let (original, country) = (Snapshot::of(&self.folder), choices.country.as_deref());
        if systems.is_empty() {
            systems.push(reforms.system(&original, country)?);
        }
        let project = reforms.apply(&original, country, &systems)?;
        Ok(Model { project, original: Some(original), systems, choices })
    }

    pub fn check(&self) -> Result<()> {
        let compiled = self.open()?.compile_with(Selection::with_slips);
        let slips = compiled.slips_summed_up();
        slips.iter().for_each(|slip| say(format!("{}\n", slip.render(true))));
        report(&compiled, Warnings::InFull)?;
        let (systems, warnings) = (compiled.systems().count(), compiled.diagnostics().len() + slips.len());
        say(format!("Checked {}: no errors, {}", counted(systems, "system"), counted(warnings, "warning")));
        Ok(())
    }

    pub fn build(&self, target: Option<&str>, output: &Path) -> Result<()> {
        let model = self.open()?;
        let (selection, compiled) = (&model.selection(), &model.compile()?);
        let written = Build { project: &self.folder, selection, compiled, target }.copy_to(output)?;
        say(format!("Wrote {}", written.display()));
        Ok(())
    }

    pub fn emit(&self, output: &Path) -> Result<()> {
        let compiled = self.open()?.compile()?;
        compiled.write(output).map_err(Failure::at(output))?;
        say(format!("Wrote {} to {}", counted(compiled.systems().count(), "system"), output.display()));
        Ok(())
    }
}
