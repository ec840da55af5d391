//! `Totals` and `CumulativeSum`, which need the whole population.

use crate::diagnostics::Place;
use crate::ir::{
    ConstId, CumulativeSum, Group, Holder, Number, Operator, PopulationWork, Quantile, Statistic, Total,
    Totals, VarId,
};
use crate::lower::Lowering;
use crate::lower::expressions::arguments::Arguments;
use crate::lower::expressions::resolve::Formula;
use crate::lower::names::symbols::{Symbol, WEIGHT};
use spinec_language::Kind;

/// Each parameter that names results, with the statistics that it asks for and the search that finds them.
fn statistics() -> [(&'static str, Vec<Statistic>, Option<Quantile>); 10] {
    [
        ("Varname_Sum", vec![Statistic::Sum], None),
        ("Varname_Mean", vec![Statistic::Mean], None),
        ("Varname_Median", vec![Statistic::Median], Some(Quantile::Median)),
        ("Varname_Decile", (1..=9).map(Statistic::Decile).collect(), Some(Quantile::Deciles)),
        ("Varname_Quintile", (1..=4).map(Statistic::Quintile).collect(), Some(Quantile::Quintiles)),
        ("Varname_Count", vec![Statistic::CountNonzero], None),
        ("Varname_PosCount", vec![Statistic::CountPositive], None),
        ("Varname_NegCount", vec![Statistic::CountNegative], None),
        ("Varname_Min", vec![Statistic::Min], None),
        ("Varname_Max", vec![Statistic::Max], None),
    ]
}

impl Lowering<'_> {
    pub fn totals(&mut self, arguments: &Arguments) {
        let Some(unit) = arguments.unit("TAX_UNIT") else {
            return;
        };
        let context = self.context_on(unit, true);
        let aggregates: Vec<&Formula> =
            arguments.all("Agg").filter_map(|argument| argument.formula()).collect();
        let amounts = aggregates.iter().map(|formula| self.number(arguments, formula, &context)).collect();
        let included = self.unit_meets(arguments, "Incl_Cond", "Incl_Cond_Who", "all", unit);
        let weight = arguments.flag("Use_Weights").then(|| {
            arguments.get("Weight_Var").and_then(|argument| self.variable_in(argument)).unwrap_or(WEIGHT)
        });
        if let (Some(quintiles), None) = (arguments.get("Varname_Quintile"), arguments.get("Varname_Decile"))
        {
            let message = "without Varname_Decile, EUROMOD finds only the first quintile and nothing above it; so does spinec";
            self.report(quintiles.place.warning(message).underlining_name());
        }
        let mut totals =
            Totals { unit, included, weight, amounts, quantiles: Vec::new(), results: Vec::new() };
        for (parameter, statistics, search) in statistics() {
            let Some(prefix) = arguments.get(parameter) else { continue };
            totals.quantiles.extend(search);
            for (of, (operand, _)) in
                aggregates.iter().enumerate().filter_map(|(of, it)| Some((of, it.sole()?)))
            {
                for &statistic in &statistics {
                    let digit = match statistic {
                        Statistic::Decile(number) | Statistic::Quintile(number) => number.to_string(),
                        _ => String::new(),
                    };
                    let name = format!("{}{digit}_{}", prefix.source.plain_value(), operand.name);
                    let result = self.statistic(&name, prefix.place, arguments);
                    totals.results.extend(result.map(|(constant, variable)| Total {
                        of,
                        statistic,
                        constant,
                        variable,
                    }));
                }
            }
        }
        match totals.results.is_empty() {
            true => self.report(arguments.place.warning("no statistic is named, so nothing is worked out")),
            false => self.push_for_population(arguments, "totals", PopulationWork::Totals(totals)),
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
            keys.extend(group.formula("SortingVar").map(|key| self.number(arguments, key, &context)));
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
            amount = amount.with(Operator::Multiply, Number::Variable(WEIGHT, Holder::Unit(Group::Current)));
        }
        let sum =
            CumulativeSum { unit, keys, amount, is_relative: !arguments.flag("SummingAbsolute"), target };
        let name = self.program[target].name.clone();
        self.push_for_population(arguments, &name, PopulationWork::CumulativeSum(sum));
    }
}
