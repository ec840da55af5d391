//! What is known of a variable, apart from its values.

pub use spinec_language::Kind;

/// What a variable of a `UnitLoop` holds until something is stored in it.
pub const VOID: f64 = 1e-13;

/// A variable's position among a block's columns.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Var(pub u32);

/// Every system starts with these, in this order.
impl Var {
    pub(crate) const IDHH: Self = Self(0);
    pub(crate) const IDPERSON: Self = Self(1);
    pub(crate) const IDMOTHER: Self = Self(2);
    pub(crate) const IDFATHER: Self = Self(3);
    pub(crate) const IDPARTNER: Self = Self(4);
    pub(crate) const DAG: Self = Self(5);
    pub(crate) const DGN: Self = Self(6);
    pub(crate) const DEC: Self = Self(7);
    pub(crate) const DWT: Self = Self(8);
    pub(crate) const DMS: Self = Self(9);
    pub(crate) const LES: Self = Self(10);
    pub(crate) const LOC: Self = Self(11);

    #[inline(always)]
    pub(crate) fn slot(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Variable {
    pub name: &'static str,
    pub kind: Kind,
    pub monetary: bool,
}

/// Defines a system's `VARIABLES` and the module `var`, which names their positions. Columns that
/// are known only from the input's header follow these.
#[doc(hidden)]
#[macro_export]
macro_rules! variables {
    (@name $field:ident) => { stringify!($field) };
    (@name $field:ident $name:literal) => { $name };
    (@read $holder:ident $variable:expr) => { $holder.get($variable) };
    (@read $holder:ident $variable:expr, monetary) => { $holder.amount($variable) };
    (@monetary) => { false };
    (@monetary monetary) => { true };
    ($($field:ident $(as $name:literal)?: $kind:ident $($money:ident)?,)*) => {
        pub const VARIABLES: &[$crate::prelude::Variable] = &[$($crate::prelude::Variable {
            name: $crate::variables!(@name $field $($name)?),
            kind: $crate::prelude::Kind::$kind,
            monetary: $crate::variables!(@monetary $($money)?),
        },)*];

        #[allow(dead_code, non_camel_case_types, non_upper_case_globals, clippy::all)]
        pub mod var {
            enum Slot { $($field,)* }
            $(pub const $field: $crate::prelude::Var = $crate::prelude::Var(Slot::$field as u32);)*
        }

        /// A person's value of each variable, or its sum over a unit.
        #[allow(dead_code, clippy::all)]
        pub trait Values {
            $(fn $field(&self) -> $crate::prelude::Num;)*
        }

        impl Values for $crate::prelude::Holder<'_> {
            $(#[inline] fn $field(&self) -> $crate::prelude::Num { $crate::variables!(@read self var::$field $(, $money)?) })*
        }
    };
}
