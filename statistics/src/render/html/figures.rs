//! Chooses the charts and their data.

use super::charts::{self, Category};
use super::concat;
use crate::living::HouseholdType;
use crate::measure::{Among, Column, Flow, Indicator, Key, Measure, Stage};
use crate::render::layout::group_title;
use crate::render::number::magnitude;
use crate::render::page::with_legend;
use crate::report::Report;

/// A chart of more groups would not fit a page. The tables have them all.
const MOST_GROUPS_CHARTED: usize = 16;

const MOST_FILES_BY_DECILE: usize = 4;

/// Warm colours for what is paid, and cool ones for what is received. The first files have neither.
const PAID_COLOURS: [usize; 3] = [7, 2, 4];
const RECEIVED_COLOURS: [usize; 3] = [3, 6, 5];

const POVERTY_RATE_UNIT: &str = "% of people below the line";

pub fn figures(report: &Report) -> String {
    let figures = [
        gains(
            report,
            Measure::RelativeGain,
            "Who gains, relative to their means",
            "Gain as % of the baseline living standard",
        ),
        gains(report, Measure::MeanGain, "Who gains, in money", "Mean gain a year per equivalent adult"),
        budget(report),
        lorenz(report),
        by_type(report, Measure::PovertyRate, "Poverty rate", POVERTY_RATE_UNIT),
        by_type(report, Measure::PovertyGap, "Poverty gap", "Mean shortfall, as % of the line"),
        effects(report),
        targeting(report),
    ];
    let by_decile = (0..report.files.len().min(MOST_FILES_BY_DECILE)).map(|file| incidence(report, file));
    let figures = figures.into_iter().chain(by_decile).chain([poverty_by_group(report)]);
    format!("<section class=\"figures\">{}</section>", concat(figures.flatten()))
}

fn gains(report: &Report, measure: fn(Among) -> Measure, title: &str, unit: &str) -> Option<String> {
    let decile = |decile: usize| Category {
        label: decile.to_string(),
        bars: (report.reforms())
            .map(|file| {
                (
                    file,
                    report.overall(measure(Among::Decile(decile)), Column::Change(file)).unwrap_or_default(),
                )
            })
            .collect(),
    };
    let whiskers = whiskers(report);
    report.settings.compare.then(|| {
        let chart = charts::columns(
            &(1..=10).map(decile).collect::<Vec<_>>(),
            "Baseline decile, from poorest to richest",
            title,
        );
        figure(report, title, &format!("{unit}{whiskers}"), report.reforms(), &chart)
    })
}

fn budget(report: &Report) -> Option<String> {
    let side = |heading: &str, items: usize, measure: fn(usize) -> Measure| {
        let mut rows = by_measure(report, (0..items).map(measure));
        rows.retain(|row| row.values().any(|value| value != 0.0));
        if !rows.is_empty() {
            rows.insert(0, Category { label: heading.to_owned(), bars: Vec::new() });
        }
        rows
    };
    let mut rows = side("Revenue", report.accounts.revenue.len(), Measure::Revenue);
    rows.extend(side("Spending", report.accounts.spending.len(), Measure::Spending));
    let largest = rows.iter().flat_map(Category::values).map(f64::abs).reduce(f64::max)?;
    // Whole billions read better than fractions of a trillion.
    let (divisor, name) = magnitude(largest / 100.0);
    let unit = if name.is_empty() { "A year".to_owned() } else { format!("In {name}s a year") };
    Some(bar_figure(report, "Revenue and spending", &unit, &rows, divisor))
}

fn by_type(
    report: &Report,
    measure: fn(HouseholdType) -> Measure,
    title: &str,
    unit: &str,
) -> Option<String> {
    use HouseholdType::{All, FemaleHeaded, MaleHeaded, WithChildren, WithOlderPersons};
    let types = [All, MaleHeaded, FemaleHeaded, WithChildren, WithOlderPersons];
    let mut rows = by_measure(report, types.into_iter().map(measure));
    rows.retain(|row| row.values().next().is_some());
    (!rows.is_empty()).then(|| bar_figure(report, title, unit, &rows, 1.0))
}

fn effects(report: &Report) -> Option<String> {
    report.method.before.as_ref()?;
    let mut rows = Vec::new();
    for (indicator, heading) in [
        (Indicator::PovertyRate, "Poverty rate, %"),
        (Indicator::PovertyGap, "Poverty gap, %"),
        (Indicator::Gini, "Gini"),
    ] {
        let mut before = levels(report, "Before".into(), None, Measure::Effect(indicator, Stage::Before));
        before.bars.truncate(report.files.len() - report.reforms().len());
        let after = levels(report, "After".into(), None, Measure::Effect(indicator, Stage::After));
        rows.extend([Category { label: heading.into(), bars: Vec::new() }, before, after]);
    }
    Some(bar_figure(report, "What the system does", "Before and after taxes and benefits", &rows, 1.0))
}

fn targeting(report: &Report) -> Option<String> {
    let mut rows = Vec::new();
    for (index, item) in report.accounts.received.iter().enumerate() {
        rows.push(Category { label: item.label.clone(), bars: Vec::new() });
        rows.extend(
            report
                .method
                .before
                .as_ref()
                .map(|_| levels(report, "Poor before the system".into(), None, Measure::ToPoorBefore(index))),
        );
        rows.push(levels(report, "Poor after it".into(), None, Measure::ToPoor(index)));
    }
    let unit = "% of spending that goes to the poor of the baseline";
    let unit = if report.settings.compare { unit } else { unit.trim_end_matches(" of the baseline") };
    (!rows.is_empty()).then(|| bar_figure(report, "Benefits that reach the poor", unit, &rows, 1.0))
}

fn incidence(report: &Report, file: usize) -> Option<String> {
    let colour = |flow| match flow {
        Flow::Paid(index) => PAID_COLOURS[index],
        Flow::Received(index) => RECEIVED_COLOURS[index],
    };
    let share =
        |flow, decile| report.overall(Measure::Share(flow, decile), Column::Level(file)).unwrap_or_default();
    let flows: Vec<Flow> =
        Flow::all(&report.accounts).filter(|flow| share(*flow, 1).value.is_some()).collect();
    flows.first()?;
    let decile = |decile: usize| Category {
        label: decile.to_string(),
        bars: flows.iter().map(|flow| (colour(*flow), share(*flow, decile))).collect(),
    };
    let name = if report.files.len() > 1 { format!(": {}", report.files[file].name) } else { String::new() };
    let title = format!("Who pays and who receives{name}");
    let axis = if report.settings.compare { "Baseline decile" } else { "Decile" };
    let chart = charts::columns(
        &(1..=10).map(decile).collect::<Vec<_>>(),
        &format!("{axis}, from poorest to richest"),
        &title,
    );
    let legend: Vec<_> =
        flows.iter().map(|flow| (colour(*flow), &*flow.item(&report.accounts).label)).collect();
    Some(with_legend(&title, &format!("Each decile's % of the total{}", whiskers(report)), &legend, &chart))
}

fn whiskers(report: &Report) -> &'static str {
    if report.settings.replicates > 0 { ", with 95% intervals" } else { "" }
}

fn poverty_by_group(report: &Report) -> Option<String> {
    let by = report.method.by.as_ref().filter(|_| report.groups.len() <= MOST_GROUPS_CHARTED)?;
    let rate = Measure::PovertyRate(HouseholdType::All);
    let rows: Vec<_> = (0..report.groups.len())
        .map(|group| levels(report, group_title(report, group), Some(group), rate))
        .collect();
    Some(bar_figure(report, &format!("Poverty rate by {by}"), POVERTY_RATE_UNIT, &rows, 1.0))
}

fn lorenz(report: &Report) -> Option<String> {
    let curves = report.files.iter().map(|file| file.lorenz.as_slice()).enumerate();
    let curves: Vec<_> = curves.filter(|(_, curve)| curve.iter().all(|share| share.is_finite())).collect();
    let title = "Lorenz curve";
    let unit = "% of the total that goes to the poorest; nearer the diagonal is more equal";
    (!curves.is_empty())
        .then(|| figure(report, title, unit, 0..report.files.len(), &charts::lorenz(&curves, title)))
}

fn by_measure(report: &Report, measures: impl Iterator<Item = Measure>) -> Vec<Category> {
    measures.map(|measure| levels(report, measure.describe(&report.accounts).label, None, measure)).collect()
}

fn levels(report: &Report, label: String, group: Option<usize>, measure: Measure) -> Category {
    let estimate = |file| report.figures.get(&Key { group, measure, column: Column::Level(file) }).copied();
    Category {
        label,
        bars: (0..report.files.len()).map(|file| (file, estimate(file).unwrap_or_default())).collect(),
    }
}

fn bar_figure(report: &Report, title: &str, unit: &str, rows: &[Category], divisor: f64) -> String {
    figure(report, title, unit, 0..report.files.len(), &charts::bars(rows, divisor, title))
}

fn figure(report: &Report, title: &str, unit: &str, files: std::ops::Range<usize>, chart: &str) -> String {
    let legend: Vec<_> = files.map(|file| (file, &*report.files[file].name)).collect();
    with_legend(title, unit, if legend.len() > 1 { &legend } else { &[] }, chart)
}
