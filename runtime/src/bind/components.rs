//! `IlArithOp`: finding the parts of several lists that go together.

use super::registry::Registry;
use crate::names::{Affixes, lower_case};
use crate::units::{List, Part, SystemConstants};
use std::collections::HashMap;
use std::sync::Arc;

/// One part of the base list.
pub(crate) struct Component {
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
        let by_name = |(list, _): &(List, &str)| -> HashMap<String, Part> {
            let named = |part| (lower_case(self.name_of(part)).into_owned(), part);
            parts_of(*list, c).into_iter().map(named).collect()
        };
        let contents: Vec<_> = lists.iter().map(by_name).collect();
        let (base, base_names) = lists[0];
        let (Results::Constants(names) | Results::Variables(names, _)) = results;
        let mut all = Vec::new();
        for source in parts_of(base, c) {
            let name = self.result_name(source, base_names, names);
            let result = match results {
                Results::Constants(_) => Part::Made(self.make_constant(&name)),
                Results::Variables(_, monetary) => {
                    Part::Variable(self.make_variable(&name, source, monetary))
                }
            };
            let source = self.name_of(source).to_owned();
            let core = Affixes::of(base_names).core(&source).unwrap_or_default();
            let operand = |((_, names), parts): (&(List, &str), &HashMap<String, Part>)| {
                let wanted = Affixes::of(names).around(core);
                parts.get(&wanted).copied().ok_or(wanted)
            };
            match lists.iter().zip(&contents).map(operand).collect() {
                Ok(operands) => all.push(Component { name, result, operands }),
                Err(wanted) => self.fail(format!("{place}: no list has {wanted} to go with {source}")),
            }
        }
        Components { all: all.into() }
    }
}
