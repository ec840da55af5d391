//! The XML as hands and merges leave it. `../damage` holds a project in both forms, and lists of
//! damage to it with EUROMOD's answers. `oracle/README.md` describes their notation.

use crate::support::*;
use spinec_spine::damage;
use std::path::Path;

const SAMPLES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/damage");
const SOUND: &str = include_str!("../damage/sound.txt");
const SELECTION: &str = "--system TC_2018 --dataset tc_2016_a1 --addon MORE";
const COUNTRY: &str = "XMLParam/Countries/TC/TC.xml";
const REFORM: &str = "spinec 1\nsystem TC_2018\npolicy new_tc after=def_tc\n  DefConst\n    $new = 1\nend\n";

/// Two branches have each added a policy after the same one, and git has merged them without a conflict.
const MERGED: &str = "TC.xml / System#1 / Policy tin_tc / copy / renew / set Name sur_tc && \
                      TC.xml / System#2 / Policy tin_tc / copy / renew / set Name sur_tc";

fn damaged(line: &str) -> Folder {
    let folder = Folder::new();
    let form = if line.starts_with("EM3 ") { "translated" } else { "original" };
    copy(&Path::new(SAMPLES).join(form), &folder.path(""));
    damage(line.trim_start_matches("EM3 "), &folder.path(""));
    folder.write("reform.txt", REFORM);
    folder
}

/// `*` stands for any text within the line.
fn has(messages: &str, pattern: &str) -> bool {
    let fits =
        |line: &str| pattern.split('*').try_fold(line, |rest, part| Some(rest.split_once(part)?.1)).is_some();
    messages.lines().any(fits)
}

fn cells(table: &str) -> Vec<String> {
    let (names, values) = table.split_once('\n').unwrap();
    names
        .split('\t')
        .zip(values.split('\t'))
        .map(|(name, value)| format!("{}={}", name.trim(), value.trim()))
        .collect()
}

/// What is wrong with spinec's answer to one case.
fn fault(line: &str, notes: &[&str]) -> Option<String> {
    let note = |start| notes.iter().find_map(|note| note.strip_prefix(start));
    let (folder, theirs) = (damaged(line), note("EUROMOD: ").unwrap());
    let is_run = note("error: ").is_none();
    let outcome =
        folder.spinec(&format!("{} . {SELECTION}", if is_run { "run" } else { "emit --output source" }));
    let said = &outcome.messages;
    let is_said = match (note("error: "), note("warning: ")) {
        (Some(words), _) => outcome.status == Some(1) && has(said, words),
        (None, Some(words)) => outcome.status == Some(0) && has(said, &format!("warning: *{words}")),
        (None, None) => outcome.status == Some(0) && !said.contains("warning"),
    };
    if !is_said {
        return Some(format!("{line}\n{said}"));
    }
    let mut ours = cells(&is_run.then(|| folder.output("tables.txt"))?);
    ours.retain(|cell| !cells(SOUND).contains(cell));
    let ours = if ours.is_empty() { "unchanged".into() } else { ours.join(" ") };
    // Where EUROMOD loses or refuses part of the model, spinec must give what EUROMOD gives for the whole.
    let is_right = if note("differs").is_some() || theirs == "refuses" {
        ours == "unchanged" && theirs != ours
    } else {
        ours == theirs
    };
    (!is_right).then(|| format!("{line}\nEUROMOD: {theirs}\nspinec: {ours}"))
}

fn gives_euromods_answers(list: &str) {
    let mut cases: Vec<(&str, Vec<&str>)> = Vec::new();
    for line in list.lines().filter(|line| !line.is_empty() && !line.starts_with("//")) {
        match line.strip_prefix("  ") {
            Some(note) => cases.last_mut().unwrap().1.push(note),
            None => cases.push((line, Vec::new())),
        }
    }
    let faults: Vec<String> = cases.iter().filter_map(|(line, notes)| fault(line, notes)).collect();
    assert!(!cases.is_empty() && faults.is_empty(), "{}", faults.join("\n\n"));
}

#[test]
fn spines() {
    gives_euromods_answers(include_str!("../damage/spine.damage"));
}

#[test]
fn tables() {
    gives_euromods_answers(include_str!("../damage/tables.damage"));
}

#[test]
fn datasets() {
    gives_euromods_answers(include_str!("../damage/datasets.damage"));
}

#[test]
fn the_em3_form() {
    gives_euromods_answers(include_str!("../damage/translated.damage"));
}

#[test]
fn every_command_refuses_two_policies_with_one_order() {
    let folder = damaged(MERGED);
    let xml = folder.read(COUNTRY);
    let line =
        |name: &str| xml[..xml[..xml.rfind(name).unwrap()].rfind("<Policy>").unwrap()].split('\n').count();
    let places = format!(
        "the policy `tin_tc` (TC.xml:{}) and the policy `sur_tc` (TC.xml:{}) have the same Order, 2",
        line(">tin_tc<"),
        line(">sur_tc<")
    );
    for command in [
        "check .",
        "run . --system TC_2018",
        "show . TC_2018",
        "where . TC_2018 tin_s",
        "apply . reform.txt",
        "system add . TC_2019 --from TC_2018",
    ] {
        folder.spinec(command).ends(1, &places);
    }
    assert_eq!(folder.read(COUNTRY), xml);
}

#[test]
fn every_command_names_a_conflict_marker_and_its_line() {
    let conflict = "write \\n<<<<<<< HEAD\\n{}\\n=======\\n{}\\n>>>>>>> reform\\n";
    for (file, record) in [
        (COUNTRY, "System#1 / Value"),
        (COUNTRY, "System#2 / Parameter / Group"),
        ("XMLParam/Countries/TC/TC_DataConfig.xml", "Currency"),
        ("XMLParam/Config/VARCONFIG.xml", "Variable"),
    ] {
        let name = file.rsplit('/').next().unwrap();
        let folder = damaged(&format!("{name} / {record} / {conflict}"));
        let line = folder.read(file).lines().position(|line| line == "<<<<<<< HEAD").unwrap() + 1;
        for command in ["check .", "run . --system TC_2017", "show . TC_2018", "apply . reform.txt"] {
            folder.spinec(command).ends(1, "a conflict marker").ends(1, &format!("{name}:{line}"));
        }
    }
    let folder = damaged("TC.xml");
    folder.write("reform.txt", changed(REFORM, "    $new", "<<<<<<< HEAD\n    $new"));
    folder.spinec("apply . reform.txt").ends(1, "reform.txt:5: a conflict marker");
}

#[test]
fn damage_that_has_a_reading_is_told_by_show_and_apply_and_stops_neither() {
    let folder = damaged("TC.xml / UpratingIndex f_wage / copy / renew");
    folder.spinec("show . TC_2018").ends(0, "have the same name");
    let applied = folder.spinec("apply . reform.txt").ends(0, "have the same name");
    // The edit moves the lines, which does not make the damage new.
    assert_eq!(applied.messages.matches("have the same name").count(), 1);
    damaged("MORE.xml / Policy#2 / set Order 1").spinec("show . MORE").ends(1, "have the same Order");
}

#[test]
fn damage_in_one_system_stops_no_other_and_can_be_deleted() {
    for line in [
        "TC.xml / System#2 / Policy levy_tc / set Order 2",
        "TC.xml / System#2 / Policy levy_tc / drop Order",
        "TC.xml / System#2 / Policy levy_tc / copy / set Order 99",
    ] {
        let folder = damaged(line);
        folder.spinec("check .").ends(1, "these systems have none, and --system can select them: TC_2017");
        assert_eq!(folder.spinec("show . TC_2017").succeeds().messages, "");
        folder.spinec("system delete . TC_2018").succeeds();
        folder.spinec("check .").ends(0, "no errors");
    }
    let folder = damaged("TC.xml / System#1 / set Name TC_2018");
    folder.spinec("system delete . TC_2018").ends(1, "have the same name");
}

#[test]
fn a_repeated_id_is_found_in_a_system_that_is_not_read() {
    let folder = damaged("TC.xml / System#2 / copy / set ID 1 / set Name TC_2019");
    folder.spinec("check . --system TC_2019").ends(1, "in TC_2018, stands again at TC.xml:");
}
