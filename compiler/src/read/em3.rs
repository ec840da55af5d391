//! The country file in the EM3 form: tables that name each item once, and tables of what each
//! system makes of it. The file holds the datasets too.

use super::datasets;
use super::faults::Result;
use super::records::{self, Wanted};
use super::series::{Series, Year};
use crate::diagnostics::Diagnostic;
use crate::integrity::File;
use crate::model::{Country, Function, Origin, Parameter, Policy, Switch, System};
use spinec_xml::{Record, Stream};
use std::collections::HashMap;

/// A policy, function or parameter as all systems share it.
#[derive(Default)]
struct Item {
    name: String,
    comment: String,
    group: String,
    /// The id of what it belongs to.
    parent: String,
    repeats: Option<String>,
    is_private: bool,
}

/// An item in one system.
struct Setting {
    id: String,
    number: usize,
    origin: Origin,
    /// The switch of a policy or function.
    value: String,
}

/// For policies, functions and parameters, in this order.
type Levels<T> = [T; 3];

/// For each level: the table of items, their field for the parent, and the field that refers to them.
const ITEMS: Levels<(&str, &str, &str)> =
    [("POL", "", "PolID"), ("FUN", "PolID", "FunID"), ("PAR", "FunID", "ParID")];

#[derive(Default)]
struct Tables {
    country: Country,
    systems: Vec<(i64, System, Levels<Vec<Setting>>)>,
    items: Levels<HashMap<String, Item>>,
    /// As they are spelt, of the systems whose rows are not needed.
    passed_over: Vec<String>,
}

/// Reads on from `head`, the `COUNTRY` element.
pub fn read(mut xml: Stream, head: Record, wanted: Wanted) -> Result<(Country, File)> {
    let (mut tables, mut file) = (Tables::default(), File::new(&xml.file, true));
    file.records.push(xml.fill(head)?);
    while xml.next_child()?.is_some() {
        while let Some(row) = xml.next_child()? {
            let row = xml.fill(row)?;
            let is_passed_over = |id: &String| id == row.field("SysID");
            let is_setting = matches!(&*row.name, "SYS_POL" | "SYS_FUN" | "SYS_PAR");
            if !(row.name.starts_with("LOOKGROUP")
                || is_setting && tables.passed_over.iter().any(is_passed_over))
            {
                tables.add(&xml, &row, wanted)?;
                file.records.push(row);
            }
        }
    }
    let Tables { mut country, mut systems, items, .. } = tables;
    (country.short_name, country.is_translated) = (file.records[0].owned("ShortName"), true);
    series(&file.records).put_into(&mut country);
    datasets::read(&xml, &file, &mut country)?;
    systems.sort_by_key(|(order, ..)| *order);
    for (_, system, settings) in systems {
        country.systems.push(System { policies: policies(&items, settings), ..system });
    }
    Ok((country, file))
}

impl Tables {
    fn add(&mut self, xml: &Stream, row: &Record, wanted: Wanted) -> Result<()> {
        let level =
            |prefix: &str| ITEMS.iter().position(|(name, ..)| row.name.strip_prefix(prefix) == Some(name));
        if let Some(level) = level("SYS_") {
            let is_meant = |it: &System| it.id.eq_ignore_ascii_case(row.field("SysID"));
            if self.country.system_names.is_empty() {
                return Err(Diagnostic::at(&records::origin(xml, row), "no SYS comes before this row"));
            }
            if let Some((.., settings)) = self.systems.iter_mut().find(|(_, system, _)| is_meant(system)) {
                settings[level].push(Setting {
                    id: row.lower(ITEMS[level].2),
                    number: records::order(row).try_into().unwrap_or(0),
                    origin: records::origin(xml, row),
                    value: row.owned(if row.name == "SYS_PAR" { "Value" } else { "Switch" }),
                });
            }
        } else if let Some(level) = level("") {
            let item = Item {
                name: row.owned("Name"),
                comment: row.owned("Comment"),
                group: row.owned("Group"),
                parent: row.lower(ITEMS[level].1),
                repeats: None,
                is_private: row.is_yes("Private"),
            };
            self.items[level].insert(row.lower("ID"), item);
        } else if let Some(level) = level("EXTENSION_") {
            self.country.memberships.extend(records::membership(row, ITEMS[level].2));
        } else if row.name == "REFPOL" {
            self.items[0]
                .insert(row.lower("ID"), Item { repeats: Some(row.lower("RefPolID")), ..Item::default() });
        } else if row.name == "SYS" {
            self.country.system_names.push(row.owned("Name"));
            if wanted.has(row) {
                self.systems.push((records::order(row), records::system(xml, row, true), Levels::default()));
            }
            self.passed_over.extend((!wanted.has_policies_of(row)).then(|| row.owned("ID")));
        }
        Ok(())
    }
}

fn series(records: &[Record]) -> Series {
    type Add = fn(&mut Series, &str, &Record, &[Year]);
    let tables: [(&str, &str, &str, Add); 3] = [
        ("UPIND", "UPIND_YEAR", "UpIndID", Series::add_index),
        ("INDTAX", "INDTAX_YEAR", "IndTaxID", Series::add_tax),
        ("EXSTAT", "EXSTAT_YEAR", "ExStatID", Series::add_statistic),
    ];
    let mut series = Series::default();
    for (table, year_table, id, add) in tables {
        let mut years: HashMap<String, Vec<Year>> = HashMap::new();
        for row in records.iter().filter(|row| row.name == year_table) {
            years
                .entry(row.lower(id))
                .or_default()
                .push(["Year", "Value", "Number"].map(|name| row.field(name)));
        }
        for row in records.iter().filter(|row| row.name == table) {
            add(&mut series, row.field("Name"), row, years.get(&row.lower("ID")).map_or(&[], Vec::as_slice));
        }
    }
    series
}

/// Only the original form has `toggle` and `switch`.
fn switch(text: &str) -> Switch {
    match Switch::from(text) {
        Switch::Off if !text.eq_ignore_ascii_case("off") => Switch::NotApplicable,
        switch => switch,
    }
}

/// One system's spine, put together from its parameters upwards. A row without its item is left out.
fn policies(items: &Levels<HashMap<String, Item>>, settings: Levels<Vec<Setting>>) -> Vec<Policy> {
    let item = |level: usize, setting: &Setting| items[level].get(&setting.id);
    let [mut policies, mut functions, parameters] = settings;
    policies.sort_by_key(|setting| setting.number);
    functions.sort_by_key(|setting| setting.number);

    let mut by_function: HashMap<&str, Vec<Parameter>> = HashMap::new();
    for setting in parameters {
        let Some(Item { name, comment, group, parent, is_private, .. }) = item(2, &setting) else { continue };
        let Setting { id, number, origin, value } = setting;
        let (name, comment, group) = (name.clone(), comment.clone(), group.clone());
        let parameter =
            Parameter { id, number, origin, name, group, value, comment, is_private: *is_private };
        by_function.entry(parent).or_default().push(parameter);
    }
    let mut by_policy: HashMap<&str, Vec<Function>> = HashMap::new();
    for setting in functions {
        let Some(item) = item(1, &setting) else { continue };
        by_policy.entry(&item.parent).or_default().push(Function {
            inserted_at: None,
            parameters: by_function.remove(&*setting.id).unwrap_or_default(),
            id: setting.id,
            number: setting.number,
            origin: setting.origin,
            name: item.name.clone(),
            comment: item.comment.clone(),
            switch: switch(&setting.value),
            is_private: item.is_private,
        });
    }
    let policy = |setting: Setting| {
        let item = item(0, &setting)?;
        Some(Policy {
            inserted_at: None,
            functions: by_policy.remove(&*setting.id).unwrap_or_default(),
            id: setting.id,
            number: setting.number,
            origin: setting.origin,
            name: item.name.clone(),
            comment: item.comment.clone(),
            switch: switch(&setting.value),
            is_private: item.is_private,
            repeats: item.repeats.clone(),
        })
    };
    policies.into_iter().filter_map(policy).collect()
}
