//! Finding the functions that a variable's final value depends on.

use super::record::Record;
use crate::failure::{Failure, Result};
use spinec_ir::{ListOutline, Name, Outline};
use spinec_runtime::names::nearest;
use std::collections::BTreeSet;

pub type Names<'a> = BTreeSet<&'a str>;

pub struct Narrowed<'a> {
    /// By run: the variables and constants that matter among those that it writes, or `None` if
    /// the run does not matter.
    pub runs: Vec<Option<Names<'a>>>,
    /// What matters of the household as it was read.
    pub inputs: Names<'a>,
    /// The variable that was asked about, or the parts of the list.
    pub asked: Names<'a>,
    pub list: Option<&'a ListOutline>,
}

/// Goes backwards through the runs, so that a variable that is used again and again, as `sel_s`
/// is, leads only to the function that set it last.
pub fn to<'a>(name: &str, record: &'a Record, outline: &'a Outline) -> Result<Narrowed<'a>> {
    let expanded = |names: &'a BTreeSet<Name>| -> Names<'a> {
        names.iter().flat_map(|name| record.names(name.into())).collect()
    };
    let list = outline.lists.iter().find(|list| list.name == name);
    let mut needed = match (record.start.get_key_value(name), list) {
        (Some((variable, _)), _) => Names::from([*variable]),
        (None, Some(list)) => expanded(&list.parts),
        (None, None) => {
            let known = record.start.keys().copied().chain(outline.lists.iter().map(|list| &*list.name));
            let hint = nearest(name, known).map_or(String::new(), |near| format!(". Did you mean {near}?"));
            return Err(Failure::usage(format!("the system uses no variable or income list {name}{hint}")));
        }
    };
    let asked = needed.clone();
    // A unit stays as it was formed, so writing to these later does not end the search for them.
    let mut for_units = Names::new();
    let mut runs = Vec::new();
    for run in record.runs.iter().rev() {
        let (mut wanted, mut reads) = (Names::new(), Names::new());
        for flow in run.step.flows.iter().rev() {
            let changed = || run.changes.iter().map(|(name, _)| *name).collect();
            let mut writes = if flow.writes.is_empty() { changed() } else { expanded(&flow.writes) };
            writes.retain(|name| [&needed, &for_units, &reads].iter().any(|names| names.contains(name)));
            if !writes.is_empty() || run.changes_members {
                reads.extend(expanded(&flow.reads));
                wanted.extend(writes);
            }
        }
        let matters = !wanted.is_empty() || run.changes_members;
        if matters {
            needed.retain(|name| !(run.step.replaces && wanted.contains(name)));
            needed.extend(reads);
            for_units.extend(expanded(&run.step.unit_reads));
        }
        runs.push(matters.then_some(wanted));
    }
    runs.reverse();
    Ok(Narrowed { runs, inputs: &needed | &for_units, asked, list })
}
