//! The choices that a model makes, under the names that generated code gives them.

macro_rules! function_kinds {
    ($($kind:ident)*) => {
        /// The functions that are left of a model once add-ons and changes have been applied.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum FunctionKind { $($kind,)* }

        impl FunctionKind {
            pub const fn name(self) -> &'static str {
                match self { $(Self::$kind => stringify!($kind),)* }
            }
        }
    };
}

function_kinds! {
    ArithOp Elig BenCalc SchedCalc Allocate Min Max
    Uprate SetDefault InitVars DefConst DefVar DefIl DefTu UpdateTu RandSeed DefOutput
    Loop UnitLoop Store Restore IlVarOp IlArithOp Scale
    Totals CumulativeSum DropUnit KeepUnit AddHHMembers DefInput CallProgramme
}

/// Where a variable's first value comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    /// Read from the data; zero if they lack it.
    Input,
    /// Known only because the data have it.
    Expenditure,
    Simulated,
}

/// What a member can be in a unit. Roles are settled in this order, the head aside.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Role {
    Partner,
    OwnChild,
    DepChild,
    OwnDepChild,
    DepParent,
    LooseDepChild,
    DepRelative,
    LoneParent,
    Head,
    /// Joined as the partner or child of a dependant.
    WithDependant,
}

/// What happens when several persons qualify as the head's partner.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Partners {
    Warn,
    Ignore,
    Allow,
}

/// `Who_Must_Be_Elig`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Who {
    One,
    OneAdult,
    All,
    AllAdults,
}

/// Which of a person's variables an `IlVarOp` changes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pick {
    All,
    Largest,
    Smallest,
    SmallestPositive,
}

/// What `Totals` searches for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Quantile {
    Median,
    Quintiles,
    Deciles,
}
