//! The editing commands and `spinec diff` on the bundled model. The editor's crate tests the XML.

use crate::support::copy;
use std::collections::HashMap;
use std::fs;
use std::path::Path;
use std::process::{Command, Output};
use tempfile::TempDir;

const EDITING: &str = include_str!("../../../docs/editing.md");
const COUNTRY: &str = "uganda/XMLParam/Countries/UG/UG.xml";

/// With the bundled model as both `model` and `uganda`.
fn folder() -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for name in ["model", "uganda"] {
        copy(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../model"), &folder.path().join(name));
    }
    folder
}

fn command(folder: &TempDir, arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_spinec"));
    command.env("SPINEC_CACHE", Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache"));
    command.env_remove("CLICOLOR_FORCE").env_remove("NO_COLOR");
    command.current_dir(folder).args(arguments.split(' '));
    command
}

fn spinec(folder: &TempDir, arguments: &str) -> Output {
    command(folder, arguments).output().unwrap()
}

fn printed(folder: &TempDir, arguments: &str) -> String {
    let output = spinec(folder, arguments);
    assert!(output.status.success(), "{arguments}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn blocks(page: &str, language: &str) -> Vec<String> {
    let fenced = page.split("```").skip(1).step_by(2);
    fenced.filter_map(|block| block.strip_prefix(language)).map(str::to_owned).collect()
}

fn run_commands(folder: &TempDir, page: &str) {
    for line in blocks(page, "sh").concat().lines().filter(|line| !line.is_empty()) {
        printed(folder, &line.strip_prefix("spinec ").unwrap().replace('\'', ""));
    }
}

fn edit_policy(folder: &TempDir, policy: &str, old: &str, new: &str) {
    let text = printed(folder, &format!("show uganda UG_2018 {policy}"));
    assert!(text.contains(old));
    fs::write(folder.path().join("edit.txt"), text.replacen(old, new, 1)).unwrap();
    printed(folder, "apply uganda edit.txt");
}

/// A column's sum over all persons.
fn total(file: &Path, term: impl Fn(&HashMap<&str, f64>) -> f64) -> f64 {
    let text = fs::read_to_string(file).unwrap();
    let (header, rows) = text.split_once('\n').unwrap();
    let row = |line: &str| {
        term(&header.trim().split('\t').zip(line.split('\t').map(|cell| cell.parse().unwrap())).collect())
    };
    rows.lines().map(row).sum()
}

#[test]
fn the_worked_example_pays_for_each_young_child() {
    let folder = folder();
    let texts = blocks(EDITING, "text");
    fs::write(folder.path().join("child.txt"), &texts[0]).unwrap();
    run_commands(&folder, EDITING);

    let file = |name: &str| folder.path().join("uganda").join(name);
    let children = total(&file("Input/ug_2016_synthetic.txt"), |row| f64::from(row["dag"] < 5.0));
    assert!(children > 0.0);
    let [base, reform] = ["Output/UG_2018_std.txt", "Output/UG_2018_child_std.txt"].map(file);
    assert_eq!(total(&reform, |row| row["bchun_s"]), children * 15_000.0);
    let gain = total(&reform, |row| row["ils_dispy"]) - total(&base, |row| row["ils_dispy"]);
    assert!((gain - children * 15_000.0).abs() < 1.0, "{gain}");
    assert_eq!(printed(&folder, "diff model UG_2018 --against uganda"), "");

    fs::write(folder.path().join("amendment.txt"), &texts[1]).unwrap();
    printed(&folder, "apply uganda amendment.txt");
    let summary = printed(&folder, "diff uganda UG_2018 UG_2018_child --format summary");
    assert!(summary.contains("added    bchun_ug.rs") && summary.contains("removed  boa_ug.rs"), "{summary}");
}

#[test]
fn a_changed_limit_is_one_line_and_coloured_only_on_request() {
    let folder = folder();
    edit_policy(&folder, "tin_ug", "= $tin_limit1", "= 4500000#y");
    let arguments = "diff model UG_2018 --against uganda";
    let diff = printed(&folder, arguments);
    let changed: Vec<&str> = diff.lines().filter(|line| line.starts_with(['+', '-'])).collect();
    assert_eq!(changed[..2], ["--- model/UG_2018/tin_ug.rs", "+++ uganda/UG_2018/tin_ug.rs"]);
    assert!(
        changed.len() == 4 && changed[2].contains("tin_limit1") && changed[3].contains("4_500_000"),
        "{diff}"
    );
    assert!(!diff.contains('\u{1b}'));
    let coloured = command(&folder, arguments).env("CLICOLOR_FORCE", "1").output().unwrap().stdout;
    assert!(String::from_utf8(coloured).unwrap().contains("\u{1b}[32m+"));
}

#[test]
fn an_inserted_function_changes_one_file_and_its_markup_stays_text() {
    let folder = folder();
    let function = "  ArithOp  // </td><script>alert(1)</script> &amp;\n    Formula = 5\n    \
                    Output_Add_Var = ttb_s\n    TAX_UNIT = tu_individual_ug\n  SchedCalc";
    edit_policy(&folder, "tin_ug", "  SchedCalc", function);
    let summary = printed(&folder, "diff model UG_2018 --against uganda --format summary");
    assert!(
        summary.starts_with("changed  tin_ug.rs") && summary.lines().skip(1).eq(["    ArithOp ttb_s added"]),
        "{summary}"
    );
    let page = printed(&folder, "diff model UG_2018 --against uganda --format html");
    assert!(page.contains("&lt;script&gt;") && page.contains("&amp;amp;") && !page.contains("<script"));
}

#[test]
fn a_dry_run_a_fault_and_wrong_usage_write_nothing() {
    let folder = folder();
    let before = fs::read(folder.path().join(COUNTRY)).unwrap();
    let text = "spinec 1\nsystem UG_2018\namend tin_ug\n  SchedCalc\n    Base = ttb_z\nend";
    fs::write(folder.path().join("bad.txt"), text).unwrap();
    let cases = [
        ("system delete uganda UG_2018 --dry-run", 0, "Would write"),
        ("system rename uganda UG_2018 UG_old --dry-run", 0, "UG_2018_std -> UG_old_std"),
        ("list uganda", 0, "system UG_2025"),
        ("apply uganda bad.txt", 1, "bad.txt:5: UG_2018: tin_ug/SchedCalc/Base"),
        ("apply uganda none.txt", 1, "none.txt"),
        ("apply uganda bad.txt --system UG_2081", 2, "there is no system UG_2081"),
        ("show uganda UG_2018 tin_gu", 2, "did you mean `tin_ug`"),
        ("diff uganda UG_2018 UG_1900", 2, "there is no system UG_1900"),
        ("diff uganda UG_2018", 2, "SYSTEM_B"),
    ];
    for (arguments, status, message) in cases {
        let output = spinec(&folder, arguments);
        let text = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        assert!(output.status.code() == Some(status) && text.contains(message), "{arguments}: {text}");
    }
    assert!(fs::read(folder.path().join(COUNTRY)).unwrap() == before);
}
