//! Start-up: settling what depends on the input's header and on the command line.

mod components;
mod derived;
mod outputs;
mod plan;
mod registry;
mod settings;

pub use components::{Component, Components, Results};
pub use outputs::{Output, OutputBuilder};
pub use plan::{Column as OutputColumn, Computed, OutputPlan, Source};
pub use registry::{Binding, Input};
pub use settings::{Definition, Settable, Settings, Surroundings};

use crate::store::{Var, Variable};
use crate::units::SystemConstants;
use registry::Registry;
use std::marker::PhantomData;
use std::ops::{Deref, DerefMut};

/// A system's account of its variables and outputs, given in the order of the spine.
pub struct Declarations<C> {
    registry: Registry,
    constants: PhantomData<C>,
}

impl<C: SystemConstants> Declarations<C> {
    pub(crate) fn new(
        variables: &'static [Variable],
        header: &[String],
        surroundings: &Surroundings,
    ) -> Self {
        Self { registry: Registry::new(variables, header, surroundings), constants: PhantomData }
    }

    pub(crate) fn finish(self, constants: &mut C) -> Binding {
        self.make_room(constants.derived_mut());
        self.registry.finish()
    }

    pub fn output(&mut self, file: &'static str) -> OutputBuilder<'_, C> {
        OutputBuilder::new(self, file)
    }

    /// A constant that a wildcard of an output selects.
    pub fn constant(&mut self, name: &str, value: fn(&C) -> f64) {
        self.registry.add_constant(name, Source::constant(value), false);
    }

    /// As [`Self::constant`], for the literals, which wildcards list after all variables.
    pub fn literal(&mut self, name: &str, value: fn(&C) -> f64) {
        self.registry.add_constant(name, Source::constant(value), true);
    }

    /// Either of those, for the evaluator.
    pub fn offer(&mut self, name: &str, value: Computed, is_literal: bool) {
        self.registry.add_constant(name, Source::Computed(value), is_literal);
    }

    /// The variable that `IsDisabled` reads.
    pub fn disability(&mut self, ddi: Var, ddilv: Var) -> Var {
        self.registry.first_in_data(ddi, ddilv, "IsDisabled")
    }

    /// The variable that `IsCivilServant` reads.
    pub fn civil_service(&mut self, lcs: Var) -> Var {
        self.registry.first_in_data(lcs, lcs, "IsCivilServant")
    }
}

impl<C> Deref for Declarations<C> {
    type Target = Registry;

    fn deref(&self) -> &Registry {
        &self.registry
    }
}

impl<C> DerefMut for Declarations<C> {
    fn deref_mut(&mut self) -> &mut Registry {
        &mut self.registry
    }
}
