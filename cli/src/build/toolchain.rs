//! Calling Cargo for the runtime, once, and rustc for each simulator.

use super::cache;
use super::libraries::Libraries;
use crate::failure::{Failure, Result, say};
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::{env, fs, io};

/// The runtime's files, by relative path.
pub const RUNTIME: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/runtime.rs"));

pub const FLAGS: &[&str] = &[
    "--edition=2024",
    "--crate-name=simulator",
    "--cap-lints=allow",
    // Generated code only calls the runtime, so optimising it gains under 5% and takes half as long again.
    "-Copt-level=0",
    "-Cdebug-assertions=off",
    "-Cpanic=abort",
    "-Cstrip=symbols",
    "-Cembed-bitcode=no",
    "-Cincremental=incremental",
];

/// A package around the runtime, so that Cargo leaves out the runtime's test dependencies.
const MANIFEST: &str = r#"[package]
name = "spinec-build"
version = "0.0.0"
edition = "2024"

[lib]
path = "lib.rs"

[dependencies]
spinec-runtime = { path = "runtime" }

[workspace]
exclude = ["runtime"]

[profile.release]
panic = "abort"
"#;

const INSTALL: &str = "Install Rust from https://rustup.rs, open a new terminal, and run this command again. \
    `spinec check` and `spinec emit` work without it, as does a simulator built on another machine.";

fn tool(variable: &str, name: &str) -> Command {
    Command::new(env::var_os(variable).unwrap_or(name.into()))
}

fn output_of(command: &mut Command) -> Result<Output> {
    command.output().map_err(|cause| {
        let name = command.get_program().to_string_lossy();
        match cause.kind() {
            io::ErrorKind::NotFound => Failure::fault(format!(
                "building a simulator needs Rust, and {name} was not found. {INSTALL}"
            )),
            _ => Failure::fault(format!("{name} cannot be started: {cause}")),
        }
    })
}

fn rustc_version(folder: &Path) -> Result<String> {
    let output = output_of(tool("RUSTC", "rustc").arg("-vV").current_dir(folder))?;
    let version = String::from_utf8_lossy(&output.stdout).into_owned();
    let numbers =
        |text: &str| text.split(['.', '-', ' ']).map_while(|part| part.parse().ok()).collect::<Vec<u32>>();
    let needed = env!("CARGO_PKG_RUST_VERSION");
    match version.strip_prefix("rustc ").map(numbers) {
        Some(found) if found >= numbers(needed) => Ok(version),
        Some(_) => Err(Failure::fault(format!(
            "building a simulator needs Rust {needed} or later; run `rustup update`"
        ))),
        None => Err(Failure::fault(format!(
            "building a simulator needs Rust, and rustc does not work. {INSTALL}"
        ))),
    }
}

pub fn runtime(cache_root: &Path) -> Result<Libraries> {
    let version = rustc_version(cache_root)?;
    let host = version.lines().find_map(|line| line.strip_prefix("host: ")).unwrap_or_default();
    let folder = cache_root.join("runtimes").join(cache::hash((RUNTIME, MANIFEST, &version)));
    let _lock = cache::lock(&folder)?;
    let record = folder.join("libraries.json");
    if let Some(libraries) = Libraries::recorded(&record) {
        return Ok(libraries);
    }
    say("Building the runtime, once for this version of spinec");
    unpack(&folder).map_err(Failure::at(&folder))?;
    let libraries = Libraries::reported(&build_runtime(&folder, host)?);
    let libraries = libraries.ok_or("Cargo did not report the runtime").map_err(Failure::at(&folder))?;
    libraries.record(&record).map_err(Failure::at(&record))?;
    Ok(libraries)
}

fn unpack(folder: &Path) -> io::Result<()> {
    for (name, text) in RUNTIME {
        let path = folder.join("runtime").join(name);
        fs::create_dir_all(path.parent().unwrap_or(folder))?;
        fs::write(path, text)?;
    }
    fs::write(folder.join("lib.rs"), "")?;
    fs::write(folder.join("Cargo.toml"), MANIFEST)
}

/// Installing spinec has fetched the crates that the runtime needs, so the network is a last resort.
/// Returns Cargo's messages.
fn build_runtime(folder: &Path, host: &str) -> Result<Vec<u8>> {
    let build = |network: &[&str]| {
        let mut cargo = tool("CARGO", "cargo");
        cargo.args(["build", "--release", "--quiet", "--target-dir=target", "--target", host]);
        cargo.arg("--message-format=json-render-diagnostics").args(network);
        // Relative to the folder, and so within the cache whatever the user's configuration says.
        output_of(cargo.env("CARGO_BUILD_BUILD_DIR", "target").current_dir(folder))
    };
    let mut output = build(&["--offline"])?;
    if !output.status.success() {
        output = build(&[])?;
    }
    check(
        &output,
        "the runtime could not be built. Its first build may need the internet, to fetch a few crates",
    )?;
    Ok(output.stdout)
}

/// Compiles `main.rs` in the folder, and returns the program.
pub fn simulator(folder: &Path, runtime: &Libraries) -> Result<PathBuf> {
    let program = folder.join("simulator").with_extension(env::consts::EXE_EXTENSION);
    let mut rustc = tool("RUSTC", "rustc");
    rustc.args(FLAGS).arg("main.rs").arg("-o").arg(&program).current_dir(folder);
    rustc.args(runtime.flags());
    check(&output_of(&mut rustc)?, "rustc could not build the simulator. This is no fault of the model")
        .map(|()| program)
}

fn check(output: &Output, failure: &str) -> Result<()> {
    if output.status.success() {
        return Ok(());
    }
    let details = String::from_utf8_lossy(&output.stderr);
    if details.contains("linker `") && details.contains("not found") {
        return Err(Failure::fault(
            "building a simulator needs a linker. Install the Visual Studio C++ Build Tools on Windows, \
             run `xcode-select --install` on macOS, or install gcc on Linux.",
        ));
    }
    Err(Failure::fault(format!("{failure}.\n{}", details.trim_end())))
}
