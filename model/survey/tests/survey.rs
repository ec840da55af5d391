//! The generator's output, read back as a user would read it.

use std::fs;
use std::io::Cursor;
use std::ops::Index;
use std::process::Command;
use std::sync::LazyLock;

use spinec_survey::{SAMPLE, Survey};

static COLUMNS: LazyLock<Vec<String>> = LazyLock::new(|| {
    let mut table = table(1);
    table.headers().unwrap().iter().map(String::from).collect()
});

#[derive(Debug)]
struct Row(Vec<f64>);

impl Index<&str> for Row {
    type Output = f64;

    fn index(&self, name: &str) -> &f64 {
        &self.0[COLUMNS.iter().position(|it| it == name).unwrap()]
    }
}

static FULL_SIZE: LazyLock<Vec<Row>> = LazyLock::new(|| rows(74_000));

fn bytes(survey: Survey) -> Vec<u8> {
    let mut bytes = Vec::new();
    survey.write(&mut bytes).unwrap();
    bytes
}

fn table(persons: u32) -> csv::Reader<Cursor<Vec<u8>>> {
    let file = Cursor::new(bytes(Survey { persons, ..SAMPLE }));
    csv::ReaderBuilder::new().delimiter(b'\t').from_reader(file)
}

fn rows(persons: u32) -> Vec<Row> {
    let rows = table(persons).into_deserialize();
    rows.map(|values| Row(values.unwrap())).collect()
}

fn households(rows: &[Row]) -> impl Iterator<Item = &[Row]> {
    rows.chunk_by(|a, b| a["idhh"] == b["idhh"])
}

fn population(rows: &[Row], counts: impl Fn(&Row) -> bool) -> f64 {
    rows.iter().filter(|it| counts(it)).map(|it| it["dwt"]).sum()
}

#[test]
fn the_committed_sample_is_the_generators_output() {
    let path = "../Input/ug_2016_synthetic.txt";
    assert!(
        fs::read(path).unwrap() == bytes(SAMPLE),
        "the sample is stale: cargo run -p spinec-survey -- --output model/Input/ug_2016_synthetic.txt"
    );
}

#[test]
fn another_seed_gives_another_survey() {
    let survey = |seed| bytes(Survey { persons: 50, seed });
    assert!(survey(1) != survey(2));
}

#[test]
fn any_size_is_exact_and_stands_for_the_whole_population() {
    for persons in [1, 2, 7, 333] {
        let rows = rows(persons);
        assert_eq!(rows.len(), persons as usize);
        assert!((population(&rows, |_| true) - 37.7e6).abs() < 10.0);
    }
}

#[test]
fn family_links_stay_in_the_household_and_agree() {
    assert!(FULL_SIZE.is_sorted_by(|a, b| a["idperson"] < b["idperson"]));
    for household in households(&FULL_SIZE) {
        for (position, person) in household.iter().enumerate() {
            let linked = |link: &str| {
                let found = household.iter().find(|it| it["idperson"] == person[link]);
                assert_eq!(found.is_some(), person[link] != 0.0, "{link} of {person:?}");
                found
            };
            assert_eq!(person["dhh"] == 1.0, position == 0);
            if let Some(partner) = linked("idpartner") {
                assert_eq!(partner["idpartner"], person["idperson"]);
                assert_ne!(partner["idperson"], person["idperson"]);
                assert!(person["dms"] == 2.0 && person["dag"] >= 18.0);
            }
            for (link, sex) in [("idmother", 0.0), ("idfather", 1.0)] {
                if let Some(parent) = linked(link) {
                    assert_eq!(parent["dgn"], sex);
                    assert!(parent["dag"] - person["dag"] >= 15.0, "{person:?}");
                }
            }
        }
    }
}

#[test]
fn consumption_is_the_sum_of_its_parts_and_stands_on_the_head() {
    for person in FULL_SIZE.iter() {
        let is_part = |name: &str| name.starts_with('x') && name != "xhh";
        let parts = COLUMNS.iter().zip(&person.0).filter(|(name, _)| is_part(name));
        assert_eq!(parts.map(|(_, amount)| amount).sum::<f64>(), person["xhh"]);
        assert_eq!(person["xhh"] > 0.0, person["dhh"] == 1.0);
    }
}

/// The targets and their sources are in docs/uganda.md.
#[test]
fn the_full_size_survey_is_near_the_published_structure() {
    let percent = |counts: fn(&Row) -> bool| 100.0 * population(&FULL_SIZE, counts) / 37.7e6;
    for (what, actual, published) in [
        ("rural", percent(|it| it["dur"] == 0.0), 76.0),
        ("female", percent(|it| it["dgn"] == 0.0), 51.2),
        ("children", percent(|it| it["dag"] < 18.0), 55.3),
        ("60 and over", percent(|it| it["dag"] >= 60.0), 4.1),
        ("Northern", percent(|it| it["drgn1"] == 3.0), 20.8),
    ] {
        assert!((actual - published).abs() < 2.0, "{what}: {actual}");
    }
}

#[test]
fn the_full_size_survey_has_the_published_poverty_and_inequality() {
    let mut people: Vec<(f64, f64)> =
        households(&FULL_SIZE).map(|it| (it[0]["xhh"] / it[0]["ses"], population(it, |_| true))).collect();
    people.sort_by(|a, b| a.0.total_cmp(&b.0));
    let everyone: f64 = people.iter().map(|(_, weight)| weight).sum();
    let total: f64 = people.iter().map(|(level, weight)| level * weight).sum();

    let (mut poverty, mut gini, mut lorenz) = (0.0, 100.0, 0.0);
    for (level, weight) in people {
        let (percent, share) = (100.0 * weight / everyone, level * weight / total);
        if level < 69_400.0 {
            poverty += percent;
        }
        gini -= percent * (2.0 * lorenz + share);
        lorenz += share;
    }
    assert!((poverty - 21.4_f64).abs() < 2.0, "poverty: {poverty}");
    assert!((38.0..44.0).contains(&gini), "Gini: {gini}");
}

#[test]
fn a_file_that_cannot_be_written_is_named() {
    let run = Command::new(env!("CARGO_BIN_EXE_spinec-survey"))
        .args(["--output", "no-such-folder/survey.txt"])
        .output()
        .unwrap();
    assert_eq!(run.status.code(), Some(1));
    assert!(String::from_utf8_lossy(&run.stderr).contains("no-such-folder/survey.txt"));
}
