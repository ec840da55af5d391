//! The selected system, which each step of this stage changes.

use super::tables::TableConstants;
use crate::diagnostics::{Diagnostic, Diagnostics};
use crate::model::{Country, Dataset, Function, Index, Listed, Policy, Switch, System, without_txt};
use spinec_language::names::fits_wildcard;
use std::collections::BTreeMap;
use std::path::Path;
use std::sync::Arc;

pub struct Spine<'a> {
    pub country: &'a Country,
    /// In the order of the selection.
    pub(super) addon_files: Vec<Arc<Path>>,
    pub system: &'a System,
    pub dataset: &'a Dataset,
    pub variable_file: &'a BTreeMap<String, Listed>,
    /// With `$hicp`.
    pub indices: Vec<Index>,
    pub table_constants: TableConstants<'a>,
    pub exchange_rate: Option<f64>,
    /// By short name.
    pub extensions: Vec<(String, bool)>,
    /// Each with the system of it that is used.
    pub addons: Vec<(String, String)>,
    /// Those that were applied in memory, each with its checksum.
    pub reforms: &'a [(String, String)],
    /// Takes the place of `_std` in the names of the standard output files.
    pub standard_suffix: Option<String>,
    /// Only what is switched on.
    pub policies: Vec<Policy>,
}

impl Spine<'_> {
    pub fn uses_dataset(&self, pattern: &str) -> bool {
        fits_wildcard(without_txt(pattern), &self.dataset.name)
    }

    /// The country's label in the variable file, or else the general one.
    pub fn label(&self, variable: &str) -> &str {
        self.variable_file.get(variable).map_or("", |listed| {
            let own = listed
                .country_labels
                .iter()
                .find(|(it, _)| it.eq_ignore_ascii_case(&self.country.short_name));
            own.map_or(&listed.label, |(_, label)| label)
        })
    }

    pub fn functions(&self) -> impl Iterator<Item = (&Policy, &Function)> {
        self.policies
            .iter()
            .flat_map(|policy| policy.functions.iter().map(move |function| (policy, function)))
    }

    /// For the steps before what is off has been dropped.
    pub(super) fn running(&self) -> impl Iterator<Item = (&Policy, &Function)> {
        self.functions()
            .filter(|(policy, function)| policy.switch == Switch::On && function.switch == Switch::On)
    }

    /// EUROMOD reads policies and their functions in the order of the file, and add-ons last.
    pub(super) fn rank_in_reading(
        &self,
        policy: &Policy,
        function: &Function,
    ) -> [(Option<usize>, usize); 2] {
        [&policy.origin, &function.origin]
            .map(|origin| (self.addon_files.iter().position(|file| *file == origin.file), origin.line))
    }
}

pub fn functions_mut(policies: &mut [Policy]) -> impl Iterator<Item = &mut Function> {
    policies.iter_mut().flat_map(|policy| &mut policy.functions)
}

/// Leaves out what is n/a, and fills reference policies with the functions that they repeat.
pub fn applicable_policies(
    system: &System,
    without_private: bool,
    diagnostics: &mut Diagnostics,
) -> Vec<Policy> {
    let mut policies = system.policies.clone();
    policies.retain(|policy| policy.switch != Switch::NotApplicable);
    for policy in &mut policies {
        if let Some(id) = &policy.repeats {
            match system.policies.iter().find(|original| original.id == *id) {
                Some(original) => {
                    policy.name.clone_from(&original.name);
                    policy.comment.clone_from(&original.comment);
                    policy.is_private = original.is_private;
                    policy.functions.clone_from(&original.functions);
                }
                None => {
                    let message = format!("policy {} refers to a policy that does not exist", policy.number);
                    diagnostics.push(Diagnostic::at(&policy.origin, message));
                }
            }
        }
        policy.functions.retain(|function| function.switch != Switch::NotApplicable);
    }
    if without_private {
        policies.retain(|policy| !policy.is_private);
        policies.iter_mut().for_each(|policy| policy.functions.retain(|function| !function.is_private));
        functions_mut(&mut policies).for_each(|function| function.parameters.retain(|it| !it.is_private));
    }
    policies
}
