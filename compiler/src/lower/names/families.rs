//! The names that `IlArithOp` makes after the data's columns. Whether one exists is known only at
//! start-up, but it is the same variable or constant wherever the model names it.

use super::symbols::Symbol;
use crate::ir::{ConstId, Declared, SelectionId};
use crate::lower::Lowering;
use spinec_language::Kind;
use spinec_language::names::{Affixes, Pattern, expenditure_column};

#[derive(Clone, Copy, PartialEq)]
pub enum Members {
    Variables,
    Constants,
    /// Constants that have become variables, since a function writes to one of them for each person.
    PersonalConstants,
}

/// Results, and how they and their sources are named, as in `t*` and `x*`.
#[derive(Clone)]
pub struct Family {
    pub results: String,
    pub sources: String,
    pub monetary: Option<bool>,
    pub members: Members,
}

impl Family {
    pub fn new(results: String, sources: String, monetary: Option<bool>) -> Self {
        Self { results, sources, monetary, members: Members::Variables }
    }

    pub fn result_for(&self, source: &str) -> String {
        Affixes::of(&self.results).around(Affixes::of(&self.sources).core(source).unwrap_or(source))
    }

    fn source_of(&self, result: &str) -> Option<String> {
        Some(Affixes::of(&self.sources).around(Affixes::of(&self.results).core(result)?))
    }
}

impl Lowering<'_> {
    pub fn results_for(&mut self, family: &Family, sources: SelectionId) -> SelectionId {
        match family.members {
            Members::Constants => self.constants_for(sources, &family.sources, &family.results),
            _ => self.renamed(sources, &family.sources, &family.results, family.monetary),
        }
    }

    /// Whether something of this name is monetary, if there is or can be one.
    fn monetary_if_any(&self, name: &str, families: &[Family]) -> Option<bool> {
        match self.symbols.get(name) {
            Some(Symbol::Variable(variable)) => return Some(self.program[variable].monetary),
            Some(Symbol::Constant(_)) => return Some(false),
            _ => {}
        }
        let expenditure = expenditure_column(name).filter(|_| self.spine.dataset.reads_expenditure);
        let listed = expenditure.or(self.spine.variable_file.get(name).map(|it| it.monetary));
        listed.or_else(|| Some(self.family_among(name, families)?.1))
    }

    /// The first family that can have the name, and whether it is monetary there.
    fn family_among(&self, name: &str, families: &[Family]) -> Option<(Members, bool)> {
        families.iter().enumerate().find_map(|(index, family)| {
            let as_source = self.monetary_if_any(&family.source_of(name)?, &families[..index])?;
            Some((family.members, family.monetary.unwrap_or(as_source)))
        })
    }

    fn members_with(&self, name: &str) -> Option<Members> {
        Some(self.family_among(name, &self.symbols.families)?.0)
    }

    pub fn can_have(&self, family: &Family, name: &str) -> bool {
        family.source_of(name).is_some_and(|source| self.could_be_variable(&source))
    }

    pub(super) fn could_be_variable(&self, name: &str) -> bool {
        self.monetary_if_any(name, &self.symbols.families).is_some()
    }

    pub(super) fn could_be_made(&self, name: &str) -> bool {
        self.members_with(name).is_some()
    }

    pub fn could_be_made_variable(&self, name: &str) -> bool {
        match self.symbols.get(name) {
            Some(Symbol::Variable(variable)) if self.symbols.made.contains(&variable) => true,
            _ => self.members_with(name) == Some(Members::Variables),
        }
    }

    pub fn is_of_constant_family(&self, name: &str) -> bool {
        self.members_with(name) == Some(Members::Constants)
    }

    /// A name that `DefConst` defines, but that must be a variable of each person.
    pub fn is_personal_constant(&self, name: &str) -> bool {
        self.symbols.personal_constants.contains(&name.to_lowercase())
            || self.members_with(name) == Some(Members::PersonalConstants)
    }

    /// A result that will be there if the data have its source. The simulator checks that.
    pub fn result_from_header(&mut self, name: &str) -> Option<Symbol> {
        if !self.is_of_constant_family(name) {
            return self.variable_from_header(name);
        }
        self.declare(Declared::RequireConstant(name.to_lowercase()));
        let constant = self.new_constant(&name.to_lowercase(), "");
        self.readings.note_late(constant);
        Some(Symbol::Constant(constant))
    }

    pub fn variable_from_header(&mut self, name: &str) -> Option<Symbol> {
        let name = name.to_lowercase();
        let (members, monetary) = self.family_among(&name, &self.symbols.families)?;
        if members == Members::Constants || self.spine.variable_file.contains_key(&name) {
            return None;
        }
        let variable = self.new_variable(&name, "", Kind::Expenditure, monetary);
        self.symbols.defined.insert(variable);
        Some(Symbol::Variable(variable))
    }

    /// Lets the simulator's pattern find the model's own constants of a family, so that none counts twice.
    pub fn mention_made_constants(&mut self, pattern: &Pattern) {
        let names = self.constants_fitting(pattern).map(|constant| &self.program[constant].name);
        let names: Vec<String> =
            names.filter(|name| self.is_of_constant_family(name)).map(|name| name.to_lowercase()).collect();
        if !names.is_empty() {
            self.declare(Declared::MentionConstants(names));
        }
    }

    pub fn selects_only_constants(&self, text: &str, pattern: &Pattern) -> bool {
        let is_literal = |c: &char| c.is_alphanumeric() || "$_".contains(*c);
        let mut start: String = text.chars().take_while(is_literal).collect();
        if text[start.len()..].starts_with(['*', '?', '{']) {
            start.pop();
        }
        let may_fit = |family: &&Family| {
            let prefix = family.results.split('*').next().unwrap_or_default();
            prefix.starts_with(&start) || start.starts_with(prefix)
        };
        start.starts_with('$')
            && !text.contains('|')
            && self.symbols.families.iter().filter(may_fit).all(|family| family.members == Members::Constants)
            && !self.program.variables.iter().any(|variable| pattern.fits(&variable.name))
    }

    /// Constants that a family can have go by name, and may change wherever its function stands.
    pub fn finish_families(&mut self) {
        for constant in (0..self.program.constants.len()).map(ConstId) {
            let can_have = |family: &Family| {
                family.members == Members::Constants && self.can_have(family, &self.program[constant].name)
            };
            if self.symbols.families.iter().any(can_have) && self.literal_value(constant).is_none() {
                self.program[constant].goes_by_name = true;
                self.program[constant].is_computed = true;
            }
        }
    }
}
