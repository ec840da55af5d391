//! Quantiles, the Gini coefficient and the Lorenz curve of weighted values.

/// A cumulative weight this close to a share of the total, as a share of it, hits that share
/// exactly. Without it, rounding in the sums would decide between two definitions of a quantile.
const EXACT_HIT: f64 = 1e-11;

/// Values in ascending order, none negative, each with a weight above zero. A measure that the
/// values do not define is NaN.
pub struct Distribution {
    /// Pairs of a value and its weight.
    points: Vec<(f64, f64)>,
    weight: f64,
    sum: f64,
}

impl Distribution {
    pub fn new(ascending: impl ExactSizeIterator<Item = (f64, f64)>) -> Self {
        let mut points = Vec::with_capacity(ascending.len());
        let (mut total_weight, mut sum) = (0.0, 0.0);
        for (value, weight) in ascending.filter(|&(_, weight)| weight > 0.0) {
            points.push((value, weight));
            total_weight += weight;
            sum += value * weight;
        }
        Self { points, weight: total_weight, sum }
    }

    /// The values that cut the weight into `parts` equal parts: where the cumulative weight passes
    /// each share, or midway between two neighbours if it hits the share exactly.
    pub fn cut_offs(&self, parts: usize) -> Vec<f64> {
        let tolerance = EXACT_HIT * self.weight;
        let mut cut_offs = Vec::with_capacity(parts);
        let target = |found: usize| self.weight * (found + 1) as f64 / parts as f64;
        let (mut cumulative, mut next_target) = (0.0, target(0));
        for (index, &(value, weight)) in self.points.iter().enumerate() {
            cumulative += weight;
            while cumulative >= next_target - tolerance && cut_offs.len() + 1 < parts {
                let neighbour = self.points.get(index + 1).filter(|_| cumulative <= next_target + tolerance);
                cut_offs.push(neighbour.map_or(value, |(above, _)| (value + above) / 2.0));
                next_target = target(cut_offs.len());
            }
        }
        cut_offs.resize(parts - 1, f64::NAN);
        cut_offs
    }

    pub fn median(&self) -> f64 {
        self.cut_offs(2)[0]
    }

    /// From 0 to 100: one less twice the area under the Lorenz curve. EUROMOD's sum of rectangles
    /// tends to this in large samples, but changes when a record is split in two.
    pub fn gini(&self) -> f64 {
        let (mut below, mut twice_area) = (0.0, 0.0);
        for &(value, weight) in &self.points {
            twice_area += weight * (2.0 * below + value * weight);
            below += value * weight;
        }
        let gini = 1.0 - twice_area / (self.weight * self.sum);
        // With equal values, rounding in the sums would leave a trace on either side of zero.
        if gini < EXACT_HIT { 0.0 } else { 100.0 * gini }
    }

    /// The share of the sum that goes to the poorest 0, 1, ... `steps` parts in `steps`.
    pub fn lorenz(&self, steps: usize) -> Vec<f64> {
        let share_of_poorest = |step: usize| {
            let mut left = self.weight * step as f64 / steps as f64;
            let mut sum = 0.0;
            for &(value, weight) in &self.points {
                sum += value * weight.min(left);
                left -= weight;
                if left <= 0.0 {
                    break;
                }
            }
            sum / self.sum
        };
        (0..=steps).map(share_of_poorest).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::Distribution;

    #[test]
    fn the_lorenz_curve_is_straight_within_a_record() {
        // Four people with 0, 10, 10 and 60, out of 80.
        let distribution = Distribution::new([(0.0, 1.0), (10.0, 2.0), (60.0, 1.0)].into_iter());
        assert_eq!(distribution.lorenz(4), [0.0, 0.0, 0.125, 0.25, 1.0]);
    }

    #[test]
    fn rounding_in_the_weights_does_not_hide_an_exact_hit() {
        let distribution =
            Distribution::new((1..=10).map(f64::from).map(|v| (v, 0.1)).collect::<Vec<_>>().into_iter());
        assert_eq!(distribution.cut_offs(5), [2.5, 4.5, 6.5, 8.5]);
    }
}
