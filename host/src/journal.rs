//! Every variable of a run, as each policy left it.

use crate::column::Column;
use spinec_runtime::wire::{self, Entry, Occasion, Packed};
use std::collections::BTreeSet;

pub struct Journal(pub(crate) wire::Journal);

/// The variables at one point of the spine.
#[derive(Clone)]
pub struct State<'a> {
    /// By block, the entries until then.
    blocks: Vec<&'a [Entry]>,
    variables: &'a [(String, bool)],
}

impl Journal {
    /// `last` finds a block's last entry that counts. A block without one has only its first.
    fn until(&self, last: impl Fn(&[Entry]) -> Option<usize>) -> Option<State<'_>> {
        let lasts: Vec<Option<usize>> = self.0.blocks.iter().map(|entries| last(entries)).collect();
        let blocks = self.0.blocks.iter().zip(&lasts);
        let blocks = blocks.filter_map(|(entries, last)| entries.get(..=last.unwrap_or(0))).collect();
        lasts.iter().any(Option::is_some).then_some(State { blocks, variables: &self.0.variables })
    }

    pub fn at_start(&self) -> State<'_> {
        self.until(|_| Some(0)).unwrap_or(State { blocks: Vec::new(), variables: &[] })
    }

    /// When it had run for the last time. `None` if it never did.
    pub fn after(&self, policy: &str) -> Option<State<'_>> {
        self.until(|entries| entries.iter().rposition(|entry| entry.policy.eq_ignore_ascii_case(policy)))
    }

    /// Before and after each `Uprate`.
    pub fn upratings(&self) -> impl Iterator<Item = [State<'_>; 2]> {
        (0..).map_while(|number| {
            let start = |entries: &[Entry]| {
                let is_start = |at: &usize| matches!(entries[*at].occasion, Occasion::BeforeUprating(()));
                (0..entries.len()).filter(is_start).nth(number)
            };
            Some([self.until(start)?, self.until(|entries| Some(start(entries)? + 1))?])
        })
    }

    /// The variables that it changes for somebody, each with whether it is monetary.
    pub fn changed_by(&self, policy: &str) -> BTreeSet<(&str, bool)> {
        let entries =
            self.0.blocks.iter().flatten().filter(|entry| entry.policy.eq_ignore_ascii_case(policy));
        let slots: BTreeSet<usize> =
            entries.flat_map(|entry| &entry.changes).map(|(slot, _)| *slot).collect();
        let variables = slots.into_iter().filter_map(|slot| self.0.variables.get(slot));
        variables.filter(|(name, _)| !name.is_empty()).map(|(name, monetary)| (&**name, *monetary)).collect()
    }
}

impl State<'_> {
    /// By its name in lower case.
    pub fn column(&self, name: &str) -> Option<Column> {
        let slot = self.variables.iter().position(|(own, _)| own == name)?;
        let change = |entry: &Entry| {
            let position = entry.changes.binary_search_by_key(&slot, |(slot, _)| *slot).ok()?;
            Some(entry.changes[position].1.clone())
        };
        let part = |entries: &&[Entry]| {
            let rows = entries.last().map_or(0, |last| last.rows);
            (rows, entries.iter().rev().find_map(change).unwrap_or(Packed::Same(0.0)))
        };
        Some(Column { name: name.to_owned(), parts: self.blocks.iter().map(part).collect() })
    }
}
