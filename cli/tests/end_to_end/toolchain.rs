//! Building under the user's own settings for Cargo.

use crate::support::*;
use std::fs;

const FOREIGN_SETTINGS: &str = r#"
[build]
build-dir = "elsewhere"
target = "wasm32-unknown-unknown"
rustc-wrapper = "absent"
rustflags = ["-Ctarget-cpu=native"]

[profile.release]
opt-level = 0
lto = true
overflow-checks = true

[profile.release.package."*"]
debug-assertions = true
"#;

#[test]
fn cargo_settings_do_not_change_the_simulator() {
    let folder = Folder::with_model(MODEL);
    let program =
        |name: &str| fs::read(folder.path(name).with_extension(std::env::consts::EXE_EXTENSION)).unwrap();
    folder.spinec("build . --output usual").succeeds();
    folder.write(".cargo/config.toml", FOREIGN_SETTINGS);
    let build = |variables: &[(&str, &str)]| {
        let mut command = folder.command(SPINEC, "build . --output other");
        Outcome::of(command.env("SPINEC_CACHE", folder.path("cache")).envs(variables.iter().copied()))
    };
    build(&[("CARGO", "absent")]).ends(1, "absent was not found");
    build(&[("RUSTFLAGS", "-Ctarget-cpu=native"), ("CARGO_PROFILE_RELEASE_OPT_LEVEL", "1")]).succeeds();
    assert!(!folder.path("elsewhere").exists());
    // Only Linux's linker is known to leave out the time of the build.
    assert!(!cfg!(target_os = "linux") || program("usual") == program("other"));
}

#[test]
#[cfg(all(target_os = "linux", target_arch = "x86_64", target_env = "gnu"))]
fn the_users_linker_is_used() {
    let folder = Folder::with_model(MODEL);
    simulator();
    let mut command = folder.command(SPINEC, "build . --output program");
    Outcome::of(command.env("CARGO_TARGET_X86_64_UNKNOWN_LINUX_GNU_LINKER", "my-linker"))
        .ends(1, "linker `my-linker` not found")
        .ends(1, "stable-x86_64-pc-windows-gnu");
    folder.spinec("build . --output program").succeeds();
}

#[test]
fn a_target_that_is_missing_gets_the_command_to_install_it() {
    let build =
        |target| Folder::with_model(MODEL).spinec(&format!("build . --output program --target {target}"));
    build("s390x-unknown-linux-gnu").ends(1, "run `rustup target add s390x-unknown-linux-gnu`");
    build("windows").ends(2, "Rust knows no target `windows`");
}
