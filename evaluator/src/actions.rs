//! What is done person by person.

use crate::lasting::label;
use crate::scope::Scope;
use spinec_ir::{self as ir, Action, Case, Condition};
use spinec_runtime::direct::Visit;
use spinec_runtime::prelude::{Aggregate, Cases};

impl Scope<'_> {
    /// The scope must be asking `p`.
    pub fn actions(&self, p: &Visit, actions: &[Action]) {
        actions.iter().for_each(|action| self.action(p, action));
    }

    fn action(&self, p: &Visit, action: &Action) {
        let slot = |variable: &ir::VarId| self.plan.slot(*variable);
        match action {
            Action::Comment(_) => {}
            Action::Set(variable, value) => p.set(slot(variable), self.number(value)),
            Action::SetByCases(variable, cases) => {
                p.set(
                    slot(variable),
                    cases.iter().fold(Cases::from_zero(), |cases, case| self.case(cases, case)),
                );
            }
            Action::Keep(variable, value) => p.keep(slot(variable), self.number(value)),
            Action::Copy(from, to) => p.copy(self.c.selection(*from), self.c.selection(*to)),
            Action::SetDefault(variable, value) if p.lacks(slot(variable)) => {
                p.set(slot(variable), self.number(value))
            }
            Action::SetDefault(..) => {}
            Action::Uprate { variable, factor, condition: None } => {
                p.uprate(slot(variable), self.number(factor))
            }
            Action::Uprate { variable, factor, condition: Some(condition) } => {
                p.uprate_if(slot(variable), self.number(factor), self.condition(condition));
            }
            Action::UprateAll { variables, factor, condition } => {
                let (variables, factor) = (self.c.selection(*variables), self.number(factor));
                match condition {
                    Some((test, pattern)) => {
                        p.uprate_all_if(variables, factor, self.condition(test), label(pattern))
                    }
                    None => p.uprate_all(variables, factor),
                }
            }
            Action::WithAggregates(aggregates, actions) => {
                let before: Vec<Aggregate> =
                    aggregates.iter().map(|aggregate| self.aggregate(p, aggregate)).collect();
                self.actions(p, actions);
                before.into_iter().for_each(|aggregate| aggregate.follow_parts(p));
            }
            Action::If(Condition::Uniform(test), actions) if self.truth(test) => self.actions(p, actions),
            Action::If(Condition::Uniform(_), _) => {}
            Action::If(condition, actions) => p.when(self.condition(condition), || self.actions(p, actions)),
            Action::Observe(value) => _ = self.number(value),
        }
    }

    fn case(&self, cases: Cases, Case { condition, value, .. }: &Case) -> Cases {
        let case = match condition {
            Some(condition) => cases.when(self.condition(condition)),
            None => cases.always(),
        };
        case.take(self.number(value))
    }

    fn aggregate(&self, p: &Visit, ir::Aggregate { total, parts, tolerance }: &ir::Aggregate) -> Aggregate {
        let before = Aggregate::before(p, self.plan.slot(*total), &self.plan.slots(parts));
        before.adds_up_within(self.uniform(tolerance), label(&self.plan.program[*total].name))
    }
}
