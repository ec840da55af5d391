//! Stata files that pandas and ReadStat wrote.

use crate::support::*;
use std::path::Path;

pub fn file(name: &str) -> Vec<u8> {
    std::fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join("../runtime/tables/tests/stata").join(name))
        .unwrap()
}

#[test]
fn every_format_and_byte_order_reads_as_the_text() {
    let expected = result_of(file("survey.txt"), "");
    assert_eq!(column(&expected, "dwt"), [664.23, 664.23, 0.1, 1200.0]);
    for format in [113, 114, 115, 117, 118, 119] {
        for order in ["little", "big"] {
            let name = format!("{format}-{order}.dta");
            assert_eq!(result_of(file(&name), ""), expected, "{name}");
        }
    }
    assert_eq!(result_of(gzip(file("118-little.dta")), ""), expected);
}

#[test]
fn missing_values_of_every_type_are_errors_or_zeros() {
    let folder = Folder::new();
    folder
        .simulate(file("missing.dta"), "")
        .ends(1, "survey: observation 3: column ")
        .ends(1, "missing value");
    let output = result_of(file("missing.dta"), "--missing-as-zero");
    for name in ["idpartner", "dag", "dwt", "yem", "yse"] {
        assert_eq!(column(&output, name)[2], 0.0, "{name}");
    }
}

#[test]
fn what_cannot_be_read_exactly_is_refused() {
    expect_refusal(
        file("float-id.dta"),
        "",
        "cannot be read: observation 4: column idperson: the identifier",
    );
    expect_refusal(
        file("float-link.dta"),
        "",
        "cannot be read: observation 1: column idpartner: the identifier",
    );
    let (old, mut new) = (file("113-little.dta"), file("118-little.dta"));
    expect_refusal(&old[..old.len() - 1], "", "cannot be read: the Stata file is cut off");
    expect_refusal([b"n", &old[1..]].concat(), "", "cannot be read: this Stata file has format 110");
    new["<stata_dta><header><release>".len()..][..3].copy_from_slice(b"120");
    expect_refusal(new, "", "cannot be read: this Stata file has format 120");
}

#[test]
fn the_statistics_read_them_too() {
    let folder = Folder::new();
    let statistics = |name| {
        folder.write("output", file(name));
        folder
            .spinec("stats output --income yem --line 10 --scale per-capita --format json")
            .succeeds()
            .printed
    };
    assert_eq!(statistics("119-big.dta"), statistics("survey.txt"));
}

fn renamed(old: &[u8], new: &[u8]) -> Vec<u8> {
    let mut bytes = file("118-little.dta");
    let at = bytes.windows(old.len()).position(|window| window == old).unwrap();
    bytes[at..at + new.len()].copy_from_slice(new);
    bytes
}

#[test]
fn messages_speak_of_variables() {
    expect_refusal(
        renamed(b"idhh\0", b"hhid"),
        "",
        "the Stata file has no variable idhh, but hhid, idperson",
    );
    expect_refusal(renamed(b"yse\0", b"Yem"), "", "two variables are called yem");
}

#[test]
fn a_breakdown_shows_value_labels_and_keeps_the_codes() {
    for name in ["labels-114.dta", "labels-117.dta", "labels-118.dta"] {
        let folder = Folder::new();
        folder.write("output", file(name));
        let report = |flags| {
            folder.spinec(&format!("stats output --income yem --scale per-capita {flags}")).succeeds().printed
        };
        let text = report("--by drgn1");
        assert!(
            ["drgn1 = Abroad (-1)", "drgn1 = Côte (2)", "drgn1 = 7"].iter().all(|it| text.contains(it)),
            "{name}: {text}"
        );
        let json = report("--by dgn --format json");
        assert!(json.contains("\"group\": \"1\"") && json.contains("\"1\": \"Male\""), "{name}");
        assert!(report("--by note").contains("note = b"));
    }
}

#[test]
fn results_in_a_stata_file_are_those_of_the_text() {
    let survey = SURVEY.replace("201", "9007199254740991");
    let folder = Folder::new();
    folder.simulate(&survey, "--dta").succeeds();
    assert_eq!(folder.outputs("_std.txt"), [""; 0]);
    let written = std::fs::read(folder.path("Output/TC_2018_std.dta")).unwrap();
    assert_eq!(result_of(written, ""), result_of(&survey, ""));
    folder.simulate(&survey, "--dta --csv").ends(2, "--dta cannot be used with");
}

#[test]
fn rows_are_appended_to_a_stata_file() {
    let appending = changed(MODEL, "File = TC_2018_std", "File = TC_2018_std\n    Append = yes");
    let folder = Folder::with_model(&appending);
    folder.spinec("run . --dta").succeeds();
    folder.spinec("run . --dta --input Input/tc_2018_a1.txt").succeeds();
    folder
        .spinec("stats Output/TC_2018_std.dta --income yem")
        .ends(1, "observation 4: household 1 has rows further up");
}
