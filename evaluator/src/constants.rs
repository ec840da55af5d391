//! The values of a system's constants, and what the survey's header has settled.

use crate::lasting;
use crate::plan::Plan;
use crate::scope::Scope;
use spinec_ir::{Binding, ConstId, Definition, ListId, Part, SelectionId, Truth, Variables};
use spinec_runtime::prelude::{
    Components, Derived, InputFile, List, Output, Selection, Settable, Settings, SystemConstants, Terms, Var,
    at,
};
use std::borrow::Cow;
use std::sync::Arc;

#[derive(Clone)]
pub struct Constants {
    pub plan: Arc<Plan>,
    pub set: Settings,
    pub data: Arc<Data>,
    pub derived: Derived,
    values: Vec<f64>,
}

/// Each by the position of what is bound, whatever its kind.
#[derive(Clone)]
pub struct Data {
    pub facts: Vec<bool>,
    pub statuses: Vec<Var>,
    pub selections: Vec<Selection>,
    pub components: Vec<Components>,
    pub outputs: Vec<Output>,
    pub files: Vec<InputFile>,
}

pub fn list(list: ListId) -> List {
    List(list.0 as u32)
}

impl Constants {
    pub fn of(plan: Arc<Plan>) -> Self {
        fn blank<T: Default>(count: usize) -> Vec<T> {
            std::iter::repeat_with(T::default).take(count).collect()
        }
        let count = plan.program.bound.len();
        let data = Data {
            facts: blank(count),
            statuses: blank(count),
            selections: blank(count),
            components: blank(count),
            outputs: blank(count),
            files: blank(count),
        };
        let values = blank(plan.program.constants.len());
        Self { plan, set: Settings::default(), data: data.into(), derived: Derived::default(), values }
    }

    pub fn scope(&self) -> Scope<'_> {
        Scope::new(self)
    }

    pub fn get(&self, constant: ConstId) -> f64 {
        self.plan.derived[constant.0].map_or(self.values[constant.0], |name| self.derived[name])
    }

    pub fn get_mut(&mut self, constant: ConstId) -> &mut f64 {
        match self.plan.derived[constant.0] {
            Some(name) => &mut self.derived[name],
            None => &mut self.values[constant.0],
        }
    }

    pub fn selection(&self, selection: SelectionId) -> &Selection {
        &self.data.selections[selection.position()]
    }

    pub fn variables(&self, variables: &Variables) -> Cow<'_, [Var]> {
        match variables {
            Variables::Named(variables) => self.plan.slots(variables).into(),
            Variables::Chosen(selection) => Cow::Borrowed(self.selection(*selection)),
        }
    }

    pub fn allows(&self, guard: &Option<Truth>) -> bool {
        guard.as_ref().is_none_or(|guard| self.scope().truth(guard))
    }

    pub fn assign(&mut self, definition: &Definition) {
        let (constant, value) =
            (&self.plan.program[definition.constant], self.scope().uniform(&definition.value));
        *self.get_mut(definition.constant) = match (constant.is_reading, constant.is_fixed) {
            (true, _) => value,
            (false, true) => self.set.fixed(&constant.name, value),
            (false, false) => self.set.or(&constant.name, value),
        };
    }
}

/// The constants know the settings already.
pub fn define(c: &mut Constants, _: &Settings) {
    let plan = c.plan.clone();
    for policy in plan.program.definitions.chunk_by(|a, b| a.policy == b.policy) {
        at(lasting::label(&policy[0].policy), "DefConst");
        for definition in policy {
            if c.allows(&definition.guard) {
                c.assign(definition);
            }
        }
    }
}

impl SystemConstants for Constants {
    fn derived(&self) -> &Derived {
        &self.derived
    }

    fn derived_mut(&mut self) -> &mut Derived {
        &mut self.derived
    }

    fn value(&self, position: usize) -> f64 {
        self.values[position]
    }

    fn define(&self, List(position): List, terms: &mut Terms) {
        for term in
            self.plan.program.lists[position as usize].terms.iter().filter(|it| self.allows(&it.guard))
        {
            let factor = self.scope().uniform(&term.factor);
            match term.part {
                Part::Variable(variable) => terms.add_times(factor, self.plan.slot(variable)),
                Part::List(inner) => terms.add_times(factor, list(inner)),
                Part::Constant(constant) => match self.plan.derived[constant.0] {
                    Some(name) => terms.add_times(factor, name),
                    None => terms.add_times(factor, self.get(constant)),
                },
                Part::Selection(selection) => terms.add_all(factor, self.selection(selection)),
            }
        }
    }
}

impl Settable for Constants {
    fn settings(&mut self) -> &mut Settings {
        &mut self.set
    }
}
