//! Sampling errors, by drawing the survey again and again from itself.

use crate::design::Design;
use crate::measure::Key;
use crate::parallel;
use crate::random::SplitMix64;
use crate::study::Study;

/// A figure gets no sampling error unless this share of the resamples define it. The rest would
/// describe only the luckier draws of a group that is too small.
const LEAST_SHARE_DEFINED: f64 = 0.9;

#[derive(Clone, Copy, Default)]
pub struct Estimate {
    /// None where the data do not define it, as for the poverty rate of nobody.
    pub value: Option<f64>,
    pub spread: Option<Spread>,
}

#[derive(Clone, Copy)]
pub struct Spread {
    pub standard_error: f64,
    /// The ends of the 95% interval.
    pub low: f64,
    pub high: f64,
}

impl Spread {
    pub fn excludes_zero(self) -> bool {
        self.low > 0.0 || self.high < 0.0
    }
}

/// Every figure of a study. Baseline and reforms share each resample, which pairs their differences.
pub fn estimate(study: &Study, design: &Design, replicates: u32, seed: u64) -> Vec<(Key, Estimate)> {
    // A seed for each resample makes the result independent of the number of threads.
    let mut generator = SplitMix64(seed);
    let seeds: Vec<_> = (0..replicates).map(|_| generator.next()).collect();
    let resamples = parallel::map(&seeds, |&seed| {
        let figures = study.figures(&design.draw(seed));
        figures.iter().map(|&(_, value)| value).collect::<Vec<_>>()
    });
    let figures = study.figures(&vec![1.0; study.households()]);
    let estimate = |(index, (key, value)): (usize, (Key, f64))| {
        let value = value.is_finite().then_some(value);
        let spread = value.and_then(|_| spread(resamples.iter().map(|values| values[index]).collect()));
        (key, Estimate { value, spread })
    };
    figures.into_iter().enumerate().map(estimate).collect()
}

fn spread(mut values: Vec<f64>) -> Option<Spread> {
    let replicates = values.len() as f64;
    values.retain(|value| value.is_finite());
    let count = values.len() as f64;
    if count < 2.0 || count < LEAST_SHARE_DEFINED * replicates {
        return None;
    }
    values.sort_by(f64::total_cmp);
    let percentile = |share: f64| {
        let rank = share * (count - 1.0);
        let (below, above) = (values[rank.floor() as usize], values[rank.ceil() as usize]);
        below + rank.fract() * (above - below)
    };
    // Measured from one of the values, so that a constant has an error of exactly zero.
    let offsets = values.iter().map(|value| value - values[0]);
    let mean = offsets.clone().sum::<f64>() / count;
    let variance = offsets.map(|offset| (offset - mean).powi(2)).sum::<f64>() / (count - 1.0);
    Some(Spread { standard_error: variance.sqrt(), low: percentile(0.025), high: percentile(0.975) })
}

#[cfg(test)]
mod tests {
    use super::spread;

    #[test]
    fn the_spread_of_the_whole_numbers_up_to_200() {
        let spread = spread((0..=200).rev().map(f64::from).collect()).unwrap();
        // The sample variance of n consecutive numbers is n(n + 1) / 12.
        assert!((spread.standard_error - (201.0 * 202.0 / 12.0_f64).sqrt()).abs() < 1e-9);
        assert_eq!((spread.low, spread.high), (5.0, 195.0));
    }

    #[test]
    fn a_figure_that_is_often_undefined_has_no_spread() {
        assert!(spread(vec![1.0, 2.0, 3.0, f64::NAN]).is_none());
    }
}
