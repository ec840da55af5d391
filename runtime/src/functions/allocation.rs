//! `Allocate`.

use super::calculation::{Receivers, Target, Units};
use crate::events::Problem;
use crate::lanes::{Bits, Column, Mask, Num, focus};
use crate::units::{Member, Unit};
use spinec_kernels::Arithmetic;

/// An amount to be shared, in the lane of each member.
pub struct Allocation<'a> {
    unit: &'a Unit<'a>,
    amount: Column,
    sharing: Bits,
    warns: bool,
}

/// What each member gets.
pub struct Shares(Column);

impl Units<'_, '_> {
    #[inline(always)]
    pub fn share(self, target: impl Into<Target>, formula: impl Fn(&Unit) -> Shares) {
        self.store_shares(target.into(), &formula);
    }

    fn store_shares(self, target: Target, formula: &dyn Fn(&Unit) -> Shares) {
        self.store(target, Receivers::EligibleMembers, &|u| formula(u).0);
    }
}

impl Unit<'_> {
    pub fn allocate(&self, amount: impl Into<Num>) -> Allocation<'_> {
        Allocation::new(self, amount.into())
    }
}

impl<'a> Allocation<'a> {
    fn new(unit: &'a Unit<'a>, amount: Num) -> Self {
        Self {
            unit,
            amount: unit.grouped().of_head(&amount.settle("Share")),
            sharing: Bits::ALL,
            warns: true,
        }
    }

    /// Nobody gets anything if nobody meets the condition.
    #[inline(always)]
    pub fn between(self, condition: impl Fn(&Member) -> Mask) -> Self {
        Self { sharing: self.unit.ask_members("Share_Between".into(), &condition), ..self }
    }

    pub fn or_else_everyone(self) -> Self {
        Self { sharing: &self.sharing | &!&self.is_shared(), ..self }
    }

    /// `Share_Equ_IfZero`: proportions that add up to zero give no warning.
    pub fn equally_if_zero(self) -> Self {
        Self { warns: false, ..self }
    }

    fn is_shared(&self) -> Bits {
        self.unit.grouped().any(self.unit.households(), &self.sharing)
    }

    pub fn equally(self) -> Shares {
        let count = self.unit.grouped().count(self.unit.households(), &self.sharing);
        Shares(self.amount.with(Arithmetic::Divide, &count).or_outside(&self.sharing, &Column::ZERO))
    }

    /// Equally if the proportions add up to zero.
    #[inline(always)]
    pub fn in_proportion_to<N: Into<Num>>(self, proportion: impl Fn(&Member) -> N) -> Shares {
        self.weigh(&|p| proportion(p).into())
    }

    fn weigh(self, proportion: &dyn Fn(&Member) -> Num) -> Shares {
        let weights = {
            let _sharing = focus::on(&self.unit.members_in_focus() & &self.sharing);
            proportion(&self.unit.member()).values.bounded().or_outside(&self.sharing, &Column::ZERO)
        };
        let total = self.unit.grouped().add_up(self.unit.block(), &weights);
        let is_zero = total.equals(0.0);
        if self.warns {
            focus::warn(
                "",
                Problem::NoProportions,
                &(&(&is_zero & &self.amount.nonzero()) & &self.is_shared()),
            );
        }
        let by_weight = self.amount.with(Arithmetic::Divide, &total).with(Arithmetic::Multiply, &weights);
        Shares(if is_zero.is_empty() { by_weight } else { self.equally().0.or_outside(&is_zero, &by_weight) })
    }
}
