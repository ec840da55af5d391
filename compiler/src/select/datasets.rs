//! The dataset that a system runs on.

use crate::diagnostics::{Diagnostic, Diagnostics};
use crate::model::{Country, Dataset, Pairing, System, without_txt};
use crate::selection::Selection;

pub fn ticked<'a>(dataset: &'a Dataset, system: &System) -> Option<&'a Pairing> {
    dataset.systems.iter().find(|pairing| pairing.system == system.id)
}

/// By extension id.
pub fn switches<'a>(dataset: &'a Dataset, system: &System) -> &'a [(String, bool)] {
    let mut pairings = dataset.systems.iter().chain(&dataset.other_systems);
    pairings.find(|pairing| pairing.system == system.id).map_or(&[], |pairing| &pairing.switches)
}

pub fn chosen<'a>(
    country: &'a Country,
    system: &System,
    selection: &Selection,
    diagnostics: &mut Diagnostics,
) -> Option<&'a Dataset> {
    let mut usable: Vec<_> = country.datasets.iter().filter(|it| ticked(it, system).is_some()).collect();
    if selection.without_private && selection.dataset.is_none() {
        usable.retain(|dataset| !dataset.is_private);
    }
    let names: Vec<&str> = usable.iter().map(|dataset| dataset.name.as_str()).collect();
    let fault = |cause: String| {
        let choice = match names.as_slice() {
            [] if selection.without_private => "no public dataset is configured for it".to_owned(),
            [] => "no dataset is configured for it".to_owned(),
            names => format!("its datasets are {}", names.join(", ")),
        };
        Diagnostic::at(&system.origin, format!("{cause}; {choice}"))
    };
    let Some(wanted) = selection.dataset.as_deref().map(without_txt) else {
        let best = usable.iter().find(|it| ticked(it, system).is_some_and(|pairing| pairing.is_best_match));
        let chosen = best.or(usable.first().filter(|_| usable.len() == 1)).copied();
        if chosen.is_none() {
            diagnostics.push(fault("the system has no best match".into()).help("choose one with --dataset"));
        }
        return chosen;
    };
    let is_wanted = |dataset: &&Dataset| {
        [&dataset.name, &dataset.id].iter().any(|it| !it.is_empty() && it.eq_ignore_ascii_case(wanted))
    };
    let chosen = country.datasets.iter().find(is_wanted);
    match chosen {
        Some(dataset) if ticked(dataset, system).is_some() => {}
        Some(dataset) => {
            let unswitched = !country.memberships.is_empty() && switches(dataset, system).is_empty();
            let how = if unswitched { " with no extension switched on" } else { " all the same" };
            let cause =
                format!("the dataset {wanted} is not ticked for this system, and runs{how}, as in EUROMOD");
            diagnostics.push(fault(cause).into_warning());
        }
        None => {
            let fault = fault(format!("there is no dataset {wanted}")).about_selection();
            diagnostics.push(fault.suggesting(wanted, names.iter().copied()));
        }
    }
    chosen
}
