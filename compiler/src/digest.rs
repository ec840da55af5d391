//! A compiled system in the model's own terms, for telling how it differs from another.

use crate::ir::{self, Arithmetic, Column, Declared, FunctionKind, Operator, Program, Uniform, Uses};
use crate::model::{Function, Parameter};
use crate::select::Spine;
use spinec_language::Kind;
use spinec_language::names::fits_wildcard;
use std::collections::BTreeSet;

pub const CONSTANTS: &str = "constants.rs";
pub const LISTS: &str = "incomelists.rs";
pub const UNITS: &str = "taxunits.rs";
pub const BOOKKEEPING: &str = "bookkeeping.rs";

/// The parameters that say what a function is about.
const SUBJECTS: [&str; 5] = ["Output_Var", "Output_Add_Var", "Out_ILName", "Operator_IL", "Loop_Id"];

pub struct Digest {
    /// In the order of the spine.
    pub policies: Vec<Policy>,
    pub provisions: Vec<Provision>,
    pub outputs: Vec<Output>,
}

pub struct Policy {
    pub name: String,
    pub comment: String,
    pub file: String,
    /// The constants, lists and units that it uses, in lower case.
    pub uses: BTreeSet<String>,
    pub only_writes_output: bool,
}

/// A constant, function, list or unit.
#[derive(PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Provision {
    /// The generated file that shows it.
    pub file: String,
    /// A function goes by its kind and its output, as in `SchedCalc tin_s`.
    pub name: String,
    /// Only a constant has one.
    pub value: Option<String>,
    /// Parameters, each with its value.
    pub settings: Vec<(String, String)>,
}

/// The columns that an output's wildcards choose.
pub struct Output {
    pub file: String,
    /// The same in all systems.
    pub role: String,
    /// Those that the system names, in their order, each with whether it comes from the survey.
    pub named: Vec<(String, bool)>,
    /// Those of the variable file, which follow if the survey has them.
    pub passed_on: BTreeSet<String>,
}

/// `files` has that of each policy, if it has one.
pub(crate) fn of(spine: &Spine, program: &Program, files: &[Option<String>]) -> Digest {
    let with_file = |(policy, file): (&ir::Policy, &Option<String>)| {
        Some(Policy {
            name: policy.name.clone(),
            comment: policy.comment.clone(),
            file: file.clone()?,
            uses: names_in(program, &Uses::of(program, &policy.functions[..])),
            only_writes_output: policy
                .functions
                .iter()
                .all(|function| function.kind == FunctionKind::DefOutput),
        })
    };
    let mut provisions: Vec<Provision> =
        program.definitions.iter().filter_map(|it| index(program, it)).collect();
    provisions.sort();
    let printed = Uses {
        lists: program.used_lists(),
        units: (0..program.units.len()).map(ir::UnitId).collect(),
        ..Uses::default()
    };
    let (printed, mut seen) = (names_in(program, &printed), BTreeSet::new());
    for (policy, file) in spine.policies.iter().zip(files).filter(|(it, _)| seen.insert(&it.name)) {
        let reader = Reader { program, printed: &printed, file: file.as_deref() };
        let functions = policy.functions.iter().filter(|function| !program.never_run.contains(&function.id));
        provisions.extend(functions.flat_map(|function| reader.provisions(function)));
    }
    Digest {
        policies: program.policies.iter().zip(files).filter_map(with_file).collect(),
        provisions,
        outputs: outputs(spine, program),
    }
}

/// Those of the constants, lists and units, in lower case.
fn names_in(program: &Program, uses: &Uses) -> BTreeSet<String> {
    let (constants, lists) =
        (uses.constants.iter().map(|it| &program[*it].name), uses.lists.iter().map(|it| &program[*it].name));
    constants
        .chain(lists)
        .chain(uses.units.iter().map(|it| &program[*it].name))
        .map(|name| name.to_lowercase())
        .collect()
}

/// An uprating factor, an entry of a table or the exchange rate, which no policy defines.
fn index(program: &Program, definition: &ir::Definition) -> Option<Provision> {
    let value = match Some(&definition.value).filter(|_| definition.policy.is_empty())? {
        Uniform::Worked(worked) => match &**worked {
            Arithmetic::Chain(now, links) if matches!(links[..], [(Operator::Divide, _)]) => {
                now.as_plain()? / links[0].1.as_plain()?
            }
            _ => return None,
        },
        other => other.as_plain()?,
    };
    let name = program[definition.constant].name.clone();
    Some(Provision { file: CONSTANTS.into(), name, value: Some(value.to_string()), settings: Vec::new() })
}

struct Reader<'a> {
    program: &'a Program,
    /// Only the lists and units that are used get code.
    printed: &'a BTreeSet<String>,
    /// The policy's.
    file: Option<&'a str>,
}

impl Reader<'_> {
    fn provisions(&self, function: &Function) -> Vec<Provision> {
        if function.is("DefConst") {
            return function.parameters.iter().filter_map(|it| self.constant(function, it)).collect();
        }
        let value_of = |name| function.parameters_named(name).next().map(Parameter::plain_value);
        let definitions =
            [("DefIl", LISTS), ("DefTu", UNITS)].into_iter().find(|(kind, _)| function.is(kind));
        let place = match definitions {
            Some((_, file)) => value_of("Name").filter(|name| self.printed.contains(name)).zip(Some(file)),
            None => {
                let subject = SUBJECTS.into_iter().find_map(value_of).unwrap_or_default();
                let is_loop = function.is("Loop") || function.is("UnitLoop");
                let name = format!("{} {subject}", function.name).trim_end().to_owned();
                Some(name).zip(if is_loop { Some("mod.rs") } else { self.file })
            }
        };
        let provision = |(name, file): (String, &str)| {
            let is_told =
                |it: &&Parameter| !((definitions.is_some() && it.is("Name")) || it.is("Var_Monetary"));
            let settings =
                function.parameters.iter().filter(is_told).filter_map(|it| self.setting(it)).collect();
            Provision { file: file.into(), name, value: None, settings }
        };
        place.map(provision).into_iter().collect()
    }

    /// Without the ids of functions and the system's name, which differ between any two systems.
    fn setting(&self, parameter: &Parameter) -> Option<(String, String)> {
        let mut value = parameter.value.split_whitespace().collect::<Vec<_>>().join(" ");
        if parameter.is("File") {
            value = value.to_lowercase().replace(&self.program.about.name.to_lowercase(), "=sys=");
        }
        (!parameter.name.to_lowercase().ends_with("_func")).then(|| (parameter.label(), value))
    }

    fn constant(&self, function: &Function, parameter: &Parameter) -> Option<Provision> {
        let program = self.program;
        let mut names =
            program.constants.iter().map(|it| &it.name).chain(program.variables.iter().map(|it| &it.name));
        names.find(|name| parameter.is(name))?;
        let is_steady = program.definitions.iter().any(|it| parameter.is(&program[it.constant].name));
        let applies =
            |it: &&Parameter| it.is("Run_Cond") || (it.is("Condition") && it.group == parameter.group);
        Some(Provision {
            file: if is_steady { CONSTANTS } else { self.file? }.into(),
            name: parameter.name.clone(),
            value: Some(self.setting(parameter)?.1),
            settings: function.parameters.iter().filter(applies).filter_map(|it| self.setting(it)).collect(),
        })
    }
}

fn outputs(spine: &Spine, program: &Program) -> Vec<Output> {
    let (mut known, mut outputs) = (Vec::<&ir::Variable>::new(), Vec::new());
    for declaration in &program.start_up {
        match &declaration.what {
            Declared::Mention(variables) => known.extend(variables.iter().map(|it| &program[*it])),
            Declared::Output(policy, function) => {
                let own = program.policies[*policy].functions[*function].body.output();
                outputs.extend(own.map(|own| output(spine, own, &known)));
            }
            _ => {}
        }
    }
    outputs
}

fn output(spine: &Spine, own: &ir::Output, known: &[&ir::Variable]) -> Output {
    let wildcards = own
        .columns
        .iter()
        .filter_map(|it| if let Column::Group(wildcard) = it { Some(wildcard) } else { None });
    let (mut named, mut passed_on, mut seen) = (Vec::new(), BTreeSet::new(), BTreeSet::new());
    for wildcard in wildcards {
        let chosen = known.iter().filter(|it| fits_wildcard(wildcard, &it.name) && seen.insert(&it.name));
        named.extend(chosen.map(|it| (it.name.clone(), it.kind == Kind::Input)));
        let listed = spine.variable_file.keys().filter(|name| !name.ends_with("_s"));
        passed_on.extend(listed.filter(|name| fits_wildcard(wildcard, name)).cloned());
    }
    Output { file: own.file.clone(), role: own.role.clone(), named, passed_on }
}
