//! `Loop` and `UnitLoop`. They stand anywhere in the spine and name the stretch that they repeat.

use crate::catalog::FunctionKind;
use crate::diagnostics::Place;
use crate::ir::{self, ByUnit, Comparison, ConstId, OuterLoop, Rounds, RunCondition, Truth, Uniform};
use crate::lower::Lowering;
use crate::lower::expressions::arguments::Arguments;
use crate::lower::expressions::resolve::Reach;
use crate::lower::names::symbols::LoopNames;
use crate::model::{Function, plain_number};
use spinec_language::Kind;
use std::ops::Range;

const MARKS: [&str; 4] = ["nulelig_", "isulelig_", "iseliginiter_", "iscurelig_"];

struct Loop<'a> {
    place: Place<'a>,
    names: LoopNames,
    /// Among the functions of the model.
    range: Range<usize>,
    rounds: Rounds,
    repeats_if: Option<Truth>,
    /// Whether another round may follow the one that has just ended.
    goes_on: Option<Truth>,
    guard: Option<Truth>,
}

#[derive(Default)]
pub struct Loops<'a> {
    defined: Vec<Loop<'a>>,
    /// For each function of the model so far, how many of the program's come before it.
    pub starts: Vec<usize>,
}

/// Whether the function is a step of the spine, at which a loop can start or end.
fn is_step(function: &Function) -> bool {
    !["DefIl", "DefTu", "Loop", "UnitLoop"].iter().any(|name| function.is(name))
}

/// Whether it may be a unit that is formed at each use, with random numbers. Resting households form it too.
fn draws_at_each_use(function: &Function) -> bool {
    function.parameters_named("IsStatic").next().is_some()
        && function.parameters.iter().any(|it| it.plain_value().contains("rand"))
}

/// Whether one of the conditions holds, where `None` always does. `None` for want of any.
fn either(conditions: impl Iterator<Item = Option<Truth>>) -> Option<Truth> {
    match conditions.collect::<Option<Vec<Truth>>>() {
        Some(tests) => tests.into_iter().reduce(Truth::or),
        None => Some(Truth::Known(true)),
    }
}

impl Loop<'_> {
    /// What an inner loop with the same start must mark anew in its later rounds.
    fn as_outer(&self) -> Option<OuterLoop> {
        let (marks, unit) = self.names.marks.zip(self.names.unit)?;
        let runs = self.guard.clone().unwrap_or(Truth::Known(true));
        Some(OuterLoop { unit, marks, counter: self.names.counter, runs })
    }

    /// A number of rounds that the model writes out, and that is not 0.
    fn surely_runs(&self) -> bool {
        let first = |name| self.place.function?.parameters_named(name).next();
        let times = first("Num_Iterations").and_then(|times| plain_number(&times.value));
        first("BreakCond").is_none() && times.is_some_and(|times| times >= 1.0)
    }
}

impl<'a> Lowering<'a> {
    pub fn note_loop(&mut self, place: Place<'a>, kind: FunctionKind) {
        let Some(id) = place.function.and_then(|function| function.parameters_named("Loop_Id").next()) else {
            return;
        };
        let (place, id) = (place.at(id), id.plain_value());
        if !self.check_new_name(&id, place) {
            return;
        }
        if self.symbols.loops.iter().any(|known| known.id == id) {
            return self.report(place.error("another loop has this Loop_Id"));
        }
        self.guard = None;
        let counter = self.computed_constant(&format!("loopcount_{id}"));
        let mut mark = |prefix| {
            let variable = self.new_variable(&format!("{prefix}{id}"), "", Kind::Simulated, false);
            self.symbols.read_only.insert(variable);
            variable
        };
        let marks = (kind == FunctionKind::UnitLoop).then(|| MARKS.map(&mut mark));
        self.symbols.loops.push(LoopNames { id, counter, marks, unit: None });
    }

    pub fn define_loop(&mut self, arguments: &Arguments<'a>) {
        let id = arguments.text("Loop_Id");
        let Some(names) = self.symbols.loops.iter_mut().find(|names| Some(&names.id) == id.as_ref()) else {
            return;
        };
        names.unit = arguments.unit("Elig_Unit");
        let names = names.clone();
        let (rounds, has_more) = match names.marks.zip(names.unit) {
            Some((marks, unit)) => {
                let eligible =
                    self.unit_meets(arguments, "Elig_Unit_Cond", "Elig_Unit_Cond_Who", "all", unit);
                (
                    Rounds::ByUnit(ByUnit {
                        unit,
                        marks,
                        eligible,
                        count_shows: false,
                        inside_twin_if: None,
                    }),
                    None,
                )
            }
            None if names.marks.is_some() => return,
            None => self.rounds(arguments, names.counter),
        };
        self.require_global_condition(arguments);
        let repeats_if = match self.condition.take() {
            Some(RunCondition::Common(test)) => Some(test),
            _ => None,
        };
        if let Some(range) = self.range(arguments) {
            let guard = self.guard.clone();
            let goes_on = Truth::both(guard.clone(), Truth::both(repeats_if.clone(), has_more));
            self.loops.defined.push(Loop {
                place: arguments.place,
                names,
                range,
                rounds,
                repeats_if,
                goes_on,
                guard,
            });
        }
    }

    /// The loop's end, and the test of whether that is still to come.
    fn rounds(&mut self, arguments: &Arguments, counter: ConstId) -> (Rounds, Option<Truth>) {
        if let Some(condition) = arguments.formula("BreakCond") {
            if self.reach(condition) == Reach::Person {
                self.report(condition.place.error("this must be the same for everyone"));
            }
            let test = self.truth(arguments, condition);
            return (Rounds::Until(test.clone()), Some(test.negated()));
        }
        if arguments.get("Num_Iterations").is_none() {
            self.report(arguments.place.error("Num_Iterations or BreakCond is missing"));
        }
        let times = arguments.number("Num_Iterations").unwrap_or(Uniform::ZERO);
        (Rounds::Times(times.clone()), Some(times.compared(Comparison::Above, Uniform::Constant(counter))))
    }

    fn range(&mut self, arguments: &Arguments) -> Option<Range<usize>> {
        let first =
            self.limit_of_loop(arguments, ["First_Pol", "First_Func", "Start_After_Pol", "Start_After_Func"]);
        let last =
            self.limit_of_loop(arguments, ["Last_Pol", "Last_Func", "Stop_Before_Pol", "Stop_Before_Func"]);
        let ((first, includes_first), (last, includes_last)) = (first?, last?);
        let start = if includes_first { first.start } else { first.end };
        let end = if includes_last { last.end } else { last.start };
        let functions: Vec<_> = self.spine.functions().collect();
        let mut steps = (start..end).filter(|index| is_step(functions[*index].1));
        let Some(start) = steps.next() else {
            self.report(arguments.place.error("the loop ends before it starts"));
            return None;
        };
        Some(start..steps.next_back().unwrap_or(start) + 1)
    }

    /// The functions that one of four parameters names, and whether they are inside the loop.
    fn limit_of_loop(
        &mut self,
        arguments: &Arguments,
        parameters: [&str; 4],
    ) -> Option<(Range<usize>, bool)> {
        let given: Vec<_> =
            (0..4).filter_map(|kind| Some((kind, arguments.get(parameters[kind])?))).collect();
        let [(kind, argument)] = given[..] else {
            let message = format!("the loop needs exactly one of {}", parameters.join(", "));
            self.report(arguments.place.error(message));
            return None;
        };
        let (name, is_policy) = (argument.source.plain_value(), kind % 2 == 0);
        let steps = || self.spine.functions().enumerate().filter(|(_, (_, function))| is_step(function));
        let named = steps().map(|(index, (policy, function))| {
            (index, if is_policy { policy.name.to_lowercase() == name } else { function.id == name })
        });
        let found: Vec<usize> = named.skip_while(|it| !it.1).take_while(|it| it.1).map(|it| it.0).collect();
        if let Some((first, last)) = found.first().zip(found.last()) {
            return Some((*first..if is_policy { last + 1 } else { first + 1 }, kind < 2));
        }
        let fault = match is_policy {
            true => argument
                .place
                .error(format!("no policy `{name}` has a function that runs, lists, units and loops aside")),
            false => argument
                .place
                .error("no function that runs has this identifier, lists, units and loops aside"),
        };
        let policies = steps().map(|(_, (policy, _))| policy.name.as_str());
        let fault = fault.suggesting(&name, policies);
        self.report(fault);
        None
    }

    /// Whether a household can tell how many rounds the unit loop takes for others.
    fn count_shows(&self, own: &Loop, all: &[Loop]) -> bool {
        // After an `UpdateTu`, the next round forms units for all households.
        const FOR_EVERYONE: [&str; 8] = [
            "UpdateTu",
            "DefConst",
            "IlArithOp",
            "DefOutput",
            "DefInput",
            "DropUnit",
            "KeepUnit",
            "AddHHMembers",
        ];
        let telling = [format!("loopcount_{}", own.names.id), format!("iscurelig_{}", own.names.id)];
        let tells = |text: &str| telling.iter().any(|name| text.to_lowercase().contains(name));
        let shows_in = |(index, (_, function)): (usize, (_, &Function))| match own.range.contains(&index) {
            true if is_step(function) => FOR_EVERYONE.iter().any(|name| function.is(name)),
            _ => function.parameters.iter().any(|it| tells(&it.name) || tells(&it.plain_value())),
        };
        let overlaps = |other: &&Loop| other.range.start < own.range.end && own.range.start < other.range.end;
        telling.iter().any(|name| self.start_up.is_selectable(name))
            || all.iter().filter(overlaps).filter(|other| other.names.marks.is_some()).count() > 1
            || all.iter().filter(|other| other.range == own.range).count() > 1
            || self.spine.functions().any(|(_, function)| draws_at_each_use(function))
            || self.spine.functions().enumerate().any(shows_in)
    }

    /// Tells the runtime where EUROMOD would lose part of the spine if the loop had no rounds.
    fn note_accidents(&self, lowered: &mut ir::Loop, own: &Loop, outer: &[&Loop], all: &[Loop]) {
        let ending = outer.iter().filter(|it| it.range.end == own.range.end);
        let twins = ending.clone().filter(|it| it.range == own.range && it.names.marks.is_some());
        let twins = twins.map(|it| it.guard.clone());
        let mut later = self.spine.functions().enumerate().skip(own.range.end);
        let next_step = later.find(|(_, (_, function))| is_step(function)).map(|(index, _)| index);
        let following = all.iter().filter(|it| Some(it.range.start) == next_step);
        if let Rounds::ByUnit(by_unit) = &mut lowered.rounds {
            by_unit.inside_twin_if = either(twins);
        }
        lowered.ends_outer_round_if = either(ending.map(|it| it.goes_on.clone()));
        lowered.precedes_loop_if = either(following.map(|it| it.guard.clone()));
    }

    /// `outer` are the loops around it.
    fn lowered_loop(&self, own: &Loop, outer: &[&Loop], all: &[Loop]) -> ir::Loop {
        let is_later_round = |outer: &&Loop| {
            Some(Uniform::Constant(outer.names.counter).compared(Comparison::Above, Uniform::ONE))
        };
        let kind = if own.names.marks.is_some() { FunctionKind::UnitLoop } else { FunctionKind::Loop };
        let mut lowered = ir::Loop {
            name: format!("{}/{} {}", own.place.policy.name, kind.name(), own.names.id),
            comment: own.place.function.map(|function| function.comment.clone()).unwrap_or_default(),
            functions: self.loops.starts[own.range.start]..self.loops.starts[own.range.end],
            depth: outer.len(),
            guard: own.guard.clone(),
            counter: own.names.counter,
            rounds: own.rounds.clone(),
            repeats_if: own.repeats_if.clone(),
            resumes_if: either(outer.iter().filter(|it| it.range == own.range).map(is_later_round)),
            ends_outer_round_if: None,
            precedes_loop_if: None,
            starts_with: outer
                .iter()
                .filter(|it| it.range.start == own.range.start)
                .filter_map(|it| it.as_outer())
                .collect(),
        };
        if let Rounds::ByUnit(by_unit) = &mut lowered.rounds {
            by_unit.count_shows = self.count_shows(own, all);
        }
        if !own.surely_runs() {
            self.note_accidents(&mut lowered, own, outer, all);
        }
        lowered
    }

    pub fn finish_loops(&mut self) {
        self.loops.starts.push(self.functions_so_far());
        let mut loops = std::mem::take(&mut self.loops.defined);
        loops.sort_by_key(|it| (it.range.start, std::cmp::Reverse(it.range.end)));
        let mut open: Vec<&Loop> = Vec::new();
        for own in &loops {
            open.retain(|outer| outer.range.end > own.range.start);
            if let Some(other) = open.iter().find(|outer| outer.range.end < own.range.end) {
                let message = format!(
                    "the loops {} and {} overlap, and neither holds the other",
                    other.names.id, own.names.id
                );
                self.report(other.place.error(message));
            }
            self.program.loops.push(self.lowered_loop(own, &open, &loops));
            open.push(own);
        }
    }
}
