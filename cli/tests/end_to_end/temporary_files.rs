//! What commands need of the temporary folder, and what they leave there.

use crate::support::*;
use std::fs;
use std::path::Path;

/// Appended to the model: it reads back its tax, to two decimals, and writes twice that.
const READS_ITS_OUTPUT: &str = "\
policy back_tc
  DefInput
    Path = OUT
    RepByOutputPath = OUT
    File = tc_2018_TAX
    RowMergeVar = idperson
  ArithOp
    Formula = 2 * tin_s
    Output_Var = a_s
    TAX_UNIT = tu_individual_tc
";

fn with_temporary_folder(folder: &Folder, name: &str, arguments: &str) -> Outcome {
    Outcome::of(folder.command(SPINEC, arguments).env("TMPDIR", folder.path(name)))
}

fn names_in(folder: &Path) -> Vec<String> {
    folder.read_dir().unwrap().map(|entry| entry.unwrap().file_name().to_string_lossy().into()).collect()
}

#[test]
fn explain_writes_nothing_even_for_a_system_that_reads_its_output() {
    let folder = Folder::with_model(&[MODEL, READS_ITS_OUTPUT].concat());
    let explain = "explain . --system TC_2018 --household 1 --short";
    folder.spinec(explain).succeeds();
    assert!(!folder.path("Output").exists());
    // An earlier run's file must not be taken for its own.
    folder.write("Output/TC_2018_tax.txt", "idperson\ttin_s\n101\t7\n");
    let outcome = with_temporary_folder(&folder, "absent", explain).succeeds();
    // A quarter of 1200.5 is written as 300.13.
    assert!(outcome.printed.contains("600.26") && outcome.messages.is_empty(), "{}", outcome.printed);
    assert_eq!(folder.outputs(""), ["TC_2018_tax.txt"]);
    assert!(!folder.path("absent").exists());
}

#[test]
fn a_run_with_euromods_flags_needs_no_temporary_folder() {
    let folder = Folder::with_model(MODEL);
    folder.spinec(". TC_2018 tc_2018_a1").succeeds();
    with_temporary_folder(&folder, "absent", ". TC_2018 tc_2018_a1").succeeds();
    assert_eq!(folder.outputs("_EUROMOD_Log.txt").len(), 2);
    assert!(!folder.path("absent").exists());
}

#[test]
fn a_run_in_memory_leaves_nothing_and_removes_what_a_killed_one_has_left() {
    let folder =
        Folder::with_model(&[MODEL, "  CallProgramme\n    Programme = true\n    Wait = yes\n"].concat());
    folder.write("t/.spinec-1-0.tmp", "\n");
    folder.write("t/.spinec-1-0.folder/TC_2018_tax.txt", "idperson\n");
    with_temporary_folder(&folder, "t", "diff . TC_2018 TC_2018 --impact --allow-programs").succeeds();
    assert_eq!(names_in(&folder.path("t")), [""; 0]);
}

#[test]
fn an_edit_needs_no_temporary_folder_and_removes_what_a_killed_one_has_left() {
    let folder = Folder::with_uganda();
    let country = folder.path("model/XMLParam/Countries/UG");
    let files = names_in(&country).len();
    fs::write(country.join(".spinec-1-1.tmp"), "<half").unwrap();
    with_temporary_folder(&folder, "absent", "system add model UG_2030 --from UG_2018").succeeds();
    assert!(!folder.path("absent").exists());
    assert_eq!(names_in(&country).len(), files);
}

#[test]
fn a_report_or_a_program_removes_what_a_killed_command_has_left_beside_it() {
    let folder = Folder::with_uganda();
    for arguments in ["diff model UG_2018 UG_2018_reform", "build model --system UG_2018"] {
        folder.write("out/.spinec-1-0.tmp", "half");
        folder.spinec(&format!("{arguments} --output out/result.txt")).succeeds();
        assert_eq!(names_in(&folder.path("out")), ["result.txt"]);
    }
}
