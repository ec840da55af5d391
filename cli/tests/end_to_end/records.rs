//! The record beside each output file, and what reports take from it.

use crate::support::*;
use serde_json::{Value, json};
use std::fs;

const OUTPUT: &str = "Output/TC_2018_std.txt";

fn model() -> String {
    let lists = "  DefIl\n    Name = ils_dispy\n    ils_origy = +\n    tin_s = -\n    yse = 0.5\n  DefTu";
    changed(
        &changed(MODEL, "  DefTu", lists),
        "    StringVar = name",
        "    IL = ils_dispy\n    StringVar = name",
    )
}

fn record(folder: &Folder) -> Value {
    serde_json::from_str(&folder.read(&format!("{OUTPUT}.record.json"))).unwrap()
}

#[test]
fn the_record_says_how_the_output_was_made() {
    let folder = Folder::with_model(&model());
    let survey = gzip(changed(SURVEY, "\t-20", "\tNA"));
    folder.write("other.gz", &survey);
    let run = folder.spinec("run . --input other.gz --missing-as-zero --set RATE=12%");
    run.ends(0, "Ran TC_2018 with $rate=0.12");
    let first = record(&folder);
    for (key, expected) in [
        ("version", json!(1)),
        ("spinec", json!(env!("CARGO_PKG_VERSION"))),
        ("system", json!("TC_2018")),
        ("dataset", json!("tc_2018_a1")),
        ("set", json!({"$rate": 0.12})),
        ("persons", json!(3)),
        ("households", json!(2)),
        ("filled_cells", json!({"yse": 1})),
        ("lists", json!({"ils_dispy": {"yem": 1, "yse": 1.5, "tin_s": -1}})),
    ] {
        assert_eq!(first[key], expected, "{key}");
    }
    assert!(first["input"]["file"].as_str().unwrap().ends_with("other.gz"));
    assert_eq!(first["input"]["bytes"], survey.len());
    assert_eq!(first["output"]["bytes"], fs::metadata(folder.path(OUTPUT)).unwrap().len());

    folder.spinec("run .").succeeds();
    let second = record(&folder);
    // From Python's xxhash, for the bytes of the survey.
    assert_eq!(second["input"]["checksum"], "xxh3:855657355a8bca01");
    assert_eq!((&second["set"], &second["code_checksum"]), (&json!({}), &first["code_checksum"]));
    folder.add_model(&changed(&model(), "25%", "26%"));
    folder.spinec("run .").succeeds();
    assert_ne!(record(&folder)["code_checksum"], first["code_checksum"]);
}

#[test]
fn a_report_names_overrides_only_for_the_file_that_the_record_describes() {
    let folder = Folder::with_model(&model());
    let report = |file: &str| folder.spinec(&format!("stats {file}")).succeeds().printed;
    folder.spinec("run . --set $rate=12%").succeeds();
    assert!(report(OUTPUT).starts_with("TC_2018 was run with $rate=0.12"));

    fs::copy(folder.path(OUTPUT), folder.path("Output/reform.txt")).unwrap();
    assert!(report("Output/reform.txt").starts_with("reform is TC_2018 run with $rate=0.12"));

    let text = fs::read_to_string(folder.path(OUTPUT)).unwrap();
    folder.write(OUTPUT, changed(&text, "1300.5", "1300.6"));
    let edited = report(OUTPUT);
    assert!(
        !edited.contains("$rate") && edited.contains("not the one that its record describes"),
        "{edited}"
    );

    folder.write(&format!("{OUTPUT}.record.json"), "{");
    assert!(report(OUTPUT).contains("its record cannot be read"));
    fs::remove_file(folder.path(&format!("{OUTPUT}.record.json"))).unwrap();
    assert!(!report(OUTPUT).contains("its record"));
}

#[test]
fn the_bundled_model_brings_its_caveat_and_its_labels() {
    let folder = Folder::new();
    let model = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("../model");
    let mut run = folder.command(SPINEC, "run --system UG_2018 --output . --dta --stats");
    assert!(Outcome::of(run.arg(model)).succeeds().printed.contains("UGAMOD"));
    let says_so = |flags| {
        folder.spinec(&format!("stats UG_2018_std.dta {flags}")).succeeds().printed.contains("UGAMOD")
    };
    assert!(says_so("--format html") && says_so("--format json") && !says_so("--note="));
    let stata = fs::read(folder.path("UG_2018_std.dta")).unwrap();
    assert!(stata.windows(13).any(|text| text == b"Age in years\0"));
    assert!(folder.read("UG_2018_std.dta.record.json").contains("\"dag\": \"Age in years\""));
}

const INSTRUMENTS: &str = "\
policy instruments_tc
  DefVar
    tinda_s[1] = 100
    tin01_s[2] = tin_s * 0.75
    tin02_s[3] = tin_s * 0.25
    i_grant[4] = 30
    i_cap[5] = 10
  DefIl
    Name = ils_tax
    tin_s = +
  DefIl
    Name = ils_ben
    i_grant = +
    i_cap = -
  DefOutput
    File = TC_2018_all
    Var = idhh
    Var = idperson
    Var = dwt
    Var = dag
    VarGroup = t*_s
    VarGroup = i_*
    ILGroup = ils_*
    TAX_UNIT = tu_individual_tc
";

#[test]
fn payers_and_the_design_come_through_the_record() {
    let folder = Folder::with_model(&(model() + INSTRUMENTS));
    folder.write("Input/tc_2018_a1.txt", SURVEY.replace("Ann", "Zoë"));
    folder.spinec("run .").succeeds();
    let command = "stats Output/TC_2018_all.txt --cluster name --format json";
    let report: Value = serde_json::from_str(&folder.spinec(command).succeeds().printed).unwrap();
    let figures = report["figures"].as_array().unwrap().iter();
    let amounts: Vec<(&str, f64)> = (figures
        .map(|it| (it["measure"].as_str().unwrap(), it["value"].as_f64().unwrap_or(0.0))))
    .filter(|(name, _)| name.starts_with("paid.") || name.starts_with("received."))
    .collect();
    let names: Vec<&str> = amounts.iter().map(|(name, _)| *name).collect();
    assert_eq!(names, ["paid.tin_s", "paid.tin01_s", "paid.tin02_s", "received.i_cap", "received.i_grant"]);
    assert_eq!(amounts[3].1, -10.0 * 12.0 * 1340.5);
    assert!(
        report["notes"].to_string().contains("the clusters of name") && !report.to_string().contains("guess")
    );

    folder.write("Input/tc_2018_a1.txt", SURVEY);
    folder.spinec(command).ends(1, "has changed or is gone; name the survey that has it with --survey");
}
