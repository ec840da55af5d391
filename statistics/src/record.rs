//! The record that a run leaves beside each output file.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use serde::Deserialize;
use spinec_tables::{Fingerprint, RECORD_ENDING};

/// The latest that is understood.
const VERSION: u32 = 1;

/// No record comes near it.
const MOST_BYTES: u64 = 64 << 20;

#[derive(Deserialize)]
pub struct Record {
    version: u32,
    pub system: String,
    #[serde(default)]
    pub reforms: Vec<Reform>,
    pub set: BTreeMap<String, f64>,
    pub caveat: String,
    pub input: File,
    /// `None` for an output in memory.
    output: Option<File>,
    pub labels: BTreeMap<String, String>,
    /// By standard list: its variables, each with its factor.
    pub lists: BTreeMap<String, BTreeMap<String, f64>>,
    pub filled_cells: BTreeMap<String, usize>,
}

#[derive(Deserialize)]
pub struct Reform {
    pub name: String,
}

#[derive(Deserialize)]
pub struct File {
    pub file: PathBuf,
    bytes: u64,
    checksum: String,
}

impl File {
    pub fn is_unchanged(&self) -> bool {
        self.file.is_file() && Fingerprint::of_file(&self.file).is_ok_and(|it| it.checksum() == self.checksum)
    }
}

impl Record {
    /// The one beside the file that describes its very bytes, under any name, since users rename
    /// their results. It is an error if there is none, although one has the file's name.
    pub fn of(file: &Path) -> Result<Option<Self>, String> {
        let Some(bytes) = file.metadata().ok().filter(|it| it.is_file()).map(|it| it.len()) else {
            return Ok(None);
        };
        let mut own = file.as_os_str().to_owned();
        own.push(RECORD_ENDING);
        let (own, checksum) = (PathBuf::from(own), std::cell::OnceCell::new());
        let describes = |record: &Self| {
            let actual = || Fingerprint::of_file(file).map(|it| it.checksum()).unwrap_or_default();
            record
                .output
                .as_ref()
                .is_some_and(|it| it.bytes == bytes && it.checksum == *checksum.get_or_init(actual))
        };
        let fault = match own.exists().then(|| Self::read(&own)) {
            Some(Ok(record)) if describes(&record) => return Ok(Some(record)),
            Some(Ok(_)) => Some("the file is not the one that its record describes".to_owned()),
            Some(Err(cause)) => Some(format!("its record {cause}")),
            None => None,
        };
        let beside =
            fs::read_dir(Path::new(".").join(file).with_file_name("")).into_iter().flatten().flatten();
        let others =
            beside.map(|entry| entry.path()).filter(|path| path.to_string_lossy().ends_with(RECORD_ENDING));
        let mut fitting = others.filter_map(|path| Self::read(&path).ok()).filter(describes);
        // Two runs with the same results leave it open which of them this was.
        match (fitting.next(), fitting.next()) {
            (Some(only), None) => Ok(Some(only)),
            _ => fault.map_or(Ok(None), Err),
        }
    }

    /// That of an output in memory.
    pub fn of_text(text: &str) -> Result<Self, String> {
        serde_json::from_str(text).map_err(|cause| format!("the simulator's record cannot be read: {cause}"))
    }

    pub fn has_input_of(&self, other: &Self) -> bool {
        self.input.checksum == other.input.checksum
    }

    fn read(path: &Path) -> Result<Self, &'static str> {
        let bytes = path
            .metadata()
            .ok()
            .filter(|it| it.is_file() && it.len() <= MOST_BYTES)
            .and_then(|_| fs::read(path).ok());
        let record: Self = bytes.and_then(|it| serde_json::from_slice(&it).ok()).ok_or("cannot be read")?;
        if record.version > VERSION { Err("is from a later version of spinec") } else { Ok(record) }
    }

    /// The sentence that names the reforms which were applied for this run only.
    pub fn reformed(&self, file: &str) -> Option<String> {
        let names: Vec<&str> = self.reforms.iter().map(|reform| &*reform.name).collect();
        let what = match names[..] {
            [] => return None,
            [only] => format!("the reform {only}"),
            _ => format!("the reforms {}", names.join(", ")),
        };
        Some(match file.eq_ignore_ascii_case(&self.system) {
            true => format!("{file} was run with {what}."),
            false => format!("{file} is {} with {what}.", self.system),
        })
    }

    /// What sets the run apart from the model as it stands.
    pub fn overrides(&self, file: &str) -> Option<String> {
        let values: Vec<String> = self.set.iter().map(|(name, value)| format!("{name}={value}")).collect();
        let subject = match file.eq_ignore_ascii_case(&self.system) {
            true => format!("{file} was run"),
            false => format!("{file} is {} run", self.system),
        };
        (!values.is_empty())
            .then(|| format!("{subject} with {}, in place of the model's own.", values.join(", ")))
    }

    pub fn filled(&self, file: &str) -> Option<String> {
        let columns: Vec<String> =
            self.filled_cells.iter().map(|(name, count)| format!("{count} in {name}")).collect();
        (!columns.is_empty())
            .then(|| format!("{file}: missing values in the survey were read as 0: {}.", columns.join(", ")))
    }
}
