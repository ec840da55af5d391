//! The records that are alike in the original and the EM3 form.

use super::xml::{Element, Result, Xml};
use crate::diagnostics::Diagnostic;
use crate::model::{
    Dataset, Extension, Index, IndirectTax, Membership, System, plain_number, table_number, without_txt,
};

/// The systems to keep.
#[derive(Clone, Copy)]
pub enum Wanted<'a> {
    /// By name or id; all if there are none.
    Named(&'a [String]),
    /// All, without their policies.
    Titles,
}

impl Wanted<'_> {
    pub fn has_policies_of(self, system: &Element) -> bool {
        matches!(self, Self::Named(_)) && self.has(system)
    }

    pub fn has(self, system: &Element) -> bool {
        let keys = [system.field("Name"), system.field("ID")];
        let Self::Named(names) = self else { return true };
        names.is_empty() || names.iter().any(|wanted| keys.iter().any(|key| wanted.eq_ignore_ascii_case(key)))
    }
}

/// Without its policies.
pub fn system(xml: &Xml, element: &Element) -> System {
    System {
        id: element.lower("ID"),
        name: element.owned("Name"),
        origin: xml.origin(element),
        comment: element.owned("Comment"),
        year: element.owned("Year"),
        head_income: element.owned("HeadDefInc"),
        parameters_in_euro: element.lower("CurrencyParam") == "euro",
        output_in_euro: element.lower("CurrencyOutput") == "euro",
        is_private: element.is_yes("Private"),
        policies: Vec::new(),
    }
}

pub fn system_order(element: &Element) -> i64 {
    element.field("Order").parse().unwrap_or(i64::MAX)
}

pub fn order<T: std::str::FromStr>(xml: &Xml, element: &Element) -> Result<T> {
    element.field("Order").parse().map_err(|_| {
        let item = match element.field("Name") {
            "" => format!("this {}", element.name),
            name => format!("the {} `{name}`", element.name),
        };
        Diagnostic::at(&xml.origin(element), format!("{item} has no whole number as its Order"))
    })
}

/// Without its systems.
pub fn dataset(element: &Element) -> Dataset {
    Dataset {
        id: element.lower("ID"),
        is_private: element.is_yes("Private"),
        name: without_txt(element.field("Name")).to_owned(),
        collection_year: element.owned("YearCollection"),
        income_year: element.owned("YearInc"),
        decimal_sign: element.owned("DecimalSign"),
        coicop_version: element.owned("CoicopVersion"),
        in_euro: element.lower("Currency") == "euro",
        folder: element.owned("FilePath"),
        uses_common_default: element.is_yes("UseCommonDefault"),
        reads_expenditure: element.is_yes("ReadXVariables"),
        text_columns: element.lower("ListStringOutVar").split_whitespace().map(str::to_owned).collect(),
        comment: element.owned("Comment"),
        systems: Vec::new(),
    }
}

pub fn extension(element: &Element) -> Extension {
    Extension {
        id: element.lower("ID"),
        short_name: element.owned("ShortName"),
        long_name: element.owned("Name"),
        is_global: false,
    }
}

/// `id` names the field that holds the extension's id.
pub fn extension_switch(element: &Element, id: &str) -> Option<(String, bool)> {
    match &*element.lower("Value") {
        "n/a" => None,
        value => Some((element.lower(id), value == "on")),
    }
}

/// `item` names the field that holds the member's id.
pub fn membership(element: &Element, item: &str) -> Membership {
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

pub fn index(name: &str, element: &Element, years: &[Year]) -> Index {
    series(name.to_owned(), element.field("Description"), years, |year| plain_number(year[1]))
}

/// EUROMOD passes over a row that lacks its tax, its COICOP code or the version of that code.
pub fn indirect_tax(element: &Element, years: &[Year]) -> Option<IndirectTax> {
    let given = |name| Some(element.lower(name)).filter(|text| !text.is_empty());
    let name = format!("{}_{}", given("NameITT")?, given("CoicopCode")?);
    let rates = series(name, element.field("Comment"), years, |year| table_number(year[1]));
    Some(IndirectTax { rates, coicop_version: given("CoicopVersion")? })
}

/// An aggregate gives two constants, and any other statistic one.
pub fn statistic(name: &str, element: &Element, years: &[Year]) -> Vec<Index> {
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
