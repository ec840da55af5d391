//! What a system tells about itself in the record of a run.

use super::Lowering;
use crate::ir::About;
use crate::select::Spine;
use std::collections::BTreeMap;

/// In a dataset's comment, it starts what every report on that dataset must say.
const CAVEAT: &str = "Caveat:";

pub fn of(spine: &Spine) -> About {
    let rate = spine.exchange_rate.unwrap_or(1.0);
    About {
        name: spine.system.name.clone(),
        dataset: spine.dataset.name.clone(),
        data_folder: spine.dataset.folder.clone(),
        output_in_euro: spine.system.output_in_euro,
        exchange_rate: rate,
        output_factor: match (spine.system.parameters_in_euro, spine.system.output_in_euro) {
            (false, true) => 1.0 / rate,
            (true, false) => rate,
            _ => 1.0,
        },
        extensions: spine.extensions.clone(),
        addons: spine.addons.clone(),
        reforms: spine.reforms.to_vec(),
        caveat: spine
            .dataset
            .comment
            .split_once(CAVEAT)
            .map_or(String::new(), |(_, caveat)| one_line(caveat)),
        ..About::default()
    }
}

fn one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

impl Lowering<'_> {
    /// For all that an output can have. Where the variable file has none, the model's comments serve.
    pub(super) fn labels(&self) -> BTreeMap<String, String> {
        let (variables, lists) = (&self.program.variables, &self.program.lists);
        let selectable = self.spine.variable_file.keys().filter(|name| self.start_up.is_selectable(name));
        let names = variables.iter().map(|variable| &variable.name).chain(selectable);
        let listed = names.map(|name| (name, self.spine.label(&name.to_lowercase())));
        let standard = lists.iter().filter(|list| list.name.starts_with("ils_"));
        let terms = standard.flat_map(|list| &list.terms).filter(|term| term.variable().is_some());
        let commented = (terms.map(|it| (&it.name, &*it.comment)))
            .chain(variables.iter().map(|it| (&it.name, &*it.comment)))
            .chain(lists.iter().map(|it| (&it.name, &*it.comment)));
        let mut labels = BTreeMap::new();
        let is_telling = |(name, label): &(&String, &str)| !label.trim().is_empty() && *name != label;
        for (name, label) in listed.chain(commented).filter(is_telling) {
            labels.entry(name.to_lowercase()).or_insert_with(|| one_line(label));
        }
        labels
    }
}
