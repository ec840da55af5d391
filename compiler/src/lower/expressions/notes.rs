//! For a system that is to be explained: marking the formulas and operands whose values are shown.

use super::arguments::{Argument, Arguments};
use super::formulas::Typed;
use super::operands::{Context, Mode};
use super::resolve::Formula;
use crate::catalog::{FunctionKind, Type};
use crate::ir::{Code, Condition, Holder, Let, Name, Note, NoteId, Number, Truth, Uniform, VarId};
use crate::lower::Lowering;
use crate::lower::names::symbols::Symbol;

/// The note on a formula, and the person under whom its values are shown.
pub struct Noted(NoteId, Option<Holder>);

fn is_calculation(arguments: &Arguments) -> bool {
    use FunctionKind::*;
    matches!(arguments.spec.kind, ArithOp | Elig | BenCalc | SchedCalc | Min | Max | Allocate)
}

/// Naming the person where a formula does not would change how it is lowered.
fn witness(context: &Context, is_by_member: bool) -> Option<Holder> {
    let holder = if context.is_single || is_by_member { Holder::ASKED } else { Holder::Unit(context.unit) };
    (!context.is_for_nobody).then_some(holder)
}

/// Without a holder, it is shown as the same for everyone.
fn noted(note: NoteId, holder: Option<Holder>, value: Typed) -> Typed {
    match (holder, value) {
        (None, Typed::Number(Number::Uniform(number))) => {
            Typed::Number(Number::Uniform(Uniform::Noted(note, number.into())))
        }
        (None, Typed::Condition(Condition::Uniform(truth))) => {
            Typed::Condition(Condition::Uniform(Truth::Noted(note, truth.into())))
        }
        (_, Typed::Number(number)) => Typed::Number(Number::Noted(note, holder, number.into())),
        (_, Typed::Condition(test)) => Typed::Condition(Condition::Noted(note, holder, test.into())),
    }
}

impl Lowering<'_> {
    fn add_note(&mut self, note: Note) -> Option<NoteId> {
        let notes = self.notes.as_mut()?;
        notes.push(Note { subject: note.subject.or(self.subject.clone()), ..note });
        Some(NoteId(notes.len() - 1))
    }

    /// Wraps the operands, if the formula is one to record.
    pub(super) fn note_operands(
        &mut self,
        arguments: &Arguments,
        formula: &Formula,
        context: &Context,
        operands: &mut [Typed],
        before: &mut Vec<Let>,
    ) -> Option<Noted> {
        let parameter = formula.place.parameter.filter(|_| self.notes.is_some())?;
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
                is_condition: matches!(value, Typed::Condition(_)),
                is_constant: is_constant(symbol)
                    || matches!(symbol, Symbol::Variable(it) if self.symbols.totals.contains_key(it)),
                formula: Some(whole),
                ..Note::default()
            })?;
            *value = noted(note, person, value.clone());
        }
        let levels = before.iter().filter_map(|it| match it {
            Let::Level(level, _) if !self.is_individual(*level) => Some(Let::NoteLevel(*level)),
            _ => None,
        });
        before.extend(levels.collect::<Vec<_>>());
        Some(Noted(whole, person))
    }

    pub(super) fn note_value(&self, formula: Option<Noted>, value: Typed) -> Typed {
        match formula.zip(self.notes.as_ref()) {
            None => value,
            Some((Noted(note, person), notes)) if notes[note.0].is_condition => {
                noted(note, person, Typed::Condition(value.condition()))
            }
            Some((Noted(note, person), _)) => noted(note, person, Typed::Number(value.number())),
        }
    }

    /// A `Run_Cond` on the survey's header also serves at start-up, where nothing is shown.
    pub(super) fn noted_guard(&mut self, guard: Truth) -> Truth {
        let note = Note {
            label: "Run_Cond".into(),
            text: "on the survey's columns".into(),
            is_condition: true,
            is_run_condition: true,
            ..Note::default()
        };
        self.add_note(note).into_iter().fold(guard, |guard, note| Truth::Noted(note, guard.into()))
    }

    /// An uprating factor, for a variable or for those of a selection.
    pub fn noted_factor(
        &mut self,
        argument: &Argument,
        label: &str,
        subject: Name,
        factor: Number,
    ) -> Number {
        let note = Note {
            label: format!("Factor {label}"),
            text: argument.source.value.clone(),
            subject: Some(subject),
            is_constant: factor.is_uniform(),
            ..Note::default()
        };
        match self.add_note(note) {
            Some(note) => Number::Noted(note, Some(Holder::ASKED), factor.into()),
            None => factor,
        }
    }

    /// `Who_Must_Be_Elig`, if it is recorded. `holds` turns the test of one member into that of the unit.
    pub fn noted_eligibility(
        &mut self,
        arguments: &Arguments,
        (who, variable): (&str, VarId),
        context: &Context,
        holds: impl FnOnce(&mut Self, Condition) -> Condition,
    ) -> Option<Condition> {
        let value = Number::Variable(variable, Holder::ASKED);
        let note = Note {
            label: "Who_Must_Be_Elig".into(),
            text: who.into(),
            is_condition: true,
            ..Note::default()
        };
        let whole = is_calculation(arguments).then(|| self.add_note(note))??;
        let label = self.program[variable].name.clone();
        let own = self.add_note(Note { label, formula: Some(whole), ..Note::default() })?;
        let test = holds(self, Number::Noted(own, Some(Holder::ASKED), value.into()).nonzero());
        Some(Condition::Noted(whole, witness(context, false), test.into()))
    }
}
