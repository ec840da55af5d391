//! The country file in its original form, in which each system has its own copy of the spine.

use super::faults::Result;
use super::records::{self, Wanted};
use super::series::{Series, Year};
use crate::integrity::{self, File};
use crate::model::{Country, Function, Origin, Parameter, Policy, System};
use crate::snapshot::Snapshot;
use spinec_xml::{Record, Stream};
use std::collections::HashMap;

/// Reads on from `first`, the first child of the root.
pub fn read(
    snapshot: &Snapshot,
    mut xml: Stream,
    first: Option<Record>,
    wanted: Wanted,
) -> Result<(Country, File)> {
    let (mut country, mut file, mut series) =
        (Country::default(), File::new(&xml.file, false), Series::default());
    let mut next = first;
    while let Some(element) = next {
        match element.name.as_str() {
            "Country" => read_systems(snapshot, &mut xml, element, &mut country, &mut file, wanted)?,
            "UpratingIndex" | "IndirectTax" | "ExternalStatistic" => {
                let element = xml.fill(element)?;
                let (name, years) = (element.field("Reference"), years(element.field("YearValues")));
                match element.name.as_str() {
                    "UpratingIndex" => series.add_index(name, &element, &years),
                    "IndirectTax" => series.add_tax(name, &element, &years),
                    _ => series.add_statistic(name, &element, &years),
                }
                file.records.push(element);
            }
            "Extension_Policy" | "Extension_Function" | "Extension_Parameter" => {
                let element = xml.fill(element)?;
                let item = format!("{}ID", &element.name["Extension_".len()..]);
                // EUROMOD's translation drops a record that lacks this field.
                country
                    .memberships
                    .extend(element.child("BaseOff").and(records::membership(&element, &item)));
                file.records.push(element);
            }
            // Out of place here, which the checks will say.
            "Policy" | "Function" | "Parameter" => file.records.push(xml.fill(element)?),
            _ => xml.skip()?,
        }
        next = xml.next_child()?;
    }
    series.put_into(&mut country);
    Ok((country, file))
}

/// From `2016|100°2017|105.6`. An external statistic has a second value in each year.
pub fn years(text: &str) -> Vec<Year<'_>> {
    let cells = text.split('°').map(|entry| entry.split('|').map(str::trim));
    cells.map(|mut cells| std::array::from_fn(|_| cells.next().unwrap_or_default())).collect()
}

fn read_systems(
    snapshot: &Snapshot,
    xml: &mut Stream,
    mut title: Record,
    country: &mut Country,
    file: &mut File,
    wanted: Wanted,
) -> Result<()> {
    let (mut spine, mut numbers) = (SharedSpine::new(snapshot), Vec::new());
    let (mut first, mut titles) = (None, Vec::new());
    while let Some(element) = xml.next_child()? {
        if element.name != "System" {
            title.children.push(xml.fill(element)?);
            continue;
        }
        let element = read_system(xml, element, file, |it| first.is_none() || wanted.has_policies_of(it))?;
        let policies = element.all("Policy").map(|policy| spine.policy(xml, policy)).collect();
        country.system_names.push(element.owned("Name"));
        if wanted.has(&element) {
            numbers.push(records::order(&element));
            country.systems.push(spine.system(xml, &element, policies));
        }
        if wanted.has_policies_of(&element) {
            country.damage.extend(integrity::check_system(
                file,
                &element,
                first.as_ref().unwrap_or(&element),
            ));
        }
        spine.is_complete = true;
        let fields = element.children.iter().filter(|child| child.name != "Policy").cloned().collect();
        titles.push(Record {
            name: element.name.clone(),
            line: element.line,
            children: fields,
            ..Record::default()
        });
        first.get_or_insert(element);
    }
    country.short_name = title.owned("ShortName");
    file.records.push(title);
    file.records.append(&mut titles);
    let mut numbered: Vec<_> = numbers.into_iter().zip(country.systems.drain(..)).collect();
    numbered.sort_by_key(|(number, _)| *number);
    country.systems = numbered.into_iter().map(|(_, system)| system).collect();
    Ok(())
}

/// Of the policies of a system that is not needed, only the ids are noted.
fn read_system(
    xml: &mut Stream,
    mut system: Record,
    file: &mut File,
    is_needed: impl Fn(&Record) -> bool,
) -> Result<Record> {
    while let Some(child) = xml.next_child()? {
        let is_known = !system.field("Name").is_empty() && !system.field("ID").is_empty();
        if child.name == "Policy" && is_known && !is_needed(&system) {
            xml.skip_noting("ID", |id, line| file.spine_ids.note(id, line))?;
        } else {
            let child = xml.fill(child)?;
            note_ids(&child, file);
            system.children.push(child);
        }
    }
    Ok(system)
}

fn note_ids(record: &Record, file: &mut File) {
    for child in &record.children {
        match &*child.name {
            "ID" => file.spine_ids.note(child.text.as_bytes(), child.line),
            _ => note_ids(child, file),
        }
    }
}

/// All systems of a country share one spine. EUROMOD takes each item's id, name, group, privacy
/// and reference from the first system in the file, matching items by their `Order`.
struct SharedSpine<'a> {
    snapshot: &'a Snapshot,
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
    repeats: Option<String>,
}

impl<'a> SharedSpine<'a> {
    fn new(snapshot: &'a Snapshot) -> Self {
        Self { snapshot, items: HashMap::new(), is_complete: false, ids: HashMap::new() }
    }

    fn origin(&self, xml: &Stream, element: &Record) -> Origin {
        Origin {
            whereabouts: self.snapshot.place_of(element.field("ID")).cloned(),
            ..records::origin(xml, element)
        }
    }

    fn item(&mut self, element: &Record, parent: &[i64]) -> (Vec<i64>, Item) {
        let orders = [parent, &[records::order(element)]].concat();
        let own = Item {
            id: element.lower("ID"),
            name: element.owned("Name"),
            group: element.owned("Group"),
            is_private: element.is_yes("Private"),
            repeats: Some(element.lower("ReferencePolID")).filter(|id| !id.is_empty()),
        };
        if !self.is_complete {
            self.items.entry(orders.clone()).or_insert_with(|| own.clone());
            return (orders, own);
        }
        let shared = self.items.get(&orders).unwrap_or(&own).clone();
        self.ids.insert(own.id, shared.id.clone());
        (orders, shared)
    }

    fn system(&mut self, xml: &Stream, element: &Record, policies: Vec<(i64, Policy)>) -> System {
        let mut policies = in_order(policies, |policy| &mut policy.number);
        for policy in &mut policies {
            let values = policy.functions.iter_mut().flat_map(|function| &mut function.parameters);
            let values = values.map(|parameter| &mut parameter.value);
            for id in values.filter(|id| id.len() == 36) {
                if let Some(shared) = self.ids.get(&id.to_lowercase()) {
                    id.clone_from(shared);
                }
            }
        }
        System { policies, ..records::system(xml, element, false) }
    }

    fn policy(&mut self, xml: &Stream, element: &Record) -> (i64, Policy) {
        let (orders, item) = self.item(element, &[]);
        let functions = element.all("Function").map(|child| self.function(xml, child, &orders)).collect();
        let policy = Policy {
            inserted_at: None,
            id: item.id,
            number: 0,
            origin: self.origin(xml, element),
            name: item.name,
            is_private: item.is_private,
            comment: element.owned("Comment"),
            switch: element.field("Switch").into(),
            repeats: item.repeats,
            functions: in_order(functions, |function| &mut function.number),
        };
        (orders[0], policy)
    }

    fn function(&mut self, xml: &Stream, element: &Record, policy: &[i64]) -> (i64, Function) {
        let (orders, item) = self.item(element, policy);
        let mut parameters = Vec::new();
        for child in element.all("Parameter") {
            let (orders, item) = self.item(child, &orders);
            let parameter = Parameter {
                id: item.id,
                number: 0,
                origin: self.origin(xml, child),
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
            origin: self.origin(xml, element),
            name: item.name,
            is_private: item.is_private,
            comment: element.owned("Comment"),
            switch: element.field("Switch").into(),
            parameters: parameters.into_iter().map(|(_, parameter)| parameter).collect(),
        };
        rename_old_parameters(&mut function);
        (orders[1], function)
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
