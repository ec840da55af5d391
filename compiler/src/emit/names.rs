//! Every rule for turning a model's names into Rust's.

use super::queries::method_for;
use crate::catalog::QUERIES;
use crate::ir::Program;
use proc_macro2::Ident;
use quote::format_ident;
use std::collections::BTreeSet;

/// The longest name, which also keeps file names within every system's limit.
const LONGEST: usize = 80;

/// Words of the generated code that the emitter looks for, so that nothing else may have them.
const EVERYWHERE: &str = "c p u people population household model file list gen";

/// The functions and local variables that formulas use.
const IN_FORMULAS: &str = "abs add_to at capital ceiling checked choose constant daily define_parts exp flag floor \
    for_all index_since least_positive ln log log10 max min monthly number per_day_of_six per_working_day percent \
    policy power quantiles quarterly raise round run so_far sqrt total weekly yearly";

/// What persons and units can do besides queries. Variables and lists are their methods too.
const METHODS: &str = "all all_of_each allocate amount any any_of_each aged at_level block borrow borrow_mut clone clone_from clone_into copy count deref \
    find for_all_members get grouped head households into keep lacks level member members_where multiply number part \
    partners rand read set set_default store sum to_owned truth try_into type_id unit unit_at uprate uprate_all \
    uprate_all_if uprate_if viewed when";

/// Modules of the generated code, and the names that Windows keeps from files.
const MODULES: &str = "bookkeeping constants incomelists taxunits variables il var main lib std core spinec_runtime f64 bool usize \
    con prn aux nul com1 com2 com3 com4 com5 com6 com7 com8 com9 lpt1 lpt2 lpt3 lpt4 lpt5 lpt6 lpt7 lpt8 lpt9";

/// Hands out distinct identifiers.
pub struct Scope(BTreeSet<String>);

impl Scope {
    fn reserving(words: &str) -> Self {
        Self(EVERYWHERE.split(' ').chain(words.split_whitespace()).map(str::to_owned).collect())
    }

    pub fn for_modules() -> Self {
        Self::reserving(MODULES)
    }

    fn first_free(&self, name: &str, is_free: impl Fn(&str) -> bool) -> String {
        let base = snake_case(name);
        let mut candidates = [base.clone()].into_iter().chain((2..).map(|number| format!("{base}_{number}")));
        candidates.find(|candidate| !self.0.contains(candidate) && is_free(candidate)).unwrap_or(base)
    }

    pub fn claim(&mut self, name: &str) -> String {
        let free = self.first_free(name, |_| true);
        self.0.insert(free.clone());
        free
    }

    /// For an inner scope, which has the `others` so far.
    pub fn unused(&self, name: &str, others: &[Ident]) -> Ident {
        format_ident!("{}", self.first_free(name, |candidate| others.iter().all(|other| other != candidate)))
    }

    pub fn ident(&mut self, name: &str) -> Ident {
        format_ident!("{}", self.claim(name))
    }
}

/// Lower-case ASCII that is no keyword and starts with a letter.
pub fn snake_case(name: &str) -> String {
    let ascii = deunicode::deunicode(name).to_lowercase();
    let words: Vec<&str> =
        ascii.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let mut name = words.join("_");
    name.truncate(LONGEST);
    if !name.starts_with(|c: char| c.is_ascii_alphabetic()) {
        name.insert(0, 'n');
    }
    if syn::parse_str::<Ident>(&name).is_err() {
        name.push('_');
    }
    name
}

pub struct Names {
    pub variables: Vec<Ident>,
    pub constants: Vec<Ident>,
    pub lists: Vec<Ident>,
    /// By unit: its `static`, and the local variable for it as a level.
    pub units: Vec<(Ident, Ident)>,
    pub bound: Vec<Ident>,
    /// What a policy's functions and local variables must not be called.
    pub taken: Scope,
}

/// The names that a policy's code has anyway, and those of its levels among them.
fn in_policies(program: &Program) -> (Scope, Vec<Ident>) {
    let mut taken = Scope::reserving(IN_FORMULAS);
    let levels = program.units.iter().map(|unit| taken.ident(&unit.name)).collect();
    (taken, levels)
}

/// Gives functions the names that they have in generated code, so that messages use those however they are run.
pub fn name_functions(program: &mut Program) {
    let (taken, _) = in_policies(program);
    for function in program.policies.iter_mut().flat_map(|policy| &mut policy.functions) {
        function.name = taken.first_free(&function.name, |_| true);
    }
}

impl Names {
    pub fn new(program: &Program) -> Self {
        let idents = |scope: &mut Scope, names: Vec<&String>| {
            names.into_iter().map(|name| scope.ident(name)).collect::<Vec<_>>()
        };
        let (taken, levels) = in_policies(program);
        let units =
            levels.into_iter().map(|level| (format_ident!("{}", level.to_string().to_uppercase()), level));
        let mut methods = Scope::reserving(METHODS);
        methods.0.extend(QUERIES.iter().filter_map(|query| method_for(query.answer)).map(str::to_owned));
        let variables = idents(&mut methods, program.variables.iter().map(|it| &it.name).collect());
        // Each list is also a function, beside those that its factors call.
        methods.0.extend(IN_FORMULAS.split_whitespace().map(str::to_owned));
        Self {
            variables,
            lists: idents(&mut methods, program.lists.iter().map(|it| &it.name).collect()),
            constants: idents(
                &mut Scope::reserving("set data derived"),
                program.constants.iter().map(|it| &it.name).collect(),
            ),
            bound: idents(
                &mut Scope::reserving(&format!("{IN_FORMULAS} dataset")),
                program.bound.iter().map(|it| &it.name).collect(),
            ),
            units: units.collect(),
            taken,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_name_becomes_a_distinct_identifier() {
        let mut scope = Scope::reserving("");
        let names = ["$Rate", "rate", "type", "2nd", "pensão", "../x", "§", "c", "self"];
        let expected = ["rate", "rate_2", "type_", "n2nd", "pensao", "x", "ss", "c_2", "self_"];
        assert_eq!(names.map(|name| scope.claim(name)), expected);
    }
}
