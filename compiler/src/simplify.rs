//! Stage 4: leaving out work whose result nothing reads. Arithmetic is never reordered.

use crate::ir::{Body, ConstId, Definition, Expr, Grouping, Place, Program, Roles, Stmt, Unit};
use spinec_runtime::prelude::Role;
use std::collections::BTreeSet;

pub fn program(mut program: Program) -> Program {
    program.units.iter_mut().for_each(settle_only_needed_roles);
    define_constants_once(&mut program);
    // An explanation lists every function.
    if program.notes.is_none() {
        drop_needless_zeroing(&mut program);
    }
    program
}

/// Variables start as 0, so the function that first names one need not make it so.
fn drop_needless_zeroing(program: &mut Program) {
    let Program { policies, variables, loops, .. } = program;
    let functions = policies.iter_mut().flat_map(|policy| &mut policy.functions);
    // `DefInput` writes to whatever variables its file names.
    for (index, function) in functions.take_while(|function| function.kind != "DefInput").enumerate() {
        let Body::EachPerson(statements) = &mut function.body else {
            continue;
        };
        if loops.iter().any(|repeated| repeated.functions.contains(&index)) {
            continue;
        }
        let mut written = BTreeSet::new();
        for statement in std::mem::take(statements) {
            if let Stmt::Assign(Place::Field(variable), value) = &statement
                && written.insert(*variable)
                && *value == Expr::Number(0.0)
                && variables[variable.0].is_zero_until == Some(index)
            {
                statements.pop_if(|last| matches!(last, Stmt::Comment(_)));
            } else {
                statements.push(statement);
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
    for (role, _) in unit.conditions.iter().filter(|(_, rule)| rule.code.draws()) {
        // Its draws move all later ones, whether or not anything asks for the role.
        unit.read.add(Roles::of(&[*role]));
        before_head.add(Roles::of(&[*role]));
    }
    for (role, _) in unit.conditions.iter().filter(|(_, rule)| rule.code.forms_units()) {
        // The units of its level are kept from then on.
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
    at_start.extend(program.loops.iter().flat_map(|repeated| repeated.start.constants()));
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
    for function in program.policies.iter_mut().flat_map(|policy| &mut policy.functions) {
        if let Body::Constants(definitions) = &mut function.body {
            definitions.retain(|definition| changing.contains(&definition.constant));
        }
    }
}

/// With the readings. One in a loop counts as conditional, since the loop may have no rounds.
fn definitions_in_order(program: &Program) -> Vec<Definition> {
    let mut numbered = program.readings.clone();
    for (index, function) in program.policies.iter().flat_map(|policy| &policy.functions).enumerate() {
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
