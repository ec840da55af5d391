//! The functions of the spine.

use crate::actions::Action;
use crate::calculations::Calculation;
use crate::definitions::Definition;
use crate::formulas::{Condition, Number, Truth, Uniform};
use crate::ids::{ComponentsId, ConstId, FileId, ListId, SelectionId, UnitId, VarId, Variables};
use crate::outputs::Output;
use spinec_language::{FunctionKind, Pick, Quantile};

pub struct Policy {
    pub name: String,
    pub comment: String,
    pub functions: Vec<Function>,
}

pub struct Function {
    /// That of the model's function.
    pub id: String,
    pub kind: FunctionKind,
    /// What messages and generated code call it: usually its output variable.
    pub name: String,
    pub comment: String,
    pub condition: Option<RunCondition>,
    /// EUROMOD forms the function's units even where its condition then makes it skip the function.
    pub forms: Option<UnitId>,
    /// It applies even to households that a unit loop is through with, unlike others with its kind of body.
    pub includes_resting: bool,
    pub body: Body,
}

/// `Run_Cond`.
#[derive(Clone)]
pub enum RunCondition {
    Common(Truth),
    /// Asked of each household's first person.
    Personal(Condition),
}

pub enum Body {
    /// What is left of a function that has nothing to do as the spine runs.
    Nothing,
    /// Makes variables 0. It has no condition, and is no step that messages could name.
    Reset(Vec<VarId>),
    Constants(Vec<Definition>),
    /// An `IlArithOp` on lists whose parts are known only from the survey's header.
    ConstantsByParts(ByParts<Uniform>),
    Block(BlockWork),
    /// It needs all households at once, and so stands between stages.
    Population(PopulationWork),
}

/// What treats each household by itself.
pub enum BlockWork {
    Calculation(Box<Calculation>),
    EachPerson(Vec<Action>),
    VariablesByParts(ByParts<Number>),
    Change(Change),
    Seed(Uniform),
    /// `UpdateTu`, for one definition or else for all.
    UpdateUnits(Option<UnitId>),
    Output(Box<Output>),
    DropUnits {
        unit: UnitId,
        condition: Condition,
        keeps: bool,
    },
    AddMembers {
        dct: VarId,
        flag: Option<VarId>,
        additions: Vec<Addition>,
    },
    Read(Reading),
}

pub enum PopulationWork {
    Totals(Totals),
    CumulativeSum(CumulativeSum),
    /// After `DropUnit`, for a later `RandSeed`.
    CountHouseholds,
    /// Completes the outputs so far, for a `DefInput` that reads one of them into this.
    Publish(FileId),
    CallProgram {
        program: String,
        arguments: String,
        waits: bool,
    },
}

pub struct ByParts<F> {
    pub components: ComponentsId,
    /// The base comes first.
    pub lists: Vec<ListId>,
    pub formula: F,
}

/// `IlVarOp`.
pub struct Change {
    pub variables: Variables,
    pub pick: Pick,
    pub eligibility: Option<VarId>,
    pub operation: Changing,
}

pub enum Changing {
    Multiply(ChangeBy),
    Increase(ChangeBy),
    NegativeToZero,
}

pub enum ChangeBy {
    Formula(Number),
    /// One for each variable, as are the factors.
    Variables(Variables),
    Factors(Vec<f64>),
    FactorsOf(SelectionId),
}

pub struct Addition {
    pub comment: String,
    pub who: Newcomer,
    /// Asked of each person; for `Other`, of the household.
    pub condition: Condition,
    /// Worked out for the household.
    pub values: Vec<(VarId, Number)>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Newcomer {
    Child { is_of_couple: bool },
    Partner,
    Other,
}

/// `DefInput`.
pub struct Reading {
    pub file: FileId,
    pub path: String,
    pub skipped_columns: Option<Uniform>,
    pub default: Option<Uniform>,
    pub is_by_ranges: bool,
    pub row_key: VarId,
    /// For a table: the key of its columns, and the variable that gets the cell.
    pub cell: Option<[VarId; 2]>,
}

pub struct Totals {
    pub unit: UnitId,
    pub included: Option<Condition>,
    pub weight: Option<VarId>,
    pub amounts: Vec<Number>,
    pub quantiles: Vec<Quantile>,
    pub results: Vec<Total>,
}

pub struct Total {
    /// Its position among the amounts.
    pub of: usize,
    pub statistic: Statistic,
    pub constant: ConstId,
    /// Everyone gets it in this too.
    pub variable: Option<VarId>,
}

#[derive(Clone, Copy)]
pub enum Statistic {
    Sum,
    Mean,
    CountNonzero,
    CountPositive,
    CountNegative,
    Min,
    Max,
    Median,
    Quintile(u8),
    Decile(u8),
}

pub struct CumulativeSum {
    pub unit: UnitId,
    pub keys: Vec<Number>,
    pub amount: Number,
    pub is_relative: bool,
    pub target: VarId,
}

impl Body {
    pub fn each_person(actions: Vec<Action>) -> Self {
        Self::Block(BlockWork::EachPerson(actions))
    }

    pub fn sets_constants(&self) -> bool {
        matches!(self, Self::Constants(_) | Self::ConstantsByParts(_))
    }

    pub fn needs_population(&self) -> bool {
        matches!(self, Self::Population(_))
    }

    /// Whether it is run under a label, which messages and the memory of earlier runs go by.
    pub fn is_step(&self) -> bool {
        !matches!(self, Self::Nothing | Self::Reset(_))
    }

    pub fn definitions(&self) -> &[Definition] {
        if let Self::Constants(definitions) = self { definitions } else { &[] }
    }

    pub fn calculation(&self) -> Option<&Calculation> {
        if let Self::Block(BlockWork::Calculation(calculation)) = self { Some(calculation) } else { None }
    }

    pub fn output(&self) -> Option<&Output> {
        if let Self::Block(BlockWork::Output(output)) = self { Some(output) } else { None }
    }
}
