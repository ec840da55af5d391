//! For a traced system: wrapping formulas and their operands in calls that record their values.

use super::arguments::{Argument, Arguments};
use super::formulas::Typed;
use super::operands::{Context, Mode};
use super::resolve::Formula;
use crate::catalog::{FunctionKind, Type};
use crate::ir::{Expr, Holder, Stmt, VarId};
use crate::lower::Lowering;
use crate::lower::names::symbols::Symbol;
use crate::trace::{Note, record, record_unit};

/// The note on a formula, and the person under whom its values are shown.
pub struct Noted(usize, Option<Holder>);

fn is_calculation(arguments: &Arguments) -> bool {
    use FunctionKind::*;
    matches!(arguments.spec.kind, ArithOp | Elig | BenCalc | SchedCalc | Min | Max | Allocate)
}

/// Naming the person where a formula does not would change how it is lowered.
fn witness(context: &Context, is_by_member: bool) -> Option<Holder> {
    match context.unit {
        Holder::Nobody => None,
        _ if context.is_single || is_by_member => Some(Holder::Person),
        _ => Some(context.unit.clone()),
    }
}

impl Lowering<'_> {
    fn add_note(&mut self, note: Note) -> Option<usize> {
        let notes = self.program.notes.as_mut()?;
        notes.push(Note { subject: note.subject.or(self.subject.clone()), ..note });
        Some(notes.len() - 1)
    }

    /// Wraps the operands, if the formula is one to record.
    pub(super) fn note_operands(
        &mut self,
        arguments: &Arguments,
        formula: &Formula,
        context: &Context,
        operands: &mut [Typed],
        before: &mut Vec<Stmt>,
    ) -> Option<Noted> {
        let parameter = formula.place.parameter.filter(|_| self.program.notes.is_some())?;
        let spec = arguments.spec.parameter(&parameter.name)?;
        let is_on_list = matches!(arguments.spec.kind, FunctionKind::IlArithOp | FunctionKind::IlVarOp);
        if !context.is_outermost() || !(is_calculation(arguments) || is_on_list || spec.name == "Run_Cond") {
            return None;
        }
        let is_personal = |operand: &Typed| operand.clone().number().involves_person();
        let is_by_member =
            context.mode != Mode::Unit && (!before.is_empty() || operands.iter().any(is_personal));
        let person = witness(context, is_by_member);
        let is_constant = |symbol: &Symbol| matches!(symbol, Symbol::Constant(_));
        let whole = self.add_note(Note {
            label: formula.label.clone(),
            text: parameter.value.clone(),
            comment: parameter.comment.clone(),
            is_condition: spec.kind == Type::Condition,
            is_constant: formula.operands.iter().all(|(_, symbol)| is_constant(symbol)),
            is_run_condition: spec.name == "Run_Cond",
            ..Note::default()
        })?;
        let is_sole = formula.sole().is_some() && spec.kind != Type::Condition;
        for ((operand, symbol), value) in formula.operands.iter().zip(operands).filter(|_| !is_sole) {
            let note = self.add_note(Note {
                label: match symbol {
                    Symbol::Constant(constant) => self.program[*constant].name.clone(),
                    Symbol::Variable(variable) => match self.program[*variable].stands_for {
                        Some(list) => format!("part of {}", self.program[list].name),
                        None => operand.key(),
                    },
                    _ => operand.key(),
                },
                is_condition: matches!(value, Typed::Truth(_)),
                is_constant: is_constant(symbol)
                    || matches!(symbol, Symbol::Variable(it) if self.symbols.totals.contains_key(it)),
                formula: Some(whole),
                ..Note::default()
            })?;
            *value = match value.clone() {
                Typed::Number(number) => Typed::Number(record(note, person.clone(), number)),
                Typed::Truth(truth) => Typed::Truth(record(note, person.clone(), truth)),
            };
        }
        let levels = before.iter().filter_map(|statement| match statement {
            Stmt::Level(level, _) => record_unit(&self.program, *level, Holder::Level(*level)),
            _ => None,
        });
        let levels: Vec<Stmt> = levels.collect();
        before.extend(levels);
        Some(Noted(whole, person))
    }

    pub(super) fn note_value(&self, noted: Option<Noted>, value: Typed) -> Typed {
        match noted.zip(self.program.notes.as_ref()) {
            None => value,
            Some((Noted(note, person), notes)) if notes[note].is_condition => {
                Typed::Truth(record(note, person, value.truth()))
            }
            Some((Noted(note, person), _)) => Typed::Number(record(note, person, value.number())),
        }
    }

    /// An uprating factor, for a variable or for those of a selection.
    pub fn noted_factor(&mut self, argument: &Argument, label: &str, subject: String, factor: Expr) -> Expr {
        let note = Note {
            label: format!("Factor {label}"),
            text: argument.source.value.clone(),
            subject: Some(subject),
            is_constant: factor.is_uniform(),
            ..Note::default()
        };
        match self.add_note(note) {
            Some(note) => record(note, Some(Holder::Person), factor),
            None => factor,
        }
    }

    /// A call that only a traced system makes.
    pub fn if_traced(&self, call: Expr) -> Vec<Stmt> {
        Vec::from_iter(self.program.notes.is_some().then_some(Stmt::Do(call)))
    }

    /// `Who_Must_Be_Elig`, if it is recorded. `holds` turns the test of one member into that of the unit.
    pub fn noted_eligibility(
        &mut self,
        arguments: &Arguments,
        (who, variable): (&str, VarId),
        context: &Context,
        holds: impl FnOnce(&mut Self, Expr) -> Expr,
    ) -> Option<Expr> {
        let value = Expr::Variable(variable, Holder::Person);
        let note = Note {
            label: "Who_Must_Be_Elig".into(),
            text: who.into(),
            is_condition: true,
            ..Note::default()
        };
        let whole = is_calculation(arguments).then(|| self.add_note(note))??;
        let label = self.program[variable].name.clone();
        self.add_note(Note { label, formula: Some(whole), ..Note::default() });
        let test = holds(self, record(whole + 1, Some(Holder::Person), value).nonzero());
        Some(record(whole, witness(context, false), test))
    }
}
