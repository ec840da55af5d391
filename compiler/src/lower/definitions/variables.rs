//! `DefVar`, `InitVars` and `SetDefault`, which set variables person by person.

use crate::diagnostics;
use crate::ir::{Action, Body, Condition, Declared, Number, VarId};
use crate::lower::Lowering;
use crate::lower::expressions::arguments::{Argument, Arguments, boolean};
use crate::lower::expressions::operands::{Context, Mode};
use crate::lower::names::symbols::Symbol;
use crate::lower::names::symbols::name_fault;
use spinec_language::Kind;
use spinec_language::names::fits_wildcard;

impl<'a> Lowering<'a> {
    /// Whether a definition is meant for this system's year and dataset.
    pub(super) fn applies(&self, arguments: &Arguments, year: &str, dataset: &str) -> bool {
        let applies = arguments.text(year).is_none_or(|year| fits_wildcard(&year, &self.spine.system.year))
            && arguments.text(dataset).is_none_or(|dataset| self.spine.uses_dataset(&dataset));
        arguments.list.iter().filter(|_| !applies).for_each(|argument| argument.is_used.set(true));
        applies
    }

    pub(super) fn check_name(&mut self, argument: &Argument) -> bool {
        let fault = name_fault(&argument.source.name, argument.place);
        fault.map(|fault| self.report(fault.underlining_name())).is_none()
    }

    /// The variable that a parameter of `DefVar` or `DefConst` is named after.
    pub(super) fn defined_variable(&mut self, argument: &Argument, monetary: bool) -> Option<VarId> {
        let name = &argument.source.name;
        let fault = match self.known_symbol(name) {
            None if self.lists.has(name) => "this is the name of an income list",
            None => {
                let variable = self.new_variable(name, &argument.source.comment, Kind::Simulated, monetary);
                self.symbols.defined.insert(variable);
                return Some(variable);
            }
            Some(Symbol::Variable(variable)) if self.symbols.defined.contains(&variable) => {
                return Some(variable);
            }
            Some(Symbol::Constant(constant)) if self.can_redefine(constant) => {
                self.symbols.written_constants.insert(name.to_lowercase());
                return None;
            }
            Some(Symbol::Constant(_)) => {
                "this is a literal, or belongs to a loop or Totals, and cannot be changed"
            }
            Some(_) => {
                "this variable is in use already, and was not made by DefVar or DefConst; InitVars can set it"
            }
        };
        self.report(argument.place.error(fault).underlining_name());
        None
    }

    fn assignment(
        &mut self,
        arguments: &Arguments,
        argument: &Argument,
        variable: VarId,
        mode: Mode,
        action: fn(VarId, Number) -> Action,
    ) -> Vec<Action> {
        let value =
            argument.formula().map(|formula| self.number(arguments, formula, &Context::alone().with(mode)));
        let assignment = value.map(|value| action(variable, value));
        Action::comment(&argument.source.comment).into_iter().chain(assignment).collect()
    }

    pub fn define_variables(&mut self, arguments: &Arguments) {
        if !self.applies(arguments, "Var_SystemYear", "Var_Dataset") {
            return;
        }
        let (mut statements, mut defined) = (Vec::new(), Vec::new());
        for group in arguments.groups("definition") {
            let monetary = group.get("Var_Monetary").is_none_or(Argument::is_yes);
            for (index, argument) in group.all("").enumerate() {
                let Some(variable) =
                    self.check_name(argument).then(|| self.defined_variable(argument, monetary)).flatten()
                else {
                    continue;
                };
                if index > 0 {
                    self.report(
                        argument.place.error("another variable has this group number").underlining_name(),
                    );
                } else if defined.contains(&variable) {
                    self.report(
                        argument.place.error("the function defines this variable twice").underlining_name(),
                    );
                }
                defined.push(variable);
                statements.extend(self.assignment(arguments, argument, variable, Mode::Unit, Action::Set));
            }
        }
        self.push(arguments, "define_variables", Body::each_person(statements));
    }

    pub fn note_unset_variables(&mut self, place: diagnostics::Place) {
        let Some(function) = place.function else {
            return;
        };
        if function.parameters_named("InitOnce").any(|once| boolean(&once.plain_value()) == Some(true)) {
            self.symbols
                .unset
                .extend(function.parameters.iter().map(|parameter| parameter.name.to_lowercase()));
        }
    }

    /// The parameters that are named after variables, each with its variable.
    fn targets<'s>(&mut self, arguments: &'s Arguments<'a>) -> Vec<(&'s Argument<'a>, VarId)> {
        arguments
            .all("")
            .filter_map(|argument| Some((argument, self.named_variable(argument.place)?)))
            .collect()
    }

    pub fn initialise_variables(&mut self, arguments: &Arguments<'a>) {
        let (targets, once) = (self.targets(arguments), arguments.flag("InitOnce"));
        let mut statements = Vec::new();
        for &(argument, variable) in &targets {
            let assignment = self.assignment(arguments, argument, variable, Mode::Personal, Action::Set);
            statements.extend(Action::guarded(once.then_some(Condition::IsUnset(variable)), assignment));
        }
        if once {
            self.declare(Declared::StartUnset(targets.iter().map(|(_, variable)| *variable).collect()));
        }
        self.push(arguments, "initialise", Body::each_person(statements));
    }

    pub fn set_defaults(&mut self, arguments: &Arguments<'a>) {
        let (mut statements, mut inputs) = (Vec::new(), Vec::new());
        for (argument, variable) in self.targets(arguments) {
            let is_input = self.program[variable].kind != Kind::Simulated;
            inputs.extend(is_input.then_some(variable));
            let action = if is_input { Action::SetDefault } else { Action::Set };
            statements.extend(self.assignment(arguments, argument, variable, Mode::Personal, action));
        }
        if !inputs.is_empty() {
            self.declare(Declared::WithDefault(inputs));
        }
        self.push(arguments, "set_defaults", Body::each_person(statements));
    }
}
