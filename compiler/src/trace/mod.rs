//! The traced variant of a system: the same program, with calls that record one household.

mod flows;
mod outline;

pub use outline::{Flow, List, Note, Outline, Step};

use crate::ir::{
    Body, ConstId, Expr, Function, Grouping, Holder, ListId, Place, Policy, Program, Stmt, Subject, UnitId,
};
pub use flows::{constants_of, definitions_of, name_of, variables_read};

use flows::Reader;
use std::collections::BTreeSet;

/// A call that records the value and returns it. Without a person it holds for everyone.
pub fn record(note: usize, person: Option<Holder>, value: Expr) -> Expr {
    let function =
        if person.is_some() { "spinec_runtime::trace::value" } else { "spinec_runtime::trace::common" };
    let key = Expr::Text(note.to_string());
    Expr::Call(function, [key].into_iter().chain(person.map(Expr::Holder)).chain([value]).collect())
}

/// `None` for units of one person, of which there is nothing to tell.
pub fn record_unit(program: &Program, definition: UnitId, unit: Holder) -> Option<Stmt> {
    let arguments = [Expr::text(&program[definition].name), Expr::Holder(unit)];
    let call = Stmt::Do(Expr::call("spinec_runtime::trace::unit", arguments));
    (program[definition].grouping != Grouping::Individual).then_some(call)
}

/// Marks where each function begins and ends. `None` unless the program was lowered with notes.
pub fn program(program: &mut Program) -> Option<Outline> {
    let mut outline = Outline { notes: program.notes.take()?, ..Outline::default() };
    let closing = closing(program, &mut outline);
    program.policies.push(closing);
    let mut policies = std::mem::take(&mut program.policies);
    for policy in &mut policies {
        for function in &mut policy.functions {
            let step = step(program, function, &mut outline);
            outline.steps.push(Step {
                policy: policy.name.clone(),
                policy_comment: policy.comment.clone(),
                ..step
            });
        }
    }
    program.policies = policies;
    Some(outline)
}

/// A last step, which records each person's income lists.
fn closing(program: &Program, outline: &mut Outline) -> Policy {
    // So that the step has code even in a system without lists.
    let mut statements = vec![Stmt::Comment("Income lists".into())];
    for (index, list) in program.lists.iter().enumerate() {
        let (note, total) = (outline.notes.len(), Expr::List(ListId(index), Holder::Person));
        statements.push(Stmt::Do(record(note, Some(Holder::Person), total)));
        outline.notes.push(Note { label: list.name.clone(), ..Note::default() });
        let mut reader = Reader::new(program);
        reader.list(ListId(index));
        outline.lists.push(List { name: list.name.to_lowercase(), note, parts: reader.names });
    }
    let function = Function {
        id: String::new(),
        includes_resting: false,
        kind: Step::CLOSING,
        name: "record_lists".into(),
        comment: String::new(),
        condition: None,
        body: Body::EachPerson(statements),
        columns: None,
        around: Default::default(),
    };
    Policy { name: "closing".into(), comment: String::new(), functions: vec![function] }
}

fn step(program: &Program, function: &mut Function, outline: &mut Outline) -> Step {
    let position = outline.steps.len();
    let loops: Vec<_> = program.loops.iter().filter(|it| it.functions.contains(&position)).collect();
    let mut step = flows::of(program, function, &loops);
    let people =
        Expr::Word(if matches!(function.body, Body::Population(_)) { "population" } else { "people" });
    let mut before = vec![Stmt::Do(people.clone().then("begin_step", [Expr::Text(position.to_string())]))];
    let mut note_constant = |constant: ConstId, statements: &mut Vec<Stmt>| {
        statements.push(Stmt::Do(record(outline.notes.len(), None, Expr::Constant(constant))));
        outline.notes.push(Note {
            label: program[constant].name.clone(),
            is_constant: true,
            ..Note::default()
        });
        outline.notes.len() - 1
    };
    // A loop is made with its counter, which is therefore the first constant in it.
    for counter in loops.iter().filter_map(|it| it.start.constants().first().copied()) {
        step.counters.push(note_constant(counter, &mut before));
    }
    let mut after = Vec::new();
    step.constants =
        constants_set(&function.body).into_iter().map(|it| note_constant(it, &mut after)).collect();
    after.push(Stmt::Do(people.then("end_step", [])));
    let named =
        step.flows.iter().flat_map(|flow| flow.reads.iter().chain(&flow.writes)).chain(&step.unit_reads);
    for bound in named.filter_map(|name| flows::selection_named(name)).collect::<BTreeSet<_>>() {
        let arguments = [Expr::Text(flows::name_of(bound)), Expr::Bound(bound).borrowed()];
        before.push(Stmt::Do(Expr::call("spinec_runtime::trace::selection", arguments)));
    }
    function.around = [before, after];
    note_header_condition(function, &mut outline.notes);
    if let Body::Calculation(calculation) = &mut function.body
        && calculation.subject == Subject::Unit
    {
        let unit = record_unit(program, calculation.unit, Holder::Unit);
        calculation.result = calculation.result.clone().after(Vec::from_iter(unit));
    }
    step
}

fn constants_set(body: &Body) -> BTreeSet<ConstId> {
    let assigned = |statement: &Stmt| match statement {
        Stmt::Assign(Place::Constant(constant), ..) => Some(*constant),
        _ => None,
    };
    match body {
        Body::Constants(definitions) => definitions.iter().map(|it| it.constant).collect(),
        Body::Population(statements) => statements.iter().filter_map(assigned).collect(),
        _ => BTreeSet::new(),
    }
}

/// Such a `Run_Cond` also serves at start-up, so lowering leaves it unrecorded.
fn note_header_condition(function: &mut Function, notes: &mut Vec<Note>) {
    let mut is_record = |part: &Expr| matches!(part, Expr::Call(name, _) if name.contains("::trace::"));
    if let Some(condition) = function.condition.as_mut().filter(|it| !it.test.any(&mut is_record)) {
        condition.test = record(notes.len(), None, condition.test.clone());
        notes.push(Note {
            label: "Run_Cond".into(),
            text: "on the survey's columns".into(),
            is_condition: true,
            is_run_condition: true,
            ..Note::default()
        });
    }
}
