//! The functions that set variables person by person, outside any unit.

use super::people::People;
use crate::bind::Binding;
use crate::events::Problem;
use crate::lanes::{Bits, Column, Mask, Num, focus};
use crate::store::Var;
use crate::units::{Member, SystemConstants};
use spinec_kernels::Arithmetic;
use std::cell::RefCell;

/// Persons who can be written to.
pub struct Visit<'a> {
    p: Member<'a>,
    binding: &'a Binding,
    /// For each variable or pattern that is uprated under conditions: for whom one held, and two.
    uprated: RefCell<Vec<(&'static str, Bits, Bits)>>,
}

impl People<'_> {
    #[inline(always)]
    pub fn for_each(&mut self, c: &dyn SystemConstants, steps: impl Fn(&Visit)) {
        self.visit(c, &steps);
    }

    pub(super) fn visit(&self, c: &dyn SystemConstants, steps: &dyn Fn(&Visit)) {
        let _persons = self.focus();
        let p = Visit { p: self.scene(c).alone(), binding: self.binding, uprated: RefCell::default() };
        self.cohort.in_order(&self.cohort.alone, &mut || {
            steps(&p);
            for (name, once, twice) in p.uprated.take() {
                focus::warn(name, Problem::NotUprated, &!&once);
                focus::warn(name, Problem::UpratedTwice, &twice);
            }
        });
    }
}

impl Visit<'_> {
    pub(super) fn store(&self, variable: Var, values: Column) {
        self.block().write(variable, &focus::active(), values);
    }

    pub fn set(&self, variable: Var, value: impl Into<Num>) {
        self.store_formula(variable, value.into());
    }

    fn store_formula(&self, variable: Var, value: Num) {
        self.store(variable, value.settle("Formula"));
    }

    /// For `Store` and `Restore`, which take a value as it is.
    pub fn keep(&self, variable: Var, value: Num) {
        self.store(variable, value.values);
    }

    /// Whether `SetDefault` applies to the variable.
    pub fn lacks(&self, variable: Var) -> bool {
        self.binding.lacking[variable.slot()]
    }

    pub fn set_default(&self, variable: Var, value: impl Into<Num>) {
        if self.lacks(variable) {
            self.store_formula(variable, value.into());
        }
    }

    pub fn when(&self, condition: Mask, steps: impl FnOnce()) {
        let _persons = focus::narrow(&condition.settle(""));
        steps();
    }

    /// Each of `from` into the variable at the same position of `to`.
    pub fn copy(&self, from: &[Var], to: &[Var]) {
        from.iter().zip(to).for_each(|(from, to)| self.store(*to, self.block().read(*from)));
    }

    pub fn uprate(&self, variable: Var, factor: impl Into<Num>) {
        self.multiply(&[variable], &factor.into());
    }

    pub fn uprate_all(&self, variables: &[Var], factor: impl Into<Num>) {
        self.multiply(variables, &factor.into());
    }

    /// Warns in the end unless exactly one of the variable's conditions held.
    pub fn uprate_if(&self, variable: Var, factor: impl Into<Num>, condition: Mask) {
        self.uprate_all_if(&[variable], factor, condition, self.binding.named[variable.slot()].name);
    }

    pub fn uprate_all_if(
        &self,
        variables: &[Var],
        factor: impl Into<Num>,
        condition: Mask,
        pattern: &'static str,
    ) {
        let _persons = focus::narrow(&self.count_uprating(pattern, condition));
        self.multiply(variables, &factor.into());
    }

    fn count_uprating(&self, name: &'static str, condition: Mask) -> Bits {
        let (holds, uprated) = (condition.settle("Factor_Condition"), &mut *self.uprated.borrow_mut());
        match uprated.iter_mut().find(|(known, ..)| *known == name) {
            Some((_, once, twice)) => (*once, *twice) = (&*once | &holds, &*twice | &(&*once & &holds)),
            None => uprated.push((name, holds.clone(), Bits::NONE)),
        }
        holds
    }

    fn multiply(&self, variables: &[Var], factor: &Num) {
        for variable in variables.iter().filter(|_| !matches!(factor.values, Column::Same(1.0))) {
            self.store(*variable, self.block().read(*variable).with(Arithmetic::Multiply, &factor.values));
        }
    }
}

impl<'a> std::ops::Deref for Visit<'a> {
    type Target = Member<'a>;

    fn deref(&self) -> &Member<'a> {
        &self.p
    }
}
