//! What the runtime is told at start-up, when it has the survey's header.

use crate::constants::{Constants, Data, list};
use crate::lasting;
use crate::outputs::constant_column;
use crate::plan::Plan;
use spinec_ir::{Choice, DatasetSetting, Declared, Pairing, SelectionId};
use spinec_runtime::prelude::{Components, Results, Selection};
use std::sync::Arc;

type Declarations = spinec_runtime::prelude::Declarations<Constants>;

fn texts<'a>(names: impl IntoIterator<Item = &'a String>) -> Vec<&'a str> {
    names.into_iter().map(String::as_str).collect()
}

pub fn declare(model: &mut Declarations, c: &mut Constants) {
    let plan = c.plan.clone();
    c.derived = model.derived_constants(&texts(&plan.program.derived_constants()));
    for declaration in &plan.program.start_up {
        if c.allows(&declaration.guard) {
            tell(model, &declaration.what, &plan, c);
        }
    }
}

fn data(c: &mut Constants) -> &mut Data {
    Arc::make_mut(&mut c.data)
}

fn tell(model: &mut Declarations, declared: &Declared, plan: &Plan, c: &mut Constants) {
    match declared {
        Declared::Heading(_) => {}
        Declared::Mention(variables) => model.mention(&plan.slots(variables)),
        Declared::Dataset(DatasetSetting::ReadsExpenditure) => model.read_expenditure_columns(),
        Declared::Dataset(DatasetSetting::UsesCommonDefault) => model.use_common_default(),
        Declared::Dataset(DatasetSetting::Converts(factor)) => model.convert_input(c.scope().uniform(factor)),
        Declared::Dataset(DatasetSetting::PassesOnText(names)) => model.pass_on_text(&texts(names)),
        Declared::VariableFile { are_monetary, names } => {
            model.in_variable_file(&mut names.iter().map(|name| lasting::text(name)), *are_monetary);
        }
        Declared::WithDefault(variables) => model.with_default(&plan.slots(variables)),
        Declared::StartUnset(variables) => model.start_unset(&plan.slots(variables)),
        Declared::StartVoid(variables) => model.start_void(&plan.slots(variables)),
        Declared::Uprated(condition, variables) => {
            model.uprated(lasting::text(condition), &plan.slots(variables))
        }
        Declared::Offer { constant, is_literal } => {
            model.offer(&plan.program[*constant].name, constant_column(*constant), *is_literal);
        }
        Declared::MentionConstants(names) => model.mention_constants(&texts(names)),
        Declared::RequireConstant(name) => model.require_constant(name),
        Declared::RequireSameLength { place, lists: [first, second] } => {
            model.require_same_length(place, &c.variables(first), &c.variables(second));
        }
        Declared::RequirePrograms { place } => model.require_programs(place),
        Declared::WarnUnlessSet { place, variable } => model.warn_unless_set(place, plan.slot(*variable)),
        Declared::SignedZeros => model.keep_signs_of_zeros(),
        Declared::HasColumn(fact, name) => data(c).facts[fact.0] = model.has_column(name),
        Declared::Disability(status, [ddi, ddilv]) => {
            data(c).statuses[status.0] = model.disability(plan.slot(*ddi), plan.slot(*ddilv));
        }
        Declared::CivilService(status, lcs) => {
            data(c).statuses[status.0] = model.civil_service(plan.slot(*lcs))
        }
        Declared::Select(selection, choice) => {
            data(c).selections[selection.0] = chosen(model, *selection, choice, c)
        }
        Declared::Components(components, pairing) => {
            data(c).components[components.0] = paired(model, pairing, c)
        }
        Declared::Output(policy, function) => {
            if let Some(output) = plan.program.policies[*policy].functions[*function].body.output() {
                data(c).outputs[output.id.0] = c.scope().columns_of(model, output);
            }
        }
    }
}

fn chosen(model: &mut Declarations, own: SelectionId, choice: &Choice, c: &Constants) -> Selection {
    match choice {
        Choice::Matching { pattern, taken, named } => {
            let taken: Vec<&Selection> = taken.iter().map(|selection| c.selection(*selection)).collect();
            model.matching(pattern, &taken, &c.plan.slots(named))
        }
        Choice::Group(wildcard) => model.group(wildcard),
        Choice::UpratedByPattern { pattern, condition } => {
            model.uprated_by_pattern(pattern, lasting::text(condition))
        }
        Choice::UpratedByDefault(place) => model.uprated_by_default(place.as_deref()),
        Choice::Monetary => model.monetary_variables(),
        Choice::Renamed { sources, from, to, monetary } => {
            model.renamed(c.selection(*sources), from, to, *monetary)
        }
        Choice::ConstantsFor { sources, from, to } => model.constants_for(c.selection(*sources), from, to),
        Choice::Extended(variables, factor) => c.selection(own).with(&c.variables(variables), *factor),
    }
}

fn paired(model: &mut Declarations, pairing: &Pairing, c: &Constants) -> Components {
    let Pairing { place, lists, results, makes_constants, monetary } = pairing;
    let results =
        if *makes_constants { Results::Constants(results) } else { Results::Variables(results, *monetary) };
    model.components(
        place,
        c,
        results,
        &lists.iter().map(|(id, names)| (list(*id), &**names)).collect::<Vec<_>>(),
    )
}
