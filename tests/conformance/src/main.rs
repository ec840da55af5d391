//! The simulator of the case after which the program's file is named, as in `core_bencalc`.

include!(concat!(env!("OUT_DIR"), "/cases.rs"));

fn main() -> std::process::ExitCode {
    let program = std::path::PathBuf::from(std::env::args_os().next().unwrap_or_default());
    let wanted = program.file_stem().unwrap_or_default();
    let (_, model, project) = CASES.iter().find(|(name, ..)| wanted == *name).expect("there is such a case");
    spinec_runtime::main(model, project)
}
