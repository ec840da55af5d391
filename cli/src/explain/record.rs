//! Reading what a traced simulator has recorded. Persons go by their `idperson`.

use spinec_compiler::{Outline, Step};
use std::collections::BTreeMap;

/// By person.
pub type Values<'a> = BTreeMap<&'a str, f64>;

/// The person under whom a value that holds for everyone is kept.
pub const EVERYONE: &str = "";

#[derive(Default)]
pub struct Record<'a> {
    /// The members and their variables before the first function.
    pub members: Vec<&'a str>,
    pub start: BTreeMap<&'a str, Values<'a>>,
    pub runs: Vec<Run<'a>>,
    /// The variables after the last function.
    pub end: BTreeMap<&'a str, Values<'a>>,
    pub selections: BTreeMap<&'a str, Vec<&'a str>>,
}

/// In the order in which they were first worked out.
#[derive(Default)]
pub struct Notes<'a>(pub Vec<(usize, Values<'a>)>);

/// One run of one function.
pub struct Run<'a> {
    pub step: &'a Step,
    /// As the function left them.
    pub members: Vec<&'a str>,
    pub changes_members: bool,
    pub notes: Notes<'a>,
    /// Those that are for one result among many, or for a selection of them.
    pub parts: Vec<(&'a str, Notes<'a>)>,
    /// By the variable that an `IlVarOp` changes: what it takes from its other list, or from its own.
    pub operands: BTreeMap<&'a str, (&'a str, Values<'a>)>,
    /// What the variables in `changes` held before.
    pub replaced: BTreeMap<&'a str, Values<'a>>,
    /// By definition and person: the head, and the person's roles.
    pub seats: BTreeMap<&'a str, BTreeMap<&'a str, (&'a str, &'a str)>>,
    /// What the step's results held before.
    pub before: Vec<Values<'a>>,
    pub changes: Vec<(&'a str, Values<'a>)>,
}

impl<'a> Record<'a> {
    pub fn read(text: &'a str, outline: &'a Outline) -> Option<Self> {
        let (mut record, mut open) = (Self::default(), None::<Run>);
        let (mut members, mut state) = (Vec::new(), BTreeMap::<&str, Values>::new());
        let mut part = None;
        for line in text.lines() {
            match (&line.split('\t').collect::<Vec<_>>()[..], &mut open) {
                (["start"], _) => record = Self::default(),
                (["members", persons @ ..], _) => members = persons.to_vec(),
                (["values", name, numbers @ ..], run) => {
                    let numbers = members.iter().zip(numbers).map(|(id, it)| Some((*id, it.parse().ok()?)));
                    let values: Values = numbers.collect::<Option<_>>()?;
                    let was = |person| state.get(name).and_then(|old| old.get(person)).unwrap_or(&0.0);
                    if let Some(run) = run.as_mut().filter(|_| values.iter().any(|(id, it)| was(id) != it)) {
                        run.changes.push((name, values.clone()));
                        run.replaced.insert(name, state.get(name).cloned().unwrap_or_default());
                    }
                    state.insert(name, values);
                }
                (["begin", step], None) => {
                    if record.runs.is_empty() {
                        (record.members, record.start) = (members.clone(), state.clone());
                    }
                    let step = outline.steps.get(step.parse::<usize>().ok()?)?;
                    let before =
                        step.results.iter().map(|name| state.get(&**name).cloned().unwrap_or_default());
                    (open, part) = (Some(Run::new(step, members.clone(), before.collect())), None);
                }
                (["note", note, value, person @ ..], Some(run)) => {
                    let note = note.parse::<usize>().ok().filter(|note| *note < outline.notes.len())?;
                    let notes = run.notes_for(part.or(outline.notes[note].subject.as_deref()));
                    notes.add(note, person.first().unwrap_or(&EVERYONE), value.parse().ok()?);
                }
                (["part", name], Some(_)) => part = Some(*name),
                (["operand", variable, name], Some(run)) => {
                    run.operands.insert(variable, (name, state.get(name).cloned().unwrap_or_default()));
                }
                (["factor", variable, factor], Some(run)) => {
                    run.operands.insert(
                        variable,
                        ("factor in the list", Values::from([(EVERYONE, factor.parse().ok()?)])),
                    );
                }
                (["seat", unit, person, head, roles], Some(run)) => {
                    run.seats.entry(unit).or_default().insert(person, (head, roles));
                }
                (["selection", key, names @ ..], _) => drop(record.selections.insert(key, names.to_vec())),
                (["end"], run) => {
                    let run = run.take()?;
                    record.runs.push(Run {
                        changes_members: run.members != members,
                        members: members.clone(),
                        ..run
                    });
                }
                _ => return None,
            }
        }
        Some(Self { end: state, ..record })
    }
}

impl<'a> Run<'a> {
    fn new(step: &'a Step, members: Vec<&'a str>, before: Vec<Values<'a>>) -> Self {
        let (notes, parts, operands, replaced, seats, changes) = Default::default();
        Self {
            step,
            members,
            changes_members: false,
            notes,
            parts,
            operands,
            replaced,
            seats,
            before,
            changes,
        }
    }

    fn notes_for(&mut self, subject: Option<&'a str>) -> &mut Notes<'a> {
        let Some(subject) = subject else {
            return &mut self.notes;
        };
        let position = self.parts.iter().rposition(|(known, _)| *known == subject).unwrap_or_else(|| {
            self.parts.push((subject, Notes::default()));
            self.parts.len() - 1
        });
        &mut self.parts[position].1
    }
}

impl<'a> Notes<'a> {
    fn add(&mut self, note: usize, person: &'a str, value: f64) {
        match self.0.iter_mut().find(|(known, _)| *known == note) {
            Some((_, values)) => values.extend([(person, value)]),
            None => self.0.push((note, Values::from([(person, value)]))),
        }
    }

    pub fn values(&self, note: usize) -> Option<&Values<'a>> {
        self.0.iter().find(|(known, _)| *known == note).map(|(_, values)| values)
    }

    /// The value of a note that is the same for everyone.
    pub fn value(&self, note: usize) -> Option<f64> {
        self.values(note)?.values().next().copied()
    }
}
