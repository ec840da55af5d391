//! `DefOutput`: declaring a file's columns, and writing its rows.

use crate::constants::{Constants, list};
use crate::lasting;
use crate::scope::Scope;
use spinec_ir::{self as ir, Column, ConstId};
use spinec_runtime::direct::{Computed, OutputBuilder, constants_of};
use spinec_runtime::prelude::{Declarations, Output, People};
use std::sync::Arc;

/// With the value that it has when the column is written.
pub fn constant_column(constant: ConstId) -> Computed {
    Arc::new(move |p| constants_of::<Constants>(p).get(constant).into())
}

impl Scope<'_> {
    pub fn rows(&self, people: &mut People, output: &ir::Output) {
        self.on_units(people, output.unit, &output.eligibility, false, |units| {
            let mut rows = units.rows_of(self.c.data.outputs[output.id.0]);
            rows = output
                .decimals
                .iter()
                .fold(rows, |rows, decimals| rows.with_decimals(self.uniform(decimals)));
            rows = output.factors.iter().fold(rows, |rows, factor| rows.monetary_times(self.uniform(factor)));
            if let Some(ir::Voids { replacement, warns }) = &output.voids {
                rows = rows.voids(replacement.as_ref().map(|it| self.uniform(it)), *warns);
            }
            rows.write();
        });
    }

    pub fn columns_of(&self, model: &mut Declarations<Constants>, output: &ir::Output) -> Output {
        let mut file = model.output(lasting::text(&output.file));
        if output.appends {
            file.appends();
        }
        if let Some(wildcards) = &output.order_of_groups {
            file.choose_groups_in_order(&wildcards.iter().map(String::as_str).collect::<Vec<_>>());
        }
        self.columns(&mut file, &output.columns);
        file.finish()
    }

    fn columns(&self, file: &mut OutputBuilder<Constants>, columns: &[Column]) {
        for column in columns {
            match column {
                Column::Comment(_) => {}
                Column::Variable(name, variable) => file.var(name, self.plan.slot(*variable)),
                Column::List(name, id) => file.list(name, list(*id)),
                Column::Constant(name, constant) => file.computed(name, constant_column(*constant)),
                Column::Selection(selection) => file.selected(self.c.selection(*selection)),
                Column::Group(wildcard) => file.var_group(wildcard),
                Column::Text(name) => file.text(name),
                Column::ListGroup(columns) => file.list_group(|file| self.columns(file, columns)),
                Column::PartsOfList(columns) => file.parts_of_list(|file| self.columns(file, columns)),
                Column::Information(name, value) => {
                    let value = value.clone();
                    file.information(
                        name,
                        Arc::new(move |p| constants_of::<Constants>(p).scope().asking(p).number(&value)),
                    );
                }
                Column::If(guard, columns) if self.truth(guard) => self.columns(file, columns),
                Column::If(..) => {}
            }
        }
    }
}
