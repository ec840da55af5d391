//! Numbers and conditions.

use crate::constants::list;
use crate::lasting::label;
use crate::scope::Scope;
use spinec_ir::{
    self as ir, Arithmetic, Comparison, Condition, Crossing, Logic, Math, Number, Operator, Quantifier,
    Truth, Uniform,
};
use spinec_runtime::direct::{Limited, Member, Part};
use spinec_runtime::prelude::*;
use std::ops::{Add, Div, Mul, Rem, Sub};

impl Scope<'_> {
    pub fn uniform(&self, uniform: &Uniform) -> f64 {
        match uniform {
            Uniform::Literal(literal) => literal.monthly(),
            Uniform::Constant(constant) => self.c.get(*constant),
            Uniform::PartOf(list) => match self.part_of(*list) {
                Part::Constant(value) => value,
                _ => unreachable!("the parts of a formula of constants are given as values"),
            },
            Uniform::Worked(arithmetic) => match &**arithmetic {
                Arithmetic::Negative(inner) => -self.uniform(inner),
                Arithmetic::Of(function, inner) => through(*function, self.uniform(inner)),
                Arithmetic::Chain(first, links) => {
                    links.iter().fold(self.uniform(first), |left, (operator, right)| {
                        applied(*operator, left, self.uniform(right))
                    })
                }
                Arithmetic::Flag(condition) => flag(self.truth(condition)),
                Arithmetic::If(condition, then, otherwise) => {
                    self.uniform(if self.truth(condition) { then } else { otherwise })
                }
            },
            Uniform::Checked(parameter, formula) => constant(label(parameter), self.number(formula)),
            Uniform::Noted(note, formula) => self.noted(*note, None, self.uniform(formula)),
        }
    }

    pub fn truth(&self, truth: &Truth) -> bool {
        match truth {
            Truth::Known(truth) => *truth,
            Truth::Fact(fact) => self.c.data.facts[fact.0],
            Truth::Worked(logic) => match &**logic {
                Logic::Not(inner) => !self.truth(inner),
                Logic::All(operands) => operands.iter().all(|operand| self.truth(operand)),
                Logic::Any(operands) => operands.iter().any(|operand| self.truth(operand)),
                Logic::Compare(comparison, left, right) => {
                    compared(*comparison, self.uniform(left), self.uniform(right))
                }
                Logic::Nonzero(number) => self.uniform(number) != 0.0,
            },
            Truth::Checked(parameter, formula) => constant(label(parameter), self.condition(formula)),
            Truth::Noted(note, formula) => self.noted(*note, None, self.truth(formula)),
        }
    }

    pub fn number(&self, number: &Number) -> Num {
        match number {
            Number::Uniform(uniform) => self.uniform(uniform).into(),
            Number::Variable(variable, holder) => self.variable(*variable, *holder),
            Number::List(id, holder) => self.of_holder(*holder, |holder| holder.list(list(*id))),
            Number::PartOf(list, holder) => {
                self.of_holder(*holder, |holder| holder.part(self.part_of(*list)))
            }
            Number::Local(local) => self.local(*local),
            Number::Worked(arithmetic) => self.arithmetic(arithmetic),
            Number::Query(query) => self.query(query),
            Number::Limited(limited) => self.limited(limited),
            Number::Checked(parameter, formula) => checked(label(parameter), self.number(formula)),
            Number::After(lets, formula) => self.after(lets, |scope| scope.number(formula)),
            Number::Noted(note, holder, formula) => self.noted(*note, *holder, self.number(formula)),
        }
    }

    pub fn condition(&self, condition: &Condition) -> Mask {
        match condition {
            Condition::Uniform(truth) => self.truth(truth).into(),
            Condition::Worked(logic) => self.logic(logic),
            Condition::Question(person, question) => {
                self.of_person(*person, |person| self.question(person, question))
            }
            Condition::IsUnset(variable) => self.variable(*variable, ir::Holder::ASKED).is_nan(),
            Condition::OfMembers(quantifier, test) => {
                let (u, test) = (self.unit(), |p: &Member| self.asking(p).condition(test));
                match quantifier {
                    Quantifier::Any => u.any(test),
                    Quantifier::All => u.all(test),
                    Quantifier::AnyOfEach => u.any_of_each(test),
                    Quantifier::AllOfEach => u.all_of_each(test),
                    Quantifier::Each => u.members_where(test),
                }
            }
            Condition::Checked(parameter, formula) => checked(label(parameter), self.condition(formula)),
            Condition::After(lets, formula) => self.after(lets, |scope| scope.condition(formula)),
            Condition::Noted(note, holder, formula) => self.noted(*note, *holder, self.condition(formula)),
        }
    }

    pub fn variable(&self, variable: ir::VarId, holder: ir::Holder) -> Num {
        let (slot, is_monetary) = (self.plan.slot(variable), self.plan.program[variable].monetary);
        self.of_holder(holder, |holder| if is_monetary { holder.amount(slot) } else { holder.get(slot) })
    }

    fn arithmetic(&self, arithmetic: &Arithmetic<Number, Condition>) -> Num {
        match arithmetic {
            Arithmetic::Negative(inner) => -self.number(inner),
            Arithmetic::Of(function, inner) => through(*function, self.number(inner)),
            Arithmetic::Chain(first, links) => {
                links.iter().fold(self.number(first), |left, (operator, right)| {
                    applied(*operator, left, self.number(right))
                })
            }
            Arithmetic::Flag(condition) => flag(self.condition(condition)),
            Arithmetic::If(condition, then, otherwise) => {
                choose(self.condition(condition), self.number(then), self.number(otherwise))
            }
        }
    }

    fn logic(&self, logic: &Logic<Number, Condition>) -> Mask {
        match logic {
            Logic::Not(inner) => !self.condition(inner),
            Logic::All(all) => {
                all[1..].iter().fold(self.condition(&all[0]), |left, right| left & self.condition(right))
            }
            Logic::Any(any) => {
                any[1..].iter().fold(self.condition(&any[0]), |left, right| left | self.condition(right))
            }
            Logic::Compare(comparison, left, right) => {
                compared(*comparison, self.number(left), self.number(right))
            }
            Logic::Nonzero(number) => self.number(number).nonzero(),
        }
    }

    fn limited(&self, ir::Limited { amount, lower, upper, crossing }: &ir::Limited) -> Num {
        crossed(self.number(amount).floored_at(self.number(lower)).capped_at(self.number(upper)), crossing)
            .value()
    }
}

pub fn crossed(limited: Limited, crossing: &Crossing) -> Limited {
    match crossing {
        Crossing::Warns(parameter) if parameter.is_empty() => limited,
        Crossing::Warns(parameter) => limited.of(label(parameter)),
        Crossing::LowerPrevails => limited.lower_prevails(),
        Crossing::UpperPrevails => limited.upper_prevails(),
    }
}

fn applied<N>(operator: Operator, left: N, right: N) -> N
where
    N: Add<Output = N> + Sub<Output = N> + Mul<Output = N> + Div<Output = N> + Rem<Output = N>,
    N: Apply<N, Result = N> + Compare<N, Truth: spinec_runtime::prelude::Truth<Number = N>>,
{
    match operator {
        Operator::Add => left + right,
        Operator::Subtract => left - right,
        Operator::Multiply => left * right,
        Operator::Divide => left / right,
        Operator::Remainder => left % right,
        Operator::Min => min(left, right),
        Operator::Max => max(left, right),
        Operator::Power => power(left, right),
        Operator::Raise => raise(left, right),
        Operator::Log => log(left, right),
        Operator::Round => round(left, right),
        Operator::Flag(comparison) => flag(compared(comparison, left, right)),
    }
}

fn compared<N: Compare<N>>(comparison: Comparison, left: N, right: N) -> N::Truth {
    match comparison {
        Comparison::Is => left.is(right),
        Comparison::IsNot => left.is_not(right),
        Comparison::Below => left.below(right),
        Comparison::AtMost => left.at_most(right),
        Comparison::Above => left.above(right),
        Comparison::AtLeast => left.at_least(right),
    }
}

fn through<N: Apply<f64, Result = N>>(function: Math, number: N) -> N {
    match function {
        Math::Abs => abs(number),
        Math::Sqrt => sqrt(number),
        Math::Exp => exp(number),
        Math::Ln => ln(number),
        Math::Log10 => log10(number),
        Math::Floor => floor(number),
        Math::Ceiling => ceiling(number),
    }
}
