//! What the simulator is told at start-up, when it has the input's header.

use super::symbols::Symbol;
use crate::diagnostics::Diagnostic;
use crate::ir::{Bound, BoundId, ConstId, Declaration, Declared, Expr, Place, Stmt, Subject, VarId};
use crate::lower::Lowering;
use crate::select::Spine;
use spinec_runtime::names::fits_wildcard;
use spinec_runtime::prelude::Kind;
use std::collections::{BTreeMap, BTreeSet};

pub struct StartUp {
    /// Every `VarGroup` of the spine.
    wildcards: Vec<String>,
    /// The variables that are known whatever the header says.
    mentioned: BTreeSet<VarId>,
    /// The mentions of each unit that is being checked, to be repeated wherever it is used.
    pub recordings: Vec<Vec<VarId>>,
    /// Whether the simulator may know variables by now that the model has not named.
    pub has_unnamed_variables: bool,
    is_muted: bool,
    hidden: BTreeSet<VarId>,
    guarded: BTreeSet<VarId>,
    /// Statements that come before all mentions, and after them.
    first: Vec<Stmt>,
    last: Vec<Declaration>,
    shared: BTreeMap<String, BoundId>,
    /// The policy that the latest declaration belongs to.
    policy: usize,
}

impl StartUp {
    pub fn new(spine: &Spine) -> Self {
        let groups = spine.functions().flat_map(|(_, function)| function.parameters_named("VarGroup"));
        Self {
            wildcards: groups.map(|group| group.plain_value()).collect(),
            mentioned: BTreeSet::new(),
            recordings: Vec::new(),
            has_unnamed_variables: spine.dataset.reads_expenditure,
            is_muted: false,
            hidden: BTreeSet::new(),
            guarded: BTreeSet::new(),
            first: Vec::new(),
            last: Vec::new(),
            shared: BTreeMap::new(),
            policy: 0,
        }
    }

    pub fn hide(&mut self, variable: VarId) {
        self.hidden.insert(variable);
    }

    pub fn reveal(&mut self, variable: VarId) {
        self.hidden.remove(&variable);
    }

    pub fn is_mentioned(&self, variable: VarId) -> bool {
        self.mentioned.contains(&variable)
    }

    /// Whether only functions with a condition on the input's header have named it so far.
    pub fn depends_on_header(&self, variable: VarId) -> bool {
        self.guarded.contains(&variable) && !self.is_mentioned(variable)
    }

    pub fn is_selectable(&self, name: &str) -> bool {
        self.wildcards.iter().any(|wildcard| fits_wildcard(wildcard, name))
    }
}

/// A call on the runtime's `Declarations`.
pub fn model(method: &'static str, arguments: impl Into<Vec<Expr>>) -> Expr {
    Expr::Word("model").then(method, arguments)
}

impl Lowering<'_> {
    pub fn declare(&mut self, what: Declared) {
        if std::mem::replace(&mut self.start_up.policy, self.program.policies.len())
            != self.program.policies.len()
        {
            let heading = self.program.policies.last().and_then(|policy| Stmt::comment(&policy.name));
            let heading =
                heading.map(|heading| Declaration { guard: None, what: Declared::Statement(heading) });
            self.program.start_up.extend(heading);
        }
        match (self.program.start_up.last_mut(), what) {
            (Some(Declaration { guard, what: Declared::Mention(earlier) }), Declared::Mention(new))
                if *guard == self.guard =>
            {
                earlier.extend(new.iter().filter(|variable| !earlier.contains(variable)).collect::<Vec<_>>());
            }
            (_, what) => self.program.start_up.push(Declaration { guard: self.guard.clone(), what }),
        }
    }

    pub fn declare_call(&mut self, method: &'static str, arguments: impl Into<Vec<Expr>>) {
        self.declare(Declared::Statement(Stmt::Do(model(method, arguments))));
    }

    /// For what depends on all the variables of the system.
    pub fn declare_last(&mut self, guard: Option<Expr>, statement: Stmt) {
        self.start_up.last.push(Declaration { guard, what: Declared::Statement(statement) });
    }

    /// Finds or makes variables without telling the simulator of them.
    pub fn unmentioned<T>(&mut self, find: impl FnOnce(&mut Self) -> T) -> T {
        let was_muted = std::mem::replace(&mut self.start_up.is_muted, true);
        let found = find(self);
        self.start_up.is_muted = was_muted;
        found
    }

    pub fn mention(&mut self, variable: VarId) {
        if self.start_up.is_muted || self.start_up.hidden.contains(&variable) {
            return;
        }
        self.start_up.recordings.iter_mut().for_each(|recording| recording.push(variable));
        if !self.start_up.mentioned.contains(&variable) {
            self.start_up.mentioned.extend(self.guard.is_none().then_some(variable));
            self.start_up.guarded.extend(self.guard.is_some().then_some(variable));
            self.declare(Declared::Mention(vec![variable]));
        }
    }

    /// Lets the wildcards of outputs find a constant. `method` says where it stands among them.
    pub fn offer_constant(&mut self, constant: ConstId, method: &'static str) {
        let name = self.program[constant].name.clone();
        if self.start_up.is_selectable(&name) {
            self.declare_call(
                method,
                [Expr::Text(name), Expr::Stored(None::<Subject>, Expr::Constant(constant).into())],
            );
        }
    }

    pub fn new_bound(&mut self, name: String, comment: String, rust_type: &'static str) -> BoundId {
        self.program.bound.push(Bound { name, comment, rust_type });
        BoundId(self.program.bound.len() - 1)
    }

    /// The answer to a question that may be asked many times, and the statement that gets it, the first time.
    fn shared(
        &mut self,
        name: String,
        comment: String,
        rust_type: &'static str,
        value: Expr,
    ) -> (Expr, Option<Stmt>) {
        if let Some(bound) = self.start_up.shared.get(&name) {
            return (Expr::Bound(*bound), None);
        }
        let bound = self.new_bound(name.clone(), comment, rust_type);
        self.start_up.shared.insert(name, bound);
        (Expr::Bound(bound), Some(Stmt::set(Place::Bound(bound), value)))
    }

    fn shared_first(&mut self, name: String, comment: String, value: Expr) -> Expr {
        let (answer, statement) = self.shared(name, comment, "bool", value);
        self.start_up.first.extend(statement);
        answer
    }

    pub fn has_column(&mut self, name: &str) -> Expr {
        let comment = format!("Whether the data have a column {name}");
        self.shared_first(format!("has_{name}"), comment, model("has_column", [Expr::text(name)]))
    }

    /// A variable that a query reads, and does without if the data lack it.
    fn optional_input(&mut self, name: &str, even_if_known: bool) -> VarId {
        let known = match self.known_symbol(name) {
            Some(Symbol::Variable(variable)) => Some(variable),
            _ => None,
        };
        let variable = known.or_else(|| self.introduce(name));
        let variable = variable.unwrap_or_else(|| self.new_variable(name, "", Kind::Input, false));
        if known.is_none() || even_if_known {
            self.declare_call("with_default", [Expr::slots(&[variable])]);
        }
        variable
    }

    pub(super) fn mention_disability(&mut self) {
        let slots = ["ddi", "ddilv"].map(|name| Expr::Slot(self.optional_input(name, false)));
        self.bind_query_variable("disability", "IsDisabled", &slots);
    }

    pub(super) fn mention_civil_service(&mut self) {
        let is_first = !self.start_up.shared.contains_key("civil_service");
        let lcs = self.optional_input("lcs", is_first);
        self.bind_query_variable("civil_service", "IsCivilServant", &[Expr::Slot(lcs)]);
    }

    fn bind_query_variable(&mut self, method: &'static str, query: &str, slots: &[Expr]) {
        let comment = format!("The variable that {query} reads");
        if let (_, Some(statement)) = self.shared(method.to_owned(), comment, "Var", model(method, slots)) {
            self.declare_last(None, statement);
        }
    }

    pub fn query_variable(&self, name: &str) -> Option<Expr> {
        self.start_up.shared.get(name).copied().map(Expr::Bound)
    }

    /// The rate, where currencies differ or a query asks for it.
    pub fn exchange_rate(&mut self) -> f64 {
        self.spine.exchange_rate.unwrap_or_else(|| {
            let message = "the project has no exchange rate to the euro for this system; 1 is used";
            self.report(Diagnostic::at(&self.spine.system.origin, message).into_warning());
            1.0
        })
    }

    /// The factor from one currency to another, if they differ.
    pub fn conversion(&mut self, from_euro: bool, to_euro: bool) -> Option<Expr> {
        let rate = (from_euro != to_euro).then(|| self.exchange_rate()).filter(|rate| *rate != 1.0)?;
        Some(match to_euro {
            true => Expr::Number(1.0).binary(crate::ir::Operator::Divide, Expr::Number(rate)),
            false => Expr::Number(rate),
        })
    }

    pub fn declare_dataset(&mut self) {
        let dataset = self.spine.dataset;
        self.declare_always_known();
        if dataset.reads_expenditure {
            self.declare_call("read_expenditure_columns", []);
        }
        if dataset.uses_common_default {
            self.declare_call("use_common_default", []);
        }
        if let Some(factor) = self.conversion(dataset.in_euro, self.spine.system.parameters_in_euro) {
            self.declare_call("convert_input", [factor]);
        }
        if !dataset.text_columns.is_empty() {
            let names = dataset.text_columns.iter().map(Expr::text).collect();
            self.declare_call("pass_on_text", [Expr::Array(names).borrowed()]);
        }
        self.offer_built_in_constants();
        for (method, monetary) in [("monetary_in_variable_file", true), ("others_in_variable_file", false)] {
            let listed = self.spine.variable_file.iter().filter(|(_, it)| it.monetary == monetary);
            let names: Vec<&str> = listed
                .map(|(name, _)| name.as_str())
                .filter(|name| self.start_up.is_selectable(name))
                .collect();
            if !names.is_empty() {
                // By their first letters, so that a new name moves few others.
                let families = names.chunk_by(|a, b| a.get(..2) == b.get(..2));
                let lines = families
                    .flat_map(|family| family.chunks(8))
                    .map(|line| Expr::Text(line.join(" ")))
                    .collect();
                self.declare_call(method, [Expr::Array(lines).borrowed()]);
            }
        }
    }

    pub fn finish_start_up(&mut self) {
        if self.program.about.has_signed_zeros {
            self.declare_last(None, Stmt::Do(model("keep_signs_of_zeros", [])));
        }
        let first = self
            .start_up
            .first
            .drain(..)
            .map(|it| Declaration { guard: None, what: Declared::Statement(it) });
        self.program.start_up.splice(0..0, first);
        self.program.start_up.append(&mut self.start_up.last);
    }
}
