//! The lines about the system's settings, variables and uprating indices.

use super::Outcome;
use crate::country::{Country, is_plain_name};
use crate::error::Result;
use crate::ids::new_id;
use crate::systems::is_year;
use crate::text::{Declaration, Text};
use spinec_xml::Element;
use std::collections::BTreeMap;

/// The changes that were made. Only a new value must be a valid one.
pub fn settings(element: &mut Element, text: &Text, given: &Declaration) -> Result<Vec<String>> {
    let mut changes = Vec::new();
    for (name, value) in &given.settings {
        let old = element.field(name);
        if old == *value {
            continue;
        }
        let choices: &[&str] = match name.as_str() {
            "Currency" | "CurrencyParam" | "CurrencyOutput" => &["national", "euro"],
            "UseCommonDefault" | "ReadXVariables" => &["yes", "no"],
            "DecimalSign" => &[".", ","],
            _ => &[],
        };
        let choice = choices.iter().find(|it| it.eq_ignore_ascii_case(value));
        if choice.is_none() && !choices.is_empty() {
            return Err(
                text.fault(given.line, format!("{name} is `{}`, not `{value}`", choices.join("` or `")))
            );
        }
        if name.starts_with("Year") && !is_year(value) {
            return Err(text.fault(given.line, format!("{name} is a year of four digits, not `{value}`")));
        }
        if element.set(name, choice.unwrap_or(&value.as_str())) {
            changes.push(format!("{}: {name} {old} -> {value}", element.field("Name")));
        }
    }
    if given.comment.as_ref().is_some_and(|comment| element.set("Comment", comment)) {
        changes.push(format!("{}: changed the comment", element.field("Name")));
    }
    Ok(changes)
}

pub fn system(country: &mut Country, text: &Text, outcome: &mut Outcome) -> Result<()> {
    outcome.changes.extend(settings(country.system_mut(), text, &text.system)?);
    Ok(())
}

/// Variables and indices belong to all systems, so those that name one are checked too.
fn affect_users(country: &Country, name: &str, outcome: &mut Outcome) {
    outcome.affected.extend(country.systems().filter(|it| it.mentions(name)).map(|it| it.field("Name")));
}

pub fn variables(country: &mut Country, text: &Text, outcome: &mut Outcome) -> Result<()> {
    let own = country.name.to_lowercase();
    for given in &text.variables {
        let fault = |cause| text.fault(given.line, cause);
        if given.comment.as_ref().is_some_and(|label| label.contains("]]>")) {
            return Err(fault("EUROMOD cannot open a project in which a variable's label has `]]>`"));
        }
        let file =
            country.global("VarConfig.xml")?.ok_or_else(|| fault("the project has no VarConfig.xml"))?;
        let is_new = !file.all("Variable").any(|it| it.has("Name", &given.name));
        if is_new {
            if !is_plain_name(&given.name) || !given.name.starts_with(char::is_alphabetic) {
                return Err(fault("a variable's name is a letter and then letters, digits and underscores"));
            }
            add_variable(file, given, &own);
        }
        let mut is_changed = false;
        for variable in file.all_mut("Variable").filter(|it| it.has("Name", &given.name)).take(1) {
            if let Some(state) = given.state {
                is_changed |= variable.set("Monetary", if state == "monetary" { "1" } else { "0" });
            }
            if let Some(label) = &given.comment {
                is_changed |= set_label(variable, &own, label);
            }
        }
        if is_new || is_changed {
            outcome.changes.push(format!(
                "{} variable {}",
                if is_new { "added" } else { "changed" },
                given.name
            ));
            affect_users(country, &given.name, outcome);
        }
    }
    Ok(())
}

/// EUROMOD's editor keeps a label for every country, with `-` for none.
fn add_variable(file: &mut Element, given: &Declaration, own: &str) {
    let labels = file.all("Variable").take(1).flat_map(|it| it.all("CountryLabel"));
    let countries: Vec<String> = labels.map(|it| it.field("Country")).chain([own.to_owned()]).collect();
    let label = given.comment.as_deref().unwrap_or_default();
    let fields = [
        ("ID", &*new_id()),
        ("Name", &given.name),
        ("Monetary", "1"),
        ("HHLevel", "0"),
        ("AutoLabel", label),
    ];
    let variable = file.add_record("Variable", &fields);
    for country in countries {
        set_label(variable, &country, "-");
    }
}

fn set_label(variable: &mut Element, country: &str, label: &str) -> bool {
    if let Some(existing) = variable.all_mut("CountryLabel").find(|it| it.has("Country", country)) {
        return existing.set("Label", label);
    }
    let id = variable.field("ID");
    let fields = [("ID", &*new_id()), ("VariableID", &id), ("Country", country), ("Label", label)];
    variable.add_record("CountryLabel", &fields);
    true
}

pub fn indices(country: &mut Country, text: &Text, outcome: &mut Outcome) -> Result<()> {
    for given in &text.indices {
        let fault = |cause: String| text.fault(given.line, cause);
        if given.name.eq_ignore_ascii_case("$hicp") {
            return Err(fault("$HICP comes from the project's HICPConfig.xml; name another index".into()));
        }
        let root = country.model.root_mut();
        let is_named = |index: &Element| index.has("Reference", &given.name);
        let mut changes = Vec::new();
        if !root.all("UpratingIndex").any(is_named) {
            if !given.name.strip_prefix('$').is_some_and(is_plain_name) || given.settings.is_empty() {
                return Err(fault(
                    "a new index is written as in `index $f_wages 2016=100 2017=104.5`".into(),
                ));
            }
            let fields =
                [("ID", &*new_id()), ("Description", ""), ("Reference", &given.name), ("Comment", "")];
            root.add_record("UpratingIndex", &fields);
            changes.push(format!("added index {}", given.name));
        }
        for index in root.all_mut("UpratingIndex").filter(|it| is_named(it)) {
            changes.extend(set_years(index, given).map_err(fault)?);
            if given.comment.as_ref().is_some_and(|comment| index.set("Description", comment)) {
                changes.push(format!("{}: changed the description", given.name));
            }
        }
        if !changes.is_empty() {
            affect_users(country, &given.name, outcome);
            outcome.changes.append(&mut changes);
        }
    }
    Ok(())
}

fn set_years(index: &mut Element, given: &Declaration) -> std::result::Result<Vec<String>, String> {
    let old = index.field("YearValues");
    let pairs = old.split('°').filter_map(|pair| pair.split_once('|'));
    let mut years: BTreeMap<&str, &str> = pairs.map(|(year, value)| (year.trim(), value.trim())).collect();
    let mut changes = Vec::new();
    for (year, value) in &given.settings {
        let old = years.insert(year, value).unwrap_or("none");
        if old == value {
            continue;
        }
        if !is_year(year) || !value.parse().is_ok_and(|number: f64| number.is_finite() && number > 0.0) {
            return Err(format!("`{year}={value}` is not a year with a positive number, as in 2017=104.5"));
        }
        changes.push(format!("{} {year}: {old} -> {value}", given.name));
    }
    if !changes.is_empty() {
        let pairs: Vec<String> = years.iter().map(|(year, value)| format!("{year}|{value}")).collect();
        index.set("YearValues", &pairs.join("°"));
    }
    Ok(changes)
}
