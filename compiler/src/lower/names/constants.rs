//! The table of constants, and those that every system has.

use super::symbols::Symbol;
use crate::ir::{ConstId, Constant, Definition, Operator, Uniform};
use crate::lower::Lowering;
use crate::model::Index;

const EXCHANGE_RATE: &str = "$exchangeRate";

impl<'a> Lowering<'a> {
    pub fn new_constant(&mut self, name: &str, comment: &str) -> ConstId {
        let constant = self.unnamed_constant(name, comment);
        self.symbols.insert(name, Symbol::Constant(constant));
        constant
    }

    /// One that the model cannot refer to.
    pub(super) fn unnamed_constant(&mut self, name: &str, comment: &str) -> ConstId {
        let constant = ConstId(self.program.constants.len());
        self.program.constants.push(Constant {
            name: name.to_owned(),
            comment: comment.to_owned(),
            is_fixed: false,
            is_computed: false,
            goes_by_name: false,
            is_reading: false,
            stands_for: None,
        });
        constant
    }

    /// A loop's counter or a result of `Totals`.
    pub fn computed_constant(&mut self, name: &str) -> ConstId {
        let constant = self.new_constant(name, "");
        self.program[constant].is_computed = true;
        self.readings.note_late(constant);
        self.offer_constant(constant, false);
        constant
    }

    pub fn can_redefine(&self, constant: ConstId) -> bool {
        self.literal_value(constant).is_none() && !self.program[constant].is_computed
    }

    /// The value of a constant that is a plain number, which can then no longer be set.
    pub fn known_constant(&mut self, name: &str) -> Option<f64> {
        let Symbol::Constant(constant) = self.known_symbol(name)? else {
            return None;
        };
        self.program[constant].is_fixed = true;
        let definitions = self.program.functions().flat_map(|function| function.body.definitions());
        self.literal_value(constant)
            .or_else(|| definitions.filter(|it| it.constant == constant).last()?.value.as_plain())
    }

    pub fn new_literal(
        &mut self,
        name: &str,
        comment: &str,
        policy: &str,
        (known, value): (f64, Uniform),
    ) -> ConstId {
        let constant = self.new_constant(name, comment);
        self.symbols.literals.insert(constant, known);
        self.program.definitions.push(Definition {
            constant,
            value,
            policy: policy.to_owned(),
            guard: None,
            is_conditional: false,
            is_late: false,
        });
        constant
    }

    pub fn literal_value(&self, constant: ConstId) -> Option<f64> {
        self.symbols.literals.get(&constant).copied()
    }

    pub fn index_named(&self, name: &str) -> Option<&'a Index> {
        self.spine.indices.iter().find(|index| index.name.eq_ignore_ascii_case(name))
    }

    /// An uprating index, a table's entry or the exchange rate, which enters the program when it is first used.
    pub(super) fn built_in_constant(&mut self, name: &str) -> Option<ConstId> {
        if name.eq_ignore_ascii_case(EXCHANGE_RATE) {
            // Conversions take a missing rate for 1, but EUROMOD shows it here as -1.
            let rate = self.spine.exchange_rate.unwrap_or(-1.0);
            return Some(self.new_literal(
                EXCHANGE_RATE,
                "National currency to the euro",
                "",
                (rate, Uniform::plain(rate)),
            ));
        }
        if let Some(entry) = self.spine.table_constants.get(name) {
            let value = (entry.value, Uniform::plain(entry.value));
            return Some(self.new_literal(&entry.name, entry.description, "", value));
        }
        let index = self.index_named(name)?;
        let value =
            match index.value(&self.spine.system.year).zip(index.value(&self.spine.dataset.income_year)) {
                Some((now, then)) => {
                    (now / then, Uniform::plain(now).with(Operator::Divide, Uniform::plain(then)))
                }
                None => (1.0, Uniform::plain(1.0)),
            };
        Some(self.new_literal(&index.name.to_lowercase(), &index.description, "", value))
    }

    pub(super) fn offer_built_in_constants(&mut self) {
        let indices = self.spine.indices.iter().map(|index| index.name.as_str());
        let tables = self.spine.table_constants.names();
        for name in [EXCHANGE_RATE].into_iter().chain(indices).chain(tables) {
            if self.start_up.is_selectable(name)
                && let Some(Symbol::Constant(constant)) = self.known_symbol(name)
            {
                self.offer_constant(constant, true);
            }
        }
    }
}
