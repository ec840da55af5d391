//! `spinec diff`: only the law in the diff, and what it does on the survey.

use crate::support::*;
use serde_json::Value;

const MODEL: &str = "\
system TC_2018 Year=2018
dataset tc_2018_a1 YearCollection=2018 YearInc=2018 UseCommonDefault=yes
nonmonetary idhh idperson idpartner idmother idfather dag dwt sel_s
monetary yem yse tin_s bsa_s bun_s
policy define_tc
  Uprate
    Dataset = *
    Def_Factor = 1
    WarnIfNoFactor = no
  DefConst
    $rate = 0.1
    $limit = 1200#y
    $unreached = 200
  DefTu
    Name = tu_one_tc
    Type = IND
  DefIl
    Name = ils_dispy
    yem = +
    tin_s = -
    bsa_s = +
policy tax_tc
  Elig
    Elig_Cond = dag < $unreached
    TAX_UNIT = tu_one_tc
  ArithOp
    Who_Must_Be_Elig = one
    Formula = yem * $rate
    Output_Var = tin_s
    TAX_UNIT = tu_one_tc
  Elig
    Elig_Cond = dag > 60
    TAX_UNIT = tu_one_tc
  ArithOp
    Formula = 0 * yse * sel_s
    Output_Add_Var = tin_s
    TAX_UNIT = tu_one_tc
policy help_tc
  ArithOp
    Formula = 100 - (yem - tin_s)
    LowLim = 0
    UpLim = $limit
    Output_Var = bsa_s
    TAX_UNIT = tu_one_tc
policy output_std_tc
  DefOutput
    File = TC_2018_std
    Var = idhh
    Var = idperson
    Var = dwt
    VarGroup = y*
    VarGroup = *_s
    IL = ils_dispy
    TAX_UNIT = tu_one_tc
";

/// Two releases, `old` and `new`.
fn releases(edits: &[(&str, &str)]) -> Folder {
    let folder = Folder::new();
    let new = edits.iter().fold(MODEL.to_owned(), |model, (old, new)| changed(&model, old, new));
    for (name, model) in [("old", MODEL), ("new", &new)] {
        folder.write("case.spine", model);
        spinec_spine::expand(&folder.path("case.spine"), &folder.path(name));
        folder.write(&format!("{name}/Input/tc_2018_a1.txt"), SURVEY);
    }
    folder
}

fn diff(folder: &Folder, flags: &str) -> String {
    folder.spinec(&format!("diff old TC_2018 --against new {flags}")).succeeds().printed
}

fn changed_lines(diff: &str) -> Vec<&str> {
    diff.lines()
        .filter(|it| it.starts_with(['+', '-']) && !it.starts_with("+++") && !it.starts_with("---"))
        .collect()
}

#[test]
fn three_changed_values_are_six_lines() {
    let diff = Folder::with_uganda().spinec("diff model UG_2022 UG_2023").succeeds().printed;
    assert_eq!(changed_lines(&diff).len(), 6, "{diff}");
    assert!(
        diff.starts_with("--- UG_2022/constants.rs")
            && diff.contains("@@ fn i_pilot_age\n /// Age that counts"),
        "{diff}"
    );
}

#[test]
fn an_inserted_function_or_variable_changes_no_other_line() {
    let function = |output: &str| {
        format!("  ArithOp\n    Formula = yem + bsa_s\n    {output}\n    TAX_UNIT = tu_one_tc\n")
    };
    let namesake = "  Elig\n    Elig_Cond = dag < 5\n    TAX_UNIT = tu_one_tc\n".to_owned();
    for (function, lines) in
        [(namesake, 7), (function("Output_Var = tin_s"), 7), (function("Output_Var = bun_s"), 8)]
    {
        for place in ["  Elig\n", "  ArithOp\n    Formula = 0", "policy help_tc"] {
            let diff = diff(&releases(&[(place, &format!("{function}{place}"))]), "");
            let law = diff.split("--- old/TC_2018/bookkeeping.rs").next().unwrap();
            let changed = changed_lines(law);
            assert!(changed.len() == lines && changed.iter().all(|line| line.starts_with('+')), "{diff}");
        }
    }
}

#[test]
fn bookkeeping_shows_on_request_or_where_it_moves_a_column() {
    let moved = releases(&[("dag < $unreached", "yse < $unreached")]);
    assert!(
        diff(&moved, "--format summary").contains("TC_2018_std.txt: these columns may come, go or move: y")
    );
    let renamed = releases(&[("File = TC_2018_std", "File = tc_2018_std")]);
    assert_eq!(diff(&renamed, ""), "");
    assert_eq!(changed_lines(&diff(&renamed, "--bookkeeping")).len(), 2);
}

#[test]
fn the_summary_speaks_in_the_models_terms() {
    let folder = releases(&[("1200#y", "2400#y"), ("LowLim = 0", "LowLim = 5"), ("    bsa_s = +\n", "")]);
    let summary = diff(&folder, "--format summary");
    let details: Vec<&str> = summary.lines().filter_map(|line| line.strip_prefix("    ")).collect();
    let expected = [
        "$limit 100 -> 200 a month (1,200 -> 2,400 a year)",
        "ArithOp bsa_s: LowLim 0 -> 5",
        "ils_dispy loses bsa_s = +",
    ];
    assert_eq!(details, expected);
}

fn file<'a>(report: &'a Value, name: &str) -> &'a Value {
    report["files"].as_array().unwrap().iter().find(|it| it["file"] == name).unwrap()
}

#[test]
fn an_impact_tells_causes_from_consequences_and_marks_slips() {
    let edits =
        [("$rate = 0.1", "$rate = 0.2"), ("$unreached = 200", "$unreached = 300"), ("dag > 60", "dag > 65")];
    let folder = releases(&edits);
    let report: Value = serde_json::from_str(&diff(&folder, "--impact --format json")).unwrap();
    assert_eq!(file(&report, "constants.rs")["affects_nobody"], serde_json::json!(["$unreached"]));
    let (tax, help) = (file(&report, "tax_tc.rs"), file(&report, "help_tc.rs"));
    assert!(
        tax["cause"] == "code" && tax["affects_nobody"][0] == "tax_tc" && help["cause"] == "follows",
        "{report}"
    );
    // Wages of 1300.5 and 80 have weights of 664.25 and 12, and only the second gets help.
    let expected = [
        (&tax["variables"][0], 12.0 * (130.05 * 664.25 + 8.0 * 12.0), 676.25),
        (&help["variables"][0], 12.0 * 8.0 * 12.0, 12.0),
    ];
    for (variable, change, persons) in expected {
        assert!(
            (variable["yearly_change"].as_f64().unwrap() - change).abs() < 1e-6
                && variable["persons"] == persons,
            "{variable}"
        );
    }
    assert_eq!(help["variables"][0]["household"], 2);
    assert!(diff(&folder, "--impact").contains("! By itself, the change to $unreached affects nobody"));

    folder.write("new/Input/tc_2018_a1.txt", large_survey(3));
    folder.spinec("diff old TC_2018 --against new --impact").ends(2, "different surveys");
    folder.spinec("diff old TC_2018 --against new --input old/Input/tc_2018_a1.txt").ends(2, "--impact");
}

#[test]
fn impact_totals_are_those_of_the_output_files() {
    let folder = Folder::with_uganda();
    let printed = folder.spinec("diff model UG_2019 UG_2020 --impact --format json").succeeds().printed;
    let report: Value = serde_json::from_str(&printed).unwrap();
    let outputs = ["UG_2019", "UG_2020"].map(|system| {
        folder.spinec(&format!("run model --system {system} --output out")).succeeds();
        folder.read(&format!("out/{system}_std.txt"))
    });
    let weights = column(&outputs[0], "dwt");
    let by_policy =
        report["files"].as_array().unwrap().iter().flat_map(|it| it["variables"].as_array().unwrap());
    let mut compared = 0;
    for figures in by_policy.chain(report["totals"].as_array().unwrap()) {
        let name = figures["variable"].as_str().unwrap();
        let is_output =
            outputs.iter().all(|it| it.lines().next().unwrap().split('\t').any(|own| own == name));
        let Some(change) = figures["yearly_change"].as_f64().filter(|_| is_output) else { continue };
        let [old, new] = outputs.each_ref().map(|output| column(output, name));
        let expected: f64 = weights
            .iter()
            .zip(old.iter().zip(&new))
            .map(|(weight, (old, new))| 12.0 * weight * (new - old))
            .sum();
        // Each file is rounded to two decimals.
        let slack = 12.0 * 0.01 * figures["persons"].as_f64().unwrap() + 1e-6 * expected.abs();
        assert!((change - expected).abs() <= slack, "{name}: {change} against {expected}");
        compared += 1;
    }
    assert!(compared > 50, "{compared}");
}
