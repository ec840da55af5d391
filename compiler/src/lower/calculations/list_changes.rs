//! `IlVarOp` and `Scale`, which change many variables at once.

use crate::catalog::FunctionSpec;
use crate::diagnostics::Place;
use crate::ir::{
    Action, BlockWork, Body, Change, ChangeBy, Changing, Choice, Declaration, Declared, ListId, Number, Pick,
    Variables,
};
use crate::lower::Lowering;
use crate::lower::expressions::arguments::Arguments;
use crate::lower::expressions::operands::Context;
use crate::model::plain_number;

impl<'a> Lowering<'a> {
    pub fn change_list(&mut self, arguments: &Arguments) {
        let Some(list) = arguments.get("Operator_IL").and_then(|argument| self.list_in(argument)) else {
            return;
        };
        let (variables, factors) = self.variables_to_change(arguments, list);
        let mut operands = Vec::new();
        if let Some(formula) = arguments.formula("Operand") {
            operands.push(ChangeBy::Formula(
                self.number(arguments, formula, &Context::alone()).given_as("Operand"),
            ));
        } else if let Some(other) = arguments.get("Operand_IL").and_then(|argument| self.list_in(argument)) {
            let (others, _) = self.variables_to_change(arguments, other);
            self.require_same_length(arguments, [&variables, &others]);
            operands.push(ChangeBy::Variables(others));
        }
        operands.extend(arguments.flag("Operand_Factors").then_some(factors));
        let operation = match (arguments.category("Operation"), operands.pop(), operands.is_empty()) {
            (Some("NEGTOZERO"), None, _) => Changing::NegativeToZero,
            (Some("ADD"), Some(by), true) => Changing::Increase(by),
            (Some("MUL") | None, Some(by), true) => Changing::Multiply(by),
            _ => {
                let message = "there must be exactly one of Operand, Operand_IL, Operand_Factors and the Operation NEGTOZERO";
                return self.report(arguments.place.error(message));
            }
        };
        let pick = match arguments.category("Sel_Var") {
            Some("MAX") => Pick::Largest,
            Some("MIN") => Pick::Smallest,
            Some("MINPOS") => Pick::SmallestPositive,
            _ => Pick::All,
        };
        let eligibility = self.eligibility_rule(arguments).map(|(_, variable)| variable);
        let name = format!("change {}", self.program[list].name);
        self.push_for_blocks(
            arguments,
            &name,
            BlockWork::Change(Change { variables, pick, eligibility, operation }),
        );
    }

    fn variables_to_change(&mut self, arguments: &Arguments, list: ListId) -> (Variables, ChangeBy) {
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

    fn require_same_length(&mut self, arguments: &Arguments, lists: [&Variables; 2]) {
        match lists {
            [Variables::Named(first), Variables::Named(second)] if first.len() == second.len() => {}
            [Variables::Named(first), Variables::Named(second)] => {
                let message =
                    format!("one list has {} variables and the other {}", first.len(), second.len());
                self.report(arguments.place.error(message));
            }
            _ => self.declare(Declared::RequireSameLength {
                place: Self::place_text(arguments),
                lists: lists.map(Variables::clone),
            }),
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
        let variables = self.new_bound("monetary".into(), "All monetary variables".into());
        self.declare_last(Declaration { guard: None, what: Declared::Select(variables, Choice::Monetary) });
        let step = Action::UprateAll { variables, factor: Number::Uniform(factor), condition: None };
        self.push(arguments, "scale", Body::each_person(vec![step]));
    }
}
