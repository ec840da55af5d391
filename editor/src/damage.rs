//! Damage in the XML, which must not pass unnoticed when a system is shown or edited.

use crate::country::Country;
use crate::error::{Error, Result};
use spinec_compiler::{Diagnostic, Selection, Snapshot};

type Found = std::result::Result<Vec<Diagnostic>, Diagnostic>;

pub fn of_country(project: &Snapshot, country: &str, system: &str) -> Vec<Diagnostic> {
    listed(project.damage(&Selection::default().country(country).system(system)))
}

pub fn of_addon(project: &Snapshot, addon: &str, system: &str) -> Vec<Diagnostic> {
    listed(project.damage_of_addon(&format!("{addon}|{system}")))
}

/// A broken file is damage. A missing one is left to the command that needs it.
fn listed(found: Found) -> Vec<Diagnostic> {
    found.unwrap_or_else(|fault| Vec::from_iter(fault.place().1.map(|_| fault.clone())))
}

impl Country {
    /// The warnings of damage that bears on the system, or an error if it has no sound reading.
    pub fn damage(&self) -> Result<Vec<String>> {
        let lines = |is_error: bool| {
            let found = self.damage.iter().filter(move |it| it.is_error() == is_error);
            found.map(Diagnostic::to_string)
        };
        if lines(true).next().is_none() {
            return Ok(lines(false).collect());
        }
        let all: Vec<String> = lines(true).chain(lines(false)).collect();
        Err(Error::new(format!("the XML is damaged, and must be mended first\n{}", all.join("\n"))))
    }
}
