//! The selected countries and add-ons, with the files that they share.

use super::faults::{Result, no_such};
use super::folders::{self, required, xml_folder};
use super::records::Wanted;
use super::{country, datasets, em3, globals};
use crate::diagnostics::Diagnostic;
use crate::integrity::{self, File};
use crate::model::{AddOn, Country, Project};
use crate::selection::Selection;
use crate::snapshot::Snapshot;
use std::path::Path;

pub fn project(snapshot: &Snapshot, selection: &Selection) -> Result<Project> {
    let root = xml_folder(snapshot.folder(), selection)?;
    let (mut countries, own_files): (Vec<Country>, Vec<_>) =
        countries(snapshot, &required(&root, "Countries")?, selection)?.into_iter().unzip();
    for system in countries.iter_mut().flat_map(|country| &mut country.systems) {
        system.output_in_euro |= selection.euro.is_some();
    }
    let mut addons: Vec<AddOn> = Vec::new();
    for choice in &selection.addons {
        let addon = addon(snapshot, &root, choice)?;
        if addons.iter().any(|earlier| earlier.name == addon.name) {
            let message = format!("the add-on {} is selected twice", addon.name);
            return Err(Diagnostic::in_file(&addon.file, message).about_selection());
        }
        addons.push(addon);
    }
    let config = selection.config_folder.clone().map_or_else(|| required(&root, "Config"), Ok)?;
    let (mut project, shared_files) = globals::project_and_files(snapshot, &config, countries, addons)?;
    for (country, files) in project.countries.iter_mut().zip(own_files) {
        country.damage.extend(integrity::check_files(&files, &shared_files, false));
    }
    Ok(project)
}

/// The file of a country or an add-on, in either form.
pub fn model_file(snapshot: &Snapshot, path: &Path, wanted: Wanted) -> Result<(Country, File)> {
    let mut xml = snapshot.stream(path)?;
    match xml.next_child()? {
        Some(first) if first.name == "COUNTRY" => em3::read(xml, first, wanted),
        first => country::read(snapshot, xml, first, wanted),
    }
}

pub fn country(snapshot: &Snapshot, folder: &Path, name: &str, wanted: Wanted) -> Result<Country> {
    Ok(country_and_files(snapshot, folder, name, wanted)?.0)
}

fn country_and_files(
    snapshot: &Snapshot,
    folder: &Path,
    name: &str,
    wanted: Wanted,
) -> Result<(Country, Vec<File>)> {
    let (mut country, model) = model_file(snapshot, &folders::model_file(folder, name)?, wanted)?;
    if country.is_translated || country.systems.is_empty() {
        return Ok((country, vec![model]));
    }
    let mut xml = snapshot.stream(&required(folder, &format!("{name}_DataConfig.xml"))?)?;
    let mut data = File::new(&xml.file, false);
    while let Some(element) = xml.next_child()? {
        data.records.push(xml.fill(element)?);
    }
    datasets::read(&xml, &data, &mut country)?;
    Ok((country, vec![model, data]))
}

fn countries(snapshot: &Snapshot, folder: &Path, selection: &Selection) -> Result<Vec<(Country, Vec<File>)>> {
    let mut missing: Vec<&String> = selection.systems.iter().collect();
    let (mut countries, mut known) = (Vec::new(), Vec::new());
    for (name, folder) in folders::countries(folder, selection)? {
        let (mut country, files) =
            country_and_files(snapshot, &folder, &name, Wanted::Named(&selection.systems))?;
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
pub fn addon(snapshot: &Snapshot, root: &Path, choice: &str) -> Result<AddOn> {
    let (name, system) = choice.split_once('|').unwrap_or((choice, ""));
    let (name, system) = (name.trim(), Some(system.trim().to_owned()).filter(|system| !system.is_empty()));
    let known = folders::addons(root)?;
    let Some((name, folder)) = known.iter().find(|(known, _)| known.eq_ignore_ascii_case(name)) else {
        let names: Vec<String> = known.into_iter().map(|(name, _)| name).collect();
        return Err(no_such("add-on", name, "the project", &names, root));
    };
    let file = folders::model_file(folder, name)?;
    let (mut content, written) = model_file(snapshot, &file, Wanted::Named(system.as_slice()))?;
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
