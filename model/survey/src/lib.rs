//! A seeded synthetic survey with the structure of the Uganda National Household Survey 2016/17.
//!
//! No record comes from a real person. The parameters are chosen so that a full-size survey comes
//! near the published totals listed in `docs/uganda.md`; they are not estimates. Money is in
//! shillings a month, at 2016 prices.

mod area;
mod family;
mod household;
mod random;
mod reported;
mod spending;
mod table;
mod weights;
mod work;

use std::io::{self, Write};

use household::Households;
use weights::Weights;

/// A survey is fixed by its size and its seed.
#[derive(Clone, Copy, Debug)]
pub struct Survey {
    /// The exact number of rows.
    pub persons: u32,
    /// The seed of all random draws.
    pub seed: u64,
}

/// The survey that is committed in `model/Input`.
pub const SAMPLE: Survey = Survey { persons: 4_700, seed: 2016 };

impl Survey {
    /// Writes the survey as EUROMOD's tab-separated input.
    pub fn write(self, output: impl Write) -> io::Result<()> {
        // The weights need the whole sample. Drawing it twice keeps memory flat at any size.
        let weights = Weights::calibrate(Households::new(self));
        table::write(Households::new(self), &weights, output)
    }
}
