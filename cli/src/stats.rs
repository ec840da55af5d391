//! `spinec stats`: revenue, poverty and inequality from output files.

use crate::destination::{Destination, Format, OF_REPORTS, formats};
use crate::failure::{Failure, Result};
use crate::measures::{Detail, Measures};
use spinec_statistics::Report;
use std::fs;
use std::path::{Path, PathBuf};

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
pub struct Options {
    /// Take the first file as the baseline, and show what each of the others changes
    #[arg(long)]
    pub compare: bool,

    #[command(flatten)]
    measures: Measures,

    #[command(flatten)]
    detail: Detail,

    /// The format of the report [default: text]
    #[arg(long, value_parser = formats(OF_REPORTS))]
    format: Option<Format>,
}

pub fn run(args: Args) -> Result<()> {
    let files: Vec<_> = args.files.iter().map(|file| in_any_case(file)).collect();
    report(&files, &args.options, args.output.as_deref())
}

/// Without a file, to standard output.
pub fn report(files: &[PathBuf], options: &Options, output: Option<&Path>) -> Result<()> {
    let destination = Destination::new(output, options.format, OF_REPORTS, files)?;
    if options.compare && files.len() < 2 {
        return Err(Failure::usage("--compare needs a baseline and at least one reform"));
    }
    let mut settings = options.detail.added_to(options.measures.settings());
    settings.compare = options.compare;
    let report = Report::from_files(files, &settings).map_err(Failure::fault)?;
    destination.write(&match destination.format {
        Format::Json => report.to_json().into_bytes(),
        Format::Html => report.to_html().into_bytes(),
        Format::Xlsx => report.to_xlsx().map_err(Failure::fault)?,
        Format::Text | Format::Csv => report.to_text().into_bytes(),
    })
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
