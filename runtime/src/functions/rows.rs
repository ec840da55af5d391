//! `DefOutput` as a step of the spine: a row of text for each unit.

use super::calculation::Units;
use crate::bind::{Output, OutputColumn, Source};
use crate::events::Problem;
use crate::lanes::{Buffer, Column, focus};
use crate::store::VOID;
use crate::units::{Part, Unit};
use spinec_kernels::{Arithmetic, Index, WORD};
use spinec_tables::write::{Filled, Format, write_rows};

#[must_use]
pub struct Rows<'p, 'a> {
    units: Units<'p, 'a>,
    output: Output,
    format: Format,
    monetary_factor: f64,
    /// What a void value is written as, and whether to warn of it.
    voids: Option<(f64, bool)>,
}

impl<'p, 'a> Units<'p, 'a> {
    pub fn rows_of(self, output: Output, decimals: f64) -> Rows<'p, 'a> {
        Rows { units: self, output, format: Format::new(decimals), monetary_factor: 1.0, voids: None }
    }
}

fn values_of(source: &Source, is_monetary: bool, u: &Unit) -> Column {
    let values = match source {
        Source::Variable(variable) if is_monetary => u.get(*variable),
        Source::Variable(variable) => u.head().get(*variable),
        Source::List(list) => u.list(*list),
        Source::Made(id) => u.part(Part::Made(*id)),
        Source::Computed(value) => value(&u.member()),
    };
    values.values
}

/// Finds each column's zeros as it comes, while it is still in the processor's cache.
fn not_all_zero(
    rows: usize,
    columns: impl Iterator<Item = (Column, Format)>,
) -> Vec<(usize, Buffer<f64>, Buffer<u64>, Format)> {
    let words = rows.div_ceil(WORD);
    let filled = |(position, (column, format)): (usize, (Column, Format))| {
        let nonzero = Some(column.nonzero()).filter(|nonzero| !nonzero.is_empty())?;
        Some((position, column.to_lanes(words * WORD), nonzero.to_words(words), format))
    };
    columns.enumerate().filter_map(filled).collect()
}

impl Rows<'_, '_> {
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

    pub fn write(self) {
        let plan = &self.units.people.binding.outputs[self.output.0];
        let information =
            |u: &Unit| plan.information.iter().map(|it| values_of(&it.source, false, u)).collect();
        let (grouped, heads, information) = self.units.evaluate(&information);
        let block = &self.units.people.cohort.block;
        let is_everyone = grouped.is_single && heads == block.everyone;
        let (rows, _heads) = (
            Index::new(if is_everyone && plan.texts.is_empty() {
                Vec::new()
            } else {
                grouped.in_order(&heads)
            }),
            focus::on(heads),
        );
        let by_row = |values: Column| if is_everyone { values } else { values.gather(&rows) };
        let u = self.units.scene().units(grouped);
        let rounded = |it: &OutputColumn| {
            (
                by_row(self.adjusted(values_of(&it.source, it.monetary, &u), it.monetary)),
                self.format.for_column(&it.name).after_factor(self.factor(it.monetary)),
            )
        };
        let information = information.into_iter().map(|values| (by_row(values), Format::UNROUNDED));
        let count = if is_everyone { block.households.persons() } else { rows.positions().len() };
        let kept = not_all_zero(count, plan.columns.iter().map(rounded).chain(information));
        let filled: Vec<Filled> = (kept.iter())
            .map(|(position, values, nonzero, format)| Filled {
                position: *position,
                values,
                nonzero,
                format: *format,
            })
            .collect();
        let texts = |row: usize, out: &mut Vec<u8>| {
            for (_, position) in &plan.texts {
                let mut cells =
                    block.texts[rows.positions()[row] as usize].split_inclusive(|byte| *byte == b'\t');
                out.extend(cells.nth(*position).unwrap_or(b"\t"));
            }
        };
        let piece = self.units.people.progress.pieces.start(self.output.0);
        let columns = plan.columns.len() + plan.information.len();
        write_rows(count, columns, &filled, (!plan.texts.is_empty()).then_some(&texts), &mut piece.text);
        piece.rows += count as u64;
    }
}
