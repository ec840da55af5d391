//! `DropUnit`, `KeepUnit` and `AddHHMembers`.

use crate::catalog::FunctionKind;
use crate::ir::{Body, Expr, Holder, Place, Stmt, Subject};
use crate::lower::Lowering;
use crate::lower::expressions::arguments::{Argument, Arguments, Group};
use crate::lower::expressions::formulas::MemberCondition;
use crate::lower::expressions::operands::{Context, Mode};
use crate::lower::names::symbols::Symbol;
use spinec_runtime::prelude::Kind;

/// Each kind of new member, its condition and its method.
const NEWCOMERS: [(&str, &str, &str); 3] = [
    ("Child", "ParentCond", "child_of"),
    ("Partner", "PartnerCond", "partner_for"),
    ("Other", "HHCond", "other_if"),
];

impl<'a> Lowering<'a> {
    pub fn drop_units(&mut self, arguments: &Arguments) {
        let (condition, who, name) = match arguments.spec.kind {
            FunctionKind::DropUnit => ("Drop_Cond", "Drop_Cond_Who", "drop_units"),
            _ => ("Keep_Cond", "Keep_Cond_Who", "keep_units"),
        };
        let Some(unit) = arguments.unit("TAX_UNIT") else {
            return;
        };
        let test =
            self.unit_meets(arguments, condition, who, "one", unit).unwrap_or(Expr::Truth(true).in_mask());
        let call = Expr::Word("people").then(
            name,
            [Expr::TaxUnit(unit), Expr::Word("c"), Expr::For(Subject::Unit, test.into()).borrowed()],
        );
        self.push(arguments, name, Body::Once(vec![Stmt::Do(call)]));
        // A household's seed goes by its position among those that are left.
        let (before, after) = self.functions_around(arguments);
        let repeated = before.iter().filter(|_| !self.symbols.loops.is_empty());
        if after.iter().chain(repeated).any(|function| function.is("RandSeed")) {
            let call = Expr::Word("population").then("count_households", []);
            self.push_for_population(arguments, "count_households", vec![Stmt::Do(call)]);
        }
    }

    pub fn add_members(&mut self, arguments: &Arguments<'a>) {
        let flag = arguments.get("FlagVar").and_then(|argument| self.variable_in(argument));
        let flag = flag.map_or(Expr::Word("None"), |flag| Expr::call("Some", [Expr::Slot(flag)]));
        let dct = self.unmentioned(|lowering| match lowering.known_symbol("dct") {
            Some(Symbol::Variable(variable)) => variable,
            _ => lowering
                .introduce("dct")
                .unwrap_or_else(|| lowering.new_variable("dct", "", Kind::Input, false)),
        });
        let additions =
            arguments.groups("addition").flat_map(|group| self.addition(arguments, group)).collect();
        let additions = Expr::Steps(&["household"], additions);
        let call =
            Expr::Word("people").then("add_members", [Expr::Word("c"), Expr::Slot(dct), flag, additions]);
        self.push(arguments, "add_members", Body::Once(vec![Stmt::Do(call)]));
    }

    fn addition(&mut self, arguments: &Arguments, group: Group<'_, 'a>) -> Vec<Stmt> {
        let who = group.get("Add_Who").and_then(Argument::category);
        let Some((who, needed, method)) = NEWCOMERS.into_iter().find(|it| Some(it.0) == who) else {
            return Vec::new();
        };
        for other in NEWCOMERS.iter().filter(|it| it.1 != needed).filter_map(|it| group.get(it.1)) {
            self.report(
                other.place.warning(format!("Add_Who is {who}, so this is ignored")).underlining_name(),
            );
        }
        let Some(condition) = group.formula(needed) else {
            self.report(group.first().place.error(format!("Add_Who is {who}, so the group needs {needed}")));
            return Vec::new();
        };
        let household = Context::new(Mode::Unit, Holder::Unit, None, false);
        let mut given = vec![if who == "Other" {
            let MemberCondition { common, test } =
                self.member_condition(arguments, condition, &household.with(Mode::Member));
            let any = if test.has_effects() { "any_of_each" } else { "any" };
            Expr::For(
                Subject::Unit,
                Expr::Query(Holder::Unit, any, vec![test.in_mask().for_person()]).after(common).into(),
            )
            .borrowed()
        } else {
            self.truth(arguments, condition, &Context::alone().with(Mode::Personal))
                .in_mask()
                .for_person()
                .borrowed()
        }];
        given.extend(
            (who == "Child").then(|| Expr::Truth(group.get("IsPartnerParent").is_none_or(Argument::is_yes))),
        );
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
        let values = values.into_iter().map(|(variable, value)| Stmt::set(Place::Field(variable), value));
        given.push(Expr::Steps(&["u", "p"], values.collect()).borrowed());
        let call = Stmt::Do(Expr::Word("household").then(method, given));
        Stmt::comment(&group.comment()).into_iter().chain([call]).collect()
    }
}
