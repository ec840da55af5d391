//! Sampling errors under strata and clusters, against R's survey package. `../design/answers.R` made the answers.

use spinec_statistics::{Report, Settings};

use crate::support::{Figures, Sheet, figures, read, settings};

const SAMPLE: &str = include_str!("../design/sample.txt");

fn design(strata: bool, cluster: bool, replicates: u32) -> Settings {
    settings(|s| {
        (s.strata, s.cluster, s.replicates) =
            (strata.then(|| "Stratum".into()), cluster.then(|| "psu".into()), replicates)
    })
}

#[test]
fn errors_agree_with_those_of_r() {
    let answers = Sheet::parse(include_str!("../design/answers.txt"));
    for (name, strata, cluster) in [("both", true, true), ("strata", true, false), ("cluster", false, true)] {
        let figures = figures(&[Sheet::parse(SAMPLE)], &design(strata, cluster, 4000));
        let rows: Vec<_> = answers.0.iter().filter(|row| row[0] == name).collect();
        assert_eq!(rows.len(), 4);
        for row in rows {
            figures.expect("a", &[(&row[1], row[2].parse().unwrap())]);
            let ratio =
                figures.field("a", &row[1], "standard_error").unwrap() / row[3].parse::<f64>().unwrap();
            // Each side's 4,000 resamples estimate an error to about 1.1%.
            assert!((ratio - 1.0).abs() < 0.05, "{row:?}: {ratio}");
        }
    }
}

#[test]
fn the_design_can_come_from_the_survey() {
    let folder = tempfile::tempdir().unwrap();
    let [output, survey] = ["a_std.txt", "survey.txt"].map(|name| folder.path().join(name));
    std::fs::write(&output, Sheet::parse(SAMPLE).without("stratum").without("psu").text()).unwrap();
    let report = |text: Option<String>| {
        let mut settings = design(true, true, 50);
        settings.survey = text.map(|text| (std::fs::write(&survey, text).unwrap(), survey.clone()).1);
        Report::from_files(&[&output], &settings).map_err(|error| error.to_string())
    };
    let mut reversed = Sheet::parse(SAMPLE);
    reversed.0[1..].reverse();
    let expected = figures(&[Sheet::parse(SAMPLE)], &design(true, true, 50));
    assert_eq!(Figures::of(&report(Some(reversed.text())).unwrap()).records(), expected.records());

    reversed.0.retain(|row| row[0] != "7");
    assert!(report(Some(reversed.text())).err().unwrap().contains("column idhh: household 7 is not in"));
    assert!(
        report(None).err().unwrap().ends_with("no column stratum; name the survey that has it with --survey")
    );
}

/// Each household is a cluster, and pays its number.
fn households(strata: &str) -> Sheet {
    let rows: String = strata
        .split(' ')
        .zip(1..)
        .map(|(stratum, id)| format!("\n{id} {id} 1 30 {stratum} {id} 5 {id}"))
        .collect();
    Sheet::parse(&format!("idhh idperson dwt dag stratum psu ils_dispy ils_tax{rows}"))
}

#[test]
fn lonely_strata_are_pooled_and_a_sole_one_is_certain() {
    // A stratum of two has the variance (a - b)², and here every resample is off by just that much.
    for (strata, variance, words) in
        [("a b b", 1.0_f64, "counts as certain"), ("a b b c", 1.0 + 9.0, "resampled together")]
    {
        let figures = figures(&[households(strata)], &design(true, true, 2000));
        let error = figures.field("a", "revenue.direct_taxes", "standard_error").unwrap();
        assert!((error / (12.0 * variance.sqrt()) - 1.0).abs() < 0.03, "{strata}: {error}");
        figures.expect_warning(words);
    }
}

#[test]
fn a_faulty_design_is_refused() {
    let sheet = || households("a a b b");
    for (sheet, message) in [
        (sheet().set(3, "psu", "NA"), "line 3: column psu: the value is missing"),
        (sheet().set(3, "idhh", "1"), "line 3: column psu: household 1 has both 1 and 2"),
        (households("a a").set(3, "psu", "1"), "all households are in one cluster"),
    ] {
        let error = read(&[sheet.text()], &design(true, true, 50)).err().unwrap();
        assert!(error.contains(message), "{error}");
    }
}
