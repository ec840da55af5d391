//! `Uprate`: named variables first, then patterns, then the default, then aggregates.

use crate::diagnostics::Diagnostic;
use crate::ir::{Body, BoundId, Expr, Holder, Place, Stmt, VarId};
use crate::lower::Lowering;
use crate::lower::expressions::arguments::{Argument, Arguments, Group};
use crate::lower::expressions::operands::Context;
use crate::lower::expressions::resolve::Formula;
use crate::lower::names::start_up::model;
use crate::lower::names::symbols::Symbol;
use crate::model::{Index, plain_number};
use crate::trace::name_of;
use std::collections::BTreeMap;

const PERSON: Expr = Expr::Holder(Holder::Person);

#[derive(Default)]
pub struct Uprating {
    /// The function that names each variable, by its number among the `Uprate`s.
    named_by: BTreeMap<VarId, usize>,
    functions: usize,
    /// Start-up statements with their guards. All that is named comes before any pattern, and all
    /// patterns before any default, whichever function has them.
    named: Vec<(Option<Expr>, Stmt)>,
    patterns: Vec<(Option<Expr>, Stmt)>,
    defaults: Vec<(Option<Expr>, Stmt)>,
}

fn person(method: &'static str, arguments: impl IntoIterator<Item = Expr>) -> Stmt {
    Stmt::Do(Expr::OwnRow(Holder::Person, method, arguments.into_iter().collect()))
}

fn text_of(condition: Option<&Formula>) -> Expr {
    Expr::Text(condition.and_then(|it| it.place.parameter).map(|it| it.plain_value()).unwrap_or_default())
}

impl<'a> Lowering<'a> {
    pub fn uprate(&mut self, arguments: &Arguments<'a>) {
        self.uprating.functions += 1;
        let mut steps = Vec::new();
        let year = arguments.formula("DBYearVar").and_then(|formula| self.plain_variable(formula));
        let aggregates: Vec<String> =
            arguments.groups("aggregate").filter_map(|it| self.aggregate(it, &mut steps)).collect();
        for group in arguments.groups("variable") {
            self.uprate_named(arguments, group, year, &mut steps);
        }
        for group in arguments.groups("pattern") {
            self.uprate_by_pattern(arguments, group, year, &mut steps);
        }
        self.uprate_by_default(arguments, year, &mut steps);
        let follow = |name| Stmt::Do(Expr::Kept(name).then("follow_parts", [PERSON]));
        steps.extend(aggregates.into_iter().map(follow));
        self.push(arguments, "uprate", Body::EachPerson(steps));
    }

    fn note_named(&mut self, variables: &[VarId], condition: Option<&Formula>) {
        let call = model("uprated", [text_of(condition), Expr::slots(variables)]);
        match self.uprating.named.last_mut() {
            Some((guard, Stmt::Do(Expr::Chain(_, links))))
                if *guard == self.guard && links[0].arguments[0] == text_of(condition) =>
            {
                if let Expr::Borrowed(slots) = &mut links[0].arguments[1]
                    && let Expr::Array(slots) = &mut **slots
                {
                    slots.extend(variables.iter().copied().map(Expr::Slot));
                }
            }
            _ => self.uprating.named.push((self.guard.clone(), Stmt::Do(call))),
        }
    }

    /// Keeps the aggregate's state before uprating, and returns the name that it is kept under.
    fn aggregate(&mut self, group: Group, steps: &mut Vec<Stmt>) -> Option<String> {
        let total = self.plain_variable(group.formula("AggVar_Name")?)?;
        let parts =
            group.all("AggVar_Part").filter_map(|part| self.plain_variable(part.formula()?)).map(Expr::Slot);
        let before = Expr::call(
            "Aggregate::before",
            [PERSON, Expr::Slot(total), Expr::Array(parts.collect()).borrowed()],
        );
        let tolerance = group.get("AggVar_Tolerance").and_then(Argument::number).unwrap_or(Expr::Number(0.1));
        let name = self.program[total].name.clone();
        let checked = before.then("adds_up_within", [tolerance, Expr::text(&name)]);
        let kept = format!("parts_of_{name}_{}", group.first().group);
        steps.push(Stmt::Keep(kept.clone(), checked));
        self.note_named(&[total], None);
        Some(kept)
    }

    /// A condition is asked anew for each variable, and sees those that are uprated already.
    fn condition_now(&mut self, arguments: &Arguments, condition: Option<&Formula>) -> Option<Expr> {
        Some(self.truth(arguments, condition?, &Context::alone()).in_mask())
    }

    fn uprate_named(
        &mut self,
        arguments: &Arguments<'a>,
        group: Group<'_, 'a>,
        year: Option<VarId>,
        steps: &mut Vec<Stmt>,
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
            self.note_named(&[variable], condition);
            steps.extend(Stmt::comment(&argument.source.comment));
            let holds = self.condition_now(arguments, condition);
            let name = self.program[variable].name.to_lowercase();
            let factor = self.noted_factor(argument, &format!("of {name}"), name, factor);
            let method = if holds.is_some() { "uprate_if" } else { "uprate" };
            steps.push(person(method, [Expr::Slot(variable), factor].into_iter().chain(holds)));
        }
    }

    fn uprate_by_pattern(
        &mut self,
        arguments: &Arguments,
        group: Group,
        year: Option<VarId>,
        steps: &mut Vec<Stmt>,
    ) {
        let (Some(pattern), Some(given)) = (group.get("RegExp_Def"), group.get("RegExp_Factor")) else {
            return;
        };
        let (factor, condition) =
            (self.uprating_factor(arguments, given, year), group.formula("RegExp_Condition"));
        let Some((pattern, _)) = self.checked_pattern(pattern.place) else {
            return;
        };
        steps.extend(Stmt::comment(&group.comment()));
        let holds = self.condition_now(arguments, condition);
        let selection = model("uprated_by_pattern", [Expr::text(&pattern), text_of(condition)]);
        let (bound, choice) =
            self.uprated(format!("uprated_{pattern}"), &format!("the pattern {pattern}"), selection);
        let (variables, factor) = (
            Expr::Bound(bound).borrowed(),
            self.noted_factor(given, &format!("of {pattern}"), name_of(bound), factor),
        );
        self.uprating.patterns.push((self.guard.clone(), choice));
        steps.push(match holds {
            Some(holds) => person("uprate_all_if", [variables, factor, holds, Expr::Text(pattern)]),
            None => person("uprate_all", [variables, factor]),
        });
    }

    fn uprate_by_default(&mut self, arguments: &Arguments, year: Option<VarId>, steps: &mut Vec<Stmt>) {
        let default = arguments.get("Def_Factor");
        let factor =
            default.map_or(Expr::Number(1.0), |default| self.uprating_factor(arguments, default, year));
        let place = Expr::call("Some", [Expr::Text(format!("{}/Uprate", arguments.place.policy.name))]);
        let warn_at = if arguments.flag("WarnIfNoFactor") { place } else { Expr::Word("None") };
        let selection = model("uprated_by_default", [warn_at]);
        steps.extend(default.and_then(|default| Stmt::comment(&default.source.comment)));
        let (bound, choice) = self.uprated("uprated_by_default".into(), "the default factor", selection);
        let factor = default
            .iter()
            .fold(factor, |factor, given| self.noted_factor(given, "by default", name_of(bound), factor));
        self.uprating.defaults.push((self.guard.clone(), choice));
        steps.push(person("uprate_all", [Expr::Bound(bound).borrowed(), factor]));
    }

    /// The variables, and the statement that chooses them at start-up.
    fn uprated(&mut self, name: String, by: &str, selection: Expr) -> (BoundId, Stmt) {
        let bound = self.new_bound(name, format!("The variables that are uprated by {by}"), "Selection");
        (bound, Stmt::set(Place::Bound(bound), selection))
    }

    fn uprating_factor(&mut self, arguments: &Arguments, argument: &Argument, year: Option<VarId>) -> Expr {
        let text = argument.source.plain_value();
        let is_named =
            |group: &Group| group.get("Factor_Name").is_some_and(|name| name.source.plain_value() == text);
        let own =
            arguments.groups("factor").find(is_named).and_then(|group| group.get("Factor_Value")?.number());
        if let Some(factor) = plain_number(&text).map(Expr::Number).or(own) {
            return factor;
        }
        let Some(index) = self.index_named(&text) else {
            let fault = argument.place.error(format!("`{text}` is no number, uprating index or Factor_Name"));
            self.report(fault.suggesting(&text, self.spine.indices.iter().map(|index| index.name.as_str())));
            return Expr::Number(1.0);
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
            (None, Some(Symbol::Constant(constant))) => Expr::Constant(constant),
            (None, _) => Expr::Number(1.0),
        }
    }

    /// `DBYearVar`: each person's amounts are of the year that a variable gives.
    fn factor_by_year(&self, index: &Index, year: VarId) -> Expr {
        let Some(now) = index.value(&self.spine.system.year) else {
            return Expr::Number(1.0);
        };
        let row = |(year, value): &(String, f64)| {
            Some(Expr::Array(vec![Expr::Number(plain_number(year)?), Expr::Number(*value)]))
        };
        let table = Expr::Array(index.years.iter().filter_map(row).collect()).borrowed();
        Expr::call("index_since", [Expr::Variable(year, Holder::Person), Expr::Number(now), table])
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
            .for_each(|(guard, statement)| self.declare_last(guard, statement));
    }
}
