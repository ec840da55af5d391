//! `AddOn_Pol`, `AddOn_Func` and `AddOn_Par`.

use super::ranks;
use crate::diagnostics::Diagnostic;
use crate::model::{Function, Parameter, Policy};
use crate::select::parameters::{Call, Result};
use crate::select::spine::functions_mut;

/// A copy has the original's id, this mark, and the id of the function that inserts it.
const COPY: char = '+';

pub fn is_copy(id: &str) -> bool {
    id.contains(COPY)
}

fn mark_as_copy(function: &mut Function, call: Call) {
    for id in function.parameters.iter_mut().map(|it| &mut it.id).chain([&mut function.id]) {
        *id = format!("{id}{COPY}{}", call.function.id);
    }
}

/// EUROMOD inserts a policy again whatever `Allow_Duplicates` says.
pub fn policy(call: Call, addon: &[Policy], spine: &mut Vec<Policy>) -> Result<()> {
    let find = |name: &Parameter, policies: &[Policy], owner: &str| {
        let wanted = name.plain_value();
        policies.iter().position(|policy| policy.name.eq_ignore_ascii_case(&wanted)).ok_or_else(|| {
            call.error_at(name, format!("the {owner} has no policy `{}`", name.value))
                .suggesting(&wanted, policies.iter().map(|policy| policy.name.as_str()))
        })
    };
    let mut policy = addon[find(call.required(&["Pol_Name"])?, addon, "add-on")?].clone();
    let anchor = call.required(&["Insert_After_Pol", "Insert_Before_Pol"])?;
    let position = find(anchor, spine, "system")? + usize::from(call.last(&["Insert_After_Pol"]).is_some());
    if spine.iter().any(|other| other.id == policy.id) {
        policy.id = format!("{}{COPY}{}", policy.id, call.function.id);
        policy.functions.iter_mut().for_each(|function| mark_as_copy(function, call));
    }
    policy.inserted_at = Some(ranks::between(spine, position, ranks::of_policy));
    spine.insert(position, policy);
    Ok(())
}

pub fn function(call: Call, addon: &[Policy], spine: &mut [Policy]) -> Result<()> {
    let source = call.required(&["Id_Func"])?;
    let (id, mut functions) = (source.plain_value(), addon.iter().flat_map(|policy| &policy.functions));
    let found = functions.find(|function| function.id == id);
    let mut function =
        found.ok_or_else(|| call.error_at(source, "the add-on has no function with this id"))?.clone();
    mark_as_copy(&mut function, call);

    let anchor = call.required(&["Insert_After_Func", "Insert_Before_Func"])?;
    let id = anchor.plain_value();
    let found = spine
        .iter_mut()
        .find_map(|policy| Some((policy.functions.iter().position(|it| it.id == id)?, policy)));
    let (position, policy) = found.ok_or_else(|| no_function(call, anchor))?;
    let position = position + usize::from(call.last(&["Insert_After_Func"]).is_some());
    function.inserted_at = Some(ranks::between(&policy.functions, position, ranks::of_function));
    policy.functions.insert(position, function);
    Ok(())
}

pub fn parameters(call: Call, spine: &mut [Policy]) -> Result<()> {
    let target = call.required(&["Insert_Func"])?;
    let (id, mut is_found) = (target.plain_value(), false);
    for function in functions_mut(spine).filter(|function| function.id == id) {
        function
            .parameters
            .extend(call.function.parameters.iter().filter(|it| !it.is("Insert_Func")).cloned());
        is_found = true;
    }
    is_found.then_some(()).ok_or_else(|| no_function(call, target))
}

fn no_function(call: Call, target: &Parameter) -> Diagnostic {
    call.error_at(target, "the system has no such function")
        .help("name one that is not n/a by its id, as POLICY_#NUMBER, or as POLICY_#LIST_OR_UNIT")
}
