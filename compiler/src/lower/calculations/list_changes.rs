//! `IlVarOp` and `Scale`, which change many variables at once.

use crate::catalog::FunctionSpec;
use crate::diagnostics::Place;
use crate::ir::{self, Body, Expr, Holder, ListId, Stmt};
use crate::lower::Lowering;
use crate::lower::expressions::arguments::Arguments;
use crate::lower::expressions::operands::Context;
use crate::lower::names::start_up::model;
use crate::model::plain_number;

impl<'a> Lowering<'a> {
    pub fn change_list(&mut self, arguments: &Arguments) {
        let Some(list) = arguments.get("Operator_IL").and_then(|argument| self.list_in(argument)) else {
            return;
        };
        let (variables, factors) = self.variables_to_change(arguments, list);
        let (mut operands, mut steps) = (Vec::new(), Vec::new());
        let traced = |function, operands: &Expr| Expr::call(function, [variables.clone(), operands.clone()]);
        if let Some(formula) = arguments.formula("Operand") {
            let value = self.number(arguments, formula, &Context::alone());
            operands.push(Expr::call("By::Formula", [value.in_lanes().for_person().borrowed()]));
        } else if let Some(other) = arguments.get("Operand_IL").and_then(|argument| self.list_in(argument)) {
            let (others, _) = self.variables_to_change(arguments, other);
            self.require_same_length(arguments, &variables, &others);
            steps = self.if_traced(traced("spinec_runtime::trace::operands", &others));
            operands.push(Expr::call("By::Variables", [others]));
        }
        if arguments.flag("Operand_Factors") {
            steps = self.if_traced(traced("spinec_runtime::trace::factors", &factors));
            operands.push(Expr::call("By::Factors", [factors]));
        }
        let method = match (arguments.category("Operation"), operands.len()) {
            (Some("NEGTOZERO"), 0) => "negative_to_zero",
            (Some("ADD"), 1) => "increase",
            (Some("MUL") | None, 1) => "multiply",
            _ => {
                let message = "there must be exactly one of Operand, Operand_IL, Operand_Factors and the Operation NEGTOZERO";
                return self.report(arguments.place.error(message));
            }
        };
        let pick = match arguments.category("Sel_Var") {
            Some("MAX") => "Pick::Largest",
            Some("MIN") => "Pick::Smallest",
            Some("MINPOS") => "Pick::SmallestPositive",
            _ => "Pick::All",
        };
        let mut change = Expr::Word("people").then("change", [Expr::Word(pick), variables, Expr::Word("c")]);
        if let Some((_, eligibility)) = self.eligibility_rule(arguments) {
            change = change.then("where_eligible", [Expr::Slot(eligibility)]);
        }
        let name = self.program[list].name.clone();
        steps.push(Stmt::Do(change.then(method, operands)));
        self.push(arguments, &format!("change {name}"), Body::Once(steps));
    }

    fn variables_to_change(&mut self, arguments: &Arguments, list: ListId) -> (Expr, Expr) {
        if let Some(constant) = self.parts(list).iter().find(|term| self.holds_constants(term.part)) {
            let held = if constant.name.is_empty() {
                "constants".to_owned()
            } else {
                format!("the constant {}", constant.name)
            };
            let message = format!("{} holds {held}; IlArithOp can work on that", self.program[list].name);
            self.report(arguments.place.error(message));
        }
        self.variables_of(list)
    }

    fn require_same_length(&mut self, arguments: &Arguments, first: &Expr, second: &Expr) {
        let length = |slice: &Expr| match slice {
            Expr::Borrowed(array) => {
                if let Expr::Array(items) = &**array {
                    Some(items.len())
                } else {
                    None
                }
            }
            _ => None,
        };
        match length(first).zip(length(second)) {
            Some((first, second)) if first == second => {}
            Some((first, second)) => {
                self.report(
                    arguments.place.error(format!("one list has {first} variables and the other {second}")),
                );
            }
            None => self.declare_call(
                "require_same_length",
                [Self::place_text(arguments), first.clone(), second.clone()],
            ),
        }
    }

    /// `FactorParameter` holds from here to the next `Scale`, in the order of the spine.
    pub fn note_scale(&mut self, place: Place<'a>, spec: &'static FunctionSpec) {
        let Some(factor) = place.function.and_then(|it| it.parameters_named("FactorParameter").next()) else {
            return;
        };
        if self.prepare_condition(place, spec).is_none() {
            return;
        }
        let text = factor.plain_value();
        match plain_number(&text).or_else(|| self.known_constant(&text)) {
            Some(scale) if self.condition.is_none() && self.guard.is_none() => self.scale = scale,
            _ => self.report(
                place.at(factor).error("this and the Run_Cond can use only numbers and literal constants"),
            ),
        }
    }

    pub fn scale_variables(&mut self, arguments: &Arguments) {
        let Some(factor) = arguments.number("FactorVariables") else {
            return;
        };
        let all = self.new_bound("monetary".into(), "All monetary variables".into(), "Selection");
        self.declare_last(None, Stmt::set(ir::Place::Bound(all), model("monetary_variables", [])));
        let step = Expr::OwnRow(Holder::Person, "uprate_all", vec![Expr::Bound(all).borrowed(), factor]);
        self.push(arguments, "scale", Body::EachPerson(vec![Stmt::Do(step)]));
    }
}
