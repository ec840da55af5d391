//! Having Cargo build the runtime, once for each toolchain.
//!
//! A simulator must run on any machine of its kind, so the user's flags, wrappers, profiles and
//! default target are overridden. Settings for the registry, the network and the linker hold.

use super::cache::{self, Locked};
use super::libraries::Libraries;
use super::say;
use super::toolchain::{self, Toolchain};
use crate::error::{Error, Kind, Result};
use spinec_runtime::Progress;
use std::collections::BTreeSet;
use std::io::{BufRead, BufReader, IsTerminal, Read};
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};
use std::{env, io};

/// The files of the runtime and the packages below it, by relative path.
pub const SOURCE: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/runtime.rs"));

/// A package around the runtime, so that Cargo leaves out the runtime's test dependencies. Its
/// profile sets every key, since it inherits whatever the user has set for `release`.
const PACKAGE: [(&str, &str); 3] = [
    (
        "Cargo.toml",
        r#"[package]
name = "spinec-build"
version = "0.0.0"
edition = "2024"

[lib]
path = "lib.rs"

[dependencies]
spinec-runtime = { path = "runtime" }

# A manifest that comes from a registry names these by version alone.
[patch.crates-io]
spinec-kernels = { path = "runtime/kernels" }
spinec-language = { path = "runtime/language" }
spinec-tables = { path = "runtime/tables" }

[workspace]
exclude = ["runtime"]

[profile.spinec]
inherits = "release"
panic = "abort"
lto = false
rpath = false

[profile.spinec.package."*"]
opt-level = 3
# One unit takes a little longer to build, but what is inlined then no longer depends on chance.
codegen-units = 1
debug = false
debug-assertions = false
incremental = false
overflow-checks = false
split-debuginfo = "off"
strip = false
"#,
    ),
    ("lib.rs", ""),
    // Only a build script is told which linker the user's configuration names.
    (
        "build.rs",
        r#"fn main() {
    println!("cargo::rustc-env=SPINEC_LINKER={}", std::env::var("RUSTC_LINKER").unwrap_or_default());
}
"#,
    ),
];

const PROBE: [(&str, &str); 2] = [
    ("probe/Cargo.toml", "[package]\nname = \"probe\"\nedition = \"2024\"\n\n[workspace]\n"),
    ("probe/src/main.rs", "fn main() {}\n"),
];

pub struct Runtime<'a> {
    toolchain: &'a Toolchain,
    folder: PathBuf,
}

impl<'a> Runtime<'a> {
    pub fn new(cache_root: &Path, toolchain: &'a Toolchain) -> Self {
        Self {
            toolchain,
            folder: cache_root.join("runtimes").join(cache::hash((SOURCE, PACKAGE, toolchain))),
        }
    }

    /// Builds them if the cache lacks them, or has damaged ones.
    pub fn libraries(&self) -> Result<Libraries> {
        let place = Locked::new(&self.folder)?;
        if let Some(libraries) = Libraries::recorded(&self.folder) {
            return Ok(libraries);
        }
        // Cargo would take a damaged file for a good one.
        place.remove_all_but(&[]);
        self.check_linker(&place)?;
        say("Building the runtime, once for this version of spinec");
        self.build(&place)
    }

    /// Takes a moment, where the runtime would fail only after fetching and building other crates.
    fn check_linker(&self, place: &Locked) -> Result<()> {
        PROBE.iter().try_for_each(|(name, text)| place.write(name, text))?;
        let mut cargo =
            self.cargo("build", &["--offline", "--manifest-path=probe/Cargo.toml", "--target-dir=target"]);
        let outcome = self.toolchain.check(&toolchain::output_of(cargo.stdin(place.for_tool()))?, "");
        outcome.or_else(|error| if error.kind == Kind::NoTools { Err(error) } else { Ok(()) })
    }

    /// Asks Cargo again, whose settings may name another linker now.
    pub fn refreshed(&self) -> Result<Libraries> {
        let libraries = self.libraries()?;
        match env::var_os(self.toolchain.linker_variable()) {
            Some(_) => Ok(libraries),
            None => self.build(&Locked::new(&self.folder)?),
        }
    }

    /// Installing spinec has fetched the crates that the runtime needs, so the network is a last resort.
    fn build(&self, place: &Locked) -> Result<Libraries> {
        SOURCE.iter().chain(&PACKAGE).try_for_each(|(name, text)| place.write(name, text))?;
        let mut output = self.run_cargo(place, &["--offline"])?;
        if !output.status.success() {
            output = self.run_cargo(place, &[])?;
        }
        self.toolchain.check(
            &output,
            &format!(
                "the runtime could not be built. Its first build may need the internet, to fetch a few crates. \
                 If it has been built before, delete the cache in {}",
                self.folder.display()
            ),
        )?;
        let libraries = Libraries::reported(&output.stdout).ok_or("Cargo did not report the runtime");
        let mut libraries = libraries.map_err(Error::building(&self.folder))?;
        // A linker from the environment is for this call alone.
        libraries.linker.take_if(|_| env::var_os(self.toolchain.linker_variable()).is_some());
        libraries.record(place)?;
        Ok(libraries)
    }

    fn cargo(&self, verb: &str, network: &[&str]) -> Command {
        let mut cargo = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
        cargo.args([verb, "--quiet", "--target", &self.toolchain.target]).args(network);
        cargo.env("CARGO_ENCODED_RUSTFLAGS", self.toolchain.target_flag().unwrap_or_default());
        cargo.env("RUSTC", toolchain::rustc());
        cargo.envs([("RUSTC_WRAPPER", ""), ("RUSTC_WORKSPACE_WRAPPER", ""), ("CARGO_INCREMENTAL", "0")]);
        // Relative to the folder, and so within the cache whatever the user's configuration says.
        cargo.env("CARGO_BUILD_BUILD_DIR", "target").current_dir(&self.folder);
        cargo
    }

    fn run_cargo(&self, place: &Locked, network: &[&str]) -> Result<Output> {
        let mut cargo = self.cargo("build", network);
        cargo.args(["--profile=spinec", "--target-dir=target", "--message-format=json-render-diagnostics"]);
        cargo.stdin(place.for_tool());
        if !io::stderr().is_terminal() {
            return toolchain::output_of(&mut cargo);
        }
        let listed =
            toolchain::output_of(self.cargo("tree", network).args(["--prefix=none", "--no-dedupe"]))?;
        let crates = listed.stdout.split(|byte| *byte == b'\n').collect::<BTreeSet<_>>().len();
        with_progress(&mut cargo, crates as u64).map_err(|cause| toolchain::not_started(&cargo, &cause))
    }
}

fn with_progress(cargo: &mut Command, crates: u64) -> io::Result<Output> {
    let mut child = cargo.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn()?;
    let (messages, errors) = (child.stdout.take(), child.stderr.take());
    let (mut stdout, mut stderr, mut progress, mut built) = (Vec::new(), Vec::new(), Progress::default(), 0);
    std::thread::scope(|scope| {
        scope.spawn(|| errors.map(|mut errors| errors.read_to_end(&mut stderr)));
        for line in messages.into_iter().flat_map(|it| BufReader::new(it).lines()).map_while(io::Result::ok) {
            built += u64::from(Libraries::is_library(&line));
            // The runtime comes last, and takes about as long as all the others.
            progress.show(built, 2 * crates);
            stdout.extend(line.bytes().chain(*b"\n"));
        }
    });
    progress.clear();
    Ok(Output { status: child.wait()?, stdout, stderr })
}
