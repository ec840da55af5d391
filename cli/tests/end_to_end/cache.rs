//! Builds from a cache whose files have been damaged.

use crate::support::*;
use std::fs;
use std::path::{Path, PathBuf};

/// The folder of the shared cache that only this project uses.
fn cached(project: &Folder) -> PathBuf {
    let name = project.path("").file_name().unwrap().to_string_lossy().into_owned();
    let folders = Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache/models").read_dir().unwrap();
    let is_own =
        |folder: &PathBuf| fs::read_to_string(folder.join("main.rs")).is_ok_and(|it| it.contains(&name));
    folders.map(|entry| entry.unwrap().path()).find(is_own).unwrap()
}

fn damage_all(path: &Path, damage: Damage) {
    match path.read_dir() {
        Ok(entries) => entries.for_each(|entry| damage_all(&entry.unwrap().path(), damage)),
        Err(_) => fs::write(path, damage(fs::read(path).unwrap())).unwrap(),
    }
}

type Damage = fn(Vec<u8>) -> Vec<u8>;

const EMPTIED: Damage = |_| Vec::new();
const CUT: Damage = |bytes| bytes[..bytes.len() / 2].to_vec();

/// Its size stays, and it still links and runs, but with another name for its output.
const ALTERED: Damage = |mut bytes| {
    let starts: Vec<usize> = (0..bytes.len()).filter(|at| bytes[*at..].starts_with(b"2018_std")).collect();
    starts.into_iter().for_each(|start| bytes[start] = b'3');
    bytes
};

#[track_caller]
fn expect_the_flat_tax(folder: &Folder, rate: f64) {
    let _ = fs::remove_dir_all(folder.path("Output"));
    folder.spinec("build . --output program").succeeds();
    Outcome::of(&mut folder.command(folder.path("program"), "")).succeeds();
    assert_eq!(column(&folder.output(STANDARD), "tin_s"), [1200.5 * rate, 0.0, 400.0 * rate]);
}

#[test]
fn a_damaged_program_is_built_again() {
    let folder = Folder::with_model(MODEL);
    expect_the_flat_tax(&folder, 0.25);
    let programs = cached(&folder).join("programs");
    for damage in [EMPTIED, CUT, ALTERED] {
        damage_all(&programs, damage);
        expect_the_flat_tax(&folder, 0.25);
        assert_eq!(programs.read_dir().unwrap().count(), 1);
    }
    damage_all(&programs, CUT);
    folder.spinec("run .").ends(0, "Building TC_2018");
    assert!(!folder.spinec("run .").succeeds().messages.contains("Building"));
}

#[test]
fn damage_to_what_a_build_keeps_does_not_reach_the_next() {
    let folder = Folder::with_model(MODEL);
    expect_the_flat_tax(&folder, 0.25);
    let cached = cached(&folder);
    // A new rate is only linked, and a new formula is compiled with what is kept of the others.
    let cases =
        [("libmodel.rlib", ALTERED, false), ("incremental", ALTERED, true), ("incremental", EMPTIED, true)];
    let others = [("model", CUT, true), ("compiled", CUT, false), ("", CUT, false)];
    for ((name, damage, compiles), step) in cases.into_iter().chain(others).zip(1..) {
        damage_all(&cached.join(name), damage);
        let formula = if compiles { format!("(dag - 10{step})") } else { "(dag - 99)".into() };
        folder.add_model(&changed(&changed(MODEL, "25%", &step.to_string()), "(dag - 99)", &formula));
        expect_the_flat_tax(&folder, step.into());
    }
}
