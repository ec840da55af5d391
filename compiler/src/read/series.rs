//! Uprating indices, external statistics and indirect taxes: rows with a value for each year.

use crate::model::{Country, Index, IndirectTax, Years, plain_number, table_number};
use spinec_xml::Record;
use std::collections::{HashMap, HashSet};

/// A year, its value and, for an external statistic, its number of recipients.
pub type Year<'a> = [&'a str; 3];

/// Gathers the rows, and settles repeated names and years as EUROMOD does.
#[derive(Default)]
pub struct Series {
    indices: Merged,
    statistics: Merged,
    /// By the name of a statistic, in lower case. Its first row decides.
    is_aggregate: HashMap<String, bool>,
    taxes: Vec<IndirectTax>,
    tax_keys: HashSet<(String, String)>,
}

/// Rows of one name are one series, in which the last value for a year holds.
#[derive(Default)]
struct Merged {
    series: Vec<Index>,
    positions: HashMap<String, usize>,
}

impl Merged {
    fn add(&mut self, name: String, row: &Record, years: &[Year], cell: usize) {
        let position = *self.positions.entry(name.to_lowercase()).or_insert(self.series.len());
        if position == self.series.len() {
            self.series.push(Index { name, description: row.owned("Description"), years: Vec::new() });
        }
        for (year, value) in years.iter().filter_map(|year| Some((year[0], plain_number(year[cell])?))) {
            set_year(&mut self.series[position].years, year, value);
        }
    }
}

pub fn set_year(years: &mut Years, year: &str, value: f64) {
    match years.iter_mut().find(|(known, _)| known == year) {
        Some((_, old)) => *old = value,
        None => years.push((year.to_owned(), value)),
    }
}

impl Series {
    pub fn add_index(&mut self, name: &str, row: &Record, years: &[Year]) {
        self.indices.add(name.to_owned(), row, years, 1);
    }

    /// An aggregate gives two constants, and any other statistic one.
    pub fn add_statistic(&mut self, name: &str, row: &Record, years: &[Year]) {
        let (name, table) = (name.to_lowercase(), row.field("TableName"));
        if table.is_empty() {
            return;
        }
        let has_numbers = table == "Aggregates";
        if *self.is_aggregate.entry(name.clone()).or_insert(has_numbers) {
            self.statistics.add(
                format!("$extstat_number_{name}"),
                row,
                if has_numbers { years } else { &[] },
                2,
            );
            self.statistics.add(format!("$extstat_amount_{name}"), row, years, 1);
        } else {
            self.statistics.add(format!("$extstat_{name}"), row, years, 1);
        }
    }

    /// Here the first row holds, and the first cell for a year even if it has no number. EUROMOD passes
    /// over a row that lacks its tax, its COICOP code or the version of that code.
    pub fn add_tax(&mut self, _: &str, row: &Record, years: &[Year]) {
        let [tax, code, coicop_version] =
            ["NameITT", "CoicopCode", "CoicopVersion"].map(|name| row.lower(name));
        let name = format!("{tax}_{code}");
        if [&tax, &code, &coicop_version].iter().any(|it| it.is_empty())
            || !self.tax_keys.insert((name.clone(), coicop_version.clone()))
        {
            return;
        }
        let firsts =
            years.iter().enumerate().filter(|(at, year)| years[..*at].iter().all(|it| it[0] != year[0]));
        let years =
            firsts.filter_map(|(_, year)| Some((year[0].to_owned(), table_number(year[1])?))).collect();
        let rates = Index { name, description: row.owned("Comment"), years };
        let spelling = format!("{}_{}", row.field("NameITT"), row.field("CoicopCode"));
        self.taxes.push(IndirectTax { rates, spelling, coicop_version });
    }

    pub fn put_into(self, country: &mut Country) {
        country.indices = self.indices.series;
        country.statistics = self.statistics.series;
        country.indirect_taxes = self.taxes;
    }
}
