//! `IlArithOp` on lists whose parts are known only from the input's header. The formula is compiled
//! once, and gets the parts that go together.

use super::people::People;
use crate::bind::{Components, Settable, Settings};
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
        self.make_variables(components, c, &|p, parts| {
            formula(p, std::array::from_fn(|list| parts[list])).into()
        });
    }

    fn make_variables(
        &mut self,
        components: &Components,
        c: &dyn SystemConstants,
        formula: &dyn Fn(&Member, &[Part]) -> Num,
    ) {
        self.visit(c, &|p| {
            for component in components.iter() {
                if let Part::Variable(result) = component.result {
                    p.set(result, formula(p, &component.operands));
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
    make_constants(&components, &set, c, &|c, parts| {
        formula(c.typed(), std::array::from_fn(|list| parts[list]))
    });
}

fn make_constants(
    components: &Components,
    set: &Settings,
    c: &mut dyn SystemConstants,
    formula: &dyn Fn(&dyn SystemConstants, &[f64]) -> f64,
) {
    let mut parts = Vec::new();
    for component in components.iter() {
        parts.clear();
        parts.extend(component.operands.iter().map(|part| part.value(c).unwrap_or_default()));
        if let Part::Made(result) = component.result {
            *c.made_mut().value_mut(result) = set.or(&component.name, formula(c, &parts));
        }
    }
}
