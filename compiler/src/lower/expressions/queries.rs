//! Queries, with what they take from their footnotes.

use super::arguments::{Argument, Arguments};
use super::formulas::Typed;
use super::operands::{Context, Mention, Mode};
use super::resolve::Formula;
use crate::catalog::{self, Answer, Setting};
use crate::formula::Operand;
use crate::ir::{Condition, Group, Holder, Number, Person, Query, Question, Uniform};
use crate::lower::Lowering;
use crate::model::plain_number;
use spinec_language::Role;

const INCOME: [&str; 2] = ["#_Income", "#_Info"];

impl Lowering<'_> {
    pub(super) fn query(&mut self, mention: &Mention, query: &catalog::Query, context: &Context) -> Typed {
        let (unit, person) = match (context.unit, context.mode) {
            (unit @ Group::Level(level), Mode::Personal) => (unit, Person::In(level)),
            (unit @ Group::Level(_), _) => (unit, Person::HeadOf(unit)),
            (unit, Mode::Unit) if !context.is_single => (unit, Person::HeadOf(unit)),
            (unit, _) => (unit, Person::Asked),
        };
        self.note_roles(context, query.roles);
        let ages = || ["#_AgeMin", "#_AgeMax"].map(|name| mention.footnote(name)?.number());
        let (asked, counted) = (
            |question: Question| Typed::Condition(Condition::Question(person, question.into())),
            |query: Query| Typed::Number(query.into()),
        );
        match query.answer {
            Answer::Is(what) => asked(Question::Is(what)),
            Answer::Has(status) => asked(Question::Has(status, self.status(status))),
            Answer::IsNthChild => {
                let rank = |name| {
                    self.required(mention, &[name]).and_then(Argument::number).unwrap_or(Uniform::ZERO)
                };
                let [first, last] = ["#_N", "#_M"].map(rank);
                asked(Question::IsNthChild(first, last))
            }
            Answer::Ranks(extreme) => {
                let by = self.of_other_person(mention, &["#_Val"], context);
                let [among_adults, alone] = ["#_Adults_Only", "#_Unique"]
                    .map(|name| mention.footnote(name).is_some_and(Argument::is_yes));
                self.note_roles(context, if among_adults { &[Role::DepChild] } else { &[] });
                asked(Question::Ranks { extreme, by, among_adults, alone })
            }
            Answer::CountOf(members) => counted(Query::Members(unit, members, ages())),
            Answer::CountOfAll(dependants) => counted(Query::Dependants(unit, dependants)),
            Answer::ChildrenOfCouple(children) => counted(Query::ChildrenOfCouple(person, children, ages())),
            Answer::OfRelative(relative) => {
                counted(Query::OfRelative(person, relative, self.of_other_person(mention, &INCOME, context)))
            }
            Answer::OfChildren => {
                counted(Query::OfChildren(person, ages(), self.of_other_person(mention, &INCOME, context)))
            }
            Answer::Random => {
                self.note_draw(mention);
                counted(Query::Random(if unit == Group::OfPerson {
                    Holder::ASKED
                } else {
                    Holder::Unit(unit)
                }))
            }
            Answer::HasColumn => {
                let name = self.required(mention, &["#_VariableName"]).map(|it| it.source.plain_value());
                Typed::Condition(Condition::Uniform(self.has_column(&name.unwrap_or_default())))
            }
            Answer::Setting(setting) => {
                let answer = self.setting(mention.arguments, mention.formula, mention.operand, setting);
                Typed::Number(Number::plain(answer.unwrap_or(0.0)))
            }
        }
    }

    fn note_draw(&mut self, mention: &Mention) {
        self.program.about.draws_random_numbers = true;
        if !std::mem::replace(&mut self.is_seeded, true) {
            let message =
                "no RandSeed comes before this; seed 1 is used, where EUROMOD differs from run to run";
            self.report(mention.formula.place.warning(message).underlining(mention.operand.span.clone()));
        }
    }

    fn of_other_person(&mut self, mention: &Mention, names: &[&str], context: &Context) -> Number {
        let mut other = context.with(Mode::Personal);
        (other.unit, other.is_single) = (Group::OfPerson, false);
        let formula = self.required(mention, names).and_then(Argument::formula);
        formula.map_or(Number::ZERO, |formula| self.number(mention.arguments, formula, &other))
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
    pub(super) fn setting(
        &mut self,
        arguments: &Arguments,
        formula: &Formula,
        operand: &Operand,
        setting: Setting,
    ) -> Option<f64> {
        let (system, dataset) = (self.spine.system, self.spine.dataset);
        Some(match setting {
            Setting::SystemYear => plain_number(&system.year).unwrap_or(0.0),
            Setting::IncomeYear => plain_number(&dataset.income_year).unwrap_or(0.0),
            Setting::CoicopVersion => plain_number(&dataset.coicop_version).unwrap_or(0.0),
            Setting::OutputInEuro => system.output_in_euro.into(),
            Setting::ParametersInEuro => system.parameters_in_euro.into(),
            Setting::ExchangeRate => self.exchange_rate(),
            Setting::UsesDataset => {
                let pattern = self.required(&Mention { arguments, formula, operand }, &["#_DataBasename"])?;
                self.spine.uses_dataset(&pattern.source.plain_value()).into()
            }
        })
    }
}
