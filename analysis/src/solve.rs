//! The value of an unknown at which a measure meets its target.

use crate::notation::rounded;
use crate::reforms::{Reforms, Setup};
use crate::root::{self, Root};
use crate::unknown::Interval;
use spinec_host::{Constants, Error, Result};
use spinec_statistics::Report;
use spinec_statistics::internal::number::grouped;
use std::str::FromStr;

#[derive(Clone, Debug)]
pub struct Target {
    pub measure: String,
    pub value: f64,
}

impl Default for Target {
    fn default() -> Self {
        Self { measure: "net_cost".into(), value: 0.0 }
    }
}

impl FromStr for Target {
    type Err = String;

    /// Reports give shares from 0 to 100, so a per cent sign changes nothing.
    fn from_str(text: &str) -> std::result::Result<Self, String> {
        let parts = text.split_once('=').filter(|(measure, _)| !measure.trim().is_empty());
        let (measure, value) = parts.ok_or("expected MEASURE=VALUE, as in poverty_rate.all=20")?;
        let number = value.trim().trim_end_matches('%').parse().ok().filter(|it: &f64| it.is_finite());
        Ok(Self {
            measure: measure.trim().to_lowercase(),
            value: number.ok_or(format!("`{value}` is not a number"))?,
        })
    }
}

#[derive(Clone)]
pub struct Goal {
    pub interval: Interval,
    pub target: Target,
}

pub(crate) struct Found {
    pub value: f64,
    /// The measure less its target.
    pub remainder: f64,
    /// If the measure leaps over its target: what it is on the other side.
    pub beyond: Option<f64>,
}

pub struct Solution {
    pub value: f64,
    /// The measure less its target.
    pub remainder: f64,
    /// If not, the measure leaps over its target, and this is the nearer side.
    pub is_met: bool,
    pub target: Target,
    /// All the constants of the reform.
    pub set: Constants,
    /// In sentences.
    pub summary: Vec<String>,
    pub report: Report,
    /// Of the runs.
    pub warnings: Vec<String>,
}

/// Six digits, or all that are whole.
pub(crate) fn shown(value: f64) -> String {
    if value.abs() >= 1e4 { grouped(value, 0, false) } else { (rounded(value, 6) + 0.0).to_string() }
}

impl Goal {
    /// `others` are the reform's other constants, and `figure` is the position of the measure. The
    /// inner error says why there is no solution.
    pub(crate) fn find(
        &self,
        reforms: &mut Reforms,
        others: &Constants,
        figure: usize,
        on_run: &mut dyn FnMut(),
    ) -> Result<std::result::Result<Found, String>> {
        let Self { interval: Interval { unknown, low, high, .. }, target: Target { measure, value: target } } =
            self;
        let mut distance = |value: f64| {
            let place = |Error { kind, message }| Error {
                kind,
                message: format!("with {unknown} at {value}: {message}"),
            };
            let values = reforms.measure(&others.iter().cloned().chain(unknown.at(value)).collect());
            on_run();
            let distance = values.map_err(place)?[figure] - target;
            if distance.is_finite() {
                Ok(distance)
            } else {
                Err(place(Error::fault(format!("{measure} is not defined"))))
            }
        };
        let range = format!("from {} to {}", shown(*low), shown(*high));
        Ok(match root::find(*low, *high, &mut distance)? {
            Root::At((value, remainder)) => Ok(Found { value, remainder, beyond: None }),
            Root::Jump((value, remainder), (_, beyond)) => {
                Ok(Found { value, remainder, beyond: Some(beyond + target) })
            }
            Root::Flat(distance) => Err(format!(
                "{unknown} has no effect on {measure}, which stays at {} {range}",
                shown(distance + target)
            )),
            Root::Outside(least, greatest) => {
                let [least, greatest] =
                    [least, greatest].map(|(at, it)| format!("{} at {}", shown(it + target), shown(at)));
                Err(format!(
                    "there is no solution for {unknown} {range}: {measure} runs from {least} to {greatest}, \
                     and does not reach {}",
                    shown(*target)
                ))
            }
        })
    }

    pub fn solve(mut self, mut setup: Setup, on_run: &mut dyn FnMut()) -> Result<Solution> {
        let doubt = self.interval.warning();
        Reforms::fit(&mut setup.system, &setup.set, &mut [&mut self.interval.unknown])?;
        let (mut reforms, Interval { unknown, high, .. }) = (Reforms::new(setup)?, &self.interval);
        let figure = reforms.position_of(&self.target.measure, &unknown.at(*high).collect())?;
        let Found { value, remainder, beyond } =
            self.find(&mut reforms, &Vec::new(), figure, on_run)?.map_err(Error::fault)?;
        let (report, set) = reforms.report(&unknown.at(value).collect())?;
        let (measure, [target, reached]) =
            (&self.target.measure, [0.0, remainder].map(|it| shown(self.target.value + it)));
        let mut summary = match beyond.map(shown) {
            None => vec![format!("With {unknown} at {value}, {measure} is {target}.")],
            Some(beyond) => vec![
                format!(
                    "No value meets the target: {measure} jumps over {target}, between {reached} and {beyond}."
                ),
                format!("With {unknown} at {value} it is nearest, and {} remains.", shown(remainder)),
            ],
        };
        summary.push(format!("To repeat it: {}", Solution::flags(&set)));
        let warnings = doubt.into_iter().chain(reforms.warnings).collect();
        Ok(Solution {
            value,
            remainder,
            is_met: beyond.is_none(),
            target: self.target,
            set,
            summary,
            report,
            warnings,
        })
    }
}

impl Solution {
    pub(crate) fn flags(set: &Constants) -> String {
        set.iter().map(|(name, value)| format!("--set '{name}={value}'")).collect::<Vec<_>>().join(" ")
    }
}
