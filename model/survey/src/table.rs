//! The survey as EUROMOD's input: one row per person, under the model's variable names.

use std::io::{self, Write};

use crate::family::HEAD;
use crate::household::{Household, Person};
use crate::spending::ITEMS;
use crate::weights::Weights;
use crate::work::Business;

struct Row<'a> {
    household: &'a Household,
    person: &'a Person,
    position: usize,
    weight: f64,
}

type Column = (&'static str, fn(&Row) -> f64);

/// The spending and quantity columns follow these.
const COLUMNS: &[Column] = &[
    ("idhh", |row| row.household.id as f64),
    ("idperson", |row| row.id(Some(row.position))),
    ("idpartner", |row| row.id(row.person.member.partner)),
    ("idmother", |row| row.id(row.person.member.mother)),
    ("idfather", |row| row.id(row.person.member.father)),
    ("dwt", |row| row.weight),
    ("dag", |row| row.person.member.age.into()),
    ("dgn", |row| code(row.person.member.sex as u8)),
    ("dms", |row| code(row.person.member.marital_status as u8)),
    ("dhh", |row| row.on_head(1.0)),
    ("ddi", |row| row.person.member.disabled.into()),
    ("dec", |row| code(row.person.current_education())),
    ("deh", |row| code(row.person.work.education as u8)),
    ("drgn1", |row| code(row.household.area.district.region() as u8)),
    ("drgn2", |row| row.household.area.district.code.into()),
    ("dur", |row| row.household.area.urban.into()),
    ("dpl", |row| code(row.household.area.place as u8)),
    ("ses", |row| row.household.adult_equivalents),
    ("les", |row| code(row.person.work.status as u8)),
    ("lfo", |row| row.person.work.formal.into()),
    ("loc", |row| row.person.work.occupation().into()),
    ("loc01", |row| row.person.work.pays_local_service_tax.into()),
    ("lbt", |row| row.business(|it| code(it.trade as u8))),
    ("tcl", |row| row.business(|it| it.trade.is_presumptive().into())),
    ("trc", |row| row.business(|it| it.keeps_records.into())),
    ("yem", |row| row.person.work.wage),
    ("yse", |row| row.business(|it| it.profit)),
    ("ytn", |row| row.business(|it| it.turnover)),
    ("yag", |row| row.person.work.farm_sales),
    ("ypr", |row| row.on_head(row.household.rent_received)),
    ("ypp", |row| row.person.work.pension),
    ("ypt", |row| row.on_head(row.household.remittances)),
    ("boa", |row| row.person.reported.senior_grant),
    ("tin", |row| row.person.reported.income_tax),
    ("ttn", |row| row.person.reported.presumptive_tax),
    ("tscee", |row| row.person.reported.contribution),
    ("xhh", |row| row.on_head(row.household.consumption())),
    ("xivot", |row| row.on_head(row.household.own_produce)),
];

fn code(value: u8) -> f64 {
    value.into()
}

impl Row<'_> {
    fn id(&self, position: Option<usize>) -> f64 {
        position.map_or(0, |it| self.household.id * 100 + it as u64 + 1) as f64
    }

    /// EUROMOD sums money over a household, so its amounts stand on one row only.
    fn on_head(&self, amount: f64) -> f64 {
        if self.position == HEAD { amount } else { 0.0 }
    }

    fn business(&self, value: fn(Business) -> f64) -> f64 {
        self.person.work.business.map_or(0.0, value)
    }

    fn values(&self) -> impl Iterator<Item = f64> {
        let spending = self.household.spending.iter().map(|&it| self.on_head(it));
        let quantities =
            (spending.clone().zip(ITEMS.iter())).filter_map(|(amount, item)| Some(amount / item.unit_price?));
        let fixed = COLUMNS.iter().map(|(_, value)| value(self));
        fixed.chain(spending).chain(quantities)
    }
}

fn header() -> impl Iterator<Item = String> {
    let spending = ITEMS.iter().map(|item| format!("x{}", item.code));
    let quantities =
        (ITEMS.iter().filter(|item| item.unit_price.is_some())).map(|item| format!("q{}", item.code));
    let fixed = COLUMNS.iter().map(|(name, _)| name.to_string());
    fixed.chain(spending).chain(quantities)
}

pub fn write(
    households: impl Iterator<Item = Household>,
    weights: &Weights,
    output: impl Write,
) -> io::Result<()> {
    let mut table = csv::WriterBuilder::new().delimiter(b'\t').from_writer(output);
    table.write_record(header())?;
    for household in households {
        for (position, person) in household.persons.iter().enumerate() {
            let row = Row { household: &household, person, position, weight: weights.of(&household.area) };
            table.write_record(row.values().map(at_most_two_decimals))?;
        }
    }
    table.flush()
}

fn at_most_two_decimals(value: f64) -> String {
    ((value * 100.0).round() / 100.0).to_string()
}
