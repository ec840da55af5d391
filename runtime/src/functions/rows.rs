//! `DefOutput` as a step of the spine: a row for each unit, as text or in columns of numbers.

use super::calculation::Units;
use crate::bind::{Output, OutputColumn, OutputPlan, Source};
use crate::events::Problem;
use crate::lanes::{Bits, Column, focus};
use crate::store::VOID;
use crate::units::{Part, Unit};
use crate::wire::Packed;
use spinec_kernels::{Arithmetic, Index, WORD};
use spinec_tables::write::{Cells, Format};

#[must_use]
pub struct Rows<'p, 'a> {
    units: Units<'p, 'a>,
    output: Output,
    format: Format,
    monetary_factor: f64,
    /// What a void value is written as, and whether to warn of it.
    voids: Option<(f64, bool)>,
}

/// The units that get a row.
struct Chosen {
    heads: Bits,
    /// `None` if everyone has a row, in the order of the file.
    rows: Option<Index>,
    count: usize,
    information: Vec<Column>,
}

impl Chosen {
    fn by_row(&self, values: Column) -> Column {
        self.rows.as_ref().map_or(values.clone(), |rows| values.gather(rows))
    }
}

impl<'p, 'a> Units<'p, 'a> {
    pub fn rows_of(self, output: Output) -> Rows<'p, 'a> {
        Rows { units: self, output, format: Format::new(2.0), monetary_factor: 1.0, voids: None }
    }
}

fn values_of(source: &Source, is_monetary: bool, u: &Unit) -> Column {
    let values = match source {
        Source::Variable(variable) if is_monetary => u.get(*variable),
        Source::Variable(variable) => u.head().get(*variable),
        Source::List(list) => u.list(*list),
        Source::Derived(id) => u.part(Part::Derived(*id)),
        Source::Computed(value) => value(&u.member()),
    };
    values.values
}

impl Rows<'_, '_> {
    /// In place of two.
    pub fn with_decimals(self, decimals: f64) -> Self {
        Self { format: Format::new(decimals), ..self }
    }

    pub fn monetary_times(mut self, factor: f64) -> Self {
        self.monetary_factor *= factor;
        self
    }

    pub fn voids(self, replacement: Option<f64>, warns: bool) -> Self {
        Self { voids: Some((replacement.unwrap_or(VOID), warns)), ..self }
    }

    fn factor(&self, is_monetary: bool) -> f64 {
        if is_monetary { self.monetary_factor } else { 1.0 }
    }

    fn adjusted(&self, values: Column, is_monetary: bool) -> Column {
        let factor = Column::Same(self.factor(is_monetary));
        let converted = values.with(Arithmetic::Multiply, &factor);
        let Some((replacement, warns)) = self.voids else {
            return converted;
        };
        let is_void = values.equals(VOID);
        if warns {
            focus::warn("", Problem::Void, &is_void);
        }
        Column::Same(replacement).or_outside(&is_void, &converted)
    }

    fn plan(&self) -> &OutputPlan {
        &self.units.people.binding.outputs[self.output.0]
    }

    fn choose(&self) -> Chosen {
        let information =
            |u: &Unit| self.plan().information.iter().map(|it| values_of(&it.source, false, u)).collect();
        let (grouped, heads, information) = self.units.evaluate(&information);
        let block = &self.units.people.cohort.block;
        let is_everyone = grouped.is_single && heads == block.everyone;
        let forms = &self.units.people.progress.pieces.forms;
        let is_wanted = forms.text || forms.columns.get(self.output.0).is_some_and(|it| !it.is_empty());
        let rows = (is_wanted && !is_everyone).then(|| Index::new(grouped.in_order(&heads)));
        let count = rows.as_ref().map_or(block.households.persons(), |rows| rows.positions().len());
        Chosen { heads, rows, count, information }
    }

    fn values(&self, column: &OutputColumn, chosen: &Chosen) -> Column {
        let u = self.units.scene().units(self.units.people.cohort.units_of(self.units.definition));
        chosen.by_row(self.adjusted(values_of(&column.source, column.monetary, &u), column.monetary))
    }

    pub fn write(self) {
        let (chosen, pieces) = (self.choose(), &mut self.units.people.progress.pieces);
        let (forms, _heads) = (pieces.forms.clone(), focus::on(chosen.heads.clone()));
        let mut text = std::mem::take(&mut pieces.start(self.output.0).text);
        let wanted = forms.columns.get(self.output.0).into_iter().flatten();
        let columns = wanted.map(|position| self.packed(*position, &chosen)).collect();
        if forms.text {
            self.write_text(&chosen, &mut text);
        }
        if let Some(piece) = self.units.people.progress.pieces.filled.last_mut() {
            (piece.rows, piece.text, piece.columns) = (chosen.count as u64, text, columns);
        }
    }

    fn packed(&self, position: usize, chosen: &Chosen) -> Packed {
        let pack = |values: Column| values.packed(chosen.count);
        let (people, columns) = (&self.units.people, &self.plan().columns);
        let Some(column) = columns.get(position) else {
            return pack(chosen.by_row(chosen.information[position - columns.len()].clone()));
        };
        let work = || pack(self.values(column, chosen));
        match (people.memory, &column.source) {
            (Some(memory), Source::Variable(_) | Source::List(_)) => {
                memory.borrow_mut().column(position, &people.situation(self.units.c, &chosen.heads), &work)
            }
            _ => work(),
        }
    }

    fn write_text(&self, chosen: &Chosen, text: &mut Vec<u8>) {
        let (plan, block) = (self.plan(), &self.units.people.cohort.block);
        let rounded = |it: &OutputColumn| {
            (self.values(it, chosen), self.format.for_column(&it.name).after_factor(self.factor(it.monetary)))
        };
        let information = chosen.information.iter().map(|it| (chosen.by_row(it.clone()), Format::UNROUNDED));
        let (mut cells, words) = (Cells::new(chosen.count), chosen.count.div_ceil(WORD));
        for (column, format) in plan.columns.iter().map(rounded).chain(information) {
            match &column {
                Column::Same(value) if cells.add_same(*value, format) => {}
                Column::Few(few) if format.has_two_decimals() => {
                    cells.add_sparse(few.holders(), few.values(), format)
                }
                _ => cells.add(column.to_lanes(words * WORD), &column.equals(0.0).to_words(words), format),
            }
        }
        let texts = |row: usize, out: &mut Vec<u8>| {
            let person = chosen.rows.as_ref().map_or(row, |rows| rows.positions()[row] as usize);
            for (_, position) in &plan.texts {
                let mut cells = block.texts[person].split_inclusive(|byte| *byte == b'\t');
                out.extend(cells.nth(*position).unwrap_or(b"\t"));
            }
        };
        cells.write((!plan.texts.is_empty()).then_some(&texts), text);
    }
}
