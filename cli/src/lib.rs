//! The `spinec` command. It is a library so that the Python package can carry it, and has no stable interface.

#![doc(hidden)]

mod compile;
mod completions;
mod destination;
mod diff;
mod edit;
mod euromod;
mod explain;
mod failure;
mod household;
mod launch;
mod look;
mod measures;
mod memory;
mod reforms;
mod run;
mod stats;

use clap::{CommandFactory, Parser, Subcommand};
use compile::Project;
use failure::Failure;
use std::ffi::OsString;
use std::path::PathBuf;

/// Compiles EUROMOD and SOUTHMOD models to fast, readable Rust.
#[derive(Parser)]
#[command(name = "spinec", version)]
#[command(after_help = "spinec also takes the parameters of EUROMOD's executable: -emPath DIR -sys NAME ...")]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Report every error and warning, without building
    Check(Project),
    /// Write the Rust source of the systems
    Emit {
        #[command(flatten)]
        project: Project,
        /// The folder for the source
        #[arg(long, value_name = "DIR")]
        output: PathBuf,
    },
    /// Build a stand-alone simulator
    Build {
        #[command(flatten)]
        project: Project,
        /// The program to write
        #[arg(long, value_name = "FILE")]
        output: PathBuf,
        /// The system to build for, such as x86_64-pc-windows-gnu [default: this machine's]
        #[arg(long, value_name = "TRIPLE")]
        target: Option<String>,
    },
    /// Run systems on a survey, and write their output files
    Run(Box<run::Args>),
    /// Follow one household through a system, function by function
    Explain(Box<explain::Args>),
    /// Show one family's taxes, benefits and marginal rates along a range of income
    Household(Box<household::Args>),
    /// Show revenue, poverty and inequality from output files, and what a reform changes
    Stats(stats::Args),
    /// Work out cost, poverty and inequality for many values of some constants
    Sweep(Box<reforms::SweepArgs>),
    /// Find the value of a constant that pays for a reform, or meets another target
    Solve(Box<reforms::SolveArgs>),
    /// List a project's countries, systems, datasets, indices, extensions and add-ons
    List(look::Model),
    /// Print a system, a policy or an expanded income list as text
    Show(look::Show),
    /// Show where a variable, constant, income list or unit is set and used
    Where(look::Where),
    /// Change a system to what a text says
    Apply(edit::Apply),
    /// Add, rename or delete a system
    #[command(subcommand)]
    System(edit::System),
    /// Show how two systems differ in their code, and what that does on the survey
    Diff(Box<diff::Args>),
    /// Print the script with which a shell completes spinec's commands
    Completions(completions::Args),
}

/// Returns the exit status. The arguments come without the program's name.
pub fn main(arguments: Vec<OsString>) -> u8 {
    let is_own = |word: &str| word == "help" || Command::has_subcommand(word);
    if !arguments.first().and_then(|first| first.to_str()).is_some_and(is_own) && euromod::is_call(&arguments)
    {
        return euromod::run(&arguments).map_or_else(Failure::report, |()| 0);
    }
    let result = match Cli::parse_from(["spinec".into()].into_iter().chain(arguments)).command {
        Command::Check(project) => project.check(),
        Command::Emit { project, output } => project.emit(&output),
        Command::Build { project, output, target } => project.build(target.as_deref(), &output),
        Command::Run(args) => run::run(&args),
        Command::Explain(args) => explain::run(&args),
        Command::Household(args) => household::run(*args),
        Command::Stats(args) => stats::run(args),
        Command::Sweep(args) => reforms::sweep(*args),
        Command::Solve(args) => reforms::solve(*args),
        Command::List(model) => look::list(&model),
        Command::Show(args) => look::show(&args),
        Command::Where(args) => look::places(&args),
        Command::Apply(args) => edit::apply(&args),
        Command::System(command) => edit::system(&command),
        Command::Diff(args) => diff::run(&args),
        Command::Completions(args) => completions::print(&args, Cli::command()),
    };
    result.map_or_else(Failure::report, |()| 0)
}
