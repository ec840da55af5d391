//! Putting formulas together. A formula stays uniform for as long as its operands are.

use crate::formulas::{Arithmetic, Condition, Let, Logic, Number, Query, Truth, Uniform};
use spinec_language::math::{Comparison, Function, Operator};
use spinec_language::periods::Literal;

impl Uniform {
    pub const ZERO: Self = Self::plain(0.0);
    pub const ONE: Self = Self::plain(1.0);

    pub const fn plain(value: f64) -> Self {
        Self::Literal(Literal::plain(value))
    }

    /// The number, if that is all that the model states.
    pub fn as_plain(&self) -> Option<f64> {
        match self {
            Self::Literal(Literal { value, is_percent: false, period: None }) => Some(*value),
            _ => None,
        }
    }

    pub fn with(self, operator: Operator, operand: Self) -> Self {
        match self {
            Self::Worked(worked) => Self::Worked(worked.with(operator, operand, Self::Worked)),
            first => Self::Worked(Arithmetic::Chain(first, vec![(operator, operand)]).into()),
        }
    }

    pub fn compared(self, comparison: Comparison, other: Self) -> Truth {
        Truth::Worked(Logic::Compare(comparison, self, other).into())
    }

    pub fn choice(condition: Truth, then: Self, otherwise: Self) -> Self {
        Self::Worked(Arithmetic::If(condition, then, otherwise).into())
    }
}

impl<N, C> Arithmetic<N, C> {
    fn with(mut self: Box<Self>, operator: Operator, operand: N, whole: fn(Box<Self>) -> N) -> Box<Self> {
        if let Self::Chain(_, links) = &mut *self {
            links.push((operator, operand));
            return self;
        }
        Self::Chain(whole(self), vec![(operator, operand)]).into()
    }
}

impl Truth {
    pub fn negated(self) -> Self {
        match self {
            Self::Known(truth) => Self::Known(!truth),
            Self::Worked(logic) => match *logic {
                Logic::Not(inner) => inner,
                logic => Self::Worked(Logic::Not(Self::Worked(logic.into())).into()),
            },
            other => Self::Worked(Logic::Not(other).into()),
        }
    }

    pub fn and(mut self, other: Self) -> Self {
        if let Self::Worked(logic) = &mut self
            && let Logic::All(all) = &mut **logic
        {
            all.push(other);
            return self;
        }
        Self::Worked(Logic::All(vec![self, other]).into())
    }

    pub fn or(mut self, other: Self) -> Self {
        if let Self::Worked(logic) = &mut self
            && let Logic::Any(any) = &mut **logic
        {
            any.push(other);
            return self;
        }
        Self::Worked(Logic::Any(vec![self, other]).into())
    }

    /// Both conditions, where `None` always holds.
    pub fn both(first: Option<Self>, second: Option<Self>) -> Option<Self> {
        first.into_iter().chain(second).reduce(Self::and)
    }

    pub fn flag(self) -> Uniform {
        match self {
            Self::Known(truth) => Uniform::plain(truth.into()),
            Self::Worked(logic) => match *logic {
                Logic::Compare(comparison, a, b) => a.with(Operator::Flag(comparison), b),
                logic => Uniform::Worked(Arithmetic::Flag(Self::Worked(logic.into())).into()),
            },
            other => Uniform::Worked(Arithmetic::Flag(other).into()),
        }
    }
}

impl Number {
    pub const ZERO: Self = Self::Uniform(Uniform::ZERO);

    pub const fn plain(value: f64) -> Self {
        Self::Uniform(Uniform::plain(value))
    }

    pub fn is_uniform(&self) -> bool {
        matches!(self, Self::Uniform(_))
    }

    pub fn negative(self) -> Self {
        match self {
            Self::Uniform(inner) => Self::Uniform(Uniform::Worked(Arithmetic::Negative(inner).into())),
            inner => Self::Worked(Arithmetic::Negative(inner).into()),
        }
    }

    pub fn through(self, function: Function) -> Self {
        match self {
            Self::Uniform(inner) => Self::Uniform(Uniform::Worked(Arithmetic::Of(function, inner).into())),
            inner => Self::Worked(Arithmetic::Of(function, inner).into()),
        }
    }

    pub fn with(self, operator: Operator, operand: Self) -> Self {
        match (self, operand) {
            (Self::Uniform(first), Self::Uniform(operand)) => Self::Uniform(first.with(operator, operand)),
            (first, operand) => first.in_lanes_with(operator, operand),
        }
    }

    /// For a divisor that may be zero, which uniform numbers would not notice.
    pub fn in_lanes_with(self, operator: Operator, operand: Self) -> Self {
        match self {
            Self::Worked(worked) => Self::Worked(worked.with(operator, operand, Self::Worked)),
            first => Self::Worked(Arithmetic::Chain(first, vec![(operator, operand)]).into()),
        }
    }

    pub fn compared(self, comparison: Comparison, other: Self) -> Condition {
        match (self, other) {
            (Self::Uniform(a), Self::Uniform(b)) => Condition::Uniform(a.compared(comparison, b)),
            (a, b) => Condition::Worked(Logic::Compare(comparison, a, b).into()),
        }
    }

    pub fn nonzero(self) -> Condition {
        match self {
            Self::Uniform(number) => Condition::Uniform(match number.as_plain() {
                Some(value) => Truth::Known(value != 0.0),
                None => Truth::Worked(Logic::Nonzero(number).into()),
            }),
            number => Condition::Worked(Logic::Nonzero(number).into()),
        }
    }

    pub fn choice(condition: Condition, then: Self, otherwise: Self) -> Self {
        match (condition, then, otherwise) {
            (Condition::Uniform(condition), Self::Uniform(then), Self::Uniform(otherwise)) => {
                Self::Uniform(Uniform::choice(condition, then, otherwise))
            }
            (condition, then, otherwise) => Self::Worked(Arithmetic::If(condition, then, otherwise).into()),
        }
    }
}

impl From<Query> for Number {
    fn from(query: Query) -> Self {
        Self::Query(query.into())
    }
}

impl Condition {
    pub const fn known(truth: bool) -> Self {
        Self::Uniform(Truth::Known(truth))
    }

    pub fn negated(self) -> Self {
        match self {
            Self::Uniform(truth) => Self::Uniform(truth.negated()),
            Self::Worked(logic) => match *logic {
                Logic::Not(inner) => inner,
                logic => Self::Worked(Logic::Not(Self::Worked(logic.into())).into()),
            },
            other => Self::Worked(Logic::Not(other).into()),
        }
    }

    pub fn and(self, other: Self) -> Self {
        match (self, other) {
            (Self::Uniform(a), Self::Uniform(b)) => Self::Uniform(a.and(b)),
            (Self::Worked(mut logic), other) if matches!(*logic, Logic::All(_)) => {
                logic.join(other);
                Self::Worked(logic)
            }
            (first, other) => Self::Worked(Logic::All(vec![first, other]).into()),
        }
    }

    pub fn or(self, other: Self) -> Self {
        match (self, other) {
            (Self::Uniform(a), Self::Uniform(b)) => Self::Uniform(a.or(b)),
            (Self::Worked(mut logic), other) if matches!(*logic, Logic::Any(_)) => {
                logic.join(other);
                Self::Worked(logic)
            }
            (first, other) => Self::Worked(Logic::Any(vec![first, other]).into()),
        }
    }

    pub fn flag(self) -> Number {
        match self {
            Self::Uniform(truth) => Number::Uniform(truth.flag()),
            Self::Worked(logic) => match *logic {
                Logic::Compare(comparison, a, b) => a.with(Operator::Flag(comparison), b),
                logic => Number::Worked(Arithmetic::Flag(Self::Worked(logic.into())).into()),
            },
            other => Number::Worked(Arithmetic::Flag(other).into()),
        }
    }
}

impl<N, C> Logic<N, C> {
    fn join(&mut self, operand: C) {
        if let Self::All(operands) | Self::Any(operands) = self {
            operands.push(operand);
        }
    }
}

macro_rules! with_lets {
    ($($formula:ident)*) => {$(
        impl $formula {
            pub fn after(self, mut lets: Vec<Let>) -> Self {
                let value = self.lifted(&mut lets);
                if lets.is_empty() { value } else { Self::After(lets, value.into()) }
            }

            /// Moves what is done before the formula to the end of `lets`.
            pub fn lifted(self, lets: &mut Vec<Let>) -> Self {
                match self {
                    Self::After(own, value) => {
                        lets.extend(own);
                        *value
                    }
                    value => value,
                }
            }

            /// For a function that itself checks the formula of this parameter.
            pub fn given_as(self, parameter: &str) -> Self {
                let mut lets = Vec::new();
                match self.lifted(&mut lets) {
                    Self::Checked(label, formula) if label.eq_ignore_ascii_case(parameter) => formula.after(lets),
                    value => value.after(lets),
                }
            }
        }
    )*};
}

with_lets!(Number Condition);
