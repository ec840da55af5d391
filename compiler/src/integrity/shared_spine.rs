//! The spine of a system in the original form. Each system has its own copy, and EUROMOD matches
//! the rows of that copy by their `Order` with those of the first system in the file.

use super::keys::{other_case, repeat};
use super::row::{Report, Row};
use super::schema::{self, Outcome, Table};
use super::{File, fields, strays};
use crate::model::Damage;
use spinec_xml::Record;
use std::collections::HashMap;

static LEVELS: [&Table; 3] = [&schema::POLICY, &schema::FUNCTION, &schema::PARAMETER];

/// What EUROMOD takes from the system that runs. All else comes from the first.
const OWN: [&str; 2] = ["Switch", "Value"];
const SHARED: [&str; 6] = ["Name", "Group", "Private", "ReferencePolID", "PolicyID", "FunctionID"];

pub const RENUMBER: Outcome =
    Outcome::Error("give one of them, in every system, an Order that no other has, or remove it");

pub const REPEATED_NAME: Outcome = Outcome::Warning("both run, but the name stands for only one of them");

struct Walk<'a> {
    file: &'a File,
    system: &'a Record,
    first: &'a Record,
    /// The rows of the first system that this one has, by their ids in lower case.
    used: HashMap<String, Row<'a>>,
    report: Report,
}

/// Both records hold their policies, and may be the same.
pub fn check_system(file: &File, system: &Record, first: &Record) -> Vec<Damage> {
    let mut walk = Walk { file, system, first, used: HashMap::new(), report: Report::default() };
    let id = Some(system.field("ID"));
    let title = Row { file, record: system, table: &schema::SYSTEM, parent: None, system: id, dataset: None };
    strays::check_within(&title, Some(LEVELS[0]), &mut walk.report);
    walk.level(0, system, first, true);
    walk.report.found
}

/// Its own switch or value alone.
fn applies(record: &Record) -> bool {
    let text = record.field(if record.name == "Parameter" { "Value" } else { "Switch" });
    !text.is_empty() && !text.eq_ignore_ascii_case("n/a")
}

/// EUROMOD compares it as text, spaces included.
fn order(record: &Record) -> &str {
    record.child("Order").map_or("", |order| &order.text)
}

fn is_alike(one: &Row, other: &Row, field: &str) -> bool {
    one.record.field(field).eq_ignore_ascii_case(other.record.field(field))
}

/// What a row would take from the first system's that is not its own.
fn difference(row: &Row, first: &Row) -> Option<&'static str> {
    let order_of_repeated = |row: &Row| {
        let id = Some(row.record.field("ReferencePolID")).filter(|id| !id.is_empty())?;
        let repeated = row.parent?.all("Policy").find(|it| it.field("ID").eq_ignore_ascii_case(id));
        Some(repeated.map(|it| it.field("Order").to_owned()))
    };
    // Sound models leave out, in some systems only, a group that has no meaning.
    let has_groups = || [row, first].iter().all(|it| !it.record.field("Group").is_empty());
    if !is_alike(row, first, "Name") {
        Some("name")
    } else if order_of_repeated(row) != order_of_repeated(first) {
        Some("ReferencePolID")
    } else {
        (!is_alike(row, first, "Group") && has_groups()).then_some("Group")
    }
}

impl<'a> Walk<'a> {
    fn rows(&self, depth: usize, parent: &'a Record) -> Vec<Row<'a>> {
        let (file, table, system) = (self.file, LEVELS[depth], Some(self.system.field("ID")));
        let row = |record| Row { file, record, table, parent: Some(parent), system, dataset: None };
        parent.all(table.tags[0]).map(row).collect()
    }

    /// The rows within `parent`. If it is n/a, rows that do not line up can change no result.
    fn level(&mut self, depth: usize, parent: &'a Record, first_parent: &'a Record, parent_applies: bool) {
        let (own, shared) = (self.rows(depth, parent), self.rows(depth, first_parent));
        let is_first = std::ptr::eq(parent, first_parent);
        let mut by_order: HashMap<&str, Row> =
            shared.iter().rev().map(|row| (order(row.record), *row)).collect();
        let (mut numbers, mut names) = (HashMap::new(), HashMap::new());
        for row in &own {
            strays::check_within(row, LEVELS.get(depth + 1).copied(), &mut self.report);
            fields::check(row, if is_first { &[] } else { &SHARED }, &mut self.report);
            let Ok(number) = row.record.field("Order").parse::<i64>() else { continue };
            if let Some(earlier) = numbers.insert(number, *row) {
                repeat(&earlier, row, &format!("Order, {number}"), &RENUMBER, &mut self.report);
                continue;
            }
            let applies = parent_applies && applies(row.record);
            let Some(first) = by_order.remove(order(row.record)) else {
                self.surplus(row, &shared, first_parent, applies);
                continue;
            };
            let name = first.record.field("Name");
            if depth == 0
                && applies
                && !name.is_empty()
                && let Some(earlier) = names.insert(name.to_lowercase(), first)
            {
                repeat(&earlier, &first, "name", &REPEATED_NAME, &mut self.report);
            }
            // A reference runs a policy even where that is n/a.
            let is_repeated =
                || shared.iter().any(|it| it.record.field("ReferencePolID") == first.record.field("ID"));
            self.pair(depth, row, &first, &shared, applies || (depth == 0 && is_repeated()));
        }
        if !is_first {
            self.unmatched(&own, &shared, parent);
        }
    }

    /// A row and the first system's row of the same `Order`, beside which stand those in `shared`.
    fn pair(&mut self, depth: usize, row: &Row<'a>, first: &Row<'a>, shared: &[Row], applies: bool) {
        let mut differs = None;
        if !std::ptr::eq(row.record, first.record) {
            // The first system hears of a repeated id with all its others.
            let id = first.record.lower("ID");
            if !id.is_empty()
                && let Some(earlier) = self.used.insert(id, *first)
            {
                repeat(&earlier, first, "ID", &schema::ONE_ID.outcome, &mut self.report);
            }
            differs = difference(row, first);
            if applies {
                fields::check(first, &OWN, &mut self.report);
                differs.into_iter().for_each(|what| self.misfit(row, first, shared, what));
            }
        }
        if applies {
            self.check_links(first);
        }
        if depth + 1 < LEVELS.len() {
            let known = self.report.found.len();
            self.level(depth + 1, row.record, first.record, applies);
            // The parts of two different rows differ as a matter of course.
            let below = self.report.found.split_off(known);
            self.report.found.extend(below.into_iter().filter(|it| differs.is_none() || it.is_error));
        }
    }

    fn first_system(&self) -> String {
        format!("{}, the first system in the file,", self.first.field("Name"))
    }

    fn surplus(&mut self, row: &Row, shared: &[Row], parent: &Record, applies: bool) {
        let is_free = |it: &&Row| {
            row.parent.is_some_and(|own| own.all(&row.record.name).all(|own| order(own) != order(it.record)))
        };
        let namesake = shared.iter().filter(|it| is_alike(it, row, "Name")).find(is_free);
        let instead = match namesake {
            Some(it) => {
                format!("has it at {} with the Order `{}`", it.place_of(it.record.line), order(it.record))
            }
            None => format!("has no such row in the <{}> at {}", parent.name, row.place_of(parent.line)),
        };
        let message = format!(
            "{row} has the Order `{}`, but {} {instead}; EUROMOD drops a row that does not line up with that system",
            order(row.record),
            self.first_system(),
        );
        self.report.add(row, applies, message);
    }

    /// The rows of the first system for which this one has none.
    fn unmatched(&mut self, own: &[Row], shared: &[Row], parent: &Record) {
        let mut counts: HashMap<&str, usize> = HashMap::with_capacity(own.len());
        own.iter().for_each(|row| *counts.entry(order(row.record)).or_default() += 1);
        for first in shared {
            let lack = match counts.get_mut(order(first.record)) {
                None => "no row with its Order",
                Some(0) => "only one row with its Order, which it shares",
                Some(count) => {
                    *count -= 1;
                    continue;
                }
            };
            let message = format!(
                "{} has {first}, but the <{}> at {} has {lack}, so it is n/a here, as in EUROMOD",
                self.first_system(),
                parent.name,
                first.place_of(parent.line)
            );
            self.report.warning(first, message);
        }
    }

    fn misfit(&mut self, row: &Row, first: &Row, shared: &[Row], what: &str) {
        // Rows that have shifted would hand their values to their neighbours, which nobody means.
        let home = shared.iter().find(|it| what == "name" && is_alike(it, row, "Name"));
        let end = match home {
            Some(home) => format!("while its name stands at {}", home.place_of(home.record.line)),
            None => format!("so it runs with that row's {what}, as in EUROMOD"),
        };
        let message = format!(
            "{row} does not line up with {first}, which has its Order in {} {end}",
            self.first_system()
        );
        self.report.add(row, home.is_some(), message);
    }

    /// The references in the first system's row, which serve this system too.
    fn check_links(&mut self, first: &Row) {
        let Some(parent) = first.parent else { return };
        let field = match &*parent.name {
            "Policy" => "PolicyID",
            "Function" => "FunctionID",
            _ => "ReferencePolID",
        };
        let named = first.record.field(field);
        if field == "ReferencePolID" {
            let mut policies = parent.all("Policy").filter(|it| it.field("ID") != named);
            if let Some(policy) = policies.find(|it| it.field("ID").eq_ignore_ascii_case(named)) {
                self.report.warning(first, other_case(first, field, &first.place_of(policy.line)));
            }
        } else if !named.is_empty() && named != parent.field("ID") {
            let message = format!(
                "the {field} of {first} is not the ID of the <{}> at {}, in which it stands; EUROMOD goes by that field",
                parent.name,
                first.place_of(parent.line)
            );
            self.report.error(first, message);
        }
    }
}
