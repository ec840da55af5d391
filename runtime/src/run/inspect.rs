//! What a simulator can tell about its systems without any data.

use crate::bind::Settings;
use crate::error::{Error, Result};
use crate::events::Events;
use crate::functions::population::{Held, Population};
use crate::lanes::Column;
use crate::names::nearest;
use crate::store::Block;
use crate::system::Entry;
use crate::units::Cohort;

/// A system with the names of its input's columns, after which it may name constants.
pub type Fitted<'a> = (&'a Entry, Vec<String>);

/// Starts the system and runs its spine on nobody, which defines the constants.
fn dry_run((system, header): &Fitted, settings: &Settings) {
    let (binding, spine) = (system.start)(header, settings);
    let columns = vec![Column::ZERO; binding.lacking.len()];
    let mut nobody = [Held::new(Cohort::new(Block::starting_at(0, vec![0], columns, Vec::new())))];
    match system.about.holds_population {
        true => spine.run_in_stages(&mut Population {
            blocks: &mut nobody,
            binding: &binding,
            threads: 1,
            sink: None,
        }),
        false => _ = nobody[0].with_people(&binding, |people| spine.run(people)),
    }
    Events::take();
}

/// A constant that `--set` has replaced in a system, as the model spells it.
pub struct Override {
    pub system: &'static str,
    pub name: String,
    pub value: f64,
}

/// Refuses what cannot be set.
pub fn overrides(systems: &[Fitted], set: &[(String, f64)]) -> Result<Vec<Override>> {
    let (mut definitions, mut overrides) = (Vec::new(), Vec::new());
    for system in systems {
        let own = Settings::default().definitions(|settings| dry_run(system, settings));
        overrides.extend(own.iter().filter_map(|known| {
            let (_, value) = set.iter().rfind(|(name, _)| Settings::same_name(&known.name, name))?;
            Some(Override { system: system.0.about.name, name: known.name.clone(), value: *value })
        }));
        definitions.extend(own);
    }
    for (name, _) in set {
        let cause = match definitions.iter().find(|known| Settings::same_name(&known.name, name)) {
            Some(known) if known.fixed => {
                "it decides which functions are compiled; change it in the model".to_owned()
            }
            Some(_) => continue,
            None => {
                let near = nearest(name, definitions.iter().map(|known| &*known.name));
                let hint = near.map_or(String::new(), |near| format!(" Did you mean {near}?"));
                format!("no selected system has such a constant for everyone; see --list constants.{hint}")
            }
        };
        return Err(Error::Usage(format!("{name} cannot be set: {cause}")));
    }
    Ok(overrides)
}

pub fn systems(systems: &[&Entry]) -> String {
    let row = |system: &&Entry| format!("{}\t{}\n", system.about.name, system.about.dataset);
    "system\tdataset\n".to_owned() + &systems.iter().map(row).collect::<String>()
}

pub fn constants(systems: &[Fitted], settings: &Settings) -> String {
    let mut text = "system\tconstant\tvalue\n".to_owned();
    for system in systems {
        for constant in settings.definitions(|settings| dry_run(system, settings)) {
            text += &format!("{}\t{}\t{}\n", system.0.about.name, constant.name, constant.value);
        }
    }
    text
}

pub fn inputs(systems: &[&Entry]) -> String {
    let mut text = "system\tvariable\tneed\n".to_owned();
    for system in systems {
        for input in (system.start)(&[], &Settings::default()).0.inputs {
            let need = if input.has_default && input.name != "idhh" { "optional" } else { "required" };
            text += &format!("{}\t{}\t{need}\n", system.about.name, input.name);
        }
    }
    text
}
