//! `--set`: values that replace the model's constants.

use crate::units::SystemConstants;
use spinec_language::names::same_name;
use spinec_language::periods;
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

/// What functions need to know of a run.
#[derive(Clone, Default)]
pub struct Surroundings {
    pub project: PathBuf,
    pub output: PathBuf,
    pub unwritten: Option<crate::unwritten::Unwritten>,
    pub allows_programs: bool,
    /// Another program must not write to it.
    pub is_standard_output_taken: bool,
    pub leash: crate::leash::Leash,
}

/// A system's constants, which know what was given for them.
pub trait Settable: SystemConstants + Clone + Send {
    fn settings(&mut self) -> &mut Settings;
}

/// Defines a system's `Constants`.
#[doc(hidden)]
#[macro_export]
macro_rules! constants {
    ($($name:ident,)*) => {
        #[allow(dead_code)]
        #[derive(Clone, Default)]
        pub struct Constants {
            /// The values given with `--set`
            pub set: $crate::prelude::Settings,
            /// What the header of the input decides
            pub data: Data,
            /// Those that are named after the input's columns
            pub derived: $crate::prelude::Derived,
            $(pub $name: f64,)*
        }

        #[allow(non_camel_case_types, non_upper_case_globals, clippy::all)]
        impl $crate::prelude::SystemConstants for Constants {
            fn derived(&self) -> &$crate::prelude::Derived {
                &self.derived
            }

            fn derived_mut(&mut self) -> &mut $crate::prelude::Derived {
                &mut self.derived
            }

            fn value(&self, position: usize) -> f64 {
                #[derive(Clone, Copy)]
                enum Name { $($name,)* }
                static NAMES: &[Name] = &[$(Name::$name,)*];
                match NAMES[position] { $(Name::$name => self.$name,)* }
            }

            fn define(&self, list: $crate::prelude::List, terms: &mut $crate::prelude::Terms) {
                incomelists::DEFINITIONS[list.0 as usize](terms, self)
            }
        }

        impl $crate::prelude::Settable for Constants {
            fn settings(&mut self) -> &mut $crate::prelude::Settings {
                &mut self.set
            }
        }
    };
}

#[derive(Clone, Default)]
pub struct Settings {
    values: Arc<[(String, f64)]>,
    /// Present only in the dry run that finds the constants.
    seen: Option<Arc<Mutex<Vec<Definition>>>>,
}

impl Settings {
    pub(crate) fn new(values: &[(String, f64)]) -> Self {
        Self { values: values.into(), seen: None }
    }

    /// The constants that `run` defines with these settings.
    pub(crate) fn definitions(&self, run: impl FnOnce(&Self)) -> Vec<Definition> {
        let seen = Arc::<Mutex<Vec<Definition>>>::default();
        run(&Self { values: self.values.clone(), seen: Some(seen.clone()) });
        let mut definitions = seen.lock().map(|seen| seen.clone()).unwrap_or_default();
        let mut names = std::collections::HashSet::new();
        definitions.retain(|definition| names.insert(definition.name.to_lowercase()));
        definitions
    }

    /// The value that the user gave the constant, or else the model's.
    #[inline(never)]
    pub fn or(&self, name: &str, model: f64) -> f64 {
        let set = self.values.iter().rfind(|(given, _)| same_name(given, name));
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

    /// Reads `name=value`, where the value is written as in a model.
    pub fn parse(assignment: &str) -> Result<(String, f64), String> {
        let Some((name, value)) = assignment.split_once('=').filter(|(name, _)| !name.trim().is_empty())
        else {
            return Err("expected '$name=VALUE', in single quotes so that the shell keeps the $".into());
        };
        Ok((name.trim().to_owned(), periods::monthly_amount(value)?))
    }
}
