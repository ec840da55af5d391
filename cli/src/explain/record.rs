//! What was observed of a household, function by function. Persons go by their `idperson`.

use spinec_ir::{Name, Outline, SelectionId, Step};
use spinec_runtime::direct::Observation;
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
    selections: BTreeMap<SelectionId, Vec<&'a str>>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Subject<'a> {
    Own(&'a str),
    Chosen(SelectionId),
}

impl<'a> From<&'a Name> for Subject<'a> {
    fn from(name: &'a Name) -> Self {
        match name {
            Name::Own(name) => Self::Own(name),
            Name::Chosen(selection) => Self::Chosen(*selection),
        }
    }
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
    pub parts: Vec<(Subject<'a>, Notes<'a>)>,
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
    pub fn of(observations: &'a [Observation], outline: &'a Outline) -> Self {
        let (mut record, mut open) = (Self::default(), None::<Run>);
        let (mut members, mut state) = (Vec::new(), BTreeMap::<&str, Values>::new());
        let (mut part, texts) =
            (None, |texts: &'a [String]| texts.iter().map(String::as_str).collect::<Vec<_>>());
        for observation in observations {
            match (observation, &mut open) {
                (Observation::Members(persons), _) => members = texts(persons),
                (Observation::Values(name, numbers), run) => {
                    let (name, values) =
                        (&**name, Values::from_iter(members.iter().copied().zip(numbers.iter().copied())));
                    let was = |person| state.get(name).and_then(|old| old.get(person)).unwrap_or(&0.0);
                    if let Some(run) = run.as_mut().filter(|_| values.iter().any(|(id, it)| was(id) != it)) {
                        run.changes.push((name, values.clone()));
                        run.replaced.insert(name, state.get(name).cloned().unwrap_or_default());
                    }
                    state.insert(name, values);
                }
                (Observation::Begin(step), _) => {
                    if record.runs.is_empty() {
                        (record.members, record.start) = (members.clone(), state.clone());
                    }
                    let step = &outline.steps[*step];
                    let before =
                        step.results.iter().map(|name| state.get(&**name).cloned().unwrap_or_default());
                    (open, part) = (Some(Run::new(step, members.clone(), before.collect())), None);
                }
                (Observation::Note { note, value, person }, Some(run)) => {
                    let notes =
                        run.notes_for(part.or(outline.notes[*note].subject.as_ref().map(Subject::from)));
                    notes.add(*note, person.as_deref().unwrap_or(EVERYONE), *value);
                }
                (Observation::Part(name), _) => part = Some(Subject::Own(name)),
                (Observation::Operand(variable, name), Some(run)) => {
                    run.operands.insert(variable, (name, state.get(&**name).cloned().unwrap_or_default()));
                }
                (Observation::Factor(variable, factor), Some(run)) => {
                    run.operands
                        .insert(variable, ("factor in the list", Values::from([(EVERYONE, *factor)])));
                }
                (Observation::Seat { definition, person, head, roles }, Some(run)) => {
                    run.seats.entry(definition).or_default().insert(person, (head, roles));
                }
                (Observation::Selection(position, names), _) => {
                    record.selections.insert(SelectionId(*position), texts(names));
                }
                (Observation::End, run) => record.runs.extend(run.take().map(|run| Run {
                    changes_members: run.members != members,
                    members: members.clone(),
                    ..run
                })),
                (_, None) => {}
            }
        }
        Self { end: state, ..record }
    }

    /// The variables or the constant that it stands for.
    pub fn names(&self, subject: Subject<'a>) -> Vec<&'a str> {
        match subject {
            Subject::Own(name) => vec![name],
            Subject::Chosen(selection) => self.selections.get(&selection).cloned().unwrap_or_default(),
        }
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

    fn notes_for(&mut self, subject: Option<Subject<'a>>) -> &mut Notes<'a> {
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
