//! Drafts that become Stata files. Until then they hold rows of text, without a header.

use super::{Draft, Variable};
use crate::stata::{self, Stata};
use std::fs::File;
use std::io::{self, BufReader};

impl Draft {
    pub fn into_stata(self, variables: &[Variable]) -> io::Result<Self> {
        let mut converted = Self::create(&self.target)?;
        stata::write(variables, &mut BufReader::with_capacity(1 << 16, &self.file), &mut converted)?;
        Ok(converted)
    }

    /// Puts the observations that the target already holds in front.
    pub fn after_existing_stata(self) -> io::Result<Self> {
        if !self.target.exists() {
            return Ok(self);
        }
        let mut existing = Stata::open(Box::new(File::open(&self.target)?))?;
        existing.choose(&[], &(0..existing.names().len()).collect::<Vec<_>>())?;
        let mut whole = Self::create(&self.target)?;
        whole.copy(existing)?;
        whole.append(self)?;
        Ok(whole)
    }
}
