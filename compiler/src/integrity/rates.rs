//! Exchange rates, each of which names the systems that it is for.

use super::keys::repeat;
use super::row::{Report, Row};
use super::schema::{self, Outcome};
use crate::model::plain_number;
use std::collections::HashMap;

const DATES: [&str; 4] = ["June30", "YearAverage", "FirstSemester", "SecondSemester"];

/// What EUROMOD writes where it has no rate.
const NO_RATE: f64 = -1.0;

/// Puts in the place of each rate a row for each of its systems.
pub fn for_each_system(rows: Vec<Row>) -> Vec<Row> {
    let (rates, mut rows): (Vec<Row>, Vec<Row>) = rows.into_iter().partition(|row| row.is(&schema::RATES));
    let systems: Vec<Row> = rows.iter().copied().filter(|row| row.is(&schema::SYSTEM)).collect();
    for rate in rates {
        let lists = rate.record.all("ValidFor").chain(rate.record.all("SysName"));
        let names: Vec<&str> = lists.flat_map(|list| list.text.split(',')).map(str::trim).collect();
        let is_named =
            |system: &&Row| names.iter().any(|it| it.eq_ignore_ascii_case(system.record.field("Name")));
        rows.extend(systems.iter().filter(is_named).map(|system| Row { system: system.system, ..rate }));
    }
    rows
}

pub fn check(rows: &[Row], report: &mut Report) {
    let mut holding = HashMap::new();
    for row in rows.iter().filter(|row| row.is(&schema::RATES) && !row.record.field("Country").is_empty()) {
        match holding.get(&row.system) {
            Some(first) => repeat(first, row, "system", &Outcome::Warning(schema::FIRST), report),
            None => {
                holding.insert(row.system, *row);
                check_default(row, report);
            }
        }
    }
}

fn check_default(row: &Row, report: &mut Report) {
    let default = row.record.field("Default");
    let Some(date) = DATES.into_iter().find(|date| *date == default.replace(' ', "")) else {
        let choice = "June 30, Year Average, First Semester or Second Semester";
        return report.error(row, format!("the Default of {row} is `{default}`, not {choice}"));
    };
    let text = row.record.field(date);
    if !plain_number(text).is_some_and(|rate| rate > 0.0 || rate == NO_RATE) {
        report.error(row, format!("the {date} of {row} is `{text}`, not a number above 0"));
    }
}
