//! Running a function on all units, and storing its results.

use super::people::People;
use crate::lanes::{Bits, Column, Mask, Num, focus};
use crate::store::Var;
use crate::units::{Definition, Grouped, Member, Role, Scene, SystemConstants, Unit};
use spinec_kernels::Arithmetic;
use spinec_language::Who;
use std::rc::Rc;

/// Where a function's result goes.
#[derive(Clone, Copy)]
pub struct Target {
    variable: Var,
    adds: bool,
}

/// `Output_Add_Var`.
pub fn add_to(variable: Var) -> Target {
    Target { variable, adds: true }
}

impl From<Var> for Target {
    fn from(variable: Var) -> Self {
        Self { variable, adds: false }
    }
}

#[derive(Clone, Copy)]
enum Eligibility<'p> {
    Everyone,
    By(Who, Var),
    Where(&'p dyn Fn(&Unit) -> Mask),
    WherePerson(&'p dyn Fn(&Member) -> Mask),
}

/// Who gets a function's result.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Receivers {
    /// The other members get 0, as do units that are not eligible.
    Heads,
    Members,
    /// Units that are not eligible keep their values.
    EligibleMembers,
}

#[must_use]
pub struct Units<'p, 'a> {
    pub(super) people: &'p mut People<'a>,
    pub(super) definition: &'p dyn Definition,
    pub(super) c: &'p dyn SystemConstants,
    eligibility: Eligibility<'p>,
    copy: Option<Var>,
}

/// The units of an individual definition.
#[must_use]
pub struct Persons<'p, 'a>(Units<'p, 'a>);

impl<'a> People<'a> {
    pub fn by<'p>(&'p mut self, definition: &'p dyn Definition, c: &'p dyn SystemConstants) -> Units<'p, 'a> {
        Units { people: self, definition, c, eligibility: Eligibility::Everyone, copy: None }
    }

    pub fn each<'p>(
        &'p mut self,
        definition: &'p dyn Definition,
        c: &'p dyn SystemConstants,
    ) -> Persons<'p, 'a> {
        Persons(self.by(definition, c))
    }
}

impl<'p> Units<'p, '_> {
    pub fn eligible(self, who: Who, variable: Var) -> Self {
        Self { eligibility: Eligibility::By(who, variable), ..self }
    }

    pub fn only(self, is_eligible: &'p dyn Fn(&Unit) -> Mask) -> Self {
        Self { eligibility: Eligibility::Where(is_eligible), ..self }
    }

    /// `Result_Var`.
    pub fn with_result_in(self, copy: Var) -> Self {
        Self { copy: Some(copy), ..self }
    }

    /// Gives each unit's result to its head, and 0 to the other members.
    #[inline(always)]
    pub fn set<N: Into<Num>>(self, variable: Var, formula: impl Fn(&Unit) -> N) {
        self.pay(Target { variable, adds: false }, &|u| formula(u).into());
    }

    #[inline(always)]
    pub fn add_to<N: Into<Num>>(self, variable: Var, formula: impl Fn(&Unit) -> N) {
        self.pay(Target { variable, adds: true }, &|u| formula(u).into());
    }

    /// `Elig`: 1 or 0 for each member.
    #[inline(always)]
    pub fn mark(self, target: impl Into<Target>, members: impl Fn(&Unit) -> Mask) {
        self.mark_members(target.into(), &members);
    }

    fn pay(self, target: Target, formula: &dyn Fn(&Unit) -> Num) {
        self.store(target, Receivers::Heads, &|u| formula(u).settle("Formula"));
    }

    fn mark_members(self, target: Target, members: &dyn Fn(&Unit) -> Mask) {
        self.store(target, Receivers::Members, &|u| Column::flag(&members(u).settle("Elig_Cond")));
    }

    pub(super) fn scene(&self) -> Scene<'_> {
        self.people.scene(self.c)
    }

    pub(super) fn formed(&self) -> Rc<Grouped> {
        self.people.form(self.definition, self.c)
    }

    fn all_heads(&self, grouped: &Grouped) -> Bits {
        let (block, persons) = (&self.people.cohort.block, self.people.persons());
        if *persons == block.everyone { grouped.heads(block) } else { &grouped.heads(block) & persons }
    }

    /// Does the work with the focus on heads, as if a household's units came one by one.
    fn for_each(&self, grouped: Rc<Grouped>, work: &mut dyn FnMut(&Unit)) {
        let (_heads, u) = (focus::on(self.all_heads(&grouped)), self.scene().units(grouped));
        self.people.cohort.in_order(u.grouped(), &mut || work(&u));
    }

    /// The heads of the eligible units in focus.
    fn find_eligible(&self, u: &Unit) -> Bits {
        let (who, variable) = match self.eligibility {
            Eligibility::Everyone => return focus::active(),
            Eligibility::Where(is_eligible) => return focus::within(&is_eligible(u).settle("")),
            Eligibility::WherePerson(is_eligible) => {
                return focus::within(&is_eligible(&u.member()).settle(""));
            }
            Eligibility::By(who, variable) => (who, variable),
        };
        let (grouped, marked) = (u.grouped(), self.people.cohort.block.read(variable).nonzero());
        let any = |persons: &Bits| grouped.any(u.households(), persons);
        focus::within(&match who {
            Who::One => any(&marked),
            Who::OneAdult => any(&marked.without(&grouped.role(Role::DepChild))),
            Who::All if grouped.is_single => marked,
            Who::All => !&any(&!&marked),
            Who::AllAdults => !&any(&!&(&marked | &grouped.role(Role::DepChild))),
        })
    }

    pub(super) fn store(self, target: Target, receivers: Receivers, formula: &dyn Fn(&Unit) -> Column) {
        let (block, grouped) = (&self.people.cohort.block, self.formed());
        let members_of = |u: &Unit, heads: &Bits| (focus::on(heads.clone()), u.members_in_focus()).1;
        self.for_each(grouped, &mut |u| {
            let eligible = self.find_eligible(u);
            let result = match eligible.is_empty() {
                true => Column::ZERO,
                false => (focus::on(eligible.clone()), formula(u)).1,
            };
            let paid = if receivers == Receivers::Heads { eligible } else { members_of(u, &eligible) };
            let written = match receivers {
                Receivers::EligibleMembers => paid.clone(),
                _ => u.members_in_focus(),
            };
            let or_zero =
                || if paid == written { result.clone() } else { result.or_outside(&paid, &Column::ZERO) };
            match (target.adds, block.read(target.variable)) {
                (true, old) if paid == block.everyone => {
                    block.replace(target.variable, old.with(Arithmetic::Add, &result))
                }
                (true, _) if paid.is_empty() || result.is_zero() => {}
                (true, old) => block.replace(target.variable, old.plus_where(&paid, &result)),
                (false, _) => block.write(target.variable, &written, or_zero()),
            }
            self.copy.into_iter().for_each(|copy| block.write(copy, &written, or_zero()));
        });
    }

    /// The units, the heads of the eligible ones, and the values of the formulas in their lanes.
    pub(super) fn evaluate(
        &self,
        formulas: &dyn Fn(&Unit) -> Vec<Column>,
    ) -> (Rc<Grouped>, Bits, Vec<Column>) {
        let (grouped, mut heads, mut results) = (self.formed(), Bits::NONE, Vec::new());
        self.for_each(grouped.clone(), &mut |u| {
            let eligible = self.find_eligible(u);
            heads = eligible.or_outside(&focus::active(), &heads);
            let (_eligible, earlier) = (focus::on(eligible.clone()), std::mem::take(&mut results));
            results = formulas(u);
            results.iter_mut().zip(earlier).for_each(|(new, old)| *new = new.or_outside(&eligible, &old));
        });
        if results.is_empty() {
            // `DropUnit` may have left nobody in the block, and there must be a column for each formula.
            let _nobody = focus::on(Bits::NONE);
            results = formulas(&self.scene().units(grouped.clone()));
        }
        (grouped, heads, results)
    }
}

impl<'p> Persons<'p, '_> {
    pub fn eligible(self, variable: Var) -> Self {
        Self(self.0.eligible(Who::One, variable))
    }

    /// `one_adult`.
    pub fn eligible_adults(self, variable: Var) -> Self {
        Self(self.0.eligible(Who::OneAdult, variable))
    }

    /// `all_adults`, which holds for a unit of one child.
    pub fn eligible_or_children(self, variable: Var) -> Self {
        Self(self.0.eligible(Who::AllAdults, variable))
    }

    pub fn only(self, is_eligible: &'p dyn Fn(&Member) -> Mask) -> Self {
        Self(Units { eligibility: Eligibility::WherePerson(is_eligible), ..self.0 })
    }

    pub fn with_result_in(self, copy: Var) -> Self {
        Self(self.0.with_result_in(copy))
    }

    #[inline(always)]
    pub fn set<N: Into<Num>>(self, variable: Var, formula: impl Fn(&Member) -> N) {
        self.pay(Target { variable, adds: false }, &|p| formula(p).into());
    }

    #[inline(always)]
    pub fn add_to<N: Into<Num>>(self, variable: Var, formula: impl Fn(&Member) -> N) {
        self.pay(Target { variable, adds: true }, &|p| formula(p).into());
    }

    /// `Elig`: 1 or 0.
    #[inline(always)]
    pub fn mark(self, target: impl Into<Target>, condition: impl Fn(&Member) -> Mask) {
        self.mark_each(target.into(), &condition);
    }

    fn pay(self, target: Target, formula: &dyn Fn(&Member) -> Num) {
        self.0.pay(target, &|u| formula(&u.member()));
    }

    fn mark_each(self, target: Target, condition: &dyn Fn(&Member) -> Mask) {
        self.0.mark_members(target, &|u| condition(&u.member()));
    }
}

impl Unit<'_> {
    /// The members who meet an `Elig_Cond`.
    #[inline(always)]
    pub fn members_where(&self, condition: impl Fn(&Member) -> Mask) -> Mask {
        self.ask_members("Elig_Cond".into(), &condition).into()
    }
}
