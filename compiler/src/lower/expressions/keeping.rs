//! `IsStatic = yes`, written out. EUROMOD takes it for `no`, unless some function asks the unit a
//! query that looks at its other members.

use super::arguments::Arguments;
use crate::catalog::{Answer, FunctionKind, Query};
use crate::diagnostics::Place;
use crate::formula::Operand;
use crate::ir::{Trait, Truth, UnitId};
use crate::lower::Lowering;
use std::collections::BTreeMap;

#[derive(Default)]
pub struct Keeping<'a> {
    written_out: Vec<(UnitId, Place<'a>)>,
    /// By the name of a unit: when such a query is asked of it, as a condition on the input's header.
    is_asked: BTreeMap<String, Truth>,
}

fn looks_at_others(query: &Query) -> bool {
    use Trait::{LoneParent, LoneParentOfDepChild, LooseDepChild, Parent, ParentOfDepChild, Partner};
    matches!(
        query.answer,
        Answer::Is(Partner | Parent | ParentOfDepChild | LoneParent | LoneParentOfDepChild | LooseDepChild)
            | Answer::IsNthChild
            | Answer::Ranks(_)
            | Answer::CountOf(_)
            | Answer::CountOfAll(_)
            | Answer::ChildrenOfCouple(_)
    )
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
        let is_asked = self.keeping.is_asked.entry(unit.source.plain_value()).or_insert(Truth::Known(false));
        *is_asked = match (is_asked.clone(), self.guard.clone()) {
            (Truth::Known(true), _) | (_, None) => Truth::Known(true),
            (Truth::Known(false), Some(guard)) => guard,
            (earlier, Some(guard)) if earlier == guard => guard,
            (earlier, Some(guard)) => earlier.or(guard),
        };
    }

    pub fn finish_keeping(&mut self) {
        for (unit, place) in std::mem::take(&mut self.keeping.written_out) {
            let is_asked =
                self.keeping.is_asked.remove(&self.program[unit].name).unwrap_or(Truth::Known(false));
            let when = if is_asked == Truth::Known(false) { "" } else { " on some data" };
            if is_asked != Truth::Known(true) {
                let message = format!(
                    "written out, this acts as no{when}, as in EUROMOD: the unit is formed at each use"
                );
                self.report(place.warning(message).help("leave the parameter out to keep the unit"));
            }
            self.program[unit].is_static = is_asked;
        }
    }
}
