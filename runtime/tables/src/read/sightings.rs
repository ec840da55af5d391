//! Numbers whose form tells something about the file.

use crate::number;
use spinec_kernels::numerals::Accepted;
use std::collections::BTreeSet;

/// By decimal sign, point and then comma: the row and column of the first number of each kind.
#[derive(Default)]
pub struct Sightings {
    /// Such as `1,5` and `0,125`.
    pub decimal: [Option<(usize, usize)>; 2],
    /// Such as `1,250`.
    pub doubtful: [Option<(usize, usize)>; 2],
    /// The columns that have scientific notation.
    pub scientific: BTreeSet<usize>,
}

impl Sightings {
    pub fn note(&mut self, cell: &[u8], place: (usize, usize)) {
        let text = str::from_utf8(cell).unwrap_or_default().trim();
        self.scientific.extend(text.contains(['e', 'E']).then_some(place.1));
        for (index, is_doubtful) in number::signs_in(text) {
            (if is_doubtful { &mut self.doubtful } else { &mut self.decimal })[index].get_or_insert(place);
        }
    }

    /// The numbers that need not be noted any more.
    pub fn settled(&self) -> Accepted {
        let index = usize::from(self.decimal[0].is_none());
        Accepted {
            sign: self.decimal[index].map(|_| b".,"[index]),
            could_group: self.doubtful[index].is_some(),
        }
    }
}
