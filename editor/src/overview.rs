//! `spinec list`: what a project holds.

use crate::country::{Country, countries, dataset_name, document, models_in, systems, xml_folder};
use crate::error::Result;
use crate::text::{DATASET_SETTINGS, comment, index_line, settings, word};
use spinec_compiler::Snapshot;
use spinec_runtime::names::find_file;
use spinec_xml::{Document, Element};
use std::path::Path;

/// One line for each thing, which starts with its kind.
pub fn overview(project: &Path, country: Option<&str>) -> Result<String> {
    let (snapshot, mut lines) = (&Snapshot::streamed(project), Vec::new());
    for (name, file) in countries(project, country)? {
        describe(&Country::with_model(snapshot, name, document(snapshot, &file)?, 0)?, &mut lines);
    }
    if let Some(folder) = find_file(&xml_folder(project)?, "AddOns") {
        for (name, file) in models_in(&folder)? {
            let addon = document(snapshot, &file)?;
            lines.push(format!("addon {}{}", word(&name), long_name(&addon)));
            lines.extend(in_order(&addon).iter().map(|it| format!("  system {}", word(&it.field("Name")))));
        }
    }
    Ok(lines.into_iter().map(|line| line + "\n").collect())
}

fn long_name(model: &Document) -> String {
    model.root().all("Country").map(|country| comment(&country.field("Name"))).collect()
}

fn in_order(model: &Document) -> Vec<&Element> {
    let mut systems: Vec<_> = systems(model).collect();
    systems.sort_by_key(|it| it.field("Order").parse().unwrap_or(i64::MAX));
    systems
}

fn describe(country: &Country, lines: &mut Vec<String>) {
    lines.push(format!("country {}{}", word(&country.name), long_name(&country.model)));
    for system in in_order(&country.model) {
        let pairings = country.pairings(system);
        let best = pairings.iter().find(|(_, pairing)| pairing.is_yes("BestMatch"));
        let note = best.map_or("no best match".into(), |(name, _)| format!("best match {name}"));
        let year = settings(system, &["Year"]);
        lines.push(format!("  system {}{year}{}", word(&system.field("Name")), comment(&note)));
    }
    for dataset in country.data.root().all("DataBase") {
        let is_telling = |name: &&str| !matches!(&*dataset.lower(name), "no" | ".");
        let telling: Vec<&str> = DATASET_SETTINGS.iter().copied().filter(is_telling).collect();
        lines.push(format!("  dataset {}{}", word(&dataset_name(dataset)), settings(dataset, &telling)));
    }
    lines.extend(country.model.root().all("UpratingIndex").map(|index| format!("  {}", index_line(index))));
    let extensions = country.extensions.iter();
    lines.extend(
        extensions.map(|it| format!("  extension {}{}", word(&it.short_name), comment(&it.long_name))),
    );
}
