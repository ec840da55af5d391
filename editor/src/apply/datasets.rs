//! The `dataset` lines: which datasets the system runs on, and with which extensions.

use super::Outcome;
use super::declarations::settings;
use crate::country::{Country, dataset_name};
use crate::error::{Result, unknown};
use crate::ids::new_id;
use crate::spine::NOT_APPLICABLE;
use crate::text::{Declaration, Text};
use spinec_xml::Element;

pub fn apply(country: &mut Country, text: &Text, outcome: &mut Outcome) -> Result<()> {
    let (id, system) = (country.system().field("ID"), country.system().field("Name"));
    let is_own = |pairing: &Element| pairing.has("SystemID", &id);
    let mut new_best = Vec::new();
    for given in &text.datasets {
        let switches = switches(country, given).map_err(|cause| text.fault(given.line, cause))?;
        let dataset = find_or_add(country.data.root_mut(), text, given, outcome)?;
        let changes = settings(dataset, text, given)?;
        let users: Vec<String> = dataset.all("DBSystemConfig").map(|it| it.lower("SystemID")).collect();
        if given.state != Some(NOT_APPLICABLE) {
            let count = outcome.changes.len();
            if !dataset.all("DBSystemConfig").any(is_own) {
                pair(dataset, &id, &system);
                outcome.changes.push(format!("{system} now runs on {}", given.name));
            }
            for pairing in dataset.all_mut("DBSystemConfig").filter(|it| is_own(it)).take(1) {
                let wanted = given.state.map(|state| state == "best");
                if let Some(best) = wanted.filter(|best| *best != pairing.is_yes("BestMatch")) {
                    pairing.set("BestMatch", if best { "yes" } else { "no" });
                    new_best.extend(best.then_some(given));
                    let now = if best { "now" } else { "no longer" };
                    outcome.changes.push(format!("{} is {now} the best match", given.name));
                }
                if set_switches(pairing, &switches, text.is_complete) {
                    outcome.changes.push(format!("{}: changed the extension switches", given.name));
                }
            }
            outcome.datasets.extend((outcome.changes.len() > count).then(|| given.name.clone()));
        }
        let users = country.systems().filter(|it| !changes.is_empty() && users.contains(&it.lower("ID")));
        outcome.affected.extend(users.map(|it| it.field("Name")));
        outcome.changes.extend(changes);
    }
    if let [first, second, ..] = new_best[..] {
        return Err(text.fault(second.line, format!("{} is the best match already", first.name)));
    }
    for dataset in country.data.root_mut().all_mut("DataBase") {
        let name = dataset_name(dataset);
        let given = text.datasets.iter().find(|it| it.name.eq_ignore_ascii_case(&name));
        let is_dropped = given.map_or(text.is_complete, |it| it.state == Some(NOT_APPLICABLE));
        if is_dropped && dataset.all("DBSystemConfig").any(is_own) {
            dataset.remove("DBSystemConfig", is_own);
            outcome.changes.push(format!("{system} no longer runs on {name}"));
        }
        if new_best.iter().any(|best| !best.name.eq_ignore_ascii_case(&name)) {
            for pairing in dataset.all_mut("DBSystemConfig").filter(|it| is_own(it) && it.is_yes("BestMatch"))
            {
                pairing.set("BestMatch", "no");
                outcome.changes.push(format!("{name} is no longer the best match"));
            }
        }
    }
    Ok(())
}

/// By extension id.
fn switches(country: &Country, given: &Declaration) -> std::result::Result<Vec<(String, bool)>, String> {
    let mut switches = Vec::new();
    for mark in &given.marks {
        let (id, on) = (country.extension_id(&mark[1..])?, mark.starts_with('+'));
        if switches.contains(&(id.clone(), !on)) {
            return Err(format!("{} is switched both on and off", &mark[1..]));
        }
        switches.push((id, on));
    }
    Ok(switches)
}

fn find_or_add<'a>(
    root: &'a mut Element,
    text: &Text,
    given: &Declaration,
    outcome: &mut Outcome,
) -> Result<&'a mut Element> {
    let is_named =
        |it: &Element| it.name() == "DataBase" && dataset_name(it).eq_ignore_ascii_case(&given.name);
    if let Some(index) = root.children().iter().position(is_named) {
        return Ok(&mut root.children_mut()[index]);
    }
    // Asking for the year keeps a misspelt name from becoming a dataset.
    let Some((_, year)) = given.settings.iter().find(|(name, _)| name == "YearInc") else {
        let cause = unknown("dataset", &given.name, root.all("DataBase").map(dataset_name));
        return Err(text.fault(given.line, format!("{cause} (a new one needs YearInc=YEAR)")));
    };
    if given.name.is_empty() || given.name.contains(['/', '\\', ':']) || !crate::systems::is_year(year) {
        let cause = "a new dataset has the name of its file, without a folder, and a YearInc of four digits";
        return Err(text.fault(given.line, cause));
    }
    outcome.changes.push(format!("added dataset {}", given.name));
    let fields = [
        ("ID", &*new_id()),
        ("Name", &given.name),
        ("Comment", given.comment.as_deref().unwrap_or_default()),
        ("YearCollection", year),
        ("YearInc", year),
        ("Currency", "national"),
        ("FilePath", ""),
        ("DecimalSign", "."),
        ("Private", "no"),
        ("UseCommonDefault", "no"),
        ("ReadXVariables", "no"),
        ("ListStringOutVar", ""),
        ("IndirectTaxTableYear", ""),
    ];
    Ok(root.add_record("DataBase", &fields))
}

fn pair(dataset: &mut Element, system_id: &str, system: &str) {
    let fields = [
        ("SystemID", system_id),
        ("SystemName", system),
        ("DataBaseID", &dataset.field("ID")),
        ("UseDefault", ""),
        ("UseCommonDefault", "no"),
        ("Uprate", ""),
        ("BestMatch", "no"),
    ];
    dataset.add_record("DBSystemConfig", &fields);
}

/// Whether any had to change.
fn set_switches(pairing: &mut Element, switches: &[(String, bool)], is_complete: bool) -> bool {
    let mut is_changed = false;
    let is_for = |switch: &Element, id: &str| switch.has("SwitchablePolicyID", id);
    for switch in pairing.all_mut("PolicySwitch") {
        let old = (!switch.has("Value", NOT_APPLICABLE)).then(|| switch.has("Value", "on"));
        let new = switches.iter().find(|(id, _)| is_for(switch, id)).map(|(_, on)| *on);
        if old != new && (new.is_some() || is_complete) {
            is_changed |= switch.set("Value", new.map_or(NOT_APPLICABLE, |on| if on { "on" } else { "off" }));
        }
    }
    for (id, on) in switches {
        if !pairing.all("PolicySwitch").any(|it| is_for(it, id)) {
            let fields = [
                ("SwitchablePolicyID", id.as_str()),
                ("SystemID", &pairing.field("SystemID")),
                ("DataBaseID", &pairing.field("DataBaseID")),
                ("Value", if *on { "on" } else { "off" }),
            ];
            pairing.add_record("PolicySwitch", &fields);
            is_changed = true;
        }
    }
    is_changed
}
