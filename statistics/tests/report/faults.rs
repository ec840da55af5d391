//! Bad input is refused with its file, line, column and cause.

use spinec_statistics::{Basis, Settings};

use crate::example::{baseline, reform};
use crate::support::{Sheet, comparing, figures, read, settings};

#[track_caller]
fn expect_refusal(files: &[impl AsRef<[u8]>], settings: &Settings, start: &str) {
    let message = read(files, settings).err().expect("the files were accepted");
    assert!(message.starts_with(start), "{message}");
}

#[track_caller]
fn expect_fault(text: impl AsRef<[u8]>, start: &str) {
    expect_refusal(&[text], &Settings::default(), start);
}

#[test]
fn a_bad_cell_is_placed_and_explained() {
    let cases = [
        ("ils_tax", "many", "`many` is not a number"),
        ("ils_tax", "1e200", "1e200 is too large"),
        ("dwt", "-3", "the weight -3 is negative"),
        ("ses", "-1", "the equivalence scale -1 is negative"),
        ("spl", "0", "the head's poverty line is 0"),
        ("idhh", "4.5", "the identifier 4.5 is not a whole number"),
    ];
    for (column, cell, cause) in cases {
        let sheet = baseline().with("region", "a a a a a a a a a a").set(7, column, cell);
        expect_fault(sheet.text(), &format!("a_std.txt: line 7: column {column}: {cause}"));
    }
}

#[test]
fn lines_are_counted_through_titles_blanks_and_crlf() {
    let text = format!("Title\n{}", baseline().set(3, "dag", "x").text()).replace('\n', "\r\n\r\n");
    expect_fault(&text, "a_std.txt: line 7: column dag:");
    expect_fault(text.replace("North", "\"North\""), "a_std.txt: line 7: column dag:");
}

#[test]
fn weights_that_are_all_zero_are_refused() {
    expect_fault(
        baseline().with("dwt", &"0 ".repeat(10)).text(),
        "a_std.txt: every weight in column dwt is zero",
    );
}

#[test]
fn a_missing_column_is_named_with_its_panel() {
    let lacking = |column| baseline().without(column).text();
    expect_fault(lacking("idhh"), "a_std.txt: no header with a column idhh");
    expect_fault(
        lacking("idperson"),
        "a_std.txt: no column idperson, which every panel needs; use the output with a row for each person",
    );
    expect_fault(lacking("dwt"), "a_std.txt: no column dwt, which every panel needs");
    expect_fault(lacking("ses"), "a_std.txt: no column ses, which the Poverty and Inequality panels need");
    expect_fault(lacking("spl"), "a_std.txt: no column spl, which the Poverty panel needs");

    let file = [baseline().text()];
    expect_refusal(
        &file,
        &settings(|s| s.after_indirect_taxes = true),
        "a_std.txt: no column ils_xhh02_s, which the Poverty",
    );
    expect_refusal(
        &file,
        &settings(|s| s.by = Some("drgn1".into())),
        "a_std.txt: no column drgn1, which the breakdown",
    );
    let consumption = settings(|s| s.basis = Some(Basis::Consumption));
    expect_refusal(
        &[baseline().text(), lacking("ils_xhh_s")],
        &consumption,
        "b_std.txt: no column ils_xhh_s",
    );
}

#[test]
fn a_list_that_one_file_lacks_does_not_pass_for_a_reform() {
    let figures = figures(&[baseline(), baseline().without("ils_taxind")], &comparing());
    figures.expect("b-a", &[("net_cost", 0.0)]);
    figures.expect_warning("b has no list ils_taxind, which the Taxes and benefits panel needs");
}

#[test]
fn oddities_get_a_warning() {
    let of = |sheet: Sheet| figures(&[sheet], &Settings::default());
    of(baseline().with("ils_bensim", "0 0 90 0 0 0 0 0 0 0"))
        .expect_warning("ils_bensim exceeds the sum of the benefit groups");
    of(baseline().set(2, "dhh", "0").set(4, "dhh", "1"))
        .expect_warning("2 households have no head or several");
    let recoded = of(baseline().set(2, "dgn", "2"));
    recoded.expect_warning("dgn is neither 0 nor 1 at line 2");
    assert!(recoded.find("a", "poverty_rate.female_headed").is_none());
}

#[test]
fn a_comparison_across_years_warns_of_prices() {
    let later = baseline().with("spl", &"110 ".repeat(10));
    let figures = figures(&[baseline(), later], &comparing());
    figures.expect("b-a", &[("poverty_line", 120.0), ("poverty_rate.all", 20.0)]);
    figures.expect_warning("b has another poverty line than the baseline");
}

#[test]
fn different_households_are_not_compared() {
    let mut fewer = reform();
    fewer.0.pop();
    let cases = [
        (fewer, "a_std.txt: line 11: column idperson: person 602 of household 6 is not in b_std.txt"),
        (
            reform().set(7, "idhh", "3"),
            "b_std.txt: line 7: column idperson: person 401 of household 3 is not in a_std.txt",
        ),
        (
            reform().set(7, "dwt", "4"),
            "b_std.txt: line 7: column dwt: person 401 has 4 here but 3 in a_std.txt",
        ),
        (
            reform().set(7, "dag", "19"),
            "b_std.txt: line 7: column dag: person 401 has 19 here but 18 in a_std.txt",
        ),
    ];
    for (other, start) in cases {
        expect_refusal(&[baseline().text(), other.text()], &comparing(), start);
    }
}

#[test]
fn a_breakdown_by_an_identifier_is_refused() {
    let rows: String = (1..=501).map(|id| format!("{id},{id},1,30,5\n")).collect();
    expect_refusal(
        &[format!("idhh,idperson,dwt,dag,ils_dispy\n{rows}")],
        &settings(|s| s.by = Some("idhh".into())),
        "a_std.txt: line 502: column idhh: more than 500 different values",
    );
}
