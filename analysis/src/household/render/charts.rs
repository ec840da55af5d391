//! The charts of a family. They show the last system, over the others.

use super::super::curve::{Curve, lost};
use super::super::shape::Point;
use super::{Study, tables};
use spinec_statistics::internal::canvas::{Axis, Plot, WIDTH, colour};
use spinec_statistics::internal::page::with_legend;

const ORIGINAL: usize = 0;
const NET: usize = 9;

/// Of the lines of systems, from the last.
const SYSTEMS: [usize; 6] = [NET, 7, 1, 3, 5, 2];

/// Of the taxes and benefits. The smallest share the last.
const INSTRUMENTS: [usize; 8] = [1, 2, 3, 4, 5, 6, 8, 10];

/// In per cent. A steeper rate would flatten all others.
const RATES: (f64, f64) = (-50.0, 150.0);

type Points = Vec<(f64, f64)>;

/// From the lowest row to the highest, with every corner if the rows lie on one line.
fn outline(study: &Study, curve: &Curve) -> Vec<Point> {
    let high = curve.rows.iter().map(|row| row.at).fold(f64::MIN, f64::max);
    let corners = curve.shape.corners.iter().filter(|it| study.has_one_shape && it.at < high).cloned();
    let rows = curve.rows.iter().filter(|row| !study.has_one_shape || row.at == high);
    let mut points: Vec<Point> =
        corners.chain(rows.map(|row| Point { at: row.at, values: row.values.clone() })).collect();
    points.sort_by(|a, b| a.at.total_cmp(&b.at));
    points
}

/// Each with its colour, the last system first.
fn systems(study: &Study) -> impl Iterator<Item = (usize, &Curve)> {
    SYSTEMS.into_iter().cycle().zip(study.curves.iter().rev())
}

fn plot(study: &Study, size: (f64, f64), points: &[(f64, f64)]) -> Plot {
    let across = Axis { is_tight: true, ..Axis::around(points.iter().map(|it| it.0), (0.0, 0.0)) };
    let up = Axis::spanning(points.iter().map(|it| it.1), (0.0, 0.0));
    Plot::new(size, across, up, &format!("{} of person {}", study.variable, study.person))
}

/// What adds to net income at each point, each with its colour and its title.
fn layers(curve: &Curve, points: &[Point]) -> Vec<(usize, String, Vec<f64>)> {
    let amounts =
        |part: usize| points.iter().map(|it| it.values[part] * curve.parts[part].factor).collect::<Vec<_>>();
    let size = |amounts: &[f64]| amounts.iter().fold(0.0, |size: f64, it| size.max(it.abs()));
    let (mut instruments, incomes): (Vec<usize>, Vec<usize>) = tables::used(curve)
        .filter(|part| curve.parts[*part].factor != 0.0)
        .partition(|part| curve.parts[*part].is_instrument());
    instruments.sort_by(|a, b| size(&amounts(*b)).total_cmp(&size(&amounts(*a))));
    let coloured = incomes
        .into_iter()
        .zip([ORIGINAL])
        .chain(instruments.into_iter().zip(INSTRUMENTS[..7].iter().copied()));
    let mut layers: Vec<_> =
        coloured.map(|(part, colour)| (colour, curve.parts[part].title(), amounts(part))).collect();
    let rest =
        |(at, point): (usize, &Point)| point.values[0] - layers.iter().map(|layer| layer.2[at]).sum::<f64>();
    let rest: Vec<f64> = points.iter().enumerate().map(rest).collect();
    let is_visible = size(&rest) > 1e-6 * size(&points.iter().map(|it| it.values[0]).collect::<Vec<_>>());
    layers.extend(is_visible.then(|| (INSTRUMENTS[7], "Others".to_owned(), rest)));
    layers
}

/// Gains are stacked above zero and losses below it, under a line for each system.
fn stacked(study: &Study, size: (f64, f64), title: &str, with_original: bool) -> Option<String> {
    let curve = study.curves.last()?;
    let points = outline(study, curve);
    let mut layers = layers(curve, &points);
    layers.retain(|(colour, ..)| with_original || *colour != ORIGINAL);
    let (mut edges, mut bands) = ([vec![0.0; points.len()], vec![0.0; points.len()]], Vec::new());
    for (colour, title, amounts) in &layers {
        for (edge, part) in edges.iter_mut().zip([f64::max, f64::min]) {
            let inner: Points = points.iter().map(|it| it.at).zip(edge.clone()).collect();
            edge.iter_mut().zip(amounts).for_each(|(edge, amount)| *edge += part(*amount, 0.0));
            let outer: Points = points.iter().map(|it| it.at).zip(edge.clone()).collect();
            bands.extend((inner != outer).then(|| {
                (*colour, title, inner.into_iter().chain(outer.into_iter().rev()).collect::<Points>())
            }));
        }
    }
    let line = |(colour, curve): (usize, &Curve)| {
        let original =
            curve.parts.iter().skip(1).position(|part| !part.is_instrument()).filter(|_| !with_original);
        let point = |it: &Point| (it.at, it.values[0] - original.map_or(0.0, |at| it.values[at + 1]));
        let name = if with_original { "Net income" } else { "Together" };
        let name = if study.curves.len() > 1 { format!("{name}, {}", curve.system) } else { name.to_owned() };
        (colour, name, outline(study, curve).iter().map(point).collect::<Points>())
    };
    let lines: Vec<_> = systems(study).map(line).collect();
    let all: Points =
        bands.iter().flat_map(|it| it.2.clone()).chain(lines.iter().flat_map(|it| it.2.clone())).collect();
    let mut plot = plot(study, size, &all);
    bands.iter().for_each(|(number, title, band)| plot.area(band.iter().copied(), colour(*number), title));
    lines.iter().rev().for_each(|(number, _, line)| plot.curve(line.iter().copied(), colour(*number), 2.0));
    let legend: Vec<(usize, &str)> =
        lines.iter().map(|it| (it.0, &*it.1)).chain(layers.iter().map(|it| (it.0, &*it.1))).collect();
    (points.len() > 1)
        .then(|| with_legend(title, &format!("{}, a month", curve.system), &legend, &plot.finish(title)))
}

pub fn net_income(study: &Study) -> Option<String> {
    let whole = stacked(study, (2.0 * WIDTH, 360.0), "Net income and its parts", true)?;
    Some(whole + &stacked(study, (2.0 * WIDTH, 300.0), "Taxes and benefits alone", false)?)
}

/// A line for each system, and `mark` adds to it.
fn lines(
    study: &Study,
    title: &str,
    unit: &str,
    line: &dyn Fn(&Curve) -> Points,
    mark: &dyn Fn(&mut Plot, usize, &Curve),
) -> Option<String> {
    let finite = |curve| line(curve).into_iter().filter(|it| it.1.is_finite()).collect::<Points>();
    let lines: Vec<(usize, &Curve, Points)> =
        systems(study).map(|(number, curve)| (number, curve, finite(curve))).collect();
    let all: Points = lines.iter().flat_map(|it| it.2.clone()).collect();
    let mut plot = plot(study, (WIDTH, 260.0), &all);
    for (number, curve, line) in lines.iter().rev() {
        plot.curve(line.iter().copied(), colour(*number), if *number == SYSTEMS[0] { 1.6 } else { 3.2 });
        mark(&mut plot, *number, curve);
    }
    let legend =
        lines.iter().filter(|it| study.curves.len() > 1 && !it.2.is_empty()).map(|it| (it.0, &*it.1.system));
    (all.len() > 1).then(|| with_legend(title, unit, &legend.collect::<Vec<_>>(), &plot.finish(title)))
}

fn marginal_rates(study: &Study, curve: &Curve) -> Points {
    let points = outline(study, curve);
    let (Some(first), Some(last), true) = (points.first(), points.last(), study.has_one_shape) else {
        let mut rows: Points = curve.rows.iter().map(|row| (row.at, row.marginal_rate)).collect();
        rows.sort_by(|a, b| a.0.total_cmp(&b.0));
        return rows;
    };
    let steps: Points =
        curve.shape.breaks.iter().flat_map(|it| curve.marginal_rates(it).map(|rate| (it.at, rate))).collect();
    let even = lost(last.values[0] - first.values[0], (last.at - first.at) * curve.unit);
    let [start, end] = [steps.first(), steps.last()].map(|step| step.map_or(even, |it| it.1));
    [vec![(first.at, start)], steps, vec![(last.at, end)]].concat()
}

/// Between the corners, where it is curved, and so at even steps too.
fn net_along(points: &[Point]) -> Points {
    let ends = points.first().zip(points.last()).map_or((0.0, 0.0), |(first, last)| (first.at, last.at));
    let between = crate::notation::steps(ends.0, ends.1, 200).map(|at| (at, net_at(points, at)));
    let mut all: Points = points.iter().map(|it| (it.at, it.values[0])).chain(between).collect();
    all.sort_by(|a, b| a.0.total_cmp(&b.0));
    all
}

fn net_at(points: &[Point], at: f64) -> f64 {
    let pair = points.windows(2).find(|pair| at <= pair[1].at && pair[0].at < pair[1].at);
    pair.map_or(f64::NAN, |it| {
        it[0].values[0] + (it[1].values[0] - it[0].values[0]) * (at - it[0].at) / (it[1].at - it[0].at)
    })
}

pub fn small(study: &Study) -> Vec<String> {
    let within =
        |points: Points| points.into_iter().map(|(at, rate)| (at, rate.clamp(RATES.0, RATES.1))).collect();
    let cliffs = |plot: &mut Plot, number: usize, curve: &Curve| {
        for (it, [place, _, change, cause]) in curve.shape.breaks.iter().zip(tables::breaks(curve)) {
            let rate = curve.marginal_rates(it)[1].clamp(RATES.0, RATES.1);
            if it.is_cliff() && rate.is_finite() && study.has_one_shape {
                plot.dot((it.at, rate), 3.5, colour(number), &format!("Cliff at {place}: {change}. {cause}"));
            }
        }
    };
    let participation = |curve: &Curve| match study.has_one_shape {
        true => {
            let points = net_along(&outline(study, curve));
            let least = 1e-4 * points.last().map_or(0.0, |it| it.0.abs());
            let rate = |(at, net): (f64, f64)| (at, lost(net - curve.net_without, at * curve.unit));
            within(points.into_iter().filter(|it| it.0.abs() > least).map(rate).collect())
        }
        false => within(curve.rows.iter().map(|row| (row.at, row.participation_rate)).collect()),
    };
    let baseline = study.curves.first().map_or(Vec::new(), |first| outline(study, first));
    let gain = |curve: &Curve| {
        let own = outline(study, curve);
        let mut places: Vec<f64> = own.iter().chain(&baseline).map(|it| it.at).collect();
        places.sort_by(f64::total_cmp);
        places.retain(|_| !std::ptr::eq(curve, &study.curves[0]));
        places
            .into_iter()
            .map(|at| (at, (100.0 * (net_at(&own, at) - net_at(&baseline, at))).round() / 100.0))
            .collect()
    };
    let charts = [
        lines(
            study,
            "Marginal rate",
            "%, with a dot at each cliff",
            &|curve| within(marginal_rates(study, curve)),
            &cliffs,
        ),
        lines(study, "Participation rate", "%", &participation, &|_, _, _| {}),
        lines(
            study,
            "Gain in net income",
            &format!("A month, against {}", study.curves[0].system),
            &gain,
            &|_, _, _| {},
        ),
    ];
    charts.into_iter().flatten().collect()
}
