//! Running a system that needs the whole population.

use super::job::Job;
use crate::error::Result;
use crate::events::Events;
use crate::functions::population::{Held, Population, Sink};
use crate::output::{Files, Piece};
use crate::system::Spine;

struct Writer<'a> {
    files: &'a mut Files,
    job: &'a Job,
    writes_text: bool,
    /// Those before the latest publication, at which the count starts again.
    turns: usize,
    /// Those that have columns of numbers.
    kept: Vec<Piece>,
    /// The first failure.
    outcome: Result<()>,
}

impl Sink for Writer<'_> {
    fn write(&mut self, pieces: Vec<Piece>) {
        if self.outcome.is_ok() && self.writes_text {
            self.outcome = self.files.write(&pieces, &self.job.binding.outputs);
        }
        let without_text = |piece: Piece| Piece { turn: self.turns + piece.turn, text: Vec::new(), ..piece };
        self.kept.extend(pieces.into_iter().filter(|piece| !piece.columns.is_empty()).map(without_text));
    }

    fn publish(&mut self) {
        self.turns = self.kept.iter().map(|piece| piece.turn + 1).max().unwrap_or(0);
        if self.outcome.is_ok() {
            self.outcome = self.job.complete(self.files).and_then(|()| self.files.keep());
        }
    }
}

/// Returns what arose, and the pieces that have columns of numbers.
pub fn run(
    job: &Job,
    spine: &dyn Spine,
    blocks: &mut [Held],
    threads: usize,
    files: &mut Files,
) -> Result<(Events, Vec<Piece>)> {
    let writes_text = blocks.iter().all(|block| block.progress.pieces.forms.text);
    let mut writer = Writer { files, job, writes_text, turns: 0, kept: Vec::new(), outcome: Ok(()) };
    spine.run_in_stages(&mut Population { blocks, binding: &job.binding, threads, sink: Some(&mut writer) });
    let mut events = Events::take();
    writer.outcome?;
    blocks.iter_mut().for_each(|block| events.append(std::mem::take(&mut block.progress.events)));
    Ok((events, writer.kept))
}
