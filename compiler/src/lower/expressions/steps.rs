//! What every function goes through: its `Run_Cond` first, and last its place in the program.

use super::arguments::Arguments;
use super::operands::{Context, Mode};
use super::resolve::Reach;
use crate::catalog::{FunctionKind, FunctionSpec};
use crate::diagnostics::Place;
use crate::ir::{self, BlockWork, Body, PopulationWork, RunCondition};
use crate::lower::Lowering;
use crate::model::Function;

impl<'a> Lowering<'a> {
    /// Checks a function's parameters. `None` if its `Run_Cond` is known to be false, in which
    /// case the rest is not looked at, or if it lacks what it needs to be lowered.
    pub fn prepare(&mut self, place: Place<'a>, spec: &'static FunctionSpec) -> Option<Arguments<'a>> {
        let mut arguments = self.prepare_condition(place, spec)?;
        self.resolve(&mut arguments, |argument| !argument.is_footnote() && !argument.is("Run_Cond"));
        arguments.is_complete.then_some(arguments)
    }

    pub fn prepare_condition(
        &mut self,
        place: Place<'a>,
        spec: &'static FunctionSpec,
    ) -> Option<Arguments<'a>> {
        (self.guard, self.condition) = (None, None);
        let mut arguments = Arguments::sort(place, spec, &mut self.diagnostics);
        self.resolve(&mut arguments, |argument| argument.is_footnote());
        self.resolve(&mut arguments, |argument| argument.is("Run_Cond"));
        if let Some(condition) = arguments.formula("Run_Cond") {
            let reach = self.reach(condition);
            match reach {
                Reach::Literal if self.decide(&arguments, condition) != Some(0.0) => {}
                Reach::Literal => {
                    self.program.never_run.insert(arguments.function.id.clone());
                    return None;
                }
                Reach::Header => self.guard = Some(self.start_up_condition(&arguments, condition)),
                Reach::Constants => {
                    self.condition = Some(RunCondition::Common(self.truth(&arguments, condition)))
                }
                Reach::Person => {
                    let message =
                        "the condition differs between persons; each household's first person decides";
                    self.report(condition.place.warning(message));
                    let test = self.condition(&arguments, condition, &Context::alone().with(Mode::Personal));
                    self.condition = Some(RunCondition::Personal(test.given_as("Run_Cond")));
                }
            }
        }
        Some(arguments)
    }

    pub fn require_global_condition(&mut self, arguments: &Arguments) {
        if matches!(self.condition, Some(RunCondition::Personal(_))) {
            self.report(arguments.place.error("this function's Run_Cond must be the same for everyone"));
        }
    }

    /// The model's functions before this one, and after it.
    pub fn functions_around(&self, arguments: &Arguments) -> (Vec<&'a Function>, Vec<&'a Function>) {
        let mut functions = self.spine.functions().map(|(_, function)| function);
        let before = functions.by_ref().take_while(|it| !std::ptr::eq(*it, arguments.function)).collect();
        (before, functions.collect())
    }

    /// The function's place, for a message at start-up.
    pub fn place_text(arguments: &Arguments) -> String {
        format!("{}/{}", arguments.place.policy.name, arguments.spec.name)
    }

    pub fn push_for_population(&mut self, arguments: &Arguments, name: &str, work: PopulationWork) {
        self.program.about.holds_population = true;
        self.push(arguments, name, Body::Population(work));
    }

    pub fn push_for_blocks(&mut self, arguments: &Arguments, name: &str, work: BlockWork) -> (usize, usize) {
        self.push(arguments, name, Body::Block(work))
    }

    /// Adds a function to the current policy, and returns their positions.
    pub fn push(&mut self, arguments: &Arguments, name: &str, body: Body) -> (usize, usize) {
        use FunctionKind::{AddHHMembers, DefInput, DefOutput, DropUnit, KeepUnit};
        let is_for_everyone = body.sets_constants()
            || matches!(body, Body::Population(_))
            || matches!(arguments.spec.kind, DefOutput | DefInput | DropUnit | KeepUnit | AddHHMembers);
        if is_for_everyone {
            self.require_global_condition(arguments);
        }
        let forms = arguments
            .unit("TAX_UNIT")
            .filter(|_| self.condition.is_some() && (!is_for_everyone || arguments.spec.kind == DefOutput));
        let condition = self
            .condition
            .clone()
            .or_else(|| Some(RunCondition::Common(self.noted_guard(self.guard.clone()?))));
        let policy = self.program.policies.len() - 1;
        let functions = &mut self.program.policies[policy].functions;
        functions.push(ir::Function {
            id: arguments.function.id.clone(),
            kind: arguments.spec.kind,
            name: name.to_owned(),
            comment: arguments.function.comment.clone(),
            condition,
            forms,
            includes_resting: matches!(arguments.spec.kind, FunctionKind::IlArithOp | DefOutput)
                && !body.sets_constants()
                && self.symbols.loops.iter().any(|names| names.marks.is_some()),
            body,
        });
        (policy, functions.len() - 1)
    }
}
