//! How large blocks are. Calling a kernel costs the same for any number of persons, so they are as
//! large as memory allows.

use super::job::Job;
use super::options::Task;
use crate::trial::Trial;
use std::ops::RangeInclusive;

const PERSONS: RangeInclusive<usize> = 1280..=3072;

/// For each thread.
const MEMORY: usize = 18 << 20;

/// Sums, lists and the text of the output take about as much as so many variables.
const OTHER_COLUMNS: usize = 700;

/// The text of a block gains from staying in the processor's cache.
const TEXT_BYTES: usize = 448 << 10;

pub struct BlockSize {
    persons: RangeInclusive<usize>,
    bytes: usize,
}

impl BlockSize {
    /// Of the first chunk, whose lines tell how large the others should be.
    pub fn first_bytes() -> usize {
        if Trial::TinyBlocks.is_on() { 1 } else { 16 << 10 }
    }

    pub fn of(jobs: &[Job], task: &Task) -> Self {
        if Trial::TinyBlocks.is_on() {
            return Self { persons: 1..=1, bytes: 1 };
        }
        if *task == Task::Serve {
            // These are run many times, and each must check every function for changes.
            return Self { persons: 4096..=8192, bytes: 1 << 20 };
        }
        let lasting = |job: &Job| job.binding.lacking.len() - job.binding.expiring.values().flatten().count();
        let columns = jobs.iter().map(lasting).max().unwrap_or(0) + OTHER_COLUMNS;
        let (least, most) = PERSONS.into_inner();
        Self { persons: least..=(MEMORY / size_of::<f64>() / columns).clamp(least, most), bytes: TEXT_BYTES }
    }

    /// For lines of this length.
    pub fn bytes_for(&self, line: usize) -> usize {
        let persons = (self.bytes / line).clamp(*self.persons.start(), *self.persons.end());
        (persons * line).min(4 * self.bytes)
    }
}
