//! `BenCalc`: components, each with a condition and an amount, and their withdrawal.

use crate::events::Label;
use crate::lanes::{Bits, Column, Mask, Num, focus};
use crate::units::{Member, Unit};
use spinec_kernels::Arithmetic::{Divide, Max, Multiply, Subtract};

#[must_use]
pub struct Benefit {
    total: Column,
    components: u32,
}

/// A component whose condition is known. Until it is paid, the focus is on the units that meet the
/// condition, so the amount warns, draws and forms units for those alone.
#[must_use]
pub struct Component<'a> {
    benefit: Benefit,
    /// `None` if the condition is one of the whole unit.
    members: Option<(&'a Unit<'a>, Bits)>,
    _paid: focus::Guard,
}

impl Benefit {
    #[allow(clippy::new_without_default)]
    pub fn new() -> Self {
        Self { total: Column::ZERO, components: 0 }
    }

    fn label(&self, parameter: &'static str) -> Label {
        Label(parameter, self.components + 1)
    }

    pub fn when(self, condition: Mask) -> Component<'static> {
        let holds = condition.settle(self.label("Comp_Cond"));
        Component { benefit: self, members: None, _paid: focus::narrow(&holds) }
    }

    pub fn always(self) -> Component<'static> {
        self.when(true.into())
    }

    #[inline(always)]
    pub fn when_member<'a>(self, u: &'a Unit<'a>, condition: impl Fn(&Member) -> Mask) -> Component<'a> {
        self.when_asked(u, &condition)
    }

    fn when_asked<'a>(self, u: &'a Unit<'a>, condition: &dyn Fn(&Member) -> Mask) -> Component<'a> {
        let members = u.ask_members(self.label("Comp_Cond"), condition);
        let _paid = focus::narrow(&u.grouped().any(u.households(), &members));
        Component { benefit: self, members: Some((u, members)), _paid }
    }

    pub fn withdrawn_on(self, base: impl Into<Num>) -> Withdrawal {
        Withdrawal { benefit: self.total, base: base.into().settle("Withdraw_Base"), start: Column::ZERO }
    }
}

impl Component<'_> {
    /// `Comp_perTU`.
    pub fn pay(self, amount: impl Into<Num>) -> Benefit {
        self.pay_once(amount.into())
    }

    /// `Comp_perElig`.
    pub fn pay_each(self, amount: impl Into<Num>) -> Benefit {
        self.pay_members(amount.into())
    }

    fn pay_once(self, amount: Num) -> Benefit {
        let amount = amount.settle(self.benefit.label("Comp_perTU"));
        self.add(&Column::ONE, &amount)
    }

    fn pay_members(self, amount: Num) -> Benefit {
        let amount = amount.settle(self.benefit.label("Comp_perElig"));
        let count = match &self.members {
            Some((u, members)) if !u.grouped().is_single && !amount.is_zero() && !focus::is_on_nobody() => {
                u.grouped().count(u.households(), members)
            }
            _ => Column::ONE,
        };
        self.add(&count, &amount)
    }

    fn add(self, count: &Column, amount: &Column) -> Benefit {
        let Benefit { total, components } = self.benefit;
        Benefit {
            total: total.plus_product_where(&focus::active(), [count, amount]),
            components: components + 1,
        }
    }
}

impl From<Benefit> for Num {
    fn from(benefit: Benefit) -> Self {
        Self::of_function(benefit.total)
    }
}

/// A benefit that shrinks as `base` rises above `start`.
#[must_use]
pub struct Withdrawal {
    benefit: Column,
    base: Column,
    start: Column,
}

impl Withdrawal {
    pub fn starting_at(self, start: impl Into<Num>) -> Self {
        Self { start: start.into().settle("Withdraw_Start"), ..self }
    }

    pub fn at_rate(self, rate: impl Into<Num>) -> Num {
        self.withdraw(&rate.into().settle("Withdraw_Rate"))
    }

    /// At the rate that leaves nothing when the base reaches `end`.
    pub fn ending_at(self, end: impl Into<Num>) -> Num {
        let range = end.into().settle("Withdraw_End").with(Subtract, &self.start);
        let rate = self.benefit.with(Divide, &range.reliably_signed());
        self.withdraw(&rate)
    }

    fn withdraw(self, rate: &Column) -> Num {
        let excess = self.base.with(Subtract, &self.start).with(Max, &Column::ZERO);
        Num::of_function(self.benefit.with(Subtract, &excess.with(Multiply, rate)).with(Max, &Column::ZERO))
    }
}

/// The groups of a `DefConst` that differs between persons. The last whose condition holds gives
/// the value, which is 0 if none does.
#[must_use]
pub struct Cases(Column);

/// As for a [`Component`].
#[must_use]
pub struct Case(Column, focus::Guard);

impl Cases {
    pub fn from_zero() -> Self {
        Self(Column::ZERO)
    }

    pub fn when(self, condition: Mask) -> Case {
        Case(self.0, focus::narrow(&condition.settle("Condition")))
    }

    pub fn always(self) -> Case {
        self.when(true.into())
    }
}

impl Case {
    pub fn take(self, value: impl Into<Num>) -> Cases {
        let Self(earlier, _holds) = self;
        Cases(value.into().settle("Formula").or_outside(&focus::active(), &earlier))
    }
}

impl From<Cases> for Num {
    fn from(cases: Cases) -> Self {
        Self::of_function(cases.0)
    }
}
