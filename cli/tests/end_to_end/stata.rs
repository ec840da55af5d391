//! Stata files that pandas and ReadStat wrote.

use crate::support::*;
use std::path::Path;

pub fn file(name: &str) -> Vec<u8> {
    std::fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join("../tables/tests/stata").join(name)).unwrap()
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
