//! Runs a typed program without building it.
//!
//! It walks the program once for each block of households, and calls the operations of the runtime that
//! generated code calls, in the same order. So it holds no rule of EUROMOD's, and each of its files has a
//! counterpart in the compiler's `emit`.
//!
//! It serves the other crates of the same version of spinec, and has no stable interface.

#![doc(hidden)]

// What the walk works with.
mod constants;
mod lasting;
mod plan;
mod scope;

// An arm for each operation of the program.
mod actions;
mod calculations;
mod formulas;
mod functions;
mod outputs;
mod queries;
mod spine;
mod start_up;
mod units;

use constants::Constants;
use plan::Plan;
use spinec_ir::{Function, Outline, Program};
use spinec_runtime::direct::{Fit, Recipe, Runnable, Step, Surroundings, Trace};
use spinec_runtime::prelude::{About, Use, Var};
use std::sync::{Arc, OnceLock};

/// What an explanation needs: the outline of a program that was compiled with notes, and where its values go.
pub struct Explanation {
    pub outline: Arc<Outline>,
    pub trace: Arc<Trace>,
}

pub struct Evaluator {
    plan: Arc<Plan>,
    about: About,
    /// By function. Only runs that are one of many ask.
    uses: OnceLock<Vec<Option<Use>>>,
}

impl Evaluator {
    pub fn new(program: Arc<Program>, explanation: Option<Explanation>) -> Self {
        Self {
            about: about(&program.about),
            plan: Plan::new(program, explanation).into(),
            uses: OnceLock::new(),
        }
    }
}

impl Runnable for Evaluator {
    fn about(&self) -> &About {
        &self.about
    }

    fn fit(&self, header: &[String], surroundings: &Surroundings) -> Fit {
        let recipe = Recipe {
            declare: start_up::declare,
            define: constants::define,
            run: spine::run,
            run_in_stages: spine::run_in_stages,
        };
        recipe.fit(self.plan.variables, Constants::of(self.plan.clone()), header, surroundings)
    }

    fn use_of(&self, step: &Step) -> Option<Use> {
        let program = &*self.plan.program;
        let of = |function: &Function| {
            let uses = program.repeatable(function)?;
            let constants =
                uses.constants.iter().filter(|it| !program[**it].goes_by_name).map(|it| it.0 as u32);
            Some(Use { constants: lasting::slice(constants), has_derived: uses.has_derived(program) })
        };
        self.uses.get_or_init(|| program.functions().map(of).collect())[step.position]
    }

    fn expiry(&self) -> Vec<(&'static str, Vec<Var>)> {
        // An explanation looks at every variable after every function.
        let expiry = self.plan.program.expiry().into_iter().filter(|_| self.plan.explanation.is_none());
        expiry
            .map(|(policy, variables)| (self.plan.policies[policy].name, self.plan.slots(&variables)))
            .collect()
    }
}

fn about(about: &spinec_ir::About) -> About {
    use lasting::{slice, text};
    About {
        name: text(&about.name),
        dataset: text(&about.dataset),
        data_folder: text(&about.data_folder),
        currency: about.currency(),
        exchange_rate: about.exchange_rate,
        output_factor: about.output_factor,
        extensions: slice(about.extensions.iter().map(|(name, is_on)| (text(name), *is_on))),
        holds_population: about.holds_population,
        draws_random_numbers: about.draws_random_numbers,
        reads_its_output: about.reads_its_output,
        addons: slice(about.addons.iter().map(|(name, system)| (text(name), text(system)))),
        reforms: slice(about.reforms.iter().map(|(name, checksum)| (text(name), text(checksum)))),
        unread: slice(about.unread.iter().map(|name| text(name))),
        caveat: text(&about.caveat),
        labels: slice(about.labels.iter().map(|(name, label)| (text(name), text(label)))),
    }
}
