//! The form in which a variable holds its values.

use super::column::Column;
use super::zeros;
use crate::trial::Trial;
use spinec_kernels::WORD;

/// Between them, these pass and fail every comparison.
const POISON: [f64; 4] = [f64::NAN, 1.0, -1e300, f64::INFINITY];

impl Column {
    /// In the form that is quickest to work with, for a block of so many persons.
    #[inline]
    pub fn stored(self, persons: usize) -> Self {
        match (zeros::are_signed() || Trial::is_any_on()) && persons > 0 {
            true => self.stored_otherwise(persons),
            false => self.shrunk(persons),
        }
    }

    #[cold]
    fn stored_otherwise(self, persons: usize) -> Self {
        let lanes = persons.next_multiple_of(WORD);
        let column = match () {
            _ if zeros::are_signed() || Trial::Dense.is_on() => Self::Each(self.to_lanes(lanes)),
            _ if Trial::Sparse.is_on() => {
                let cells = (0..persons).map(|person| (person as u32, self.at(person)));
                Self::sparse(lanes, &cells.filter(|(_, value)| *value != 0.0).collect::<Vec<_>>())
            }
            _ => self.shrunk(persons),
        };
        match column {
            Self::Each(mut values) if Trial::Poisoned.is_on() => {
                let padding = values.to_mut()[persons..].iter_mut();
                padding.zip(POISON.iter().cycle()).for_each(|(lane, poison)| *lane = *poison);
                Self::Each(values)
            }
            column => column,
        }
    }

    /// Notices if the first so many lanes are all the same.
    pub(super) fn shrunk(self, persons: usize) -> Self {
        let (values, first) = match &self {
            Self::Each(values) if persons > 0 => (&values[..persons], values[0]),
            Self::Few(few) => (few.values(), 0.0),
            // Adding zero drops the sign of a zero.
            Self::Same(value) => return Self::Same(value + 0.0),
            _ => return self,
        };
        let are_same =
            |values: &[f64]| values.iter().fold(true, |are_same, value| are_same & (*value == first));
        if values.chunks(16).all(are_same) { Self::Same(first + 0.0) } else { self }
    }
}
