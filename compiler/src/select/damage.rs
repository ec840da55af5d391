//! Which of a project's damage bears on one system.

use super::datasets::ticked;
use crate::diagnostics::{Diagnostic, Diagnostics};
use crate::model::{Damage, Dataset, System};

/// Of errors, and of warnings. One fault in a merge can have thousands of effects.
const MOST_SHOWN: usize = 8;

/// What bears on each of the systems, with any dataset that is ticked for it.
pub fn damage_of(found: &[Damage], systems: &[System], datasets: &[Dataset]) -> Vec<Diagnostic> {
    let of_system = |system: &System| {
        let mut diagnostics = Diagnostics::new(&system.name);
        let datasets: Vec<_> = datasets.iter().filter(|it| ticked(it, system).is_some()).collect();
        report(found, system, &datasets, &mut diagnostics);
        diagnostics.into_sorted()
    };
    systems.iter().flat_map(of_system).collect()
}

/// For a run on any of these datasets. Another dataset's error is only a warning.
pub fn report(found: &[Damage], system: &System, datasets: &[&Dataset], diagnostics: &mut Diagnostics) {
    let is_used = |it: &Damage| it.dataset.as_ref().is_none_or(|id| datasets.iter().any(|it| it.id == *id));
    let own = found.iter().filter(|it| it.system.as_ref().is_none_or(|id| *id == system.id));
    let (errors, mut warnings): (Vec<&Damage>, Vec<_>) =
        own.filter(|it| it.is_error || is_used(it)).partition(|it| it.is_error && is_used(it));
    warnings.retain(|it| !it.is_error || errors.iter().all(|error| error.message != it.message));
    for (found, is_error) in [(errors, true), (warnings, false)] {
        let mut add = |damage: &Damage, message: String| {
            let diagnostic = Diagnostic::at(&damage.origin, message);
            diagnostics.push(if is_error { diagnostic } else { diagnostic.into_warning() });
        };
        found.iter().take(MOST_SHOWN).for_each(|damage| add(damage, damage.message.clone()));
        if let Some(next) = found.get(MOST_SHOWN) {
            add(next, "the XML has more damage, which is shown once that above is mended".into());
        }
    }
}
