//! What rounding, in the file or in our own sums, must not turn into a finding.

use spinec_statistics::Settings;

use crate::support::{Sheet, comparing, figures, report};

/// One household, with an amount for each member.
fn household(scale: f64, line: &str, amounts: &str) -> Sheet {
    let rows: String = amounts
        .split(' ')
        .zip(1..)
        .map(|(amount, id)| format!("\n1 {id} 1 {scale} {line} {amount}"))
        .collect();
    Sheet::parse(&format!("idhh idperson dwt ses spl ils_con{rows}"))
}

#[test]
fn the_poor_fall_short_by_more_than_the_rounding() {
    for (scale, line, amounts, rate) in [
        (2.2, "46000", "101200 0", 0.0),
        // The line is 100/3 and the total three times that.
        (3.0, "33.33", "33.33 33.33 33.32", 0.0),
        (3.0, "66.67", "66.67 66.66 66.66", 0.0),
        (3.0, "66.67", "66.66 66.66 66.65", 100.0),
        (1.0, "100", "99.99", 100.0),
        (3.0, "66.67", "66.6701 66.66 66.66", 100.0),
    ] {
        figures(&[household(scale, line, amounts)], &Settings::default())
            .expect("a", &[("poverty_rate.all", rate)]);
    }
}

#[test]
fn winners_and_losers_move_by_more_than_the_rounding() {
    for (after, measure) in [
        ("33.33 33.33 33.33", "unaffected"),
        ("66.67 16.67 16.67", "unaffected"),
        ("33.32 33.32 33.33", "losers"),
        ("100.01 0 0", "winners"),
    ] {
        let files = [household(1.0, "50", "100 0 0"), household(1.0, "50", after)];
        let figures = figures(&files, &comparing());
        figures.expect("b-a", &[(measure, 100.0)]);
        assert_eq!(figures.value("b-a", "mean_gain.all") == Some(0.0), measure == "unaffected");
    }
}

fn singles(weights: &str, incomes: &str) -> Sheet {
    let rows = weights.split(' ').zip(incomes.split(' ').cycle()).zip(1..);
    let rows: String =
        rows.map(|((weight, income), id)| format!("\n{id} {id} {weight} 40 {income}")).collect();
    Sheet::parse(&format!("idhh idperson dwt dag ils_dispy{rows}"))
}

#[test]
fn a_median_of_zero_gives_no_poverty_rate() {
    let figures = figures(&[singles("1 1 1 1 1", "0 0 0 250 900")], &Settings::default());
    assert_eq!(["poverty_rate.all", "poverty_gap.all"].map(|it| figures.value("a", it)), [None; 2]);
    assert!(figures.0["remarks"].to_string().contains("the median and the line are zero"));
}

#[test]
fn equal_incomes_have_a_gini_of_exactly_zero() {
    let sheets = [singles("1.1 2.3 3.7 4.1 5.9 6.7 7.3", "333.33")];
    assert_eq!(figures(&sheets, &Settings::default()).value("a", "gini").map(f64::to_bits), Some(0));
    assert!(!report(&sheets, &Settings::default()).to_text().contains("-0.00"));
}
