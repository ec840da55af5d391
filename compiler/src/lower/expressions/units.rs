//! `DefTu`. Its conditions are lowered where a parameter or a footnote first names the unit, and not
//! at all if none does.

use super::arguments::Arguments;
use super::operands::{Context, Mode};
use super::resolve::Formula;
use crate::catalog::FunctionSpec;
use crate::diagnostics::Place;
use crate::ir::{Group, Grouping, Partners, Roles, Rule, Truth, Unit, UnitId, VarId};
use crate::lower::Lowering;
use spinec_language::Role;
use std::collections::{BTreeMap, BTreeSet};

/// In the order in which they are settled: the role, its name under `Members`, its parameter, and
/// what `{Default}` stands for. All but `DepChildCond` also have that when they are left out.
#[rustfmt::skip]
const CONDITIONS: [(Role, &str, &str, &str); 8] = [
    (Role::Partner, "Partner", "PartnerCond", "(head:idperson = idpartner)"),
    (Role::OwnChild, "OwnChild", "OwnChildCond",
        "(head:idperson = idmother | head:idperson = idfather | partner:idperson = idmother | partner:idperson = idfather)"),
    (Role::DepChild, "DepChild", "DepChildCond", "(!IsParent & idpartner <= 0)"),
    (Role::OwnDepChild, "OwnDepChild", "OwnDepChildCond", "(IsOwnChild & IsDepChild)"),
    (Role::DepParent, "DepParent", "DepParentCond",
        "(head:idmother = idperson | head:idfather = idperson | partner:idmother = idperson | partner:idfather = idperson)"),
    (Role::LooseDepChild, "LooseDepChild", "LooseDepChildCond", "(idmother = 0 & idfather = 0 & IsDepChild)"),
    (Role::DepRelative, "DepRelative", "DepRelativeCond", "(0)"),
    (Role::LoneParent, "", "LoneParentCond", "(IsParentOfDepChild & idpartner <= 0)"),
];

const HEAD_CONDITION: &str = "(!IsDepChild)";

const DEPENDANTS: [Role; 5] =
    [Role::DepChild, Role::OwnDepChild, Role::DepParent, Role::LooseDepChild, Role::DepRelative];

pub fn default_condition(parameter: &str) -> Option<&'static str> {
    let own = CONDITIONS.iter().find(|entry| entry.2 == parameter).map(|entry| entry.3);
    own.or((parameter == "ExtHeadCond").then_some(HEAD_CONDITION))
}

#[derive(Default)]
pub struct Units<'a> {
    pub by_name: BTreeMap<String, State<'a>>,
    /// Those that an earlier function has surely formed, and no `UpdateTu` has dissolved since.
    pub formed: BTreeSet<UnitId>,
    /// While a unit's rule is lowered: the unit, and the roles of it that the rule reads.
    rule: Option<(UnitId, Roles)>,
    /// Each `UpdateTu` that comes before its unit's first use, by its position.
    pub early_updates: Vec<((usize, usize), String)>,
}

#[derive(Clone)]
pub enum State<'a> {
    Unused(Place<'a>, &'static FunctionSpec),
    BeingChecked,
    /// With the variables that its definition mentions.
    Checked(Option<UnitId>, Vec<VarId>),
}

impl<'a> Lowering<'a> {
    pub fn note_unit(&mut self, place: Place<'a>, spec: &'static FunctionSpec) {
        match place.function.and_then(|function| function.parameters_named("Name").next()) {
            Some(name) => {
                _ = self.units.by_name.entry(name.plain_value()).or_insert(State::Unused(place, spec))
            }
            None => self.report(place.error("Name is missing")),
        }
    }

    pub(super) fn unit_named(&mut self, name: &str, place: Place) -> Option<UnitId> {
        let fault = match self.units.by_name.get(name).cloned() {
            Some(State::Checked(unit, mentions)) => {
                mentions.into_iter().for_each(|variable| self.mention(variable));
                return unit;
            }
            Some(State::Unused(place, spec)) => {
                self.units.by_name.insert(name.to_owned(), State::BeingChecked);
                self.start_up.recordings.push(Vec::new());
                let unit = self.unit(name, place, spec);
                let mentions = self.start_up.recordings.pop().unwrap_or_default();
                self.units.by_name.insert(name.to_owned(), State::Checked(unit, mentions));
                return unit;
            }
            Some(State::BeingChecked) => place.error(format!("{name} is needed to form itself")),
            None => {
                let known = self.units.by_name.keys().map(String::as_str);
                place.error(format!("there is no unit `{name}`")).suggesting(name, known)
            }
        };
        self.report(fault);
        None
    }

    /// Whether anyone can be a dependent child in the unit.
    pub fn has_children(&self, unit: UnitId) -> bool {
        self.program[unit].conditions.iter().any(|(role, _)| *role == Role::DepChild)
    }

    pub fn note_roles(&mut self, context: &Context, roles: &[Role]) {
        context.fallbacks.iter().for_each(|unit| self.program[*unit].read.add(Roles::of(roles)));
        match (context.definition, &mut self.units.rule) {
            (Some(unit), Some((being_defined, reads))) if unit == *being_defined => {
                reads.add(Roles::of(roles))
            }
            (Some(unit), _) => self.program[unit].read.add(Roles::of(roles)),
            (None, _) => {}
        }
    }

    fn unit(&mut self, name: &str, place: Place<'a>, spec: &'static FunctionSpec) -> Option<UnitId> {
        let mut arguments = Arguments::sort(place, spec, &mut self.diagnostics);
        self.resolve(&mut arguments, |_| true);
        let grouping = match arguments.category("Type")? {
            "IND" => Grouping::Individual,
            "HH" => Grouping::Household,
            _ => Grouping::Subgroup(self.members(&arguments)),
        };
        let id = UnitId(self.program.units.len());
        let gathers = |name: &str| matches!(grouping, Grouping::Subgroup(_)) && arguments.flag(name);
        let barred = [("NoChildIfHead", Role::Head), ("NoChildIfPartner", Role::Partner)];
        self.program.units.push(Unit {
            name: name.to_owned(),
            comment: arguments.function.comment.clone(),
            read: roles_that_gather(&grouping, &arguments),
            head_required: arguments.flag("StopIfNoHeadFound").then(|| Self::place_text(&arguments)),
            never_children: barred
                .into_iter()
                .filter(|(name, _)| arguments.flag(name))
                .map(|it| it.1)
                .collect(),
            has_partners_of_dependants: gathers("AssignPartnerOfDependents"),
            has_children_of_dependants: gathers("AssignDepChOfDependents"),
            partners: match arguments.category("MultiplePartners") {
                Some("ignore") => Partners::Ignore,
                Some("allow") => Partners::Allow,
                _ => Partners::Warn,
            },
            grouping,
            is_static: Truth::Known(arguments.flag("IsStatic")),
            head_income: None,
            head_condition: None,
            conditions: Vec::new(),
            provisional: Vec::new(),
        });
        self.note_keeping(id, &arguments);
        self.unit_rules(id, &arguments);
        self.warn_of_unused_footnotes(&arguments);
        Some(id)
    }

    fn unit_rules(&mut self, id: UnitId, arguments: &Arguments<'a>) {
        let has_children = arguments.get("DepChildCond").is_some();
        let context = |mode| Context::new(mode, Group::OfPerson, Some(id), false);
        let is_individual = self.is_individual(id);
        if !is_individual {
            let income = Some(self.spine.system.head_income.as_str()).filter(|income| !income.is_empty());
            self.program[id].head_income = self.rule(
                id,
                arguments,
                "HeadDefInc",
                income.or(Some("ils_origy")),
                &Context::alone(),
                Self::number,
            );
            let default = has_children.then_some(HEAD_CONDITION);
            self.program[id].head_condition =
                self.rule(id, arguments, "ExtHeadCond", default, &context(Mode::Member), Self::condition);
        }
        if !is_individual && arguments.get("PartnerCond").is_some() {
            // It may find several partners, which deserves its warning even if nothing asks for them.
            self.program[id].read.add(Roles::of(&[Role::Partner]));
        }
        for (role, _, parameter, default) in CONDITIONS {
            let default = Some(default).filter(|_| !matches!(role, Role::DepChild | Role::DepRelative));
            let Some(mut rule) =
                self.rule(id, arguments, parameter, default, &context(Mode::Definition), Self::condition)
            else {
                continue;
            };
            if role == Role::DepChild && arguments.flag("NoChildIfPartner") {
                rule.reads.add(Roles::of(&[Role::Partner]));
            }
            if !(is_individual && role == Role::LoneParent) {
                self.program[id].conditions.push((role, rule));
            }
        }
    }

    fn rule<F>(
        &mut self,
        id: UnitId,
        arguments: &Arguments<'a>,
        name: &str,
        default: Option<&str>,
        context: &Context,
        lower: fn(&mut Self, &Arguments, &Formula, &Context) -> F,
    ) -> Option<Rule<F>> {
        let fallback: Formula;
        let formula = match arguments.formula(name) {
            Some(formula) => formula,
            None => {
                fallback =
                    self.formula(arguments, arguments.place, arguments.spec.parameter(name)?, default?);
                &fallback
            }
        };
        self.units.rule = Some((id, Roles::default()));
        let lowered = lower(self, arguments, formula, context);
        let (_, reads) = self.units.rule.take()?;
        Some(Rule { formula: lowered, reads, comment: formula.comment().to_owned() })
    }

    fn members(&mut self, arguments: &Arguments) -> Vec<Role> {
        let Some(members) = arguments.get("Members") else {
            return Vec::new();
        };
        let mut roles = Vec::new();
        let known = || CONDITIONS.iter().filter(|entry| !entry.1.is_empty());
        for name in members.source.plain_value().split('&') {
            match known().find(|entry| entry.1.eq_ignore_ascii_case(name)) {
                Some(entry) => roles.push(entry.0),
                None => {
                    let fault = members.place.error(format!("`{name}` is not a kind of member"));
                    self.report(fault.suggesting(name, known().map(|entry| entry.1)));
                }
            }
        }
        let is_child = |role: &Role| matches!(role, Role::DepChild | Role::OwnDepChild | Role::LooseDepChild);
        if roles.iter().any(is_child) && arguments.get("DepChildCond").is_none() {
            self.report(members.place.warning("nobody is a dependent child, since DepChildCond is missing"));
        }
        roles
    }
}

fn roles_that_gather(grouping: &Grouping, arguments: &Arguments) -> Roles {
    let Grouping::Subgroup(members) = grouping else {
        return Roles::default();
    };
    let mut roles = Roles::of(members);
    if arguments.flag("AssignDepChOfDependents") || arguments.flag("AssignPartnerOfDependents") {
        roles.add(Roles::of(&DEPENDANTS));
    }
    roles
}
