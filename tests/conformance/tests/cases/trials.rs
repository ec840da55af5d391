//! A case fits one block, where few of the runtime's shortcuts apply. It must give the same files and
//! the same messages in every other way that the runtime can be made to work.

use crate::run::{Run, Simulator, Way, compare};
use libtest_mimic::Failed;
use spinec_runtime::Trial::{self, *};
use std::collections::BTreeSet;

/// Besides each trial by itself.
const TOGETHER: [&[Trial]; 3] =
    [&[TinyBlocks, Sparse, Poisoned], &[TinyBlocks, Poisoned], &[Dense, Poisoned]];

pub fn check(case: &str, plain: &Run) -> Result<(), Failed> {
    for trials in Trial::ALL.chunks(1).chain(TOGETHER) {
        // With one thread, each block has the forecasts of the one before it.
        let run = Simulator::of(case, Way::Built, trials)?.run(trials.len())?;
        is_alike(plain, &run, !matches!(trials, [InTurns]))
            .map_err(|fault| format!("under {trials:?}: {}", fault.message().unwrap_or_default()))?;
    }
    Ok(())
}

/// A unit that is formed at each use warns more often when it is used in turns.
pub fn is_alike(plain: &Run, run: &Run, with_counts: bool) -> Result<(), Failed> {
    if run.status != plain.status {
        return Err(
            format!("the status is {:?}, and not {:?}\n{}", run.status, plain.status, run.said).into()
        );
    }
    compare("the plain run", &plain.files, &run.files)?;
    let (expected, actual) = (messages(plain, with_counts), messages(run, with_counts));
    // A run stops at the first block that has an error, and later ones may have others.
    let is_cut_short = run.status != Some(0) && !actual.is_empty() && actual.is_subset(&expected);
    match expected == actual || is_cut_short {
        true => Ok(()),
        false => Err(format!("the messages differ: {:#?}", &expected ^ &actual).into()),
    }
}

/// Their order follows the blocks. So does the count of an error, and what is warned of before one.
fn messages(run: &Run, with_counts: bool) -> BTreeSet<&str> {
    let has_failed = run.status != Some(0);
    let lines = run.log.iter().filter(|line| !has_failed || line.starts_with("error"));
    lines
        .map(|line| line.split_once(" (").filter(|_| has_failed || !with_counts).map_or(&**line, |it| it.0))
        .collect()
}
