//! What a formula can name where it stands: the variables that are in scope in generated code.

use crate::constants::Constants;
use crate::plan::Plan;
use spinec_ir::{self as ir, Group, Grouping, Let, ListId, LocalId, NoteId, Person, UnitId};
use spinec_runtime::direct::{Member, Part, Unit, Value};
use spinec_runtime::prelude::{Holder, Num};

const IN_SCOPE: &str = "a program names only what is in scope";

#[derive(Clone, Copy)]
pub struct Scope<'a> {
    pub c: &'a Constants,
    pub plan: &'a Plan,
    unit: Option<&'a Unit<'a>>,
    person: Option<&'a Member<'a>>,
    /// The latest.
    local: Option<&'a Local<'a>>,
    /// In an `IlArithOp`: its lists, and the part of each that it is at.
    parts: (&'a [ListId], &'a [Part]),
}

struct Local<'a> {
    found: Found<'a>,
    earlier: Option<&'a Local<'a>>,
}

enum Found<'a> {
    Value(LocalId, Num),
    Level(UnitId, Unit<'a>),
}

impl<'a> Scope<'a> {
    pub fn new(c: &'a Constants) -> Self {
        Self { c, plan: &c.plan, unit: None, person: None, local: None, parts: (&[], &[]) }
    }

    pub fn at(self, unit: &'a Unit<'a>) -> Self {
        Self { unit: Some(unit), ..self }
    }

    pub fn asking(self, person: &'a Member<'a>) -> Self {
        Self { person: Some(person), ..self }
    }

    pub fn with_parts(self, lists: &'a [ListId], parts: &'a [Part]) -> Self {
        Self { parts: (lists, parts), ..self }
    }

    pub fn unit(&self) -> &'a Unit<'a> {
        self.unit.expect(IN_SCOPE)
    }

    pub fn person(&self) -> &'a Member<'a> {
        self.person.expect(IN_SCOPE)
    }

    pub fn part_of(&self, list: ListId) -> Part {
        let (lists, parts) = self.parts;
        parts[lists.iter().position(|own| *own == list).expect(IN_SCOPE)]
    }

    fn find<T>(&self, fits: impl Fn(&'a Found<'a>) -> Option<T>) -> T {
        std::iter::successors(self.local, |local| local.earlier)
            .find_map(|local| fits(&local.found))
            .expect(IN_SCOPE)
    }

    pub fn local(&self, wanted: LocalId) -> Num {
        self.find(|found| match found {
            Found::Value(local, value) if *local == wanted => Some(value.clone()),
            _ => None,
        })
    }

    fn level(&self, wanted: UnitId) -> &'a Unit<'a> {
        self.find(|found| match found {
            Found::Level(level, unit) if *level == wanted => Some(unit),
            _ => None,
        })
    }

    pub fn of_group<T>(&self, group: Group, ask: impl FnOnce(&Unit<'a>) -> T) -> T {
        match group {
            Group::Current => ask(self.unit()),
            Group::OfPerson => ask(&self.person().unit()),
            Group::Level(level) => ask(self.level(level)),
        }
    }

    pub fn of_person<T>(&self, person: Person, ask: impl FnOnce(&Member<'a>) -> T) -> T {
        match person {
            Person::Asked => ask(self.person()),
            Person::HeadOf(group) => ask(&self.of_group(group, Unit::head)),
            Person::In(level) => ask(&self.level(level).member()),
        }
    }

    pub fn of_holder<T>(&self, holder: ir::Holder, ask: impl FnOnce(&Holder<'a>) -> T) -> T {
        match holder {
            ir::Holder::Person(person) => self.of_person(person, |person| ask(person)),
            ir::Holder::Unit(group) => self.of_group(group, |unit| ask(unit)),
        }
    }

    pub fn after<T>(&self, lets: &[Let], value: impl FnOnce(&Scope) -> T) -> T {
        let Some((first, rest)) = lets.split_first() else {
            return value(self);
        };
        let found = match first {
            Let::Value(local, number) => Found::Value(*local, self.number(number)),
            Let::Level(level, None) => Found::Level(*level, self.person().unit_at(self.plan.unit(*level))),
            Let::Level(level, Some(group)) => {
                Found::Level(*level, self.of_group(*group, |unit| unit.at_level(self.plan.unit(*level))))
            }
            Let::NoteLevel(level) => {
                self.note_unit(*level, self.level(*level));
                return self.after(rest, value);
            }
        };
        Scope { local: Some(&Local { found, earlier: self.local }), ..*self }.after(rest, value)
    }

    /// Of units of one person there is nothing to tell.
    pub fn note_unit(&self, definition: UnitId, unit: &Unit) {
        let definition = &self.plan.program[definition];
        if let Some(trace) = self.plan.trace().filter(|_| definition.grouping != Grouping::Individual) {
            trace.unit(&definition.name, unit);
        }
    }

    pub fn noted<V: Value>(&self, NoteId(note): NoteId, holder: Option<ir::Holder>, value: V) -> V {
        match (self.plan.trace(), holder) {
            (Some(trace), Some(holder)) => {
                self.of_holder(holder, |holder| trace.value(note, Some(holder), &value))
            }
            (Some(trace), None) => trace.value(note, None, &value),
            (None, _) => {}
        }
        value
    }
}
