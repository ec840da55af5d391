//! Adding a column up over units.

use super::seating::Seating;
use crate::lanes::{Bits, Column};
use spinec_kernels::{self as kernels, Index, WORD, positions, with_best_instructions};

/// A column is sparse if at most one in so many persons has a value.
const SPARSE: usize = 8;

/// The units from the largest down. The nth row has the nth member of each unit that is so large,
/// so sums run down the rows in EUROMOD's order of members.
pub struct Rows {
    rows: Vec<Index>,
    /// By person: the position of the unit.
    pub unit_of: Index,
    /// As the words of [`Bits`].
    everyone: Vec<u64>,
    /// Those who are not heads.
    others: Vec<u64>,
}

impl Rows {
    pub fn new(seating: &Seating) -> Self {
        let (order, starts) = (&seating.order, seating.unit_starts());
        let sizes = || starts.windows(2).map(|pair| (pair[1] - pair[0]) as usize);
        let largest = sizes().max().unwrap_or(0);
        // By size: how many units are larger, which is where the first of that size goes.
        let mut next = vec![0; largest + 1];
        sizes().for_each(|size| next[size - 1] += 1);
        (0..largest).rev().for_each(|size| next[size] += next[size + 1]);
        let (lengths, mut sorted) = (next[..largest].to_vec(), vec![0; starts.len() - 1]);
        for (size, start) in sizes().zip(&starts) {
            sorted[next[size]] = *start;
            next[size] += 1;
        }
        let mut unit_of = vec![0; order.len()];
        let row = |(place, length): (usize, usize)| {
            let row: Vec<u32> = sorted[..length].iter().map(|start| order[*start as usize + place]).collect();
            (0..).zip(&row).for_each(|(unit, person)| unit_of[*person as usize] = unit);
            Index::new(row)
        };
        let rows = lengths.into_iter().enumerate().map(row).collect();
        let (words, everyone) = (order.len().div_ceil(WORD), Bits::first(order.len()));
        let others = everyone.without(&seating.heads(words));
        let [everyone, others] = [everyone, others].map(|it| it.to_words(words).to_vec());
        Self { rows, unit_of: Index::new(unit_of), everyone, others }
    }

    /// A lane for each unit.
    pub fn add_up(&self, values: &Column) -> Column {
        let (Column::Each(lanes), Some(heads)) = (values, self.rows.first()) else {
            return self.reduce(values, kernels::add_rows);
        };
        let (is_zero, mut few, mut of_others) = (values.equals(0.0), 0, 0);
        with_best_instructions(
            #[inline(always)]
            || {
                for (index, (everyone, others)) in self.everyone.iter().zip(&*self.others).enumerate() {
                    few += (everyone & !is_zero.word(index)).count_ones() as usize;
                    of_others |= others & !is_zero.word(index);
                }
            },
        );
        if few * SPARSE <= lanes.len() {
            let units = heads.positions().len().next_multiple_of(WORD);
            Column::filled(units, |out| self.add_few(lanes, &is_zero, out))
        } else if of_others == 0 {
            values.gather(heads)
        } else {
            self.reduce(values, kernels::add_rows)
        }
    }

    /// As with the results of functions on these units, and with what a survey says of a household.
    pub fn is_of_heads_alone(&self, values: &Column) -> bool {
        let is_zero = values.equals(0.0);
        self.others.iter().enumerate().all(|(index, others)| others & !is_zero.word(index) == 0)
    }

    /// A unit that turns out to have several values is added up in its order.
    fn add_few(&self, values: &[f64], is_zero: &Bits, out: &mut [f64]) {
        out.fill(0.0);
        let units = self.unit_of.positions();
        for (index, everyone) in self.everyone.iter().enumerate() {
            for person in positions(everyone & !is_zero.word(index)).map(|lane| index * WORD + lane) {
                let unit = units[person] as usize;
                out[unit] = if out[unit].to_bits() == 0 { values[person] } else { self.sum_of(unit, values) };
            }
        }
    }

    /// Negative zero if the values cancel out, which marks the unit as seen.
    #[cold]
    fn sum_of(&self, unit: usize, values: &[f64]) -> f64 {
        let members = self.rows.iter().map_while(|row| row.positions().get(unit));
        let sum = members.fold(0.0, |sum, member| sum + values[*member as usize]);
        if sum == 0.0 { -0.0 } else { sum }
    }

    /// From a lane for each unit to the lanes of their heads. The others hold anything.
    pub fn to_heads(&self, by_unit: &Column) -> Column {
        let (Column::Each(values), Some(heads)) = (by_unit, self.rows.first()) else {
            return by_unit.clone();
        };
        Column::filled(self.unit_of.positions().len().next_multiple_of(WORD), |out| {
            kernels::scatter(values, heads, out)
        })
    }

    pub fn least(&self, values: &Column) -> Column {
        self.reduce(values, kernels::least_of_rows)
    }

    fn reduce(&self, values: &Column, join: fn(&[f64], &[Index], &mut [f64])) -> Column {
        let Some(heads) = self.rows.first().filter(|_| !values.is_zero()) else {
            return Column::ZERO;
        };
        let (values, units) = (&*values.to_lanes(self.unit_of.positions().len()), heads.positions().len());
        Column::filled(units.next_multiple_of(WORD), |out| {
            join(values, &self.rows, out);
            out[units..].fill(0.0);
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::store::Households;

    #[test]
    fn a_sparse_column_is_added_in_the_order_of_the_seats() {
        let households = Households::new(vec![0, 3, 6, 64]);
        let mut seating = Seating::new(&households);
        seating.move_up(2, 0);
        households.iter().for_each(|members| seating.join(members));
        let values = [(0, 0.1), (1, 0.2), (2, 0.3), (3, 5.0), (4, -5.0), (5, 0.0), (9, 7.0)];
        let sums = Rows::new(&seating);
        let by_person = sums.add_up(&Column::from_lanes(64, values)).gather(&sums.unit_of);
        assert_eq!([0, 3, 6].map(|person| by_person.at(person)), [0.3 + 0.1 + 0.2, 0.0, 7.0]);
        let cancelling = Column::from_lanes(64, [(0, 1.0), (1, 1e30), (2, -1e30)]);
        assert_eq!(sums.add_up(&cancelling).gather(&sums.unit_of).at(0), -1e30 + 1.0 + 1e30);
    }
}
