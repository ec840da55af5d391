//! Stage 1: reading a project folder into a [`Project`].

pub mod browse;
mod country;
mod em3;
mod folders;
mod globals;
mod records;
mod rows;

pub use folders::xml_folder;

use crate::Selection;
use crate::diagnostics::Diagnostic;
use crate::model::{AddOn, Country, Project};
use folders::required;
use records::Wanted;
use spinec_xml::Stream;
use std::path::Path;

type Result<T> = std::result::Result<T, Diagnostic>;

pub fn project(folder: &Path, selection: &Selection) -> Result<Project> {
    let root = xml_folder(folder, selection)?;
    let mut countries = countries(&required(&root, "Countries")?, selection)?;
    for system in countries.iter_mut().flat_map(|country| &mut country.systems) {
        system.output_in_euro |= selection.euro.is_some();
    }
    let mut addons: Vec<AddOn> = Vec::new();
    for choice in &selection.addons {
        let addon = addon(&root, choice)?;
        if addons.iter().any(|earlier| earlier.name == addon.name) {
            let message = format!("the add-on {} is selected twice", addon.name);
            return Err(Diagnostic::in_file(&addon.file, message).about_selection());
        }
        addons.push(addon);
    }
    let config = selection.config_folder.clone().map_or_else(|| required(&root, "Config"), Ok)?;
    globals::project(&config, countries, addons)
}

/// The file of a country or an add-on, and whether it is in the EM3 form.
fn model_file(path: &Path, wanted: Wanted) -> Result<(Country, bool)> {
    let mut xml = Stream::open(path)?;
    match xml.next_child()? {
        Some(first) if first.name == "COUNTRY" => Ok((em3::read(xml, first, wanted)?, true)),
        first => Ok((country::read(xml, first, wanted)?, false)),
    }
}

fn country(folder: &Path, name: &str, wanted: Wanted) -> Result<Country> {
    let (mut country, is_em3) = model_file(&folders::model_file(folder, name)?, wanted)?;
    if !is_em3 && !country.systems.is_empty() {
        let file = required(folder, &format!("{name}_DataConfig.xml"))?;
        Stream::records(&file, &["DataBase", "Extension"], |xml, record| {
            match &*record.name {
                "DataBase" => country.datasets.push(xml.typed::<rows::Dataset>(&record)?.into()),
                _ => country.extensions.push(xml.typed::<rows::Extension>(&record)?.of(false)),
            }
            Ok(())
        })?;
    }
    Ok(country)
}

fn countries(folder: &Path, selection: &Selection) -> Result<Vec<Country>> {
    let mut missing: Vec<&String> = selection.systems.iter().collect();
    let (mut countries, mut known) = (Vec::new(), Vec::new());
    for (name, folder) in folders::countries(folder, selection)? {
        let mut country = country(&folder, &name, Wanted::Named(&selection.systems))?;
        missing.retain(|name| !country.systems.iter().any(|system| system.is_named(name)));
        known.extend(country.system_names.iter().cloned());
        if selection.without_private && selection.systems.is_empty() {
            country.systems.retain(|system| !system.is_private);
        }
        if !country.systems.is_empty() {
            countries.push(country);
        }
        if !selection.systems.is_empty() && missing.is_empty() {
            break;
        }
    }
    match missing.first() {
        Some(name) => Err(no_such("system", name, "the project", &known, folder)),
        None if known.is_empty() => Err(Diagnostic::in_file(folder, "the project has no system")),
        None if countries.is_empty() => {
            Err(Diagnostic::in_file(folder, "all systems of the project are private"))
        }
        None => Ok(countries),
    }
}

/// From `NAME` or `NAME|SYSTEM`.
fn addon(root: &Path, choice: &str) -> Result<AddOn> {
    let (name, system) = choice.split_once('|').unwrap_or((choice, ""));
    let (name, system) = (name.trim(), Some(system.trim().to_owned()).filter(|system| !system.is_empty()));
    let known = folders::addons(root)?;
    let Some((name, folder)) = known.iter().find(|(known, _)| known.eq_ignore_ascii_case(name)) else {
        let names: Vec<String> = known.into_iter().map(|(name, _)| name).collect();
        return Err(no_such("add-on", name, "the project", &names, root));
    };
    let file = folders::model_file(folder, name)?;
    let (content, _) = model_file(&file, Wanted::Named(system.as_slice()))?;
    match system {
        Some(system) if content.systems.is_empty() => {
            Err(no_such("system", &system, &format!("the add-on {name}"), &content.system_names, &file))
        }
        _ => Ok(AddOn {
            name: name.clone(),
            file: file.into(),
            systems: content.systems,
            is_system_named: system.is_some(),
        }),
    }
}

fn no_such(kind: &str, name: &str, owner: &str, known: &[String], path: &Path) -> Diagnostic {
    let choice = if known.is_empty() { "none".to_owned() } else { known.join(", ") };
    Diagnostic::in_file(path, format!("there is no {kind} {name}; {owner} has {choice}"))
        .about_selection()
        .suggesting(name, known.iter().map(String::as_str))
}
