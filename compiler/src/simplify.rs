//! Stage 4: leaving out work whose result nothing reads. Arithmetic is never reordered.

use crate::ir::{
    Action, BlockWork, Body, Code, ConstId, Definition, Function, FunctionKind, Grouping, Number, Program,
    Role, Roles, Unit, VarId,
};
use std::collections::BTreeSet;

/// An explanation lists every function, so less is left out of a traced program.
pub fn program(program: &mut Program, is_traced: bool) {
    program.units.iter_mut().for_each(settle_only_needed_roles);
    define_constants_once(program);
    if !is_traced {
        drop_needless_zeroing(program);
    }
    for function in program.policies.iter_mut().flat_map(|policy| &mut policy.functions) {
        match (&function.body, zeroed_by(function)) {
            (Body::Constants(definitions), _) if definitions.is_empty() => function.body = Body::Nothing,
            (Body::Block(BlockWork::EachPerson(actions)), _) if actions.is_empty() => {
                function.body = Body::Nothing
            }
            (_, Some(variables)) if !is_traced => function.body = Body::Reset(variables),
            _ => {}
        }
    }
}

/// The variables that a function makes 0 for everyone, if that is all that it does.
fn zeroed_by(function: &Function) -> Option<Vec<VarId>> {
    let (Body::Block(BlockWork::EachPerson(actions)), None, false) =
        (&function.body, &function.condition, function.includes_resting)
    else {
        return None;
    };
    let zeroed = |action: &Action| match action {
        Action::Set(variable, value) if *value == Number::ZERO => Some(*variable),
        _ => None,
    };
    actions.iter().filter(|action| !matches!(action, Action::Comment(_))).map(zeroed).collect()
}

/// Variables start as 0, so the function that first names one need not make it so.
fn drop_needless_zeroing(program: &mut Program) {
    let Program { policies, variables, loops, .. } = program;
    let functions = policies.iter_mut().flat_map(|policy| &mut policy.functions);
    // `DefInput` writes to whatever variables its file names.
    for (index, function) in
        functions.take_while(|function| function.kind != FunctionKind::DefInput).enumerate()
    {
        let Body::Block(BlockWork::EachPerson(actions)) = &mut function.body else {
            continue;
        };
        if loops.iter().any(|repeated| repeated.functions.contains(&index)) {
            continue;
        }
        let mut written = BTreeSet::new();
        for action in std::mem::take(actions) {
            if let Action::Set(variable, value) = &action
                && written.insert(*variable)
                && *value == Number::ZERO
                && variables[variable.0].is_zero_until == Some(index)
            {
                actions.pop_if(|last| matches!(last, Action::Comment(_)));
            } else {
                actions.push(action);
            }
        }
    }
}

fn settle_only_needed_roles(unit: &mut Unit) {
    let with_their_needs = |mut roles: Roles| {
        // A condition may read a role that is settled after it, so one pass is not enough.
        for _ in 0..unit.conditions.len() {
            for (role, rule) in &unit.conditions {
                roles.add(if roles.has(*role) { rule.reads } else { Roles::default() });
            }
        }
        roles
    };
    let mut before_head = unit.head_condition.as_ref().map_or(Roles::default(), |rule| rule.reads);
    for (role, _) in unit.conditions.iter().filter(|(_, rule)| rule.formula.draws()) {
        // Its draws move all later ones, whether or not anything asks for the role.
        unit.read.add(Roles::of(&[*role]));
        before_head.add(Roles::of(&[*role]));
    }
    for (role, _) in unit.conditions.iter().filter(|(_, rule)| rule.formula.shows()) {
        // The units of its level are kept from then on, and its warnings are given.
        unit.read.add(Roles::of(&[*role]));
    }
    let mut needed = unit.read;
    needed.add(before_head);
    needed = with_their_needs(needed);
    if let Grouping::Subgroup(_) = unit.grouping {
        // Subgroups keep provisional roles, which shows where a role is read before it is settled.
        before_head.add(Roles::of(&[Role::Partner]));
        for (position, (_, rule)) in
            unit.conditions.iter().enumerate().filter(|(_, (role, _))| needed.has(*role))
        {
            for (later, _) in unit.conditions[position..].iter().filter(|(later, _)| rule.reads.has(*later)) {
                before_head.add(Roles::of(&[*later]));
            }
        }
    }
    before_head = with_their_needs(before_head);
    unit.conditions.retain(|(role, _)| needed.has(*role));
    let roles = unit.conditions.iter().map(|(role, _)| *role);
    unit.provisional = roles.filter(|role| before_head.has(*role) && *role != Role::LoneParent).collect();
}

/// A constant with one definition gets its value at start-up and leaves the spine. The others are
/// defined as the spine runs. EUROMOD first works out every definition, whatever its `Run_Cond`,
/// so one that can be read before a definition has run needs that value at start-up as well.
fn define_constants_once(program: &mut Program) {
    let in_spine = definitions_in_order(program);
    let (mut defined, mut changing, mut at_start) = (BTreeSet::new(), BTreeSet::new(), BTreeSet::new());
    changing.extend((0..program.constants.len()).map(ConstId).filter(|it| program[*it].is_computed));
    at_start.extend(program.readings.iter().map(|(_, reading)| reading.constant));
    at_start.extend(program.loops.constants());
    for definition in &in_spine {
        let is_first = defined.insert(definition.constant);
        if !is_first || (definition.is_late && definition.is_conditional) {
            changing.insert(definition.constant);
        }
        if is_first && (definition.is_conditional || definition.guard.is_some()) {
            at_start.insert(definition.constant);
        }
    }
    for definition in in_spine.iter().filter(|it| !program[it.constant].is_reading) {
        if definition.value.constants().iter().any(|read| changing.contains(read)) {
            changing.insert(definition.constant);
        }
    }
    loop {
        let needed = in_spine.iter().filter(|it| at_start.contains(&it.constant) && !it.is_late);
        let read: Vec<ConstId> = needed.flat_map(|definition| definition.value.constants()).collect();
        let known = at_start.len();
        at_start.extend(read);
        if at_start.len() == known {
            break;
        }
    }
    let is_needed = |it: &Definition| {
        !changing.contains(&it.constant) || (at_start.contains(&it.constant) && !it.is_late)
    };
    program.definitions.extend(in_spine.into_iter().filter(is_needed));
    // Indices depend on nothing, and by name their order does not follow their first use.
    let index = |it: &Definition| it.policy.is_empty().then(|| &program.constants[it.constant.0].name);
    program.definitions.sort_by_key(|it| (index(it).is_none(), index(it)));
    for function in program.policies.iter_mut().flat_map(|policy| &mut policy.functions) {
        if let Body::Constants(definitions) = &mut function.body {
            definitions.retain(|definition| changing.contains(&definition.constant));
        }
    }
}

/// With the readings. One in a loop counts as conditional, since the loop may have no rounds.
fn definitions_in_order(program: &Program) -> Vec<Definition> {
    let mut numbered = program.readings.clone();
    for (index, function) in program.functions().enumerate() {
        if let Body::Constants(definitions) = &function.body {
            let is_in_loop = program.loops.iter().any(|repeated| repeated.functions.contains(&index));
            let marked = |it: &Definition| Definition {
                is_conditional: it.is_conditional || is_in_loop,
                ..it.clone()
            };
            numbered.extend(definitions.iter().map(|definition| (index, marked(definition))));
        }
    }
    numbered.sort_by_key(|(index, _)| *index);
    numbered.into_iter().map(|(_, definition)| definition).collect()
}
