//! Outputs and surveys that a caller holds as frames. They are read and checked as files are.

use std::collections::BTreeSet;
use std::sync::Arc;

use spinec_tables::read::{Frame, FrameColumn, Header, Wanted};

use crate::design;
use crate::error::{Error, Result};
use crate::settings::Settings;
use crate::source::{Output, code_of};

/// The columns that a report reads, by their names in lower case.
pub struct Needs {
    /// Amounts and identifiers.
    pub numbers: BTreeSet<String>,
    /// Those that sort people into groups, and may hold text.
    pub codes: BTreeSet<String>,
}

/// Surveys in memory, for a design whose variables are not taken from the output.
#[derive(Clone, Debug, Default)]
pub struct SurveyFrames {
    /// The one that the caller has named, in place of a file.
    pub chosen: Option<Arc<Output>>,
    /// By output: the one that its run was given. It serves if the output lacks a variable.
    pub inputs: Vec<Option<Arc<Output>>>,
}

impl Needs {
    /// Those of a survey that gives the strata and clusters.
    pub fn of_design(settings: &Settings) -> Self {
        Self {
            numbers: ["idhh".to_owned()].into(),
            codes: design::variables(settings).into_iter().flatten().collect(),
        }
    }

    /// Of those among the names of a frame.
    pub fn positions(&self, names: &[String]) -> Vec<usize> {
        let is_needed = |name: &String| self.numbers.contains(name) || self.codes.contains(name);
        (0..names.len()).filter(|at| is_needed(&names[*at].trim().to_lowercase())).collect()
    }
}

impl Output {
    /// Takes the columns of a frame that are at [`Needs::positions`], each with its position.
    pub fn fill(&mut self, needs: &Needs, columns: &[(usize, FrameColumn)]) -> Result<()> {
        let faulty = |cause| Error::in_file(self.name.as_ref(), cause);
        let mut wanted = Wanted::new(Header::of_frame(&self.names).map_err(faulty)?);
        for (position, column) in columns {
            let name = wanted.header.names[*position].clone();
            if needs.numbers.contains(&name) {
                wanted.add_numbers(*position);
            }
            if needs.codes.contains(&name) {
                wanted.add_text(*position);
                self.codes.insert(name, column.texts().iter().map(|cell| code_of(cell)).collect());
            }
        }
        let given = |position: &usize| columns.iter().find(|(own, _)| own == position).map(|(_, it)| *it);
        let numbers: Vec<FrameColumn> = wanted.numbers().iter().filter_map(given).collect();
        let frame = Frame::read(&wanted, &numbers).map_err(faulty)?;
        self.warnings = frame.check_in_any_order().map_err(faulty)?.warnings;
        let names = wanted.numbers().iter().map(|position| wanted.header.names[*position].clone());
        self.columns =
            names.zip(frame.numbers.into_iter().map(|values| values.into_owned().into())).collect();
        Ok(())
    }
}
