//! Income lists taken apart into their variables.

use super::start_up::model;
use crate::ir::{BoundId, Declared, Expr, ListId, Part, Place, Stmt, Term, VarId};
use crate::lower::Lowering;

impl Lowering<'_> {
    /// The terms of the list with inner lists written out. A variable may come more than once.
    pub fn parts(&mut self, list: ListId) -> Vec<Term> {
        let mut parts = Vec::new();
        for term in self.program[list].terms.clone() {
            term.factor.constants().into_iter().for_each(|literal| self.program[literal].is_fixed = true);
            let inner = match term.part {
                Part::List(inner) => self.parts(inner),
                _ => vec![Term { known_factor: 1.0, guard: None, ..term.clone() }],
            };
            parts.extend(inner.into_iter().map(|inner| Term {
                guard: Expr::both(term.guard.clone(), inner.guard.clone()),
                ..inner.times(term.known_factor)
            }));
        }
        parts
    }

    /// The variables among the parts, as a slice, and their factors.
    pub fn variables_of(&mut self, list: ListId) -> (Expr, Expr) {
        let mut parts = self.parts(list);
        parts.retain(|term| !matches!(term.part, Part::Constant(_)));
        let slice = |term: &Term| match term.part {
            Part::Variable(variable) => Expr::slots(&[variable]),
            Part::Selection(selection) => Expr::Bound(selection).borrowed(),
            _ => Expr::slots(&[]),
        };
        if !parts.iter().any(Term::depends_on_header) {
            let variables: Vec<VarId> = parts.iter().filter_map(Term::variable).collect();
            let factors = parts.iter().map(|term| Expr::Number(term.known_factor));
            return (Expr::slots(&variables), Expr::Array(factors.collect()).borrowed());
        }
        let name = self.program[list].name.clone();
        let all =
            self.new_bound(format!("{name} parts"), format!("All the variables in {name}"), "Selection");
        for term in &parts {
            let longer = Expr::Bound(all).then("with", [slice(term), Expr::Number(term.known_factor)]);
            let steps = Stmt::guarded(term.guard.clone(), vec![Stmt::set(Place::Bound(all), longer)]);
            steps.into_iter().for_each(|step| self.declare(Declared::Statement(step)));
        }
        (Expr::Bound(all).borrowed(), Expr::Bound(all).then("factors", []))
    }

    pub fn holds_constants(&self, part: Part) -> bool {
        match part {
            Part::Constant(_) => true,
            Part::Selection(selection) => self.symbols.of_constants.contains(&selection),
            Part::Variable(_) | Part::List(_) => false,
        }
    }

    /// At start-up, makes a variable named as in `to` for each of `sources`, which are named as in `from`.
    pub(super) fn renamed(
        &mut self,
        sources: BoundId,
        from: &str,
        to: &str,
        monetary: Option<bool>,
    ) -> BoundId {
        self.start_up.has_unnamed_variables = true;
        let bound = self.new_bound(format!("named {to}"), format!("Variables named like {to}"), "Selection");
        let given = [Expr::Bound(sources).borrowed(), Expr::text(from), Expr::text(to), optional(monetary)];
        self.declare(Declared::Statement(Stmt::set(Place::Bound(bound), model("renamed", given))));
        bound
    }

    /// As [`Self::renamed`], but makes constants.
    pub(super) fn constants_for(&mut self, sources: BoundId, from: &str, to: &str) -> BoundId {
        let bound = self.new_bound(format!("named {to}"), format!("Constants named like {to}"), "Selection");
        let given = [Expr::Bound(sources).borrowed(), Expr::text(from), Expr::text(to)];
        self.declare(Declared::Statement(Stmt::set(Place::Bound(bound), model("constants_for", given))));
        self.symbols.of_constants.insert(bound);
        bound
    }
}

pub fn optional(truth: Option<bool>) -> Expr {
    truth.map_or(Expr::Word("None"), |truth| Expr::call("Some", [Expr::Truth(truth)]))
}
