//! The names that `Store` makes. The copy of one round, such as `yem_a2`, exists only if something
//! asks for it, which may be anywhere in the spine.

use super::symbols::Symbol;
use crate::diagnostics::Place;
use crate::ir::{Declaration, Declared, List, ListId, Part, Term, Truth, UnitId, VarId};
use crate::lower::Lowering;
use crate::model::Function;
use spinec_language::Kind;
use spinec_language::names::fits_wildcard;
use std::collections::BTreeMap;

pub type Round = Option<u32>;

pub struct Store<'a> {
    pub place: Place<'a>,
    pub function: &'a Function,
    pub postfix: String,
    /// Its loop, among `Symbols::loops`.
    pub of_loop: Option<usize>,
    /// Where it stands in the program, once the spine has reached it.
    pub position: Option<(usize, usize)>,
    /// The condition on the input's header under which it and its copies exist.
    pub guard: Option<Truth>,
    /// What it stores, each with its name.
    pub sources: Vec<(String, Part)>,
    /// For a unit loop: by the name of a source, with the empty name for all others.
    pub levels: BTreeMap<String, UnitId>,
    pub copies: Vec<Copy>,
    pub restores: Vec<((usize, usize), Round)>,
}

#[derive(Clone, PartialEq)]
pub struct Copy {
    pub name: String,
    pub from: Part,
    pub to: Part,
    pub round: Round,
}

impl<'a> Lowering<'a> {
    pub fn note_store(&mut self, place: Place<'a>) {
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
            of_loop: self.symbols.loops.iter().position(|names| is_of_loop && names.id == postfix),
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

    pub fn is_of_unit_loop(&self, store: usize) -> bool {
        self.stores[store].of_loop.is_some_and(|of_loop| self.symbols.loops[of_loop].marks.is_some())
    }

    pub fn copy_all(&mut self, store: usize, round: Round) {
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
            self.declare_last(Declaration { guard: None, what: Declared::StartVoid(vec![variable]) });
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
            let guard = Truth::both(self.guard.clone(), self.stores[store].guard.clone());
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
    pub fn is_stored_if(&self, copy: Part) -> Option<Truth> {
        self.stores.iter().find(|store| store.copies.iter().any(|it| it.to == copy))?.guard.clone()
    }

    pub fn awaits_store(&self, variable: VarId) -> bool {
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
}
