//! What each function works out from what, so that an explanation can be narrowed to one variable.

use crate::actions::Action;
use crate::effects::{Code, Effect};
use crate::formulas::Number;
use crate::functions::{BlockWork, Body, Function, Policy};
use crate::ids::{ConstId, ListId, NoteId, Part};
use crate::loops::Loop;
use crate::notes::{Name, Note};
use crate::program::Program;
use crate::queries::Holder;
use crate::uses::Uses;
use spinec_language::FunctionKind;
use std::collections::BTreeSet;

/// What the runtime's queries and the forming of units read.
const TIES: [&str; 8] = ["idmother", "idfather", "idpartner", "dag", "dec", "dms", "les", "loc"];

const RANDOM: &str = "rand";

/// What the positions in the record of a household stand for.
#[derive(Default)]
pub struct Outline {
    /// The functions of the spine, and then one that shows the lists.
    pub steps: Vec<Step>,
    pub notes: Vec<Note>,
    pub lists: Vec<ListOutline>,
}

pub struct ListOutline {
    /// In lower case.
    pub name: String,
    /// The note on its totals in the last step.
    pub note: NoteId,
    /// All that it adds up.
    pub parts: BTreeSet<Name>,
}

pub struct Step {
    pub policy: String,
    pub policy_comment: String,
    pub kind: FunctionKind,
    pub comment: String,
    pub unit: Option<String>,
    /// The output variable, and then `Result_Var`, in lower case.
    pub results: Vec<String>,
    pub adds: bool,
    /// Nothing is left of what the results held before.
    pub replaces: bool,
    /// The counters of the loops that it is in, the outermost first.
    pub counters: Vec<(ConstId, NoteId)>,
    /// The constants that it sets.
    pub constants: Vec<(ConstId, NoteId)>,
    pub flows: Vec<Flow>,
    /// What its units were formed from, at whatever point before.
    pub unit_reads: BTreeSet<Name>,
}

/// Variables and constants that are worked out from others.
#[derive(Default)]
pub struct Flow {
    /// If empty, only the record can tell: it is whatever the function changed.
    pub writes: BTreeSet<Name>,
    pub reads: BTreeSet<Name>,
}

impl Step {
    /// No function of this kind is a step of the spine, so it marks the last one.
    pub const CLOSING: FunctionKind = FunctionKind::DefIl;
}

impl Outline {
    /// Adds the last step to the program. `notes` are those that its formulas have.
    pub fn of(program: &mut Program, notes: Vec<Note>) -> Self {
        let mut outline = Self { notes, ..Self::default() };
        let closing = outline.closing(program);
        program.policies.push(closing);
        let functions =
            program.policies.iter().flat_map(|policy| policy.functions.iter().map(move |it| (policy, it)));
        for (position, (policy, function)) in functions.enumerate() {
            let loops: Vec<&Loop> =
                program.loops.iter().filter(|it| it.functions.contains(&position)).collect();
            let (flows, unit_reads) = program.flows(function, &loops);
            let calculation = function.body.calculation();
            let results = calculation.iter().flat_map(|it| [it.target].into_iter().chain(it.copy));
            let adds = calculation.is_some_and(|it| it.adds);
            let step = Step {
                policy: policy.name.clone(),
                policy_comment: policy.comment.clone(),
                kind: function.kind,
                comment: function.comment.clone(),
                unit: calculation.map(|it| program[it.unit].name.clone()),
                results: results.map(|variable| program[variable].name.to_lowercase()).collect(),
                adds,
                replaces: calculation.is_some()
                    && !adds
                    && function.condition.is_none()
                    && function.kind != FunctionKind::Allocate,
                counters: loops.iter().map(|it| outline.note(program, it.counter)).collect(),
                constants: constants_set(function).into_iter().map(|it| outline.note(program, it)).collect(),
                flows,
                unit_reads,
            };
            outline.steps.push(step);
        }
        outline
    }

    fn closing(&mut self, program: &Program) -> Policy {
        let mut actions = Vec::new();
        for (position, list) in program.lists.iter().enumerate() {
            let (note, total) = (NoteId(self.notes.len()), Number::List(ListId(position), Holder::ASKED));
            actions.push(Action::Observe(Number::Noted(note, Some(Holder::ASKED), total.into())));
            self.notes.push(Note { label: list.name.clone(), ..Note::default() });
            let parts = program.names(&Uses::of(program, list));
            self.lists.push(ListOutline { name: list.name.to_lowercase(), note, parts });
        }
        let function = Function {
            id: String::new(),
            kind: Step::CLOSING,
            name: "lists".into(),
            comment: String::new(),
            condition: None,
            forms: None,
            includes_resting: false,
            body: Body::each_person(actions),
        };
        Policy { name: "closing".into(), comment: String::new(), functions: vec![function] }
    }

    fn note(&mut self, program: &Program, constant: ConstId) -> (ConstId, NoteId) {
        self.notes.push(Note { label: program[constant].name.clone(), is_constant: true, ..Note::default() });
        (constant, NoteId(self.notes.len() - 1))
    }
}

fn constants_set(function: &Function) -> BTreeSet<ConstId> {
    let mut constants = BTreeSet::new();
    function.effects(&mut |effect| {
        if let Effect::Writes(Part::Constant(constant)) = effect {
            constants.insert(constant);
        }
    });
    constants
}

impl Program {
    fn names(&self, uses: &Uses) -> BTreeSet<Name> {
        let variables = uses.variables.iter().map(|it| &*self[*it].name);
        let named = variables.chain(uses.constants.iter().map(|it| &*self[*it].name));
        let implied = TIES.into_iter().filter(|_| uses.reads_ties).chain(uses.draws.then_some(RANDOM));
        named.chain(implied).map(Name::of).chain(uses.selections.iter().copied().map(Name::Chosen)).collect()
    }

    fn flow(&self, code: &impl Code) -> Flow {
        let (mut uses, mut writes) = (Uses::default(), BTreeSet::new());
        uses.add(self, code);
        code.effects(&mut |effect| {
            writes.extend(match effect {
                Effect::Writes(Part::Variable(variable)) => Some(Name::of(&self[variable].name)),
                Effect::Writes(Part::Constant(constant)) => Some(Name::of(&self[constant].name)),
                Effect::Writes(Part::Selection(selection)) => Some(Name::Chosen(selection)),
                Effect::Seeds => Some(Name::of(RANDOM)),
                _ => None,
            });
        });
        Flow { writes, reads: self.names(&uses) }
    }

    /// An action each, so that one variable of a `DefVar` does not depend on all that the function reads.
    fn flows_of_actions(&self, actions: &[Action]) -> Vec<Flow> {
        let flows = |action: &Action| match action {
            Action::Comment(_) => Vec::new(),
            Action::WithAggregates(aggregates, inner) => self
                .flows_of_actions(inner)
                .into_iter()
                .chain(aggregates.iter().map(|it| self.flow(it)))
                .collect(),
            action => vec![self.flow(action)],
        };
        actions.iter().flat_map(flows).collect()
    }

    /// Also returns what the function's units are formed from. `loops` are those around it.
    fn flows(&self, function: &Function, loops: &[&Loop]) -> (Vec<Flow>, BTreeSet<Name>) {
        let mut flows = match &function.body {
            Body::Constants(definitions) => definitions.iter().map(|it| self.flow(it)).collect(),
            Body::Block(BlockWork::EachPerson(actions)) => self.flows_of_actions(actions),
            // Which variables these change differs from household to household.
            Body::Block(BlockWork::Change(_) | BlockWork::AddMembers { .. }) => {
                vec![Flow { writes: BTreeSet::new(), ..self.flow(&function.body) }]
            }
            body => vec![self.flow(body)],
        };
        let (mut around, mut whole) = (Uses::default(), Uses::default());
        around.add(self, &function.condition);
        loops.iter().for_each(|repeated| around.add(self, *repeated));
        for Flow { writes, reads } in &mut flows {
            // Or else one variable of a selection would depend on all the others.
            reads.retain(|name| !(function.kind == FunctionKind::Uprate && writes.contains(name)));
            reads.extend(self.names(&around));
        }
        whole.add(self, function);
        let mut units = Uses { units: &whole.units | &around.units, ..Uses::default() };
        units.add_units(self);
        (flows, self.names(&units))
    }
}
