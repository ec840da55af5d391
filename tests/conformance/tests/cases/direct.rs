//! The evaluator must give the bytes and the messages that generated code gives.

use crate::run::{Run, Simulator, Way, compare};
use crate::trials::is_alike;
use libtest_mimic::Failed;
use spinec_runtime::Trial;

pub fn check(case: &str, built: &Run) -> Result<(), Failed> {
    let run = |way, trials: &[Trial]| Simulator::of(case, way, trials)?.run(2);
    let within =
        |way: &'static str| move |fault: Failed| format!("{way}: {}", fault.message().unwrap_or_default());
    let direct = run(Way::Direct, &[])?;
    // The host of a direct run has reported the compiler's errors, and does not start it.
    if direct.said.contains("there is no system") && built.said.contains("could not be compiled") {
        return Ok(());
    }
    is_alike(built, &direct, true).map_err(within("directly"))?;
    compare("generated code", &built.records, &direct.records)?;
    if direct.log != built.log {
        return Err(
            format!("generated code says {:#?}\nand the evaluator {:#?}", built.log, direct.log).into()
        );
    }
    let in_small_blocks = run(Way::Direct, &[Trial::TinyBlocks, Trial::Sparse, Trial::Poisoned])?;
    is_alike(built, &in_small_blocks, true).map_err(within("directly in small blocks"))?;
    Ok(compare("generated code", &built.files, &run(Way::Explained, &[])?.files)
        .map_err(within("explained"))?)
}
