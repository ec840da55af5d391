//! EUROMOD's queries.

use super::answers::Question;
use super::grouped::Grouped;
use super::holder::{Holder, Member, Unit, View};
use super::seating::Role;
use crate::lanes::{Bits, Column, Mask, Num};
use crate::store::{Kin, Relation, Tie, Ties, Var};
use spinec_kernels::{Arithmetic, Test};
use std::ops::{RangeFrom, RangeFull, RangeInclusive, RangeToInclusive};

/// The least and the greatest age that count.
#[derive(Clone, Copy)]
pub struct Ages(pub [Option<f64>; 2]);

macro_rules! ages {
    ($($range:ident: $type:ty => $from:expr, $to:expr;)*) => {$(
        impl From<$type> for Ages {
            fn from($range: $type) -> Self {
                Self([$from, $to])
            }
        }
    )*};
}

ages! {
    _all: RangeFull => None, None;
    ages: RangeFrom<f64> => Some(ages.start), None;
    ages: RangeToInclusive<f64> => None, Some(ages.end);
    ages: RangeInclusive<f64> => Some(*ages.start()), Some(*ages.end());
}

impl Holder<'_> {
    fn aged(&self, Ages([from, to]): Ages) -> Bits {
        let from = from.map(|from| Column::Same(from).test(Test::LessOrEqual, &self.read(Var::DAG)));
        let to = to.map(|to| self.read(Var::DAG).test(Test::LessOrEqual, &Column::Same(to)));
        &from.unwrap_or(Bits::ALL) & &to.unwrap_or(Bits::ALL)
    }

    /// For a query that depends on nothing but the units and the sources of family ties.
    fn kept_number(&self, question: Question, find: &dyn Fn(&Grouped) -> Column) -> Num {
        let block = &self.scene.cohort.block;
        block.note_read_by_others(if self.is_foreign { &Ties::SOURCES } else { &[] });
        self.number(|grouped| grouped.answers.number(block, question, &|| find(grouped)))
    }

    fn kept_truth(&self, question: Question, find: &dyn Fn(&Grouped) -> Bits) -> Mask {
        self.truth(|grouped| grouped.answers.truth(&self.scene.cohort.block, question, &|| find(grouped)))
    }

    fn is_positive(&self, variable: Var) -> Bits {
        Column::ZERO.test(Test::Less, &self.read(variable))
    }
}

impl Unit<'_> {
    fn count(&self, query: &'static str, ages: Ages, who: fn(&Grouped) -> Bits) -> Num {
        self.kept_number((query, ages.0), &|grouped| {
            grouped.count(self.households(), &(&who(grouped) & &self.aged(ages)))
        })
    }

    pub fn n_persons(&self, ages: impl Into<Ages>) -> Num {
        self.count("n_persons", ages.into(), |_| Bits::ALL)
    }

    pub fn n_adults(&self, ages: impl Into<Ages>) -> Num {
        self.count("n_adults", ages.into(), |grouped| !&grouped.role(Role::DepChild))
    }

    pub fn n_dep_children(&self, ages: impl Into<Ages>) -> Num {
        self.count("n_dep_children", ages.into(), |grouped| grouped.role(Role::DepChild))
    }

    pub fn n_loose_dep_children(&self) -> Num {
        self.count("n_loose_dep_children", (..).into(), |grouped| grouped.role(Role::LooseDepChild))
    }

    pub fn n_dep_parents(&self) -> Num {
        self.count("n_dep_parents", (..).into(), |grouped| grouped.role(Role::DepParent))
    }

    pub fn n_dep_relatives(&self) -> Num {
        self.count("n_dep_relatives", (..).into(), |grouped| grouped.role(Role::DepRelative))
    }

    pub fn n_dep_parents_and_relatives(&self) -> Num {
        self.count("n_dep_parents_and_relatives", (..).into(), |grouped| {
            &grouped.role(Role::DepParent) | &grouped.role(Role::DepRelative)
        })
    }
}

macro_rules! role_queries {
    ($($query:ident: $role:ident,)*) => {$(
        pub fn $query(&self) -> Mask {
            self.truth(|grouped| grouped.role(Role::$role))
        }
    )*};
}

impl Member<'_> {
    role_queries! {
        is_head: Head,
        is_partner: Partner,
        is_dep_child: DepChild,
        is_own_child: OwnChild,
        is_own_dep_child: OwnDepChild,
        is_loose_dep_child: LooseDepChild,
        is_dep_parent: DepParent,
        is_dep_relative: DepRelative,
        is_lone_parent_of_dep_child: LoneParent,
    }

    pub fn is_married(&self) -> Mask {
        self.truth(|_| self.read(Var::DMS).equals(2.0))
    }

    pub fn is_with_partner(&self) -> Mask {
        self.truth(|_| self.is_positive(Var::IDPARTNER))
    }

    pub fn is_cohabiting(&self) -> Mask {
        self.is_with_partner() & !self.is_married()
    }

    pub fn is_in_education(&self) -> Mask {
        self.truth(|_| &self.is_positive(Var::DEC) & &self.read(Var::LES).equals(6.0))
    }

    pub fn is_blue_collar(&self) -> Mask {
        let or_equal = |found: Bits, code: f64| &found | &self.read(Var::LOC).equals(code);
        self.truth(|_| [0.0, 6.0, 7.0, 8.0, 9.0].into_iter().fold(Bits::NONE, or_equal))
    }

    /// By `ddi` or `ddilv`, whichever the data have.
    pub fn is_disabled(&self, status: Var) -> Mask {
        self.truth(|_| self.is_positive(status))
    }

    pub fn is_civil_servant(&self, lcs: Var) -> Mask {
        self.truth(|_| self.read(lcs).equals(1.0))
    }

    /// A partner's child counts too.
    pub fn is_parent(&self) -> Mask {
        let (households, ties) = (self.households(), self.scene.cohort.block.ties());
        self.kept_truth(("is_parent", [None; 2]), &|_| {
            ties.relation(households, Tie::ChildOfCouple).any(households, &Bits::ALL)
        })
    }

    pub fn is_lone_parent(&self) -> Mask {
        !self.is_with_partner() & self.is_parent()
    }

    /// The head and the partner also count as parents of children who have none in the household.
    pub fn is_parent_of_dep_child(&self) -> Mask {
        let (households, ties) = (self.households(), self.scene.cohort.block.ties());
        self.kept_truth(("is_parent_of_dep_child", [None; 2]), &|grouped| {
            let children = ties.relation(households, Tie::ChildOfCouple);
            let children = grouped.with_members(households, |members| members.and(children));
            let loose = grouped.role(Role::LooseDepChild);
            let has_other_loose = Column::flag(&loose).test(Test::Less, &grouped.count(households, &loose));
            let fosters = &(&grouped.role(Role::Head) | &grouped.role(Role::Partner)) & &has_other_loose;
            &children.any(households, &grouped.role(Role::DepChild)) | &fosters
        })
    }

    /// Whether the person is among the `first` to `last` oldest dependent children. As in EUROMOD,
    /// `first` is at least 1, and `last` at least `first`.
    pub fn is_nth_child(&self, first: f64, last: f64) -> Mask {
        let (households, ties) = (self.households(), self.scene.cohort.block.ties());
        let [fewest, most] =
            [first.max(1.0), last.max(first).max(1.0)].map(|rank| Column::Same(rank.round_ties_even() - 1.0));
        self.kept_truth(("is_nth_child", [Some(first), Some(last)]), &|grouped| {
            let (older, children) = (ties.relation(households, Tie::Older), grouped.role(Role::DepChild));
            let in_unit = || grouped.with_members(households, |members| members.and(older));
            let older =
                grouped.answers.relation(self.block(), "older", &in_unit).count(households, &children);
            &children & &(&fewest.test(Test::LessOrEqual, &older) & &older.test(Test::LessOrEqual, &most))
        })
    }

    pub fn n_children_of_couple(&self, ages: impl Into<Ages>) -> Num {
        self.children_of_couple(ages.into())
    }

    fn children_of_couple(&self, ages: Ages) -> Num {
        let (households, ties) = (self.households(), self.scene.cohort.block.ties());
        self.kept_number(("n_children_of_couple", ages.0), &|_| {
            ties.relation(households, Tie::ChildOutsideCouple).count(households, &self.aged(ages))
        })
    }

    /// Those in the unit who have no parents count too.
    pub fn n_dep_children_of_couple(&self, ages: impl Into<Ages>) -> Num {
        self.dep_children_of_couple(ages.into())
    }

    fn dep_children_of_couple(&self, ages: Ages) -> Num {
        let (households, ties) = (self.households(), self.scene.cohort.block.ties());
        self.kept_number(("n_dep_children_of_couple", ages.0), &|grouped| {
            let [children, couple] =
                [Tie::ChildOfCouple, Tie::InCouple].map(|tie| ties.relation(households, tie));
            let kept = |name, find: &dyn Fn() -> Relation| grouped.answers.relation(self.block(), name, find);
            let others =
                kept("others", &|| grouped.with_members(households, |members| members.without(couple)));
            let counted =
                &(&grouped.role(Role::DepChild) | &grouped.role(Role::LooseDepChild)) & &self.aged(ages);
            let parentless = &self.read(Var::IDMOTHER).equals(0.0) & &self.read(Var::IDFATHER).equals(0.0);
            let own = kept("own", &|| others.and(children)).count(households, &counted.without(&parentless));
            own.with(Arithmetic::Add, &others.count(households, &(&counted & &parentless)))
        })
    }

    /// Everyone's own value, whoever asks.
    fn of_each(&self, value: Value) -> Column {
        value(&Member(Holder { is_foreign: true, ..self.viewed(View::Person) })).values
    }

    fn of_kin(&self, kin: Kin, ages: Ages, value: Value) -> Num {
        let (households, ties) = (self.households(), self.scene.cohort.block.ties());
        self.number(|_| {
            let values = self.of_each(value).or_outside(&self.aged(ages), &Column::ZERO);
            ties.total(households, kin, &values)
        })
    }

    pub fn of_partner(&self, value: Value) -> Num {
        self.of_kin(Kin::Partner, (..).into(), value)
    }

    pub fn of_mother(&self, value: Value) -> Num {
        self.of_kin(Kin::Mother, (..).into(), value)
    }

    pub fn of_father(&self, value: Value) -> Num {
        self.of_kin(Kin::Father, (..).into(), value)
    }

    pub fn of_couple(&self, value: Value) -> Num {
        self.number(|_| self.of_each(value)) + self.of_partner(value)
    }

    pub fn of_parents(&self, value: Value) -> Num {
        self.of_kin(Kin::Parents, (..).into(), value)
    }

    pub fn of_children(&self, ages: impl Into<Ages>, value: Value) -> Num {
        self.of_kin(Kin::Children, ages.into(), value)
    }
}

/// A variable or a list of another person.
pub type Value<'v> = &'v dyn Fn(&Member) -> Num;
