//! Every figure that a report can hold, with its name, unit and place.

use crate::accounts::{Accounts, Item};
use crate::living::HouseholdType;

/// The order of the variants is the order of the rows. An index points into `Accounts`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Measure {
    Revenue(usize),
    TotalRevenue,
    Spending(usize),
    TotalSpending,
    Balance,
    Purpose(usize),
    PovertyRate(HouseholdType),
    PovertyGap(HouseholdType),
    PovertyLine,
    Population,
    Gini,
    P80P20,
    /// At this percentile.
    Quintile(usize),
    Effect(Indicator, Stage),
    /// A decile's share of it.
    Share(Flow, usize),
    ToPoor(usize),
    ToPoorBefore(usize),
    NetCost,
    Winners,
    Losers,
    Unaffected,
    MeanGain(Among),
    RelativeGain(Among),
    Tax(usize),
    Payers(usize),
    Benefit(usize),
    Recipients(usize),
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Indicator {
    PovertyRate,
    PovertyGap,
    Gini,
}

/// In relation to taxes and benefits.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stage {
    Before,
    After,
    Difference,
}

/// A kind of payment by or to households.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Flow {
    Paid(usize),
    Received(usize),
}

impl Flow {
    pub fn all(accounts: &Accounts) -> impl Iterator<Item = Self> {
        (0..accounts.paid.len()).map(Self::Paid).chain((0..accounts.received.len()).map(Self::Received))
    }

    pub fn item(self, accounts: &Accounts) -> &Item {
        match self {
            Self::Paid(index) => &accounts.paid[index],
            Self::Received(index) => &accounts.received[index],
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Among {
    /// From 1, the poorest, to 10.
    Decile(usize),
    Everyone,
}

/// A file's own figure, or its difference from the baseline. The index is the file's.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Column {
    Level(usize),
    Change(usize),
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Key {
    /// An index into the groups of the breakdown, or none for the whole population.
    pub group: Option<usize>,
    pub measure: Measure,
    pub column: Column,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Panel {
    Budget,
    Poverty,
    Inequality,
    Effect,
    Incidence,
    Reform,
    Instruments,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Unit {
    /// Money a year, summed over the population.
    Total,
    /// Money a year for an equivalent adult.
    Amount,
    Percent,
    Persons,
    Index,
}

/// How a measure appears.
pub struct Description {
    pub panel: Panel,
    /// The heading of the rows that it stands among, which share its unit.
    pub section: String,
    pub unit: Unit,
    /// Its lasting name in JSON.
    pub name: String,
    pub label: String,
}

/// A measure, for those who show it outside a report.
#[derive(Clone)]
pub struct Figure {
    /// Its lasting name in JSON.
    pub name: String,
    /// What its figures are in.
    pub unit: Unit,
}

impl Panel {
    pub const ALL: [Self; 7] = [
        Self::Budget,
        Self::Poverty,
        Self::Inequality,
        Self::Effect,
        Self::Incidence,
        Self::Reform,
        Self::Instruments,
    ];

    pub fn title(self) -> &'static str {
        match self {
            Self::Budget => "Taxes and benefits",
            Self::Poverty => "Poverty",
            Self::Inequality => "Inequality",
            Self::Effect => "Effect of the system",
            Self::Incidence => "Who pays and receives",
            Self::Reform => "Winners and losers",
            Self::Instruments => "Payers and recipients",
        }
    }
}

impl Measure {
    pub fn is_total(self) -> bool {
        matches!(
            self,
            Self::TotalRevenue
                | Self::TotalSpending
                | Self::Effect(_, Stage::Difference)
                | Self::MeanGain(Among::Everyone)
                | Self::RelativeGain(Among::Everyone)
        )
    }

    pub fn figure(self, accounts: &Accounts) -> Figure {
        let Description { name, unit, .. } = self.describe(accounts);
        Figure { name, unit }
    }

    #[rustfmt::skip]
    pub fn describe(self, accounts: &Accounts) -> Description {
        use {Panel::*, Unit::*};
        let fixed = |key: &str, label: &str| (key.to_owned(), label.to_owned());
        let item = |item: &Item| fixed(&item.key, &item.label);
        let (taxes, benefits) = (&accounts.instruments.taxes, &accounts.instruments.benefits);
        let (panel, section, unit, family, (member, label)) = match self {
            Self::Revenue(i) => (Budget, "Revenue", Total, "revenue.", item(&accounts.revenue[i])),
            Self::TotalRevenue => (Budget, "Revenue", Total, "revenue.", fixed("total", "Total revenue")),
            Self::Spending(i) => (Budget, "Spending", Total, "spending.", item(&accounts.spending[i])),
            Self::TotalSpending => (Budget, "Spending", Total, "spending.", fixed("total", "Total spending")),
            Self::Balance => (Budget, "Balance", Total, "", fixed("balance", "Revenue less spending")),
            Self::Purpose(i) => (Budget, "Benefits by purpose", Total, "spending.", item(&accounts.purposes[i])),
            Self::PovertyRate(of) => (Poverty, "Poverty rate", Percent, "poverty_rate.", name_type(of)),
            Self::PovertyGap(of) => (Poverty, "Poverty gap, FGT(1)", Percent, "poverty_gap.", name_type(of)),
            Self::PovertyLine => (Poverty, "Line", Amount, "", fixed("poverty_line", "Poverty line")),
            Self::Population => (Poverty, "Population", Persons, "", fixed("population", "Everyone")),
            Self::Gini => (Inequality, "Indices", Index, "", fixed("gini", "Gini (0 to 100)")),
            Self::P80P20 => (Inequality, "Indices", Index, "", fixed("p80_p20", "P80/P20")),
            Self::Quintile(p) => (Inequality, "Quintile points", Amount, "percentile.", (p.to_string(), format!("{p}th percentile"))),
            Self::Effect(Indicator::PovertyRate, stage) => (Effect, "Poverty rate", Percent, "", name_stage(stage, "poverty_rate")),
            Self::Effect(Indicator::PovertyGap, stage) => (Effect, "Poverty gap", Percent, "", name_stage(stage, "poverty_gap")),
            Self::Effect(Indicator::Gini, stage) => (Effect, "Gini (0 to 100)", Index, "", name_stage(stage, "gini")),
            Self::Share(flow, decile) => {
                let (Item { key, label, .. }, (decile, row)) = (flow.item(accounts), name_decile(Among::Decile(decile)));
                (Incidence, label.as_str(), Percent, "share.", (format!("{key}.{decile}"), row))
            }
            Self::ToPoor(i) => (Incidence, "Share that reaches the poor", Percent, "to_poor.", item(&accounts.received[i])),
            Self::ToPoorBefore(i) => (Incidence, "Share that reaches the poor before taxes and benefits", Percent, "to_poor_before.", item(&accounts.received[i])),
            Self::NetCost => (Reform, "Cost to government", Total, "", fixed("net_cost", "Net cost")),
            Self::Winners => (Reform, "Share of people", Percent, "", fixed("winners", "Better off")),
            Self::Losers => (Reform, "Share of people", Percent, "", fixed("losers", "Worse off")),
            Self::Unaffected => (Reform, "Share of people", Percent, "", fixed("unaffected", "Unaffected")),
            Self::MeanGain(among) => (Reform, "Mean gain", Amount, "mean_gain.", name_decile(among)),
            Self::RelativeGain(among) => (Reform, "Gain relative to the baseline", Percent, "relative_gain.", name_decile(among)),
            Self::Tax(i) => (Instruments, "Taxes paid", Total, "paid.", item(&taxes[i])),
            Self::Payers(i) => (Instruments, "Payers", Persons, "payers.", item(&taxes[i])),
            Self::Benefit(i) => (Instruments, "Benefits received", Total, "received.", item(&benefits[i])),
            Self::Recipients(i) => (Instruments, "Recipients", Persons, "recipients.", item(&benefits[i])),
        };
        let section = match self {
            Self::Share(..) => format!("{section} by decile"),
            _ if panel == Instruments && accounts.instruments.are_guessed => format!("{section} (guessed from names)"),
            _ => section.to_owned(),
        };
        Description { panel, section, unit, name: format!("{family}{member}"), label }
    }
}

fn name_type(of: HouseholdType) -> (String, String) {
    let (key, label) = match of {
        HouseholdType::All => ("all", "Everyone"),
        HouseholdType::MaleHeaded => ("male_headed", "Male-headed households"),
        HouseholdType::FemaleHeaded => ("female_headed", "Female-headed households"),
        HouseholdType::WithChildren => ("with_children", "Households with children"),
        HouseholdType::WithOlderPersons => ("with_older_persons", "Households with older persons"),
    };
    (key.to_owned(), label.to_owned())
}

fn name_stage(stage: Stage, indicator: &str) -> (String, String) {
    let (key, label) = match stage {
        Stage::Before => ("before", "Before taxes and benefits"),
        Stage::After => ("after", "After them"),
        Stage::Difference => ("effect", "Effect, in points"),
    };
    (format!("{key}.{indicator}"), label.to_owned())
}

fn name_decile(among: Among) -> (String, String) {
    match among {
        Among::Decile(1) => ("1".to_owned(), "Decile 1 (poorest)".to_owned()),
        Among::Decile(10) => ("10".to_owned(), "Decile 10 (richest)".to_owned()),
        Among::Decile(decile) => (decile.to_string(), format!("Decile {decile}")),
        Among::Everyone => ("all".to_owned(), "Everyone".to_owned()),
    }
}
