//! `spinec sweep` and `spinec solve`, on Uganda.

use crate::support::*;
use serde_json::Value;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;

const REFORM: &str = "--system UG_2018_reform --baseline UG_2018";

type Record = BTreeMap<String, String>;

fn model() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../model")
}

fn uganda() -> &'static Path {
    static PROGRAM: OnceLock<PathBuf> = OnceLock::new();
    PROGRAM.get_or_init(|| {
        let (program, folder) = (Path::new(env!("CARGO_TARGET_TMPDIR")).join("uganda"), Folder::new());
        let mut build = folder.command(SPINEC, "build --system UG_2018 --system UG_2018_reform --output");
        Outcome::of(build.arg(&program).arg(model())).succeeds();
        program.with_extension(std::env::consts::EXE_EXTENSION)
    })
}

/// Without Rust, and without the project.
fn command(folder: &Folder, arguments: &str) -> Command {
    let mut command = folder.command(SPINEC, arguments);
    command.arg("--simulator").arg(uganda()).env("RUSTC", "absent").env("CARGO", "absent");
    command
}

fn spinec(arguments: &str) -> Outcome {
    Outcome::of(&mut command(&Folder::new(), arguments))
}

fn records(csv: &str) -> Vec<Record> {
    let cells = |line: &str| line.split(',').map(String::from).collect::<Vec<_>>();
    let names = cells(csv.lines().next().unwrap());
    csv.lines().skip(1).map(|line| names.iter().cloned().zip(cells(line)).collect()).collect()
}

fn sweep(arguments: &str) -> Vec<Record> {
    records(&spinec(&format!("sweep --format csv {arguments}")).succeeds().printed)
}

fn values(records: &[Record], name: &str) -> Vec<f64> {
    records.iter().map(|record| record[name].parse().unwrap()).collect()
}

fn solve(arguments: &str) -> Value {
    serde_json::from_str(&spinec(&format!("solve --format json {arguments}")).succeeds().printed).unwrap()
}

/// The standard output of a system, run to a file of this name.
fn written(folder: &Folder, system: &str, name: &str, set: &str) -> String {
    Outcome::of(&mut folder.command(uganda(), &format!("--system {system} --output {name} {set}")))
        .succeeds();
    format!("{name}/{system}_std.txt")
}

/// The reform's levels, and what only a change has.
fn reported(report: &Value) -> BTreeMap<&str, f64> {
    let of_reform =
        report["figures"].as_array().unwrap().iter().filter(|it| it["file"] == report["files"][1]);
    let (levels, changes): (Vec<_>, Vec<_>) = of_reform.partition(|it| it["baseline"].is_null());
    changes
        .into_iter()
        .chain(levels)
        .filter_map(|it| Some((it["measure"].as_str()?, it["value"].as_f64()?)))
        .collect()
}

#[test]
fn scenarios_equal_single_runs_with_statistics() {
    let (folder, flags) = (Folder::new(), "--basis income --after-indirect-taxes");
    let baseline = written(&folder, "UG_2018", "base", "");
    let grid =
        "--vary $child_benefit_amount=0..360000#y:3 --vary $tin_rate3=25%,0.4 --measure recipients.bch_s";
    let rows = sweep(&format!("{REFORM} --set $vat_rate=0.2 {grid} {flags}"));
    assert_eq!(values(&rows, "$child_benefit_amount"), [0.0, 0.0, 15_000.0, 15_000.0, 30_000.0, 30_000.0]);
    assert_eq!(values(&rows, "$tin_rate3"), [0.25, 0.4, 0.25, 0.4, 0.25, 0.4]);
    for row in rows {
        let (constants, figures): (Record, Record) =
            row.into_iter().partition(|(name, _)| name.starts_with('$'));
        let set: String = constants.iter().map(|(name, value)| format!(" --set {name}={value}")).collect();
        let reform = written(&folder, "UG_2018_reform", "reform", &format!("--set $vat_rate=0.2{set}"));
        let report =
            folder.spinec(&format!("stats --compare --format json {flags} {baseline} {reform}")).succeeds();
        let report: Value = serde_json::from_str(&report.printed).unwrap();
        let expected = reported(&report);
        assert!(
            ["balance", "net_cost", "gini", "winners", "losers"].iter().all(|it| figures.contains_key(*it))
        );
        for (name, value) in figures {
            let (value, expected) = (value.parse::<f64>().unwrap(), expected[&*name]);
            assert!(
                (value - expected).abs() <= 1e-6 * expected.abs(),
                "{name}: {value}, {expected} with{set}"
            );
        }
    }
}

#[test]
fn the_vat_rate_that_pays_for_the_child_benefit_has_a_closed_form() {
    let folder = Folder::new();
    let output = folder.read(&written(&folder, "UG_2018_reform", "reform", ""));
    let total =
        |name| column(&output, name).iter().zip(column(&output, "dwt")).map(|(a, b)| a * b).sum::<f64>();
    let expected = 0.18 + total("bch_s") / total("il_exp_vat01");
    let solution = solve(&format!("{REFORM} --for $vat_rate=18%..60%"));
    let value = solution["value"].as_f64().unwrap();
    assert!((value - expected).abs() < 1e-6, "{value}, not {expected}");
    assert!(reported(&solution)["net_cost"].abs() < 1e-9 * 12.0 * total("bch_s"));

    let text = spinec(&format!("solve {REFORM} --for $vat_rate=18%..60%")).succeeds().printed;
    assert!(
        text.contains(&format!("--set '$vat_rate={value}'")) && text.contains("Winners and losers"),
        "{text}"
    );

    // The benefit costs in proportion to its amount.
    let rows = sweep(&format!("{REFORM} --vary $child_benefit_amount=0,5000,1e6 --for $vat_rate=18%..60%"));
    let rates = values(&rows[..2], "$vat_rate");
    assert!(rates[0] == 0.18 && (rates[1] - (0.18 + expected) / 2.0).abs() < 1e-6, "{rates:?}");
    assert_eq!([&*rows[2]["$vat_rate"], &rows[2]["gini"]], ["", ""]);
}

#[test]
fn one_unknown_sets_shifts_or_scales_several_constants() {
    let rates = "--system UG_2018 --vary $tin_rate1,TIN_RATE2";
    let [set, shifted, scaled] =
        ["=0.12", "+=-2%..2%:3", "*=1,1.5"].map(|how| sweep(&format!("{rates}{how}")));
    assert_eq!([values(&set, "$tin_rate1"), values(&set, "$tin_rate2")], [[0.12], [0.12]]);
    assert_eq!(values(&shifted, "$tin_rate2"), [0.18, 0.2, 0.22]);
    assert_eq!([values(&scaled, "$tin_rate1"), values(&scaled, "$tin_rate2")], [[0.1, 0.15], [0.2, 0.3]]);
    let costs = values(&shifted, "net_cost");
    assert!(costs[0] > 0.0 && costs[1] == 0.0 && (costs[0] + costs[2]).abs() < 1e-6 * costs[0], "{costs:?}");
}

#[test]
fn a_table_of_scenarios_may_come_from_a_spreadsheet() {
    let folder = Folder::new();
    folder.write("comma.csv", "Scenario,$vat_rate,senior_grant_amount\nLow,16%,300000#y\nHigh,0.2,40000\n");
    let european =
        "\u{feff}Scenario;$vat_rate;senior_grant_amount;\r\nLow;0,16;25000;\r\n;;;\r\nHigh;20%;40000;\r\n";
    folder.write("semicolon.csv", utf16(european, u16::to_le_bytes));
    let mut workbook = rust_xlsxwriter::Workbook::new();
    let sheet =
        workbook.add_worksheet().write_row(1, 1, ["Scenario", "$vat_rate", "senior_grant_amount"]).unwrap();
    sheet
        .write_column(2, 1, ["Low", "High"])
        .unwrap()
        .write_row_matrix(2, 2, [[0.16, 25e3], [0.2, 40e3]])
        .unwrap();
    workbook.save(folder.path("book.xlsx")).unwrap();
    let run = |file| {
        Outcome::of(&mut command(&folder, &format!("sweep --system UG_2018 --format csv --scenarios {file}")))
    };
    let expected =
        sweep("--system UG_2018 --vary $vat_rate=0.16,0.2 --vary $senior_grant_amount=25000,40000");
    for file in ["comma.csv", "semicolon.csv", "book.xlsx"] {
        let mut rows = records(&run(file).succeeds().printed);
        assert_eq!(
            rows.iter_mut().map(|row| row.remove("scenario").unwrap()).collect::<Vec<_>>(),
            ["Low", "High"]
        );
        assert_eq!(rows, [expected[0].clone(), expected[3].clone()], "{file}");
    }
    folder.write("grouped.txt", "$senior_grant_amount\n20000\n25,000\n");
    run("grouped.txt").ends(1, "grouped.txt: line 3: column $senior_grant_amount: `25,000` is ambiguous");
    folder.write("points.csv", "name;$senior_grant_amount\nLow;30.000\n");
    run("points.csv").ends(1, "points.csv: line 2: column $senior_grant_amount: `30.000` is ambiguous");
    folder.write("misspelt.csv", "Title\nname,vat_rat\nLow,0.1\n");
    run("misspelt.csv").ends(2, "misspelt.csv: ").ends(2, "Did you mean $vat_rate?");
}

fn sweep_of_table(table: &str, flags: &str) -> Outcome {
    let folder = Folder::new();
    folder.write("table.csv", table);
    let arguments = format!("sweep --system UG_2018 --format csv --scenarios table.csv {flags}");
    Outcome::of(&mut command(&folder, &arguments)).succeeds()
}

/// The VAT Act has 18%, and the grant was 25,000 a month.
#[test]
fn an_empty_cell_leaves_its_constant_unchanged_and_a_total_is_no_scenario() {
    let table = "Options for the budget\n\n,Option,vat_rate,$senior_grant_amount,Why\n\
                 0,As now,,,\n1,VAT,20%,,\"2 points,\nas proposed\"\n2,Grant,,40000,\n,Total,0.2,40000,\n";
    let outcome = sweep_of_table(table, "").ends(0, "table.csv: line 8: the row is taken for a total");
    let mut rows = records(&outcome.ends(0, "`Why` is taken for remarks").printed);
    let labels: Vec<String> = rows.iter_mut().filter_map(|row| row.remove("scenario")).collect();
    assert_eq!(labels, ["As now", "VAT", "Grant"]);
    let grid = sweep("--system UG_2018 --vary $vat_rate=0.18,0.2 --vary $senior_grant_amount=25000,40000");
    assert_eq!(rows, [0, 2, 1].map(|row| grid[row].clone()));
    assert_eq!(values(&rows, "net_cost")[0], 0.0);

    let rows = records(&sweep_of_table(table, "--set $vat_rate=0.1").printed);
    assert_eq!(values(&rows, "$vat_rate"), [0.1, 0.2, 0.1]);
    let solved = sweep_of_table("name,$senior_grant_amount\nAs now,\n", "--for $vat_rate=0.1..0.3");
    let rows = records(&solved.printed);
    assert!(
        values(&rows, "$senior_grant_amount") == [25_000.0]
            && (values(&rows, "$vat_rate")[0] - 0.18).abs() < 1e-9
    );
}

#[test]
fn a_constant_with_an_empty_cell_still_follows_from_the_others() {
    let folder = Folder::with_model(MODEL);
    folder.write("table.csv", "$allowance,$threshold\n70,\n70,10\n");
    let flags = "--format csv --income yem --line 100 --scale per-capita";
    let rows = records(&folder.spinec(&format!("sweep . --scenarios table.csv {flags}")).succeeds().printed);
    assert_eq!(values(&rows, "$threshold"), [2.0 * 70.0, 10.0]);
}

#[test]
fn names_stay_text_in_a_spreadsheet_and_are_read_back() {
    let table = "scenario,$vat_rate\n=1+1,0.18\n+2 points,0.2\n-2 points,0.16\n@SUM(1),0.1\n";
    let printed = sweep_of_table(table, "").printed;
    let rows = records(&printed);
    let labels: Vec<&String> = rows.iter().map(|row| &row["scenario"]).collect();
    assert_eq!(labels, ["'=1+1", "'+2 points", "'-2 points", "'@SUM(1)"]);
    assert!(rows[1]["net_cost"].starts_with('-'));
    let again: String =
        printed.lines().map(|line| line.split(',').take(2).collect::<Vec<_>>().join(",") + "\n").collect();
    assert_eq!(sweep_of_table(&again, "").printed, printed);
}

#[test]
fn values_that_may_be_meant_otherwise_get_a_warning() {
    let range =
        "$tin_limit1: in the range 2820000#y..3600000, only one end has #y, so 3600000 is read as a monthly";
    spinec("sweep --system UG_2018 --vary $tin_limit1=2820000#y..3600000:3").ends(0, range);
    spinec("solve --system UG_2018 --for $senior_grant_amount=120000#y..600000")
        .ends(0, "only one end has #y");
    spinec("sweep --system UG_2018 --vary $senior_grant_amount=37,500")
        .ends(0, "the separate values 37 and 500");
    let plain = spinec("sweep --system UG_2018 --vary $senior_grant_amount=0..360000#y:2").succeeds();
    assert!(!plain.messages.contains("warning"), "{}", plain.messages);
}

#[test]
fn a_jump_over_the_target_is_reported_with_what_remains() {
    let arguments = "--system UG_2018 --set $senior_grant_amount=30000 --for $senior_grant_age_pilot=65..100";
    let solution = solve(arguments);
    let (value, remainder) = (solution["value"].as_f64().unwrap(), solution["remainder"].as_f64().unwrap());
    // Ages are whole years.
    assert!((value - value.round()).abs() < 1e-5 && solution["target"]["is_met"] == false, "{value}");
    assert!(remainder != 0.0 && (reported(&solution)["net_cost"] / remainder - 1.0).abs() < 1e-6);
    assert!(
        spinec(&format!("solve {arguments}"))
            .printed
            .starts_with("No value meets the target: net_cost jumps")
    );
}

#[test]
fn a_search_without_a_solution_says_why() {
    spinec(&format!("solve {REFORM} --for $vat_rate=0.1..0.2"))
        .ends(1, "no solution for $vat_rate from 0.1 to 0.2");
    spinec(&format!("solve {REFORM} --for $poverty_line=1..2"))
        .ends(1, "$poverty_line has no effect on net_cost");
}

#[test]
fn a_scenario_that_the_model_refuses_spares_the_others() {
    let outcome = spinec("sweep --system UG_2018 --format csv --vary $tin_limit1=300000,900000,320000");
    let rows = records(&outcome.ends(0, "$tin_limit1=900000 has no result: UG_2018: tin_ug/").printed);
    assert_eq!(rows.iter().map(|row| row["gini"].is_empty()).collect::<Vec<_>>(), [false, true, false]);
    assert_eq!(rows[2], sweep("--system UG_2018 --vary $tin_limit1=320000")[0]);
    spinec("sweep --system UG_2018 --vary $tin_limit1=800000,900000").ends(1, "every scenario fails");
}

#[test]
fn what_makes_no_sense_is_refused_and_no_file_is_touched() {
    let folder = Folder::new();
    folder.write("earlier.csv", "kept");
    for (arguments, words) in [
        ("--vary $vat_rat=0..1:3", "Did you mean $vat_rate?"),
        ("--vary $vat_rate=0..1:3 --set $nothing=1", "$nothing cannot be set"),
        ("--vary $vat_rate=0..1", "needs the number of its values"),
        ("--vary $vat_rate=0..1:1", "from 2 to 100000"),
        ("--vary $vat_rate=10..20%:3", "only one end has %"),
        ("--vary $senior_grant_amount=25,000", "write amounts without them"),
        (
            "--vary $vat_rate=0..1:1000 --vary $tin_rate1=0..1:1000",
            "1000000 scenarios, and the most is 100000",
        ),
        ("--vary $vat_rate=0,1 --for vat_rate=0..1", "vat_rate is varied twice"),
        ("--vary $vat_rate=0,1 --for $tin_rate1=1..0", "must be below"),
        ("--vary $vat_rate=0,1 --measure poverty_rate", "Did you mean poverty_rate.all?"),
        ("--vary $vat_rate=0,1 --euro", "built in"),
    ] {
        Outcome::of(&mut command(
            &folder,
            &format!("sweep --system UG_2018 --output earlier.csv {arguments}"),
        ))
        .ends(2, words);
    }
    spinec("sweep --vary $vat_rate=0,1").ends(2, "name one of the systems with --system");
    let mut foreign = folder.command(SPINEC, "sweep --vary $vat_rate=0,1 --output earlier.csv --simulator");
    Outcome::of(foreign.arg(SPINEC)).ends(1, "this is no simulator");
    assert_eq!((folder.read("earlier.csv"), folder.path("").read_dir().unwrap().count()), ("kept".into(), 1));
}

#[test]
fn every_format_has_the_scenarios_and_the_caveat() {
    let folder = Folder::new();
    folder.write("named.csv", "name,$child_benefit_amount\n<b>Small</b>,5000\nLarge,20000\n");
    for file in ["a.txt", "a.json", "a.html", "a.xlsx"] {
        Outcome::of(&mut command(&folder, &format!("sweep {REFORM} --scenarios named.csv --output {file}")))
            .succeeds();
    }
    let document: Value = serde_json::from_str(&folder.read("a.json")).unwrap();
    let costs = [0, 1].map(|row| document["scenarios"][row]["net_cost"].as_f64().unwrap());
    assert!((costs[1] / costs[0] - 4.0).abs() < 1e-9 && document["baseline"] == "UG_2018");
    for file in ["a.txt", "a.json", "a.html"] {
        assert!(folder.read(file).contains("synthetic") && folder.read(file).contains("Large"), "{file}");
    }
    let page = folder.read("a.html");
    assert!(
        page.contains("Cost against poverty") && page.contains("&lt;b&gt;Small") && !page.contains("<b>")
    );
}

#[test]
fn results_do_not_depend_on_the_number_of_threads() {
    let arguments = format!("{REFORM} --vary $child_benefit_amount=0..9000:4 --threads");
    assert_eq!(sweep(&format!("{arguments} 1")), sweep(&format!("{arguments} 3")));
}
