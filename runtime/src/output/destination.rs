//! Where results go, and in which form.

use super::claim::Claim;
use crate::unwritten::Unwritten;
use spinec_tables::write::Dialect;
use std::path::PathBuf;

#[derive(Clone, Default)]
pub struct Destination {
    pub folder: PathBuf,
    pub dialect: Dialect,
    pub is_stata: bool,
    /// Goes at the end of each name.
    pub date: Option<String>,
    /// Files are forced to disk before they take their names.
    pub syncs: bool,
    /// With it, nothing is written to the folder.
    pub unwritten: Option<Unwritten>,
    pub claim: Claim,
}

impl Destination {
    /// For the next of many runs, which owes nothing to those before it.
    pub fn for_next_run(&self, writes_files: bool) -> Self {
        self.unwritten.iter().for_each(Unwritten::clear);
        let unwritten = self.unwritten.clone().filter(|_| !writes_files);
        Self { unwritten, claim: Claim::default(), ..self.clone() }
    }

    /// A model's files all end in `.txt`.
    pub fn path(&self, file: &str) -> PathBuf {
        let (stem, ending) = file.rsplit_once('.').unwrap_or((file, "txt"));
        let ending = match (self.is_stata, self.dialect.csv) {
            (true, _) => "dta",
            (false, true) => "csv",
            (false, false) => ending,
        };
        let date = self.date.as_ref().map(|date| format!("_{date}")).unwrap_or_default();
        self.folder.join(format!("{stem}{date}.{ending}"))
    }
}
