//! `DefConst`.

use crate::catalog::FunctionSpec;
use crate::diagnostics::Place;
use crate::ir::{self, Action, Body, ConstId, Definition, VarId};
use crate::lower::Lowering;
use crate::lower::expressions::arguments::{Argument, Arguments, boolean};
use crate::lower::expressions::operands::{Context, Mode};
use crate::lower::expressions::resolve::{Formula, Reach};
use crate::lower::names::symbols::Symbol;

pub fn is_literal(place: Place) -> bool {
    let mut flags = place.function.into_iter().flat_map(|function| function.parameters_named("IsLiteral"));
    flags.any(|flag| boolean(&flag.plain_value()) == Some(true))
}

/// One value for a name, which holds if the condition does.
struct Case<'s, 'a> {
    argument: &'s Argument<'a>,
    value: &'s Formula<'a>,
    condition: Option<&'s Formula<'a>>,
    is_monetary: bool,
}

/// The cases of each name, in the order of their groups.
fn cases<'s, 'a>(arguments: &'s Arguments<'a>) -> Vec<Vec<Case<'s, 'a>>> {
    let mut by_name: Vec<Vec<Case>> = Vec::new();
    for group in arguments.groups("definition") {
        for (argument, value) in group.all("").filter_map(|argument| Some((argument, argument.formula()?))) {
            let case = Case {
                argument,
                value,
                condition: group.formula("Condition"),
                is_monetary: group.get("Const_Monetary").is_some_and(Argument::is_yes),
            };
            let is_same = |cases: &&mut Vec<Case>| {
                cases[0].argument.source.name.eq_ignore_ascii_case(&argument.source.name)
            };
            match by_name.iter_mut().find(is_same) {
                Some(cases) => cases.push(case),
                None => by_name.push(vec![case]),
            }
        }
    }
    by_name
}

impl<'a> Lowering<'a> {
    pub fn define_literals(&mut self, place: Place<'a>, spec: &'static FunctionSpec) {
        let Some(arguments) = self.prepare(place, spec) else {
            return;
        };
        if self.condition.is_some() || self.guard.is_some() {
            self.report(place.error("the Run_Cond of literals can use only other literals"));
        }
        if !self.applies(&arguments, "Const_SystemYear", "Const_Dataset") {
            return;
        }
        for case in cases(&arguments).into_iter().flatten() {
            let mut formulas = [Some(case.value), case.condition].into_iter().flatten();
            if let Some(formula) = formulas.find(|formula| self.reach(formula) != Reach::Literal) {
                self.report(formula.place.error("a literal can use only numbers and other literals"));
            }
            if case.condition.is_some_and(|condition| self.decide(&arguments, condition) == Some(0.0)) {
                continue;
            }
            let source = case.argument.source;
            if self.known_symbol(&source.name).is_some() {
                self.report(
                    case.argument.place.error("a literal of this name exists already").underlining_name(),
                );
            } else if self.check_name(case.argument) {
                let known = self.literal(&arguments, case.value).unwrap_or(0.0);
                let value = self.uniform(&arguments, case.value);
                let constant =
                    self.new_literal(&source.name, &source.comment, &place.policy.name, (known, value));
                self.offer_constant(constant, true);
            }
        }
    }

    pub fn define_constants(&mut self, arguments: &Arguments) {
        if !self.applies(arguments, "Const_SystemYear", "Const_Dataset") {
            return;
        }
        let (mut definitions, mut personal) = (Vec::new(), Vec::new());
        for cases in cases(arguments) {
            let (first, name) = (&cases[0], &cases[0].argument.source.name);
            if !self.check_name(first.argument) {
                continue;
            }
            let warn = |message: &str| first.argument.place.warning(message).underlining_name();
            if !name.starts_with('$') {
                self.report(warn("the name of a constant should start with $"));
            }
            if let Some(second) = cases.iter().filter(|case| case.condition.is_none()).nth(1) {
                self.report(
                    second.argument.place.error("defined twice without a Condition").underlining_name(),
                );
            }
            let is_written = self.is_personal_constant(name);
            let reads_variable =
                |case: &Case| case.value.operands.iter().any(|it| matches!(it.1, Symbol::Variable(_)));
            let differs = cases.iter().any(|case| {
                case.condition.is_some() || reads_variable(case) || self.reach(case.value) == Reach::Person
            });
            let is_made = !is_written && self.could_be_made_variable(name);
            match (self.known_symbol(name), differs || is_written || is_made) {
                (Some(Symbol::Variable(variable)), false) if self.symbols.defined.contains(&variable) => {
                    self.report(warn(
                        "this differs between persons already, and the new value is ignored, as in EUROMOD",
                    ));
                }
                (Some(Symbol::Constant(constant)), false) if self.literal_value(constant).is_none() => {
                    definitions.push(self.for_everyone(arguments, constant, first));
                }
                (None, false) if !self.lists.has(name) => {
                    let constant = self.new_constant(name, &first.argument.source.comment);
                    self.offer_constant(constant, false);
                    definitions.push(self.for_everyone(arguments, constant, first));
                }
                (known, _) => {
                    if is_made {
                        self.report(warn("IlArithOp makes a variable of this name, which gets this value; EUROMOD mixes the two up"));
                    } else if is_written && known.is_none() {
                        self.report(warn(
                            "other functions write to this constant, so it is a variable of each person",
                        ));
                    } else if differs && cases.iter().all(|case| case.condition.is_none()) {
                        self.report(warn("the value of this constant differs between persons"));
                    }
                    if let Some(variable) =
                        self.defined_variable(first.argument, is_written && first.is_monetary)
                    {
                        personal.extend(self.by_person(arguments, variable, &cases));
                    }
                }
            }
        }
        if !definitions.is_empty() {
            self.push(arguments, "define_constants", Body::Constants(definitions));
        }
        if !personal.is_empty() {
            self.push(arguments, "define_by_person", Body::each_person(personal));
        }
    }

    fn for_everyone(&mut self, arguments: &Arguments, constant: ConstId, case: &Case) -> Definition {
        let known =
            self.present_value(case.value).filter(|_| self.condition.is_none() && self.guard.is_none());
        self.symbols.values.remove(&constant);
        self.symbols.values.extend(known.map(|known| (constant, known)));
        let value = self.uniform(arguments, case.value);
        self.definition(constant, value, arguments.place, false)
    }

    /// The last case that holds gives the value, which is 0 if none does.
    fn by_person(&mut self, arguments: &Arguments, variable: VarId, cases: &[Case]) -> Vec<Action> {
        let context = Context::alone();
        if let [Case { condition: None, value, .. }] = cases {
            let assignment = Action::Set(variable, self.number(arguments, value, &context));
            return Action::comment(value.comment()).into_iter().chain([assignment]).collect();
        }
        let lowered = |case: &Case| ir::Case {
            comment: case.value.comment().to_owned(),
            condition: case.condition.map(|it| self.condition(arguments, it, &context.with(Mode::Personal))),
            value: self.number(arguments, case.value, &context),
        };
        vec![Action::SetByCases(variable, cases.iter().map(lowered).collect())]
    }
}
