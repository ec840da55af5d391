//! The simulator of the case after which the program's file is named, as in `core_bencalc`. The name may
//! go on with trials to run it under, as in `core_bencalc+TinyBlocks+Sparse`.

use spinec_runtime::Trial;

include!(concat!(env!("OUT_DIR"), "/cases.rs"));

fn main() -> std::process::ExitCode {
    let program = std::path::PathBuf::from(std::env::args_os().next().unwrap_or_default());
    let stem = program.file_stem().unwrap_or_default().to_string_lossy();
    let mut words = stem.split('+');
    let wanted = words.next().unwrap_or_default();
    for word in words {
        Trial::ALL
            .into_iter()
            .find(|trial| format!("{trial:?}") == word)
            .expect("there is such a trial")
            .begin();
    }
    let (_, model, project) = CASES.iter().find(|(name, ..)| wanted == *name).expect("there is such a case");
    spinec_runtime::main(model, project)
}
