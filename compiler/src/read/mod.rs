//! Stage 1: reading a project folder into a [`Project`].

pub mod browse;
mod country;
mod datasets;
mod em3;
mod folders;
mod globals;
mod records;
mod rows;
mod series;

pub use folders::xml_folder;

use crate::Selection;
use crate::diagnostics::Diagnostic;
use crate::integrity::{self, File};
use crate::model::{AddOn, Country, Project};
use folders::required;
use records::Wanted;
use spinec_xml::Stream;
use std::path::Path;

type Result<T> = std::result::Result<T, Diagnostic>;

pub fn project(folder: &Path, selection: &Selection) -> Result<Project> {
    let root = xml_folder(folder, selection)?;
    let (mut countries, own_files): (Vec<Country>, Vec<_>) =
        countries(&required(&root, "Countries")?, selection)?.into_iter().unzip();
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
    let (mut project, shared_files) = globals::project_and_files(&config, countries, addons)?;
    for (country, files) in project.countries.iter_mut().zip(own_files) {
        country.damage.extend(integrity::check_files(&files, &shared_files, false));
    }
    Ok(project)
}

/// The file of a country or an add-on, in either form.
fn model_file(path: &Path, wanted: Wanted) -> Result<(Country, File)> {
    let mut xml = Stream::open(path)?;
    match xml.next_child()? {
        Some(first) if first.name == "COUNTRY" => em3::read(xml, first, wanted),
        first => country::read(xml, first, wanted),
    }
}

fn country(folder: &Path, name: &str, wanted: Wanted) -> Result<Country> {
    Ok(country_and_files(folder, name, wanted)?.0)
}

fn country_and_files(folder: &Path, name: &str, wanted: Wanted) -> Result<(Country, Vec<File>)> {
    let (mut country, model) = model_file(&folders::model_file(folder, name)?, wanted)?;
    if country.is_translated || country.systems.is_empty() {
        return Ok((country, vec![model]));
    }
    let mut xml = Stream::open(&required(folder, &format!("{name}_DataConfig.xml"))?)?;
    let mut data = File::new(&xml.file, false);
    while let Some(element) = xml.next_child()? {
        data.records.push(xml.fill(element)?);
    }
    datasets::read(&xml, &data, &mut country)?;
    Ok((country, vec![model, data]))
}

fn countries(folder: &Path, selection: &Selection) -> Result<Vec<(Country, Vec<File>)>> {
    let mut missing: Vec<&String> = selection.systems.iter().collect();
    let (mut countries, mut known) = (Vec::new(), Vec::new());
    for (name, folder) in folders::countries(folder, selection)? {
        let (mut country, files) = country_and_files(&folder, &name, Wanted::Named(&selection.systems))?;
        missing.retain(|name| !country.systems.iter().any(|system| system.is_named(name)));
        known.extend(country.system_names.iter().cloned());
        if selection.without_private && selection.systems.is_empty() {
            country.systems.retain(|system| !system.is_private);
        }
        if !country.systems.is_empty() {
            countries.push((country, files));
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
pub fn addon(root: &Path, choice: &str) -> Result<AddOn> {
    let (name, system) = choice.split_once('|').unwrap_or((choice, ""));
    let (name, system) = (name.trim(), Some(system.trim().to_owned()).filter(|system| !system.is_empty()));
    let known = folders::addons(root)?;
    let Some((name, folder)) = known.iter().find(|(known, _)| known.eq_ignore_ascii_case(name)) else {
        let names: Vec<String> = known.into_iter().map(|(name, _)| name).collect();
        return Err(no_such("add-on", name, "the project", &names, root));
    };
    let file = folders::model_file(folder, name)?;
    let (mut content, written) = model_file(&file, Wanted::Named(system.as_slice()))?;
    content.damage.extend(integrity::check_files(&[written], &[], true));
    match system {
        Some(system) if content.systems.is_empty() => {
            Err(no_such("system", &system, &format!("the add-on {name}"), &content.system_names, &file))
        }
        _ => Ok(AddOn {
            name: name.clone(),
            file: file.into(),
            systems: content.systems,
            is_system_named: system.is_some(),
            damage: content.damage,
        }),
    }
}

fn no_such(kind: &str, name: &str, owner: &str, known: &[String], path: &Path) -> Diagnostic {
    let choice = if known.is_empty() { "none".to_owned() } else { known.join(", ") };
    Diagnostic::in_file(path, format!("there is no {kind} {name}; {owner} has {choice}"))
        .about_selection()
        .suggesting(name, known.iter().map(String::as_str))
}
