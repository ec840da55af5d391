//! What ties records to each other: keys that must not repeat, and links that must lead somewhere.

use super::fields::name_of;
use super::ids::SpineIds;
use super::row::{Report, Row};
use super::schema::{self, Content, Key, Outcome};
use crate::model::without_txt;
use std::collections::HashMap;
use std::collections::hash_map::Entry;

/// In lower case. `None` if a part is empty.
fn value(row: &Row, key: &Key) -> Option<String> {
    let mut value = String::new();
    for names in key.fields {
        value += Some(without_txt(row.text(names))).filter(|text| !text.is_empty())?;
        value.push('\n');
    }
    Some(value.to_lowercase())
}

pub fn check_repeats(rows: &[Row], report: &mut Report) {
    let mut seen = HashMap::with_capacity(rows.len());
    for row in rows {
        for key in row.table.keys {
            let Some(value) = value(row, key) else { continue };
            match seen.entry((std::ptr::from_ref(row.file), row.table.noun, key.what, value)) {
                Entry::Vacant(entry) => drop(entry.insert(row)),
                Entry::Occupied(entry) => {
                    repeat(entry.get(), row, key.what, &key.outcome, report);
                    // A copy of a whole record repeats all its keys.
                    break;
                }
            }
        }
    }
}

/// Tells the systems and datasets of both rows.
pub fn repeat(first: &Row, second: &Row, what: &str, outcome: &Outcome, report: &mut Report) {
    let (Outcome::Error(end) | Outcome::Warning(end)) = outcome;
    let message = format!("{first} and {second} have the same {what}; {end}");
    let owners = Row { system: first.system, dataset: first.dataset, ..*second };
    let is_error = matches!(outcome, Outcome::Error(_));
    if (first.system, first.dataset) != (second.system, second.dataset) {
        report.add(&owners, is_error, message.clone());
    }
    report.add(second, is_error, message);
}

pub fn check_best_matches(rows: &[Row], report: &mut Report) {
    let mut best: HashMap<_, &Row> = HashMap::new();
    for row in rows.iter().filter(|row| row.is(&schema::PAIRING) && row.record.lower("BestMatch") == "yes") {
        let first = *best.entry(row.system).or_insert(row);
        if first.dataset != row.dataset {
            let places = [first, row].map(|row| row.place_of(row.record.line)).join(" and ");
            let message =
                format!("the system has two best matches, at {places}; the first holds, as in EUROMOD");
            report.warning(&Row { dataset: None, ..*row }, message);
        }
    }
}

pub fn check_links(rows: &[Row], spine: &SpineIds, report: &mut Report) {
    // By noun and id in lower case: the id as it is spelt, and its record.
    let mut ids = HashMap::new();
    for row in rows {
        let Some(id) = row.record.child("ID").map(|id| id.text.trim()) else { continue };
        ids.insert((row.table.noun, id.to_lowercase()), (id, row));
    }
    for row in rows {
        for field in row.table.fields {
            let Content::Link(noun, outcome) = &field.content else { continue };
            let Some(id) = Some(row.text(field.names)).filter(|id| !id.is_empty()) else { continue };
            // If it is found in other letter case, the place where.
            let find = |noun| {
                let (known, target) = ids.get(&(noun, id.to_lowercase()))?;
                Some((*known != id).then(|| target.place_of(target.record.line)))
            };
            let found = match *noun {
                schema::ITEM if row.file.is_translated => {
                    ["policy", "function", "parameter"].into_iter().find_map(find)
                }
                schema::ITEM => {
                    spine.find(id).map(|(is_exact, line)| (!is_exact).then(|| row.place_of(line)))
                }
                noun => find(noun),
            };
            let name = || name_of(row, field);
            match (found, outcome) {
                (Some(None), _) => {}
                (Some(Some(place)), _) => report.warning(row, other_case(row, name(), &place)),
                (None, Outcome::Error(end) | Outcome::Warning(end)) => {
                    let message = format!("{row} has the {} {id}, which no {noun} has; {end}", name());
                    report.add(row, matches!(outcome, Outcome::Error(_)), message);
                }
            }
        }
        if row.is(&schema::SWITCH_IN_DATASET) || row.is(&schema::PAIRING) {
            check_owners(row, |noun, id| ids.contains_key(&(noun, id.to_lowercase())), report);
        }
    }
}

pub fn other_case(row: &Row, field: &str, place: &str) -> String {
    format!(
        "the {field} of {row} is in other letter case than the ID at {place}; spinec follows it, \
         but EUROMOD may not"
    )
}

/// A record that was copied by hand still names the system or dataset that it came from.
fn check_owners(row: &Row, exists: impl Fn(&'static str, &str) -> bool, report: &mut Report) {
    let owners = [("system", schema::SYSTEM_ID, row.system), ("dataset", schema::DATASET_ID, row.dataset)];
    for (noun, names, around) in owners.into_iter().filter(|_| row.parent.is_some()) {
        let named = row.text(names);
        if exists(noun, named) && around.is_some_and(|id| exists(noun, id) && !id.eq_ignore_ascii_case(named))
        {
            let end = match row.is(&schema::PAIRING) {
                true => "spinec goes by where it stands, and EUROMOD by that ID",
                false => "it counts for that one, as in EUROMOD",
            };
            report.warning(
                row,
                format!("the {} of {row} is that of another {noun} than it stands in; {end}", names[0]),
            );
        }
    }
}
