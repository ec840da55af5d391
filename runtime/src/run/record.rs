//! The record beside each output file, which says how that was made. `docs/data.md` has its format.
//!
//! It is written without serde, whose macros would lengthen every user's first build.

use super::inspect::Override;
use super::job::Job;
use crate::bind::{OutputPlan, Source};
use crate::error::Result;
use crate::output::{Files, Written};
use crate::system::Spine;
use crate::units::{List, Part};
use spinec_tables::read::Findings;
use spinec_tables::{Fingerprint, RECORD_ENDING};
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

const VERSION: u32 = 1;

const STANDARD_LISTS: &str = "ils_";

pub struct Record<'a> {
    pub job: &'a Job,
    pub spine: &'a dyn Spine,
    pub overrides: &'a [Override],
    /// That of the system's code.
    pub checksum: Option<String>,
    pub origin: &'a Origin,
}

/// The survey of a run.
pub struct Origin {
    pub path: PathBuf,
    /// `None` if it is no file.
    pub fingerprint: Option<Fingerprint>,
    pub findings: Findings,
}

/// By variable: its factor in a list, through all inner lists.
type Parts = BTreeMap<u32, f64>;

impl Record<'_> {
    pub fn add_to(&self, files: &mut Files) -> Result<()> {
        for file in files.written.clone() {
            let mut path = file.path.clone().into_os_string();
            path.push(RECORD_ENDING);
            files.add_text(path.as_ref(), &(self.of(file.output, Some(&file)) + "\n"))?;
        }
        Ok(())
    }

    /// Without a file, for an output that stays in memory.
    pub fn of(&self, output: usize, file: Option<&Written>) -> String {
        let (about, plan) = (&self.job.about, &self.job.binding.outputs[output]);
        let overrides = self.overrides.iter().filter(|it| it.system == about.name);
        let Origin { path, fingerprint, findings } = self.origin;
        let input = match fingerprint {
            Some(fingerprint) => file_of(&std::path::absolute(path).unwrap_or(path.clone()), fingerprint),
            None => file_of("".as_ref(), &Fingerprint::default()),
        };
        let lists = self.standard_lists(plan);
        let parts = lists.iter().flat_map(|(_, parts)| parts).map(|(name, _)| *name);
        let named: BTreeSet<String> = plan.names().chain(parts).map(str::to_lowercase).collect();
        let labels =
            named.iter().map(|name| (name, about.label(name))).filter(|(_, label)| !label.is_empty());
        let factors =
            |parts: &[(&str, f64)]| object(parts.iter().map(|(name, factor)| (name, number(*factor))));
        let written =
            |it: &Written| file_of(it.path.file_name().unwrap_or_default().as_ref(), &it.fingerprint);
        object([
            ("format", text("spinec record")),
            ("version", VERSION.to_string()),
            ("spinec", text(env!("CARGO_PKG_VERSION"))),
            ("system", text(about.name)),
            ("dataset", text(about.dataset)),
            ("extensions", object(about.extensions.iter().map(|(name, on)| (name, on.to_string())))),
            ("addons", object(about.addons.iter().map(|(name, system)| (name, text(system))))),
            ("reforms", array(about.reforms.iter().map(reform))),
            ("set", object(overrides.map(|it| (&it.name, number(it.value))))),
            ("currency", text(about.currency)),
            ("exchange_rate", number(about.exchange_rate)),
            ("caveat", text(about.caveat)),
            ("code_checksum", self.checksum.as_deref().map_or("null".into(), text)),
            ("input", input),
            ("output", file.map_or("null".into(), written)),
            ("persons", findings.persons.to_string()),
            ("households", findings.households.to_string()),
            ("filled_cells", object(findings.filled.iter().map(|(name, count)| (name, count.to_string())))),
            ("labels", object(labels.map(|(name, label)| (name, text(label))))),
            ("lists", object(lists.iter().map(|(name, parts)| (name, factors(parts))))),
        ])
    }

    fn standard_lists(&self, plan: &OutputPlan) -> Vec<(String, Vec<(&str, f64)>)> {
        let names: BTreeMap<u32, &str> =
            self.job.binding.variables.iter().map(|(name, it)| (it.0, &**name)).collect();
        let (mut lists, mut known) = (Vec::new(), BTreeMap::new());
        for column in &plan.columns {
            let name = column.name.to_lowercase();
            if let (Source::List(list), true) = (&column.source, name.starts_with(STANDARD_LISTS)) {
                let parts = self.parts(*list, &mut known).into_iter().filter(|(_, factor)| *factor != 0.0);
                let named = parts.filter_map(|(variable, factor)| Some((*names.get(&variable)?, factor)));
                lists.push((name, named.collect::<BTreeMap<_, _>>().into_iter().collect()));
            }
        }
        lists
    }

    fn parts(&self, list: List, known: &mut BTreeMap<u32, Parts>) -> Parts {
        if let Some(parts) = known.get(&list.0) {
            return parts.clone();
        }
        let mut parts = Parts::new();
        for (factor, part) in self.spine.constants().terms(list) {
            let inner = match part {
                Part::Variable(variable) => Parts::from([(variable.0, 1.0)]),
                Part::List(inner) => self.parts(inner, known),
                _ => continue,
            };
            inner.into_iter().for_each(|(variable, own)| *parts.entry(variable).or_default() += factor * own);
        }
        known.insert(list.0, parts.clone());
        parts
    }
}

fn reform((name, checksum): &(&str, &str)) -> String {
    object([("name", text(name)), ("checksum", text(checksum))])
}

fn array(items: impl Iterator<Item = String>) -> String {
    format!("[{}]", items.collect::<Vec<_>>().join(", "))
}

fn file_of(path: &Path, fingerprint: &Fingerprint) -> String {
    object([
        ("file", text(&path.to_string_lossy())),
        ("bytes", fingerprint.bytes.to_string()),
        ("checksum", text(&fingerprint.checksum())),
    ])
}

fn object(entries: impl IntoIterator<Item = (impl AsRef<str>, String)>) -> String {
    let mut object = String::new();
    for (key, value) in entries {
        let opening = if object.is_empty() { "{\n  " } else { ",\n  " };
        object.extend([opening, &text(key.as_ref()), ": "]);
        value
            .split_inclusive('\n')
            .for_each(|line| object.extend([line, if line.ends_with('\n') { "  " } else { "" }]));
    }
    if object.is_empty() { "{}".into() } else { object + "\n}" }
}

fn number(value: f64) -> String {
    if value.is_finite() { value.to_string() } else { "null".into() }
}

fn text(text: &str) -> String {
    let mut quoted = String::with_capacity(text.len() + 2) + "\"";
    for character in text.chars() {
        match character {
            '"' | '\\' => quoted.extend(['\\', character]),
            _ if character.is_control() => quoted += &format!("\\u{:04x}", u32::from(character)),
            _ => quoted.push(character),
        }
    }
    quoted + "\""
}
