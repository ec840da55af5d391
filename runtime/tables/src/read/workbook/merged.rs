//! Merged cells. A workbook stores their value once, in the first of the cells that they cover.

use crate::read::Value;
use calamine::Dimensions;
use std::collections::BTreeMap;

/// Those of one sheet, as its rows go by.
#[derive(Default)]
pub struct Merged {
    /// The one that starts first is last.
    ahead: Vec<Dimensions>,
    /// Those that reach the current row and are not empty, by their first column.
    current: BTreeMap<u32, (Dimensions, Value)>,
}

/// As in `B2`.
pub fn address((row, column): (u32, u32)) -> String {
    let places = std::iter::successors(Some(column), |rest| (rest / 26).checked_sub(1));
    let letters: Vec<char> = places.map(|rest| char::from(b'A' + (rest % 26) as u8)).collect();
    format!("{}{}", letters.iter().rev().collect::<String>(), u64::from(row) + 1)
}

impl Merged {
    pub fn new(mut ahead: Vec<Dimensions>) -> Self {
        ahead.sort_by_key(|range| std::cmp::Reverse(range.start));
        Self { ahead, current: BTreeMap::new() }
    }

    /// Goes on to a row. A word holds for each row that it covers, and is added to its cells. An
    /// amount is not, since it may be meant for each of the rows or for all of them together.
    pub fn enter(&mut self, row: u32, cells: &mut BTreeMap<u32, Value>) {
        self.current.retain(|_, (range, _)| range.end.0 >= row);
        while let Some(range) = self.ahead.pop_if(|range| range.start.0 <= row) {
            let value = cells.get(&range.start.1).filter(|_| range.start.0 == row);
            self.current.extend(value.map(|value| (range.start.1, (range, value.clone()))));
        }
        if self.current.is_empty() {
            return;
        }
        // What a merged cell hides is not what its reader sees.
        cells.retain(|column, own| self.over(*column).is_none_or(|(_, shown)| shown == own));
        for (column, (_, value)) in &self.current {
            if matches!(value, Value::Text(text) if text.starts_with(char::is_alphabetic)) {
                cells.insert(*column, value.clone());
            }
        }
    }

    fn over(&self, column: u32) -> Option<&(Dimensions, Value)> {
        let (_, nearest) = self.current.range(..=column).next_back()?;
        Some(nearest).filter(|(range, _)| column <= range.end.1)
    }

    /// The value that starts in this column, here or further up.
    pub fn value_from_above(&self, column: u32) -> Option<&Value> {
        self.current.get(&column).map(|(_, value)| value)
    }

    /// For a cell of the current row that has no value of its own.
    pub fn refusal(&self, column: u32) -> Option<Value> {
        let (range, _) = self.over(column)?;
        let [first, last] = [range.start, range.end].map(address);
        Some(Value::Unusable(format!(
            "the cell is part of the merged cell {first}:{last}; unmerge it, and give each cell its own value"
        )))
    }
}

#[test]
fn addresses_are_excels() {
    assert_eq!(
        [(0, 0), (1, 25), (2, 26), (9, 701), (0, 16_383)].map(address),
        ["A1", "Z2", "AA3", "ZZ10", "XFD1"]
    );
}
