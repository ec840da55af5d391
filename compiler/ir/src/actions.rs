//! What is done person by person, outside any unit.

use crate::formulas::{Condition, Number, Truth, Uniform};
use crate::ids::{SelectionId, VarId};

pub enum Action {
    Comment(String),
    Set(VarId, Number),
    /// The last case that holds gives the value, which is 0 if none does.
    SetByCases(VarId, Vec<Case>),
    /// For `Store` and `Restore`, which take a value as it is.
    Keep(VarId, Number),
    /// From the first to the second, position by position.
    Copy(SelectionId, SelectionId),
    /// Only if the survey lacks the variable, and so without working the value out otherwise.
    SetDefault(VarId, Number),
    Uprate {
        variable: VarId,
        factor: Number,
        condition: Option<Condition>,
    },
    /// The condition comes with the pattern, for warnings.
    UprateAll {
        variables: SelectionId,
        factor: Number,
        condition: Option<(Condition, String)>,
    },
    /// Each aggregate is afterwards uprated as the actions have uprated its parts.
    WithAggregates(Vec<Aggregate>, Vec<Action>),
    /// For the persons who meet the condition.
    If(Condition, Vec<Action>),
    /// Works out a value for an explanation to show.
    Observe(Number),
}

pub struct Case {
    pub comment: String,
    pub condition: Option<Condition>,
    pub value: Number,
}

pub struct Aggregate {
    pub total: VarId,
    pub parts: Vec<VarId>,
    pub tolerance: Uniform,
}

impl Action {
    /// Nothing if the comment is empty.
    pub fn comment(text: &str) -> Option<Self> {
        (!text.is_empty()).then(|| Self::Comment(text.to_owned()))
    }

    /// The actions under a condition, if there is one.
    pub fn guarded(condition: Option<Condition>, actions: Vec<Self>) -> Vec<Self> {
        match condition {
            None | Some(Condition::Uniform(Truth::Known(true))) => actions,
            Some(condition) => vec![Self::If(condition, actions)],
        }
    }
}
