//! `IlArithOp` on lists whose parts are known only from the input's header. The formula is compiled
//! once, and gets the parts that go together.

use super::people::People;
use crate::bind::{Component, Components, Settable, Settings};
use crate::lanes::Num;
use crate::units::{Member, Part, SystemConstants};

impl People<'_> {
    #[inline(always)]
    pub fn for_parts<const LISTS: usize, N: Into<Num>>(
        &mut self,
        components: &Components,
        c: &dyn SystemConstants,
        formula: impl Fn(&Member, [Part; LISTS]) -> N,
    ) {
        self.for_each_part(components, c, &|p, component| {
            formula(p, std::array::from_fn(|list| component.operands[list])).into()
        });
    }

    pub fn for_each_part(
        &mut self,
        components: &Components,
        c: &dyn SystemConstants,
        formula: &dyn Fn(&Member, &Component) -> Num,
    ) {
        self.visit(c, &|p| {
            for component in components.iter() {
                if let Part::Variable(result) = component.result {
                    p.set(result, formula(p, component));
                }
            }
        });
    }
}

/// For a formula of constants, whose results are constants too.
#[inline(always)]
pub fn define_parts<C: Settable, const LISTS: usize>(
    components: Components,
    c: &mut C,
    formula: fn(&C, [f64; LISTS]) -> f64,
) {
    let set = c.settings().clone();
    define_each_part(&components, &set, c, &|c, _, parts| {
        formula(c.typed(), std::array::from_fn(|list| parts[list]))
    });
}

/// It gets the values of a component's operands.
type OfValues<'f> = &'f dyn Fn(&dyn SystemConstants, &Component, &[f64]) -> f64;

pub fn define_each_part(
    components: &Components,
    set: &Settings,
    c: &mut dyn SystemConstants,
    formula: OfValues,
) {
    let mut parts = Vec::new();
    for component in components.iter() {
        parts.clear();
        parts.extend(component.operands.iter().map(|part| part.value(c).unwrap_or_default()));
        if let Part::Derived(result) = component.result {
            *c.derived_mut().value_mut(result) = set.or(&component.name, formula(c, component, &parts));
        }
    }
}
