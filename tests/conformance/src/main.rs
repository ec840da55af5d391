//! The simulator of the case after which the program's file is named, as in `core_bencalc`. The name may
//! go on with trials to run it under, as in `core_bencalc+TinyBlocks+Sparse`, and with `Direct` or
//! `Explained`, for the evaluator in place of the generated code.

use spinec_compiler::{Selection, compile};
use spinec_host::Direct;
use spinec_runtime::Trial;
use spinec_runtime::direct::Trace;
use std::process::ExitCode;

include!(concat!(env!("OUT_DIR"), "/cases.rs"));

fn main() -> ExitCode {
    let program = std::path::PathBuf::from(std::env::args_os().next().unwrap_or_default());
    let stem = program.file_stem().unwrap_or_default().to_string_lossy();
    let words: Vec<&str> = stem.split('+').collect();
    Trial::ALL.into_iter().filter(|trial| words.contains(&&*format!("{trial:?}"))).for_each(Trial::begin);
    let (_, model, project, addons) =
        CASES.iter().find(|(name, ..)| words[0] == *name).expect("there is such a case");
    let selection = addons.iter().copied().fold(Selection::default(), Selection::addon);
    let (selection, trace) = match words.get(1) {
        Some(&"Direct") => (selection, None),
        Some(&"Explained") => (selection.traced(), Some(Trace::of(1.0).into())),
        _ => return spinec_runtime::main(model, project),
    };
    let direct = Direct::explaining(project.as_ref(), &compile(project.as_ref(), &selection), trace);
    let outcome = direct.call(std::env::args_os().skip(1).collect(), None, &|line| eprintln!("{line}"));
    outcome.expect("the evaluator has no bug").map_or_else(ExitCode::from, |_| ExitCode::SUCCESS)
}
