//! What the name of an income list stands for. A list is checked where it is used, since its parts
//! may be defined after it.

use super::symbols::Symbol;
use crate::diagnostics::{Diagnostic, Place};
use crate::ir::{self, List, ListId, Part, Term, Truth, Uniform};
use crate::lower::Lowering;
use crate::model::Function;
use spinec_language::names::Pattern;
use std::collections::BTreeMap;
use std::rc::Rc;

#[derive(Default)]
pub struct Lists<'a> {
    /// In the order of the spine.
    pub names: Vec<String>,
    /// A name has several definitions only if the input's header chooses between them.
    pub definitions: BTreeMap<String, Vec<Rc<Definition<'a>>>>,
    /// What the patterns of a definition select, once the spine has reached it.
    pub selected: BTreeMap<Option<*const Function>, Vec<Term>>,
    /// The lists of `Store` and `IlArithOp`.
    made: BTreeMap<String, ListId>,
    /// For those of them that exist only with some data: the condition on the input's header.
    made_if: BTreeMap<String, Truth>,
    /// The lists lowered during the current use, so that one that many contain is lowered once.
    lowered: BTreeMap<String, ListId>,
    /// Those being lowered, outermost first.
    open: Vec<String>,
}

pub struct Definition<'a> {
    pub place: Place<'a>,
    pub guard: Option<Truth>,
    pub warns_if_not_monetary: bool,
    pub entries: Vec<(Place<'a>, Factor)>,
    pub patterns: Vec<(Place<'a>, Factor)>,
}

/// As it is written, and its value.
pub type Factor = (Uniform, f64);

pub fn position(place: Place) -> Option<*const Function> {
    place.function.map(std::ptr::from_ref)
}

impl Lists<'_> {
    pub fn has(&self, name: &str) -> bool {
        self.definitions.contains_key(&name.to_lowercase()) || self.made.contains_key(&name.to_lowercase())
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.names.iter().map(String::as_str)
    }

    /// The condition on the input's header under which the list exists.
    pub fn exists_if(&self, name: &str) -> Option<Truth> {
        if self.made.contains_key(name) {
            return self.made_if.get(name).cloned();
        }
        let guards: Option<Vec<Truth>> =
            self.definitions.get(name)?.iter().map(|it| it.guard.clone()).collect();
        guards?.into_iter().reduce(Truth::or)
    }
}

impl<'a> Lowering<'a> {
    pub fn constants_fitting(&self, pattern: &Pattern) -> impl Iterator<Item = ir::ConstId> {
        (0..self.program.constants.len()).map(ir::ConstId).filter(|it| {
            let constant = &self.program[*it];
            let is_models_own = constant.stands_for.is_none() && !constant.is_reading;
            pattern.fits(&constant.name) && is_models_own && self.literal_value(*it).is_none()
        })
    }

    /// Empty for a selection.
    pub fn name_of(&self, part: Part) -> String {
        match part {
            Part::Variable(variable) => self.program[variable].name.clone(),
            Part::List(list) => self.program[list].name.clone(),
            Part::Constant(constant) => self.program[constant].name.clone(),
            Part::Selection(_) => String::new(),
        }
    }

    /// A list that a function makes.
    pub fn add_list(&mut self, list: List) -> ListId {
        let id = ListId(self.program.lists.len());
        if !self.lists.has(&list.name) {
            self.lists.names.push(list.name.clone());
            self.lists.made_if.extend(self.guard.clone().map(|guard| (list.name.clone(), guard)));
        }
        self.lists.made.insert(list.name.clone(), id);
        self.program.lists.push(list);
        id
    }

    /// The list of this name, as far as it is known at `place`.
    pub fn list_named(&mut self, name: &str, place: Place<'a>) -> Option<ListId> {
        let name = name.to_lowercase();
        if let Some(made) = self.lists.made.get(&name) {
            return Some(*made);
        }
        let definitions = self.lists.definitions.get(&name)?.clone();
        if self.lists.open.is_empty() {
            self.lists.lowered.clear();
        }
        if let Some(list) = self.lists.lowered.get(&name).filter(|_| self.guard.is_none()) {
            return Some(*list);
        }
        let mut list = List {
            name: name.clone(),
            comment: definitions[0]
                .place
                .function
                .map(|function| function.comment.clone())
                .unwrap_or_default(),
            terms: Vec::new(),
        };
        if let Some(start) = self.lists.open.iter().position(|open| *open == name) {
            let circle = self.lists.open[start..].join(" contains ");
            self.report(
                place
                    .error(format!("income lists contain each other: {circle} contains {name}"))
                    .underlining_name(),
            );
        } else {
            self.lists.open.push(name.clone());
            let mut none_before = None;
            for definition in &definitions {
                list.terms.extend(self.terms(
                    definition,
                    Truth::both(none_before.clone(), definition.guard.clone()),
                    place,
                ));
                none_before = Truth::both(none_before, definition.guard.clone().map(Truth::negated));
            }
            self.lists.open.pop();
        }
        let known = self.program.lists.iter().position(|known| *known == list);
        let id = ListId(known.unwrap_or(self.program.lists.len()));
        self.program.lists.extend(known.is_none().then_some(list));
        self.lists.lowered.extend(self.guard.is_none().then_some((name, id)));
        Some(id)
    }

    /// What to call the variables that are not monetary, in a part that has not warned of them itself.
    fn not_monetary_in(&self, part: Part) -> Vec<String> {
        let is_quiet = |list: ListId| {
            let definitions = self.lists.definitions.get(&self.program[list].name);
            definitions.is_some_and(|all| all.iter().any(|definition| !definition.warns_if_not_monetary))
        };
        match part {
            Part::Variable(variable) if !self.program[variable].monetary => vec!["this variable".into()],
            Part::List(list) if is_quiet(list) => {
                let variables = ir::Uses::of(&self.program, &self.program[list]).variables.into_iter();
                let others = variables.map(|it| &self.program[it]).filter(|it| !it.monetary);
                others.map(|it| format!("its part {}", it.name)).collect()
            }
            _ => Vec::new(),
        }
    }

    fn terms(&mut self, definition: &Definition<'a>, guard: Option<Truth>, used_at: Place) -> Vec<Term> {
        let outer = self.guard.clone();
        self.guard = Truth::both(outer.clone(), guard.clone());
        let mut terms = Vec::new();
        for (place, (factor, known_factor)) in &definition.entries {
            let Some(entry) = place.parameter else {
                continue;
            };
            let part = match self.symbol(&entry.name, *place, Diagnostic::underlining_name) {
                Symbol::Variable(variable) => Part::Variable(variable),
                Symbol::List(list) => Part::List(list),
                Symbol::Constant(constant) => Part::Constant(constant),
                Symbol::Query(_) | Symbol::Unknown => continue,
            };
            for subject in
                definition.warns_if_not_monetary.then(|| self.not_monetary_in(part)).into_iter().flatten()
            {
                let message = format!("{subject} is not monetary, but is in an income list");
                self.report(place.warning(message).underlining_name());
            }
            terms.push(Term {
                name: entry.name.clone(),
                part,
                factor: factor.clone(),
                known_factor: *known_factor,
                comment: entry.comment.clone(),
                guard: None,
            });
        }
        match self.lists.selected.get(&position(definition.place)) {
            Some(selected) => terms.extend(selected.iter().cloned()),
            None if definition.patterns.is_empty() => {}
            None => {
                let message = format!(
                    "used in {} before this place, where its patterns select nothing yet",
                    used_at.policy.name
                );
                self.report(definition.place.warning(message));
            }
        }
        self.guard = outer;
        terms.into_iter().map(|term| Term { guard: guard.clone(), ..term }).collect()
    }
}
