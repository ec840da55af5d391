//! All that some code may use, through the lists that it adds up and the units that it forms.

use crate::effects::{Code, Effect};
use crate::functions::{Body, Function};
use crate::ids::{ConstId, ListId, Part, SelectionId, UnitId, VarId};
use crate::program::Program;
use std::collections::BTreeSet;

#[derive(Default)]
pub struct Uses {
    pub variables: BTreeSet<VarId>,
    pub constants: BTreeSet<ConstId>,
    pub lists: BTreeSet<ListId>,
    pub selections: BTreeSet<SelectionId>,
    pub units: BTreeSet<UnitId>,
    pub reads_ties: bool,
    pub draws: bool,
}

impl Uses {
    pub fn of(program: &Program, code: &(impl Code + ?Sized)) -> Self {
        let mut uses = Self::default();
        uses.add(program, code);
        uses.add_units(program);
        uses
    }

    /// Without what its units are formed from.
    pub(crate) fn add(&mut self, program: &Program, code: &(impl Code + ?Sized)) {
        let mut lists = Vec::new();
        code.effects(&mut |effect| self.note(effect, &mut lists));
        while let Some(list) = lists.pop() {
            program[list].effects(&mut |effect| self.note(effect, &mut lists));
        }
    }

    /// Their definitions may name further units.
    pub(crate) fn add_units(&mut self, program: &Program) {
        let mut done = BTreeSet::new();
        while let Some(unit) = self.units.difference(&done).next().copied() {
            done.insert(unit);
            self.add(program, &program[unit]);
        }
    }

    fn note(&mut self, effect: Effect, new_lists: &mut Vec<ListId>) {
        match effect {
            Effect::Reads(Part::Variable(variable)) => _ = self.variables.insert(variable),
            Effect::Reads(Part::Constant(constant)) => _ = self.constants.insert(constant),
            Effect::Reads(Part::Selection(selection)) => _ = self.selections.insert(selection),
            Effect::Reads(Part::List(list)) => new_lists.extend(self.lists.insert(list).then_some(list)),
            Effect::Forms(unit) => _ = self.units.insert(unit),
            Effect::ReadsTies => self.reads_ties = true,
            Effect::Draws => self.draws = true,
            _ => {}
        }
    }

    /// Whether it may read any of the constants that are named after the survey's columns.
    pub fn has_derived(&self, program: &Program) -> bool {
        !self.selections.is_empty() || self.constants.iter().any(|constant| program[*constant].goes_by_name)
    }
}

impl Program {
    /// What may be used at any time, and not only by a function in its turn.
    pub fn used_outside_functions(&self) -> Uses {
        let mut uses = Uses::default();
        uses.add(self, &self.definitions[..]);
        uses.add(self, &self.loops[..]);
        uses.add(self, &self.units[..]);
        self.start_up.iter().for_each(|declaration| uses.add(self, &declaration.what));
        uses
    }

    /// Those that something adds up or names. Others have only been taken apart.
    pub fn used_lists(&self) -> BTreeSet<ListId> {
        let mut uses = self.used_outside_functions();
        self.functions().for_each(|function| uses.add(self, function));
        uses.lists
    }

    /// What a function's results follow from, if a run may leave it out when all that is as it was in the last.
    pub fn repeatable(&self, function: &Function) -> Option<Uses> {
        let does_more = |effect| matches!(effect, Effect::Rearranges | Effect::Seeds | Effect::WritesAny);
        let is_repeatable = matches!(function.body, Body::Block(_)) && !function.has(does_more);
        (is_repeatable && !self.about.holds_population).then(|| Uses::of(self, function))
    }
}
