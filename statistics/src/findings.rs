//! What the reader of a report must be told, beside its figures.

#[derive(Default)]
pub struct Findings {
    /// What changes the meaning of a figure. These stand at the top.
    pub substitutions: Vec<String>,
    /// What was missing or odd.
    pub warnings: Vec<String>,
}
