//! `--reform FILE`, which changes a system for one command.

use crate::support::*;
use serde_json::{Value, json};

/// With the rate of 25% doubled, the taxes on the survey are 600.25, 0 and 200.
const HALF: &str = "spinec 1\namend definitions_tc\n  DefConst for $rate\n    $rate = 50%\nend\n";

/// The example of the manual, for the system that it copies.
fn child_benefit() -> String {
    let page = include_str!("../../../docs/editing.md").replace('\r', "");
    let block = page.split("```text\n").find(|block| block.contains("policy bchun_ug")).unwrap();
    changed(block.split("```").next().unwrap(), "system UG_2018_child", "system UG_2018")
}

fn uganda() -> Folder {
    let folder = Folder::with_uganda();
    folder.write("child.txt", child_benefit());
    folder
}

fn flat_tax(model: &str) -> Folder {
    let folder = Folder::with_model(model);
    folder.write("half.txt", HALF);
    folder
}

fn taxes(folder: &Folder, file: &str) -> Vec<f64> {
    column(&folder.read(&format!("Output/{file}")), "tin_s")
}

fn figure(report: &str, file: &str, measure: &str) -> f64 {
    let report: Value = serde_json::from_str(report).unwrap();
    let is_meant = |it: &&Value| it["file"] == file && it["measure"] == measure;
    report["figures"].as_array().unwrap().iter().find(is_meant).unwrap()["value"].as_f64().unwrap()
}

/// By the rule of the reform: 15,000 a month for each child under five.
fn cost_of_child_benefit(folder: &Folder) -> f64 {
    let survey = folder.read("model/Input/ug_2016_synthetic.txt");
    let persons = column(&survey, "dag").into_iter().zip(column(&survey, "dwt"));
    persons.filter(|(age, _)| *age < 5.0).map(|(_, weight)| weight * 15_000.0 * 12.0).sum()
}

#[track_caller]
fn assert_near(found: f64, expected: f64) {
    assert!((found / expected - 1.0).abs() < 1e-6, "{found}, not {expected}");
}

#[test]
fn the_results_are_those_of_an_edited_copy_and_the_model_stays() {
    let (folder, country) = (uganda(), "XMLParam/Countries/UG/UG.xml");
    let more = "spinec 1\namend bchun_ug\n  DefConst\n    $bchun_amount = 20000#m\namend boa_ug off\nend\n";
    folder.write("more.txt", more);
    copy(&folder.path("model"), &folder.path("copy"));
    let before = folder.read(&format!("model/{country}"));
    folder.spinec("apply copy child.txt").succeeds();
    folder.spinec("apply copy more.txt --system UG_2018").succeeds();
    let both = |command: &str| {
        let reformed = command.replace("PROJECT", "model") + " --reform child.txt --reform more.txt";
        [reformed, command.replace("PROJECT", "copy")].map(|it| folder.spinec(&it).succeeds().printed)
    };
    for command in [
        "show PROJECT UG_2018",
        "where PROJECT UG_2018 bchun_s",
        "explain PROJECT --system UG_2018 --household 86",
        "run PROJECT --system UG_2018 --list constants",
        "household PROJECT --system UG_2018 --copy 86 --vary yem=0..900000:3 --format csv",
    ] {
        let [reformed, edited] = both(command);
        assert!(edited.contains("bchun") || command.starts_with("household"), "{command}");
        assert_eq!(reformed.replace("+child+more", ""), edited, "{command}");
    }
    both("run PROJECT --system UG_2018 --addon METR --direct");
    for ending in ["std.txt", "std_hh.txt"] {
        let reformed = folder.read(&format!("model/Output/UG_2018+child+more_{ending}"));
        assert!(reformed == folder.read(&format!("copy/Output/UG_2018_{ending}")), "{ending}");
    }
    both("emit PROJECT --system UG_2018 --output PROJECT/code");
    let files = folder.path("copy/code/ug_2018").read_dir().unwrap();
    let files: Vec<_> = files.map(|it| it.unwrap().file_name().into_string().unwrap()).collect();
    let code = |project: &str, file: &str| folder.read(&format!("{project}/code/ug_2018/{file}"));
    let differing: Vec<_> = files.iter().filter(|it| code("model", it) != code("copy", it)).collect();
    assert_eq!(differing, ["bookkeeping.rs"]);
    assert!(folder.read(&format!("model/{country}")) == before);
}

#[test]
fn the_baseline_is_the_system_without_the_reform() {
    let folder = uganda();
    let cost = cost_of_child_benefit(&folder);
    let printed = |command: &str| folder.spinec(&format!("{command} --reform child.txt")).succeeds().printed;

    let report = printed("run model --direct --stats --compare --format json");
    assert_near(figure(&report, "UG_2018+child", "net_cost"), cost);
    assert!(report.contains("UG_2018+child is UG_2018 with the reform child."));
    assert!(!folder.read("model/Output/UG_2018_std.txt").contains("bchun_s"));
    let doubled = printed("run model --direct --stats --compare --format json --set $bchun_amount=30000");
    assert_near(figure(&doubled, "UG_2018+child", "net_cost"), 2.0 * cost);

    let sweep = printed("sweep model --vary $bchun_amount=15000,45000 --format csv").replace(',', "\t");
    assert_near(
        *column(&sweep.replace("\t\t", "\t0\t").replace("baseline", "0"), "net_cost").last().unwrap(),
        3.0 * cost,
    );
    let solution =
        printed(&format!("solve model --for $bchun_amount=0..50000 --target net_cost={}", cost / 3.0));
    let amount = solution.split("With $bchun_amount at ").nth(1).unwrap().split(", ").next().unwrap();
    assert_near(amount.replace(',', "").parse().unwrap(), 5000.0);
    assert!(solution.contains("with the reform child."), "{solution}");

    let diff = printed("diff model UG_2018 --impact");
    assert!(diff.contains("+++ UG_2018+child/bchun_ug.rs") && diff.contains("bchun_s: Universal"), "{diff}");

    folder.write("family.csv", "dag\n30\n2\n");
    let family = "household model --system UG_2018 --system UG_2018 --people family.csv --vary yem=0,1";
    let table = printed(&format!("{family} --format csv")).replace(',', "\t");
    assert_eq!(column(&table, "ils_dispy"), [0.0, 1.0, 15_000.0, 15_001.0]);
    assert!(printed(family).contains("UG_2018 reformed is UG_2018 with the reform child."));
}

#[test]
fn each_selected_system_gets_the_reform() {
    let folder = uganda();
    let cost = cost_of_child_benefit(&folder);
    let command =
        "run model --system UG_2017 --system UG_2019 --reform child.txt --direct --stats --format json";
    let report = folder.spinec(command).succeeds().printed;
    for file in ["UG_2017+child", "UG_2019+child"] {
        assert_near(figure(&report, file, "received.bchun_s"), cost);
    }
    let report = folder.spinec(&format!("{command} --compare")).succeeds().printed;
    assert_eq!(figure(&report, "UG_2017", "spending.child"), 0.0);
    assert_near(figure(&report, "UG_2019+child", "spending.child"), cost);
}

#[test]
fn a_built_run_follows_the_content_and_spares_the_files_of_the_baseline() {
    let folder = flat_tax(MODEL);
    folder.spinec("run . --direct").succeeds();
    folder.spinec("run . --reform half.txt").succeeds();
    assert_eq!(taxes(&folder, STANDARD), [300.125, 0.0, 100.0]);
    assert_eq!(taxes(&folder, "TC_2018+half_std.txt"), [600.25, 0.0, 200.0]);
    assert_eq!(taxes(&folder, "TC_2018+half_tax.txt"), [600.25, 0.0, 200.0]);
    let reforms = |file: &str| {
        let record = folder.read(&format!("Output/{file}.record.json"));
        serde_json::from_str::<Value>(&record).unwrap()["reforms"].take()
    };
    // From Python's xxhash.
    assert_eq!(
        reforms("TC_2018+half_std.txt"),
        json!([{"name": "half", "checksum": "xxh3:e8ed5fc7b5d07cf0"}])
    );
    assert_eq!(reforms(STANDARD), json!([]));

    folder.write("half.txt", changed(HALF, "50%", "100%"));
    folder.spinec("run . --reform half.txt").succeeds();
    assert_eq!(taxes(&folder, "TC_2018+half_std.txt"), [1200.5, 0.0, 400.0]);
}

#[test]
fn a_file_keeps_its_name_only_if_the_system_reads_it_again() {
    let reading = "  DefInput\n    Path = Output\n    File = scratch\n    RowMergeVar = idperson\n";
    let model = changed(&changed(MODEL, "TC_2018_tax", "scratch"), "TC_2018_std", "results") + reading;
    let folder = flat_tax(&model);
    folder.spinec("run . --reform half.txt --direct").succeeds();
    assert_eq!(taxes(&folder, "scratch.txt"), [600.25, 0.0, 200.0]);
    assert_eq!(taxes(&folder, "TC_2018+half_results.txt"), [600.25, 0.0, 200.0]);
}

#[test]
fn a_reform_may_be_saved_in_any_way() {
    let folder = flat_tax(MODEL);
    let text = changed(HALF, "50%", "50%  // Zoë's").replace('\n', "\r\n");
    let marked = format!("\u{feff}{text}");
    let forms = [
        marked.clone().into(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&text, u16::to_be_bytes),
        western(&text),
    ];
    for (bytes, form) in forms.iter().zip(1..) {
        folder.write(&format!("Réforme({form}).TXT"), bytes);
        let outcome = folder.spinec(&format!("run . --direct --reform Réforme({form}).TXT")).succeeds();
        assert_eq!(outcome.messages.contains("is read as Windows-1252"), form == 4);
        assert_eq!(taxes(&folder, &format!("TC_2018+Réforme_{form}__std.txt")), [600.25, 0.0, 200.0]);
    }
}

#[test]
fn a_fault_has_its_line_in_the_reform_or_in_the_model_on_the_disk() {
    let folder = flat_tax(MODEL);
    let check = |body: &str| {
        folder.write("bad.txt", format!("spinec 1\n{body}\nend\n"));
        folder.spinec("check . --reform half.txt --reform bad.txt")
    };
    check("amend tax_ct off").ends(1, "bad.txt:2: there is no policy tax_ct");
    check("amend tax_tc\n  ArithOp for tin_s\n    Formula = yemm").ends(1, "in bad.txt:4").ends(1, "`yem`");
    check("policy a_tc after=tax_tc\n  ArithOp\n    Formula = 1").ends(1, "in bad.txt:3");

    // The new policy moves the lines after it, but only in memory.
    let xml = folder.read("XMLParam/Countries/TC/TC.xml");
    let before_value = &xml[..xml.find("(ils_origy - $threshold)").unwrap()];
    let line = before_value[..before_value.rfind("<Parameter>").unwrap()].matches('\n').count() + 1;
    let moving = "policy a_tc before=definitions_tc\n  DefConst\n    $a = 1\n";
    let removing = "amend definitions_tc\n  DefConst for $threshold off";
    check(&format!("{moving}{removing}")).ends(1, &format!("TC.xml:{line}\n"));

    folder.write("idle.txt", changed(HALF, "$rate = 50%", "$rate = 50%\n    $rates = 1"));
    folder.spinec("run . --direct --reform idle.txt").ends(0, "warning: idle.txt:5: TC_2018: ");
}

#[test]
fn wrong_usage_is_named() {
    let folder = uganda();
    folder.write("any.txt", "spinec 1\namend boa_ug off\nend\n");
    folder.write("other.txt", "spinec 1\nsystem UG_2019\nend\n");
    for (command, status, message) in [
        ("check model --reform any.txt", 2, "name one of the systems with --system: UG_2016, "),
        ("apply model any.txt", 2, "name the system with --system"),
        (
            "check model --reform child.txt --reform other.txt",
            2,
            "child.txt is for UG_2018, and other.txt for UG_2019",
        ),
        ("run --simulator uganda --reform child.txt", 2, "--reform cannot change them"),
        ("check model --em3 --reform child.txt", 2, "cannot be used with"),
        ("diff model UG_2018 --reform child.txt --output child.txt", 2, "would overwrite the input"),
        ("check model --reform none.txt", 1, "none.txt: "),
    ] {
        folder.spinec(command).ends(status, message);
    }
}
