//! Reading only some of the households.

use super::Header;
use super::joining::BREAK;

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Range {
    /// The lowest and the highest `idhh`.
    pub first: Option<f64>,
    pub last: Option<f64>,
    /// So many of those between them, from the top of the file.
    pub most: Option<usize>,
}

impl Range {
    pub(super) fn is_all(&self) -> bool {
        *self == Self::default()
    }

    /// Empties the lines of the other households, which keeps the count of lines. `taken` counts
    /// the households in the range, through all chunks.
    pub(super) fn apply(&self, chunk: &mut Vec<u8>, header: &Header, taken: &mut usize) {
        let (mut kept, mut current) = (Vec::with_capacity(chunk.len()), None);
        for line in chunk.split_inclusive(|byte| *byte == b'\n') {
            let id = header.household_of(&line[..line.len() - 1]);
            let is_outside =
                |id: f64| self.first.is_some_and(|it| id < it) || self.last.is_some_and(|it| id > it);
            if id.is_some_and(|id| !is_outside(id)) && id != current {
                (current, *taken) = (id, *taken + 1);
            }
            if id.is_some_and(is_outside) || self.is_exceeded(*taken) {
                kept.extend(line.iter().filter(|byte| matches!(**byte, b'\n' | BREAK)).map(|_| b'\n'));
            } else {
                kept.extend(line);
            }
        }
        *chunk = kept;
    }

    pub(super) fn is_exceeded(&self, taken: usize) -> bool {
        self.most.is_some_and(|most| taken > most)
    }
}
