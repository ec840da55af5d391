//! One run of one function as text: its parameters with their operands, and its results.

use super::narrow::Names;
use super::record::{EVERYONE, Notes, Record, Run, Subject, Values};
use super::table::{LONGEST_LABEL, Table, cell, cells, number, plain, wrapped};
use spinec_ir::FunctionKind::{self, DefOutput, IlVarOp, RandSeed, UpdateTu, Uprate};
use spinec_ir::{Note, NoteId, Outline};

/// Those that work on what a variable held.
const CHANGING: [FunctionKind; 2] = [Uprate, IlVarOp];

pub struct Function<'a> {
    pub run: &'a Run<'a>,
    pub record: &'a Record<'a>,
    pub outline: &'a Outline,
    /// `None` if all its results are.
    pub wanted: Option<&'a Names<'a>>,
}

impl Function<'_> {
    pub fn text(&self) -> String {
        let (run, step) = (self.run, self.run.step);
        let mut title = step.kind.name().to_owned();
        if let Some((result, unit)) = step.results.first().zip(step.unit.as_ref()) {
            title += &format!(" {} {result}, on {unit}", if step.adds { "adds to" } else { "sets" });
        }
        let mut table = Table::default();
        let stops =
            |note: &usize| self.outline.notes[*note].is_run_condition && run.notes.value(*note) == Some(0.0);
        match self.parameters(&mut table, &run.notes).iter().any(stops) {
            true => table.line("    ", "The function does not run."),
            false => self.results(&mut table),
        }
        format!("\n  {}\n{}{}", plain(&title), wrapped("  # ", &step.comment), table.under(&run.members))
    }

    /// Returns their notes.
    fn parameters(&self, table: &mut Table, notes: &Notes) -> Vec<usize> {
        let (step, all) = (self.run.step, &self.outline.notes);
        let is_parameter =
            |note: &usize| step.counters.iter().chain(&step.constants).all(|(_, own)| own.0 != *note);
        let mut parameters: Vec<usize> = Vec::new();
        // A parameter that divides by zero has no value, and shows only by its operands.
        for note in notes.0.iter().map(|(note, _)| all[*note].formula.map_or(*note, |it| it.0)) {
            parameters.extend((is_parameter(&note) && !parameters.contains(&note)).then_some(note));
        }
        // Which person needed a parameter first must not decide its place.
        let rank = |note: &Note| (!note.is_run_condition, note.label != "Who_Must_Be_Elig");
        parameters.sort_by_key(|note| (rank(&all[*note]), *note));
        parameters.iter().for_each(|note| self.parameter(table, notes, *note));
        parameters
    }

    fn parameter(&self, table: &mut Table, notes: &Notes, index: usize) {
        let (all, note) = (&self.outline.notes, &self.outline.notes[index]);
        let stated = plain(&format!("{}: {}", note.label, note.text));
        let mut operands: Vec<_> =
            notes.0.iter().filter(|(it, _)| all[*it].formula == Some(NoteId(index))).collect();
        operands.sort_by_key(|(operand, _)| *operand);
        table.line("    # ", &note.comment);
        let values = notes.values(index);
        match values.filter(|_| operands.is_empty() && stated.len() + 4 <= LONGEST_LABEL) {
            Some(_) if note.is_constant && !note.is_condition && note.text.trim().parse::<f64>().is_ok() => {
                table.line("    ", &stated);
            }
            Some(values) => self.values(table, "    ", &stated, note, values),
            None => {
                table.line("    ", &stated);
                for (operand, values) in operands {
                    self.values(table, "      ", &all[*operand].label, &all[*operand], values);
                }
                let label = if note.is_condition { "holds" } else { "value" };
                values.into_iter().for_each(|values| self.values(table, "      ", label, note, values));
            }
        }
    }

    fn values(&self, table: &mut Table, indent: &str, label: &str, note: &Note, values: &Values) {
        match values.get(EVERYONE).or(values.values().next().filter(|_| note.is_constant)) {
            Some(value) => table.line(indent, &format!("{label} = {}", cell(*value, note.is_condition))),
            None => table.row(
                format!("{indent}{}", plain(label)),
                cells(&self.run.members, values, note.is_condition),
            ),
        }
    }

    fn row(&self, table: &mut Table, label: &str, values: &Values) {
        self.values(table, "    ", label, &Note::default(), values);
    }

    fn is_wanted(&self, name: &str) -> bool {
        self.run.changes_members || self.wanted.is_none_or(|it| it.contains(&*name.to_lowercase()))
    }

    /// What only this one of the results is worked out from.
    fn workings(&self, table: &mut Table, name: &str) {
        let is_for = |subject| self.record.names(subject).iter().any(|own| own.eq_ignore_ascii_case(name));
        for (_, notes) in self.run.parts.iter().filter(|(subject, _)| is_for(*subject)) {
            self.parameters(table, notes);
        }
        self.run.operands.get(name).into_iter().for_each(|(label, values)| self.row(table, label, values));
    }

    fn results(&self, table: &mut Table) {
        let (run, step) = (self.run, self.run.step);
        if run.changes_members {
            let members = if run.members.is_empty() { "none".to_owned() } else { run.members.join(", ") };
            table.line("    ", &format!("The members are now: {members}"));
        }
        for (position, (name, before)) in step.results.iter().zip(&run.before).enumerate() {
            if step.adds && position == 0 {
                self.row(table, &format!("{name} before"), before);
            }
            let change = run.changes.iter().find(|(changed, _)| changed == name);
            self.row(table, &format!("=> {name}"), change.map_or(before, |(_, values)| values));
        }
        for (name, values) in
            run.changes.iter().filter(|(name, _)| step.results.is_empty() && self.is_wanted(name))
        {
            let before = run.replaced.get(name).filter(|_| CHANGING.contains(&step.kind));
            before.into_iter().for_each(|before| self.row(table, &format!("{name} before"), before));
            self.workings(table, name);
            self.row(table, &format!("=> {name}"), values);
        }
        self.constants(table);
        if table.is_empty() && ![DefOutput, RandSeed, UpdateTu].contains(&step.kind) {
            table.line("    ", "No value changes.");
        }
    }

    fn constants(&self, table: &mut Table) {
        let (run, all) = (self.run, &self.outline.notes);
        let named =
            run.step.constants.iter().map(|(_, NoteId(note))| (&*all[*note].label, run.notes.value(*note)));
        // Those that are named after the survey's columns show only by their formulas, and are many.
        let derived =
            run.parts.iter().filter(|_| run.step.constants.is_empty()).filter_map(|(subject, notes)| {
                let name = if let Subject::Own(name) = subject
                    && name.starts_with('$')
                {
                    name
                } else {
                    return None;
                };
                let (_, values) = notes.0.iter().find(|(note, _)| all[*note].formula.is_none())?;
                Some((*name, Some(*values.get(EVERYONE).filter(|value| **value != 0.0)?)))
            });
        for (name, value) in named.chain(derived).filter(|(name, _)| self.is_wanted(name)) {
            self.workings(table, name);
            table.line("    ", &format!("=> {name} = {}", value.map_or(String::new(), number)));
        }
    }
}
