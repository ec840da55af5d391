//! The text, the workbook and the page show the figures, and keep names as text.

use std::io::Cursor;

use calamine::{Data, Reader, Xlsx};
use spinec_statistics::Report;

use crate::example::{baseline, reform};
use crate::support::{comparing, report};

const AWKWARD_NAME: &str = "=1+1<script>alert('&')</script>\u{1b}[2J";

fn comparison() -> Report {
    report(&[baseline(), reform()], &comparing())
}

fn with_awkward_names() -> Report {
    let mut settings = comparing();
    (settings.by, settings.note) = (Some("region".into()), Some(AWKWARD_NAME.into()));
    settings.replicates = 50;
    let sheet = baseline().set(2, "region", AWKWARD_NAME).set(1, "boa_s", "b<script>_s");
    report(&[sheet, reform()], &settings)
}

fn workbook(report: &Report) -> Xlsx<Cursor<Vec<u8>>> {
    Xlsx::new(Cursor::new(report.to_xlsx().unwrap())).unwrap()
}

#[test]
fn text_tables_are_aligned() {
    // After the reform 2 people have 0, 5 have 60, 4 have 100, 3 have 105 and 6 have 380. The
    // gaps between pairs sum to 29,395, and the amounts to 3,295.
    let expected = "\
Inequality                                            a          b    Change
----------------------------------------------------------------------------
Indices
  Gini (0 to 100)                                 52.28      44.61     -7.67
  P80/P20                                         13.33       6.33     -7.00
Quintile points, a year per equivalent adult
  20th percentile                                360.00     720.00   +360.00
  40th percentile                                720.00   1,200.00   +480.00
  60th percentile                              1,200.00   1,260.00    +60.00
  80th percentile                              4,800.00   4,560.00   -240.00
";
    let text = comparison().to_text();
    assert!(text.contains(expected), "{text}");
}

#[test]
fn a_numbered_part_stands_under_its_whole() {
    let text = report(&[baseline().with("tin01_s", "0 0 0 0 10 0 0 0 0 0")], &Default::default()).to_text();
    let mut lines = text.lines().skip_while(|line| !line.starts_with("  tin_s"));
    assert!(lines.nth(1).unwrap().starts_with("  - tin01_s"), "{text}");
}

#[test]
fn large_totals_are_in_millions() {
    let report = report(&[baseline().set(10, "ils_tax", "1000000")], &Default::default());
    let text = report.to_text();
    assert!(text.contains("Revenue, millions a year"));
    assert!(
        text.lines().any(|line| line.starts_with("  Direct taxes") && line.ends_with(" 36.00")),
        "{text}"
    );
    let sheet = workbook(&report).worksheet_range("Taxes and benefits").unwrap();
    assert_eq!(sheet[(2, 1)], Data::Float(36.000_06));
}

#[test]
fn the_workbook_has_a_sheet_for_each_panel_and_unrounded_numbers() {
    let mut workbook = workbook(&comparison());
    assert_eq!(
        workbook.sheet_names(),
        [
            "Taxes and benefits",
            "Poverty",
            "Inequality",
            "Who pays and receives",
            "Winners and losers",
            "Payers and recipients",
            "Notes"
        ]
    );
    let sheet = workbook.worksheet_range("Poverty").unwrap();
    let row = sheet.rows().find(|row| row[0] == "Male-headed households").unwrap();
    assert!(matches!(row[1], Data::Float(rate) if (rate - 500.0 / 9.0).abs() < 1e-12), "{row:?}");
}

#[test]
fn names_are_never_formulas_in_the_workbook() {
    let mut workbook = workbook(&with_awkward_names());
    for name in workbook.sheet_names() {
        assert!(workbook.worksheet_formula(&name).unwrap().is_empty());
    }
    let sheet = workbook.worksheet_range("Poverty").unwrap();
    assert!(matches!(&sheet[(0, 0)], Data::String(note) if note.starts_with("=1+1<script>")));
    assert_eq!(sheet[(2, 2)], "Standard error");
}

#[test]
fn names_are_never_markup_or_terminal_codes() {
    let report = with_awkward_names();
    let html = report.to_html();
    assert!(html.contains("region = =1+1&lt;script&gt;alert('&amp;')"));
    assert!(html.contains("b&lt;script&gt;_s"));
    assert!(!html.contains("<script"));
    assert!(!report.to_text().contains('\u{1b}'));
}

#[test]
fn the_page_has_its_charts_and_refers_to_nothing_outside() {
    let html = comparison().to_html();
    for title in [
        "Who gains, in money",
        "Revenue and spending",
        "Lorenz curve",
        "Who pays and who receives: b",
        "Benefits that reach the poor",
    ] {
        assert!(html.contains(&format!("aria-label=\"{title}\"")), "{title}");
    }
    assert!(html.contains("<h4>Net cost</h4><p class=\"value\">1,860</p>"));
    assert!(html.contains("from 50.00% to 35.00%"));
    for outside in ["src=", "href=", "url(", "@import", "http:", "https:", "NaN"] {
        assert!(!html.contains(outside), "{outside}");
    }
}

#[test]
fn a_reform_that_raises_money_shows_a_saving() {
    let html = report(&[reform(), baseline()], &comparing()).to_html();
    assert!(html.contains("<h4>Net saving</h4><p class=\"value\">1,860</p>"));
}
