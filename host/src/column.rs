//! A column of results, as its blocks came from the simulator.

use crate::error::{Error, Result};
use crate::room::require_room;
use spinec_runtime::wire::Packed;

/// Comparing two is quick where one is left over from an earlier run.
#[derive(Clone, PartialEq)]
pub struct Column {
    pub name: String,
    /// Each with its number of rows.
    pub(crate) parts: Vec<(usize, Packed)>,
}

impl Column {
    /// If `out` is known to hold zeros, its pages stay untouched where the column is zero too.
    pub(crate) fn unpack(&self, mut out: &mut [f64], holds_zeros: bool) -> Result<()> {
        let fits = |(rows, part): &(usize, Packed)| {
            out.split_off_mut(..*rows)
                .is_some_and(|out| (holds_zeros && *part == Packed::Same(0.0)) || part.unpack(out))
        };
        let is_whole = self.parts.iter().all(fits);
        is_whole
            .then_some(())
            .ok_or_else(|| Error::fault(format!("the simulator's column {} is garbled", self.name)))
    }

    pub fn is_zero(&self) -> bool {
        self.parts.iter().all(|(_, part)| *part == Packed::Same(0.0))
    }

    pub fn to_vec(&self) -> Result<Vec<f64>> {
        let rows: usize = self.parts.iter().map(|(rows, _)| rows).sum();
        require_room(rows * size_of::<f64>())?;
        let mut values = vec![0.0; rows];
        self.unpack(&mut values, true).map(|()| values)
    }
}
