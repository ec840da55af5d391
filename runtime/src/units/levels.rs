//! `#_Level`: looking at the units of another definition.

use super::definition::{Definition, Grouping};
use super::holder::{Holder, Member, Unit, View, Whose};
use crate::events::Problem;
use crate::lanes::{Bits, Column, focus};
use spinec_kernels::Test;
use std::rc::Rc;

impl<'a> Holder<'a> {
    fn level(&self, level: &dyn Definition) -> Self {
        Self { is_foreign: true, ..self.scene.holder(self.scene.form_level(level), View::Unit) }
    }
}

impl<'a> Member<'a> {
    /// The person's unit of another definition.
    pub fn unit_at(&self, level: &dyn Definition) -> Unit<'a> {
        Unit(self.level(level))
    }
}

impl<'a> Unit<'a> {
    /// The unit of another definition that contains this one; failing that, this one.
    pub fn at_level(&self, level: &dyn Definition) -> Self {
        let mut other = self.level(level);
        let is_same = Rc::ptr_eq(&other.whose.grouped, &self.whose.grouped) && self.whose.instead.is_none();
        if is_same || matches!(level.shape().grouping, Grouping::Household) {
            return Self(other);
        }
        let heads = other
            .grouped()
            .seating()
            .head
            .iter()
            .map(|head| f64::from(*head))
            .enumerate()
            .collect::<Vec<_>>();
        let heads = Column::from_lanes(self.households().lanes(), heads);
        let is_split =
            self.truth(|own| own.any(self.households(), &!&heads.test(Test::Equal, &own.of_head(&heads))));
        let is_split: Bits = is_split.bits;
        if !focus::within(&is_split).is_empty() {
            focus::warn(level.shape().name, Problem::LevelTooSmall, &is_split);
            other.whose.instead = Some(Rc::new((is_split, Whose::clone(&self.whose))));
        }
        Self(other)
    }
}
