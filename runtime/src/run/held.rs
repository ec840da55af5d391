//! Running a system that needs the whole population.

use super::job::Job;
use super::report::Report;
use crate::bind::OutputPlan;
use crate::error::Result;
use crate::events::Events;
use crate::functions::population::{Held, Population, Sink};
use crate::output::{Files, Piece, Written};

struct Writer<'a> {
    files: &'a mut Files,
    plans: &'a [OutputPlan],
    /// The files that have their names already, or the first failure.
    published: Result<Vec<Written>>,
}

impl Sink for Writer<'_> {
    fn write(&mut self, pieces: &[Piece]) {
        if self.published.is_ok()
            && let Err(error) = self.files.write(pieces, self.plans)
        {
            self.published = Err(error);
        }
    }

    fn publish(&mut self) {
        if let Ok(published) = &mut self.published {
            match self.files.complete().and_then(|()| self.files.take().keep()) {
                Ok(written) => published.extend(written),
                Err(error) => self.published = Err(error),
            }
        }
    }
}

pub fn run(
    job: &Job,
    blocks: &mut [Held],
    threads: usize,
    files: &mut Files,
    report: &mut Report,
) -> Result<Events> {
    let mut writer = Writer { files, plans: &job.binding.outputs, published: Ok(Vec::new()) };
    job.spine.run_in_stages(&mut Population {
        blocks,
        binding: &job.binding,
        threads,
        sink: Some(&mut writer),
    });
    report.wrote(job.about, writer.published?);
    let mut events = Events::take();
    blocks.iter_mut().for_each(|block| events.append(std::mem::take(&mut block.progress.events)));
    Ok(events)
}
