//! A project's content as JSON, under the names that EUROMOD's Python package gives its attributes.

use crate::errors::in_model;
use crate::waiting::abandonable;
use pyo3::prelude::*;
use serde_json::{Value, json};
use spinec_compiler::Diagnostic;
use spinec_compiler::browse::{self, Owner};
use spinec_compiler::model::{
    Country, Dataset, Extension, Function, Index, Parameter, Policy, Switch, System,
};
use std::path::PathBuf;

fn owner(is_addon: bool) -> Owner {
    if is_addon { Owner::AddOn } else { Owner::Country }
}

fn read<T: Send + 'static>(
    py: Python,
    work: impl FnOnce() -> Result<T, Diagnostic> + Send + 'static,
) -> PyResult<T> {
    abandonable(py, work)?.map_err(|fault| in_model(&[fault]))
}

#[pyfunction]
pub fn names(py: Python, project: PathBuf, of_addons: bool) -> PyResult<Vec<String>> {
    read(py, move || browse::names(&project, owner(of_addons)))
}

#[pyfunction]
pub fn extensions(py: Python, project: PathBuf) -> PyResult<String> {
    read(py, move || browse::extensions(&project).map(|it| all(&it, extension).to_string()))
}

/// Of a country or an add-on. Only a system that is named has its policies.
#[pyfunction]
pub fn content(
    py: Python,
    project: PathBuf,
    is_addon: bool,
    name: String,
    system: Option<String>,
) -> PyResult<String> {
    read(py, move || {
        browse::content(&project, owner(is_addon), &name, system).map(|it| country(&it).to_string())
    })
}

fn all<T>(items: &[T], value: impl Fn(&T) -> Value) -> Value {
    items.iter().map(value).collect()
}

fn yes(truth: bool) -> &'static str {
    if truth { "yes" } else { "no" }
}

fn currency(is_euro: bool) -> &'static str {
    if is_euro { "euro" } else { "national" }
}

fn switch(switch: Switch) -> &'static str {
    match switch {
        Switch::On => "on",
        Switch::Off => "off",
        Switch::NotApplicable => "n/a",
    }
}

fn country(it: &Country) -> Value {
    json!({
        "systems": all(&it.systems, system),
        "datasets": all(&it.datasets, dataset),
        "extensions": all(&it.extensions, extension),
        "memberships": all(&it.memberships, |it| json!([it.item, it.extension, it.removes])),
        "indices": all(&it.indices, index),
        "taxes": all(&it.indirect_taxes, |it| index(&it.rates)),
    })
}

fn extension(it: &Extension) -> Value {
    json!({"ID": it.id, "name": it.long_name, "shortName": it.short_name})
}

fn index(it: &Index) -> Value {
    let years = all(&it.years, |(year, value)| json!({"year": year, "value": value.to_string()}));
    json!({"name": it.name, "description": it.description, "years": years})
}

fn dataset(it: &Dataset) -> Value {
    json!({
        "ID": it.id,
        "name": it.name,
        "comment": it.comment,
        "private": yes(it.is_private),
        "yearCollection": it.collection_year,
        "yearInc": it.income_year,
        "currency": currency(it.in_euro),
        "decimalSign": it.decimal_sign,
        "coicopVersion": it.coicop_version,
        "readXVariables": yes(it.reads_expenditure),
        "useCommonDefault": yes(it.uses_common_default),
        "pairings": all(&it.systems, |it| json!({"sysID": it.system, "bestMatch": yes(it.is_best_match), "switches": it.switches})),
    })
}

fn system(it: &System) -> Value {
    json!({
        "ID": it.id,
        "name": it.name,
        "comment": it.comment,
        "private": yes(it.is_private),
        "year": it.year,
        "headDefInc": it.head_income,
        "currencyParam": currency(it.parameters_in_euro),
        "currencyOutput": currency(it.output_in_euro),
        "parts": all(&it.policies, policy),
    })
}

fn item(id: &str, number: usize, name: &str, comment: &str, is_private: bool) -> Value {
    json!({"ID": id, "order": number.to_string(), "name": name, "comment": comment, "private": yes(is_private)})
}

fn policy(it: &Policy) -> Value {
    let mut value = item(&it.id, it.number, &it.name, &it.comment, it.is_private);
    (value["switch"], value["refPolID"]) = (json!(switch(it.switch)), json!(it.repeats));
    value["parts"] = all(&it.functions, function);
    value
}

fn function(it: &Function) -> Value {
    let mut value = item(&it.id, it.number, &it.name, &it.comment, it.is_private);
    let mut parameters: Vec<&Parameter> = it.parameters.iter().collect();
    parameters.sort_by_key(|parameter| parameter.number);
    (value["switch"], value["parts"]) = (json!(switch(it.switch)), all(&parameters, |it| parameter(it)));
    value
}

fn parameter(it: &Parameter) -> Value {
    let mut value = item(&it.id, it.number, &it.name, &it.comment, it.is_private);
    (value["group"], value["value"]) = (json!(it.group), json!(it.value));
    value
}
