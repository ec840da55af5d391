//! Joining the values of a unit's members in its head's lane, in EUROMOD's order of members.

use super::seating::Seating;
use crate::lanes::{Bits, Column, set_lane};
use spinec_kernels::{self as kernels, Index, WORD, positions, with_best_instructions};
use std::rc::Rc;

pub struct Members {
    /// By person.
    pub head_of: Rc<Index>,
    heads: Bits,
    /// Those who are not heads.
    others: Bits,
    /// Those of them who sit in the order of their lanes, at most a word before their heads, and then
    /// the rest in the order of their seats.
    early: Vec<u64>,
    late: Vec<u32>,
}

impl Members {
    pub fn new(seating: &Seating, head_of: Rc<Index>, others: Bits) -> Self {
        let (mut early, mut late) = (others.to_words(seating.formed.len()).to_vec(), Vec::new());
        // One more than the last lane in the unit, or more than any once they are out of order.
        let mut passed = 0;
        for &person in &seating.order {
            let head = seating.head[person as usize];
            let is_member = u32::from(head != person).wrapping_neg();
            if person < passed & is_member || person + (WORD as u32) < head {
                set_lane(&mut early, person as usize, false);
                late.push(person);
                passed = u32::MAX;
            } else {
                passed = (person + 1) & is_member;
            }
        }
        Self { head_of, heads: !&others, others, early, late }
    }

    /// The other lanes hold anything. Most members have nothing to add, and are passed over.
    pub fn add_up(&self, values: &Column) -> Column {
        if let Column::Few(few) = values
            && few.is_within(&self.heads)
        {
            return values.clone();
        }
        let adding = self.others.without(&values.equals(0.0));
        self.join(values, &adding, |total, value| total + value)
    }

    pub fn least(&self, values: &Column) -> Column {
        self.join(values, &self.others, |least, value| if value < least { value } else { least })
    }

    #[inline(always)]
    fn join(&self, values: &Column, members: &Bits, join: impl Fn(f64, f64) -> f64) -> Column {
        let Bits::Each(members) = members else {
            return values.clone();
        };
        let (heads, values) = (self.head_of.positions(), &*values.to_lanes(members.len() * WORD));
        Column::filled(values.len(), |out| {
            with_best_instructions(
                #[inline(always)]
                move || {
                    // Copying a word ahead lets the processor fetch it while it joins those before.
                    let by_word = values.as_chunks::<WORD>().0;
                    let copy = |word: usize, out: &mut [f64]| {
                        if let (Some(from), Some(to)) =
                            (by_word.get(word), out.as_chunks_mut::<WORD>().0.get_mut(word))
                        {
                            // The addition keeps this from becoming a call to the system's copying.
                            to.iter_mut().zip(from).for_each(|(to, from)| *to = from + 0.0);
                        }
                        by_word.get(word + 3).inspect(|later| kernels::prefetch(later));
                    };
                    let take = |out: &mut [f64], head: u32, value: f64| {
                        out[head as usize] = join(out[head as usize], value)
                    };
                    copy(0, out);
                    let words = members.iter().zip(&self.early).map(|(members, early)| members & early);
                    for (index, ((word, heads), values)) in
                        words.zip(heads.chunks(WORD)).zip(by_word).enumerate()
                    {
                        copy(index + 1, out);
                        positions(word).for_each(|lane| take(out, heads[lane], values[lane]));
                    }
                    self.late
                        .iter()
                        .for_each(|person| take(out, heads[*person as usize], values[*person as usize]));
                },
            )
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::store::Households;

    #[test]
    fn members_are_added_in_the_order_of_their_seats() {
        let mut random = fastrand::Rng::with_seed(5);
        for _ in 0..200 {
            let households = Households::new(vec![0, 1, random.u32(2..60), random.u32(60..300), 300]);
            let mut seating = Seating::new(&households);
            for seats in households.iter() {
                random.shuffle(&mut seating.order[seats.clone()]);
                seating.join(seats);
            }
            let value = |lane| (lane, [0.0, random.f64(), 1e17, -1e17][random.usize(..4)]);
            let values = Column::from_lanes(320, (0..300).map(value));
            let others = households.everyone().without(&seating.heads(5));
            let sums =
                Members::new(&seating, Index::new(seating.head.clone()).into(), others).add_up(&values);
            for members in households.iter().map(|seats| &seating.order[seats]) {
                let expected = members.iter().fold(0.0, |sum, person| sum + values.at(*person as usize));
                assert_eq!(sums.at(members[0] as usize), expected);
            }
        }
    }
}
