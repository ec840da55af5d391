//! Calling rustc for one simulator, which is quicker than having Cargo do so.
//!
//! The model is a library, and the values of its constants are in a small program around it. A
//! change to one of those thus needs little more than linking.

use super::cache;
use super::libraries::Libraries;
use super::runtime::Runtime;
use super::toolchain::{self, Toolchain};
use crate::error::{Error, Result};
use spinec_compiler::Compilation;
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

const FAILURE: &str = "rustc could not build the simulator. This is no fault of the model";

/// The ending of a program for the target, or for this machine.
pub fn extension(target: Option<&str>) -> &'static str {
    target.map_or(env::consts::EXE_EXTENSION, |target| if target.contains("-windows") { "exe" } else { "" })
}

pub struct Simulator<'a> {
    /// Keeps the source and rustc's incremental state.
    pub folder: &'a Path,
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
        fs::write(self.folder.join("main.rs"), main).map_err(Error::building(self.folder))?;
        let program = self.folder.join("simulator").with_extension(extension(Some(&self.toolchain.target)));
        self.compile_model(&model, libraries)?;
        let mut output = self.link(&program, libraries)?;
        // The library may be damaged, or the user may have named another linker since.
        if !output.status.success() {
            let _ = fs::remove_file(self.stamp());
            let libraries = self.runtime.refreshed()?;
            self.compile_model(&model, &libraries)?;
            output = self.link(&program, &libraries)?;
        }
        self.toolchain.check(&output, FAILURE).map(|()| program)
    }

    /// Says what the library was compiled from, once it is whole.
    fn stamp(&self) -> PathBuf {
        self.folder.join("compiled")
    }

    fn compile_model(&self, model: &Compilation, libraries: &Libraries) -> Result<()> {
        let key = cache::hash((model.files(), LIBRARY, FLAGS, libraries.flags()));
        if fs::read_to_string(self.stamp()).is_ok_and(|stamp| stamp == key) {
            return Ok(());
        }
        fs::write(self.stamp(), "").map_err(Error::building(self.folder))?;
        let source = self.folder.join("model");
        // A build that was killed or ran out of space may have left half a file, which looks foreign.
        let afresh = |_| fs::remove_dir_all(&source).and_then(|()| model.write(&source));
        model.write(&source).or_else(afresh).map_err(Error::building(&source))?;
        fs::write(self.folder.join("lib.rs"), LIBRARY).map_err(Error::building(self.folder))?;
        let mut rustc = self.rustc(libraries);
        rustc.args(["--crate-name=model", "--crate-type=rlib", "-Cincremental=incremental", "lib.rs"]);
        self.toolchain.check(&toolchain::output_of(&mut rustc)?, FAILURE)?;
        fs::write(self.stamp(), key).map_err(Error::building(self.folder))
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
        rustc.args(libraries.flags()).current_dir(self.folder);
        rustc
    }
}
