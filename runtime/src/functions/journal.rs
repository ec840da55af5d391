//! What each policy changes in a block, for a host that asks.

use crate::lanes::Column;
use crate::store::Block;
use crate::wire::{Entry, Occasion, Packed};

#[derive(Default)]
pub struct Journal {
    pub entries: Vec<Entry>,
    /// By variable, its values as of the last entry.
    last: Vec<Packed>,
}

impl Journal {
    /// Takes and returns the block's columns, which spare the next entry those that stay the same.
    pub fn note(&mut self, policy: &str, occasion: Occasion, block: &Block, noted: &[Column]) -> Vec<Column> {
        let (columns, rows, mut changes) = (block.columns(), block.households.persons(), Vec::new());
        let has_same_rows = self.entries.last().is_some_and(|last| last.rows == rows);
        self.last.resize(columns.len(), Packed::Same(0.0));
        for (slot, column) in columns.iter().enumerate() {
            if has_same_rows && noted.get(slot).is_some_and(|noted| noted.is(column)) {
                continue;
            }
            let values = column.packed(rows);
            if values != self.last[slot] {
                self.last[slot] = values.clone();
                changes.push((slot, values));
            }
        }
        self.entries.push(Entry { policy: policy.to_owned(), occasion, rows, changes });
        columns
    }
}
