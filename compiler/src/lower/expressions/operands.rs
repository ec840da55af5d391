//! Whose value an operand is: the person's, the head's, the unit's or another unit's.

use super::arguments::{Argument, Arguments};
use super::formulas::Typed;
use super::resolve::Formula;
use crate::catalog::{Answer, Query, Takes};
use crate::formula::Operand;
use crate::ir::{Expr, Grouping, Holder, Stmt, UnitId, VarId};
use crate::lower::Lowering;
use crate::lower::names::symbols::Symbol;
use crate::model::plain_number;
use spinec_runtime::prelude::Role;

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
    pub unit: Holder,
    /// `None` outside any unit, where nobody has a role.
    pub definition: Option<UnitId>,
    /// The units that answer in its place wherever it is a level that does not contain them.
    pub fallbacks: Vec<UnitId>,
    /// The unit is known to be just [`Holder::Person`].
    pub is_single: bool,
    is_start_up: bool,
    is_in_footnote: bool,
}

impl Context {
    pub fn new(mode: Mode, unit: Holder, definition: Option<UnitId>, is_single: bool) -> Self {
        Self {
            mode,
            unit,
            definition,
            fallbacks: Vec::new(),
            is_single,
            is_start_up: false,
            is_in_footnote: false,
        }
    }

    /// A person outside any unit.
    pub fn alone() -> Self {
        Self::new(Mode::Unit, Holder::OwnUnit, None, true)
    }

    pub fn nobody() -> Self {
        Self::new(Mode::Unit, Holder::Nobody, None, false)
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

    pub fn is_in_footnote(&self) -> bool {
        self.is_in_footnote
    }
}

/// An operand with the place where it stands.
struct Mention<'m, 'a> {
    arguments: &'m Arguments<'a>,
    formula: &'m Formula<'a>,
    operand: &'m Operand,
}

impl<'m, 'a> Mention<'m, 'a> {
    fn footnote(&self, name: &str) -> Option<&'m Argument<'a>> {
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
        before: &mut Vec<Stmt>,
        common: &mut Vec<Stmt>,
    ) -> Typed {
        let (operand, symbol) = &formula.operands[index];
        let mention = Mention { arguments, formula, operand };
        let is_monetary = match *symbol {
            Symbol::Variable(total)
                if context.unit == Holder::Nobody && self.symbols.totals.contains_key(&total) =>
            {
                return Typed::Number(Expr::Constant(self.symbols.totals[&total]));
            }
            Symbol::Variable(variable) => self.program[variable].monetary,
            Symbol::List(_) => true,
            Symbol::Query(_) => false,
            Symbol::Constant(_) | Symbol::Unknown => {
                return Typed::Number(self.constant_operand(&mention, *symbol, context));
            }
        };
        let level =
            mention.footnote("#_Level").and_then(Argument::unit).filter(|_| context.unit != Holder::Nobody);
        let limits = ["#_LowLim", "#_UpLim"].map(|name| mention.footnote(name).and_then(Argument::formula));
        let is_limited = limits.iter().any(Option::is_some);
        let own = self.context_of(
            level,
            is_monetary,
            matches!(symbol, Symbol::Query(_)),
            is_limited,
            context,
            before,
        );
        // It shows for members who were added after the `Totals`.
        let is_total = matches!(symbol, Symbol::Variable(it) if self.symbols.totals.contains_key(it));
        let holder = match own.mode {
            _ if own.is_single => Holder::Person,
            _ if is_total && context.mode == Mode::Member && level.is_none() => own.unit.clone().head(),
            Mode::Unit if is_monetary => own.unit.clone(),
            Mode::Unit => own.unit.clone().head(),
            _ => Holder::Person,
        };
        let mut value = match *symbol {
            Symbol::Variable(variable) => {
                Typed::Number(self.variable_operand(variable, operand, holder, &own))
            }
            Symbol::List(list) => Typed::Number(Expr::List(list, holder)),
            Symbol::Query(query) => self.query(&mention, query, &own),
            _ => Typed::Number(Expr::Number(0.0)),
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
            || matches!(symbol, Symbol::Query(it) if matches!(it.answer, Answer::ForUnit(_)));
        let is_common =
            context.mode == Mode::Member && context.unit == Holder::Unit && level.is_none() && is_for_unit;
        // A plain sum stands in every member's lane, but a limit is worked out for the head alone.
        let asks_head =
            number.any(&mut |part| part.holders().iter().any(|it| matches!(it, Holder::HeadOf(_))));
        let (statements, name, number) =
            if is_common && !number.involves_person() && (asks_head || number.has_effects()) {
                (
                    common,
                    format!("unit_{}", operand.key()),
                    Expr::Query(Holder::Unit, "for_all_members", vec![number]),
                )
            } else if number.draws() {
                (before, operand.key(), number)
            } else {
                return Typed::Number(number);
            };
        statements.push(Stmt::Keep(name.clone(), number));
        Typed::Number(Expr::Kept(name))
    }

    /// The context that an operand and its limits are worked out in: `Unit` or `Personal`.
    fn context_of(
        &mut self,
        level: Option<UnitId>,
        is_monetary: bool,
        is_query: bool,
        is_limited: bool,
        outer: &Context,
        before: &mut Vec<Stmt>,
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
            let statement =
                Stmt::Level(level, if is_from_person { Holder::Person } else { outer.unit.clone() });
            before.extend((!before.contains(&statement)).then_some(statement));
        }
        let surely_contains = is_from_person || self.program[level].grouping == Grouping::Household;
        let fallbacks =
            outer.fallbacks.iter().copied().chain(outer.definition).filter(|_| !surely_contains).collect();
        Context { unit: Holder::Level(level), definition: Some(level), fallbacks, is_single, ..own }
    }

    fn constant_operand(&mut self, mention: &Mention, symbol: Symbol, context: &Context) -> Expr {
        let applicable =
            ["#_Level", "#_LowLim", "#_UpLim", "#_LimPriority"].map(|name| mention.footnote(name));
        let Symbol::Constant(constant) = symbol else {
            return Expr::Number(0.0);
        };
        if !mention.operand.footnotes.is_empty() && applicable[0].is_none() {
            let message = "a footnote or a period has no effect on a constant, as in EUROMOD";
            self.report(mention.formula.place.warning(message).underlining(mention.operand.span.clone()));
        }
        let known = self.literal_value(constant).filter(|_| context.is_start_up);
        known.map_or(Expr::Constant(constant), Expr::Number)
    }

    fn variable_operand(
        &mut self,
        variable: VarId,
        operand: &Operand,
        holder: Holder,
        context: &Context,
    ) -> Expr {
        let unit = context.unit.clone();
        match operand.prefix.as_deref() {
            None => Expr::Variable(variable, holder),
            Some(_) if self.program[variable].monetary => Expr::Variable(variable, unit),
            Some("partner") if context.mode != Mode::Unit => {
                self.note_roles(context, &[Role::Partner]);
                Expr::Query(unit, "partners", vec![Expr::Slot(variable)])
            }
            Some(_) => Expr::Variable(variable, unit.head()),
        }
    }

    fn query(&mut self, mention: &Mention, query: &'static Query, context: &Context) -> Typed {
        let person = match (&context.unit, context.mode) {
            (Holder::Level(level), Mode::Personal) => Holder::PersonIn(*level),
            (Holder::Level(_), _) => context.unit.clone().head(),
            (_, Mode::Unit) if !context.is_single => context.unit.clone().head(),
            _ => Holder::Person,
        };
        self.note_roles(context, query.roles);
        let given = self.query_arguments(mention, query, context);
        match query.answer {
            Answer::OwnRow(method) => Typed::Truth(Expr::OwnRow(person, method, given)),
            Answer::YesNo(method) if query.takes == Takes::Ranking => {
                Typed::Truth(self.ranking(mention, Expr::Query(person, method, given), context))
            }
            Answer::YesNo(method) => Typed::Truth(Expr::Query(person, method, given)),
            Answer::ForPerson(method) => Typed::Number(Expr::Query(person, method, given)),
            Answer::ForUnit(method) => Typed::Number(Expr::Query(context.unit.clone(), method, given)),
            Answer::Random => {
                self.program.about.draws_random_numbers = true;
                if !std::mem::replace(&mut self.is_seeded, true) {
                    let message = "no RandSeed comes before this; seed 1 is used, where EUROMOD differs from run to run";
                    self.report(
                        mention.formula.place.warning(message).underlining(mention.operand.span.clone()),
                    );
                }
                let drawer =
                    if context.unit == Holder::OwnUnit { Holder::Person } else { context.unit.clone() };
                Typed::Number(Expr::Query(drawer, "rand", Vec::new()))
            }
            Answer::HasColumn => {
                let name = self.required(mention, &["#_VariableName"]).map(|it| it.source.plain_value());
                Typed::Truth(self.has_column(&name.unwrap_or_default()))
            }
            _ => {
                let answer = self.answer_now(mention.arguments, mention.formula, mention.operand, query);
                Typed::Number(Expr::Number(answer.unwrap_or(0.0)))
            }
        }
    }

    fn ranking(&mut self, mention: &Mention, mut ranking: Expr, context: &Context) -> Expr {
        if mention.footnote("#_Adults_Only").is_some_and(Argument::is_yes) {
            self.note_roles(context, &[Role::DepChild]);
            ranking = ranking.then("among_adults", []);
        }
        if mention.footnote("#_Unique").is_some_and(Argument::is_yes) {
            ranking = ranking.then("alone", []);
        }
        ranking.then("in_unit", [])
    }

    fn query_arguments(&mut self, mention: &Mention, query: &Query, context: &Context) -> Vec<Expr> {
        let ages = || {
            let [from, to] =
                ["#_AgeMin", "#_AgeMax"].map(|name| mention.footnote(name)?.number().map(Box::new));
            Expr::Ages(from, to)
        };
        let income = ["#_Income", "#_Info"];
        match query.takes {
            Takes::Nothing => Vec::new(),
            Takes::Ages => vec![ages()],
            Takes::Ranks => ["#_N", "#_M"]
                .into_iter()
                .filter_map(|name| self.required(mention, &[name])?.number())
                .collect(),
            Takes::Income => self.of_other_person(mention, &income, context).into_iter().collect(),
            Takes::AgesAndIncome => {
                [ages()].into_iter().chain(self.of_other_person(mention, &income, context)).collect()
            }
            Takes::Ranking => self.of_other_person(mention, &["#_Val"], context).into_iter().collect(),
            Takes::Disability => self.query_variable("disability").into_iter().collect(),
            Takes::CivilService => self.query_variable("civil_service").into_iter().collect(),
        }
    }

    fn of_other_person(&mut self, mention: &Mention, names: &[&str], context: &Context) -> Option<Expr> {
        let formula = self.required(mention, names)?.formula()?;
        let other =
            Context { mode: Mode::Personal, unit: Holder::OwnUnit, is_single: false, ..context.clone() };
        Some(self.number(mention.arguments, formula, &other).in_lanes().for_person().borrowed())
    }

    fn required<'m, 'b>(&mut self, mention: &Mention<'m, 'b>, names: &[&str]) -> Option<&'m Argument<'b>> {
        let found = names.iter().find_map(|name| mention.footnote(name));
        if found.is_none() {
            let fault = mention.formula.place.error(format!("this query needs the footnote {}", names[0]));
            self.report(fault.underlining(mention.operand.span.clone()));
        }
        found
    }

    /// The answer to a query about the system or the dataset.
    pub(super) fn answer_now(
        &mut self,
        arguments: &Arguments,
        formula: &Formula,
        operand: &Operand,
        query: &Query,
    ) -> Option<f64> {
        let (system, dataset) = (self.spine.system, self.spine.dataset);
        Some(match query.answer {
            Answer::SystemYear => plain_number(&system.year).unwrap_or(0.0),
            Answer::IncomeYear => plain_number(&dataset.income_year).unwrap_or(0.0),
            Answer::CoicopVersion => plain_number(&dataset.coicop_version).unwrap_or(0.0),
            Answer::OutputInEuro => system.output_in_euro.into(),
            Answer::ParametersInEuro => system.parameters_in_euro.into(),
            Answer::ExchangeRate => self.exchange_rate(),
            Answer::UsesDataset => {
                let pattern = self.required(&Mention { arguments, formula, operand }, &["#_DataBasename"])?;
                self.spine.uses_dataset(&pattern.source.plain_value()).into()
            }
            _ => return None,
        })
    }
}
