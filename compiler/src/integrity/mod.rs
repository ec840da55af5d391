//! Finds the damage that hands and merges leave in a project's XML: repeated keys, absent fields,
//! references that lead nowhere, and systems whose rows no longer line up.
//!
//! The checks work on records that have been read, touch no file, and return [`Damage`]. A warning
//! says what spinec makes of the damage. An error is for what has no sound reading.

mod fields;
mod ids;
mod keys;
mod rates;
mod row;
mod schema;
mod shared_spine;
mod strays;
mod translated;

pub use shared_spine::check_system;

use crate::model::Damage;
use ids::SpineIds;
use row::{Report, Row};
use spinec_xml::Record;
use std::collections::HashSet;
use std::path::Path;
use std::sync::Arc;

/// The records of one file. In the original form, those of the spines are left out, since
/// [`check_system`] takes them a system at a time.
pub struct File {
    pub path: Arc<Path>,
    /// In the EM3 form.
    pub is_translated: bool,
    pub records: Vec<Record>,
    /// Of every system, also those that are not read.
    pub spine_ids: SpineIds,
}

impl File {
    pub fn new(path: &Arc<Path>, is_translated: bool) -> Self {
        Self { path: path.clone(), is_translated, records: Vec::new(), spine_ids: SpineIds::default() }
    }
}

/// The files of a country or an add-on, its own first, and those that all countries share.
pub fn check_files(own: &[File], shared: &[File], is_addon: bool) -> Vec<Damage> {
    let mut report = Report::default();
    let mut rows = Vec::new();
    for file in own.iter().chain(shared) {
        file.records.iter().for_each(|record| row::gather(file, record, None, &mut rows));
    }
    let country = rows.iter().find(|row| row.is(&schema::COUNTRY)).map(|row| row.record.field("ShortName"));
    let is_foreign = |row: &Row| {
        let named = row.record.field("Country");
        !named.is_empty() && !named.eq_ignore_ascii_case(country.unwrap_or_default())
    };
    rows.retain(|row| !is_foreign(row));
    let rows = rates::for_each_system(rows);

    // An add-on takes these from the system that it is added to.
    let unused: &[&str] = if is_addon { &schema::SETTINGS_OF_COUNTRIES } else { &[] };
    rows.iter().for_each(|row| fields::check(row, if row.is_title() { unused } else { &[] }, &mut report));
    keys::check_repeats(&rows, &mut report);
    keys::check_best_matches(&rows, &mut report);
    rates::check(&rows, &mut report);
    translated::check(&rows, &mut report);
    if let Some(file) = own.first() {
        keys::check_links(&rows, &file.spine_ids, &mut report);
        file.spine_ids.check(&rows, &mut report);
        strays::check_file(file, &mut report);
    }
    widened(report.found, &rows)
}

/// What belongs to a system or a dataset that does not exist would otherwise be told to nobody.
fn widened(mut found: Vec<Damage>, rows: &[Row]) -> Vec<Damage> {
    let owners = rows.iter().filter(|row| row.is(&schema::SYSTEM) || row.is(&schema::DATASET));
    let known: HashSet<String> = owners.map(|row| row.record.lower("ID")).collect();
    for damage in &mut found {
        for owner in [&mut damage.system, &mut damage.dataset] {
            damage.is_error &= owner.take_if(|id| !known.contains(id)).is_none();
        }
    }
    found
}
