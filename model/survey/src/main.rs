//! The command line of the survey generator.

use std::fs::File;
use std::io;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Parser, value_parser};
use spinec_survey::{SAMPLE, Survey};

/// Writes a synthetic household survey of Uganda, as EUROMOD's tab-separated input.
///
/// The defaults give the sample in model/Input.
#[derive(Parser)]
#[command(version)]
struct Arguments {
    /// Number of persons; the real survey has about 74000
    #[arg(long, default_value_t = SAMPLE.persons, value_parser = value_parser!(u32).range(1..))]
    persons: u32,

    /// The same seed and size give the same file on every platform
    #[arg(long, default_value_t = SAMPLE.seed)]
    seed: u64,

    /// The file to write
    #[arg(long, value_name = "FILE")]
    output: PathBuf,
}

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    match write(&arguments) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            let path = arguments.output.display();
            eprintln!("error: cannot write {path}: {error}");
            ExitCode::FAILURE
        }
    }
}

fn write(arguments: &Arguments) -> io::Result<()> {
    let survey = Survey { persons: arguments.persons, seed: arguments.seed };
    survey.write(File::create(&arguments.output)?)
}
