//! The simulator's command line.

use crate::bind::Settings;
use crate::error::{Error, Result};
use crate::leash::Leash;
use crate::output::Destination;
use crate::system::Systems;
use crate::unwritten::Unwritten;
use lexopt::prelude::*;
use spinec_tables::read::{Missing, Range};
use spinec_tables::write::Dialect;
use std::ffi::OsString;
use std::fs::File;
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::sync::Arc;

pub const HELP: &str = "\
Runs tax-benefit systems compiled by spinec on a household survey.

Options:
      --system NAME         A system to run; may be repeated [default: all]
      --input FILE          The survey: text, gzip or Stata [default: the dataset's file]
      --output DIR          Where the results go [default: Output]
      --set '$name=VALUE'   Replace a constant, as in 0.3, 7.5% or 2400#y; may be repeated
      --allow-programs      Let CallProgramme start other programs
      --threads N           [default: all cores]
      --csv                 Write .csv files, with commas between the cells
      --decimal-comma       Write 1,5 for 1.5; with --csv, semicolons separate the cells
      --dta                 Write Stata files, with the variables' labels
      --sync                Force the results to disk before they take their names
      --missing-as-zero     Read empty cells and codes such as `.` and NA as 0
      --strict              Treat warnings as errors
      --list WHAT           List `systems`, `constants` or `inputs` instead of running
  -h, --help                Print this help
  -V, --version             Print the version of spinec that built the simulator
";

/// More threads than this would only wait for each other.
pub const MOST_THREADS: usize = 256;

#[derive(Clone, Copy, PartialEq)]
pub enum Task {
    Run,
    Serve,
    Systems,
    Constants,
    Inputs,
    Help,
    Version,
}

#[derive(Clone)]
pub struct Options {
    pub task: Task,
    pub systems: Vec<String>,
    pub input: Option<PathBuf>,
    /// The text of the input, if that is a workbook.
    pub sheet: Option<Arc<File>>,
    pub output: Destination,
    pub set: Vec<(String, f64)>,
    pub threads: usize,
    pub missing: Missing,
    pub households: Range,
    pub strict: bool,
    pub allows_programs: bool,
    pub leash: Leash,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            task: Task::Run,
            systems: Vec::new(),
            input: None,
            sheet: None,
            leash: Leash::default(),
            output: Destination { folder: PathBuf::from("Output"), ..Destination::default() },
            missing: Missing::RefusedUnlessAsked,
            households: Range::default(),
            strict: false,
            set: Vec::new(),
            allows_programs: false,
            threads: std::thread::available_parallelism().map_or(1, NonZeroUsize::get),
        }
    }
}

impl Options {
    /// The arguments come without the program's name.
    pub fn parse(systems: &Systems, arguments: Vec<OsString>) -> Result<Self> {
        let (mut options, mut parser) = (Self::default(), lexopt::Parser::from_args(arguments));
        while let Some(argument) = parser.next()? {
            match argument {
                Long("system") => options.systems.push(parser.value()?.string()?),
                Long("input") => options.input = Some(parser.value()?.into()),
                Long("output") => options.output.folder = parser.value()?.into(),
                Long("csv") => options.output.dialect.csv = true,
                Long("decimal-comma") => options.output.dialect.decimal_comma = true,
                Long("dta") => options.output.is_stata = true,
                Long("sync") => options.output.syncs = true,
                // Not public: `spinec` passes on with these what EUROMOD's configuration file asks for.
                Long("euromod-first-household") => options.households.first = Some(parser.value()?.parse()?),
                Long("euromod-last-household") => options.households.last = Some(parser.value()?.parse()?),
                Long("euromod-households") => options.households.most = Some(parser.value()?.parse()?),
                Long("euromod-date") => options.output.date = Some(parser.value()?.string()?),
                // Nor are these.
                Long("write-nothing") => {
                    let is_read_back = systems.sound.iter().any(|system| system.about().reads_its_output);
                    options.output.unwritten = Some(Unwritten::new(is_read_back));
                }
                Long("serve") => options.task = Task::Serve,
                Long("missing-as-zero") => options.missing = Missing::AsZero,
                Long("strict") => options.strict = true,
                Long("set") => {
                    let text = parser.value()?.string()?;
                    let wrong = |cause| Error::Usage(format!("--set {text}: {cause}"));
                    options.set.push(Settings::parse(&text).map_err(wrong)?);
                }
                Long("allow-programs") => options.allows_programs = true,
                Long("threads") => {
                    let wrong = |_| Error::Usage("--threads takes a whole number from 1".into());
                    options.threads = parser.value()?.parse::<NonZeroUsize>().map_err(wrong)?.get();
                }
                Long("list") => {
                    options.task = match &*parser.value()?.string()? {
                        "systems" => Task::Systems,
                        "constants" => Task::Constants,
                        "inputs" => Task::Inputs,
                        _ => return Err(Error::Usage("--list takes systems, constants or inputs".into())),
                    }
                }
                Short('h') | Long("help") => options.task = Task::Help,
                Short('V') | Long("version") => options.task = Task::Version,
                _ => return Err(argument.unexpected().into()),
            }
        }
        if options.output.is_stata && options.output.dialect != Dialect::default() {
            return Err(Error::Usage("--dta cannot be used with --csv or --decimal-comma".into()));
        }
        options.threads = options.threads.min(MOST_THREADS);
        Ok(options)
    }
}
