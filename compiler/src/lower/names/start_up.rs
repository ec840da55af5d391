//! What the simulator is told at start-up, when it has the input's header.

use super::symbols::Symbol;
use crate::diagnostics::Diagnostic;
use crate::ir::{
    Binding, Bound, Choice, ConstId, DatasetSetting, Declaration, Declared, FactId, Operator, SelectionId,
    Status, StatusId, Truth, Uniform, VarId,
};
use crate::lower::Lowering;
use crate::select::Spine;
use spinec_language::Kind;
use spinec_language::names::fits_wildcard;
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
    /// What comes before all mentions, and after them.
    first: Vec<Declaration>,
    last: Vec<Declaration>,
    /// By the name of the column.
    facts: BTreeMap<String, FactId>,
    statuses: BTreeMap<Status, StatusId>,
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
            facts: BTreeMap::new(),
            statuses: BTreeMap::new(),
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

impl Lowering<'_> {
    pub fn declare(&mut self, what: Declared) {
        if std::mem::replace(&mut self.start_up.policy, self.program.policies.len())
            != self.program.policies.len()
        {
            let heading = self.program.policies.last().map(|policy| Declared::Heading(policy.name.clone()));
            self.program.start_up.extend(heading.map(|what| Declaration { guard: None, what }));
        }
        match (self.program.start_up.last_mut(), what) {
            (Some(Declaration { guard, what: Declared::Mention(earlier) }), Declared::Mention(new))
                if *guard == self.guard =>
            {
                earlier.extend(new.iter().filter(|variable| !earlier.contains(variable)).collect::<Vec<_>>());
            }
            (_, what) => self.program.start_up.push(self.guarded(what)),
        }
    }

    /// Under the current function's condition on the input's header.
    pub fn guarded(&self, what: Declared) -> Declaration {
        Declaration { guard: self.guard.clone(), what }
    }

    /// For what depends on all the variables of the system.
    pub fn declare_last(&mut self, declaration: Declaration) {
        self.start_up.last.push(declaration);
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

    /// Lets the wildcards of outputs find a constant.
    pub fn offer_constant(&mut self, constant: ConstId, is_literal: bool) {
        if self.start_up.is_selectable(&self.program[constant].name) {
            self.declare(Declared::Offer { constant, is_literal });
        }
    }

    pub fn new_bound<Id: Binding>(&mut self, name: String, comment: String) -> Id {
        self.program.bound.push(Bound { name, comment, kind: Id::KIND });
        Id::at(self.program.bound.len() - 1)
    }

    pub fn select(&mut self, name: String, comment: String, choice: Choice) -> SelectionId {
        let selection = self.new_bound(name, comment);
        self.declare(Declared::Select(selection, choice));
        selection
    }

    pub fn has_column(&mut self, name: &str) -> Truth {
        if let Some(fact) = self.start_up.facts.get(name) {
            return Truth::Fact(*fact);
        }
        let fact = self.new_bound(format!("has_{name}"), format!("Whether the data have a column {name}"));
        self.start_up.facts.insert(name.to_owned(), fact);
        self.start_up
            .first
            .push(Declaration { guard: None, what: Declared::HasColumn(fact, name.to_owned()) });
        Truth::Fact(fact)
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
            self.declare(Declared::WithDefault(vec![variable]));
        }
        variable
    }

    /// Makes known the variables that tell a status.
    pub(super) fn mention_status(&mut self, status: Status) {
        let is_first = !self.start_up.statuses.contains_key(&status);
        let what = match status {
            Status::Disabled => {
                let variables = ["ddi", "ddilv"].map(|name| self.optional_input(name, false));
                Declared::Disability(self.status(status), variables)
            }
            Status::CivilServant => {
                let lcs = self.optional_input("lcs", is_first);
                Declared::CivilService(self.status(status), lcs)
            }
        };
        self.start_up.last.extend(is_first.then_some(Declaration { guard: None, what }));
    }

    pub fn status(&mut self, status: Status) -> StatusId {
        let (name, query) = match status {
            Status::Disabled => ("disability", "IsDisabled"),
            Status::CivilServant => ("civil_service", "IsCivilServant"),
        };
        let known = self.start_up.statuses.get(&status).copied();
        let id = known
            .unwrap_or_else(|| self.new_bound(name.to_owned(), format!("The variable that {query} reads")));
        *self.start_up.statuses.entry(status).or_insert(id)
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
    pub fn conversion(&mut self, from_euro: bool, to_euro: bool) -> Option<Uniform> {
        let rate = (from_euro != to_euro).then(|| self.exchange_rate()).filter(|rate| *rate != 1.0)?;
        Some(if to_euro {
            Uniform::ONE.with(Operator::Divide, Uniform::plain(rate))
        } else {
            Uniform::plain(rate)
        })
    }

    pub fn declare_dataset(&mut self) {
        let dataset = self.spine.dataset;
        self.declare_always_known();
        let settings = [
            dataset.reads_expenditure.then_some(DatasetSetting::ReadsExpenditure),
            dataset.uses_common_default.then_some(DatasetSetting::UsesCommonDefault),
            self.conversion(dataset.in_euro, self.spine.system.parameters_in_euro)
                .map(DatasetSetting::Converts),
            (!dataset.text_columns.is_empty())
                .then(|| DatasetSetting::PassesOnText(dataset.text_columns.clone())),
        ];
        settings.into_iter().flatten().for_each(|setting| self.declare(Declared::Dataset(setting)));
        self.offer_built_in_constants();
        for are_monetary in [true, false] {
            let listed = self.spine.variable_file.iter().filter(|(_, it)| it.monetary == are_monetary);
            let names: Vec<String> = listed
                .map(|(name, _)| name)
                .filter(|name| self.start_up.is_selectable(name))
                .cloned()
                .collect();
            if !names.is_empty() {
                self.declare(Declared::VariableFile { are_monetary, names });
            }
        }
    }

    pub fn finish_start_up(&mut self) {
        if self.has_signed_zeros {
            self.declare_last(Declaration { guard: None, what: Declared::SignedZeros });
        }
        self.program.start_up.splice(0..0, self.start_up.first.drain(..));
        self.program.start_up.append(&mut self.start_up.last);
    }
}
