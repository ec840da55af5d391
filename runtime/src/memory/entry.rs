//! What one function was given, and what it made of that.

use super::Situation;
use crate::events::Events;
use crate::lanes::{Bits, Column};
use crate::store::{Households, Var};
use crate::units::{Cohort, Key, Layout};
use crate::wire::Packed;
use std::rc::Rc;
use std::sync::Arc;

/// All that is known before the function runs.
pub struct Given {
    constants: Vec<u64>,
    derived: Option<Rc<[f64]>>,
    households: Arc<Households>,
    persons: Bits,
    is_in_unit_loop: bool,
    had_overflowed: bool,
}

impl Given {
    pub fn new(constants: &[u32], derived: Option<Rc<[f64]>>, situation: &Situation) -> Self {
        let Situation { cohort, c, persons, is_in_unit_loop } = *situation;
        Self {
            constants: constants.iter().map(|position| c.value(*position as usize).to_bits()).collect(),
            derived,
            households: cohort.block.households.clone(),
            persons: persons.clone(),
            is_in_unit_loop,
            had_overflowed: cohort.block.has_overflowed.get(),
        }
    }
}

struct Units {
    key: Key,
    is_single: bool,
    before: Layout,
    after: Layout,
}

pub struct Entry {
    given: Given,
    read: Vec<(Var, Column)>,
    units: Vec<Units>,
    written: Vec<(Var, Column)>,
    has_overflowed: bool,
    events: Events,
    /// For a column of an output.
    pub column: Option<Packed>,
}

impl Entry {
    /// Ends the watch. `None` if numbers were drawn, since the generators are not kept.
    pub fn watched(
        given: Given,
        cohort: &Cohort,
        events: Events,
        column: Option<Packed>,
        earlier: Option<&Self>,
    ) -> Option<Self> {
        let (block, (mut accesses, used)) = (&cohort.block, cohort.stop_watching());
        // Where results are as before, the functions that read them should see that at once.
        if let Some(earlier) = earlier.filter(|it| it.given.households == block.households) {
            earlier.written.iter().for_each(|(variable, values)| _ = block.holds(*variable, values));
            for (units, _) in &used {
                earlier.units.iter().filter(|it| it.key == units.key).for_each(|it| _ = units.has(&it.after));
            }
        }
        accesses.read.sort_unstable_by_key(|variable| variable.0);
        accesses.read.dedup();
        accesses.written.sort_by_key(|(variable, _)| variable.0);
        accesses.written.dedup_by_key(|(variable, _)| *variable);
        let at_start = |variable: Var| match accesses.written.binary_search_by_key(&variable.0, |it| it.0.0) {
            Ok(position) => accesses.written[position].1.clone(),
            Err(_) => block.read(variable),
        };
        let units = used.into_iter().map(|(units, before)| Units {
            key: units.key,
            is_single: units.is_single,
            before,
            after: units.layout(),
        });
        (!accesses.has_drawn).then(|| Self {
            given,
            read: accesses.read.iter().map(|variable| (*variable, at_start(*variable))).collect(),
            units: units.collect(),
            written: accesses
                .written
                .iter()
                .map(|(variable, _)| (*variable, block.read(*variable)))
                .collect(),
            has_overflowed: block.has_overflowed.get(),
            events,
            column,
        })
    }

    /// Whether the function would be given the same again.
    pub fn holds(&self, constants: &[u32], derived: Option<&Rc<[f64]>>, situation: &Situation) -> bool {
        let (given, Situation { cohort, c, persons, is_in_unit_loop }) = (&self.given, *situation);
        constants
            .iter()
            .zip(&given.constants)
            .all(|(position, bits)| c.value(*position as usize).to_bits() == *bits)
            && given.derived.as_ref().map(Rc::as_ptr) == derived.map(Rc::as_ptr)
            && given.households == cohort.block.households
            && given.persons == *persons
            && given.is_in_unit_loop == is_in_unit_loop
            && given.had_overflowed == cohort.block.has_overflowed.get()
            && self.read.iter().all(|(variable, values)| cohort.block.holds(*variable, values))
            && self.units.iter().all(|it| cohort.grouped(it.key, it.is_single).has(&it.before))
    }

    pub fn repeat(&self, cohort: &Cohort) {
        self.written.iter().for_each(|(variable, values)| cohort.block.put(*variable, values.clone()));
        for units in self.units.iter().filter(|it| !it.after.is(&it.before)) {
            cohort.grouped(units.key, units.is_single).lay_out(&units.after);
        }
        cohort.block.has_overflowed.set(self.has_overflowed);
        self.events.repeat();
    }

    /// A measure of its memory.
    pub fn columns(&self) -> usize {
        let formed = self.units.iter().filter(|it| !it.after.is(&it.before)).count();
        2 * formed + self.written.iter().filter(|(_, values)| !matches!(values, Column::Same(_))).count()
    }
}
