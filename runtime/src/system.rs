//! What a system offers the runtime.

use crate::bind::{Binding, Declarations, Settable, Settings, Surroundings};
use crate::functions::people::People;
use crate::functions::population::Population;
use crate::step::{Analysis, Step, Use};
use crate::store::{Var, Variable};
use crate::units::SystemConstants;
use std::sync::Arc;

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
}

type Checksums = dyn Fn(&str) -> Option<String> + Send + Sync;

/// As a [`Model`], whether they are generated code or the evaluator's.
#[derive(Clone)]
pub struct Systems {
    pub sound: Vec<Arc<dyn Runnable>>,
    pub faulty: Vec<(String, String)>,
    pub warnings: Vec<(String, String)>,
    /// That of a system's code, by its name.
    pub checksum: Arc<Checksums>,
}

impl From<&Model> for Systems {
    fn from(&Model { systems, faulty, warnings, checksums }: &Model) -> Self {
        let owned =
            |texts: &[(&str, &str)]| texts.iter().map(|(a, b)| (a.to_string(), b.to_string())).collect();
        Self {
            sound: systems.iter().map(|entry| Arc::new(*entry) as Arc<dyn Runnable>).collect(),
            faulty: owned(faulty),
            warnings: owned(warnings),
            checksum: Arc::new(move |system| Some(checksums.iter().find(|it| it.0 == system)?.1.to_owned())),
        }
    }
}

#[derive(Clone, Copy)]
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
    /// Those that `--reform` applied, in order, each with the checksum of its file.
    pub reforms: &'static [(&'static str, &'static str)],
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
    type Constants: Settable + Default;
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

/// A system that has been fitted to the names of the input's columns.
pub type Fit = (Binding, Box<dyn Fitted>);

/// A system without its types, so that the rest of the runtime is compiled only once.
pub trait Runnable: Send + Sync {
    fn about(&self) -> &About;

    fn fit(&self, header: &[String], surroundings: &Surroundings) -> Fit;

    /// `None` for a step that must run each time.
    fn use_of(&self, step: &Step) -> Option<Use>;

    /// By policy: the variables that no later one names.
    fn expiry(&self) -> Vec<(&'static str, Vec<Var>)>;
}

/// A generated system.
#[derive(Clone, Copy)]
pub struct Entry {
    about: About,
    fit: fn(&[String], &Surroundings) -> Fit,
    analysis: &'static Analysis,
}

impl Entry {
    pub const fn of<S: System>() -> Self {
        let fit = |header: &[String], surroundings: &Surroundings| {
            let recipe = Recipe {
                declare: S::DECLARE,
                define: S::DEFINE,
                run: S::run,
                run_in_stages: S::run_in_stages,
            };
            recipe.fit(S::VARIABLES, Default::default(), header, surroundings)
        };
        Self { about: S::ABOUT, fit, analysis: &Analysis::NONE }
    }

    pub const fn with(self, analysis: &'static Analysis) -> Self {
        Self { analysis, ..self }
    }
}

impl Runnable for Entry {
    fn about(&self) -> &About {
        &self.about
    }

    fn fit(&self, header: &[String], surroundings: &Surroundings) -> Fit {
        (self.fit)(header, surroundings)
    }

    fn use_of(&self, step: &Step) -> Option<Use> {
        self.analysis.of(step)
    }

    fn expiry(&self) -> Vec<(&'static str, Vec<Var>)> {
        self.analysis
            .expiry
            .iter()
            .map(|(policy, slots)| (*policy, slots.iter().copied().map(Var).collect()))
            .collect()
    }
}

/// A system whose constants have no values yet.
pub trait Fitted: Send + Sync {
    fn start(&self, set: &Settings) -> Box<dyn Spine>;
}

pub trait Spine: Send + Sync {
    fn run(&self, people: &mut People);
    fn run_in_stages(&self, population: &mut Population);
    /// As they are before the spine runs.
    fn constants(&self) -> &dyn SystemConstants;
}

/// The functions of a [`System`].
#[derive(Clone)]
pub struct Recipe<C> {
    pub declare: fn(&mut Declarations<C>, &mut C),
    pub define: fn(&mut C, &Settings),
    pub run: fn(&mut People, &mut C),
    pub run_in_stages: fn(&mut Population, &mut C),
}

impl<C: Settable> Recipe<C> {
    pub fn fit(
        self,
        variables: &'static [Variable],
        mut constants: C,
        header: &[String],
        surroundings: &Surroundings,
    ) -> Fit {
        let mut model = Declarations::new(variables, header, surroundings);
        crate::events::at("Run_Cond", "");
        (self.declare)(&mut model, &mut constants);
        (model.finish(&mut constants), Box::new(WithConstants(self, constants)))
    }
}

/// The spine may redefine constants, so each block starts from its own copy of these.
#[derive(Clone)]
struct WithConstants<C>(Recipe<C>, C);

impl<C: Settable> Fitted for WithConstants<C> {
    fn start(&self, set: &Settings) -> Box<dyn Spine> {
        let Self(recipe, mut constants) = self.clone();
        *constants.settings() = set.clone();
        crate::events::at("Run_Cond", "");
        (recipe.define)(&mut constants, set);
        Box::new(Self(recipe, constants))
    }
}

impl<C: Settable> Spine for WithConstants<C> {
    fn run(&self, people: &mut People) {
        (self.0.run)(people, &mut self.1.clone());
    }

    fn run_in_stages(&self, population: &mut Population) {
        (self.0.run_in_stages)(population, &mut self.1.clone());
    }

    fn constants(&self) -> &dyn SystemConstants {
        &self.1
    }
}
