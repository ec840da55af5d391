//! What is seen of the household that an explanation follows.

/// Persons go by their `idperson`, as text. Numbers of steps, notes and selections are the program's.
pub enum Observation {
    Members(Vec<String>),
    /// Those of a variable that has changed, member by member.
    Values(String, Vec<f64>),
    Begin(usize),
    /// Without a person, the value holds for everyone.
    Note {
        note: usize,
        value: f64,
        person: Option<String>,
    },
    /// The notes from here on are for this result of an `IlArithOp`.
    Part(String),
    /// An `IlVarOp` changes the first variable by the second.
    Operand(String, String),
    Factor(String, f64),
    Seat {
        definition: String,
        person: String,
        head: String,
        roles: String,
    },
    Selection(usize, Vec<String>),
    End,
}
