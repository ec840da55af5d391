//! Extensions: sets of policies, functions and parameters that one switch adds or removes.

use super::addons::Chosen;
use super::datasets;
use super::spine::Spine;
use crate::diagnostics::{Diagnostic, Diagnostics};
use crate::model::{Country, Extension, Policy, Project, Switch};
use crate::selection::Selection;
use spinec_language::names::fits_wildcard;
use std::collections::{BTreeMap, HashSet};

#[derive(Default)]
struct State<'a> {
    /// `None` if the dataset has no switch for it.
    on: Option<bool>,
    /// By id: whether the extension removes the item rather than adds it.
    items: BTreeMap<&'a str, bool>,
}

pub fn apply(
    spine: &mut Spine,
    project: &Project,
    addons: &[Chosen],
    selection: &Selection,
    diagnostics: &mut Diagnostics,
) {
    let country = spine.country;
    let known: Vec<&Extension> = country.extensions.iter().chain(&project.extensions).collect();
    let mut states: BTreeMap<&str, State> = BTreeMap::new();
    for member in &country.memberships {
        // If an extension both adds and removes an item, its first record holds.
        states.entry(&member.extension).or_default().items.entry(&member.item).or_insert(member.removes);
    }
    // The translation to EM3 has made records of what fits such a name.
    for extension in
        known.iter().filter(|it| it.is_global && !country.is_translated && has_switch(country, it))
    {
        let policies = spine.system.policies.iter();
        for policy in policies.filter(|policy| fits_wildcard(&extension.short_name, &policy.name)) {
            states.entry(&extension.id).or_default().items.entry(&policy.id).or_insert(false);
        }
    }
    let mut switches: Vec<(&str, bool)> =
        datasets::switches(spine.dataset, spine.system).iter().map(|(id, on)| (id.as_str(), *on)).collect();
    for (name, on) in &selection.extensions {
        match known.iter().find(|it| it.is_named(name)) {
            Some(extension) => switches.push((&extension.id, *on)),
            None => {
                let fault = Diagnostic::at(&spine.system.origin, format!("there is no extension {name}"));
                diagnostics.push(
                    fault.about_selection().suggesting(name, known.iter().map(|it| it.short_name.as_str())),
                );
            }
        }
    }
    // An add-on's switches hold over the user's.
    for addon in addons {
        switches.extend(addon.extension_switches(spine, &known, diagnostics));
    }
    for (id, on) in switches {
        states.entry(id).and_modify(|state| state.on = Some(on));
    }
    let switched = |it: &&Extension| Some((it.short_name.clone(), states.get(it.id.as_str())?.on?));
    spine.extensions = known.iter().filter_map(switched).collect();
    switch_items(&mut spine.policies, &states.into_values().collect::<Vec<_>>());
}

fn has_switch(country: &Country, extension: &Extension) -> bool {
    let pairings = country.datasets.iter().flat_map(|it| it.systems.iter().chain(&it.other_systems));
    pairings.flat_map(|pairing| &pairing.switches).any(|(id, _)| *id == extension.id)
}

/// What one extension switches on stays on whatever others do, and brings its parts along.
fn switch_items(policies: &mut [Policy], extensions: &[State]) {
    let mut on = HashSet::new();
    let mut off = HashSet::new();
    // Functions that are off in a policy that an extension may add stay off.
    let mut held_off = HashSet::new();
    for extension in extensions {
        let is_on = extension.on == Some(true);
        let adds = |id: &str| is_on && extension.items.get(id) == Some(&false);
        let follows = |id: &str, parent: bool| adds(id) || (parent && !extension.items.contains_key(id));
        off.extend(extension.items.iter().filter(|(_, removes)| **removes == is_on).map(|(id, _)| *id));
        for policy in policies.iter() {
            let may_add =
                extension.on != Some(false) && extension.items.get(policy.id.as_str()) == Some(&false);
            on.extend(adds(&policy.id).then(|| policy.id.clone()));
            for function in &policy.functions {
                held_off.extend((may_add && function.switch == Switch::Off).then(|| function.id.clone()));
                let added = follows(&function.id, adds(&policy.id));
                on.extend(added.then(|| function.id.clone()));
                let parameters = function.parameters.iter().filter(|it| follows(&it.id, added));
                on.extend(parameters.map(|parameter| parameter.id.clone()));
            }
        }
    }
    let switch = |id: &str, own: Switch| match (on.contains(id), off.contains(id)) {
        _ if held_off.contains(id) => Switch::Off,
        (true, _) => Switch::On,
        (false, true) => Switch::Off,
        (false, false) => own,
    };
    for policy in policies {
        policy.switch = switch(&policy.id, policy.switch);
        for function in &mut policy.functions {
            function.switch = switch(&function.id, function.switch);
            function.parameters.retain(|parameter| switch(&parameter.id, Switch::On) == Switch::On);
        }
    }
}
