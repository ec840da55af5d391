//! `Uprate`: named variables first, then patterns, then the default, then aggregates.

use crate::diagnostics::Diagnostic;
use crate::ir::{
    Action, Aggregate, Body, Choice, Condition, Declaration, Declared, Name, Number, Query, SelectionId,
    Uniform, VarId,
};
use crate::lower::Lowering;
use crate::lower::expressions::arguments::{Argument, Arguments, Group};
use crate::lower::expressions::operands::Context;
use crate::lower::expressions::resolve::Formula;
use crate::lower::names::symbols::Symbol;
use crate::model::{Index, plain_number};
use std::collections::BTreeMap;

const ONE: Number = Number::plain(1.0);

#[derive(Default)]
pub struct Uprating {
    /// The function that names each variable, by its number among the `Uprate`s.
    named_by: BTreeMap<VarId, usize>,
    functions: usize,
    /// All that is named comes before any pattern, and all patterns before any default, whichever function has them.
    named: Vec<Declaration>,
    patterns: Vec<Declaration>,
    defaults: Vec<Declaration>,
}

fn text_of(condition: Option<&Formula>) -> String {
    condition.and_then(|it| it.place.parameter).map(|it| it.plain_value()).unwrap_or_default()
}

/// For generated code, in which a pattern's own signs cannot stand.
fn name_for(pattern: &str) -> String {
    let start = pattern.trim_start_matches('^').split(|c: char| !c.is_alphanumeric() && c != '_').next();
    match start.filter(|start| !start.is_empty() && !pattern.contains('|')) {
        Some(start) => format!("starting with {start}"),
        None => "fitting the pattern".to_owned(),
    }
}

impl<'a> Lowering<'a> {
    pub fn uprate(&mut self, arguments: &Arguments<'a>) {
        self.uprating.functions += 1;
        let mut steps = Vec::new();
        let year = arguments.formula("DBYearVar").and_then(|formula| self.plain_variable(formula));
        let aggregates: Vec<Aggregate> =
            arguments.groups("aggregate").filter_map(|it| self.aggregate(it)).collect();
        for group in arguments.groups("variable") {
            self.uprate_named(arguments, group, year, &mut steps);
        }
        for group in arguments.groups("pattern") {
            self.uprate_by_pattern(arguments, group, year, &mut steps);
        }
        self.uprate_by_default(arguments, year, &mut steps);
        let steps =
            if aggregates.is_empty() { steps } else { vec![Action::WithAggregates(aggregates, steps)] };
        self.push(arguments, "uprate", Body::each_person(steps));
    }

    fn note_named(&mut self, variable: VarId, condition: Option<&Formula>) {
        match self.uprating.named.last_mut() {
            Some(Declaration { guard, what: Declared::Uprated(text, variables) })
                if *guard == self.guard && *text == text_of(condition) =>
            {
                variables.push(variable);
            }
            _ => {
                self.uprating.named.push(self.guarded(Declared::Uprated(text_of(condition), vec![variable])))
            }
        }
    }

    fn aggregate(&mut self, group: Group) -> Option<Aggregate> {
        let total = self.plain_variable(group.formula("AggVar_Name")?)?;
        let parts =
            group.all("AggVar_Part").filter_map(|part| self.plain_variable(part.formula()?)).collect();
        let tolerance =
            group.get("AggVar_Tolerance").and_then(Argument::number).unwrap_or(Uniform::plain(0.1));
        self.note_named(total, None);
        Some(Aggregate { total, parts, tolerance })
    }

    /// A condition is asked anew for each variable, and sees those that are uprated already.
    fn condition_now(&mut self, arguments: &Arguments, condition: Option<&Formula>) -> Option<Condition> {
        Some(self.condition(arguments, condition?, &Context::alone()))
    }

    fn uprate_named(
        &mut self,
        arguments: &Arguments<'a>,
        group: Group<'_, 'a>,
        year: Option<VarId>,
        steps: &mut Vec<Action>,
    ) {
        let condition = group.formula("Factor_Condition");
        if let (Some(condition), None) = (condition, group.get("")) {
            self.report(condition.place.error("no variable has this condition's group number"));
        }
        for argument in group.all("") {
            let factor = self.uprating_factor(arguments, argument, year);
            let Some(variable) =
                self.named_variable(argument.place).filter(|variable| Some(*variable) != year)
            else {
                continue;
            };
            let warn = |message: &str| argument.place.warning(message).underlining_name();
            match self.uprating.named_by.insert(variable, self.uprating.functions) {
                Some(other) if other != self.uprating.functions && self.guard.is_none() => {
                    self.report(
                        argument.place.error("another Uprate has uprated this variable").underlining_name(),
                    );
                }
                Some(_) if condition.is_none() => self.report(warn("this variable is uprated twice")),
                _ => {}
            }
            if !self.program[variable].monetary && arguments.flag("WarnIfNonMonetary") {
                self.report(warn("this variable is not monetary, but is uprated"));
            }
            self.note_named(variable, condition);
            steps.extend(Action::comment(&argument.source.comment));
            let holds = self.condition_now(arguments, condition);
            let name = self.program[variable].name.to_lowercase();
            let factor = self.noted_factor(argument, &format!("of {name}"), Name::of(&name), factor);
            steps.push(Action::Uprate { variable, factor, condition: holds });
        }
    }

    fn uprate_by_pattern(
        &mut self,
        arguments: &Arguments,
        group: Group,
        year: Option<VarId>,
        steps: &mut Vec<Action>,
    ) {
        let (Some(pattern), Some(given)) = (group.get("RegExp_Def"), group.get("RegExp_Factor")) else {
            return;
        };
        let (factor, condition) =
            (self.uprating_factor(arguments, given, year), group.formula("RegExp_Condition"));
        let Some((pattern, _)) = self.checked_pattern(pattern.place) else {
            return;
        };
        steps.extend(Action::comment(&group.comment()));
        let holds = self.condition_now(arguments, condition);
        let choice = Choice::UpratedByPattern { pattern: pattern.clone(), condition: text_of(condition) };
        let (variables, choice) = self.uprated(name_for(&pattern), &format!("the pattern {pattern}"), choice);
        let factor = self.noted_factor(given, &format!("of {pattern}"), Name::Chosen(variables), factor);
        self.uprating.patterns.push(choice);
        steps.push(Action::UprateAll { variables, factor, condition: holds.zip(Some(pattern)) });
    }

    fn uprate_by_default(&mut self, arguments: &Arguments, year: Option<VarId>, steps: &mut Vec<Action>) {
        let default = arguments.get("Def_Factor");
        let factor = default.map_or(ONE, |default| self.uprating_factor(arguments, default, year));
        let choice =
            Choice::UpratedByDefault(arguments.flag("WarnIfNoFactor").then(|| Self::place_text(arguments)));
        steps.extend(default.and_then(|default| Action::comment(&default.source.comment)));
        let (variables, choice) = self.uprated("other amounts".into(), "the default factor", choice);
        let noted = |factor, given| self.noted_factor(given, "by default", Name::Chosen(variables), factor);
        let factor = default.into_iter().fold(factor, noted);
        self.uprating.defaults.push(choice);
        steps.push(Action::UprateAll { variables, factor, condition: None });
    }

    /// The variables, and what chooses them at start-up.
    fn uprated(&mut self, name: String, by: &str, choice: Choice) -> (SelectionId, Declaration) {
        let selection = self.new_bound(name, format!("The variables that are uprated by {by}"));
        (selection, self.guarded(Declared::Select(selection, choice)))
    }

    fn uprating_factor(&mut self, arguments: &Arguments, argument: &Argument, year: Option<VarId>) -> Number {
        let text = argument.source.plain_value();
        let is_named =
            |group: &Group| group.get("Factor_Name").is_some_and(|name| name.source.plain_value() == text);
        let own =
            arguments.groups("factor").find(is_named).and_then(|group| group.get("Factor_Value")?.number());
        if let Some(factor) = plain_number(&text).map(Uniform::plain).or(own) {
            return Number::Uniform(factor);
        }
        let Some(index) = self.index_named(&text) else {
            let fault = argument.place.error(format!("`{text}` is no number, uprating index or Factor_Name"));
            self.report(fault.suggesting(&text, self.spine.indices.iter().map(|index| index.name.as_str())));
            return ONE;
        };
        let years =
            [Some(&self.spine.system.year), year.is_none().then_some(&self.spine.dataset.income_year)];
        for needed in years.into_iter().flatten() {
            match index.value(needed) {
                None => self.report(
                    argument
                        .place
                        .warning(format!("the index has no value for the year `{needed}`; 1 is used")),
                ),
                Some(0.0) => {
                    self.report(argument.place.warning(format!("the index is 0 for the year {needed}")))
                }
                Some(_) => {}
            }
        }
        match (year, self.known_symbol(&text)) {
            (Some(year), _) => self.factor_by_year(index, year),
            (None, Some(Symbol::Constant(constant))) => Number::Uniform(Uniform::Constant(constant)),
            (None, _) => ONE,
        }
    }

    /// `DBYearVar`: each person's amounts are of the year that a variable gives.
    fn factor_by_year(&self, index: &Index, year: VarId) -> Number {
        let Some(now) = index.value(&self.spine.system.year) else {
            return ONE;
        };
        let row = |(year, value): &(String, f64)| Some([plain_number(year)?, *value]);
        Query::IndexSince { year, now, years_and_values: index.years.iter().filter_map(row).collect() }.into()
    }

    pub fn finish_uprating(&mut self) {
        if self.uprating.functions == 0 {
            let message = format!(
                "no Uprate applies to the dataset {}, so nothing is uprated",
                self.spine.dataset.name
            );
            self.report(Diagnostic::at(&self.spine.system.origin, message).into_warning());
        }
        let Uprating { named, patterns, defaults, .. } = std::mem::take(&mut self.uprating);
        named
            .into_iter()
            .chain(patterns)
            .chain(defaults)
            .for_each(|declaration| self.declare_last(declaration));
    }
}
