//! Draws a report's charts.

use super::typeset;
use crate::bootstrap::Estimate;
use crate::render::canvas::{Axis, Plot, WIDTH, colour, label, line, svg};
use crate::render::number::{UNDEFINED, three_digits};

const LONGEST_LABEL: usize = 30;

/// A label with a bar for each of some files. Without bars it is a heading for the next ones.
pub struct Category {
    pub label: String,
    pub bars: Vec<(usize, Estimate)>,
}

impl Category {
    pub fn values(&self) -> impl Iterator<Item = f64> {
        self.bars.iter().filter_map(|(_, estimate)| estimate.value)
    }
}

/// Horizontal bars, each with its value after division by `divisor`.
pub fn bars(rows: &[Category], divisor: f64, title: &str) -> String {
    const THICKNESS: f64 = 15.0;
    const GAP: f64 = 12.0;
    const LABELS_END: f64 = 180.0;
    let axis = Axis::spanning(rows.iter().flat_map(Category::values), (LABELS_END + 8.0, WIDTH - 52.0));
    let zero = axis.place(0.0);
    let (mut shapes, mut y) = (Vec::new(), GAP / 2.0);
    for row in rows {
        if row.bars.is_empty() {
            let heading = label((LABELS_END, y + THICKNESS / 2.0), "end", &row.label);
            shapes.push(format!("<g class=\"heading\">{heading}</g>"));
            y += THICKNESS + 2.0;
            continue;
        }
        let middle = y + THICKNESS * row.bars.len() as f64 / 2.0;
        shapes.push(label((LABELS_END, middle), "end", &shortened(&row.label)));
        for &(file, estimate) in &row.bars {
            let end = axis.place(estimate.value.unwrap_or(0.0));
            let value =
                estimate.value.map_or(UNDEFINED.to_owned(), |value| three_digits(value / divisor, false));
            shapes.push(rectangle((zero, y), (end, y + THICKNESS - 1.5), file));
            shapes.push(label((end.max(zero) + 5.0, y + THICKNESS / 2.0 - 0.5), "start", &typeset(&value)));
            y += THICKNESS;
        }
        y += GAP;
    }
    shapes.push(line("axis", (zero, 0.0), (zero, y - GAP / 2.0)));
    svg(WIDTH, y, title, shapes)
}

/// Upright bars, with whiskers for their intervals.
pub fn columns(categories: &[Category], axis_title: &str, title: &str) -> String {
    const BOTTOM: f64 = 168.0;
    let estimates = categories.iter().flat_map(|category| &category.bars).map(|(_, estimate)| estimate);
    let interval_ends =
        estimates.filter_map(|estimate| estimate.spread).flat_map(|spread| [spread.low, spread.high]);
    let mut axis =
        Axis::spanning(categories.iter().flat_map(Category::values).chain(interval_ends), (BOTTOM, 10.0));
    let ticks = axis.round_off();
    let left = 10.0 + 7.0 * ticks.iter().map(|(_, text)| text.chars().count()).max().unwrap_or(0) as f64;

    let mut shapes = Vec::new();
    for (value, text) in &ticks {
        let y = axis.place(*value);
        shapes.extend([line("grid", (left, y), (WIDTH, y)), label((left - 6.0, y), "end", text)]);
    }
    let (zero, slot) = (axis.place(0.0), (WIDTH - left) / categories.len() as f64);
    for (index, category) in categories.iter().enumerate() {
        let centre = left + slot * (index as f64 + 0.5);
        let (mut x, width) = (centre - 0.36 * slot, 0.72 * slot / category.bars.len() as f64);
        for &(file, estimate) in &category.bars {
            shapes.extend(
                estimate.value.map(|value| rectangle((x, zero), (x + width, axis.place(value)), file)),
            );
            if let Some(spread) = estimate.spread.filter(|spread| spread.high > spread.low) {
                shapes.push(whisker(x + width / 2.0, axis.place(spread.low), axis.place(spread.high)));
            }
            x += width;
        }
        shapes.push(label((centre, BOTTOM + 13.0), "middle", &category.label));
    }
    shapes.push(line("axis", (left, zero), (WIDTH, zero)));
    shapes.push(label(((left + WIDTH) / 2.0, BOTTOM + 32.0), "middle", axis_title));
    svg(WIDTH, BOTTOM + 42.0, title, shapes)
}

/// Curves of shares from 0 to 1 at equal steps, each with the place of its file.
pub fn lorenz(curves: &[(usize, &[f64])], title: &str) -> String {
    let axis = || Axis::spanning([100.0].into_iter(), (0.0, 0.0));
    let mut plot = Plot::new((WIDTH, 262.0), axis(), axis(), "% of people, from poorest to richest");
    plot.shapes.push(line("equality", plot.place((0.0, 0.0)), plot.place((100.0, 100.0))));
    for &(file, shares) in curves {
        let point =
            |(step, share): (usize, &f64)| (100.0 * step as f64 / (shares.len() - 1) as f64, 100.0 * share);
        // Curves often lie on top of one another, so the first is wide enough to show beneath.
        plot.curve(shares.iter().enumerate().map(point), colour(file), if file == 0 { 3.5 } else { 1.5 });
    }
    plot.finish(title)
}

fn shortened(text: &str) -> String {
    if text.chars().count() <= LONGEST_LABEL {
        return text.to_owned();
    }
    text.chars().take(LONGEST_LABEL - 1).chain(['…']).collect()
}

fn rectangle((x1, y1): (f64, f64), (x2, y2): (f64, f64), file: usize) -> String {
    format!(
        "<rect x=\"{:.1}\" y=\"{:.1}\" width=\"{:.1}\" height=\"{:.1}\" fill=\"{}\"/>",
        x1.min(x2),
        y1.min(y2),
        (x2 - x1).abs(),
        (y2 - y1).abs(),
        colour(file)
    )
}

fn whisker(x: f64, low: f64, high: f64) -> String {
    format!("<path class=\"whisker\" d=\"M{:.1} {low:.1}h6m-3 0V{high:.1}m-3 0h6\"/>", x - 3.0)
}
