//! `ChangeParam` and `ChangeSwitch`. They act on the whole spine, wherever they stand.

use super::parameters::{Call, Result, allows};
use super::spine::{Spine, functions_mut};
use crate::diagnostics::Diagnostics;
use crate::model::{Function, Parameter, Policy, Switch};
use std::collections::HashSet;

const NEW_VALUE: &[&str] = &["Param_NewVal", "Param_CondVal"];

pub fn apply(spine: &mut Spine, diagnostics: &mut Diagnostics) {
    for (policy, function) in &switched_on(spine, "ChangeParam") {
        change_parameters(spine, Call { policy, function }, diagnostics);
    }
    let changes = [switched_on(spine, "ChangeSwitch"), switched_on(spine, "ChangeParam")].concat();
    let mut changes = in_order_of_reading(spine, changes);
    for (policy, function) in &changes {
        change_switches(spine, Call { policy, function }, diagnostics);
    }
    let done: HashSet<String> = changes.drain(..).map(|(_, function)| function.id).collect();
    for policy in &mut spine.policies {
        policy.functions.retain(|function| !done.contains(&function.id));
    }
}

/// Copies, each with its policy but without that policy's functions.
fn switched_on(spine: &Spine, name: &str) -> Vec<(Policy, Function)> {
    let mut seen = HashSet::new();
    let found = spine.running().filter(|(_, function)| function.is(name) && seen.insert(&function.id));
    let copy = |(policy, function): (&Policy, &Function)| {
        (Policy { functions: Vec::new(), ..policy.clone() }, function.clone())
    };
    in_order_of_reading(spine, found.map(copy).collect())
}

/// Where two changes meet, the later in the file holds, and one from an add-on holds over both.
fn in_order_of_reading(spine: &Spine, mut changes: Vec<(Policy, Function)>) -> Vec<(Policy, Function)> {
    changes.sort_by_key(|(policy, function)| spine.rank_in_reading(policy, function));
    changes
}

/// Before EM3, `ChangeParam` also changed the switches of policies and functions.
fn is_switch(spine: &Spine, [target, new]: [&Parameter; 2]) -> bool {
    let id = target.plain_value();
    matches!(&*new.plain_value(), "on" | "off" | "toggle")
        && !spine.functions().flat_map(|(_, function)| &function.parameters).any(|it| it.id == id)
}

fn change_parameters(spine: &mut Spine, call: Call, diagnostics: &mut Diagnostics) {
    let mut pairs = call.pairs("Param_Id", NEW_VALUE);
    pairs.retain(|pair| !pair.as_ref().is_ok_and(|pair| is_switch(spine, *pair)));
    if pairs.is_empty() {
        return;
    }
    check_old_condition(call, diagnostics);
    let named = |name| call.function.parameters_named(name);
    if !allows(named("Dataset").chain(named("#_DataBasename")), |pattern| spine.uses_dataset(pattern))
        || !allows(named("SystemYear"), |year| year == spine.system.year)
    {
        return;
    }
    for pair in pairs {
        if let Err(fault) = pair.and_then(|pair| change_parameter(spine, call, pair)) {
            diagnostics.push(fault);
        }
    }
}

/// EUROMOD takes the `Run_Cond` of a `ChangeParam` for a list of datasets, whatever it says.
fn check_old_condition(call: Call, diagnostics: &mut Diagnostics) {
    let Some(condition) = call.last(&["Run_Cond"]) else {
        return;
    };
    let rest = condition.plain_value().replace("isuseddatabase#", "");
    if call.last(&["#_DataBasename"]).is_none() {
        let fault = call.error_at(condition, "the Run_Cond of a ChangeParam can only name datasets");
        diagnostics.push(fault.help("use Dataset or SystemYear"));
    } else if !rest.chars().all(|c| c.is_ascii_digit() || "{}|".contains(c)) {
        let message =
            "this is ignored, as in EUROMOD: the changes apply if any #_DataBasename fits the dataset";
        diagnostics.push(call.error_at(condition, message).into_warning());
    }
}

fn change_parameter(spine: &mut Spine, call: Call, [target, new]: [&Parameter; 2]) -> Result<()> {
    let (id, mut is_found) = (target.plain_value(), false);
    let parameters = functions_mut(&mut spine.policies).flat_map(|function| &mut function.parameters);
    for parameter in parameters.filter(|parameter| parameter.id == id) {
        // Only a file name shows that EUROMOD reads the new value in lower case and without spaces.
        parameter.value = if parameter.is("File") { new.plain_value() } else { new.value.clone() };
        // A fault in the value must be mended where it was written.
        parameter.origin.clone_from(&new.origin);
        is_found = true;
    }
    let help = "a parameter that is n/a, or that an extension has removed, cannot be changed";
    is_found.then_some(()).ok_or_else(|| call.error_at(target, "the system has no such parameter").help(help))
}

fn change_switches(spine: &mut Spine, call: Call, diagnostics: &mut Diagnostics) {
    call.unknown_parameters().into_iter().for_each(|fault| diagnostics.push(fault));
    let is_old = call.function.is("ChangeParam");
    let mut pairs =
        if is_old { call.pairs("Param_Id", NEW_VALUE) } else { call.pairs("PolFun", &["Switch_NewVal"]) };
    pairs.retain(|pair| !is_old || pair.as_ref().is_ok_and(|pair| is_switch(spine, *pair)));
    let mut switched = Vec::new();
    for pair in pairs {
        let found = pair.and_then(|[target, new]| {
            let on = !(is_old && new.plain_value() == "toggle") && call.choice(new, ["on", "off"])?;
            let ids = affected(&mut spine.policies, &target.plain_value(), on);
            let ids =
                ids.ok_or_else(|| call.error_at(target, "the system has no such policy or function"))?;
            Ok(ids.into_iter().map(move |id| (id, on)))
        });
        match found {
            Ok(found) => switched.extend(found),
            Err(fault) => diagnostics.push(fault),
        }
    }
    for function in functions_mut(&mut spine.policies) {
        match (switched.iter().find(|(id, _)| *id == function.id), call.last(&["Run_Cond"])) {
            (None, _) => {}
            (Some((_, on)), None) => function.switch = Switch::from(*on),
            (Some(_), Some(condition)) => flip_if(function, call, condition),
        }
    }
}

/// The ids of the functions whose switch must flip. A policy hands its switch down to its
/// functions and stays on, since only a function can have a `Run_Cond`.
fn affected(policies: &mut [Policy], target: &str, on: bool) -> Option<Vec<String>> {
    let is_target = |policy: &&mut Policy| policy.id == target || policy.name.eq_ignore_ascii_case(target);
    let Some(policy) = policies.iter_mut().find(is_target) else {
        let function = functions_mut(policies).find(|function| function.id == target)?;
        return Some((function.switch != on.into()).then(|| function.id.clone()).into_iter().collect());
    };
    let before = policy.switch;
    if before == on.into() {
        return Some(Vec::new());
    }
    policy.switch = Switch::On;
    let ids: Vec<String> =
        policy.functions.iter().filter(|it| it.switch == Switch::On).map(|it| it.id.clone()).collect();
    functions_mut(policies).filter(|it| ids.contains(&it.id)).for_each(|function| function.switch = before);
    Some(ids)
}

/// Gives the function a `Run_Cond` under which it does the opposite of its switch.
fn flip_if(function: &mut Function, call: Call, condition: &Parameter) {
    let own = function.parameters.iter().position(|it| it.is("Run_Cond"));
    // These two take no condition, and EUROMOD leaves them as they are.
    if own.is_none() && (function.is("DefTu") || function.is("DefIl")) {
        return;
    }
    let footnotes = function.parameters.iter().filter(|it| it.name.starts_with('#'));
    let taken = footnotes.filter_map(|it| it.group.parse::<u32>().ok()).max().unwrap_or(0);
    let mut renumbered = Vec::new();
    for (footnote, number) in call.function.parameters_named("#_DataBasename").zip(u64::from(taken) + 1..) {
        renumbered.push((footnote.group.as_str(), number));
        function.parameters.push(Parameter { group: number.to_string(), ..footnote.clone() });
    }
    let text = with_footnotes(&condition.value, &renumbered);
    let text = if function.switch == Switch::On { format!("!({text})") } else { format!("({text})") };
    function.switch = Switch::On;
    match own {
        Some(own) => {
            function.parameters[own].value = format!("{text} & ({})", function.parameters[own].value)
        }
        None => function.parameters.push(Parameter { value: text, ..condition.clone() }),
    }
}

fn with_footnotes(formula: &str, renumbered: &[(&str, u64)]) -> String {
    let mut parts = formula.split('#');
    let start = parts.next().unwrap_or_default().to_owned();
    parts.fold(start, |text, part| {
        let (old, rest) = part.split_at(part.find(|c: char| !c.is_ascii_digit()).unwrap_or(part.len()));
        match renumbered.iter().find(|(group, _)| !old.is_empty() && *group == old) {
            Some((_, new)) => format!("{text}#{new}{rest}"),
            None => format!("{text}#{part}"),
        }
    })
}
