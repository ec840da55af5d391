//! Finding and opening the survey.

use super::options::Options;
use crate::error::{Error, Result};
use crate::system::About;
use spinec_language::names::find_file;
use spinec_tables::Fingerprint;
use spinec_tables::read::Reader;
use std::fs::File;
use std::io::{self, Seek};
use std::path::{Path, PathBuf};

/// An environment variable by which `spinec` says that `--input` is a workbook, whose text it has
/// put in the file on standard input.
pub const TEXT_ON_STANDARD_INPUT: &str = "SPINEC_TEXT_ON_STANDARD_INPUT";

/// In the order of preference. EUROMOD itself reads only the first.
const DATASET_ENDINGS: [&str; 4] = [".txt", ".dta", ".csv", ".txt.gz"];

pub fn find(about: &About, project: &Path, options: &Options) -> Result<PathBuf> {
    if let Some(input) = &options.input {
        return Ok(input.clone());
    }
    let names = DATASET_ENDINGS.map(|ending| format!("{}{ending}", about.dataset));
    let within = |folder: &PathBuf| names.iter().find_map(|name| find_file(folder, name));
    let input_of = |root: &Path| find_file(root, "Input");
    let own_folder = Some(project.join(about.data_folder)).filter(|_| !about.data_folder.is_empty());
    let folders = [own_folder, input_of(project), input_of(Path::new(".")), Some(".".into())];
    folders.iter().flatten().find_map(within).ok_or_else(|| {
        let cause = format!(
            "the dataset of {} is not there, as any of {}; name a survey with --input",
            about.name,
            DATASET_ENDINGS.join(", ")
        );
        Error::in_file(&project.join("Input").join(&names[0]), cause)
    })
}

/// The text of a workbook, if `spinec` has given a simulator one.
pub fn sheet_on_standard_input() -> Option<File> {
    std::env::var_os(TEXT_ON_STANDARD_INPUT).and_then(|_| unbuffered(io::stdin()).ok())
}

pub fn open(path: &Path, options: &Options) -> Result<Reader> {
    // From its start, however often it has been read.
    let rewound = |mut file: &File| file.rewind().and_then(|()| file.try_clone());
    let reader = match &options.sheet {
        Some(sheet) => rewound(sheet).map_err(|cause| cause.to_string()).and_then(Reader::of_sheet),
        None => Reader::open(path),
    };
    reader.map_err(|cause| Error::in_file(path, cause))
}

pub fn fingerprint(path: &Path, reader: Reader, options: &Options) -> Result<Fingerprint> {
    let fingerprint = match options.sheet {
        Some(_) => Fingerprint::of_file(path).map_err(|cause| cause.to_string()),
        None => reader.fingerprint(),
    };
    fingerprint.map_err(|cause| Error::in_file(path, cause))
}

#[cfg(not(windows))]
pub fn unbuffered(stream: impl std::os::fd::AsFd) -> io::Result<File> {
    stream.as_fd().try_clone_to_owned().map(File::from)
}

#[cfg(windows)]
pub fn unbuffered(stream: impl std::os::windows::io::AsHandle) -> io::Result<File> {
    stream.as_handle().try_clone_to_owned().map(File::from)
}
