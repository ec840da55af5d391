//! A parsed formula, and its value where that is known at compile time.

use super::Span;
use spinec_language::math::{Comparison, Function, Operator};
use spinec_language::periods::{Literal, Period};

pub struct Tree {
    pub root: Node,
    /// Each distinct operand once, in order of appearance: `rand + rand` draws one number.
    pub operands: Vec<Operand>,
}

#[derive(Clone, Debug)]
pub struct Operand {
    /// `head` or `partner`.
    pub prefix: Option<String>,
    pub name: String,
    pub footnotes: Vec<String>,
    pub span: Span,
}

impl Operand {
    /// What tells it from other operands.
    pub fn key(&self) -> String {
        let prefix = self.prefix.iter().map(|prefix| format!("{prefix}:"));
        prefix
            .chain([self.name.clone()])
            .chain(self.footnotes.iter().map(|label| format!("#{label}")))
            .collect()
    }
}

#[derive(Clone, Debug)]
pub enum Node {
    Number { value: f64, is_percent: bool, period: Option<Period> },
    Operand(usize),
    Unary(Unary, Box<Node>),
    Binary(Binary, Box<Node>, Box<Node>),
    Call(Math, Vec<Node>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unary {
    Plus,
    Minus,
    Not,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Binary {
    Or,
    And,
    Equal,
    Unequal,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Math {
    Abs,
    Min,
    Max,
    Ln,
    Log,
    Log10,
    Exp,
    Sqrt,
    Ceiling,
    Floor,
    Round,
    Power,
    /// The operators `^`, `<min>` and `<max>`.
    Raise,
    MinOperator,
    MaxOperator,
    If,
}

/// What an operator or a function does.
pub enum Meaning {
    Or,
    And,
    Compare(Comparison),
    OfOne(Function),
    OfTwo(Operator),
    If,
}

impl Binary {
    pub fn meaning(self) -> Meaning {
        match self {
            Self::Or => Meaning::Or,
            Self::And => Meaning::And,
            Self::Equal => Meaning::Compare(Comparison::Is),
            Self::Unequal => Meaning::Compare(Comparison::IsNot),
            Self::Less => Meaning::Compare(Comparison::Below),
            Self::LessOrEqual => Meaning::Compare(Comparison::AtMost),
            Self::Greater => Meaning::Compare(Comparison::Above),
            Self::GreaterOrEqual => Meaning::Compare(Comparison::AtLeast),
            Self::Add => Meaning::OfTwo(Operator::Add),
            Self::Subtract => Meaning::OfTwo(Operator::Subtract),
            Self::Multiply => Meaning::OfTwo(Operator::Multiply),
            Self::Divide => Meaning::OfTwo(Operator::Divide),
            Self::Remainder => Meaning::OfTwo(Operator::Remainder),
        }
    }
}

impl Math {
    /// Each by its name in formulas, with its least and most arguments.
    pub const ALL: [(&str, Self, usize, usize); 13] = [
        ("abs", Self::Abs, 1, 1),
        ("min", Self::Min, 2, 2),
        ("max", Self::Max, 2, 2),
        ("ln", Self::Ln, 1, 1),
        ("log", Self::Log, 1, 2),
        ("log10", Self::Log10, 1, 1),
        ("exp", Self::Exp, 1, 1),
        ("sqrt", Self::Sqrt, 1, 1),
        ("ceiling", Self::Ceiling, 1, 1),
        ("floor", Self::Floor, 1, 1),
        ("round", Self::Round, 1, 2),
        ("power", Self::Power, 2, 2),
        ("if", Self::If, 3, 3),
    ];

    pub fn meaning(self) -> Meaning {
        match self {
            Self::Abs => Meaning::OfOne(Function::Abs),
            Self::Ln => Meaning::OfOne(Function::Ln),
            Self::Log10 => Meaning::OfOne(Function::Log10),
            Self::Exp => Meaning::OfOne(Function::Exp),
            Self::Sqrt => Meaning::OfOne(Function::Sqrt),
            Self::Ceiling => Meaning::OfOne(Function::Ceiling),
            Self::Floor => Meaning::OfOne(Function::Floor),
            Self::Min | Self::MinOperator => Meaning::OfTwo(Operator::Min),
            Self::Max | Self::MaxOperator => Meaning::OfTwo(Operator::Max),
            Self::Log => Meaning::OfTwo(Operator::Log),
            Self::Round => Meaning::OfTwo(Operator::Round),
            Self::Power => Meaning::OfTwo(Operator::Power),
            Self::Raise => Meaning::OfTwo(Operator::Raise),
            Self::If => Meaning::If,
        }
    }
}

impl Node {
    pub fn number(value: f64) -> Self {
        Self::Number { value, is_percent: false, period: None }
    }

    pub fn children(&self) -> Vec<&Self> {
        match self {
            Self::Number { .. } | Self::Operand(_) => Vec::new(),
            Self::Unary(_, inner) => vec![inner],
            Self::Binary(_, left, right) => vec![left, right],
            Self::Call(_, arguments) => arguments.iter().collect(),
        }
    }

    pub fn any(&self, test: &impl Fn(&Self) -> bool) -> bool {
        test(self)
            || match self {
                Self::Number { .. } | Self::Operand(_) => false,
                Self::Unary(_, inner) => inner.any(test),
                Self::Binary(_, left, right) => right.any(test) || left.any(test),
                Self::Call(_, arguments) => arguments.iter().rev().any(|argument| argument.any(test)),
            }
    }

    /// Itself and all that it holds.
    pub fn parts(&self) -> impl Iterator<Item = &Self> {
        let mut waiting = vec![self];
        std::iter::from_fn(move || waiting.pop().inspect(|node| waiting.extend(node.children())))
    }

    /// The value if there are only numbers.
    pub fn constant(&self) -> Option<f64> {
        self.value(&|_| None)
    }

    /// `None` if an operand that is needed is not known, or on a division by zero.
    pub fn value(&self, operand: &impl Fn(usize) -> Option<f64>) -> Option<f64> {
        let of = |node: &Self| node.value(operand);
        let (meaning, parts) = match self {
            Self::Number { value, is_percent, period } => {
                return Some(Literal { value: *value, is_percent: *is_percent, period: *period }.monthly());
            }
            Self::Operand(index) => return operand(*index),
            Self::Unary(Unary::Plus, inner) => return of(inner),
            Self::Unary(Unary::Minus, inner) => return Some(-of(inner)?),
            Self::Unary(Unary::Not, inner) => return Some(f64::from(of(inner)? == 0.0)),
            Self::Binary(operator, ..) => (operator.meaning(), self.children()),
            Self::Call(function, _) => (function.meaning(), self.children()),
        };
        let (number, holds) = (|at: usize| of(parts[at]), |at: usize| Some(of(parts[at])? != 0.0));
        Some(match meaning {
            Meaning::Or => f64::from(holds(0)? || holds(1)?),
            Meaning::And => f64::from(holds(0)? && holds(1)?),
            Meaning::Compare(comparison) => comparison.holds(number(0)?, number(1)?).into(),
            Meaning::OfOne(function) => function.of(number(0)?),
            Meaning::OfTwo(operator @ (Operator::Divide | Operator::Remainder)) => {
                operator.of(number(0)?, number(1).filter(|divisor| *divisor != 0.0)?)
            }
            Meaning::OfTwo(operator) => operator.of(number(0)?, number(1)?),
            Meaning::If => number(if holds(0)? { 1 } else { 2 })?,
        })
    }
}
