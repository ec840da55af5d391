//! Adding, renaming and deleting a system.

use crate::check::Case;
use crate::country::{Country, change_item_records, is_plain_name};
use crate::edit::Edit;
use crate::error::{Error, Result};
use crate::ids::new_id;
use crate::spine::{Level, applies, each_item};
use spinec_xml::Element;
use std::collections::{HashMap, HashSet};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::ops::Range;

pub fn is_year(text: &str) -> bool {
    text.len() == 4 && text.bytes().all(|byte| byte.is_ascii_digit())
}

impl Country {
    /// A copy of the system, at the end of the file so that it does not supply the shared spine.
    pub fn add_system(mut self, name: &str, year: Option<&str>) -> Result<Edit> {
        self.damage()?;
        self.check_name(name, None)?;
        if let Some(year) = year.filter(|year| !is_year(year)) {
            return Err(Error::usage(format!("`{year}` is not a year of four digits")));
        }
        let (original, mut copy) = (self.case(self.system()), self.system().clone());
        let (old_id, id) = (copy.field("ID"), new_id());
        let last = self.systems().filter_map(|it| it.field("Order").parse::<i64>().ok()).max();
        copy.set("ID", &id);
        copy.set("Name", name);
        copy.set("Order", &last.unwrap_or(0).saturating_add(1).to_string());
        copy.set("Year", year.unwrap_or(&copy.field("Year")));
        let ids = renew_ids(&mut copy, &old_id);
        let mut changes = vec![format!("added system {name} as a copy of {}", original.system)];
        changes.extend(rename_outputs(&mut copy, &original.system, name, true));
        self.copy_records(&ids, &original.system, name);
        for dataset in self.data.root_mut().all_mut("DataBase") {
            let pairing = dataset.all("DBSystemConfig").find(|it| it.has("SystemID", &old_id)).cloned();
            if let Some(mut pairing) = pairing {
                pairing.set("SystemID", &id);
                pairing.set("SystemName", name);
                pairing.all_mut("PolicySwitch").for_each(|switch| _ = switch.set("SystemID", &id));
                dataset.add(pairing);
            }
        }
        self.set_exchange_rates(&original.system, &[&original.system, name])?;
        let has_systems = |country: &&mut Element| country.all("System").next().is_some();
        if let Some(country) = self.model.root_mut().all_mut("Country").filter(has_systems).last() {
            country.add(copy);
        }
        let new = Case { system: name.to_owned(), ..original.clone() };
        Edit::new(self, changes)?.checked(&[(original, new)])
    }

    pub fn rename_system(mut self, name: &str) -> Result<Edit> {
        self.damage()?;
        self.check_name(name, Some(self.index))?;
        let (old, id) = (self.case(self.system()), self.system().field("ID"));
        let mut changes = vec![format!("renamed system {} to {name}", old.system)];
        self.system_mut().set("Name", name);
        changes.extend(rename_outputs(self.system_mut(), &old.system, name, false));
        let pairings = self.data.root_mut().all_mut("DataBase").flat_map(|it| it.all_mut("DBSystemConfig"));
        pairings.filter(|it| it.has("SystemID", &id)).for_each(|it| _ = it.set("SystemName", name));
        for format in self.model.root_mut().all_mut("ConditionalFormat") {
            if format.has("BaseSystemName", &old.system) {
                format.set("BaseSystemName", name);
            }
            let users = format.all_mut(FORMAT_USER).filter(|it| it.has("SystemName", &old.system));
            users.for_each(|it| _ = it.set("SystemName", name));
        }
        self.set_exchange_rates(&old.system, &[name])?;
        let new = Case { system: name.to_owned(), ..old.clone() };
        Edit::new(self, changes)?.checked(&[(old, new)])
    }

    pub fn delete_system(mut self) -> Result<Edit> {
        let (id, name, index) = (self.system().field("ID"), self.system().field("Name"), self.index);
        if self.systems().count() == 1 {
            return Err(Error::new(format!("{name} is the only system of {}, which needs one", self.name)));
        }
        // Deleting a damaged system mends the file, but only if it is clear which system is meant.
        if self.systems().filter(|it| it.has("Name", &name) || it.has("ID", &id)).count() > 1 {
            self.damage()?;
        }
        // Only the first system lends anything to the others.
        let lent = if index == 0 { self.outlines(1..self.systems().count())? } else { Vec::new() };
        self.index = index;
        let mut ids = HashSet::new();
        Level::Policy.visit(self.system_mut(), &mut |_, item| _ = ids.insert(item.lower("ID")));
        self.forget(&ids);
        let root = self.model.root_mut();
        root.all_mut("Country").for_each(|it| it.remove("System", |system| system.has("Name", &name)));
        root.remove("ConditionalFormat", |format| format.has("BaseSystemName", &name));
        for format in root.all_mut("ConditionalFormat") {
            format.remove(FORMAT_USER, |user| user.has("SystemName", &name));
        }
        for dataset in self.data.root_mut().all_mut("DataBase") {
            dataset.remove("DBSystemConfig", |pairing| pairing.has("SystemID", &id));
        }
        self.set_exchange_rates(&name, &[])?;
        let outlines = self.outlines(0..lent.len())?;
        if let Some(((other, _), _)) = lent.iter().zip(&outlines).find(|(before, after)| before != after) {
            let cause = format!("{other} takes names, ids or extensions from {name}, so nothing is written");
            return Err(Error::in_file(&self.model.path, cause));
        }
        let mut edit = Edit::new(self, vec![format!("deleted system {name}")])?;
        // Should the writing be cut short, no system is then left without its datasets.
        edit.files.reverse();
        Ok(edit)
    }

    /// The name of each of these systems, and a digest of what it takes from the first in the file.
    fn outlines(&mut self, systems: Range<usize>) -> Result<Vec<(String, u64)>> {
        let outline = |index| {
            self.index = index;
            let mut hasher = DefaultHasher::new();
            each_item(&mut self.spine()?.policies, &mut |item| {
                let is_label = item.value.starts_with('@');
                (item.title().to_lowercase(), &item.marks, is_label).hash(&mut hasher);
            });
            Ok((self.system().field("Name"), hasher.finish()))
        };
        systems.map(outline).collect()
    }

    fn check_name(&self, name: &str, except: Option<usize>) -> Result<()> {
        if !is_plain_name(name) {
            return Err(Error::usage(format!(
                "`{name}`: a system's name has only letters, digits and underscores"
            )));
        }
        match self.systems().zip(0..).any(|(it, index)| it.has("Name", name) && Some(index) != except) {
            true => Err(Error::usage(format!("there is a system {name} already"))),
            false => Ok(()),
        }
    }

    /// Extension marks, groups and conditional formats.
    fn copy_records(&mut self, ids: &HashMap<String, String>, old: &str, new: &str) {
        for format in self.model.root_mut().all_mut("ConditionalFormat") {
            let user = format.all(FORMAT_USER).find(|it| it.has("SystemName", old)).cloned();
            user.into_iter().for_each(|user| _ = format.add(user).set("SystemName", new));
        }
        change_item_records(self.model.root_mut(), &|record, field| {
            let copy = ids.get(&record.lower(field)).map(|id| {
                let mut copy = record.clone();
                copy.set(field, id);
                copy
            });
            [record].into_iter().chain(copy).collect()
        });
    }

    /// Puts `new` in the place of `old` among the systems that each rate is valid for.
    fn set_exchange_rates(&mut self, old: &str, new: &[&str]) -> Result<()> {
        let country = self.model.root().all("Country").map(|it| it.field("ShortName")).collect::<String>();
        let Some(file) = self.global("ExchangeRatesConfig.xml")? else { return Ok(()) };
        for rates in file.all_mut("ExchangeRates").filter(|it| it.has("Country", &country)) {
            let valid_for = rates.field("ValidFor");
            let mut names: Vec<String> = valid_for.split(',').map(str::to_owned).collect();
            if let Some(index) = names.iter().position(|name| name.trim().eq_ignore_ascii_case(old)) {
                let space = if index > 0 && !names[index].starts_with(' ') { "" } else { " " };
                let kept = names[index].clone();
                let spelt = |name: &&str| match *name == old {
                    true => kept.clone(),
                    false => format!("{space}{}", name.to_lowercase()),
                };
                names.splice(index..=index, new.iter().map(spelt));
                rates.set("ValidFor", names.join(",").trim());
            }
        }
        Ok(())
    }
}

const FORMAT_USER: &str = "ConditionalFormat_Systems";

/// Returns the new id for each old one. The items keep their order in the file.
fn renew_ids(system: &mut Element, old_id: &str) -> HashMap<String, String> {
    let mut ids = HashMap::from([(old_id.to_lowercase(), system.field("ID"))]);
    Level::Policy.visit(system, &mut |_, item| {
        let id = new_id();
        ids.insert(item.lower("ID"), id.clone());
        item.set("ID", &id);
    });
    ids.remove("");
    Level::Policy.visit(system, &mut |level, item| {
        for field in [level.parent_field(), "ReferencePolID", "Value"] {
            if let Some(id) = ids.get(&item.lower(field)) {
                item.set(field, id);
            }
        }
    });
    ids
}

/// A copy must not write over its original's files, so there a name without the system's gains it.
fn rename_outputs(system: &mut Element, old: &str, new: &str, is_copy: bool) -> Vec<String> {
    let mut changes = Vec::new();
    let functions = system.all_mut("Policy").flat_map(|policy| policy.all_mut("Function"));
    for output in functions.filter(|function| function.has("Name", "DefOutput")) {
        let forbids = |it: &Element| {
            it.has("Name", "AutoRenameWhenCopying") && matches!(&*it.lower("Value"), "no" | "0")
        };
        if output.all("Parameter").any(forbids) {
            continue;
        }
        for file in output.all_mut("Parameter").filter(|it| it.has("Name", "File")) {
            let mut name = file.field("Value");
            let lower = name.to_ascii_lowercase();
            match lower.find(&old.to_ascii_lowercase()) {
                Some(start) => name.replace_range(start..start + old.len(), new),
                None if is_copy && applies(&name) && !lower.contains("=sys=") => {
                    name.insert_str(name.rfind(['/', '\\']).map_or(0, |index| index + 1), &format!("{new}_"));
                }
                None => continue,
            }
            changes.push(format!("output file {} -> {name}", file.field("Value")));
            file.set("Value", &name);
        }
    }
    changes
}
