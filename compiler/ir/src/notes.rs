//! What an explanation shows the values of.

use crate::ids::{NoteId, SelectionId};

/// A parameter, one of its operands, or a constant.
#[derive(Default)]
pub struct Note {
    pub label: String,
    /// A parameter's value, as the model has it.
    pub text: String,
    pub comment: String,
    /// For an operand, the note on its parameter.
    pub formula: Option<NoteId>,
    /// In a function that changes many variables: which of them it is for.
    pub subject: Option<Name>,
    pub is_condition: bool,
    pub is_run_condition: bool,
    /// It is the same for everyone.
    pub is_constant: bool,
}

/// What a value can depend on.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Name {
    /// A variable, a constant or `rand`, in lower case.
    Own(String),
    /// Variables that are chosen from the survey's header.
    Chosen(SelectionId),
}

impl Name {
    pub fn of(name: &str) -> Self {
        Self::Own(name.to_lowercase())
    }
}
