//! The family under one system.

use super::copies::{Copies, Frame, Manner};
use super::parts::{self, Part};
use super::shape::{self, Break, Point, Shape};
use spinec_host::{Constants, Error, Request, Result};
use spinec_statistics::internal::Record;

/// As a share of the range: the most by which income is raised to find a marginal rate.
const LONGEST_STEP: f64 = 1e-3;

pub struct Row {
    pub at: f64,
    /// By part.
    pub values: Vec<f64>,
    /// Both in per cent, and NaN where there is none.
    pub marginal_rate: f64,
    pub participation_rate: f64,
}

pub struct Curve {
    pub system: String,
    pub parts: Vec<Part>,
    pub rows: Vec<Row>,
    pub shape: Shape,
    /// What a unit of the varied variable is in the output's currency. NaN unless it is money.
    pub unit: f64,
    /// Net income where the varied variable is 0, with the draws of the shape.
    pub net_without: f64,
    /// What was run for the rows.
    pub input: (Vec<String>, Frame),
    pub record: Record,
    pub warnings: Vec<String>,
}

fn percent(share: f64) -> f64 {
    // Adding zero turns -0 into 0.
    (share * 1e8).round() / 1e6 + 0.0
}

impl Curve {
    pub fn of(copies: &mut Copies, places: &[f64], set: &Constants, draws_alike: bool) -> Result<Self> {
        let session = &mut copies.session;
        let output = session.standard_output()?;
        let record = Record::of_text(&session.records(set)?[output]).map_err(Error::fault)?;
        let parts = parts::of(session, &record)?;
        let columns = session.columns_named(parts.iter().map(|part| &*part.name).chain(["idhh"]))?;
        let request = Request { set: set.clone(), columns, ..Request::default() };
        let outcome = copies.run(places, &request, Manner { is_exact: true, draws_alike })?;
        let unit = if copies.varies_money() { copies.session.traits().output_factor } else { f64::NAN };

        // A household keeps its place in each run, and so its random numbers.
        let mut run = |places: &[f64], draws_alike| {
            parts::sums(
                &parts,
                &copies.run(places, &request, Manner { is_exact: false, draws_alike })?.output,
                places,
            )
        };
        let (low, high) =
            places.iter().fold((f64::MAX, f64::MIN), |(low, high), at| (at.min(low), at.max(high)));
        let span = if high > low { high - low } else { high.abs().max(1.0) };
        let mut shape =
            shape::between(low, high + 3.0 * LONGEST_STEP * span, &mut |places| run(places, true))?;
        // Both steps stay short of the next break, and the first passes a cliff at the very place.
        let step = |at: f64| {
            let next = shape.breaks.iter().map(|it| it.at - at).find(|distance| *distance > 1e-8 * span);
            next.map_or(f64::MAX, |distance| distance / 3.0).min(LONGEST_STEP * span)
        };
        let [near, far] = [1.0, 2.0].map(|steps| {
            run(&places.iter().map(|at| at + steps * step(*at)).collect::<Vec<_>>(), draws_alike)
        });
        let (without, net_without) =
            (run(&vec![0.0; places.len()], draws_alike)?, run(&[0.0], true)?[0].values[0]);
        let row = |(((point, near), far), without): (((Point, Point), Point), Point)| Row {
            marginal_rate: lost(far.values[0] - near.values[0], (far.at - near.at) * unit),
            participation_rate: lost(point.values[0] - without.values[0], point.at * unit),
            at: point.at,
            values: point.values,
        };
        let rows = parts::sums(&parts, &outcome.output, places)?
            .into_iter()
            .zip(near?)
            .zip(far?)
            .zip(without)
            .map(row)
            .collect();
        shape.breaks.retain(|it| it.at <= high);
        Ok(Self {
            system: copies.session.system().to_owned(),
            parts,
            rows,
            shape,
            unit,
            net_without,
            input: (copies.names.clone(), outcome.input),
            record,
            warnings: [copies.session.warnings(), &outcome.warnings].concat(),
        })
    }

    /// Below and above a break.
    pub fn marginal_rates(&self, at: &Break) -> [f64; 2] {
        at.slopes.each_ref().map(|slopes| (lost(slopes[0], self.unit) * 1e4).round() / 1e4 + 0.0)
    }

    /// The taxes and benefits that jump at a cliff or turn at a kink, each with how much, the largest first.
    pub fn causes(&self, at: &Break) -> Vec<(&Part, f64)> {
        let turns = at.slopes[1].iter().zip(&at.slopes[0]).map(|(above, below)| above - below).collect();
        let sizes: Vec<f64> = if at.is_cliff() { at.jumps.clone() } else { turns };
        let largest = sizes.iter().fold(0.0, |largest, size| size.abs().max(largest));
        let mut causes: Vec<(&Part, f64)> =
            self.parts.iter().zip(sizes).skip(1).filter(|(_, size)| size.abs() > 1e-3 * largest).collect();
        causes.sort_by(|a, b| {
            (a.0.factor == 0.0).cmp(&(b.0.factor == 0.0)).then(b.1.abs().total_cmp(&a.1.abs()))
        });
        causes
    }
}

/// In per cent, how much of some more income does not reach the family.
pub fn lost(net_gain: f64, gain: f64) -> f64 {
    if gain == 0.0 { f64::NAN } else { percent(1.0 - net_gain / gain) }
}
