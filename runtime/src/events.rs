//! Warnings and errors that arise while the spine runs.
//!
//! They are gathered per thread, so that generated code need not pass a log around.

use crate::observation::Observation;
use std::cell::{Cell, RefCell};
use std::fmt;

#[derive(Clone, Copy, PartialEq)]
pub enum Problem {
    DivisionByZero,
    DivisionByZeroInCondition,
    NotANumber,
    Overflow,
    LimitsCross,
    ThresholdOutsideLimits,
    BandsDescend,
    FirstBandIsLater,
    BaseAboveBands,
    NoProportions,
    LevelTooSmall,
    SeveralPartners,
    NoHead,
    NotUprated,
    UpratedTwice,
    PartsDiffer,
    EndlessLoop,
    JumpEndsOuterLoop,
    JumpMissesNextLoop,
    HouseholdTooLarge,
    Void,
    NoMatch,
    /// The event's parameter says what is wrong.
    InFile,
    ProgramFailed,
}

impl Problem {
    pub fn is_error(self) -> bool {
        matches!(
            self,
            Self::NotANumber
                | Self::BandsDescend
                | Self::NoHead
                | Self::EndlessLoop
                | Self::HouseholdTooLarge
        )
    }

    fn text(self) -> &'static str {
        match self {
            Self::DivisionByZero => "division by zero or an infinite result; the formula gives 0",
            Self::DivisionByZeroInCondition => "division by zero; the condition is false",
            Self::NotANumber => "the result of the formula is not a number",
            Self::Overflow => "the result is infinite; formulas read it as the largest number",
            Self::LimitsCross => "the lower limit is above the upper limit, which prevails",
            Self::ThresholdOutsideLimits => "the threshold is outside the limits and is ignored",
            Self::FirstBandIsLater => "the bands are out of order: the first starts above its own end",
            Self::BandsDescend => "a band ends above the end of the next",
            Self::BaseAboveBands => "the base is above the highest band, which is applied",
            Self::NoProportions => "Share_Prop adds up to 0, so the amount is shared equally",
            Self::LevelTooSmall => "the other unit does not contain this one and is ignored",
            Self::SeveralPartners => "more than one possible partner; the first is taken",
            Self::NoHead => "ExtHeadCond rules out everyone as head",
            Self::NotUprated => "not uprated, since none of its conditions holds",
            Self::UpratedTwice => "uprated more than once, since several conditions hold",
            Self::PartsDiffer => "the parts do not add up to the aggregate",
            Self::EndlessLoop => "BreakCond is still not met after 10,000 rounds",
            Self::JumpEndsOuterLoop => {
                "the loop has no rounds; EUROMOD then ends the loop around it too, so its result differs"
            }
            Self::JumpMissesNextLoop => {
                "the loop has no rounds; EUROMOD then misses the start of the next loop, so its result differs"
            }
            Self::HouseholdTooLarge => "the household would have more than 10000 members",
            Self::Void => "the value is void, since its unit loop stored nothing for this person",
            Self::NoMatch => "the file has no entry for the person; 0 is used",
            Self::InFile => "",
            Self::ProgramFailed => "the program could not be started, or failed",
        }
    }
}

/// A policy and a function of it, or one text that says it all.
#[derive(Clone, Copy, PartialEq)]
pub struct Place(pub &'static str, pub &'static str);

impl From<&'static str> for Place {
    fn from(whole: &'static str) -> Self {
        Self(whole, "")
    }
}

/// A parameter and its group, which is 0 for none.
#[derive(Clone, Copy, PartialEq)]
pub struct Label(pub &'static str, pub u32);

impl From<&'static str> for Label {
    fn from(whole: &'static str) -> Self {
        Self(whole, 0)
    }
}

/// One problem at one place, however often it arose.
pub struct Event {
    place: Place,
    parameter: Label,
    pub problem: Problem,
    count: usize,
    first_household: f64,
}

impl fmt::Display for Event {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (Place(policy, function), Label(parameter, group)) = (self.place, self.parameter);
        let slash = |next: &str| if next.is_empty() { "" } else { "/" };
        write!(f, "{policy}{}{function}", slash(function))?;
        if self.problem == Problem::InFile {
            return write!(f, ": {parameter}");
        }
        write!(f, "{}{parameter}", slash(parameter))?;
        if group > 0 {
            write!(f, "[{group}]")?;
        }
        write!(f, ": {}", self.problem.text())?;
        match (self.count, self.first_household) {
            (_, id) if id.is_nan() => Ok(()),
            (1, id) => write!(f, " (once, in household {id})"),
            (count, id) => write!(f, " ({count} times, first in household {id})"),
        }
    }
}

#[derive(Default)]
pub struct Events {
    pub problems: Vec<Event>,
    /// For an explanation. They wait here, since an attempt that is undone must leave none.
    pub observations: Vec<Observation>,
}

impl Events {
    /// What this thread has recorded since the last call.
    pub fn take() -> Self {
        RECORDED.take()
    }

    /// Before whatever has been recorded since it was taken.
    pub fn put_back(mut self) {
        RECORDED.with_borrow_mut(|events| {
            std::mem::swap(events, &mut self);
            events.append(self);
        });
    }

    /// Whether this thread has recorded an error.
    pub fn has_failed() -> bool {
        RECORDED.with_borrow(Self::has_error)
    }

    /// How often this thread has recorded a problem.
    pub fn count() -> usize {
        RECORDED.with_borrow(|events| events.problems.iter().map(|event| event.count).sum())
    }

    pub fn with_observations<T>(work: impl FnOnce(&mut Vec<Observation>) -> T) -> T {
        RECORDED.with_borrow_mut(|events| work(&mut events.observations))
    }

    fn add(&mut self, new: Event) {
        let same = |old: &Event| {
            old.problem == new.problem && old.place == new.place && old.parameter == new.parameter
        };
        let position = self.problems.iter().rposition(same).unwrap_or_else(|| {
            self.problems.push(Event { count: 0, ..new });
            self.problems.len() - 1
        });
        let event = &mut self.problems[position];
        event.count += new.count;
        // A function that runs in turns or rounds comes to a block's households again and again.
        event.first_household = event.first_household.min(new.first_household);
    }

    pub fn append(&mut self, later: Self) {
        later.problems.into_iter().for_each(|event| self.add(event));
        self.observations.extend(later.observations);
    }

    /// As if this thread had met them again.
    pub fn repeat(&self) {
        for Event { place, parameter, problem, count, first_household } in &self.problems {
            record_often(*place, *parameter, *problem, *first_household, *count);
        }
    }

    pub fn has_error(&self) -> bool {
        self.problems.iter().any(|event| event.problem.is_error())
    }
}

thread_local! {
    static RECORDED: RefCell<Events> =
        const { RefCell::new(Events { problems: Vec::new(), observations: Vec::new() }) };
    static PLACE: Cell<Place> = const { Cell::new(Place("", "")) };
}

/// Says which function runs from now on.
pub fn at(policy: &'static str, function: &'static str) {
    PLACE.set(Place(policy, function));
}

pub fn place() -> Place {
    PLACE.get()
}

/// Does some work that belongs to another place than the current function.
pub fn within<T>(place: Place, work: impl FnOnce() -> T) -> T {
    let outer = PLACE.replace(place);
    let result = work();
    PLACE.set(outer);
    result
}

/// The household is not a number for a problem of no household in particular.
pub fn record(place: impl Into<Place>, parameter: &'static str, problem: Problem, household: f64) {
    record_often(place.into(), parameter.into(), problem, household, 1);
}

#[cold]
pub fn record_often(place: Place, parameter: Label, problem: Problem, first_household: f64, count: usize) {
    RECORDED
        .with_borrow_mut(|events| events.add(Event { place, parameter, problem, count, first_household }));
}
