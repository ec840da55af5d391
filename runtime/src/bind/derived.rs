//! Variables and constants that `Store` and `IlArithOp` name after others, where those come from the input's header.

use super::plan::Source;
use super::registry::{Known, Registry};
use crate::store::{Derived, DerivedId, Kind, Selection, Var};
use crate::units::Part;
use spinec_language::names::Affixes;

impl Registry {
    pub(crate) fn name(&self, variable: Var) -> &str {
        &self.slots[variable.slot()].name
    }

    pub(crate) fn fail(&mut self, error: String) {
        self.binding.errors.push(error);
    }

    /// The variables that a `VarGroup` stands for by now.
    pub fn group(&mut self, wildcard: &str) -> Selection {
        let variable = |source| if let Source::Variable(variable) = source { Some(variable) } else { None };
        let mut variables = Vec::new();
        for found in self.group_columns(wildcard).into_iter().filter_map(|column| variable(column.source)) {
            variables.extend((!variables.contains(&found)).then_some(found));
        }
        self.selection(variables)
    }

    /// Empty for a list or a constant that has no name at start-up.
    pub(super) fn name_of(&self, part: Part) -> &str {
        match part {
            Part::Variable(variable) => self.name(variable),
            Part::Derived(id) => &self.derived[id.0].0,
            Part::Named(name) => name,
            Part::List(_) | Part::Constant(_) => "",
        }
    }

    /// The name of a part's result, where both are written like `x*_s`.
    pub(super) fn result_name(&mut self, source: Part, from: &str, to: &str) -> String {
        let name = self.name_of(source).to_owned();
        let core = Affixes::of(from).core(&name).unwrap_or_else(|| {
            self.fail(format!("{name} is in a list whose variables must be named like {from}"));
            &name
        });
        Affixes::of(to).around(core)
    }

    /// Without `monetary`, a new variable is as its source.
    pub(super) fn make_variable(&mut self, name: &str, source: Part, monetary: Option<bool>) -> Var {
        let as_source = matches!(source, Part::Variable(source) if self.slots[source.slot()].monetary);
        let named = self.by_name.get(name).copied();
        let variable =
            named.unwrap_or_else(|| self.add_slot(name, Kind::Simulated, monetary.unwrap_or(as_source)));
        if !self.slots[variable.slot()].known {
            self.slots[variable.slot()].kind = Kind::Simulated;
        }
        self.slots[variable.slot()].is_chosen.set(true);
        self.mention(&[variable]);
        variable
    }

    fn derived_id(&mut self, name: &str) -> DerivedId {
        *self.derived_by_name.entry(name.to_owned()).or_insert_with(|| {
            self.derived.push((name.to_owned(), false));
            DerivedId(self.derived.len() - 1)
        })
    }

    pub(super) fn make_constant(&mut self, name: &str) -> DerivedId {
        let id = self.derived_id(name);
        if !std::mem::replace(&mut self.derived[id.0].1, true) {
            self.known.push(Known::Constant(name.to_owned(), Source::Derived(id)));
        }
        id
    }

    /// Lets patterns find constants that the model defines, whether or not the data have their columns.
    pub fn mention_constants(&mut self, names: &[&str]) {
        names.iter().for_each(|name| _ = self.make_constant(name));
    }

    /// The model reads a constant that only the data's columns can have given a value.
    pub fn require_constant(&mut self, name: &str) {
        let id = self.derived_id(name);
        if !self.derived[id.0].1 {
            self.fail(format!("the model uses {name}, but the data lack the column that it is made from"));
        }
    }

    /// Room for the constants that the model itself names in that way.
    pub fn derived_constants(&mut self, names: &[&str]) -> Derived {
        let mut derived = Derived::default();
        names.iter().for_each(|name| _ = self.derived_id(name));
        self.make_room(&mut derived);
        derived
    }

    pub(super) fn make_room(&self, derived: &mut Derived) {
        derived.grow_to(self.derived.iter().map(|(name, _)| name.clone()));
    }

    fn parts_of(selection: &Selection) -> impl Iterator<Item = Part> {
        let constants = selection.constants.iter().copied().map(Part::Derived);
        selection.iter().copied().map(Part::Variable).chain(constants)
    }

    /// For each of `sources`, named as in `from`, a variable named as in `to`.
    pub fn renamed(
        &mut self,
        sources: &Selection,
        from: &str,
        to: &str,
        monetary: Option<bool>,
    ) -> Selection {
        let rename = |source: Part| {
            let name = self.result_name(source, from, to);
            self.make_variable(&name, source, monetary)
        };
        let variables = Self::parts_of(sources).map(rename).collect();
        self.selection(variables)
    }

    /// As [`Self::renamed`], but makes constants.
    pub fn constants_for(&mut self, sources: &Selection, from: &str, to: &str) -> Selection {
        let rename = |source: Part| {
            let name = self.result_name(source, from, to);
            self.make_constant(&name)
        };
        Selection::default().and_constants(Self::parts_of(sources).map(rename).collect())
    }

    /// For `Scale`.
    pub fn monetary_variables(&self) -> Selection {
        let mut variables = self.known_variables();
        variables.retain(|variable| self.slots[variable.slot()].monetary);
        self.selection(variables)
    }

    /// For `Operand_IL`.
    pub fn require_same_length(&mut self, place: &str, first: &[Var], second: &[Var]) {
        if first.len() != second.len() {
            self.fail(format!(
                "{place}: one list has {} variables and the other {}",
                first.len(),
                second.len()
            ));
        }
    }

    pub fn require_programs(&mut self, place: &str) {
        if !self.binding.surroundings.allows_programs {
            self.fail(format!(
                "{place} starts another program; if you trust the model, pass --allow-programs"
            ));
        }
    }
}
