//! `RandSeed`, which EUROMOD runs whatever its `Run_Cond` says.

use crate::catalog::FunctionSpec;
use crate::diagnostics::Place;
use crate::ir::{BlockWork, Uniform};
use crate::lower::Lowering;
use crate::lower::expressions::arguments::Arguments;

const DEFAULT: Uniform = Uniform::ONE;

impl<'a> Lowering<'a> {
    /// A condition that is false before the spine runs only keeps `Seed` from being read.
    pub fn seed(&mut self, place: Place<'a>, spec: &'static FunctionSpec) {
        let prepared = self.prepare(place, spec);
        let (guard, is_late) = (self.guard.take(), self.condition.take().is_some());
        if is_late {
            self.report(place.warning("the seed is set whether or not this Run_Cond holds, as in EUROMOD"));
        } else if guard.is_some() || prepared.is_none() {
            self.report(
                place.warning("where this Run_Cond does not hold, the seed is set to 1, as in EUROMOD"),
            );
        }
        let given = prepared.as_ref().and_then(|arguments| arguments.number("Seed")).unwrap_or(DEFAULT);
        let seed = guard.into_iter().fold(given, |given, guard| Uniform::choice(guard, given, DEFAULT));
        prepared.iter().for_each(|arguments| self.warn_of_unused_footnotes(arguments));
        let arguments =
            prepared.unwrap_or_else(|| Arguments::sort(place, spec, &mut self.diagnostics.clone()));
        self.is_seeded = true;
        self.push_for_blocks(&arguments, "seed", BlockWork::Seed(seed));
    }
}
