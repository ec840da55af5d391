//! Formulas, in four types: a number or a condition, each the same for everyone or one for each person.
//!
//! | | The same for everyone | For each person |
//! |---|---|---|
//! | Number | [`Uniform`] | [`Number`] |
//! | Yes or no | [`Truth`] | [`Condition`] |
//!
//! Operands are worked out from left to right.

use crate::ids::{ConstId, FactId, ListId, LocalId, NoteId, StatusId, UnitId, VarId};
use crate::queries::{
    Children, Dependants, Extreme, Group, Holder, Members, Person, Relative, Status, Trait,
};
use spinec_language::math::{Comparison, Function, Operator};
use spinec_language::periods::Literal;

/// What gives a number, from numbers `N` and conditions `C`.
#[derive(Clone, PartialEq)]
pub enum Arithmetic<N, C> {
    Negative(N),
    Of(Function, N),
    /// Each operator takes the result so far and its own operand. A long formula thus has no depth.
    Chain(N, Vec<(Operator, N)>),
    /// 1 or 0.
    Flag(C),
    If(C, N, N),
}

/// What gives yes or no.
#[derive(Clone, PartialEq)]
pub enum Logic<N, C> {
    Not(C),
    All(Vec<C>),
    Any(Vec<C>),
    Compare(Comparison, N, N),
    /// Exactly, unlike a comparison.
    Nonzero(N),
}

#[derive(Clone, PartialEq)]
pub enum Uniform {
    Literal(Literal),
    Constant(ConstId),
    /// In an `IlArithOp` on constants: the part of this list that it is at.
    PartOf(ListId),
    Worked(Box<Arithmetic<Uniform, Truth>>),
    /// As [`Number::Checked`], for a formula that asks nothing of anybody.
    Checked(String, Box<Number>),
    Noted(NoteId, Box<Uniform>),
}

#[derive(Clone, PartialEq)]
pub enum Truth {
    Known(bool),
    Fact(FactId),
    Worked(Box<Logic<Uniform, Truth>>),
    Checked(String, Box<Condition>),
    Noted(NoteId, Box<Truth>),
}

#[derive(Clone, PartialEq)]
pub enum Number {
    Uniform(Uniform),
    Variable(VarId, Holder),
    List(ListId, Holder),
    /// In an `IlArithOp` on the survey's columns: the part of this list that it is at.
    PartOf(ListId, Holder),
    Local(LocalId),
    /// It can tell a division by zero, even of uniform operands.
    Worked(Box<Arithmetic<Number, Condition>>),
    Query(Box<Query>),
    Limited(Box<Limited>),
    /// The end of a parameter's formula, which gives 0 and a warning with this label where it has failed.
    /// Most functions do that for their own parameters.
    Checked(String, Box<Number>),
    After(Vec<Let>, Box<Number>),
    /// An explanation shows its value under this holder, or else as the same for everyone.
    Noted(NoteId, Option<Holder>, Box<Number>),
}

#[derive(Clone, PartialEq)]
pub enum Condition {
    Uniform(Truth),
    Worked(Box<Logic<Number, Condition>>),
    Question(Person, Box<Question>),
    /// `InitOnce` has not yet given the person a value.
    IsUnset(VarId),
    /// Asked of the members of the current unit.
    OfMembers(Quantifier, Box<Condition>),
    Checked(String, Box<Condition>),
    After(Vec<Let>, Box<Condition>),
    Noted(NoteId, Option<Holder>, Box<Condition>),
}

/// What is done before a formula, because it shows when and for whom that happens.
#[derive(Clone, PartialEq)]
pub enum Let {
    Value(LocalId, Number),
    /// Finds the unit of another definition that contains a unit, or else the person who is asked.
    Level(UnitId, Option<Group>),
    /// An explanation shows who is in that unit.
    NoteLevel(UnitId),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Quantifier {
    /// Nobody is asked after the first who decides it.
    Any,
    All,
    /// Everyone is asked, which shows in draws and warnings.
    AnyOfEach,
    AllOfEach,
    /// `Elig`: each member keeps their own answer.
    Each,
}

/// The least and the greatest age that count.
pub type Ages = [Option<Uniform>; 2];

#[derive(Clone, PartialEq)]
pub enum Query {
    Members(Group, Members, Ages),
    Dependants(Group, Dependants),
    ChildrenOfCouple(Person, Children, Ages),
    /// The number is asked of the relative.
    OfRelative(Person, Relative, Number),
    OfChildren(Person, Ages, Number),
    /// `partner:`, in the conditions of a unit.
    OfHeadsPartner(Group, VarId),
    Random(Holder),
    /// Gives the current unit's members a value that was worked out once, for their head.
    ForAllMembers(Number),
    /// The rise of an index from the year that a variable gives until it stood at `now`.
    IndexSince {
        year: VarId,
        now: f64,
        years_and_values: Vec<[f64; 2]>,
    },
}

#[derive(Clone, PartialEq)]
pub enum Question {
    Is(Trait),
    Has(Status, StatusId),
    /// From the first rank to the second, the oldest first.
    IsNthChild(Uniform, Uniform),
    Ranks {
        extreme: Extreme,
        by: Number,
        among_adults: bool,
        alone: bool,
    },
}

/// An operand or a component with both limits.
#[derive(Clone, PartialEq)]
pub struct Limited {
    pub amount: Number,
    pub lower: Number,
    pub upper: Number,
    pub crossing: Crossing,
}

/// What happens where a lower limit is above the upper.
#[derive(Clone, PartialEq)]
pub enum Crossing {
    /// The upper prevails with a warning, which names the parameter unless that is empty.
    Warns(String),
    LowerPrevails,
    UpperPrevails,
}

/// A condition that is asked of each member of the current unit.
#[derive(Clone, PartialEq)]
pub struct MemberCondition {
    /// What is the same for all members, worked out once.
    pub common: Vec<Let>,
    pub test: Condition,
}
