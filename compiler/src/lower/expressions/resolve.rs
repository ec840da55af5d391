//! Reading each parameter's value by its type, and finding what its names stand for.

use super::arguments::{Argument, Arguments, Value, boolean};
use super::units;
use crate::catalog::{Answer, FunctionKind, Query, Type};
use crate::diagnostics::Place;
use crate::formula::{self, Node, Operand, Source, SyntaxError, Tree};
use crate::ir::{Code, ConstId, ListId, Literal, Uniform, VarId};
use crate::lower::Lowering;
use crate::lower::names::symbols::Symbol;
use crate::model::plain_number;
use spinec_language::periods::Period;

const BASE_NAMES: [&str; 4] = ["$base", "base_amount", "base_il", "base_var"];

pub struct Formula<'a> {
    pub place: Place<'a>,
    /// The parameter's name in messages at run time.
    pub label: String,
    /// The parameter takes a name, which EUROMOD reads without checking its value.
    pub is_name: bool,
    pub root: Node,
    pub operands: Vec<(Operand, Symbol)>,
}

impl<'a> Formula<'a> {
    /// The operand, if that is all there is.
    pub fn sole(&self) -> Option<(&Operand, Symbol)> {
        match (&self.root, self.operands.as_slice()) {
            (Node::Operand(_), [(operand, symbol)]) => Some((operand, *symbol)),
            _ => None,
        }
    }

    pub fn comment(&self) -> &'a str {
        self.place.parameter.map_or("", |parameter| &parameter.comment)
    }
}

/// How late a formula's value is known.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Reach {
    Literal,
    /// It asks which columns the data have.
    Header,
    Constants,
    Person,
}

impl<'a> Lowering<'a> {
    pub(super) fn resolve(&mut self, arguments: &mut Arguments<'a>, is_due: impl Fn(&Argument) -> bool) {
        for index in 0..arguments.list.len() {
            if is_due(&arguments.list[index]) {
                arguments.list[index].value = self.value(arguments, &arguments.list[index]);
            }
        }
    }

    fn value(&mut self, arguments: &Arguments<'a>, argument: &Argument<'a>) -> Value<'a> {
        let (text, place) = (argument.source.plain_value(), argument.place);
        let value = match argument.spec.kind {
            Type::Text => Ok(Value::None),
            Type::Boolean(_) => {
                boolean(&text).map(Value::Boolean).ok_or_else(|| place.error("this must be yes or no"))
            }
            Type::Category(choices) => {
                let choice = choices.iter().find(|choice| choice.eq_ignore_ascii_case(&text));
                choice.map(|choice| Value::Category(choice)).ok_or_else(|| {
                    let message = format!("`{text}` is not one of {}", choices.join(", "));
                    place.error(message).suggesting(&text, choices.iter().copied())
                })
            }
            Type::Number => Ok(self.number_or_constant(&text, place).map_or(Value::None, Value::Number)),
            Type::Output => Ok(self.written_variable(&text, place).map_or(Value::None, Value::Variable)),
            Type::Unit => Ok(self.unit_named(&text, place).map_or(Value::None, Value::Unit)),
            Type::Formula | Type::Condition | Type::Operand => {
                let mut formula = self.formula(arguments, place, argument.spec, &argument.source.value);
                if argument.is("MultiplyMonetaryBy") {
                    self.read_operands_once(&mut formula);
                }
                Ok(Value::Formula(formula))
            }
        };
        value.unwrap_or_else(|fault| {
            self.report(fault);
            Value::None
        })
    }

    fn number_or_constant(&mut self, text: &str, place: Place) -> Option<Uniform> {
        let (digits, period) = match text.split_once('#') {
            Some((digits, suffix)) => {
                Period::parse(suffix).map_or((text, None), |period| (digits, Some(period)))
            }
            None => (text, None),
        };
        if let Some(value) = plain_number(digits) {
            return Some(Uniform::Literal(Literal { value, is_percent: false, period }));
        }
        let symbol = self.known_symbol(text).or_else(|| self.result_from_header(text));
        if let Some(Symbol::Constant(constant)) = symbol {
            return Some(Uniform::Constant(self.read_once(constant, place)));
        }
        let message = "this must be a number, or a constant that is the same for everyone";
        self.report(
            place.error(message).suggesting(text, self.program.constants.iter().map(|it| it.name.as_str())),
        );
        None
    }

    /// A faulty formula is reported and becomes 0, so that the search for faults can go on.
    pub fn formula(
        &mut self,
        arguments: &Arguments<'a>,
        place: Place<'a>,
        spec: &crate::catalog::ParameterSpec,
        text: &str,
    ) -> Formula<'a> {
        let tree = self.parse(arguments, place, spec, text).unwrap_or_else(|error| {
            self.report(place.error(error.message).underlining(error.span));
            Tree { root: Node::number(0.0), operands: Vec::new() }
        });
        let resolved = |operand: Operand| {
            let symbol = self.operand_symbol(&operand, place, arguments.spec.kind == FunctionKind::DefTu);
            if let Symbol::Query(query) = symbol {
                self.note_question(arguments, &operand, query);
            }
            (operand, symbol)
        };
        let mut formula = Formula {
            place,
            label: place.parameter.map_or(spec.name.to_owned(), |parameter| parameter.label()),
            is_name: matches!(spec.kind, Type::Operand),
            root: tree.root,
            operands: tree.operands.into_iter().map(resolved).collect(),
        };
        if let Some(scale) = self.scales.get(&std::ptr::from_ref(arguments.function)).copied() {
            // A factor that has lost its period is not scaled.
            formula.root = self.with_factors_settled(&formula);
            super::factors::scale_amounts(&mut formula.root, scale);
        }
        formula
    }

    fn parse(
        &mut self,
        arguments: &Arguments,
        place: Place,
        spec: &crate::catalog::ParameterSpec,
        text: &str,
    ) -> Result<Tree, SyntaxError> {
        let mut source = Source::new(text);
        if let Some(span) = source.find("}#") {
            let message =
                "a footnote after a curly bracket goes to every operand inside; put it on the operand";
            self.report(place.warning(message).underlining(span));
        }
        if let Some(default) = units::default_condition(spec.name) {
            source.replace_word("default", default)?;
        }
        let base = arguments.get("Base").filter(|_| arguments.spec.kind == FunctionKind::BenCalc);
        if let Some(base) = base.filter(|_| spec.name != "Base") {
            for name in BASE_NAMES {
                source.replace_word(name, &format!("({})", base.source.value))?;
            }
        }
        source.replace_amounts(|label| {
            let amount = arguments.footnote("#_Amount", &[label.to_owned()])?;
            let companions = arguments.list.iter().filter(|it| it.is_footnote() && it.group == amount.group);
            Some((amount.source.value.clone(), companions.count() == 1))
        })?;
        for (word, name) in &self.substitutions {
            source.replace_word(word, name)?;
        }
        let tree = formula::parse(&source, spec.kind == Type::Condition)?;
        if spec.kind == Type::Operand && !matches!(tree.root, Node::Operand(_)) {
            let message = "this must be the name of one variable or income list".to_owned();
            return Err(SyntaxError { span: 0..text.len(), message });
        }
        Ok(tree)
    }

    pub fn reach(&self, formula: &Formula) -> Reach {
        let reach = |(_, symbol): &(Operand, Symbol)| match symbol {
            Symbol::Constant(constant) if self.literal_value(*constant).is_some() => Reach::Literal,
            Symbol::Constant(_) | Symbol::Unknown => Reach::Constants,
            Symbol::Variable(variable) if self.symbols.totals.contains_key(variable) => Reach::Constants,
            Symbol::Variable(_) | Symbol::List(_) => Reach::Person,
            Symbol::Query(query) => match query.answer {
                Answer::HasColumn => Reach::Header,
                Answer::Setting(_) => Reach::Literal,
                _ => Reach::Person,
            },
        };
        formula.operands.iter().map(reach).max().unwrap_or(Reach::Literal)
    }

    /// The value of a formula of literals, with a division by zero giving 0.
    pub fn literal(&mut self, arguments: &Arguments, formula: &Formula) -> Option<f64> {
        let mut values = Vec::new();
        for (operand, symbol) in &formula.operands {
            values.push(match symbol {
                Symbol::Constant(constant) => self.literal_value(*constant)?,
                Symbol::Query(Query { answer: Answer::Setting(it), .. }) => {
                    self.setting(arguments, formula, operand, *it)?
                }
                _ => return None,
            });
        }
        Some(formula.root.value(&|index| Some(values[index])).unwrap_or(0.0))
    }

    /// With the constants as the model has them here, although a run may set them otherwise.
    pub fn present_value(&self, formula: &Formula) -> Option<f64> {
        self.present_value_of(&formula.root, formula)
    }

    pub(super) fn present_value_of(&self, part: &Node, formula: &Formula) -> Option<f64> {
        part.value(&|index| match &formula.operands[index] {
            (_, Symbol::Constant(it)) => self.literal_value(*it).or(self.symbols.values.get(it).copied()),
            _ => None,
        })
    }

    /// As [`Self::literal`], for a value that shapes the program and so can no longer be set.
    pub fn decide(&mut self, arguments: &Arguments, formula: &Formula) -> Option<f64> {
        self.fix_literals(formula);
        self.literal(arguments, formula)
    }

    pub fn warn_of_unused_footnotes(&mut self, arguments: &Arguments) {
        for footnote in arguments.list.iter().filter(|it| it.is_footnote() && !it.is_used.get()) {
            self.report(footnote.place.warning("no operand uses this footnote").underlining_name());
        }
    }

    pub(super) fn fix_literals(&mut self, formula: &Formula) {
        let constants = formula.operands.iter().filter_map(|(_, symbol)| match symbol {
            Symbol::Constant(constant) => Some(*constant),
            _ => None,
        });
        let mut pending: Vec<ConstId> = constants.collect();
        while let Some(constant) = pending.pop() {
            if !std::mem::replace(&mut self.program[constant].is_fixed, true) {
                let definitions = self.program.definitions.iter().filter(|it| it.constant == constant);
                pending.extend(definitions.flat_map(|definition| definition.value.constants()));
            }
        }
    }

    fn read_operands_once(&mut self, formula: &mut Formula) {
        for (operand, symbol) in &mut formula.operands {
            match symbol {
                Symbol::Constant(constant) => *constant = self.read_once(*constant, formula.place),
                Symbol::Variable(total) if self.symbols.totals.contains_key(total) => {
                    self.warn_of_late_value(&operand.name, formula.place);
                }
                _ => {}
            }
        }
    }

    pub fn list_in(&mut self, argument: &Argument) -> Option<ListId> {
        match argument.formula()?.sole()?.1 {
            Symbol::List(list) => return Some(list),
            Symbol::Unknown => {}
            _ => self.report(argument.place.error("this must be an income list")),
        }
        None
    }

    pub fn variable_in(&mut self, argument: &Argument) -> Option<VarId> {
        self.plain_variable(argument.formula()?)
    }

    pub fn plain_variable(&mut self, formula: &Formula) -> Option<VarId> {
        match formula.sole()? {
            (_, Symbol::Variable(variable)) => return Some(variable),
            (_, Symbol::Unknown) => {}
            _ => self.report(formula.place.error("this must be a variable")),
        }
        None
    }
}
