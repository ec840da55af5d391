//! `Loop` and `UnitLoop`. Most of their conditions are there to repeat what EUROMOD does where loops share bounds.

use crate::formulas::{Condition, Truth, Uniform};
use crate::ids::{ConstId, UnitId, VarId};
use std::ops::Range;

#[derive(Clone)]
pub struct Loop {
    /// Its place, for messages.
    pub name: String,
    pub comment: String,
    /// Counted through all policies.
    pub functions: Range<usize>,
    /// How many loops it is in.
    pub depth: usize,
    /// A condition on the survey's header, without which the functions simply run once.
    pub guard: Option<Truth>,
    pub counter: ConstId,
    pub rounds: Rounds,
    /// `Run_Cond`, which is asked after each round.
    pub repeats_if: Option<Truth>,
    /// An outer loop with the very same bounds is in a later round.
    pub resumes_if: Option<Truth>,
    /// An outer loop that ends where this one does has more rounds to come.
    pub ends_outer_round_if: Option<Truth>,
    /// Another loop starts where this one ends.
    pub precedes_loop_if: Option<Truth>,
    /// The unit loops around it that start where it does.
    pub starts_with: Vec<OuterLoop>,
}

#[derive(Clone)]
pub enum Rounds {
    Times(Uniform),
    Until(Truth),
    ByUnit(ByUnit),
}

/// `nULElig`, `IsULElig`, `IsEligInIter` and `IsCurElig`.
pub type Marks = [VarId; 4];

#[derive(Clone)]
pub struct ByUnit {
    pub unit: UnitId,
    pub marks: Marks,
    pub eligible: Option<Condition>,
    /// A household's results can depend on how many rounds others need.
    pub count_shows: bool,
    /// It is within a unit loop with the same bounds.
    pub inside_twin_if: Option<Truth>,
}

#[derive(Clone)]
pub struct OuterLoop {
    pub unit: UnitId,
    pub marks: Marks,
    pub counter: ConstId,
    pub runs: Truth,
}
