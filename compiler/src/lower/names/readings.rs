//! Constants in the parameters that EUROMOD reads only once.
//!
//! Before the spine runs, EUROMOD works out each definition of a constant in turn, whatever its
//! `Run_Cond` will give. A parameter of type number takes the value that it finds at its place.

use crate::diagnostics::Place;
use crate::ir::{Code, ConstId, Definition, Uniform};
use crate::lower::Lowering;
use crate::select::Spine;
use std::collections::{BTreeSet, HashSet};

pub struct Readings {
    /// The names that several `DefConst`s define, in lower case.
    defined_again: HashSet<String>,
    /// The constants whose values may change as the spine runs.
    unsteady: BTreeSet<ConstId>,
    /// Those whose latest definition so far cannot be worked out before the spine runs.
    late: BTreeSet<ConstId>,
}

impl Readings {
    pub fn new(spine: &Spine) -> Self {
        let functions = spine.functions().filter(|(_, function)| function.is("DefConst"));
        let names = functions.flat_map(|(_, function)| &function.parameters).map(|it| it.name.to_lowercase());
        let mut seen = HashSet::new();
        Self {
            defined_again: names.filter(|name| !seen.insert(name.clone())).collect(),
            unsteady: BTreeSet::new(),
            late: BTreeSet::new(),
        }
    }

    pub fn note_late(&mut self, constant: ConstId) {
        self.late.insert(constant);
    }
}

impl Lowering<'_> {
    /// A definition by the current function. `is_made` tells that this is an `IlArithOp`.
    pub fn definition(
        &mut self,
        constant: ConstId,
        value: Uniform,
        place: Place,
        is_made: bool,
    ) -> Definition {
        let (read, Readings { defined_again, unsteady, late }) = (value.constants(), &mut self.readings);
        let is_late = is_made || read.iter().any(|it| late.contains(it));
        if late.remove(&constant)
            || defined_again.contains(&self.program[constant].name.to_lowercase())
            || read.iter().any(|it| unsteady.contains(it))
        {
            unsteady.insert(constant);
        }
        late.extend(is_late.then_some(constant));
        Definition {
            constant,
            value,
            policy: place.policy.name.clone(),
            guard: self.guard.clone(),
            is_conditional: self.condition.is_some(),
            is_late,
        }
    }

    /// The constant itself, or another that keeps the value which it has here.
    pub fn read_once(&mut self, constant: ConstId, place: Place) -> ConstId {
        let name = self.program[constant].name.clone();
        if self.readings.late.contains(&constant) {
            self.warn_of_late_value(&name, place);
            return constant;
        }
        if !self.readings.unsteady.contains(&constant) || self.is_of_constant_family(&name) {
            return constant;
        }
        let policy = place.policy.name.clone();
        let comment = format!("{name}, as {policy} reads it once for all");
        let reading = self.unnamed_constant(&format!("{name} in {policy}"), &comment);
        self.program[reading].is_reading = true;
        let value = Uniform::Constant(constant);
        let definition = Definition {
            constant: reading,
            value,
            policy,
            guard: None,
            is_conditional: false,
            is_late: false,
        };
        self.program.readings.push((self.functions_so_far(), definition));
        reading
    }

    pub fn warn_of_late_value(&mut self, name: &str, place: Place) {
        self.report(place.warning(format!(
            "{name} gets its value only as the spine runs, and spinec takes that; EUROMOD reads this \
             parameter before then, so its result differs"
        )));
    }
}
