//! A parsed formula, and its value where that is known at compile time.

use super::Span;
use spinec_runtime::prelude::{self as runtime, Compare, Period};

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

impl Math {
    /// Each by its name in formulas and in the runtime, with its least and most arguments.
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

    pub fn name(self) -> &'static str {
        match self {
            Self::MinOperator => "min",
            Self::MaxOperator => "max",
            _ => Self::ALL.iter().find(|entry| entry.1 == self).map_or("raise", |entry| entry.0),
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
        self.parts().any(test)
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
        Some(match self {
            Self::Number { value, is_percent, period } => {
                let amount = if *is_percent { runtime::percent(*value) } else { *value };
                period.map_or(amount, |period| (period.to_monthly)(amount))
            }
            Self::Operand(index) => operand(*index)?,
            Self::Unary(Unary::Plus, inner) => of(inner)?,
            Self::Unary(Unary::Minus, inner) => -of(inner)?,
            Self::Unary(Unary::Not, inner) => f64::from(of(inner)? == 0.0),
            Self::Binary(Binary::Or, left, right) => f64::from(of(left)? != 0.0 || of(right)? != 0.0),
            Self::Binary(Binary::And, left, right) => f64::from(of(left)? != 0.0 && of(right)? != 0.0),
            Self::Binary(operator, left, right) => operator.apply(of(left)?, of(right)?)?,
            Self::Call(Math::If, arguments) => of(&arguments[if of(&arguments[0])? != 0.0 { 1 } else { 2 }])?,
            Self::Call(function, arguments) => {
                function.apply(&arguments.iter().map(of).collect::<Option<Vec<_>>>()?)?
            }
        })
    }
}

impl Binary {
    fn apply(self, a: f64, b: f64) -> Option<f64> {
        Some(match self {
            Self::Or | Self::And => return None,
            Self::Equal => a.is(b).into(),
            Self::Unequal => a.is_not(b).into(),
            Self::Less => a.below(b).into(),
            Self::LessOrEqual => a.at_most(b).into(),
            Self::Greater => a.above(b).into(),
            Self::GreaterOrEqual => a.at_least(b).into(),
            Self::Add => a + b,
            Self::Subtract => a - b,
            Self::Multiply => a * b,
            Self::Divide => a / Some(b).filter(|b| *b != 0.0)?,
            Self::Remainder => a % Some(b).filter(|b| *b != 0.0)?,
        })
    }
}

impl Math {
    fn apply(self, arguments: &[f64]) -> Option<f64> {
        Some(match (self, arguments) {
            (Self::Abs, &[x]) => x.abs(),
            (Self::Min | Self::MinOperator, &[a, b]) => runtime::min(a, b),
            (Self::Max | Self::MaxOperator, &[a, b]) => runtime::max(a, b),
            (Self::Ln, &[x]) => x.ln(),
            (Self::Log, &[x, base]) => runtime::log(x, base),
            (Self::Log10, &[x]) => x.log10(),
            (Self::Exp, &[x]) => x.exp(),
            (Self::Sqrt, &[x]) => x.sqrt(),
            (Self::Ceiling, &[x]) => x.ceil(),
            (Self::Floor, &[x]) => x.floor(),
            (Self::Round, &[x, decimals]) => runtime::round(x, decimals),
            (Self::Power, &[x, exponent]) => runtime::power(x, exponent),
            (Self::Raise, &[x, exponent]) => runtime::raise(x, exponent),
            _ => return None,
        })
    }
}
