//! `IlArithOp`: finding the parts of several lists that go together.

use super::registry::Registry;
use crate::names::Affixes;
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
    let written_out = |(_, part)| if let Part::List(inner) = part { parts_of(inner, c) } else { vec![part] };
    c.terms(list).into_iter().flat_map(written_out).collect()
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
            parts_of(*list, c).into_iter().map(|part| (self.name_of(part).to_lowercase(), part)).collect()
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
