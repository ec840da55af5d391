//! `check`, `emit`, `build`, `run` and `completions`, and the cache.

use crate::support::*;
use std::fs;

#[test]
fn check_and_emit_tell_a_sound_model_from_a_fault_and_from_wrong_usage() {
    let folder = Folder::with_model(MODEL);
    folder.spinec("check .").ends(0, "Checked 1 system: no errors");
    folder.spinec("emit . --system tc_2018 --output source").succeeds();
    assert!(folder.read("source/tc_2018/tax_tc.rs").contains("c.threshold"));
    folder.spinec("check . --system TC_2081").ends(2, "TC_2018");
    folder.spinec("emit .").ends(2, "--output");
    folder.spinec("check nowhere").ends(1, "not a EUROMOD project");

    folder.add_model(&changed(MODEL, "* $rate", "* $rte").replace("(dag - 99)", "(dag - 99"));
    for command in ["check .", "emit . --output other", "build . --output other", "run ."] {
        folder.spinec(command).ends(1, "$rate").ends(1, "2 faults found");
    }
    assert!(!folder.path("other").exists());
}

#[test]
fn run_builds_once_even_when_called_twice_at_once() {
    let folder = Folder::with_model(MODEL);
    let runs = std::thread::scope(|scope| {
        let folder = &folder;
        let run = |flags| scope.spawn(move || folder.spinec(flags).succeeds().messages);
        [run("run ."), run("run . --output second")].map(|thread| thread.join().unwrap())
    });
    assert_eq!(runs.concat().matches("Building TC_2018").count(), 1);
    assert_eq!(folder.output(STANDARD), result_of(SURVEY, ""));
    assert_eq!(folder.read(&format!("second/{STANDARD}")), result_of(SURVEY, ""));

    folder.write("gaps", changed(SURVEY, "\t80\t", "\tNA\t"));
    let flags =
        "run . --input gaps --set $rate=1 --threads 2 --csv --decimal-comma --missing-as-zero --strict";
    Outcome::of(folder.command(SPINEC, flags).env("RUSTC", "absent")).succeeds();
    assert!(folder.output("_std.csv").contains(";320;Bo;c"));
    assert!(folder.spinec("run . --list systems").succeeds().printed.contains("TC_2018"));
    folder.spinec("run . --set $none=1").ends(2, "$none cannot be set");
    folder.spinec("run . --input gaps").ends(1, "gaps: line 4");

    folder.add_model(&changed(MODEL, "25%", "50%"));
    folder.spinec("run .").ends(0, "Building TC_2018");
    assert_eq!(column(&folder.output(STANDARD), "tin_s")[2], (500.0 - 100.0) * 0.5);
}

#[test]
fn several_systems_run_in_one_call_and_strict_counts_the_compilers_warnings() {
    let folder = Folder::with_model(MODEL);
    folder
        .add_model(&changed(MODEL, "25%", "50%").replace("TC_", "TD_").replace("0 / (dag - 99)", "22 \\ 5"));
    folder.spinec("run . --strict").ends(1, "1 warning, and --strict allows none");
    let run = folder.spinec("run .").ends(0, "with 1 warning");
    assert_eq!(run.messages.matches("Read 3 persons").count(), 1);
    assert_eq!(folder.output(STANDARD), result_of(SURVEY, ""));
    assert_eq!(folder.output("TD_2018_std.txt"), result_of(SURVEY, "--set $rate=0.5"));

    folder.spinec("build . --output both").succeeds();
    let both = |flags| Outcome::of(&mut folder.command(folder.path("both"), flags));
    both("--strict").ends(1, "warning: TD_2018: ");
    both("--strict --system TC_2018").succeeds();
}

#[test]
fn a_build_that_was_cut_short_does_not_block_the_next() {
    let policy = "policy cut_short_tc";
    let folder = Folder::with_model(&changed(MODEL, "policy tax_tc", policy));
    folder.spinec("run .").succeeds();
    let models = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache/models");
    for model in models.read_dir().unwrap().map(|entry| entry.unwrap().path()) {
        let file = model.join("model/tc_2018/cut_short_tc.rs");
        if file.exists() {
            fs::write(file, "").unwrap();
            fs::write(model.join("libmodel.rlib"), "").unwrap();
            let _ = fs::remove_dir_all(model.join("programs"));
        }
    }
    folder.spinec("run .").ends(0, "Building TC_2018");
}

#[test]
fn completions_cover_the_commands_and_flags() {
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        let script = Folder::new().spinec(&format!("completions {shell}")).succeeds().printed;
        assert!(script.contains("emit") && script.contains("missing-as-zero"), "{shell}");
    }
    Folder::new().spinec("completions dos").ends(2, "powershell");
}
