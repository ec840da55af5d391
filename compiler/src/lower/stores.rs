//! `Store` and `Restore`.
//!
//! The copy of one round, such as `yem_a2`, exists only if something asks for it, which may be
//! anywhere in the spine. So these functions get their code when the whole spine has been seen.

use super::Lowering;
use super::arguments::Arguments;
use super::start_up::model;
use super::symbols::Symbol;
use crate::diagnostics::Place;
use crate::ir::{
    self, Body, BoundId, Declared, Expr, Holder, List, ListId, Operator, Part, Stmt, Term, UnitId, VarId,
};
use crate::model::{Function, plain_number};
use spinec_runtime::names::fits_wildcard;
use spinec_runtime::prelude::Kind;
use std::collections::BTreeMap;

type Round = Option<u32>;

pub struct Store<'a> {
    place: Place<'a>,
    function: &'a Function,
    postfix: String,
    /// Its loop, among `Loops::names`.
    of_loop: Option<usize>,
    /// Where it stands in the program, once the spine has reached it.
    position: Option<(usize, usize)>,
    /// The condition on the input's header under which it and its copies exist.
    guard: Option<Expr>,
    /// What it stores, each with its name.
    sources: Vec<(String, Part)>,
    /// For a unit loop: by the name of a source, with the empty name for all others.
    levels: BTreeMap<String, UnitId>,
    copies: Vec<Copy>,
    restores: Vec<((usize, usize), Round)>,
}

#[derive(Clone, PartialEq)]
struct Copy {
    name: String,
    from: Part,
    to: Part,
    round: Round,
}

impl<'a> Lowering<'a> {
    pub(super) fn note_store(&mut self, place: Place<'a>) {
        let Some(function) = place.function else {
            return;
        };
        let given: Vec<_> =
            ["PostFix", "PostLoop"].iter().flat_map(|name| function.parameters_named(name)).collect();
        let [parameter] = given[..] else {
            return;
        };
        let postfix = parameter.plain_value();
        let is_of_loop = parameter.name.eq_ignore_ascii_case("PostLoop");
        self.stores.push(Store {
            place: place.at(parameter),
            function,
            of_loop: self.loops.names.iter().position(|names| is_of_loop && names.id == postfix),
            postfix,
            position: None,
            guard: None,
            sources: Vec::new(),
            levels: BTreeMap::new(),
            copies: Vec::new(),
            restores: Vec::new(),
        });
    }

    /// Whether a `Store` may have named a variable so after one that it chose from the header.
    pub(super) fn could_be_stored(&self, name: &str) -> bool {
        self.stores.iter().any(|store| name.to_lowercase().contains(&format!("_{}", store.postfix)))
    }

    fn is_of_unit_loop(&self, store: usize) -> bool {
        self.stores[store].of_loop.is_some_and(|of_loop| self.loops.names[of_loop].marks.is_some())
    }

    pub(super) fn store(&mut self, arguments: &Arguments<'a>) {
        let Some(store) = self.stores.iter().position(|it| std::ptr::eq(it.function, arguments.function))
        else {
            return self.report(arguments.place.error("there can be only one of PostFix and PostLoop"));
        };
        let Store { place, of_loop, ref postfix, .. } = self.stores[store];
        let postfix = postfix.clone();
        if arguments.get("PostLoop").is_some() && of_loop.is_none() {
            let ids = self.loops.names.iter().map(|names| names.id.as_str());
            return self.report(place.error("no loop has this Loop_Id").suggesting(&postfix, ids));
        }
        if self.stores.iter().any(|other| other.postfix == postfix && other.position.is_some()) {
            return self.report(place.error("another Store has this postfix"));
        }
        if !self.check_new_name(&postfix, place) {
            return;
        }
        self.stores[store].guard = self.guard.clone();
        self.stores[store].sources = self.sources(arguments, self.is_of_unit_loop(store));
        self.stores[store].levels = self.levels(arguments, self.is_of_unit_loop(store));
        self.stores[store].position =
            Some(self.push(arguments, &format!("store {postfix}"), Body::EachPerson(Vec::new())));
        self.copy_all(store, None);
    }

    fn sources(&mut self, arguments: &Arguments<'a>, is_of_unit_loop: bool) -> Vec<(String, Part)> {
        let mut sources = Vec::new();
        for argument in arguments.all("Var") {
            sources.extend(
                self.variable_in(argument).map(|it| (argument.source.plain_value(), Part::Variable(it))),
            );
        }
        for argument in arguments.all("IL") {
            sources.extend(self.list_in(argument).map(|it| (argument.source.plain_value(), Part::List(it))));
        }
        for group in arguments.all("VarGroup").chain(arguments.all("ILGroup")) {
            let wildcard = group.source.plain_value();
            if is_of_unit_loop {
                self.report(
                    group
                        .place
                        .warning("the Store of a unit loop ignores groups, as in EUROMOD")
                        .underlining_name(),
                );
            } else if group.is("VarGroup") {
                let bound = self.new_bound(
                    format!("group {wildcard}"),
                    format!("The variables that fit {wildcard}"),
                    "Selection",
                );
                self.declare(Declared::Statement(Stmt::set(
                    ir::Place::Bound(bound),
                    model("group", [Expr::text(&wildcard)]),
                )));
                sources.push((wildcard, Part::Selection(bound)));
            } else {
                let names: Vec<String> =
                    self.lists.names().filter(|it| fits_wildcard(&wildcard, it)).map(Into::into).collect();
                for name in names {
                    sources.extend(self.list_named(&name, group.place).map(|list| (name, Part::List(list))));
                }
            }
        }
        sources
    }

    fn levels(&mut self, arguments: &Arguments, is_of_unit_loop: bool) -> BTreeMap<String, UnitId> {
        let mut levels = BTreeMap::new();
        for level in arguments.list.iter().filter(|it| it.spec.name.ends_with("Level")) {
            let kind = level.spec.name.trim_end_matches("_Level");
            let in_group = arguments
                .all(kind)
                .filter(|it| !it.source.group.is_empty() && it.source.group == level.source.group);
            let names: Vec<String> = match level.is("Level") {
                true => vec![String::new()],
                false => in_group.map(|it| it.source.plain_value()).collect(),
            };
            if !is_of_unit_loop || names.is_empty() {
                let message =
                    "a level has an effect only in the Store of a unit loop, on what is in its group";
                self.report(level.place.warning(message).underlining_name());
            }
            for (name, unit) in names.into_iter().zip(level.unit().into_iter().cycle()) {
                levels.entry(name).or_insert(unit);
            }
        }
        levels
    }

    fn copy_all(&mut self, store: usize, round: Round) {
        for (name, source) in self.stores[store].sources.clone() {
            self.copy(store, &name, source, round);
        }
    }

    /// The copy of a variable, a list or a selection, made if it is not there yet.
    fn copy(&mut self, store: usize, name: &str, from: Part, round: Round) -> Part {
        if let Some(copy) = self.stores[store].copies.iter().find(|it| it.round == round && it.from == from) {
            let to = copy.to;
            self.reveal(store, to);
            return to;
        }
        let postfix =
            format!("_{}{}", self.stores[store].postfix, round.map(|it| it.to_string()).unwrap_or_default());
        let (new_name, starts_void) =
            (name.to_lowercase() + &postfix, self.is_of_unit_loop(store) && round.is_none());
        let to = match from {
            Part::List(list) if !starts_void => Part::List(self.copy_of_list(store, list, new_name, round)),
            Part::List(_) => Part::Variable(self.stored_variable(store, &new_name, true)),
            Part::Variable(it) => {
                Part::Variable(self.stored_variable(store, &new_name, self.program[it].monetary))
            }
            Part::Selection(it) if !self.holds_constants(from) => {
                Part::Selection(self.renamed(it, "*", &format!("*{postfix}"), None))
            }
            Part::Constant(_) | Part::Selection(_) => {
                let name = if name.is_empty() { "a part of the list" } else { name };
                self.report(
                    self.stores[store].place.error(format!("{name} is a constant, which cannot be stored")),
                );
                return from;
            }
        };
        if let (Part::Variable(variable), true) = (to, starts_void) {
            self.declare_last(None, Stmt::Do(model("start_void", [Expr::slots(&[variable])])));
        }
        self.stores[store].copies.push(Copy { name: name.to_lowercase(), from, to, round });
        to
    }

    /// Makes known a copy that was used before its Store.
    fn reveal(&mut self, store: usize, copy: Part) {
        match copy {
            _ if self.stores[store].position.is_none() => {}
            Part::Variable(variable) => {
                self.start_up.reveal(variable);
                self.mention(variable);
            }
            Part::List(list) => self.parts(list).into_iter().for_each(|term| self.reveal(store, term.part)),
            _ => {}
        }
    }

    fn stored_variable(&mut self, store: usize, name: &str, monetary: bool) -> VarId {
        match self.symbols.get(name) {
            Some(Symbol::Variable(variable)) if self.symbols.read_only.contains(&variable) => {
                return variable;
            }
            None => {}
            Some(_) => self.report(self.stores[store].place.error(format!("{name} exists already"))),
        }
        let variable =
            self.unmentioned(|lowering| lowering.new_variable(name, "", Kind::Simulated, monetary));
        // Wildcards find it only once the spine has reached its Store.
        match self.stores[store].position {
            Some(_) => self.mention(variable),
            None => self.start_up.hide(variable),
        }
        self.symbols.read_only.insert(variable);
        variable
    }

    fn copy_of_list(&mut self, store: usize, list: ListId, name: String, round: Round) -> ListId {
        let mut terms: Vec<Term> = Vec::new();
        for term in self.parts(list) {
            let part = self.copy(store, &term.name, term.part, round);
            match terms.iter_mut().find(|earlier| earlier.part == part && earlier.guard == term.guard) {
                Some(earlier) => earlier.set_factor(earlier.known_factor + term.known_factor),
                None => terms.push(Term { name: self.name_of(part), part, comment: String::new(), ..term }),
            }
        }
        self.add_list(List { name, comment: String::new(), terms })
    }

    /// What a name like `yem_a` or `ils_dispy_a2` stands for, if the `Store` of a loop or one
    /// that has chosen its variables from the header provides it.
    pub(super) fn stored(&mut self, name: &str, place: Place<'a>) -> Option<Symbol> {
        let name = name.to_lowercase();
        (0..self.stores.len()).find_map(|store| {
            let Store { postfix, of_loop, position, .. } = &self.stores[store];
            let (original, digits) = name.rsplit_once(&format!("_{postfix}"))?;
            let round = if digits.is_empty() { None } else { Some(digits.parse().ok()?) };
            if of_loop.is_none() && (round.is_some() || position.is_none()) {
                return None;
            }
            let source = self.source_named(store, original, place)?;
            let guard = Expr::both(self.guard.clone(), self.stores[store].guard.clone());
            let outer = std::mem::replace(&mut self.guard, guard);
            let copy = self.copy(store, original, source, round);
            self.guard = outer;
            match copy {
                Part::Variable(variable) => Some(Symbol::Variable(variable)),
                Part::List(list) => Some(Symbol::List(list)),
                _ => None,
            }
        })
    }

    /// The condition on the input's header under which a copy exists.
    pub(super) fn is_stored_if(&self, copy: Part) -> Option<Expr> {
        self.stores.iter().find(|store| store.copies.iter().any(|it| it.to == copy))?.guard.clone()
    }

    pub(super) fn awaits_store(&self, variable: VarId) -> bool {
        let mut copies =
            self.stores.iter().filter(|store| store.position.is_none()).flat_map(|store| &store.copies);
        copies.any(|copy| copy.to == Part::Variable(variable))
    }

    fn source_named(&mut self, store: usize, name: &str, place: Place<'a>) -> Option<Part> {
        let function = self.stores[store].function;
        let values = |parameter| function.parameters_named(parameter).map(|it| it.plain_value());
        let mut is_stored = values("Var").chain(values("IL")).any(|it| it == name);
        let mut may_be = values("VarGroup").any(|wildcard| fits_wildcard(&wildcard, name));
        for list in values("IL") {
            let list = (!is_stored).then(|| self.list_named(&list, place)).flatten();
            let parts = list.map(|list| self.parts(list)).unwrap_or_default();
            is_stored |= parts.iter().any(|term| term.name.eq_ignore_ascii_case(name));
            may_be |= parts.iter().any(Term::depends_on_header);
        }
        if !(is_stored || may_be && self.could_be_variable(name)) {
            return None;
        }
        // The original comes into being with its `Store`, which may never run.
        match self.unmentioned(|this| this.symbol(name, place, |diagnostic| diagnostic)) {
            Symbol::Variable(variable) => Some(Part::Variable(variable)),
            Symbol::List(list) => Some(Part::List(list)),
            _ => None,
        }
    }

    pub(super) fn restore(&mut self, arguments: &Arguments) {
        let (fixed, of_loop) = (arguments.get("PostFix"), arguments.get("PostLoop"));
        let Some(argument) = fixed.xor(of_loop) else {
            return self.report(arguments.place.error("there can be only one of PostFix and PostLoop"));
        };
        let postfix = argument.source.plain_value();
        let round = arguments.get("Iteration").filter(|_| of_loop.is_some()).and_then(|it| {
            let text = it.source.plain_value();
            plain_number(&text)
                .or_else(|| self.known_constant(&text))
                .filter(|it| *it >= 1.0 && it.fract() == 0.0)
        });
        let fault = match self.stores.iter().position(|it| it.postfix == postfix && it.position.is_some()) {
            None => "no Store with this postfix comes before",
            Some(store) if self.is_of_unit_loop(store) => "what a unit loop has stored cannot be restored",
            Some(store) if self.stores[store].of_loop.is_some() != of_loop.is_some() => {
                "one of the Store and the Restore has PostFix and the other PostLoop"
            }
            Some(_) if of_loop.is_some() && round.is_none() => "this needs Iteration, a whole number from 1",
            Some(store) => {
                let round = round.map(|round| round as u32);
                self.copy_all(store, round);
                let position =
                    self.push(arguments, &format!("restore {postfix}"), Body::EachPerson(Vec::new()));
                return self.stores[store].restores.push((position, round));
            }
        };
        self.report(argument.place.error(fault));
    }

    pub(super) fn finish_stores(&mut self) {
        for store in std::mem::take(&mut self.stores) {
            let of_loop = store.of_loop.map(|of_loop| self.loops.names[of_loop].clone());
            let mut rounds: BTreeMap<Round, Vec<Stmt>> = BTreeMap::new();
            for copy in &store.copies {
                let level = store.levels.get(&copy.name).or(store.levels.get("")).copied();
                let level = of_loop
                    .as_ref()
                    .and_then(|it| it.marks.and(level.or(it.unit)))
                    .filter(|_| copy.round.is_none());
                rounds.entry(copy.round).or_default().extend(assignment(copy.from, copy.to, level));
            }
            let steps = rounds.into_iter().flat_map(|(round, steps)| {
                let is_due = of_loop.as_ref().and_then(|of_loop| match round {
                    Some(round) => Some(
                        Expr::Constant(of_loop.counter).binary(Operator::Equal, Expr::Number(round.into())),
                    ),
                    None => of_loop
                        .marks
                        .map(|[.., is_current]| Expr::Variable(is_current, Holder::Person).nonzero()),
                });
                Stmt::guarded(is_due, steps)
            });
            let mut bodies = Vec::from_iter(store.position.map(|position| (position, steps.collect())));
            for (position, round) in store.restores {
                let copies = store.copies.iter().filter(|copy| copy.round == round);
                bodies.push((
                    position,
                    copies.filter_map(|copy| assignment(copy.to, copy.from, None)).collect(),
                ));
            }
            for ((policy, function), steps) in bodies {
                self.program.policies[policy].functions[function].body = Body::EachPerson(steps);
            }
        }
    }
}

/// With a level, the value is added up over the person's unit.
fn assignment(from: Part, to: Part, level: Option<UnitId>) -> Option<Stmt> {
    let slice = |selection: BoundId| Expr::Bound(selection).borrowed();
    let holder = level.map_or(Holder::Person, Holder::Level);
    let (value, to) = match (from, to) {
        (Part::Selection(from), Part::Selection(to)) => {
            return Some(Stmt::Do(Expr::OwnRow(Holder::Person, "copy", vec![slice(from), slice(to)])));
        }
        (Part::Variable(from), Part::Variable(to)) => (Expr::Variable(from, holder), to),
        (Part::List(from), Part::Variable(to)) => (Expr::List(from, holder), to),
        _ => return None,
    };
    let value = value.after(level.map(|level| Stmt::Level(level, Holder::Person)).into_iter().collect());
    Some(Stmt::set(ir::Place::Field(to), value))
}
