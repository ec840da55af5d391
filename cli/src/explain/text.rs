//! The explanation as text.

use super::function::Function;
use super::narrow::Narrowed;
use super::record::{Record, Run, Values};
use super::table::{Table, cells, plain, wrapped};
use spinec_ir::{ConstId, NoteId, Outline, Step};
use std::collections::BTreeMap;

/// What describes the members, whatever the explanation is narrowed to.
const PERSONAL: [&str; 5] = ["dag", "dgn", "idpartner", "idmother", "idfather"];

const LEGEND: &str = "Each column is a person, by idperson. A unit's values stand under its head, and amounts \
    are monthly. A dot marks a value that was not worked out for that person, and => a result.";

const SHORT_LEGEND: &str = "Each column is a person, by idperson, and amounts are monthly. Each line is a \
    variable after a function that changed it.";

const LONGEST_SHORT_LABEL: usize = 64;

type Seats<'a> = BTreeMap<&'a str, BTreeMap<&'a str, (&'a str, &'a str)>>;

pub fn of(title: &str, record: &Record, outline: &Outline, narrowed: Option<&Narrowed>) -> String {
    let mut text = format!("{}\n{}\n{}", plain(title), wrapped("", LEGEND), members(record, narrowed));
    let (mut heading, mut seats) = (String::new(), Seats::new());
    for (index, run) in record.runs.iter().enumerate() {
        if run.step.kind == Step::CLOSING {
            text += &closing(run, record, outline, narrowed);
            continue;
        }
        let wanted = match narrowed.map(|narrowed| &narrowed.runs[index]) {
            Some(None) => continue,
            wanted => wanted.and_then(Option::as_ref),
        };
        let own = policy_heading(run, outline);
        if own != heading {
            text += &format!("\n{own}\n{}", wrapped("", &run.step.policy_comment));
            heading = own;
        }
        text += &units(run, &mut seats);
        text += &Function { run, record, outline, wanted }.text();
    }
    text
}

/// A line for each value that changes, and no operands.
pub fn short(title: &str, record: &Record, outline: &Outline, narrowed: Option<&Narrowed>) -> String {
    let mut persons = record.members.clone();
    for person in record.runs.iter().flat_map(|run| &run.members) {
        persons.extend((!persons.contains(person)).then_some(*person));
    }
    let (mut table, mut heading, mut end) = (Table::default(), String::new(), String::new());
    for (index, run) in record.runs.iter().enumerate() {
        if run.step.kind == Step::CLOSING {
            end = closing(run, record, outline, narrowed);
        }
        let is_wanted = |name| {
            narrowed.is_none_or(|it| it.runs[index].as_ref().is_some_and(|names| names.contains(name)))
        };
        for (name, values) in run.changes.iter().filter(|(name, _)| is_wanted(name)) {
            let own = policy_heading(run, outline);
            if own != heading {
                table.line("", &own);
                heading = own;
            }
            let about = if run.step.comment.is_empty() { run.step.kind.name() } else { &run.step.comment };
            let label = plain(&format!("{name}: {about}"));
            let cut = if label.chars().count() > LONGEST_SHORT_LABEL { "…" } else { "" };
            table.row(format!("  {label:.LONGEST_SHORT_LABEL$}{cut}"), cells(&persons, values, false));
        }
    }
    let top = format!("{}\n{}\n{}", plain(title), wrapped("", SHORT_LEGEND), members(record, narrowed));
    format!("{top}\n{}{end}", table.under(&persons))
}

fn members(record: &Record, narrowed: Option<&Narrowed>) -> String {
    let matters = |name: &&str| narrowed.is_none_or(|it| it.inputs.contains(name));
    let others = record.start.keys().copied().filter(matters);
    let others = others.filter(|name| !PERSONAL.contains(name) && !["idhh", "idperson"].contains(name));
    let mut table = Table::default();
    for name in PERSONAL.into_iter().chain(others) {
        let values = record.start.get(name).filter(|values| !is_zero(values));
        if let Some(values) = values {
            table.row(format!("  {}", plain(name)), cells(&record.members, values, false));
        }
    }
    if table.is_empty() {
        table.row("  idperson".into(), record.members.iter().map(|id| (*id).to_owned()));
    }
    format!(
        "== Members, as read from the survey (variables that are 0 for all are left out)\n{}",
        table.under(&record.members)
    )
}

/// The income lists, or else the variable or list that was asked about.
fn closing(run: &Run, record: &Record, outline: &Outline, narrowed: Option<&Narrowed>) -> String {
    let mut table = Table::default();
    let mut row = |mark: &str, name: &str, values: Option<&Values>| {
        // What was asked about is shown even if it is zero.
        let is_shown = |values: &&Values| (narrowed.is_some() && !mark.is_empty()) || !is_zero(values);
        if let Some(values) = values.filter(is_shown) {
            table.row(format!("  {mark}{}", plain(name)), cells(&run.members, values, false));
        }
    };
    match narrowed {
        None => outline.lists.iter().for_each(|list| row("=> ", &list.name, run.notes.values(list.note.0))),
        Some(Narrowed { asked, list: None, .. }) => {
            asked.iter().for_each(|name| row("=> ", name, record.end.get(name)));
        }
        Some(Narrowed { asked, list: Some(list), .. }) => {
            asked.iter().for_each(|name| row("", name, record.end.get(name)));
            row("=> ", &list.name, run.notes.values(list.note.0));
        }
    }
    if table.is_empty() {
        String::new()
    } else {
        format!("\n== After the last function\n{}", table.under(&run.members))
    }
}

fn is_zero(values: &Values) -> bool {
    !values.values().any(|value| value.abs() > 0.0)
}

fn policy_heading(run: &Run, outline: &Outline) -> String {
    let round = |(_, NoteId(counter)): &(ConstId, NoteId)| {
        let name = outline.notes[*counter].label.trim_start_matches("loopcount_");
        // A loop that the survey's columns have switched off never counts.
        run.notes
            .value(*counter)
            .filter(|round| *round > 0.0)
            .map(|round| format!(", round {round} of loop {name}"))
    };
    plain(&format!(
        "== {}{}",
        run.step.policy,
        run.step.counters.iter().filter_map(round).collect::<String>()
    ))
}

/// The units that the function uses, unless they have been shown as they are.
fn units<'a>(run: &Run<'a>, shown: &mut Seats<'a>) -> String {
    let mut text = String::new();
    for (name, seats) in &run.seats {
        let known = shown.entry(name).or_default();
        if seats.iter().all(|(person, seat)| known.get(person) == Some(seat)) {
            continue;
        }
        let has_changed = seats.iter().any(|(person, seat)| known.get(person).is_some_and(|old| old != seat));
        text += &format!(
            "\n  Units of {}{}\n",
            plain(name),
            if has_changed { ", which have changed" } else { "" }
        );
        known.extend(seats);
        for head in run.members.iter().filter(|id| seats.get(*id).is_some_and(|(head, _)| head == *id)) {
            let member = |person: &&str| match seats.get(person).filter(|(own, _)| own == head)? {
                (_, "") => Some((*person).to_owned()),
                (_, roles) => Some(format!("{person} ({roles})")),
            };
            let others = run.members.iter().filter(|person| *person != head);
            let members: Vec<String> = [head].into_iter().chain(others).filter_map(member).collect();
            text += &wrapped("    ", &format!("Head {}", members.join("; ")));
        }
    }
    text
}
