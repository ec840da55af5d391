//! After which policy nothing names a variable any more. The runtime then uses its memory again,
//! which keeps a block small enough for the processor's caches.

use crate::definitions::FIXED_VARIABLES;
use crate::effects::{Code, Effect};
use crate::ids::{Part, VarId};
use crate::program::Program;
use spinec_language::Kind;
use std::collections::BTreeMap;

const NEVER: usize = usize::MAX;

/// By the position of a policy: the variables that are not used after it.
pub type Expiry = BTreeMap<usize, Vec<VarId>>;

impl Program {
    /// What wildcards and patterns choose is left to the runtime.
    pub fn expiry(&self) -> Expiry {
        if self.about.holds_population
            || self.functions().any(|function| function.count(Effect::WritesAny) > 0)
        {
            return Expiry::new();
        }
        let (last, ends, mut expiry) = (self.last_uses(), self.passed_once(), Expiry::new());
        for (position, variable) in self.variables.iter().enumerate().skip(FIXED_VARIABLES) {
            if let Some(end) = ends.iter().find(|end| **end >= last[position])
                && variable.kind == Kind::Simulated
                && variable.stands_for.is_none()
            {
                expiry.entry(*end).or_default().push(VarId(position));
            }
        }
        expiry
    }

    /// By variable: the position of the last policy that names it.
    fn last_uses(&self) -> Vec<usize> {
        let mut last = vec![0; self.variables.len()];
        for (position, policy) in self.policies.iter().enumerate() {
            policy.functions.effects(&mut |effect| {
                if let Effect::Reads(Part::Variable(it)) | Effect::Writes(Part::Variable(it)) = effect {
                    last[it.0] = position;
                }
            });
        }
        let in_lists =
            self.used_lists().into_iter().flat_map(|list| &self[list].terms).filter_map(|it| it.variable());
        self.used_outside_functions().variables.into_iter().chain(in_lists).for_each(|it| last[it.0] = NEVER);
        last
    }

    /// The positions of the policies whose end a block passes once, and can tell by its name.
    fn passed_once(&self) -> Vec<usize> {
        let (starts, stretches) = (self.starts(), self.stretches());
        let is_passed_once = |position: &usize| {
            let (policy, start) = (&self.policies[*position], starts[*position]);
            let end = start + policy.functions.len();
            stretches[*position].len() == 1
                && !self.loops.iter().any(|it| it.functions.start < end && start < it.functions.end)
                && self.policies.iter().filter(|other| other.name == policy.name).count() == 1
        };
        (0..self.policies.len()).filter(is_passed_once).collect()
    }
}
