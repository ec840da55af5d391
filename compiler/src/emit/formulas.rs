//! Numbers and conditions. A uniform one is an `f64` or a `bool`, and any other a `Num` or a `Mask`.

use super::syntax::{Binding, Term, numeral};
use super::writer::{Writer, for_person};
use crate::ir::{
    Arithmetic, Comparison, Condition, Crossing, Limited, Literal, Logic, Math, MemberCondition, Number,
    Operator, Quantifier, Truth, Uniform,
};
use proc_macro2::TokenStream;
use quote::quote;
use spinec_language::periods::Length;

/// A longer formula is written in pieces, since formatters and rustc slow down with its depth. A call
/// counts as [`CALL`] operators.
const LONGEST_PIECE: usize = 200;
const CALL: usize = 12;

trait Printed {
    const IS_UNIFORM: bool;

    fn printed(&self, writer: &mut Writer) -> Term;
}

macro_rules! printed {
    ($($formula:ident by $method:ident, $is_uniform:literal;)*) => {$(
        impl Printed for $formula {
            const IS_UNIFORM: bool = $is_uniform;

            fn printed(&self, writer: &mut Writer) -> Term {
                writer.$method(self)
            }
        }
    )*};
}

printed! {
    Uniform by uniform, true;
    Truth by truth, true;
    Number by number, false;
    Condition by condition, false;
}

impl Writer<'_> {
    pub fn uniform(&mut self, uniform: &Uniform) -> Term {
        match uniform {
            Uniform::Literal(literal) => self.literal(*literal),
            Uniform::Constant(constant) => Term::plain(self.constant(*constant)),
            Uniform::PartOf(list) => {
                let part = self.part_of(*list);
                Term::plain(quote!(#part))
            }
            Uniform::Worked(arithmetic) => self.arithmetic(arithmetic),
            Uniform::Checked(label, formula) => {
                let formula = self.number(formula);
                Term::plain(quote!(constant(#label, #formula)))
            }
            Uniform::Noted(_, formula) => self.uniform(formula),
        }
    }

    pub fn truth(&mut self, truth: &Truth) -> Term {
        match truth {
            Truth::Known(truth) => Term::plain(quote!(#truth)),
            Truth::Fact(fact) => Term::plain(self.bound(*fact)),
            Truth::Worked(logic) => self.logic(logic),
            Truth::Checked(label, formula) => {
                let formula = self.mask(formula);
                Term::plain(quote!(constant(#label, #formula)))
            }
            Truth::Noted(_, formula) => self.truth(formula),
        }
    }

    pub fn number(&mut self, number: &Number) -> Term {
        Term::in_lanes(match number {
            Number::Uniform(uniform) => return self.uniform(uniform),
            Number::Variable(variable, holder) => {
                let (holder, name) = (self.holder(*holder), &self.names.variables[variable.0]);
                quote!(#holder.#name())
            }
            Number::List(list, holder) => {
                let (holder, name) = (self.holder(*holder), &self.names.lists[list.0]);
                quote!(#holder.#name())
            }
            Number::PartOf(list, holder) => {
                let (holder, part) = (self.holder(*holder), self.part_of(*list));
                quote!(#holder.part(#part))
            }
            Number::Local(local) => return self.local(*local),
            Number::Worked(arithmetic) => return self.arithmetic(arithmetic),
            Number::Query(query) => self.query(query),
            Number::Limited(limited) => {
                let Limited { amount, lower, upper, crossing } = &**limited;
                let (amount, crossing) = (self.num(amount).atom(), self::crossing(crossing));
                let (lower, upper) = (self.number(lower), self.number(upper));
                quote!(#amount.floored_at(#lower).capped_at(#upper) #crossing.value())
            }
            Number::Checked(label, formula) => {
                let formula = self.number(formula);
                quote!(checked(#label, #formula))
            }
            Number::After(lets, formula) => return self.after(lets, &**formula, |it| it.number(formula)),
            Number::Noted(.., formula) => return self.num(formula),
        })
    }

    pub fn condition(&mut self, condition: &Condition) -> Term {
        Term::in_lanes(match condition {
            Condition::Uniform(truth) => return self.truth(truth),
            Condition::Worked(logic) => return self.logic(logic),
            Condition::Question(person, question) => self.question(*person, question),
            Condition::IsUnset(variable) => {
                let name = &self.names.variables[variable.0];
                quote!(p.#name().is_nan())
            }
            Condition::OfMembers(quantifier, test) => {
                let (method, test) = (self::quantifier(*quantifier), for_person(&**test, self.mask(test)));
                quote!(u.#method(#test))
            }
            Condition::Checked(label, formula) => {
                let formula = self.mask(formula);
                quote!(checked(#label, #formula))
            }
            Condition::After(lets, formula) => {
                return self.after(lets, &**formula, |it| it.condition(formula));
            }
            Condition::Noted(.., formula) => return self.mask(formula),
        })
    }

    /// As a `Num`, even if it is uniform.
    pub fn num(&mut self, number: &Number) -> Term {
        self.number(number).into_num()
    }

    pub fn mask(&mut self, condition: &Condition) -> Term {
        self.condition(condition).into_mask()
    }

    /// A closure, which takes the common values along.
    pub fn member_condition(&mut self, MemberCondition { common, test }: &MemberCondition) -> Term {
        // Each member reads those values anew.
        let asked = Condition::OfMembers(Quantifier::Each, test.clone().into());
        self.after(common, &asked, |writer| {
            let (closure, takes_along) =
                (for_person(test, writer.mask(test)), (!common.is_empty()).then(|| quote!(move)));
            Term::new(quote!(#takes_along #closure), Binding::Whole, false)
        })
    }

    fn literal(&mut self, Literal { value, is_percent, period }: Literal) -> Term {
        let apart = self.sets_numerals_apart.then(|| self.page.set_apart(value)).flatten();
        let number = apart.map_or_else(|| numeral(value), Term::plain);
        let functions =
            is_percent.then(|| quote!(percent)).into_iter().chain(period.map(|it| length(it.length)));
        functions.fold(number, |number, function| Term::plain(quote!(#function(#number))))
    }

    fn arithmetic<N: Printed, C: Printed>(&mut self, arithmetic: &Arithmetic<N, C>) -> Term {
        let typed = |term: Term| if N::IS_UNIFORM { term } else { term.into_num() };
        let (tokens, binding) = match arithmetic {
            Arithmetic::Negative(inner) => {
                let inner = typed(inner.printed(self)).atom();
                (quote!(-#inner), Binding::Sign)
            }
            Arithmetic::Of(function, inner) => {
                let (function, inner) = (math(*function), typed(inner.printed(self)));
                (quote!(#function(#inner)), Binding::Atom)
            }
            Arithmetic::Chain(first, links) => {
                let mut pieces = Pieces::new(first.printed(self));
                for (operator, operand) in links {
                    let operand = operand.printed(self);
                    // Plain numbers would divide by zero unnoticed.
                    pieces.join(|left| {
                        applied(*operator, if operand.is_plain { typed(left) } else { left }, &operand)
                    });
                }
                return pieces.finish();
            }
            Arithmetic::Flag(condition) => {
                let condition = condition.printed(self);
                let condition = if N::IS_UNIFORM { condition } else { condition.into_mask() };
                (quote!(flag(#condition)), Binding::Atom)
            }
            Arithmetic::If(condition, then, otherwise) => {
                let (condition, then, otherwise) =
                    (condition.printed(self), then.printed(self), otherwise.printed(self));
                if N::IS_UNIFORM {
                    let is_chained = otherwise.binding == Binding::Whole && otherwise.before.is_empty();
                    let (then, otherwise) = (then.body(), otherwise.body());
                    let otherwise = if is_chained { otherwise } else { quote!({ #otherwise }) };
                    (quote!(if #condition { #then } else #otherwise), Binding::Whole)
                } else {
                    (quote!(choose(#condition, #then, #otherwise)), Binding::Atom)
                }
            }
        };
        Term::new(tokens, binding, N::IS_UNIFORM)
    }

    fn logic<N: Printed, C: Printed>(&mut self, logic: &Logic<N, C>) -> Term {
        let (tokens, binding) = match logic {
            Logic::Not(inner) => {
                let inner = inner.printed(self);
                let inner = if C::IS_UNIFORM { inner } else { inner.into_mask() }.atom();
                (quote!(!#inner), Binding::Sign)
            }
            Logic::All(operands) if C::IS_UNIFORM => return self.joined(operands, quote!(&&), Binding::And),
            Logic::Any(operands) if C::IS_UNIFORM => return self.joined(operands, quote!(||), Binding::Or),
            Logic::All(operands) => return self.joined(operands, quote!(&), Binding::Lanes),
            Logic::Any(operands) => return self.joined(operands, quote!(|), Binding::Lanes),
            Logic::Compare(comparison, left, right) => {
                let (left, right) = (left.printed(self), right.printed(self));
                let left = if right.is_plain && !N::IS_UNIFORM { left.into_num() } else { left };
                (compared(*comparison, &left, &right), Binding::Atom)
            }
            Logic::Nonzero(number) if N::IS_UNIFORM => {
                let number = number.printed(self).within(Binding::Sum);
                (quote!(#number != 0.0), Binding::Comparison)
            }
            Logic::Nonzero(number) => {
                let number = number.printed(self).into_num().atom();
                (quote!(#number.nonzero()), Binding::Atom)
            }
        };
        Term::new(tokens, binding, C::IS_UNIFORM)
    }

    fn joined<C: Printed>(&mut self, operands: &[C], symbol: TokenStream, binding: Binding) -> Term {
        let needed = if C::IS_UNIFORM { binding } else { Binding::Sum };
        let mut pieces = Pieces::new(operands[0].printed(self));
        for (position, operand) in operands[1..].iter().enumerate() {
            let operand = operand.printed(self);
            pieces.join(|left| {
                let left = if operand.is_plain && !C::IS_UNIFORM { left.into_mask() } else { left };
                let (left, right) =
                    (left.within(if position == 0 { needed } else { binding }), operand.within(needed));
                Term::new(quote!(#left #symbol #right), binding, C::IS_UNIFORM)
            });
        }
        pieces.finish()
    }
}

/// A formula that grows to the right.
struct Pieces {
    done: TokenStream,
    last: Term,
    length: usize,
}

impl Pieces {
    fn new(first: Term) -> Self {
        Self { done: TokenStream::new(), last: first, length: 0 }
    }

    fn join(&mut self, grow: impl FnOnce(Term) -> Term) {
        let so_far = Term { is_plain: self.last.is_plain, ..Term::plain(quote!(so_far)) };
        let mut last = std::mem::replace(&mut self.last, so_far);
        if self.length >= LONGEST_PIECE {
            self.done.extend(quote!(let so_far = #last;));
            (last, self.length) = (Term { is_plain: last.is_plain, ..Term::plain(quote!(so_far)) }, 0);
        }
        self.last = grow(last);
        self.length += if self.last.binding == Binding::Atom { CALL } else { 1 };
    }

    fn finish(self) -> Term {
        self.last.after(self.done)
    }
}

fn applied(operator: Operator, left: Term, right: &Term) -> Term {
    // Floating point is not associative, so a right operand of the same level keeps its brackets.
    let infix = |symbol: TokenStream, binding, on_right| {
        let (left, right) = (left.within(binding), right.within(on_right));
        (quote!(#left #symbol #right), binding)
    };
    let call = |function: TokenStream| (quote!(#function(#left, #right)), Binding::Atom);
    let (tokens, binding) = match operator {
        Operator::Add => infix(quote!(+), Binding::Sum, Binding::Product),
        Operator::Subtract => infix(quote!(-), Binding::Sum, Binding::Product),
        Operator::Multiply => infix(quote!(*), Binding::Product, Binding::Sign),
        Operator::Divide => infix(quote!(/), Binding::Product, Binding::Sign),
        Operator::Remainder => infix(quote!(%), Binding::Product, Binding::Sign),
        Operator::Min => call(quote!(min)),
        Operator::Max => call(quote!(max)),
        Operator::Power => call(quote!(power)),
        Operator::Raise => call(quote!(raise)),
        Operator::Log => call(quote!(log)),
        Operator::Round => call(quote!(round)),
        Operator::Flag(comparison) => {
            let test = compared(comparison, &left, right);
            (quote!(flag(#test)), Binding::Atom)
        }
    };
    Term::new(tokens, binding, left.is_plain && right.is_plain)
}

fn compared(comparison: Comparison, left: &Term, right: &Term) -> TokenStream {
    let left = left.atom();
    match comparison {
        Comparison::Is => quote!(#left.is(#right)),
        Comparison::IsNot => quote!(#left.is_not(#right)),
        Comparison::Below => quote!(#left.below(#right)),
        Comparison::AtMost => quote!(#left.at_most(#right)),
        Comparison::Above => quote!(#left.above(#right)),
        Comparison::AtLeast => quote!(#left.at_least(#right)),
    }
}

pub fn crossing(crossing: &Crossing) -> TokenStream {
    match crossing {
        Crossing::Warns(parameter) if parameter.is_empty() => TokenStream::new(),
        Crossing::Warns(parameter) => quote!(.of(#parameter)),
        Crossing::LowerPrevails => quote!(.lower_prevails()),
        Crossing::UpperPrevails => quote!(.upper_prevails()),
    }
}

fn math(function: Math) -> TokenStream {
    match function {
        Math::Abs => quote!(abs),
        Math::Sqrt => quote!(sqrt),
        Math::Exp => quote!(exp),
        Math::Ln => quote!(ln),
        Math::Log10 => quote!(log10),
        Math::Floor => quote!(floor),
        Math::Ceiling => quote!(ceiling),
    }
}

fn length(length: Length) -> TokenStream {
    match length {
        Length::Month => quote!(monthly),
        Length::Year => quote!(yearly),
        Length::Quarter => quote!(quarterly),
        Length::Week => quote!(weekly),
        Length::Day => quote!(daily),
        Length::WorkingDay => quote!(per_working_day),
        Length::DayOfSix => quote!(per_day_of_six),
        Length::Capital => quote!(capital),
    }
}

fn quantifier(quantifier: Quantifier) -> TokenStream {
    match quantifier {
        Quantifier::Any => quote!(any),
        Quantifier::All => quote!(all),
        Quantifier::AnyOfEach => quote!(any_of_each),
        Quantifier::AllOfEach => quote!(all_of_each),
        Quantifier::Each => quote!(members_where),
    }
}
