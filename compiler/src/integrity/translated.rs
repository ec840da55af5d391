//! The spine of a system in the EM3 form, where a table lists the items and each system has a row for each.

use super::keys::repeat;
use super::row::{Report, Row};
use super::schema::{self, Outcome, Table};
use super::shared_spine::{RENUMBER, REPEATED_NAME};
use std::collections::{HashMap, HashSet};

/// The rows of a system, the items that they are about, and the fields for the item and for its parent.
static LEVELS: [(&Table, &str, &str, &str); 3] = [
    (&schema::POLICY_SETTING, "policy", "PolID", ""),
    (&schema::FUNCTION_SETTING, "function", "FunID", "PolID"),
    (&schema::PARAMETER_SETTING, "parameter", "ParID", "FunID"),
];

/// The engine takes parameters in the order of the file.
const PARAMETERS_IN_ANY_ORDER: Outcome = Outcome::Warning("both count, as in EUROMOD");

pub fn check(rows: &[Row], report: &mut Report) {
    let systems: Vec<&Row> =
        rows.iter().filter(|row| row.is(&schema::SYSTEM) && row.file.is_translated).collect();
    let mut settings: HashMap<String, Vec<&Row>> = HashMap::new();
    for row in rows.iter().filter(|row| LEVELS.iter().any(|level| row.is(level.0))) {
        settings.entry(row.record.lower("SysID")).or_default().push(row);
    }
    for (level, (_, noun, ..)) in LEVELS.iter().enumerate() {
        let items: Vec<&Row> = rows.iter().filter(|row| row.table.noun == *noun).collect();
        let by_id = items.iter().rev().map(|item| (item.record.lower("ID"), *item)).collect();
        // A system without rows is one that was not read.
        for (system, own) in systems.iter().filter_map(|it| Some((it, settings.get(&it.record.lower("ID"))?)))
        {
            let present = check_level(level, own, &by_id, report);
            for item in items.iter().filter(|item| !present.contains(&item.record.lower("ID"))) {
                let message = format!("the system has no row for {item}, so it is n/a here, as in EUROMOD");
                report.warning(&Row { system: system.system, ..**item }, message);
            }
        }
    }
}

/// Returns the ids of the items that the system has.
fn check_level(
    level: usize,
    own: &[&Row],
    items: &HashMap<String, &Row>,
    report: &mut Report,
) -> HashSet<String> {
    let (table, _, item_field, parent_field) = LEVELS[level];
    let (mut present, mut orders, mut names) = (HashSet::new(), HashMap::new(), HashMap::new());
    for row in own.iter().filter(|row| row.is(table)) {
        let id = row.record.lower(item_field);
        let Some(item) = items.get(&id).filter(|_| present.insert(id)) else { continue };
        let Ok(order) = row.record.field("Order").parse::<i64>() else { continue };
        if let Some((earlier, its_item)) =
            orders.insert((item.record.field(parent_field), order), (row, item))
        {
            let outcome = if level == 2 { &PARAMETERS_IN_ANY_ORDER } else { &RENUMBER };
            repeat(earlier, row, &format!("Order, {order}, for {its_item} and {item}"), outcome, report);
        }
        let name = item.record.field("Name");
        if level == 0 && !name.is_empty() && row.record.lower("Switch") != "n/a" {
            let item = Row { system: row.system, ..**item };
            if let Some(earlier) = names.insert(name.to_lowercase(), item) {
                repeat(&earlier, &item, "name", &REPEATED_NAME, report);
            }
        }
    }
    present
}
