//! The country file in the EM3 form: tables that name each item once, and tables of what each
//! system makes of it. The file holds the datasets too.

use super::records::{self, Wanted, Year};
use super::{Result, rows};
use crate::diagnostics::Diagnostic;
use crate::model::{Country, Dataset, Function, Origin, Parameter, Policy, System};
use serde::de::DeserializeOwned;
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
    /// The small tables that refer to each other, by the name of their rows.
    others: HashMap<String, Vec<Record>>,
}

/// Reads on from `head`, the `COUNTRY` element.
pub fn read(mut xml: Stream, head: Record, wanted: Wanted) -> Result<Country> {
    let mut tables = Tables::default();
    tables.country.short_name = xml.fill(head)?.owned("ShortName");
    while xml.next_child()?.is_some() {
        while let Some(row) = xml.next_child()? {
            let row = xml.fill(row)?;
            tables.add(&xml, row, wanted)?;
        }
    }
    tables.join_series();
    tables.join_datasets(&xml)?;
    tables.systems.sort_by_key(|(order, ..)| *order);
    for (_, system, settings) in tables.systems {
        tables.country.systems.push(System { policies: policies(&tables.items, settings)?, ..system });
    }
    Ok(tables.country)
}

impl Tables {
    fn add(&mut self, xml: &Stream, row: Record, wanted: Wanted) -> Result<()> {
        let level =
            |prefix: &str| ITEMS.iter().position(|(name, ..)| row.name.strip_prefix(prefix) == Some(name));
        if let Some(level) = level("SYS_") {
            let is_meant = |it: &System| {
                !matches!(wanted, Wanted::Titles) && it.id.eq_ignore_ascii_case(row.field("SysID"))
            };
            if self.country.system_names.is_empty() {
                return Err(Diagnostic::at(&records::origin(xml, &row), "no SYS comes before this row"));
            }
            if let Some((.., settings)) = self.systems.iter_mut().find(|(_, system, _)| is_meant(system)) {
                settings[level].push(Setting {
                    id: row.lower(ITEMS[level].2),
                    number: records::order(xml, &row)?,
                    origin: records::origin(xml, &row),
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
            self.country.memberships.push(records::membership(&row, ITEMS[level].2));
        } else if row.name == "REFPOL" {
            self.items[0]
                .insert(row.lower("ID"), Item { repeats: Some(row.lower("RefPolID")), ..Item::default() });
        } else if row.name == "SYS" {
            self.country.system_names.push(row.owned("Name"));
            if wanted.has(&row) {
                self.systems.push((
                    records::system_order(&row),
                    records::system(xml, &row),
                    Levels::default(),
                ));
            }
        } else if !row.name.starts_with("LOOKGROUP") {
            self.others.entry(row.name.clone()).or_default().push(row);
        }
        Ok(())
    }

    fn rows(&self, name: &str) -> impl Iterator<Item = &Record> + use<'_> {
        self.others.get(name).into_iter().flatten()
    }

    /// Each row of a table, made into something with the years that refer to it by the field `id`.
    fn series<T>(&self, table: &str, id: &str, make: fn(&str, &Record, &[Year]) -> T) -> Vec<T> {
        let mut years: HashMap<String, Vec<Year>> = HashMap::new();
        for row in self.rows(&format!("{table}_YEAR")) {
            years
                .entry(row.lower(id))
                .or_default()
                .push(["Year", "Value", "Number"].map(|name| row.field(name)));
        }
        let years_of = |row: &Record| years.get(&row.lower("ID")).map_or(&[][..], Vec::as_slice);
        self.rows(table).map(|row| make(row.field("Name"), row, years_of(row))).collect()
    }

    fn join_series(&mut self) {
        self.country.indices = self.series("UPIND", "UpIndID", records::index);
        let taxes = self.series("INDTAX", "IndTaxID", |_, row, years| records::indirect_tax(row, years));
        self.country.indirect_taxes = taxes.into_iter().flatten().collect();
        self.country.statistics = self.series("EXSTAT", "ExStatID", records::statistic).concat();
    }

    fn typed<T: DeserializeOwned>(&self, xml: &Stream, name: &str) -> Result<Vec<T>> {
        Ok(self.rows(name).map(|row| xml.typed(row)).collect::<spinec_xml::Result<_>>()?)
    }

    fn join_datasets(&mut self, xml: &Stream) -> Result<()> {
        let mut switches: HashMap<_, Vec<_>> = HashMap::new();
        for switch in self.typed::<rows::Switch>(xml, "EXTENSION_SWITCH")? {
            switches.entry((switch.dataset.clone(), switch.system.clone())).or_default().push(switch);
        }
        let mut datasets: Vec<Dataset> =
            self.typed::<rows::Dataset>(xml, "DATA")?.into_iter().map(Into::into).collect();
        for mut pairing in self.typed::<rows::Pairing>(xml, "SYS_DATA")? {
            if let Some(dataset) = datasets.iter_mut().find(|dataset| dataset.id == pairing.dataset.0) {
                pairing.switches =
                    switches.remove(&(pairing.dataset.clone(), pairing.system.clone())).unwrap_or_default();
                dataset.systems.push(pairing.into());
            }
        }
        self.country.datasets = datasets;
        let extensions = self.typed::<rows::Extension>(xml, "EXTENSION")?;
        self.country.extensions = extensions.into_iter().map(|extension| extension.of(false)).collect();
        Ok(())
    }
}

/// One system's spine, put together from its parameters upwards.
fn policies(items: &Levels<HashMap<String, Item>>, settings: Levels<Vec<Setting>>) -> Result<Vec<Policy>> {
    let item = |level: usize, setting: &Setting| {
        let message = || format!("there is no {} with the id {}", ITEMS[level].0, setting.id);
        items[level].get(&setting.id).ok_or_else(|| Diagnostic::at(&setting.origin, message()))
    };
    let [mut policies, mut functions, parameters] = settings;
    policies.sort_by_key(|setting| setting.number);
    functions.sort_by_key(|setting| setting.number);

    let mut by_function: HashMap<&str, Vec<Parameter>> = HashMap::new();
    for setting in parameters {
        let Item { name, comment, group, parent, is_private, .. } = item(2, &setting)?;
        let Setting { id, number, origin, value } = setting;
        let (name, comment, group) = (name.clone(), comment.clone(), group.clone());
        let parameter =
            Parameter { id, number, origin, name, group, value, comment, is_private: *is_private };
        by_function.entry(parent).or_default().push(parameter);
    }
    let mut by_policy: HashMap<&str, Vec<Function>> = HashMap::new();
    for setting in functions {
        let item = item(1, &setting)?;
        by_policy.entry(&item.parent).or_default().push(Function {
            inserted_at: None,
            parameters: by_function.remove(&*setting.id).unwrap_or_default(),
            id: setting.id,
            number: setting.number,
            origin: setting.origin,
            name: item.name.clone(),
            comment: item.comment.clone(),
            switch: setting.value.as_str().into(),
            is_private: item.is_private,
        });
    }
    let policy = |setting: Setting| {
        let item = item(0, &setting)?;
        Ok(Policy {
            inserted_at: None,
            functions: by_policy.remove(&*setting.id).unwrap_or_default(),
            id: setting.id,
            number: setting.number,
            origin: setting.origin,
            name: item.name.clone(),
            comment: item.comment.clone(),
            switch: setting.value.as_str().into(),
            is_private: item.is_private,
            repeats: item.repeats.clone(),
        })
    };
    policies.into_iter().map(policy).collect()
}
