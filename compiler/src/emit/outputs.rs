//! `DefOutput`: the function that writes a file's rows, and the one that declares its columns.

use super::syntax::{optional, parameter};
use super::writer::{Writer, person_in, stored};
use crate::ir::{Column, Output};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

fn reads_header(column: &Column) -> bool {
    match column {
        Column::If(..) | Column::Selection(_) => true,
        Column::ListGroup(columns) | Column::PartsOfList(columns) => columns.iter().any(reads_header),
        _ => false,
    }
}

impl Writer<'_> {
    pub fn rows(&mut self, output: &Output) -> TokenStream {
        let (unit, file) = (self.tax_unit(output.unit), self.bound(output.id));
        let eligibility = output.eligibility.as_ref().map(|it| self.eligibility(it, false));
        let decimals =
            output.decimals.as_ref().map(|it| self.uniform(it)).map(|it| quote!(.with_decimals(#it)));
        let voids = output.voids.as_ref().map(|voids| {
            let (replacement, warns) =
                (optional(voids.replacement.as_ref().map(|it| self.uniform(it))), voids.warns);
            quote!(.voids(#replacement, #warns))
        });
        let factors = output.factors.iter().map(|factor| self.uniform(factor));
        quote!(people.by(#unit, c) #eligibility.rows_of(#file) #decimals #(.monetary_times(#factors))* #voids.write();)
    }

    /// The function and a call of it, which has the name of the file.
    pub fn columns_of(&mut self, name: &Ident, output: &Output) -> (TokenStream, TokenStream) {
        let (file, appends) = (&output.file, output.appends.then(|| quote!(file.appends();)));
        let order =
            output.order_of_groups.as_ref().map(|it| quote!(file.choose_groups_in_order(&[#(#it),*]);));
        let (columns, reads_header) =
            (self.columns(&output.columns), output.columns.iter().any(reads_header));
        let (parameter, argument) = reads_header.then(|| (quote!(, c: &Constants), quote!(, c))).unzip();
        let item = quote! {
            pub fn #name(model: &mut Declarations, name: &'static str #parameter) -> Output {
                let mut file = model.output(name);
                #appends #order #columns
                file.finish()
            }
        };
        (item, quote!(#name(model, #file #argument)))
    }

    fn columns(&mut self, columns: &[Column]) -> TokenStream {
        columns.iter().map(|column| self.column(column)).collect()
    }

    fn column(&mut self, column: &Column) -> TokenStream {
        let named = |name: &str, value: TokenStream| quote!(#name, #value);
        let (method, arguments) = match column {
            Column::Comment(text) => return self.page.comment(text).unwrap_or_default(),
            Column::Variable(name, variable) => (quote!(var), named(name, self.slot(*variable))),
            Column::List(name, list) => (quote!(list), named(name, self.list_slot(*list))),
            Column::Constant(name, constant) => {
                (quote!(constant), named(name, stored(None, self.constant(*constant))))
            }
            Column::Selection(selection) => (quote!(selected), self.borrowed(*selection)),
            Column::Group(wildcard) => (quote!(var_group), quote!(#wildcard)),
            Column::Text(name) => (quote!(text), quote!(#name)),
            Column::ListGroup(columns) => (quote!(list_group), self.inner_columns(columns)),
            Column::PartsOfList(columns) => (quote!(parts_of_list), self.inner_columns(columns)),
            Column::Information(name, value) => {
                (quote!(unit_info), named(name, stored(Some(person_in(value)), self.num(value))))
            }
            Column::If(guard, columns) => {
                let (guard, columns) = (self.truth(guard), self.columns(columns));
                return quote!(if #guard { #columns });
            }
        };
        quote!(file.#method(#arguments);)
    }

    fn inner_columns(&mut self, columns: &[Column]) -> TokenStream {
        let columns = self.columns(columns);
        let file = parameter(&columns, "file");
        quote!(|#file| { #columns })
    }
}
