//! What people read of a sweep: its main figures, rounded, and the words around them.

use crate::notation::rounded;
use crate::solve::shown;
use crate::sweep::{Row, Sweep};
use spinec_statistics::internal::Unit;
use spinec_statistics::internal::number::{Format, grouped};

pub const COST: &str = "net_cost";
pub const POVERTY: &str = "poverty_rate.all";
pub const GINI: &str = "gini";

const MAIN: [(&str, &str); 6] = [
    (COST, "Net cost"),
    (POVERTY, "Poverty rate"),
    ("poverty_gap.all", "Poverty gap"),
    (GINI, "Gini"),
    ("winners", "Winners"),
    ("losers", "Losers"),
];

/// A figure as it is shown.
pub struct Shown {
    pub name: String,
    pub title: String,
    /// Among a row's figures.
    pub position: usize,
    pub baseline: f64,
    unit: Unit,
    pub format: Format,
}

impl Shown {
    pub fn unit(&self) -> &'static str {
        match self.unit {
            Unit::Total if self.format.in_millions => "millions a year",
            Unit::Total | Unit::Amount => "a year",
            Unit::Percent => "%",
            Unit::Persons => "persons",
            Unit::Index => "",
        }
    }

    pub fn text(&self, value: f64) -> String {
        self.format.value(value.is_finite().then_some(value), false)
    }
}

pub fn figures(sweep: &Sweep, rows: &[Row]) -> Vec<Shown> {
    let asked = sweep.asked.iter().map(|name| (&**name, &**name));
    let mut shown: Vec<Shown> = Vec::new();
    for (name, title) in MAIN.into_iter().chain(asked) {
        let found = sweep.figures().enumerate().find(|(_, (figure, _))| figure.name == name);
        if let Some((position, (figure, baseline))) = found.filter(|_| shown.iter().all(|it| it.name != name))
        {
            // What remains of a cost that was solved away is shown at the size of the budget.
            let size = sweep
                .figures()
                .filter(|(it, _)| name == COST && it.name == "balance" && sweep.goal.is_some());
            let values =
                rows.iter().map(|row| row.figures[position]).chain(size.map(|(_, balance)| *balance));
            let (unit, format) = (figure.unit, Format::to_fit(figure.unit, values));
            shown.push(Shown {
                name: name.into(),
                title: title.into(),
                position,
                baseline: *baseline,
                unit,
                format,
            });
        }
    }
    shown
}

/// With as many decimals as six digits of any of the values need.
fn decimals_for(values: impl Iterator<Item = f64>) -> usize {
    let decimals = |value: f64| rounded(value, 6).to_string().split_once('.').map_or(0, |(_, it)| it.len());
    values.map(decimals).max().unwrap_or(0).min(8)
}

/// Two lines of headings, the baseline, and a line for each of the rows.
pub fn table(sweep: &Sweep, figures: &[Shown], rows: &[&Row]) -> impl Iterator<Item = Vec<String>> {
    let constants = sweep.constants();
    let decimals: Vec<usize> =
        (0..constants.len()).map(|at| decimals_for(rows.iter().map(|row| row.constants[at]))).collect();
    let line = move |first: &str, constants: Vec<String>, figure: &dyn Fn(&Shown) -> String| {
        [vec![first.to_owned()], constants, figures.iter().map(figure).collect()].concat()
    };
    let blank = vec![String::new(); constants.len()];
    let first_lines = [
        line("Scenario", constants.iter().map(|name| name.to_string()).collect(), &|it| it.title.clone()),
        line("", blank.clone(), &|it| it.unit().to_owned()),
        line("Baseline", blank, &|it| it.text(it.baseline)),
    ];
    first_lines.into_iter().chain(rows.iter().map(move |row| {
        let text = |(value, decimals): (&f64, &usize)| {
            if value.is_nan() { "none".into() } else { grouped(*value, *decimals, false) }
        };
        let name = sweep.labels().get(row.index).cloned().unwrap_or((row.index + 1).to_string());
        line(&name, row.constants.iter().zip(&decimals).map(text).collect(), &|it| {
            it.text(row.figures[it.position])
        })
    }))
}

pub fn subject(sweep: &Sweep) -> String {
    let (count, system, baseline) = (sweep.count(), sweep.reforms.system(), sweep.reforms.baseline());
    let scenarios =
        format!("{} scenario{}", grouped(count as f64, 0, false), if count == 1 { "" } else { "s" });
    let baseline = if baseline == system { "the system unchanged" } else { baseline };
    format!("{scenarios} of {system} against {baseline}")
}

pub fn method(sweep: &Sweep) -> Vec<String> {
    let solved = sweep.goal.iter().map(|(goal, _)| {
        let (unknown, measure, target) = (&goal.interval.unknown, &goal.target.measure, shown(goal.target.value));
        format!(
            "In each scenario, {unknown} brings {measure} to {target}. Where {measure} jumps over that, the nearer side is shown."
        )
    });
    let own = "Constants are monthly amounts, or plain rates. The net cost is the rise in spending less the rise in \
               revenue. Winners and losers are shares of all people.";
    solved.chain([own.to_owned()]).chain(sweep.notes.method.iter().cloned()).collect()
}

pub fn warnings(sweep: &Sweep) -> Vec<String> {
    [&sweep.warnings(), sweep.caveats()].concat()
}
