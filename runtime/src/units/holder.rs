//! Units and their members as formulas see them: all those of a block at once.
//!
//! A unit's value stands in the lane of each of its members.

use super::cohort::Cohort;
use super::grouped::Grouped;
use super::lists::{List, Part, SystemConstants};
use super::sums::Summed;
use crate::events::{Events, Label};
use crate::lanes::{Bits, Column, Mask, Num, focus, zeros};
use crate::store::{Block, Households, Var};
use spinec_kernels::{WORD, positions};
use std::ops::Deref;
use std::rc::Rc;

#[derive(Clone, Copy)]
pub struct Scene<'a> {
    pub cohort: &'a Cohort,
    pub c: &'a dyn SystemConstants,
}

/// Whose value a lane gets.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum View {
    Person,
    Head,
    Unit,
    /// The unit of a function, whose formulas count only in the lanes of heads.
    OwnUnit,
    /// Its head, whose values are therefore in place already.
    OwnHead,
}

#[derive(Clone)]
pub(super) struct Whose {
    pub grouped: Rc<Grouped>,
    /// The lanes in which a level was too small, and the units that count there.
    pub instead: Option<Rc<(Bits, Whose)>>,
}

impl Whose {
    #[inline]
    fn answer<T>(&self, ask: &impl Fn(&Grouped) -> T, choose: fn(&T, &Bits, &T) -> T) -> T {
        let own = ask(&self.grouped);
        match self.instead.as_deref() {
            None => own,
            Some((lanes, other)) => choose(&other.answer(ask, choose), lanes, &own),
        }
    }
}

/// Persons or units, as far as amounts go.
#[derive(Clone)]
pub struct Holder<'a> {
    pub(crate) scene: Scene<'a>,
    pub(super) whose: Whose,
    pub(super) view: View,
    /// It reaches beyond the unit that the function is at.
    pub(super) is_foreign: bool,
}

pub struct Unit<'a>(pub(super) Holder<'a>);

pub struct Member<'a>(pub(super) Holder<'a>);

impl<'a> Scene<'a> {
    pub(super) fn holder(self, grouped: Rc<Grouped>, view: View) -> Holder<'a> {
        Holder { scene: self, whose: Whose { grouped, instead: None }, view, is_foreign: false }
    }

    /// For formulas that are worked out with the focus on heads.
    pub fn units(self, grouped: Rc<Grouped>) -> Unit<'a> {
        Unit(self.holder(grouped, View::OwnUnit))
    }

    pub fn members(self, grouped: Rc<Grouped>) -> Member<'a> {
        Member(self.holder(grouped, View::Person))
    }

    /// Persons outside any unit.
    pub fn alone(self) -> Member<'a> {
        self.members(self.cohort.alone.clone())
    }
}

/// Those of the moment. It is no method, which would hide a variable of that name.
pub fn constants_of<'a, C: SystemConstants>(holder: &Holder<'a>) -> &'a C {
    holder.scene.c.typed()
}

/// EUROMOD adds up from a positive zero, even for one person.
#[inline]
fn as_sum(amount: Num) -> Num {
    if zeros::are_signed() { amount.values.plus_zero().into() } else { amount }
}

impl<'a> Holder<'a> {
    pub(crate) fn block(&self) -> &'a Block {
        &self.scene.cohort.block
    }

    pub(crate) fn households(&self) -> &'a Households {
        &self.block().households
    }

    pub(crate) fn grouped(&self) -> &Grouped {
        &self.whose.grouped
    }

    pub(super) fn viewed(&self, view: View) -> Self {
        Self { view, ..self.clone() }
    }

    fn is_unit(&self) -> bool {
        matches!(self.view, View::Unit | View::OwnUnit)
    }

    /// `ask` gives each person's own answer, or that of the person's unit.
    #[inline]
    pub(super) fn number(&self, ask: impl Fn(&Grouped) -> Column) -> Num {
        if focus::is_on_nobody() {
            return Column::ZERO.into();
        }
        let viewed = |grouped: &Grouped| match self.view {
            View::Head => grouped.of_head(&ask(grouped)),
            _ => ask(grouped),
        };
        self.whose.answer(&viewed, Column::or_outside).into()
    }

    #[inline]
    pub(super) fn truth(&self, ask: impl Fn(&Grouped) -> Bits) -> Mask {
        if focus::is_on_nobody() {
            return false.into();
        }
        let viewed = |grouped: &Grouped| match self.view {
            View::Head => grouped.any(self.households(), &(&ask(grouped) & &grouped.heads(self.block()))),
            _ => ask(grouped),
        };
        self.whose.answer(&viewed, Bits::or_outside).into()
    }

    /// Each person's own value.
    pub(super) fn read(&self, variable: Var) -> Column {
        let block = &self.scene.cohort.block;
        if self.is_foreign { block.read_of_others(variable) } else { block.read(variable) }
    }

    fn sum(&self, grouped: &Grouped, summed: Summed) -> Column {
        let Scene { cohort, c } = self.scene;
        if !self.is_unit() || grouped.is_single {
            return cohort.alone.sum(&cohort.block, &cohort.lists, c, summed, false);
        }
        let is_for_heads =
            self.view == View::OwnUnit && focus::active().is_within(&grouped.heads(&cohort.block));
        grouped.sum(&cohort.block, &cohort.lists, c, summed, is_for_heads)
    }

    /// A person's value, or the sum over a unit.
    pub fn get(&self, variable: Var) -> Num {
        self.bounded(match self.read(variable) {
            own if own.is_zero() || focus::is_on_nobody() => Column::ZERO.into(),
            own if matches!(self.view, View::Person | View::OwnHead) => own.into(),
            own if self.view == View::Head => self.number(|_| own.clone()),
            _ => self.number(|grouped| self.sum(grouped, Summed::Variable(variable))),
        })
    }

    /// As [`Self::get`], for a monetary variable.
    pub fn amount(&self, variable: Var) -> Num {
        as_sum(self.get(variable))
    }

    #[inline]
    fn bounded(&self, amount: Num) -> Num {
        if self.block().has_overflowed.get() { amount.values.bounded().into() } else { amount }
    }

    pub fn list(&self, list: List) -> Num {
        let Scene { cohort, c } = self.scene;
        if self.is_foreign {
            cohort.block.note_read_by_others(&cohort.lists.contents(list, c).variables);
        }
        as_sum(self.bounded(self.number(|grouped| self.sum(grouped, Summed::List(list)))))
    }

    /// One of the parts that an `IlArithOp` is at.
    pub fn part(&self, part: Part) -> Num {
        match part {
            Part::Variable(variable) => self.amount(variable),
            Part::List(list) => self.list(list),
            constant => constant.value(self.scene.c).unwrap_or_default().into(),
        }
    }

    /// The household's next random number.
    pub fn rand(&self) -> Num {
        self.scene.cohort.draw(self.grouped()).into()
    }

    /// The members of the units in focus.
    pub(crate) fn members_in_focus(&self) -> Bits {
        match focus::active() {
            heads if heads == self.grouped().heads(self.block()) => self.block().everyone.clone(),
            some => self.grouped().any(self.households(), &some),
        }
    }

    /// The members who meet a condition, which all are asked.
    pub(crate) fn ask_members(&self, parameter: Label, condition: &dyn Fn(&Member) -> Mask) -> Bits {
        let _members = focus::on(self.members_in_focus());
        Member(self.viewed(View::Person)).ask(parameter, condition)
    }

    /// By lane, the `idperson` under which a value is shown: the head's for a unit.
    pub(crate) fn shown_as(&self) -> Column {
        let view = if self.view == View::Person { View::Person } else { View::Head };
        Self { is_foreign: false, ..self.viewed(view) }.get(Var::IDPERSON).values
    }
}

impl<'a> Unit<'a> {
    pub fn head(&self) -> Member<'a> {
        Member(self.viewed(if self.view == View::OwnUnit { View::OwnHead } else { View::Head }))
    }

    /// The persons in focus, with the roles of this unit.
    pub fn member(&self) -> Member<'a> {
        Member(self.viewed(View::Person))
    }

    /// Gives the members a value that was worked out once for their unit.
    pub fn for_all_members(&self, value: impl Into<Num>) -> Num {
        self.grouped().of_head(&value.into().values).into()
    }

    /// `partner:`, in the conditions of a unit; not a number if the head has no partner.
    pub fn partners(&self, variable: Var) -> Num {
        let (households, seating) = (self.households(), self.grouped().seating());
        let (values, asking) = (&*self.read(variable).to_lanes(households.lanes()), focus::active());
        let values = Column::filled(values.len(), |out| {
            for (index, (out, heads)) in out.chunks_mut(WORD).zip(seating.head.chunks(WORD)).enumerate() {
                for lane in positions(asking.word(index)) {
                    let partner = seating.partner[heads[lane] as usize];
                    out[lane] =
                        *partner.and_then(|partner| values.get(partner as usize)).unwrap_or(&f64::NAN);
                }
            }
        });
        values.into()
    }

    /// The members of the units in which someone gives the answer. Later members are not asked.
    fn find(&self, answer: bool, condition: &dyn Fn(&Member) -> Mask) -> Bits {
        let (cohort, member) = (self.scene.cohort, self.member());
        let _members = focus::on(self.members_in_focus());
        let ask = || {
            let holds = condition(&member).settle("");
            self.grouped().any(self.households(), &focus::within(&if answer { holds } else { !&holds }))
        };
        let quietly = || {
            let (warnings, found) = (Events::count(), ask());
            // Some of the warnings may be of members whom EUROMOD does not come to.
            if Events::count() != warnings {
                cohort.ask_for_order();
            }
            found
        };
        cohort.at_once(quietly).unwrap_or_else(|| {
            let turns = self.grouped().turns(self.households(), &focus::active());
            turns.iter().fold(Bits::NONE, |found, turn| {
                let _turn = focus::on(turn.without(&found));
                &found | &ask()
            })
        })
    }

    pub fn any(&self, condition: impl Fn(&Member) -> Mask) -> Mask {
        self.find(true, &condition).into()
    }

    pub fn all(&self, condition: impl Fn(&Member) -> Mask) -> Mask {
        !Mask::from(self.find(false, &condition))
    }

    /// As [`Self::any`], but every member is asked.
    pub fn any_of_each(&self, condition: impl Fn(&Member) -> Mask) -> Mask {
        self.grouped().any(self.households(), &self.ask_members("".into(), &condition)).into()
    }

    pub fn all_of_each(&self, condition: impl Fn(&Member) -> Mask) -> Mask {
        !self.any_of_each(|p| !condition(p))
    }
}

impl<'a> Member<'a> {
    pub fn unit(&self) -> Unit<'a> {
        Unit(self.viewed(View::Unit))
    }

    /// Those in focus who meet a condition.
    pub(crate) fn ask(&self, parameter: Label, condition: &dyn Fn(&Member) -> Mask) -> Bits {
        let mut holds = Bits::NONE;
        self.scene.cohort.in_order(self.grouped(), &mut || {
            holds = condition(self).settle(parameter).or_outside(&focus::active(), &holds);
        });
        holds
    }
}

impl<'a> Deref for Unit<'a> {
    type Target = Holder<'a>;

    fn deref(&self) -> &Holder<'a> {
        &self.0
    }
}

impl<'a> Deref for Member<'a> {
    type Target = Holder<'a>;

    fn deref(&self) -> &Holder<'a> {
        &self.0
    }
}
