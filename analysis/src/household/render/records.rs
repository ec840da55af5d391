//! A study for programs to read, unrounded.

use super::super::curve::{Curve, Row};
use super::super::parts::NET;
use super::super::shape::Break;
use super::Study;
use crate::render::{Cell, Named, csv_line};
use serde::Serialize;
use spinec_statistics::internal::json_text;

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

#[derive(Serialize)]
struct Document<'a> {
    variable: &'a str,
    person: usize,
    rows: Vec<Named<'a>>,
    breaks: Vec<Described<'a>>,
    zero_inputs: &'a [String],
    remarks: &'a [String],
    warnings: &'a [String],
}

#[derive(Serialize)]
struct Described<'a> {
    system: &'a str,
    kind: &'static str,
    at: f64,
    causes: Vec<&'a str>,
    jump: f64,
    marginal_rate_below: f64,
    marginal_rate_above: f64,
}

fn described<'a>(curve: &'a Curve, it: &Break) -> Described<'a> {
    let [marginal_rate_below, marginal_rate_above] = curve.marginal_rates(it);
    Described {
        system: &curve.system,
        kind: if it.is_cliff() { "cliff" } else { "kink" },
        at: it.at,
        causes: curve.causes(it).into_iter().map(|(part, _)| &*part.name).collect(),
        jump: crate::notation::rounded(it.jumps[0], 9),
        marginal_rate_below,
        marginal_rate_above,
    }
}

pub fn json(study: &Study) -> String {
    let parts = parts(study);
    let headings = headings(study, &parts);
    let breaks =
        study.curves.iter().flat_map(|curve| curve.shape.breaks.iter().map(|it| described(curve, it)));
    json_text(&Document {
        variable: &study.variable,
        person: study.person,
        rows: rows(study, &parts).map(|cells| Named(headings.iter().copied().zip(cells).collect())).collect(),
        breaks: breaks.collect(),
        zero_inputs: &study.zeroed,
        remarks: &study.remarks,
        warnings: &study.warnings,
    })
}
