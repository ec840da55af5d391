//! Today's names of SOUTHMOD's lists, and the line that belongs to each living standard.

use spinec_statistics::{Basis, Line, Scale, Settings};

use crate::example::baseline;
use crate::support::{Figures, Sheet, comparing, figures, report, settings};

fn of_the_manual() -> Sheet {
    baseline()
        .with("ils_xhh02_s", "-31 -2 0 -30 146 57 120 80 580 0")
        .with("ils_dispy2", "5 30 0 0 250 40 10 80 900 50")
        .with("ils_dispy3", "4 28 0 0 246 37 10 80 880 50")
        .with("ils_dispy", "1 2 3 4 5 6 7 8 9 10")
        .with("ils_origy", "0 30 0 0 260 49 0 80 980 45")
        .with("ils_ben", "30 0 7 8 0 0 25 0 0 11")
        .with("ils_sicee", "0 0 0 0 0 9 0 0 30 6")
        .with("spl01", &"55 ".repeat(10))
}

fn of_today() -> Sheet {
    let renamed = [
        ("ils_xhh_s", "ils_con"),
        ("ils_xhh02_s", "ils_con_pf"),
        ("ils_dispy2", "ils_dispyx"),
        ("ils_dispy3", "ils_dispyx_pf"),
        ("spl01", "splpf"),
        ("ils_taxind", "ils_taxco"),
    ];
    renamed.into_iter().fold(of_the_manual(), |sheet, (old, new)| sheet.set(1, old, new))
}

fn remarks(figures: &Figures) -> String {
    figures.0["remarks"].to_string()
}

#[test]
fn both_sets_of_names_give_the_same_figures_on_every_basis() {
    for basis in [None, Some(Basis::Consumption), Some(Basis::Income)] {
        for net in [false, true] {
            let settings = settings(|s| (s.basis, s.after_indirect_taxes) = (basis, net));
            let [old, new] = [of_the_manual(), of_today()].map(|sheet| figures(&[sheet], &settings));
            assert_eq!(new.records(), old.records());
            new.expect(
                "a",
                &[
                    ("poverty_line", if net { 660.0 } else { 1200.0 }),
                    ("revenue.indirect_taxes", 12.0 * 79.0),
                ],
            );
            assert_eq!(remarks(&new), "[]");
        }
    }
    figures(&[of_the_manual(), of_today()], &comparing())
        .expect("b-a", &[("unaffected", 100.0), ("net_cost", 0.0)]);
}

#[test]
fn benefits_in_kind_count_once_even_if_a_group_has_them_too() {
    let meals = "0 0 4 0 0 0 0 0 0 0";
    let sheet =
        of_today().with("ils_benki", meals).with("ils_bch", meals).with("ils_benco", "0 0 0 0 0 1 0 0 0 0");
    figures(&[sheet], &Settings::default()).expect(
        "a",
        &[
            ("spending.benefits", 12.0 * 162.0),
            ("spending.in_kind", 12.0 * 4.0),
            ("spending.subsidies", 12.0 * 3.0),
            ("spending.total", 12.0 * 169.0),
            ("spending.child", 12.0 * 4.0),
        ],
    );
}

#[test]
fn a_line_goes_only_with_its_own_living_standard() {
    let bare =
        of_today().without("ils_con").without("ils_con_pf").without("ils_dispyx").without("ils_dispyx_pf");
    // The standards are 1, 10/3, 4.5, 6, 7.5 and 38/3, and the tenth and eleventh person have 6 and 7.5.
    let relative = 12.0 * 0.6 * 6.75;
    let with_income = |name: &str| settings(|s| s.income = Some(name.into()));
    for (sheet, settings) in [(bare.clone(), Settings::default()), (of_today(), with_income("ils_dispy"))] {
        let figures = figures(&[sheet], &settings);
        figures.expect("a", &[("poverty_line", relative)]);
        assert!(
            remarks(&figures).contains("spl is not meant for ils_dispy, so the line is 60% of the median")
        );
    }
    assert!(report(&[bare], &Settings::default()).to_text().starts_with("No file has SOUTHMOD's lists"));
    figures(&[of_today()], &with_income("ils_con_pf")).expect("a", &[("poverty_line", 660.0)]);
}

#[test]
fn a_mismatch_that_the_user_asks_for_stands_at_the_top() {
    let other_line = settings(|s| s.line = Some(Line::Variable("splpf".into())));
    assert!(remarks(&figures(&[of_today()], &other_line)).contains("splpf is not meant for ils_con"));
    let other_scale = settings(|s| s.scale = Some(Scale::PerCapita));
    assert!(remarks(&figures(&[of_today()], &other_scale)).contains("spl is meant for the scale ses"));
    let incomplete = figures(&[of_today().without("ils_taxco")], &Settings::default());
    assert!(remarks(&incomplete).contains("the totals leave out indirect taxes"));
}
