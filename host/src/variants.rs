//! One system as it is amended in memory. A new value for a constant needs no compiling.

use crate::direct::Direct;
use crate::error::Error;
use spinec_compiler::{
    Amendments, Compilation, Defining, Definitions, Diagnostic, Field, Selection, Snapshot,
};
use spinec_runtime::monthly_amount;
use spinec_runtime::wire::Constants;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

const MOST_KEPT: usize = 8;

/// A new value for a constant, as EUROMOD's Python package takes it.
pub struct Overwrite {
    pub name: String,
    /// That of its definitions, or a year of an index.
    pub group: String,
    pub value: String,
}

pub enum Unbuilt {
    /// The compiler's errors.
    Faulty(Vec<Diagnostic>),
    Failed(Error),
}

pub struct Variant {
    pub direct: Direct,
    /// What a run must be given besides.
    pub set: Constants,
    /// The compiler's.
    pub warnings: Vec<Diagnostic>,
    /// By overwrite: a warning if EUROMOD would make something else of it.
    pub unlike_euromod: Vec<Option<String>>,
}

struct Compiled {
    amendments: Amendments,
    compilation: Compilation,
    direct: OnceLock<Direct>,
}

pub struct Variants {
    project: Snapshot,
    /// Of one system.
    selection: Selection,
    /// The one that was used last comes last.
    kept: Mutex<Vec<Arc<Compiled>>>,
}

impl Variants {
    pub fn new(project: Snapshot, selection: Selection) -> Self {
        Self { project, selection, kept: Mutex::default() }
    }

    fn compiled(&self, amendments: &Amendments) -> Arc<Compiled> {
        let kept = || self.kept.lock().unwrap_or_else(PoisonError::into_inner);
        let known = kept().iter().find(|it| it.amendments == *amendments).cloned();
        let compiled = known.unwrap_or_else(|| {
            let compilation = self.project.compile_amended(&self.selection, amendments);
            Compiled { amendments: amendments.clone(), compilation, direct: OnceLock::new() }.into()
        });
        let mut kept = kept();
        kept.retain(|it| !Arc::ptr_eq(it, &compiled));
        kept.push(compiled.clone());
        if kept.len() > MOST_KEPT {
            kept.remove(0);
        }
        compiled
    }

    pub fn get(&self, amendments: &Amendments, overwrites: &[Overwrite]) -> Result<Variant, Unbuilt> {
        let amount = |(_, field): &(String, Field), text: &str| {
            monthly_amount(text).ok().filter(|_| *field == Field::Value)
        };
        let mut built_in = amendments.clone();
        built_in.fields.retain(|key, text| amount(key, text).is_none());
        let (mut plain, mut set) = (self.compiled(&built_in), Constants::new());
        if plain.compilation.has_errors() {
            // The amounts may be what it lacks.
            (plain, built_in) = (sound(self.compiled(amendments))?, amendments.clone());
        }
        let definitions = plain.compilation.definitions();
        for (key, text) in &amendments.fields {
            match amount(key, text).zip(sole_definition(definitions, &key.0)) {
                Some((value, name)) => set.push((name.to_owned(), value)),
                None => _ = built_in.fields.insert(key.clone(), text.clone()),
            }
        }
        for it in overwrites {
            overwrite(it, definitions, &mut built_in, &mut set).map_err(Unbuilt::Failed)?;
        }
        let compiled = sound(self.compiled(&built_in))?;
        let direct =
            compiled.direct.get_or_init(|| Direct::new(self.project.folder(), &compiled.compilation)).clone();
        let definitions = compiled.compilation.definitions();
        let unlike_euromod =
            overwrites.iter().map(|it| definitions.unlike_euromod(&it.name, &it.group, &it.value)).collect();
        let warnings =
            compiled.compilation.diagnostics().iter().chain(compiled.compilation.slips_of_reforms());
        Ok(Variant { direct, set, unlike_euromod, warnings: warnings.cloned().collect() })
    }
}

fn sound(compiled: Arc<Compiled>) -> Result<Arc<Compiled>, Unbuilt> {
    let errors: Vec<Diagnostic> =
        compiled.compilation.diagnostics().iter().filter(|it| it.is_error()).cloned().collect();
    if errors.is_empty() { Ok(compiled) } else { Err(Unbuilt::Faulty(errors)) }
}

/// The name of the constant, if to set it is the same as to change this parameter.
fn sole_definition<'a>(definitions: &'a Definitions, id: &str) -> Option<&'a str> {
    let Defining { name, .. } = definitions.parameters.iter().find(|it| it.id == id && it.is_as_written)?;
    let is_sole = definitions.parameters.iter().all(|it| it.name != *name || it.id == id);
    (is_sole && definitions.settable.contains(name)).then_some(name)
}

fn overwrite(
    it: &Overwrite,
    definitions: &Definitions,
    built_in: &mut Amendments,
    set: &mut Constants,
) -> Result<(), Error> {
    let (Overwrite { name, group, value }, amount) = (it, monthly_amount(&it.value));
    let is_named = |own: &str| spinec_runtime::names::same_name(own, name);
    let lacks = |kind: &str, known: Vec<&str>| {
        Error::usage(format!("{name} has no {kind} {group:?}, but {}", known.join(", ")))
    };
    set.retain(|(own, _)| !is_named(own));
    if let Some((own, years)) =
        definitions.series.iter().find(|(own, _)| is_named(own)).filter(|_| !group.is_empty())
    {
        years
            .contains(group)
            .then_some(())
            .ok_or_else(|| lacks("year", years.iter().map(|it| &**it).collect()))?;
        built_in.years.insert((own.clone(), group.clone()), value.clone());
        return Ok(());
    }
    let all: Vec<&Defining> = definitions.parameters.iter().filter(|it| is_named(&it.name)).collect();
    // The group may be left out where there is only one.
    let is_meant = |it: &&Defining| {
        it.group == *group || (group.is_empty() && all.iter().all(|other| other.group == it.group))
    };
    let mut meant = definitions.overwritten_in_euromod(name, group);
    if meant.is_empty() {
        meant = all.iter().copied().filter(is_meant).collect();
    }
    match (amount, all.first()) {
        // The simulator knows whether it has such a constant, and suggests another if not.
        (amount, None) => {
            set.push((name.clone(), amount.map_err(|cause| Error::usage(format!("{name}: {cause}")))?))
        }
        _ if meant.is_empty() => {
            return Err(lacks(
                "group",
                all.iter().map(|it| if it.group.is_empty() { "\"\"" } else { &it.group }).collect(),
            ));
        }
        (Ok(amount), Some(first))
            if meant.len() == all.len() && definitions.settable.contains(&first.name) =>
        {
            set.push((first.name.clone(), amount));
        }
        _ => meant.iter().for_each(|it| match it.is_as_written {
            true => _ = built_in.fields.insert((it.id.clone(), Field::Value), value.clone()),
            false => _ = built_in.final_values.insert(it.id.clone(), value.clone()),
        }),
    }
    Ok(())
}
