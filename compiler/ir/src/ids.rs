//! Positions in a program's tables.

macro_rules! ids {
    ($($(#[$doc:meta])* $id:ident,)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $id(pub usize);
    )*};
}

ids! {
    VarId,
    ConstId,
    ListId,
    UnitId,
    /// A value that a formula works out once and uses later.
    LocalId,
    /// Something whose values an explanation shows.
    NoteId,
}

/// What is settled at start-up, from the survey's header. All kinds share one table.
pub trait Binding: Copy {
    const KIND: BoundKind;

    fn at(position: usize) -> Self;

    fn position(self) -> usize;
}

macro_rules! bound_ids {
    ($($(#[$doc:meta])* $id:ident: $kind:ident,)*) => {
        ids! { $($(#[$doc])* $id,)* }

        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum BoundKind { $($kind,)* }

        $(impl Binding for $id {
            const KIND: BoundKind = BoundKind::$kind;

            fn at(position: usize) -> Self {
                Self(position)
            }

            fn position(self) -> usize {
                self.0
            }
        })*
    };
}

bound_ids! {
    /// Whether the survey has a column.
    FactId: Fact,
    /// The variable that a query reads, where that depends on the survey.
    StatusId: Status,
    /// The variables or constants that a pattern or a wildcard has chosen.
    SelectionId: Selection,
    /// The parts of an `IlArithOp`'s lists that go together.
    ComponentsId: Components,
    OutputId: Output,
    /// What a `DefInput` has read.
    FileId: File,
}

/// A part of an income list, and what an operation can read or write.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Part {
    Variable(VarId),
    List(ListId),
    Constant(ConstId),
    Selection(SelectionId),
}

/// Several variables in their order.
#[derive(Clone, PartialEq)]
pub enum Variables {
    Named(Vec<VarId>),
    Chosen(SelectionId),
}
