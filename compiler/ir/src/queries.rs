//! Whose value an operand is, and what can be asked of persons and units.

use crate::ids::UnitId;

#[derive(Clone, Copy, PartialEq)]
pub enum Group {
    /// The unit that the function is at.
    Current,
    /// The unit of [`Person::Asked`], in the same definition.
    OfPerson,
    /// A unit of another definition, which a [`Let::Level`](crate::Let::Level) has found.
    Level(UnitId),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Person {
    /// The one that the innermost condition or formula is asked of.
    Asked,
    HeadOf(Group),
    /// The one who is asked, with the roles of another definition.
    In(UnitId),
}

/// A person, who has values, or a unit, which adds them up.
#[derive(Clone, Copy, PartialEq)]
pub enum Holder {
    Person(Person),
    Unit(Group),
}

impl Holder {
    pub const ASKED: Self = Self::Person(Person::Asked);
}

impl Group {
    pub fn head(self) -> Holder {
        Holder::Person(Person::HeadOf(self))
    }
}

/// What a person is or is not, whatever the footnotes.
#[derive(Clone, Copy, PartialEq)]
pub enum Trait {
    Head,
    Partner,
    DepChild,
    OwnChild,
    OwnDepChild,
    LooseDepChild,
    DepParent,
    DepRelative,
    LoneParentOfDepChild,
    Married,
    Cohabiting,
    WithPartner,
    InEducation,
    BlueCollar,
    Parent,
    ParentOfDepChild,
    LoneParent,
}

/// What the survey tells by a variable that it may lack.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Disabled,
    CivilServant,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Extreme {
    Highest,
    Lowest,
}

/// The members of a unit who are counted within some ages.
#[derive(Clone, Copy, PartialEq)]
pub enum Members {
    Persons,
    Adults,
    DepChildren,
}

/// Those who are counted at any age.
#[derive(Clone, Copy, PartialEq)]
pub enum Dependants {
    LooseChildren,
    Parents,
    Relatives,
    ParentsAndRelatives,
}

/// Of a person and their partner.
#[derive(Clone, Copy, PartialEq)]
pub enum Children {
    All,
    Dependent,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Relative {
    Partner,
    /// The person too.
    Couple,
    Parents,
    Mother,
    Father,
}
