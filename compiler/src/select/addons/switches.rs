//! `AddOn_ExtensionSwitch`.

use super::chosen::Chosen;
use crate::diagnostics::Diagnostics;
use crate::model::{Extension, Parameter};
use crate::select::parameters::{Call, Result, allows};
use crate::select::spine::Spine;
use spinec_language::names::fits_wildcard;

impl Chosen {
    /// By extension id. A faulty switch is only a warning, since one add-on serves countries with
    /// different extensions.
    pub fn extension_switches<'a>(
        &self,
        spine: &Spine,
        known: &[&'a Extension],
        diagnostics: &mut Diagnostics,
    ) -> Vec<(&'a str, bool)> {
        let mut switches = Vec::new();
        for call in self.calls().filter(|call| call.function.is("AddOn_ExtensionSwitch")) {
            for group in
                call.groups(&["Extension_Name", "Extension_Id", "Extension_Switch", "Dataset", "System"])
            {
                let named = |name| group.iter().copied().filter(move |it| it.is(name));
                let applies = allows(named("Dataset"), |pattern| spine.uses_dataset(pattern))
                    && allows(named("System"), |pattern| fits_wildcard(pattern, &spine.system.name));
                match switch(call, &group, known) {
                    Ok(switch) => switches.extend(applies.then_some(switch)),
                    Err(fault) => diagnostics.push(fault.into_warning()),
                }
            }
        }
        switches
    }
}

fn switch<'a>(call: Call, group: &[&Parameter], known: &[&'a Extension]) -> Result<(&'a str, bool)> {
    let last = |name| group.iter().copied().rfind(|it| it.is(name));
    let missing = |name| call.error_at(group[0], format!("this group has no {name}, and is ignored"));
    let name = last("Extension_Id").or(last("Extension_Name")).ok_or_else(|| missing("Extension_Name"))?;
    let extension = known.iter().find(|it| it.is_named(&name.value)).ok_or_else(|| {
        call.error_at(name, format!("there is no extension {}, so this switch is ignored", name.value))
            .suggesting(&name.value, known.iter().map(|it| it.short_name.as_str()))
    })?;
    let value = last("Extension_Switch").ok_or_else(|| missing("Extension_Switch"))?;
    Ok((&extension.id, call.choice(value, ["on", "off"])?))
}
