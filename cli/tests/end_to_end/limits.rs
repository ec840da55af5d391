//! The limits of `docs/limits.md`. On Linux, each is met under a cap on memory and processor time.

use crate::support::*;
use std::path::Path;

fn capped(folder: &Folder, program: &Path, arguments: &str) -> Outcome {
    if !cfg!(target_os = "linux") {
        return Outcome::of(&mut folder.command(program, arguments));
    }
    let script = format!("ulimit -v 1000000 && ulimit -t 20 && exec \"$0\" {arguments}");
    Outcome::of(folder.command("sh", "-c").arg(script).arg(program))
}

/// The simulator and the statistics both end so.
#[track_caller]
fn read(file: impl AsRef<[u8]>, status: i32, words: &str) {
    let folder = Folder::new();
    folder.write("survey", file);
    capped(&folder, simulator(), "--input survey --threads 2").ends(status, words);
    capped(&folder, SPINEC.as_ref(), "stats survey --income yem").ends(status, words);
}

fn check(formula: &str) -> Outcome {
    capped(&Folder::with_model(&changed(MODEL, "0 / (dag - 99)", formula)), SPINEC.as_ref(), "check .")
}

#[test]
fn a_household_has_at_most_1000_persons() {
    let row = |id| format!("1\t{id}\t0\t30\t1\t0\t0\tx\ty\n");
    let household = |size| large_survey(0) + &(1..=size).map(row).collect::<String>();
    read(household(1000), 0, "");
    for size in [1001, 300_000] {
        read(household(size), 1, "line 2: household 1 has more than 1000 members");
    }
}

const CROWD: &str = "\
policy crowd_tc
  DefTu
    Name = tu_all_tc
    Type = HH
  DefTu
    Name = tu_couple_tc
    Type = SUBGROUP
    Members = Partner
  ArithOp
    Formula = yem#1 + GetPartnerIncome#2 * 1000000
    #_Level[1] = tu_all_tc
    #_Income[2] = yem
    Output_Var = a_s
    TAX_UNIT = tu_individual_tc
  ArithOp
    Formula = min(yot#1, 1) + nPersInUnit#1 + nPersInUnit
    #_Level[1] = tu_all_tc
    Output_Var = yot
    TAX_UNIT = tu_couple_tc
  DefOutput
    File = TC_2018_crowd
    Var = a_s
    Var = yot
    TAX_UNIT = tu_individual_tc
";

#[test]
fn units_and_relatives_are_found_in_a_household_of_1000() {
    let folder = Folder::with_model(&(MODEL.to_owned() + CROWD));
    // The first and the last are partners, and so on inwards. The richer of each couple is its head.
    let row = |id: usize| format!("9\t{id}\t{}\t30\t1\t{id}\t0\tx\ty\n", 1001 - id);
    folder.write("Input/tc_2018_a1.txt", large_survey(3) + &(1..=1000).map(row).collect::<String>());
    folder.spinec("run .").succeeds();
    let table = folder.output("_crowd.txt");
    let of_crowd = |value: fn(u32) -> u32| (1..=1000).map(value).map(f64::from).collect::<Vec<_>>();
    assert_eq!(column(&table, "a_s")[3..], of_crowd(|id| 500_500 + (1001 - id) * 1_000_000));
    // Every couple but the richest sees that an earlier one has its result.
    assert_eq!(
        column(&table, "yot")[3..],
        of_crowd(|id| if id > 500 { 1002 + u32::from(id < 1000) } else { 0 })
    );
}

#[test]
fn a_line_has_at_most_64_mib() {
    let mebibytes = |byte, count| gzip(vec![byte; 1 << 20]).repeat(count);
    let in_row = |cell: Vec<u8>| [gzip(SURVEY.trim_end()), cell].concat();
    read(in_row(mebibytes(b'x', 8)), 0, "");
    read(in_row(mebibytes(b'x', 2000)), 1, "a line or a household is longer than 64 MiB");
    read(mebibytes(b'x', 2000), 1, "line 1 is longer than 64 MiB");
    read([gzip("idhh"), mebibytes(b',', 60)].concat(), 1, "line 1 has more than 120000 columns");
    read(in_row([mebibytes(b'\t', 60), gzip("x\n")].concat()), 1, "line 4: the row has");
    read(mebibytes(0, 1000), 1, "line 1 is longer than 64 MiB");
    read([gzip(SURVEY), mebibytes(b'\n', 1000)].concat(), 1, "a line or a household is longer than 64 MiB");
    read(
        [gzip(SURVEY), gzip("\""), mebibytes(b'\n', 1000)].concat(),
        1,
        "a line or a household is longer than 64 MiB",
    );
}

#[test]
fn at_most_100_lines_stand_above_the_header() {
    read("Title\n".repeat(100) + SURVEY, 0, "");
    read("Title\n".repeat(101) + SURVEY, 1, "no header with a column idhh");
}

#[test]
fn a_formula_has_at_most_100_open_brackets_and_20000_characters() {
    let nested = |depth| "(1+".repeat(depth) + "yem" + &")".repeat(depth);
    check(&nested(100)).succeeds();
    check(&nested(101)).ends(1, "100");
    check(&nested(4000)).ends(1, "100");
    check(&("yem+".repeat(4999) + "1")).succeeds();
    check(&("yem+".repeat(100_000) + "1")).ends(1, "longer than 20000 characters");
}

#[test]
fn footnotes_add_at_most_50000_terms_to_a_function() {
    let chain = |width: usize, operand: fn(usize) -> String| {
        let limit =
            |group: usize| (0..width).map(|it| format!("{}#{}", operand(it), group + 1)).collect::<Vec<_>>();
        let links = (1..8).map(|group| format!("\n    #_LowLim[{group}] = {}", limit(group).join("+")));
        format!("yem#1{}\n    #_LowLim[8] = 1", links.collect::<String>())
    };
    check(&chain(3, |_| "yse".into())).succeeds();
    check(&chain(8, |_| "yse".into())).ends(1, "more than 50000");
    check(&chain(8, |it| ["yem", "yse", "dag", "yot"][it % 4].into())).ends(1, "more than 50000");
    check(&("(yem+yse)".to_owned() + &"#1".repeat(21))).ends(1, "more than 20 footnotes");
}

#[test]
fn the_longest_and_deepest_formulas_run_both_ways() {
    let (ones, nested) = ("^1".repeat(2000), |inner: &str| "(0+".repeat(99) + inner + &")".repeat(99));
    let link = |group: usize| format!("\n    #_LowLim[{group}] = {}", nested(&format!("yem#{}", group + 1)));
    let footnotes = nested("yem#1") + &(1..8).map(link).collect::<String>() + "\n    #_LowLim[8] = 0";
    for formula in [format!("yem{ones}"), "0*yse+".repeat(3000) + "yem", footnotes] {
        let model = changed(MODEL, "(ils_origy - $threshold) * $rate", &formula);
        let folder = Folder::with_model(&model);
        for way in ["", "--direct"] {
            folder.spinec(&format!("run . {way}")).succeeds();
            assert_eq!(column(&folder.output(STANDARD), "tin_s"), [1300.5, 0.0, 80.0]);
        }
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_survey_that_is_too_large_to_keep_is_an_error_and_can_still_be_run() {
    let columns: Vec<String> = (0..200).map(|number| format!("x{number:04}")).collect();
    let model = changed(
        MODEL,
        "    yse = +\n",
        &columns.iter().map(|it| format!("    {it} = +\n")).collect::<String>(),
    );
    let folder =
        Folder::with_model(&changed(&model, "monetary yem", &format!("monetary {} yem", columns.join(" "))));
    let lines = large_survey(500_000)
        .lines()
        .enumerate()
        .map(|(row, line)| match row {
            0 => format!("{line}\t{}\n", columns.join("\t")),
            _ => format!("{line}{}\n", format!("\t{}", 1 + row % 9).repeat(columns.len())),
        })
        .collect::<String>();
    folder.write("Input/tc_2018_a1.txt", lines);
    let sweep = "sweep . --threads 2 --vary rate=0.1,0.2 --income yem";
    capped(&folder, SPINEC.as_ref(), sweep).ends(1, "the survey is too large for the memory that is free");
    capped(&folder, SPINEC.as_ref(), "run . --threads 2 --direct").ends(0, "Read 500,000 persons");
}

#[test]
fn footnotes_nest_at_most_8_deep() {
    let link = |group| format!("#{group}\n    #_UpLim[{group}] = yse");
    let chain = |depth| "yem".to_owned() + &(1..=depth).map(link).collect::<String>();
    check(&chain(8)).succeeds();
    check(&chain(9)).ends(1, "footnote");
    check("yem#1\n    #_UpLim[1] = yse#1").ends(1, "footnote");
    check("Amount#1\n    #_Amount[1] = Amount#1").ends(1, "tax_tc");
}
