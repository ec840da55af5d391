//! Datasets, the systems that run on them, and the switches of extensions for each such pair.

use super::rows;
use crate::integrity::File;
use crate::model::{Country, Dataset, Pairing, is_euro};
use spinec_xml::{Record, Stream};
use std::collections::{HashMap, HashSet};

/// From the records of a `DataConfig` file, or from those of a country in the EM3 form.
pub fn read(xml: &Stream, file: &File, country: &mut Country) -> spinec_xml::Result<()> {
    let (mut datasets, mut pairings, mut switches) = (Vec::new(), Vec::new(), Vec::new());
    for record in &file.records {
        match &*record.name {
            "DataBase" | "DATA" => {
                let dataset: Dataset = xml.typed::<rows::Dataset>(record)?.into();
                for pairing in record.all("DBSystemConfig") {
                    pairings.push((datasets.len(), pairing));
                    switches.extend(pairing.all("PolicySwitch").filter(|it| it.field("Value") != "n/a"));
                }
                datasets.push(Dataset {
                    in_euro: is_euro(record.child("Currency"), file.is_translated),
                    ..dataset
                });
            }
            "EXTENSION_SWITCH" => switches.push(record),
            "Extension" | "EXTENSION" => {
                country.extensions.push(xml.typed::<rows::Extension>(record)?.of(false))
            }
            _ => {}
        }
    }
    let positions: HashMap<String, usize> = datasets.iter().map(|it| it.id.clone()).zip(0..).collect();
    let position = |record: &Record| positions.get(&either(record, ["DataBaseID", "DataID"])).copied();
    let in_table = file.records.iter().filter(|record| record.name == "SYS_DATA");
    pairings.extend(in_table.filter_map(|record| Some((position(record)?, record))));
    for (position, record) in pairings {
        pairing_of(&mut datasets[position].systems, record).is_best_match |=
            record.lower("BestMatch") == "yes";
    }
    // A switch is for the system and the dataset that it names, wherever it stands, and the first holds.
    let mut seen = HashSet::new();
    for (position, record) in switches.into_iter().filter_map(|record| Some((position(record)?, record))) {
        let (Dataset { systems, other_systems, .. }, system) = (&mut datasets[position], system_of(record));
        let (extension, value) =
            (either(record, ["SwitchablePolicyID", "ExtensionID"]), record.lower("Value"));
        let pairings = if systems.iter().any(|it| it.system == system) { systems } else { other_systems };
        if seen.insert((position, system, extension.clone())) && value != "n/a" {
            pairing_of(pairings, record).switches.push((extension, value == "on"));
        }
    }
    country.datasets = datasets;
    Ok(())
}

/// By its name in the original or in the EM3 form.
fn either(record: &Record, [original, translated]: [&str; 2]) -> String {
    record.lower(if record.child(original).is_some() { original } else { translated })
}

fn system_of(record: &Record) -> String {
    either(record, ["SystemID", "SysID"])
}

/// That for the record's system, which is added if there is none.
fn pairing_of<'a>(pairings: &'a mut Vec<Pairing>, record: &Record) -> &'a mut Pairing {
    let system = system_of(record);
    let position = pairings.iter().position(|it| it.system == system).unwrap_or(pairings.len());
    if position == pairings.len() {
        pairings.push(Pairing { system, is_best_match: false, switches: Vec::new() });
    }
    &mut pairings[position]
}
