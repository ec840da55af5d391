//! A checked system. Names are resolved to indices, and nothing in it can fail to be emitted.

mod code;

pub use code::{Expr, Holder, Link, Operator, Place, Stmt, Subject};

use spinec_runtime::prelude::{Kind, Role};

macro_rules! ids {
    ($($id:ident => $table:ident: $item:ty,)*) => {$(
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $id(pub usize);

        impl std::ops::Index<$id> for Program {
            type Output = $item;

            fn index(&self, id: $id) -> &$item {
                &self.$table[id.0]
            }
        }

        impl std::ops::IndexMut<$id> for Program {
            fn index_mut(&mut self, id: $id) -> &mut $item {
                &mut self.$table[id.0]
            }
        }
    )*};
}

ids! {
    VarId => variables: Variable,
    ConstId => constants: Constant,
    ListId => lists: List,
    UnitId => units: Unit,
    BoundId => bound: Bound,
}

/// The first variables of every program, which the runtime knows by their positions.
pub const FIXED_VARIABLES: usize = 13;

#[derive(Default)]
pub struct Program {
    pub about: About,
    pub variables: Vec<Variable>,
    pub constants: Vec<Constant>,
    /// What gives constants their values before the spine runs.
    pub definitions: Vec<Definition>,
    /// Those of the constants that are readings, each with the number of functions before it.
    pub readings: Vec<(usize, Definition)>,
    /// A list comes after those that it contains.
    pub lists: Vec<List>,
    pub units: Vec<Unit>,
    pub bound: Vec<Bound>,
    pub start_up: Vec<Declaration>,
    /// The spine.
    pub policies: Vec<Policy>,
    /// In the order of their starts, the outer first.
    pub loops: Vec<Loop>,
    /// The ids of the model's functions whose `Run_Cond` can never hold.
    pub never_run: std::collections::BTreeSet<String>,
    /// Limits of schedules that are out of order with the model's own constants.
    pub descending_bands: Vec<crate::Diagnostic>,
    /// What a traced program records; `None` for an ordinary one.
    pub notes: Option<Vec<crate::trace::Note>>,
}

pub struct Loop {
    pub comment: String,
    /// Counted through all policies.
    pub functions: std::ops::Range<usize>,
    /// How many loops it is in.
    pub depth: usize,
    pub is_over_units: bool,
    /// The runtime's `Loop` or `UnitLoop`.
    pub start: Expr,
    /// A condition on the input's header, without which the functions simply run once.
    pub guard: Option<Expr>,
}

#[derive(Default)]
pub struct About {
    pub name: String,
    pub dataset: String,
    pub data_folder: String,
    pub output_in_euro: bool,
    pub exchange_rate: f64,
    /// From the currency of the parameters to that of the output.
    pub output_factor: f64,
    pub draws_random_numbers: bool,
    /// The constants that nothing reads.
    pub unread: Vec<String>,
    pub extensions: Vec<(String, bool)>,
    pub holds_population: bool,
    /// Some formula can tell a negative zero from a positive one.
    pub has_signed_zeros: bool,
    pub reads_its_output: bool,
    pub addons: Vec<(String, String)>,
    pub caveat: String,
    /// By the name of a variable or list, in lower case.
    pub labels: std::collections::BTreeMap<String, String>,
}

pub struct Variable {
    pub name: String,
    pub comment: String,
    pub kind: Kind,
    pub monetary: bool,
    /// The function before which it is certain to be 0, counted through all policies.
    pub is_zero_until: Option<usize>,
    /// The list whose parts it stands for in the formula of an `IlArithOp`.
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
    pub value: Expr,
    /// The policy that holds it; empty for an index or the exchange rate.
    pub policy: String,
    /// A condition on the input's header.
    pub guard: Option<Expr>,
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
    pub factor: Expr,
    pub known_factor: f64,
    pub comment: String,
    /// A condition on the input's header.
    pub guard: Option<Expr>,
}

impl Term {
    pub fn set_factor(&mut self, factor: f64) {
        (self.factor, self.known_factor) = (Expr::Number(factor), factor);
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

#[derive(Clone, Copy, PartialEq)]
pub enum Part {
    Variable(VarId),
    List(ListId),
    Constant(ConstId),
    /// The variables that a pattern selects.
    Selection(BoundId),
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

/// A formula of a unit's definition.
pub struct Rule {
    pub code: Expr,
    pub comment: String,
    /// The roles in the same unit that it reads.
    pub reads: Roles,
}

pub struct Unit {
    pub name: String,
    pub comment: String,
    pub grouping: Grouping,
    /// A truth, or a condition on the input's header.
    pub is_static: Expr,
    pub head_income: Option<Rule>,
    pub head_condition: Option<Rule>,
    /// In the order in which they are settled.
    pub conditions: Vec<(Role, Rule)>,
    /// The roles to settle before the head is known.
    pub provisional: Vec<Role>,
    /// The roles that the spine or the choice of members reads.
    pub read: Roles,
    /// The remaining settings, as calls on the runtime's `TaxUnit`.
    pub options: Vec<Link>,
}

/// Something that is settled at start-up from the input's header.
pub struct Bound {
    pub name: String,
    pub comment: String,
    /// The runtime's type for it.
    pub rust_type: &'static str,
}

pub struct Declaration {
    pub guard: Option<Expr>,
    pub what: Declared,
}

pub enum Declared {
    /// The spine comes to know these variables here.
    Mention(Vec<VarId>),
    Statement(Stmt),
    /// The columns that a function of a policy declares, by their positions.
    Output(BoundId, usize, usize),
}

pub struct Policy {
    pub name: String,
    pub comment: String,
    pub functions: Vec<Function>,
}

pub struct Function {
    /// That of the model's function.
    pub id: String,
    /// As in `ArithOp`.
    pub kind: &'static str,
    /// What to call it: usually its output variable.
    pub name: String,
    pub comment: String,
    pub condition: Option<RunCondition>,
    /// It applies even to households that a unit loop is through with, unlike others of its `Body`.
    pub includes_resting: bool,
    pub body: Body,
    /// For `DefOutput`: what declares its columns.
    pub columns: Option<Columns>,
    /// What a traced program does before and after it, whether or not it runs.
    pub around: [Vec<Stmt>; 2],
}

pub struct Columns {
    pub file: String,
    /// What is left of that without the system's name, as in `std_hh`.
    pub role: String,
    pub statements: Vec<Stmt>,
}

#[derive(Clone)]
pub struct RunCondition {
    pub test: Expr,
    /// It is asked of each household's first person.
    pub is_personal: bool,
    /// EUROMOD forms the function's units even where it then skips the function.
    pub forms: Option<UnitId>,
}

pub enum Body {
    /// Runs once for all persons.
    Once(Vec<Stmt>),
    /// Runs once for the whole population, between stages.
    Population(Vec<Stmt>),
    Constants(Vec<Definition>),
    /// Runs for each person, outside any unit.
    EachPerson(Vec<Stmt>),
    Components(Components),
    Calculation(Calculation),
}

impl Body {
    pub fn sets_constants(&self) -> bool {
        matches!(self, Self::Constants(_) | Self::Components(Components { makes_constants: true, .. }))
    }
}

/// An `IlArithOp` whose parts are known only from the input's header.
pub struct Components {
    pub bound: BoundId,
    /// The base comes first.
    pub lists: Vec<ListId>,
    pub makes_constants: bool,
    pub formula: Expr,
}

pub struct Calculation {
    pub unit: UnitId,
    pub target: VarId,
    pub adds: bool,
    /// `Result_Var`.
    pub copy: Option<VarId>,
    pub subject: Subject,
    /// `Who_Must_Be_Elig`.
    pub eligibility: Option<Link>,
    pub gives: Gives,
    pub result: Expr,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Gives {
    /// For the head.
    Amount,
    /// Yes or no for each member.
    Marks,
    Shares,
}
