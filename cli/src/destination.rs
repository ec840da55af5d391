//! Where a report goes, and in which format.

use crate::failure::{Failure, Result};
use clap::builder::{PossibleValuesParser, TypedValueParser};
pub use spinec_analysis::render::Format;
use spinec_tables::write::Draft;
use std::fs::{self, File};
use std::io::{self, BufWriter, IsTerminal, Read, Seek, Write};
use std::path::{Path, PathBuf};

pub const OF_REPORTS: &[Format] = &[Format::Text, Format::Json, Format::Html, Format::Xlsx];
pub const OF_HOUSEHOLDS: &[Format] = &[Format::Text, Format::Csv, Format::Json, Format::Html];
pub const OF_TABLES: &[Format] = &[Format::Text, Format::Csv, Format::Json, Format::Html, Format::Xlsx];

/// With the endings of its files.
fn name(format: Format) -> (&'static str, &'static [&'static str]) {
    match format {
        Format::Text => ("text", &["txt"]),
        Format::Csv => ("csv", &["csv"]),
        Format::Json => ("json", &["json"]),
        Format::Html => ("html", &["html", "htm"]),
        Format::Xlsx => ("xlsx", &["xlsx"]),
    }
}

pub fn formats(offered: &'static [Format]) -> impl TypedValueParser<Value = Format> {
    let named = |word: String| offered.iter().copied().find(|it| name(*it).0 == word).unwrap_or(Format::Text);
    PossibleValuesParser::new(offered.iter().map(|format| name(*format).0)).map(named)
}

fn format_of(file: &Path, offered: &[Format]) -> Result<Format> {
    let ending = file.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    offered.iter().copied().find(|format| name(*format).1.contains(&&*ending)).ok_or_else(|| {
        let mut endings: Vec<String> =
            offered.iter().map(|format| format!(".{}", name(*format).1[0])).collect();
        let (last, file) = (endings.pop().unwrap_or_default(), file.display());
        Failure::usage(format!("{file} does not end in {} or {last}; add --format", endings.join(", ")))
    })
}

pub struct Destination<'a> {
    /// `None` for standard output.
    file: Option<&'a Path>,
    pub format: Format,
}

impl<'a> Destination<'a> {
    /// Refuses what would fail only after the work, or would replace one of the inputs.
    pub fn new(
        file: Option<&'a Path>,
        format: Option<Format>,
        offered: &[Format],
        inputs: &[PathBuf],
    ) -> Result<Self> {
        let Some(path) = file else {
            if format == Some(Format::Xlsx) && io::stdout().is_terminal() {
                return Err(Failure::usage("a workbook cannot be shown in a terminal; write it to a file"));
            }
            return Ok(Self { file, format: format.unwrap_or(Format::Text) });
        };
        Self::spare(path, inputs)?;
        let destination = Self { file, format: format.map_or_else(|| format_of(path, offered), Ok)? };
        match Path::new(".").join(path).parent().map(fs::metadata) {
            Some(Err(cause)) => Err(destination.unwritten(cause)),
            _ if path.is_dir() => Err(destination.unwritten(io::ErrorKind::IsADirectory.into())),
            _ => Ok(destination),
        }
    }

    /// Refuses a file that is one of the inputs.
    pub fn spare(path: &Path, inputs: &[PathBuf]) -> Result<()> {
        let is_input = |path: PathBuf| inputs.iter().flat_map(|it| it.canonicalize()).any(|it| it == path);
        match path.canonicalize().is_ok_and(is_input) {
            true => Err(Failure::usage(format!("the output would overwrite the input {}", path.display()))),
            false => Ok(()),
        }
    }

    fn unwritten(&self, cause: io::Error) -> Failure {
        let target = self.file.map_or("the report".into(), Path::to_string_lossy);
        Failure::fault(format!("cannot write {target}: {cause}"))
    }

    pub fn write(&self, mut report: &[u8]) -> Result<()> {
        self.deliver(&mut report)
    }

    /// For a report that takes long. It waits in a file without a name, so that neither a failure
    /// nor Ctrl-C leaves a part of it.
    pub fn write_with(&self, work: impl FnOnce(&mut dyn Write) -> Result<io::Result<()>>) -> Result<()> {
        let folder = std::env::temp_dir();
        let mut waiting = BufWriter::new(tempfile::tempfile().map_err(Failure::at(&folder))?);
        work(&mut waiting)?.and_then(|()| waiting.rewind()).map_err(Failure::at(&folder))?;
        self.deliver(waiting.get_mut())
    }

    fn deliver(&self, report: &mut dyn Read) -> Result<()> {
        let written = match self.file {
            Some(path) => replace_file(path, report),
            None => io::copy(report, &mut io::stdout()).and_then(|_| io::stdout().flush()),
        };
        // A reader such as `head` may stop early.
        let has_stopped =
            |cause: &io::Error| self.file.is_none() && cause.kind() == io::ErrorKind::BrokenPipe;
        written.or_else(|cause| if has_stopped(&cause) { Ok(()) } else { Err(self.unwritten(cause)) })
    }
}

/// Writes beside the file and renames, so that a failure leaves an earlier report whole.
pub fn replace_file(path: &Path, contents: &mut dyn Read) -> io::Result<()> {
    // A pipe or a device is written to, never replaced.
    if path.metadata().is_ok_and(|metadata| !metadata.is_file()) {
        return io::copy(contents, &mut File::create(path)?).map(drop);
    }
    let mut draft = Draft::create(&path.canonicalize().unwrap_or_else(|_| path.to_owned()))?;
    draft.copy(contents)?;
    draft.keep()
}
