//! `spinec stats` from the command line. The statistics crate tests the arithmetic.

use std::fs;
use std::process::{Command, Output};

use serde_json::Value;
use tempfile::TempDir;

const HEADER: &str =
    "idhh,idperson,dwt,dag,ses,spl,spl01,region,ils_xhh_s,ils_dispy2,ils_dispy3,ils_tax,ils_bch";
const BASELINE: &str = "1,1,1,30,2,100,80,1,100,40,20,0,0\n2,2,3,30,1,100,80,2,300,500,400,10,0";
const REFORM: &str = "1,1,1,30,2,100,80,1,200,140,120,0,100\n2,2,3,30,1,100,80,2,300,500,400,10,0";

fn folder() -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, rows) in [("base.txt", BASELINE), ("reform.txt", REFORM), ("UG_2018_std.txt", BASELINE)] {
        fs::write(folder.path().join(name), format!("{HEADER}\n{rows}\n")).unwrap();
    }
    folder
}

fn stats(folder: &TempDir, arguments: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_spinec"));
    command.current_dir(folder).arg("stats").args(arguments.split(' ')).output().unwrap()
}

fn printed(folder: &TempDir, arguments: &str) -> String {
    let output = stats(folder, arguments);
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// The last record of a measure.
fn record(arguments: &str, measure: &str) -> Value {
    let report: Value =
        serde_json::from_str(&printed(&folder(), &format!("{arguments} --format json"))).unwrap();
    report["figures"].as_array().unwrap().iter().rfind(|record| record["measure"] == measure).unwrap().clone()
}

#[test]
fn flags_choose_the_measure() {
    // Only the first household is poor, and it holds a quarter of the people.
    let cases = [
        ("", 50.0 / 100.0),
        (" --basis income", 80.0 / 100.0),
        (" --basis income --after-indirect-taxes", 70.0 / 80.0),
        (" --income ils_dispy3", 70.0 / 80.0),
        (" --scale per-capita --line 200", 100.0 / 200.0),
        (" --scale oecd --line 50%", 50.0 / 150.0),
        (" --line spl01", 30.0 / 80.0),
    ];
    for (flags, shortfall) in cases {
        let gap = record(&format!("base.txt{flags}"), "poverty_gap.all")["value"].as_f64().unwrap();
        assert!((gap - 25.0 * shortfall).abs() < 1e-9, "{flags}: {gap}");
    }
}

#[test]
fn a_comparison_can_be_broken_down_and_resampled() {
    assert_eq!(record("base.txt reform.txt --compare", "net_cost")["value"], 1200.0);
    assert_eq!(record("base.txt reform.txt --compare --by region", "net_cost")["group"], "2");
    // The winner is drawn twice in a quarter of the resamples, and never in another quarter.
    let cost = record("base.txt reform.txt --compare --bootstrap --replicates 200 --seed 5", "net_cost");
    assert_eq!((cost["low"].as_f64(), cost["high"].as_f64()), (Some(0.0), Some(2400.0)));
}

#[test]
fn the_extension_chooses_the_format_unless_a_flag_does() {
    let folder = folder();
    let cases = [
        ("out.txt", "", "For lack of their lists"),
        ("out.json", "", "{"),
        ("out.HTML", "", "<!DOCTYPE html>"),
        ("out.xlsx", "", "PK"),
        ("out.txt", " --format json", "{"),
    ];
    for (name, flags, start) in cases {
        assert_eq!(printed(&folder, &format!("base.txt --output {name}{flags}")), "");
        assert!(fs::read(folder.path().join(name)).unwrap().starts_with(start.as_bytes()), "{name}");
    }
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 3 + 4);
}

#[test]
fn file_names_match_in_any_letter_case() {
    assert_eq!(record("BASE.TXT", "population")["value"], 4.0);
}

#[test]
fn a_name_alone_brings_no_caveat_and_a_note_stands_at_the_top() {
    assert!(!printed(&folder(), "UG_2018_std.txt").contains("UGAMOD"));
    assert!(printed(&folder(), "UG_2018_std.txt --note Draft").starts_with("Draft\n"));
}

#[test]
fn faults_exit_with_1_and_wrong_usage_with_2_and_neither_touches_a_file() {
    let cases = [
        ("absent.txt --output base.txt", 1, "absent.txt: cannot be read"),
        ("base.txt --by district", 1, "no column district"),
        ("base.txt --output absent/out.html", 1, "cannot write absent/out.html"),
        ("base.txt --compare", 2, "--compare needs a baseline and at least one reform"),
        ("base.txt --output ./base.txt", 2, "would overwrite the input"),
        ("base.txt --output out.pdf", 2, "add --format"),
        ("base.txt --line 0", 2, "a monthly amount above zero"),
        ("base.txt --scale 1.5", 2, "expected oecd, per-capita"),
        ("base.txt --seed 3", 2, "--bootstrap"),
        ("base.txt --income yem --basis income", 2, "cannot be used with"),
    ];
    let folder = folder();
    for (arguments, status, words) in cases {
        let output = stats(&folder, arguments);
        let message = String::from_utf8(output.stderr).unwrap();
        assert_eq!(output.status.code(), Some(status), "{arguments}");
        assert!(message.contains(words) && output.stdout.is_empty(), "{arguments}: {message}");
    }
    assert_eq!(
        fs::read_to_string(folder.path().join("base.txt")).unwrap(),
        format!("{HEADER}\n{BASELINE}\n")
    );
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 3);
}
