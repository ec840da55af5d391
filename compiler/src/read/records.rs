//! The records that are alike in the original and the EM3 form.

use super::Result;
use crate::diagnostics::Diagnostic;
use crate::model::{Index, IndirectTax, Membership, Origin, System, plain_number, table_number};
use spinec_xml::{Record, Stream};

/// The systems to keep.
#[derive(Clone, Copy)]
pub enum Wanted<'a> {
    /// By name or id; all if there are none.
    Named(&'a [String]),
    /// All, without their policies.
    Titles,
}

impl Wanted<'_> {
    pub fn has_policies_of(self, system: &Record) -> bool {
        matches!(self, Self::Named(_)) && self.has(system)
    }

    pub fn has(self, system: &Record) -> bool {
        let keys = [system.field("Name"), system.field("ID")];
        let Self::Named(names) = self else { return true };
        names.is_empty() || names.iter().any(|wanted| keys.iter().any(|key| wanted.eq_ignore_ascii_case(key)))
    }
}

pub fn origin(xml: &Stream, element: &Record) -> Origin {
    Origin { file: xml.file.clone(), line: element.line }
}

/// Without its policies.
pub fn system(xml: &Stream, element: &Record) -> System {
    System {
        id: element.lower("ID"),
        name: element.owned("Name"),
        origin: origin(xml, element),
        comment: element.owned("Comment"),
        year: element.owned("Year"),
        head_income: element.owned("HeadDefInc"),
        parameters_in_euro: element.lower("CurrencyParam") == "euro",
        output_in_euro: element.lower("CurrencyOutput") == "euro",
        is_private: element.is_yes("Private"),
        policies: Vec::new(),
    }
}

pub fn system_order(element: &Record) -> i64 {
    element.field("Order").parse().unwrap_or(i64::MAX)
}

pub fn order<T: std::str::FromStr>(xml: &Stream, element: &Record) -> Result<T> {
    element.field("Order").parse().map_err(|_| {
        let item = match element.field("Name") {
            "" => format!("this {}", element.name),
            name => format!("the {} `{name}`", element.name),
        };
        Diagnostic::at(&origin(xml, element), format!("{item} has no whole number as its Order"))
    })
}

/// `item` names the field that holds the member's id.
pub fn membership(element: &Record, item: &str) -> Membership {
    Membership {
        extension: element.lower("ExtensionID"),
        item: element.lower(item),
        removes: element.is_yes("BaseOff"),
    }
}

/// A year, its value and, for an external statistic, its number of recipients.
pub type Year<'a> = [&'a str; 3];

/// A year without a number is left out.
fn series(name: String, description: &str, years: &[Year], value: fn(&Year) -> Option<f64>) -> Index {
    let years = years.iter().filter_map(|year| Some((year[0].to_owned(), value(year)?))).collect();
    Index { name, description: description.to_owned(), years }
}

pub fn index(name: &str, element: &Record, years: &[Year]) -> Index {
    series(name.to_owned(), element.field("Description"), years, |year| plain_number(year[1]))
}

/// EUROMOD passes over a row that lacks its tax, its COICOP code or the version of that code.
pub fn indirect_tax(element: &Record, years: &[Year]) -> Option<IndirectTax> {
    let given = |name| Some(element.lower(name)).filter(|text| !text.is_empty());
    let name = format!("{}_{}", given("NameITT")?, given("CoicopCode")?);
    let rates = series(name, element.field("Comment"), years, |year| table_number(year[1]));
    Some(IndirectTax { rates, coicop_version: given("CoicopVersion")? })
}

/// An aggregate gives two constants, and any other statistic one.
pub fn statistic(name: &str, element: &Record, years: &[Year]) -> Vec<Index> {
    let constant = |kind: &str, value| {
        series(format!("$extstat_{kind}{}", name.to_lowercase()), element.field("Description"), years, value)
    };
    match element.field("TableName") {
        "" => Vec::new(),
        "Aggregates" => {
            vec![
                constant("number_", |year| plain_number(year[2])),
                constant("amount_", |year| plain_number(year[1])),
            ]
        }
        _ => vec![constant("", |year| plain_number(year[1]))],
    }
}
