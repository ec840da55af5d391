//! `SchedCalc`. Each call opens a band at its lower limit and so closes the band before.

use crate::events::Problem;
use crate::lanes::{Bits, Column, Num, focus};
use spinec_kernels::{Arithmetic, Test};

enum Charge {
    Rate(Column),
    Amount(Column),
}

enum Progression {
    /// Every band charges its part of the base, if the base reaches this: the highest start so far.
    Marginal(Column),
    /// `Simple_Prog`: the band that the base falls in charges all of it. The base has passed every
    /// band so far in these lanes.
    Simple(Bits),
}

#[must_use]
pub struct Schedule {
    base: Column,
    quotient: Column,
    progression: Progression,
    total: Column,
    /// The open band's lower limit and charge.
    open: Option<(Column, Charge)>,
    last_end: Column,
    /// Whether all limits so far are formulas of constants.
    has_common_limits: bool,
    descends: Bits,
    /// The bands are worked out with the focus on those who are not exempt.
    exemption: Option<focus::Guard>,
}

impl Schedule {
    pub fn on(base: impl Into<Num>) -> Self {
        Self::new(base.into(), Progression::Marginal(Column::ZERO))
    }

    pub fn simple_on(base: impl Into<Num>) -> Self {
        Self::new(base.into(), Progression::Simple(Bits::ALL))
    }

    fn new(base: Num, progression: Progression) -> Self {
        Self {
            base: base.settle("Base"),
            quotient: Column::ONE,
            progression,
            total: Column::ZERO,
            open: None,
            last_end: Column::Same(f64::MIN),
            has_common_limits: true,
            descends: Bits::NONE,
            exemption: None,
        }
    }

    /// `Round_Base`: to the nearest step, halves to even.
    pub fn base_rounded_to(self, step: f64) -> Self {
        let base = self.base.map(&Column::Same(step), |base, step| (base / step).round_ties_even() * step);
        Self { base, ..self }
    }

    /// `BaseThreshold`.
    pub fn exempt_below(self, threshold: impl Into<Num>) -> Self {
        let is_exempt = self.base.test(Test::Less, &threshold.into().settle("BaseThreshold"));
        Self { exemption: Some(focus::narrow(&!&is_exempt)), ..self }
    }

    /// `Quotient`: the bands apply to a share of the base, and their tax is multiplied up again.
    pub fn split_by(self, quotient: impl Into<Num>) -> Self {
        let quotient = quotient.into().settle("Quotient").reliably_signed();
        Self { base: self.base.with(Arithmetic::Divide, &quotient), quotient, ..self }
    }

    pub fn band_from(self, limit: impl Into<Num>, rate: impl Into<Num>) -> Self {
        self.open(limit.into(), Charge::Rate(rate.into().settle("Band_Rate")))
    }

    /// A band that charges a fixed amount once the base reaches it.
    pub fn fixed_from(self, limit: impl Into<Num>, amount: impl Into<Num>) -> Self {
        self.open(limit.into(), Charge::Amount(amount.into().settle("Band_Amount")))
    }

    /// Closes the last band.
    pub fn up_to(mut self, end: impl Into<Num>) -> Self {
        let end = self.limit(end.into());
        if let Progression::Simple(_) = self.progression {
            focus::warn("Base", Problem::BaseAboveBands, &end.test(Test::Less, &self.base));
        }
        self.close(&end)
    }

    fn limit(&mut self, limit: Num) -> Column {
        self.has_common_limits &= limit.is_of_constants();
        limit.settle("Band_LowLim")
    }

    fn open(mut self, limit: Num, charge: Charge) -> Self {
        let limit = self.limit(limit);
        let starts_at_zero = matches!(self.progression, Progression::Marginal(_)) && self.open.is_none();
        let start = if starts_at_zero { limit.with(Arithmetic::Max, &Column::ZERO) } else { limit.clone() };
        Self { open: Some((start, charge)), ..self.close(&limit) }
    }

    fn close(mut self, end: &Column) -> Self {
        let Some((start, charge)) = self.open.take() else {
            return self;
        };
        // A limit that differs between persons may well pass the next for some.
        if let (Column::Same(start), Column::Same(end), Column::Same(f64::MIN)) =
            (&start, end, &self.last_end)
            && self.has_common_limits
            && start > end
        {
            focus::warn("", Problem::FirstBandIsLater, &Bits::ALL);
        }
        self.descends = &self.descends | &end.test(Test::Less, &self.last_end);
        self.last_end = end.clone();
        let (base, total) = (&self.base, &self.total);
        self.total = match &mut self.progression {
            Progression::Marginal(entry) => {
                *entry = entry.with(Arithmetic::Max, &start);
                match charge {
                    Charge::Rate(rate) => Column::add_band([total, base, entry, &start, end, &rate]),
                    Charge::Amount(amount) => total.plus_where(&!&base.test(Test::Less, entry), &amount),
                }
            }
            Progression::Simple(has_passed) => {
                let is_within = &*has_passed & &start.test(Test::LessOrEqual, base);
                *has_passed = &*has_passed & &end.test(Test::LessOrEqual, base);
                match charge {
                    Charge::Rate(rate) => {
                        base.with(Arithmetic::Multiply, &rate).or_outside(&is_within, total)
                    }
                    Charge::Amount(amount) => amount.or_outside(&is_within, total),
                }
            }
        };
        self
    }

    /// Stops the run if limits that are known only now descend.
    pub fn total(self) -> Num {
        focus::warn("", Problem::BandsDescend, &self.descends);
        let closed = self.close(&Column::Same(f64::MAX));
        let total = closed.total.with(Arithmetic::Multiply, &closed.quotient);
        let paying = if closed.exemption.is_some() { focus::active() } else { Bits::ALL };
        Num::of_function(total.or_outside(&paying, &Column::ZERO))
    }
}
