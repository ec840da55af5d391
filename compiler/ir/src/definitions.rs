//! Variables, constants, income lists and assessment units.

use crate::formulas::{Condition, Number, Truth, Uniform};
use crate::ids::{ConstId, ListId, Part, VarId};
use spinec_language::{Kind, Partners, Role};

/// The first variables of every program, which the runtime knows by their positions.
pub const FIXED_VARIABLES: usize = 13;

pub struct Variable {
    pub name: String,
    pub comment: String,
    pub kind: Kind,
    pub monetary: bool,
    /// The function before which it is certain to be 0, counted through all policies.
    pub is_zero_until: Option<usize>,
    /// The list whose parts it stands for in the formula of an `IlArithOp`. No operation names such a one.
    pub stands_for: Option<ListId>,
}

pub struct Constant {
    pub name: String,
    pub comment: String,
    /// The compiler relied on its value.
    pub is_fixed: bool,
    /// A loop, `Totals` or an `IlArithOp` on the data's columns gives it values.
    pub is_computed: bool,
    /// An `IlArithOp` on the data's columns may come to it, and finds it by its name.
    pub goes_by_name: bool,
    /// It keeps the value that another has at some place, before the spine runs.
    pub is_reading: bool,
    /// As for a variable.
    pub stands_for: Option<ListId>,
}

#[derive(Clone)]
pub struct Definition {
    pub constant: ConstId,
    pub value: Uniform,
    /// The policy that holds it; empty for an index or the exchange rate.
    pub policy: String,
    /// On the survey's header.
    pub guard: Option<Truth>,
    /// It has a `Run_Cond` that is known only as the spine runs.
    pub is_conditional: bool,
    /// EUROMOD cannot work it out before the spine runs.
    pub is_late: bool,
}

#[derive(Clone, PartialEq)]
pub struct List {
    pub name: String,
    pub comment: String,
    pub terms: Vec<Term>,
}

#[derive(Clone, PartialEq)]
pub struct Term {
    /// As the list spells it.
    pub name: String,
    pub part: Part,
    pub factor: Uniform,
    pub known_factor: f64,
    pub comment: String,
    /// On the survey's header.
    pub guard: Option<Truth>,
}

impl Term {
    pub fn set_factor(&mut self, factor: f64) {
        (self.factor, self.known_factor) = (Uniform::plain(factor), factor);
    }

    pub fn times(mut self, factor: f64) -> Self {
        self.set_factor(self.known_factor * factor);
        self
    }

    pub fn variable(&self) -> Option<VarId> {
        if let Part::Variable(variable) = self.part { Some(variable) } else { None }
    }

    pub fn depends_on_header(&self) -> bool {
        self.guard.is_some() || matches!(self.part, Part::Selection(_))
    }
}

#[derive(Clone, PartialEq)]
pub enum Grouping {
    Individual,
    Household,
    Subgroup(Vec<Role>),
}

/// A set of roles.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Roles(u16);

impl Roles {
    pub fn of(roles: &[Role]) -> Self {
        Self(roles.iter().fold(0, |set, role| set | 1 << *role as u16))
    }

    pub fn has(self, role: Role) -> bool {
        self.0 & Self::of(&[role]).0 != 0
    }

    pub fn add(&mut self, others: Self) {
        self.0 |= others.0;
    }
}

/// A formula of a unit's definition, which is asked of each person.
pub struct Rule<F> {
    pub formula: F,
    pub comment: String,
    /// The roles in the same unit that it reads.
    pub reads: Roles,
}

pub struct Unit {
    pub name: String,
    pub comment: String,
    pub grouping: Grouping,
    /// Whether units are kept from one use to the next. It can depend on the survey's header.
    pub is_static: Truth,
    pub head_income: Option<Rule<Number>>,
    pub head_condition: Option<Rule<Condition>>,
    /// In the order in which they are settled.
    pub conditions: Vec<(Role, Rule<Condition>)>,
    /// The roles to settle before the head is known.
    pub provisional: Vec<Role>,
    /// The roles that the spine or the choice of members reads.
    pub read: Roles,
    /// The place to name if nobody meets the condition for the head, where that is an error.
    pub head_required: Option<String>,
    /// Those who have these roles are no dependent children.
    pub never_children: Vec<Role>,
    pub has_partners_of_dependants: bool,
    pub has_children_of_dependants: bool,
    pub partners: Partners,
}
