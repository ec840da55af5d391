//! Stage 2: one system with one dataset, reduced to the functions that apply.

// From the bottom up: each module uses only those before it.
mod datasets;

mod damage;

mod tables;

mod spine;

mod parameters;

mod placeholders;

mod addons;

mod extensions;

mod changes;

mod stop;

mod added;

mod reformed;

pub use damage::damage_of;
pub use spine::Spine;

use crate::amendments::Amendments;
use crate::catalog::SelectionSpec;
use crate::diagnostics::{Diagnostics, Place};
use crate::model::{Country, Function, Index, Project, Switch, System};
use crate::selection::{RateDate, Selection};
use spine::applicable_policies;
use tables::TableConstants;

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
        reforms: &project.reforms,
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
