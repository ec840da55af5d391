//! Stage 3: checking a spine and lowering it to the IR. Every fault of a model is found here.
//!
//! Functions and their parameters are taken in the order in which EUROMOD takes them, because
//! that decides which names are known where, and the order of an output's columns.

mod about;

// Each group uses only those before it.
mod names;

mod expressions;

mod definitions;

mod calculations;

mod population;

use crate::catalog::{FUNCTIONS, FunctionKind, FunctionSpec};
use crate::diagnostics::{Diagnostic, Diagnostics, Place};
use crate::ir::{self, Name, Note, Program, RunCondition, Truth};
use crate::model::Function;
use crate::select::Spine;
use calculations::loops;
use definitions::{constants, uprate};
use expressions::{keeping, units};
use names::{copies, lists, readings, start_up, symbols};
use std::collections::{BTreeMap, BTreeSet};

pub struct Lowered {
    pub program: Program,
    /// For a program that is to be explained: what its formulas show.
    pub notes: Option<Vec<Note>>,
    /// Limits of schedules that are out of order with the model's own constants.
    pub descending_bands: Vec<Diagnostic>,
}

pub fn program(spine: &Spine, is_traced: bool, diagnostics: &mut Diagnostics) -> Option<Lowered> {
    // That a constant is written to person by person shows only after its first uses.
    let mut personal = BTreeSet::new();
    loop {
        let mut lowering = Lowering::new(spine, diagnostics.clone(), &personal);
        lowering.notes = is_traced.then(Vec::new);
        lowering.spine();
        if lowering.symbols.written_constants.is_empty() {
            lowering.program.about.labels = lowering.labels();
            let Lowering { program, notes, descending_bands, .. } = lowering;
            *diagnostics = lowering.diagnostics;
            return (!diagnostics.has_errors()).then_some(Lowered { program, notes, descending_bands });
        }
        personal.extend(lowering.symbols.written_constants);
    }
}

struct Lowering<'a> {
    spine: &'a Spine<'a>,
    diagnostics: Diagnostics,
    program: Program,
    notes: Option<Vec<Note>>,
    descending_bands: Vec<Diagnostic>,
    symbols: symbols::Symbols,
    lists: lists::Lists<'a>,
    units: units::Units<'a>,
    keeping: keeping::Keeping<'a>,
    start_up: start_up::StartUp,
    readings: readings::Readings,
    uprating: uprate::Uprating,
    loops: loops::Loops<'a>,
    stores: Vec<copies::Store<'a>>,
    /// The latest `FactorParameter`, and the functions for which it is not 1.
    scale: f64,
    scales: BTreeMap<*const Function, f64>,
    /// Words that stand for names in the formula being read.
    substitutions: Vec<(String, String)>,
    /// The condition on the input's header under which the current function exists at all.
    guard: Option<Truth>,
    /// The rest of its `Run_Cond`.
    condition: Option<RunCondition>,
    is_seeded: bool,
    has_signed_zeros: bool,
    /// The result that the formula being lowered is for, where a function has many.
    subject: Option<Name>,
}

impl<'a> Lowering<'a> {
    fn new(spine: &'a Spine<'a>, diagnostics: Diagnostics, personal: &BTreeSet<String>) -> Self {
        Self {
            spine,
            diagnostics,
            program: Program { about: about::of(spine), ..Program::default() },
            notes: None,
            descending_bands: Vec::new(),
            symbols: symbols::Symbols::new(personal.clone()),
            lists: lists::Lists::default(),
            units: units::Units::default(),
            keeping: keeping::Keeping::default(),
            start_up: start_up::StartUp::new(spine),
            readings: readings::Readings::new(spine),
            uprating: uprate::Uprating::default(),
            loops: loops::Loops::default(),
            stores: Vec::new(),
            scale: 1.0,
            scales: BTreeMap::new(),
            substitutions: Vec::new(),
            guard: None,
            condition: None,
            is_seeded: false,
            has_signed_zeros: false,
            subject: None,
        }
    }

    fn report(&mut self, diagnostic: Diagnostic) {
        self.diagnostics.push(diagnostic);
    }

    fn spine(&mut self) {
        self.declare_dataset();
        for (policy, function) in self.spine.functions() {
            let is_scaled = self.scale != 1.0 && !constants::is_literal(Place::of(policy, function));
            self.scales.extend(is_scaled.then_some((std::ptr::from_ref(function), self.scale)));
            self.look_ahead(Place::of(policy, function), &function.name);
        }
        for (policy, function) in self.spine.functions().filter(|(_, function)| function.is("Store")) {
            self.note_store(Place::of(policy, function));
        }
        for policy in &self.spine.policies {
            self.program.policies.push(ir::Policy {
                name: policy.name.clone(),
                comment: policy.comment.clone(),
                functions: Vec::new(),
            });
            for function in &policy.functions {
                self.loops.starts.push(self.functions_so_far());
                self.function(Place::of(policy, function), &function.name);
            }
        }
        self.guard = None;
        self.finish_stores();
        self.finish_updates();
        self.finish_keeping();
        self.finish_loops();
        self.finish_uprating();
        self.finish_families();
        self.finish_start_up();
    }

    /// Lists, units, literals and loop counters can be used before the place where they are defined.
    fn look_ahead(&mut self, place: Place<'a>, name: &str) {
        let Some(spec) = FunctionSpec::named(name) else {
            let known = FUNCTIONS.iter().map(|spec| spec.name);
            return self
                .report(place.error(format!("there is no function `{name}`")).suggesting(name, known));
        };
        match spec.kind {
            FunctionKind::DefTu => self.note_unit(place, spec),
            FunctionKind::DefIl => self.note_list(place, spec),
            FunctionKind::DefConst if constants::is_literal(place) => self.define_literals(place, spec),
            FunctionKind::Loop | FunctionKind::UnitLoop => self.note_loop(place, spec.kind),
            FunctionKind::Scale => self.note_scale(place, spec),
            FunctionKind::InitVars => self.note_unset_variables(place),
            _ => {}
        }
    }

    fn function(&mut self, place: Place<'a>, name: &str) {
        use FunctionKind::*;
        let Some(spec) = FunctionSpec::named(name) else {
            return;
        };
        match spec.kind {
            DefTu => return,
            RandSeed => return self.seed(place, spec),
            DefIl => return self.select_for_list(place),
            DefConst if constants::is_literal(place) => return,
            _ => {}
        }
        let Some(arguments) = self.prepare(place, spec) else {
            return;
        };
        match spec.kind {
            ArithOp | Elig | BenCalc | SchedCalc | Min | Max | Allocate => self.calculation(&arguments),
            DefVar => self.define_variables(&arguments),
            DefConst => self.define_constants(&arguments),
            SetDefault => self.set_defaults(&arguments),
            InitVars => self.initialise_variables(&arguments),
            Uprate => self.uprate(&arguments),
            UpdateTu => self.update_units(&arguments),
            DefOutput => self.output(&arguments),
            Loop | UnitLoop => self.define_loop(&arguments),
            Store => self.store(&arguments),
            Restore => self.restore(&arguments),
            IlVarOp => self.change_list(&arguments),
            IlArithOp => self.list_arithmetic(&arguments),
            Scale => self.scale_variables(&arguments),
            Totals => self.totals(&arguments),
            CumulativeSum => self.cumulative_sum(&arguments),
            DropUnit | KeepUnit => self.drop_units(&arguments),
            AddHHMembers => self.add_members(&arguments),
            DefInput => self.read_file(&arguments),
            CallProgramme => self.call_program(&arguments),
            DefTu | DefIl | RandSeed => {}
        }
        self.warn_of_unused_footnotes(&arguments);
    }

    fn functions_so_far(&self) -> usize {
        self.program.policies.iter().map(|policy| policy.functions.len()).sum()
    }
}
