//! What only the simulator does with a survey. `forms.rs` has what it shares with the statistics.

use crate::support::*;

#[test]
fn missing_values_are_zeros_on_request_but_words_and_identifiers_are_not() {
    for code in ["", ".", ".b", "NA", "#N/A", "NaN"] {
        let survey = changed(SURVEY, "\t0\t-20", &format!("\t{code}\t-20")).replace("Ann", "NA");
        assert_eq!(result_of(survey, "--missing-as-zero"), result_of(SURVEY, "").replace("Ann", "NA"));
    }
    expect_refusal(changed(SURVEY, "-20", "some"), "--missing-as-zero", "line 3: column yse: `some`");
    expect_refusal(changed(SURVEY, "201", "."), "--missing-as-zero", "line 4: column idperson: `.`");
}

#[test]
fn filled_cells_are_counted_and_a_missing_weight_gets_a_warning() {
    let survey = large_survey(20_000).replace("000\t0\tx", "000\tNA\tx");
    Folder::new()
        .simulate(&survey, "--missing-as-zero --strict")
        .ends(0, "Filled 20 missing cells with 0: 20 in yse");
    Folder::new()
        .simulate(changed(&survey, "1.5\t15000", "\t15000"), "--missing-as-zero --strict")
        .ends(1, "line 15001: column dwt: a missing weight is read as 0");
}

#[test]
fn identifiers_of_16_digits_are_written_in_full() {
    let survey = SURVEY.replace("\t101", "\t2016041200700101").replace("\t102", "\t2016041200700102");
    let folder = Folder::new();
    folder
        .simulate(&survey, "")
        .ends(0, "line 2: column idperson: the identifier has 16 digits")
        .ends(0, "EUROMOD");
    assert!(folder.output(STANDARD).contains("\n1\t2016041200700101\t2016041200700102\t"));
    folder.spinec("stats Output/TC_2018_std.txt --income yem").succeeds();
}

#[test]
fn text_that_is_passed_on_keeps_its_stray_quotes_and_loses_its_line_ends() {
    let commas = SURVEY.replace('\t', ",");
    for (survey, name) in [
        (changed(SURVEY, "Ann", "\"Ann"), "\"Ann"),
        (changed(SURVEY, "Ann", "\"Big\" Ann"), "\"Big\" Ann"),
        (changed(&commas, "Ann", "\"A,\r\n\"\"B\"\"\""), "A, \"B\""),
        (changed(&commas, "Ann", "A\tB"), "A B"),
    ] {
        assert_eq!(result_of(survey, "--strict"), result_of(SURVEY, "").replace("Ann", name));
    }
}

#[test]
fn impossible_relatives_are_named() {
    let header = "idhh\tidperson\tidpartner\tidmother\tidfather\tdag\tdwt\tyem\tyse\tname\tnote\n";
    for ([first, second], warning) in [
        (["1\t0\t0", "0\t0\t0"], "line 2: column idpartner: a person is named as their own relative"),
        (["2\t0\t0", "0\t0\t0"], "line 2: column idpartner: the partner names nobody in return"),
        (["0\t0\t0", "0\t2\t0"], "line 3: column idmother: a person is named as their own relative"),
        (["2\t0\t0", "1\t0\t1"], "line 3: column idfather: the parent is the person's partner too"),
        (["0\t0\t0", "0\t1\t1"], "line 3: column idfather: the father is the person's mother too"),
        (["0\t2\t0", "0\t1\t0"], "line 2: column idmother: the parent descends from the person"),
    ] {
        let rest = "30\t1\t0\t0\tx\ty";
        let survey = format!("{header}7\t1\t{first}\t{rest}\n7\t2\t{second}\t{rest}\n");
        Folder::new().simulate(survey, "--strict").ends(1, &format!("{warning} (once, in household 7)"));
    }
}

#[test]
fn several_wives_may_name_one_husband_but_he_must_name_one_of_them() {
    let with_partners = |partners: &[u8]| {
        let row = |(id, partner)| format!("7\t{id}\t{partner}\t30\t1\t0\t0\tx\ty\n");
        Folder::new()
            .simulate(large_survey(0) + &(1..).zip(partners).map(row).collect::<String>(), "--strict")
    };
    for partners in [&[2, 1, 1, 1][..], &[4, 1, 1, 1], &[3, 0, 1], &[2, 1, 4, 3]] {
        with_partners(partners).succeeds();
    }
    for (partners, line, times) in [
        (&[0, 1, 1][..], 3, "2 times"),
        (&[2, 3, 0], 3, "once"),
        (&[2, 3, 1], 2, "3 times"),
        (&[2, 1, 0, 3], 5, "once"),
    ] {
        with_partners(partners)
            .ends(1, &format!("line {line}: column idpartner: the partner names nobody in return ({times}"));
    }
}

#[test]
fn merged_cells_and_uncalculated_formulas_are_not_missing_values() {
    use crate::forms::{merge, workbook};
    let folder = Folder::with_model(MODEL);
    for (file, words) in [
        (workbook(|sheet| merge(sheet, 6, 80)), "the merged cell G4:G5"),
        (workbook(|sheet| _ = sheet.write_formula(5, 6, "=960/12")), "G6 has not been calculated"),
    ] {
        folder.write("book.xlsx", file);
        folder.spinec("run . --input book.xlsx --missing-as-zero").ends(1, words);
    }
}

#[test]
fn text_in_a_csv_file_is_marked_and_read_back_but_between_tabs_it_is_left_alone() {
    let survey = SURVEY.replace("Zoë", "=1+1").replace("Ann", "-5").replace("Bo", "'@a, b");
    let plain = result_of(&survey, "");
    assert!(plain.contains("\t=1+1\t") && plain.contains("\t'@a, b\t"), "{plain}");
    for (flags, cells) in [
        ("--csv", [",'=1+1,a", ",-20,0,-5,b", ",\"''@a, b\",c"]),
        ("--csv --decimal-comma", [";'=1+1;a", ";-20;0;-5;b", ";''@a, b;c"]),
    ] {
        let folder = Folder::new();
        folder.simulate(&survey, flags).succeeds();
        let output = folder.output("_std.csv");
        assert!(output.lines().skip(1).zip(cells).all(|(line, end)| line.ends_with(end)), "{output}");
        assert_eq!(result_of(output, ""), plain);
        let report = folder.spinec("stats Output/TC_2018_std.csv --income yem --by name --format json");
        assert!(report.succeeds().printed.contains("\"=1+1\""));
    }
}

#[test]
fn households_may_come_in_any_order() {
    assert_eq!(column(&result_of(SURVEY.replace("\n1\t", "\n3\t"), "--strict"), "idhh"), [3.0, 3.0, 2.0]);
}

#[test]
fn a_sign_that_could_group_thousands_needs_proof() {
    let whole = SURVEY.replace(".25", "").replace(".5", "");
    let with = |survey: &str, cell: &str| changed(survey, "\t80\t", &format!("\t{cell}\t"));
    let commas = SURVEY.replace('.', ",");
    for clear in [with(&whole, "1.250"), with(SURVEY, "1.250"), with(&commas, "1,250")] {
        assert_eq!(column(&result_of(clear, ""), "yem")[2], 1.25);
    }
    for doubtful in [
        with(&whole, "1,250"),
        with(&whole, "1.250").replace('\t', ";"),
        with(&commas, "1.250"),
        changed(&whole.replace('\t', ","), ",80,", ",\"1,250\","),
    ] {
        expect_refusal(doubtful, "", "line 4: column yem: `1");
    }
}

#[test]
fn lines_are_counted_through_a_long_file() {
    let survey = format!("Title\n{}", large_survey(20_000)).replacen('\n', "\n\n", 3);
    for (cell, cause) in [("x", "is not a number"), ("19,000", "is ambiguous")] {
        let survey = changed(&survey, "\t19000\t", &format!("\t{cell}\t"));
        expect_refusal(survey, "--threads 3", &format!("line 19005: column yem: `{cell}` {cause}"));
    }
}

#[test]
fn text_in_another_code_page_gets_a_warning() {
    // "Вера" in Windows-1251.
    let survey = western(&changed(SURVEY, "Ann", "Âåðà"));
    Folder::new().simulate(survey, "").ends(0, "line 3: column name: the text may be garbled");
}

#[test]
fn absent_relatives_are_counted() {
    let survey = large_survey(20_000).replace("00001\t0\t", "00001\t101\t");
    let warning = "warning: survey: line 1001: column idpartner: the relative is not in the household \
                   (20 times, first in household 1000)";
    Folder::new().simulate(survey, "").ends(0, warning).ends(0, "with 1 warning");
    let unordered = SURVEY.replace("102", "7");
    Folder::new().simulate(unordered, "--strict").succeeds();
}

#[test]
fn strict_turns_each_kind_of_warning_into_an_error() {
    for (old, new, warning) in [
        ("yse", "other", "the data lack yse; zero is used"),
        ("201\t0", "201\t101", "the relative is not in the household (once, in household 2)"),
        ("\t70\t", "\t99\t", "division by zero"),
    ] {
        let (survey, folder) = (changed(SURVEY, old, new), Folder::new());
        folder.simulate(&survey, "--strict").ends(1, warning).ends(1, "1 warning, and --strict allows none");
        assert_eq!(folder.outputs(""), folder.outputs("_errlog.txt"));
        folder.simulate(&survey, "").ends(0, warning);
    }
}

#[test]
fn the_dataset_is_found_with_each_ending() {
    let stata = crate::stata::file("118-little.dta");
    for (name, bytes) in [
        ("TC_2018_A1.TXT", SURVEY.into()),
        ("tc_2018_a1.csv", SURVEY.replace('\t', ",").into()),
        ("tc_2018_a1.txt.gz", gzip(SURVEY)),
        ("tc_2018_a1.dta", stata),
    ] {
        let folder = Folder::new();
        Outcome::of(&mut folder.command(simulator(), "")).ends(1, "is not there");
        folder.write(&format!("Input/{name}"), &bytes);
        Outcome::of(&mut folder.command(simulator(), "")).succeeds();
        assert_eq!(folder.output(STANDARD), result_of(bytes, ""));
    }
}
