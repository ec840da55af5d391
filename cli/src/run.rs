//! `spinec run`: from a project to its output files.

use crate::compile::{Project, Warnings};
use crate::failure::{Failure, Result, counted};
use crate::stats;
use spinec_runtime::names::{find_file, is_standard_output};
use spinec_runtime::{listing, parent};
use spinec_tables::read::workbook;
use std::io::BufReader;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, ExitStatus};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    project: Project,
    #[command(flatten)]
    simulator: Simulator,
    /// Show the statistics of the output, with the systems in the order given
    #[arg(long, conflicts_with = "list")]
    stats: bool,
    #[command(flatten)]
    statistics: stats::Options,
}

/// The flags that go on to the simulator.
#[derive(clap::Args, Default)]
pub struct Simulator {
    /// The survey: text, gzip, Stata or .xlsx [default: the dataset's file]
    #[arg(long, value_name = "FILE")]
    pub input: Option<PathBuf>,
    /// Where the results go [default: Output in the project]
    #[arg(long, value_name = "DIR")]
    pub output: Option<PathBuf>,
    /// Replace a constant, as in 0.3, 7.5% or 2400#y, with no rebuild; may be repeated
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

impl Simulator {
    pub fn command(&self, program: PathBuf, project: &Project) -> Result<Command> {
        let mut command = Command::new(program);
        parent::tie(&mut command);
        command.arg("--output").arg(output_folder(self.output.as_deref(), &project.folder));
        pass_input(&mut command, self.input.as_deref())?;
        command.args(self.set.iter().map(|set| format!("--set={set}")));
        command.args(self.allow_programs.then_some("--allow-programs"));
        command.args(self.threads.map(|threads| format!("--threads={threads}")));
        command.args(self.csv.then_some("--csv"));
        command.args(self.decimal_comma.then_some("--decimal-comma"));
        command.args(self.dta.then_some("--dta"));
        command.args(self.sync.then_some("--sync"));
        command.args(self.missing_as_zero.then_some("--missing-as-zero"));
        command.args(self.strict.then_some("--strict"));
        command.args(self.list.iter().map(|list| format!("--list={list}")));
        Ok(command)
    }
}

pub fn output_folder(chosen: Option<&Path>, project: &Path) -> PathBuf {
    chosen.map(Path::to_owned).or_else(|| find_file(project, "Output")).unwrap_or(project.join("Output"))
}

/// A simulator reads no workbooks, so it gets the text of one.
fn pass_input(command: &mut Command, input: Option<&Path>) -> Result<()> {
    let Some(input) = input else { return Ok(()) };
    command.arg("--input").arg(input);
    if let Some(text) = workbook::as_text(input).map_err(Failure::at(input))? {
        command.env(spinec_runtime::TEXT_ON_STANDARD_INPUT, "yes").stdin(text);
    }
    Ok(())
}

/// The files of a run that has succeeded. No other run replaces them until this is dropped.
pub struct Written {
    /// Each with its system.
    pub files: Vec<(String, PathBuf)>,
    /// It holds the output folder.
    simulator: Child,
}

impl Written {
    /// Starts a simulator whose files are to be read.
    pub fn start(mut command: Command) -> Result<Child> {
        listing::ask(&mut command);
        command.spawn().map_err(Failure::at(command.get_program().as_ref()))
    }

    /// Waits for one that was started so.
    pub fn by(mut simulator: Child) -> Result<Self> {
        if let Some(files) = simulator.stdout.take().map(BufReader::new).and_then(listing::read) {
            return Ok(Self { files, simulator });
        }
        outcome_of(simulator.wait().map_err(Failure::fault)?)?;
        Err(Failure::fault(
            "the simulator does not say what it has written; make it again with `spinec build`",
        ))
    }
}

impl Drop for Written {
    fn drop(&mut self) {
        // Its work is done, and it may have ended already.
        let _ = self.simulator.kill();
        let _ = self.simulator.wait();
    }
}

/// Waits for the simulator, which reports its own faults.
fn finish(mut command: Command) -> Result<()> {
    outcome_of(command.status().map_err(Failure::at(command.get_program().as_ref()))?)
}

pub fn outcome_of(status: ExitStatus) -> Result<()> {
    match status.code() {
        Some(0) => Ok(()),
        Some(code @ (1 | 2)) => Err(Failure::reported(code as u8)),
        _ => Err(Failure::fault(format!("the simulator was stopped: {status}"))),
    }
}

pub fn run(args: &Args) -> Result<()> {
    let compiled = args.project.compile(Warnings::Brief)?;
    // The simulator would refuse too, but only after its build.
    if let (true, warnings @ 1..) = (args.simulator.strict, compiled.diagnostics().len()) {
        return Err(Failure::fault(format!("{}, and --strict allows none", counted(warnings, "warning"))));
    }
    let command = args.simulator.command(args.project.simulator(&compiled)?, &args.project)?;
    if !args.stats {
        return finish(command);
    }
    let written = Written::by(Written::start(command)?)?;
    let named = args.project.systems.iter().map(String::as_str);
    let systems: Vec<&str> =
        if args.project.systems.is_empty() { compiled.systems().collect() } else { named.collect() };
    let files: Result<Vec<PathBuf>> =
        systems.into_iter().map(|system| standard_output(&written.files, system)).collect();
    stats::report(&files?, &args.statistics, None)
}

/// The system's file that ends in `_std`, or else its first.
fn standard_output(written: &[(String, PathBuf)], system: &str) -> Result<PathBuf> {
    let own = written.iter().filter(|(writer, _)| writer.eq_ignore_ascii_case(system)).map(|(_, path)| path);
    own.min_by_key(|path| !is_standard_output(path))
        .cloned()
        .ok_or_else(|| Failure::fault(format!("{system} writes no output to take statistics from")))
}
