//! A function of the spine, and what the compiler has found out about it.

use spinec_language::FunctionKind;

#[derive(Clone, Copy)]
pub struct Step {
    pub policy: &'static str,
    /// What messages call it.
    pub label: &'static str,
    pub kind: FunctionKind,
    /// With the position, it tells the step from all others of its system.
    pub module: &'static str,
    pub position: usize,
}

impl Step {
    pub(crate) fn is(&self, other: &Self) -> bool {
        std::ptr::eq(self.module, other.module) && self.position == other.position
    }
}

/// The constants that a step's results follow from.
#[derive(Clone, Copy)]
pub struct Use {
    /// By their positions.
    pub constants: &'static [u32],
    /// Whether it may use any of those that are named after the input's columns.
    pub has_derived: bool,
}

/// What lets generated code run with less memory, and run again with less work.
pub struct Analysis {
    /// By the name of a module, in order: a use for each step, unless it has effects beyond variables and units.
    pub uses: &'static [(&'static str, &'static [Option<Use>])],
    /// By policy: the positions of the variables that no later one names.
    pub expiry: &'static [(&'static str, &'static [u32])],
}

impl Analysis {
    pub(crate) const NONE: Self = Self { uses: &[], expiry: &[] };

    pub(crate) fn of(&self, step: &Step) -> Option<Use> {
        let module = step.module.rsplit("::").next()?;
        let found = self.uses.binary_search_by_key(&module, |(name, _)| name).ok()?;
        *self.uses[found].1.get(step.position)?
    }
}
