//! `IlArithOp`: finding the parts of several lists that go together.

use super::registry::Registry;
use crate::units::{List, Part, SystemConstants};
use spinec_language::names::{Affixes, lower_case};
use std::borrow::Cow;
use std::collections::HashMap;
use std::sync::Arc;

/// One part of the base list.
pub struct Component {
    /// The result's.
    pub name: String,
    pub result: Part,
    /// From each list, the base first.
    pub operands: Vec<Part>,
}

#[derive(Clone, Default)]
pub struct Components {
    all: Arc<[Component]>,
}

impl Components {
    pub(crate) fn iter(&self) -> std::slice::Iter<'_, Component> {
        self.all.iter()
    }
}

/// What is made, and how it is named, as in `x*_s`.
#[derive(Clone, Copy)]
pub enum Results<'a> {
    Constants(&'a str),
    /// With whether they are monetary, unless each is as its source.
    Variables(&'a str, Option<bool>),
}

fn parts_of(list: List, c: &dyn SystemConstants) -> Vec<Part> {
    let mut parts = Vec::new();
    for (_, part) in c.terms(list) {
        match part {
            Part::List(inner) => parts.extend(parts_of(inner, c)),
            part => parts.push(part),
        }
    }
    parts
}

impl Registry {
    /// Each list comes with how its parts are named. The first is the base.
    pub fn components(
        &mut self,
        place: &str,
        c: &dyn SystemConstants,
        results: Results,
        lists: &[(List, &str)],
    ) -> Components {
        let (base, base_names) = lists[0];
        let (Results::Constants(names) | Results::Variables(names, _)) = results;
        let make = |source: Part| {
            let name = self.result_name(source, base_names, names);
            let result = match results {
                Results::Constants(_) => Part::Derived(self.make_constant(&name)),
                Results::Variables(_, monetary) => {
                    Part::Variable(self.make_variable(&name, source, monetary))
                }
            };
            Component { name, result, operands: vec![source] }
        };
        let mut all: Vec<Component> = parts_of(base, c).into_iter().map(make).collect();
        let by_core = |(list, names): &(List, &str)| -> HashMap<Cow<str>, Part> {
            let named = |part| Some((lower_case(Affixes::of(names).core(self.name_of(part))?), part));
            parts_of(*list, c).into_iter().filter_map(named).collect()
        };
        let (others, mut faults) = (lists[1..].iter().map(by_core).collect::<Vec<_>>(), Vec::new());
        all.retain_mut(|Component { operands, .. }| {
            let source = self.name_of(operands[0]);
            let core = lower_case(Affixes::of(base_names).core(source).unwrap_or_default());
            operands.extend(others.iter().map_while(|parts| parts.get(&core)));
            let lacking = lists.get(operands.len()).map(|(_, names)| Affixes::of(names).around(&core));
            faults.extend(lacking.map(|wanted| format!("{place}: no list has {wanted} to go with {source}")));
            operands.len() == lists.len()
        });
        self.binding.errors.append(&mut faults);
        Components { all: all.into() }
    }
}
