//! Calling rustc for one simulator, which is quicker than having Cargo do so.
//!
//! The model is a library, and the values of its constants are in a small program around it. A
//! change to one of those thus needs little more than linking.

use super::cache::{self, Locked};
use super::libraries::Libraries;
use super::programs;
use super::runtime::Runtime;
use super::toolchain::{self, Toolchain};
use crate::error::Result;
use spinec_compiler::{Compilation, Files};
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::{env, fs};

/// All but the model and the runtime that decides what a simulator does.
pub const RECIPE: (&[&str], &str) = (FLAGS, LIBRARY);

const FLAGS: &[&str] = &[
    "--edition=2024",
    "--cap-lints=allow",
    // Generated code only calls the runtime, so optimising it gains under 5% and takes half as long again.
    "-Copt-level=0",
    "-Cdebug-assertions=off",
    "-Cpanic=abort",
    "-Cstrip=symbols",
    "-Cembed-bitcode=no",
];

const LIBRARY: &str = "\
mod model;

static NUMERALS: std::sync::OnceLock<&[&[f64]]> = std::sync::OnceLock::new();

fn numeral(table: usize, position: usize) -> f64 {
    NUMERALS.wait()[table][position]
}

pub fn run(
    numerals: &'static [&'static [f64]],
    checksums: &'static [(&'static str, &'static str)],
    project: &str,
) -> std::process::ExitCode {
    NUMERALS.get_or_init(|| numerals);
    spinec_runtime::main(&spinec_runtime::Model { checksums, ..model::MODEL }, project)
}
";

/// The file with the checksums of the model's library and of rustc's incremental state.
const STAMP: &str = "compiled";

const FAILURE: &str = "rustc could not build the simulator. This is no fault of the model";

/// The ending of a program for the target, or for this machine.
pub fn extension(target: Option<&str>) -> &'static str {
    target.map_or(env::consts::EXE_EXTENSION, |target| if target.contains("-windows") { "exe" } else { "" })
}

pub struct Simulator<'a> {
    /// Keeps the source and rustc's incremental state.
    pub workplace: &'a Locked,
    pub toolchain: &'a Toolchain,
    pub runtime: &'a Runtime<'a>,
}

impl Simulator<'_> {
    /// Returns the program. `project` is where it looks for its survey.
    pub fn build(&self, compiled: &Compilation, libraries: &Libraries, project: &Path) -> Result<PathBuf> {
        let (model, numerals) = compiled.numerals_apart();
        let main = format!(
            "static NUMERALS: &[&[f64]] = {numerals};\n\n\
             fn main() -> std::process::ExitCode {{\n    model::run(NUMERALS, &{:?}, {:?})\n}}\n",
            compiled.checksums(),
            project.to_string_lossy(),
        );
        let program = self.path("simulator").with_extension(extension(Some(&self.toolchain.target)));
        let attempt = |libraries: &Libraries| {
            self.compile_model(&model, libraries)?;
            self.workplace.write("main.rs", &main)?;
            self.toolchain.check(&self.link(&program, libraries)?, FAILURE)
        };
        // Something may be in the way, or the user may have named another linker since.
        attempt(libraries).or_else(|_| {
            self.workplace.remove_all_but(&[programs::FOLDER]);
            attempt(&self.runtime.refreshed()?)
        })?;
        Ok(program)
    }

    fn path(&self, name: &str) -> PathBuf {
        self.workplace.folder.join(name)
    }

    fn compile_model(&self, model: &Files, libraries: &Libraries) -> Result<()> {
        let source = cache::hash((&model.0, LIBRARY, FLAGS, libraries.flags()));
        let library = || cache::hash((&source, cache::checksum(&self.path("libmodel.rlib"))));
        let state = || cache::hash(cache::checksum(&self.path("incremental")));
        let stamp = fs::read_to_string(self.path(STAMP)).unwrap_or_default();
        let (stamped_library, stamped_state) = stamp.split_once(' ').unwrap_or_default();
        if stamped_library == library() {
            return Ok(());
        }
        // rustc copies what it finds there into the library, unseen.
        if stamped_state != state() {
            self.workplace.remove_all_but(&[programs::FOLDER]);
        }
        let folder = self.path("model");
        // A damaged file looks foreign, and is not written over.
        let afresh = |_| {
            cache::remove(&folder);
            model.write(&folder)
        };
        model.write(&folder).or_else(afresh).map_err(cache::unusable(&folder))?;
        self.workplace.write("lib.rs", LIBRARY)?;
        let mut rustc = self.rustc(libraries);
        rustc.args(["--crate-name=model", "--crate-type=rlib", "-Cincremental=incremental", "lib.rs"]);
        self.toolchain.check(&toolchain::output_of(&mut rustc)?, FAILURE)?;
        self.workplace.write(STAMP, &format!("{} {}", library(), state()))
    }

    fn link(&self, program: &Path, libraries: &Libraries) -> Result<Output> {
        let mut rustc = self.rustc(libraries);
        let linker =
            env::var_os(self.toolchain.linker_variable()).or(libraries.linker.clone().map(OsString::from));
        rustc.args(linker.map(|linker| OsString::from_iter(["-Clinker=".into(), linker])));
        rustc.args(["--crate-name=simulator", "--extern=model=libmodel.rlib", "main.rs", "-o"]).arg(program);
        toolchain::output_of(&mut rustc)
    }

    fn rustc(&self, libraries: &Libraries) -> Command {
        let mut rustc = Command::new(toolchain::rustc());
        rustc.args(FLAGS).args(["--target", &self.toolchain.target]).args(self.toolchain.target_flag());
        rustc.args(libraries.flags()).current_dir(&self.workplace.folder).stdin(self.workplace.for_tool());
        rustc
    }
}
