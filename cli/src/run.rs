//! `spinec run`: from a project to its output files.

use crate::compile::Model;
use crate::failure::{Failure, Result, counted, say};
use crate::launch::Launch;
use crate::memory::Origin;
use crate::stats;
use spinec_compiler::Compilation;
use spinec_host::{Build, Direct, Engine, Kind, Start};
use spinec_runtime::names::{find_file, is_standard_output};
use spinec_tables::read::workbook;
use std::ffi::OsString;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct Args {
    /// A system; may be repeated [default: all]
    #[arg(long = "system", value_name = "NAME")]
    systems: Vec<String>,
    #[command(flatten)]
    origin: Origin,
    /// Run at once, without building a simulator; the results are the same
    #[arg(long, conflicts_with = "simulator")]
    direct: bool,
    #[command(flatten)]
    flags: Flags,
    /// Show the statistics of the output, with the systems in the order given
    #[arg(long, conflicts_with = "list")]
    stats: bool,
    #[command(flatten)]
    statistics: stats::Options,
}

/// The flags that go on to the simulator.
#[derive(clap::Args, Clone, Default)]
pub struct Flags {
    /// The survey: text, gzip, Stata or .xlsx [default: the dataset's file]
    #[arg(long, value_name = "FILE")]
    pub input: Option<PathBuf>,
    /// Where the results go [default: Output in the project]
    #[arg(long, value_name = "DIR")]
    pub output: Option<PathBuf>,
    /// Replace a constant, as in 0.3, 7.5% or 2400#y; may be repeated
    #[arg(long, value_name = "'$name=VALUE'")]
    pub set: Vec<String>,
    /// Let CallProgramme start other programs
    #[arg(long)]
    pub allow_programs: bool,
    /// [default: all cores]
    #[arg(long, value_name = "N")]
    pub threads: Option<NonZeroUsize>,
    /// Write .csv files, with commas between the cells
    #[arg(long)]
    pub csv: bool,
    /// Write 1,5 for 1.5; with --csv, semicolons separate the cells
    #[arg(long)]
    pub decimal_comma: bool,
    /// Write Stata files, with the variables' labels
    #[arg(long, conflicts_with_all = ["csv", "decimal_comma"])]
    pub dta: bool,
    /// Force the results to disk before they take their names
    #[arg(long)]
    pub sync: bool,
    /// Read empty cells and codes such as `.` and NA as 0
    #[arg(long)]
    pub missing_as_zero: bool,
    /// Treat warnings as errors
    #[arg(long)]
    pub strict: bool,
    /// List something instead of running
    #[arg(long, value_name = "WHAT", value_parser = ["systems", "constants", "inputs"])]
    pub list: Option<String>,
}

impl Flags {
    pub fn launch(&self, engine: Engine, project: &Path) -> Result<Launch> {
        let switches = [
            (self.allow_programs, "--allow-programs"),
            (self.csv, "--csv"),
            (self.decimal_comma, "--decimal-comma"),
            (self.dta, "--dta"),
            (self.sync, "--sync"),
            (self.missing_as_zero, "--missing-as-zero"),
            (self.strict, "--strict"),
        ];
        let mut arguments: Vec<OsString> =
            vec!["--output".into(), output_folder(self.output.as_deref(), project).into()];
        arguments.extend(self.input.iter().flat_map(|input| ["--input".into(), input.into()]));
        // A simulator reads no workbooks, so it gets the text of one.
        let sheet = self.input.as_ref().map(|input| workbook::as_text(input).map_err(Failure::at(input)));
        let mut launch = Launch { engine, arguments, sheet: sheet.transpose()?.flatten(), project: None };
        launch.add(switches.into_iter().filter_map(|(is_on, switch)| is_on.then_some(switch)));
        launch.add(self.set.iter().map(|set| format!("--set={set}")));
        launch.add(self.threads.map(|threads| format!("--threads={threads}")));
        launch.add(self.list.iter().map(|list| format!("--list={list}")));
        Ok(launch)
    }
}

pub fn output_folder(chosen: Option<&Path>, project: &Path) -> PathBuf {
    chosen.map(Path::to_owned).or_else(|| find_file(project, "Output")).unwrap_or(project.join("Output"))
}

fn direct(model: &Model, compiled: &Compilation) -> Engine {
    let direct = Direct::new(model.folder(), compiled);
    direct.prepare_records();
    Engine::Direct(direct)
}

/// The simulator from the cache, or else the evaluator if there is nothing to build one with.
pub fn built_if_possible(model: &Model, compiled: &Compilation) -> Result<Engine> {
    match (Build { project: model.folder(), selection: &model.selection(), compiled, target: None }).cached()
    {
        Ok(program) => Ok(Engine::Built(program)),
        Err(error) if error.kind == Kind::NoTools => {
            say("Running directly, since this machine lacks Rust or a linker to build a simulator with");
            Ok(direct(model, compiled))
        }
        Err(error) if error.kind == Kind::Build => Err(Failure::fault(format!(
            "{error}\n`spinec run --direct` gives the same results without a build."
        ))),
        Err(error) => Err(error.into()),
    }
}

impl Args {
    /// With the names of its systems.
    fn launch_built(&self, engine: Engine) -> Result<(Launch, Vec<String>)> {
        let start = Start { engine: engine.clone(), threads: None, allows_programs: false };
        let (all, project) = (start.simulator()?.systems()?, self.origin.folder.clone());
        let mut launch = self.flags.launch(engine, project.as_deref().unwrap_or(".".as_ref()))?;
        launch.add(self.systems.iter().map(|system| format!("--system={system}")));
        Ok((Launch { project, ..launch }, if self.systems.is_empty() { all } else { self.systems.clone() }))
    }

    /// With the names of its systems.
    fn launch(&self, model: &Model, flags: &Flags) -> Result<(Launch, Vec<String>)> {
        let compiled = model.compile()?;
        // The simulator would refuse too, but only after its build.
        if let (true, warnings @ 1..) = (flags.strict, compiled.diagnostics().len()) {
            return Err(Failure::fault(format!(
                "{}, and --strict allows none",
                counted(warnings, "warning")
            )));
        }
        let engine = match (&flags.list, self.direct) {
            (Some(_), _) => Engine::Direct(Direct::new(model.folder(), &compiled)),
            (None, true) => direct(model, &compiled),
            (None, false) => built_if_possible(model, &compiled)?,
        };
        let all = || compiled.systems().map(str::to_owned).collect();
        let systems = if model.systems.is_empty() { all() } else { model.systems.clone() };
        Ok((flags.launch(engine, model.folder())?, systems))
    }

    /// The first system is the baseline, and is run as the model has it. Alone, it gets the reforms too.
    fn compare_with_reforms(&self) -> Result<()> {
        let (baseline, reformed) = match &self.systems[..] {
            [first, others @ ..] if !others.is_empty() => (Some(&**first), others),
            systems => (None, systems),
        };
        let model = self.origin.project(reformed.to_vec()).open()?;
        let (launch, systems) = self.launch(&model, &self.flags)?;
        let unchanged = Flags { set: Vec::new(), ..self.flags.clone() };
        let (first, baseline) = self.launch(&model.baseline(baseline), &unchanged)?;
        let baseline = first.with_files(None, |written| standard_output(written, &baseline[0]))??;
        launch.with_files(None, |written| {
            let files = standard_outputs(written, &systems)?;
            if files.contains(&baseline) {
                let cause = "the reform has replaced the baseline's file, which keeps its name because the system may \
                             read it again; run each with its own --output, and compare them with `spinec stats`";
                return Err(Failure::at(&baseline)(cause));
            }
            stats::report(&[vec![baseline], files].concat(), &self.statistics, None)
        })?
    }
}

pub fn run(args: &Args) -> Result<()> {
    let (launch, systems) = match args.origin.built()? {
        Some(engine) => args.launch_built(engine)?,
        None if args.stats && args.statistics.compare && args.origin.has_reforms() => {
            return args.compare_with_reforms();
        }
        None => args.launch(&args.origin.project(args.systems.clone()).open()?, &args.flags)?,
    };
    if !args.stats {
        return launch.finish();
    }
    launch.with_files(None, |written| {
        stats::report(&standard_outputs(written, &systems)?, &args.statistics, None)
    })?
}

fn standard_outputs(written: &[(String, PathBuf)], systems: &[String]) -> Result<Vec<PathBuf>> {
    systems.iter().map(|system| standard_output(written, system)).collect()
}

/// The system's file that ends in `_std`, or else its first.
fn standard_output(written: &[(String, PathBuf)], system: &str) -> Result<PathBuf> {
    let own = written.iter().filter(|(writer, _)| writer.eq_ignore_ascii_case(system)).map(|(_, path)| path);
    own.min_by_key(|path| !is_standard_output(path))
        .cloned()
        .ok_or_else(|| Failure::fault(format!("{system} writes no output to take statistics from")))
}
