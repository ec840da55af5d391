//! `spinec explain`: what it prints is what the output file holds.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/..");

fn spinec(command: &str, project: &Path, words: &str) -> Command {
    let mut spinec = Command::new(env!("CARGO_BIN_EXE_spinec"));
    spinec.env("SPINEC_CACHE", Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache"));
    spinec.arg(command).arg(project).args(words.split(' '));
    spinec
}

#[track_caller]
fn printed(output: Output) -> String {
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[track_caller]
fn explain(project: &Path, words: &str) -> String {
    printed(spinec("explain", project, words).output().unwrap())
}

fn uganda() -> PathBuf {
    Path::new(ROOT).join("model")
}

/// A conformance case as a project, and the file that EUROMOD wrote for it.
fn case(name: &str) -> (PathBuf, PathBuf) {
    let case = Path::new(ROOT).join("tests/conformance/cases").join(name);
    // The same folder each time, so that the build is found in the cache.
    let project = Path::new(env!("CARGO_TARGET_TMPDIR")).join("explain").join(name);
    spinec_spine::expand(&case.with_extension("spine"), &project);
    (project, case.join("TC_2018_std.txt"))
}

/// By variable and person: the last result that is printed.
fn results(text: &str) -> BTreeMap<(&str, &str), f64> {
    let (mut results, mut persons) = (BTreeMap::new(), Vec::new());
    for line in text.lines() {
        match &line.split_whitespace().collect::<Vec<_>>()[..] {
            ["=>", _, "=", _] => {}
            ["=>", name, values @ ..] => {
                assert_eq!(values.len(), persons.len(), "{line}");
                results
                    .extend(persons.iter().zip(values).map(|(id, it)| ((*name, *id), it.parse().unwrap())));
            }
            ids @ [_, ..] if ids.iter().all(|id| id.parse::<u64>().is_ok()) => persons = ids.to_vec(),
            _ => {}
        }
    }
    results
}

/// Compares every result that the file has too, and returns how many of those are not zero.
#[track_caller]
fn agreeing(text: &str, file: &Path) -> usize {
    let file = fs::read_to_string(file).unwrap();
    let rows: Vec<Vec<&str>> = file.lines().map(|line| line.split('\t').collect()).collect();
    let column = |name: &str| rows[0].iter().position(|it| it.eq_ignore_ascii_case(name));
    let id = column("idperson").unwrap();
    let mut count = 0;
    for ((name, person), shown) in results(text) {
        let Some(column) = column(name) else { continue };
        let cell = rows.iter().find(|row| row[id] == person).unwrap()[column];
        let written: f64 = cell.parse().unwrap();
        // Both are rounded: the file to two decimals or more, the explanation to six digits or more.
        let decimals = cell.split_once('.').map_or(0, |(_, digits)| digits.len()).max(2);
        let slack = 0.501 * 0.1_f64.powi(decimals as i32) + (written.abs() * 5e-6).min(0.005);
        assert!((shown - written).abs() <= slack, "{name} of {person}: {shown}, but the file has {written}");
        count += usize::from(written != 0.0);
    }
    count
}

/// The text with single spaces between cells.
fn squeezed(text: &str) -> String {
    text.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ") + "\n").collect()
}

#[test]
fn uganda_agrees_with_its_output_file() {
    let out = tempfile::tempdir().unwrap();
    let system = "--system UG_2018 --set $tin_rate1=0.15";
    printed(spinec("run", &uganda(), system).arg("--output").arg(out.path()).output().unwrap());
    let is_by_person = |path: &PathBuf| path.to_string_lossy().to_lowercase().ends_with("_std.txt");
    let file = fs::read_dir(out.path()).unwrap().map(|it| it.unwrap().path()).find(is_by_person).unwrap();
    let table = fs::read_to_string(&file).unwrap();
    let rows: Vec<Vec<&str>> = table.lines().map(|line| line.split('\t').collect()).collect();
    let column = |name: &str| rows[0].iter().position(|it| *it == name).unwrap();
    for variable in ["tin_s", "boa_s", "ttn_s"] {
        let row = rows[1..].iter().rfind(|row| row[column(variable)].parse::<f64>().unwrap() > 0.0).unwrap();
        let words = format!("{system} --household {}", row[column("idhh")]);
        assert!(agreeing(&explain(&uganda(), &words), &file) >= 5);
        let narrowed = explain(&uganda(), &format!("{words} --variable {variable}"));
        assert!(results(&narrowed)[&(variable, row[column("idperson")])] > 0.0);
        // No direct tax or benefit depends on spending, which is uprated together with incomes.
        assert!(!narrowed.contains("== tva_ug") && !narrowed.contains("x011"), "{narrowed}");
        let list = explain(&uganda(), &format!("{words} --variable ils_dispy"));
        assert!(results(&list).contains_key(&("ils_dispy", row[column("idperson")])), "{list}");
        assert!(agreeing(&list, &file) >= 2 && list.contains(&format!("sets {variable}")), "{list}");
    }
}

#[test]
fn random_numbers_are_those_of_the_whole_survey() {
    let (project, expected) = case("core/random");
    let text = explain(&project, "--system TC_2018 --household 3");
    assert!(agreeing(&text, &expected) >= 4, "{text}");
    assert!(!project.join("Output").read_dir().is_ok_and(|mut files| files.next().is_some()));

    for (words, message) in [
        ("--household 987654", "no household with idhh 987654"),
        ("--household 1 --variable a_ss", "no variable or income list a_ss. Did you mean a_s?"),
    ] {
        let output = spinec("explain", &project, &format!("--system TC_2018 {words}")).output().unwrap();
        let said = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.code() == Some(2) && said.contains(message), "{words}: {said}");
    }
}

#[test]
fn loops_show_their_rounds() {
    let (project, expected) = case("special/loop");
    let text = explain(&project, "--system TC_2018 --household 2");
    assert!(agreeing(&text, &expected) >= 4, "{text}");
    assert!(text.contains("== body_tc, round 3 of loop a") && !text.contains("round 4 of loop a"), "{text}");
    assert!(text.contains("Units of tu_family_tc"), "{text}");

    // b_s starts at 1 and is doubled in each of four rounds, whatever else happens. The last
    // value is repeated at the end.
    let narrowed = squeezed(&explain(&project, "--system TC_2018 --household 2 --variable B_S"));
    let doubled = narrowed.lines().filter_map(|line| line.strip_prefix("=> b_s ")?.split(' ').next());
    assert_eq!(doubled.collect::<Vec<_>>(), ["1", "2", "4", "8", "16", "16"]);
    assert!(!narrowed.contains("a_s") && !narrowed.contains("body_tc"), "{narrowed}");
}

#[test]
fn changes_to_many_variables_show_what_each_is_made_from() {
    let text = explain(&uganda(), "--system UG_2018 --household 86 --variable yem");
    let figure = |start: &str| {
        let line = text.lines().find_map(|line| line.trim().strip_prefix(start)).unwrap();
        line.split_whitespace().next().unwrap().parse::<f64>().unwrap()
    };
    let factor = figure("Factor by default: $f_CPI_Overall = ");
    assert!(
        (factor - 172.23 / 158.09).abs() < 1e-5
            && (figure("yem before") * factor / figure("=> yem") - 1.0).abs() < 1e-5
    );
    let (project, expected) = case("special/parts_from_header");
    let text = explain(&project, "--system TC_2018 --household 3");
    assert!(agreeing(&text, &expected) >= 4, "{text}");
    // Household 3 spends 31.7 on the good 0111, which its list doubles.
    for lines in [
        "x0111 before 0 31.7\nfactor in the list = 2\n",
        "part of il_x 0 63.4\npart of il_rate = 0\ndag 16 19\n",
    ] {
        assert!(squeezed(&text).contains(lines), "{lines}: {text}");
    }
    let short = explain(&uganda(), "--system UG_2018 --household 86 --variable tin_s --short");
    assert!(
        short.lines().count() < 40
            && short.contains("ttb_s: Chargeable income")
            && !short.contains("Band_Rate"),
        "{short}"
    );
}
