//! `DefOutput`. Its columns are declared at start-up, and the spine writes its rows.

use crate::calculations::Eligibility;
use crate::formulas::{Number, Truth, Uniform};
use crate::ids::{ConstId, ListId, OutputId, SelectionId, UnitId, VarId};

pub struct Output {
    pub id: OutputId,
    pub file: String,
    /// What is left of that without the system's name, as in `std_hh`.
    pub role: String,
    pub appends: bool,
    /// The wildcards, if they choose their columns in another order than that in which they stand.
    pub order_of_groups: Option<Vec<String>>,
    pub columns: Vec<Column>,
    pub unit: UnitId,
    pub eligibility: Option<Eligibility>,
    pub decimals: Option<Uniform>,
    /// For the monetary columns.
    pub factors: Vec<Uniform>,
    /// In a system with a unit loop.
    pub voids: Option<Voids>,
}

pub struct Voids {
    pub replacement: Option<Uniform>,
    pub warns: bool,
}

/// The texts are names in the file's header, unless they are said to be something else.
pub enum Column {
    Comment(String),
    Variable(String, VarId),
    List(String, ListId),
    Constant(String, ConstId),
    Selection(SelectionId),
    /// `VarGroup`, with its wildcard.
    Group(String),
    /// `StringVar`.
    Text(String),
    /// `ILGroup`.
    ListGroup(Vec<Column>),
    /// `DefIL`.
    PartsOfList(Vec<Column>),
    /// Asked of the head of each row's unit.
    Information(String, Number),
    /// On the survey's header.
    If(Truth, Vec<Column>),
}

impl Column {
    /// The columns under a condition, if there is one.
    pub fn guarded(guard: Option<Truth>, columns: Vec<Self>) -> Vec<Self> {
        match guard {
            None | Some(Truth::Known(true)) => columns,
            Some(guard) => vec![Self::If(guard, columns)],
        }
    }
}
