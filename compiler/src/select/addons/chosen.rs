//! The system of an add-on that applies, and putting it into the spine.

use super::{identifiers, insert};
use crate::diagnostics::{Diagnostic, Diagnostics};
use crate::model::{AddOn, Policy, Switch, System};
use crate::select::parameters::{Call, Result};
use crate::select::spine::{Spine, applicable_policies};
use crate::select::{damage, placeholders};
use spinec_language::names::fits_wildcard;

const CONTROL: &str = "ao_control_";

/// The system of an add-on that goes with the country's system.
pub struct Chosen {
    /// Those of the add-on and of its system.
    names: (String, String),
    control: Policy,
    policies: Vec<Policy>,
}

fn is_control(policy: &Policy) -> bool {
    policy.switch != Switch::NotApplicable && policy.name.to_lowercase().starts_with(CONTROL)
}

impl Chosen {
    pub fn new(addon: &AddOn, spine: &Spine, diagnostics: &mut Diagnostics) -> Result<Self> {
        let chosen = applicable_system(addon, spine.system);
        // Damage may be why no system applies, or several do.
        for system in chosen.as_ref().map_or_else(|_| addon.systems.iter().collect(), |it| vec![*it]) {
            damage::report(&addon.damage, system, &[], diagnostics);
        }
        let system = chosen?;
        let mut policies = applicable_policies(system, false, diagnostics);
        placeholders::replace(&mut policies, &placeholders::of(spine));
        let control = policies.iter().position(is_control).ok_or_else(|| {
            let message =
                format!("{} of the add-on {} has no policy named {CONTROL}...", system.name, addon.name);
            Diagnostic::at(&system.origin, message)
        })?;
        Ok(Self {
            names: (addon.name.clone(), system.name.clone()),
            control: policies.remove(control),
            policies,
        })
    }

    /// The control policy's own switch does not count.
    pub(super) fn calls(&self) -> impl Iterator<Item = Call<'_>> {
        let functions = self.control.functions.iter().filter(|function| function.switch == Switch::On);
        functions.map(|function| Call { policy: &self.control, function })
    }

    pub fn insert_into(mut self, spine: &mut Spine, diagnostics: &mut Diagnostics) {
        spine.addons.push(self.names.clone());
        identifiers::resolve(self.policies.iter_mut().chain([&mut self.control]), &spine.policies);
        for call in self.calls() {
            call.unknown_parameters().into_iter().for_each(|fault| diagnostics.push(fault.into_warning()));
            let done = match &*call.function.name.to_lowercase() {
                "addon_pol" => insert::policy(call, &self.policies, &mut spine.policies),
                "addon_func" => insert::function(call, &self.policies, &mut spine.policies),
                "addon_par" => insert::parameters(call, &mut spine.policies),
                "addon_applic" | "addon_extensionswitch" => Ok(()),
                _ => {
                    Err(call.place().error("the control policy of an add-on can hold only AddOn_ functions"))
                }
            };
            done.unwrap_or_else(|fault| diagnostics.push(fault));
        }
    }
}

/// A system that the selection names is taken whatever its `AddOn_Applic` says, as in EUROMOD.
fn applicable_system<'a>(addon: &'a AddOn, base: &System) -> Result<&'a System> {
    let applies = |system: &&System| {
        let functions =
            system.policies.iter().filter(|policy| is_control(policy)).flat_map(|it| &it.functions);
        let lists = |name| {
            let mut patterns =
                functions.clone().filter(|it| it.is("AddOn_Applic")).flat_map(|it| it.parameters_named(name));
            patterns.any(|pattern| fits_wildcard(&pattern.plain_value(), &base.name))
        };
        addon.is_system_named || (lists("Sys") && !lists("SysNA"))
    };
    let fault = |cause: &str, systems: Vec<&System>| {
        let names: Vec<&str> = systems.iter().map(|system| system.name.as_str()).collect();
        Diagnostic::in_file(
            &addon.file,
            format!("{cause} of the add-on {} applies to this system", addon.name),
        )
        .help(format!("choose one of {} with --addon '{}|SYSTEM'", names.join(", "), addon.name))
    };
    let fitting: Vec<&System> = addon.systems.iter().filter(applies).collect();
    match fitting[..] {
        [only] => Ok(only),
        [] => Err(fault("no system", addon.systems.iter().collect())),
        _ => Err(fault("more than one system", fitting)),
    }
}
