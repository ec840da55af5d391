//! The lanes that EUROMOD would be working on just now.
//!
//! Formulas are worked out in all lanes. Only what has effects looks at the focus: storing results,
//! warning, drawing random numbers and forming units. It is kept per thread, so that formulas need
//! not pass it around.

use super::bits::Bits;
use super::column::Column;
use crate::events::{self, Label, Problem};
use std::cell::RefCell;

struct Focus {
    active: Bits,
    /// `idhh`, for messages.
    households: Column,
}

thread_local! {
    static FOCUS: RefCell<Focus> = const { RefCell::new(Focus { active: Bits::NONE, households: Column::ZERO }) };
}

/// Brings back the earlier focus when it is dropped.
#[must_use]
pub struct Guard(Bits);

impl Drop for Guard {
    fn drop(&mut self) {
        FOCUS.with_borrow_mut(|focus| std::mem::swap(&mut focus.active, &mut self.0));
    }
}

/// `persons` must be a subset of the block's.
pub fn on(persons: Bits) -> Guard {
    Guard(FOCUS.with_borrow_mut(|focus| std::mem::replace(&mut focus.active, persons)))
}

pub fn narrow(lanes: &Bits) -> Guard {
    on(within(lanes))
}

pub fn active() -> Bits {
    FOCUS.with_borrow(|focus| focus.active.clone())
}

/// Those of the lanes that are in focus.
pub fn within(lanes: &Bits) -> Bits {
    FOCUS.with_borrow(|focus| &focus.active & lanes)
}

/// If so, no value matters.
pub fn is_on_nobody() -> bool {
    FOCUS.with_borrow(|focus| focus.active.is_empty())
}

pub fn name_households(idhh: Column) {
    FOCUS.with_borrow_mut(|focus| focus.households = idhh);
}

/// Records a problem of the current function, for those of the lanes that are in focus.
pub fn warn(parameter: impl Into<Label>, problem: Problem, lanes: &Bits) {
    if !lanes.is_empty() {
        warn_at(events::place(), parameter.into(), problem, lanes);
    }
}

pub fn warn_at(place: events::Place, parameter: Label, problem: Problem, lanes: &Bits) {
    let lanes = within(lanes);
    if !lanes.is_empty() {
        // The lowest number, so that it does not matter where an unsorted survey is cut into blocks.
        let lowest = |focus: &Focus| lanes.lanes().map(|it| focus.households.at(it)).fold(f64::MAX, f64::min);
        let household = FOCUS.with_borrow(lowest);
        events::record_often(place, parameter, problem, household, lanes.lanes().count());
    }
}
