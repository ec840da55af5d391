//! The order of a system's steps, with its loops and stages.

use crate::Explanation;
use crate::constants::Constants;
use crate::functions;
use crate::lasting::label;
use crate::plan::Plan;
use spinec_ir::{self as ir, Function, Name, OuterLoop, Passage, Rounds, Stretch, Truth};
use spinec_runtime::direct::{Crowd, Step};
use spinec_runtime::prelude::{Loop, People, Population, UnitLoop};
use std::collections::BTreeSet;

pub fn run(people: &mut People, c: &mut Constants) {
    let plan = c.plan.clone();
    plan.pass(&plan.passages, people, c);
}

pub fn run_in_stages(population: &mut Population, c: &mut Constants) {
    let plan = c.plan.clone();
    plan.pass(&plan.passages, population, c);
}

/// The people of a block, or the whole population.
trait Runs: Crowd {
    /// Without a step, a function that needs no label.
    fn function(&mut self, step: Option<&Step>, function: &Function, c: &mut Constants);

    fn end_stretch(&mut self, policy: &'static str);

    fn run_stage(&mut self, plan: &Plan, passages: &[Passage], c: &mut Constants);
}

impl Runs for People<'_> {
    fn function(&mut self, step: Option<&Step>, function: &Function, c: &mut Constants) {
        match step {
            None => functions::body(&function.body, self, c),
            Some(step) if self.begin(step, c) => {
                functions::on_block(function, self, c);
                self.end();
            }
            Some(_) => {}
        }
    }

    fn end_stretch(&mut self, policy: &'static str) {
        self.leave(policy);
    }

    fn run_stage(&mut self, plan: &Plan, passages: &[Passage], c: &mut Constants) {
        plan.pass(passages, self, c);
    }
}

impl Runs for Population<'_> {
    fn function(&mut self, step: Option<&Step>, function: &Function, c: &mut Constants) {
        if step.is_some_and(|step| self.begin(step, c)) {
            functions::on_population(function, self, c);
            self.end();
        }
    }

    fn end_stretch(&mut self, policy: &'static str) {
        self.leave(policy);
    }

    fn run_stage(&mut self, plan: &Plan, passages: &[Passage], c: &mut Constants) {
        self.stage(c, |people, c| plan.pass(passages, people, c));
    }
}

fn holds(test: &Truth) -> impl Fn(&Constants) -> bool + Sync {
    |c| c.scope().truth(test)
}

/// Gives either kind of loop the settings that both have.
macro_rules! framed {
    ($own:expr, $repeated:ident, $plan:ident) => {{
        let mut own = $repeated.repeats_if.iter().fold($own, |own, test| own.repeats_if(holds(test)));
        own = $repeated.resumes_if.iter().fold(own, |own, test| own.resumes_if(holds(test)));
        own =
            $repeated.ends_outer_round_if.iter().fold(own, |own, test| own.ends_outer_round_if(holds(test)));
        own = $repeated.precedes_loop_if.iter().fold(own, |own, test| own.precedes_loop_if(holds(test)));
        $repeated.starts_with.iter().fold(own, |own, OuterLoop { unit, marks, counter, runs }| {
            own.starts_with_unit_loop(
                $plan.unit(*unit),
                marks.map(|it| $plan.slot(it)),
                |c| c.get(*counter),
                holds(runs),
            )
        })
    }};
}

impl Plan {
    fn pass<P: Runs>(&self, passages: &[Passage], crowd: &mut P, c: &mut Constants) {
        for passage in passages {
            match passage {
                Passage::Stretch(stretch) => self.stretch(stretch, crowd, c),
                Passage::Loop(position, inner) => {
                    self.repeat(&self.program.loops[*position], inner, crowd, c)
                }
                Passage::Stage(inner) => crowd.run_stage(self, inner, c),
            }
        }
    }

    fn stretch(&self, stretch: &Stretch, crowd: &mut impl Runs, c: &mut Constants) {
        let (policy, functions) =
            (&self.policies[stretch.policy], &self.program.policies[stretch.policy].functions);
        for (step, function) in
            stretch.functions.clone().map(|at| (policy.steps[at].as_ref(), &functions[at]))
        {
            match self.explanation.as_ref().zip(step) {
                Some((explanation, step)) => explanation.follow(step, function, crowd, c),
                None => crowd.function(step, function, c),
            }
        }
        crowd.end_stretch(policy.name);
    }

    fn repeat<P: Runs>(&self, repeated: &ir::Loop, inner: &[Passage], crowd: &mut P, c: &mut Constants) {
        let body = |crowd: &mut P, c: &mut Constants| self.pass(inner, crowd, c);
        if !c.allows(&repeated.guard) {
            return body(crowd, c);
        }
        let (name, counter) = (label(&repeated.name), repeated.counter);
        let counted = || Loop::<Constants>::new(name, move |c| c.get_mut(counter));
        match &repeated.rounds {
            Rounds::Times(times) => {
                framed!(counted().times(c.scope().uniform(times)), repeated, self).run(crowd, c, body)
            }
            Rounds::Until(test) => framed!(counted().until(holds(test)), repeated, self).run(crowd, c, body),
            Rounds::ByUnit(ir::ByUnit { unit, marks, eligible, count_shows, inside_twin_if }) => {
                let marks = marks.map(|mark| self.slot(mark));
                let mut own =
                    UnitLoop::<Constants>::new(name, self.unit(*unit), move |c| c.get_mut(counter), marks);
                own = eligible
                    .iter()
                    .fold(own, |own, test| own.for_units_where(|u, c| c.scope().at(u).condition(test)));
                own = inside_twin_if.iter().fold(own, |own, test| own.inside_twin_if(holds(test)));
                own = if *count_shows { own.in_step_with_all_households() } else { own };
                framed!(own, repeated, self).run(crowd, c, body);
            }
        }
    }
}

impl Explanation {
    /// Runs a function, and observes what its formulas do not show.
    fn follow(&self, step: &Step, function: &Function, crowd: &mut impl Runs, c: &mut Constants) {
        let (trace, ir::Step { counters, constants, flows, unit_reads, .. }) =
            (&self.trace, &self.outline.steps[step.position]);
        trace.begin(crowd, step.position, function.body.needs_population());
        counters.iter().for_each(|(counter, note)| trace.value(note.0, None, &c.get(*counter)));
        let named: BTreeSet<&Name> =
            flows.iter().flat_map(|it| it.reads.iter().chain(&it.writes)).chain(unit_reads).collect();
        for name in named {
            if let Name::Chosen(selection) = name {
                trace.selection(selection.0, c.selection(*selection));
            }
        }
        crowd.function(Some(step), function, c);
        constants.iter().for_each(|(constant, note)| trace.value(note.0, None, &c.get(*constant)));
        trace.end(crowd);
    }
}
