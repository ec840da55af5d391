//! `spinec stats`: revenue, poverty and inequality from output files.

use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::{fmt, fs, process};

use clap::ValueEnum;
use spinec_statistics::{Line, Report, Scale, Settings};

#[derive(clap::Args)]
pub struct Args {
    /// Output files with a row for each person, from spinec or from EUROMOD
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,

    /// Write the report to this file, in the format that its extension names
    #[arg(long, value_name = "FILE")]
    output: Option<PathBuf>,

    #[command(flatten)]
    options: Options,
}

// The flags that `spinec run --stats` shares. A doc comment would become the command's summary.
#[derive(clap::Args)]
#[group(id = "statistics")]
#[command(next_help_heading = "Statistics")]
#[command(groups = ["intervals", "design"].map(|name| clap::ArgGroup::new(name).multiple(true)))]
pub struct Options {
    /// Take the first file as the baseline, and show what each of the others changes
    #[arg(long)]
    compare: bool,

    /// What measures living standards [default: consumption, if the files have it]
    #[arg(long, value_enum)]
    basis: Option<Basis>,

    /// Measure living standards after indirect taxes, against the line spl01 or splpf
    #[arg(long)]
    after_indirect_taxes: bool,

    /// Measure living standards by this variable or list
    #[arg(long, value_name = "VARIABLE", conflicts_with_all = ["basis", "after_indirect_taxes"])]
    income: Option<String>,

    /// The equivalence scale: oecd, per-capita, square-root or a variable [default: ses, or oecd]
    #[arg(long)]
    scale: Option<Scale>,

    /// The poverty line: a share of the median, a monthly amount or a variable [default: the model's, or 60%]
    #[arg(long)]
    line: Option<Line>,

    /// Repeat every panel for each value of this variable
    #[arg(long, value_name = "VARIABLE")]
    by: Option<String>,

    /// Add standard errors and 95% intervals by resampling households
    #[arg(long, group = "intervals")]
    bootstrap: bool,

    /// Resample within the strata that this variable gives; implies --bootstrap
    #[arg(long, value_name = "VARIABLE", groups = ["intervals", "design"])]
    strata: Option<String>,

    /// Resample the clusters that this variable gives; implies --bootstrap
    #[arg(long, value_name = "VARIABLE", groups = ["intervals", "design"])]
    cluster: Option<String>,

    /// The survey with those variables, matched by idhh [default: the output, or the input of its run]
    #[arg(long, value_name = "FILE", requires = "design")]
    survey: Option<PathBuf>,

    /// The number of resamples
    #[arg(long, value_name = "N", default_value_t = 500, requires = "intervals")]
    #[arg(value_parser = clap::value_parser!(u32).range(50..=10_000))]
    replicates: u32,

    /// The seed of the resamples
    #[arg(long, value_name = "N", default_value_t = 1, requires = "intervals")]
    seed: u64,

    /// A remark for the top of the report, in place of the model's caveat
    #[arg(long, value_name = "TEXT")]
    note: Option<String>,

    /// The format of the report [default: text]
    #[arg(long, value_enum)]
    format: Option<Format>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Basis {
    Consumption,
    Income,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Format {
    Text,
    Json,
    Html,
    Xlsx,
}

#[derive(Debug)]
pub enum Error {
    Usage(String),
    Data(spinec_statistics::Error),
    Write { target: String, cause: io::Error },
}

pub fn run(args: Args) -> Result<(), Error> {
    let files: Vec<_> = args.files.iter().map(|file| in_any_case(file)).collect();
    let Some(output) = &args.output else {
        return print(&files, &args.options);
    };
    if files.iter().any(|file| is_same_file(file, output)) {
        return Err(Error::Usage(format!("--output would overwrite the input {}", output.display())));
    }
    let format = args.options.format.or_else(|| format_of(output)).ok_or_else(|| {
        Error::Usage(format!(
            "{} does not end in .txt, .json, .html or .xlsx; add --format",
            output.display()
        ))
    })?;
    let report = render(&files, &args.options, format)?;
    replace_file(output, &report)
        .map_err(|cause| Error::Write { target: output.display().to_string(), cause })
}

/// Writes the report on these files to standard output.
pub fn print(files: &[PathBuf], options: &Options) -> Result<(), Error> {
    let format = options.format.unwrap_or(Format::Text);
    let mut stdout = io::stdout().lock();
    if format == Format::Xlsx && stdout.is_terminal() {
        return Err(Error::Usage(
            "a workbook cannot be shown in a terminal; use spinec stats --output FILE.xlsx".to_owned(),
        ));
    }
    match stdout.write_all(&render(files, options, format)?).and_then(|()| stdout.flush()) {
        // A reader such as `head` may stop early.
        Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => {
            Err(Error::Write { target: "the report".to_owned(), cause })
        }
        _ => Ok(()),
    }
}

fn render(files: &[PathBuf], options: &Options, format: Format) -> Result<Vec<u8>, Error> {
    if options.compare && files.len() < 2 {
        return Err(Error::Usage("--compare needs a baseline and at least one reform".to_owned()));
    }
    let report = Report::from_files(files, &settings(options)).map_err(Error::Data)?;
    Ok(match format {
        Format::Text => report.to_text().into_bytes(),
        Format::Json => report.to_json().into_bytes(),
        Format::Html => report.to_html().into_bytes(),
        Format::Xlsx => report.to_xlsx().map_err(Error::Data)?,
    })
}

fn settings(options: &Options) -> Settings {
    let mut settings = Settings::default();
    settings.basis = options.basis.map(|basis| match basis {
        Basis::Consumption => spinec_statistics::Basis::Consumption,
        Basis::Income => spinec_statistics::Basis::Income,
    });
    settings.after_indirect_taxes = options.after_indirect_taxes;
    settings.income = options.income.clone();
    settings.scale = options.scale.clone();
    settings.line = options.line.clone();
    settings.compare = options.compare;
    settings.by = options.by.clone();
    (settings.strata, settings.cluster) = (options.strata.clone(), options.cluster.clone());
    settings.survey = options.survey.clone();
    let has_intervals = options.bootstrap || options.strata.is_some() || options.cluster.is_some();
    settings.replicates = if has_intervals { options.replicates } else { 0 };
    settings.seed = options.seed;
    settings.note = options.note.clone();
    settings
}

fn format_of(file: &Path) -> Option<Format> {
    match file.extension()?.to_str()?.to_lowercase().as_str() {
        "txt" => Some(Format::Text),
        "json" => Some(Format::Json),
        "html" | "htm" => Some(Format::Html),
        "xlsx" => Some(Format::Xlsx),
        _ => None,
    }
}

/// The path as given or, if there is no such file, the only one that differs from it in letter case.
fn in_any_case(path: &Path) -> PathBuf {
    let folder = Path::new(".").join(path.parent().unwrap_or(path));
    let Some(name) = path.file_name().filter(|_| !path.exists()) else {
        return path.to_owned();
    };
    let names = fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.file_name());
    let matches: Vec<_> = names.filter(|other| other.eq_ignore_ascii_case(name)).collect();
    match matches.as_slice() {
        [only] => path.with_file_name(only),
        _ => path.to_owned(),
    }
}

fn is_same_file(a: &Path, b: &Path) -> bool {
    matches!((a.canonicalize(), b.canonicalize()), (Ok(a), Ok(b)) if a == b)
}

/// Writes beside the file and renames, so that a failure leaves an earlier report whole.
fn replace_file(path: &Path, contents: &[u8]) -> io::Result<()> {
    // A pipe or a device is written to, never replaced.
    if path.metadata().is_ok_and(|metadata| !metadata.is_file()) {
        return fs::write(path, contents);
    }
    let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let partial = path.with_extension(format!("{}.partial", process::id()));
    fs::write(&partial, contents).and_then(|()| fs::rename(&partial, &path)).inspect_err(|_| {
        // The first failure is the one to report.
        let _ = fs::remove_file(&partial);
    })
}

impl Error {
    /// 2 for wrong usage, and 1 for any other fault.
    pub fn exit_status(&self) -> u8 {
        if matches!(self, Self::Usage(_)) { 2 } else { 1 }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Usage(message) => f.write_str(message),
            Self::Data(error) => error.fmt(f),
            Self::Write { target, cause } => write!(f, "cannot write {target}: {cause}"),
        }
    }
}

impl std::error::Error for Error {}
