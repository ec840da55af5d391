//! Axes and shapes of inline SVG, which needs no script and stays sharp in print.

use super::number::grouped;
use super::page::{concat, escape, typeset};

/// Of a chart that takes half the page.
pub const WIDTH: f64 = 460.0;

/// Neighbours differ in lightness as well as hue, for grey printers and colour-blind readers.
const COLOURS: [&str; 11] = [
    "#9db0c0", "#14609e", "#e39b2d", "#1d7a5c", "#d98cb3", "#5b4696", "#74c3e8", "#b0432a", "#b5c75a",
    "#26323c", "#c9a889",
];

pub fn colour(file: usize) -> &'static str {
    COLOURS[file % COLOURS.len()]
}

/// Maps values to places between two ends of the picture.
pub struct Axis {
    pub low: f64,
    pub high: f64,
    pub ends: (f64, f64),
    /// It is not widened to round numbers.
    pub is_tight: bool,
}

impl Axis {
    /// The values and zero.
    pub fn spanning(values: impl Iterator<Item = f64>, ends: (f64, f64)) -> Self {
        let (low, high) = values.fold((0.0, 0.0), |(low, high), value| (value.min(low), value.max(high)));
        Self { low, high: if high > low { high } else { 1.0 }, ends, is_tight: false }
    }

    /// The values alone, with some room if they are all the same.
    pub fn around(values: impl Iterator<Item = f64>, ends: (f64, f64)) -> Self {
        let range = values.map(|value| (value, value)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)));
        let (low, high) = range.unwrap_or_default();
        let room = if high - low > 1e-9 * high.abs() { 0.0 } else { 0.01 * high.abs().max(1.0) };
        Self { low: low - room, high: high + room, ends, is_tight: false }
    }

    pub fn place(&self, value: f64) -> f64 {
        self.ends.0 + (self.ends.1 - self.ends.0) * (value - self.low) / (self.high - self.low)
    }

    /// Widens the axis to round numbers, and returns about five of them with their labels.
    pub fn round_off(&mut self) -> Vec<(f64, String)> {
        let rough = (self.high - self.low) / if self.is_tight { 6.0 } else { 5.0 };
        let power = 10_f64.powf(rough.log10().floor());
        let step = power * [1.0, 2.0, 5.0].into_iter().find(|factor| factor * power >= rough).unwrap_or(10.0);
        let (first, last) = ((self.low / step).floor(), (self.high / step).ceil());
        if !self.is_tight {
            (self.low, self.high) = (first * step, last * step);
        }
        let decimals = (-step.log10()).ceil().max(0.0) as usize;
        let ticks = (first as i64..=last as i64).map(|tick| tick as f64 * step);
        let ticks = ticks.filter(|value| (self.low - 1e-9 * step..=self.high + 1e-9 * step).contains(value));
        ticks.map(|value| (value, typeset(&grouped(value, decimals, false)))).collect()
    }
}

pub fn svg(width: f64, height: f64, title: &str, shapes: Vec<String>) -> String {
    format!(
        "<svg viewBox=\"0 0 {width} {height}\" role=\"img\" aria-label=\"{}\">\n{}</svg>",
        escape(title),
        concat(shapes.into_iter())
    )
}

pub fn line(class: &str, (x1, y1): (f64, f64), (x2, y2): (f64, f64)) -> String {
    format!("<path class=\"{class}\" d=\"M{x1:.1} {y1:.1}L{x2:.1} {y2:.1}\"/>")
}

pub fn label((x, y): (f64, f64), anchor: &str, text: &str) -> String {
    format!("<text x=\"{x:.1}\" y=\"{y:.1}\" dy=\"0.35em\" text-anchor=\"{anchor}\">{}</text>", escape(text))
}

/// Two axes with their grid, to which shapes are added.
pub struct Plot {
    across: Axis,
    up: Axis,
    size: (f64, f64),
    pub shapes: Vec<String>,
}

impl Plot {
    /// The axes get their ends here. Only the one across has a title, since a caption names the other.
    pub fn new(size: (f64, f64), mut across: Axis, mut up: Axis, title_across: &str) -> Self {
        const DIGIT_WIDTH: f64 = 7.0;
        let (bottom, ticks_across, ticks_up) = (size.1 - 42.0, across.round_off(), up.round_off());
        let widest = |ticks: &[(f64, String)]| {
            DIGIT_WIDTH * ticks.iter().map(|it| it.1.chars().count()).max().unwrap_or(0) as f64
        };
        let (left, right) = (10.0 + widest(&ticks_up), size.0 - widest(&ticks_across) / 2.0);
        (across.ends, up.ends) = ((left, right), (bottom, 10.0));
        let mut shapes = vec![label(((left + right) / 2.0, bottom + 32.0), "middle", title_across)];
        for (y, text) in ticks_up.iter().map(|(value, text)| (up.place(*value), text)) {
            let class = if y == up.place(0.0) { "axis" } else { "grid" };
            shapes.extend([line(class, (left, y), (right, y)), label((left - 6.0, y), "end", text)]);
        }
        for (x, text) in ticks_across.iter().map(|(value, text)| (across.place(*value), text)) {
            shapes.extend([line("grid", (x, 10.0), (x, bottom)), label((x, bottom + 13.0), "middle", text)]);
        }
        Self { across, up, size, shapes }
    }

    pub fn place(&self, (x, y): (f64, f64)) -> (f64, f64) {
        (self.across.place(x), self.up.place(y))
    }

    /// The tip shows when the pointer rests on it.
    pub fn dot(&mut self, point: (f64, f64), radius: f64, fill: &str, tip: &str) {
        let ((x, y), tip) = (self.place(point), escape(tip));
        self.shapes.push(format!(
            "<circle cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"{radius}\" fill=\"{fill}\"><title>{tip}</title></circle>"
        ));
    }

    fn path(&self, points: impl Iterator<Item = (f64, f64)>) -> String {
        let mut points: Vec<String> =
            points.map(|it| self.place(it)).map(|(x, y)| format!("{x:.1},{y:.1}")).collect();
        points.dedup();
        points.join(" ")
    }

    pub fn curve(&mut self, points: impl Iterator<Item = (f64, f64)>, stroke: &str, width: f64) {
        let points = self.path(points);
        self.shapes.push(format!(
            "<polyline points=\"{points}\" fill=\"none\" stroke=\"{stroke}\" stroke-width=\"{width}\"/>"
        ));
    }

    pub fn area(&mut self, outline: impl Iterator<Item = (f64, f64)>, fill: &str, tip: &str) {
        let (points, tip) = (self.path(outline), escape(tip));
        self.shapes.push(format!("<polygon points=\"{points}\" fill=\"{fill}\" fill-opacity=\"0.85\"><title>{tip}</title></polygon>"));
    }

    pub fn finish(self, title: &str) -> String {
        svg(self.size.0, self.size.1, title, self.shapes)
    }
}
