//! The country file in its original form, in which each system has its own copy of the spine.

use super::Result;
use super::records::{self, Wanted};
use crate::model::{Country, Function, Parameter, Policy, System};
use spinec_xml::{Record, Stream};
use std::collections::HashMap;

/// Reads on from `first`, the first child of the root.
pub fn read(mut xml: Stream, first: Option<Record>, wanted: Wanted) -> Result<Country> {
    let mut country = Country::default();
    let mut next = first;
    while let Some(element) = next {
        match element.name.as_str() {
            "Country" => read_systems(&mut xml, &mut country, wanted)?,
            "UpratingIndex" | "IndirectTax" | "ExternalStatistic" => {
                let element = xml.fill(element)?;
                let (name, years) = (element.field("Reference"), years(element.field("YearValues")));
                match element.name.as_str() {
                    "UpratingIndex" => country.indices.push(records::index(name, &element, &years)),
                    "IndirectTax" => country.indirect_taxes.extend(records::indirect_tax(&element, &years)),
                    _ => country.statistics.extend(records::statistic(name, &element, &years)),
                }
            }
            "Extension_Policy" | "Extension_Function" | "Extension_Parameter" => {
                let element = xml.fill(element)?;
                let item = format!("{}ID", &element.name["Extension_".len()..]);
                country.memberships.push(records::membership(&element, &item));
            }
            _ => xml.skip()?,
        }
        next = xml.next_child()?;
    }
    Ok(country)
}

/// From `2016|100°2017|105.6`. An external statistic has a second value in each year.
fn years(text: &str) -> Vec<records::Year<'_>> {
    let cells = text.split('°').map(|entry| entry.split('|').map(str::trim));
    cells.map(|mut cells| std::array::from_fn(|_| cells.next().unwrap_or_default())).collect()
}

fn read_systems(xml: &mut Stream, country: &mut Country, wanted: Wanted) -> Result<()> {
    let mut spine = SharedSpine::default();
    let mut numbers = Vec::new();
    while let Some(mut element) = xml.next_child()? {
        if element.name != "System" {
            let element = xml.fill(element)?;
            if element.name == "ShortName" {
                country.short_name = element.text.trim().to_owned();
            }
            continue;
        }
        let mut policies = Vec::new();
        while let Some(child) = xml.next_child()? {
            let is_known = !element.field("Name").is_empty() && !element.field("ID").is_empty();
            if child.name != "Policy" {
                element.children.push(xml.fill(child)?);
            } else if country.system_names.is_empty() || !is_known || wanted.has_policies_of(&element) {
                let child = xml.fill(child)?;
                policies.push(spine.policy(xml, &child)?);
            } else {
                xml.skip()?;
            }
        }
        country.system_names.push(element.owned("Name"));
        if wanted.has(&element) {
            numbers.push(records::system_order(&element));
            country.systems.push(spine.system(xml, &element, policies));
        }
        spine.is_complete = true;
    }
    let mut numbered: Vec<_> = numbers.into_iter().zip(country.systems.drain(..)).collect();
    numbered.sort_by_key(|(number, _)| *number);
    country.systems = numbered.into_iter().map(|(_, system)| system).collect();
    Ok(())
}

/// All systems of a country share one spine. EUROMOD takes each item's id, name, group and privacy
/// from the first system in the file, matching items by their `Order`.
#[derive(Default)]
struct SharedSpine {
    items: HashMap<Vec<i64>, Item>,
    is_complete: bool,
    /// From the ids of the system being read to those of the first.
    ids: HashMap<String, String>,
}

#[derive(Clone)]
struct Item {
    id: String,
    name: String,
    group: String,
    is_private: bool,
}

impl SharedSpine {
    fn item(&mut self, xml: &Stream, element: &Record, parent: &[i64]) -> Result<(Vec<i64>, Item)> {
        let order = records::order(xml, element)?;
        let orders = [parent, &[order]].concat();
        let own = Item {
            id: element.lower("ID"),
            name: element.owned("Name"),
            group: element.owned("Group"),
            is_private: element.is_yes("Private"),
        };
        if !self.is_complete {
            self.items.entry(orders.clone()).or_insert_with(|| own.clone());
            return Ok((orders, own));
        }
        let shared = self.items.get(&orders).unwrap_or(&own).clone();
        self.ids.insert(own.id, shared.id.clone());
        Ok((orders, shared))
    }

    fn system(&mut self, xml: &Stream, element: &Record, policies: Vec<(i64, Policy)>) -> System {
        let mut policies = in_order(policies, |policy| &mut policy.number);
        for policy in &mut policies {
            let values = policy.functions.iter_mut().flat_map(|function| &mut function.parameters);
            let values = values.map(|parameter| &mut parameter.value);
            for id in values.chain(&mut policy.repeats).filter(|id| id.len() == 36) {
                if let Some(shared) = self.ids.get(&id.to_lowercase()) {
                    id.clone_from(shared);
                }
            }
        }
        System { policies, ..records::system(xml, element) }
    }

    fn policy(&mut self, xml: &Stream, element: &Record) -> Result<(i64, Policy)> {
        let (orders, item) = self.item(xml, element, &[])?;
        let functions = element.all("Function").map(|child| self.function(xml, child, &orders));
        let policy = Policy {
            inserted_at: None,
            id: item.id,
            number: 0,
            origin: records::origin(xml, element),
            name: item.name,
            is_private: item.is_private,
            comment: element.owned("Comment"),
            switch: element.field("Switch").into(),
            repeats: Some(element.lower("ReferencePolID")).filter(|id| !id.is_empty()),
            functions: in_order(functions.collect::<Result<_>>()?, |function| &mut function.number),
        };
        Ok((orders[0], policy))
    }

    fn function(&mut self, xml: &Stream, element: &Record, policy: &[i64]) -> Result<(i64, Function)> {
        let (orders, item) = self.item(xml, element, policy)?;
        let mut parameters = Vec::new();
        for child in element.all("Parameter") {
            let (orders, item) = self.item(xml, child, &orders)?;
            let parameter = Parameter {
                id: item.id,
                number: 0,
                origin: records::origin(xml, child),
                name: item.name,
                is_private: item.is_private,
                group: item.group,
                value: child.owned("Value"),
                comment: child.owned("Comment"),
            };
            parameters.push((orders[2], parameter));
        }
        number(&mut parameters, |parameter| &mut parameter.number);
        let mut function = Function {
            inserted_at: None,
            id: item.id,
            number: 0,
            origin: records::origin(xml, element),
            name: item.name,
            is_private: item.is_private,
            comment: element.owned("Comment"),
            switch: element.field("Switch").into(),
            parameters: parameters.into_iter().map(|(_, parameter)| parameter).collect(),
        };
        rename_old_parameters(&mut function);
        Ok((orders[1], function))
    }
}

/// Names from before EM3, which EUROMOD still takes in this form of the file.
fn rename_old_parameters(function: &mut Function) {
    let is_totals = function.is("Totals");
    for parameter in &mut function.parameters {
        let name = match &*parameter.name.to_lowercase() {
            "#_lowlim_amount" => "#_LowLim",
            "#_uplim_amount" => "#_UpLim",
            "#_means" => "#_Val",
            "agg_var" | "agg_il" if is_totals => "Agg",
            old @ ("#1_databasename" | "#2_databasename" | "#3_databasename") => {
                parameter.group = old[1..2].to_owned();
                "#_DataBasename"
            }
            _ => continue,
        };
        parameter.name = name.to_owned();
    }
}

/// Numbers items from 1 by their `Order`, and leaves them where they are.
fn number<T>(items: &mut [(i64, T)], number: impl Fn(&mut T) -> &mut usize) {
    let mut ranked: Vec<_> = items.iter_mut().collect();
    ranked.sort_by_key(|(order, _)| *order);
    ranked.into_iter().zip(1..).for_each(|((_, item), rank)| *number(item) = rank);
}

fn in_order<T>(mut items: Vec<(i64, T)>, field: impl Fn(&mut T) -> &mut usize) -> Vec<T> {
    items.sort_by_key(|(order, _)| *order);
    number(&mut items, field);
    items.into_iter().map(|(_, item)| item).collect()
}
