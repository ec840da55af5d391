//! Running a system that needs the whole population.

use super::job::Job;
use crate::error::Result;
use crate::events::Events;
use crate::functions::population::{Held, Population, Sink};
use crate::output::{Files, Piece};

struct Writer<'a> {
    files: &'a mut Files,
    job: &'a Job,
    /// The first failure.
    outcome: Result<()>,
}

impl Sink for Writer<'_> {
    fn write(&mut self, pieces: &[Piece]) {
        if self.outcome.is_ok() {
            self.outcome = self.files.write(pieces, &self.job.binding.outputs);
        }
    }

    fn publish(&mut self) {
        if self.outcome.is_ok() {
            self.outcome = self.job.complete(self.files).and_then(|()| self.files.keep());
        }
    }
}

pub fn run(job: &Job, blocks: &mut [Held], threads: usize, files: &mut Files) -> Result<Events> {
    let mut writer = Writer { files, job, outcome: Ok(()) };
    job.spine.run_in_stages(&mut Population {
        blocks,
        binding: &job.binding,
        threads,
        sink: Some(&mut writer),
    });
    writer.outcome?;
    let mut events = Events::take();
    blocks.iter_mut().for_each(|block| events.append(std::mem::take(&mut block.progress.events)));
    Ok(events)
}
