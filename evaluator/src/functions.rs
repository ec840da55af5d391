//! A function of the spine.

use crate::constants::Constants;
use crate::lasting::label;
use crate::scope::Scope;
use spinec_ir::{
    self as ir, Addition, BlockWork, Body, ByParts, Change, ChangeBy, Changing, CumulativeSum, Function,
    Newcomer, PopulationWork, Reading, RunCondition, Statistic, Total, Uniform,
};
use spinec_runtime::direct::{Additions, Member, Newcomers, Part, Quantiles, Totals, Unit, define_each_part};
use spinec_runtime::prelude::{By, People, Population};

pub fn on_block(function: &Function, people: &mut People, c: &mut Constants) {
    match function.includes_resting {
        true => where_condition_holds(function, &mut people.everyone(), c),
        false => where_condition_holds(function, people, c),
    }
}

fn where_condition_holds(function: &Function, people: &mut People, c: &mut Constants) {
    let form = |people: &People, c: &Constants| {
        function.forms.iter().for_each(|it| _ = people.form(c.plan.unit(*it), c))
    };
    match &function.condition {
        Some(RunCondition::Personal(test)) => {
            form(people, c);
            let people = &mut people.in_households_where(c, &|p| c.scope().asking(p).condition(test));
            body(&function.body, people, c);
        }
        Some(RunCondition::Common(test)) if !c.scope().truth(test) => form(people, c),
        Some(RunCondition::Common(_)) | None => body(&function.body, people, c),
    }
}

pub fn body(body: &Body, people: &mut People, c: &mut Constants) {
    match body {
        Body::Nothing => {}
        Body::Reset(variables) => people.reset(&c.plan.slots(variables)),
        Body::Constants(definitions) => definitions.iter().for_each(|definition| c.assign(definition)),
        Body::ConstantsByParts(by_parts) => constants_by_parts(by_parts, c),
        Body::Block(work) => c.scope().block_work(people, work),
        Body::Population(_) => unreachable!("such a function stands between stages"),
    }
}

fn constants_by_parts(ByParts { components, lists, formula }: &ByParts<Uniform>, c: &mut Constants) {
    let (components, set) = (c.data.components[components.0].clone(), c.set.clone());
    define_each_part(&components, &set, c, &|c, component, values| {
        let (c, parts): (&Constants, Vec<Part>) =
            (c.typed(), values.iter().copied().map(Part::Constant).collect());
        c.plan.trace().inspect(|trace| trace.part(&component.name));
        c.scope().with_parts(lists, &parts).uniform(formula)
    });
}

impl Scope<'_> {
    fn block_work(&self, people: &mut People, work: &BlockWork) {
        let Self { c, plan, .. } = *self;
        match work {
            BlockWork::Calculation(calculation) => self.calculation(people, calculation),
            BlockWork::EachPerson(actions) => people.for_each(c, |p| self.asking(p).actions(p, actions)),
            BlockWork::VariablesByParts(ByParts { components, lists, formula }) => {
                people.for_each_part(&c.data.components[components.0], c, &|p, component| {
                    plan.trace().inspect(|trace| trace.part(&component.name));
                    self.asking(p).with_parts(lists, &component.operands).number(formula)
                });
            }
            BlockWork::Change(change) => self.change(people, change),
            BlockWork::Seed(seed) => people.seed(self.uniform(seed)),
            BlockWork::UpdateUnits(Some(unit)) => people.update(plan.unit(*unit)),
            BlockWork::UpdateUnits(None) => people.update_all(),
            BlockWork::Output(output) => self.rows(people, output),
            BlockWork::DropUnits { unit, condition, keeps } => {
                let (unit, condition) = (plan.unit(*unit), &|u: &Unit| self.at(u).condition(condition));
                if *keeps {
                    people.keep_units(unit, c, condition)
                } else {
                    people.drop_units(unit, c, condition)
                }
            }
            BlockWork::AddMembers { dct, flag, additions } => {
                people.add_members(c, plan.slot(*dct), flag.map(|flag| plan.slot(flag)), |household| {
                    additions.iter().for_each(|addition| self.addition(household, addition));
                });
            }
            BlockWork::Read(reading) => self.reading(people, reading),
        }
    }

    fn change(&self, people: &mut People, Change { variables, pick, eligibility, operation }: &Change) {
        let variables = self.c.variables(variables);
        let change = people.change(*pick, &variables, self.c);
        let change = eligibility.iter().fold(change, |change, it| change.where_eligible(self.plan.slot(*it)));
        let (Changing::Multiply(by) | Changing::Increase(by)) = operation else {
            return change.negative_to_zero();
        };
        let apply = |by: By| {
            match (self.plan.trace(), &by) {
                (Some(trace), By::Variables(operands)) => trace.operands(&variables, operands),
                (Some(trace), By::Factors(factors)) => trace.factors(&variables, factors),
                _ => {}
            }
            if matches!(operation, Changing::Multiply(_)) { change.multiply(by) } else { change.increase(by) }
        };
        match by {
            ChangeBy::Formula(formula) => apply(By::Formula(&|p| self.asking(p).number(formula))),
            ChangeBy::Variables(operands) => apply(By::Variables(&self.c.variables(operands))),
            ChangeBy::Factors(factors) => apply(By::Factors(factors)),
            ChangeBy::FactorsOf(selection) => apply(By::Factors(self.c.selection(*selection).factors())),
        }
    }

    fn addition(&self, household: &mut Additions, Addition { who, condition, values, .. }: &Addition) {
        let is_met = &|p: &Member| self.asking(p).condition(condition);
        let values = &|u: &Unit, new: &Newcomers| {
            values
                .iter()
                .for_each(|(variable, value)| new.set(self.plan.slot(*variable), self.at(u).number(value)));
        };
        match who {
            Newcomer::Child { is_of_couple } => household.child_of(is_met, *is_of_couple, values),
            Newcomer::Partner => household.partner_for(is_met, values),
            Newcomer::Other => household.other_if(&|u| self.at(u).condition(condition), values),
        }
    }

    fn reading(&self, people: &mut People, reading: &Reading) {
        let mut read = people.read(&self.c.data.files[reading.file.0], label(&reading.path));
        read = reading
            .skipped_columns
            .iter()
            .fold(read, |read, columns| read.skipping_columns(self.uniform(columns)));
        read = reading.default.iter().fold(read, |read, default| read.or_else(self.uniform(default)));
        let (read, row_key) =
            (if reading.is_by_ranges { read.by_ranges() } else { read }, self.plan.slot(reading.row_key));
        match reading.cell.map(|cell| cell.map(|variable| self.plan.slot(variable))) {
            Some([column_key, target]) => read.look_up(row_key, column_key, target),
            None => read.columns_by(row_key),
        }
    }
}

pub fn on_population(function: &Function, population: &mut Population, c: &mut Constants) {
    let Body::Population(work) = &function.body else {
        unreachable!("any other function is within a stage");
    };
    if matches!(&function.condition, Some(RunCondition::Common(test)) if !c.scope().truth(test)) {
        return;
    }
    match work {
        PopulationWork::Totals(wanted) => totals(wanted, population, c),
        PopulationWork::CumulativeSum(CumulativeSum { unit, keys, amount, is_relative, target }) => {
            let sums = population.by(c.plan.unit(*unit), c).running_sums_by(
                keys.len(),
                &|u| c.scope().at(u).numbers(keys),
                &|u| c.scope().at(u).number(amount),
            );
            if *is_relative { sums.relative_to_total() } else { sums }.store_in(c.plan.slot(*target));
        }
        PopulationWork::CountHouseholds => population.count_households(),
        PopulationWork::Publish(file) => {
            population.publish_output();
            c.data.files[file.0].forget();
        }
        PopulationWork::CallProgram { program, arguments, waits } => {
            population.call_program(label(program), arguments, *waits)
        }
    }
}

fn totals(wanted: &ir::Totals, population: &mut Population, c: &mut Constants) {
    let ir::Totals { unit, included, weight, amounts, quantiles, results } = wanted;
    let totals = {
        let c = &*c;
        let is_included = included.as_ref().map(|test| move |u: &Unit| c.scope().at(u).condition(test));
        let units =
            is_included.iter().fold(population.by(c.plan.unit(*unit), c), |units, test| units.only(test));
        let units = weight.iter().fold(units, |units, weight| units.weighted_by(c.plan.slot(*weight)));
        units.totals_of(amounts.len(), &|u| c.scope().at(u).numbers(amounts))
    };
    let search =
        |total: &Totals| if quantiles.is_empty() { Quantiles::default() } else { total.quantiles(quantiles) };
    let quantiles: Vec<Quantiles> = totals.iter().map(search).collect();
    for Total { of, statistic, constant, variable } in results {
        let (total, quantiles) = (&totals[*of], &quantiles[*of]);
        let value = match *statistic {
            Statistic::Sum => total.sum(),
            Statistic::Mean => total.mean(),
            Statistic::CountNonzero => total.count_nonzero(),
            Statistic::CountPositive => total.count_positive(),
            Statistic::CountNegative => total.count_negative(),
            Statistic::Min => total.min(),
            Statistic::Max => total.max(),
            Statistic::Median => quantiles.median(),
            Statistic::Quintile(rank) => quantiles.quintile(rank.into()),
            Statistic::Decile(rank) => quantiles.decile(rank.into()),
        };
        *c.get_mut(*constant) = value;
        variable.iter().for_each(|variable| population.give_everyone(c.plan.slot(*variable), value));
    }
}
