//! What amendments do to the finished spine. Outputs are laid out as in EUROMOD's Python package.

use super::parameters::Result;
use super::spine::{Spine, functions_mut};
use super::stop::{end_at, individual_unit, next_file, output_like};
use crate::amendments::{AddedOutput, Amendments};
use crate::diagnostics::Diagnostic;
use crate::model::{Function, Policy};

/// For a spine that holds only what is switched on.
pub fn apply(spine: &mut Spine, amendments: &Amendments) -> Result<()> {
    for parameter in functions_mut(&mut spine.policies).flat_map(|function| &mut function.parameters) {
        amendments.final_values.get(&parameter.id).inspect(|value| parameter.value.clone_from(value));
    }
    amendments.last_function.iter().try_for_each(|id| end_after(spine, id))?;
    amendments.output.iter().try_for_each(|output| add(spine, output))
}

fn fault(spine: &Spine, message: impl Into<String>) -> Diagnostic {
    Diagnostic::at(&spine.system.origin, message).about_selection()
}

/// With a row for each person, in the place of the last of the functions.
fn output_after(
    spine: &Spine,
    before: &[&Function],
    file: &str,
    columns: &[(&str, &str)],
) -> Result<Function> {
    let unit = individual_unit(before).zip(before.last());
    let (unit, last) = unit.ok_or_else(|| fault(spine, "the output needs a DefTu of Type IND before it"))?;
    let settings = [&[("File", file)], columns, &[("TAX_UNIT", unit)]].concat();
    let output = output_like(last, settings.into_iter().map(|(name, value)| (name, None, value)).collect());
    Ok(Function { id: format!("output {file}"), comment: String::new(), ..output })
}

fn end_after(spine: &mut Spine, id: &str) -> Result<()> {
    let functions: Vec<&Function> = spine.functions().map(|(_, function)| function).collect();
    let position = functions.iter().position(|function| function.id.eq_ignore_ascii_case(id));
    let position =
        position.ok_or_else(|| fault(spine, format!("no function that is switched on has the id {id}")))?;
    let (before, after) = functions.split_at(position + 1);
    let file = next_file(after).unwrap_or(format!("{}_std", spine.system.name));
    let letters: Vec<String> = ('a'..='z').map(|letter| format!("{letter}*")).collect();
    let columns: Vec<_> =
        letters.iter().map(|group| ("VarGroup", &**group)).chain([("ILGroup", "*")]).collect();
    let (last, output) = (functions[position].clone(), output_after(spine, before, &file, &columns)?);
    end_at(spine, position, Some(last));
    append(spine, output);
    Ok(())
}

fn add(spine: &mut Spine, AddedOutput { file, columns, is_alone }: &AddedOutput) -> Result<()> {
    let functions: Vec<&Function> = spine.functions().map(|(_, function)| function).collect();
    let columns: Vec<_> = columns.iter().map(|(name, value)| (&**name, &**value)).collect();
    let output = output_after(spine, &functions, file, &columns)?;
    if *is_alone {
        spine.policies.iter_mut().for_each(|policy| policy.functions.retain(|it| !it.is("DefOutput")));
    }
    append(spine, output);
    Ok(())
}

/// In a policy of its own, so that it is outside every loop.
fn append(spine: &mut Spine, output: Function) {
    let policy = spine.policies.last().map(|last| Policy {
        id: output.id.clone(),
        number: last.number + 1,
        name: "added_output".into(),
        comment: String::new(),
        repeats: None,
        functions: vec![Function { number: 1, ..output }],
        ..last.clone()
    });
    spine.policies.extend(policy);
}
