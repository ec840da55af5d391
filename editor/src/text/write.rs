//! Writing the text form.

use super::words::{comment, value, word};
use super::{SYSTEM_SETTINGS, VERSION};
use crate::country::Country;
use crate::error::{Error, Result, unknown};
use crate::spine::Item;
use spinec_xml::Element;

impl Country {
    /// The system, or one policy of it. What is n/a is left out unless `all` is set.
    pub fn show(&self, policy: Option<&str>, all: bool) -> Result<String> {
        let (system, mut policies) = (self.system(), self.spine()?.policies);
        let name = word(&system.field("Name"));
        let mut lines = vec![format!("spinec {VERSION}")];
        if let Some(wanted) = policy {
            if !policies.iter().any(|it| it.is(wanted)) {
                return Err(Error::usage(unknown("policy", wanted, policies.iter().map(|it| &it.name))));
            }
            policies.retain(|it| it.is(wanted) && !it.is_reference);
            lines.push(format!("system {name}"));
        } else {
            policies.retain(|it| all || it.applies());
            let settings = settings(system, SYSTEM_SETTINGS);
            lines.push(format!("system {name}{settings}{}", comment(&system.field("Comment"))));
            lines.extend([
                "complete  // policies and datasets that are left out are removed".into(),
                "".into(),
            ]);
            lines
                .extend(self.pairings(system).iter().map(|(name, pairing)| self.dataset_line(name, pairing)));
        }
        for policy in &policies {
            // A policy that is n/a is only here by request, and would be empty without its parts.
            let is_shown = |item: &&Item| all || !policy.applies() || item.applies();
            let keyword = if policy.is_reference { "reference" } else { "policy" };
            lines.push(format!("\n{keyword} {}", switched_line(policy)));
            for function in policy.children.iter().filter(is_shown) {
                lines.push(format!("  {}", switched_line(function)));
                let parameters = function.children.iter().filter(is_shown);
                lines.extend(
                    parameters.map(|it| format!("    {}{}", parameter_line(it), comment(&it.comment))),
                );
            }
        }
        Ok(lines.join("\n") + "\n\nend\n")
    }

    fn dataset_line(&self, name: &str, pairing: &Element) -> String {
        let state = if pairing.is_yes("BestMatch") { "best" } else { "usable" };
        let switches = pairing.all("PolicySwitch").filter(|it| !it.has("Value", "n/a")).map(|it| {
            let sign = if it.has("Value", "on") { '+' } else { '-' };
            format!(" {}", word(&format!("{sign}{}", self.extension_name(&it.field("SwitchablePolicyID")))))
        });
        format!("dataset {} {state}{}", word(name), switches.collect::<String>())
    }
}

/// Those of the fields that are filled in, each after a space.
pub fn settings(element: &Element, names: &[&str]) -> String {
    let given = names.iter().map(|name| (name, element.field(name))).filter(|(_, value)| !value.is_empty());
    given.map(|(name, value)| format!(" {name}={}", word(&value))).collect()
}

pub fn index_line(index: &Element) -> String {
    let years = index.field("YearValues");
    let years = years.split('°').filter_map(|pair| pair.split_once('|')).filter(|it| !it.1.trim().is_empty());
    let years: String = years.map(|(year, value)| format!(" {}={}", word(year), word(value))).collect();
    format!("index {}{years}{}", word(&index.field("Reference")), comment(&index.field("Description")))
}

fn marks(item: &Item) -> String {
    let marks = item.marks.iter().chain([&item.label]).filter(|mark| !mark.is_empty());
    marks.map(|mark| format!(" {}", word(mark))).collect()
}

fn switched_line(item: &Item) -> String {
    let switch = if item.value == "on" { String::new() } else { format!(" {}", item.value) };
    let kind = if item.kind.is_empty() { String::new() } else { format!(" type={}", word(&item.kind)) };
    format!("{}{switch}{kind}{}{}", word(&item.name), marks(item), comment(&item.comment))
}

/// Without its comment.
pub fn parameter_line(item: &Item) -> String {
    let group = if item.group.is_empty() { String::new() } else { format!("[{}]", word(&item.group)) };
    format!("{}{group}{} = {}", word(&item.name), marks(item), value(&item.value))
}
