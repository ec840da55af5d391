//! The command line of EUROMOD's executable, so that scripts written for it can call `spinec`.

mod config;
mod log;
mod parameters;

use crate::compile::{Project, Warnings, report};
use crate::failure::{Failure, Result};
use crate::run;
use clap::Parser;
use log::Run;
use spinec_runtime::names::find_file;
use std::ffi::OsString;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

pub use parameters::is_call;

/// What a command line or a configuration file asks for.
#[derive(Default)]
struct Request {
    project: Option<PathBuf>,
    country: Option<String>,
    systems: Vec<String>,
    dataset: Option<String>,
    data_folder: Option<PathBuf>,
    output: Option<PathBuf>,
    config_folder: Option<PathBuf>,
    addons: Vec<String>,
    /// `NAME=on|off`, with the system that it is for unless it is for all.
    extensions: Vec<(Option<String>, String)>,
    in_euro: bool,
    rate_date: Option<String>,
    without_private: bool,
    em3: bool,
    is_sequential: bool,
    /// The lowest and the highest `idhh` to run, and how many households at most.
    first_household: Option<f64>,
    last_household: Option<f64>,
    households: Option<usize>,
    date: Option<String>,
    standard_suffix: Option<String>,
}

#[derive(Parser)]
#[command(name = "spinec run", no_binary_name = true)]
struct Selected {
    #[command(flatten)]
    project: Project,
}

pub fn run(arguments: &[OsString]) -> Result<()> {
    let request = parameters::read(arguments)?;
    let folder = request.project.as_ref().ok_or_else(|| Failure::usage("name the project with -emPath"))?;
    if request.systems.is_empty() {
        return Err(Failure::usage("name the system with -sys"));
    }
    if request.rate_date.is_some() && !request.in_euro {
        return Err(Failure::usage("DATEEXCHANGE_RATE can be used only with FORCE_OUTPUT_EURO"));
    }
    let mut runs = Vec::new();
    let outcome = request.systems.iter().try_for_each(|system| {
        let mut run = Run::start(system, request.dataset.as_deref(), request.switches(system));
        let outcome = request.run_system(folder, system, &mut run);
        runs.push(run.ended(&outcome));
        outcome
    });
    // A mistyped project must not come into being for the sake of its log.
    if request.output.is_none() && !folder.is_dir() {
        return outcome;
    }
    outcome.and(log::write(&run::output_folder(request.output.as_deref(), folder), &runs))
}

impl Request {
    /// Each as `NAME=on|off`.
    fn switches(&self, system: &str) -> impl Iterator<Item = &str> {
        let is_meant =
            |only: &Option<String>| only.as_ref().is_none_or(|only| only.eq_ignore_ascii_case(system));
        self.extensions.iter().filter(move |(only, _)| is_meant(only)).map(|(_, switch)| switch.as_str())
    }

    /// The same selection in the words of `spinec run`.
    fn flags(&self, folder: &Path, system: &str) -> Vec<OsString> {
        let mut flags = vec![format!("--system={system}")];
        flags.extend(self.country.iter().map(|name| format!("--country={name}")));
        flags.extend(self.dataset.iter().map(|name| format!("--dataset={name}")));
        flags.extend(self.addons.iter().map(|name| format!("--addon={name}")));
        flags.extend(self.switches(system).map(|switch| format!("--extension={switch}")));
        flags.extend(
            self.in_euro.then(|| format!("--euro={}", self.rate_date.as_deref().unwrap_or("default"))),
        );
        flags.extend(self.without_private.then(|| "--no-private".into()));
        flags.extend(self.em3.then(|| "--em3".into()));
        let mut flags: Vec<OsString> = flags.into_iter().map(Into::into).collect();
        flags.extend(self.config_folder.iter().flat_map(|folder| ["--config-folder".into(), folder.into()]));
        flags.extend(["--".into(), folder.into()]);
        flags
    }

    fn run_system(&self, folder: &Path, system: &str, run: &mut Run) -> Result<()> {
        let Selected { mut project } =
            Selected::try_parse_from(self.flags(folder, system)).map_err(|fault| {
                let _ = fault.print();
                Failure::reported(2)
            })?;
        project.choices.standard_suffix.clone_from(&self.standard_suffix);
        let model = project.open()?;
        let compiled = model.compile_with(|selection| selection);
        compiled.diagnostics().iter().for_each(|diagnostic| run.hear(&diagnostic.to_string()));
        report(&compiled, Warnings::Brief)?;
        let file = compiled.systems().next().and_then(|system| compiled.input_of(system));
        let flags = run::Flags {
            input: self.data_folder.as_ref().zip(file).map(|(data, file)| input(folder, data, file)),
            output: self.output.clone(),
            threads: self.is_sequential.then_some(NonZeroUsize::MIN),
            ..run::Flags::default()
        };
        let mut launch = flags.launch(run::built_if_possible(&model, &compiled)?, &project.folder)?;
        launch.add(self.first_household.map(|id| format!("--euromod-first-household={id}")));
        launch.add(self.last_household.map(|id| format!("--euromod-last-household={id}")));
        launch.add(self.households.map(|count| format!("--euromod-households={count}")));
        launch.add(self.date.iter().map(|date| format!("--euromod-date={date}")));
        run.listen_to(launch)
    }
}

/// A dataset's own folder comes before the data folder, as in EUROMOD.
fn input(project: &Path, data: &Path, file: &Path) -> PathBuf {
    let name = file.file_name().unwrap_or_default().to_string_lossy();
    let own = file.parent().filter(|own| !own.as_os_str().is_empty());
    let in_own = own.and_then(|own| find_file(&project.join(own), &name));
    in_own.or_else(|| find_file(data, &name)).unwrap_or_else(|| data.join(&*name))
}
