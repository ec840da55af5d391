//! A study for programs to read, unrounded.

use super::super::curve::{Curve, Row};
use super::super::parts::NET;
use super::super::shape::Break;
use super::Study;
use crate::render::{Cell, csv_line, json_object};
use serde_json::{Value, json};

fn parts(study: &Study) -> Vec<&str> {
    let mut names: Vec<&str> = Vec::new();
    for part in study.curves.iter().rev().flat_map(|curve| &curve.parts) {
        if part.name != NET && part.name != study.variable && !names.contains(&&*part.name) {
            names.push(&part.name);
        }
    }
    [names, vec![NET]].concat()
}

fn headings<'a>(study: &'a Study, parts: &[&'a str]) -> Vec<&'a str> {
    [&["system", &study.variable], parts, &["marginal_rate", "participation_rate"]].concat()
}

/// A part that the system lacks is 0.
fn cells<'a>(curve: &'a Curve, row: &Row, parts: &[&str]) -> Vec<Cell<'a>> {
    let amount =
        |name: &&str| curve.parts.iter().position(|part| part.name == *name).map_or(0.0, |at| row.values[at]);
    let numbers = [row.at]
        .into_iter()
        .chain(parts.iter().map(amount))
        .chain([row.marginal_rate, row.participation_rate]);
    [Cell::Label(&curve.system)].into_iter().chain(numbers.map(|number| Cell::Number(number + 0.0))).collect()
}

fn rows<'a>(study: &'a Study, parts: &[&str]) -> impl Iterator<Item = Vec<Cell<'a>>> {
    study.curves.iter().flat_map(move |curve| curve.rows.iter().map(move |row| cells(curve, row, parts)))
}

pub fn csv(study: &Study) -> String {
    let parts = parts(study);
    let headings = headings(study, &parts).into_iter().map(Cell::Label).collect();
    [headings]
        .into_iter()
        .chain(rows(study, &parts))
        .map(|cells| csv_line(cells.into_iter()) + "\n")
        .collect()
}

fn described(curve: &Curve, it: &Break) -> String {
    let [below, above] = curve.marginal_rates(it);
    let causes: Vec<&str> = curve.causes(it).into_iter().map(|(part, _)| &*part.name).collect();
    let entries = [
        ("system", json!(curve.system)),
        ("kind", json!(if it.is_cliff() { "cliff" } else { "kink" })),
        ("at", json!(it.at)),
        ("causes", json!(causes)),
        ("jump", json!(crate::notation::rounded(it.jumps[0], 9))),
        ("marginal_rate_below", json!(below)),
        ("marginal_rate_above", json!(above)),
    ];
    json_object(entries.into_iter())
}

pub fn json(study: &Study) -> String {
    let parts = parts(study);
    let headings = headings(study, &parts);
    let row =
        |cells: Vec<Cell>| json_object(headings.iter().copied().zip(cells.into_iter().map(Value::from)));
    let breaks =
        study.curves.iter().flat_map(|curve| curve.shape.breaks.iter().map(|it| described(curve, it)));
    let lines = |lines: Vec<String>| format!("[\n    {}\n  ]", lines.join(",\n    "));
    let entries = [
        ("variable", json!(study.variable).to_string()),
        ("person", study.person.to_string()),
        ("rows", lines(rows(study, &parts).map(row).collect())),
        ("breaks", lines(breaks.collect())),
        ("zero_inputs", json!(study.zeroed).to_string()),
        ("remarks", json!(study.remarks).to_string()),
        ("warnings", json!(study.warnings).to_string()),
    ];
    format!("{{\n{}\n}}\n", entries.map(|(name, value)| format!("  \"{name}\": {value}")).join(",\n"))
}
