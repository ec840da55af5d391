//! The variables of a run, in the order in which EUROMOD comes to know them.
//!
//! The order matters: wildcards and patterns select from what is known where they stand, and
//! outputs list the selection in that order.

use super::plan::{Column, OutputPlan, Source};
use super::settings::Surroundings;
use crate::store::{DerivedId, Kind, Selection, VOID, Var, Variable};
use spinec_language::names::{Pattern, expenditure_column, fits_wildcard};
use std::cell::Cell;
use std::collections::HashMap;

/// A variable that the system reads from the data.
pub struct Input {
    pub name: String,
    pub variable: Var,
    /// Its position in the header.
    pub column: Option<usize>,
    /// The conversion to the currency of the parameters.
    pub factor: f64,
    /// The model has a value for it if the data lack it.
    pub has_default: bool,
    /// That value is not the 0 of `UseCommonDefault`.
    pub has_own_default: bool,
}

/// A system fitted to one input file.
#[derive(Default)]
pub struct Binding {
    /// The variables that the model names, which come first.
    pub named: &'static [Variable],
    /// For every variable: whether the data lack it.
    pub lacking: Vec<bool>,
    pub monetary: Vec<bool>,
    pub inputs: Vec<Input>,
    /// The header positions of the text that outputs pass on.
    pub text_columns: Vec<usize>,
    pub outputs: Vec<OutputPlan>,
    /// Variables that start with another value than 0.
    pub initial: Vec<(Var, f64)>,
    /// All that the system knows, by their names in lower case.
    pub variables: HashMap<String, Var>,
    /// For every variable: whether it was chosen at start-up, and so is used where no code names it.
    is_chosen: Vec<bool>,
    /// By policy: the variables that nothing reads after it.
    pub expiring: HashMap<&'static str, Vec<Var>>,
    pub has_signed_zeros: bool,
    pub surroundings: Surroundings,
    pub warnings: Vec<String>,
    pub errors: Vec<String>,
}

impl Binding {
    /// Takes, by policy, the variables that no later one names.
    pub fn let_expire(&mut self, unnamed: Vec<(&'static str, Vec<Var>)>) {
        for (policy, mut variables) in unnamed {
            variables.retain(|variable| !self.is_chosen[variable.slot()]);
            self.expiring.insert(policy, variables);
        }
    }
}

pub(super) struct Slot {
    pub name: String,
    pub kind: Kind,
    pub monetary: bool,
    pub known: bool,
    pub is_chosen: Cell<bool>,
    has_default: bool,
    /// For each factor, the text of its condition; empty for none.
    uprated_if: Vec<&'static str>,
}

pub(super) enum Known {
    Variable(Var),
    Constant(String, Source),
}

pub struct Registry {
    header: Vec<String>,
    columns: HashMap<String, usize>,
    pub(super) slots: Vec<Slot>,
    pub(super) by_name: HashMap<String, Var>,
    /// Each with whether it has been made from the data's columns by now.
    pub(super) derived: Vec<(String, bool)>,
    pub(super) derived_by_name: HashMap<String, DerivedId>,
    pub(super) known: Vec<Known>,
    literals: Vec<Known>,
    /// The part of the variable file that wildcards can reach: whether each name is monetary.
    variable_file: HashMap<&'static str, bool>,
    common_default: bool,
    input_factor: f64,
    /// The text that the dataset passes to every output.
    pub(super) common_texts: Vec<(String, usize)>,
    pub(super) binding: Binding,
}

impl Registry {
    pub(super) fn new(
        variables: &'static [Variable],
        header: &[String],
        surroundings: &Surroundings,
    ) -> Self {
        let mut registry = Self {
            header: header.to_vec(),
            columns: header.iter().cloned().zip(0..).collect(),
            slots: Vec::new(),
            by_name: HashMap::new(),
            derived: Vec::new(),
            derived_by_name: HashMap::new(),
            known: Vec::new(),
            literals: Vec::new(),
            variable_file: HashMap::new(),
            common_default: false,
            input_factor: 1.0,
            common_texts: Vec::new(),
            binding: Binding { named: variables, surroundings: surroundings.clone(), ..Binding::default() },
        };
        for variable in variables {
            registry.add_slot(variable.name, variable.kind, variable.monetary);
        }
        registry
    }

    pub(super) fn add_slot(&mut self, name: &str, kind: Kind, monetary: bool) -> Var {
        let variable = Var(self.slots.len() as u32);
        self.by_name.insert(name.to_lowercase(), variable);
        self.slots.push(Slot {
            name: name.to_owned(),
            kind,
            monetary,
            known: false,
            is_chosen: false.into(),
            has_default: false,
            uprated_if: Vec::new(),
        });
        variable
    }

    /// Makes a column of the data known, and gives it a slot if the model does not name it.
    fn mention_column(&mut self, name: &str, monetary: bool) -> Var {
        let kind = if name.ends_with("_s") { Kind::Simulated } else { Kind::Input };
        let named = self.by_name.get(name).copied();
        let variable = named.unwrap_or_else(|| self.add_slot(name, kind, monetary));
        self.mention(&[variable]);
        variable
    }

    /// Where the variable is read from. As in EUROMOD, a name with capitals is never found.
    fn column(&self, variable: Var) -> Option<usize> {
        let slot = &self.slots[variable.slot()];
        self.columns.get(&slot.name).copied().filter(|_| slot.kind != Kind::Simulated)
    }

    pub(super) fn known_variables(&self) -> Vec<Var> {
        let variable = |known: &Known| match known {
            Known::Variable(variable) => Some(*variable),
            Known::Constant(..) => None,
        };
        self.known.iter().filter_map(variable).collect()
    }

    pub(super) fn selection(&self, variables: Vec<Var>) -> Selection {
        variables.iter().for_each(|variable| self.slots[variable.slot()].is_chosen.set(true));
        Selection::of(variables)
    }

    pub fn mention(&mut self, variables: &[Var]) {
        for &variable in variables {
            if !std::mem::replace(&mut self.slots[variable.slot()].known, true) {
                self.known.push(Known::Variable(variable));
            }
        }
    }

    pub(super) fn add_constant(&mut self, name: &str, source: Source, is_literal: bool) {
        let list = if is_literal { &mut self.literals } else { &mut self.known };
        list.push(Known::Constant(name.to_owned(), source));
    }

    /// Each line holds names separated by spaces.
    pub fn in_variable_file(&mut self, names: &mut dyn Iterator<Item = &'static str>, are_monetary: bool) {
        self.variable_file.extend(names.map(|name| (name, are_monetary)));
    }

    pub fn monetary_in_variable_file(&mut self, lines: &[&'static str]) {
        self.in_variable_file(&mut lines.iter().flat_map(|line| line.split(' ')), true);
    }

    pub fn others_in_variable_file(&mut self, lines: &[&'static str]) {
        self.in_variable_file(&mut lines.iter().flat_map(|line| line.split(' ')), false);
    }

    /// Whatever the data lack is zero, without a warning.
    pub fn use_common_default(&mut self) {
        self.common_default = true;
    }

    /// Some formula can tell a negative zero from a positive one.
    pub fn keep_signs_of_zeros(&mut self) {
        self.binding.has_signed_zeros = true;
    }

    pub fn convert_input(&mut self, factor: f64) {
        self.input_factor = factor;
    }

    pub fn read_expenditure_columns(&mut self) {
        for name in self.header.clone() {
            if let Some(monetary) = expenditure_column(&name) {
                self.mention_column(&name, monetary);
            }
        }
    }

    pub fn pass_on_text(&mut self, names: &[&str]) {
        self.common_texts = names.iter().filter_map(|name| self.text_column(name)).collect();
    }

    pub(super) fn text_column(&mut self, name: &str) -> Option<(String, usize)> {
        let Some(&column) = self.columns.get(name) else {
            self.warn(format!("the data lack the text column {name}, so no output has it"));
            return None;
        };
        self.binding.text_columns.push(column);
        Some((name.to_owned(), self.binding.text_columns.len() - 1))
    }

    /// `IsDataVariable`.
    pub fn has_column(&self, name: &str) -> bool {
        self.columns.contains_key(name)
    }

    /// The model provides for these variables if the data lack them.
    pub fn with_default(&mut self, variables: &[Var]) {
        for variable in variables {
            self.slots[variable.slot()].has_default = true;
        }
    }

    fn lacks(&self, variable: Var) -> bool {
        self.column(variable).is_none()
    }

    /// `InitOnce`.
    pub fn start_unset(&mut self, variables: &[Var]) {
        self.binding.initial.extend(variables.iter().map(|variable| (*variable, f64::NAN)));
    }

    /// What a `UnitLoop` stores.
    pub fn start_void(&mut self, variables: &[Var]) {
        self.binding.initial.extend(variables.iter().map(|variable| (*variable, VOID)));
    }

    pub(super) fn first_in_data(&mut self, first: Var, second: Var, query: &str) -> Var {
        if !self.lacks(first) {
            return first;
        }
        let [name, other] = [first, second].map(|variable| &self.slots[variable.slot()].name);
        if self.lacks(second) {
            self.warn(format!("the data lack {name}, which {query} reads"));
            return first;
        }
        self.warn(format!("the data lack {name}, so {query} reads {other}"));
        second
    }

    /// The variables and made constants known by now that fit a `RegExp_Def`, without those already selected.
    pub fn matching(&self, pattern: &str, taken: &[&Selection], named: &[Var]) -> Selection {
        // The compiler has checked the pattern.
        let Ok(pattern) = Pattern::new(pattern) else {
            return Selection::default();
        };
        let is_taken = |variable: &Var| taken.iter().any(|taken| taken.contains(variable));
        let mut variables = self.known_variables();
        variables.retain(|variable| pattern.fits(&self.slots[variable.slot()].name));
        variables.retain(|variable| !is_taken(variable) && !named.contains(variable));
        let constants = self.known.iter().filter_map(|known| match known {
            Known::Constant(name, Source::Derived(id)) if pattern.fits(name) => Some(*id),
            _ => None,
        });
        let constants = constants.filter(|id| !taken.iter().any(|taken| taken.constants.contains(id)));
        self.selection(variables).and_constants(constants.collect())
    }

    /// The variables have a factor of their own, under the given condition or none.
    pub fn uprated(&mut self, condition: &'static str, variables: &[Var]) {
        for variable in variables {
            self.slots[variable.slot()].uprated_if.push(condition);
        }
    }

    /// The variables that a pattern of `Uprate` applies to: those that have no rival factor.
    pub fn uprated_by_pattern(&mut self, pattern: &str, condition: &'static str) -> Selection {
        let rivals = |other: &&str| other.is_empty() || condition.is_empty() || *other == condition;
        let mut variables = self.matching(pattern, &[], &[]).to_vec();
        variables.retain(|variable| !self.slots[variable.slot()].uprated_if.iter().any(rivals));
        self.uprated(condition, &variables);
        self.selection(variables)
    }

    /// The monetary input that has no factor yet; a warning names it if a place is given.
    pub fn uprated_by_default(&mut self, warn_at: Option<&str>) -> Selection {
        let mut variables = self.known_variables();
        variables.retain(|&variable| {
            let slot = &self.slots[variable.slot()];
            let defaulted = self.lacks(variable) && (slot.has_default || self.common_default);
            slot.kind != Kind::Simulated && slot.monetary && !defaulted && slot.uprated_if.is_empty()
        });
        self.uprated("", &variables);
        if let Some(place) = warn_at.filter(|_| !variables.is_empty()) {
            let names: Vec<&str> = variables.iter().map(|v| &*self.slots[v.slot()].name).collect();
            self.warn(format!("{place}: uprated by the default factor: {}", names.join(", ")));
        }
        self.selection(variables)
    }

    pub fn warn_unless_set(&mut self, place: &str, variable: Var) {
        if !self.slots[variable.slot()].known {
            self.warn(format!(
                "{place}: with these data, {} is read before anything has set it, and is 0",
                self.name(variable)
            ));
        }
    }

    fn warn(&mut self, warning: String) {
        self.binding.warnings.push(warning);
    }

    pub(super) fn variable_column(&self, variable: Var, name: Option<&str>) -> Column {
        let slot = &self.slots[variable.slot()];
        slot.is_chosen.set(true);
        Column {
            name: name.unwrap_or(&slot.name).to_owned(),
            source: Source::Variable(variable),
            monetary: slot.monetary,
        }
    }

    /// `VarGroup`: what is known by now, then the columns of the data that the variable file has.
    pub(super) fn group_columns(&mut self, wildcard: &str) -> Vec<Column> {
        let column = |known: &Known| match known {
            Known::Variable(variable) => self.variable_column(*variable, None),
            Known::Constant(name, source) => {
                Column { name: name.clone(), source: source.clone(), monetary: false }
            }
        };
        let fits = |known: &&Known| match known {
            Known::Variable(variable) => fits_wildcard(wildcard, self.name(*variable)),
            Known::Constant(name, _) => fits_wildcard(wildcard, name),
        };
        let mut columns: Vec<Column> =
            self.known.iter().chain(&self.literals).filter(fits).map(column).collect();
        let in_header: Vec<String> =
            self.header.iter().filter(|name| fits_wildcard(wildcard, name)).cloned().collect();
        for name in &in_header {
            if let Some(&monetary) = self.variable_file.get(name.as_str()) {
                let variable = self.mention_column(name, monetary);
                columns.push(self.variable_column(variable, Some(name)));
            }
        }
        columns
    }

    pub(super) fn finish(mut self) -> Binding {
        let (mut zeroed, mut undefined) = (Vec::new(), Vec::new());
        for variable in self.known_variables() {
            let (slot, column) = (&self.slots[variable.slot()], self.column(variable));
            let has_default = slot.has_default || self.common_default;
            match (slot.kind, column) {
                (Kind::Simulated, _) => continue,
                (Kind::Expenditure, None) => undefined.push(slot.name.clone()),
                (Kind::Input, None) if !has_default => zeroed.push(slot.name.clone()),
                _ => {}
            }
            self.binding.inputs.push(Input {
                name: slot.name.clone(),
                variable,
                column,
                factor: if slot.monetary { self.input_factor } else { 1.0 },
                has_default: has_default && slot.kind == Kind::Input,
                has_own_default: slot.has_default && slot.kind == Kind::Input,
            });
        }
        if !zeroed.is_empty() {
            self.warn(format!("the data lack {}; zero is used", zeroed.join(", ")));
        }
        if !undefined.is_empty() {
            let names = undefined.join(", ");
            let error = format!("the model uses {names}, which neither the data nor the variable file have");
            self.binding.errors.push(error);
        }
        self.binding.lacking = (0..self.slots.len() as u32).map(|slot| self.lacks(Var(slot))).collect();
        self.binding.monetary = self.slots.iter().map(|slot| slot.monetary).collect();
        self.binding.is_chosen = self.slots.iter().map(|slot| slot.is_chosen.get()).collect();
        self.by_name.retain(|_, variable| self.slots[variable.slot()].known);
        self.binding.variables = self.by_name;
        self.binding
    }
}
