//! `IsStatic = yes`, written out. EUROMOD takes it for `no`, unless some function asks the unit a
//! query that looks at its other members.

use super::arguments::Arguments;
use crate::catalog::{Answer, FunctionKind, Query, Takes};
use crate::diagnostics::Place;
use crate::formula::Operand;
use crate::ir::{Expr, Operator, UnitId};
use crate::lower::Lowering;
use std::collections::BTreeMap;

/// Besides the counts and the rankings.
const ABOUT_OTHERS: [&str; 6] = [
    "IsPartner",
    "IsParent",
    "IsParentOfDepChild",
    "IsLoneParent",
    "IsLoneParentOfDepChild",
    "IsLooseDepChild",
];

#[derive(Default)]
pub struct Keeping<'a> {
    written_out: Vec<(UnitId, Place<'a>)>,
    /// By the name of a unit: when such a query is asked of it, as a condition on the input's header.
    is_asked: BTreeMap<String, Expr>,
}

fn looks_at_others(query: &Query) -> bool {
    let is_count = matches!(query.answer, Answer::ForUnit(_)) || query.takes == Takes::Ages;
    is_count
        || matches!(query.takes, Takes::Ranks | Takes::Ranking)
        || query.names.iter().any(|name| ABOUT_OTHERS.contains(name))
}

impl<'a> Lowering<'a> {
    pub(super) fn note_keeping(&mut self, unit: UnitId, arguments: &Arguments<'a>) {
        let flag = arguments.get("IsStatic").filter(|flag| flag.is_yes());
        self.keeping.written_out.extend(flag.map(|flag| (unit, flag.place)));
    }

    /// The query's own level counts, or else the function's unit, even within another operand's footnote.
    pub(super) fn note_question(&mut self, arguments: &Arguments, operand: &Operand, query: &Query) {
        if arguments.spec.kind == FunctionKind::DefTu || !looks_at_others(query) {
            return;
        }
        let Some(unit) = arguments.footnote("#_Level", &operand.footnotes).or(arguments.get("TAX_UNIT"))
        else {
            return;
        };
        // EUROMOD checks the unit here, so the variables of its conditions come to be known now.
        self.unit_named(&unit.source.plain_value(), unit.place);
        let is_asked = self.keeping.is_asked.entry(unit.source.plain_value()).or_insert(Expr::Truth(false));
        *is_asked = match (is_asked.clone(), self.guard.clone()) {
            (Expr::Truth(true), _) | (_, None) => Expr::Truth(true),
            (Expr::Truth(false), Some(guard)) => guard,
            (earlier, Some(guard)) if earlier == guard => guard,
            (earlier, Some(guard)) => earlier.binary(Operator::Or, guard),
        };
    }

    pub fn finish_keeping(&mut self) {
        for (unit, place) in std::mem::take(&mut self.keeping.written_out) {
            let is_asked =
                self.keeping.is_asked.remove(&self.program[unit].name).unwrap_or(Expr::Truth(false));
            let when = if is_asked == Expr::Truth(false) { "" } else { " on some data" };
            if is_asked != Expr::Truth(true) {
                let message = format!(
                    "written out, this acts as no{when}, as in EUROMOD: the unit is formed at each use"
                );
                self.report(place.warning(message).help("leave the parameter out to keep the unit"));
            }
            self.program[unit].is_static = is_asked;
        }
    }
}
