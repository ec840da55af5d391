//! `Totals` and `CumulativeSum`, which need the whole population.

use crate::diagnostics::Place;
use crate::ir::{self, ConstId, Expr, Holder, Operator, Stmt, Subject, UnitId, VarId};
use crate::lower::Lowering;
use crate::lower::expressions::arguments::Arguments;
use crate::lower::expressions::resolve::Formula;
use crate::lower::names::symbols::{Symbol, WEIGHT};
use spinec_runtime::prelude::Kind;

/// Each statistic's parameter, its method, how many there are, and the search that finds it.
const STATISTICS: [(&str, &str, u8, Option<&str>); 10] = [
    ("Varname_Sum", "sum", 1, None),
    ("Varname_Mean", "mean", 1, None),
    ("Varname_Median", "median", 1, Some("Quantile::Median")),
    ("Varname_Decile", "decile", 9, Some("Quantile::Deciles")),
    ("Varname_Quintile", "quintile", 4, Some("Quantile::Quintiles")),
    ("Varname_Count", "count_nonzero", 1, None),
    ("Varname_PosCount", "count_positive", 1, None),
    ("Varname_NegCount", "count_negative", 1, None),
    ("Varname_Min", "min", 1, None),
    ("Varname_Max", "max", 1, None),
];

fn all_units(unit: UnitId) -> Expr {
    Expr::Word("population").then("by", [Expr::TaxUnit(unit), Expr::Word("c")])
}

fn for_unit(code: Expr) -> Expr {
    Expr::For(Subject::Unit, code.into()).borrowed()
}

impl Lowering<'_> {
    pub fn totals(&mut self, arguments: &Arguments) {
        let Some(unit) = arguments.unit("TAX_UNIT") else {
            return;
        };
        let (mut units, context) = (all_units(unit), self.context_on(unit, true));
        let aggregates: Vec<&Formula> =
            arguments.all("Agg").filter_map(|argument| argument.formula()).collect();
        let values =
            aggregates.iter().map(|formula| self.number(arguments, formula, &context).in_lanes()).collect();
        if let Some(test) = self.unit_meets(arguments, "Incl_Cond", "Incl_Cond_Who", "all", unit) {
            units = units.then("only", [for_unit(test)]);
        }
        if arguments.flag("Use_Weights") {
            let weight = arguments.get("Weight_Var").and_then(|argument| self.variable_in(argument));
            units = units.then("weighted_by", [Expr::Slot(weight.unwrap_or(WEIGHT))]);
        }
        let mut steps = vec![Stmt::Let("total", units.then("totals", [for_unit(Expr::Array(values))]))];
        let wanted =
            || STATISTICS.iter().filter_map(|statistic| Some((arguments.get(statistic.0)?, statistic)));
        let searches: Vec<Expr> = wanted().filter_map(|(_, statistic)| statistic.3.map(Expr::Word)).collect();
        let total = |index: usize| Expr::Element(Expr::Word("total").into(), index);
        if !searches.is_empty() {
            let search = |index| total(index).then("quantiles", [Expr::Array(searches.clone()).borrowed()]);
            steps.push(Stmt::Let("quantiles", Expr::Array((0..aggregates.len()).map(search).collect())));
        }
        if let (Some(quintiles), None) = (arguments.get("Varname_Quintile"), arguments.get("Varname_Decile"))
        {
            let message = "without Varname_Decile, EUROMOD finds only the first quintile and nothing above it; so does spinec";
            self.report(quintiles.place.warning(message).underlining_name());
        }
        for (prefix, (_, method, count, search)) in wanted() {
            for (index, (operand, _)) in
                aggregates.iter().enumerate().filter_map(|(index, it)| Some((index, it.sole()?)))
            {
                let source = if search.is_some() {
                    Expr::Element(Expr::Word("quantiles").into(), index)
                } else {
                    total(index)
                };
                for number in (1..=*count).map(|number| (*count > 1).then_some(number)) {
                    let digit = number.map(|number| number.to_string()).unwrap_or_default();
                    let name = format!("{}{digit}_{}", prefix.source.plain_value(), operand.name);
                    let value =
                        source.clone().then(method, Vec::from_iter(number.map(|it| Expr::Number(it.into()))));
                    let Some((constant, variable)) = self.statistic(&name, prefix.place, arguments) else {
                        continue;
                    };
                    steps.push(Stmt::set(ir::Place::Constant(constant), value));
                    let give = |variable| {
                        Expr::Word("population")
                            .then("give_everyone", [Expr::Slot(variable), Expr::Constant(constant)])
                    };
                    steps.extend(variable.map(give).map(Stmt::Do));
                }
            }
        }
        match steps.len() {
            1 => self.report(arguments.place.warning("no statistic is named, so nothing is worked out")),
            _ => self.push_for_population(arguments, "totals", steps),
        }
    }

    /// A result without a `$`, or with `As_Variables`, is also a variable of each person.
    fn statistic(
        &mut self,
        name: &str,
        place: Place,
        arguments: &Arguments,
    ) -> Option<(ConstId, Option<VarId>)> {
        let known = match self.known_symbol(name) {
            None if !self.check_new_name(name, place) => return None,
            None if name.starts_with('$') && !arguments.flag("As_Variables") => {
                return Some((self.computed_constant(name), None));
            }
            None => {
                let constant = self.new_constant(name, "");
                self.program[constant].is_computed = true;
                let variable = self.new_variable(name, "", Kind::Simulated, false);
                self.symbols.read_only.insert(variable);
                self.symbols.totals.insert(variable, constant);
                return Some((constant, Some(variable)));
            }
            Some(Symbol::Constant(constant)) if self.literal_value(constant).is_none() => {
                Some((constant, None))
            }
            Some(Symbol::Variable(variable)) => {
                self.symbols.totals.get(&variable).map(|it| (*it, Some(variable)))
            }
            Some(_) => None,
        };
        let Some((constant, _)) = known else {
            self.report(place.error(format!("{name} exists already")));
            return None;
        };
        if arguments.flag("WarnIfDuplicateDefinition") {
            self.report(place.warning(format!("{name} exists already, and is overwritten")));
        }
        self.program[constant].is_computed = true;
        known
    }

    pub fn cumulative_sum(&mut self, arguments: &Arguments) {
        let target = arguments.get("OutputVar").and_then(|argument| self.variable_in(argument));
        let (Some(unit), Some(target), Some(summed)) =
            (arguments.unit("TAX_UNIT"), target, arguments.formula("SummingVar"))
        else {
            return;
        };
        let (context, mut keys) = (self.context_on(unit, true), Vec::new());
        for group in arguments.groups("key") {
            keys.extend(
                group.formula("SortingVar").map(|key| self.number(arguments, key, &context).in_lanes()),
            );
            if let Some(order) = group.get("SortingAsc").filter(|order| !order.is_yes()) {
                self.report(
                    order
                        .place
                        .warning("EUROMOD sorts in ascending order whatever this says; so does spinec"),
                );
            }
        }
        let mut amount = self.number(arguments, summed, &context);
        if arguments.flag("SummingWeighted") {
            amount = amount.binary(Operator::Multiply, Expr::Variable(WEIGHT, Holder::Unit));
        }
        let mut sums =
            all_units(unit).then("running_sums", [for_unit(Expr::Array(keys)), for_unit(amount.in_lanes())]);
        if !arguments.flag("SummingAbsolute") {
            sums = sums.then("relative_to_total", []);
        }
        let name = self.program[target].name.clone();
        self.push_for_population(
            arguments,
            &name,
            vec![Stmt::Do(sums.then("store_in", [Expr::Slot(target)]))],
        );
    }
}
