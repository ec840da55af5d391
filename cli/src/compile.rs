//! The project and selection that commands share, and `check`, `emit` and `build`.

use crate::failure::{Failure, Result, counted, say};
use spinec_compiler::{Compilation, Diagnostic, RateDate, Selection, compile};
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
    #[arg(long)]
    em3: bool,
    /// The folder with the variable file and the other global files [default: the project's]
    #[arg(long, value_name = "DIR")]
    config_folder: Option<PathBuf>,
    /// Only EUROMOD's configuration file can ask for it.
    #[arg(skip)]
    pub standard_suffix: Option<String>,
}

fn switch(text: &str) -> std::result::Result<(String, bool), &'static str> {
    match text.rsplit_once('=').map(|(name, value)| (name.trim().to_owned(), value.trim().to_lowercase())) {
        Some((name, value)) if value == "on" || value == "off" => Ok((name, value == "on")),
        _ => Err("expected NAME=on or NAME=off"),
    }
}

impl Choices {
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

impl Project {
    pub fn selection(&self) -> Selection {
        self.systems.iter().map(String::as_str).fold(self.choices.selection(), Selection::system)
    }

    pub fn compile(&self, warnings: Warnings) -> Result<Compilation> {
        let compiled = compile(&self.folder, &self.selection());
        report(&compiled, warnings).map(|()| compiled)
    }

    pub fn check(&self) -> Result<()> {
        let compiled = compile(&self.folder, &self.selection().with_slips());
        let slips = compiled.slips_summed_up();
        slips.iter().for_each(|slip| say(format!("{}\n", slip.render(true))));
        report(&compiled, Warnings::InFull)?;
        let (systems, warnings) = (compiled.systems().count(), compiled.diagnostics().len() + slips.len());
        say(format!("Checked {}: no errors, {}", counted(systems, "system"), counted(warnings, "warning")));
        Ok(())
    }

    pub fn build(&self, target: Option<&str>, output: &Path) -> Result<()> {
        let (selection, compiled) = (&self.selection(), &self.compile(Warnings::Brief)?);
        let written = Build { project: &self.folder, selection, compiled, target }.copy_to(output)?;
        say(format!("Wrote {}", written.display()));
        Ok(())
    }

    pub fn emit(&self, output: &Path) -> Result<()> {
        let compiled = self.compile(Warnings::Brief)?;
        compiled.write(output).map_err(Failure::at(output))?;
        say(format!("Wrote {} to {}", counted(compiled.systems().count(), "system"), output.display()));
        Ok(())
    }
}
