//! What the runtime is told at start-up, when it has the survey's header.

use crate::formulas::{Truth, Uniform};
use crate::ids::{BoundKind, ComponentsId, ConstId, FactId, ListId, SelectionId, StatusId, VarId, Variables};

/// Something that is settled then.
pub struct Bound {
    pub name: String,
    pub comment: String,
    pub kind: BoundKind,
}

pub struct Declaration {
    pub guard: Option<Truth>,
    pub what: Declared,
}

/// A text that is called a place stands at the start of a message.
pub enum Declared {
    /// The policy that the next declarations belong to.
    Heading(String),
    /// The spine comes to know these variables here.
    Mention(Vec<VarId>),
    Dataset(DatasetSetting),
    /// The names in the variable file that a wildcard can reach, in order.
    VariableFile {
        are_monetary: bool,
        names: Vec<String>,
    },
    /// The model provides for these if the survey lacks them.
    WithDefault(Vec<VarId>),
    /// `InitOnce`.
    StartUnset(Vec<VarId>),
    /// What a unit loop stores.
    StartVoid(Vec<VarId>),
    /// They have a factor of their own, under the condition with this text or none.
    Uprated(String, Vec<VarId>),
    /// Lets the wildcards of outputs find a constant. They list the literals last.
    Offer {
        constant: ConstId,
        is_literal: bool,
    },
    /// Lets patterns find constants that go by name.
    MentionConstants(Vec<String>),
    /// Only the survey's columns can have given this constant a value.
    RequireConstant(String),
    RequireSameLength {
        place: String,
        lists: [Variables; 2],
    },
    RequirePrograms {
        place: String,
    },
    WarnUnlessSet {
        place: String,
        variable: VarId,
    },
    /// Some formula can tell a negative zero from a positive one.
    SignedZeros,
    HasColumn(FactId, String),
    /// With `ddi` and `ddilv`.
    Disability(StatusId, [VarId; 2]),
    CivilService(StatusId, VarId),
    Select(SelectionId, Choice),
    Components(ComponentsId, Pairing),
    /// The columns of the output that has this position among the policies, and among its functions.
    Output(usize, usize),
}

pub enum DatasetSetting {
    ReadsExpenditure,
    UsesCommonDefault,
    Converts(Uniform),
    PassesOnText(Vec<String>),
}

/// Families of names are written as in `x*_s`.
pub enum Choice {
    /// What is known by now and fits a pattern, without what is taken or named already.
    Matching {
        pattern: String,
        taken: Vec<SelectionId>,
        named: Vec<VarId>,
    },
    /// `VarGroup`.
    Group(String),
    UpratedByPattern {
        pattern: String,
        condition: String,
    },
    /// With a place to warn at.
    UpratedByDefault(Option<String>),
    Monetary,
    /// A variable for each source. Unless told, it is monetary if that is.
    Renamed {
        sources: SelectionId,
        from: String,
        to: String,
        monetary: Option<bool>,
    },
    ConstantsFor {
        sources: SelectionId,
        from: String,
        to: String,
    },
    /// The selection so far, and these with their factor.
    Extended(Variables, f64),
}

/// How an `IlArithOp` finds the parts of its lists that go together.
pub struct Pairing {
    pub place: String,
    /// Each with the family of its parts' names. The base comes first.
    pub lists: Vec<(ListId, String)>,
    pub results: String,
    pub makes_constants: bool,
    pub monetary: Option<bool>,
}
