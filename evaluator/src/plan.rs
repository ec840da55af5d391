//! A program, with what is looked up again and again in the form that the runtime takes.

use crate::units::Definition;
use crate::{Explanation, lasting};
use spinec_ir::{self as ir, Passage, Program, VarId};
use spinec_language::names::labels;
use spinec_runtime::direct::{Step, Trace};
use spinec_runtime::prelude::{Var, Variable};
use std::sync::Arc;

pub struct Plan {
    pub program: Arc<Program>,
    pub explanation: Option<Explanation>,
    pub passages: Vec<Passage>,
    pub policies: Vec<Policy>,
    pub units: Vec<Definition>,
    /// In the order of a block's columns.
    pub variables: &'static [Variable],
    /// By constant: its name in lower case, if it goes by that.
    pub derived: Vec<Option<&'static str>>,
    /// By variable.
    slots: Vec<Var>,
}

pub struct Policy {
    pub name: &'static str,
    /// By function, unless it is no step. Its position counts the functions of all policies.
    pub steps: Vec<Option<Step>>,
}

impl Plan {
    pub fn new(program: Arc<Program>, explanation: Option<Explanation>) -> Self {
        let (order, mut slots) = (program.slots(), vec![Var::default(); program.variables.len()]);
        order.iter().zip(0..).for_each(|(variable, slot)| slots[variable.0] = Var(slot));
        let variable = |id: &VarId| {
            let ir::Variable { name, kind, monetary, .. } = &program[*id];
            Variable { name: lasting::text(name), kind: *kind, monetary: *monetary }
        };
        let derived = |it: &ir::Constant| it.goes_by_name.then(|| lasting::text(&it.name.to_lowercase()));
        Self {
            explanation,
            passages: program.passages(),
            policies: program
                .policies
                .iter()
                .zip(program.starts())
                .map(|(it, start)| Policy::of(it, start))
                .collect(),
            units: (0..program.units.len()).map(|unit| Definition::of(&program, ir::UnitId(unit))).collect(),
            variables: lasting::slice(order.iter().map(variable)),
            derived: program.constants.iter().map(derived).collect(),
            slots,
            program,
        }
    }

    pub fn slot(&self, variable: VarId) -> Var {
        self.slots[variable.0]
    }

    pub fn slots(&self, variables: &[VarId]) -> Vec<Var> {
        variables.iter().map(|variable| self.slot(*variable)).collect()
    }

    pub fn unit(&self, unit: ir::UnitId) -> &Definition {
        &self.units[unit.0]
    }

    pub fn trace(&self) -> Option<&Trace> {
        self.explanation.as_ref().map(|explanation| &*explanation.trace)
    }
}

impl Policy {
    fn of(ir::Policy { name, functions, .. }: &ir::Policy, start: usize) -> Self {
        let steps = functions.iter().filter(|function| function.body.is_step());
        let (policy, mut labels) =
            (lasting::text(name), labels(steps.map(|it| (it.kind, &*it.name))).into_iter());
        let step = |(position, function): (usize, &ir::Function)| {
            let label = lasting::text(&function.body.is_step().then(|| labels.next())??);
            Some(Step { policy, label, kind: function.kind, module: policy, position })
        };
        Self { name: policy, steps: (start..).zip(functions).map(step).collect() }
    }
}
