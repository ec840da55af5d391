//! Expressions and statements. The level of every operand is explicit in its [`Holder`].

use super::{BoundId, ConstId, ListId, UnitId, VarId};

/// A person or a unit.
#[derive(Clone, Debug, PartialEq)]
pub enum Holder {
    /// The person that the innermost rule is asked of.
    Person,
    /// The unit that the function is at.
    Unit,
    /// The unit of [`Holder::Person`] in the same definition.
    OwnUnit,
    /// A unit of another definition, found by [`Stmt::Level`].
    Level(UnitId),
    HeadOf(Box<Holder>),
    /// [`Holder::Person`] with the roles of another definition.
    PersonIn(UnitId),
    /// A formula of constants.
    Nobody,
}

/// What a rule is asked of.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Subject {
    Person,
    Unit,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operator {
    Or,
    And,
    /// Exact, unlike the comparisons of formulas, which are methods.
    Equal,
    Unequal,
    Greater,
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
}

/// Texts that are `&'static` name things of the runtime.
#[derive(Clone, Debug, PartialEq)]
pub enum Expr {
    Number(f64),
    Truth(bool),
    Text(String),
    Word(&'static str),
    /// A value kept by [`Stmt::Keep`], under a name from the model.
    Kept(String),
    Constant(ConstId),
    Bound(BoundId),
    /// A variable itself, not its value.
    Slot(VarId),
    /// A list itself, not its total.
    ListSlot(ListId),
    TaxUnit(UnitId),
    Holder(Holder),
    /// A person's value, or the sum over a unit.
    Variable(VarId, Holder),
    List(ListId, Holder),
    /// A query that needs only the person's own variables.
    OwnRow(Holder, &'static str, Vec<Expr>),
    /// A query that needs roles or other persons.
    Query(Holder, &'static str, Vec<Expr>),
    Negative(Box<Expr>),
    Not(Box<Expr>),
    Binary(Operator, Box<Expr>, Box<Expr>),
    /// A parameter's formula that can fail, and its label.
    Checked(String, Box<Expr>),
    Call(&'static str, Vec<Expr>),
    Chain(Box<Expr>, Vec<Link>),
    If(Box<Expr>, Box<Expr>, Box<Expr>),
    Block(Vec<Stmt>, Box<Expr>),
    /// A closure over a person or a unit.
    For(Subject, Box<Expr>),
    /// As `For`, but stored until later, and so given the constants too.
    Stored(Option<Subject>, Box<Expr>),
    /// A closure of statements, with its parameters.
    Steps(&'static [&'static str], Vec<Stmt>),
    /// A range of ages with both ends included.
    Ages(Option<Box<Expr>>, Option<Box<Expr>>),
    Array(Vec<Expr>),
    Element(Box<Expr>, usize),
    Borrowed(Box<Expr>),
    Mutable(Box<Expr>),
}

/// The functions that give a value for each lane whatever their arguments are.
const MAKING_LANES: [&str; 7] = [
    "number",
    "for_all",
    "choose",
    "Benefit::new",
    "Cases::from_zero",
    "Schedule::on",
    "Schedule::simple_on",
];

/// A method call.
#[derive(Clone, Debug, PartialEq)]
pub struct Link {
    pub method: &'static str,
    pub arguments: Vec<Expr>,
    /// If present, even when empty, the call starts a line.
    pub comment: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Place {
    Field(VarId),
    Constant(ConstId),
    Bound(BoundId),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Stmt {
    Comment(String),
    Let(&'static str, Expr),
    LetMut(&'static str, Expr),
    Keep(String, Expr),
    /// Finds the unit of another definition that contains a unit or a person.
    Level(UnitId, Holder),
    Assign(Place, Expr),
    /// For the persons who meet the condition, if it differs between them.
    If(Expr, Vec<Stmt>),
    Do(Expr),
}

impl Link {
    pub fn new(method: &'static str, arguments: impl Into<Vec<Expr>>) -> Self {
        Self { method, arguments: arguments.into(), comment: None }
    }

    /// On a line of its own, below the comment unless that is empty.
    pub fn below(self, comment: &str) -> Self {
        Self { comment: Some(comment.to_owned()), ..self }
    }
}

impl Holder {
    pub fn is_person(&self) -> bool {
        matches!(self, Self::Person | Self::HeadOf(_) | Self::PersonIn(_))
    }

    pub fn head(self) -> Self {
        Self::HeadOf(self.into())
    }

    /// The unit of another definition that it belongs to.
    pub fn level(&self) -> Option<UnitId> {
        match self {
            Self::Level(level) | Self::PersonIn(level) => Some(*level),
            Self::HeadOf(unit) => unit.level(),
            _ => None,
        }
    }

    fn involves_person(&self) -> bool {
        match self {
            Self::Person | Self::OwnUnit | Self::PersonIn(_) => true,
            Self::HeadOf(unit) => unit.involves_person(),
            Self::Unit | Self::Level(_) | Self::Nobody => false,
        }
    }
}

impl Expr {
    pub fn call(function: &'static str, arguments: impl Into<Vec<Self>>) -> Self {
        Self::Call(function, arguments.into())
    }

    pub fn text(text: impl Into<String>) -> Self {
        Self::Text(text.into())
    }

    pub fn slots(variables: &[VarId]) -> Self {
        Self::Array(variables.iter().copied().map(Self::Slot).collect()).borrowed()
    }

    pub fn borrowed(self) -> Self {
        Self::Borrowed(self.into())
    }

    pub fn then(self, method: &'static str, arguments: impl Into<Vec<Self>>) -> Self {
        self.linked(Link::new(method, arguments))
    }

    pub fn linked(self, link: Link) -> Self {
        match self {
            Self::Chain(start, mut links) => {
                links.push(link);
                Self::Chain(start, links)
            }
            start => Self::Chain(start.into(), vec![link]),
        }
    }

    pub fn binary(self, operator: Operator, right: Self) -> Self {
        Self::Binary(operator, self.into(), right.into())
    }

    pub fn negated(self) -> Self {
        match self {
            Self::Truth(truth) => Self::Truth(!truth),
            Self::Not(inner) => *inner,
            Self::Binary(Operator::Unequal, left, right) => Self::Binary(Operator::Equal, left, right),
            Self::Binary(Operator::Equal, left, right) => Self::Binary(Operator::Unequal, left, right),
            other => Self::Not(other.into()),
        }
    }

    pub fn nonzero(self) -> Self {
        if self.is_uniform() {
            self.binary(Operator::Unequal, Self::Number(0.0))
        } else {
            self.then("nonzero", [])
        }
    }

    /// Whether it is a plain `f64` or `bool`, and not the runtime's `Num` or `Mask`.
    pub fn is_uniform(&self) -> bool {
        match self {
            Self::Kept(_) | Self::Variable(..) | Self::List(..) | Self::OwnRow(..) | Self::Query(..) => false,
            Self::Checked(..) => false,
            Self::Call("constant", _) => true,
            Self::Call(function, _) if MAKING_LANES.contains(function) => false,
            Self::Block(_, value) => value.is_uniform(),
            _ => self.children().into_iter().all(Self::is_uniform),
        }
    }

    /// As a `Num`.
    pub fn in_lanes(self) -> Self {
        self.unless_in_lanes("number")
    }

    /// As a `Mask`.
    pub fn in_mask(self) -> Self {
        self.unless_in_lanes("for_all")
    }

    fn unless_in_lanes(self, function: &'static str) -> Self {
        self.with_value(|value| if value.is_uniform() { Self::call(function, [value]) } else { value })
    }

    /// For a function of the runtime that itself ends the formula of this parameter.
    pub fn given_as(self, parameter: &str) -> Self {
        self.with_value(|value| match value {
            Self::Checked(label, formula) if label.eq_ignore_ascii_case(parameter) => *formula,
            value => value,
        })
    }

    /// Changes the value, and keeps any statements in front of it.
    pub fn with_value(self, change: impl FnOnce(Self) -> Self) -> Self {
        let mut statements = Vec::new();
        change(self.lifted(&mut statements)).after(statements)
    }

    pub fn draws(&self) -> bool {
        self.any(&mut |part| matches!(part, Self::Query(_, "rand", _)))
    }

    /// Whether it can warn, draw or form units, so that it matters when and for whom it is worked out.
    pub fn has_effects(&self) -> bool {
        self.draws()
            || self.any(&mut |part| matches!(part, Self::Checked(..) | Self::Block(..) | Self::Chain(..)))
    }

    pub fn forms_units(&self) -> bool {
        self.any(&mut |part| {
            matches!(part, Self::Block(statements, _) if statements.iter().any(|it| matches!(it, Stmt::Level(..))))
        })
    }

    /// Both conditions, where `None` always holds.
    pub fn both(first: Option<Self>, second: Option<Self>) -> Option<Self> {
        first.into_iter().chain(second).reduce(|first, second| first.binary(Operator::And, second))
    }

    pub fn choice(condition: Self, then: Self, otherwise: Self) -> Self {
        match condition {
            _ if [&condition, &then, &otherwise].iter().all(|it| it.is_uniform()) => {
                Self::If(condition.into(), then.into(), otherwise.into())
            }
            _ => Self::call("choose", [condition, then, otherwise]),
        }
    }

    pub fn for_person(self) -> Self {
        Self::For(Subject::Person, self.into())
    }

    /// The expression with statements in front of it.
    pub fn after(self, mut statements: Vec<Stmt>) -> Self {
        match self {
            _ if statements.is_empty() => self,
            Self::Block(own, value) => {
                statements.extend(own);
                Self::Block(statements, value)
            }
            value => Self::Block(statements, value.into()),
        }
    }

    /// Moves the expression's own statements to the end of `statements`.
    pub fn lifted(self, statements: &mut Vec<Stmt>) -> Self {
        match self {
            Self::Block(own, value) => {
                statements.extend(own);
                *value
            }
            value => value,
        }
    }

    pub fn children(&self) -> Vec<&Self> {
        match self {
            Self::OwnRow(_, _, all) | Self::Query(_, _, all) | Self::Call(_, all) | Self::Array(all) => {
                all.iter().collect()
            }
            Self::Negative(inner)
            | Self::Not(inner)
            | Self::Checked(_, inner)
            | Self::For(_, inner)
            | Self::Stored(_, inner)
            | Self::Element(inner, _)
            | Self::Mutable(inner)
            | Self::Borrowed(inner) => vec![inner],
            Self::Binary(_, left, right) => vec![left, right],
            Self::Chain(start, links) => {
                [&**start].into_iter().chain(links.iter().flat_map(|link| &link.arguments)).collect()
            }
            Self::If(condition, then, otherwise) => vec![condition, then, otherwise],
            Self::Block(statements, value) => {
                statements.iter().flat_map(Stmt::expressions).chain([&**value]).collect()
            }
            Self::Steps(_, statements) => statements.iter().flat_map(Stmt::expressions).collect(),
            Self::Ages(from, to) => from.iter().chain(to).map(|age| &**age).collect(),
            _ => Vec::new(),
        }
    }

    pub fn holders(&self) -> Vec<&Holder> {
        match self {
            Self::Holder(holder)
            | Self::Variable(_, holder)
            | Self::List(_, holder)
            | Self::OwnRow(holder, ..)
            | Self::Query(holder, ..) => vec![holder],
            Self::Block(statements, _) => statements.iter().flat_map(Stmt::holders).collect(),
            _ => Vec::new(),
        }
    }

    pub fn any(&self, test: &mut impl FnMut(&Self) -> bool) -> bool {
        test(self) || self.children().into_iter().any(|child| child.any(test))
    }

    /// Whether it depends on the person that the enclosing rule is asked of.
    pub fn involves_person(&self) -> bool {
        !matches!(self, Self::For(Subject::Person, _))
            && (self.holders().into_iter().any(Holder::involves_person)
                || self.children().into_iter().any(Self::involves_person))
    }

    pub fn constants(&self) -> Vec<ConstId> {
        let mut constants = Vec::new();
        self.any(&mut |part| {
            if let Self::Constant(constant) = part {
                constants.push(*constant);
            }
            false
        });
        constants
    }
}

impl Stmt {
    pub fn set(place: Place, value: Expr) -> Self {
        Self::Assign(place, value)
    }

    /// Nothing if the comment is empty.
    pub fn comment(text: &str) -> Option<Self> {
        (!text.is_empty()).then(|| Self::Comment(text.to_owned()))
    }

    /// The statements under a condition, if there is one.
    pub fn guarded(guard: Option<Expr>, statements: Vec<Self>) -> Vec<Self> {
        match guard {
            None | Some(Expr::Truth(true)) => statements,
            Some(guard) => vec![Self::If(guard, statements)],
        }
    }

    pub fn expressions(&self) -> Vec<&Expr> {
        match self {
            Self::Comment(_) | Self::Level(..) => Vec::new(),
            Self::Let(_, value)
            | Self::LetMut(_, value)
            | Self::Keep(_, value)
            | Self::Assign(_, value)
            | Self::Do(value) => vec![value],
            Self::If(condition, then) => {
                [condition].into_iter().chain(then.iter().flat_map(Self::expressions)).collect()
            }
        }
    }

    fn holders(&self) -> Vec<&Holder> {
        match self {
            Self::Level(_, holder) => vec![holder],
            Self::If(_, then) => then.iter().flat_map(Self::holders).collect(),
            _ => Vec::new(),
        }
    }
}
