//! `DefTu` as generated code states it.

use super::holder::Member;
use super::lists::SystemConstants;
use super::seating::{ROLES, Role};
use crate::lanes::{Mask, Num};
pub use spinec_language::Partners;

type Condition<C> = fn(&Member, &C) -> Mask;

#[derive(Clone, Copy)]
pub enum Grouping {
    Individual,
    Household,
    Subgroup(&'static [Role]),
}

/// All of a definition but its formulas.
pub struct Shape {
    pub name: &'static str,
    pub grouping: Grouping,
    /// The place to name if nobody meets the condition for the head, where that is an error.
    pub head_required: Option<&'static str>,
    /// By role: whether it has a condition. One that nothing asks for has none.
    pub is_settled: [bool; ROLES],
    /// The roles that are also settled before the head is known, as if the first person were head.
    pub provisional: &'static [Role],
    /// By role.
    pub is_never_dep_child: [bool; ROLES],
    pub partners: Partners,
    pub partners_of_dependants: bool,
    pub children_of_dependants: bool,
}

/// A [`TaxUnit`] of any system.
pub trait Definition: Sync {
    fn shape(&self) -> &Shape;

    /// Whether units are kept from one use to the next.
    fn is_static(&self, c: &dyn SystemConstants) -> bool;

    /// The condition of `Role::Head` says who is preferred.
    fn qualifies(&self, role: Role, p: &Member) -> Mask;

    fn head_income(&self, p: &Member) -> Num;
}

pub struct TaxUnit<C> {
    shape: Shape,
    is_static: Option<fn(&C) -> bool>,
    head_income: Option<fn(&Member, &C) -> Num>,
    conditions: [Option<Condition<C>>; ROLES],
}

impl<C: SystemConstants> Definition for TaxUnit<C> {
    fn shape(&self) -> &Shape {
        &self.shape
    }

    fn is_static(&self, c: &dyn SystemConstants) -> bool {
        self.is_static.is_none_or(|test| test(c.typed()))
    }

    fn qualifies(&self, role: Role, p: &Member) -> Mask {
        self.conditions[role as usize].map_or(true.into(), |condition| condition(p, p.scene.c.typed()))
    }

    fn head_income(&self, p: &Member) -> Num {
        self.head_income.map_or(0.0.into(), |income| income(p, p.scene.c.typed()))
    }
}

impl<C> TaxUnit<C> {
    const fn new(name: &'static str, grouping: Grouping) -> Self {
        let shape = Shape {
            name,
            grouping,
            head_required: None,
            is_settled: [false; ROLES],
            provisional: &[],
            is_never_dep_child: [false; ROLES],
            partners: Partners::Warn,
            partners_of_dependants: false,
            children_of_dependants: false,
        };
        Self { shape, is_static: None, head_income: None, conditions: [None; ROLES] }
    }

    pub const fn individual(name: &'static str) -> Self {
        Self::new(name, Grouping::Individual)
    }

    pub const fn household(name: &'static str) -> Self {
        Self::new(name, Grouping::Household)
    }

    pub const fn subgroup(name: &'static str, members: &'static [Role]) -> Self {
        Self::new(name, Grouping::Subgroup(members))
    }

    /// The head is the richest by this income, then the oldest, then the first in the file.
    pub const fn head_by(mut self, income: fn(&Member, &C) -> Num) -> Self {
        self.head_income = Some(income);
        self
    }

    /// Persons who meet the condition are preferred as head.
    pub const fn head_if(mut self, condition: Condition<C>) -> Self {
        self.conditions[Role::Head as usize] = Some(condition);
        self
    }

    pub const fn stop_if_no_head(mut self, place: &'static str) -> Self {
        self.shape.head_required = Some(place);
        self
    }

    pub const fn role(mut self, role: Role, condition: Condition<C>) -> Self {
        self.conditions[role as usize] = Some(condition);
        self.shape.is_settled[role as usize] = true;
        self
    }

    pub const fn before_head(mut self, roles: &'static [Role]) -> Self {
        self.shape.provisional = roles;
        self
    }

    pub const fn no_child_if(mut self, role: Role) -> Self {
        self.shape.is_never_dep_child[role as usize] = true;
        self
    }

    pub const fn several_partners(mut self, partners: Partners) -> Self {
        self.shape.partners = partners;
        self
    }

    pub const fn with_partners_of_dependants(mut self) -> Self {
        self.shape.partners_of_dependants = true;
        self
    }

    pub const fn with_children_of_dependants(mut self) -> Self {
        self.shape.children_of_dependants = true;
        self
    }

    pub const fn formed_at_each_use(self) -> Self {
        self.formed_at_each_use_unless(|_| false)
    }

    pub const fn formed_at_each_use_unless(mut self, is_static: fn(&C) -> bool) -> Self {
        self.is_static = Some(is_static);
        self
    }
}
