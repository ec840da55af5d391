//! Every measure against arithmetic on the table in `example`.

use spinec_statistics::{Basis, Line, Scale, Settings};

use crate::example::{baseline, reform};
use crate::support::{Figures, Sheet, comparing, figures, settings};

fn of_baseline() -> Figures {
    figures(&[baseline()], &Settings::default())
}

#[test]
fn revenue_and_spending_are_weighted_and_yearly() {
    of_baseline().expect(
        "a",
        &[
            ("revenue.direct_taxes", 12.0 * (1.5 * 10.0 - 2.0 * 5.0 + 3.0 * 50.0)),
            ("revenue.indirect_taxes", 12.0 * (2.0 + 2.0 + 6.0 + 9.0 + 60.0)),
            ("revenue.contributions", 12.0 * 3.0 * 45.0),
            ("revenue.total", 12.0 * (155.0 + 79.0 + 135.0)),
            ("spending.child", 0.0),
            ("spending.social_assistance", 12.0 * 10.0),
            ("spending.survivor", 12.0 * 7.0),
            ("spending.disability", 12.0 * 12.0),
            ("spending.unemployment", 12.0 * 33.0),
            ("spending.pensions", 12.0 * 100.0),
            ("spending.total", 12.0 * 162.0),
            ("balance", 12.0 * (369.0 - 162.0)),
        ],
    );
}

#[test]
fn the_poor_are_strictly_below_the_line() {
    // Households 1 and 2 fall short by the whole line, 3 and 4 by 0.4 of it, and 5 is on it.
    of_baseline().expect(
        "a",
        &[
            ("population", 20.0),
            ("poverty_line", 1200.0),
            ("poverty_rate.all", 100.0 * 10.0 / 20.0),
            ("poverty_gap.all", 100.0 * (4.0 + 6.0 * 0.4) / 20.0),
            ("poverty_rate.male_headed", 100.0 * 5.0 / 9.0),
            ("poverty_gap.male_headed", 100.0 * 3.2 / 9.0),
            ("poverty_rate.female_headed", 100.0 * 5.0 / 11.0),
            ("poverty_gap.female_headed", 100.0 * 3.2 / 11.0),
            ("poverty_rate.with_children", 100.0),
            ("poverty_gap.with_children", 100.0 * 3.2 / 5.0),
            ("poverty_rate.with_older_persons", 100.0 * 2.0 / 6.0),
            ("poverty_gap.with_older_persons", 100.0 * 2.0 / 6.0),
        ],
    );
}

#[test]
fn inequality_with_ties_zeros_and_an_exact_hit() {
    // 4 people have 0, 6 have 60, 4 have 100 and 6 have 400: 3,160 in all.
    let gaps_between_pairs =
        24.0 * 60.0 + 16.0 * 100.0 + 24.0 * 400.0 + 24.0 * 40.0 + 36.0 * 340.0 + 24.0 * 300.0;
    let figures = of_baseline();
    figures.expect(
        "a",
        &[
            ("gini", 100.0 * gaps_between_pairs / (20.0 * 3160.0)),
            ("percentile.20", 12.0 * 30.0),
            ("percentile.40", 12.0 * 60.0),
            ("percentile.60", 12.0 * 100.0),
            ("percentile.80", 12.0 * 400.0),
            ("p80_p20", 400.0 / 30.0),
        ],
    );
    figures.expect_warning("1 household has a negative ils_xhh_s");
}

#[test]
fn payers_and_recipients_leave_out_tax_bases() {
    let figures = of_baseline();
    figures.expect(
        "a",
        &[
            ("paid.tin_s", 12.0 * 155.0),
            ("payers.tin_s", 1.5 + 2.0 + 3.0),
            ("received.boa_s", 12.0 * 100.0),
            ("recipients.boa_s", 4.0),
        ],
    );
    assert!(figures.find("a", "paid.ttb_s").is_none());
}

#[test]
fn without_a_record_the_rows_are_called_a_guess_and_checked_against_the_lists() {
    let sheet = baseline().with("tinda_s", &"900 ".repeat(10)).with("ils_taxind", &"0 ".repeat(10));
    let figures = figures(std::slice::from_ref(&sheet), &Settings::default());
    assert!(figures.find("a", "paid.tinda_s").is_none() && figures.find("a", "paid.tin_s").is_some());
    figures.expect_warning("a guess from the variables' names");
    assert!(
        crate::support::report(&[sheet], &Settings::default())
            .to_text()
            .contains("Taxes paid (guessed from names)")
    );
}

#[test]
fn a_reform_has_a_cost_winners_and_losers() {
    let figures = figures(&[baseline(), reform()], &comparing());
    figures.expect("b", &[("poverty_rate.all", 100.0 * 7.0 / 20.0)]);
    figures.expect(
        "b-a",
        &[
            ("net_cost", 12.0 * (90.0 * 2.5 + 10.0 * 2.0 - 30.0 * 3.0)),
            ("poverty_rate.all", -15.0),
            ("poverty_gap.all", 100.0 * (2.0 + 5.0 * 0.4 - 6.4) / 20.0),
            ("winners", 35.0),
            ("losers", 30.0),
            ("unaffected", 35.0),
            ("recipients.bch_s", 2.5),
        ],
    );
    assert!(figures.0["notes"].to_string().contains("a has no bch_s"));
}

#[test]
fn gains_are_by_baseline_decile_and_ties_stay_together() {
    // The cut-offs are 0, 30, 60, 60, 80, 100, 250, 400 and 400.
    let figures = figures(&[baseline(), reform()], &comparing());
    figures.expect(
        "b-a",
        &[
            ("mean_gain.1", 12.0 * (2.0 * 10.0 + 2.0 * 60.0) / 4.0),
            ("mean_gain.3", 12.0 * 3.0 * 45.0 / 6.0),
            ("mean_gain.6", 0.0),
            ("mean_gain.8", 12.0 * -20.0),
            ("mean_gain.all", 12.0 * (140.0 + 135.0 - 120.0) / 20.0),
            ("relative_gain.3", 100.0 * 22.5 / 60.0),
            ("relative_gain.8", -5.0),
            ("relative_gain.all", 100.0 * 155.0 / 3160.0),
        ],
    );
    for undefined in ["mean_gain.2", "mean_gain.4", "mean_gain.10", "relative_gain.1"] {
        assert_eq!(figures.value("b-a", undefined), None, "{undefined}");
    }
}

#[test]
fn each_reform_is_compared_with_the_first_file() {
    let figures = figures(&[baseline(), reform(), baseline()], &comparing());
    figures.expect("b-a", &[("winners", 35.0)]);
    figures.expect("c-a", &[("net_cost", 0.0), ("gini", 0.0), ("unaffected", 100.0)]);
}

#[test]
fn files_side_by_side_may_hold_different_households() {
    let mut fewer = baseline().set(2, "region", "East");
    fewer.0.truncate(7);
    let figures = figures(&[baseline(), fewer], &settings(|s| s.by = Some("region".into())));
    figures.expect("a", &[("poverty_rate.all", 50.0)]);
    figures.expect("b", &[("poverty_rate.all", 100.0), ("population", 10.0)]);
    figures.expect("b@East", &[("population", 2.0)]);
    assert!(figures.records().iter().all(|record| record["baseline"].is_null()));
}

#[test]
fn a_breakdown_repeats_every_panel_with_national_deciles() {
    let mut settings = comparing();
    settings.by = Some("Region".into());
    let figures = figures(&[baseline(), reform().without("region")], &settings);
    // The north has households 1, 3 and 5: 2 people with 0, 3 with 60 and 4 with 100.
    figures.expect(
        "a@North",
        &[
            ("revenue.direct_taxes", 12.0 * 5.0),
            ("poverty_rate.all", 100.0 * 5.0 / 9.0),
            ("gini", 100.0 * (6.0 * 60.0 + 8.0 * 100.0 + 12.0 * 40.0) / (9.0 * 580.0)),
            ("payers.tin_s", 3.5),
        ],
    );
    figures.expect("b-a@North", &[("net_cost", 12.0 * 155.0), ("mean_gain.3", 12.0 * 45.0)]);
    figures.expect("b-a@South", &[("losers", 100.0 * 6.0 / 11.0)]);
    assert_eq!(figures.value("a@South", "poverty_rate.with_older_persons"), None);
}

#[test]
fn a_personal_variable_splits_households() {
    let figures = figures(&[baseline().set(3, "dgn", "1.00")], &settings(|s| s.by = Some("dgn".into())));
    figures.expect(
        "a@1",
        &[("population", 10.5), ("poverty_rate.all", 100.0 * 5.5 / 10.5), ("paid.tin_s", -120.0)],
    );
}

#[test]
fn each_basis_has_its_own_list_and_line() {
    let sheet = Sheet::parse(
        "idhh idperson dwt ses spl spl01 ils_xhh_s ils_xhh02_s ils_dispy2 ils_dispy3
         1    1        1   1   100 80    50        20          10         60",
    );
    let cases = [
        (None, false, 50.0),
        (Some(Basis::Consumption), true, 75.0),
        (Some(Basis::Income), false, 90.0),
        (Some(Basis::Income), true, 25.0),
    ];
    for (basis, net, gap) in cases {
        let settings = settings(|s| (s.basis, s.after_indirect_taxes) = (basis, net));
        figures(std::slice::from_ref(&sheet), &settings).expect("a", &[("poverty_gap.all", gap)]);
    }
}

#[test]
fn scales_and_lines_can_be_chosen() {
    let with = |scale: Scale, line: Line| {
        figures(&[baseline()], &settings(|s| (s.scale, s.line) = (Some(scale), Some(line))))
    };
    with(Scale::PerCapita, Line::Monthly(301.0))
        .expect("a", &[("percentile.80", 12.0 * 300.0), ("poverty_rate.all", 100.0)]);
    // The median is midway between 60 and 100.
    with(Scale::Variable("SES".into()), Line::PercentOfMedian(50.0))
        .expect("a", &[("poverty_line", 12.0 * 40.0), ("poverty_rate.all", 20.0)]);
    with(Scale::SquareRoot, Line::Variable("spl".into()))
        .expect("a", &[("percentile.80", 12.0 * 600.0 / 2_f64.sqrt())]);
}

#[test]
fn a_line_may_differ_between_households() {
    let sheet = baseline().set(10, "spl", "500");
    figures(&[sheet], &Settings::default()).expect(
        "a",
        &[("poverty_rate.all", 80.0), ("poverty_line", 12.0 * (14.0 * 100.0 + 6.0 * 500.0) / 20.0)],
    );
}

#[test]
fn a_scale_of_zero_counts_as_one() {
    let figures = figures(&[baseline().set(10, "ses", "0")], &Settings::default());
    figures.expect("a", &[("percentile.80", 12.0 * 600.0)]);
    figures.expect_warning("1 household has a head whose ses is 0");
}

#[test]
fn when_nobody_has_anything_inequality_is_undefined() {
    let figures = figures(&[baseline().with("ils_xhh_s", "0 0 0 0 0 0 0 0 0 -1")], &Settings::default());
    figures.expect("a", &[("poverty_gap.all", 100.0)]);
    assert_eq!((figures.value("a", "gini"), figures.value("a", "p80_p20")), (None, None));
}
