//! A project's content, under the names that EUROMOD's Python package gives its attributes.

use serde::Serialize;
use spinec_compiler::model::{self, Switch};

#[derive(Serialize)]
pub struct Country<'a> {
    systems: Vec<System<'a>>,
    datasets: Vec<Dataset<'a>>,
    extensions: Vec<Extension<'a>>,
    /// An item, an extension, and whether that removes it.
    memberships: Vec<(&'a str, &'a str, bool)>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Extension<'a> {
    #[serde(rename = "ID")]
    id: &'a str,
    name: &'a str,
    short_name: &'a str,
}

/// What systems, datasets and the parts of a spine all have.
#[derive(Serialize)]
struct Title<'a> {
    #[serde(rename = "ID")]
    id: &'a str,
    name: &'a str,
    comment: &'a str,
    private: &'static str,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Dataset<'a> {
    #[serde(flatten)]
    title: Title<'a>,
    year_collection: &'a str,
    year_inc: &'a str,
    currency: &'static str,
    decimal_sign: &'a str,
    coicop_version: &'a str,
    read_x_variables: &'static str,
    use_common_default: &'static str,
    pairings: Vec<Pairing<'a>>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Pairing<'a> {
    #[serde(rename = "sysID")]
    system: &'a str,
    best_match: &'static str,
    switches: &'a [(String, bool)],
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct System<'a> {
    #[serde(flatten)]
    title: Title<'a>,
    year: &'a str,
    head_def_inc: &'a str,
    currency_param: &'static str,
    currency_output: &'static str,
    parts: Vec<Part<'a>>,
}

#[derive(Serialize)]
struct Part<'a> {
    #[serde(flatten)]
    title: Title<'a>,
    order: String,
    #[serde(flatten)]
    kind: Kind<'a>,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Kind<'a> {
    Policy {
        switch: &'static str,
        #[serde(rename = "refPolID")]
        repeats: Option<&'a str>,
        parts: Vec<Part<'a>>,
    },
    Function {
        switch: &'static str,
        parts: Vec<Part<'a>>,
    },
    Parameter {
        group: &'a str,
        value: &'a str,
    },
}

pub fn all<'a, T, U>(items: &'a [T], each: impl Fn(&'a T) -> U) -> Vec<U> {
    items.iter().map(each).collect()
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

macro_rules! title {
    ($it:ident) => {
        Title { id: &$it.id, name: &$it.name, comment: &$it.comment, private: yes($it.is_private) }
    };
}

pub fn country(it: &model::Country) -> Country<'_> {
    Country {
        systems: all(&it.systems, system),
        datasets: all(&it.datasets, dataset),
        extensions: all(&it.extensions, extension),
        memberships: all(&it.memberships, |it| (&*it.item, &*it.extension, it.removes)),
    }
}

pub fn extension(it: &model::Extension) -> Extension<'_> {
    Extension { id: &it.id, name: &it.long_name, short_name: &it.short_name }
}

fn dataset(it: &model::Dataset) -> Dataset<'_> {
    Dataset {
        title: title!(it),
        year_collection: &it.collection_year,
        year_inc: &it.income_year,
        currency: currency(it.in_euro),
        decimal_sign: &it.decimal_sign,
        coicop_version: &it.coicop_version,
        read_x_variables: yes(it.reads_expenditure),
        use_common_default: yes(it.uses_common_default),
        pairings: all(&it.systems, |it| Pairing {
            system: &it.system,
            best_match: yes(it.is_best_match),
            switches: &it.switches,
        }),
    }
}

fn system(it: &model::System) -> System<'_> {
    System {
        title: title!(it),
        year: &it.year,
        head_def_inc: &it.head_income,
        currency_param: currency(it.parameters_in_euro),
        currency_output: currency(it.output_in_euro),
        parts: all(&it.policies, policy),
    }
}

fn policy(it: &model::Policy) -> Part<'_> {
    let (switch, repeats, parts) = (switch(it.switch), it.repeats.as_deref(), all(&it.functions, function));
    Part { title: title!(it), order: it.number.to_string(), kind: Kind::Policy { switch, repeats, parts } }
}

fn function(it: &model::Function) -> Part<'_> {
    let mut parameters: Vec<&model::Parameter> = it.parameters.iter().collect();
    parameters.sort_by_key(|parameter| parameter.number);
    let kind =
        Kind::Function { switch: switch(it.switch), parts: parameters.into_iter().map(parameter).collect() };
    Part { title: title!(it), order: it.number.to_string(), kind }
}

fn parameter(it: &model::Parameter) -> Part<'_> {
    Part {
        title: title!(it),
        order: it.number.to_string(),
        kind: Kind::Parameter { group: &it.group, value: &it.value },
    }
}
