//! Whose value an operand is: the person's, the head's, the unit's or another unit's.

use super::arguments::{Argument, Arguments};
use super::formulas::{Lets, Typed};
use super::resolve::Formula;
use crate::catalog::Answer;
use crate::formula::Operand;
use crate::ir::{Code, Effect, Group, Grouping, Holder, Let, LocalId, Number, Query, Uniform, UnitId, VarId};
use crate::lower::Lowering;
use crate::lower::names::symbols::Symbol;
use spinec_language::Role;

#[derive(Clone, Copy, PartialEq)]
pub enum Mode {
    /// A formula: monetary operands add up over the unit, and others are the head's.
    Unit,
    /// A condition: monetary operands add up over the unit, and others are the member's.
    Member,
    /// A condition of `DefTu`: all is the member's, unless it names another level.
    Definition,
    /// Every variable and list is the person's.
    Personal,
}

#[derive(Clone)]
pub struct Context {
    pub mode: Mode,
    pub unit: Group,
    /// `None` outside any unit, where nobody has a role.
    pub definition: Option<UnitId>,
    /// The units that answer in its place wherever it is a level that does not contain them.
    pub fallbacks: Vec<UnitId>,
    /// The unit is known to be just the person who is asked.
    pub is_single: bool,
    /// The formula must be the same for everyone, and has no unit.
    pub is_for_nobody: bool,
    pub(super) is_in_footnote: bool,
    is_start_up: bool,
}

impl Context {
    pub fn new(mode: Mode, unit: Group, definition: Option<UnitId>, is_single: bool) -> Self {
        Self {
            mode,
            unit,
            is_for_nobody: false,
            definition,
            fallbacks: Vec::new(),
            is_single,
            is_start_up: false,
            is_in_footnote: false,
        }
    }

    /// A person outside any unit.
    pub fn alone() -> Self {
        Self::new(Mode::Unit, Group::OfPerson, None, true)
    }

    pub fn nobody() -> Self {
        Self { is_for_nobody: true, ..Self::alone() }
    }

    pub fn start_up() -> Self {
        Self { is_start_up: true, ..Self::nobody() }
    }

    pub fn with(&self, mode: Mode) -> Self {
        Self { mode, ..self.clone() }
    }

    /// Whether the formula is a parameter's own, not a footnote's, and is worked out as the spine runs.
    pub fn is_outermost(&self) -> bool {
        !self.is_in_footnote && !self.is_start_up
    }
}

/// An operand with the place where it stands.
pub(super) struct Mention<'m, 'a> {
    pub arguments: &'m Arguments<'a>,
    pub formula: &'m Formula<'a>,
    pub operand: &'m Operand,
}

impl<'m, 'a> Mention<'m, 'a> {
    pub fn footnote(&self, name: &str) -> Option<&'m Argument<'a>> {
        self.arguments.footnote(name, &self.operand.footnotes)
    }
}

impl Lowering<'_> {
    pub fn is_individual(&self, unit: UnitId) -> bool {
        self.program[unit].grouping == Grouping::Individual
    }

    pub(super) fn operand(
        &mut self,
        arguments: &Arguments,
        formula: &Formula,
        index: usize,
        context: &Context,
        lets: &mut Lets,
    ) -> Typed {
        let (operand, symbol) = &formula.operands[index];
        let mention = Mention { arguments, formula, operand };
        let is_monetary = match *symbol {
            Symbol::Variable(total) if context.is_for_nobody && self.symbols.totals.contains_key(&total) => {
                let constant = Uniform::Constant(self.symbols.totals[&total]);
                return Typed::Number(Number::Uniform(
                    self.program[total].stands_for.map_or(constant, Uniform::PartOf),
                ));
            }
            Symbol::Variable(variable) => self.program[variable].monetary,
            Symbol::List(_) => true,
            Symbol::Query(_) => false,
            Symbol::Constant(_) | Symbol::Unknown => {
                return Typed::Number(Number::Uniform(self.constant_operand(&mention, *symbol, context)));
            }
        };
        let level = mention.footnote("#_Level").and_then(Argument::unit).filter(|_| !context.is_for_nobody);
        let limits = ["#_LowLim", "#_UpLim"].map(|name| mention.footnote(name).and_then(Argument::formula));
        let is_limited = limits.iter().any(Option::is_some);
        let own = self.context_of(
            level,
            is_monetary,
            matches!(symbol, Symbol::Query(_)),
            is_limited,
            context,
            &mut lets.own,
        );
        // It shows for members who were added after the `Totals`.
        let is_total = matches!(symbol, Symbol::Variable(it) if self.symbols.totals.contains_key(it));
        let holder = match own.mode {
            _ if own.is_single => Holder::ASKED,
            _ if is_total && context.mode == Mode::Member && level.is_none() => own.unit.head(),
            Mode::Unit if is_monetary => Holder::Unit(own.unit),
            Mode::Unit => own.unit.head(),
            _ => Holder::ASKED,
        };
        let mut value = match *symbol {
            Symbol::Variable(variable) => {
                Typed::Number(self.variable_operand(variable, operand, holder, &own))
            }
            Symbol::List(list) => Typed::Number(Number::List(list, holder)),
            Symbol::Query(query) => self.query(&mention, query, &own),
            _ => Typed::Number(Number::ZERO),
        };
        if is_limited {
            let priority = mention.footnote("#_LimPriority").and_then(Argument::category);
            value = Typed::Number(self.limited(
                arguments,
                value.number(),
                limits,
                priority,
                &formula.label,
                &own,
            ));
        } else if level.is_none() && !operand.footnotes.is_empty() && !matches!(symbol, Symbol::Query(_)) {
            let message = format!("no footnote gives {} a limit or a level", operand.name);
            self.report(formula.place.warning(message).underlining(operand.span.clone()));
        }
        let Typed::Number(number) = value else {
            return value;
        };
        let is_for_unit = is_monetary
            || is_total
            || matches!(symbol, Symbol::Query(it) if matches!(it.answer, Answer::CountOf(_) | Answer::CountOfAll(_)));
        let is_common =
            context.mode == Mode::Member && context.unit == Group::Current && level.is_none() && is_for_unit;
        // A plain sum stands in every member's lane, but a limit is worked out for the head alone.
        let is_for_head = number.has(|effect| effect == Effect::AsksHead || effect.shows());
        Typed::Number(if is_common && is_for_head && !number.involves_person() {
            self.kept(
                format!("unit_{}", operand.key()),
                Query::ForAllMembers(number).into(),
                &mut lets.common,
            )
        } else if number.draws() {
            self.kept(operand.key(), number, &mut lets.own)
        } else {
            number
        })
    }

    /// Has the value worked out among the `lets`, and returns what stands for it afterwards.
    pub fn kept(&mut self, name: String, value: Number, lets: &mut Vec<Let>) -> Number {
        let local = LocalId(self.program.locals.len());
        self.program.locals.push(name);
        lets.push(Let::Value(local, value));
        Number::Local(local)
    }

    /// The context that an operand and its limits are worked out in: `Unit` or `Personal`.
    fn context_of(
        &mut self,
        level: Option<UnitId>,
        is_monetary: bool,
        is_query: bool,
        is_limited: bool,
        outer: &Context,
        before: &mut Vec<Let>,
    ) -> Context {
        let mode = match outer.mode {
            Mode::Unit => Mode::Unit,
            Mode::Member if is_monetary => Mode::Unit,
            Mode::Definition if is_monetary && level.is_some() => Mode::Unit,
            _ => Mode::Personal,
        };
        let own = Context { mode, is_in_footnote: true, ..outer.clone() };
        let Some(level) = level else {
            return own;
        };
        let is_from_person = outer.is_single || matches!(outer.mode, Mode::Member | Mode::Definition);
        let is_single = is_from_person && self.is_individual(level) && !is_query;
        let is_formed = outer.definition == Some(level) || self.units.formed.contains(&level);
        if !is_single || is_limited || !is_formed {
            let finding = Let::Level(level, (!is_from_person).then_some(outer.unit));
            before.extend((!before.contains(&finding)).then_some(finding));
        }
        let surely_contains = is_from_person || self.program[level].grouping == Grouping::Household;
        let fallbacks =
            outer.fallbacks.iter().copied().chain(outer.definition).filter(|_| !surely_contains).collect();
        Context { unit: Group::Level(level), definition: Some(level), fallbacks, is_single, ..own }
    }

    fn constant_operand(&mut self, mention: &Mention, symbol: Symbol, context: &Context) -> Uniform {
        let applicable =
            ["#_Level", "#_LowLim", "#_UpLim", "#_LimPriority"].map(|name| mention.footnote(name));
        let Symbol::Constant(constant) = symbol else {
            return Uniform::ZERO;
        };
        if !mention.operand.footnotes.is_empty() && applicable[0].is_none() {
            let message = "a footnote or a period has no effect on a constant, as in EUROMOD";
            self.report(mention.formula.place.warning(message).underlining(mention.operand.span.clone()));
        }
        let known = self.literal_value(constant).filter(|_| context.is_start_up);
        known.map_or(Uniform::Constant(constant), Uniform::plain)
    }

    fn variable_operand(
        &mut self,
        variable: VarId,
        operand: &Operand,
        holder: Holder,
        context: &Context,
    ) -> Number {
        match operand.prefix.as_deref() {
            None => match self.program[variable].stands_for {
                Some(list) => Number::PartOf(list, holder),
                None => Number::Variable(variable, holder),
            },
            Some(_) if self.program[variable].monetary => {
                Number::Variable(variable, Holder::Unit(context.unit))
            }
            Some("partner") if context.mode != Mode::Unit => {
                self.note_roles(context, &[Role::Partner]);
                Query::OfHeadsPartner(context.unit, variable).into()
            }
            Some(_) => Number::Variable(variable, context.unit.head()),
        }
    }
}
