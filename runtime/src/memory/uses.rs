//! The compiler's list of the constants that each function uses.

use super::Step;
use std::collections::HashMap;
use std::sync::{Arc, OnceLock};

pub struct Use {
    /// By their positions.
    pub constants: Vec<usize>,
    /// Whether it may use any of those that are named after the input's columns.
    pub has_made: bool,
}

/// By module and function. One that has effects beyond variables and units is not among them.
pub struct Uses {
    /// A line has a module, a function, the positions of constants, and perhaps `made`, between tabs.
    text: &'static str,
    parsed: OnceLock<HashMap<(&'static str, &'static str), Arc<Use>>>,
}

impl Uses {
    pub fn new(text: &'static str) -> Self {
        Self { text, parsed: OnceLock::new() }
    }

    pub(super) fn of(&self, Step(module, function): Step) -> Option<Arc<Use>> {
        let line = |line: &'static str| {
            let mut words = line.split('\t');
            let function = (words.next()?, words.next()?);
            let has_made = words.clone().any(|word| word == "made");
            Some((function, Use { constants: words.flat_map(str::parse).collect(), has_made }.into()))
        };
        let parsed = self.parsed.get_or_init(|| self.text.lines().filter_map(line).collect());
        parsed.get(&(module.rsplit("::").next()?, function)).cloned()
    }
}
