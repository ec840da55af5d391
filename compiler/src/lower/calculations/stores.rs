//! `Store` and `Restore`. They get their code when the whole spine has asked for its copies.

use crate::ir::{
    Action, Body, Choice, Comparison, Condition, Group, Holder, Let, Number, Part, Uniform, UnitId,
};
use crate::lower::Lowering;
use crate::lower::expressions::arguments::Arguments;
use crate::lower::names::copies::{Round, Store};
use crate::model::plain_number;
use spinec_language::names::fits_wildcard;
use std::collections::BTreeMap;

impl<'a> Lowering<'a> {
    pub fn store(&mut self, arguments: &Arguments<'a>) {
        let Some(store) = self.stores.iter().position(|it| std::ptr::eq(it.function, arguments.function))
        else {
            return self.report(arguments.place.error("there can be only one of PostFix and PostLoop"));
        };
        let Store { place, of_loop, ref postfix, .. } = self.stores[store];
        let postfix = postfix.clone();
        if arguments.get("PostLoop").is_some() && of_loop.is_none() {
            let ids = self.symbols.loops.iter().map(|names| names.id.as_str());
            return self.report(place.error("no loop has this Loop_Id").suggesting(&postfix, ids));
        }
        if self.stores.iter().any(|other| other.postfix == postfix && other.position.is_some()) {
            return self.report(place.error("another Store has this postfix"));
        }
        if !self.check_new_name(&postfix, place) {
            return;
        }
        self.stores[store].guard = self.guard.clone();
        self.stores[store].sources = self.sources(arguments, self.is_of_unit_loop(store));
        self.stores[store].levels = self.levels(arguments, self.is_of_unit_loop(store));
        self.stores[store].position = Some(self.push(arguments, &format!("store {postfix}"), Body::Nothing));
        self.copy_all(store, None);
    }

    fn sources(&mut self, arguments: &Arguments<'a>, is_of_unit_loop: bool) -> Vec<(String, Part)> {
        let mut sources = Vec::new();
        for argument in arguments.all("Var") {
            sources.extend(
                self.variable_in(argument).map(|it| (argument.source.plain_value(), Part::Variable(it))),
            );
        }
        for argument in arguments.all("IL") {
            sources.extend(self.list_in(argument).map(|it| (argument.source.plain_value(), Part::List(it))));
        }
        for group in arguments.all("VarGroup").chain(arguments.all("ILGroup")) {
            let wildcard = group.source.plain_value();
            if is_of_unit_loop {
                self.report(
                    group
                        .place
                        .warning("the Store of a unit loop ignores groups, as in EUROMOD")
                        .underlining_name(),
                );
            } else if group.is("VarGroup") {
                let comment = format!("The variables that fit {wildcard}");
                let bound =
                    self.select(format!("group {wildcard}"), comment, Choice::Group(wildcard.clone()));
                sources.push((wildcard, Part::Selection(bound)));
            } else {
                let names: Vec<String> =
                    self.lists.names().filter(|it| fits_wildcard(&wildcard, it)).map(Into::into).collect();
                for name in names {
                    sources.extend(self.list_named(&name, group.place).map(|list| (name, Part::List(list))));
                }
            }
        }
        sources
    }

    fn levels(&mut self, arguments: &Arguments, is_of_unit_loop: bool) -> BTreeMap<String, UnitId> {
        let mut levels = BTreeMap::new();
        for level in arguments.list.iter().filter(|it| it.spec.name.ends_with("Level")) {
            let kind = level.spec.name.trim_end_matches("_Level");
            let in_group = arguments
                .all(kind)
                .filter(|it| !it.source.group.is_empty() && it.source.group == level.source.group);
            let names: Vec<String> = match level.is("Level") {
                true => vec![String::new()],
                false => in_group.map(|it| it.source.plain_value()).collect(),
            };
            if !is_of_unit_loop || names.is_empty() {
                let message =
                    "a level has an effect only in the Store of a unit loop, on what is in its group";
                self.report(level.place.warning(message).underlining_name());
            }
            for (name, unit) in names.into_iter().zip(level.unit().into_iter().cycle()) {
                levels.entry(name).or_insert(unit);
            }
        }
        levels
    }

    pub fn restore(&mut self, arguments: &Arguments) {
        let (fixed, of_loop) = (arguments.get("PostFix"), arguments.get("PostLoop"));
        let Some(argument) = fixed.xor(of_loop) else {
            return self.report(arguments.place.error("there can be only one of PostFix and PostLoop"));
        };
        let postfix = argument.source.plain_value();
        let round = arguments.get("Iteration").filter(|_| of_loop.is_some()).and_then(|it| {
            let text = it.source.plain_value();
            plain_number(&text)
                .or_else(|| self.known_constant(&text))
                .filter(|it| *it >= 1.0 && it.fract() == 0.0)
        });
        let fault = match self.stores.iter().position(|it| it.postfix == postfix && it.position.is_some()) {
            None => "no Store with this postfix comes before",
            Some(store) if self.is_of_unit_loop(store) => "what a unit loop has stored cannot be restored",
            Some(store) if self.stores[store].of_loop.is_some() != of_loop.is_some() => {
                "one of the Store and the Restore has PostFix and the other PostLoop"
            }
            Some(_) if of_loop.is_some() && round.is_none() => "this needs Iteration, a whole number from 1",
            Some(store) => {
                let round = round.map(|round| round as u32);
                self.copy_all(store, round);
                let position = self.push(arguments, &format!("restore {postfix}"), Body::Nothing);
                return self.stores[store].restores.push((position, round));
            }
        };
        self.report(argument.place.error(fault));
    }

    pub fn finish_stores(&mut self) {
        for store in std::mem::take(&mut self.stores) {
            let of_loop = store.of_loop.map(|of_loop| self.symbols.loops[of_loop].clone());
            let mut rounds: BTreeMap<Round, Vec<Action>> = BTreeMap::new();
            for copy in &store.copies {
                let level = store.levels.get(&copy.name).or(store.levels.get("")).copied();
                let level = of_loop
                    .as_ref()
                    .and_then(|it| it.marks.and(level.or(it.unit)))
                    .filter(|_| copy.round.is_none());
                rounds.entry(copy.round).or_default().extend(assignment(copy.from, copy.to, level));
            }
            let steps = rounds.into_iter().flat_map(|(round, steps)| {
                let is_due = of_loop.as_ref().and_then(|of_loop| match round {
                    Some(round) => Some(Condition::Uniform(
                        Uniform::Constant(of_loop.counter)
                            .compared(Comparison::Is, Uniform::plain(round.into())),
                    )),
                    None => of_loop
                        .marks
                        .map(|[.., is_current]| Number::Variable(is_current, Holder::ASKED).nonzero()),
                });
                Action::guarded(is_due, steps)
            });
            let mut bodies = Vec::from_iter(store.position.map(|position| (position, steps.collect())));
            for (position, round) in store.restores {
                let copies = store.copies.iter().filter(|copy| copy.round == round);
                bodies.push((
                    position,
                    copies.filter_map(|copy| assignment(copy.to, copy.from, None)).collect(),
                ));
            }
            for ((policy, function), steps) in bodies {
                self.program.policies[policy].functions[function].body = Body::each_person(steps);
            }
        }
    }
}

/// With a level, the value is added up over the person's unit.
fn assignment(from: Part, to: Part, level: Option<UnitId>) -> Option<Action> {
    let holder = level.map_or(Holder::ASKED, |level| Holder::Unit(Group::Level(level)));
    let (value, to) = match (from, to) {
        (Part::Selection(from), Part::Selection(to)) => return Some(Action::Copy(from, to)),
        (Part::Variable(from), Part::Variable(to)) => (Number::Variable(from, holder), to),
        (Part::List(from), Part::Variable(to)) => (Number::List(from, holder), to),
        _ => return None,
    };
    Some(Action::Keep(to, value.after(Vec::from_iter(level.map(|level| Let::Level(level, None))))))
}
