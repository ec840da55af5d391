//! Following one household through the spine, for an explanation. The evaluator calls this.

use crate::events::Events;
use crate::functions::loops::Crowd;
use crate::functions::people::People;
use crate::lanes::{Bits, Column, Mask, Num, focus};
use crate::observation::Observation;
use crate::store::{Block, Selection, Var};
use crate::units::{Holder, Role, Unit};
use std::cell::Cell;
use std::ops::Range;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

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

thread_local! {
    /// Whether this thread is in a function, with the household among its blocks.
    static IS_OPEN: Cell<bool> = const { Cell::new(false) };
}

pub struct Trace {
    /// Its `idhh`.
    household: f64,
    seen: Mutex<Seen>,
}

/// What has been observed of the household, so that only changes need be.
#[derive(Default)]
struct Seen {
    /// A file is read again if a unit loop took the wrong number of rounds, and then these differ.
    rounds: Option<Arc<[u32]>>,
    variables: Vec<(Var, String, Vec<u64>)>,
    members: Vec<f64>,
    /// Those of the steps that have ended.
    observations: Vec<Observation>,
}

fn observe(observation: Observation) {
    Events::with_observations(|all| all.push(observation));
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

impl Trace {
    pub fn of(household: f64) -> Self {
        Self { household, seen: Mutex::default() }
    }

    pub fn take_observations(&self) -> Vec<Observation> {
        std::mem::take(&mut self.seen().observations)
    }

    fn seen(&self) -> MutexGuard<'_, Seen> {
        self.seen.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The members of the household, if it is in the block.
    fn members(&self, block: &Block) -> Option<Range<usize>> {
        let ids = block.read(Var::IDHH);
        block.households.iter().find(|members| !members.is_empty() && ids.at(members.start) == self.household)
    }

    fn changes(&self, people: &People, members: Range<usize>) {
        let (seen, rounds) = (&mut *self.seen(), &people.progress.rounds.known);
        if seen.rounds.as_ref() != Some(rounds) {
            let variables = people.binding.variables.iter();
            let mut variables: Vec<_> =
                variables.map(|(name, variable)| (*variable, name.clone(), Vec::new())).collect();
            variables.sort_by(|a, b| a.1.cmp(&b.1));
            *seen = Seen { rounds: Some(rounds.clone()), variables, ..Seen::default() };
        }
        let values = |variable| {
            let column = people.cohort.block.read(variable);
            members.clone().map(move |person| column.at(person))
        };
        if !values(Var::IDPERSON).eq(seen.members.iter().copied()) {
            seen.members = values(Var::IDPERSON).collect();
            observe(Observation::Members(seen.members.iter().map(f64::to_string).collect()));
        }
        for (variable, name, bits) in &mut seen.variables {
            if !values(*variable).map(f64::to_bits).eq(bits.iter().copied()) {
                *bits = values(*variable).map(f64::to_bits).collect();
                observe(Observation::Values(name.clone(), values(*variable).collect()));
            }
        }
    }

    /// Unless the step `is_for_all`, it passes over a household that a unit loop is through with.
    pub fn begin(&self, crowd: &mut impl Crowd, step: usize, is_for_all: bool) {
        crowd.one_by_one(&mut |people| {
            let takes_part = |members: &Range<usize>| is_for_all || people.persons().has(members.start);
            if let Some(members) = self.members(&people.cohort.block).filter(takes_part) {
                self.changes(people, members);
                observe(Observation::Begin(step));
                IS_OPEN.set(true);
            }
        });
    }

    pub fn end(&self, crowd: &mut impl Crowd) {
        if !IS_OPEN.replace(false) {
            return;
        }
        let mut is_there = false;
        crowd.one_by_one(&mut |people| {
            is_there |=
                self.members(&people.cohort.block).map(|members| self.changes(people, members)).is_some();
        });
        if !is_there {
            observe(Observation::Members(Vec::new()));
        }
        observe(Observation::End);
        self.seen().observations.extend(Events::with_observations(std::mem::take));
    }

    /// A value as worked out for a person or for the unit that the person heads, or else for everyone.
    pub fn value(&self, note: usize, of: Option<&Holder>, value: &impl Value) {
        if !IS_OPEN.get() {
            return;
        }
        let ((values, failed), noted) =
            (value.clone().lanes(), |value, person| observe(Observation::Note { note, value, person }));
        match of {
            None if failed.is_empty() => noted(values.at(0), None),
            None => {}
            Some(of) => {
                let (ids, shown) = (of.shown_as(), focus::within(&!&failed));
                for person in
                    self.members(of.block()).into_iter().flatten().filter(|person| shown.has(*person))
                {
                    noted(values.at(person), Some(ids.at(person).to_string()));
                }
            }
        }
    }

    /// Units as a formula finds them. Asking for units at any other time could form them early.
    pub fn unit(&self, definition: &str, unit: &Unit) {
        let (block, in_focus, seating) = (unit.block(), unit.members_in_focus(), unit.grouped().seating());
        let id = |person: usize| block.read(Var::IDPERSON).at(person).to_string();
        for person in
            self.members(block).into_iter().flatten().filter(|it| IS_OPEN.get() && in_focus.has(*it))
        {
            let roles = ROLES.iter().filter(|(role, _)| seating.has(person, *role)).map(|(_, name)| *name);
            let (head, roles) = (id(seating.head[person] as usize), roles.collect::<Vec<_>>().join(", "));
            observe(Observation::Seat { definition: definition.into(), person: id(person), head, roles });
        }
    }

    /// Which variables a pattern has selected from the input's header.
    pub fn selection(&self, position: usize, selection: &Selection) {
        if IS_OPEN.get() {
            let seen = self.seen();
            let selected = seen.variables.iter().filter(|known| selection.contains(&known.0));
            observe(Observation::Selection(position, selected.map(|known| known.1.clone()).collect()));
        }
    }

    /// Says which result of an `IlArithOp` the values from here on are for.
    pub fn part(&self, name: &str) {
        if IS_OPEN.get() {
            observe(Observation::Part(name.to_lowercase()));
        }
    }

    fn name_of(&self, variable: &Var) -> String {
        self.seen()
            .variables
            .iter()
            .find(|known| known.0 == *variable)
            .map_or(String::new(), |known| known.1.clone())
    }

    /// Which variable an `IlVarOp` changes each of its own by.
    pub fn operands(&self, variables: &[Var], operands: &[Var]) {
        let pairs = variables.iter().zip(operands).filter(|_| IS_OPEN.get());
        pairs.for_each(|(variable, operand)| {
            observe(Observation::Operand(self.name_of(variable), self.name_of(operand)))
        });
    }

    /// Or which number.
    pub fn factors(&self, variables: &[Var], factors: &[f64]) {
        let pairs = variables.iter().zip(factors).filter(|_| IS_OPEN.get());
        pairs.for_each(|(variable, factor)| observe(Observation::Factor(self.name_of(variable), *factor)));
    }
}
