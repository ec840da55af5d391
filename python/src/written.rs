//! A country's spellings, orders and tables, under the names that EUROMOD's Python package gives them.

use crate::content::all;
use serde::Serialize;
use spinec_compiler::browse;
use std::collections::BTreeMap;

/// Each attribute with the fields that may hold it.
type Attributes = &'static [(&'static str, &'static [&'static str])];

const OF_INDICES: Attributes = &[
    ("ID", &["ID"]),
    ("name", &["Reference", "Name"]),
    ("description", &["Description"]),
    ("comment", &["Comment"]),
];

const OF_TAXES: Attributes = &[
    ("ID", &["ID"]),
    ("nameITT", &["NameITT"]),
    ("paramType", &["ParamType"]),
    ("unit", &["Unit"]),
    ("coicopCode", &["CoicopCode"]),
    ("coicopVersion", &["CoicopVersion"]),
    ("coicopLabel", &["CoicopLabel"]),
    ("comment", &["Comment"]),
];

#[derive(Serialize)]
pub struct Written<'a> {
    ids: &'a BTreeMap<String, String>,
    systems: &'a [(String, String)],
    indices: Vec<Row<'a>>,
    taxes: Vec<Row<'a>>,
}

#[derive(Serialize)]
struct Row<'a> {
    #[serde(flatten)]
    attributes: BTreeMap<&'static str, &'a str>,
    years: Vec<Year<'a>>,
}

#[derive(Serialize)]
struct Year<'a> {
    year: &'a str,
    #[serde(skip_serializing_if = "str::is_empty")]
    value: &'a str,
}

pub fn of(it: &browse::Written) -> Written<'_> {
    let (indices, taxes) =
        (all(&it.indices, |it| row(it, OF_INDICES)), all(&it.taxes, |it| row(it, OF_TAXES)));
    Written { ids: &it.ids, systems: &it.systems, indices, taxes }
}

fn row(it: &browse::Row, attributes: Attributes) -> Row<'_> {
    let text =
        |fields: &[&str]| fields.iter().map(|name| it.fields.field(name)).find(|text| !text.is_empty());
    Row {
        attributes: attributes
            .iter()
            .map(|(name, fields)| (*name, text(fields).unwrap_or_default()))
            .collect(),
        years: all(&it.years, |(year, value)| Year { year, value }),
    }
}
