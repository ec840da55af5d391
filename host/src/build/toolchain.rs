//! Finding Rust's tools, and explaining their failures.

use crate::error::{Error, Result};
use std::ffi::OsString;
use std::path::Path;
use std::process::{Command, Output};
use std::{env, io};

const INSTALL: &str = "Install Rust from https://rustup.rs, open a new terminal, and run this command again. \
    Every command but `spinec build` works without it.";

const LINKER: &str = "building a simulator needs a linker. On Windows, run \
    `rustup default stable-x86_64-pc-windows-gnu`, which brings one and needs neither Visual Studio nor an \
    administrator; or install the Visual Studio C++ Build Tools. On macOS, run `xcode-select --install`. \
    On Linux, install gcc.";

/// The Rust that is installed, and the system that it is to build for.
#[derive(Hash)]
pub struct Toolchain {
    version: String,
    pub target: String,
    is_for_host: bool,
}

pub fn rustc() -> OsString {
    env::var_os("RUSTC").unwrap_or("rustc".into())
}

pub fn output_of(command: &mut Command) -> Result<Output> {
    command.output().map_err(|cause| not_started(command, &cause))
}

pub fn not_started(command: &Command, cause: &io::Error) -> Error {
    let name = command.get_program().to_string_lossy();
    match cause.kind() {
        io::ErrorKind::NotFound => {
            Error::no_tools(format!("building a simulator needs Rust, and {name} was not found. {INSTALL}"))
        }
        _ => Error::no_tools(format!("{name} cannot be started: {cause}")),
    }
}

impl Toolchain {
    /// As rustup chooses it in `folder`. Without a target, it builds for this machine.
    pub fn find(folder: &Path, target: Option<&str>) -> Result<Self> {
        let version = version(folder)?;
        let host = version.lines().find_map(|line| line.strip_prefix("host: ")).unwrap_or_default();
        let (target, is_for_host) = (target.unwrap_or(host).to_owned(), target.is_none_or(|it| it == host));
        if !is_for_host {
            check_installed(folder, &target)?;
        }
        Ok(Self { version, target, is_for_host })
    }

    /// For both the runtime and the simulator. A clean Windows lacks the C runtime's library.
    pub fn target_flag(&self) -> Option<&'static str> {
        self.target.contains("-windows").then_some("-Ctarget-feature=+crt-static")
    }

    /// The variable by which Cargo's users name a linker.
    pub fn linker_variable(&self) -> String {
        format!("CARGO_TARGET_{}_LINKER", self.target.to_uppercase().replace(['-', '.'], "_"))
    }

    pub fn check(&self, output: &Output, failure: &str) -> Result<()> {
        if output.status.success() {
            return Ok(());
        }
        let details = String::from_utf8_lossy(&output.stderr);
        let lacks_linker = details.contains("linker `") && details.contains("not found");
        // Git for Windows has a `link.exe` that is no linker.
        let has_wrong_linker = details.contains("Visual Studio build tools");
        if self.is_for_host && (lacks_linker || has_wrong_linker) {
            let line = details.lines().find(|line| line.contains("link")).unwrap_or_default();
            return Err(Error::no_tools(format!("{LINKER}\n{line}")));
        }
        Err(Error::build(if lacks_linker || (!self.is_for_host && details.contains("linking with `")) {
            format!(
                "building for {} needs a linker for that system. Install one, such as MinGW-w64 for \
                 x86_64-pc-windows-gnu, and if it is not found, name it in {}.\n{}",
                self.target,
                self.linker_variable(),
                details.lines().find(|line| line.contains("link")).unwrap_or_default(),
            )
        } else {
            format!("{failure}.\n{}", details.trim_end())
        }))
    }
}

fn version(folder: &Path) -> Result<String> {
    let output = output_of(Command::new(rustc()).arg("-vV").current_dir(folder))?;
    let version = String::from_utf8_lossy(&output.stdout).into_owned();
    let numbers =
        |text: &str| text.split(['.', '-', ' ']).map_while(|part| part.parse().ok()).collect::<Vec<u32>>();
    let needed = env!("CARGO_PKG_RUST_VERSION");
    match version.strip_prefix("rustc ").map(numbers) {
        Some(found) if found >= numbers(needed) => Ok(version),
        Some(_) => Err(Error::no_tools(format!(
            "building a simulator needs Rust {needed} or later; run `rustup update`"
        ))),
        None => Err(Error::no_tools(format!(
            "building a simulator needs Rust, and rustc does not work. {INSTALL}"
        ))),
    }
}

fn check_installed(folder: &Path, target: &str) -> Result<()> {
    let mut command = Command::new(rustc());
    command.arg("--print=target-libdir").arg(format!("--target={target}")).current_dir(folder);
    let output = output_of(&mut command)?;
    if !output.status.success() {
        return Err(Error::usage(format!(
            "Rust knows no target `{target}`. Windows is x86_64-pc-windows-gnu; `rustup target list` has the others"
        )));
    }
    match Path::new(String::from_utf8_lossy(&output.stdout).trim()).is_dir() {
        true => Ok(()),
        false => Err(Error::build(format!(
            "Rust's library for {target} is not installed; run `rustup target add {target}`"
        ))),
    }
}
