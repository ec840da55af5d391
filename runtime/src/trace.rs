//! What the traced variant of a system calls to record one household, for `spinec explain`.
//!
//! The record goes to standard output, a line of tab-separated fields for each event. Keys are
//! positions in the compiler's outline of the system.

use crate::bind::Components;
use crate::events::Events;
use crate::functions::people::People;
use crate::functions::population::Population;
use crate::lanes::{Bits, Column, Mask, Num, focus};
use crate::store::{Block, Selection, Var};
use crate::units::{Holder, Part, Role, Unit};
use std::cell::Cell;
use std::io::Write;
use std::ops::Range;
use std::sync::{Arc, LazyLock, Mutex, MutexGuard, PoisonError};

/// An environment variable by which `spinec` gives the `idhh` of the household to follow.
pub const HOUSEHOLD: &str = "SPINEC_TRACED_HOUSEHOLD";

const ROLES: [(Role, &str); 9] = [
    (Role::Partner, "partner"),
    (Role::OwnChild, "own child"),
    (Role::DepChild, "dependent child"),
    (Role::OwnDepChild, "own dependent child"),
    (Role::DepParent, "dependent parent"),
    (Role::LooseDepChild, "loose dependent child"),
    (Role::DepRelative, "dependent relative"),
    (Role::LoneParent, "lone parent"),
    (Role::WithDependant, "with a dependant"),
];

static FOLLOWED: LazyLock<Option<f64>> = LazyLock::new(|| std::env::var(HOUSEHOLD).ok()?.parse().ok());

thread_local! {
    /// Whether this thread is in a function, with the household among its blocks.
    static IS_OPEN: Cell<bool> = const { Cell::new(false) };
    /// How often the formula of the current `IlArithOp` has begun.
    static PARTS: Cell<usize> = const { Cell::new(0) };
}

/// What has been recorded of the household, so that only changes need be.
#[derive(Default)]
struct Seen {
    /// A file is read again if a unit loop took the wrong number of rounds, and then these differ.
    rounds: Option<Arc<[u32]>>,
    variables: Vec<(Var, String, Vec<u64>)>,
    members: Vec<f64>,
}

fn seen() -> MutexGuard<'static, Seen> {
    static SEEN: LazyLock<Mutex<Seen>> = LazyLock::new(Mutex::default);
    SEEN.lock().unwrap_or_else(PoisonError::into_inner)
}

fn write<T: std::fmt::Display>(start: &str, fields: impl IntoIterator<Item = T>) {
    let line = fields.into_iter().fold(start.to_owned(), |line, field| format!("{line}\t{field}"));
    Events::with_notes(|notes| *notes += &(line + "\n"));
}

/// The members of the household, if it is in the block.
fn followed(block: &Block) -> Option<Range<usize>> {
    let ids = block.read(Var::IDHH);
    block.households.iter().find(|members| !members.is_empty() && Some(ids.at(members.start)) == *FOLLOWED)
}

impl People<'_> {
    fn write_changes(&self, members: Range<usize>) {
        let (seen, rounds) = (&mut *seen(), &self.progress.rounds.known);
        if seen.rounds.as_ref() != Some(rounds) {
            let variables = self.binding.variables.iter();
            let mut variables: Vec<_> =
                variables.map(|(name, variable)| (*variable, name.clone(), Vec::new())).collect();
            variables.sort_by(|a, b| a.1.cmp(&b.1));
            *seen = Seen { rounds: Some(rounds.clone()), variables, members: Vec::new() };
            write("start", [""; 0]);
        }
        let values = |variable| {
            let column = self.cohort.block.read(variable);
            members.clone().map(move |person| column.at(person))
        };
        if !values(Var::IDPERSON).eq(seen.members.iter().copied()) {
            seen.members = values(Var::IDPERSON).collect();
            write("members", &seen.members);
        }
        for (variable, name, bits) in &mut seen.variables {
            if !values(*variable).map(f64::to_bits).eq(bits.iter().copied()) {
                *bits = values(*variable).map(f64::to_bits).collect();
                write(&format!("values\t{name}"), values(*variable));
            }
        }
    }

    pub fn begin_step(&self, step: &str) {
        if let Some(members) =
            followed(&self.cohort.block).filter(|members| self.persons().has(members.start))
        {
            self.write_changes(members);
            write("begin", [step]);
            IS_OPEN.set(true);
            PARTS.set(0);
        }
    }

    /// Whether the household is still there.
    fn write_results(&self) -> bool {
        followed(&self.cohort.block).map(|members| self.write_changes(members)).is_some()
    }

    pub fn end_step(&self) {
        end(|| self.write_results());
    }
}

fn end(write_results: impl FnOnce() -> bool) {
    if IS_OPEN.replace(false) {
        if !write_results() {
            write("members", [""; 0]);
        }
        write("end", [""; 0]);
        // Only `spinec` reads this, so a failure means that nobody is left to tell.
        let _ = std::io::stdout().write_all(Events::with_notes(std::mem::take).as_bytes());
    }
}

impl Population<'_> {
    pub fn begin_step(&mut self, step: &str) {
        self.one_by_one(&mut |people| people.everyone().begin_step(step));
    }

    pub fn end_step(&mut self) {
        end(|| {
            let mut is_there = false;
            self.one_by_one(&mut |people| is_there |= people.write_results());
            is_there
        });
    }
}

/// What a formula or an operand gives.
pub trait Value: Clone {
    /// As numbers, with the lanes in which a division by zero has left it without any.
    fn lanes(self) -> (Column, Bits);
}

impl Value for f64 {
    fn lanes(self) -> (Column, Bits) {
        (Column::Same(self), Bits::NONE)
    }
}

impl Value for bool {
    fn lanes(self) -> (Column, Bits) {
        f64::from(self).lanes()
    }
}

impl Value for Num {
    fn lanes(self) -> (Column, Bits) {
        (self.values.clone(), self.failed_lanes())
    }
}

impl Value for Mask {
    fn lanes(self) -> (Column, Bits) {
        (Column::flag(&self.bits), self.failed_lanes())
    }
}

/// Records a value that holds for everyone.
pub fn common<V: Value>(note: &str, value: V) -> V {
    let (values, failed) = value.clone().lanes();
    if IS_OPEN.get() && failed.is_empty() {
        write("note", [note, &values.at(0).to_string()]);
    }
    value
}

/// Records a value as worked out for a person, or for the unit that the person heads.
pub fn value<V: Value>(note: &str, of: &Holder, value: V) -> V {
    if IS_OPEN.get() {
        write_value(note, of, value.clone().lanes());
    }
    value
}

fn write_value(note: &str, of: &Holder, (values, failed): (Column, Bits)) {
    let (ids, shown) = (of.shown_as(), focus::within(&!&failed));
    for person in followed(&of.scene.cohort.block).into_iter().flatten().filter(|person| shown.has(*person)) {
        write("note", [note, &values.at(person).to_string(), &ids.at(person).to_string()]);
    }
}

/// Records units as a formula finds them. Asking for units at any other time could form them early.
pub fn unit(definition: &str, unit: &Unit) {
    let (block, in_focus, seating) =
        (&unit.scene.cohort.block, unit.members_in_focus(), unit.grouped().seating());
    let id = |person: usize| block.read(Var::IDPERSON).at(person).to_string();
    for person in
        followed(block).into_iter().flatten().filter(|person| IS_OPEN.get() && in_focus.has(*person))
    {
        let roles = ROLES.iter().filter(|(role, _)| seating.has(person, *role)).map(|(_, name)| *name);
        let roles = roles.collect::<Vec<_>>().join(", ");
        write("seat", [definition, &id(person), &id(seating.head[person] as usize), &roles]);
    }
}

/// Records which variables a pattern has selected from the input's header.
pub fn selection(key: &str, selection: &Selection) {
    if IS_OPEN.get() {
        let seen = seen();
        let selected = seen.variables.iter().filter(|known| selection.contains(&known.0));
        write(&format!("selection\t{key}"), selected.map(|known| &known.1));
    }
}

/// Says which result the values from here on are for. The formula runs for each in turn.
pub fn next_part(components: &Components, makes_constants: bool) {
    let is_made =
        |part: &Part| matches!((part, makes_constants), (Part::Made(_), true) | (Part::Variable(_), false));
    if IS_OPEN.get() {
        let mut results = components.iter().filter(|component| is_made(&component.result)).cycle();
        write("part", results.nth(PARTS.replace(PARTS.get() + 1)).map(|it| it.name.to_lowercase()));
    }
}

fn name_of(variable: &Var) -> String {
    seen().variables.iter().find(|known| known.0 == *variable).map_or(String::new(), |known| known.1.clone())
}

/// Records which variable an `IlVarOp` changes each of its own by.
pub fn operands(variables: &[Var], operands: &[Var]) {
    let pairs = variables.iter().zip(operands).filter(|_| IS_OPEN.get());
    pairs.for_each(|(variable, operand)| write("operand", [name_of(variable), name_of(operand)]));
}

/// Or which number.
pub fn factors(variables: &[Var], factors: &[f64]) {
    let pairs = variables.iter().zip(factors).filter(|_| IS_OPEN.get());
    pairs.for_each(|(variable, factor)| write("factor", [name_of(variable), factor.to_string()]));
}
