//! Variables and constants that are chosen or made at start-up, from the input's header.

use super::variable::Var;
use std::collections::HashMap;
use std::sync::Arc;

#[derive(Clone, Default)]
pub struct Selection {
    variables: Arc<[Var]>,
    /// By variable, for the parts of a list.
    factors: Arc<[f64]>,
    pub(crate) constants: Arc<[DerivedId]>,
}

impl Selection {
    pub(crate) fn of(variables: Vec<Var>) -> Self {
        Self { variables: variables.into(), ..Self::default() }
    }

    pub(crate) fn and_constants(self, constants: Vec<DerivedId>) -> Self {
        Self { constants: constants.into(), ..self }
    }

    /// Builds up the parts of an income list.
    pub fn with(&self, variables: &[Var], factor: f64) -> Self {
        let factors = [&*self.factors, &vec![factor; variables.len()]].concat().into();
        Self { factors, ..Self::of([&self.variables, variables].concat()) }
    }

    pub fn factors(&self) -> &[f64] {
        &self.factors
    }
}

impl std::ops::Deref for Selection {
    type Target = [Var];

    fn deref(&self) -> &[Var] {
        &self.variables
    }
}

/// A constant's position in [`Derived`].
#[derive(Clone, Copy, PartialEq)]
pub struct DerivedId(pub(crate) usize);

/// The constants that `IlArithOp` names after the data's columns, and those that the model names
/// in the same way. They go by their names in lower case.
#[derive(Clone, Default)]
pub struct Derived {
    ids: Arc<HashMap<String, DerivedId>>,
    values: Vec<f64>,
    /// How often a value has been set.
    pub(crate) changes: u64,
}

impl Derived {
    /// `names` begins with those that it has already.
    pub(crate) fn grow_to(&mut self, names: impl Iterator<Item = String>) {
        self.ids = Arc::new(names.zip((0..).map(DerivedId)).collect());
        self.values.resize(self.ids.len(), 0.0);
    }

    pub(crate) fn values(&self) -> &[f64] {
        &self.values
    }

    pub(crate) fn value_mut(&mut self, id: DerivedId) -> &mut f64 {
        self.changes += 1;
        &mut self.values[id.0]
    }
}

/// The compiler declares every name that it uses.
impl std::ops::Index<&str> for Derived {
    type Output = f64;

    fn index(&self, name: &str) -> &f64 {
        &self.values[self.ids[name].0]
    }
}

impl std::ops::IndexMut<&str> for Derived {
    fn index_mut(&mut self, name: &str) -> &mut f64 {
        self.value_mut(self.ids[name])
    }
}
