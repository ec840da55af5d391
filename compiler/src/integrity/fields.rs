//! The fields of one record: those that are absent, stand twice, or hold what they should not.

use super::row::{Report, Row};
use super::schema::{self, Content, Field, Reading};
use spinec_xml::Record;

/// Fields with a name in `unused` have no bearing on the result.
pub fn check(row: &Row, unused: &[&str], report: &mut Report) {
    layout(row, unused, report);
    for field in row.table.fields.iter().filter(|field| !unused.contains(&field.names[0])) {
        let child = row.child(field.names);
        if let Some(child) = child {
            spelling(row, field, child, report);
        }
        let text = child.map_or("", |child| child.text.trim());
        if !text.is_empty() || matches!(field.content, Content::WholeNumber) {
            content(row, field, text, report);
        } else if let Some(outcome) = field.if_absent {
            absence(row, field, outcome, report);
        }
    }
}

/// What the file calls a field, or should.
pub fn name_of(row: &Row, field: &Field) -> &'static str {
    match (field.names.iter().find(|name| row.record.child(name).is_some()), field.names) {
        (Some(name), _) | (None, [name]) => name,
        (None, [original, translated]) => {
            if row.file.is_translated {
                translated
            } else {
                original
            }
        }
        (None, _) => "reference to what it is about",
    }
}

fn absence(row: &Row, field: &Field, outcome: &str, report: &mut Report) {
    let (name, child) = (name_of(row, field), row.child(field.names));
    // This is how EUROMOD's interface writes what was never filled in.
    let is_blank_value = |it: &Record| !row.file.is_translated && it.is_cdata && it.text.is_empty();
    if child.is_some_and(|it| name == "Switch" || (name == "Value" && is_blank_value(it))) {
        return;
    }
    let outcome = match outcome == schema::EURO && !crate::model::is_euro(child, row.file.is_translated) {
        true => "its amounts count as national, as in EUROMOD",
        false => outcome,
    };
    report.warning(row, format!("{row} has no {name}, so {outcome}"));
}

/// The ways in which EUROMOD's reader loses a field that is there.
fn layout(row: &Row, unused: &[&str], report: &mut Report) {
    let children = &row.record.children;
    let is_read =
        |name: &str| row.table.fields.iter().any(|it| it.names.contains(&name)) && !unused.contains(&name);
    let first = row.table.fields[0].names[0];
    let start = children.iter().position(|child| child.name == first).filter(|_| !row.file.is_translated);
    for (position, child) in children.iter().enumerate().filter(|(_, child)| child.children.is_empty()) {
        let (name, earlier) = (&child.name, &children[..position]);
        let before = earlier.last().filter(|before| child.is_joined && before.children.is_empty());
        let flaw = match (before, start) {
            (Some(before), _) => Some(format!("follows {} without a space or a line break", before.name)),
            (_, Some(start)) if position < start => Some(format!("stands before {first}")),
            _ => None,
        };
        if let Some(flaw) = flaw.filter(|_| is_read(name)) {
            let message = format!("in {row}, {name} {flaw}; spinec reads it, but EUROMOD passes over it");
            return report.warning(row, message);
        }
        // An exchange rate names any number of systems.
        if let Some(twin) =
            earlier.iter().find(|it| it.name == *name && !["SysName", "ValidFor"].contains(&&**name))
        {
            let places = format!("{} and {}", row.place_of(twin.line), row.place_of(child.line));
            let is_error = is_read(name) && twin.text != child.text;
            let end = if is_error { "with different values; remove one" } else { "which EUROMOD may refuse" };
            let told = Row { dataset: row.dataset.filter(|_| is_error), ..*row };
            report.add(&told, is_error, format!("{row} has {name} twice, at {places}, {end}"));
        }
    }
}

fn spelling(row: &Row, field: &Field, child: &Record, report: &mut Report) {
    let text = child.text.trim();
    let flaw = match field.reading {
        _ if text.is_empty() => return,
        Reading::Literal | Reading::Trimmed if child.is_cdata => "is in a CDATA section, whose brackets",
        Reading::Literal | Reading::Unwrapped if text.len() < child.text.len() => {
            "has spaces around it, which"
        }
        _ => return,
    };
    let message = format!(
        "the {} of {row} {flaw} EUROMOD takes as part of the text; spinec does not, so their results may differ",
        child.name
    );
    report.warning(row, message);
}

fn content(row: &Row, field: &Field, text: &str, report: &mut Report) {
    let mut warn = |expected: &str, outcome: &str| {
        let name = name_of(row, field);
        report.warning(row, format!("the {name} of {row} is `{text}`, not {expected}; {outcome}"));
    };
    match field.content {
        Content::Word(words, outcome) if !words.iter().any(|word| word.eq_ignore_ascii_case(text)) => {
            warn(&words[..2].join(" or "), outcome)
        }
        Content::ExactWord(words, outcome) if !words.contains(&text) => warn(&words.join(" or "), outcome),
        Content::Number(number) if !is_cell(text, number) => {
            warn("a number", "it is left out, as in EUROMOD")
        }
        Content::Year if !is_year(text) => warn("a year", "it matches no other year, as in EUROMOD"),
        Content::WholeNumber if text.parse::<i64>().is_err() => {
            report.error(row, format!("{row} has no whole number as its {}", field.names[0]))
        }
        Content::Series(number, outcome) => series(row, number, outcome, report),
        _ => {}
    }
}

fn is_year(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit()) && !text.is_empty()
}

/// A number, or one of the ways to say that there is none.
fn is_cell(text: &str, number: fn(&str) -> Option<f64>) -> bool {
    number(text).is_some() || ["", "-", "n/a"].iter().any(|it| it.eq_ignore_ascii_case(text))
}

fn series(row: &Row, number: fn(&str) -> Option<f64>, outcome: &str, report: &mut Report) {
    let text = row.record.child("YearValues").map_or("", |it| &it.text);
    let mut years = Vec::new();
    for entry in text.split('°').filter(|entry| !entry.trim().is_empty()) {
        let mut cells = entry.split('|');
        let (year, value) = (cells.next().unwrap_or_default(), cells.next().map(str::trim));
        if !is_year(year.trim()) || !value.is_some_and(|value| is_cell(value, number)) {
            let entry = entry.trim();
            report.warning(
                row,
                format!("{row} has `{entry}`, which is not a year with a number, and is left out"),
            );
        } else if !is_year(year) {
            let year = year.trim();
            report.warning(
                row,
                format!("{row} has spaces around {year}; spinec reads it, but EUROMOD does not"),
            );
        } else if years.contains(&year) {
            report.warning(row, format!("{row} has the year {year} twice; {outcome}"));
        }
        years.push(year);
    }
}
