//! What each function reads and writes.

use super::{Flow, Step};
use crate::ir::{Body, BoundId, ConstId, Expr, Function, ListId, Loop, Part, Place, Program, Stmt, UnitId};
use std::collections::BTreeSet;

/// What the runtime's queries and the forming of units read without a formula naming it.
const RELATIONS: [&str; 8] = ["idmother", "idfather", "idpartner", "dag", "dec", "dms", "les", "loc"];

/// The methods of a person that write to their first argument.
const CHANGING: [&str; 6] = ["keep", "set_default", "uprate", "uprate_if", "uprate_all", "uprate_all_if"];

pub fn name_of(selection: BoundId) -> String {
    format!("@{}", selection.0)
}

pub fn selection_named(name: &str) -> Option<BoundId> {
    name.strip_prefix('@')?.parse().ok().map(BoundId)
}

/// Gathers the names that code mentions, with lists taken apart.
pub struct Reader<'a> {
    program: &'a Program,
    pub names: BTreeSet<String>,
    lists: BTreeSet<ListId>,
    units: BTreeSet<UnitId>,
    /// Unlike the names, these three are never taken out.
    all_lists: BTreeSet<ListId>,
    constants: BTreeSet<ConstId>,
    /// Whether something is chosen from the input's header, which may be constants.
    has_chosen: bool,
}

impl<'a> Reader<'a> {
    pub fn new(program: &'a Program) -> Self {
        let (names, lists, all_lists, units, constants) = Default::default();
        Self { program, names, lists, all_lists, units, constants, has_chosen: false }
    }

    fn name(&mut self, name: &str) {
        self.names.insert(name.to_lowercase());
    }

    pub fn list(&mut self, list: ListId) {
        if !self.lists.insert(list) {
            return;
        }
        self.all_lists.insert(list);
        for term in &self.program[list].terms {
            self.read(&term.factor);
            match term.part {
                Part::List(inner) => self.list(inner),
                Part::Variable(variable) => self.read(&Expr::Slot(variable)),
                Part::Constant(constant) => self.read(&Expr::Constant(constant)),
                Part::Selection(selection) => self.read(&Expr::Bound(selection)),
            }
        }
    }

    fn read(&mut self, code: &Expr) {
        let program = self.program;
        code.any(&mut |part| {
            match part {
                Expr::Variable(variable, _) | Expr::Slot(variable) => self.name(&program[*variable].name),
                Expr::Constant(constant) => {
                    self.constants.insert(*constant);
                    self.name(&program[*constant].name)
                }
                Expr::Bound(bound) if program[*bound].rust_type == "Selection" => {
                    self.has_chosen = true;
                    self.name(&name_of(*bound))
                }
                Expr::List(list, _) | Expr::ListSlot(list) => self.list(*list),
                Expr::TaxUnit(unit) => self.units.extend([*unit]),
                Expr::Query(_, "rand", _) => self.name("rand"),
                Expr::Query(
                    _,
                    "any" | "all" | "any_of_each" | "all_of_each" | "members_where" | "for_all_members"
                    | "allocate",
                    _,
                ) => {}
                Expr::OwnRow(_, method, _) if *method == "copy" || CHANGING.contains(method) => {}
                Expr::Query(..) | Expr::OwnRow(..) => RELATIONS.iter().for_each(|name| self.name(name)),
                Expr::Block(statements, _) | Expr::Steps(_, statements) => {
                    statements.iter().for_each(|it| self.levels(it))
                }
                _ => {}
            }
            false
        });
    }

    fn levels(&mut self, statement: &Stmt) {
        match statement {
            Stmt::Level(unit, _) => self.units.extend([*unit]),
            Stmt::If(_, then) => then.iter().for_each(|it| self.levels(it)),
            _ => {}
        }
    }

    fn written(&mut self, statement: &Stmt) {
        match statement {
            Stmt::Assign(Place::Field(variable), ..) => self.read(&Expr::Slot(*variable)),
            Stmt::Assign(Place::Constant(constant), ..) => self.read(&Expr::Constant(*constant)),
            Stmt::If(_, then) => then.iter().for_each(|it| self.written(it)),
            Stmt::Do(Expr::OwnRow(_, method, arguments)) => match arguments.as_slice() {
                [_, written] if *method == "copy" => self.read(written),
                [written, ..] if CHANGING.contains(method) => self.read(written),
                _ => {}
            },
            Stmt::Do(Expr::Chain(_, links)) => {
                for link in links {
                    match (link.method, link.arguments.as_slice()) {
                        ("store_in", [written]) => self.read(written),
                        ("seed", _) => self.name("rand"),
                        _ => {}
                    }
                }
            }
            _ => {}
        }
    }

    /// What the units met so far are formed from. Their definitions may name further units.
    fn of_units(&mut self) -> BTreeSet<String> {
        let (program, mut done) = (self.program, BTreeSet::new());
        self.take();
        while let Some(id) = self.units.difference(&done).next().copied() {
            done.insert(id);
            let unit = &program[id];
            let roles = unit.conditions.iter().map(|(_, rule)| rule);
            for rule in unit.head_income.iter().chain(&unit.head_condition).chain(roles) {
                RELATIONS.iter().for_each(|name| self.name(name));
                self.read(&rule.code);
            }
            self.read(&unit.is_static);
        }
        self.take()
    }

    fn take(&mut self) -> BTreeSet<String> {
        self.lists.clear();
        std::mem::take(&mut self.names)
    }

    /// A statement each, so that one variable of a `DefVar` does not depend on all that it reads.
    fn flows(&mut self, statements: &[Stmt], is_uprating: bool) -> Vec<Flow> {
        let (mut flows, mut locals) = (Vec::new(), BTreeSet::new());
        for statement in statements.iter().filter(|it| !matches!(it, Stmt::Comment(_))) {
            self.written(statement);
            let writes = self.take();
            self.levels(statement);
            statement.expressions().into_iter().for_each(|code| self.read(code));
            let mut reads = self.take();
            reads.retain(|name| !(is_uprating && writes.contains(name)));
            match statement {
                Stmt::Let(..) | Stmt::LetMut(..) | Stmt::Keep(..) => locals.extend(reads),
                _ => flows.push(Flow { writes, reads: &reads | &locals }),
            }
        }
        flows
    }
}

fn read_whole<'a>(program: &'a Program, function: &Function) -> Reader<'a> {
    let mut reader = Reader::new(program);
    reader.units.extend(function.condition.iter().filter_map(|condition| condition.forms));
    let columns = function.columns.iter().flat_map(|columns| &columns.statements);
    columns.flat_map(Stmt::expressions).for_each(|code| reader.read(code));
    read(&mut reader, function, &[]);
    reader
}

/// Those that it may use in any way, and whether it may use those named after the input's columns too.
pub fn constants_of(program: &Program, function: &Function) -> (BTreeSet<ConstId>, bool) {
    let reader = read_whole(program, function);
    (reader.constants, reader.has_chosen)
}

/// The constants, lists and units that it may use in any way, in lower case.
pub fn definitions_of(program: &Program, function: &Function) -> BTreeSet<String> {
    let Reader { constants, all_lists, units, .. } = read_whole(program, function);
    let constants = constants.iter().map(|it| &program[*it].name);
    let (lists, units) =
        (all_lists.iter().map(|it| &program[*it].name), units.iter().map(|it| &program[*it].name));
    constants.chain(lists).chain(units).map(|name| name.to_lowercase()).collect()
}

/// With the constants, and without what it only writes to.
pub fn variables_read(program: &Program, function: &Function) -> BTreeSet<String> {
    let Step { flows, unit_reads, .. } = of(program, function, &[]);
    flows.into_iter().flat_map(|flow| &flow.reads - &flow.writes).chain(unit_reads).collect()
}

pub fn of(program: &Program, function: &Function, loops: &[&Loop]) -> Step {
    read(&mut Reader::new(program), function, loops)
}

fn read(reader: &mut Reader, function: &Function, loops: &[&Loop]) -> Step {
    let mut step = Step { kind: function.kind, comment: function.comment.clone(), ..Step::default() };
    let program = reader.program;
    match &function.body {
        Body::Calculation(it) => {
            let results = [it.target].into_iter().chain(it.copy);
            step.results = results.map(|variable| program[variable].name.to_lowercase()).collect();
            (step.unit, step.adds) = (Some(program[it.unit].name.clone()), it.adds);
            step.replaces = !it.adds && function.condition.is_none() && function.kind != "Allocate";
            reader.read(&Expr::TaxUnit(it.unit));
            reader.read(&it.result);
            it.eligibility.iter().flat_map(|link| &link.arguments).for_each(|code| reader.read(code));
            step.flows.push(Flow { writes: step.results.iter().cloned().collect(), reads: reader.take() });
        }
        Body::Constants(definitions) => {
            for definition in definitions {
                reader.read(&definition.value);
                let writes = [program[definition.constant].name.to_lowercase()].into();
                step.flows.push(Flow { writes, reads: reader.take() });
            }
        }
        Body::Components(components) => {
            components.lists.iter().for_each(|list| reader.list(*list));
            reader.read(&components.formula);
            step.flows.push(Flow { reads: reader.take(), ..Flow::default() });
        }
        Body::Once(statements) | Body::Population(statements) | Body::EachPerson(statements) => {
            step.flows = reader.flows(statements, function.kind == "Uprate");
        }
    }
    let conditions = function.condition.iter().map(|it| &it.test).chain(loops.iter().map(|it| &it.start));
    conditions.for_each(|code| reader.read(code));
    step.flows.iter_mut().for_each(|flow| flow.reads.extend(reader.names.iter().cloned()));
    Step { unit_reads: reader.of_units(), ..step }
}
