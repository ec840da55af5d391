//! A column that few have, as their values alone. Most spending in a survey is such, and stays so
//! through uprating and indirect taxes.

use super::bits::{Bits, has_lane, set_lane};
use super::buffer::{Buffer, Item, Pool};
use super::comparison::Comparison;
use spinec_kernels::{Operand, WORD, positions, with_best_instructions};
use std::cell::OnceCell;
use std::convert::Infallible;
use std::thread::LocalKey;

/// A type of its own gives these short buffers a pool of their own.
type Quad = [f64; 4];

thread_local! {
    static HOLDERS: Pool<u32> = const { Pool::new(Vec::new()) };
    static VALUES: Pool<Quad> = const { Pool::new(Vec::new()) };
}

impl Item for u32 {
    type Note = Infallible;

    const POOL: &'static LocalKey<Pool<Self>> = &HOLDERS;
    const POISON: Self = Self::MAX;
}

impl Item for Quad {
    type Note = Infallible;

    const POOL: &'static LocalKey<Pool<Self>> = &VALUES;
    const POISON: Self = [f64::POISON; 4];
}

/// What a constant, or the packed values of a column, stand for in the lanes of no holder.
pub fn outside(operand: Operand) -> f64 {
    if let Operand::Same(value) = operand { value } else { 0.0 }
}

pub struct Sparse {
    lanes: usize,
    /// The lanes outside which it is zero, in order. Each is a person's.
    holders: Buffer<u32>,
    /// One for each of those, and then anything to fill a word.
    values: Buffer<Quad>,
    /// Once something has needed all the lanes.
    spread: OnceCell<Buffer<f64>>,
}

impl Sparse {
    pub fn new(lanes: usize, cells: &[(u32, f64)]) -> Self {
        let holders = Buffer::filled(cells.len(), |out| {
            out.iter_mut().zip(cells).for_each(|(out, cell)| *out = cell.0)
        });
        Self::filled(lanes, holders, |out| out.iter_mut().zip(cells).for_each(|(out, cell)| *out = cell.1))
    }

    #[inline]
    fn filled(lanes: usize, holders: Buffer<u32>, fill: impl FnOnce(&mut [f64])) -> Self {
        let values = Buffer::filled(holders.len().next_multiple_of(WORD) / 4, |out: &mut [Quad]| {
            fill(out.as_flattened_mut())
        });
        Self { lanes, holders, values, spread: OnceCell::new() }
    }

    /// Other values for the same holders.
    #[inline]
    pub fn refilled(&self, fill: impl FnOnce(&mut [f64])) -> Self {
        Self::filled(self.lanes, self.holders.clone(), fill)
    }

    pub fn lanes(&self) -> usize {
        self.lanes
    }

    pub fn holders(&self) -> &Buffer<u32> {
        &self.holders
    }

    pub fn values(&self) -> &[f64] {
        &self.values.as_flattened()[..self.holders.len()]
    }

    /// The values, for a kernel.
    pub fn packed(&self) -> Operand<'_> {
        Operand::Each(self.values.as_flattened())
    }

    #[inline]
    pub fn cells(&self) -> impl Iterator<Item = (usize, f64)> {
        self.holders.iter().zip(self.values()).map(|(lane, value)| (*lane as usize, *value))
    }

    pub fn is_within(&self, lanes: &Bits) -> bool {
        match lanes {
            Bits::Same(all) => *all,
            Bits::Each(words) => {
                let words = &words[..];
                with_best_instructions(
                    #[inline(always)]
                    || self.holders.iter().all(|lane| has_lane(words, *lane as usize)),
                )
            }
        }
    }

    #[inline(never)]
    pub fn spread(&self) -> &Buffer<f64> {
        self.spread.get_or_init(|| {
            Buffer::filled(self.lanes, |out| {
                out.fill(0.0);
                self.cells().for_each(|(lane, value)| out[lane] = value);
            })
        })
    }

    pub fn add_to(&self, factor: f64, totals: &mut [f64]) {
        self.cells().for_each(|(lane, value)| totals[lane] += factor * value);
    }

    /// `factors` has all the lanes.
    pub fn times(&self, factors: &[f64]) -> Self {
        self.refilled(|out| {
            out.iter_mut().zip(self.cells()).for_each(|(out, (lane, value))| *out = value * factors[lane])
        })
    }

    pub fn lanes_where(&self, comparison: Comparison) -> Bits {
        if let Some(values) = self.spread.get() {
            return comparison.lanes_of(values);
        }
        let holds_for_zero = comparison.holds_for(0.0);
        let (count, outside) = (self.holders.len(), u64::from(holds_for_zero).wrapping_neg());
        let differing = Bits::filled(count.div_ceil(WORD), |out| {
            comparison.fill(self.packed(), out);
            out.iter_mut().for_each(|word| *word ^= outside);
            out.last_mut().into_iter().for_each(|last| *last &= u64::MAX >> (count.wrapping_neg() % WORD));
        });
        let Bits::Each(differing) = differing else {
            return Bits::Same(holds_for_zero);
        };
        Bits::filled(self.lanes / WORD, |out| {
            out.fill(outside);
            for (word, lanes) in differing.iter().zip(self.holders.chunks(WORD)) {
                positions(*word).for_each(|holder| set_lane(out, lanes[holder] as usize, !holds_for_zero));
            }
        })
    }
}

#[cfg(test)]
mod tests {
    use crate::lanes::{Bits, Column, Total};
    use fastrand::Rng;
    use spinec_kernels::Arithmetic::{Add, Divide, Max, Min, Multiply, Subtract};
    use spinec_kernels::Test::{Above, AtLeast, Equal, Is, Less, LessOrEqual, Smaller};

    const LANES: usize = 320;

    fn number(random: &mut Rng) -> f64 {
        let odd = [0.0, 1.0, -1.0, 1e17, -1e17, 1e-320, f64::MAX, f64::INFINITY, f64::NAN];
        odd.get(random.usize(..60)).copied().unwrap_or_else(|| random.f64() * 200.0 - 50.0)
    }

    fn column(random: &mut Rng) -> Column {
        let rarity = random.usize(1..60);
        let holders: Vec<u32> = (0..LANES as u32).filter(|_| random.usize(..rarity) == 0).collect();
        match random.u8(..6) {
            0 => Column::Same([0.0, number(random)][random.usize(..2)]),
            1 => Column::from_lanes(LANES, (0..LANES).map(|lane| (lane, random.f64()))),
            _ => {
                Column::sparse(LANES, &holders.iter().map(|lane| (*lane, number(random))).collect::<Vec<_>>())
            }
        }
    }

    /// Without spreading the column, which would spoil it for the next check.
    fn numbers(column: &Column) -> Vec<f64> {
        let Column::Few(few) = column else { return column.to_lanes(LANES).to_vec() };
        let mut all = vec![0.0; LANES];
        few.cells().for_each(|(lane, value)| all[lane] = value);
        all
    }

    fn assert_has(column: &Column, expected: impl Fn(usize) -> f64) {
        for (lane, found) in numbers(column).into_iter().enumerate() {
            assert!(
                found == expected(lane) || found.is_nan() && expected(lane).is_nan(),
                "{found} in {lane}"
            );
        }
    }

    fn with_pairs(check: impl Fn(&mut Rng, [&Column; 2], [&[f64]; 2])) {
        let mut random = Rng::with_seed(9);
        for _ in 0..3000 {
            let a = column(&mut random);
            let b =
                if random.u8(..4) == 0 { a.with(Multiply, &Column::Same(0.7)) } else { column(&mut random) };
            check(&mut random, [&a, &b], [&numbers(&a), &numbers(&b)]);
        }
    }

    #[test]
    fn arithmetic_is_that_of_each_lane() {
        with_pairs(|random, [a, b], [x, y]| {
            let operation = [Add, Subtract, Multiply, Divide, Min, Max][random.usize(..6)];
            assert_has(&a.with(operation, b), |lane| operation.of(x[lane], y[lane]));
        });
    }

    #[test]
    fn comparisons_are_those_of_each_lane() {
        with_pairs(|random, [a, b], [x, y]| {
            let test = [Above, AtLeast, Is, Equal, Less, LessOrEqual, Smaller][random.usize(..7)];
            let found = a.test(test, b);
            (0..LANES).for_each(|lane| assert_eq!(found.has(lane), test.of(x[lane], y[lane])));
        });
    }

    #[test]
    fn choosing_and_shrinking_keep_the_values() {
        with_pairs(|random, [a, b], [x, y]| {
            let chosen = Bits::from_lanes(LANES / 64, (0..LANES).filter(|_| random.u8(..) > 2));
            assert_has(&a.clone().shrunk(LANES), |lane| x[lane]);
            assert_has(&a.or_outside(&chosen, b), |lane| if chosen.has(lane) { x[lane] } else { y[lane] });
        });
    }

    #[test]
    fn totals_are_added_in_order() {
        let mut random = Rng::with_seed(10);
        for _ in 0..2000 {
            let count = random.usize(..16);
            let term = |_| ([1.0, number(&mut random)][random.usize(..2)], column(&mut random));
            let terms: Vec<_> = (0..count).map(term).collect();
            let parts: Vec<_> = terms.iter().map(|(factor, part)| (*factor, numbers(part))).collect();
            let expected =
                |lane: usize| parts.iter().fold(0.0, |sum, (factor, part)| sum + factor * part[lane]);
            assert_has(&Total::of(terms.into_iter()), expected);
        }
    }
}
