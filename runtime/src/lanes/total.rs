//! Columns times their factors, added up in order, a few in each pass over the lanes.

use super::buffer::Buffer;
use super::column::Column;
use spinec_kernels as kernels;

/// More would push the first of them out of the cache while the others are worked out.
const AT_ONCE: usize = 6;

pub struct Total {
    sum: Option<Buffer<f64>>,
    waiting: [(f64, Column); AT_ONCE],
    count: usize,
}

impl Total {
    #[inline]
    pub fn of(terms: impl Iterator<Item = (f64, Column)>) -> Column {
        let mut total = Self { sum: None, waiting: [const { (0.0, Column::ZERO) }; _], count: 0 };
        terms.for_each(|(factor, part)| total.add(factor, part));
        total.finish()
    }

    #[inline]
    fn add(&mut self, factor: f64, part: Column) {
        if part.is_zero() && factor.is_finite() {
            return;
        }
        if self.count == AT_ONCE {
            self.catch_up();
        }
        self.waiting[self.count] = (factor, part);
        self.count += 1;
    }

    /// Without lanes so far, it leaves the sum as the one term that waits.
    fn catch_up(&mut self) {
        let waiting = &mut self.waiting[..std::mem::take(&mut self.count)];
        let mut terms = [(0.0, kernels::Operand::Same(0.0)); AT_ONCE];
        terms.iter_mut().zip(&*waiting).for_each(|(term, (factor, part))| *term = (*factor, part.operand()));
        let terms = &terms[..waiting.len()];
        match (&mut self.sum, waiting.iter().find_map(|(_, part)| part.lanes())) {
            (Some(sum), _) => kernels::weighted_sum(terms, true, sum.to_mut()),
            (None, Some(lanes)) => {
                self.sum = Some(Buffer::filled(lanes, |out| kernels::weighted_sum(terms, false, out)))
            }
            (None, None) => {
                let sum = waiting.iter().fold(0.0, |sum, (factor, part)| sum + factor * part.at(0));
                (self.waiting[0], self.count) = ((1.0, Column::Same(sum)), 1);
                return;
            }
        }
        waiting.iter_mut().for_each(|(_, part)| *part = Column::ZERO);
    }

    fn finish(&mut self) -> Column {
        if self.sum.is_some() || !matches!(self.waiting[..self.count], [] | [(1.0, _)]) {
            self.catch_up();
        }
        self.sum.take().map_or_else(|| self.waiting[0].1.clone(), Column::Each)
    }
}
