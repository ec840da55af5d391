//! `DropUnit`, `KeepUnit` and `AddHHMembers`.

use crate::catalog::FunctionKind;
use crate::ir::{
    self, Addition, BlockWork, Code, Condition, MemberCondition, Newcomer, PopulationWork, Quantifier,
};
use crate::lower::Lowering;
use crate::lower::expressions::arguments::{Argument, Arguments, Group};
use crate::lower::expressions::operands::{Context, Mode};
use crate::lower::names::symbols::Symbol;
use spinec_language::Kind;

/// Each kind of new member, and its condition.
const NEWCOMERS: [(&str, &str); 3] =
    [("Child", "ParentCond"), ("Partner", "PartnerCond"), ("Other", "HHCond")];

impl<'a> Lowering<'a> {
    pub fn drop_units(&mut self, arguments: &Arguments) {
        let (condition, who, name) = match arguments.spec.kind {
            FunctionKind::DropUnit => ("Drop_Cond", "Drop_Cond_Who", "drop_units"),
            _ => ("Keep_Cond", "Keep_Cond_Who", "keep_units"),
        };
        let Some(unit) = arguments.unit("TAX_UNIT") else {
            return;
        };
        let condition =
            self.unit_meets(arguments, condition, who, "one", unit).unwrap_or(Condition::known(true));
        let keeps = arguments.spec.kind == FunctionKind::KeepUnit;
        self.push_for_blocks(arguments, name, BlockWork::DropUnits { unit, condition, keeps });
        // A household's seed goes by its position among those that are left.
        let (before, after) = self.functions_around(arguments);
        let repeated = before.iter().filter(|_| !self.symbols.loops.is_empty());
        if after.iter().chain(repeated).any(|function| function.is("RandSeed")) {
            self.push_for_population(arguments, "count_households", PopulationWork::CountHouseholds);
        }
    }

    pub fn add_members(&mut self, arguments: &Arguments<'a>) {
        let flag = arguments.get("FlagVar").and_then(|argument| self.variable_in(argument));
        let dct = self.unmentioned(|lowering| match lowering.known_symbol("dct") {
            Some(Symbol::Variable(variable)) => variable,
            _ => lowering
                .introduce("dct")
                .unwrap_or_else(|| lowering.new_variable("dct", "", Kind::Input, false)),
        });
        let additions =
            arguments.groups("addition").filter_map(|group| self.addition(arguments, group)).collect();
        self.push_for_blocks(arguments, "add_members", BlockWork::AddMembers { dct, flag, additions });
    }

    fn addition(&mut self, arguments: &Arguments, group: Group<'_, 'a>) -> Option<Addition> {
        let who = group.get("Add_Who").and_then(Argument::category);
        let (who, needed) = NEWCOMERS.into_iter().find(|it| Some(it.0) == who)?;
        for other in NEWCOMERS.iter().filter(|it| it.1 != needed).filter_map(|it| group.get(it.1)) {
            self.report(
                other.place.warning(format!("Add_Who is {who}, so this is ignored")).underlining_name(),
            );
        }
        let Some(condition) = group.formula(needed) else {
            self.report(group.first().place.error(format!("Add_Who is {who}, so the group needs {needed}")));
            return None;
        };
        let household = Context::new(Mode::Unit, ir::Group::Current, None, false);
        let who = match who {
            "Child" => {
                Newcomer::Child { is_of_couple: group.get("IsPartnerParent").is_none_or(Argument::is_yes) }
            }
            "Partner" => Newcomer::Partner,
            _ => Newcomer::Other,
        };
        let condition = if who == Newcomer::Other {
            let MemberCondition { common, test } =
                self.member_condition(arguments, condition, &household.with(Mode::Member));
            let any = if test.shows() { Quantifier::AnyOfEach } else { Quantifier::Any };
            Condition::OfMembers(any, test.into()).after(common)
        } else {
            self.condition(arguments, condition, &Context::alone().with(Mode::Personal))
        };
        let mut values = Vec::new();
        for (argument, formula) in group.all("").filter_map(|argument| Some((argument, argument.formula()?)))
        {
            if ["idhh", "idperson", "dwt", "dct"]
                .iter()
                .any(|name| argument.source.name.eq_ignore_ascii_case(name))
            {
                self.report(
                    argument.place.error("this variable of a new member is set for you").underlining_name(),
                );
            }
            // Naming a variable here does not make it known to wildcards, or read it from the data.
            if let Some(variable) = self.unmentioned(|lowering| lowering.named_variable(argument.place)) {
                values.push((variable, self.number(arguments, formula, &household)));
            }
        }
        values.sort_by_key(|(variable, _)| *variable);
        Some(Addition { comment: group.comment(), who, condition, values })
    }
}
