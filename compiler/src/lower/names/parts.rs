//! Income lists taken apart into their variables.

use crate::ir::{ChangeBy, Choice, Code, Declared, ListId, Part, SelectionId, Term, Truth, Variables};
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
                guard: Truth::both(term.guard.clone(), inner.guard.clone()),
                ..inner.times(term.known_factor)
            }));
        }
        parts
    }

    /// The variables among the parts, and their factors.
    pub fn variables_of(&mut self, list: ListId) -> (Variables, ChangeBy) {
        let mut parts = self.parts(list);
        parts.retain(|term| !matches!(term.part, Part::Constant(_)));
        if !parts.iter().any(Term::depends_on_header) {
            let (variables, factors) =
                (parts.iter().filter_map(Term::variable), parts.iter().map(|it| it.known_factor));
            return (Variables::Named(variables.collect()), ChangeBy::Factors(factors.collect()));
        }
        let name = self.program[list].name.clone();
        let all = self.new_bound(format!("{name} parts"), format!("All the variables in {name}"));
        for term in parts {
            let variables = match term.part {
                Part::Selection(selection) => Variables::Chosen(selection),
                _ => Variables::Named(Vec::from_iter(term.variable())),
            };
            let outer = self.guard.clone();
            self.guard = Truth::both(outer.clone(), term.guard);
            self.declare(Declared::Select(all, Choice::Extended(variables, term.known_factor)));
            self.guard = outer;
        }
        (Variables::Chosen(all), ChangeBy::FactorsOf(all))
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
        sources: SelectionId,
        from: &str,
        to: &str,
        monetary: Option<bool>,
    ) -> SelectionId {
        self.start_up.has_unnamed_variables = true;
        let choice = Choice::Renamed { sources, from: from.to_owned(), to: to.to_owned(), monetary };
        self.select(format!("named {to}"), format!("Variables named like {to}"), choice)
    }

    /// As [`Self::renamed`], but makes constants.
    pub(super) fn constants_for(&mut self, sources: SelectionId, from: &str, to: &str) -> SelectionId {
        let choice = Choice::ConstantsFor { sources, from: from.to_owned(), to: to.to_owned() };
        let selection = self.select(format!("named {to}"), format!("Constants named like {to}"), choice);
        self.symbols.of_constants.insert(selection);
        selection
    }
}
