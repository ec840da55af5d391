//! Random draws that are the same on every platform.
//!
//! The standard library's `exp` and `ln` may differ in the last bit between systems, so all such
//! functions in this package come from `libm`.

use std::f64::consts::TAU;
use std::ops::RangeInclusive;

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{RngCore, SeedableRng};

pub struct Random(ChaCha8Rng);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(ChaCha8Rng::seed_from_u64(seed))
    }

    /// Uniform on [0, 1).
    pub fn uniform(&mut self) -> f64 {
        f64::from(self.0.next_u32()) / (f64::from(u32::MAX) + 1.0)
    }

    pub fn chance(&mut self, probability: f64) -> bool {
        self.uniform() < probability
    }

    pub fn within(&mut self, range: RangeInclusive<u32>) -> u32 {
        let count = range.end() - range.start() + 1;
        range.start() + (self.uniform() * f64::from(count)) as u32
    }

    /// A log-normal factor with a median of 1, whose logarithm has this standard deviation.
    pub fn factor(&mut self, spread: f64) -> f64 {
        let radius = libm::sqrt(-2.0 * libm::log(1.0 - self.uniform()));
        libm::exp(spread * radius * libm::cos(TAU * self.uniform()))
    }

    /// One of the choices, with a probability in proportion to its weight.
    pub fn pick<T: Clone>(&mut self, choices: &[(T, f64)]) -> T {
        at_share(choices, self.uniform()).clone()
    }
}

/// The choice at which the running sum of the weights passes this share of their total.
pub fn at_share<T>(choices: &[(T, f64)], share: f64) -> &T {
    let mut left = share * choices.iter().map(|(_, weight)| weight).sum::<f64>();
    let ((last, _), others) = choices.split_last().expect("there is a choice");
    for (choice, weight) in others {
        left -= weight;
        if left < 0.0 {
            return choice;
        }
    }
    last
}
