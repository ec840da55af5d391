//! How many rounds the unit loops of a streaming system take.

use std::sync::Arc;

/// A `UnitLoop` has as many rounds as the most eligible units in any household, which one block
/// of a stream cannot know. It goes by its own households, and if that proves to matter, the file
/// is run again with the numbers known.
#[derive(Default)]
pub struct Rounds {
    /// For each time that a unit loop starts.
    pub(crate) known: Arc<[u32]>,
    pub(crate) tally: Vec<Tally>,
}

#[derive(Clone, Copy)]
pub(crate) struct Tally {
    pub needed: u32,
    pub fewest_run: u32,
    pub most_run: u32,
}

impl Rounds {
    pub(crate) fn add(&mut self, tally: &[Tally]) {
        for (sum, new) in self.tally.iter_mut().zip(tally) {
            sum.needed = sum.needed.max(new.needed);
            sum.fewest_run = sum.fewest_run.min(new.fewest_run);
            sum.most_run = sum.most_run.max(new.most_run);
        }
        self.tally.extend(tally.iter().skip(self.tally.len()));
    }

    /// The numbers to run with, unless every block has done so.
    pub(crate) fn correction(&self) -> Option<Arc<[u32]>> {
        let is_right = |it: &Tally| it.fewest_run == it.needed && it.most_run == it.needed;
        (!self.tally.iter().all(is_right)).then(|| self.tally.iter().map(|it| it.needed).collect())
    }
}
