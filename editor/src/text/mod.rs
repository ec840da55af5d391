//! The text form of a system, which `docs/editing.md` describes.

mod parse;
mod words;
mod write;

pub use words::{comment, word};
pub use write::{index_line, parameter_line, settings};

use crate::error::{Error, Result};
use crate::spine::Item;
use std::fmt::Display;
use std::io::Read;
use std::path::{Path, PathBuf};

/// Users keep these files, so whatever a released version means, it means for ever.
pub const VERSION: u32 = 1;

pub const SYSTEM_SETTINGS: &[&str] = &["Year", "CurrencyParam", "CurrencyOutput", "HeadDefInc"];
pub const DATASET_SETTINGS: &[&str] = &[
    "YearCollection",
    "YearInc",
    "Currency",
    "FilePath",
    "DecimalSign",
    "UseCommonDefault",
    "ReadXVariables",
    "ListStringOutVar",
    "IndirectTaxTableYear",
    "CoicopVersion",
];

/// A whole system or a reform, as read from a file.
#[derive(Default)]
pub struct Text {
    pub(crate) file: PathBuf,
    /// Of the file's bytes.
    pub(crate) checksum: String,
    pub(crate) system: Declaration,
    /// Whether the policies and datasets that it leaves out are to be removed.
    pub(crate) is_complete: bool,
    pub(crate) datasets: Vec<Declaration>,
    pub(crate) variables: Vec<Declaration>,
    pub(crate) indices: Vec<Declaration>,
    pub(crate) policies: Vec<Policy>,
    pub(crate) warnings: Vec<String>,
}

/// A line about a system, dataset, variable or index.
#[derive(Default)]
pub struct Declaration {
    pub line: usize,
    pub name: String,
    /// Such as `best` or `monetary`.
    pub state: Option<&'static str>,
    pub marks: Vec<String>,
    pub settings: Vec<(String, String)>,
    pub comment: Option<String>,
}

pub struct Policy {
    pub item: Item,
    /// Only what it names changes. Its switches are empty unless given.
    pub is_amendment: bool,
    /// For each function of an amendment, what follows its `for`.
    pub targets: Vec<Option<String>>,
    pub place: Option<(Side, String)>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Side {
    Before,
    After,
}

impl Text {
    /// `-` stands for standard input.
    pub fn read(file: &Path) -> Result<Self> {
        let (file, bytes) = if file == Path::new("-") {
            let mut bytes = Vec::new();
            (Path::new("standard input"), std::io::stdin().read_to_end(&mut bytes).map(|_| bytes))
        } else {
            (file, std::fs::read(file))
        };
        Self::parse(file, &bytes.map_err(|cause| Error::in_file(file, cause))?)
    }

    /// `file` names the text in messages.
    pub fn parse(file: &Path, bytes: &[u8]) -> Result<Self> {
        let (source, form) = spinec_xml::decode(bytes).map_err(|cause| Error::in_file(file, cause))?;
        let mut text = parse::text(&source).map_err(|(line, cause)| Error::at(file, line, cause))?;
        let mut fingerprint = spinec_tables::Fingerprint::default();
        fingerprint.add(bytes);
        (text.file, text.checksum) = (file.to_owned(), fingerprint.checksum());
        if form.is_western() {
            let file = file.display();
            text.warnings.push(format!("warning: {file} is not UTF-8, and is read as Windows-1252"));
        }
        Ok(text)
    }

    /// The one that its `system` line names.
    pub fn system(&self) -> Option<&str> {
        (self.system.line > 0).then_some(&self.system.name)
    }

    pub(crate) fn fault(&self, line: usize, cause: impl Display) -> Error {
        if line == 0 { Error::in_file(&self.file, cause) } else { Error::at(&self.file, line, cause) }
    }
}
