//! What a generated system offers the runtime.

use crate::bind::{Binding, Declarations, Settable, Settings, Surroundings};
use crate::functions::people::People;
use crate::functions::population::Population;
use crate::store::Variable;
use crate::units::SystemConstants;

/// The systems of one simulator, as the compiler generates them.
pub struct Model {
    #[doc(hidden)]
    pub systems: &'static [Entry],
    /// Systems that were left out, each with its faults.
    #[doc(hidden)]
    pub faulty: &'static [(&'static str, &'static str)],
    /// What the compiler warned of, by system, for the error log.
    #[doc(hidden)]
    pub warnings: &'static [(&'static str, &'static str)],
    /// By system, that of its code. Code that is kept for review has none, since it would change
    /// with every other line.
    #[doc(hidden)]
    pub checksums: &'static [(&'static str, &'static str)],
    /// By system, the constants that each function uses. Code for review lacks these too.
    #[doc(hidden)]
    pub uses: &'static [(&'static str, &'static str)],
}

pub struct About {
    pub name: &'static str,
    pub dataset: &'static str,
    /// The dataset's own folder; empty for the project's `Input`.
    pub data_folder: &'static str,
    pub currency: &'static str,
    pub exchange_rate: f64,
    /// From the currency of the parameters to that of the output.
    pub output_factor: f64,
    pub extensions: &'static [(&'static str, bool)],
    /// Whether some function needs all households at once.
    pub holds_population: bool,
    pub draws_random_numbers: bool,
    /// Whether a `DefInput` or another program reads its output files while it runs.
    pub reads_its_output: bool,
    /// Each with the system of it that was used.
    pub addons: &'static [(&'static str, &'static str)],
    /// The constants that nothing reads.
    pub unread: &'static [&'static str],
    /// What the model wants said with any figure that is made from it.
    pub caveat: &'static str,
    /// Of variables and lists, sorted by their names in lower case.
    pub labels: &'static [(&'static str, &'static str)],
}

impl About {
    /// Empty if there is none.
    pub(crate) fn label(&self, name: &str) -> &'static str {
        let found = self.labels.binary_search_by_key(&&*name.to_lowercase(), |(name, _)| name);
        found.map_or("", |position| self.labels[position].1)
    }
}

pub trait System: Sized + 'static {
    type Constants: Settable;
    const ABOUT: About;
    const VARIABLES: &'static [Variable];

    /// Settles all that depends on the input's header.
    const DECLARE: fn(&mut Declarations<Self::Constants>, &mut Self::Constants);

    /// Works out the constants.
    const DEFINE: fn(&mut Self::Constants, &Settings);

    /// The spine, if it treats each household by itself.
    fn run(_: &mut People, _: &mut Self::Constants) {}

    /// The spine, if it holds the population.
    fn run_in_stages(_: &mut Population, _: &mut Self::Constants) {}
}

/// Fits a system to the names of the input's columns.
type Fit = fn(&[String], &Surroundings) -> (Binding, Box<dyn Fitted>);

/// A system without its types, so that the rest of the runtime is compiled only once.
pub struct Entry {
    pub(crate) about: About,
    pub(crate) fit: Fit,
    /// A line has a policy and the positions of the variables that no later one names, between tabs.
    pub(crate) expiry: &'static str,
}

impl Entry {
    pub const fn of<S: System>() -> Self {
        Self { about: S::ABOUT, fit: fit::<S>, expiry: "" }
    }

    pub const fn expiring(self, expiry: &'static str) -> Self {
        Self { expiry, ..self }
    }
}

/// A system whose constants have no values yet.
pub(crate) trait Fitted: Send + Sync {
    fn start(&self, set: &Settings) -> Box<dyn Spine>;
}

pub(crate) trait Spine: Send + Sync {
    fn run(&self, people: &mut People);
    fn run_in_stages(&self, population: &mut Population);
    /// As they are before the spine runs.
    fn constants(&self) -> &dyn SystemConstants;
}

/// The spine may redefine constants, so each block starts from its own copy of these.
struct Started<S: System>(S::Constants);

struct Declared<S: System>(S::Constants);

fn fit<S: System>(header: &[String], surroundings: &Surroundings) -> (Binding, Box<dyn Fitted>) {
    let (mut model, mut constants) =
        (Declarations::new(S::VARIABLES, header, surroundings), Default::default());
    crate::events::at("Run_Cond", "");
    S::DECLARE(&mut model, &mut constants);
    (model.finish(&mut constants), Box::new(Declared::<S>(constants)))
}

impl<S: System> Fitted for Declared<S> {
    fn start(&self, set: &Settings) -> Box<dyn Spine> {
        let mut constants = self.0.clone();
        *constants.settings() = set.clone();
        crate::events::at("Run_Cond", "");
        S::DEFINE(&mut constants, set);
        Box::new(Started::<S>(constants))
    }
}

impl<S: System> Spine for Started<S> {
    fn run(&self, people: &mut People) {
        S::run(people, &mut self.0.clone());
    }

    fn run_in_stages(&self, population: &mut Population) {
        S::run_in_stages(population, &mut self.0.clone());
    }

    fn constants(&self) -> &dyn SystemConstants {
        &self.0
    }
}
