//! What a simulator writes and lists. Its project no longer exists.

use crate::support::*;

#[test]
fn other_dialects_change_numbers_and_leave_text_alone() {
    let survey = SURVEY.replace("Zoë", "Dr. A, \"Zoë\"").replace("\ta\n", "\t1.5;\n");
    for (flags, ending, header, row, tax) in [
        ("--csv", "csv", "idhh,idperson,", ",\"Dr. A, \"\"Zoë\"\"\",1.5;", "101,300.13"),
        ("--decimal-comma", "txt", "idhh\tidperson\t", "\tDr. A, \"Zoë\"\t1.5;", "101\t300,13"),
        ("--csv --decimal-comma", "csv", "idhh;idperson;", ";\"Dr. A, \"\"Zoë\"\"\";\"1.5;\"", "101;300,13"),
    ] {
        let folder = Folder::new();
        folder.simulate(&survey, flags).succeeds();
        let output = folder.output(&format!("_std.{ending}"));
        assert!(output.starts_with(header) && output.contains(&format!("{row}\n")), "{output}");
        assert_eq!(output.contains("1300,5"), flags.contains("--decimal-comma"));
        let taxes = folder.output(&format!("_tax.{ending}"));
        assert!(taxes.contains(tax), "{taxes}");
        assert_eq!(result_of(output, ""), result_of(&survey, ""), "{flags}");
    }
}

#[test]
fn set_changes_a_constant_and_those_derived_from_it() {
    let tax = |flags| column(&result_of(SURVEY, flags), "tin_s")[2];
    assert_eq!(tax("--set $rate=10%"), (500.0 - 100.0) * 0.1);
    assert_eq!(tax("--set $allowance=1200#y --set $RATE=0.5"), (500.0 - 200.0) * 0.5);
    Folder::new().simulate(SURVEY, "--set $rat=1").ends(2, "Did you mean $rate?");
    Folder::new().simulate(SURVEY, "--set $rate=high").ends(2, "--set $rate=high");
}

#[test]
fn systems_constants_and_inputs_are_listed() {
    let list = |what| Folder::new().simulate("", what).succeeds().printed;
    assert_eq!(list("--list systems"), "system\tdataset\nTC_2018\ttc_2018_a1\n");
    assert!(list("--list constants --set $allowance=7").contains("TC_2018\t$threshold\t14\n"));
    assert!(list("--list inputs").contains("TC_2018\tyem\trequired\n"));
}

#[test]
fn wrong_usage_has_status_2() {
    for flags in ["--system TC_2019", "--threads 0", "--list all", "--fast", "--output"] {
        Folder::new().simulate(SURVEY, flags).ends(2, "error: ");
    }
}

#[test]
fn threads_change_neither_the_output_nor_the_count_of_a_warning() {
    let survey = large_survey(50_000).replace("0001\t0\t30", "0001\t0\t99");
    let expected: Vec<f64> = (1..=50_000).map(|yem| (f64::from(yem) - 100.0).max(0.0) * 0.25).collect();
    let outputs = [1, 2, 7].map(|threads| {
        let folder = Folder::new();
        let run = folder.simulate(&survey, &format!("--threads {threads}")).succeeds();
        for text in [run.messages, folder.output("_errlog.txt")] {
            assert_eq!(text.matches("division by zero").count(), 1);
            assert!(text.contains("tax_tc/ArithOp") && text.contains("(500 times, first in household 100)"));
        }
        folder.output(STANDARD)
    });
    assert!(column(&outputs[0], "tin_s") == expected);
    assert!(outputs.iter().all(|output| *output == outputs[0]));
}

#[test]
fn the_header_file_has_a_row_for_each_output_and_a_clean_run_has_no_log() {
    let folder = Folder::new();
    folder.simulate(SURVEY, "").ends(0, "Read 3 persons in 2 households");
    let header = folder.output("_EMHeader.txt");
    let rows: Vec<Vec<&str>> = header.lines().map(|row| row.split('\t').collect()).collect();
    assert_eq!((rows.len(), rows[0][7], &rows[1][..2]), (3, "Outputfile", &["TC_2018", "tc_2018_a1"][..]));
    assert!(rows[1][7].ends_with(STANDARD) && rows[2][7].ends_with("TC_2018_tax.txt"));
    assert!(folder.outputs("_errlog.txt").is_empty());
}

#[test]
fn a_failed_run_is_logged_and_leaves_earlier_results() {
    let folder = Folder::new();
    folder.simulate(SURVEY, "").succeeds();
    folder.simulate(large_survey(20_000) + "end", "").ends(1, "line 20002");
    assert_eq!(folder.output(STANDARD), result_of(SURVEY, ""));
    assert!(folder.output("_errlog.txt").starts_with("error: survey: line 20002"));
    assert!(folder.outputs(".tmp").is_empty());
}

#[test]
fn the_input_is_not_overwritten() {
    for (name, flags) in [(STANDARD, ""), ("TC_2018_std.csv", "--csv")] {
        let folder = Folder::new();
        folder.write(name, SURVEY);
        let mut command = folder.command(simulator(), &format!("--input {name} --output . {flags}"));
        Outcome::of(&mut command).ends(1, "would write over the input");
        assert_eq!(folder.read(name), SURVEY);
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_fails_what_only_prints() {
    let folder = Folder::new();
    for (program, arguments) in [(simulator(), "--list systems"), (SPINEC.as_ref(), "completions bash")] {
        let full = std::fs::File::create("/dev/full").unwrap();
        Outcome::of(folder.command(program, arguments).stdout(full))
            .ends(1, "standard output: No space left");
    }
}

#[test]
fn forcing_to_disk_changes_no_result() {
    assert_eq!(result_of(SURVEY, "--sync"), result_of(SURVEY, ""));
}
