//! The charts of a sweep.

use super::digest::Shown;
use crate::solve::shown;
use crate::sweep::{Row, Sweep};
use spinec_statistics::internal::canvas::{Axis, Plot, WIDTH, colour, label};
use spinec_statistics::internal::page::with_legend;

/// More would only make the page slow.
const MOST_DOTS: usize = 4000;

/// One for each colour that stands out.
const MOST_CURVES: usize = 7;

/// In points. The order of a sum moves a poverty rate by less.
const NOISE: f64 = 1e-9;

const SCENARIO: usize = 0;
const FRONTIER: usize = 1;
const BASELINE: usize = 7;

fn scaled(figure: &Shown, value: f64) -> f64 {
    if figure.format.in_millions { value / 1e6 } else { value }
}

fn caption(figure: &Shown) -> String {
    [&*figure.title, figure.unit()].join(", ").trim_end_matches(", ").to_owned()
}

fn plot(size: (f64, f64), points: impl Iterator<Item = (f64, f64)> + Clone, title_across: &str) -> Plot {
    let [across, up] = [|it: (f64, f64)| it.0, |it: (f64, f64)| it.1]
        .map(|of| Axis::around(points.clone().map(of), (0.0, 0.0)));
    Plot::new(size, across, up, title_across)
}

/// At most so many, from the first to the last.
fn spread<T>(items: &[T], most: usize) -> impl Iterator<Item = &T> {
    let count = items.len().min(most);
    (0..count).map(move |step| &items[step * (items.len() - 1) / (count - 1).max(1)])
}

/// The scenarios that no other beats in both cost and poverty, from the cheapest.
pub fn frontier<'a>(rows: &'a [Row], cost: &Shown, poverty: &Shown) -> Vec<&'a Row> {
    let point = |row: &Row| (row.figures[cost.position], row.figures[poverty.position]);
    let mut rows: Vec<&Row> =
        rows.iter().filter(|row| point(row).0.is_finite() && point(row).1.is_finite()).collect();
    rows.sort_by(|a, b| point(a).0.total_cmp(&point(b).0).then(point(a).1.total_cmp(&point(b).1)));
    let mut lowest = f64::INFINITY;
    rows.retain(|row| {
        let is_lower = point(row).1 < lowest - NOISE;
        lowest = lowest.min(point(row).1);
        is_lower
    });
    rows
}

pub fn cost_against_poverty(
    sweep: &Sweep,
    rows: &[Row],
    frontier: &[&Row],
    cost: &Shown,
    poverty: &Shown,
) -> String {
    let point = |row: &Row| (scaled(cost, row.figures[cost.position]), row.figures[poverty.position]);
    let is_drawn = |row: &&Row| point(row).0.is_finite() && point(row).1.is_finite();
    let (baseline, names) = ((0.0, poverty.baseline), sweep.constants());
    let points = rows.iter().filter(is_drawn).map(point).chain([baseline]);
    let mut plot = plot((2.0 * WIDTH, 380.0), points, &caption(cost));
    let tip = |row: &Row| {
        let values =
            names.iter().zip(&row.constants).map(|(name, value)| format!("{name} = {}", shown(*value)));
        let figures = [cost, poverty].map(|it| format!("{} {}", it.title, it.text(row.figures[it.position])));
        sweep
            .labels()
            .get(row.index)
            .cloned()
            .into_iter()
            .chain(values)
            .chain(figures)
            .collect::<Vec<_>>()
            .join("; ")
    };
    let radius = if rows.len() > 300 { 2.0 } else { 3.5 };
    spread(rows, MOST_DOTS)
        .filter(is_drawn)
        .for_each(|row| plot.dot(point(row), radius, colour(SCENARIO), &tip(row)));
    plot.curve(frontier.iter().map(|row| point(row)), colour(FRONTIER), 1.5);
    spread(frontier, MOST_DOTS)
        .for_each(|row| plot.dot(point(row), radius + 1.0, colour(FRONTIER), &tip(row)));
    plot.dot(baseline, 5.5, colour(BASELINE), "Baseline");
    let (x, y) = plot.place(baseline);
    plot.shapes.push(label((x + 9.0, y - 9.0), "start", "Baseline"));
    let thinned = if rows.len() > MOST_DOTS { ". Only some of the other scenarios are drawn" } else { "" };
    let legend = [
        (FRONTIER, "Frontier: no scenario has both less cost and less poverty"),
        (SCENARIO, "Other scenarios"),
    ];
    let title = "Cost against poverty";
    with_legend(
        title,
        &format!("Poverty rate, % of people below the line{thinned}"),
        &legend,
        &plot.finish(title),
    )
}

pub fn figure_along_axis(sweep: &Sweep, rows: &[Row], figure: &Shown) -> Option<String> {
    along_axis(sweep, rows, &figure.title, figure.unit(), &|row| scaled(figure, row.figures[figure.position]))
}

/// A value along the first axis of a grid, with a curve for some of the values of a second.
pub fn along_axis(
    sweep: &Sweep,
    rows: &[Row],
    title: &str,
    unit: &str,
    value: &dyn Fn(&Row) -> f64,
) -> Option<String> {
    let (first, second) = match &sweep.scenarios.axes[..] {
        [first] => (first, None),
        [first, second] if sweep.scenarios.is_grid => (first, Some(second)),
        _ => return None,
    };
    let stride = second.map_or(1, |axis| axis.values.len());
    let curve = |offset: &usize| {
        let points = first.values.iter().copied().zip(rows.iter().skip(*offset).step_by(stride).map(value));
        let mut points: Vec<(f64, f64)> = points.filter(|(_, value)| value.is_finite()).collect();
        points.sort_by(|a, b| a.0.total_cmp(&b.0));
        (*offset, spread(&points, MOST_DOTS / 8).copied().collect())
    };
    let curves: Vec<(usize, Vec<(f64, f64)>)> =
        spread(&(0..stride).collect::<Vec<_>>(), MOST_CURVES).map(curve).collect();
    let mut plot = plot(
        (WIDTH, 250.0),
        curves.iter().flat_map(|(_, points)| points).copied(),
        &first.unknown.to_string(),
    );
    let mut legend = Vec::new();
    for (number, (offset, points)) in (1..).zip(&curves) {
        plot.curve(points.iter().copied(), colour(number), 2.0);
        for point in points.iter().filter(|_| points.len() <= 30) {
            plot.dot(*point, 2.5, colour(number), &format!("{} at {}", shown(point.1), shown(point.0)));
        }
        legend.extend(second.map(|axis| (number, shown(axis.values[*offset]))));
    }
    let by = second.map(|axis| format!("by {}", axis.unknown));
    let unit: Vec<&str> = [unit].into_iter().filter(|it| !it.is_empty()).chain(by.as_deref()).collect();
    let legend: Vec<(usize, &str)> = legend.iter().map(|(number, name)| (*number, &**name)).collect();
    (first.values.len() > 1).then(|| with_legend(title, &unit.join(", "), &legend, &plot.finish(title)))
}
