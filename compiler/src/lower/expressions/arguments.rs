//! A function's parameters, sorted by the catalog and checked for completeness.

use super::resolve::Formula;
use crate::catalog::{FunctionSpec, Occurs, ParameterSpec, Type};
use crate::diagnostics::{Diagnostics, Place};
use crate::ir::{Uniform, UnitId, VarId};
use crate::model::{Function, Parameter};
use std::cell::Cell;
use std::collections::{HashMap, HashSet};

/// A parameter that is named after a variable needs no group. It then sorts before all that have one.
const UNGROUPED: i64 = i64::MIN;

pub enum Value<'a> {
    /// Text, or something that is faulty or not yet resolved.
    None,
    Boolean(bool),
    Category(&'static str),
    Number(Uniform),
    Formula(Formula<'a>),
    Variable(VarId),
    Unit(UnitId),
}

pub struct Argument<'a> {
    pub spec: &'static ParameterSpec,
    pub source: &'a Parameter,
    pub place: Place<'a>,
    pub group: i64,
    pub value: Value<'a>,
    /// For a footnote: whether an operand has referred to it.
    pub is_used: Cell<bool>,
}

impl<'a> Argument<'a> {
    pub fn is(&self, name: &str) -> bool {
        self.spec.name == name
    }

    pub fn is_footnote(&self) -> bool {
        self.spec.occurs == Occurs::InFootnote
    }

    pub fn formula(&self) -> Option<&Formula<'a>> {
        match &self.value {
            Value::Formula(formula) => Some(formula),
            _ => None,
        }
    }

    pub fn number(&self) -> Option<Uniform> {
        match &self.value {
            Value::Number(number) => Some(number.clone()),
            _ => None,
        }
    }

    pub fn category(&self) -> Option<&'static str> {
        match self.value {
            Value::Category(category) => Some(category),
            _ => None,
        }
    }

    pub fn unit(&self) -> Option<UnitId> {
        match self.value {
            Value::Unit(unit) => Some(unit),
            _ => None,
        }
    }

    pub fn is_yes(&self) -> bool {
        matches!(self.value, Value::Boolean(true))
    }
}

/// The parameters that share a group number.
#[derive(Clone, Copy)]
pub struct Group<'s, 'a>(&'s [Argument<'a>]);

impl<'s, 'a> Group<'s, 'a> {
    /// The empty name gives those that are named after a variable.
    pub fn all(self, name: &str) -> impl Iterator<Item = &'s Argument<'a>> {
        self.0.iter().filter(move |argument| argument.is(name))
    }

    pub fn get(self, name: &str) -> Option<&'s Argument<'a>> {
        self.all(name).next()
    }

    pub fn formula(self, name: &str) -> Option<&'s Formula<'a>> {
        self.get(name)?.formula()
    }

    pub fn first(self) -> &'s Argument<'a> {
        &self.0[0]
    }

    /// The comments on its parameters.
    pub fn comment(self) -> String {
        let mut comments: Vec<&str> =
            self.0.iter().map(|argument| argument.source.comment.as_str()).collect();
        comments.retain(|comment| !comment.is_empty());
        comments.dedup();
        comments.join("\n")
    }
}

pub struct Arguments<'a> {
    pub spec: &'static FunctionSpec,
    pub function: &'a Function,
    pub place: Place<'a>,
    /// In the order in which EUROMOD looks at them.
    pub list: Vec<Argument<'a>>,
    pub is_complete: bool,
    /// How much its footnotes have added to its formulas so far.
    pub written_out: Cell<usize>,
}

impl<'a> Arguments<'a> {
    pub fn sort(place: Place<'a>, spec: &'static FunctionSpec, diagnostics: &mut Diagnostics) -> Self {
        let function = place.function.unwrap_or_else(|| &place.policy.functions[0]);
        let mut arguments =
            Self { spec, function, place, list: Vec::new(), is_complete: true, written_out: Cell::new(0) };
        let mut seen = HashSet::new();
        for (position, source) in function.parameters.iter().enumerate() {
            let Some(argument) = arguments.classify(source, position, diagnostics) else {
                continue;
            };
            let is_single =
                matches!(argument.spec.occurs, Occurs::Once | Occurs::InFootnote | Occurs::InGroup(_));
            if is_single && !seen.insert((argument.spec.name, argument.group)) {
                diagnostics.push(argument.place.error("the parameter is given twice").underlining_name());
            } else if argument.is("")
                && argument.spec.group_kind().is_none()
                && !seen.insert((&source.name, 0))
            {
                diagnostics
                    .push(argument.place.warning("given twice; the second is ignored").underlining_name());
            } else {
                arguments.list.push(argument);
            }
        }
        arguments.order();
        arguments.check_completeness(diagnostics);
        arguments
    }

    fn classify(
        &mut self,
        source: &'a Parameter,
        position: usize,
        diagnostics: &mut Diagnostics,
    ) -> Option<Argument<'a>> {
        let place = self.place.at(source);
        let Some(spec) = self.spec.parameter(&source.name) else {
            let message = format!("{} has no such parameter, so it is ignored", self.spec.name);
            let known = self.spec.parameters().map(|spec| spec.name);
            diagnostics.push(place.warning(message).underlining_name().suggesting(&source.name, known));
            return None;
        };
        let group = match (spec.occurs, source.group.parse::<i32>()) {
            (Occurs::Once | Occurs::Repeatedly, _) => 0,
            (_, Ok(number)) => number.into(),
            _ if spec.name.is_empty() && source.group.is_empty() => UNGROUPED + position as i64,
            _ => {
                diagnostics
                    .push(place.error("the parameter needs a whole number as its group").underlining_name());
                self.is_complete = false;
                return None;
            }
        };
        Some(Argument { spec, source, place, group, value: Value::None, is_used: Cell::new(false) })
    }

    /// Footnotes, single parameters, repeated ones, groups, and then those named after variables.
    /// Footnote numbers, repeated names and kinds of group each stay together, where they first appear.
    fn order(&mut self) {
        let mut first_seen = HashMap::new();
        let mut keys = Vec::new();
        for (position, argument) in self.list.iter().enumerate() {
            let (class, family, number) = match argument.spec.occurs {
                Occurs::InFootnote => (0, "", argument.group),
                Occurs::Once => (1, "", 0),
                Occurs::Repeatedly if argument.is("") => (4, "", 0),
                Occurs::Repeatedly => (2, argument.spec.name, 0),
                Occurs::InGroup(kind) | Occurs::RepeatedlyInGroup(kind) => (3, kind, 0),
            };
            keys.push((
                class,
                *first_seen.entry((class, family, number)).or_insert(position),
                argument.group,
            ));
        }
        let mut keyed: Vec<_> = keys.into_iter().zip(self.list.drain(..)).collect();
        keyed.sort_by_key(|(key, _)| *key);
        self.list = keyed.into_iter().map(|(_, argument)| argument).collect();
    }

    fn check_completeness(&mut self, diagnostics: &mut Diagnostics) {
        let mut faults = Vec::new();
        for spec in self.spec.parameters().filter(|spec| spec.is_compulsory) {
            let names = spec.or.map_or(spec.name.to_owned(), |other| format!("{} or {other}", spec.name));
            let given = |group: Group| {
                [Some(spec.name), spec.or].into_iter().flatten().filter_map(|n| group.get(n)).count()
            };
            let Some(kind) = spec.group_kind() else {
                faults.extend(
                    (given(self.whole()) == 0).then(|| self.place.error(format!("{names} is missing"))),
                );
                continue;
            };
            for group in self.groups(kind).filter(|group| given(*group) != 1) {
                let fault = if given(group) == 0 { "lacks" } else { "can have only one of" };
                let first = group.first();
                faults.push(
                    first.place.error(format!("group {} {fault} {names}", first.group)).underlining_name(),
                );
            }
        }
        self.is_complete &= faults.is_empty();
        faults.into_iter().for_each(|fault| diagnostics.push(fault));
    }

    fn whole(&self) -> Group<'_, 'a> {
        Group(&self.list)
    }

    pub fn all(&self, name: &str) -> impl Iterator<Item = &Argument<'a>> {
        self.whole().all(name)
    }

    pub fn get(&self, name: &str) -> Option<&Argument<'a>> {
        self.whole().get(name)
    }

    /// In the order of their numbers.
    pub fn groups(&self, kind: &'static str) -> impl Iterator<Item = Group<'_, 'a>> {
        let key = |argument: &Argument| (argument.spec.group_kind(), argument.group);
        let groups = self.list.chunk_by(move |a, b| key(a) == key(b)).map(Group);
        groups.filter(move |group| group.first().spec.group_kind() == Some(kind))
    }

    /// The first footnote of this name under one of the labels.
    pub fn footnote(&self, name: &str, labels: &[String]) -> Option<&Argument<'a>> {
        self.find_footnote(name, labels).inspect(|footnote| footnote.is_used.set(true))
    }

    /// The same, without taking it as used.
    pub fn find_footnote(&self, name: &str, labels: &[String]) -> Option<&Argument<'a>> {
        let footnotes = || self.list.iter().take_while(|argument| argument.is_footnote());
        let labelled = |label: &String| footnotes().find(|it| it.is(name) && it.source.group == *label);
        labels.iter().find_map(labelled)
    }

    pub fn formula(&self, name: &str) -> Option<&Formula<'a>> {
        self.get(name)?.formula()
    }

    pub fn number(&self, name: &str) -> Option<Uniform> {
        self.get(name)?.number()
    }

    pub fn category(&self, name: &str) -> Option<&'static str> {
        self.get(name)?.category()
    }

    pub fn unit(&self, name: &str) -> Option<UnitId> {
        self.get(name)?.unit()
    }

    pub fn variable(&self, name: &str) -> Option<VarId> {
        match self.get(name)?.value {
            Value::Variable(variable) => Some(variable),
            _ => None,
        }
    }

    pub fn text(&self, name: &str) -> Option<String> {
        self.get(name).map(|argument| argument.source.plain_value())
    }

    /// A yes-or-no parameter, or else its default.
    pub fn flag(&self, name: &str) -> bool {
        let default = || self.spec.parameter(name).is_some_and(|spec| spec.kind == Type::Boolean(true));
        self.get(name).map_or_else(default, Argument::is_yes)
    }
}

/// The values that EUROMOD takes for yes and no.
pub fn boolean(text: &str) -> Option<bool> {
    match text {
        "yes" | "true" | "1" => Some(true),
        "no" | "false" | "0" => Some(false),
        _ => None,
    }
}
