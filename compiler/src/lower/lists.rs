//! `DefIl`. A list is checked where it is used, since its parts may be defined after it.

use super::Lowering;
use super::arguments::{Argument, Arguments};
use super::operands::Context;
use super::resolve::Reach;
use super::start_up::model;
use super::symbols::Symbol;
use crate::catalog::{FunctionSpec, ParameterSpec, Type};
use crate::diagnostics::{Diagnostic, Place};
use crate::ir::{self, Declared, Expr, List, ListId, Part, Stmt, Term, VarId};
use crate::model::{Function, plain_number};
use spinec_runtime::names::Pattern;
use std::collections::BTreeMap;
use std::rc::Rc;

#[derive(Default)]
pub struct Lists<'a> {
    /// In the order of the spine.
    names: Vec<String>,
    /// A name has several definitions only if the input's header chooses between them.
    definitions: BTreeMap<String, Vec<Rc<Definition<'a>>>>,
    /// What the patterns of a definition select, once the spine has reached it.
    selected: BTreeMap<Option<*const Function>, Vec<Term>>,
    /// The lists of `Store` and `IlArithOp`.
    made: BTreeMap<String, ListId>,
    /// For those of them that exist only with some data: the condition on the input's header.
    made_if: BTreeMap<String, Expr>,
    /// The lists lowered during the current use, so that one that many contain is lowered once.
    lowered: BTreeMap<String, ListId>,
    /// Those being lowered, outermost first.
    open: Vec<String>,
}

struct Definition<'a> {
    place: Place<'a>,
    guard: Option<Expr>,
    warns_if_not_monetary: bool,
    entries: Vec<(Place<'a>, Factor)>,
    patterns: Vec<(Place<'a>, Factor)>,
}

/// As it is written, and its value.
type Factor = (Expr, f64);

fn position(place: Place) -> Option<*const Function> {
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
    pub fn exists_if(&self, name: &str) -> Option<Expr> {
        if self.made.contains_key(name) {
            return self.made_if.get(name).cloned();
        }
        let guards: Option<Vec<Expr>> =
            self.definitions.get(name)?.iter().map(|it| it.guard.clone()).collect();
        guards?.into_iter().reduce(|a, b| a.binary(ir::Operator::Or, b))
    }
}

impl<'a> Lowering<'a> {
    pub(super) fn note_list(&mut self, place: Place<'a>, spec: &'static FunctionSpec) {
        let Some(arguments) = self.prepare(place, spec) else {
            return;
        };
        if self.condition.take().is_some() {
            let message = "the list is defined whether or not this Run_Cond holds, as in EUROMOD";
            self.report(place.warning(message));
        }
        let name = arguments.text("Name").unwrap_or_default();
        if self.lists.has(&name) && self.lists.exists_if(&name).is_none() {
            return self
                .report(place.warning(format!("{name} is defined already; this definition is ignored")));
        }
        let entries = arguments.all("").map(|entry| (entry.place, self.factor(&arguments, entry))).collect();
        let mut patterns = Vec::new();
        for group in arguments.groups("pattern") {
            let factor =
                group.get("RegExp_Factor").map_or((Expr::Number(1.0), 1.0), |it| self.factor(&arguments, it));
            patterns.extend(group.get("RegExp_Def").map(|pattern| (pattern.place, factor)));
        }
        let definition = Definition {
            place,
            guard: self.guard.take(),
            warns_if_not_monetary: arguments.flag("Warn_If_NonMonetary"),
            entries,
            patterns,
        };
        if !self.lists.has(&name) {
            self.lists.names.push(name.clone());
        }
        self.lists.definitions.entry(name).or_default().push(definition.into());
    }

    fn factor(&mut self, arguments: &Arguments<'a>, entry: &Argument<'a>) -> Factor {
        let text = entry.source.plain_value();
        let signed = matches!(text.as_str(), "+" | "-").then(|| format!("{text}1"));
        if let Some(number) = plain_number(signed.as_ref().unwrap_or(&text)) {
            return (Expr::Number(number), number);
        }
        let spec = ParameterSpec { kind: Type::Formula, ..*entry.spec };
        let formula =
            text.contains('$').then(|| self.formula(arguments, entry.place, &spec, &entry.source.value));
        match formula.filter(|formula| self.reach(formula) == Reach::Literal) {
            Some(formula) => (
                self.number(arguments, &formula, &Context::nobody()),
                self.literal(arguments, &formula).unwrap_or(0.0),
            ),
            None => {
                self.report(
                    entry.place.error("this must be +, -, a number, or a formula of literal constants"),
                );
                (Expr::Number(1.0), 1.0)
            }
        }
    }

    pub(super) fn checked_pattern(&mut self, place: Place) -> Option<(String, Pattern)> {
        let text = place.parameter?.plain_value();
        let pattern = Pattern::new(&text)
            .map_err(|cause| self.report(place.error(format!("the pattern is faulty: {cause}"))));
        Some((text, pattern.ok()?))
    }

    /// Where a `DefIl` stands, its patterns choose among the variables known by then.
    pub(super) fn select_for_list(&mut self, place: Place<'a>) {
        let is_here = |definition: &&Rc<Definition>| position(definition.place) == position(place);
        let found = self
            .lists
            .definitions
            .iter()
            .find_map(|(name, all)| Some((name.clone(), all.iter().find(is_here)?.clone())));
        let Some((name, definition)) = found else {
            return;
        };
        self.guard.clone_from(&definition.guard);
        let entries =
            definition.entries.iter().filter_map(|(entry, _)| self.symbols.get(&entry.parameter?.name));
        let named: Vec<_> = entries
            .filter_map(|symbol| if let Symbol::Variable(it) = symbol { Some(it) } else { None })
            .collect();
        let checked = |(place, factor): &(Place<'a>, Factor)| {
            Some((*place, factor.clone(), self.checked_pattern(*place)?))
        };
        let patterns: Vec<_> = definition.patterns.iter().filter_map(checked).collect();
        let known: Option<Vec<_>> =
            patterns.iter().map(|(_, _, (text, pattern))| self.known_to_fit(text, pattern)).collect();
        let (mut terms, mut taken) = (Vec::<Term>::new(), Vec::new());
        for (index, (place, (factor, known_factor), (text, pattern))) in patterns.into_iter().enumerate() {
            let mut parts: Vec<Part> = match &known {
                Some(known) => known[index]
                    .iter()
                    .filter(|it| !named.contains(it))
                    .copied()
                    .map(Part::Variable)
                    .collect(),
                None => {
                    self.mention_made_constants(&pattern);
                    let bound = self.new_bound(
                        name.clone(),
                        format!("The variables in {name} that fit {text}"),
                        "Selection",
                    );
                    let call = model(
                        "matching",
                        [Expr::text(&text), Expr::Array(taken.clone()).borrowed(), Expr::slots(&named)],
                    );
                    self.declare(Declared::Statement(Stmt::set(ir::Place::Bound(bound), call)));
                    taken.push(Expr::Bound(bound).borrowed());
                    if self.selects_only_constants(&text, &pattern) {
                        self.symbols.of_constants.insert(bound);
                    }
                    vec![Part::Selection(bound)]
                }
            };
            let is_selected =
                |it: &ir::ConstId| known.is_none() && self.is_of_constant_family(&self.program[*it].name);
            parts.extend(self.constants_fitting(&pattern).filter(|it| !is_selected(it)).map(Part::Constant));
            parts.retain(|part| terms.iter().all(|term| term.part != *part));
            let mut comment = place.parameter.map(|it| it.comment.clone()).unwrap_or_default();
            for part in parts {
                let (name, factor, comment) =
                    (self.name_of(part), factor.clone(), std::mem::take(&mut comment));
                terms.push(Term { name, part, factor, known_factor, comment, guard: None });
            }
        }
        self.lists.selected.insert(position(place), terms);
    }

    pub(super) fn constants_fitting(&self, pattern: &Pattern) -> impl Iterator<Item = ir::ConstId> {
        (0..self.program.constants.len()).map(ir::ConstId).filter(|it| {
            let constant = &self.program[*it];
            let is_models_own = constant.stands_for.is_none() && !constant.is_reading;
            pattern.fits(&constant.name) && is_models_own && self.literal_value(*it).is_none()
        })
    }

    /// The variables that fit, unless the input's header may add to them. No column has a `$`.
    fn known_to_fit(&self, text: &str, pattern: &Pattern) -> Option<Vec<VarId>> {
        let is_open = match text.starts_with('$') && !text.contains('|') {
            true => self.symbols.families.iter().any(|family| family.results.starts_with('$')),
            false => self.start_up.has_unnamed_variables,
        };
        let variables = (0..self.program.variables.len()).map(VarId);
        let fitting: Vec<VarId> = variables.filter(|it| pattern.fits(&self.program[*it].name)).collect();
        (!is_open && fitting.iter().all(|it| self.start_up.is_mentioned(*it))).then_some(fitting)
    }

    /// Empty for a selection.
    pub(super) fn name_of(&self, part: Part) -> String {
        match part {
            Part::Variable(variable) => self.program[variable].name.clone(),
            Part::List(list) => self.program[list].name.clone(),
            Part::Constant(constant) => self.program[constant].name.clone(),
            Part::Selection(_) => String::new(),
        }
    }

    /// A list that a function makes.
    pub(super) fn add_list(&mut self, list: List) -> ListId {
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
    pub(super) fn list_named(&mut self, name: &str, place: Place<'a>) -> Option<ListId> {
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
                    Expr::both(none_before.clone(), definition.guard.clone()),
                    place,
                ));
                none_before = Expr::both(none_before, definition.guard.clone().map(Expr::negated));
            }
            self.lists.open.pop();
        }
        let known = self.program.lists.iter().position(|known| *known == list);
        let id = ListId(known.unwrap_or(self.program.lists.len()));
        self.program.lists.extend(known.is_none().then_some(list));
        self.lists.lowered.extend(self.guard.is_none().then_some((name, id)));
        Some(id)
    }

    fn terms(&mut self, definition: &Definition<'a>, guard: Option<Expr>, used_at: Place) -> Vec<Term> {
        let outer = self.guard.clone();
        self.guard = Expr::both(outer.clone(), guard.clone());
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
            if definition.warns_if_not_monetary
                && matches!(part, Part::Variable(it) if !self.program[it].monetary)
            {
                self.report(
                    place
                        .warning("this variable is not monetary, but is in an income list")
                        .underlining_name(),
                );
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
