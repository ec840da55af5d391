//! Columns times their factors, added up in order, a few in each pass over the lanes.

use super::buffer::Buffer;
use super::column::Column;
use spinec_kernels::{self as kernels, Arithmetic, Operand};

/// More would push the first of them out of the cache while the others are worked out.
const AT_ONCE: usize = 6;

pub struct Total {
    /// The sum of the terms before the first that has lanes.
    start: f64,
    sum: Option<Buffer<f64>>,
    waiting: [(f64, Column); AT_ONCE],
    count: usize,
}

impl Total {
    #[inline]
    pub fn of(terms: impl Iterator<Item = (f64, Column)>) -> Column {
        let mut terms = terms.filter(|(factor, part)| !(part.is_zero() && factor.is_finite()));
        match (terms.next(), terms.next()) {
            (None, _) => Column::ZERO,
            (Some((factor, part)), None) => part.with(Arithmetic::Multiply, &Column::Same(factor)),
            (Some(first), Some(second)) => {
                let mut total =
                    Self { start: 0.0, sum: None, waiting: [const { (0.0, Column::ZERO) }; _], count: 0 };
                total.add(first);
                total.add(second);
                terms.for_each(|term| total.add(term));
                total.catch_up();
                total.sum.map_or(Column::Same(total.start), Column::Each)
            }
        }
    }

    fn add(&mut self, (factor, part): (f64, Column)) {
        match &part {
            Column::Same(value) if self.count == 0 && self.sum.is_none() => self.start += factor * value,
            Column::Few(few) if factor.is_finite() => {
                self.catch_up();
                let start = || Column::Same(self.start).to_lanes(few.lanes());
                few.add_to(factor, self.sum.get_or_insert_with(start).to_mut());
            }
            _ => {
                if self.count == AT_ONCE {
                    self.catch_up();
                }
                self.waiting[self.count] = (factor, part);
                self.count += 1;
            }
        }
    }

    fn catch_up(&mut self) {
        let waiting = &mut self.waiting[..std::mem::take(&mut self.count)];
        let Some((_, first)) = waiting.first() else { return };
        let mut terms = [(1.0, Operand::Same(self.start)); AT_ONCE + 1];
        terms[1..]
            .iter_mut()
            .zip(&*waiting)
            .for_each(|(term, (factor, part))| *term = (*factor, part.operand()));
        let terms = &terms[usize::from(self.sum.is_some() || self.start == 0.0)..=waiting.len()];
        match &mut self.sum {
            Some(sum) => kernels::weighted_sum(terms, true, sum.to_mut()),
            None => {
                self.sum = first
                    .lanes()
                    .map(|lanes| Buffer::filled(lanes, |out| kernels::weighted_sum(terms, false, out)))
            }
        }
        waiting.iter_mut().for_each(|(_, part)| *part = Column::ZERO);
    }
}
