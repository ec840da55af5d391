//! Stage 2: one system with one dataset, reduced to the functions that apply.

mod added;
mod addons;
mod changes;
mod damage;
mod datasets;
mod extensions;
mod parameters;
mod placeholders;
mod stop;
mod tables;

pub use damage::damage_of;

use crate::catalog::SelectionSpec;
use crate::diagnostics::{Diagnostic, Diagnostics, Place};
use crate::model::{Country, Dataset, Function, Index, Listed, Policy, Project, Switch, System, without_txt};
use crate::{Amendments, RateDate, Selection};
use spinec_language::names::fits_wildcard;
use std::collections::BTreeMap;
use std::path::Path;
use std::sync::Arc;
use tables::TableConstants;

pub struct Spine<'a> {
    pub country: &'a Country,
    /// In the order of the selection.
    addon_files: Vec<Arc<Path>>,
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
    fn running(&self) -> impl Iterator<Item = (&Policy, &Function)> {
        self.functions()
            .filter(|(policy, function)| policy.switch == Switch::On && function.switch == Switch::On)
    }

    /// EUROMOD reads policies and their functions in the order of the file, and add-ons last.
    fn rank_in_reading(&self, policy: &Policy, function: &Function) -> [(Option<usize>, usize); 2] {
        [&policy.origin, &function.origin]
            .map(|origin| (self.addon_files.iter().position(|file| *file == origin.file), origin.line))
    }
}

fn functions_mut(policies: &mut [Policy]) -> impl Iterator<Item = &mut Function> {
    policies.iter_mut().flat_map(|policy| &mut policy.functions)
}

pub fn spine<'a>(
    project: &'a Project,
    country: &'a Country,
    system: &'a System,
    selection: &Selection,
    amendments: &Amendments,
    diagnostics: &mut Diagnostics,
) -> Option<Spine<'a>> {
    let chosen = datasets::chosen(country, system, selection, diagnostics);
    damage::report(&country.damage, system, chosen.as_slice(), diagnostics);
    // Errors in a spine that cannot be read soundly would only mislead.
    let dataset = chosen.filter(|_| !diagnostics.has_errors())?;
    let mut spine = Spine {
        country,
        addon_files: project.addons.iter().map(|addon| addon.file.clone()).collect(),
        system,
        dataset,
        variable_file: &project.variables,
        indices: indices(project, country),
        table_constants: TableConstants::new(country, system, dataset),
        exchange_rate: exchange_rate(project, country, system, selection.euro.unwrap_or_default()),
        extensions: Vec::new(),
        addons: Vec::new(),
        standard_suffix: selection.standard_suffix.clone(),
        policies: applicable_policies(system, selection.without_private, diagnostics),
    };
    let placeholders = placeholders::of(&spine);
    placeholders::replace(&mut spine.policies, &placeholders);
    let addons = project.addons.iter().map(|addon| addons::Chosen::new(addon, &spine, diagnostics));
    let addons = addons.collect::<Result<Vec<_>, _>>().map_err(|fault| diagnostics.push(fault)).ok()?;
    extensions::apply(&mut spine, project, &addons, selection, diagnostics);
    for addon in addons {
        addon.insert_into(&mut spine, diagnostics);
    }
    // Errors in a spine that lacks parts of an add-on would only mislead.
    if !project.addons.is_empty() && diagnostics.has_errors() {
        return None;
    }
    changes::apply(&mut spine, diagnostics);
    drop_what_is_off(&mut spine);
    stop::apply(&mut spine, diagnostics);
    added::apply(&mut spine, amendments).map_err(|fault| diagnostics.push(fault)).ok()?;
    drop_what_had_no_effect(&mut spine, diagnostics);
    addons::warn_of_overlaps(&spine, diagnostics);
    Some(spine)
}

fn exchange_rate(project: &Project, country: &Country, system: &System, date: RateDate) -> Option<f64> {
    let (country, system) = (country.short_name.to_lowercase(), system.name.to_lowercase());
    let entry =
        project.exchange_rates.iter().find(|it| it.country == country && it.systems.contains(&system))?;
    entry.rates.iter().find(|(given, _)| *given == date).map(|(_, rate)| *rate)
}

fn indices(project: &Project, country: &Country) -> Vec<Index> {
    let hicp = Index {
        name: "$hicp".into(),
        description: "Harmonised index of consumer prices".into(),
        years: project.hicp.get(&country.short_name.to_lowercase()).cloned().unwrap_or_default(),
    };
    let mut indices = country.indices.clone();
    indices.retain(|index| !index.years.is_empty());
    match indices.iter_mut().find(|index| index.name.eq_ignore_ascii_case(&hicp.name)) {
        Some(own) => *own = hicp,
        None => indices.push(hicp),
    }
    indices
}

/// Leaves out what is n/a, and fills reference policies with the functions that they repeat.
fn applicable_policies(system: &System, without_private: bool, diagnostics: &mut Diagnostics) -> Vec<Policy> {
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

fn drop_what_is_off(spine: &mut Spine) {
    let mut policies = std::mem::take(&mut spine.policies);
    let runs = |function: &Function| {
        let needs_dataset = function.is("Uprate") || function.is("SetDefault");
        let mut datasets = function.parameters_named("Dataset");
        function.switch == Switch::On
            && (!function.parameters.is_empty() || function.is("RandSeed") || function.is("Break"))
            && (!needs_dataset || datasets.any(|pattern| spine.uses_dataset(&pattern.plain_value())))
    };
    policies.retain(|policy| policy.switch == Switch::On);
    policies.iter_mut().for_each(|policy| policy.functions.retain(runs));
    spine.policies = policies;
}

fn drop_what_had_no_effect(spine: &mut Spine, diagnostics: &mut Diagnostics) {
    let is_left_over = |function: &Function| SelectionSpec::named(&function.name).is_some();
    for (policy, function) in spine.functions().filter(|(_, function)| is_left_over(function)) {
        let message = match function.name.to_lowercase().starts_with("addon_") {
            true => "this is ignored: it works only in the control policy of an add-on",
            false => "this is ignored: it is switched on only after all changes have been made",
        };
        diagnostics.push(Place::of(policy, function).warning(message));
    }
    spine.policies.iter_mut().for_each(|policy| policy.functions.retain(|function| !is_left_over(function)));
}
