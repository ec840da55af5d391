//! `Break`: the spine ends here, by default with an output of all that is known.

use super::parameters::{Call, Result};
use super::spine::Spine;
use crate::diagnostics::Diagnostics;
use crate::model::{Function, Parameter};

const UNIT_INFORMATION: [&str; 8] = [
    "HeadID",
    "IsPartner",
    "IsDepChild",
    "IsOwnChild",
    "IsOwnDepChild",
    "IsDepParent",
    "IsDepRelative",
    "IsLoneParent",
];

/// For a spine that holds only what is switched on.
pub fn apply(spine: &mut Spine, diagnostics: &mut Diagnostics) {
    let functions: Vec<_> = spine.functions().collect();
    let Some(position) = functions.iter().position(|(_, function)| function.is("Break")) else {
        return;
    };
    let (policy, function) = functions[position];
    let call = Call { policy, function };
    call.unknown_parameters().into_iter().for_each(|fault| diagnostics.push(fault));
    let after: Vec<&Function> = functions[position..].iter().map(|(_, function)| *function).collect();
    let mut before = functions[..position].to_vec();
    before.sort_by_key(|(policy, function)| spine.rank_in_reading(policy, function));
    let before: Vec<&Function> = before.into_iter().map(|(_, function)| function).collect();
    let output = output(call, &before, &after, diagnostics).unwrap_or_else(|fault| {
        diagnostics.push(fault);
        None
    });
    end_at(spine, position, output);
}

/// Puts the output in the place of the function at this position, and drops all after it. Their
/// policies stay, empty, since a loop may name them.
pub(super) fn end_at(spine: &mut Spine, mut position: usize, mut output: Option<Function>) {
    for policy in &mut spine.policies {
        let count = policy.functions.len();
        policy.functions.truncate(position);
        policy.functions.extend(output.take_if(|_| position < count));
        position = position.saturating_sub(count);
    }
}

pub(super) fn next_file(after: &[&Function]) -> Option<String> {
    after.iter().filter(|it| it.is("DefOutput")).find_map(|it| value(it, "File")).map(str::to_owned)
}

/// The name and the type of each.
fn units<'a>(functions: &[&'a Function]) -> Vec<(&'a str, &'a str)> {
    let units = functions.iter().filter(|it| it.is("DefTu"));
    units.filter_map(|it| value(it, "Name").zip(value(it, "Type"))).collect()
}

pub(super) fn individual_unit<'a>(functions: &[&'a Function]) -> Option<&'a str> {
    units(functions).into_iter().find(|(_, kind)| kind.eq_ignore_ascii_case("IND")).map(|(name, _)| name)
}

/// A `DefOutput` with these names, groups and values, which stands where `like` does.
pub(super) fn output_like(like: &Function, settings: Vec<(&str, Option<usize>, &str)>) -> Function {
    let parameter = |((name, group, value), number): ((&str, Option<usize>, &str), usize)| Parameter {
        id: String::new(),
        number,
        origin: like.origin.clone(),
        name: name.to_owned(),
        group: group.map(|group| group.to_string()).unwrap_or_default(),
        value: value.to_owned(),
        comment: String::new(),
        is_private: false,
    };
    let parameters = settings.into_iter().zip(1..).map(parameter).collect();
    Function { name: "DefOutput".into(), parameters, ..like.clone() }
}

fn value<'a>(function: &'a Function, name: &'a str) -> Option<&'a str> {
    function.parameters_named(name).next().map(|parameter| parameter.value.as_str())
}

fn output(
    call: Call,
    before: &[&Function],
    after: &[&Function],
    diagnostics: &mut Diagnostics,
) -> Result<Option<Function>> {
    let with_units = call.flag("ProduceTUinfo")?.unwrap_or(false);
    if call.flag("ProduceOutput")? == Some(false) {
        if with_units {
            diagnostics.push(call.place().warning("ProduceTUinfo has no effect without ProduceOutput"));
        }
        return Ok(None);
    }
    let file = call.last(&["OutputFileName"]).map(Parameter::plain_value).or_else(|| next_file(after));
    let file = file.ok_or_else(|| {
        call.place().error("OutputFileName is missing, and no DefOutput follows to take it from")
    })?;
    let individual = individual_unit(before)
        .ok_or_else(|| call.place().error("the output needs a DefTu of Type IND before the Break"))?;

    let mut settings = vec![
        ("File", None, &*file),
        ("VarGroup", None, "*"),
        ("ILGroup", None, "*"),
        ("TAX_UNIT", None, individual),
    ];
    for ((unit, _), group) in units(before).into_iter().zip(1_usize..).filter(|_| with_units) {
        settings.push(("UnitInfo_TU", Some(group), unit));
        settings.extend(UNIT_INFORMATION.map(|id| ("UnitInfo_Id", Some(group), id)));
    }
    Ok(Some(output_like(call.function, settings)))
}
