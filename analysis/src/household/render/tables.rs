//! The rounded figures and the words that the text and the page share.

use super::super::curve::{Curve, Row};
use super::super::shape::Break;
use super::Study;
use crate::notation::rounded;
use spinec_statistics::internal::number::grouped;

pub fn subject(study: &Study) -> String {
    let Study { variable, person, family, .. } = study;
    format!(
        "The family from {}, as {variable} of person {person} of {} varies",
        family.origin, family.persons
    )
}

pub fn method(study: &Study) -> Vec<String> {
    let variable = &study.variable;
    let rates = format!(
        "The marginal rate is the share of a little more {variable} that does not reach net income; a cliff is no part of it. \
         The participation rate is that share of all {variable}."
    );
    let amounts =
        "Amounts are monthly, for the whole household, and in the prices of each system's year.".to_owned();
    [amounts]
        .into_iter()
        .chain(study.curves.iter().any(|curve| curve.unit.is_finite()).then_some(rates))
        .collect()
}

/// To ten digits, without trailing zeros.
pub fn exact(value: f64) -> String {
    let decimals = rounded(value, 10).to_string().split_once('.').map_or(0, |(_, decimals)| decimals.len());
    grouped(value, decimals.min(4), false)
}

pub fn money(curve: &Curve, value: f64, signed: bool) -> String {
    let is_large = curve.rows.iter().any(|row| row.values[0].abs() >= 1e5);
    grouped(value, if is_large { 0 } else { 2 }, signed)
}

fn rate(value: f64) -> String {
    if value.is_finite() { grouped(value, 1, false) } else { String::new() }
}

/// The positions of the parts that are not 0 throughout, with net income last.
pub fn used(curve: &Curve) -> impl Iterator<Item = usize> {
    let values =
        || curve.rows.iter().map(|row| &row.values).chain(curve.shape.corners.iter().map(|it| &it.values));
    (1..curve.parts.len()).filter(move |part| values().any(|values| values[*part].abs() > 1e-9)).chain([0])
}

/// Under a line of headings.
pub fn rows(study: &Study, curve: &Curve) -> Vec<Vec<String>> {
    let (parts, rates): (Vec<usize>, _) = (used(curve).collect(), if curve.unit.is_finite() { 2 } else { 0 });
    let names = parts.iter().map(|part| &*curve.parts[*part].name);
    let headings = [&*study.variable]
        .into_iter()
        .chain(names)
        .chain(["Marginal %", "Participation %"].into_iter().take(rates));
    let row = |row: &Row| {
        let amounts = parts.iter().map(|part| money(curve, row.values[*part], false));
        let rates = [row.marginal_rate, row.participation_rate].map(rate).into_iter().take(rates);
        [exact(row.at)].into_iter().chain(amounts).chain(rates).collect()
    };
    [headings.map(String::from).collect()].into_iter().chain(curve.rows.iter().map(row)).collect()
}

/// Each with its place, its kind, what happens, and its cause.
pub fn breaks(curve: &Curve) -> Vec<[String; 4]> {
    let described = |it: &Break| {
        let [below, above] = curve.marginal_rates(it).map(rate);
        let mut changes = Vec::from_iter(it.is_cliff().then(|| match it.jumps[0] {
            0.0 => "net income stays the same".to_owned(),
            jump => format!(
                "net income {} by {}",
                if jump < 0.0 { "falls" } else { "rises" },
                money(curve, jump.abs(), false)
            ),
        }));
        changes.extend((below != above).then(|| format!("the marginal rate goes from {below}% to {above}%")));
        let causes = curve.causes(it).into_iter().map(|(part, size)| match it.is_cliff() {
            true => format!("{} {}", part.title(), money(curve, size, true)),
            false => part.title(),
        });
        let [changes, causes] = [
            (changes, ", and ", "the marginal rate stays the same"),
            (causes.collect(), "; ", "other parts of net income"),
        ]
        .map(
            |(all, between, otherwise)| {
                if all.is_empty() { otherwise.to_owned() } else { all.join(between) }
            },
        );
        [exact(it.at), if it.is_cliff() { "Cliff" } else { "Kink" }.to_owned(), changes, causes]
    };
    curve.shape.breaks.iter().map(described).collect()
}
