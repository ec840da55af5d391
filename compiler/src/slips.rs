//! What is sound but probably not meant, since it makes part of a system do nothing.

use crate::diagnostics::{Diagnostic, Diagnostics, Place};
use crate::ir::{Body, Code, ConstId, Function, FunctionKind, Program, Uses};
use crate::model::Parameter;
use crate::select::Spine;
use spinec_language::names::{Pattern, nearest};
use std::collections::{BTreeMap, BTreeSet};

/// A warning that no run repeats, and that `--strict` allows.
#[derive(Clone)]
pub struct Slip {
    pub kind: Kind,
    /// The constant or variable that it is about.
    pub name: String,
    pub diagnostic: Diagnostic,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    /// With a name close to one that is read.
    Misspelt,
    Unread,
    SetAgain,
    BandsDescend,
    Unlisted,
}

/// From this many of a kind in a system, they share one warning.
const MANY: usize = 4;

/// What each function reads, in the order of the spine.
fn reads(program: &Program) -> impl Iterator<Item = (&Function, BTreeSet<ConstId>)> {
    program.functions().map(|function| (function, Uses::of(program, function).constants))
}

/// What is read outside the functions, or when the system is compiled or started.
fn read_elsewhere(program: &Program) -> BTreeSet<ConstId> {
    let declared = program.start_up.iter().flat_map(|declaration| declaration.what.constants());
    let readings = program.readings.iter().flat_map(|(_, reading)| reading.constants());
    let read =
        declared.chain(readings).chain(program.definitions.constants()).chain(program.loops.constants());
    let is_special = |it: &ConstId| {
        let constant = &program[*it];
        constant.is_fixed || constant.goes_by_name || constant.is_computed || constant.stands_for.is_some()
    };
    read.chain((0..program.constants.len()).map(ConstId).filter(is_special)).collect()
}

/// The constants whose values make no difference. The program must not be simplified yet.
pub fn unread(program: &Program) -> BTreeSet<ConstId> {
    let mut read = read_elsewhere(program);
    reads(program).for_each(|(_, constants)| read.extend(constants));
    (0..program.constants.len()).map(ConstId).filter(|it| !read.contains(it)).collect()
}

struct Search<'a> {
    spine: &'a Spine<'a>,
    program: &'a Program,
    found: Vec<Slip>,
}

pub fn of(spine: &Spine, program: &Program, descending_bands: Vec<Diagnostic>) -> Vec<Slip> {
    let descending = |diagnostic| Slip { kind: Kind::BandsDescend, name: String::new(), diagnostic };
    let mut search = Search { spine, program, found: descending_bands.into_iter().map(descending).collect() };
    search.unread_constants();
    search.constants_set_again();
    search.unlisted_results();
    let own = Diagnostics::new(&spine.system.name);
    search.found.into_iter().map(|slip| Slip { diagnostic: own.claimed(slip.diagnostic), ..slip }).collect()
}

/// The warnings to show for the slips of all systems.
pub fn summed_up(slips: &[Slip]) -> Vec<Diagnostic> {
    let alike = slips.chunk_by(|a, b| a.kind == b.kind && a.diagnostic.system() == b.diagnostic.system());
    let summed = |slips: &[Slip]| {
        let what = match slips[0].kind {
            Kind::Unread => "constants that nothing reads",
            Kind::SetAgain => "constants that are set again before any use",
            Kind::Unlisted => "benefits or taxes that enter no standard list",
            Kind::Misspelt | Kind::BandsDescend => "",
        };
        if slips.len() < MANY || what.is_empty() {
            return slips.iter().map(|slip| slip.diagnostic.clone()).collect();
        }
        let names: Vec<&str> = slips.iter().map(|slip| &*slip.name).collect();
        vec![slips[0].diagnostic.clone().widened(format!(
            "there are {} {what}: {}",
            names.len(),
            names.join(", ")
        ))]
    };
    alike.flat_map(summed).collect()
}

impl<'a> Search<'a> {
    /// The parameters that `fits` chooses, among the functions that can run.
    fn places(
        &self,
        fits: impl Fn(&crate::model::Function, &Parameter) -> bool,
    ) -> Vec<(Place<'a>, &'a Parameter)> {
        let functions =
            self.spine.functions().filter(|(_, function)| !self.program.never_run.contains(&function.id));
        let places = functions
            .flat_map(|(policy, function)| function.parameters.iter().map(move |it| (policy, function, it)));
        let places = places.filter(|(_, function, parameter)| fits(function, parameter));
        places
            .map(|(policy, function, parameter)| (Place::of(policy, function).at(parameter), parameter))
            .collect()
    }

    fn add(&mut self, kind: Kind, name: &str, diagnostic: Diagnostic) {
        self.found.push(Slip { kind, name: name.to_owned(), diagnostic });
    }

    fn unread_constants(&mut self) {
        let (program, unread) = (self.program, unread(self.program));
        let (unread, read): (Vec<ConstId>, _) =
            (0..program.constants.len()).map(ConstId).partition(|it| unread.contains(it));
        let [unread, read] =
            [unread, read].map(|all| all.into_iter().map(|it| &*program[it].name).collect::<Vec<_>>());
        let texts =
            self.spine.system.policies.iter().flat_map(|it| &it.functions).flat_map(|it| &it.parameters);
        let texts: String = texts.flat_map(|it| [it.value.to_lowercase(), " ".into()]).collect();
        let words: BTreeSet<&str> =
            texts.split(|c: char| !(c.is_alphanumeric() || "$_".contains(c))).collect();
        let start = self.found.len();
        for name in unread {
            // The value is part of the message, so that an edit of it brings the warning anew.
            if let Some((place, it)) =
                self.places(|function, it| function.is("DefConst") && it.is(name)).pop()
            {
                let is_meant = words.contains(&*name.to_lowercase());
                let cause = if is_meant {
                    "only what does not run reads this constant"
                } else {
                    "nothing reads this constant"
                };
                let warning =
                    place.warning(format!("{cause}, so `{}` has no effect", it.value)).underlining_name();
                let near = nearest(name, read.iter().copied()).filter(|_| !is_meant);
                let kind = if near.is_some_and(|near| is_misspelling(name, near)) {
                    Kind::Misspelt
                } else {
                    Kind::Unread
                };
                self.add(kind, name, warning.suggesting(name, near));
            }
        }
        self.found[start..].sort_by_key(|slip| slip.kind);
    }

    fn constants_set_again(&mut self) {
        let (program, elsewhere) = (self.program, read_elsewhere(self.program));
        let loops = |index| program.loops.iter().map(move |it| it.functions.contains(&index));
        // By constant: the function that has set it, if nothing has read it since.
        let mut waiting: BTreeMap<ConstId, (usize, &Function)> = BTreeMap::new();
        for (index, (function, read)) in reads(program).enumerate() {
            waiting.retain(|constant, _| !read.contains(constant));
            let Body::Constants(definitions) = &function.body else { continue };
            for (at, definition) in
                definitions.iter().enumerate().filter(|(_, it)| !elsewhere.contains(&it.constant))
            {
                let (constant, name) = (definition.constant, &program[definition.constant].name);
                let earlier = waiting
                    .remove(&constant)
                    .filter(|(then, _)| function.condition.is_none() && loops(*then).eq(loops(index)));
                let places = [earlier.map(|it| it.1), Some(function)].map(|function| {
                    self.places(|own, it| {
                        function.is_some_and(|function| function.id == own.id) && it.is(name)
                    })
                    .pop()
                });
                if let [Some((place, first)), Some((again, _))] = places {
                    let message = format!(
                        "{} sets this constant again before any use, so `{}` has no effect",
                        again.policy.name, first.value
                    );
                    self.add(Kind::SetAgain, name, place.warning(message).underlining_name());
                }
                if !definitions[at + 1..].iter().any(|later| later.value.constants().contains(&constant)) {
                    waiting.insert(constant, (index, function));
                }
            }
        }
    }

    /// Whether a name is in a standard list, through any others. Lists that nothing uses count too.
    fn standard_parts(&self) -> impl Fn(&str) -> bool + use<> {
        let lists: Vec<(String, &crate::model::Function)> =
            (self.spine.functions().filter(|(_, it)| it.is("DefIl")))
                .filter_map(|(_, list)| Some((list.parameters_named("Name").next()?.plain_value(), list)))
                .collect();
        let mut pending: Vec<String> =
            lists.iter().map(|(name, _)| name.clone()).filter(|it| it.starts_with("ils_")).collect();
        let (mut names, mut patterns) = (BTreeSet::new(), Vec::new());
        while let Some(name) = pending.pop() {
            for (_, list) in lists.iter().filter(|(own, _)| *own == name && !names.contains(own)) {
                pending.extend(list.parameters.iter().map(|it| it.name.to_lowercase()));
                patterns
                    .extend(list.parameters_named("RegExp_Def").flat_map(|it| Pattern::new(it.value.trim())));
            }
            names.insert(name);
        }
        // Without disposable income, the model has no such convention.
        move |name| {
            !names.contains("ils_dispy") || names.contains(name) || patterns.iter().any(|it| it.fits(name))
        }
    }

    fn unlisted_results(&mut self) {
        let (program, is_listed) = (self.program, self.standard_parts());
        let steps = program.functions().filter(|function| function.kind != FunctionKind::DefOutput);
        let read = steps.flat_map(|function| Uses::of(program, function).variables);
        let mut known: BTreeSet<String> =
            read.map(|variable| program[variable].name.to_lowercase()).collect();
        for function in program.functions() {
            let Some(calculation) = function.body.calculation() else { continue };
            let (variable, name) =
                (&program[calculation.target], program[calculation.target].name.to_lowercase());
            let is_instrument =
                variable.monetary && name.starts_with(['b', 't', 'p']) && name.ends_with("_s");
            if is_instrument && !is_listed(&name) && known.insert(name.clone()) {
                let message = format!(
                    "{name} enters no standard list and nothing reads it, so it changes no income and no budget"
                );
                let help = "add it to a list such as ils_bensim or ils_taxsim";
                if let Some((place, _)) =
                    self.places(|own, it| own.id == function.id && it.plain_value() == name).pop()
                {
                    self.add(Kind::Unlisted, &name, place.warning(&message).help(help));
                }
            }
        }
    }
}

/// Models have series such as `$rate1`, `$rate2` and `$RateS`, of which no formula needs all. So a
/// misspelling keeps the digits and the capitals, and differs in two letters swapped or one letter.
fn is_misspelling(name: &str, near: &str) -> bool {
    let [own, other] = [name, near].map(|it| it.to_lowercase().replace('_', ""));
    let marks = |text: &str| text.matches(|c: char| c.is_numeric() || c.is_uppercase()).collect::<String>();
    let letters = |text: &str| text.chars().collect::<BTreeSet<_>>();
    own == other
        || (marks(name) == marks(near)
            && own.len().abs_diff(other.len()) <= 1
            && (&letters(&own) ^ &letters(&other)).len() <= 1)
}
