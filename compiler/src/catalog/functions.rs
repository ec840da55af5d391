//! Every function and its parameters.

use super::queries::UNIT_INFORMATION;
use spinec_language::FunctionKind;

#[derive(Clone, Copy, PartialEq)]
pub enum Type {
    Formula,
    Condition,
    /// A number with an optional period, or a constant.
    Number,
    /// With its default.
    Boolean(bool),
    Text,
    Category(&'static [&'static str]),
    /// One variable, list or constant, which may have footnotes.
    Operand,
    /// A variable that is written to.
    Output,
    Unit,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Occurs {
    Once,
    Repeatedly,
    /// Once under each footnote number.
    InFootnote,
    /// Once in each group of the named kind.
    InGroup(&'static str),
    RepeatedlyInGroup(&'static str),
}

#[derive(Clone, Copy)]
pub struct ParameterSpec {
    /// Empty for the parameters that are named after a variable or a constant.
    pub name: &'static str,
    pub kind: Type,
    pub occurs: Occurs,
    pub is_compulsory: bool,
    /// A parameter that can stand in for a compulsory one.
    pub or: Option<&'static str>,
}

const fn par(name: &'static str, kind: Type) -> ParameterSpec {
    ParameterSpec { name, kind, occurs: Occurs::Once, is_compulsory: false, or: None }
}

impl ParameterSpec {
    const fn compulsory(self) -> Self {
        Self { is_compulsory: true, ..self }
    }

    const fn unless(self, other: &'static str) -> Self {
        Self { or: Some(other), ..self.compulsory() }
    }

    const fn repeated(self) -> Self {
        let occurs = match self.occurs {
            Occurs::InGroup(kind) => Occurs::RepeatedlyInGroup(kind),
            _ => Occurs::Repeatedly,
        };
        Self { occurs, ..self }
    }

    const fn in_group(self, kind: &'static str) -> Self {
        Self { occurs: Occurs::InGroup(kind), ..self }
    }

    pub fn group_kind(&self) -> Option<&'static str> {
        match self.occurs {
            Occurs::InGroup(kind) | Occurs::RepeatedlyInGroup(kind) => Some(kind),
            _ => None,
        }
    }
}

const fn note(name: &'static str, kind: Type) -> ParameterSpec {
    ParameterSpec { occurs: Occurs::InFootnote, ..par(name, kind) }
}

use Type::{Boolean, Category, Condition, Formula, Number, Operand, Output, Text, Unit};

const PRIORITY: Type = Category(&["upper", "lower"]);
const WHO: Type = Category(&[
    "nobody",
    "one",
    "one_member",
    "one_adult",
    "all",
    "all_members",
    "taxunit",
    "all_adults",
    "all_adult",
]);

type Parameters = &'static [ParameterSpec];

const RUN_COND: Parameters = &[par("Run_Cond", Condition)];
const DATA_FOOTNOTES: Parameters = &[note("#_DataBasename", Text), note("#_VariableName", Text)];
const OPERAND_FOOTNOTES: Parameters = &[
    note("#_LowLim", Formula),
    note("#_UpLim", Formula),
    note("#_LimPriority", PRIORITY),
    note("#_Level", Unit),
    note("#_Amount", Text),
];
const QUERY_FOOTNOTES: Parameters = &[
    note("#_AgeMin", Number),
    note("#_AgeMax", Number),
    note("#_N", Number),
    note("#_M", Number),
    note("#_Income", Operand),
    note("#_Info", Operand),
    note("#_Val", Operand),
    note("#_Unique", Boolean(false)),
    note("#_Adults_Only", Boolean(false)),
];
const ON_UNIT: Parameters =
    &[par("TAX_UNIT", Unit).compulsory(), par("Who_Must_Be_Elig", WHO), par("Elig_Var", Operand)];
const RESULT: Parameters = &[
    par("Output_Var", Output).unless("Output_Add_Var"),
    par("Output_Add_Var", Output),
    par("Result_Var", Output),
];
const LIMITS: Parameters = &[
    par("LowLim", Formula),
    par("UpLim", Formula),
    par("Threshold", Formula),
    par("Limpriority", PRIORITY),
    par("Round_to", Number),
    par("Round_Down", Number),
    par("Round_Up", Number),
];

const STRETCH: Parameters = &[
    par("Loop_Id", Text).compulsory(),
    par("First_Pol", Text),
    par("First_Func", Text),
    par("Start_After_Pol", Text),
    par("Start_After_Func", Text),
    par("Last_Pol", Text),
    par("Last_Func", Text),
    par("Stop_Before_Pol", Text),
    par("Stop_Before_Func", Text),
];
const POSTFIX: Parameters = &[par("PostFix", Text).unless("PostLoop"), par("PostLoop", Text)];

const WITH_FORMULAS: &[Parameters] = &[RUN_COND, DATA_FOOTNOTES, OPERAND_FOOTNOTES, QUERY_FOOTNOTES];
const EVERYWHERE: &[Parameters] = &[RUN_COND, DATA_FOOTNOTES];
const DEFINITION: &[Parameters] = &[RUN_COND, DATA_FOOTNOTES, OPERAND_FOOTNOTES];
const ON_MEMBERS: &[Parameters] = &[RUN_COND, DATA_FOOTNOTES, OPERAND_FOOTNOTES, QUERY_FOOTNOTES, ON_UNIT];
const SHARING: &[Parameters] =
    &[RUN_COND, DATA_FOOTNOTES, OPERAND_FOOTNOTES, QUERY_FOOTNOTES, ON_UNIT, RESULT];
const CALCULATION: &[Parameters] =
    &[RUN_COND, DATA_FOOTNOTES, OPERAND_FOOTNOTES, QUERY_FOOTNOTES, ON_UNIT, RESULT, LIMITS];

pub struct FunctionSpec {
    pub kind: FunctionKind,
    pub name: &'static str,
    pub(super) common: &'static [Parameters],
    pub(super) own: Parameters,
}

impl FunctionSpec {
    pub fn named(name: &str) -> Option<&'static Self> {
        FUNCTIONS.iter().find(|spec| spec.name.eq_ignore_ascii_case(name))
    }

    pub fn parameters(&self) -> impl Iterator<Item = &'static ParameterSpec> {
        self.own.iter().chain(self.common.iter().copied().flatten())
    }

    pub fn parameter(&self, name: &str) -> Option<&'static ParameterSpec> {
        let named = self.parameters().find(|spec| spec.name.eq_ignore_ascii_case(name));
        named.or_else(|| self.parameters().find(|spec| spec.name.is_empty() && !name.starts_with('#')))
    }
}

macro_rules! functions {
    ($($name:ident: $common:expr, [$($own:expr),* $(,)?];)*) => {
        pub const FUNCTIONS: &[FunctionSpec] = &[$(FunctionSpec {
            kind: FunctionKind::$name,
            name: stringify!($name),
            common: $common,
            own: &[$($own),*],
        },)*];
    };
}

functions! {
    ArithOp: CALCULATION, [par("Formula", Formula).compulsory()];
    Elig: ON_MEMBERS, [
        par("Elig_Cond", Condition).compulsory(),
        par("Output_Var", Output),
        par("Result_Var", Output),
    ];
    BenCalc: CALCULATION, [
        par("Base", Formula),
        par("Withdraw_Base", Formula),
        par("Withdraw_Rate", Formula),
        par("Withdraw_Start", Formula),
        par("Withdraw_End", Formula),
        par("Comp_Cond", Condition).in_group("component").compulsory(),
        par("Comp_perTU", Formula).in_group("component").unless("Comp_perElig"),
        par("Comp_perElig", Formula).in_group("component"),
        par("Comp_LowLim", Formula).in_group("component"),
        par("Comp_UpLim", Formula).in_group("component"),
    ];
    SchedCalc: CALCULATION, [
        par("Base", Formula).compulsory(),
        par("Do_Average_Rates", Boolean(false)),
        par("Quotient", Formula),
        par("BaseThreshold", Formula),
        par("Round_Base", Number),
        par("Simple_Prog", Boolean(false)),
        par("Band_Rate", Formula).in_group("band").unless("Band_Amount"),
        par("Band_Amount", Formula).in_group("band"),
        par("Band_LowLim", Formula).in_group("band"),
        par("Band_UpLim", Formula).in_group("band"),
    ];
    Min: CALCULATION, [par("Val", Formula).repeated(), par("Positive_Only", Boolean(false))];
    Max: CALCULATION, [par("Val", Formula).repeated()];
    Allocate: SHARING, [
        par("Share", Formula).compulsory(),
        par("Share_Between", Condition),
        par("Share_All_IfNoElig", Boolean(true)),
        par("Share_Prop", Operand),
        par("Share_Equ_IfZero", Boolean(false)),
        par("Ignore_Neg_Prop", Boolean(false)),
    ];
    DefVar: DEFINITION, [
        par("Var_SystemYear", Text),
        par("Var_Dataset", Text),
        par("Var_Monetary", Boolean(true)).in_group("definition"),
        par("", Formula).in_group("definition").repeated(),
    ];
    DefConst: DEFINITION, [
        par("Const_SystemYear", Text),
        par("Const_Dataset", Text),
        par("IsLiteral", Boolean(false)),
        par("Condition", Condition).in_group("definition"),
        par("Const_Monetary", Boolean(false)).in_group("definition"),
        par("", Formula).in_group("definition").repeated(),
    ];
    DefIl: EVERYWHERE, [
        par("Name", Text).compulsory(),
        par("Warn_If_NonMonetary", Boolean(true)),
        par("RegExp_Def", Text).in_group("pattern").compulsory(),
        par("RegExp_Factor", Text).in_group("pattern"),
        par("", Text).repeated(),
    ];
    DefTu: &[DATA_FOOTNOTES, OPERAND_FOOTNOTES, QUERY_FOOTNOTES], [
        par("Name", Text).compulsory(),
        par("Type", Category(&["HH", "IND", "SUBGROUP"])).compulsory(),
        par("IsStatic", Boolean(true)),
        par("Members", Text),
        par("HeadDefInc", Operand),
        par("ExtHeadCond", Condition),
        par("PartnerCond", Condition),
        par("DepChildCond", Condition),
        par("OwnChildCond", Condition),
        par("OwnDepChildCond", Condition),
        par("LooseDepChildCond", Condition),
        par("DepParentCond", Condition),
        par("DepRelativeCond", Condition),
        par("LoneParentCond", Condition),
        par("StopIfNoHeadFound", Boolean(false)),
        par("NoChildIfHead", Boolean(false)),
        par("NoChildIfPartner", Boolean(false)),
        par("AssignDepChOfDependents", Boolean(false)),
        par("AssignPartnerOfDependents", Boolean(false)),
        par("MultiplePartners", Category(&["warn", "ignore", "allow"])),
    ];
    UpdateTu: EVERYWHERE, [par("Name", Text), par("Update_All", Boolean(false))];
    Uprate: EVERYWHERE, [
        par("Dataset", Text).repeated().compulsory(),
        par("DBYearVar", Operand),
        par("Def_Factor", Text),
        par("WarnIfNoFactor", Boolean(true)),
        par("WarnIfNonMonetary", Boolean(true)),
        par("Factor_Condition", Condition).in_group("variable"),
        par("", Text).in_group("variable").repeated(),
        par("Factor_Name", Text).in_group("factor").compulsory(),
        par("Factor_Value", Number).in_group("factor").compulsory(),
        par("AggVar_Name", Operand).in_group("aggregate").compulsory(),
        par("AggVar_Part", Operand).in_group("aggregate").repeated().compulsory(),
        par("AggVar_Tolerance", Number).in_group("aggregate"),
        par("RegExp_Condition", Condition).in_group("pattern"),
        par("RegExp_Def", Text).in_group("pattern").compulsory(),
        par("RegExp_Factor", Text).in_group("pattern").compulsory(),
    ];
    SetDefault: EVERYWHERE, [par("Dataset", Text).repeated().compulsory(), par("", Formula).repeated()];
    InitVars: &[RUN_COND], [par("InitOnce", Boolean(false)), par("", Formula).repeated()];
    RandSeed: EVERYWHERE, [par("Seed", Number)];
    DefOutput: &[RUN_COND, DATA_FOOTNOTES, ON_UNIT], [
        par("File", Text).repeated().compulsory(),
        par("Var", Operand).repeated(),
        par("StringVar", Text).repeated(),
        par("IL", Operand).repeated(),
        par("VarGroup", Text).repeated(),
        par("ILGroup", Text).repeated(),
        par("DefIL", Operand).repeated(),
        par("nDecimals", Number),
        par("Append", Boolean(false)),
        par("Replace_Void_By", Number),
        par("Suppress_Void_Message", Boolean(false)),
        par("MultiplyMonetaryBy", Formula),
        par("AutoRenameWhenCopying", Boolean(true)),
        par("UnitInfo_TU", Unit).in_group("information").compulsory(),
        par("UnitInfo_Id", Category(UNIT_INFORMATION)).in_group("information").repeated().compulsory(),
    ];
    Loop: &[RUN_COND, DATA_FOOTNOTES, STRETCH], [par("BreakCond", Condition), par("Num_Iterations", Number)];
    UnitLoop: &[RUN_COND, DATA_FOOTNOTES, OPERAND_FOOTNOTES, STRETCH], [
        par("Elig_Unit", Unit).compulsory(),
        par("Elig_Unit_Cond", Condition),
        par("Elig_Unit_Cond_Who", WHO),
    ];
    Store: &[RUN_COND, DATA_FOOTNOTES, POSTFIX], [
        par("Var", Operand).repeated(),
        par("VarGroup", Text).repeated(),
        par("IL", Operand).repeated(),
        par("ILGroup", Text).repeated(),
        par("Level", Unit),
        par("Var_Level", Unit).repeated(),
        par("IL_Level", Unit).repeated(),
    ];
    Restore: &[RUN_COND, DATA_FOOTNOTES, POSTFIX], [par("Iteration", Number)];
    IlVarOp: WITH_FORMULAS, [
        par("Operator_IL", Operand).compulsory(),
        par("Operand", Formula),
        par("Operand_Factors", Boolean(false)),
        par("Operand_IL", Operand),
        par("Operation", Category(&["MUL", "ADD", "NEGTOZERO"])),
        par("Sel_Var", Category(&["ALL", "MAX", "MIN", "MINPOS"])),
        par("Who_Must_Be_Elig", WHO),
        par("Elig_Var", Operand),
    ];
    IlArithOp: WITH_FORMULAS, [
        par("Base_ILName", Operand).compulsory(),
        par("Base_Prefix", Text),
        par("Base_Postfix", Text),
        par("Formula", Text).compulsory(),
        par("Out_ILName", Text).compulsory(),
        par("Out_Prefix", Text),
        par("Out_Postfix", Text),
        par("As_Variables", Boolean(false)),
        par("WarnIfDuplicateDefinition", Boolean(true)),
        par("ForceMonetaryOutput", Boolean(false)),
        par("ForceNonMonetaryOutput", Boolean(false)),
        par("ILName", Operand).in_group("list").compulsory(),
        par("Prefix", Text).in_group("list"),
        par("Postfix", Text).in_group("list"),
    ];
    Scale: EVERYWHERE, [par("FactorVariables", Number), par("FactorParameter", Number)];
    Totals: EVERYWHERE, [
        par("Varname_Sum", Text),
        par("Varname_Mean", Text),
        par("Varname_Median", Text),
        par("Varname_Decile", Text),
        par("Varname_Quintile", Text),
        par("Varname_Count", Text),
        par("Varname_PosCount", Text),
        par("Varname_NegCount", Text),
        par("Varname_Min", Text),
        par("Varname_Max", Text),
        par("Agg", Operand).repeated().compulsory(),
        par("As_Variables", Boolean(false)),
        par("Incl_Cond", Condition),
        par("Incl_Cond_Who", WHO),
        par("Use_Weights", Boolean(true)),
        par("Weight_Var", Operand),
        par("WarnIfDuplicateDefinition", Boolean(true)),
        par("TAX_UNIT", Unit).compulsory(),
    ];
    CumulativeSum: &[RUN_COND], [
        par("SummingVar", Operand).compulsory(),
        par("SummingWeighted", Boolean(false)),
        par("SummingAbsolute", Boolean(true)),
        par("OutputVar", Operand).compulsory(),
        par("TAX_UNIT", Unit).compulsory(),
        par("SortingVar", Operand).in_group("key").compulsory(),
        par("SortingAsc", Boolean(true)).in_group("key"),
    ];
    DropUnit: WITH_FORMULAS, [
        par("Drop_Cond", Condition).compulsory(),
        par("Drop_Cond_Who", WHO),
        par("TAX_UNIT", Unit).compulsory(),
    ];
    KeepUnit: WITH_FORMULAS, [
        par("Keep_Cond", Condition).compulsory(),
        par("Keep_Cond_Who", WHO),
        par("TAX_UNIT", Unit).compulsory(),
    ];
    AddHHMembers: WITH_FORMULAS, [
        par("FlagVar", Operand),
        par("Add_Who", Category(&["Child", "Partner", "Other"])).in_group("addition").compulsory(),
        par("ParentCond", Condition).in_group("addition"),
        par("PartnerCond", Condition).in_group("addition"),
        par("HHCond", Condition).in_group("addition"),
        par("IsPartnerParent", Boolean(true)).in_group("addition"),
        par("", Formula).in_group("addition").repeated(),
    ];
    DefInput: EVERYWHERE, [
        par("File", Text).compulsory(),
        par("Path", Text).compulsory(),
        par("RowMergeVar", Operand).compulsory(),
        par("ColMergeVar", Operand),
        par("InputVar", Operand),
        par("DefaultIfNoMatch", Number),
        par("IgnoreNRows", Number),
        par("IgnoreNCols", Number),
        par("DoRanges", Boolean(false)),
        par("RepByEMPath", Text),
        par("RepByOutputPath", Text),
        par("AutoRenameWhenCopying", Boolean(true)),
    ];
    CallProgramme: EVERYWHERE, [
        par("Programme", Text).compulsory(),
        par("Path", Text),
        par("Argument", Text).repeated(),
        par("UnifySlash", Boolean(true)),
        par("Wait", Boolean(false)),
        par("RepByEMPath", Text),
    ];
}
