//! `--set`: values that replace the model's constants.

use crate::periods::{Period, percent};
use std::path::PathBuf;
use std::sync::{Arc, Mutex};

/// A constant as the spine first defines it.
#[derive(Clone)]
pub struct Definition {
    pub name: String,
    pub value: f64,
    /// The compiler relied on the value, so it cannot be set.
    pub fixed: bool,
}

/// What `DefInput` and `CallProgramme` need to know of a run.
#[derive(Clone, Default)]
pub struct Surroundings {
    pub project: PathBuf,
    pub output: PathBuf,
    pub allows_programs: bool,
}

#[derive(Clone, Default)]
pub struct Settings {
    pub(crate) surroundings: Arc<Surroundings>,
    values: Arc<[(String, f64)]>,
    /// Present only in the dry run that finds the constants.
    seen: Option<Arc<Mutex<Vec<Definition>>>>,
}

impl Settings {
    pub(crate) fn new(values: &[(String, f64)], surroundings: Surroundings) -> Self {
        Self { surroundings: surroundings.into(), values: values.into(), seen: None }
    }

    /// The constants that `run` defines with these settings.
    pub(crate) fn definitions(&self, run: impl FnOnce(&Self)) -> Vec<Definition> {
        let seen = Arc::<Mutex<Vec<Definition>>>::default();
        run(&Self { surroundings: Arc::default(), values: self.values.clone(), seen: Some(seen.clone()) });
        let mut definitions = seen.lock().map(|seen| seen.clone()).unwrap_or_default();
        let mut names = std::collections::HashSet::new();
        definitions.retain(|definition| names.insert(definition.name.to_lowercase()));
        definitions
    }

    /// The value that the user gave the constant, or else the model's.
    #[inline(never)]
    pub fn or(&self, name: &str, model: f64) -> f64 {
        let set = self.values.iter().rfind(|(given, _)| Self::same_name(given, name));
        self.note(name, set.map_or(model, |(_, value)| *value), false)
    }

    /// A constant that decided what was compiled.
    pub fn fixed(&self, name: &str, value: f64) -> f64 {
        self.note(name, value, true)
    }

    fn note(&self, name: &str, value: f64, fixed: bool) -> f64 {
        if let Some(Ok(mut seen)) = self.seen.as_ref().map(|seen| seen.lock()) {
            seen.push(Definition { name: name.to_owned(), value, fixed });
        }
        value
    }

    /// The `$` is optional, since shells eat it.
    pub(crate) fn same_name(a: &str, b: &str) -> bool {
        a.trim_start_matches('$').eq_ignore_ascii_case(b.trim_start_matches('$'))
    }

    /// Reads `name=value`, where the value is written as in a model: `0.3`, `7.5%`, `2400#y`.
    pub(crate) fn parse(assignment: &str) -> Result<(String, f64), String> {
        let Some((name, value)) = assignment.split_once('=').filter(|(name, _)| !name.trim().is_empty())
        else {
            return Err("expected '$name=VALUE', in single quotes so that the shell keeps the $".into());
        };
        let value = value.trim().to_lowercase();
        let (amount, suffix) = value.split_once('#').unwrap_or((&value, "m"));
        let period = Period::parse(suffix).ok_or(format!("#{suffix} is not a period"))?;
        let digits = amount.strip_suffix('%').unwrap_or(amount);
        let number = digits.trim().parse::<f64>().ok().filter(|number| number.is_finite());
        let number = number.ok_or(format!("`{amount}` is not a number"))?;
        let number = if digits == amount { number } else { percent(number) };
        Ok((name.trim().to_owned(), (period.to_monthly)(number)))
    }
}
