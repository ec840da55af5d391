//! What each name stands for, as far as the spine has got.

use super::families::Family;
use crate::catalog::{Answer, QUERIES, Query};
use crate::diagnostics::{Diagnostic, Place};
use crate::formula::Operand;
use crate::ir::{ConstId, Declared, ListId, SelectionId, UnitId, VarId, Variable};
use crate::lower::Lowering;
use spinec_language::Kind;
use spinec_language::names::expenditure_column;
use std::collections::{BTreeMap, BTreeSet};

/// The runtime relies on this order.
const ALWAYS_KNOWN: [&str; crate::ir::FIXED_VARIABLES] = [
    "idhh",
    "idperson",
    "idmother",
    "idfather",
    "idpartner",
    "dag",
    "dgn",
    "dec",
    "dwt",
    "dms",
    "les",
    "loc",
    "sel_s",
];

pub const WEIGHT: VarId = VarId(8);

/// `sel_s`, the default of `Elig_Var`.
pub const ELIGIBILITY: VarId = VarId(ALWAYS_KNOWN.len() - 1);

#[derive(Clone, Copy)]
pub enum Symbol {
    Variable(VarId),
    Constant(ConstId),
    List(ListId),
    Query(&'static Query),
    /// Reported already.
    Unknown,
}

/// What a loop gives the other functions, wherever they stand.
#[derive(Clone)]
pub struct LoopNames {
    pub id: String,
    pub counter: ConstId,
    /// For a unit loop, the variables that mark its units.
    pub marks: Option<[VarId; 4]>,
    pub unit: Option<UnitId>,
}

#[derive(Default)]
pub struct Symbols {
    /// Variables and constants, in lower case.
    by_name: BTreeMap<String, Symbol>,
    /// The variables that `DefVar` or `DefConst` made, which alone they may define again.
    pub defined: BTreeSet<VarId>,
    /// Those of them that `IlArithOp` made.
    pub made: BTreeSet<VarId>,
    /// Names that `DefConst` defines and other functions write to.
    pub personal_constants: BTreeSet<String>,
    /// More of them, found in this attempt.
    pub written_constants: BTreeSet<String>,
    /// The names that `InitOnce` leaves without a value until it runs.
    pub unset: BTreeSet<String>,
    /// The values that constants have by now, as far as the model alone tells them.
    pub values: BTreeMap<ConstId, f64>,
    pub literals: BTreeMap<ConstId, f64>,
    /// The variables of `Store`, `UnitLoop` and `Totals`.
    pub read_only: BTreeSet<VarId>,
    /// Variables that are the same for everyone, such as those of `Totals`, each with the constant that stands for it where there is no person.
    pub totals: BTreeMap<VarId, ConstId>,
    pub families: Vec<Family>,
    pub loops: Vec<LoopNames>,
    /// The selections that hold nothing but constants.
    pub of_constants: BTreeSet<SelectionId>,
}

impl Symbols {
    pub fn new(personal_constants: BTreeSet<String>) -> Self {
        Self { personal_constants, ..Self::default() }
    }

    pub fn insert(&mut self, name: &str, symbol: Symbol) {
        self.by_name.insert(name.to_lowercase(), symbol);
    }

    pub fn get(&self, name: &str) -> Option<Symbol> {
        self.by_name.get(&name.to_lowercase()).copied()
    }
}

impl<'a> Lowering<'a> {
    pub(super) fn declare_always_known(&mut self) {
        for name in ALWAYS_KNOWN {
            let kind = if name.ends_with("_s") { Kind::Simulated } else { Kind::Input };
            self.new_variable(name, "", kind, false);
        }
    }

    pub fn new_variable(&mut self, name: &str, comment: &str, kind: Kind, monetary: bool) -> VarId {
        let variable = VarId(self.program.variables.len());
        let may_have_value = self.symbols.unset.contains(&name.to_lowercase())
            || self.could_be_made(name)
            || self.could_be_stored(name);
        self.program.variables.push(Variable {
            name: name.to_owned(),
            comment: comment.to_owned(),
            kind,
            monetary,
            is_zero_until: (kind == Kind::Simulated && !may_have_value).then(|| self.functions_so_far()),
            stands_for: None,
        });
        self.symbols.insert(name, Symbol::Variable(variable));
        self.mention(variable);
        variable
    }

    /// A variable or constant that is known already.
    pub fn known_symbol(&mut self, name: &str) -> Option<Symbol> {
        let symbol = self.symbols.get(name).or_else(|| self.built_in_constant(name).map(Symbol::Constant))?;
        // Naming a copy does not bring it into being where its Store does not run.
        if let Symbol::Variable(variable) = symbol
            && self.is_stored_if(crate::ir::Part::Variable(variable)).is_none()
        {
            self.mention(variable);
        }
        Some(symbol)
    }

    /// Makes known a name from the variable file, or an expenditure column.
    pub fn introduce(&mut self, name: &str) -> Option<VarId> {
        let lower = name.to_lowercase();
        let listed = self.spine.variable_file.get(&lower).map(|it| it.monetary);
        let expenditure = expenditure_column(&lower).filter(|_| self.spine.dataset.reads_expenditure);
        Some(match (expenditure, listed) {
            (Some(monetary), None) => self.new_variable(&lower, "", Kind::Expenditure, monetary),
            (Some(monetary), Some(_)) => self.new_variable(&lower, "", Kind::Input, monetary),
            (None, listed) => {
                let kind = if name.ends_with("_s") { Kind::Simulated } else { Kind::Input };
                self.new_variable(name, "", kind, listed?)
            }
        })
    }

    /// A name that is read. `point` underlines it in a message.
    pub(super) fn symbol(
        &mut self,
        name: &str,
        place: Place<'a>,
        point: impl Fn(Diagnostic) -> Diagnostic,
    ) -> Symbol {
        if let Some(list) = self.list_named(name, place) {
            return Symbol::List(list);
        }
        if let Some(Symbol::Variable(variable)) = self.symbols.get(name)
            && self.start_up.depends_on_header(variable)
            && self.program[variable].kind == Kind::Simulated
        {
            self.declare(Declared::WarnUnlessSet { place: place.policy.name.clone(), variable });
        }
        let known = self.known_symbol(name).or_else(|| self.stored(name, place));
        if let Some(symbol) = known.or_else(|| self.result_from_header(name)) {
            return symbol;
        }
        let Some(variable) = self.introduce(name) else {
            self.report(point(self.unknown(name, place)));
            return Symbol::Unknown;
        };
        if self.program[variable].kind == Kind::Simulated {
            self.report(point(place.warning(format!("{name} is read before anything has set it, and is 0"))));
        }
        self.warn_of_capitals(variable, place, point);
        Symbol::Variable(variable)
    }

    fn warn_of_capitals(&mut self, variable: VarId, place: Place, point: impl Fn(Diagnostic) -> Diagnostic) {
        let Variable { name, kind, .. } = &self.program[variable];
        if *kind == Kind::Input && *name != name.to_lowercase() {
            let message = format!(
                "{name} is not read from the data, as in EUROMOD, since it is first written with capitals"
            );
            self.report(point(place.warning(message)));
        }
    }

    pub fn operand_symbol(&mut self, operand: &Operand, place: Place<'a>, is_in_unit: bool) -> Symbol {
        let point = |diagnostic: Diagnostic| diagnostic.underlining(operand.span.clone());
        let symbol = match Query::named(&operand.name) {
            Some(query) => Symbol::Query(query),
            None => self.symbol(&operand.name, place, point),
        };
        if let Symbol::Query(Query { answer: Answer::Has(status), .. }) = symbol {
            self.mention_status(*status);
        }
        let fault = match (operand.prefix.as_deref(), symbol) {
            (None, _) | (_, Symbol::Unknown) => return symbol,
            (Some("head" | "partner"), Symbol::Variable(_) | Symbol::Constant(_)) if is_in_unit => {
                return symbol;
            }
            (Some("head" | "partner"), _) => {
                "`head:` and `partner:` go only with a variable in a condition of DefTu"
            }
            _ => "only `head:` or `partner:` can stand before a name",
        };
        self.report(point(place.error(fault)));
        Symbol::Unknown
    }

    fn unknown(&self, name: &str, place: Place) -> Diagnostic {
        let is_defined_later = |(_, function): (_, &crate::model::Function)| {
            (function.is("DefConst") || function.is("DefVar"))
                && function.parameters_named(name).next().is_some()
        };
        let kind = match name {
            _ if name.starts_with('$') => "constant",
            _ if name.starts_with("il_") || name.starts_with("ils_") => "income list",
            _ => "variable",
        };
        let fault = place.error(format!("there is no {kind} `{name}`"));
        if self.spine.functions().any(is_defined_later) {
            return fault
                .help("it can be used only after the function that defines it, and only if that runs");
        }
        let defined = self.symbols.by_name.keys().chain(self.spine.variable_file.keys()).map(String::as_str);
        let indices = self.spine.indices.iter().map(|index| index.name.as_str());
        let queries = QUERIES.iter().flat_map(|query| query.names).copied();
        fault.suggesting(name, defined.chain(self.lists.names()).chain(indices).chain(queries))
    }

    /// A variable that a function writes to, named in a parameter's value.
    pub fn written_variable(&mut self, name: &str, place: Place<'a>) -> Option<VarId> {
        self.writable(name, place, |diagnostic| diagnostic)
    }

    /// A variable that a function writes to, named by the parameter itself.
    pub fn named_variable(&mut self, place: Place<'a>) -> Option<VarId> {
        self.writable(&place.parameter?.name, place, Diagnostic::underlining_name)
    }

    fn writable(
        &mut self,
        name: &str,
        place: Place<'a>,
        point: fn(Diagnostic) -> Diagnostic,
    ) -> Option<VarId> {
        let fault = match self.known_symbol(name).or_else(|| self.result_from_header(name)) {
            _ if self.lists.has(name) => {
                place.error(format!("{name} is an income list, which cannot be written to"))
            }
            Some(Symbol::Variable(variable)) if !self.symbols.read_only.contains(&variable) => {
                return Some(variable);
            }
            Some(Symbol::Constant(constant)) if self.can_redefine(constant) => {
                self.symbols.written_constants.insert(name.to_lowercase());
                return None;
            }
            Some(_) => place.error(format!(
                "{name} is a literal, or belongs to a loop, Store or Totals, and cannot be changed"
            )),
            None => match self.introduce(name) {
                Some(variable) => {
                    self.warn_of_capitals(variable, place, point);
                    return Some(variable);
                }
                None => self.unknown(name, place),
            },
        };
        self.report(point(fault));
        None
    }

    pub fn check_new_name(&mut self, name: &str, place: Place) -> bool {
        name_fault(name, place).map(|fault| self.report(fault)).is_none()
    }
}

pub fn name_fault(name: &str, place: Place) -> Option<Diagnostic> {
    let is_valid = !name.is_empty() && name.chars().all(|c| c.is_alphanumeric() || "_$§".contains(c));
    (!is_valid).then(|| place.error("a name can hold only letters, digits, _ and $"))
}
