//! What must follow the order of the file: counting lines and households, and gathering doubts.

use super::doubts::Doubts;
use super::households::Households;
use super::table::Parsed;
use super::{Fault, Storage, Table, Wanted};

#[derive(Default)]
pub struct Tally {
    /// Below the header.
    lines: usize,
    persons: usize,
    households: Households,
    doubts: Doubts,
}

/// What a whole file has shown.
#[derive(Default)]
pub struct Findings {
    pub persons: usize,
    pub households: usize,
    /// The columns in which missing values were read as 0, and how many.
    pub filled: Vec<(String, usize)>,
    pub warnings: Vec<String>,
    /// Those that matter only if the identifiers are written again.
    pub warnings_for_output: Vec<String>,
}

impl Tally {
    /// The line at which the next chunk starts.
    pub(super) fn next_line(&self, wanted: &Wanted) -> usize {
        wanted.header.line + self.lines + 1
    }

    /// Takes the next chunk once it is parsed, and returns how many households came before it.
    pub fn add<S: Storage>(&mut self, table: &mut Table<S>, wanted: &Wanted) -> Result<usize, String> {
        let (doubts, fault) = (std::mem::take(&mut table.doubts), table.fault.take());
        self.add_parsed(&table.parsed(), fault.map_or(Ok(&table.starts), Err), doubts, wanted)
    }

    pub(super) fn add_parsed(
        &mut self,
        table: &Parsed,
        starts: Result<&[u32], Fault>,
        doubts: Doubts,
        wanted: &Wanted,
    ) -> Result<usize, String> {
        let (first_line, before) = (self.next_line(wanted), self.households.count);
        self.doubts.append(doubts, first_line);
        let fault = starts.and_then(|starts| self.households.add(table, starts)).err();
        if let Some(Fault { line, cause }) = fault {
            // Rounded identifiers are the likely cause of a person twice, or a household in two places.
            let hint =
                self.doubts.identifiers.shortened(&wanted.header).map(|doubt| format!(". See {doubt}"));
            return Err(format!(
                "{}: {cause}{}",
                wanted.header.place(first_line + line),
                hint.unwrap_or_default()
            ));
        }
        self.lines += table.lines();
        self.persons += table.rows();
        Ok(before)
    }

    pub fn finish(self, wanted: &Wanted) -> Result<Findings, String> {
        if self.persons == 0 {
            let lacking = if wanted.range.is_all() {
                "rows below the header"
            } else {
                "households in the chosen range"
            };
            return Err(format!("there are no {lacking}"));
        }
        let named =
            |(column, (count, _)): (&usize, &(usize, usize))| (wanted.header.names[*column].clone(), *count);
        Ok(Findings {
            persons: self.persons,
            households: self.households.count,
            filled: self.doubts.filled.iter().map(named).collect(),
            warnings: self.doubts.judge(wanted)?,
            warnings_for_output: self.doubts.identifiers.long(&wanted.header),
        })
    }
}
