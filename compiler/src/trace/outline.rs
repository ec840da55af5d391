//! What the keys in a traced simulator's record stand for.

use std::collections::BTreeSet;

#[derive(Default)]
pub struct Outline {
    /// The functions of the spine.
    pub steps: Vec<Step>,
    pub notes: Vec<Note>,
    /// The income lists that the system uses.
    pub lists: Vec<List>,
}

pub struct List {
    /// In lower case.
    pub name: String,
    /// The note on its totals in the closing step.
    pub note: usize,
    /// All that it adds up, named as in a [`Flow`].
    pub parts: BTreeSet<String>,
}

/// Something whose values are recorded: a parameter, one of its operands, or a constant.
#[derive(Default)]
pub struct Note {
    pub label: String,
    /// A parameter's value, as the model has it.
    pub text: String,
    pub comment: String,
    /// For an operand, the note on its parameter.
    pub formula: Option<usize>,
    /// In a function that changes many variables: which of them it is for, named as in a [`Flow`].
    pub subject: Option<String>,
    pub is_condition: bool,
    pub is_run_condition: bool,
    /// It is the same for everyone.
    pub is_constant: bool,
}

#[derive(Default)]
pub struct Step {
    pub policy: String,
    pub policy_comment: String,
    /// As in `ArithOp`.
    pub kind: &'static str,
    pub comment: String,
    pub unit: Option<String>,
    /// The output variable, and then `Result_Var`.
    pub results: Vec<String>,
    pub adds: bool,
    /// Nothing is left of what the results held before.
    pub replaces: bool,
    /// The notes on the counters of the loops that it is in, the outermost first.
    pub counters: Vec<usize>,
    /// The notes on the constants that it sets.
    pub constants: Vec<usize>,
    pub flows: Vec<Flow>,
    /// What its units were formed from, at whatever point before.
    pub unit_reads: BTreeSet<String>,
}

impl Step {
    /// The kind of the step that follows the model's last function.
    pub const CLOSING: &str = "";
}

/// Variables and constants, in lower case, that are worked out from others. A name that starts
/// with `@` stands for variables that are selected from the input's header.
#[derive(Default)]
pub struct Flow {
    /// If empty, only the record can tell: it is whatever the function changed.
    pub writes: BTreeSet<String>,
    pub reads: BTreeSet<String>,
}
