//! `spinec apply`: from a text to an edit.

mod align;
mod create;
mod datasets;
mod declarations;
mod intended;
mod merge;

use crate::check::Case;
use crate::country::{Country, change_item_records};
use crate::edit::Edit;
use crate::error::{Result, unknown};
use crate::spine::Level;
use crate::text::Text;
use create::Created;
use merge::Merge;
use spinec_compiler::model::Whereabouts;
use spinec_xml::Element;
use std::collections::{BTreeSet, HashMap, HashSet};
use std::path::Path;
use std::sync::Arc;

/// What the parts of a text have done.
#[derive(Default)]
pub(crate) struct Outcome {
    changes: Vec<String>,
    /// The names of the systems that must be checked.
    affected: BTreeSet<String>,
    /// Datasets that the edited system must be checked with, besides its usual one.
    datasets: Vec<String>,
}

impl Country {
    /// `may_change_all` allows moves and extension marks that change the other systems too.
    pub fn apply(mut self, text: &Text, may_change_all: bool) -> Result<Edit> {
        let (before, name) = (self.cases(), self.system().field("Name"));
        let outcome = self.change(text, may_change_all)?;
        let mut cases = Vec::new();
        for (old, new) in
            before.into_iter().zip(self.cases()).filter(|it| outcome.affected.contains(&it.1.system))
        {
            let others =
                outcome.datasets.iter().filter(|it| new.system == name && Some(*it) != new.dataset.as_ref());
            cases.extend(others.map(|it| (old.clone(), Case { dataset: Some(it.clone()), ..new.clone() })));
            cases.push((old, new));
        }
        let mut edit = Edit::new(self, outcome.changes)?;
        edit.warnings.extend(text.warnings.iter().cloned());
        edit.checked(&cases)
    }

    /// Makes the system in memory what the text says, and does not compile it.
    pub(crate) fn change(&mut self, text: &Text, may_change_all: bool) -> Result<Outcome> {
        self.damage()?;
        let mut outcome = Outcome { affected: [self.system().field("Name")].into(), ..Outcome::default() };
        declarations::system(self, text, &mut outcome)?;
        declarations::variables(self, text, &mut outcome)?;
        declarations::indices(self, text, &mut outcome)?;
        datasets::apply(self, text, &mut outcome)?;
        self.apply_policies(text, may_change_all, &mut outcome)?;
        Ok(outcome)
    }

    fn apply_policies(&mut self, text: &Text, all: bool, outcome: &mut Outcome) -> Result<()> {
        let old = self.spine()?;
        let new = intended::spine(self, text, &old.policies)?;
        let references = old.policies.iter().chain(&new).filter(|it| it.is_reference);
        let mut merge = Merge {
            text,
            may_change_all: all,
            has_changed_all: false,
            repeated: references.map(|it| it.name.clone()).collect(),
            changes: Vec::new(),
            created: Created { labelled: old.labelled, ..Created::default() },
            deleted: HashSet::new(),
        };
        let index = self.index;
        let mut systems: Vec<_> = self.systems_mut().collect();
        systems.swap(0, index);
        merge.systems(systems, &old.policies, &new)?;
        self.resolve_labels(text, &merge.created)?;
        self.resolve_references(&merge.created.references);
        self.write_marks(text, &merge.created.marks)?;
        self.forget(&merge.deleted);
        if merge.has_changed_all {
            outcome.affected.extend(self.systems().map(|it| it.field("Name")));
        }
        outcome.changes.append(&mut merge.changes);
        let file: Arc<Path> = text.file.as_path().into();
        let written = |(id, line)| (id, Whereabouts::InText(file.clone(), line));
        self.written.extend(merge.created.lines.into_iter().map(written));
        Ok(())
    }

    fn resolve_labels(&mut self, text: &Text, created: &Created) -> Result<()> {
        let missing = created.used_labels.iter().filter(|(label, _)| !created.labelled.contains_key(*label));
        if let Some((label, line)) = missing.min_by_key(|(_, line)| **line) {
            return Err(text.fault(*line, unknown("label", label, created.labelled.keys())));
        }
        if !created.used_labels.is_empty() {
            Level::Policy.visit(self.system_mut(), &mut |_, item| {
                if let Some(id) = created.labelled.get(&item.field("Value")) {
                    item.set("Value", id);
                }
            });
        }
        Ok(())
    }

    /// Each system's reference points to that system's own policy.
    fn resolve_references(&mut self, references: &[String]) {
        for system in self.systems_mut().filter(|_| !references.is_empty()) {
            let originals = system.all("Policy").filter(|it| it.field("ReferencePolID").is_empty());
            let ids: HashMap<_, _> = originals.map(|it| (it.lower("Name"), it.field("ID"))).collect();
            for policy in system.all_mut("Policy").filter(|it| references.contains(&it.field("ID"))) {
                if let Some(id) = ids.get(&policy.lower("ReferencePolID")) {
                    policy.set("ReferencePolID", id);
                }
            }
        }
    }

    fn write_marks(&mut self, text: &Text, marks: &[(Level, String, Vec<String>)]) -> Result<()> {
        for (level, id, marks) in marks {
            let (tag, field) = (format!("Extension_{}", level.tag()), format!("{}ID", level.tag()));
            self.model.root_mut().remove(&tag, |record| record.has(&field, id));
            let mut written = HashSet::new();
            for mark in marks {
                let extension = self.extension_id(&mark[1..]).map_err(|cause| text.fault(0, cause))?;
                let removes = mark.starts_with('-').to_string();
                let fields = [("ExtensionID", &*extension), (&field, id), ("BaseOff", &removes)];
                // An extension has several names.
                if written.insert((extension.to_lowercase(), removes.clone())) {
                    self.model.root_mut().add_record(&tag, &fields);
                }
            }
        }
        Ok(())
    }

    /// Drops the records, such as extension marks and places in groups, of items that have left the file.
    pub(crate) fn forget(&mut self, ids: &HashSet<String>) {
        let kept = |record: Element, field: &str| {
            Vec::from_iter((!ids.contains(&record.lower(field))).then_some(record))
        };
        change_item_records(self.model.root_mut(), &kept);
    }
}
