//! The functions that work out a result unit by unit.

use crate::formulas::{Condition, Crossing, Let, MemberCondition, Number, Uniform};
use crate::ids::{UnitId, VarId};
use spinec_language::Who;

pub struct Calculation {
    pub unit: UnitId,
    /// Each person is a unit, and the formulas are asked of that person.
    pub is_by_person: bool,
    pub eligibility: Option<Eligibility>,
    pub target: VarId,
    pub adds: bool,
    /// `Result_Var`.
    pub copy: Option<VarId>,
    /// On the main formula.
    pub comment: String,
    pub before: Vec<Let>,
    pub outcome: Outcome,
}

/// `Who_Must_Be_Elig`.
pub enum Eligibility {
    By(Who, VarId),
    /// The same, written out so that an explanation can show it.
    Where(Condition),
}

#[expect(clippy::large_enum_variant, reason = "the large one is the usual one")]
pub enum Outcome {
    /// For the head.
    Amount(Amount, Finish),
    /// Yes or no for each member.
    Marks(Condition),
    Shares(Allocation),
}

pub enum Amount {
    Formula(Number),
    /// `Min` with `Positive_Only`.
    LeastPositive(Vec<Number>),
    Benefit(Benefit),
    Schedule(Schedule),
}

/// A formula with the comment on its parameter.
pub struct Commented {
    pub value: Number,
    pub comment: String,
}

/// What is done to an amount in the end, in this order.
#[derive(Default)]
pub struct Finish {
    pub lower: Option<Commented>,
    pub upper: Option<Commented>,
    /// `None` leaves it to the function, which warns.
    pub crossing: Option<Crossing>,
    /// With whether it is compared with the limits.
    pub threshold: Option<(Commented, bool)>,
    /// An amount that is not a number becomes 0, as it does under any limit.
    pub may_be_nan: bool,
    pub rounding: Option<(Rounding, Uniform)>,
}

impl Finish {
    pub fn has_limits(&self) -> bool {
        self.lower.is_some() || self.upper.is_some() || self.threshold.is_some()
    }
}

#[derive(Clone, Copy)]
pub enum Rounding {
    Nearest,
    Down,
    Up,
}

pub struct Benefit {
    pub components: Vec<Component>,
    pub withdrawal: Option<Withdrawal>,
}

pub struct Component {
    pub comment: String,
    pub when: When,
    pub amount: Number,
    /// `Comp_perElig`.
    pub is_per_member: bool,
}

pub enum When {
    Always,
    Unit(Condition),
    Member(MemberCondition),
}

pub struct Withdrawal {
    pub base: Commented,
    pub start: Option<Commented>,
    pub taper: Taper,
}

pub enum Taper {
    AtRate(Commented),
    /// At the rate that leaves nothing when the base reaches this.
    EndingAt(Commented),
}

pub struct Schedule {
    pub base: Number,
    /// `Simple_Prog`.
    pub is_simple: bool,
    pub base_step: Option<Uniform>,
    pub exempt_below: Option<Number>,
    pub quotient: Option<Number>,
    pub bands: Vec<Band>,
    pub end: Option<Number>,
}

pub struct Band {
    pub comment: String,
    pub start: Number,
    pub charge: Charge,
}

pub enum Charge {
    Rate(Number),
    Amount(Number),
}

pub struct Allocation {
    pub amount: Number,
    pub between: Option<MemberCondition>,
    /// If nobody meets that condition.
    pub or_else_everyone: bool,
    /// Asked of each member. Without it, shares are equal.
    pub proportion: Option<Number>,
    /// Proportions that add up to zero give no warning.
    pub is_equal_if_zero: bool,
}
