//! What a simulator can tell about its systems without any data.

use crate::bind::{Definition, Input, Settings, Surroundings};
use crate::error::{Error, Result};
use crate::events::Events;
use crate::functions::population::{Held, Population};
use crate::lanes::Column;
use crate::store::Block;
use crate::system::Runnable;
use crate::units::Cohort;
use crate::wire;
use spinec_language::names::{nearest, same_name};
use std::sync::Arc;

/// A system with the names of its input's columns, after which it may name constants.
pub type WithHeader = (Arc<dyn Runnable>, Vec<String>);

/// The constants of a system.
pub struct Defined {
    pub system: &'static str,
    pub constants: Vec<Definition>,
    unread: &'static [&'static str],
}

/// Runs the spine on nobody, which defines the constants.
pub fn dry_run((system, header): &WithHeader, set: &[(String, f64)]) -> Defined {
    let (binding, fitted) = &system.fit(header, &Surroundings::default());
    let constants = Settings::new(set).definitions(|settings| {
        let (spine, columns) = (fitted.start(settings), vec![Column::ZERO; binding.lacking.len()]);
        let mut nobody = [Held::new(Cohort::new(Block::starting_at(0, vec![0], columns, Vec::new())))];
        match system.about().holds_population {
            true => {
                spine.run_in_stages(&mut Population { blocks: &mut nobody, binding, threads: 1, sink: None })
            }
            false => _ = nobody[0].with_people(binding, |people| spine.run(people)),
        }
    });
    Events::take();
    Defined { system: system.about().name, constants, unread: system.about().unread }
}

pub fn inputs_with(system: &dyn Runnable, header: &[String]) -> Vec<wire::Input> {
    let (binding, _) = system.fit(header, &Surroundings::default());
    Events::take();
    let described = |input: &Input| wire::Input {
        name: input.name.clone(),
        is_monetary: binding.monetary[input.variable.slot()],
        has_default: input.has_own_default,
    };
    binding.inputs.iter().map(described).collect()
}

pub fn definitions(systems: &[WithHeader], set: &[(String, f64)]) -> Vec<Defined> {
    systems.iter().map(|system| dry_run(system, set)).collect()
}

/// A constant that `--set` has replaced in a system, as the model spells it.
pub struct Override {
    pub system: &'static str,
    pub name: String,
    pub value: f64,
    /// A warning, if it is probably not what was meant.
    pub slip: Option<String>,
}

impl Defined {
    fn slip(&self, Definition { name, value: own, .. }: &Definition, value: f64) -> Option<String> {
        let is_read = |name: &&str| !self.unread.iter().any(|unread| same_name(unread, name));
        if !is_read(&&**name) {
            let near = nearest(name, self.constants.iter().map(|it| &*it.name).filter(is_read));
            let hint = near.map_or(String::new(), |near| format!(". Did you mean {near}?"));
            return Some(format!("nothing reads {name}, so setting it has no effect{hint}"));
        }
        let is_in_per_cent = *own > 0.0 && *own < 1.0 && value > 1.0 && value >= 10.0 * own && value <= 100.0;
        is_in_per_cent.then(|| format!("{name} is {own} in the model, and looks like a rate (it is set to {value}; for per cent, write {value}%)"))
    }
}

/// Refuses what cannot be set.
pub fn overrides(systems: &[Defined], set: &[(String, f64)]) -> Result<Vec<Override>> {
    let definitions = || systems.iter().flat_map(|system| &system.constants);
    for (name, _) in set {
        let cause = match definitions().find(|known| same_name(&known.name, name)) {
            Some(known) if known.fixed => {
                "it decides which functions are compiled; change it in the model".to_owned()
            }
            Some(_) => continue,
            None => {
                let near = nearest(name, definitions().map(|known| &*known.name));
                let hint = near.map_or(String::new(), |near| format!(" Did you mean {near}?"));
                format!("no selected system has such a constant for everyone; see --list constants.{hint}")
            }
        };
        return Err(Error::Usage(format!("{name} cannot be set: {cause}")));
    }
    let mut overrides = Vec::new();
    for defined @ Defined { system, constants, .. } in systems {
        overrides.extend(constants.iter().filter_map(|known| {
            let (_, value) = set.iter().rfind(|(name, _)| same_name(&known.name, name))?;
            Some(Override {
                system,
                name: known.name.clone(),
                value: *value,
                slip: defined.slip(known, *value),
            })
        }));
    }
    Ok(overrides)
}

pub fn systems(systems: &[Arc<dyn Runnable>]) -> String {
    let row = |system: &Arc<dyn Runnable>| format!("{}\t{}\n", system.about().name, system.about().dataset);
    "system\tdataset\n".to_owned() + &systems.iter().map(row).collect::<String>()
}

pub fn constants(systems: &[Defined]) -> String {
    let mut text = "system\tconstant\tvalue\n".to_owned();
    for Defined { system, constants, .. } in systems {
        constants.iter().for_each(|it| text += &format!("{system}\t{}\t{}\n", it.name, it.value));
    }
    text
}

pub fn inputs(systems: &[Arc<dyn Runnable>]) -> String {
    let mut text = "system\tvariable\tneed\n".to_owned();
    for system in systems {
        for input in system.fit(&[], &Surroundings::default()).0.inputs {
            let need = if input.has_default && input.name != "idhh" { "optional" } else { "required" };
            text += &format!("{}\t{}\t{need}\n", system.about().name, input.name);
        }
    }
    text
}
