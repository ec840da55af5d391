//! What the system does and who pays, against arithmetic on five households of one.

use spinec_statistics::{Basis, Settings};

use crate::support::{Sheet, comparing, figures, settings};

/// Consumption before taxes and benefits is 20, 80, 100, 250 and 500, and so is original income with home produce.
fn sheet() -> Sheet {
    Sheet::parse(
        "idhh idperson dwt ses spl splpf ils_con ils_con_pf ils_dispyx ils_origy xivot ils_ben ils_benki ils_tax ils_sicee ils_sicse ils_taxco
         1    1        2   1   100 70    60      55         60         0         20    40      5         0       0         0         5
         2    2        2   1   100 70    110     100        110        80        0     30      15        0       0         0         10
         3    3        2   1   100 70    90      75         90         100       0     0       0         5       0         5         15
         4    4        2   1   100 70    240     220        240        250       0     30      0         25      15        0         20
         5    5        2   1   100 70    400     350        400        500       0     0       0         70      30        0         50",
    )
}

fn gini(values: [f64; 5]) -> f64 {
    let gaps: f64 = values.iter().flat_map(|a| values.map(|b| (a - b).abs())).sum();
    100.0 * gaps / (2.0 * 5.0 * values.iter().sum::<f64>())
}

#[test]
fn poverty_and_inequality_before_and_after() {
    let (before, after) = (gini([20.0, 80.0, 100.0, 250.0, 500.0]), gini([60.0, 110.0, 90.0, 240.0, 400.0]));
    for basis in [Basis::Consumption, Basis::Income] {
        figures(&[sheet()], &settings(|s| s.basis = Some(basis))).expect(
            "a",
            &[
                ("before.poverty_rate", 40.0),
                ("after.poverty_rate", 40.0),
                ("before.poverty_gap", (80.0 + 20.0) / 5.0),
                ("effect.poverty_gap", (40.0 + 10.0 - 80.0 - 20.0) / 5.0),
                ("before.gini", before),
                ("effect.gini", after - before),
            ],
        );
    }
}

#[test]
fn before_indirect_taxes_the_line_is_spl() {
    figures(&[sheet()], &settings(|s| s.after_indirect_taxes = true)).expect(
        "a",
        &[("before.poverty_rate", 40.0), ("after.poverty_rate", 20.0), ("effect.poverty_rate", -20.0)],
    );
}

#[test]
fn shares_by_decile_and_for_the_poor() {
    // In the order of consumption, the households fill the deciles 1, 5, 3, 7 and 9.
    figures(&[sheet()], &Settings::default()).expect(
        "a",
        &[
            ("share.direct_taxes.3", 5.0),
            ("share.direct_taxes.9", 70.0),
            ("share.indirect_taxes.5", 10.0),
            ("share.own_contributions.3", 10.0),
            ("share.benefits.1", 40.0),
            ("share.benefits.2", 0.0),
            ("share.in_kind.5", 75.0),
            ("to_poor.benefits", 40.0),
            ("to_poor.in_kind", 25.0),
            ("to_poor_before.benefits", 70.0),
        ],
    );
}

#[test]
fn a_reform_keeps_the_baselines_deciles_poor_and_starting_point() {
    let reform = sheet()
        .with("ils_ben", "140 30 0 30 0")
        .with("ils_con", "160 110 90 240 400")
        .with("ils_tax", "0 0 0 0 0");
    figures(&[sheet(), reform], &comparing()).expect(
        "b",
        &[
            ("share.benefits.1", 70.0),
            ("to_poor.benefits", 70.0),
            ("before.poverty_rate", 40.0),
            ("effect.poverty_rate", -20.0),
        ],
    );
}

#[test]
fn without_its_lists_there_is_no_before() {
    let figures = figures(&[sheet().without("ils_sicee")], &Settings::default());
    figures.expect_warning("a has no column ils_sicee, which the Effect of the system panel needs");
    assert!(figures.find("a", "before.gini").is_none());
}
